//! The forms in which a caller has a graph, against the same graph as a `Graph`.

use std::borrow::Cow;
use std::collections::HashSet;

use chromanet_color::{
    Colorer, Csr, Dsatur, Graph, InOrder, Integer, LargestFirst, Natural, NodeId, PetgraphAdapter,
    Result, Topology, color_petgraph, dsatur,
};
use chromanet_graph::random::Stream;
use chromanet_testing::cases;
use petgraph::graph::UnGraph;
use petgraph::graphmap::UnGraphMap;
use proptest::prelude::*;

use crate::{colorers, skewed, small_graphs};

/// How the rows list a graph.
#[derive(Clone, Copy, Debug)]
enum Listing {
    Symmetric,
    Upper,
    /// One entry is missing.
    Lopsided,
    Repeats,
}

fn rows(graph: &Graph, listing: Listing, seed: u64) -> Vec<Vec<usize>> {
    let mut stream = Stream::new(seed);
    let row = |node| graph.neighbors(node).iter().map(|n| n.index()).collect();
    let mut rows: Vec<Vec<usize>> = graph.nodes().map(row).collect();
    let odd = stream.below(rows.len().max(1));
    for (node, row) in rows.iter_mut().enumerate() {
        match listing {
            Listing::Upper => row.retain(|&other| other > node),
            Listing::Lopsided if node == odd => _ = row.pop(),
            Listing::Repeats => row.extend_from_within(..),
            _ => {}
        }
        if stream.below(2) == 0 {
            row.insert(row.partition_point(|&other| other < node), node);
        }
        if seed.is_multiple_of(2) {
            stream.shuffle(row);
        }
    }
    rows
}

fn arrays<N: TryFrom<usize>>(rows: &[Vec<usize>]) -> [Vec<N>; 2] {
    let mut offsets = vec![0];
    offsets.extend(rows.iter().scan(0, |end, row| {
        *end += row.len();
        Some(*end)
    }));
    let narrow = |all: Vec<usize>| all.into_iter().flat_map(N::try_from).collect();
    [offsets, rows.concat()].map(narrow)
}

/// A caller's own type, which fails a test if it is copied.
struct Uncopied(Vec<Vec<usize>>);

impl Topology for Uncopied {
    fn node_count(&self) -> usize {
        self.0.len()
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        let row = self.0[node.index()].iter();
        row.for_each(|&other| visit(NodeId::from_index(other)));
    }

    fn to_graph(&self) -> Result<Cow<'_, Graph>> {
        panic!("it was copied")
    }
}

#[test]
fn any_rows_are_colored_as_their_graph_is() {
    use Listing::{Lopsided, Repeats, Symmetric, Upper};
    let listings = proptest::sample::select(vec![Symmetric, Upper, Lopsided, Repeats]);
    proptest!(cases(200), |(graph in small_graphs(), listing in listings, seed: u64)| {
        let rows = rows(&graph, listing, seed);
        let ([wide_offsets, wide], [offsets, signed]) = (arrays::<usize>(&rows), arrays::<i32>(&rows));
        let short = &arrays::<u16>(&rows)[1];
        let forms: [&dyn Topology; 5] = [
            &rows,
            &&rows[..],
            &Csr::new(&wide_offsets, &wide).unwrap(),
            &Csr::new(&offsets, &signed).unwrap(),
            &Csr::new(&wide_offsets, short).unwrap(),
        ];
        for form in forms {
            assert_eq!(*form.to_graph().unwrap(), graph);
        }
        for colorer in colorers() {
            let expected = colorer.color(&graph).unwrap();
            assert!(forms.iter().all(|form| colorer.color(form).unwrap() == expected));
        }
    });
}

#[test]
fn symmetric_rows_are_not_copied() {
    // With a clique of more colors than a word has bits, and more nodes than a cache holds.
    for (seed, nodes) in [(0, 300), (1, 300), (2, 40_000)] {
        let graph = skewed(seed, nodes, 3 * nodes, 70);
        let own = Uncopied(rows(&graph, Listing::Symmetric, seed));
        let backwards = InOrder::new((0..nodes).rev());
        let passes: [&dyn Colorer; 4] = [
            &Dsatur::new(),
            &Natural::new(),
            &LargestFirst::new(),
            &backwards,
        ];
        for pass in passes {
            assert!(pass.color(&own).unwrap() == pass.color(&graph).unwrap());
        }
    }
}

#[test]
fn bad_arrays_are_refused_with_the_cause() {
    fn refusal<N: Integer>(offsets: &[N], indices: &[N]) -> String {
        let csr = match Csr::new(offsets, indices) {
            Ok(csr) => csr,
            Err(error) => return error.to_string(),
        };
        assert!(colorers().iter().all(|any| any.color(&csr).is_err()));
        csr.to_graph().unwrap_err().to_string()
    }
    let refusals = [
        (refusal::<u32>(&[], &[]), "there are none"),
        (refusal(&[1, 2, 3], &[2, 1]), "they run from 1 to 3"),
        (refusal(&[0, 1, 1], &[1, 0]), "must run from 0 to 2"),
        (refusal(&[0, 2, 1, 2], &[1, 2]), "row 1 runs from 2 to 1"),
        (refusal(&[0, -1, 2], &[1, 0]), "row 0 runs from 0 to -1"),
        (
            refusal(&[0, 1, 2], &[1, 2]),
            "node 2 is not in a graph of 2",
        ),
        (refusal(&[0, 1, 2], &[1, -1]), "not -1"),
        (refusal(&[0_u64, 1, 2], &[1, 1 << 32]), "not 4294967296"),
    ];
    for (refusal, cause) in refusals {
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_pass_in_order_gives_each_node_the_lowest_color_left() {
    proptest!(cases(100), |(graph in small_graphs(), seed: u64)| {
        let mut order: Vec<NodeId> = graph.nodes().collect();
        assert_eq!(Natural::new().color(&graph).unwrap(), InOrder::new(&order).color(&graph).unwrap());
        Stream::new(seed).shuffle(&mut order);
        let coloring = InOrder::new(&order).color(&graph).unwrap();
        for (turn, &node) in order.iter().enumerate() {
            let earlier = order[..turn].iter().filter(|&&other| graph.has_edge(node, other));
            let taken: HashSet<u32> = earlier.map(|&other| coloring[other]).collect();
            assert_eq!((0..).find(|color| !taken.contains(color)), Some(coloring[node]));
        }
    });
    let three = Graph::edgeless(3).unwrap();
    let refusal = |order: &[i32]| InOrder::new(order).color(&three).unwrap_err().to_string();
    assert_eq!(refusal(&[0, 2]), "order leaves out node 1");
    assert_eq!(refusal(&[0, 2, 2]), "order lists node 2 twice");
    assert!(refusal(&[0, 1, 3]).contains("node 3"));
}

#[test]
fn edges_come_as_pairs_arrays_or_references() -> Result<()> {
    let pairs: Vec<(usize, usize)> = vec![(0, 1), (1, 2)];
    let arrays: Vec<[u64; 2]> = vec![[0, 1], [1, 2]];
    let (from, to) = ([0_i64, 1], [1_i64, 2]);
    let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
    assert_eq!(Graph::from_edges(3, &pairs)?, path);
    assert_eq!(Graph::from_edges(3, &arrays)?, path);
    assert_eq!(Graph::from_edges(3, from.iter().zip(&to))?, path);
    assert_eq!(Graph::from_edges(3, path.edges())?, path);
    assert_eq!(Graph::from_edges(3, pairs)?, path);
    assert_eq!(Graph::from_edges(3, arrays)?, path);
    assert!(Graph::from_edges(3, [(0, -1)]).is_err());
    assert!(Graph::from_edges(3, [(1, 1_u64 << 32)]).is_err());

    let coloring = dsatur(&path);
    assert_eq!([coloring[0], coloring[NodeId::new(1)]], [1, 0]);
    assert_eq!(Vec::from(coloring.clone()), coloring.into_vec());
    Ok(())
}

#[test]
fn a_petgraph_graph_is_colored_in_one_call_and_again() -> Result<()> {
    let mut graph = UnGraph::<u32, ()>::from_edges([(0, 1), (1, 2)]);
    let colors = color_petgraph(&graph)?;
    for node in graph.node_indices() {
        graph[node] = colors[node];
    }
    assert!(graph.node_weights().eq(&[1, 0, 1]));
    graph.add_edge(0.into(), 2.into(), ());
    assert_eq!(color_petgraph(&graph)?.color_count(), 3);
    assert_eq!(colors.into_vec(), [1, 0, 1]);

    let words = UnGraphMap::<_, ()>::from_edges([("a", "b"), ("b", "c")]);
    let adapter = PetgraphAdapter::new(&words)?;
    assert_eq!(
        adapter.color(&Dsatur::new())?.classes(),
        [vec!["b"], vec!["a", "c"]]
    );
    let colors = adapter.color(&Natural::new())?;
    assert_eq!((colors["b"], colors.get("z")), (1, None));
    Ok(())
}
