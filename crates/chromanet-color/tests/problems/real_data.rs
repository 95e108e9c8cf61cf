//! On timetables and matrices under `CHROMANET_DATA`.

use std::path::PathBuf;

use chromanet_color::problems::{Derivative, GroupColoring, Groups, Order, Scheme, Solver};
use chromanet_color::search::Budget;
use chromanet_io::problems::{read_groups, read_pattern};
use chromanet_io::{ReadOptions, read_graph};

fn data(file: &str) -> PathBuf {
    let folder = std::env::var_os("CHROMANET_DATA").expect("set CHROMANET_DATA");
    PathBuf::from(folder).join("benchmarks").join(file)
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn students_give_the_published_conflict_graph_and_the_same_count() {
    let options = ReadOptions::new();
    for name in ["hec-s-92", "kfu-s-93", "sta-f-83", "ute-s-92"] {
        let listed = read_groups(data(&format!("timetables/{name}.stu.gz")), None, &options)
            .unwrap()
            .into_data();
        let groups = Groups::columns(
            listed.group_count(),
            listed.items().names().len(),
            listed.entries(),
        )
        .unwrap();
        let published = read_graph(data(&format!("timetables/{name}.col.gz")), &options)
            .unwrap()
            .into_data();
        assert_eq!(
            groups.pair_count(),
            published.graph().edge_count() as u64,
            "{name}"
        );
        let (by_groups, by_graph) = (
            crate::solver().groups(&groups).unwrap(),
            crate::solver().nodes(&published).unwrap(),
        );
        assert!(
            by_groups.is_optimal() && by_groups.color_count() == by_graph.color_count(),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn columns_take_no_more_colors_than_with_the_best_order_of_colpack() {
    for (name, colpack) in [
        ("can_715", 105),
        ("e40r0100", 70),
        ("lp_cre_a", 360),
        ("lp_dfl001", 228),
        ("lp_maros_r7", 70),
    ] {
        let pattern = read_pattern(
            data(&format!("matrices/{name}.mtx.gz")),
            &ReadOptions::new(),
        )
        .unwrap()
        .into_data();
        let groups = Groups::columns(
            pattern.row_count(),
            pattern.column_count(),
            pattern.entries(),
        )
        .unwrap();
        let colors = groups.greedy().coloring().colors().to_vec();
        assert!(
            GroupColoring::new(&groups, colors).unwrap().color_count() <= colpack,
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn derivatives_take_fewer_colors_than_with_colpack() {
    let table = std::fs::read_to_string(data("DERIVATIVES.tsv")).unwrap();
    let solver = Solver::new().with_budget(Budget::steps(100_000));
    let mut logs = Vec::new();
    for line in table.lines().filter(|line| !line.starts_with('#')).skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let [natural, best] = [2, 3].map(|cell| cells[cell].parse::<usize>().unwrap());
        let scheme = match cells[1] {
            "star" => Scheme::Star,
            "acyclic" => Scheme::Acyclic,
            _ => Scheme::Bicoloring,
        };
        let file = data(&format!("matrices/{}.mtx.gz", cells[0]));
        let pattern = read_pattern(file, &ReadOptions::new()).unwrap().into_data();
        let (rows, columns) = (pattern.row_count(), pattern.column_count());
        let matrix = Derivative::new(scheme, rows, columns, pattern.entries()).unwrap();
        let found = solver.derivative(&matrix).unwrap();
        assert!(found.color_count() <= best, "{line}");
        crate::derivatives::recovers(&matrix, found.coloring());
        if scheme.is_symmetric() {
            let highest = matrix.color(Order::Natural).into_iter().flatten().max();
            assert_eq!(highest, Some(natural as u32 - 1), "{line}");
            logs.push((found.color_count() as f64 / best as f64).ln());
        }
    }
    let ratio = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
    assert!(ratio <= 0.89, "{ratio}");
}
