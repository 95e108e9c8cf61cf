//! MITAB.

use chromanet_ppi::{ErrorKind, Expansion, IdKind};

use crate::support::*;

const HEADER: &str = "ID(s) interactor A\tID(s) interactor B\tAlt. ID(s) A\tAlt. ID(s) B\tAlias(es) A\t\
    Alias(es) B\tMethod\tAuthor\tPublication\tTaxid A\tTaxid B\tType\tSource\tIdentifier\tConfidence\n";

#[test]
fn every_width_is_read_with_any_header_or_none() {
    for width in [15, 18, 24, 31, 36, 42, 46, 54] {
        let rows = row(width, "P00001", "P00002", &[]) + &row(width, "P00002", "P00003", &[]);
        for header in [
            "",
            HEADER,
            &format!("#{HEADER}"),
            &format!("My export\n\n{HEADER}"),
        ] {
            let file = read(&format!("{header}{}", rows.trim_end()), &options());
            assert_eq!(edges_of(file.network()), "P00001-P00002 P00002-P00003");
            assert_eq!(
                (file.report().format(), file.report().records()),
                ("mitab", 2)
            );
        }
    }
}

#[test]
fn a_type_with_a_doubled_space_is_matched_by_its_accession() {
    let direct = row(
        15,
        "P00001",
        "P00002",
        &[(12, r#"psi-mi:"MI:0407"(direct  interaction)"#)],
    );
    let old = row(15, "P00001", "P00003", &[(12, "MI:0407(x)")]);
    let text = direct + &old + &row(15, "P00001", "P00004", &[]);
    for asked in ["MI:0407", "mi:407", "Direct interaction"] {
        assert_eq!(
            edges(&text, &options().with_types([asked])),
            "P00001-P00002 P00001-P00003"
        );
    }
}

#[test]
fn a_quoted_bar_is_one_alias_and_an_open_quote_ends_with_its_field() {
    let text = [
        row(15, "P00001", "P00002", &[(5, r#"x:"p|q:r"(gene name)"#)]),
        row(
            15,
            "P00003",
            "P00004",
            &[(5, r#"x:"never closed(gene name)"#), (8, "\"Author")],
        ),
        row(15, "P00005", "P00006", &[(6, "x:last(gene name)")]),
    ];
    let rows = stream(&text.concat());
    assert!(
        rows[0].participants()[0]
            .interactor()
            .ids(IdKind::Gene)
            .eq(["p|q:r"])
    );
    assert_eq!(
        rows[2].participants()[1].interactor().id(IdKind::Gene),
        Some("last")
    );
    assert_eq!(
        edges(&text.concat(), &options()),
        "P00001-P00002 P00003-P00004 P00005-P00006"
    );
}

#[test]
fn isoforms_are_nodes_of_their_own_unless_merged() {
    let text = row(15, "P11111-2", "P22222", &[]) + &row(15, "P11111", "P22222", &[]);
    assert_eq!(edges(&text, &options()), "P11111-2-P22222 P11111-P22222");
    assert_eq!(
        edges(&text, &options().with_merge_isoforms(true)),
        "P11111-P22222"
    );

    let within = text + &row(15, "P11111-2", "P11111-PRO_01", &[]);
    assert_eq!(
        counts(read(&within, &options().with_merge_isoforms(true)).report()),
        [2, 0, 1]
    );
}

#[test]
fn dip_has_no_prefix_and_a_tab_too_many() {
    let ids = [
        (1, "DIP-1N|refseq:NP_1|uniprotkb:P00001"),
        (2, " DIP-2N|uniprotkb:P00002"),
        (18, ""),
    ];
    let text = format!("{}\tStatus\t\n{}", HEADER.trim_end(), row(18, "", "", &ids));
    assert_eq!(edges(&text, &options()), "DIP-1N-DIP-2N");
    assert_eq!(
        edges(&text, &options().with_id_kind(IdKind::UniProt)),
        "P00001-P00002"
    );
}

#[test]
fn self_negative_and_genetic_rows_are_counted_and_left_out() {
    let genetic = r#"psi-mi:"MI:2370"("synthetic lethality (sensu biogrid)")"#;
    let text = [
        row(36, "P00001", "P00002", &[(36, "false")]),
        row(36, "P00003", "-", &[]),
        row(36, "-", "P00001", &[]),
        row(36, "P00001", "P00004", &[(36, "TRUE")]),
        row(36, "P00001", "P00005", &[(12, genetic)]),
        row(
            36,
            "P00001",
            "P00006",
            &[(12, "-"), (7, r#"psi-mi:"MI:0254"(genetic interference)"#)],
        ),
    ]
    .concat();
    let file = read(&text, &options());
    assert_eq!(
        (edges_of(file.network()).as_str(), counts(file.report())),
        ("P00001-P00002", [1, 0, 2])
    );
    let reasons = [
        "negative interaction",
        "genetic interaction",
        "self interaction",
    ];
    assert_eq!(
        reasons.map(|reason| skipped(file.report(), reason)),
        [1, 2, 2]
    );
    assert_eq!(
        read(&text, &options().with_genetic(true)).report().edges(),
        3
    );
    assert_eq!(
        edges(&text, &options().with_types(["MI:2370"])),
        "P00001-P00005"
    );

    let unclear = refusal(&row(36, "P00001", "P00002", &[(36, "maybe")]), &options());
    assert_eq!(
        (unclear.kind(), unclear.line()),
        (ErrorKind::Syntax, Some(1))
    );
}

#[test]
fn spokes_regroup_wherever_they_stand() {
    let text = [
        spoke("EBI-1", "P00002", "P00001"),
        spoke("EBI-2", "P00005", "P00006"),
        row(42, "P00007", "P00008", &[]),
        spoke("EBI-1", "P00001", "P00003"),
        spoke("EBI-1", "P00001", "P00001"),
        spoke("EBI-1|intact:EBI-2|imex:IM-1", "P00001", "P00005"),
        spoke("EBI-3|intact:EBI-4", "P00007", "P00009"),
    ]
    .concat();
    let file = read(&text, &options().with_expansion(Expansion::Spoke));
    assert_eq!(
        (counts(file.report()), file.report().records()),
        ([2, 2, 0], 7)
    );
    let regrouped = [
        "EBI-1: P00001 P00002 P00003 P00005",
        "EBI-2: P00005 P00006 P00001",
    ];
    assert_eq!(listed(&file.complexes()), regrouped);
    let rows =
        "P00001-P00002 P00001-P00003 P00001-P00005 P00005-P00006 P00007-P00008 P00007-P00009";
    assert_eq!(edges_of(file.network()), rows);
}

#[test]
fn column_16_is_a_role_in_old_intact_files() {
    let rows = |mark| {
        let cells = [
            (14, "intact:EBI-1"),
            (16, r#"psi-mi:"MI:0496"(bait)"#),
            (25, mark),
        ];
        row(31, "P00001", "P00002", &cells) + &row(31, "P00001", "P00003", &cells)
    };
    assert_eq!(counts(read(&rows("Spoke"), &options()).report()), [0, 1, 0]);
    let unmarked = read(&rows("-"), &options());
    assert_eq!(counts(unmarked.report()), [2, 0, 0]);
    assert!(mentions(unmarked.report().notes(), "`regroup`"));
    assert_eq!(
        counts(read(&rows("-"), &options().with_regroup(true)).report()),
        [0, 1, 0]
    );
    assert_eq!(
        complexes(&rows("-"), &options()),
        ["EBI-1: P00001 P00002 P00003"]
    );
}

#[test]
fn a_bipartite_stand_in_is_no_node() {
    let member = |id| row(54, "", id, &[(1, "complex:abc"), (16, "bipartite")]);
    let file = read(
        &["P00001", "P00002", "P00003"].map(member).concat(),
        &options(),
    );
    assert_eq!(listed(&file.complexes()), ["abc: P00001 P00002 P00003"]);
    assert_eq!(file.report().interactors(), 3);
}

#[test]
fn scores_filter_each_row_and_weigh_edges_only_if_all_have_one() {
    let scored = |b, score| row(15, "P00001", b, &[(15, score)]);
    let text = scored("P00002", "author score:9|intact-miscore:0.6")
        + &scored("P00003", "intact-miscore:0.3");
    let network = read(&text, &options()).into_network();
    assert_eq!(
        network.weights(network.node("P00001").unwrap()),
        Some(&[0.6, 0.3][..])
    );
    let by_author = options()
        .with_score_name("Author score")
        .with_min_score(5.0);
    assert_eq!(edges(&text, &by_author), "P00001-P00002");

    let mixed = text + &scored("P00004", "lpr:1|hpr:1|");
    assert!(!read(&mixed, &options()).network().is_weighted());
    let file = read(&mixed, &options().with_min_score(0.6));
    assert!(file.network().is_weighted());
    assert!(file.report().skipped().map(ToString::to_string).eq([
        "no score to hold against `min_score`: 1",
        "score below `min_score`: 1"
    ]));

    let prey = |b, score| row(36, "P00001", b, &[(14, "x:1"), (15, score), (16, "spoke")]);
    let complex = [
        prey("P00002", "s:0.9"),
        prey("P00003", "s:0.1"),
        prey("P00004", "s:0.5"),
    ];
    let file = read(&complex.concat(), &options().with_min_score(0.5));
    assert_eq!(listed(&file.complexes()), ["1: P00001 P00002 P00004"]);
}

#[test]
fn a_spreadsheet_may_have_quoted_the_cells() {
    let text = HEADER.to_owned()
        + &spoke("EBI-1", "P00001", "P00002")
        + &spoke("EBI-1", "P00001", "P00003");
    for separator in ["\t", ",", ";"] {
        let quote = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
        let line =
            |line: &str| Vec::from_iter(line.split('\t').map(quote)).join(separator) + "\r\n";
        let saved: String = text.lines().map(line).collect();
        assert_eq!(stream(&saved), stream(&text), "{separator:?}");
    }
}

#[test]
fn padding_is_dropped_and_moved_columns_are_refused() {
    let padded = row(15, "P00001", "", &[(2, "\u{a0}uniprotkb:P00002 ")]);
    assert_eq!(
        edges(&format!("{padded}\u{feff}{padded}"), &options()),
        "P00001-P00002"
    );
    let good = row(
        15,
        "P00001",
        "P00002",
        &[(9, "pubmed:1"), (14, "intact:EBI-1")],
    );
    let reversed = Vec::from_iter(good.trim_end().split('\t').rev()).join("\t");
    let mut turned = Vec::from_iter(good.trim_end().split('\t'));
    turned.rotate_right(1);
    for text in [reversed, turned.join("\t"), format!("{good}\t{good}")] {
        assert!(
            refusal(&text, &options()).message().contains("columns"),
            "{text}"
        );
    }
}
