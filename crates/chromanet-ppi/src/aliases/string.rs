//! STRING's `protein.aliases`.

use crate::IdKind;
use crate::model::accession::{is_number, is_uniprot};

/// The kind of an alias, by its form and STRING's list of its sources.
pub(super) fn kind_in_string(alias: &str, sources: &str) -> Option<IdKind> {
    let from = |endings: &[&str]| {
        sources
            .split(' ')
            .any(|source| endings.iter().any(|ending| source.ends_with(ending)))
    };
    if from(&[
        "_GN_Name",
        "RefSeq_gene",
        "HGNC_symbol",
        "BioMart_HUGO",
        "SGD_PRIMARY",
    ]) {
        Some(IdKind::Gene)
    } else if from(&["OrderedLocusNames", "ORFNames", "RefSeq_locus"]) {
        Some(IdKind::Locus)
    } else if from(&["UniProt_ID"]) {
        Some(IdKind::Label)
    } else if is_uniprot(alias) && from(&["_AC", "_UniProt", "Swiss_Prot", "uniprot_ids"]) {
        Some(IdKind::UniProt)
    } else if is_number(alias)
        && from(&[
            "GeneID",
            "GENEID",
            "entrez_id",
            "EntrezGene",
            "Entrez_Gene_ID",
        ])
    {
        Some(IdKind::Entrez)
    } else if alias.starts_with("ENS") && sources.starts_with("Ensembl") {
        Some(IdKind::Ensembl)
    } else {
        let is_protein = ["NP_", "XP_", "YP_"]
            .iter()
            .any(|prefix| alias.starts_with(prefix));
        is_protein.then_some(IdKind::RefSeq)
    }
}
