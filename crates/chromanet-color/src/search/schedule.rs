//! Who works when.
//!
//! Work goes in rounds. In a round each lane gets a fixed number of ticks and sees nothing of the
//! others, and their answers are taken in a fixed order afterwards. So threads change only the
//! time that a round takes.

use chromanet_graph::parallel;
use chromanet_graph::random::Stream;

use super::run::{Bounds, Run};
use super::task::{Answer, Method, Task};
use super::{Meter, breakout, evolve, exact, fit, tabu};

/// The bounds on the ticks of a turn. Within them, a round adds a quarter to the work so far.
const SHORTEST_TURN: u64 = 1_000_000;
const LONGEST_TURN: u64 = 20_000_000;
/// How far a lane may overdraw its share of the budget to finish work that cannot pause.
const GRACE: u64 = 3_000_000;
/// Evolution needs many generations to pay, so it joins after this many ticks.
const EVOLVE_FROM: u64 = 100_000_000;

/// Beyond this many edges, and under this many a node, TabuCol is no match for the edge weights.
const LARGE_EDGES: usize = 250_000;
const SPARSE: usize = 50;

/// The bound that a lane works on.
#[derive(Clone, Copy)]
enum Bound {
    Upper,
    Lower,
}

/// One method at work on one bound.
struct Lane {
    method: Method,
    bound: Bound,
    stream: Stream,
    task: Option<Task>,
}

impl Lane {
    /// One lane for each method, each with its own random stream.
    fn all<const N: usize>(run: &Run<'_>, methods: [(Method, Bound); N]) -> [Self; N] {
        let mut seeds = Stream::new(run.options.seed);
        methods.map(|(method, bound)| Self {
            method,
            bound,
            stream: Stream::new(seeds.word()),
            task: None,
        })
    }

    /// Works on its bound for one turn, through as many palettes as it can settle. Returns
    /// the coloring that it found, if any, and the bounds as it knows them.
    fn advance(&mut self, run: &Run<'_>, meter: &mut Meter) -> (Option<Vec<u32>>, Bounds) {
        let (mut colors, mut bounds) = (None::<Vec<u32>>, run.bounds);
        while !bounds.are_settled(run.options) && !meter.is_over() {
            let palette = run.options.palette.unwrap_or(match self.bound {
                Bound::Upper => bounds.upper - 1,
                Bound::Lower => bounds.lower,
            });
            if self
                .task
                .as_ref()
                .is_none_or(|task| task.palette() != palette)
            {
                self.task = None;
                let (start, seed) = (colors.as_ref().unwrap_or(&run.colors), self.stream.word());
                self.task = Task::new(run.graph, start, palette, self.method, seed, meter);
            }
            match self
                .task
                .as_mut()
                .and_then(|task| task.advance(run.graph, meter))
            {
                Some(Answer::Colored(mut found)) => {
                    bounds.upper = fit::close_gaps(&mut found);
                    colors = Some(found);
                }
                Some(Answer::Refuted(reason)) => {
                    (bounds.lower, bounds.reason) = (palette + 1, reason)
                }
                None => break,
            }
            self.task = None;
        }
        (colors, bounds)
    }
}

/// Runs the lanes until the bounds are settled or the budget is spent. `shares` gives each lane's
/// number of turns in a round. If a palette is missed, the first lane with an attempt gives it.
fn in_rounds<const N: usize>(
    run: &mut Run<'_>,
    methods: [(Method, Bound); N],
    shares: fn(&Run<'_>) -> [u64; N],
) {
    let mut lanes = Lane::all(run, methods);
    while run.goes_on() {
        let shares = shares(run);
        let turns: u64 = shares.iter().sum();
        let turn = (run.meter.spent() / (4 * turns)).clamp(SHORTEST_TURN, LONGEST_TURN);
        let turn = turn.min(run.meter.left().div_ceil(turns));
        let mut work: Vec<_> = lanes.iter_mut().zip(shares).collect();
        let outcomes = parallel::map_mut(&mut work, |(lane, share)| {
            let mut meter = run.meter.fork(turn * *share);
            meter.set_cap(GRACE.saturating_add(run.meter.left() / turns * *share));
            (lane.advance(run, &mut meter), meter)
        });
        for ((colors, bounds), meter) in outcomes {
            run.meter.join(&meter);
            if bounds.lower > run.bounds.lower {
                (run.bounds.lower, run.bounds.reason) = (bounds.lower, bounds.reason);
            }
            if let Some(colors) = colors {
                run.offer(colors);
            }
        }
    }
    let open = run.bounds.lower..run.bounds.upper;
    if run
        .options
        .palette
        .is_some_and(|palette| open.contains(&palette))
    {
        let mut tasks = lanes.into_iter().filter_map(|lane| lane.task);
        run.nearest = tasks.find_map(|task| task.into_nearest(run.graph));
    }
}

pub(super) fn tabu(run: &mut Run<'_>) {
    in_rounds(run, [(tabu::METHOD, Bound::Upper)], |_| [1]);
}

pub(super) fn evolve(run: &mut Run<'_>) {
    in_rounds(run, [(evolve::METHOD, Bound::Upper)], |_| [2]);
}

pub(super) fn exact(run: &mut Run<'_>) {
    let methods = [(exact::BRANCH, Bound::Upper), (exact::LADDER, Bound::Lower)];
    in_rounds(run, methods, |_| [1, 1]);
}

pub(super) fn best(run: &mut Run<'_>) {
    let methods = [
        (tabu::METHOD, Bound::Upper),
        (evolve::METHOD, Bound::Upper),
        (exact::LADDER, Bound::Lower),
        (breakout::METHOD, Bound::Upper),
    ];
    in_rounds(run, methods, |run| {
        if run.graph.edge_count() > LARGE_EDGES
            && run.graph.edge_count() < SPARSE * run.graph.node_count()
        {
            [0, 0, 1, 1]
        } else if run.meter.spent() < EVOLVE_FROM {
            [1, 0, 1, 1]
        } else if run.bounds.upper - run.bounds.lower <= 2 {
            [1, 1, 4, 2]
        } else {
            // No proof is in sight.
            [1, 12, 1, 2]
        }
    });
}
