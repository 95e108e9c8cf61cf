//! What must hold for any annotations and any ontology.

use chromanet_function::{
    Annotations, Complex, Enrichment, Graph, Network, Ontology, ReadOptions, Source,
};

const ONTOLOGY: &str = "[Term]\nid: GO:1\nis_a: GO:2\n[Term]\nid: GO:2\nalt_id: GO:3\n";
const SETS: &str = "GO:1\t\tA\tB\nGO:2\t\tB\tC\nGO:3\t\tC\tD\n";

/// GAF, GMT and tables.
pub fn annotations(bytes: &[u8]) {
    enrich(bytes, ONTOLOGY.as_bytes());
}

/// OBO.
pub fn ontology(bytes: &[u8]) {
    enrich(SETS.as_bytes(), bytes);
}

fn enrich(annotations: &[u8], ontology: &[u8]) {
    let options = ReadOptions::new();
    let graph = Graph::from_edges(5, [(0, 1)]).unwrap();
    let network = Network::new(graph, ["A", "B", "C", "D", "a"]).unwrap();
    let names = network.graph().nodes().zip(network.names());
    let annotations = Annotations::read_for(Source::bytes(annotations), names, &options);
    let ontology = Ontology::read(Source::bytes(ontology), &options);
    let (Ok(annotations), Ok(ontology)) = (annotations, ontology) else {
        return;
    };
    let enrichment = Enrichment::new(annotations.data())
        .with_ontology(ontology.data())
        .with_max_q(1.0);
    // Annotations of several organisms may be refused.
    let Ok(background) = enrichment.prepare(&network) else {
        return;
    };
    for term in background.enriched(&Complex::new([0, 1, 2])) {
        assert!(0.0 < term.p() && term.p() <= term.q() * (1.0 + 1e-9) && term.q() <= 1.0);
    }
}
