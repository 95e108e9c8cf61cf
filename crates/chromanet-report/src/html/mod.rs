//! The report of an analysis, as one HTML file that works offline.
//!
//! It leads with the findings, then shows the degrees, the color classes, the null distributions
//! and a searchable, sortable table of complexes, and ends with what was left out of the input and
//! how to repeat the run. A part that was given nothing is omitted. All text is shown as it is,
//! never read as markup, and equal input gives the same bytes.
//!
//! ```
//! use chromanet_graph::{Coloring, Complex, Complexes, Graph, Network};
//! use chromanet_report::html::{Match, NullDistribution, Report};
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
//!     .with_null(NullDistribution::new("Same degrees", 3, [3, 3, 3]))
//!     .with_complexes(&complexes)
//!     .with_matches([Some(Match::new("Arp2/3", 0.75, [0, 1, 2]).with_missed(["ARC35"]))])
//!     .with_command("chromanet analyze actin.tsv --out results")
//!     .to_html()?;
//! assert!(html.starts_with("<!DOCTYPE html>"));
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod data;
mod page;
mod palette;
mod parts;
mod sections;
#[cfg(test)]
mod tests;
mod text;

use chromanet_graph::{Coloring, Complexes, Error, Network, Result};

use parts::Figure;
pub use parts::{Match, NullDistribution};

/// The contents of a report. A method named in the singular adds one more item to its list.
#[derive(Clone, Debug)]
pub struct Report<'a> {
    title: String,
    network: &'a Network,
    coloring: Option<&'a Coloring>,
    complexes: Option<&'a Complexes>,
    matches: Option<Vec<Option<Match>>>,
    nulls: Vec<NullDistribution>,
    headlines: Vec<(String, String)>,
    findings: Vec<String>,
    warnings: Vec<String>,
    statistics: Vec<Figure>,
    scores: Vec<Figure>,
    left_out: Vec<(String, u64)>,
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
            nulls: Vec::new(),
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

    /// Adds a warning, which stands right below the findings.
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

    /// Shows this coloring's classes, and uses it in the drawings.
    #[must_use]
    pub fn with_coloring(mut self, coloring: &'a Coloring) -> Self {
        self.coloring = Some(coloring);
        self
    }

    /// Adds a plot of the colors that rewired copies need.
    #[must_use]
    pub fn with_null(mut self, null: NullDistribution) -> Self {
        self.nulls.push(null);
        self
    }

    /// Lists these complexes, ranked in their order.
    #[must_use]
    pub fn with_complexes(mut self, complexes: &'a Complexes) -> Self {
        self.complexes = Some(complexes);
        self
    }

    /// Gives each complex, in order, its best match in a reference, or `None` if it has none.
    /// Without this call the table has no columns for a reference.
    #[must_use]
    pub fn with_matches(mut self, matches: impl IntoIterator<Item = Option<Match>>) -> Self {
        self.matches = Some(matches.into_iter().collect());
        self
    }

    /// Records that `count` items of the input were left out for this reason. A count of 0 is
    /// not shown.
    #[must_use]
    pub fn with_left_out(mut self, reason: impl Into<String>, count: u64) -> Self {
        if count > 0 {
            self.left_out.push((reason.into(), count));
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
    /// If the coloring or a complex does not fit the network, or the matches do not fit the
    /// complexes.
    pub fn to_html(&self) -> Result<String> {
        self.check()?;
        Ok(page::html(self))
    }

    fn check(&self) -> Result<()> {
        let nodes = self.network.graph().node_count();
        if let Some(coloring) = self.coloring {
            Error::check_length(nodes, coloring.colors().len())?;
        }
        let complexes = self.complexes.map_or(&[][..], |complexes| complexes);
        for &member in complexes.iter().flat_map(|complex| complex.members()) {
            Error::check_node(member, nodes)?;
        }
        let Some(matches) = &self.matches else {
            return Ok(());
        };
        if matches.len() != complexes.len() {
            let (wanted, found) = (complexes.len(), matches.len());
            let reason = format!("must number {wanted}, as the complexes do, not {found}");
            return Err(Error::invalid_parameter("matches", reason));
        }
        let mut pairs = complexes.iter().zip(matches);
        pairs.try_for_each(|(complex, best)| best.iter().try_for_each(|best| best.check(complex)))
    }
}
