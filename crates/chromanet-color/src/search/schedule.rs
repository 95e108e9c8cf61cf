//! Who works when.
//!
//! Work goes in rounds. In a round each lane gets a fixed number of ticks and sees nothing of the
//! others, and their answers are taken in a fixed order afterwards. So threads change only the
//! time that a round takes.

use chromanet_graph::parallel;
use chromanet_graph::random::Stream;

use super::run::Run;
use super::task::{Answer, Method, Task};
use super::{Meter, evolve, exact, fit, tabu};

/// The ticks of a lane in a round: a quarter of all so far, within these bounds.
const SHORTEST_TURN: u64 = 1_000_000;
const LONGEST_TURN: u64 = 40_000_000;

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

    /// Works on its bound for one turn, through as many palettes as it can settle.
    fn advance(&mut self, run: &Run<'_>, meter: &mut Meter) -> Gains {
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
                Some(Answer::Refuted) => bounds.lower = palette + 1,
                None => break,
            }
            self.task = None;
        }
        Gains {
            colors,
            lower: bounds.lower,
        }
    }
}

/// What a lane achieved in a turn.
struct Gains {
    colors: Option<Vec<u32>>,
    lower: usize,
}

/// Gives each of the lanes `turns` turns, side by side.
fn round(run: &mut Run<'_>, lanes: &mut [Lane], turns: u64) {
    let turn = (run.meter.spent() / 4).clamp(SHORTEST_TURN, LONGEST_TURN);
    let ticks = (turns * turn).min(run.meter.left().div_ceil(lanes.len() as u64));
    let outcomes = parallel::map_mut(lanes, |lane| {
        let mut meter = run.meter.fork(ticks);
        (lane.advance(run, &mut meter), meter)
    });
    for (gains, meter) in outcomes {
        run.meter.join(&meter);
        run.bounds.lower = run.bounds.lower.max(gains.lower);
        if let Some(colors) = gains.colors {
            run.offer(colors);
        }
    }
}

/// Keeps the lane's best attempt, if a palette was missed.
fn keep_nearest(run: &mut Run<'_>, lane: &mut Lane) {
    if run
        .options
        .palette
        .is_some_and(|palette| (run.bounds.lower..run.bounds.upper).contains(&palette))
    {
        run.nearest = lane
            .task
            .take()
            .and_then(|task| task.into_nearest(run.graph));
    }
}

fn in_rounds<const N: usize>(run: &mut Run<'_>, methods: [(Method, Bound); N]) {
    let mut lanes = Lane::all(run, methods);
    while run.goes_on() {
        round(run, &mut lanes, 1);
    }
    keep_nearest(run, &mut lanes[0]);
}

pub(super) fn tabu(run: &mut Run<'_>) {
    in_rounds(run, [(tabu::METHOD, Bound::Upper)]);
}

pub(super) fn evolve(run: &mut Run<'_>) {
    in_rounds(run, [(evolve::METHOD, Bound::Upper)]);
}

pub(super) fn exact(run: &mut Run<'_>) {
    in_rounds(
        run,
        [(exact::BRANCH, Bound::Upper), (exact::LADDER, Bound::Lower)],
    );
}

/// Evolution needs many generations to pay, so it joins after this many ticks.
const EVOLVE_FROM: u64 = 100_000_000;

pub(super) fn best(run: &mut Run<'_>) {
    let methods = [
        (tabu::METHOD, Bound::Upper),
        (exact::LADDER, Bound::Lower),
        (evolve::METHOD, Bound::Upper),
    ];
    let mut lanes = Lane::all(run, methods);
    let (pair, duet) = lanes.split_at_mut(2);
    while run.goes_on() {
        round(run, pair, 1);
        if run.meter.spent() >= EVOLVE_FROM && run.goes_on() {
            // While the bounds are far apart no proof is in sight, and evolution gets the most.
            let turns = if run.bounds.upper - run.bounds.lower > 3 {
                12
            } else {
                1
            };
            round(run, duet, turns);
        }
    }
    keep_nearest(run, &mut lanes[0]);
}
