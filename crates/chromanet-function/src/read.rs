//! Choosing the reader for a file of annotations.

use std::collections::HashMap;

use chromanet_graph::NodeId;
use chromanet_io::plumbing::{Nodes, Text, Texts, fold_case, reject_all_but_tables};
use chromanet_io::{Error, ErrorKind, Loaded, ReadOptions, Report, Result, Source};

use crate::collector::Collector;
use crate::{Annotations, gaf, gene_sets, go_table, obo};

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
