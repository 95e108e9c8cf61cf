//! BioGRID and STRING.

use chromanet_ppi::{ErrorKind, IdKind};

use crate::support::*;

#[test]
fn biogrid_gives_its_physical_interactions_by_symbol() {
    let tab2: String = tab3()
        .lines()
        .map(|line| {
            let cells: Vec<_> = line.split('\t').take(23).collect();
            cells.join("\t").replace("Organism ID", "Organism") + "\t-\n"
        })
        .collect();
    let headless = |table: &str| table.split_once('\n').unwrap().1.to_owned();
    for table in [headless(&tab3()), headless(&tab2), tab3(), tab2] {
        let file = read(&table, &options());
        assert_eq!(
            edges_of(file.network()),
            "ADE5,7-IMP2' ADE5,7-IMP2'@9606 ADE5,7-YA3"
        );
        assert_eq!(
            (file.report().format(), file.network().is_weighted()),
            ("biogrid", false)
        );
        assert!(
            file.report()
                .skipped()
                .map(ToString::to_string)
                .eq(["genetic interaction: 1"])
        );
        let yeast = options()
            .with_taxa([4932])
            .with_id_kind(IdKind::Locus)
            .with_genetic(true);
        assert_eq!(edges(&table, &yeast), "YA1-YA2 YA1-YA3 YA2-YA3");
    }
}

#[test]
fn biogrid_is_filtered_by_system_score_and_several_taxa() {
    let by_uniprot = options().with_id_kind(IdKind::UniProt);
    assert_eq!(
        edges(&tab3(), &by_uniprot.clone().with_types(["two-hybrid"])),
        "P00001-Q00002"
    );
    assert_eq!(
        edges(&tab3(), &by_uniprot.clone().with_min_score(0.5)),
        "P00001-P00003"
    );
    let file = read(&tab3(), &by_uniprot.with_taxa([9606, 4932]));
    assert_eq!(file.report().edges(), 3);
    assert_eq!(file.report().mapping().unwrap().left_over(), ["IMP2'"]);
}

#[test]
fn string_lists_both_directions_and_scores_to_1000() {
    for least in [700.0, 0.7] {
        let file = read(STRING, &options().with_min_score(least));
        assert_eq!(edges_of(file.network()), "562.b1-562.b2 562.b2-562.b4");
        assert!(
            file.report()
                .skipped()
                .map(ToString::to_string)
                .eq(["repeated edge: 2", "score below `min_score`: 2"])
        );
        let hub = file.network().node("562.b2").unwrap();
        assert_eq!(file.network().weights(hub), Some(&[0.7, 0.999][..]));
    }
    assert_eq!(
        read(STRING, &options().with_taxa([562])).report().edges(),
        3
    );
    assert_eq!(
        names(STRING, &options().with_id_kind(IdKind::Locus)),
        ["b1", "b2", "b3", "b4"]
    );
}

#[test]
fn a_channel_of_the_detailed_links_can_be_the_score() {
    let text = "protein1 protein2 experimental textmining combined_score\n1.a 1.b 0 900 900\n1.a 1.c 800 0 800\n";
    assert_eq!(edges(text, &options().with_min_score(850.0)), "1.a-1.b");
    assert_eq!(
        edges(
            text,
            &options()
                .with_min_score(1.0)
                .with_score_name("experimental")
        ),
        "1.a-1.c"
    );
    assert_eq!(
        refusal(text, &options().with_score_name("fusion")).line(),
        Some(1)
    );
}

#[test]
fn a_score_off_the_scale_is_an_error() {
    for score in ["1001", "-1", "NaN", "high"] {
        let error = refusal(&format!("{STRING}562.b1 562.b9 {score}\n"), &options());
        assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(8)));
    }
}

#[test]
fn other_names_under_the_header_of_string_make_an_edge_table() {
    let file = read(
        "protein1\tprotein2\tcombined_score\nTP53\tMDM2\t0.99\n",
        &options(),
    );
    assert_eq!(file.report().format(), "edge-list");
    assert_eq!(
        file.network().weights(file.network().node("TP53").unwrap()),
        Some(&[0.99][..])
    );
}

#[test]
fn a_taxon_may_have_gained_a_decimal_point_but_nothing_else() {
    let yeast = options().with_taxa([4932]);
    assert_eq!(
        edges(&tab3().replace("4932", "4932.0"), &yeast),
        edges(&tab3(), &yeast)
    );
    let error = refusal(&tab3().replace("9606", "9,606"), &options());
    assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(5)));
}

#[test]
fn a_score_of_string_may_have_gained_a_decimal_point() {
    for (score, weight) in [("153.0", 0.153), ("1.53E+02", 0.153), ("1.0", 1.0)] {
        let text = format!("protein1 protein2 combined_score\n562.b1 562.b2 {score}\n");
        let network = read(&text, &options()).into_network();
        let node = network.node("562.b1").unwrap();
        assert_eq!(network.weights(node), Some(&[weight][..]), "{score}");
    }
}
