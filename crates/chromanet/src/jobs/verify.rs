//! Checking a coloring from any tool, for any [`Problem`].

use chromanet_graph::NodeId;
use serde::Serialize;

use super::color::{Balance, Instance, Item, Listing, Problem, check_weights};
use super::{Answer, Context, Error, Message, Result, Setting, Source, Warning, WarningKind};

/// How many conflicts are named.
const NAMED_CONFLICTS: usize = 100;

settings! {
    /// Checks a coloring against every pair that must differ, and any fixed and allowed colors.
    pub struct Verify {
        /// Allow at most this many colors.
        #[arg(short = 'k', long, value_name = "K")]
        colors: Option<usize> => with_colors,
        /// Also tell how even the class sizes are. Uneven ones are no fault.
        #[arg(long)]
        balance: bool => with_balance,
        /// Allow what is not fixed to have no color.
        #[arg(long)]
        partial: bool => with_partial,
    }
}

/// What [`Verify`] found.
#[derive(Clone, Debug, Serialize)]
pub struct Verified {
    problem: Problem,
    proper: bool,
    colors: usize,
    conflicts: usize,
    conflicting_edges: Vec<[Item; 2]>,
    violations: Vec<Item>,
    too_many_colors: bool,
    class_sizes: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    balance: Option<Balance>,
    #[serde(skip_serializing_if = "Option::is_none")]
    uncolored: Option<Vec<Item>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f64>,
    #[serde(rename = "input", skip_serializing_if = "Option::is_none")]
    listing: Option<Listing>,
}

impl Verify {
    getters! {
        /// The most colors that it allows.
        colors: Option<usize>,
    }

    /// Checks a table with each item's name and color, against an [`Input`](super::Input) or an
    /// [`Instance`]. An edge has the two names of its ends.
    ///
    /// # Errors
    /// If the table cannot be read, or leaves an item out and the coloring is not partial.
    pub fn run(
        &self,
        instance: impl Into<Instance>,
        coloring: impl Into<Source>,
        context: &Context,
    ) -> Result<Answer<Verified>> {
        let instance = instance.into();
        instance.check_pairwise(&[("partial", self.partial)])?;
        let options = instance.plain_options();
        let has_two_names = matches!(instance.problem(), Problem::Edges | Problem::Bicoloring);
        // Colors may be words, unless their numbers have a meaning or rows another shape.
        let (mut colors, report) = if self.partial || instance.is_constrained() || has_two_names {
            instance
                .index()
                .read_colors(coloring, &options)?
                .into_parts()
        } else {
            let (colors, report) =
                chromanet_io::read_coloring(coloring, instance.network(), &options)?.into_parts();
            (colors.into_iter().map(Some).collect(), report)
        };
        let mut warnings = report.warnings().to_vec();
        if !self.partial {
            warnings.extend(share_among_repeats(&instance, &mut colors));
        }
        instance.align_with_fixed(&mut colors);
        Ok(self
            .judge(&instance, &colors, context)?
            .with_warnings(warnings))
    }

    /// Checks colors that are given by name.
    ///
    /// # Errors
    /// For an item that is unknown or listed twice, or left out of a coloring that is not partial.
    pub fn run_on_named(
        &self,
        instance: impl Into<Instance>,
        colors: impl IntoIterator<Item = (impl Into<Item>, u32)>,
        context: &Context,
    ) -> Result<Answer<Verified>> {
        let instance = instance.into();
        instance.check_pairwise(&[("partial", self.partial)])?;
        let colors = instance.colors_of(colors)?;
        self.judge(&instance, &colors, context)
    }

    fn judge(
        &self,
        instance: &Instance,
        colors: &[Option<u32>],
        context: &Context,
    ) -> Result<Answer<Verified>> {
        chromanet_graph::Error::check_length(instance.count(), colors.len())?;
        check_weights(instance, self.partial)?;
        let left_out = (0..colors.len()).filter(|&item| colors[item].is_none());
        let uncolored = instance.named(left_out.map(NodeId::from_index));
        let may_lack = self.partial || instance.problem() == Problem::Bicoloring;
        if let Some(first) = uncolored.first().filter(|_| !may_lack) {
            let (noun, name) = (instance.problem().noun(), first.to_string());
            let fact = format!(
                "the {noun} {name:?} has no color ({noun}s with none: {} of {})",
                uncolored.len(),
                colors.len()
            );
            return Err(Error::settings(match instance.problem().is_pairwise() {
                true => Message::from(fact) + "; if that is meant, use " + Setting::new("partial"),
                false => fact.into(),
            }));
        }
        let (conflicts, named) = conflicts(instance, colors)?;
        let named = instance.named(named.into_iter().flat_map(|(a, b)| [a, b]));
        let violations = instance.named(instance.constraints().violations(colors)?);
        let (class_sizes, _) = instance.classes(colors);
        let too_many_colors = self.colors.is_some_and(|most| class_sizes.len() > most);
        let weigh = |weights: &[f64]| {
            weights
                .iter()
                .zip(colors)
                .fold(0.0, |sum, (weight, color)| {
                    color.map_or(sum, |_| sum + weight)
                })
        };
        let verified = Verified {
            problem: instance.problem(),
            proper: conflicts == 0 && violations.is_empty() && !too_many_colors,
            colors: class_sizes.len(),
            conflicts,
            conflicting_edges: named
                .chunks(2)
                .map(|pair| [pair[0].clone(), pair[1].clone()])
                .collect(),
            violations,
            too_many_colors,
            balance: self.balance.then(|| Balance::of(&class_sizes)),
            class_sizes,
            uncolored: self.partial.then_some(uncolored),
            weight: instance.weights().map(weigh),
            listing: instance.listing().cloned(),
        };
        Ok(instance.answer(verified, context))
    }
}

/// A table with one color for a pair that several edges join gives it to them all.
fn share_among_repeats(instance: &Instance, colors: &mut [Option<u32>]) -> Option<Warning> {
    let before = colors.iter().flatten().count();
    instance.index().fill_repeats(colors);
    let shared = colors.iter().flatten().count() - before;
    let message = format!(
        "the network repeats edges for which the coloring has no further row, so they share a color \
         (repeats with no row: {shared}); color it again, or list each edge once if the repeats are \
         not meant"
    );
    (shared > 0).then(|| Warning::new(WarningKind::Shortfall, message))
}

/// How many pairs that must differ do not, or how many entries are lost, and the first of them.
fn conflicts(
    instance: &Instance,
    colors: &[Option<u32>],
) -> Result<(usize, Vec<(NodeId, NodeId)>)> {
    if !instance.problem().is_pairwise() {
        let lost = instance.derivative()?.conflicts(colors)?;
        let first_column = instance.rows_before_columns().unwrap_or(0);
        let ends = |&(i, j): &_| (NodeId::from_index(i), NodeId::from_index(first_column + j));
        let named = lost.iter().take(NAMED_CONFLICTS).map(ends);
        return Ok((lost.len(), named.collect()));
    }
    if let Some(groups) = instance.to_groups()? {
        let clashes = groups.conflicts(colors)?;
        return Ok((
            clashes.pair_count() as usize,
            clashes.pairs().take(NAMED_CONFLICTS).collect(),
        ));
    }
    let clash = |(a, b): &(NodeId, NodeId)| {
        colors[a.index()].is_some() && colors[a.index()] == colors[b.index()]
    };
    let clashes = instance.network().graph().edges().filter(clash);
    Ok((
        clashes.clone().count(),
        clashes.take(NAMED_CONFLICTS).collect(),
    ))
}

impl Verified {
    /// Whether there is no conflict, no violation and no color too many.
    pub fn is_proper(&self) -> bool {
        self.proper
    }

    getters! {
        /// The number of distinct colors.
        colors: usize,
        /// The number of pairs that must differ and share a color. For a star coloring, an acyclic
        /// coloring or a bicoloring, entries that cannot be recovered count too.
        conflicts: usize,
        /// The first 100 of them.
        &conflicting_edges: [[Item; 2]],
        /// The items whose colors are not their fixed or allowed ones.
        &violations: [Item],
        /// Whether there are more colors than the settings allow.
        too_many_colors: bool,
        /// The number of items of each color.
        &class_sizes: [usize],
        /// How even the classes are, if that was asked.
        balance: Option<Balance>,
        /// The weight of the colored items, if there are weights.
        weight: Option<f64>,
    }

    /// The items with no color, if the coloring may be partial.
    pub fn uncolored(&self) -> Option<&[Item]> {
        self.uncolored.as_deref()
    }
}
