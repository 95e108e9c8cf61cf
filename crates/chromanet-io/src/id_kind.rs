//! The kinds of identifier that can name a node.

use chromanet_graph::named_choices;

/// Which of an interactor's identifiers names its node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum IdKind {
    /// The one that the file puts first: its accession, or else its label.
    #[default]
    Primary,
    /// A UniProt accession, such as `P04637`.
    UniProt,
    /// A gene symbol, such as `TP53`.
    Gene,
    /// A systematic name, ORF name or locus tag, such as `YAL001C` or `b0002`.
    Locus,
    /// An NCBI Gene number, such as `7157`.
    Entrez,
    /// An Ensembl identifier.
    Ensembl,
    /// A RefSeq accession, such as `NP_000537`.
    RefSeq,
    /// The short label of PSI-MI, such as `p53_human`.
    Label,
    /// The second of an alias table's columns of names.
    Alias,
}

named_choices!(IdKind, "identifier", {
    Primary => "primary",
    UniProt => "uniprot",
    Gene => "gene",
    Locus => "locus",
    Entrez => "entrez",
    Ensembl => "ensembl",
    RefSeq => "refseq",
    Label => "label",
    Alias => "alias",
});

impl IdKind {
    /// Whether two interactors of one organism that share such an identifier are the same thing.
    /// Symbols and labels are given twice too often for that. Not part of the API.
    #[doc(hidden)]
    pub fn is_accession(self) -> bool {
        !matches!(self, Self::Primary | Self::Gene | Self::Label)
    }
}
