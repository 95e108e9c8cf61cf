//! The search for fewer colors: the local search of plain graphs on another [`Board`], and beside
//! it backtracking for the lower bound.

mod board;
mod exhaustive;
mod forests;
mod stars;

use chromanet_graph::clique::Meter;
use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, parallel};

use super::super::effort::Effort;
use super::super::{Bounded, NONE, Reason, Solver, distinct};
use super::{Rule, bounds, passes};
use crate::search::Proof;
use crate::search::partial::Optimizer;
use board::{Board, Evictions, Picks};
use exhaustive::{Backtrack, Part, Verdict};
use forests::Forests;
use stars::Stars;

/// The steps of a round, for each local search. Backtracking gets an eighth as many.
const ROUND: u64 = 4_000;

/// A board may always have this many cells, and else this many for each node and neighbor.
const CELLS: (usize, usize) = (1 << 24, 8);

pub(super) fn solve(graph: &Graph, rule: Rule, solver: &Solver) -> Bounded<Vec<u32>> {
    let effort = solver.effort();
    let bound = bounds::quick(graph, rule);
    let enough = solver.palette().unwrap_or(bound.lower_bound());
    let starts = passes::many(graph, rule, enough, &mut effort.clock(2));
    let mut best = bound.with_coloring(starts[0].clone(), rule.count(&starts[0]));
    if solver.is_settled(&best) || effort.is_over() {
        return best;
    }
    let (nodes, part) = (graph.node_count(), Part::of(graph, rule));
    if nodes * best.color_count() > CELLS.0.max(CELLS.1 * (nodes + 2 * graph.edge_count())) {
        best.was_too_large = true;
        return best;
    }
    let search = Search {
        graph,
        rule,
        part: &part,
        starts: &starts,
        solver,
    };
    match rule {
        Rule::Acyclic => search.improve::<Forests<'_>>(best, effort),
        Rule::Star | Rule::Bicoloring { .. } => search.improve::<Stars<'_>>(best, effort),
    }
}

#[derive(Clone, Copy)]
struct Search<'a> {
    graph: &'a Graph,
    rule: Rule,
    part: &'a Part,
    /// The colorings of the greedy passes.
    starts: &'a [Vec<u32>],
    solver: &'a Solver,
}

type Local<B> = Option<Optimizer<Evictions<B>>>;

impl<'a> Search<'a> {
    /// Two local searches look for one color fewer. The first goes on from the best coloring. The
    /// second starts anew from any coloring, each time that the rounds have doubled.
    fn improve<B: Board<'a>>(
        self,
        mut best: Bounded<Vec<u32>>,
        mut effort: Effort,
    ) -> Bounded<Vec<u32>> {
        let (mut locals, mut round): ([Local<B>; 2], u64) = ([None, None], 0);
        let mut backtrack = self.backtrack::<B>(best.lower_bound());
        while !self.solver.is_settled(&best) && !effort.is_over() {
            let (colors, bound) = (best.color_count(), best.lower_bound());
            effort.report(&format!("{colors} colors, at least {bound}"));
            round += 1;
            if round.is_power_of_two() {
                locals[1] = None;
            }
            let mut found = effort.metered(2 * ROUND, |meter, stream| {
                let mut tasks: Vec<_> = (locals.iter_mut().enumerate())
                    .map(|(lane, local)| (lane, local, meter.fork(meter.left() / 2), stream.word()))
                    .collect();
                let found = parallel::map_mut(&mut tasks, |(lane, local, meter, seed)| {
                    meter.set_scale(self.graph.node_count() * colors);
                    if local.is_none() {
                        **local = self.local(&best, *lane > 0, Stream::new(*seed), meter);
                    }
                    local.as_mut()?.run(meter)
                });
                tasks.iter().for_each(|task| meter.join(&task.2));
                found.into_iter().flatten().next()
            });
            let run = |meter: &mut Meter, _: &mut Stream| backtrack.as_mut()?.run(meter);
            match effort.metered(ROUND / 8, run) {
                Some(Verdict::Refuted) => {
                    best = best.at_least(bound + 1, Reason::Graph(Proof::Search));
                    backtrack = self.backtrack(bound + 1);
                }
                Some(Verdict::Colored(colors)) if colors.len() == self.graph.node_count() => {
                    (found, backtrack) = (Some(colors), None);
                }
                Some(Verdict::Colored(_)) => backtrack = None,
                None => {}
            }
            if let Some(mut colors) = found {
                let used = distinct(colors.iter().copied().chain(0..self.rule.first_color()));
                for color in &mut colors {
                    *color = used.partition_point(|other| other < color) as u32;
                }
                let count = self.rule.count(&colors);
                (best, locals, round) = (best.with_coloring(colors, count), [None, None], 0);
            }
        }
        best
    }

    fn backtrack<B: Board<'a>>(self, colors: usize) -> Option<Backtrack<'a, B>> {
        let palette = colors + self.rule.first_color() as usize;
        let board = B::new(&self.part.graph, self.part.rule, palette);
        Some(Backtrack::new(self.part, board, palette))
    }

    /// A search with one color fewer than the best. `None` if the meter halts.
    fn local<B: Board<'a>>(
        self,
        best: &Bounded<Vec<u32>>,
        at_random: bool,
        mut stream: Stream,
        meter: &mut Meter,
    ) -> Local<B> {
        let is_other = at_random && stream.chance(0.5);
        let start = match is_other {
            true => &self.starts[stream.below(self.starts.len())],
            false => best.coloring(),
        };
        let first = self.rule.first_color() as usize;
        let palette = first + best.color_count() - 1;
        // The classes that are ranked past the palette lose their colors.
        let mut sizes = vec![0; first + self.rule.count(start)];
        start.iter().for_each(|&color| sizes[color as usize] += 1);
        let mut classes: Vec<usize> = (0..sizes.len()).collect();
        classes[first..].sort_by_key(|&class| std::cmp::Reverse(sizes[class]));
        if at_random && !is_other {
            stream.shuffle(&mut classes[first..]);
        }
        let mut ranks = vec![NONE; classes.len()];
        for (&class, rank) in classes[..palette].iter().zip(0..) {
            ranks[class] = rank;
        }
        let colors: Vec<u32> = start.iter().map(|&color| ranks[color as usize]).collect();
        let mut board = B::new(self.graph, self.rule, palette);
        meter.pass(colors.len() * palette)?;
        for (node, &color) in self.graph.nodes().zip(&colors) {
            if color != NONE {
                board.set(node, color, meter);
            }
            meter.pass(10)?;
        }
        let picks = Picks::new(colors.len());
        Some(Optimizer::new(
            Evictions { board, picks },
            palette,
            &colors,
            &[],
            stream,
        ))
    }
}
