//! The network, rewired across its range of assortativity.

use chromanet_color::search::{Best, Budget};
use chromanet_generate::{Neutral, TargetAssortativity};
use chromanet_graph::random::{Stream, task_seed};
use chromanet_graph::stats::assortativity;
use chromanet_graph::{Graph, Result, Rewirer};

use super::plan::Plan;
use crate::chance::significance::{mean, sd};

const POINTS: usize = 9;
const COPIES: usize = 5;
/// Student's t for a 95% interval from that many copies.
const T: f64 = 2.776;
/// Points lie at least this far apart, which is about how near a copy comes to its target.
const LEAST_STEP: f64 = 0.005;

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub(super) struct Sweep {
    #[cfg_attr(feature = "serde", serde(rename = "sweep"))]
    pub(super) points: Vec<SweepPoint>,
    #[cfg_attr(feature = "serde", serde(rename = "sweep_network"))]
    pub(super) network: Option<SweepPoint>,
}

/// The means over five copies with the network's degrees and one assortativity.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct SweepPoint {
    assortativity: f64,
    colors: f64,
    colors_interval: [f64; 2],
    colors_bound: f64,
    share: f64,
    share_interval: [f64; 2],
    share_bound: f64,
    mean_round: f64,
    mean_round_interval: [f64; 2],
    mean_round_bound: f64,
}

impl SweepPoint {
    fn of_graph(plan: &Plan<'_>, graph: &Graph, seed: u64) -> Result<Self> {
        let schedule = plan.schedule(graph, plan.steps, seed)?;
        let search = Best::new()
            .with_budget(Budget::steps(plan.steps))
            .with_seed(seed);
        let fewest = search
            .with_control(plan.copies.control.silent())
            .solve(graph)?;
        let (set, nodes) = (schedule.independent_set(), graph.node_count() as f64);
        let (colors, share) = (
            fewest.coloring().color_count() as f64,
            set.nodes().len() as f64 / nodes,
        );
        Ok(Self {
            assortativity: assortativity(graph).unwrap_or(0.0),
            colors,
            colors_interval: [colors; 2],
            colors_bound: fewest.lower_bound() as f64,
            share,
            share_interval: [share; 2],
            share_bound: set.upper_bound() as f64 / nodes,
            mean_round: schedule.mean_round(),
            mean_round_interval: [schedule.mean_round(); 2],
            mean_round_bound: schedule.mean_round_bound(),
        })
    }

    fn of_copies(copies: &[Self]) -> Self {
        let average = |figure: fn(&Self) -> f64| mean(copies.iter().map(figure)).unwrap_or(0.0);
        let interval = |figure: fn(&Self) -> f64| {
            let values: Vec<f64> = copies.iter().map(figure).collect();
            let margin = T * sd(&values).unwrap_or(0.0) / (COPIES as f64).sqrt();
            [average(figure) - margin, average(figure) + margin]
        };
        Self {
            assortativity: average(Self::assortativity),
            colors: average(Self::colors),
            colors_interval: interval(Self::colors),
            colors_bound: average(|copy| copy.colors_bound),
            share: average(Self::share),
            share_interval: interval(Self::share),
            share_bound: average(|copy| copy.share_bound),
            mean_round: average(Self::mean_round),
            mean_round_interval: interval(Self::mean_round),
            mean_round_bound: average(|copy| copy.mean_round_bound),
        }
    }

    /// The assortativity that the copies reached.
    pub fn assortativity(&self) -> f64 {
        self.assortativity
    }

    /// The fewest colors found.
    pub fn colors(&self) -> f64 {
        self.colors
    }

    /// The largest independent set found, as a share of the nodes.
    pub fn share(&self) -> f64 {
        self.share
    }

    /// The least mean round found.
    pub fn mean_round(&self) -> f64 {
        self.mean_round
    }

    /// The 95% confidence intervals of the colors, the share and the mean round.
    pub fn intervals(&self) -> [[f64; 2]; 3] {
        [
            self.colors_interval,
            self.share_interval,
            self.mean_round_interval,
        ]
    }

    /// The mean bounds on those three: from below, from above and from below.
    pub fn bounds(&self) -> [f64; 3] {
        [self.colors_bound, self.share_bound, self.mean_round_bound]
    }
}

/// Finds the two ends of the range, and measures copies at even steps between them.
pub(super) fn run(plan: &Plan<'_>) -> Result<Sweep> {
    let (graph, source) = (plan.network.graph(), plan.copies);
    let Some(own) = assortativity(graph) else {
        return Ok(Sweep::default());
    };
    // Each copy is first rewired at random, so that it owes nothing but degrees to the network.
    let copy = |target: f64, stream: &mut Stream| {
        let random = Neutral::new()
            .with_control(source.control.silent())
            .rewire(graph, stream)?;
        let steered = TargetAssortativity::new(target).with_control(source.control.silent());
        steered.rewire(&random, stream)
    };
    let stream = |task: usize| Stream::for_task(task_seed(source.seed, 0), task as u64);
    let ends = source.each("range of assortativity", 2, |end| {
        let furthest = copy([-1.0, 1.0][end], &mut stream(end))?;
        Ok(assortativity(&furthest).unwrap_or(own))
    })?;
    let (low, span) = (ends[0], (ends[1] - ends[0]).max(0.0));
    let gaps = ((span / LEAST_STEP) as usize).min(POINTS - 1);
    let copies = source.each("copies across that range", (gaps + 1) * COPIES, |task| {
        let target = low + span * (task / COPIES) as f64 / gaps.max(1) as f64;
        let stream = &mut stream(2 + task);
        SweepPoint::of_graph(plan, &copy(target.clamp(-1.0, 1.0), stream)?, stream.word())
    })?;
    let mut points: Vec<SweepPoint> = copies.chunks(COPIES).map(SweepPoint::of_copies).collect();
    points.sort_by(|a, b| a.assortativity.total_cmp(&b.assortativity));
    let network = Some(SweepPoint::of_graph(plan, graph, source.seed)?);
    source.control.check()?;
    Ok(Sweep { points, network })
}
