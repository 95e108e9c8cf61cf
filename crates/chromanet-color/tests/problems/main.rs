//! Each problem against brute force on small graphs, and against known answers on larger ones.

mod balance;
mod constraints;
mod derivatives;
mod edges;
mod groups;
mod partial;
mod real_data;

use std::collections::BTreeSet;

use chromanet_color::problems::{Constraints, Solver};
use chromanet_color::search::Budget;
use chromanet_color::{Graph, NodeId};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

fn solver() -> Solver {
    Solver::new().with_budget(Budget::steps(5_000_000))
}

fn complete(nodes: u32) -> Graph {
    Graph::from_edges(
        nodes as usize,
        (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b))),
    )
    .unwrap()
}

fn count(colors: &[u32]) -> usize {
    colors.iter().collect::<BTreeSet<_>>().len()
}

/// Calls `visit` with every proper coloring in which each node has one of its choices.
fn each_coloring(
    graph: &Graph,
    choices: &[Vec<Option<u32>>],
    visit: &mut dyn FnMut(&[Option<u32>]),
) {
    fn extend(
        graph: &Graph,
        choices: &[Vec<Option<u32>>],
        colors: &mut Vec<Option<u32>>,
        visit: &mut dyn FnMut(&[Option<u32>]),
    ) {
        let Some(own) = choices.get(colors.len()) else {
            return visit(colors);
        };
        let neighbors = graph.neighbors(NodeId::from_index(colors.len()));
        for &color in own {
            if color.is_none()
                || neighbors
                    .iter()
                    .all(|other| colors.get(other.index()) != Some(&color))
            {
                colors.push(color);
                extend(graph, choices, colors, visit);
                colors.pop();
            }
        }
    }
    extend(graph, choices, &mut Vec::new(), visit);
}

/// The fewest colors for `count` things, of which those that `differ` must.
fn fewest_colors(count: usize, differ: &dyn Fn(usize, usize) -> bool) -> usize {
    fn fits(
        count: usize,
        most: usize,
        differ: &dyn Fn(usize, usize) -> bool,
        colors: &mut Vec<usize>,
    ) -> bool {
        let (next, used) = (
            colors.len(),
            colors.iter().max().map_or(0, |highest| highest + 1),
        );
        next == count
            || (0..most.min(used + 1)).any(|color| {
                colors.truncate(next);
                let is_free = (0..next).all(|other| colors[other] != color || !differ(other, next));
                colors.push(color);
                is_free && fits(count, most, differ, colors)
            })
    }
    (0..)
        .find(|&most| fits(count, most, differ, &mut Vec::new()))
        .unwrap()
}

/// What one node may have.
#[derive(Clone, Debug)]
enum Rule {
    Any,
    Fixed(u32),
    Allowed(BTreeSet<u32>),
}

impl Rule {
    fn allows(&self, color: u32) -> bool {
        match self {
            Self::Any => true,
            Self::Fixed(fixed) => *fixed == color,
            Self::Allowed(list) => list.contains(&color),
        }
    }
}

/// Rules for up to 9 nodes, over the colors below `colors`.
fn rules(colors: u32) -> impl Strategy<Value = Vec<Rule>> {
    (0..4u32).prop_flat_map(move |freedom| {
        let rule = prop_oneof![
            1 + freedom * freedom * 2 => Just(Rule::Any),
            1 => (0..colors).prop_map(Rule::Fixed),
            4 => btree_set(0..colors, 1..=colors.min(3) as usize).prop_map(Rule::Allowed),
        ];
        vec(rule, 9)
    })
}

fn constraints_of(graph: &Graph, rules: &[Rule]) -> Constraints {
    graph
        .nodes()
        .zip(rules)
        .fold(Constraints::new(), |all, (node, rule)| match rule {
            Rule::Any => all,
            Rule::Fixed(color) => all.with_fixed([(node, *color)]),
            Rule::Allowed(list) => all.with_allowed([(node, list.iter().copied())]),
        })
}

/// Each node's choices among these colors.
fn choices(
    graph: &Graph,
    rules: &[Rule],
    colors: impl Iterator<Item = u32> + Clone,
) -> Vec<Vec<Option<u32>>> {
    let own = |rule: &Rule| {
        colors
            .clone()
            .filter(|&color| rule.allows(color))
            .map(Some)
            .collect()
    };
    rules[..graph.node_count()].iter().map(own).collect()
}

fn is_clique(nodes: &[NodeId], differ: impl Fn(NodeId, NodeId) -> bool) -> bool {
    nodes
        .iter()
        .all(|&a| nodes.iter().all(|&b| a == b || differ(a, b)))
}
