//! Yeast's GO annotations on Krogan's core network, against scipy and against chance.

use std::path::{Path, PathBuf};
use std::process::Command;

use chromanet_function::{
    Annotations, Complex, Enrichment, Network, NodeId, Ontology, ReadOptions,
};
use chromanet_graph::random::Stream;
use chromanet_io::read_graph;

const NETWORK: &str = "ppi/yeast/krogan2006_core.txt";
const GAF: &str = "benchmarks/function/yeast.gaf.gz";
const OBO: &str = "benchmarks/function/go.obo.gz";

fn data(file: &str) -> PathBuf {
    Path::new(&std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is set")).join(file)
}

fn inputs() -> (Network, Annotations, Ontology) {
    (
        read_graph(data(NETWORK), &ReadOptions::new())
            .unwrap()
            .into_data(),
        Annotations::read(data(GAF), &ReadOptions::new())
            .unwrap()
            .into_data(),
        Ontology::read(data(OBO), &ReadOptions::new())
            .unwrap()
            .into_data(),
    )
}

#[test]
#[ignore = "needs CHROMANET_DATA, and python3 with scipy"]
fn agrees_with_scipy() {
    let (network, annotations, ontology) = inputs();
    let enrichment = Enrichment::new(&annotations).with_ontology(&ontology);
    let background = enrichment.prepare(&network).unwrap();
    let mut rows = String::new();
    for node in network.graph().nodes().step_by(10) {
        let members = Vec::from_iter(
            network
                .graph()
                .neighbors(node)
                .iter()
                .copied()
                .chain([node]),
        );
        let names = Vec::from_iter(members.iter().map(|&member| network.name(member)));
        rows += &names.join(" ");
        for found in background.enriched(&Complex::new(members)) {
            rows += &format!("\t{} {:e} {:e}", found.term().id(), found.p(), found.q());
        }
        rows += "\n";
    }
    assert!(rows.matches("GO:").count() > 500);
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("enriched.tsv");
    std::fs::write(&file, rows).unwrap();
    let output = Command::new("python3")
        .arg(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/check_enrichment.py"
        ))
        .args([data(NETWORK), data(GAF), data(OBO), file])
        .output()
        .expect("python3 runs");
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    print!("{}", String::from_utf8_lossy(&output.stdout));
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn few_random_sets_get_a_term() {
    let (network, annotations, ontology) = inputs();
    let enrichment = Enrichment::new(&annotations).with_ontology(&ontology);
    let background = enrichment.prepare(&network).unwrap();
    let (mut stream, nodes) = (Stream::new(1), network.graph().node_count());
    let named = (0..2000).filter(|set| {
        let members = (0..3 + set % 18).map(|_| NodeId::from_index(stream.below(nodes)));
        !background.enriched(&Complex::new(members)).is_empty()
    });
    let named = named.count();
    println!("{named} of 2,000 random sets have a term");
    assert!(named <= 100);
}
