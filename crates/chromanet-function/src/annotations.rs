//! Which genes have which terms.

use crate::Term;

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
    /// The genes that the file names, in order of first mention.
    pub fn genes(&self) -> &[Gene] {
        &self.genes
    }

    /// The terms that a gene has, in order of first mention.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }
}
