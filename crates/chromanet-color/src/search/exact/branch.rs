//! DSATUR branch and bound for one palette.

use chromanet_graph::Graph;
use chromanet_graph::clique::MaxClique;

use crate::search::part::{Part, Rows};
use crate::search::task::{Answer, Engine, Setup};
use crate::search::{Meter, NONE};

struct Frame {
    node: u32,
    next: u32,
    used: u32,
    trail: usize,
}

struct Branch {
    part: Part,
    palette: usize,
    clique: Vec<u32>,
    colors: Vec<u32>,
    open: Vec<bool>,
    options: Vec<u32>,
    trail: Vec<u32>,
    frames: Vec<Frame>,
}

pub(super) fn start(setup: Setup, meter: &mut Meter) -> Option<Box<dyn Engine>> {
    let (part, palette) = (setup.part, setup.palette);
    let nodes = part.len();
    let mut clique = Vec::new();
    if part.arcs() <= 400_000 {
        meter.pass(20 * part.arcs())?;
        let edges = (0..nodes).flat_map(|a| part.row(a).iter().map(move |b| (a as u32, b.get())));
        let graph = Graph::from_edges(nodes, edges.filter(|(a, b)| a < b)).ok()?;
        let mut search = meter.fork(2_000_000);
        let found = MaxClique::new().find_metered(&graph, palette + 1, meter, &mut search);
        meter.join(&search);
        clique = found.nodes().iter().map(|node| node.get()).collect();
    }
    let mut branch = Branch {
        palette,
        clique,
        colors: vec![NONE; nodes],
        open: vec![true; nodes * palette],
        options: vec![palette as u32; nodes],
        trail: Vec::new(),
        frames: Vec::new(),
        part,
    };
    branch.descend(0, meter);
    Some(Box::new(branch))
}

impl Branch {
    fn descend(&mut self, used: u32, meter: &mut Meter) -> bool {
        meter.charge(2 * self.colors.len());
        let uncolored = (0..self.colors.len()).filter(|&node| self.colors[node] == NONE);
        let key = |&node: &usize| (self.options[node], !self.part.row(node).len());
        let fixed = self
            .clique
            .get(self.frames.len())
            .map(|&node| node as usize);
        let Some(node) = fixed.or_else(|| uncolored.min_by_key(key)) else {
            return false;
        };
        let (node, trail) = (node as u32, self.trail.len());
        self.frames.push(Frame {
            node,
            next: 0,
            used,
            trail,
        });
        true
    }
}

impl Engine for Branch {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        let nodes = self.colors.len();
        while !meter.is_over() {
            let Some(frame) = self.frames.last_mut() else {
                return Some(Answer::Refuted);
            };
            let node = frame.node as usize;
            let old = std::mem::replace(&mut self.colors[node], NONE) as usize;
            for other in self.trail.drain(frame.trail..) {
                self.open[old * nodes + other as usize] = true;
                self.options[other as usize] += 1;
            }
            meter.charge(30 + 3 * self.part.row(node).len());
            let mut colors = frame.next as usize..self.palette.min(frame.used as usize + 1);
            let Some(color) = colors.find(|color| self.open[color * nodes + node]) else {
                self.frames.pop();
                continue;
            };
            frame.next = color as u32 + 1;
            self.colors[node] = color as u32;
            let mut alive = true;
            for other in self.part.row(node).iter().map(|other| other.index()) {
                if self.colors[other] == NONE
                    && std::mem::take(&mut self.open[color * nodes + other])
                {
                    self.trail.push(other as u32);
                    self.options[other] -= 1;
                    alive &= self.options[other] > 0;
                }
            }
            let used = frame.used.max(frame.next);
            if alive && !self.descend(used, meter) {
                return Some(Answer::Colored(self.colors.clone()));
            }
        }
        None
    }
}
