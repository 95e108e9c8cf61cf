use super::cell::Cell;
use super::moves::{Choice, Moves};
use super::sliced::{AtWork, Sliced};
use super::table::Table;
use super::vector::{Job, Plain, Unit};
use super::*;
use crate::search::part::{Part, Rows};
use crate::search::tests::random_graph;

fn uses(board: &Board, colors: &[u32], node: usize, color: usize) -> isize {
    let row = board.part.row(node).iter();
    row.filter(|other| colors[other.index()] as usize == color)
        .count() as isize
}

fn cost(board: &Board, colors: &[u32]) -> usize {
    let own = |node| uses(board, colors, node, colors[node] as usize);
    (0..colors.len()).map(own).sum::<isize>() as usize / 2
}

/// One choice of a table beside a recount. The changes are those in the number of conflicts.
#[derive(Debug, PartialEq)]
struct Verdict {
    /// The change of the table's move, if it made one.
    made: Option<isize>,
    /// The change of the best open move.
    best: Option<isize>,
    /// The most conflicts at one node.
    crowd: isize,
}

/// Makes moves with a short queue of bars, and recounts everything at each.
fn beside_a_recount(board: &Board, table: &mut impl Moves) -> Vec<Verdict> {
    let (mut stream, mut barred) = (Stream::new(1), std::collections::VecDeque::new());
    let mut verdicts = Vec::new();
    while verdicts.len() < 400 && table.state().1 > 0 {
        let colors = table.state().0.to_vec();
        assert_eq!(table.state().1, cost(board, &colors));
        let own: Vec<isize> = (0..colors.len())
            .map(|node| uses(board, &colors, node, colors[node] as usize))
            .collect();
        let change = |(node, color)| uses(board, &colors, node, color) - own[node];
        let in_conflict: Vec<usize> = (0..colors.len()).filter(|&node| own[node] > 0).collect();
        let moves = in_conflict
            .iter()
            .flat_map(|&node| (0..board.palette).map(move |color| (node, color)));
        let open: Vec<_> = moves
            .filter(|m| colors[m.0] as usize != m.1 && !barred.contains(m))
            .collect();
        let mut made = None;
        let choice = table.choose(board, stream.word(), &mut Meter::unlimited());
        if let Choice::Move {
            node,
            color,
            rivals,
        } = choice
        {
            assert!(open.contains(&(node, color)));
            assert_eq!(rivals, in_conflict.len());
            made = Some(change((node, color)));
            barred.push_back((node, colors[node] as usize));
            table.recolor(board, node, color);
        }
        verdicts.push(Verdict {
            made,
            best: open.into_iter().map(change).min(),
            crowd: own.into_iter().max().unwrap(),
        });
        if barred.len() > 7
            && let Some((node, color)) = barred.pop_front()
        {
            table.lift(board, node, color);
        }
    }
    verdicts
}

/// A board of a random graph, and random colors for it.
fn random_board(nodes: u32, density: f64, palette: usize) -> (Board, Vec<u32>) {
    let (part, mut stream) = (
        Part::whole(&random_graph(nodes, density, 1)),
        Stream::new(1),
    );
    let board = Board::new(part, palette, &mut Meter::unlimited()).unwrap();
    let colors = (0..nodes).map(|_| stream.below(palette) as u32);
    (board, colors.collect())
}

#[test]
fn every_move_is_the_best_open_one() {
    fn check<C: Cell>(board: &Board, colors: &[u32]) {
        let mut table = Table::<C>::new(board, colors.to_vec(), &mut Meter::unlimited()).unwrap();
        for verdict in beside_a_recount(board, &mut table) {
            assert_eq!(verdict.made, verdict.best);
        }
    }
    for (nodes, density, palette, dense) in [(70, 0.5, 9, true), (250, 0.03, 3, false)] {
        let (board, colors) = random_board(nodes, density, palette);
        assert_eq!(board.matrix.is_some(), dense);
        check::<u8>(&board, &colors);
        check::<u16>(&board, &colors);
        check::<u32>(&board, &colors);
    }
}

#[test]
fn the_table_of_bits_makes_the_best_move_among_few_conflicts_on_any_instructions() {
    struct Recount<'a>(&'a Board, &'a [u32]);

    impl Job for Recount<'_> {
        type Output = Vec<Verdict>;

        fn run(self, unit: impl Unit) -> Vec<Verdict> {
            let table = &mut Sliced::new(self.0, self.1.to_vec(), &mut Meter::unlimited()).unwrap();
            let matrix = self.0.matrix.as_ref().unwrap();
            beside_a_recount(
                self.0,
                &mut AtWork {
                    table,
                    matrix,
                    unit,
                },
            )
        }
    }

    // One group of colors, two, and nodes in two stripes.
    for (nodes, density, palette) in [(40, 0.6, 8), (70, 0.5, 10), (600, 0.1, 26)] {
        let (board, colors) = random_board(nodes, density, palette);
        let verdicts = Recount(&board, &colors).run(Plain);
        assert_eq!(verdicts, vector::run(Recount(&board, &colors)));
        // Where no node has over two conflicts, a move that adds none is at a level that it sees.
        let calm: Vec<_> = verdicts
            .iter()
            .filter(|verdict| verdict.crowd <= 2 && verdict.best.is_some_and(|best| best <= 0))
            .collect();
        assert!(calm.len() > 50, "{}", calm.len());
        assert!(calm.iter().all(|verdict| verdict.made == verdict.best));
        // With three it may pass over the best move, but not for one that gains nothing.
        for verdict in verdicts.iter().filter(|verdict| verdict.crowd == 3) {
            let gains = |change: Option<isize>| change.is_some_and(|change| change < 0);
            assert_eq!(gains(verdict.made), gains(verdict.best));
        }
    }
}

/// With two colors no node of a clique of nine has a move that the table of bits sees.
#[test]
fn a_walk_goes_on_where_the_table_of_bits_sees_no_move() {
    let (board, _) = random_board(9, 1.0, 2);
    assert!(Sliced::fits(&board, 10));
    let meter = &mut Meter::unlimited();
    let mut walk = Walk::new(&board, vec![0; 9], 0, meter).unwrap();
    walk.run(&board, 100, meter);
    // Cliques of four and five.
    assert_eq!(walk.best_cost(), 6 + 10);
}

#[test]
fn a_walk_widens_its_cells_as_classes_grow() {
    // Classes start at `size` nodes, and one side of twice that has to end in two colors at most.
    for (size, density) in [(100, 1.0), (28, 0.5)] {
        let mut stream = Stream::new(0);
        let pairs = (0..2 * size).flat_map(|a| (2 * size..3 * size).map(move |b| (a, b)));
        let edges = pairs.filter(|_| stream.chance(density));
        let graph = chromanet_graph::Graph::from_edges(3 * size as usize, edges).unwrap();
        let meter = &mut Meter::unlimited();
        let board = Board::new(Part::whole(&graph), 3, meter).unwrap();
        assert_eq!(Sliced::fits(&board, size as usize + 1), size == 28);
        for seed in 0..8 {
            let colors = (0..3 * size).map(|node| node % 3).collect();
            let mut walk = Walk::new(&board, colors, seed, meter).unwrap();
            for until in [50, 200, 100_000] {
                walk.run(&board, until, meter);
                assert_eq!(walk.best_cost(), cost(&board, walk.best()));
            }
            assert_eq!(walk.best_cost(), 0);
        }
    }
}

#[test]
fn bars_end_on_time_however_many_end_together() {
    let (mut wheel, mut stream, mut lifted) = (wheel::Wheel::new(), Stream::new(2), 0);
    for now in 0..5000 {
        while let Some((set, tenure)) = wheel.pop(now) {
            assert_eq!((set + tenure + 1) as usize, now);
            lifted += 1;
        }
        if now < 4000 {
            let tenure = stream.below(700);
            wheel.push(now, tenure, (now as u32, tenure as u32));
        }
    }
    assert_eq!(lifted, 4000);
}
