//! Which genes have which terms.

use std::collections::HashMap;

use chromanet_io::plumbing::{Text, Texts, reject_all_but_tables};
use chromanet_io::{Error, ErrorKind, Limit, Limits, Loaded, ReadOptions, Report, Result, Source};

use crate::{Aspect, Term, gaf, gmt, obo};

/// A gene or protein, under the names that its file gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gene {
    id: String,
    pub(crate) symbol: Option<String>,
    pub(crate) synonyms: Vec<String>,
    /// Places in [`Annotations::terms`].
    pub(crate) terms: Vec<usize>,
}

impl Gene {
    /// Its accession in a GAF file, or its name in a GMT file.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its symbol, which only a GAF file gives.
    pub fn symbol(&self) -> Option<&str> {
        self.symbol.as_deref()
    }

    /// Its other names, such as a locus tag.
    pub fn synonyms(&self) -> &[String] {
        &self.synonyms
    }
}

/// The terms of each gene, from a GO annotation file (GAF) or a file of gene sets (GMT).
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
    genes: Vec<Gene>,
    terms: Vec<Term>,
}

impl Annotations {
    /// Reads GAF 1.0 to 2.2, or GMT. The content decides which. A GAF row that is qualified by
    /// `NOT` is counted and left out. Of the options, the control and the limits apply: genes
    /// count toward the limit on nodes, and annotations toward the limit on edges.
    ///
    /// # Errors
    /// If the file cannot be read, is of another kind, breaks its format or a limit, or annotates
    /// nothing.
    pub fn read(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Self>> {
        let mut texts = Texts::new(source.into(), options.limits()).with_control(options.control());
        let (mut collector, mut report) = (Collector::new(options.limits()), Report::default());
        for text in &mut texts {
            let mut text = text?;
            reject_others(&text)?;
            if gaf::is_gaf(&text) {
                gaf::read(&mut text, &mut collector, &mut report)?;
            } else {
                gmt::read(&mut text, &mut collector, &mut report)?;
            }
        }
        texts.report_to(&mut report);
        let mut annotations = collector.annotations;
        if annotations.genes.is_empty() {
            let error = Error::new(ErrorKind::Empty, "the file gives no gene a term");
            return Err(error.within(texts.origin()));
        }
        for gene in &mut annotations.genes {
            gene.terms.sort_unstable();
            gene.terms.dedup();
            gene.synonyms.sort_unstable();
            gene.synonyms.dedup();
        }
        Ok(Loaded::new(annotations, report))
    }

    /// The genes that have a term, in order of first mention.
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

/// Numbers the genes and terms as a reader meets them.
pub(crate) struct Collector {
    annotations: Annotations,
    genes: HashMap<String, usize>,
    terms: HashMap<(String, Option<String>), usize>,
    pairs: usize,
    limits: Limits,
}

impl Collector {
    fn new(limits: Limits) -> Self {
        Self {
            annotations: Annotations {
                genes: Vec::new(),
                terms: Vec::new(),
            },
            genes: HashMap::new(),
            terms: HashMap::new(),
            pairs: 0,
            limits,
        }
    }

    /// The place of a term. Gene sets of one identifier stay apart if their names differ.
    pub(crate) fn term(&mut self, id: &str, name: Option<&str>, aspect: Option<Aspect>) -> usize {
        let (key, terms) = (
            (id.into(), name.map(Into::into)),
            &mut self.annotations.terms,
        );
        *self.terms.entry(key).or_insert_with_key(|key| {
            let (id, name) = key.clone();
            terms.push(Term { id, name, aspect });
            terms.len() - 1
        })
    }

    /// Gives the term at this place to the gene of this identifier.
    pub(crate) fn annotate(&mut self, id: &str, term: usize) -> Result<&mut Gene> {
        let genes = &mut self.annotations.genes;
        let place = self.genes.get(id).copied().unwrap_or(genes.len());
        if place == genes.len() {
            self.limits.check(Limit::Nodes, place + 1)?;
            self.genes.insert(id.to_owned(), place);
            genes.push(Gene {
                id: id.to_owned(),
                symbol: None,
                synonyms: Vec::new(),
                terms: Vec::new(),
            });
        }
        self.pairs += 1;
        self.limits.check(Limit::Edges, self.pairs)?;
        genes[place].terms.push(term);
        Ok(&mut genes[place])
    }
}
