//! What the databases' own terms say of an interaction and its partners.

use chromanet_ppi::{ErrorKind, IdKind, NetworkFile, ReadOptions, Source, read_complexes};

use crate::support::*;

/// BioGRID's rows, each as a system and its two ends' symbols and taxa.
fn biogrid(rows: &[(&str, &str, u32, &str, u32)]) -> String {
    let mut text = "Experimental System\tExperimental System Type\tOfficial Symbol Interactor A\t\
        Organism ID Interactor A\tOfficial Symbol Interactor B\tOrganism ID Interactor B\n"
        .to_owned();
    for (system, a, taxon_a, b, taxon_b) in rows {
        text += &format!("{system}\tphysical\t{a}\t{taxon_a}\t{b}\t{taxon_b}\n");
    }
    text
}

fn baits(file: &NetworkFile) -> Option<String> {
    let name = |node| file.network().name(node);
    let pairs = file.bait_prey_pairs()?.iter();
    Some(
        Vec::from_iter(pairs.map(|&(bait, prey)| format!("{}>{}", name(bait), name(prey))))
            .join(" "),
    )
}

fn keep(condition: &str) -> ReadOptions {
    options().with_keep(condition.parse().unwrap())
}

#[test]
fn a_gene_is_a_protein_in_one_row_and_an_rna_in_another() {
    let text = biogrid(&[
        ("Affinity Capture-RNA", "A", 1, "B", 1),
        ("Protein-RNA", "A", 1, "C", 1),
        ("Two-hybrid", "B", 1, "C", 1),
    ]);
    assert_eq!(edges(&text, &options().with_proteins_only(true)), "B-C");
    let all = read(&text, &options());
    assert_eq!(edges_of(all.network()), "A-B A-C B-C");
    assert!(mentions(
        all.report().notes(),
        "`proteins_only` leaves out: 2"
    ));
}

#[test]
fn the_commonest_species_keeps_the_plain_symbol() {
    let text = biogrid(&[("PCA", "A", 2, "B", 1), ("PCA", "A", 1, "C", 1)]);
    let file = read(&text, &options());
    assert_eq!(edges_of(file.network()), "A-C A@2-B");
    assert!(mentions(file.report().notes(), "\"A@2\""));
}

#[test]
fn baits_come_from_systems_and_roles_and_never_from_a_guess() {
    let text = biogrid(&[
        ("Affinity Capture-MS", "A", 1, "B", 1),
        ("Affinity Capture-Western", "B", 1, "A", 1),
        ("Affinity Capture-MS", "A", 1, "B", 1),
        ("Affinity Capture-MS", "A", 1, "A", 1),
        ("Co-fractionation", "B", 1, "C", 1),
    ]);
    assert_eq!(baits(&read(&text, &options())).unwrap(), "A>B B>A");

    let (bait, expanded) = (
        r#"psi-mi:"MI:0496"(bait)"#,
        r#"psi-mi:"MI:1060"(spoke expansion)"#,
    );
    let prey = |name| {
        row(
            42,
            name,
            "P1",
            &[(14, "intact:1"), (16, expanded), (20, bait)],
        )
    };
    let text = prey("P2") + &prey("P3") + &row(42, "P3", "P4", &[(19, bait)]);
    assert_eq!(
        baits(&read(&text, &options())).unwrap(),
        "P3>P4 P1>P3 P1>P2"
    );
    assert_eq!(
        baits(&read(
            &(spoke("1", "P1", "P2") + &spoke("1", "P1", "P3")),
            &options()
        )),
        None
    );

    let pair = interaction_of(&[reference(1), reference(2) + "<role>bait</role>"], "");
    let xml = document(&[entry(&proteins(2), &[pair])]);
    assert_eq!(baits(&read(&xml, &options())).unwrap(), "P00002>P00001");
}

#[test]
fn a_score_of_zero_in_a_channel_is_no_evidence() {
    let text = "protein1 protein2 fusion combined_score\n9.a 9.b 0 500\n9.b 9.c 300 600\n";
    let file = read(text, &options().with_score_name("fusion"));
    assert_eq!(edges_of(file.network()), "9.b-9.c");
    assert_eq!(skipped(file.report(), "no evidence of the chosen kind"), 1);
}

#[test]
fn a_locus_name_outranks_an_orf_name() {
    let names = [
        (5, "uniprotkb:Z1(orf name)|uniprotkb:Y1(locus name)"),
        (6, "uniprotkb:Z2(orf name)"),
    ];
    assert_eq!(
        edges(
            &row(15, "P1", "P2", &names),
            &options().with_id_kind(IdKind::Locus)
        ),
        "Y1-Z2"
    );
}

#[test]
fn terms_are_known_by_their_accession_alone() {
    let good = row(42, "P1", "P2", &[]);
    for number in [2441, 2442, 2258, 1302, 1304] {
        let text = good.clone() + &row(42, "P1", "X", &[(22, &format!("psi-mi:\"MI:{number}\""))]);
        assert_eq!(
            edges(&text, &options().with_proteins_only(true)),
            "P1-P2",
            "{number}"
        );
    }
    for number in (1293..=1295).chain(2366..=2402) {
        let text = good.clone() + &row(42, "P1", "P3", &[(12, &format!("psi-mi:\"MI:{number}\""))]);
        assert_eq!(edges(&text, &options()), "P1-P2", "{number}");
    }
    let member = |name| {
        row(
            42,
            name,
            "X",
            &[(16, "psi-mi:\"MI:1062\""), (22, "psi-mi:\"MI:1302\"")],
        )
    };
    assert_eq!(
        complexes(&["P1", "P2", "P3"].map(member).concat(), &options()),
        ["X: P1 P2 P3"]
    );
}

#[test]
fn tables_with_plain_cells_keep_rows_by_any_column() {
    let file = read(&tab3(), &keep("experimental system=Two-hybrid"));
    assert_eq!((file.report().edges(), file.report().records()), (1, 4));
    assert_eq!(edges(STRING, &keep("combined_score>700")), "562.b2-562.b4");
    assert_eq!(complexes(CORUM, &keep("Organism!=Human")).len(), 1);
    for text in [&row(15, "P1", "P2", &[]), &one_complex(3), STRING] {
        assert_eq!(refusal(text, &keep("x=1")).kind(), ErrorKind::InvalidOption);
    }
}

#[test]
fn a_reference_takes_the_taxa_if_it_has_them() {
    let count = |text, taxon| {
        let options = options().with_taxa([taxon]).for_reference();
        let file = read_complexes(Source::bytes(text), &options).unwrap();
        (file.complexes().len(), file.report().counts.applied_taxa)
    };
    assert_eq!(count(COMPLEXTAB, 563), (1, true));
    assert_eq!(count(COMPLEXTAB, 9), (3, false));
    assert_eq!(count("A1 B1 C1\n", 9), (1, false));
    assert_eq!(
        edges("A1 B1\n", &options().with_taxa([9]).for_reference()),
        "A1-B1"
    );
}
