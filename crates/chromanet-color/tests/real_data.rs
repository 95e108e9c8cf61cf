//! DSATUR against its naive twin on the DIMACS instances under `CHROMANET_DATA`.

mod naive;
mod proofs;

use std::path::PathBuf;

use chromanet_color::{Colorer, Dsatur, TieRule};

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn dsatur_follows_its_rule_on_every_dimacs_file() {
    let data =
        PathBuf::from(std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is not set"));
    let mut files = 0;
    for entry in data.join("graphs/dimacs").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let network = chromanet_io::read_graph(&path, &Default::default())
            .unwrap()
            .into_data();
        let graph = network.graph();
        // The twin recounts every uncolored degree at each step, which is too slow on the largest.
        let rules = [TieRule::Degree, TieRule::UncoloredDegree];
        for &rule in &rules[..if graph.edge_count() < 60_000 { 2 } else { 1 }] {
            let coloring = Dsatur::new().with_tie_rule(rule).color(graph).unwrap();
            assert_eq!(
                coloring.colors(),
                naive::dsatur(graph, rule, &[]),
                "{}",
                path.display()
            );
        }
        files += 1;
    }
    assert!(files >= 39, "only {files} files");
}
