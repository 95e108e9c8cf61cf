//! Where every reader puts its nodes and edges.

mod baits;
mod cache;
mod finish;
mod repeats;
mod weights;

use std::collections::HashMap;

use chromanet_graph::message::{Message, Setting, WarningKind};
use chromanet_graph::{Control, NetworkBuilder, NodeId};

use self::baits::Baits;
pub(crate) use self::cache::{Cache, Key};
pub use self::finish::nothing_usable;
pub use self::repeats::{Multiplicities, Repeats};
use self::weights::Weights;
pub use self::weights::below_min_score;
use crate::error::{Origin, quote};
use crate::names::{fold_case, is_date};
use crate::source::Text;
use crate::{Error, ErrorKind, Limit, Limits, ReadOptions, Report, Result, WeightKind};

/// What a record lacks.
#[derive(Clone, Copy)]
pub(crate) enum Lack {
    Name,
    Weight,
}

/// How many of something there were, and where the first was.
type Tally = Option<(u64, String)>;

/// Builds one network from any number of texts, under the limits and options, and keeps the
/// report. Its errors have no place: give them one with [`Text::locate`].
pub struct Sink {
    builder: NetworkBuilder,
    cache: Cache,
    weights: Weights,
    limits: Limits,
    control: Control,
    /// The least weight as it was given, and as it holds for the current text.
    given_min_score: Option<f64>,
    min_score: Option<f64>,
    baits: Baits,
    repeats: Option<Repeats>,
    /// Whether some names come from a table that another program wrote, and may be misspelled.
    has_loose_names: bool,
    /// The records that were left out, by what they lack.
    incomplete: [Tally; 2],
    /// With case ignored, the node of each folded name.
    folded: Option<HashMap<Box<str>, NodeId>>,
    /// How many more edges may come before the distinct ones must be counted.
    unchecked: usize,
    too_light: u64,
    /// The names that look like dates.
    dates: Tally,
    origin: Origin,
    report: Report,
}

impl Sink {
    /// An empty sink.
    pub fn new(options: &ReadOptions) -> Result<Self> {
        Ok(Self {
            builder: NetworkBuilder::new(),
            cache: Cache::new(),
            weights: Weights::new(options)?,
            limits: options.limits(),
            control: options.control().silent(),
            given_min_score: options.min_score(),
            min_score: options.min_score(),
            baits: Baits::default(),
            repeats: None,
            has_loose_names: false,
            incomplete: [None, None],
            folded: options.ignore_case().then(HashMap::new),
            unchecked: options.limits().max(Limit::Edges),
            too_light: 0,
            dates: None,
            origin: Origin::default(),
            report: Report::default(),
        })
    }

    /// Says which text the next nodes come from, and its format.
    pub fn begin(&mut self, text: &Text, format: &'static str) {
        self.weights.end_text(&self.origin);
        self.origin = text.origin().clone();
        self.report.set_format(format);
        self.repeats = self.repeats.take().or_else(|| Repeats::of_format(format));
        (self.min_score, self.baits.end) = (self.given_min_score, None);
    }

    /// Says of the current text which end is the bait, whether its names may be misspelled, and
    /// whether the least weight is meant in thousandths.
    pub(crate) fn begin_table(
        &mut self,
        bait: Option<usize>,
        is_loose: bool,
        in_thousandths: bool,
    ) {
        self.baits.end = bait;
        self.has_loose_names |= is_loose;
        if in_thousandths {
            self.min_score = self.given_min_score.map(|score| score / 1000.0);
        }
    }

    pub(crate) fn limits(&self) -> Limits {
        self.limits
    }

    pub(crate) fn weight_kind(&self) -> Option<WeightKind> {
        self.weights.kind
    }

    /// The report so far.
    #[inline]
    pub fn report(&mut self) -> &mut Report {
        &mut self.report
    }

    /// Adds a warning about the current text as a whole.
    pub fn add_warning(&mut self, kind: WarningKind, message: impl Into<Message>) {
        self.warn_at(0, kind, message);
    }

    /// Adds a warning about a line of the current text.
    pub(crate) fn warn_at(&mut self, line: u64, kind: WarningKind, message: impl Into<Message>) {
        let place = Message::from(place(&self.origin, line) + ": ");
        self.report.add_warning(kind, place + message);
    }

    /// The number of nodes so far.
    pub fn node_count(&self) -> usize {
        self.builder.node_count()
    }

    /// The node with this name, added if it is new. `line` is for warnings; 0 stands for unknown.
    #[inline]
    pub fn node(&mut self, name: &str, line: u64) -> Result<NodeId> {
        let key = Key::new(name);
        if let Some(node) = key.and_then(|key| self.cache.get(&key)) {
            return Ok(node);
        }
        let node = self.uncached_node(name, line)?;
        key.into_iter().for_each(|key| self.cache.insert(key, node));
        Ok(node)
    }

    /// The node with exactly this name, if it has been added.
    pub(crate) fn known_node(&self, name: &str) -> Option<NodeId> {
        self.builder.node(name)
    }

    /// The cache of short names, unless it has too little room to hold nearly all of them.
    pub(crate) fn cache(&self) -> Option<&Cache> {
        Some(&self.cache).filter(|cache| !cache.is_crowded())
    }

    fn uncached_node(&mut self, name: &str, line: u64) -> Result<NodeId> {
        if let Some(node) = self.builder.node(name) {
            return Ok(node);
        }
        if let Some(&node) = self.folded.as_ref().and_then(|f| f.get(&*fold_case(name))) {
            return Ok(node);
        }
        self.limits.check(Limit::Nodes, self.node_count() + 1)?;
        self.limits.check(Limit::Line, name.len())?;
        let node = self.builder.add_node(name).map_err(graph_error)?;
        if let Some(folded) = &mut self.folded {
            folded.insert(fold_case(name).into(), node);
        }
        if is_date(name) {
            let first = || (0, format!("{}: {}", place(&self.origin, line), quote(name)));
            self.dates.get_or_insert_with(first).0 += 1;
        }
        Ok(node)
    }

    /// Whether a weight is below the least.
    #[inline]
    pub(crate) fn is_light(&self, weight: f64) -> bool {
        self.min_score.is_some_and(|least| weight < least)
    }

    /// Whether an edge of this weight passes the least weight. If not, it is counted. Ask before
    /// adding its ends. With a least weight, an edge that has none is an error.
    #[inline]
    pub fn admits(&mut self, weight: Option<f64>) -> Result<bool> {
        match (self.min_score, weight) {
            (_, Some(weight)) if self.is_light(weight) => {
                self.too_light += 1;
                Ok(false)
            }
            (Some(_), None) => Err(needs_weights()),
            _ => Ok(true),
        }
    }

    /// Adds an edge, whatever it weighs. A loop is counted and dropped.
    #[inline]
    pub fn edge(&mut self, a: NodeId, b: NodeId, weight: Option<f64>) -> Result<()> {
        let weight = self.weights.take(weight)?;
        self.baits.note([a, b]);
        if let Some(repeats) = &mut self.repeats {
            repeats.note([a, b], &self.limits);
        }
        self.builder.add_edge(a, b, weight).map_err(graph_error)?;
        if self.unchecked == 0 {
            // Counting sorts, so a file that repeats edges at the limit is counted now and then.
            self.unchecked = self.limits.max(Limit::Edges) / 4 + 1;
            self.check_edges()?;
        }
        self.unchecked -= 1;
        Ok(())
    }

    /// Counts a record, and adds its edge and ends if [`Self::admits`] it.
    #[inline]
    pub fn record(&mut self, a: &str, b: &str, weight: Option<f64>, line: u64) -> Result<()> {
        self.report.records += 1;
        if self.admits(weight)? {
            let (a, b) = (self.node(a, line)?, self.node(b, line)?);
            self.edge(a, b, weight)?;
        }
        Ok(())
    }

    /// As [`Self::record`], for ends that are nodes already.
    #[inline]
    pub(crate) fn record_nodes(&mut self, [a, b]: [NodeId; 2], weight: Option<f64>) -> Result<()> {
        self.report.records += 1;
        match self.admits(weight)? {
            true => self.edge(a, b, weight),
            false => Ok(()),
        }
    }

    /// Counts a record whose weight [is light](Self::is_light).
    pub(crate) fn record_light(&mut self) {
        self.report.records += 1;
        self.too_light += 1;
    }

    /// Counts a record that is left out for what it lacks.
    pub(crate) fn record_incomplete(&mut self, lack: Lack, line: u64) {
        self.report.records += 1;
        let first = || (0, place(&self.origin, line));
        self.incomplete[lack as usize].get_or_insert_with(first).0 += 1;
    }

    fn check_edges(&mut self) -> Result<()> {
        match self
            .builder
            .has_more_edges_than(self.limits.max(Limit::Edges))
        {
            true => Err(self.limits.refusal(Limit::Edges)),
            false => Ok(()),
        }
    }
}

/// A file and a line, as a message starts with them. Line 0 stands for the whole file.
fn place(origin: &Origin, line: u64) -> String {
    match line {
        0 => origin.to_string(),
        _ => format!("{origin}, line {line}"),
    }
}

#[cold]
fn needs_weights() -> Error {
    let message = Setting::new("min_score")
        + " needs weights, and this edge has none; leave it out, name a table's weight with "
        + Setting::new("columns").with_value("A,B,W")
        + ", or cut by a distance or a p-value with "
        + Setting::new("keep").with_value("COLUMN<=X");
    Error::new(ErrorKind::InvalidOption, message)
}

/// An error of the graph core as an error of the input.
pub fn graph_error(error: chromanet_graph::Error) -> Error {
    error.into()
}
