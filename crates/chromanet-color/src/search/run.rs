//! The state that all searches share: both bounds, and what is left of the budget.

use chromanet_graph::clique::MaxClique;
use chromanet_graph::{Attempt, Coloring, Control, Error, Graph, NodeId, Result};

use super::evidence::Evidence;
use super::{Budget, Meter, Proof, Solution, fit};

/// The ops of the first search for a largest clique, beside those for each edge.
const FIRST_CLIQUE: u64 = 20_000_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) seed: u64,
    pub(crate) budget: Budget,
    pub(crate) control: Control,
    pub(crate) palette: Option<usize>,
    pub(super) target: usize,
}

/// The chromatic number lies from `lower` to `upper`.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) lower: usize,
    pub(super) upper: usize,
}

impl Bounds {
    /// Whether they answer what the caller asked.
    pub(super) fn are_settled(self, options: &Options) -> bool {
        match options.palette {
            Some(palette) => self.upper <= palette || self.lower > palette,
            None => self.upper <= self.lower.max(options.target),
        }
    }
}

pub(super) struct Run<'a> {
    pub(super) graph: &'a Graph,
    pub(super) options: &'a Options,
    pub(super) meter: Meter,
    /// The best coloring so far. Its colors run from 0, with no gaps.
    pub(super) colors: Vec<u32>,
    pub(super) bounds: Bounds,
    /// The nearest that a search came to the palette.
    pub(super) nearest: Option<Vec<u32>>,
    pub(super) clique: Vec<NodeId>,
    evidence: Vec<Evidence>,
    /// The ops of the last search for a clique, unless that finished.
    clique_ops: Option<u64>,
}

impl<'a> Run<'a> {
    /// Takes the first bounds from DSATUR and a clique.
    pub(super) fn start(graph: &'a Graph, options: &'a Options, meters: (Meter, Meter)) -> Self {
        let (mut clock, meter) = meters;
        let first = crate::dsatur(graph);
        let mut run = Self {
            graph,
            options,
            meter,
            colors: first.colors().to_vec(),
            bounds: Bounds {
                upper: first.color_count(),
                // DSATUR never has to guess while two colors can do, so it is exact up to three.
                lower: first.color_count().min(3),
            },
            nearest: None,
            clique: Vec::new(),
            evidence: Vec::new(),
            clique_ops: None,
        };
        let ops = FIRST_CLIQUE + 200 * graph.edge_count() as u64;
        run.find_clique(ops.min(run.meter.left() / 2), &mut clock);
        run
    }

    fn find_clique(&mut self, ops: u64, start: &mut Meter) {
        let mut meter = self.meter.fork(ops);
        let found = MaxClique::new().find_metered(self.graph, self.bounds.upper, start, &mut meter);
        self.meter.join(&meter);
        self.clique_ops = (!found.is_maximum()).then_some(ops);
        if found.nodes().len() > self.clique.len() {
            self.clique = found.nodes().to_vec();
            self.bounds.lower = self.bounds.lower.max(self.clique.len());
        }
    }

    /// Gives an unfinished clique search four times its last budget, whenever that is a small
    /// share of the work so far.
    fn retry_clique(&mut self) {
        let last = self.clique_ops.map(|ops| ops.max(FIRST_CLIQUE));
        if let Some(ops) = last.filter(|ops| self.meter.spent() / 32 > *ops) {
            let mut start = self.meter.fork(u64::MAX);
            self.find_clique(4 * ops, &mut start);
            self.meter.join(&start);
        }
    }

    /// Reports progress, and tells whether there is more to do and the budget for it.
    pub(super) fn goes_on(&mut self) -> bool {
        self.meter.charge(100);
        if !self.bounds.are_settled(self.options) && !self.meter.is_over() {
            self.retry_clique();
        }
        let stage = format!(
            "{} colors, at least {}",
            self.bounds.upper, self.bounds.lower
        );
        let total = self.options.budget.step_limit();
        let done = self.steps().min(total.unwrap_or(u64::MAX));
        self.options.control.report(&stage, done, total);
        self.meter.poll();
        !self.bounds.are_settled(self.options) && !self.meter.is_over()
    }

    fn steps(&self) -> u64 {
        self.meter.spent() / Meter::STEP
    }

    /// Keeps a proper coloring, unless it has more colors than the best so far.
    pub(super) fn offer(&mut self, mut colors: Vec<u32>) {
        let count = fit::close_gaps(&mut colors);
        if count <= self.bounds.upper {
            (self.colors, self.bounds.upper) = (colors, count);
        }
    }

    /// Raises the lower bound, if this argument gives a higher one.
    pub(super) fn accept(&mut self, evidence: Evidence) {
        if evidence.bound() > self.bounds.lower {
            self.bounds.lower = evidence.bound();
            // The last argument that needs no search to be checked stays, for a certificate.
            let is_refutation = |evidence: &Evidence| matches!(evidence, Evidence::Refutation(_));
            self.evidence
                .retain(|old| is_refutation(&evidence) && !is_refutation(old));
            self.evidence.push(evidence);
        }
    }

    /// Whether the fractional bound lies well above the clique, where branching cannot reach.
    pub(super) fn rests_on_weights(&self) -> bool {
        self.evidence.iter().any(|evidence| {
            matches!(evidence, Evidence::Weights(_)) && evidence.bound() > self.clique.len() + 1
        })
    }

    /// The best so far, or an error if that misses the palette.
    pub(super) fn finish(mut self) -> Result<Solution> {
        match self.options.palette {
            Some(palette) if self.bounds.lower > palette => {
                return Err(impossible(&self.into_solution(), palette));
            }
            Some(palette) if self.bounds.upper > palette => {
                let mut colors = self.nearest.take().unwrap_or_else(|| self.colors.clone());
                fit::squeeze(self.graph, &mut colors, palette, &mut Meter::unlimited());
                let attempt = Attempt::new(self.graph, colors, palette)?;
                if attempt.conflicts() > 0 {
                    return Err(Error::NoColoring(Box::new(attempt)));
                }
                self.offer(attempt.colors().to_vec());
            }
            _ => {}
        }
        Ok(self.into_solution())
    }

    pub(super) fn into_solution(self) -> Solution {
        Solution {
            steps: self.steps(),
            coloring: Coloring::trusted(self.graph, self.colors, self.bounds.upper),
            clique: self.clique,
            lower_bound: self.bounds.lower,
            evidence: self.evidence,
        }
    }
}

fn impossible(solution: &Solution, palette: usize) -> Error {
    let reason = match (solution.clique().len(), solution.bound_proof()) {
        (size, _) if size > palette => &format!("the graph has a clique of size {size}"),
        (_, Proof::Mycielski | Proof::Stiebitz) => {
            "the graph holds a Mycielski construction that needs more"
        }
        (_, Proof::Fractional) => "its independent sets are too small to cover it",
        _ => "an exhaustive search rules it out",
    };
    Error::Impossible(format!("no coloring fits a palette of {palette}: {reason}"))
}
