//! The connected parts that are left once the easy nodes are set aside, with their bounds.

use std::cmp::Reverse;

use chromanet_graph::{Graph, NodeId, Result, memory};

use super::super::NONE;
use super::super::backtrack::{Instance, OPEN, State};
use super::super::constraints::ColorLists;
use super::super::effort::Effort;
use super::super::moves::MoveTable;
use super::local::LocalSearch;

/// The nodes that find a color whatever the others do, if they are colored last and in reverse.
pub(super) fn peel(
    graph: &Graph,
    lists: &ColorLists,
    palette: usize,
    is_fixed: &[bool],
) -> Vec<NodeId> {
    let choices = |node: NodeId| match is_fixed[node.index()] {
        true => 0,
        false => lists.get(node).map_or(palette, <[_]>::len),
    };
    let mut degrees: Vec<usize> = graph.degrees().collect();
    let mut easy: Vec<NodeId> = graph
        .nodes()
        .filter(|&node| degrees[node.index()] < choices(node))
        .collect();
    let mut done = 0;
    while let Some(&node) = easy.get(done) {
        done += 1;
        for &other in graph.neighbors(node) {
            degrees[other.index()] -= 1;
            if degrees[other.index()] + 1 == choices(other) {
                easy.push(other);
            }
        }
    }
    easy
}

/// Gives each of these nodes that is uncolored the lowest color that it can take, if there is one.
pub(super) fn color_in_turn(
    graph: &Graph,
    lists: &ColorLists,
    palette: usize,
    nodes: impl Iterator<Item = NodeId>,
    colors: &mut [u32],
) {
    let mut barred_for = vec![NONE; palette + 1];
    for node in nodes {
        if colors[node.index()] == NONE {
            for other in graph.neighbors(node) {
                barred_for[palette.min(colors[other.index()] as usize)] = node.get();
            }
            let is_free = |&color: &u32| {
                barred_for[color as usize] != node.get() && lists.allows(node, color)
            };
            colors[node.index()] = (0..palette as u32).find(is_free).unwrap_or(NONE);
        }
    }
}

pub(super) struct Part {
    /// Its nodes in the whole graph.
    nodes: Vec<NodeId>,
    graph: Graph,
    /// The lists, less the colors of fixed neighbors.
    lists: ColorLists,
    weights: Vec<u64>,
    palette: usize,
    alike_from: usize,
    /// Disjoint cliques that cover the nodes, each from its lightest node up.
    cliques: Vec<Vec<NodeId>>,
    /// The least weight left out so far, and the colors that do it.
    best: (u64, Vec<u32>),
    least_loss: u64,
}

impl Part {
    /// The parts of what is neither `easy` nor has a color in `fixed`, each with a first coloring.
    pub(super) fn all(
        graph: &Graph,
        lists: &ColorLists,
        fixed: &[u32],
        easy: &[NodeId],
        weights: &[u64],
        palette: usize,
        alike_from: usize,
    ) -> Result<Vec<Self>> {
        let mut is_taken: Vec<bool> = fixed.iter().map(|&color| color != NONE).collect();
        easy.iter().for_each(|node| is_taken[node.index()] = true);
        let own_list = |&node: &NodeId| {
            let barred = super::super::distinct(
                graph
                    .neighbors(node)
                    .iter()
                    .map(|other| fixed[other.index()])
                    .filter(|&color| color != NONE),
            );
            let is_free =
                |color: &u32| lists.allows(node, *color) && barred.binary_search(color).is_err();
            (lists.get(node).is_some() || !barred.is_empty())
                .then(|| (0..palette as u32).filter(is_free).collect())
        };
        let mut parts = Vec::new();
        for start in graph.nodes() {
            if std::mem::replace(&mut is_taken[start.index()], true) {
                continue;
            }
            let (mut nodes, mut done) = (vec![start], 0);
            while let Some(&node) = nodes.get(done) {
                done += 1;
                let others = graph.neighbors(node).iter();
                nodes.extend(
                    others.filter(|other| !std::mem::replace(&mut is_taken[other.index()], true)),
                );
            }
            nodes.sort_unstable();
            memory::check(MoveTable::BYTES_PER_MOVE * nodes.len() as u64 * palette as u64)?;
            let mut part = Self {
                graph: graph.subgraph(&nodes)?,
                lists: nodes.iter().map(own_list).collect(),
                weights: nodes.iter().map(|node| weights[node.index()]).collect(),
                palette,
                alike_from,
                cliques: Vec::new(),
                best: (0, vec![NONE; nodes.len()]),
                least_loss: 0,
                nodes,
            };
            part.start();
            parts.push(part);
        }
        Ok(parts)
    }

    /// Takes a first coloring and a first bound, both greedy.
    fn start(&mut self) {
        let mut order: Vec<NodeId> = self.graph.nodes().collect();
        order.sort_by_key(|&node| {
            Reverse(
                self.weights[node.index()] as u128 * 1024 / (self.graph.degree(node) as u128 + 1),
            )
        });
        color_in_turn(
            &self.graph,
            &self.lists,
            self.palette,
            order.into_iter(),
            &mut self.best.1,
        );
        self.best.0 = self.loss_of(&self.best.1);
        self.cliques = cover_by_cliques(&self.graph, &self.weights);
        let is_lost = |node: NodeId| self.lists.get(node).is_some_and(<[_]>::is_empty);
        self.least_loss = self.bound(is_lost, |_| true);
    }

    fn loss_of(&self, colors: &[u32]) -> u64 {
        let lost = colors
            .iter()
            .zip(&self.weights)
            .filter(|(color, _)| **color == NONE);
        lost.map(|(_, weight)| weight).sum()
    }

    /// The weight of the lost nodes, and in each clique of the lightest open nodes that the
    /// palette has no room for.
    fn bound(&self, is_lost: impl Fn(NodeId) -> bool, is_open: impl Fn(NodeId) -> bool) -> u64 {
        let weight = |node: &NodeId| self.weights[node.index()];
        let loss = |clique: &Vec<NodeId>| {
            let lost = clique.iter().filter(|&&node| is_lost(node));
            let excess = clique
                .len()
                .saturating_sub(self.palette + lost.clone().count());
            let lightest = clique
                .iter()
                .filter(|&&node| !is_lost(node) && is_open(node))
                .take(excess);
            lost.chain(lightest).map(weight).sum::<u64>()
        };
        self.cliques.iter().map(loss).sum()
    }

    pub(super) fn instance(&self) -> Instance<'_> {
        Instance {
            graph: &self.graph,
            lists: &self.lists,
            palette: self.palette,
            alike_from: self.alike_from,
        }
    }

    /// Spends about this many steps.
    pub(super) fn improve(&mut self, steps: u64, effort: &mut Effort) {
        let instance = self.instance();
        let mut best = effort.metered(steps, |meter, stream| {
            LocalSearch::new(&instance, &self.weights, &self.best.1).run(
                self.least_loss,
                meter,
                stream,
            )
        });
        let least_cost = |state: &State| {
            let is_open = |node: NodeId| state.colors[node.index()] == OPEN;
            let is_lost = |node: NodeId| {
                state.colors[node.index()] == NONE
                    || (is_open(node) && state.options[node.index()] == 0)
            };
            self.bound(is_lost, is_open).max(self.least_loss)
        };
        if effort.metered(steps / 4, |meter, _| {
            instance.backtrack(true, least_cost, &mut best, meter)
        }) {
            self.least_loss = best.0;
        }
        // A search that was stopped may have left room for a node.
        color_in_turn(
            &self.graph,
            &self.lists,
            self.palette,
            self.graph.nodes(),
            &mut best.1,
        );
        self.best = (self.loss_of(&best.1), best.1);
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn left_out(&self) -> usize {
        self.best.1.iter().filter(|&&color| color == NONE).count()
    }

    pub(super) fn loss(&self) -> u64 {
        self.best.0
    }

    pub(super) fn least_loss(&self) -> u64 {
        self.least_loss
    }

    pub(super) fn is_solved(&self) -> bool {
        self.best.0 == self.least_loss
    }

    /// Whether a coloring of all its nodes is neither found nor ruled out.
    pub(super) fn may_lose_nothing(&self) -> bool {
        self.least_loss == 0 && !self.is_solved()
    }

    pub(super) fn complete(&mut self, colors: Vec<u32>) {
        self.best = (0, colors);
    }

    pub(super) fn must_lose_one(&mut self) {
        self.least_loss = self.weights.iter().copied().min().unwrap_or(0);
    }

    pub(super) fn copy_to(&self, colors: &mut [u32]) {
        self.nodes
            .iter()
            .zip(&self.best.1)
            .for_each(|(node, &color)| colors[node.index()] = color);
    }
}

/// Grows a clique from each node that none has yet, the highest degrees first.
fn cover_by_cliques(graph: &Graph, weights: &[u64]) -> Vec<Vec<NodeId>> {
    let mut is_covered = vec![false; graph.node_count()];
    let mut cliques = vec![chromanet_graph::clique::quick(graph)];
    cliques[0]
        .iter()
        .for_each(|node| is_covered[node.index()] = true);
    for seed in graph.nodes_by_degree() {
        if is_covered[seed.index()] {
            continue;
        }
        let mut open: Vec<NodeId> = graph
            .neighbors(seed)
            .iter()
            .copied()
            .filter(|other| !is_covered[other.index()])
            .collect();
        open.sort_by_key(|&other| graph.degree(other));
        let mut clique = vec![seed];
        while let Some(next) = open.pop() {
            clique.push(next);
            open.retain(|&other| graph.has_edge(next, other));
        }
        clique
            .iter()
            .for_each(|node| is_covered[node.index()] = true);
        cliques.push(clique);
    }
    cliques
        .iter_mut()
        .for_each(|clique| clique.sort_by_key(|node| weights[node.index()]));
    cliques
}
