//! A coloring with its bounds.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use chromanet_color::problems::{PartialSolution, Reason};
use chromanet_color::search::Proof;
use chromanet_graph::{Coloring, Network, NodeId};
use chromanet_io::Output;
use serde::Serialize;

use super::found::Found;
use super::{Algorithm, Instance, Item, Listing, Matrix, Problem, Sides};
use crate::jobs::{Context, Result};

/// The number of items of each color, from the lowest color up.
pub(super) fn class_sizes(colors: &[Option<u32>]) -> Vec<usize> {
    // A table is far quicker than a tree, and holds nearly every color.
    let (mut low, mut high) = (vec![0; colors.len().min(1 << 12)], BTreeMap::new());
    for &color in colors.iter().flatten() {
        match low.get_mut(color as usize) {
            Some(size) => *size += 1,
            None => *high.entry(color).or_insert(0) += 1,
        }
    }
    let sizes = low.into_iter().chain(high.into_values());
    sizes.filter(|&size| size > 0).collect()
}

/// What [`Color`](super::Color) found.
#[derive(Clone, Debug, Serialize)]
pub struct Colored {
    problem: Problem,
    nodes: usize,
    edges: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<Matrix>,
    algorithm: Algorithm,
    colors: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sides: Option<Sides>,
    lower_bound: usize,
    optimal: bool,
    proof: Option<&'static str>,
    clique: Vec<Item>,
    class_sizes: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    changed: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    balance: Option<Balance>,
    #[serde(skip_serializing_if = "Option::is_none")]
    partial: Option<Partial>,
    #[serde(skip_serializing_if = "Option::is_none")]
    uncolored: Option<Vec<Item>>,
    failure: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    obstacle: Vec<Item>,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<Certified>,
    seconds: f64,
    #[serde(rename = "input", skip_serializing_if = "Option::is_none")]
    listing: Option<Listing>,
    #[serde(skip)]
    item_colors: Option<Vec<Option<u32>>>,
    /// The colors that there are, and the names that go with them.
    #[serde(skip)]
    table: (Vec<u32>, Option<Network>),
    #[serde(skip)]
    coloring: OnceLock<Option<Coloring>>,
    #[serde(skip)]
    instance: Instance,
}

/// How much a partial coloring holds. Without weights, each item weighs 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Partial {
    colored: usize,
    weight: f64,
    total_weight: f64,
    weight_bound: f64,
    optimal: bool,
}

impl Partial {
    pub(super) fn new(solution: &PartialSolution, weights: Option<&[f64]>) -> Self {
        let colors = solution.coloring().colors();
        Self {
            colored: colors.iter().flatten().count(),
            weight: solution.weight(),
            total_weight: weights.map_or(colors.len() as f64, |weights| weights.iter().sum()),
            weight_bound: solution.upper_bound(),
            optimal: solution.is_optimal(),
        }
    }

    getters! {
        /// The number of items that have a color.
        colored: usize,
        /// Their weight.
        weight: f64,
        /// The weight of all items.
        total_weight: f64,
        /// No partial coloring weighs more than this.
        weight_bound: f64,
        /// Whether it is proven that none weighs more than this one.
        optimal: bool,
    }
}

/// How even the classes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Balance {
    smallest: usize,
    largest: usize,
    optimal: bool,
}

impl Balance {
    /// Optimal if the sizes are within one of each other.
    pub(in crate::jobs) fn of(sizes: &[usize]) -> Self {
        let [smallest, largest] =
            [sizes.iter().min(), sizes.iter().max()].map(|size| size.copied().unwrap_or(0));
        Self {
            smallest,
            largest,
            optimal: largest - smallest <= 1,
        }
    }

    pub(super) fn with_proof(self, optimal: bool) -> Self {
        Self { optimal, ..self }
    }

    getters! {
        /// The size of the smallest class.
        smallest: usize,
        /// The size of the largest class.
        largest: usize,
        /// Whether it is proven that no coloring of these items with these colors is more even.
        optimal: bool,
    }
}

impl Colored {
    pub(super) fn new(
        instance: &Instance,
        found: Found,
        seconds: f64,
        context: &Context,
    ) -> Result<Self> {
        let failure = found
            .colors
            .as_ref()
            .err()
            .map(|reason| reason.worded(context.wording()));
        let item_colors = found.colors.ok();
        let given: Vec<u32> = item_colors.iter().flatten().flatten().copied().collect();
        let classes = item_colors
            .as_deref()
            .map(|colors| instance.classes(colors));
        let (class_sizes, sides) = classes.unzip();
        let colors = class_sizes.as_ref().map(Vec::len);
        let is_whole = given.len() == instance.count() || instance.problem() == Problem::Bicoloring;
        let optimal = colors == Some(found.lower_bound) && is_whole;
        let changed = instance.requests.start.as_ref().zip(item_colors.as_ref());
        let changed = changed.map(|(start, colors)| {
            let pairs = start.iter().zip(colors);
            pairs
                .filter(|(old, new)| old.is_some() && old != new)
                .count()
        });
        let (edges, groups) = match instance.input() {
            Some(_) if instance.problem() == Problem::Edges => {
                (Some(instance.count() as u64), None)
            }
            Some(input) => (Some(input.graph().edge_count() as u64), None),
            None => match (instance.to_groups()?, instance.stored_matrix()) {
                (Some(groups), _) => (groups.quick_pair_count(), Some(groups.group_count())),
                (None, matrix) => {
                    let is_symmetric = instance.problem() != Problem::Bicoloring;
                    let is_edge = |(i, j): &(usize, usize)| !is_symmetric || i < j;
                    let edges = matrix.map(|matrix| matrix.entries().filter(is_edge).count());
                    (edges.map(|edges| edges as u64), None)
                }
            },
        };
        Ok(Self {
            problem: instance.problem(),
            nodes: instance.network().graph().node_count(),
            edges,
            groups,
            matrix: instance.stored_matrix().map(Matrix::of),
            algorithm: found.algorithm,
            colors,
            sides: sides.flatten(),
            lower_bound: found.lower_bound,
            optimal,
            proof: optimal.then(|| Reason::name(found.reason)),
            clique: instance.named(found.clique),
            class_sizes: class_sizes.unwrap_or_default(),
            changed,
            balance: None,
            certificate: None,
            partial: None,
            uncolored: None,
            failure,
            obstacle: instance.named(found.obstacle),
            seconds,
            listing: instance.listing().cloned(),
            item_colors,
            table: (given, None),
            coloring: OnceLock::new(),
            instance: instance.clone(),
        })
    }

    pub(super) fn with_parts(
        mut self,
        partial: Option<Partial>,
        balance: Option<Balance>,
        certificate: Option<Certified>,
    ) -> Result<Self> {
        if let (Some(colors), Some(_)) = (&self.item_colors, partial) {
            let items = (0..colors.len()).map(NodeId::from_index);
            let (colored, left): (Vec<_>, Vec<_>) =
                items.partition(|item| colors[item.index()].is_some());
            if self.problem != Problem::Edges {
                self.table.1 = Some(self.instance.network().subnetwork(&colored)?);
            }
            self.uncolored = Some(self.instance.named(left));
        }
        Ok(Self {
            partial,
            balance,
            certificate,
            ..self
        })
    }

    /// Whether the lower bound was [skipped](super::Color::with_skip_bound).
    pub fn lacks_bound(&self) -> bool {
        self.problem == Problem::Nodes && self.lower_bound == 0 && self.instance.count() > 0
    }

    /// The same with the lower bound, if that was skipped.
    ///
    /// # Errors
    /// If the instance is too large.
    pub fn with_bound(mut self) -> Result<Self> {
        if self.lacks_bound() {
            self.clique = self.instance.named(self.instance.quick_clique()?);
            self.lower_bound = self.clique.len();
            self.optimal = self.colors == Some(self.lower_bound);
            self.proof = self.optimal.then(|| Proof::Clique.name());
        }
        Ok(self)
    }

    getters! {
        /// What was colored.
        &instance: Instance,
        /// The number of the network's nodes, or of columns or items.
        nodes: usize,
        /// The number of the network's edges, or of the pairs of columns or items that must differ.
        /// `None` if those pairs are too many to count. Where edges are colored, repeats count.
        edges: Option<u64>,
        /// The number of groups, which for the columns of a matrix are its rows.
        groups: Option<usize>,
        /// The size of the matrix, if one was given.
        matrix: Option<Matrix>,
        /// For a bicoloring, how its colors are shared out.
        sides: Option<Sides>,
        /// The algorithm that ran.
        algorithm: Algorithm,
        /// The number of colors; `None` if there is no coloring.
        colors: Option<usize>,
        /// No coloring of all items, within their fixed and allowed colors, has fewer colors.
        lower_bound: usize,
        /// The name of the proof that no coloring has fewer colors than this one, if there is one.
        proof: Option<&'static str>,
        /// The largest set found of items that must all differ.
        &clique: [Item],
        /// The number of items of each color.
        &class_sizes: [usize],
        /// How many items have another color than the start gave them, if there is a start.
        changed: Option<usize>,
        /// How even the classes are, if they were balanced.
        balance: Option<Balance>,
        /// How much is colored, for a partial coloring.
        partial: Option<Partial>,
        /// Items that by themselves make the request impossible, where they are known.
        &obstacle: [Item],
        /// How long the coloring took. It alone differs from run to run.
        seconds: f64,
    }

    /// What the certificate proves, if one was asked for.
    pub fn certificate(&self) -> Option<&Certified> {
        self.certificate.as_ref()
    }

    /// The items that a partial coloring leaves out.
    pub fn uncolored(&self) -> &[Item] {
        self.uncolored.as_deref().unwrap_or_default()
    }

    /// Each item's color in the order of [`Instance::items`], unless the request was not met. Only
    /// a partial coloring or a bicoloring has a `None` in it.
    pub fn item_colors(&self) -> Option<&[Option<u32>]> {
        self.item_colors.as_deref()
    }

    /// The colors as a checked coloring of the network, if all of its nodes have one.
    pub fn coloring(&self) -> Option<&Coloring> {
        let check = || {
            let input = self
                .instance
                .input()
                .filter(|_| self.problem != Problem::Edges)?;
            Coloring::new(
                input.graph(),
                self.item_colors()?.iter().flatten().copied().collect(),
            )
            .ok()
        };
        self.coloring.get_or_init(check).as_ref()
    }

    /// Why there is no coloring, in the context's wording.
    pub fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }

    /// The coloring under the items' names, ready to be saved. An uncolored item has no row.
    pub fn output(&self) -> Option<Output<'_>> {
        let (colors, network) = (self.item_colors()?, self.instance.network());
        Some(match self.problem {
            Problem::Edges => {
                Output::edge_coloring(network, self.instance.counts.as_deref(), colors)
            }
            Problem::Bicoloring => Output::bicoloring(network, colors),
            _ => Output::coloring(self.table.1.as_ref().unwrap_or(network), &self.table.0),
        })
    }
}

/// What a certificate proves, and the files that do it.
#[derive(Clone, Debug, Serialize)]
pub struct Certified {
    pub(super) proves: usize,
    pub(super) proof: &'static str,
    pub(super) files: Vec<&'static str>,
    #[serde(skip)]
    pub(super) contents: Vec<Vec<u8>>,
}

impl Certified {
    getters! {
        /// The lower bound that the files prove. A warning says if it is below the answer's.
        proves: usize,
        /// The name of the kind of argument in them.
        &proof: str,
        /// Their names.
        &files: [&'static str],
    }
}
