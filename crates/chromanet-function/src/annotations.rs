//! Which genes have which terms.

use std::collections::HashMap;

use chromanet_graph::NodeId;
use chromanet_io::plumbing::{Nodes, Text, Texts, fold_case, reject_all_but_tables};
use chromanet_io::{Error, ErrorKind, Loaded, ReadOptions, Report, Result, Source};

use crate::collector::Collector;
use crate::{Term, gaf, gene_sets, go_table, obo};

/// A gene or protein, under the names that its file gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gene {
    pub(crate) id: String,
    pub(crate) symbol: Option<String>,
    pub(crate) synonyms: Vec<String>,
    pub(crate) taxon: Option<u32>,
    /// Places in [`Annotations::terms`].
    pub(crate) terms: Vec<usize>,
}

impl Gene {
    /// Its accession, or its name in a file that has no other.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its symbol, if the file has a column for it.
    pub fn symbol(&self) -> Option<&str> {
        self.symbol.as_deref()
    }

    /// Its other names, such as a locus tag.
    pub fn synonyms(&self) -> &[String] {
        &self.synonyms
    }

    /// The NCBI taxon of its organism, if the file gives one.
    pub fn taxon(&self) -> Option<u32> {
        self.taxon
    }

    /// Its symbol, or else its identifier. Entries that share this are one gene.
    pub(crate) fn label(&self) -> &str {
        self.symbol().unwrap_or(&self.id)
    }
}

/// The terms of each gene, from a GO annotation file (GAF), a file of gene sets (GMT) or a table.
///
/// ```
/// use chromanet_function::{Annotations, ReadOptions, Source};
///
/// let gmt = Source::bytes("S1\tKu\tYKU70\tYKU80\n");
/// let annotations = Annotations::read(gmt, &ReadOptions::new())?.into_data();
/// assert_eq!((annotations.terms()[0].name(), annotations.genes().len()), ("Ku", 2));
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotations {
    pub(crate) genes: Vec<Gene>,
    pub(crate) terms: Vec<Term>,
}

impl Annotations {
    /// Reads GAF 1.0 to 2.2, GMT, or a table of genes and their terms. The content decides which.
    /// A row that is qualified by `NOT`, has the evidence code `ND` or is faulty is counted and left
    /// out. Of the options, the control and the limits apply: genes count toward the limit on nodes,
    /// and annotations toward the limit on edges.
    ///
    /// Without a network, only a header tells a table's genes from its terms, so prefer
    /// [`Self::read_for`].
    ///
    /// # Errors
    /// If the file cannot be read, is of another kind, is mostly faulty, breaks a limit, or
    /// annotates nothing.
    pub fn read(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Self>> {
        Self::read_with(source.into(), None, options)
    }

    /// As [`Self::read`], for the network whose nodes have these names. A table's genes are the
    /// cells that hold such names, and the rows of other genes may be left out.
    ///
    /// # Errors
    /// As [`Self::read`].
    pub fn read_for<'n>(
        source: impl Into<Source>,
        names: impl IntoIterator<Item = (NodeId, &'n str)>,
        options: &ReadOptions,
    ) -> Result<Loaded<Self>> {
        let mut nodes = HashMap::new();
        for (node, name) in names {
            nodes.entry(fold_case(name)).or_insert(node.index());
        }
        let node = |name: &str| nodes.get(&*fold_case(name)).copied();
        Self::read_with(source.into(), Some(&node), options)
    }

    fn read_with(
        source: Source,
        nodes: Option<Nodes>,
        options: &ReadOptions,
    ) -> Result<Loaded<Self>> {
        let mut texts = Texts::new(source, options.limits).with_control(&options.control);
        let (mut collector, mut report) = (Collector::new(options.limits), Report::default());
        for text in &mut texts {
            let mut text = text?;
            reject_others(&text)?;
            if gaf::is_gaf(&text) {
                gaf::read(&mut text, &mut collector, &mut report)?;
            } else if let Some(layout) = go_table::Layout::of(&text) {
                layout.read(&mut text, nodes, &mut collector, &mut report)?;
            } else {
                gene_sets::read(&mut text, nodes, options, &mut collector, &mut report)?;
            }
        }
        texts.report_to(&mut report);
        let annotations = collector.finish();
        if annotations.genes.iter().all(|gene| gene.terms.is_empty()) {
            let error = Error::new(ErrorKind::Empty, "the file gives no gene a term");
            return Err(error.within(texts.origin()));
        }
        Ok(Loaded::new(annotations, report))
    }

    /// The genes that the file names, in order of first mention.
    pub fn genes(&self) -> &[Gene] {
        &self.genes
    }

    /// The terms that a gene has, in order of first mention.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }
}

fn reject_others(text: &Text) -> Result<()> {
    reject_all_but_tables(text, "a file of annotations")?;
    let start = text.peek().trim_start();
    let message = if obo::is_obo(text) {
        "this is an ontology (OBO), which gives no gene a term; check the order of the files"
    } else if start.starts_with("!gpa") || start.starts_with("!gpi") {
        "this is GPAD or GPI, which is not read; download the same annotations as GAF"
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()))
}
