//! The kind of name that a column holds, by its title or by the look of its cells.

use chromanet_io::plumbing::letters;

use super::NameKind;
use super::accession::{is_number, is_uniprot};
use crate::IdKind;

/// The titles that UniProt, HGNC, NCBI, Ensembl's BioMart, SGD and Bioconductor give each kind, and
/// the types of UniProt's `idmapping.dat`, as [`letters`] has them.
const TITLES: &[(NameKind, &str)] = &[
    (
        NameKind::Id(IdKind::UniProt),
        "entry uniprot uniprotid uniprotids uniprotac uniprotacc uniprotaccs uniprotaccession \
         uniprotkb uniprotkbac uniprotkbswissprotid uniprotkbtremblid uniprotswissprot swissprot \
         uniprotidsuppliedbyuniprot",
    ),
    (
        NameKind::Id(IdKind::Gene),
        "gene genename genenames genenamesprimary genesymbol symbol approvedsymbol hgncsymbol \
         officialsymbol externalgenename standardname preferredname",
    ),
    (
        NameKind::Id(IdKind::Locus),
        "locus locustag orf systematicname genenamesorderedlocus geneorderedlocusname",
    ),
    (NameKind::OrfName, "genenamesorf geneorfname"),
    (
        NameKind::Id(IdKind::Entrez),
        "geneid entrez entrezid entrezgene entrezgeneid ncbigeneid ncbigeneidsuppliedbyncbi \
         ncbigeneformerlyentrezgeneid",
    ),
    (
        NameKind::Id(IdKind::Ensembl),
        "ensembl ensemblid ensemblgeneid ensemblpeptideid ensemblprot ensemblpro ensembltrs \
         genestableid proteinstableid transcriptstableid ensemblidsuppliedbyensembl",
    ),
    (
        NameKind::Id(IdKind::RefSeq),
        "refseq refseqid refseqids refseqaccession refseqpeptideid",
    ),
    (NameKind::Id(IdKind::Label), "entryname uniprotkbid"),
    (
        NameKind::Synonym,
        "synonym synonyms genesynonym genenamessynonym alias aliases aliassymbol aliassymbols \
         prevsymbol previoussymbol previoussymbols",
    ),
];

pub(crate) fn kind_by_title(title: &str) -> Option<NameKind> {
    let is_listed = |titles: &str| titles.split(' ').any(|one| letters(title).eq(one.chars()));
    TITLES
        .iter()
        .find(|kind| is_listed(kind.1))
        .map(|kind| kind.0)
}

/// The kind of an identifier whose form is its database's alone.
pub(crate) fn kind_by_look(id: &str) -> Option<IdKind> {
    let stem = without_version(id);
    let is_ensembl =
        stem.starts_with("ENS") && stem.len() >= 15 && stem.ends_with(|c: char| c.is_ascii_digit());
    let is_refseq = ["NP_", "XP_", "YP_", "WP_"]
        .iter()
        .any(|prefix| stem.strip_prefix(prefix).is_some_and(is_number));
    // STRING puts the taxon first, as in `4932.YFL039C`.
    let is_string = id
        .split_once('.')
        .is_some_and(|(taxon, rest)| is_number(taxon) && rest.starts_with(char::is_alphabetic));
    let kinds = [
        (is_uniprot(id), IdKind::UniProt),
        (is_ensembl, IdKind::Ensembl),
        (is_refseq, IdKind::RefSeq),
        (is_string, IdKind::Alias),
    ];
    kinds.into_iter().find(|kind| kind.0).map(|kind| kind.1)
}

/// `NP_000537` for `NP_000537.3`.
pub(crate) fn without_version(id: &str) -> &str {
    let parts = id.rsplit_once('.').filter(|parts| is_number(parts.1));
    parts.map_or(id, |parts| parts.0)
}
