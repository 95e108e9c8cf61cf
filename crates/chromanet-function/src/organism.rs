//! Telling whether two files speak of one organism.

use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Species, each with the laboratory strains under which databases also file its genes.
const STRAINS: [(u32, &[u32]); 10] = [
    (287, &[208964]),                        // Pseudomonas aeruginosa
    (562, &[83333, 316385, 316407, 511145]), // Escherichia coli
    (1423, &[224308]),                       // Bacillus subtilis
    (1773, &[83332]),                        // Mycobacterium tuberculosis
    (4530, &[39947]),                        // Oryza sativa
    (4896, &[284812]),                       // Schizosaccharomyces pombe
    (4932, &[559292, 580240]),               // Saccharomyces cerevisiae
    (5476, &[237561]),                       // Candida albicans
    (5833, &[36329]),                        // Plasmodium falciparum
    (44689, &[352472]),                      // Dictyostelium discoideum
];

/// The taxon of a strain's species. Any other taxon stands for itself.
pub(crate) fn species(taxon: u32) -> u32 {
    let known = STRAINS.iter().find(|(_, strains)| strains.contains(&taxon));
    known.map_or(taxon, |&(species, _)| species)
}

/// Each of these taxa with its count, the commonest first.
pub(crate) fn ranked(taxa: impl IntoIterator<Item = u32>) -> Vec<(u32, usize)> {
    let mut counts = BTreeMap::new();
    for taxon in taxa {
        *counts.entry(taxon).or_default() += 1;
    }
    let mut ranked = Vec::from_iter(counts);
    ranked.sort_by_key(|&(_, count)| Reverse(count));
    ranked
}

pub(crate) fn commonest(taxa: impl IntoIterator<Item = u32>) -> Option<u32> {
    Some(ranked(taxa).first()?.0)
}
