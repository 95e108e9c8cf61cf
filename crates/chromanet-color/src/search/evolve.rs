//! HEAD: a population of two, partition crossover, and TabuCol on each child.

use chromanet_graph::parallel;
use chromanet_graph::random::Stream;

use super::part::Rows;
use super::tabu::{Board, Walk};
use super::task::{Answer, Engine, Method, Setup};
use super::{Meter, NONE, fit};

pub(super) const METHOD: Method = Method {
    start,
    drops_dominated: false,
};

/// The generations in a cycle. The best of one cycle returns as a parent after the next.
const CYCLE: u64 = 10;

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
    stream: Stream,
    /// The moves that each child gets.
    depth: u64,
    generation: u64,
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
        board,
        stream,
        depth,
        generation: 0,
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
        let starts = if alike(a, b) {
            // Nothing is left to exchange. Longer walks keep the next pair apart for longer.
            self.depth = self.depth.saturating_mul(2);
            (self.generation, self.elite, self.old_elite) = (0, None, None);
            [(); 2].map(|()| random_colors(&self.board, &mut self.stream))
        } else {
            meter.pass(80 * a.colors.len() + 2 * palette * palette)?;
            [[a, b], [b, a]]
                .map(|pair| cross(pair.map(|p| &p.colors[..]), palette, &mut self.stream))
        };
        self.children = starts.map(|start| Child::new(start, &mut self.stream));
        Some(())
    }
}

fn random_colors(board: &Board, stream: &mut Stream) -> Vec<u32> {
    (0..board.part.len())
        .map(|_| stream.below(board.palette) as u32)
        .collect()
}

fn classes(colors: &[u32], palette: usize) -> Vec<Vec<u32>> {
    let mut classes = vec![Vec::new(); palette];
    for (&color, node) in colors.iter().zip(0..) {
        classes[color as usize].push(node);
    }
    classes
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

/// Greedy partition crossover (Galinier and Hao 1999): the parents take turns to hand down their
/// class with the most nodes still uncolored. The nodes left over get random colors.
fn cross(parents: [&[u32]; 2], palette: usize, stream: &mut Stream) -> Vec<u32> {
    let classes = parents.map(|colors| classes(colors, palette));
    let mut sizes = [0, 1].map(|side| classes[side].iter().map(Vec::len).collect::<Vec<_>>());
    let mut child = vec![NONE; parents[0].len()];
    for color in 0..palette {
        let (side, first) = (color % 2, stream.below(palette));
        let largest = (first..palette)
            .chain(0..first)
            .max_by_key(|&class| sizes[side][class]);
        for node in classes[side][largest.unwrap_or(0)]
            .iter()
            .map(|&node| node as usize)
        {
            if child[node] == NONE {
                child[node] = color as u32;
                sizes[0][parents[0][node] as usize] -= 1;
                sizes[1][parents[1][node] as usize] -= 1;
            }
        }
    }
    for color in child.iter_mut().filter(|color| **color == NONE) {
        *color = stream.below(palette) as u32;
    }
    child
}
