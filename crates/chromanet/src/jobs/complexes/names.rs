//! The names under which a biologist knows the nodes.

use std::collections::{BTreeMap, HashMap, HashSet};

use chromanet_function::Background;
use chromanet_graph::{Network, NodeId};
use chromanet_io::plumbing::fold_case;
use chromanet_ppi::IdKind;

/// A node, a further name of it, that name's kind, and whether it is only a synonym.
pub(super) type OtherName<'a> = (NodeId, &'a str, Option<IdKind>, bool);

/// A report holds no more aliases of one node. STRING has hundreds for a human protein.
const MOST_ALIASES: usize = 40;

/// Each node's gene symbol and aliases, from its file, the table of aliases and the annotations.
pub(crate) struct Names<'a> {
    network: &'a Network,
    pub(crate) symbols: BTreeMap<NodeId, &'a str>,
    /// In order of node, and for each the likeliest to be typed first.
    aliases: Vec<(NodeId, &'a str)>,
}

impl<'a> Names<'a> {
    pub(super) fn new(
        network: &'a Network,
        mut others: Vec<OtherName<'a>>,
        background: Option<&Background<'a>>,
    ) -> Self {
        let mut symbols = BTreeMap::new();
        for &(node, name, kind, is_synonym) in &others {
            if kind == Some(IdKind::Gene) && !is_synonym {
                symbols.entry(node).or_insert(name);
            }
        }
        let gene_of = |node| Some((node, background?.gene(node)?));
        for (node, gene) in network.graph().nodes().filter_map(gene_of) {
            symbols.extend(gene.symbol().map(|symbol| (node, symbol)));
            let synonyms = gene.synonyms().iter().map(String::as_str);
            let names = gene.symbol().into_iter().chain([gene.id()]).chain(synonyms);
            others.extend(names.map(|name| (node, name, Some(IdKind::Alias), false)));
        }
        others.sort_by_key(|&(node, _, kind, is_synonym)| match kind {
            Some(IdKind::Gene | IdKind::Locus | IdKind::Entrez | IdKind::Alias) => (node, 0),
            _ if is_synonym => (node, 1),
            Some(IdKind::UniProt) => (node, 2),
            _ => (node, 3),
        });
        let mut seen = HashSet::new();
        let aliases = others.into_iter().map(|(node, name, ..)| (node, name));
        Self {
            network,
            symbols: worth_showing(network, symbols),
            aliases: aliases
                .filter(|&(node, name)| name != network.name(node) && seen.insert((node, name)))
                .collect(),
        }
    }

    /// The node's symbol, or else its name.
    pub(super) fn symbol(&self, node: NodeId) -> &'a str {
        self.symbols
            .get(&node)
            .copied()
            .unwrap_or(self.network.name(node))
    }

    pub(super) fn has_aliases(&self) -> bool {
        !self.aliases.is_empty()
    }

    /// The aliases that are one word, and not too many for a web page.
    pub(crate) fn short_aliases(&self) -> impl Iterator<Item = (NodeId, &'a str)> {
        self.aliases.chunk_by(|a, b| a.0 == b.0).flat_map(|own| {
            let words = own
                .iter()
                .filter(|(_, name)| !name.contains(char::is_whitespace));
            words.take(MOST_ALIASES).copied()
        })
    }

    /// The nodes that each of these words means: those that have it as their name, or else as their
    /// symbol, or else as an alias. Case counts only where it tells nodes apart. A word that means
    /// no node is left out. All words together take one pass over the names.
    pub(super) fn find<'w>(&self, words: &[&'w str]) -> HashMap<&'w str, Vec<NodeId>> {
        let mut holders: HashMap<_, _> = words
            .iter()
            .map(|word| (fold_case(word).into_owned(), Vec::new()))
            .collect();
        let names = self.network.graph().nodes().zip(self.network.names());
        let symbols = self
            .symbols
            .iter()
            .map(|(&node, &symbol)| (1, (node, symbol)));
        let aliases = self.aliases.iter().map(|&alias| (2, alias));
        for (rank, (node, name)) in names.map(|name| (0, name)).chain(symbols).chain(aliases) {
            if let Some(holders) = holders.get_mut(&*fold_case(name)) {
                holders.push((rank, name, node));
            }
        }
        let nodes_of = |&word: &&'w str| {
            let claims = holders[&*fold_case(word)]
                .iter()
                .map(|&(rank, name, node)| ((rank, name != word), node));
            let (best, _) = claims.clone().min()?;
            let mut nodes =
                Vec::from_iter(claims.filter(|claim| claim.0 == best).map(|claim| claim.1));
            nodes.dedup();
            Some((word, nodes))
        };
        words.iter().filter_map(nodes_of).collect()
    }
}

/// The gene of each node that the files name one for: its symbol, or for an isoform or a chain
/// such as `P04637-2` the accession that starts its name.
pub(super) fn genes_of<'a>(network: &Network, others: &[OtherName<'a>]) -> Vec<(NodeId, &'a str)> {
    let gene = |own: &[OtherName<'a>]| {
        let of_kind = |kind| {
            own.iter()
                .filter(move |name| name.2 == Some(kind) && !name.3)
        };
        let entries =
            of_kind(IdKind::UniProt).filter(|name| network.name(name.0).starts_with(name.1));
        let &(node, name, ..) = of_kind(IdKind::Gene).chain(entries).next()?;
        Some((node, name))
    };
    others
        .chunk_by(|a, b| a.0 == b.0)
        .filter_map(gene)
        .collect()
}

/// The symbols that can stand for their nodes. There are none if the network is named by symbols
/// already, and one that would make two nodes look alike is dropped.
fn worth_showing<'a>(
    network: &Network,
    mut symbols: BTreeMap<NodeId, &'a str>,
) -> BTreeMap<NodeId, &'a str> {
    let all = symbols.len();
    symbols.retain(|&node, symbol| !symbol.eq_ignore_ascii_case(network.name(node)));
    if 2 * symbols.len() <= all {
        return BTreeMap::new();
    }
    let mut uses = HashMap::<&str, usize>::new();
    for &symbol in symbols.values() {
        *uses.entry(symbol).or_default() += 1;
    }
    symbols.retain(|_, symbol| uses[symbol] == 1 && network.node(symbol).is_none());
    symbols
}
