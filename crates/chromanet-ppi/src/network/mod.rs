//! From any file to a network.
//!
//! A database's records stream through the filters into one builder, so time follows the file and
//! memory the network. Complexes are kept apart from the pairs, and become edges last.

mod assemble;
mod baits;
mod general;
mod listed;
mod names;
mod pulldowns;

use std::sync::Arc;

use chromanet_graph::message::{Setting, WarningKind};
use chromanet_graph::{Control, NamedComplex, Network, NodeId, Purifications};
use chromanet_io::plumbing::{Content, Origin, Text, Texts};
use chromanet_io::{Error, ErrorKind, Limits, Repeats, Result, SkipKind, Source};

use self::assemble::Assembler;
use self::baits::Baits;
use self::listed::Listed;
use crate::fit::check_fit;
use crate::reader::{Context, first_text, for_each, recognize};
use crate::{Expansion, Format, Interactor, ReadOptions, Report};

/// A network, with what its file says beyond the edges.
#[derive(Clone, Debug)]
pub struct NetworkFile {
    /// The edges that the file lists as pairs.
    pairs: Network,
    /// Those with the edges of the complexes, if there are any.
    expanded: Option<Network>,
    complexes: Vec<Listed>,
    /// The interactors behind the nodes, whose other identifiers help to match names, by node.
    interactors: Vec<(NodeId, Arc<Interactor>)>,
    bait_prey_pairs: Option<Vec<(NodeId, NodeId)>>,
    /// The runs of a table of raw pull-downs.
    purifications: Option<Purifications>,
    /// Whether the pairs of its pull-downs are to be scored before complexes are sought.
    is_raw: bool,
    repeats: Option<Repeats>,
    limits: Limits,
    origin: Origin,
    report: Report,
}

/// Reads a network from a file in any [`Format`].
///
/// In a database's file, the nodes are the interactors of the binary and complex interactions
/// that pass the filters, in order of first mention. One that is seen only with itself is counted
/// and left out. Scores become weights if all of these interactions have the same kind of score,
/// from 0 to 1; STRING's are divided by 1,000.
///
/// ```
/// use chromanet_ppi::{IdKind, ReadOptions, Source, read_network};
///
/// let links = "protein1 protein2 combined_score\n562.b0001 562.b0002 912\n562.b0001 562.b0003 150\n";
/// let file = read_network(Source::bytes(links), &ReadOptions::new().with_min_score(700.0))?;
/// assert_eq!(file.network().graph().edge_count(), 1);
/// let (node, interactor) = file.interactors().next().unwrap();
/// assert_eq!(file.network().name(node), "562.b0001");
/// assert_eq!(interactor.id(IdKind::Locus), Some("b0001"));
/// # Ok::<(), chromanet_ppi::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, breaks its format or a limit, cannot answer a filter, or gives no
/// node.
pub fn read_network(source: impl Into<Source>, options: &ReadOptions) -> Result<NetworkFile> {
    let file = Opened::new(source.into(), options)?.read(options)?;
    match file.report.nodes() {
        0 => Err(file.report.nothing_usable().within(&file.origin)),
        _ => Ok(file),
    }
}

/// Whether a list of complexes is meant to become a network.
pub(crate) fn asks_for_edges(options: &ReadOptions) -> bool {
    options.format.is_some() || options.expansion.is_some() || options.pe.is_some()
}

/// A source that is open at its first text, whose format is known.
pub(crate) struct Opened {
    pub(crate) texts: Texts,
    pub(crate) text: Text,
    pub(crate) format: Format,
    report: Report,
}

impl Opened {
    pub(crate) fn new(source: Source, options: &ReadOptions) -> Result<Self> {
        options.check()?;
        let (texts, mut text) = first_text(source, options)?;
        let mut report = Report::default();
        let format = format_of(&mut text, options, &mut report)?;
        Ok(Self {
            texts,
            text,
            format,
            report,
        })
    }

    /// As [`read_network`], and content with no nodes.
    pub(crate) fn read(self, options: &ReadOptions) -> Result<NetworkFile> {
        let (format, mut context) = (self.format, Context::new(options));
        context.report = self.report;
        let content = match format.content() {
            // The general reader refuses them, and tells how to ask for edges.
            Content::Sets if !asks_for_edges(options) => Content::Graph,
            content => content,
        };
        if content == Content::Names {
            let message = say![
                "this is a table of names, and not a network; pass it with ",
                Setting::new("aliases")
            ];
            return Err(Error::new(ErrorKind::WrongFormat, message).within(self.text.origin()));
        }
        check_fit(options, format, self.text.origin(), &mut context.report)?;
        let mut file = if content == Content::Graph {
            general::read(self.texts, (self.text, format), options, context.report)?
        } else {
            if content != Content::Interactions {
                context
                    .report
                    .note("the file lists complexes, and all its edges are made from them");
            }
            let mut options = options.clone();
            if options.optional_taxa && content == Content::Sets {
                options.taxa.clear();
            }
            context.min_score = options.min_score;
            let mut assembler = Assembler::new(&options, &self.text, format)?;
            let add = |interaction, context: &mut Context| assembler.add(interaction, context);
            let (texts, context) = for_each((self.texts, self.text), None, context, &options, add)?;
            assembler.finish(&texts, context)?
        };
        file.apply_expansion(options)?;
        Ok(file)
    }
}

/// The format of any text. A database's table is a plain one if the options name its columns.
fn format_of(text: &mut Text, options: &ReadOptions, report: &mut Report) -> Result<Format> {
    match recognize(text, options.format) {
        Some((format, _))
            if options.columns.is_none()
                || options.format.is_some()
                || format == Format::PsiXml =>
        {
            return Ok(format);
        }
        Some((format, _)) => {
            let rules =
                format!(" this is read as a plain table, and none of the rules of {format} apply");
            report.warn(
                WarningKind::Layout,
                text.origin(),
                say!["with ", Setting::new("columns"), rules],
            );
        }
        None => {}
    }
    chromanet_io::plumbing::recognize(text, options, report)
}

impl NetworkFile {
    /// The network.
    pub fn network(&self) -> &Network {
        self.expanded.as_ref().unwrap_or(&self.pairs)
    }

    /// The network alone.
    pub fn into_network(self) -> Network {
        self.expanded.unwrap_or(self.pairs)
    }

    /// How the file was read.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The file's complex interactions under their nodes' names, each with its bait first. The
    /// paper takes these for the known complexes.
    pub fn complexes(&self) -> Vec<NamedComplex> {
        self.complexes
            .iter()
            .map(|complex| complex.to_named(&self.pairs))
            .collect()
    }

    /// Each distinct bait and prey that passed the filters, the bait first, in sorted order. `None`
    /// if the file never says which is which.
    ///
    /// They come from a table's `bait` and `prey` columns, from the roles of MITAB and PSI-MI XML,
    /// and from BioGRID's affinity capture and proximity labelling. A database gives roles for only
    /// some of its interactions. A complex's bait is paired with each of its prey, whichever edges
    /// its expansion made.
    pub fn bait_prey_pairs(&self) -> Option<&[(NodeId, NodeId)]> {
        self.bait_prey_pairs.as_deref()
    }

    /// Sets the pairs of bait and prey, for a network from elsewhere. Not part of the API.
    #[doc(hidden)]
    pub fn with_bait_prey_pairs(
        mut self,
        pairs: impl IntoIterator<Item = (NodeId, NodeId)>,
    ) -> Result<Self> {
        let (mut baits, nodes) = (Baits::default(), self.pairs.graph().node_count());
        for (bait, prey) in pairs {
            let check = |node| chromanet_graph::Error::check_node(node, nodes);
            baits.add(check(bait)?, check(prey)?);
        }
        self.bait_prey_pairs = baits.finish();
        Ok(self)
    }

    /// The edges as they were listed, if a table or a graph file lists one again. A database, a
    /// table of baits and preys and a file whose nodes were renamed have none: what they say twice
    /// of one pair is evidence for one edge.
    pub fn repeats(&self) -> Option<&Repeats> {
        self.repeats.as_ref()
    }

    /// Sets the edges as they were listed, for a network from elsewhere. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_repeats(mut self, repeats: Repeats) -> Self {
        self.repeats = Some(repeats);
        self
    }

    /// The network under another expansion, Pe or seed, without reading the file again. Its
    /// nodes have the same ids. For one seed, a higher Pe only adds edges.
    ///
    /// # Errors
    /// If `pe` is no probability, or is not 0 for an expansion other than the tree; for
    /// [`Expansion::Scored`]; past the limit on edges; and if the edges would not fit in memory.
    pub fn expand(&self, expansion: Expansion, pe: f64, seed: u64) -> Result<Network> {
        expansion.check(pe)?;
        if expansion == Expansion::Scored {
            return Err(Error::new(ErrorKind::InvalidOption, pulldowns::UNSCORED));
        }
        self.expand_under((Some(expansion), pe, seed), &Control::new())
    }

    fn expand_under(
        &self,
        rule: (Option<Expansion>, f64, u64),
        control: &Control,
    ) -> Result<Network> {
        listed::expand(&self.pairs, &self.complexes, rule, self.limits, control)
            .map_err(|error| error.within(&self.origin))
    }

    fn apply_expansion(&mut self, options: &ReadOptions) -> Result<()> {
        let expansion = options.expansion.or(options.pe.map(|_| Expansion::Tree));
        let pe = options.pe.unwrap_or(0.0);
        self.is_raw = expansion.is_none() && self.looks_raw();
        if expansion.is_none() && !self.is_raw {
            self.note_contaminants();
        }
        if expansion == Some(Expansion::Scored) {
            (self.report).warn(WarningKind::Weights, &self.origin, pulldowns::UNSCORED);
        } else if self.complexes.is_empty() {
            let are_spokes = expansion == Some(Expansion::Spoke) && self.bait_prey_pairs.is_some();
            if expansion.is_some() && !are_spokes {
                let warning = Setting::new("expand")
                    + " and "
                    + Setting::new("pe")
                    + " have no effect, as the file lists no complex";
                self.report
                    .warn(WarningKind::IdleSetting, &self.origin, warning);
            }
        } else if expansion == Some(Expansion::None) {
            self.report.leave_out(
                SkipKind::Filtered,
                "complex that was not expanded",
                self.complexes.len() as u64,
            );
        } else {
            self.expanded =
                Some(self.expand_under((expansion, pe, options.seed), &options.control)?);
            let added = self.network().graph().edge_count() - self.pairs.graph().edge_count();
            let without_bait = self
                .complexes
                .iter()
                .filter(|complex| !complex.has_bait)
                .count();
            let rule = match expansion {
                Some(Expansion::Tree) => {
                    format!("random trees with Pe {pe} and seed {}", options.seed)
                }
                Some(Expansion::Spoke) if without_bait > 0 => {
                    format!("spokes, from the first member in the {without_bait} that have no bait")
                }
                Some(Expansion::Spoke) | None if without_bait == 0 => {
                    "spokes from the bait".to_owned()
                }
                None if without_bait < self.complexes.len() => {
                    format!(
                        "spokes from the bait, and all pairs of the {without_bait} that have none"
                    )
                }
                _ => "all their pairs".to_owned(),
            };
            self.report
                .note(format!("edges added by complexes, as {rule}: {added}"));
        }
        let graph = self.network().graph();
        let (nodes, edges) = (graph.node_count(), graph.edge_count());
        (self.report.counts.nodes, self.report.counts.edges) = (nodes, edges);
        Ok(())
    }

    fn new(pairs: Network, limits: Limits, origin: Origin, report: Report) -> Self {
        Self {
            pairs,
            expanded: None,
            complexes: Vec::new(),
            interactors: Vec::new(),
            bait_prey_pairs: None,
            purifications: None,
            is_raw: false,
            repeats: None,
            limits,
            origin,
            report,
        }
    }

    pub(crate) fn into_report(self) -> Report {
        self.report
    }
}

impl From<Network> for NetworkFile {
    /// A network from elsewhere, for [`ComplexFile::matched_to`](crate::ComplexFile::matched_to).
    fn from(network: Network) -> Self {
        let mut report = Report::default();
        (report.counts.nodes, report.counts.edges) =
            (network.graph().node_count(), network.graph().edge_count());
        (report.counts.interactors, report.counts.binary) =
            (report.counts.nodes, report.counts.edges as u64);
        report.set_format("memory");
        report.add_records(report.binary());
        Self::new(network, Limits::new(), Origin::default(), report)
    }
}
