//! Testing complexes against one network's annotated nodes.

use std::collections::{BTreeMap, HashMap, HashSet};

use chromanet_graph::hypergeometric::ln_tail;
use chromanet_graph::message::Warning;
use chromanet_graph::{Complex, NodeId};

use crate::organism::commonest;
use crate::statistics::ln_q_values;
use crate::{Aspect, Gene, Ontology, Term};

/// The ontology's terms, and after them those that only the annotations have.
#[derive(Clone, Debug)]
pub(crate) struct TermGraph<'a> {
    pub(crate) ontology: Option<&'a Ontology>,
    pub(crate) outside: Vec<&'a Term>,
}

impl<'a> TermGraph<'a> {
    fn inside(&self) -> &'a [Term] {
        self.ontology.map_or(&[], Ontology::terms)
    }

    pub(crate) fn len(&self) -> usize {
        self.inside().len() + self.outside.len()
    }

    fn term(&self, place: usize) -> &'a Term {
        let inside = self.inside();
        inside
            .get(place)
            .unwrap_or_else(|| self.outside[place - inside.len()])
    }

    pub(crate) fn parents(&self, place: usize) -> &'a [usize] {
        let parents = self
            .ontology
            .and_then(|ontology| ontology.parents.get(place));
        parents.map_or(&[], Vec::as_slice)
    }
}

/// The entry that a node was matched to, if any, and the number of its gene.
pub(crate) type Matched<'a> = Option<(&'a Gene, usize)>;

/// A network's genes with their terms, from [`Enrichment::prepare`](crate::Enrichment::prepare).
///
/// A complex is compared with the annotated genes of its own network, not with the genome. An
/// experiment sees some kinds of protein more than others, and against the genome those kinds would
/// look enriched in every complex. Isoforms share their gene's terms, so they are one draw.
#[derive(Clone, Debug)]
pub struct Background<'a> {
    graph: TermGraph<'a>,
    nodes: Vec<Matched<'a>>,
    /// For each gene, its terms with their ancestors.
    terms: Vec<Vec<usize>>,
    /// For each term, the number of genes that have it.
    holders: Vec<usize>,
    population: usize,
    tests: usize,
    max_q: f64,
    left_out: BTreeMap<&'static str, u64>,
    warnings: Vec<Warning>,
}

impl<'a> Background<'a> {
    pub(crate) fn new(
        graph: TermGraph<'a>,
        nodes: Vec<Matched<'a>>,
        terms: Vec<Vec<usize>>,
        max_q: f64,
        left_out: BTreeMap<&'static str, u64>,
        warnings: Vec<Warning>,
    ) -> Self {
        let mut holders = vec![0; graph.len()];
        for &term in terms.iter().flatten() {
            holders[term] += 1;
        }
        Self {
            population: terms.iter().filter(|own| !own.is_empty()).count(),
            tests: holders.iter().filter(|&&holders| holders > 1).count(),
            graph,
            nodes,
            terms,
            holders,
            max_q,
            left_out,
            warnings,
        }
    }

    /// The number of nodes that have a term.
    pub fn annotated(&self) -> usize {
        let matched = self.nodes.iter().flatten();
        matched
            .filter(|&&(_, gene)| !self.terms[gene].is_empty())
            .count()
    }

    /// The number of distinct genes among those nodes.
    pub fn genes(&self) -> usize {
        self.population
    }

    /// The number of terms that two or more genes have. Each complex is corrected for this many
    /// tests.
    pub fn tests(&self) -> usize {
        self.tests
    }

    /// The gene that a node was matched to.
    pub fn gene(&self, node: NodeId) -> Option<&'a Gene> {
        Some((*self.nodes.get(node.index())?)?.0)
    }

    /// The commonest NCBI taxon of the matched genes.
    pub fn taxon(&self) -> Option<u32> {
        commonest(
            self.nodes
                .iter()
                .flatten()
                .filter_map(|(gene, _)| gene.taxon()),
        )
    }

    /// Each reason for which annotations or nodes were left out, with its count.
    pub fn left_out(&self) -> impl Iterator<Item = (&'static str, u64)> {
        self.left_out
            .iter()
            .map(|(&reason, &count)| (reason, count))
    }

    /// What the user should check.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The terms that two or more of its genes have and that pass the highest q, least p first. On a
    /// tie, cellular components come first, since they name complexes.
    ///
    /// A term is left out if a narrower one holds the same members, as it then says less about them
    /// and has no lower p. Members without a term do not count toward the complex's size.
    pub fn enriched(&self, complex: &Complex) -> Vec<Enriched<'a>> {
        // Each term's members, and the number of their genes.
        let mut members = HashMap::<usize, (Vec<NodeId>, usize)>::new();
        let mut drawn = HashSet::new();
        for &node in complex.members() {
            let Some(&Some((_, gene))) = self.nodes.get(node.index()) else {
                continue;
            };
            let is_new = !self.terms[gene].is_empty() && drawn.insert(gene);
            for &term in &self.terms[gene] {
                let (nodes, genes) = members.entry(term).or_default();
                nodes.push(node);
                *genes += usize::from(is_new);
            }
        }
        members.retain(|&term, _| self.holders[term] > 1);
        let mut implied = HashSet::<usize>::new();
        let mut tested = Vec::new();
        for (&term, &(_, hits)) in &members {
            let parents = self.graph.parents(term).iter();
            implied.extend(parents.filter(|&parent| members[parent].1 == hits));
            let [all, marked, drawn, hits] =
                [self.population, self.holders[term], drawn.len(), hits].map(|n| n as f64);
            tested.push((ln_tail(all, marked, drawn, hits), term));
        }
        let tie_break = |place| {
            let term = self.graph.term(place);
            (term.aspect() != Some(Aspect::Component), term.id(), place)
        };
        tested.sort_unstable_by(|a, b| {
            (a.0.total_cmp(&b.0)).then_with(|| tie_break(a.1).cmp(&tie_break(b.1)))
        });
        let ln_q = ln_q_values(tested.iter().map(|&(ln_p, _)| ln_p), self.tests);
        let passed = tested
            .into_iter()
            .zip(ln_q)
            .take_while(|(_, ln_q)| ln_q.exp() <= self.max_q);
        passed
            .filter(|((_, term), _)| members[term].1 > 1 && !implied.contains(term))
            .map(|((ln_p, term), ln_q)| Enriched {
                term: self.graph.term(term),
                p: ln_p.exp().max(f64::MIN_POSITIVE),
                q: ln_q.exp().max(f64::MIN_POSITIVE),
                members: members[&term].0.clone(),
                holders: self.holders[term],
            })
            .collect()
    }
}

/// A term that a complex's members have more often than chance would give.
#[derive(Clone, Debug, PartialEq)]
pub struct Enriched<'a> {
    term: &'a Term,
    p: f64,
    q: f64,
    members: Vec<NodeId>,
    holders: usize,
}

impl<'a> Enriched<'a> {
    /// The term.
    pub fn term(&self) -> &'a Term {
        self.term
    }

    /// The chance that as many annotated genes, drawn at random, have the term at least as often.
    /// It is never 0: one below `f64::MIN_POSITIVE` is given as that.
    pub fn p(&self) -> f64 {
        self.p
    }

    /// The p-value after Benjamini and Hochberg's correction for [`Background::tests`] tests.
    pub fn q(&self) -> f64 {
        self.q
    }

    /// The members that have the term.
    pub fn members(&self) -> &[NodeId] {
        &self.members
    }

    /// The number of genes in the whole network that have the term.
    pub fn holders(&self) -> usize {
        self.holders
    }
}
