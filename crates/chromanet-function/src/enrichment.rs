//! The options of an enrichment, and the work that is done once for a network.

use std::collections::{BTreeMap, HashMap};

use chromanet_graph::message::{Message, Setting, Warning, WarningKind};
use chromanet_graph::words::{count, grouped};
use chromanet_graph::{Control, Error, Network, NodeId, Result, memory};
use chromanet_io::plumbing::quote;

use crate::background::{Matched, TermGraph};
use crate::matching::{Found, Identity, match_nodes};
use crate::organism::species;
use crate::{Annotations, Background, Ontology, Term};

// Why something is left out.
const ROOT: &str = "annotation to a root term, which says nothing";
const OBSOLETE: &str = "annotation to an obsolete term";
const FOREIGN: &str = "node whose name fits only another organism's gene";

/// Finds the terms that a complex's members share more often than the network's nodes do.
///
/// [`Self::prepare`] matches each node to a gene. It tries the node's name and then its
/// identifiers, first among the genes' accessions and symbols and then among their synonyms. The
/// node's own synonyms come last, and meet only accessions and symbols. A node that fits several
/// genes equally gets none, and one is matched to a gene of another organism only by its accession.
/// Nodes of one gene, such as isoforms, count once. Time and memory follow the pairs of a node and a term, parents included.
///
/// The crate's front page has an example.
#[derive(Clone, Debug)]
pub struct Enrichment<'a> {
    annotations: &'a Annotations,
    ontology: Option<&'a Ontology>,
    identifiers: HashMap<NodeId, Vec<&'a str>>,
    synonyms: HashMap<NodeId, Vec<&'a str>>,
    genes: HashMap<NodeId, &'a str>,
    taxa: HashMap<NodeId, u32>,
    max_q: f64,
    control: Control,
}

impl<'a> Enrichment<'a> {
    /// An enrichment by these annotations, with no ontology.
    pub fn new(annotations: &'a Annotations) -> Self {
        Self {
            annotations,
            ontology: None,
            identifiers: HashMap::new(),
            synonyms: HashMap::new(),
            genes: HashMap::new(),
            taxa: HashMap::new(),
            max_q: 0.05,
            control: Control::new(),
        }
    }

    /// Takes the terms' names from this ontology, and gives each gene the parents of its terms.
    #[must_use]
    pub fn with_ontology(mut self, ontology: &'a Ontology) -> Self {
        self.ontology = Some(ontology);
        self
    }

    /// Adds further identifiers of nodes, such as accessions from a table of aliases.
    #[must_use]
    pub fn with_identifiers(mut self, names: impl IntoIterator<Item = (NodeId, &'a str)>) -> Self {
        add_names(&mut self.identifiers, names);
        self
    }

    /// Adds names of nodes that are less sure than identifiers, such as former symbols.
    #[must_use]
    pub fn with_synonyms(mut self, names: impl IntoIterator<Item = (NodeId, &'a str)>) -> Self {
        add_names(&mut self.synonyms, names);
        self
    }

    /// Names the gene of which each of these nodes is a form. It tells isoforms that are one gene
    /// where the annotations have no symbols to tell it.
    #[must_use]
    pub fn with_genes(mut self, genes: impl IntoIterator<Item = (NodeId, &'a str)>) -> Self {
        self.genes.extend(genes);
        self
    }

    /// Gives nodes their NCBI taxa. The others are taken to be of the commonest.
    #[must_use]
    pub fn with_taxa(mut self, taxa: impl IntoIterator<Item = (NodeId, u32)>) -> Self {
        self.taxa.extend(taxa);
        self
    }

    /// The highest q-value of a term that is reported; 0.05 by default.
    #[must_use]
    pub fn with_max_q(mut self, q: f64) -> Self {
        self.max_q = q;
        self
    }

    /// Lets the caller cancel [`Self::prepare`].
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// Annotates a network's nodes. Read [`Background::warnings`], which tell if few names met.
    ///
    /// # Errors
    /// If the highest q is not from 0 to 1, the annotations are another organism's, the terms of
    /// all nodes do not fit in memory, or the work was cancelled.
    pub fn prepare(&self, network: &Network) -> Result<Background<'a>> {
        Error::check_probability("the highest q", self.max_q)?;
        let (graph, places) = self.term_graph();
        let genes = self.annotations.genes();
        let found = match_nodes(&self.identities(network), genes, &self.control)?;
        let (nodes, entries) = self.group_by_gene(network, &found);
        let own_terms = |entries: &Vec<usize>| {
            let terms = entries.iter().flat_map(|&gene| &genes[gene].terms);
            Vec::from_iter(terms.filter_map(|&term| places[term].ok()))
        };
        let terms = self.with_ancestors(entries.iter().map(own_terms), &graph)?;

        let names_of = |outcome: Found| {
            let names = network.names().zip(&found);
            Vec::from_iter(names.filter(|pair| *pair.1 == outcome).map(|pair| pair.0))
        };
        let mut left_out = BTreeMap::new();
        let annotations = genes.iter().flat_map(|gene| &gene.terms);
        let unused = annotations.filter_map(|&term| places[term].err());
        let foreign = names_of(Found::Foreign).into_iter().map(|_| FOREIGN);
        for reason in unused.chain(foreign) {
            *left_out.entry(reason).or_default() += 1;
        }
        let warnings = [
            self.about_unmatched(network, &nodes),
            about_ambiguous(&names_of(Found::Several)),
            self.about_terms(graph.outside.len()),
        ];
        let warnings = warnings.into_iter().flatten().collect();
        Ok(Background::new(
            graph, nodes, terms, self.max_q, left_out, warnings,
        ))
    }

    fn identities<'n>(&'n self, network: &'n Network) -> Vec<Identity<'n>> {
        let identity = |node| Identity {
            name: network.name(node),
            identifiers: self.identifiers.get(&node).map_or(&[], Vec::as_slice),
            synonyms: self.synonyms.get(&node).map_or(&[], Vec::as_slice),
            taxon: self.taxa.get(&node).copied(),
        };
        network.graph().nodes().map(identity).collect()
    }

    /// Numbers the distinct genes of the matched nodes. It gives each node's entry and number, and
    /// for each number the entries of all its nodes.
    fn group_by_gene(
        &self,
        network: &Network,
        found: &[Found],
    ) -> (Vec<Matched<'a>>, Vec<Vec<usize>>) {
        let (mut numbers, mut entries) = (HashMap::new(), Vec::<Vec<usize>>::new());
        let number = |(node, found): (NodeId, &Found)| {
            let Found::Gene(own) = found else { return None };
            let gene = &self.annotations.genes()[own[0]];
            let given = self.genes.get(&node).filter(|_| gene.symbol().is_none());
            let keys = [gene.label(), given.copied().unwrap_or(gene.label())]
                .map(|name| (name, gene.taxon().map(species)));
            let known = keys.iter().find_map(|key| numbers.get(key).copied());
            let number = known.unwrap_or_else(|| {
                entries.push(Vec::new());
                entries.len() - 1
            });
            numbers.extend(keys.map(|key| (key, number)));
            entries[number].extend(own);
            Some((gene, number))
        };
        let nodes = network.graph().nodes().zip(found).map(number).collect();
        (nodes, entries)
    }

    /// Each gene's terms together with their ancestors, each once.
    fn with_ancestors(
        &self,
        genes: impl Iterator<Item = Vec<usize>>,
        graph: &TermGraph<'_>,
    ) -> Result<Vec<Vec<usize>>> {
        let (mut all, mut seen_by, mut pairs) = (Vec::new(), vec![None; graph.len()], 0u64);
        for (gene, mut waiting) in genes.enumerate() {
            self.control.check()?;
            let mut terms = Vec::new();
            while let Some(term) = waiting.pop() {
                if seen_by[term].replace(gene) != Some(gene) {
                    terms.push(term);
                    waiting.extend(graph.parents(term));
                }
            }
            // Each time that the pairs have doubled, ask whether they can double again.
            let before = pairs;
            pairs += terms.len() as u64;
            if pairs.leading_zeros() < before.leading_zeros() {
                memory::check(2 * pairs * size_of::<usize>() as u64)?;
            }
            all.push(terms);
        }
        Ok(all)
    }

    /// All terms, and for each that the annotations use its place among them, or why it has none.
    fn term_graph(&self) -> (TermGraph<'a>, Vec<std::result::Result<usize, &'static str>>) {
        let (ontology, outside) = (self.ontology, Vec::new());
        let mut graph = TermGraph { ontology, outside };
        let place = |term: &'a Term| match ontology.and_then(|all| all.places.get(term.id())) {
            _ if term.is_root() => Err(ROOT),
            Some(place) => place.ok_or(OBSOLETE),
            None if term.is_called_obsolete() => Err(OBSOLETE),
            None => {
                graph.outside.push(term);
                Ok(graph.len() - 1)
            }
        };
        let places = self.annotations.terms().iter().map(place).collect();
        (graph, places)
    }

    fn about_unmatched(&self, network: &Network, nodes: &[Matched<'_>]) -> Option<Warning> {
        let (genes, matched) = (self.annotations.genes(), nodes.iter().flatten().count());
        if 2 * matched >= nodes.len().min(genes.len()) {
            return None;
        }
        let (name, _) = network
            .names()
            .zip(nodes)
            .find(|(_, node)| node.is_none())?;
        let found = match matched {
            0 => "none".to_owned(),
            some => format!("only {}", grouped(some)),
        };
        let text = format!(
            "the annotations cover {found} of the network's {}. They have names such as {}, and the \
             network such as {}: check the organism, or join the two kinds of name with ",
            count(nodes.len(), "node"),
            quote(genes[0].label()),
            quote(name),
        );
        Some(Warning::new(
            WarningKind::Mapping,
            Message::from(text) + Setting::new("aliases"),
        ))
    }

    fn about_terms(&self, outside: usize) -> Option<Warning> {
        let terms = self.annotations.terms();
        let message = if self.ontology.is_none() {
            let is_go = |term: &Term| term.aspect().is_some() || term.id().starts_with("GO:");
            (terms.iter()).find(|term| is_go(term) && term.name.is_none())?;
            let text = "the terms have no names, and a gene does not get the parents of its terms; \
                        give an OBO file with ";
            Message::from(text) + Setting::new("ontology")
        } else if 20 * outside > terms.len() {
            // A few are to be expected whenever the two files are of different dates.
            Message::from(format!(
                "the ontology lacks {} of the annotations' {}, which are tested with no parents; use \
                 the whole ontology, of about the same date",
                grouped(outside),
                count(terms.len(), "term"),
            ))
        } else {
            return None;
        };
        Some(Warning::new(WarningKind::Mapping, message))
    }
}

fn add_names<'a>(
    all: &mut HashMap<NodeId, Vec<&'a str>>,
    more: impl IntoIterator<Item = (NodeId, &'a str)>,
) {
    for (node, name) in more {
        all.entry(node).or_default().push(name);
    }
    for names in all.values_mut() {
        names.sort_unstable();
        names.dedup();
    }
}

fn about_ambiguous(names: &[&str]) -> Option<Warning> {
    let text = format!(
        "a node whose name fits several annotated genes gets no terms ({} here, such as {})",
        grouped(names.len()),
        quote(names.first()?),
    );
    Some(Warning::new(WarningKind::Mapping, text))
}
