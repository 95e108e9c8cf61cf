//! Where every reader puts its nodes and edges.

mod cache;

use std::collections::HashMap;

use chromanet_graph::{Network, NetworkBuilder, NodeId};

use self::cache::{Cache, Key};
use crate::error::{Origin, quote};
use crate::names::{case_warning, fold_case, is_date, serial_date_warning};
use crate::source::{Text, Texts};
use crate::{Error, ErrorKind, Limit, Limits, Loaded, ReadOptions, Report, Result};

/// How many edges wait to have their ends looked up together.
const QUEUE: usize = 32;

/// Builds one network from any number of texts, under the limits and options, and keeps the
/// report. Its errors have no place: give them one with [`Text::locate`].
pub struct Sink {
    builder: NetworkBuilder,
    cache: Cache,
    /// The ends, weight and line of each edge that waits.
    queue: Vec<([Key; 2], Option<f64>, u64)>,
    limits: Limits,
    min_score: Option<f64>,
    /// With case ignored, the node of each folded name.
    folded: Option<HashMap<Box<str>, NodeId>>,
    /// How many more edges may come before the distinct ones must be counted.
    unchecked: usize,
    too_light: u64,
    /// How many names look like dates, and the place and text of the first.
    dates: Option<(u64, String)>,
    origin: Origin,
    report: Report,
}

impl Sink {
    /// The reason under which edges below the least weight are counted.
    pub const BELOW_MIN_SCORE: &'static str = "score below --min-score";

    /// An empty sink.
    pub fn new(options: &ReadOptions) -> Result<Self> {
        if options.min_score().is_some_and(|score| !score.is_finite()) {
            let message = "--min-score must be a finite number";
            return Err(Error::new(ErrorKind::InvalidOption, message));
        }
        Ok(Self {
            builder: NetworkBuilder::new(),
            cache: Cache::new(),
            queue: Vec::new(),
            limits: options.limits(),
            min_score: options.min_score(),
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
        self.origin = text.origin().clone();
        self.report.set_format(format);
    }

    /// The report so far.
    #[inline]
    pub fn report(&mut self) -> &mut Report {
        &mut self.report
    }

    /// Adds a warning about the current text as a whole.
    pub fn warn(&mut self, warning: impl std::fmt::Display) {
        self.report.warn(format!("{}: {warning}", self.origin));
    }

    /// The number of nodes so far.
    pub fn node_count(&self) -> usize {
        self.builder.node_count()
    }

    /// The node with this name, added if it is new. `line` is for warnings; 0 stands for unknown.
    #[inline]
    pub fn node(&mut self, name: &str, line: u64) -> Result<NodeId> {
        match Key::new(name) {
            Some(key) => self.keyed_node(&key, line),
            None => self.uncached_node(name, line),
        }
    }

    #[inline]
    fn keyed_node(&mut self, key: &Key, line: u64) -> Result<NodeId> {
        if let Some(node) = self.cache.get(key) {
            return Ok(node);
        }
        let node = self.uncached_node(key.name(), line)?;
        self.cache.insert(*key, node);
        Ok(node)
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
            let first = || match line {
                0 => (0, format!("{}: {}", self.origin, quote(name))),
                _ => (0, format!("{}, line {line}: {}", self.origin, quote(name))),
            };
            self.dates.get_or_insert_with(first).0 += 1;
        }
        Ok(node)
    }

    /// Whether an edge of this weight passes the least weight. If not, it is counted. Ask before
    /// adding its ends. With a least weight, an edge that has none is an error.
    #[inline]
    pub fn admits(&mut self, weight: Option<f64>) -> Result<bool> {
        match (self.min_score, weight) {
            (Some(least), Some(weight)) if weight < least => {
                self.too_light += 1;
                Ok(false)
            }
            (Some(_), None) => Err(Error::new(
                ErrorKind::InvalidOption,
                "--min-score needs weights, and this edge has none; leave the flag out, or name \
                 a table's weight with --columns A,B,W",
            )),
            _ => Ok(true),
        }
    }

    /// Adds an edge, whatever it weighs. A loop is counted and dropped.
    #[inline]
    pub fn edge(&mut self, a: NodeId, b: NodeId, weight: Option<f64>) -> Result<()> {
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

    /// As [`Self::record`], but faster on large networks. Call [`Self::flush`] after the last one,
    /// and before adding anything in another way.
    #[inline]
    pub(crate) fn enqueue(
        &mut self,
        a: &str,
        b: &str,
        weight: Option<f64>,
        line: u64,
    ) -> Result<()> {
        let (Some(a), Some(b)) = (Key::new(a), Key::new(b)) else {
            self.flush()?;
            return self.record(a, b, weight, line);
        };
        self.report.records += 1;
        if self.admits(weight)? {
            self.queue.push(([a, b], weight, line));
        }
        if self.queue.len() == QUEUE {
            self.flush()
        } else {
            Ok(())
        }
    }

    /// Adds the edges that wait. An error has the line of the edge at fault.
    pub(crate) fn flush(&mut self) -> Result<()> {
        let mut queue = std::mem::take(&mut self.queue);
        self.cache.warm(queue.iter().flat_map(|edge| &edge.0));
        for ([a, b], weight, line) in &queue {
            let mut add = || {
                let (a, b) = (self.keyed_node(a, *line)?, self.keyed_node(b, *line)?);
                self.edge(a, b, *weight)
            };
            add().map_err(|error| error.at_line(*line))?;
        }
        queue.clear();
        self.queue = queue;
        Ok(())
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

    /// The network and its report, or an error if it has no node.
    pub fn finish(self, texts: &Texts) -> Result<Loaded<Network>> {
        let loaded = self.finish_even_if_empty(texts)?;
        match loaded.data().graph().node_count() {
            0 => Err(nothing_usable(loaded.report()).within(texts.origin())),
            _ => Ok(loaded),
        }
    }

    /// The network and its report.
    pub fn finish_even_if_empty(mut self, texts: &Texts) -> Result<Loaded<Network>> {
        self.check_edges().map_err(|e| e.within(texts.origin()))?;
        drop(self.cache);
        let (network, dropped) = self.builder.build();
        let mut report = self.report;
        texts.report_to(&mut report);
        (report.loops, report.repeats) = (dropped.loops(), dropped.repeats());
        report.skip("loop", dropped.loops());
        report.skip("repeated edge", dropped.repeats());
        report.skip(Self::BELOW_MIN_SCORE, self.too_light);
        if let Some((count, first)) = self.dates {
            report.warn(format!(
                "{first} looks like a gene name that a spreadsheet turned into a date \
                 (such names: {count}); restore the names, and import their columns as text"
            ));
        }
        if self.folded.is_none()
            && let Some(warning) = case_warning(&network)
        {
            report.warn(format!("{}: {warning}", texts.origin()));
        }
        if let Some(warning) = serial_date_warning(&network) {
            report.warn(format!("{}: {warning}", texts.origin()));
        }
        Ok(Loaded::new(network, report))
    }
}

/// The error for a file that gave nothing, with what was left out of it.
pub fn nothing_usable(report: &Report) -> Error {
    let reasons = report.skipped().take(10);
    let reasons: Vec<_> = reasons.map(|(why, n)| format!("{why}: {n}")).collect();
    let message = match reasons.is_empty() {
        true => "nothing in the file was usable; check that it is the right one".to_owned(),
        false => format!(
            "nothing in the file was usable (left out: {})",
            reasons.join("; ")
        ),
    };
    Error::new(ErrorKind::Empty, message)
}

/// An error of the graph core as an error of the input.
pub fn graph_error(error: chromanet_graph::Error) -> Error {
    Error::new(ErrorKind::Inconsistent, error.to_string())
}
