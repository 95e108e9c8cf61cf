use std::collections::BTreeSet;

use chromanet_function::{Complex, Enrichment, Gene, Graph, Network, NodeId};
use chromanet_testing::cases;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

use crate::{annotations, gaf, ontology};

fn network(names: &str) -> Network {
    let graph = Graph::edgeless(names.split(' ').count()).unwrap();
    Network::new(graph, names.split(' ')).unwrap()
}

#[test]
fn only_is_a_and_part_of_carry_an_annotation_over() {
    let ontology = ontology(
        "[Term]\nid: GO:1\nis_a: GO:4 {source=\"x\"} ! whole\nalt_id: GO:9\n\
         [Term]\nid: GO:2\nrelationship: part_of GO:4\n\
         [Term]\nid: GO:3\nrelationship: regulates GO:4\nrelationship: has_part GO:4\n\
         [Term]\nid: GO:4\nname: whole\n",
    );
    let annotations = annotations(&gaf(&[
        "P1 a - GO:9 C -",
        "P2 b - GO:2 C -",
        "P3 c - GO:3 C -",
        "P4 far - GO:4 C -",
    ]));
    let enrichment = Enrichment::new(&annotations)
        .with_ontology(&ontology)
        .with_max_q(1.0);
    let background = enrichment.prepare(&network("a b c d")).unwrap();
    let [whole] = &background.enriched(&Complex::new([0, 1, 3]))[..] else {
        panic!()
    };
    // Neither `d`, which has no term, nor `far`, which is no node, is in the background.
    assert_eq!(
        (whole.term().name(), whole.holders(), background.annotated()),
        ("whole", 2, 3)
    );
    assert!((whole.p() - 1.0 / 3.0).abs() < 1e-12);
}

#[test]
fn surer_names_win_and_doubtful_ones_match_nothing() {
    let annotations = annotations(&gaf(&[
        "P1 AAA - GO:1 C BBB|Y1|SHARED",
        "P2 BBB - GO:1 C Y2|SHARED",
        "P3 dl - GO:1 C -",
        "P4 Dl - GO:1 C -",
        "P5 TWIN - GO:1 C -",
        "P6 TWIN - GO:2 C -",
    ]));
    let network = network("BBB y1 SHARED Dl DL 9606.1 9606.2 9606.3 TWIN");
    let background = Enrichment::new(&annotations)
        .with_identifiers([(NodeId::from(5), "Y2")])
        .with_synonyms(
            [(5, "AAA"), (6, "AAA"), (7, "Y1")].map(|(node, name)| (NodeId::from(node), name)),
        )
        .prepare(&network)
        .unwrap();
    let genes = network
        .graph()
        .nodes()
        .map(|node| background.gene(node).map_or("-", Gene::id));
    assert_eq!(
        Vec::from_iter(genes),
        ["P2", "P1", "-", "P4", "-", "P2", "P1", "-", "P5"]
    );
    assert!(
        background.warnings()[0]
            .to_string()
            .contains("2 here, such as \"SHARED\"")
    );
}

#[test]
fn files_that_do_not_fit_together_are_warned_of() {
    let (annotations, ontology) = (
        annotations(&gaf(&["P1 a - GO:1 C -"])),
        ontology("[Term]\nid: GO:7\n"),
    );
    let warning = |enrichment: Enrichment, names| {
        enrichment.prepare(&network(names)).unwrap().warnings()[0].to_string()
    };
    let plain = || Enrichment::new(&annotations);
    assert!(warning(plain(), "x y").contains("cover none of the network's 2 nodes"));
    assert!(warning(plain(), "a").contains("`ontology`"));
    assert!(warning(plain().with_ontology(&ontology), "a").contains("lacks 1 of"));
    assert!(plain().with_max_q(f64::NAN).prepare(&network("a")).is_err());
}

#[test]
fn isoforms_are_one_draw() {
    let network = network("P1 P1-2 Q1 b c d e");
    let rows = ["P1 A - GO:1 C -", "Q1 A - GO:1 C -", "P2 b - GO:1 C -"];
    let others = ["P3 c - GO:2 C -", "P4 d - GO:2 C -", "P5 e - GO:2 C -"];
    let by_symbol = annotations(&gaf(&[rows, others].concat()));
    // Without symbols, only the caller knows which accessions are one gene.
    let by_accession = ["P1 - - GO:1 C -", "Q1 - - GO:1 C -", rows[2]];
    let by_accession = annotations(&gaf(&[by_accession, others].concat()));
    for enrichment in [
        Enrichment::new(&by_symbol),
        Enrichment::new(&by_accession).with_genes([(NodeId::from(2), "P1")]),
    ] {
        let enrichment = enrichment.with_identifiers([(NodeId::from(1), "P1")]);
        let background = enrichment.with_max_q(1.0).prepare(&network).unwrap();
        assert_eq!((background.annotated(), background.genes()), (7, 5));
        assert_eq!(background.enriched(&Complex::new(0..3)), []);
        let [found] = &background.enriched(&Complex::new(0..4))[..] else {
            panic!()
        };
        // One of the ten pairs of five genes.
        assert!((found.p() - 0.1).abs() < 1e-12);
        assert_eq!((found.members().len(), found.holders()), (4, 2));
    }
}

#[test]
fn unknown_and_obsolete_functions_are_no_terms() {
    let no_data = gaf(&["P0 a - GO:3 C -"]).replace("IDA", "ND");
    let rows = [
        "P1 b - GO:0005575 C -",
        "P2 c - GO:1 C -",
        "P3 d - GO:2 C a",
    ];
    let annotations = annotations(&(no_data + &gaf(&rows)));
    let ontology = ontology("[Term]\nid: GO:1\nis_obsolete: true\n[Term]\nid: GO:2\n");
    let enrichment = Enrichment::new(&annotations).with_ontology(&ontology);
    let background = enrichment.prepare(&network("a b c d")).unwrap();
    assert_eq!(background.annotated(), 1);
    assert_eq!(background.gene(NodeId::from(0)).unwrap().id(), "P0");
    assert_eq!(
        Vec::from_iter(background.left_out().map(|row| row.1)),
        [1, 1]
    );
}

#[test]
fn a_symbol_means_only_a_gene_of_the_same_organism() {
    let of = |taxon: u32, rows: &[&str]| gaf(rows).replace("taxon:1", &format!("taxon:{taxon}"));
    let human = of(
        9606,
        &["H1 AA - GO:1 C -", "H2 BB - GO:1 C -", "H3 CC - GO:1 C -"],
    );
    let both = human.clone() + &of(10090, &["M1 Aa - GO:1 C -", "M2 Bb - GO:1 C -"]);
    let yeast = of(559292, &["Y1 AA - GO:1 C -"]);
    for (text, names, taxa, wanted) in [
        (&human, "Aa Bb", &[10090, 10090][..], Err("taxon 9606")),
        (&human, "x y", &[10090], Err("taxon 9606")),
        (
            &human,
            "AA Bb Cc",
            &[9606, 10090, 10090],
            Err("taxon 10090"),
        ),
        (&human, "AA BB Cc", &[9606, 9606, 10090], Ok("H1 H2 -")),
        (&human, "AA gag pol", &[9606, 11676, 11676], Ok("H1 - -")),
        (&human, "H1 H2", &[63221], Ok("H1 H2")),
        (&yeast, "AA", &[4932], Ok("Y1")),
        (&both, "AA BB CC", &[10090], Ok("M1 M2 -")),
        (&both, "Aa Bb Cc", &[], Ok("M1 M2 -")),
        (&both, "aa bb", &[], Err("equally")),
    ] {
        let (annotations, network) = (annotations(text), network(names));
        let nodes = || network.graph().nodes();
        let enrichment = Enrichment::new(&annotations).with_taxa(nodes().zip(taxa.iter().copied()));
        match (enrichment.prepare(&network), wanted) {
            (Ok(background), Ok(ids)) => {
                let genes = nodes().map(|node| background.gene(node).map_or("-", Gene::id));
                assert_eq!(Vec::from_iter(genes).join(" "), ids);
            }
            (Err(error), Err(part)) => assert!(error.to_string().contains(part), "{error}"),
            (found, _) => panic!("{names}: {found:?}"),
        }
    }
}

fn choose(from: usize, chosen: usize) -> f64 {
    (0..chosen)
        .map(|i| from.saturating_sub(i) as f64 / (i + 1) as f64)
        .product()
}

#[test]
fn equals_a_naive_enrichment() {
    let network = network("0 1 2 3 4 5 6 7 8 9 10 11");
    let links = btree_set((0..8usize, 0..8usize), 0..12);
    let direct = vec((0..14u32, 0..8usize), 1..40);
    proptest!(cases(300), |(links in links, direct in direct, members in btree_set(0..12u32, 0..9))| {
        // A term's parents have higher numbers.
        let links = Vec::from_iter(links.into_iter().filter(|(child, parent)| child < parent));
        let terms = (0..8).map(|term| format!("[Term]\nid: T:{term}\n"));
        let parents = links.iter().map(|(child, parent)| format!("[Term]\nid: T:{child}\nis_a: T:{parent}\n"));
        let ontology = ontology(&String::from_iter(terms.chain(parents)));
        let rows = Vec::from_iter(direct.iter().map(|(gene, term)| format!("{gene} - - T:{term} P -")));
        let annotations = annotations(&gaf(&Vec::from_iter(rows.iter().map(String::as_str))));
        let enrichment = Enrichment::new(&annotations).with_ontology(&ontology).with_max_q(1.0);
        let found = enrichment.prepare(&network).unwrap().enriched(&Complex::new(members.clone()));

        let mut holders = vec![BTreeSet::new(); 8];
        for &(gene, term) in direct.iter().filter(|(gene, _)| *gene < 12) {
            holders[term].insert(gene);
        }
        for &(child, parent) in &links {
            holders[parent] = &holders[parent] | &holders[child];
        }
        let all = BTreeSet::from_iter(holders.iter().flatten().copied());
        let (size, drawn) = (all.len(), (&all & &members).len());
        let hits = |term: usize| (&holders[term] & &members).len();
        let p = |term: usize| {
            let marked = holders[term].len();
            let ways = (hits(term)..=drawn).map(|k| choose(marked, k) * choose(size - marked, drawn - k));
            ways.sum::<f64>() / choose(size, drawn)
        };
        let mut all_p = Vec::from_iter((0..8).filter(|&term| holders[term].len() > 1).map(p));
        all_p.sort_by(f64::total_cmp);
        let q = |p: f64| {
            let later = all_p.iter().zip(1..).filter(|&(&other, _)| other > p - 1e-12);
            later.map(|(other, rank)| other * all_p.len() as f64 / f64::from(rank)).fold(1.0, f64::min)
        };
        let is_implied = |term| links.iter().any(|&(child, parent)| parent == term && hits(child) == hits(term));
        let wanted = Vec::from_iter((0..8).filter(|&term| hits(term) > 1 && !is_implied(term)));

        prop_assert_eq!(found.len(), wanted.len());
        prop_assert!(found.is_sorted_by_key(|term| term.p()));
        for term in wanted {
            let ours = found.iter().find(|ours| ours.term().id() == format!("T:{term}")).unwrap();
            prop_assert_eq!(ours.members().len(), hits(term));
            prop_assert!((ours.p() - p(term)).abs() < 1e-9 && (ours.q() - q(p(term))).abs() < 1e-9);
        }
    });
}
