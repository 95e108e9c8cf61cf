//! Refuting a palette on a small, hard subgraph.
//!
//! If a subgraph needs more colors, so does the graph, and a small one is searched far sooner.
//! A local search with edge weights ranks the nodes by the trouble that they give (Eisenberg and
//! Faltings 2003). The *rungs* are the subgraphs on ever more of the top nodes, up to the whole.
//! Rungs that a short local search colors are passed, and the first that resists gets branch and
//! bound. If that makes too little headway, all starts over with more time and better ranks.

use std::cmp::Reverse;

use chromanet_graph::NodeId;
use chromanet_graph::random::Stream;

use super::branch::{self, Branch};
use super::mycielski;
use crate::search::breakout::Breakout;
use crate::search::part::{Part, Rows};
use crate::search::task::{Answer, Engine, Setup};
use crate::search::{Meter, NONE, Proof};

/// The ticks for branch and bound in the first climb, and their growth from climb to climb.
const FIRST_ALLOWANCE: u64 = 1_000_000;
const GROWTH: u64 = 4;
/// The most nodes in a rung, short of the whole.
const TALLEST: usize = 4096;
/// Parts with more arcs are ranked by degree alone.
const SCOUTED_ARCS: usize = 2_000_000;
/// Branch and bound that has done this share of its tree is left to go on.
const PROMISING: f64 = 0.01;

enum Stage {
    /// The local search runs on the whole part.
    Scout,
    /// Another tries to color the rung.
    Probe(Box<Breakout>),
    Branch(Box<dyn Branch>),
    /// The argument of [`mycielski`] has settled it.
    Refuted,
}

pub(super) struct Ladder {
    setup: Setup,
    scout: Option<Breakout>,
    /// The hardest nodes, from the top down, and how many of them the rung has.
    ranking: Vec<NodeId>,
    height: usize,
    allowance: u64,
    stage: Stage,
    /// The ticks left to the stage.
    ticks: u64,
    /// [`NONE`] for every node, between two cuts.
    places: Vec<u32>,
}

impl Ladder {
    pub(super) fn new(mut setup: Setup, meter: &mut Meter) -> Option<Self> {
        let (part, palette) = (&setup.part, setup.palette);
        let (mut stage, mut scout) = (Stage::Scout, None);
        if mycielski::refutes(part, palette, meter) {
            stage = Stage::Refuted;
        } else if part.arcs() <= SCOUTED_ARCS {
            let stream = Stream::new(setup.stream.word());
            scout = Some(Breakout::new(
                part,
                palette,
                setup.colors.clone(),
                stream,
                meter,
            )?);
        }
        Some(Self {
            places: vec![NONE; part.len()],
            setup,
            scout,
            ranking: Vec::new(),
            height: 0,
            allowance: FIRST_ALLOWANCE,
            stage,
            ticks: FIRST_ALLOWANCE / 4,
        })
    }

    fn rank(&mut self, meter: &mut Meter) -> Option<()> {
        let part = &self.setup.part;
        meter.pass(20 * part.len())?;
        let load = |node: usize| match &self.scout {
            Some(scout) => scout.loads()[node] as u32,
            None => part.row(node).len() as u32,
        };
        let mut keys: Vec<_> = (0..part.len())
            .map(|node| (Reverse(load(node)), node as u32))
            .collect();
        if keys.len() > TALLEST {
            keys.select_nth_unstable(TALLEST);
            keys.truncate(TALLEST);
        }
        keys.sort_unstable();
        self.ranking = keys.iter().map(|&(_, node)| NodeId::new(node)).collect();
        self.height = 0;
        Some(())
    }

    fn is_whole(&self) -> bool {
        self.height >= self.ranking.len()
    }

    /// The rung's nodes. The whole of a part too large to rank keeps its own order.
    fn nodes(&self) -> Vec<NodeId> {
        if self.is_whole() && self.ranking.len() < self.setup.part.len() {
            (0..self.setup.part.len()).map(NodeId::from_index).collect()
        } else {
            self.ranking[..self.height.min(self.ranking.len())].to_vec()
        }
    }

    fn cut(&mut self, nodes: &[NodeId], meter: &mut Meter) -> Option<Part> {
        for (node, place) in nodes.iter().zip(0..) {
            self.places[node.index()] = place;
        }
        let rung = Part::cut(&self.setup.part, nodes, &self.places, meter);
        nodes
            .iter()
            .for_each(|node| self.places[node.index()] = NONE);
        rung
    }

    /// Goes up a rung, and probes it.
    fn climb(&mut self, meter: &mut Meter) -> Option<()> {
        self.height = (self.height * 4 / 3).max(2 * self.setup.palette + 16);
        if self.is_whole() {
            return self.branch(meter);
        }
        let nodes = self.nodes();
        let rung = self.cut(&nodes, meter)?;
        let (palette, stream) = (self.setup.palette, Stream::new(self.setup.stream.word()));
        let probe = Breakout::new(&rung, palette, vec![NONE; nodes.len()], stream, meter)?;
        (self.stage, self.ticks) = (Stage::Probe(Box::new(probe)), self.allowance / 8);
        Some(())
    }

    fn branch(&mut self, meter: &mut Meter) -> Option<()> {
        let arcs = self.setup.part.arcs() as u64;
        if self.is_whole() && self.allowance < 20 * arcs {
            // The allowance would not even pay for the copy.
            self.allowance *= GROWTH;
            (self.stage, self.ticks) = (Stage::Scout, self.allowance / 8);
            return Some(());
        }
        let rung = self.cut(&self.nodes(), meter)?;
        let branch = branch::start(rung, self.setup.palette, meter)?;
        (self.stage, self.ticks) = (Stage::Branch(branch), self.allowance);
        Some(())
    }

    /// Moves on from a stage whose ticks are spent.
    fn give_up(&mut self, meter: &mut Meter) -> Option<()> {
        match &self.stage {
            Stage::Scout | Stage::Refuted => {
                self.rank(meter)?;
                self.climb(meter)?;
            }
            Stage::Probe(_) => {
                // A rung that only just needs more colors is the hardest to refute.
                self.height += self.height / 4;
                self.branch(meter)?;
            }
            Stage::Branch(branch) => {
                let goes_on =
                    self.allowance >= 64 * FIRST_ALLOWANCE && branch.progress() >= PROMISING;
                self.allowance = self.allowance.saturating_mul(GROWTH);
                self.ticks = self.allowance;
                if !goes_on {
                    (self.stage, self.ticks) = (Stage::Scout, self.allowance / 8);
                }
            }
        }
        Some(())
    }

    /// The colors of the whole part, from those of its last rung.
    fn unranked(&self, by_rank: &[u32]) -> Vec<u32> {
        let mut colors = vec![0; by_rank.len()];
        for (node, &color) in self.nodes().iter().zip(by_rank) {
            colors[node.index()] = color;
        }
        colors
    }
}

impl Engine for Ladder {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        while !meter.is_over() {
            let mut share = meter.fork(self.ticks);
            if !matches!(self.stage, Stage::Scout) && !self.is_whole() {
                share.set_scale(0);
            }
            let answer = match (&mut self.stage, &mut self.scout) {
                (Stage::Refuted, _) => Some(Answer::Refuted(Proof::Mycielski)),
                (Stage::Scout, Some(scout)) => scout.advance(&mut share),
                (Stage::Scout, None) => {
                    self.ticks = 0;
                    None
                }
                (Stage::Probe(probe), _) => probe.advance(&mut share),
                (Stage::Branch(branch), _) => branch.advance(&mut share),
            };
            meter.join(&share);
            self.ticks = self.ticks.saturating_sub(share.spent());
            match answer {
                Some(Answer::Colored(colors)) if !matches!(self.stage, Stage::Scout) => {
                    if self.is_whole() {
                        return Some(Answer::Colored(self.unranked(&colors)));
                    }
                    self.climb(meter)?;
                }
                Some(answer) => return Some(answer),
                None if self.ticks == 0 => self.give_up(meter)?,
                None => {}
            }
        }
        None
    }
}
