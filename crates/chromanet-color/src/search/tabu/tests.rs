use super::cell::Cell;
use super::table::Table;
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

/// Makes moves with a short queue of bars, and recounts everything at each.
fn follows_a_recount<C: Cell>(board: &Board) {
    let (nodes, mut stream) = (board.part.len(), Stream::new(1));
    let colors = (0..nodes)
        .map(|_| stream.below(board.palette) as u32)
        .collect();
    let mut table = Table::<C>::new(board, colors, &mut Meter::unlimited()).unwrap();
    let mut barred = std::collections::VecDeque::new();
    for _ in 0..150 {
        let colors = table.colors.clone();
        let own = |node: usize| uses(board, &colors, node, colors[node] as usize);
        let change = |(node, color)| uses(board, &colors, node, color) - own(node);
        let in_conflict: Vec<usize> = (0..nodes).filter(|&node| own(node) > 0).collect();
        assert_eq!(
            (table.cost, table.conflicts.len()),
            (cost(board, &colors), in_conflict.len())
        );
        let moves = in_conflict
            .iter()
            .flat_map(|&node| (0..board.palette).map(move |color| (node, color)));
        let open: Vec<_> = moves
            .filter(|m| colors[m.0] as usize != m.1 && !barred.contains(m))
            .collect();
        let chosen = table.conflicts.choose(stream.word());
        assert_eq!(chosen.map(change), open.iter().copied().map(change).min());
        if let Some((node, color)) = chosen {
            assert!(open.contains(&(node, color)));
            barred.push_back((node, colors[node] as usize));
            table.recolor(board, node, color);
        }
        if barred.len() > 7
            && let Some((node, color)) = barred.pop_front()
        {
            table.flip(board, node, color);
        }
    }
}

#[test]
fn every_move_is_the_best_open_one() {
    for (nodes, density, palette, dense) in [(70, 0.5, 9, true), (250, 0.03, 3, false)] {
        let part = Part::whole(&random_graph(nodes, density, 1));
        let board = Board::new(part, palette, &mut Meter::unlimited()).unwrap();
        assert_eq!(board.matrix.is_some(), dense);
        follows_a_recount::<u8>(&board);
        follows_a_recount::<u16>(&board);
        follows_a_recount::<u32>(&board);
    }
}

#[test]
fn a_walk_widens_its_cells_as_classes_grow() {
    // Classes start at 100 nodes, and one side of 200 has to end in two colors at most.
    let edges = (0..200u32).flat_map(|a| (200..300).map(move |b| (a, b)));
    let graph = chromanet_graph::Graph::from_edges(300, edges).unwrap();
    let meter = &mut Meter::unlimited();
    let board = Board::new(Part::whole(&graph), 3, meter).unwrap();
    for seed in 0..8 {
        let mut walk =
            Walk::new(&board, (0..300).map(|node| node % 3).collect(), seed, meter).unwrap();
        for until in [50, 200, 100_000] {
            walk.run(&board, until, meter);
            assert_eq!(walk.best_cost(), cost(&board, walk.best()));
        }
        assert_eq!(walk.best_cost(), 0);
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
