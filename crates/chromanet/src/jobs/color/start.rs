//! Coloring from a given coloring, with few changes to it.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use chromanet_color::Repair;
use chromanet_color::problems::{Constraints, ProblemError};
use chromanet_graph::clique::Meter;
use chromanet_graph::{Colorer, Coloring, Graph, NodeId};

use super::Instance;
use crate::jobs::Result;

/// The coloring to start from, and the limits that the answer must keep.
pub(super) struct Start<'a> {
    pub(super) graph: Cow<'a, Graph>,
    /// The start with the fixed colors laid over it, less what those and the lists rule out.
    wanted: Vec<Option<u32>>,
    constraints: Constraints,
    fixed: BTreeSet<u32>,
    most: usize,
}

impl<'a> Start<'a> {
    /// `None` if the instance has no start.
    pub(super) fn of(
        instance: &'a Instance,
        most: Option<usize>,
        clock: Meter,
    ) -> Result<Option<Self>> {
        let Some(mut wanted) = instance.requests.start.clone() else {
            return Ok(None);
        };
        let (graph, constraints) = (instance.to_graph(clock)?, instance.constraints());
        instance.align_with_fixed(&mut wanted);
        for node in constraints.violations(&wanted)? {
            wanted[node.index()] = None;
        }
        let fixed = &instance.requests.fixed;
        for (node, &color) in graph.nodes().zip(fixed).filter(|own| own.1.is_some()) {
            for other in graph.neighbors(node) {
                wanted[other.index()].take_if(|&mut own| Some(own) == color);
            }
            wanted[node.index()] = color;
        }
        Ok(Some(Self {
            graph,
            wanted,
            constraints,
            fixed: fixed.iter().flatten().copied().collect(),
            most: most.unwrap_or(usize::MAX),
        }))
    }

    /// The start, repaired. Where that breaks a list or takes too many colors, ever wider rings
    /// around the nodes at fault are colored anew. In the end it may still take too many.
    pub(super) fn repaired(&self) -> Result<Coloring, ProblemError> {
        let graph = &*self.graph;
        let first = Repair::new(self.wanted.iter().copied()).color(graph)?;
        let mut kept = super::found::complete(first.colors());
        let mut ring = self.constraints.violations(&kept)?;
        if ring.is_empty() && self.fits(&first) {
            return Ok(first);
        }
        let used: BTreeSet<u32> = first.colors().iter().copied().collect();
        let others = used.difference(&self.fixed);
        let surplus: BTreeSet<_> = others
            .skip(self.most.saturating_sub(self.fixed.len()))
            .collect();
        let mut nearest = ring.is_empty().then(|| first.clone());
        ring.extend(graph.nodes().filter(|&node| surplus.contains(&first[node])));
        ring.retain(|node| kept[node.index()].take().is_some());
        let mut radius = 0;
        loop {
            let fixed = graph
                .nodes()
                .zip(&kept)
                .filter_map(|(node, &color)| Some((node, color?)));
            match self.constraints.clone().with_fixed(fixed).color(graph) {
                Ok(coloring) if self.fits(&coloring) => return Ok(coloring),
                Ok(coloring) => _ = nearest.get_or_insert(coloring),
                Err(error) if ring.is_empty() && nearest.is_none() => return Err(error),
                Err(_) => {}
            }
            if let Some(coloring) = nearest.take_if(|_| ring.is_empty()) {
                return Ok(coloring);
            }
            let width = radius.max(1);
            for _ in 0..width {
                let around = ring.iter().flat_map(|&node| graph.neighbors(node)).copied();
                ring = around
                    .filter(|node| kept[node.index()].take().is_some())
                    .collect();
            }
            radius += width;
        }
    }

    fn fits(&self, coloring: &Coloring) -> bool {
        coloring.color_count() <= self.most
    }

    /// Brings a proper coloring nearer to the start, and adds no color to it.
    pub(super) fn draw_near(&self, colors: &mut Vec<Option<u32>>) {
        if self.constraints.is_empty() {
            let renamed = self.renamed(colors);
            let kept = |all: &[_]| all.iter().zip(&self.wanted).filter(|(a, b)| a == b).count();
            let numbers = |all: &[Option<u32>]| all.iter().copied().collect::<BTreeSet<_>>();
            if kept(&renamed) > kept(colors) || numbers(&renamed) != numbers(colors) {
                *colors = renamed;
            }
        }
        let used: BTreeSet<Option<u32>> = colors.iter().copied().collect();
        let has_moved = |colors: &[Option<u32>], node: &NodeId| {
            let wanted = self.wanted[node.index()];
            colors[node.index()] != wanted && used.contains(&wanted)
        };
        let mut moved: Vec<NodeId> = self
            .graph
            .nodes()
            .filter(|n| has_moved(colors, n))
            .collect();
        while let Some(node) = moved.pop() {
            let (wanted, row) = (self.wanted[node.index()], self.graph.neighbors(node));
            if has_moved(colors, &node) && row.iter().all(|other| colors[other.index()] != wanted) {
                let freed = std::mem::replace(&mut colors[node.index()], wanted);
                moved.extend(
                    row.iter()
                        .filter(|other| self.wanted[other.index()] == freed),
                );
            }
        }
    }

    /// The classes under the lowest colors of the start, each where it shares the most nodes.
    fn renamed(&self, colors: &[Option<u32>]) -> Vec<Option<u32>> {
        let classes: BTreeSet<u32> = colors.iter().flatten().copied().collect();
        let given: BTreeSet<u32> = self.wanted.iter().flatten().copied().collect();
        let unused = (0..).filter(|color| !given.contains(color));
        let palette = given.iter().copied().chain(unused).take(classes.len());
        let mut free: BTreeSet<u32> = palette.collect();

        let mut shared = BTreeMap::new();
        for pair in colors
            .iter()
            .zip(&self.wanted)
            .filter_map(|(a, b)| a.zip(*b))
        {
            *shared.entry(pair).or_insert(0_usize) += 1;
        }
        let mut shared: Vec<_> = shared.into_iter().collect();
        shared.sort_by_key(|&(_, count)| Reverse(count));
        let mut names = BTreeMap::new();
        for ((class, color), _) in shared {
            if !names.contains_key(&class) && free.remove(&color) {
                names.insert(class, color);
            }
        }
        let nameless: Vec<u32> = classes
            .into_iter()
            .filter(|c| !names.contains_key(c))
            .collect();
        names.extend(nameless.into_iter().zip(free));
        colors
            .iter()
            .map(|color| color.map(|class| names[&class]))
            .collect()
    }
}
