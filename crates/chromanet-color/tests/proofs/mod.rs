//! The searches against the published chromatic numbers of the graphs under `CHROMANET_DATA`.

use std::path::PathBuf;

use chromanet_color::search::{Best, Budget, Proof};
use chromanet_graph::{Graph, verify};

fn data(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is not set")).join(path)
}

fn read(path: &str) -> Graph {
    let file = chromanet_io::read_graph(data(path), &Default::default()).unwrap();
    file.data().graph().clone()
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn bounds_enclose_every_known_chromatic_number() {
    let table = std::fs::read_to_string(data("graphs/EXPECTED.tsv")).unwrap();
    let mut proven = 0;
    for line in table.lines().skip(1) {
        let fields: Vec<&str> = line.split('\t').collect();
        let graph = read(&format!("graphs/{}", fields[0]));
        let solution = Best::new()
            .with_budget(Budget::steps(60_000))
            .solve(&graph)
            .unwrap();
        let verdict = verify(&graph, solution.coloring().colors()).unwrap();
        assert!(verdict.is_proper(), "{line}");
        assert!(
            solution.lower_bound() <= fields[4].parse().unwrap(),
            "{line}"
        );
        assert!(
            verdict.color_count() >= fields[3].parse().unwrap_or(0),
            "{line}"
        );
        proven += usize::from(solution.is_optimal() && line.starts_with("dimacs"));
    }
    assert!(proven >= 25, "{proven}");
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn each_kind_of_proof_gives_the_published_chromatic_number() {
    for (file, colors, proof) in [
        (
            "benchmarks/coloring/1-Insertions_4.col.gz",
            5,
            Proof::Stiebitz,
        ),
        (
            "benchmarks/coloring/mug100_1.col.gz",
            4,
            Proof::ClauseLearning,
        ),
        (
            "benchmarks/coloring/flat300_20_0.col.gz",
            20,
            Proof::Fractional,
        ),
        (
            "benchmarks/coloring/DSJR500.1c.col.gz",
            85,
            Proof::Fractional,
        ),
        ("graphs/dimacs/queen9_9.col", 10, Proof::Search),
    ] {
        let search = Best::new().with_budget(Budget::steps(3_000_000));
        let solution = search.solve(&read(file)).unwrap();
        let found = (solution.coloring().color_count(), solution.proof());
        assert_eq!(found, (colors, Some(proof)), "{file}");
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn a_clique_proves_each_yeast_network() {
    for (file, colors) in [
        ("krogan2006_core", 16),
        ("krogan2006_extended", 17),
        ("collins2007", 34),
        ("gavin2006_socioaffinities_rescaled", 25),
        ("dip_yeast", 10),
        ("biogrid_yeast_physical_unweighted", 34),
    ] {
        let graph = read(&format!("ppi/yeast/{file}.txt"));
        let solution = Best::new()
            .with_budget(Budget::steps(10_000))
            .solve(&graph)
            .unwrap();
        let found = (solution.coloring().color_count(), solution.proof());
        assert_eq!(found, (colors, Some(Proof::Clique)), "{file}");
    }
}
