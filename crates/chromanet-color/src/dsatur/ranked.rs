//! DSATUR with the default rule, built for speed.
//!
//! Degrees never change under this rule, so the nodes are ranked once by degree and id, and the
//! priority queue becomes a bitset. The time then goes to mispredicted branches on small graphs
//! and to cache misses on large ones: hence the filter without branches, the one small record for
//! each node, and the prefetching.

use std::hint::select_unpredictable;

use chromanet_graph::in_place::Rows;
use chromanet_graph::{Coloring, NodeId};

use super::filter::for_each_passing;
use super::high_colors::HighColors;
use super::prefetch::prefetch;
use super::queue::{Queue, Ranks};

/// From this many nodes on, the records and rows no longer stay in a core's own cache.
const LARGE_GRAPH: usize = 1 << 15;

/// All that the loop needs of a node, four to a cache line.
#[derive(Clone, Copy)]
#[repr(align(16))]
struct Record {
    /// Which of the first 32 colors the node sees; all of them once it is colored.
    seen: u32,
    /// Its saturation, and later its color with [`COLORED`] set.
    state: u32,
    rank: u32,
    /// Where its neighbors start. The next record says where they end.
    row: u32,
}

const COLORED: u32 = 1 << 31;

pub(super) fn color(graph: &Rows) -> Coloring {
    if graph.node_count() >= LARGE_GRAPH {
        run::<true>(graph)
    } else {
        run::<false>(graph)
    }
}

fn run<const LARGE: bool>(graph: &Rows) -> Coloring {
    let (order, mut records) = rank(graph);
    let (records, stored, mut buffer) = (&mut records[..], graph.all_neighbors(), Vec::new());
    // A leaf comes after its neighbor and sways no other node, so it need not enter the queue.
    let with_degree = |least| order.partition_point(|&node| graph.degree(node) >= least);
    let (order, leaves) = order[..with_degree(1)].split_at(with_degree(2));
    let mut queue = Queue::<LARGE>::new(graph, order);
    let mut high_colors = HighColors::new(graph);
    for _ in 0..order.len() {
        let mut ranks = queue.pop();
        let node = order[ranks.next()];
        if LARGE {
            look_ahead(ranks, order, records, stored);
        }
        let Record {
            seen,
            state: saturation,
            row,
            ..
        } = records[node.index()];
        let neighbors = match stored {
            Some(all) => &all[row as usize..records[node.index() + 1].row as usize],
            None => graph.row(node, &mut buffer),
        };
        // From here on it passes no test, should its own row list it.
        records[node.index()].seen = u32::MAX;
        records[node.index()].state = COLORED;
        let mut promote = |other: &mut Record| {
            other.state += 1;
            queue.insert(other.state, other.rank);
            if LARGE && other.state + 1 >= saturation {
                prefetch_row(stored, other);
                prefetch(order, other.rank as usize);
            }
        };

        // `bit` is the lowest free color, or 0 if the first 32 are taken.
        let bit = !seen & seen.wrapping_add(1);
        let color = if bit != 0 {
            for_each_passing(
                neighbors,
                records,
                |other| other.seen & bit == 0,
                |_, other| {
                    other.seen |= bit;
                    promote(other);
                },
            );
            bit.trailing_zeros()
        } else {
            high_colors.assign(node, neighbors, |other| {
                let other = &mut records[other.index()];
                let is_open = other.state & COLORED == 0;
                if is_open {
                    promote(other);
                }
                is_open
            })
        };
        records[node.index()].state = color | COLORED;
    }
    // Of two leaves that are joined, the first finds the other at its provisional color 1.
    for leaf in leaves {
        let row = graph.row(*leaf, &mut buffer);
        let neighbor = row[usize::from(row[0] == *leaf)];
        let sees_zero = records[neighbor.index()].state == COLORED;
        records[leaf.index()].state = COLORED | u32::from(sees_zero);
    }
    let states = records[..graph.node_count()].iter();
    Coloring::of_first_fit(states.map(|record| record.state & !COLORED).collect())
}

/// The nodes from the highest degree down, ties by id, and each one's record, with a last record
/// that ends the last row. A node of degree 0 or 1 starts out colored, with its degree.
fn rank(graph: &Rows) -> (Vec<NodeId>, Vec<Record>) {
    let mut next = vec![0u32; graph.max_degree() + 1];
    graph.degrees().for_each(|degree| next[degree] += 1);
    next.iter_mut()
        .rev()
        .fold(0, |higher, count| higher + std::mem::replace(count, higher));

    let mut order = vec![NodeId::default(); graph.node_count()];
    let (mut records, mut row) = (Vec::with_capacity(order.len() + 1), 0);
    records.extend(graph.degrees().enumerate().map(|(node, degree)| {
        let record = Record {
            seen: select_unpredictable(degree < 2, u32::MAX, 0),
            state: select_unpredictable(degree < 2, COLORED | degree as u32, 0),
            rank: next[degree],
            row,
        };
        order[record.rank as usize] = NodeId::new(node as u32);
        next[degree] += 1;
        row += degree as u32;
        record
    }));
    records.push(Record {
        seen: 0,
        state: 0,
        rank: 0,
        row,
    });
    (order, records)
}

/// Starts loading what the likely next nodes need: the row of the first, the record of the second.
#[inline(always)]
fn look_ahead(mut ranks: Ranks, order: &[NodeId], records: &[Record], stored: Option<&[NodeId]>) {
    if let Some(next) = order.get(ranks.next()) {
        prefetch_row(stored, &records[next.index()]);
    }
    if let Some(later) = order.get(ranks.next()) {
        prefetch(records, later.index());
    }
}

/// Fetches the start of a row, and the next cache line if a typical row would run into it.
#[inline(always)]
fn prefetch_row(stored: Option<&[NodeId]>, record: &Record) {
    if let Some(all) = stored {
        prefetch(all, record.row as usize);
        prefetch(all, record.row as usize + 8);
    }
}
