//! Where every reader puts its nodes and edges.

mod baits;
mod cache;
mod finish;
mod runs;
mod weights;

use std::collections::HashMap;

use chromanet_graph::message::{Message, Setting, WarningKind};
use chromanet_graph::{NetworkBuilder, NodeId};

use self::baits::Baits;
pub(crate) use self::cache::{Cache, Key};
use self::runs::Runs;
pub(crate) use self::runs::{Mark, Sighting};
use self::weights::Weights;
pub use self::weights::below_min_score;
use crate::error::{Origin, quote};
use crate::names::{check_decoded, fold_case, is_date};
use crate::{
    Error, ErrorKind, Format, Limit, Limits, ReadOptions, Repeats, Report, Result, WeightKind,
};

/// How many of something there were, and where the first was.
type Tally = Option<(u64, String)>;

/// Builds one network from any number of texts, under the limits and options, and keeps the
/// report. Its errors have no place: give them one with `Text::locate`.
pub struct Sink {
    builder: NetworkBuilder,
    cache: Cache,
    weights: Weights,
    options: ReadOptions,
    /// The least weight, as it holds for the current text.
    min_score: Option<f64>,
    baits: Baits,
    runs: Runs,
    repeats: Option<Repeats>,
    /// Whether some names come from a table that another program wrote, and may be misspelled.
    has_loose_names: bool,
    /// Whether the current text's names are as chromanet wrote them.
    is_own: bool,
    /// The records that lack a name.
    nameless: Tally,
    /// The ends of each first row that may be a header, with the error if they have no other edge.
    expected: Vec<([String; 2], Error)>,
    /// With case ignored, the node of each folded name.
    folded: Option<HashMap<Box<str>, NodeId>>,
    /// How many more edges may come before the distinct ones must be counted.
    unchecked: usize,
    /// How many edges weigh less than the least, and how many have no weight to hold against it.
    too_light: u64,
    unscored: u64,
    /// The names that look like dates.
    dates: Tally,
    origin: Origin,
    report: Report,
}

impl Sink {
    /// An empty sink.
    pub fn new(options: &ReadOptions) -> Result<Self> {
        options.check()?;
        Ok(Self {
            builder: NetworkBuilder::new(),
            cache: Cache::new(),
            weights: Weights::new(options.weight_kind),
            options: options.clone(),
            min_score: options.min_score,
            baits: Baits::default(),
            runs: Runs::default(),
            repeats: None,
            has_loose_names: false,
            is_own: false,
            nameless: None,
            expected: Vec::new(),
            folded: options.ignore_case.then(HashMap::new),
            unchecked: options.limits.max(Limit::Edges),
            too_light: 0,
            unscored: 0,
            dates: None,
            origin: Origin::default(),
            report: Report::default(),
        })
    }

    /// Says which text the next nodes come from, and its format.
    pub fn begin(&mut self, origin: &Origin, format: Format) {
        self.weights.end_text(&self.origin);
        self.origin = origin.clone();
        self.report.set_format(format.name());
        self.repeats = self.repeats.take().or_else(|| Repeats::of_format(format));
        (self.min_score, self.baits.end) = (self.options.min_score, None);
        // Its names are escaped, and so hold no byte that could fail to decode.
        self.is_own = format == Format::Dimacs;
    }

    /// Says of a table from another program which end is the bait, and whether a least weight above
    /// 1 is meant in thousandths.
    pub(crate) fn begin_table(&mut self, bait: Option<usize>, in_thousandths: bool) {
        (self.baits.end, self.has_loose_names) = (bait, true);
        if let Some(least) = self
            .min_score
            .as_mut()
            .filter(|least| in_thousandths && **least > 1.0)
        {
            *least /= 1000.0;
        }
    }

    /// Says that chromanet wrote the current text.
    pub(crate) fn begin_own(&mut self) {
        self.is_own = true;
    }

    /// Says why the current text is read without weights, though it may have some. That is an
    /// error now if a least weight needs them, and later for [work that does](Report::check_weights).
    pub(crate) fn doubt_weights(&mut self, doubt: Message) -> Result<()> {
        self.report
            .note(Message::from("no weights were read: ") + doubt.clone());
        self.report
            .weight_doubt
            .get_or_insert((self.origin.clone(), 0, doubt));
        self.min_score
            .map_or(Ok(()), |_| self.report.check_weights())
    }

    /// Refuses a least weight, as the current text has no weights.
    pub(crate) fn expect_no_weights(&self) -> Result<()> {
        self.min_score.map_or(Ok(()), |_| Err(needs_weights()))
    }

    /// Gives this error in the end, unless one of the two names has a second edge.
    pub(crate) fn expect_again(&mut self, names: [String; 2], error: Error) {
        self.expected.push((names, error.within(&self.origin)));
    }

    pub(crate) fn limits(&self) -> Limits {
        self.options.limits
    }

    pub(crate) fn options(&self) -> &ReadOptions {
        &self.options
    }

    pub(crate) fn weight_kind(&self) -> Option<WeightKind> {
        self.options.weight_kind
    }

    /// The report so far.
    #[inline]
    pub fn report(&mut self) -> &mut Report {
        &mut self.report
    }

    /// Adds a warning about the current text as a whole.
    pub(crate) fn add_warning(&mut self, kind: WarningKind, message: impl Into<Message>) {
        self.warn_at(0, kind, message);
    }

    /// Adds a warning about a line of the current text.
    pub(crate) fn warn_at(&mut self, line: u64, kind: WarningKind, message: impl Into<Message>) {
        let place = Message::from(place(&self.origin, line) + ": ");
        self.report.add_warning(kind, place + message);
    }

    /// The number of nodes so far.
    pub(crate) fn node_count(&self) -> usize {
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
        self.options
            .limits
            .check(Limit::Nodes, self.node_count() + 1)?;
        self.options.limits.check(Limit::Line, name.len())?;
        if !self.is_own {
            check_decoded(name)?;
        }
        let node = self.builder.add_node(name)?;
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
    /// adding its ends. An edge with no weight passes none.
    #[inline]
    pub fn admits(&mut self, weight: Option<f64>) -> bool {
        match (self.min_score, weight) {
            (_, Some(weight)) if self.is_light(weight) => {
                self.too_light += 1;
                false
            }
            (Some(_), None) => {
                self.unscored += 1;
                false
            }
            _ => true,
        }
    }

    /// Adds an edge, whatever it weighs. A loop is counted and dropped.
    #[inline]
    pub fn edge(&mut self, a: NodeId, b: NodeId, weight: Option<f64>) -> Result<()> {
        let weight = self.weights.take(weight)?;
        self.baits.note([a, b]);
        if let Some(repeats) = &mut self.repeats {
            repeats.note([a, b], &self.options.limits);
        }
        self.builder.add_edge(a, b, weight)?;
        if self.unchecked == 0 {
            // Counting sorts, so a file that repeats edges at the limit is counted now and then.
            self.unchecked = self.options.limits.max(Limit::Edges) / 4 + 1;
            self.check_edges()?;
        }
        self.unchecked -= 1;
        Ok(())
    }

    /// Counts a record, and adds its edge and ends if [`Self::admits`] it.
    #[inline]
    pub(crate) fn record(
        &mut self,
        a: &str,
        b: &str,
        weight: Option<f64>,
        line: u64,
    ) -> Result<()> {
        self.report.records += 1;
        if self.admits(weight) {
            let (a, b) = (self.node(a, line)?, self.node(b, line)?);
            self.edge(a, b, weight)?;
        }
        Ok(())
    }

    /// As [`Self::record`], for ends that are nodes already.
    #[inline]
    pub(crate) fn record_nodes(&mut self, [a, b]: [NodeId; 2], weight: Option<f64>) -> Result<()> {
        self.report.records += 1;
        match self.admits(weight) {
            true => self.edge(a, b, weight),
            false => Ok(()),
        }
    }

    /// Counts a record whose weight [is light](Self::is_light).
    pub(crate) fn record_light(&mut self) {
        self.report.records += 1;
        self.too_light += 1;
    }

    /// Counts a record that lacks a name.
    pub(crate) fn record_nameless(&mut self, line: u64) {
        self.report.records += 1;
        let first = || (0, place(&self.origin, line));
        self.nameless.get_or_insert_with(first).0 += 1;
    }

    fn check_edges(&mut self) -> Result<()> {
        match self
            .builder
            .has_more_edges_than(self.options.limits.max(Limit::Edges))
        {
            true => Err(self.options.limits.refusal(Limit::Edges)),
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
        + " needs weights, and no edge has one; leave it out, name a table's weight with "
        + Setting::new("columns").with_value("A,B,W")
        + ", or cut by a distance or a p-value with "
        + Setting::new("keep").with_value("COLUMN<=X");
    Error::new(ErrorKind::InvalidOption, message)
}
