//! The report of an analysis, as one HTML file that works offline.
//!
//! It leads with a table of complexes that can be searched, filtered, sorted and saved, with a
//! drawing of each. Then come the known complexes, the findings on the network, and what was left
//! out of the input and how to repeat the run. A part that was given nothing is omitted. All text is
//! shown as it is, never read as markup, and equal input gives the same bytes.
//!
//! ```
//! use chromanet_graph::{Coloring, Complex, Complexes, Graph, Network};
//! use chromanet_report::html::{Match, Report};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 0), (2, 3)])?;
//! let coloring = Coloring::new(&graph, vec![1, 2, 0, 1])?;
//! let network = Network::new(graph, ["ARP2", "ARP3", "ARC40", "LAS17"])?;
//! let complexes: Complexes = [Complex::new([0, 1, 2])].into_iter().collect();
//!
//! let html = Report::new("actin.tsv", &network)
//!     .with_headline("3", "colors, proven least")
//!     .with_finding("The network needs 3 colors, as its rewired copies do.")
//!     .with_coloring(&coloring)
//!     .with_complexes(&complexes)
//!     .with_matches([Some(Match::new("Arp2/3", 0.75, [0, 1, 2]).with_missed(["ARC35"]))])
//!     .with_command("chromanet analyze actin.tsv --out results")
//!     .to_html()?;
//! assert!(html.starts_with("<!DOCTYPE html>"));
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod check;
mod complexes;
mod data;
mod page;
mod palette;
mod parts;
mod sections;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use chromanet_graph::words::grouped;
use chromanet_graph::{Coloring, Complexes, Network, NodeId, Result};

use crate::plot::Plot;
use parts::{Band, Figure};
pub use parts::{KnownComplex, Match, Term};

/// The contents of a report. A method named in the singular adds one more item to its list.
#[derive(Clone, Debug)]
pub struct Report<'a> {
    title: String,
    network: &'a Network,
    coloring: Option<&'a Coloring>,
    complexes: Option<&'a Complexes>,
    matches: Option<Vec<Option<Match>>>,
    terms: Option<Vec<Vec<Term>>>,
    baits: Option<Vec<Vec<NodeId>>>,
    known: Vec<KnownComplex>,
    selection: Option<(String, Vec<usize>)>,
    symbols: Vec<(NodeId, String)>,
    aliases: Vec<(NodeId, String)>,
    absent_symbols: BTreeMap<String, String>,
    bands: Vec<Band>,
    complex_findings: Vec<String>,
    score_meaning: Option<String>,
    concurrency: Option<(Vec<String>, Option<Plot>)>,
    headlines: Vec<(String, String)>,
    findings: Vec<String>,
    warnings: Vec<String>,
    statistics: Vec<Figure>,
    scores: Vec<Figure>,
    /// Each row under the name of its input.
    left_out: Vec<(String, Figure)>,
    settings: Vec<(String, String)>,
    command: Option<String>,
}

impl<'a> Report<'a> {
    /// A report on this network, under a title such as its file's name.
    pub fn new(title: impl Into<String>, network: &'a Network) -> Self {
        Self {
            title: title.into(),
            network,
            coloring: None,
            complexes: None,
            matches: None,
            terms: None,
            baits: None,
            known: Vec::new(),
            selection: None,
            symbols: Vec::new(),
            aliases: Vec::new(),
            absent_symbols: BTreeMap::new(),
            bands: Vec::new(),
            complex_findings: Vec::new(),
            score_meaning: None,
            concurrency: None,
            headlines: Vec::new(),
            findings: Vec::new(),
            warnings: Vec::new(),
            statistics: Vec::new(),
            scores: Vec::new(),
            left_out: Vec::new(),
            settings: Vec::new(),
            command: None,
        }
    }

    /// Adds a figure in large type at the top, with a few words below it. Up to five fit in a row.
    #[must_use]
    pub fn with_headline(mut self, figure: impl ToString, label: impl Into<String>) -> Self {
        self.headlines.push((figure.to_string(), label.into()));
        self
    }

    /// Adds a finding: a sentence or two in plain words.
    #[must_use]
    pub fn with_finding(mut self, finding: impl Into<String>) -> Self {
        self.findings.push(finding.into());
        self
    }

    /// Adds a warning, which stands at the top.
    #[must_use]
    pub fn with_warning(mut self, warning: impl Into<String>) -> Self {
        self.warnings.push(warning.into());
        self
    }

    /// Adds a row to the table of network statistics. `meaning` explains it, and may be empty.
    #[must_use]
    pub fn with_statistic(mut self, name: &str, value: impl ToString, meaning: &str) -> Self {
        self.statistics.push(Figure::new(name, value, meaning));
        self
    }

    /// Adds a row to the table that scores the complexes against a reference.
    #[must_use]
    pub fn with_score(mut self, name: &str, value: impl ToString, meaning: &str) -> Self {
        self.scores.push(Figure::new(name, value, meaning));
        self
    }

    /// Shows this coloring's classes, and offers it as a paint for the drawings.
    #[must_use]
    pub fn with_coloring(mut self, coloring: &'a Coloring) -> Self {
        self.coloring = Some(coloring);
        self
    }

    /// Answers how many of the network's nodes can act at once, in a few sentences and a figure.
    #[must_use]
    pub fn with_concurrency(
        mut self,
        sentences: impl IntoIterator<Item = impl Into<String>>,
        plot: Option<Plot>,
    ) -> Self {
        self.concurrency = Some((sentences.into_iter().map(Into::into).collect(), plot));
        self
    }

    /// Records that `count` items of an input, such as `Network`, were left out for this reason. A
    /// count of 0 is not shown.
    #[must_use]
    pub fn with_left_out(mut self, input: &str, reason: &str, count: u64) -> Self {
        if count > 0 {
            let row = Figure::new(reason, grouped(count), "");
            self.left_out.push((input.into(), row));
        }
        self
    }

    /// Records something that a repeat of the run needs: the version, the seed, an option.
    #[must_use]
    pub fn with_setting(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.settings.push((name.into(), value.to_string()));
        self
    }

    /// Records the command line that repeats the run.
    #[must_use]
    pub fn with_command(mut self, command: impl Into<String>) -> Self {
        self.command = Some(command.into());
        self
    }

    /// The whole file. Its size follows the nodes, the members and the edges inside complexes.
    ///
    /// # Errors
    /// If a part names a node that the network lacks, or does not fit the complexes.
    pub fn to_html(&self) -> Result<String> {
        check::parts_fit(self)?;
        Ok(page::html(self))
    }
}
