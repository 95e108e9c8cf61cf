//! What the raw pull-downs behind a network say of its complexes.

use chromanet_complex::ScoredPairs;
use chromanet_graph::random::Stream;
use chromanet_graph::words::count;
use chromanet_graph::{Complex, Complexes, Network, NodeId};

use super::Detect;
use crate::jobs::{Context, Result};

/// The shuffled studies in which complexes are sought.
const SHUFFLES: u64 = 8;
/// The summary also tells of so many complexes at the top of a longer list.
const FIRST: usize = 10;

pub(crate) struct Support {
    /// The baits of each complex.
    pub(crate) baits: Vec<Vec<NodeId>>,
    /// The strength of each complex.
    strengths: Vec<f64>,
    /// The same for each shuffled study.
    by_chance: Vec<Vec<f64>>,
}

impl Support {
    pub(super) fn new(
        job: &Detect,
        scored: &ScoredPairs,
        complexes: &Complexes,
        context: &Context,
    ) -> Result<Self> {
        let control = context.stage("shuffling the pull-downs").silent();
        let least = complexes.last().and_then(Complex::score);
        let detector = job.detector(context.seed(), least, control.clone())?;
        let of_shuffled = |shuffle| {
            let network =
                scored.shuffled(&mut Stream::for_task(context.seed(), shuffle), &control)?;
            Ok(strengths(&network, &detector.detect(&network)?))
        };
        let shuffles = if complexes.is_empty() { 0 } else { SHUFFLES };
        Ok(Self {
            baits: scored.baits_of(complexes),
            strengths: strengths(scored.network(), complexes),
            by_chance: (0..shuffles).map(of_shuffled).collect::<Result<_>>()?,
        })
    }

    /// How many of the complexes at these places a shuffled study can match, on average.
    pub(super) fn expected(&self, places: impl IntoIterator<Item = usize>) -> f64 {
        let own = Vec::from_iter(places.into_iter().map(|place| self.strengths[place]));
        let all = self
            .by_chance
            .iter()
            .map(|rivals| matched(own.clone(), rivals.clone()));
        all.sum::<usize>() as f64 / SHUFFLES as f64
    }

    /// That as a sentence, unless there is no complex.
    pub(super) fn finding(&self) -> Option<String> {
        let all = self.strengths.len();
        let first = (all > FIRST)
            .then(|| format!(", and {:.1} of the first {FIRST}", self.expected(0..FIRST)));
        (all > 0).then(|| {
            format!(
                "Expect {:.1} of the {} by chance{}: shuffled pull-downs give so many that are as strong.",
                self.expected(0..all),
                count(all, "complex"),
                first.unwrap_or_default(),
            )
        })
    }
}

/// For each complex, the mean weight of a member's edges to the others. A detector's own score would
/// not do, since it is blind to the scale of the weights.
fn strengths(network: &Network, complexes: &[Complex]) -> Vec<f64> {
    let of_one = |complex: &Complex| {
        let inner = |&member: &NodeId| {
            let edges = network.graph().neighbors(member).iter();
            let edges = edges.zip(network.weights(member).unwrap_or_default());
            edges
                .filter(|edge| complex.contains(*edge.0))
                .map(|edge| edge.1)
        };
        complex.members().iter().flat_map(inner).sum::<f64>() / complex.len() as f64
    };
    complexes.iter().map(of_one).collect()
}

/// The most of `own` that can each have a rival of their own, which is at least as strong.
fn matched(mut own: Vec<f64>, mut rivals: Vec<f64>) -> usize {
    own.sort_unstable_by(f64::total_cmp);
    rivals.sort_unstable_by(f64::total_cmp);
    let mut own = own.into_iter().peekable();
    let has_match = |rival: &&f64| own.next_if(|weakest| weakest <= rival).is_some();
    rivals.iter().filter(has_match).count()
}

#[test]
fn a_rival_matches_one_complex_that_is_no_stronger() {
    assert_eq!(
        matched(vec![9.0, 2.0, 3.0, 5.0], vec![1.0, 3.0, 2.5, 4.0]),
        2
    );
    assert_eq!(matched(vec![1.0, 1.0, 1.0], vec![7.0]), 1);
}
