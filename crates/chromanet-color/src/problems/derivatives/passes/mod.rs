//! Greedy passes, and the orders that they take.

mod acyclic;
mod sides;
mod star;

use chromanet_graph::clique::Meter;
use chromanet_graph::cores::Cores;
use chromanet_graph::{Graph, NodeId};

use super::super::Order::{IncidenceDegree, LargestFirst, Natural, Saturation, SmallestLast};
use super::super::{GroupColoring, Groups, NONE, Order};
use super::{Rule, UNUSED};
use acyclic::AcyclicPass;
use sides::Sides;
use star::StarPass;

/// How many cuts of a bicoloring are tried, for the matrix and for its transpose.
const CUTS: usize = 3;

/// After the first, a graph gets as many passes as have this many edges in all, and at least this many.
const PASSES: (usize, usize) = (8_000_000, 6);

/// The ops for each node and neighbor that a pass may spend although its clock has halted.
const PATIENCE: u64 = 100;

trait Pass: Sized {
    /// Gives the node the lowest color that keeps the rule among the nodes colored so far.
    fn assign(&mut self, node: NodeId, meter: &mut Meter) -> u32;

    /// Its graph, and the colors so far.
    fn parts(&mut self) -> (&Graph, &mut Vec<u32>);

    /// Colors the nodes that have no color, in this order.
    ///
    /// With a highest color it gives up past that, or when the clock halts. Without, it must
    /// finish: if it is slow and the clock has halted, each node takes a new color.
    fn run(mut self, order: &[NodeId], most: Option<usize>, clock: &mut Meter) -> Option<Vec<u32>> {
        let graph = self.parts().0;
        let size = graph.node_count() + 2 * graph.edge_count();
        let patience = clock.spent() + PATIENCE * size as u64;
        let mut new = 0;
        for &node in order {
            if self.parts().1[node.index()] != NONE {
                continue;
            }
            let color = if clock.is_over() && clock.spent() > patience {
                self.parts().1[node.index()] = new;
                new
            } else {
                self.assign(node, clock)
            };
            new = new.max(color + 1);
            if most.is_some_and(|most| color as usize > most || clock.is_over()) {
                return None;
            }
        }
        Some(std::mem::take(self.parts().1))
    }
}

/// A star or acyclic coloring in this order. See [`Pass::run`].
fn in_order(
    (graph, rule): (&Graph, Rule),
    order: &[NodeId],
    most: Option<usize>,
    clock: &mut Meter,
) -> Option<Vec<u32>> {
    match rule {
        Rule::Acyclic => AcyclicPass::new(graph).run(order, most, clock),
        _ => StarPass::new(graph).run(order, most, clock),
    }
}

fn order_of(graph: &Graph, order: Order, clock: &mut Meter) -> Vec<NodeId> {
    match order {
        Natural => graph.nodes().collect(),
        LargestFirst => graph.nodes_by_degree(),
        SmallestLast => Cores::of(graph).order().iter().rev().copied().collect(),
        IncidenceDegree | Saturation => {
            let edges = graph.edges().map(|(a, b)| [a.index(), b.index()]);
            let edges = Groups::new(graph.node_count(), edges).expect("the graph is no smaller");
            order_in(&edges, order, clock)
        }
    }
}

fn order_in(groups: &Groups, order: Order, clock: &mut Meter) -> Vec<NodeId> {
    let items = groups.pass(order, clock).1;
    items.into_iter().map(NodeId::new).collect()
}

fn by_class(coloring: &GroupColoring) -> Vec<NodeId> {
    let mut nodes: Vec<_> = (0..coloring.colors.len()).map(NodeId::from_index).collect();
    nodes.sort_by_key(|node| coloring.colors[node.index()]);
    nodes
}

pub(super) fn one(graph: &Graph, rule: Rule, order: Order, clock: &mut Meter) -> Vec<u32> {
    let order = order_of(graph, order, clock);
    let colors = match rule {
        Rule::Star | Rule::Acyclic => in_order((graph, rule), &order, None, clock),
        Rule::Bicoloring { rows } => {
            let sides = Sides { graph, rows };
            let Some(&cut) = sides.cuts().first() else {
                return vec![UNUSED; graph.node_count()];
            };
            let order = sides.one_side_first(cut, order);
            sides.pass(&sides.left_out_by(cut)).run(&order, None, clock)
        }
    };
    colors.expect("a pass with no limit finishes")
}

/// The colorings of the passes so far.
struct Tries<'a> {
    rule: Rule,
    enough: usize,
    clock: &'a mut Meter,
    found: Vec<Vec<u32>>,
    fewest: usize,
    passes_left: usize,
}

impl Tries<'_> {
    fn goes_on(&mut self) -> bool {
        self.clock.poll();
        self.passes_left > 0 && self.fewest > self.enough && !self.clock.is_over()
    }

    /// Runs a pass, which may give up at twice the fewest colors, if there is still need and time.
    fn add(&mut self, pass: impl FnOnce(Option<usize>, &mut Meter) -> Option<Vec<u32>>) {
        if !self.goes_on() {
            return;
        }
        self.passes_left -= 1;
        if let Some(colors) = pass(Some(2 * self.fewest), self.clock) {
            self.fewest = self.fewest.min(self.rule.count(&colors));
            self.found.push(colors);
        }
    }

    fn symmetric(&mut self, graph: &Graph) {
        let problem = (graph, self.rule);
        self.add(|most, clock| in_order(problem, &order_of(graph, Natural, clock), most, clock));
        // A coloring at distance 2 keeps both rules, and on meshes it is often the best.
        let near = self.goes_on().then(|| Groups::distance_2(graph).ok());
        let near = near.flatten();
        if let Some(near) = &near {
            self.add(|_, clock| Some(near.color_within(Natural, clock).colors));
        }
        for order in [SmallestLast, LargestFirst] {
            self.add(|most, clock| in_order(problem, &order_of(graph, order, clock), most, clock));
        }
        for order in [LargestFirst, SmallestLast] {
            let pass = || StarPass::new(graph).wary();
            self.add(|most, clock| pass().run(&order_of(graph, order, clock), most, clock));
        }
        let near = near.filter(|near| self.goes_on() && !near.has_too_many_pairs());
        if let Some(near) = &near {
            for order in [SmallestLast, IncidenceDegree, LargestFirst] {
                self.add(|most, clock| {
                    in_order(problem, &order_in(near, order, clock), most, clock)
                });
            }
        }
        for order in [IncidenceDegree, Saturation] {
            self.add(|most, clock| in_order(problem, &order_of(graph, order, clock), most, clock));
        }
        if let Some(near) = near.filter(|_| self.goes_on()) {
            let coloring = near.greedy_within(self.clock).into_coloring();
            self.add(|most, clock| in_order(problem, &by_class(&coloring), most, clock));
            self.add(|_, _| Some(coloring.colors));
        }
    }

    fn bicoloring(&mut self, sides: Sides<'_>) {
        for order in [LargestFirst, SmallestLast, IncidenceDegree] {
            self.add(|most, clock| {
                let order = order_of(sides.graph, order, clock);
                let pass = sides.pass(&sides.left_out_in(&order));
                pass.wary().run(&order, most, clock)
            });
        }
        let cuts = sides.cuts();
        let of_side = |rows| {
            let cuts = cuts.iter().filter(move |cut| cut.by_rows == rows);
            // The cut with no dense node colors one side alone, which is often the best.
            let plain = cuts.clone().skip(CUTS).max_by_key(|cut| cut.degree);
            cuts.take(CUTS).chain(plain)
        };
        let of_rank = |rank| [false, true].map(|rows| of_side(rows).nth(rank));
        for &cut in (0..=CUTS).flat_map(of_rank).flatten() {
            self.add(|most, clock| {
                let left_out = sides.left_out_by(cut);
                let coloring = sides.groups(&left_out).greedy_within(clock).into_coloring();
                let order = sides.one_side_first(cut, by_class(&coloring));
                sides.pass(&left_out).run(&order, most, clock)
            });
        }
    }
}

/// The colorings of many passes, the best first. It stops at one with `enough` colors.
pub(super) fn many(graph: &Graph, rule: Rule, enough: usize, clock: &mut Meter) -> Vec<Vec<u32>> {
    let first = if let Rule::Bicoloring { .. } = rule {
        one(graph, rule, Natural, clock)
    } else {
        // Two hubs of one color force all their common neighbors apart. So the first pass, which
        // sets the limit for the others, takes the hubs last.
        let order: Vec<_> = graph.nodes_by_degree().into_iter().rev().collect();
        in_order((graph, rule), &order, None, clock).expect("a pass with no limit finishes")
    };
    let mut tries = Tries {
        rule,
        enough,
        clock,
        fewest: rule.count(&first),
        found: vec![first],
        passes_left: (PASSES.0 / graph.edge_count().max(1)).max(PASSES.1),
    };
    match rule {
        Rule::Bicoloring { rows } => tries.bicoloring(Sides { graph, rows }),
        Rule::Star | Rule::Acyclic => tries.symmetric(graph),
    }
    tries.found.sort_by_cached_key(|colors| rule.count(colors));
    tries.found
}
