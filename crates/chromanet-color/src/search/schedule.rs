//! Running a portfolio of methods side by side.
//!
//! Work goes in rounds. In a round each worker gets a number of equal time slices, counted in ops,
//! and sees nothing of the others. Their answers are taken in a fixed order afterwards. So threads
//! change only the time that a round takes.

use chromanet_graph::parallel;
use chromanet_graph::random::Stream;

use super::evidence::Evidence;
use super::regime::{EARLY_OPS, REGIMES, Regime};
use super::run::{Bounds, Run};
use super::task::{Answer, Search, Task};
use super::{Meter, fit};

/// The bounds on the ops of a slice. Within them, a round adds a quarter to the work so far.
const SHORTEST_SLICE: u64 = 1_000_000;
const LONGEST_SLICE: u64 = 20_000_000;
/// How far a worker may overdraw its share of the budget to finish work that cannot pause.
const GRACE: u64 = 3_000_000;
/// The further slices for the worker that found the best coloring.
const LEADER_SLICES: u64 = 6;
/// The slices for a worker that is checking a lower bound which would end the search.
const FINISHER_SLICES: u64 = 40;

/// The bound that a member works on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bound {
    Upper,
    Lower,
}

/// One search of a portfolio.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) search: Search,
    pub(super) bound: Bound,
    /// Its slices in a round, in the order of [`Regime`].
    pub(super) slices: [u64; REGIMES],
}

impl Member {
    /// A member that looks for a coloring with one color fewer than the best so far.
    pub(super) const fn coloring(search: Search, slices: [u64; REGIMES]) -> Self {
        Self {
            search,
            bound: Bound::Upper,
            slices,
        }
    }

    /// A member that tries to raise the lower bound.
    pub(super) const fn refuting(search: Search, slices: [u64; REGIMES]) -> Self {
        Self {
            search,
            bound: Bound::Lower,
            slices,
        }
    }
}

/// A member at work.
struct Worker {
    member: Member,
    stream: Stream,
    task: Option<Task>,
    /// Its slices in this round.
    slices: u64,
}

/// What a worker found in a round.
#[derive(Default)]
struct Findings {
    colors: Option<Vec<u32>>,
    evidence: Vec<Evidence>,
}

impl Worker {
    fn slices_now(&self, run: &Run<'_>) -> u64 {
        let lower = self.task.as_ref().map_or(0, Task::prospect);
        if (Bounds {
            lower,
            ..run.bounds
        })
        .are_settled(run.options)
        {
            FINISHER_SLICES
        } else {
            self.member.slices[Regime::of(run) as usize]
        }
    }

    /// Works on its bound for one round, through as many palettes as it can settle.
    fn advance(&mut self, run: &Run<'_>, meter: &mut Meter) -> Findings {
        let (mut findings, mut bounds) = (Findings::default(), run.bounds);
        while !bounds.are_settled(run.options) && !meter.is_over() {
            let palette = run.options.palette.unwrap_or(match self.member.bound {
                Bound::Upper => bounds.upper - 1,
                Bound::Lower => bounds.lower,
            });
            if !self.task.as_mut().is_some_and(|task| task.serves(palette)) {
                self.task = None;
                let start = (
                    &findings.colors.as_ref().unwrap_or(&run.colors)[..],
                    &run.clique[..],
                );
                let (search, seed) = (self.member.search, self.stream.word());
                self.task = Task::new(run.graph, start, palette, search, seed, meter);
            }
            match self
                .task
                .as_mut()
                .and_then(|task| task.advance(run.graph, meter))
            {
                Some(Answer::Colored(mut colors)) => {
                    bounds.upper = fit::close_gaps(&mut colors);
                    (findings.colors, self.task) = (Some(colors), None);
                }
                Some(Answer::Refuted(evidence)) => {
                    bounds.lower = evidence.bound();
                    findings.evidence.push(evidence);
                }
                None => break,
            }
        }
        findings
    }
}

/// Runs a portfolio until the bounds are settled or the budget is spent. If a palette is missed,
/// the first member with an attempt gives it. Some member must have work in every regime.
pub(super) fn in_rounds(run: &mut Run<'_>, portfolio: &[Member]) {
    let mut seeds = Stream::new(run.options.seed);
    let start = |&member| Worker {
        member,
        stream: Stream::new(seeds.word()),
        task: None,
        slices: 0,
    };
    let mut workers: Vec<Worker> = portfolio.iter().map(start).collect();
    let mut leader: Option<usize> = None;
    while run.goes_on() {
        for worker in &mut workers {
            worker.slices = worker.slices_now(run);
        }
        if let Some(leader) = leader {
            workers[leader].slices += LEADER_SLICES;
        }
        // The first colors are easy to save, so they tell nothing about the methods.
        let tells = run.meter.spent() >= EARLY_OPS;
        leader = round(run, &mut workers).filter(|_| tells).or(leader);
    }
    let open = run.bounds.lower..run.bounds.upper;
    if run
        .options
        .palette
        .is_some_and(|palette| open.contains(&palette))
    {
        let mut tasks = workers.into_iter().filter_map(|worker| worker.task);
        run.nearest = tasks.find_map(|task| task.into_nearest(run.graph));
    }
}

/// Returns the place of the worker that saved the most colors, if any did.
fn round(run: &mut Run<'_>, workers: &mut [Worker]) -> Option<usize> {
    let slices: u64 = workers.iter().map(|worker| worker.slices).sum();
    let slice = (run.meter.spent() / (4 * slices)).clamp(SHORTEST_SLICE, LONGEST_SLICE);
    let slice = slice.min(run.meter.left().div_ceil(slices));
    let outcomes = parallel::map_mut(workers, |worker| {
        let mut meter = run.meter.fork(slice * worker.slices);
        meter.set_cap(GRACE.saturating_add(run.meter.left() / slices * worker.slices));
        (worker.advance(run, &mut meter), meter)
    });
    let mut leader = None;
    for (place, (findings, meter)) in outcomes.into_iter().enumerate() {
        run.meter.join(&meter);
        let before = run.bounds;
        findings
            .evidence
            .into_iter()
            .for_each(|evidence| run.accept(evidence));
        findings
            .colors
            .into_iter()
            .for_each(|colors| run.offer(colors));
        if run.bounds.upper < before.upper {
            leader = Some(place);
        }
    }
    leader
}
