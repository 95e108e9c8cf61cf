//! What a gene can be annotated with.

use chromanet_graph::named_choices;

/// One of the three branches of the Gene Ontology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Aspect {
    /// A place in the cell, or a complex.
    Component,
    /// A process that several activities carry out.
    Process,
    /// An activity of a molecule.
    Function,
}

named_choices!(Aspect, "aspect", {
    Component => "cellular_component",
    Process => "biological_process",
    Function => "molecular_function",
});

impl Aspect {
    /// As GAF, gene2go or an ontology spells it.
    pub(crate) fn spelled(word: &str) -> Option<Self> {
        match word {
            "C" | "CC" | "Component" => Some(Self::Component),
            "P" | "BP" | "Process" => Some(Self::Process),
            "F" | "MF" | "Function" => Some(Self::Function),
            "" => None,
            _ => word.parse().ok(),
        }
    }
}

/// The roots of the Gene Ontology's three branches.
const ROOTS: [&str; 3] = ["GO:0005575", "GO:0008150", "GO:0003674"];

/// A term of an ontology, or a gene set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    pub(crate) id: String,
    pub(crate) name: Option<String>,
    pub(crate) aspect: Option<Aspect>,
}

impl Term {
    /// Its identifier, such as `GO:0005885`, or a gene set's first column.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its name, or its identifier if no file gave a name.
    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or(&self.id)
    }

    /// Its branch, if it is a term of the Gene Ontology.
    pub fn aspect(&self) -> Option<Aspect> {
        self.aspect
    }

    /// An annotation to a root says that nothing is known, even where a file has no evidence codes.
    pub(crate) fn is_root(&self) -> bool {
        ROOTS.contains(&self.id())
    }

    /// The Gene Ontology renames a term that it withdraws.
    pub(crate) fn is_called_obsolete(&self) -> bool {
        let first = self.name().split_once([' ', '_']);
        first.is_some_and(|(word, _)| word.eq_ignore_ascii_case("obsolete"))
    }
}
