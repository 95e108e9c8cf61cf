//! One question: can this graph be colored with this palette?

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId};

use super::evidence::Evidence;
use super::kernel::Kernel;
use super::part::Part;
use super::{Meter, fit};

pub(super) enum Answer {
    Colored(Vec<u32>),
    Refuted(Evidence),
}

/// A search on one connected part of a kernel, which can be paused and resumed.
pub(super) trait Engine: Send {
    /// Works until it has an answer or the meter is over.
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer>;

    /// Colors within the palette that have few conflicts, if it keeps such.
    fn nearest(&self) -> Option<&[u32]> {
        None
    }

    /// Whether it will never answer.
    fn has_given_up(&self) -> bool {
        false
    }

    /// The lower bound that the work in hand will give, unless it meets a surprise.
    fn prospect(&self) -> usize {
        0
    }

    /// Turns to a larger palette, if its work so far serves that too.
    fn widen(&mut self, _palette: usize) -> bool {
        false
    }
}

/// An engine with no work to do: its refutation is known, or it cannot help.
pub(super) struct Known(pub(super) Option<Evidence>);

impl Engine for Known {
    fn advance(&mut self, _: &mut Meter) -> Option<Answer> {
        self.0.take().map(Answer::Refuted)
    }

    fn has_given_up(&self) -> bool {
        self.0.is_none()
    }
}

/// What an engine starts from.
pub(super) struct Setup {
    pub(super) part: Part,
    pub(super) palette: usize,
    /// A proper coloring with too many colors, its classes numbered from the largest down.
    pub(super) colors: Vec<u32>,
    /// Its share of the largest clique that is known.
    pub(super) clique: Vec<usize>,
    pub(super) stream: Stream,
}

/// A kind of engine.
#[derive(Clone, Copy)]
pub(super) struct Search {
    /// Makes an engine, unless the meter halts.
    pub(super) start: fn(Setup, &mut Meter) -> Option<Box<dyn Engine>>,
    /// Whether it pays to look for dominated nodes first.
    pub(super) drops_dominated: bool,
}

/// Reduces the graph, and runs an engine on each part that remains.
pub(super) struct Task {
    palette: usize,
    search: Search,
    kernel: Kernel,
    /// The parts not yet colored. The engine works on the last.
    parts: Vec<Vec<NodeId>>,
    engine: Option<Box<dyn Engine>>,
    /// Whether a part was given up. The others can then only refute the palette.
    has_gap: bool,
    /// The size of the engine's part.
    arcs: usize,
    colors: Vec<u32>,
    clique: Vec<NodeId>,
    stream: Stream,
}

impl Task {
    /// Starts from `colors`, a proper coloring, and a clique in order of id. `None` if the meter halts.
    pub(super) fn new(
        graph: &Graph,
        (colors, clique): (&[u32], &[NodeId]),
        palette: usize,
        search: Search,
        seed: u64,
        meter: &mut Meter,
    ) -> Option<Self> {
        meter.set_scale(2 * graph.edge_count());
        let (kernel, parts) = Kernel::of(graph, palette, search.drops_dominated, meter)?;
        Some(Self {
            palette,
            search,
            kernel,
            parts,
            engine: None,
            has_gap: false,
            arcs: 0,
            colors: colors.to_vec(),
            clique: clique.to_vec(),
            stream: Stream::new(seed),
        })
    }

    /// See [`Engine::prospect`].
    pub(super) fn prospect(&self) -> usize {
        self.engine.as_ref().map_or(0, |engine| engine.prospect())
    }

    /// Whether it works on this palette, or has now turned to it without losing its work.
    pub(super) fn serves(&mut self, palette: usize) -> bool {
        if palette > self.palette
            && self
                .engine
                .as_mut()
                .is_some_and(|engine| engine.widen(palette))
        {
            self.palette = palette;
            self.kernel.widen(palette);
        }
        palette == self.palette
    }

    /// Works until it has an answer for the whole graph or the meter is over.
    pub(super) fn advance(&mut self, graph: &Graph, meter: &mut Meter) -> Option<Answer> {
        while !self.parts.is_empty() {
            if meter.is_over() {
                return None;
            }
            match self.advance_part(graph, meter) {
                Some(Answer::Colored(colors)) => {
                    for (node, color) in self.parts.last()?.iter().zip(colors) {
                        self.colors[node.index()] = color;
                    }
                }
                Some(Answer::Refuted(evidence)) => {
                    return Some(Answer::Refuted(evidence.lifted(self.parts.last()?)));
                }
                None if self.engine.as_ref()?.has_given_up() => self.has_gap = true,
                None => return None,
            }
            self.engine = None;
            self.parts.pop();
        }
        if self.has_gap {
            return None;
        }
        meter.set_scale(2 * graph.edge_count());
        self.kernel.lift(graph, &mut self.colors, meter)?;
        Some(Answer::Colored(std::mem::take(&mut self.colors)))
    }

    fn advance_part(&mut self, graph: &Graph, meter: &mut Meter) -> Option<Answer> {
        if self.engine.is_none() {
            let nodes = self.parts.last()?;
            meter.set_scale(2 * graph.edge_count());
            meter.pass(100 + 8 * nodes.len())?;
            let mut colors: Vec<u32> = nodes.iter().map(|node| self.colors[node.index()]).collect();
            if fit::rank_classes(&mut colors) <= self.palette {
                return Some(Answer::Colored(colors));
            }
            let setup = Setup {
                part: self.kernel.part(graph, nodes, meter)?,
                palette: self.palette,
                colors,
                clique: (0..nodes.len())
                    .filter(|&place| self.clique.binary_search(&nodes[place]).is_ok())
                    .collect(),
                stream: Stream::new(self.stream.word()),
            };
            self.arcs = setup.part.arcs();
            meter.set_scale(self.arcs);
            self.engine = (self.search.start)(setup, meter);
        }
        meter.set_scale(self.arcs);
        self.engine.as_mut()?.advance(meter)
    }

    /// The nearest it came, on the whole graph. Parts not yet begun may exceed the palette.
    pub(super) fn into_nearest(mut self, graph: &Graph) -> Option<Vec<u32>> {
        let nearest = self.engine.as_ref()?.nearest()?;
        for (node, &color) in self.parts.last()?.iter().zip(nearest) {
            self.colors[node.index()] = color;
        }
        self.kernel
            .lift(graph, &mut self.colors, &mut Meter::unlimited())?;
        Some(self.colors)
    }
}
