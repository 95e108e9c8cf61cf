//! From the nodes' names to the genes of an annotation file.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use chromanet_graph::{Control, Error, Result};
use chromanet_io::plumbing::fold_case;

use crate::Gene;
use crate::organism::{commonest, ranked, species};

/// What is known of a node.
pub(crate) struct Identity<'a> {
    pub(crate) name: &'a str,
    pub(crate) identifiers: &'a [&'a str],
    pub(crate) synonyms: &'a [&'a str],
    pub(crate) taxon: Option<u32>,
}

/// What a node's names mean.
#[derive(PartialEq)]
pub(crate) enum Found {
    /// Places of entries of one gene. UniProt may have several entries under one symbol.
    Gene(Vec<usize>),
    Several,
    /// Only genes of another organism.
    Foreign,
    Nothing,
}

/// What each node's names mean among these genes. A symbol or a synonym means only a gene of the
/// node's organism, while an accession is sure whatever the taxa are.
///
/// # Errors
/// If the genes are another organism's, or the names do not tell which of several is meant.
pub(crate) fn match_nodes(
    nodes: &[Identity<'_>],
    genes: &[Gene],
    control: &Control,
) -> Result<Vec<Found>> {
    let index = GeneIndex::new(genes);
    let stated = commonest(nodes.iter().filter_map(|node| node.taxon));
    let usual = match stated {
        Some(taxon) => Some(taxon),
        None => index.organism_by_names(nodes)?,
    };
    let find = |node: &Identity<'_>| {
        control.check()?;
        Ok(match index.find(node, node.taxon.or(usual).map(species)) {
            Found::Nothing if index.find(node, None) != Found::Nothing => Found::Foreign,
            found => found,
        })
    };
    let found = nodes.iter().map(find).collect::<Result<Vec<_>>>()?;
    if let Some(ours) = stated {
        check_organism(ours, genes, &found)?;
    }
    Ok(found)
}

fn check_organism(ours: u32, genes: &[Gene], found: &[Found]) -> Result<()> {
    let taxa = || genes.iter().filter_map(Gene::taxon);
    let Some(theirs) = commonest(taxa().filter(|&taxon| species(taxon) != species(ours))) else {
        return Ok(());
    };
    let own = found
        .iter()
        .filter(|found| matches!(found, Found::Gene(_)))
        .count();
    let foreign = found
        .iter()
        .filter(|&found| *found == Found::Foreign)
        .count();
    if foreign <= own && (own > 0 || taxa().any(|taxon| species(taxon) == species(ours))) {
        return Ok(());
    }
    let reason = format!(
        "are of taxon {theirs}, and the network is of taxon {ours}; use that organism's \
         annotations, or if the two are strains of one species, aliases that give the network the \
         annotations' accessions"
    );
    Err(Error::invalid_parameter("the annotations", reason))
}

/// The genes that have a name, under that name in upper case.
#[derive(Default)]
struct Names<'a>(HashMap<String, Vec<(&'a str, usize)>>);

impl<'a> Names<'a> {
    fn add(&mut self, name: &'a str, gene: usize) {
        let holders = self.0.entry(fold_case(name).into_owned()).or_default();
        if holders.last() != Some(&(name, gene)) {
            holders.push((name, gene));
        }
    }

    /// The genes that `admits` lets have this name, each given with its own spelling. Case counts
    /// only where it tells genes apart, as for the fly's `dl` and `Dl`.
    fn holders(&self, name: &str, admits: impl Fn(&str, usize) -> bool) -> Vec<usize> {
        let alike = self.0.get(&*fold_case(name)).into_iter().flatten();
        let alike = alike.filter(|&&(spelling, gene)| admits(spelling, gene));
        let any_exact = alike.clone().any(|&(spelling, _)| spelling == name);
        let holders = alike.filter(|&&(spelling, _)| !any_exact || spelling == name);
        holders.map(|&(_, gene)| gene).collect()
    }
}

struct GeneIndex<'a> {
    genes: &'a [Gene],
    /// Accessions and symbols.
    main: Names<'a>,
    synonyms: Names<'a>,
}

impl<'a> GeneIndex<'a> {
    fn new(genes: &'a [Gene]) -> Self {
        let (mut main, mut synonyms) = (Names::default(), Names::default());
        for (place, gene) in genes.iter().enumerate() {
            main.add(gene.id(), place);
            main.add(gene.label(), place);
            for name in gene.synonyms() {
                synonyms.add(name, place);
            }
        }
        Self {
            genes,
            main,
            synonyms,
        }
    }

    /// The species that has a gene for the most nodes, for a network that names no organism.
    fn organism_by_names(&self, nodes: &[Identity<'_>]) -> Result<Option<u32>> {
        let fitting = |node: &Identity<'_>| {
            let names = node.identifiers.iter().chain([&node.name]);
            let tables = names.flat_map(|name| [(name, &self.main), (name, &self.synonyms)]);
            let genes = tables.flat_map(|(name, table)| table.holders(name, |_, _| true));
            BTreeSet::from_iter(genes.filter_map(|gene| self.genes[gene].taxon.map(species)))
        };
        match ranked(nodes.iter().flat_map(fitting))[..] {
            [(first, most), (second, next), ..] if most == next => {
                let reason = format!(
                    "are of several organisms, and the network's names fit taxa {first} and \
                     {second} equally; keep only the rows of the network's organism"
                );
                Err(Error::invalid_parameter("the annotations", reason))
            }
            [(first, _), ..] => Ok(Some(first)),
            [] => Ok(None),
        }
    }

    /// Tries the surer kinds of name first, and stops at the first that singles out one gene.
    fn find(&self, node: &Identity<'_>, organism: Option<u32>) -> Found {
        let mut found = Found::Nothing;
        for (ours, theirs) in [
            (&[node.name][..], &self.main),
            (node.identifiers, &self.main),
            (&[node.name], &self.synonyms),
            (node.identifiers, &self.synonyms),
            (node.synonyms, &self.main),
        ] {
            match self.most_named(ours, theirs, organism) {
                Found::Nothing => {}
                Found::Several => found = Found::Several,
                gene => return gene,
            }
        }
        found
    }

    /// The gene that has more of these names than any other.
    fn most_named(&self, ours: &[&str], theirs: &Names<'_>, organism: Option<u32>) -> Found {
        let admits = |name: &str, gene: usize| {
            let gene = &self.genes[gene];
            let is_accession = name == gene.id() && gene.symbol() != Some(name);
            let taxa = gene.taxon.zip(organism);
            is_accession || taxa.is_none_or(|(taxon, organism)| species(taxon) == organism)
        };
        let mut votes = BTreeMap::<usize, usize>::new();
        for gene in ours.iter().flat_map(|name| theirs.holders(name, admits)) {
            *votes.entry(gene).or_default() += 1;
        }
        let Some(&most) = votes.values().max() else {
            return Found::Nothing;
        };
        votes.retain(|_, votes| *votes == most);
        let best: Vec<usize> = votes.into_keys().collect();
        let label = |gene: usize| self.genes[gene].label();
        if best.iter().all(|&gene| label(gene) == label(best[0])) {
            Found::Gene(best)
        } else {
            Found::Several
        }
    }
}
