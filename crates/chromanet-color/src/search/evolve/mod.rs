//! HEAD: a population of two, partition crossover, and TabuCol on each child.

mod crossover;

use chromanet_graph::parallel;
use chromanet_graph::random::Stream;

use super::part::Rows;
use super::tabu::{Board, Walk};
use super::task::{Answer, Engine, Search, Setup};
use super::{Meter, fit};
use crossover::Crossover;

pub(super) const SEARCH: Search = Search {
    start,
    drops_dominated: false,
};

/// The generations in a cycle. The best of one cycle returns as a parent after the next.
const CYCLE: usize = 10;
/// A pair is given up after this many generations for each node that bring it no nearer.
const PATIENCE: usize = 5;

#[derive(Clone)]
struct Individual {
    colors: Vec<u32>,
    cost: usize,
}

struct Child {
    /// Its colors before the walk, which the thread that walks it sets up.
    start: Vec<u32>,
    seed: u64,
    walk: Option<Walk>,
}

struct Duet {
    board: Board,
    crossover: Crossover,
    stream: Stream,
    /// The moves that each child gets.
    depth: u64,
    /// The generations since this pair began.
    generation: usize,
    /// The fewest conflicts since then, and the generation that first had them.
    record: (usize, usize),
    children: [Child; 2],
    /// The best of this cycle, of the one before, and of all.
    elite: Option<Individual>,
    old_elite: Option<Individual>,
    best: Option<Individual>,
}

fn start(mut setup: Setup, meter: &mut Meter) -> Option<Box<dyn Engine>> {
    fit::squeeze(&setup.part, &mut setup.colors, setup.palette, meter)?;
    let nodes = setup.part.len();
    let depth = (32 * setup.part.arcs() / nodes).max(3 * nodes) as u64;
    let board = Board::new(setup.part, setup.palette, meter)?;
    let mut stream = setup.stream;
    let starts = [setup.colors, random_colors(&board, &mut stream)];
    Some(Box::new(Duet {
        children: starts.map(|start| Child::new(start, &mut stream)),
        crossover: Crossover::new(&board.part, board.palette),
        board,
        stream,
        depth,
        generation: 0,
        record: (usize::MAX, 0),
        elite: None,
        old_elite: None,
        best: None,
    }))
}

impl Child {
    fn new(start: Vec<u32>, stream: &mut Stream) -> Self {
        Self {
            start,
            seed: stream.word(),
            walk: None,
        }
    }

    /// Walks on, and returns the outcome once the walk is at its end.
    fn grow(&mut self, board: &Board, depth: u64, meter: &mut Meter) -> Option<Individual> {
        if self.walk.is_none() {
            self.walk = Walk::new(board, self.start.clone(), self.seed, meter);
        }
        let walk = self.walk.as_mut()?;
        walk.run(board, depth, meter);
        (walk.best_cost() == 0 || walk.moves() >= depth).then(|| Individual {
            colors: walk.best().to_vec(),
            cost: walk.best_cost(),
        })
    }
}

impl Engine for Duet {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        while !meter.is_over() {
            let share = meter.fork(meter.left().div_ceil(2));
            let outcomes = parallel::map_mut(&mut self.children, |child| {
                let mut meter = share.clone();
                (child.grow(&self.board, self.depth, &mut meter), meter)
            });
            outcomes.iter().for_each(|(_, share)| meter.join(share));
            let grown: Vec<Individual> = outcomes
                .into_iter()
                .filter_map(|(grown, _)| grown)
                .collect();
            if let Some(proper) = grown.iter().find(|child| child.cost == 0) {
                return Some(Answer::Colored(proper.colors.clone()));
            }
            if let Ok(parents) = grown.try_into() {
                self.breed(parents, meter)?;
            }
        }
        None
    }

    fn nearest(&self) -> Option<&[u32]> {
        let walks = self.children.iter().filter_map(|child| child.walk.as_ref());
        let kept = self.best.iter().map(|best| (best.cost, &best.colors[..]));
        let all = walks
            .map(|walk| (walk.best_cost(), walk.best()))
            .chain(kept);
        all.min_by_key(|&(cost, _)| cost).map(|(_, colors)| colors)
    }
}

impl Duet {
    /// Starts the next generation.
    fn breed(&mut self, mut parents: [Individual; 2], meter: &mut Meter) -> Option<()> {
        for parent in &parents {
            self.record = self.record.min((parent.cost, self.generation));
            for kept in [&mut self.elite, &mut self.best] {
                if kept.as_ref().is_none_or(|kept| parent.cost <= kept.cost) {
                    *kept = Some(parent.clone());
                }
            }
        }
        self.generation += 1;
        let palette = self.board.palette;
        let alike = |a: &Individual, b: &Individual| are_alike(&a.colors, &b.colors, palette);
        if self.generation.is_multiple_of(CYCLE)
            && let Some(old) = std::mem::replace(&mut self.old_elite, self.elite.take())
        {
            // It must not be left facing its own twin.
            let mut place = self.stream.below(2);
            place ^= usize::from(alike(&old, &parents[1 - place]));
            parents[place] = old;
        }
        let [a, b] = &parents;
        let nodes = a.colors.len();
        let starts = if alike(a, b) || self.generation > self.record.1 + PATIENCE * nodes {
            self.depth = next_depth(self.depth, self.generation / nodes);
            (self.generation, self.record) = (0, (usize::MAX, 0));
            (self.elite, self.old_elite) = (None, None);
            [(); 2].map(|()| random_colors(&self.board, &mut self.stream))
        } else {
            meter.pass(80 * nodes + 2 * palette * palette)?;
            [[a, b], [b, a]].map(|pair| {
                self.crossover
                    .child(pair.map(|p| &p.colors[..]), &mut self.stream)
            })
        };
        self.children = starts.map(|start| Child::new(start, &mut self.stream));
        Some(())
    }
}

/// The depth for a new pair, given how many generations for each node the last one lived.
///
/// Longer walks keep a pair apart for longer. One that soon grows alike ends at a poor coloring,
/// and one that is kept too far apart never settles.
fn next_depth(depth: u64, lifetime: usize) -> u64 {
    match lifetime {
        0 => depth.saturating_mul(2),
        1..4 => depth.saturating_add(depth / 3),
        4..8 => depth.saturating_add(depth / 6),
        8..14 => depth,
        _ => depth - depth / 8,
    }
}

fn random_colors(board: &Board, stream: &mut Stream) -> Vec<u32> {
    (0..board.part.len())
        .map(|_| stream.below(board.palette) as u32)
        .collect()
}

/// Whether 99% of the nodes lie where most of their class in `a` lies in `b`.
fn are_alike(a: &[u32], b: &[u32], palette: usize) -> bool {
    let mut shared = vec![0; palette * palette];
    for (&a, &b) in a.iter().zip(b) {
        shared[a as usize * palette + b as usize] += 1u32;
    }
    let kept: u32 = shared
        .chunks(palette)
        .filter_map(|row| row.iter().max())
        .sum();
    kept as usize >= a.len() - a.len() / 100
}
