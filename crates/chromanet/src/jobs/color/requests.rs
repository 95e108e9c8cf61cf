//! Fixed colors, allowed colors, weights, a start and an order, from files or from memory.

use std::sync::Arc;

use chromanet_color::problems::Constraints;
use chromanet_graph::NodeId;
use chromanet_graph::words::count;
use chromanet_io::Loaded;

use super::instance::Requests;
use super::{Instance, Item};
use crate::jobs::{Error, Result, Setting, Source, Warning, WarningKind};

/// Which of the edges between two nodes a value is for, if it names only their ends.
#[derive(Clone, Copy)]
enum Repeats {
    Next,
    All,
}

impl Instance {
    /// Gives these items these colors, in place of any earlier fixed colors. Where several edges
    /// join one pair, each mention of the pair is for the next of them.
    ///
    /// # Errors
    /// For an item that is unknown or is listed twice.
    pub fn with_fixed(
        mut self,
        colors: impl IntoIterator<Item = (impl Into<Item>, u32)>,
    ) -> Result<Self> {
        let fixed = self.by_item("fixed", Repeats::Next, colors)?;
        Arc::make_mut(&mut self.requests).fixed = fixed;
        Ok(self)
    }

    /// Lets these items choose only among these colors, in place of any earlier lists.
    ///
    /// # Errors
    /// As [`Self::with_fixed`].
    pub fn with_allowed(
        mut self,
        lists: impl IntoIterator<Item = (impl Into<Item>, Vec<u32>)>,
    ) -> Result<Self> {
        let allowed = self.by_item("allowed", Repeats::All, lists)?;
        Arc::make_mut(&mut self.requests).allowed = allowed;
        Ok(self)
    }

    /// Says what these items are worth to a partial coloring. Any other item weighs 1.
    ///
    /// # Errors
    /// As [`Self::with_fixed`], and for a weight that is negative or not finite.
    pub fn with_weights(
        self,
        weights: impl IntoIterator<Item = (impl Into<Item>, f64)>,
    ) -> Result<Self> {
        let weights = self.by_item("weights", Repeats::All, weights)?;
        self.weighted(weights)
    }

    /// Begins from this coloring, which may be partial or improper, and changes little of it.
    /// Items that no longer exist are passed over with a warning.
    ///
    /// # Errors
    /// For an item that is listed twice, or if none of them exists.
    pub fn with_start(
        mut self,
        colors: impl IntoIterator<Item = (impl Into<Item>, u32)>,
    ) -> Result<Self> {
        let (index, mut gone) = (self.index(), Vec::new());
        let known = colors.into_iter().filter_map(|(item, color)| {
            let item: Item = item.into();
            if item.find(&index).is_some() {
                return Some((item, color));
            }
            gone.push(item.to_string());
            None
        });
        let start = self.by_item("start", Repeats::Next, known)?;
        self.start_from(start, &gone)?;
        Ok(self)
    }

    /// As [`Self::with_start`], from a table of names and colors.
    ///
    /// # Errors
    /// If the table cannot be read, or none of its items exists.
    pub fn read_start(mut self, source: impl Into<Source>) -> Result<Self> {
        let mut gone = Vec::new();
        let options = self.plain_options();
        let loaded = self.index().read_old_colors(source, &options, &mut gone)?;
        let start = self.take(loaded);
        self.start_from(start, &gone)?;
        Ok(self)
    }

    fn start_from(&mut self, start: Vec<Option<u32>>, gone: &[String]) -> Result<()> {
        if let Some(example) = gone.first() {
            let many = count(gone.len(), self.problem().noun());
            let fact = Setting::new("start")
                + format!(" names {many} that the input does not have, such as {example:?}");
            if start.iter().all(Option::is_none) {
                return Err(Error::settings(fact + ", and colors none that it has"));
            }
            self.warnings.push(Warning::new(WarningKind::LeftOut, fact));
        }
        Arc::make_mut(&mut self.requests).start = Some(start);
        Ok(())
    }

    /// Makes [`Algorithm::Natural`](super::Algorithm::Natural) the default, and has it take the
    /// items in this order.
    ///
    /// # Errors
    /// Unless it lists each item once.
    pub fn with_order(mut self, items: impl IntoIterator<Item = impl Into<Item>>) -> Result<Self> {
        let turns = self.by_item("order", Repeats::Next, items.into_iter().zip(0_usize..))?;
        let mut order = vec![NodeId::default(); turns.len()];
        for (turn, item) in turns.into_iter().zip((0..).map(NodeId::new)) {
            let left_out = || format!(" leaves out {:?}", self.named([item])[0].to_string());
            order[turn.ok_or_else(|| Error::settings(Setting::new("order") + left_out()))?] = item;
        }
        Arc::make_mut(&mut self.requests).order = Some(order);
        Ok(self)
    }

    /// As [`Self::with_fixed`], from a table of names and colors.
    ///
    /// # Errors
    /// If the table cannot be read, or names something else.
    pub fn read_fixed(mut self, source: impl Into<Source>) -> Result<Self> {
        let loaded = self.index().read_colors(source, &self.plain_options())?;
        let fixed = self.take(loaded);
        Arc::make_mut(&mut self.requests).fixed = fixed;
        Ok(self)
    }

    /// As [`Self::with_allowed`], from a table of names, each followed by its colors.
    ///
    /// # Errors
    /// As [`Self::read_fixed`].
    pub fn read_allowed(mut self, source: impl Into<Source>) -> Result<Self> {
        let loaded = self.index().read_allowed(source, &self.plain_options())?;
        let allowed = self.take(loaded);
        Arc::make_mut(&mut self.requests).allowed = allowed;
        Ok(self)
    }

    /// As [`Self::with_weights`], from a table of names and weights.
    ///
    /// # Errors
    /// As [`Self::read_fixed`].
    pub fn read_weights(mut self, source: impl Into<Source>) -> Result<Self> {
        let loaded = self.index().read_weights(source, &self.plain_options())?;
        let weights = self.take(loaded);
        self.weighted(weights)
    }

    fn take<T>(&mut self, loaded: Loaded<T>) -> T {
        self.warnings.extend_from_slice(loaded.report().warnings());
        loaded.into_data()
    }

    fn weighted(mut self, given: Vec<Option<f64>>) -> Result<Self> {
        let weights: Vec<f64> = given.iter().map(|weight| weight.unwrap_or(1.0)).collect();
        if weights.iter().any(|&weight| weight < 0.0) || !weights.iter().sum::<f64>().is_finite() {
            return Err(Error::settings(
                Setting::new("weights") + " must be numbers from 0 up, with a finite sum",
            ));
        }
        if let Some(first) = given.iter().position(Option::is_none) {
            let missing = count(
                given.iter().filter(|weight| weight.is_none()).count(),
                self.problem().noun(),
            );
            let example = &self.named([NodeId::from_index(first)])[0];
            let message =
                format!("a weight of 1 was taken for {missing} with none, such as {example}");
            self.warnings
                .push(Warning::new(WarningKind::Weights, message));
        }
        Arc::make_mut(&mut self.requests).weights = Some(weights);
        Ok(self)
    }

    /// Colors by name, as a list in the order of [`Self::items`].
    ///
    /// # Errors
    /// As [`Self::with_fixed`].
    pub fn colors_of(
        &self,
        colors: impl IntoIterator<Item = (impl Into<Item>, u32)>,
    ) -> Result<Vec<Option<u32>>> {
        self.by_item("coloring", Repeats::Next, colors)
    }

    /// An entry for each item, from values by name.
    fn by_item<T: Clone>(
        &self,
        setting: &'static str,
        repeats: Repeats,
        values: impl IntoIterator<Item = (impl Into<Item>, T)>,
    ) -> Result<Vec<Option<T>>> {
        let (index, mut entries) = (self.index(), vec![None; self.count()]);
        for (item, value) in values {
            let item: Item = item.into();
            let refusal = |fault: &str| {
                let name = match item {
                    Item::At(place) if place < self.count() => Item::of(&index, place).to_string(),
                    _ => item.to_string(),
                };
                Error::settings(Setting::new(setting) + format!(" names {name:?}{fault}"))
            };
            let unknown = || refusal(&format!(", but there is no such {}", self.problem().noun()));
            let named = &mut entries[item.find(&index).ok_or_else(unknown)?];
            let taken = match repeats {
                Repeats::Next => named
                    .iter()
                    .position(Option::is_none)
                    .map(|next| next..next + 1),
                Repeats::All => named.iter().all(Option::is_none).then_some(0..named.len()),
            };
            let fault = if named.len() == 1 {
                " twice"
            } else {
                " too often"
            };
            named[taken.ok_or_else(|| refusal(fault))?].fill(Some(value));
        }
        Ok(entries)
    }

    /// Moves colors among the edges between one pair, so that each fixed color that they have is on
    /// the edge that it is fixed for. A table cannot tell those edges apart.
    pub(in crate::jobs) fn align_with_fixed(&self, colors: &mut [Option<u32>]) {
        let index = self.index();
        for (item, fixed) in self.requests.fixed.iter().enumerate() {
            let mut later = item..index.namesakes(item).end;
            if let Some(holder) = fixed.and_then(|_| later.find(|&other| colors[other] == *fixed)) {
                colors.swap(item, holder);
            }
        }
    }

    pub(in crate::jobs) fn weights(&self) -> Option<&[f64]> {
        self.requests.weights.as_deref()
    }

    pub(in crate::jobs) fn is_constrained(&self) -> bool {
        self.requests.fixed.iter().any(Option::is_some)
            || self.requests.allowed.iter().any(Option::is_some)
    }

    pub(in crate::jobs) fn constraints(&self) -> Constraints {
        let constrained = self.requests.fixed.len().max(self.requests.allowed.len());
        self.constraints_of((0..constrained).map(NodeId::from_index))
    }

    /// The constraints of these items, which are numbered anew in the order given.
    pub(super) fn constraints_of(
        &self,
        items: impl Iterator<Item = NodeId> + Clone,
    ) -> Constraints {
        let (Requests { fixed, allowed, .. }, items) =
            (&*self.requests, items.map(NodeId::index).zip(0u32..));
        let fixed = items
            .clone()
            .filter_map(|(item, id)| Some((id, (*fixed.get(item)?)?)));
        let allowed = items.filter_map(|(item, id)| Some((id, allowed.get(item)?.clone()?)));
        Constraints::new().with_fixed(fixed).with_allowed(allowed)
    }
}
