use chromanet_color::problems::{Derivative, Order, ProblemError, Recovery, Scheme, clock};
use chromanet_color::{Cancel, Control};
use chromanet_graph::random::Stream;
use chromanet_testing::{cases, graphs, sparse_graphs};

use crate::*;

const SCHEMES: [Scheme; 5] = [
    Scheme::Columns,
    Scheme::Rows,
    Scheme::Star,
    Scheme::Acyclic,
    Scheme::Bicoloring,
];

type Entries = Vec<(usize, usize)>;

fn patterns(side: usize, entries: usize) -> impl Strategy<Value = (usize, usize, Entries)> {
    (1..=side, 1..=side).prop_flat_map(move |(rows, columns)| {
        let entries = vec((0..rows, 0..columns), 0..=entries);
        (Just(rows), Just(columns), entries)
    })
}

/// For a symmetric scheme, the pattern is padded to a square and mirrored.
fn matrix(scheme: Scheme, (rows, columns, entries): &(usize, usize, Entries)) -> Derivative {
    let (side, entries) = (*rows.max(columns), entries.iter().copied());
    match scheme.is_symmetric() {
        true => Derivative::new(
            scheme,
            side,
            side,
            entries.flat_map(|(i, j)| [(i, j), (j, i)]),
        ),
        false => Derivative::new(scheme, *rows, *columns, entries),
    }
    .unwrap()
}

/// The definitions, word for word, among the nodes that have a color.
fn keeps(scheme: Scheme, graph: &Graph, colors: &[Option<u32>]) -> bool {
    let color = |node: NodeId| colors[node.index()];
    let mut paths: Vec<Vec<NodeId>> = (graph.edges().flat_map(|(a, b)| [vec![a, b], vec![b, a]]))
        .filter(|edge| edge.iter().all(|&end| color(end).is_some()))
        .collect();
    while let Some(path) = paths.pop() {
        let [.., before, last] = path[..] else {
            unreachable!()
        };
        let is_closed = scheme == Scheme::Star || graph.has_edge(path[0], last);
        if color(before) == color(last) || (path.len() >= 4 && is_closed) {
            return false;
        }
        let next = graph.neighbors(last).iter().copied();
        let next = next.filter(|&next| color(next) == color(before) && !path.contains(&next));
        paths.extend(next.map(|next| [&path[..], &[next]].concat()));
    }
    true
}

/// Whether each entry is the only one of its column's color in its row, or the other way round.
fn is_bicoloring(matrix: &Derivative, colors: &[Option<u32>]) -> bool {
    let (of_rows, of_columns) = colors.split_at(matrix.shape().0);
    matrix.entries().all(|(i, j)| {
        let in_row = |&(k, l): &(usize, usize)| k == i && of_columns[l] == of_columns[j];
        let in_column = |&(k, l): &(usize, usize)| l == j && of_rows[k] == of_rows[i];
        (of_columns[j].is_some() && matrix.entries().filter(in_row).count() == 1)
            || (of_rows[i].is_some() && matrix.entries().filter(in_column).count() == 1)
    })
}

/// Multiplies a random matrix of whole numbers by the seeds, and gets it back exactly.
pub(crate) fn recovers(matrix: &Derivative, colors: &[Option<u32>]) {
    let value = |(i, j): (usize, usize)| {
        let is_mirror = matrix.scheme().is_symmetric() && i < j;
        let (i, j) = if is_mirror { (j, i) } else { (i, j) };
        Stream::for_task(i as u64, j as u64).below(2_000_001) as f64 - 1e6
    };
    let values: Vec<f64> = matrix.entries().map(value).collect();
    let times = |seed: Vec<f64>, is_transposed: bool| {
        let (rows, columns) = matrix.shape();
        let mut product = vec![0.0; if is_transposed { columns } else { rows }];
        for ((i, j), value) in matrix.entries().zip(&values) {
            let (i, j) = if is_transposed { (j, i) } else { (i, j) };
            product[i] += value * seed[j];
        }
        product
    };
    let recovery = Recovery::new(matrix, colors).unwrap();
    let forward: Vec<_> = recovery.column_seeds().map(|s| times(s, false)).collect();
    let reverse: Vec<_> = recovery.row_seeds().map(|s| times(s, true)).collect();
    assert_eq!(recovery.recover(&forward, &reverse).unwrap(), values);
    let used: Vec<u32> = colors.iter().flatten().copied().collect();
    assert_eq!(forward.len() + reverse.len(), count(&used));
}

fn quick() -> Solver {
    Solver::new().with_budget(Budget::steps(10_000))
}

proptest! {
    #![proptest_config(cases(64))]

    #[test]
    fn star_and_acyclic_meet_brute_force(graph in graphs(0..=6)) {
        for scheme in [Scheme::Star, Scheme::Acyclic] {
            let matrix = Derivative::of_graph(scheme, &graph).unwrap();
            let choices: Vec<_> = (0..graph.node_count() as u32).map(|node| (0..=node).map(Some).collect()).collect();
            let mut fewest = usize::MAX;
            each_coloring(&Graph::from_edges(graph.node_count(), [(0u32, 0u32); 0]).unwrap(), &choices, &mut |colors| {
                let is_valid = keeps(scheme, &graph, colors);
                assert_eq!(matrix.conflicts(colors).unwrap().is_empty(), is_valid);
                if is_valid {
                    fewest = fewest.min(colors.iter().collect::<BTreeSet<_>>().len());
                }
            });
            let found = solver().derivative(&matrix).unwrap();
            prop_assert!(keeps(scheme, &graph, found.coloring()));
            prop_assert_eq!((found.color_count(), found.lower_bound()), (fewest, fewest));
        }
    }

    #[test]
    fn bicoloring_meets_brute_force(pattern in patterns(4, 20)) {
        let (matrix, (rows, columns, _)) = (matrix(Scheme::Bicoloring, &pattern), pattern);
        let side = |length| (0..length as u32).map(|item| (0..=item).map(Some).chain([None]).collect());
        let choices: Vec<_> = side(rows).chain(side(columns)).collect();
        let mut fewest = usize::MAX;
        each_coloring(&Graph::from_edges(rows + columns, [(0u32, 0u32); 0]).unwrap(), &choices, &mut |colors| {
            let is_valid = is_bicoloring(&matrix, colors);
            assert_eq!(matrix.conflicts(colors).unwrap().is_empty(), is_valid);
            if is_valid {
                let used = |side: &[Option<u32>]| side.iter().flatten().collect::<BTreeSet<_>>().len();
                fewest = fewest.min(used(&colors[..rows]) + used(&colors[rows..]));
            }
        });
        let found = solver().derivative(&matrix).unwrap();
        prop_assert!(is_bicoloring(&matrix, found.coloring()));
        prop_assert_eq!((found.color_count(), found.lower_bound()), (fewest, fewest));
    }

    #[test]
    fn a_natural_pass_takes_the_lowest_color_that_keeps_the_rule(graph in graphs(0..=16)) {
        for scheme in [Scheme::Star, Scheme::Acyclic] {
            let mut colors = vec![None; graph.node_count()];
            for node in 0..colors.len() {
                (0..).find(|&color| {
                    colors[node] = Some(color);
                    keeps(scheme, &graph, &colors)
                });
            }
            prop_assert_eq!(Derivative::of_graph(scheme, &graph).unwrap().color(Order::Natural), colors);
        }
    }
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn random_matrices_are_recovered_exactly(pattern in prop_oneof![patterns(30, 150), patterns(140, 4000)]) {
        for scheme in SCHEMES {
            let matrix = matrix(scheme, &pattern);
            for order in [Order::Natural, Order::SmallestLast, Order::Saturation] {
                recovers(&matrix, &matrix.color(order));
            }
            let found = quick().derivative(&matrix).unwrap();
            recovers(&matrix, found.coloring());
            let used: Vec<u32> = found.coloring().iter().flatten().copied().collect();
            prop_assert_eq!(count(&used), found.color_count());
            prop_assert!(found.lower_bound() <= found.color_count());
        }
    }

    #[test]
    fn a_bicoloring_is_no_worse_than_a_pass_over_one_side(pattern in patterns(140, 2000)) {
        let both = matrix(Scheme::Bicoloring, &pattern).greedy().color_count();
        for scheme in [Scheme::Columns, Scheme::Rows] {
            let colors = matrix(scheme, &pattern).color(Order::LargestFirst);
            prop_assert!(both <= colors.iter().collect::<BTreeSet<_>>().len());
        }
    }

    #[test]
    fn threads_change_nothing(graph in sparse_graphs(60..=90, 400), scheme in 2..5usize) {
        let matrix = Derivative::of_graph(SCHEMES[scheme], &graph).unwrap();
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| quick().with_budget(Budget::steps(20_000)).derivative(&matrix).unwrap())
        });
        prop_assert_eq!(one, three);
    }
}

fn band(scheme: Scheme, width: usize) -> Derivative {
    let row = |i: usize| (i.saturating_sub(width)..200.min(i + width + 1)).map(move |j| (i, j));
    Derivative::new(scheme, 200, 200, (0..200).flat_map(row)).unwrap()
}

/// Coleman and Moré (1984), and Coleman and Cai (1986).
#[test]
fn a_band_takes_the_published_counts_with_a_proof() {
    for width in 1..=3 {
        for (scheme, fewest) in [(Scheme::Star, 2 * width + 1), (Scheme::Acyclic, width + 1)] {
            let found = solver().derivative(&band(scheme, width)).unwrap();
            assert_eq!((found.color_count(), found.lower_bound()), (fewest, fewest));
        }
    }
}

#[test]
fn a_palette_is_met_or_refuted_and_constraints_are_refused() {
    let matrix = band(Scheme::Star, 2);
    let within = |palette| solver().with_palette(palette).derivative(&matrix);
    assert_eq!(within(5).unwrap().color_count(), 5);
    assert!(matches!(within(4), Err(ProblemError::Impossible(_))));
    let fixed = solver().with_constraints(Constraints::new().with_fixed([(0, 7)]));
    assert!(matches!(
        fixed.derivative(&matrix),
        Err(ProblemError::Other(_))
    ));
    let columns = fixed.derivative(&band(Scheme::Columns, 2)).unwrap();
    assert_eq!(columns.coloring()[0], Some(7));
}

#[test]
fn hubs_that_come_first_cost_greedy_nothing_and_a_halted_pass_stays_valid() {
    const LEAVES: u32 = 40_000;
    let edges = (2..LEAVES + 2).flat_map(|leaf| [(0, leaf), (1, leaf)]);
    let graph = Graph::from_edges(LEAVES as usize + 2, edges).unwrap();
    let cancel = Cancel::new();
    cancel.cancel();
    let control = Control::new().with_cancel(cancel);
    for scheme in [Scheme::Star, Scheme::Acyclic] {
        let matrix = Derivative::of_graph(scheme, &graph).unwrap();
        let found = solver().with_control(control.clone()).derivative(&matrix);
        assert_eq!(found.unwrap().color_count(), 3);
        let hurried = matrix.color_within(Order::Natural, &mut clock(None, &control));
        assert_eq!(matrix.conflicts(&hurried).unwrap(), []);
    }
}

/// Moving a hub evicts thousands of leaves, a few at a turn, and the budget ends in its midst.
#[test]
fn a_search_among_hubs_stays_valid_when_its_steps_run_out() {
    let hubs = |leaf: u32| (0..10).filter(move |hub| (leaf * 7919 % 1021) >> hub & 1 == 1);
    let edges = (10..10_000).flat_map(|leaf| hubs(leaf).map(move |hub| (hub, leaf)));
    let graph = Graph::from_edges(10_000, edges).unwrap();
    let matrix = Derivative::of_graph(Scheme::Acyclic, &graph).unwrap();
    let found = solver()
        .with_budget(Budget::steps(100_000))
        .derivative(&matrix);
    assert_eq!(matrix.conflicts(found.unwrap().coloring()).unwrap(), []);
}

#[test]
fn bad_patterns_colors_and_products_are_errors() {
    let error = |rows, entries: &[(usize, usize)]| {
        let matrix = Derivative::new(Scheme::Star, rows, 3, entries.iter().copied());
        matrix.unwrap_err().to_string()
    };
    assert!(error(3, &[(0, 1), (1, 0), (2, 1)]).ends_with("at (2, 1) and none at (1, 2)"));
    assert!(error(2, &[]).ends_with("2 rows and 3 columns"));
    assert!(error(3, &[(3, 3)]).ends_with("(3, 3) does not"));
    let matrix = band(Scheme::Star, 1);
    assert!(Recovery::new(&matrix, &[Some(0)]).is_err());
    assert!(Recovery::new(&matrix, &band(Scheme::Acyclic, 1).color(Order::Natural)).is_err());
    let recovery = Recovery::new(&matrix, &matrix.color(Order::Natural)).unwrap();
    assert!(recovery.recover(&[[0.0; 200]; 2], &[]).is_err());
    assert!(recovery.recover(&[[0.0; 199]; 3], &[]).is_err());
}
