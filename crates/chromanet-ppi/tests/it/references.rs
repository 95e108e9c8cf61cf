//! Files that list complexes.

use chromanet_graph::NamedComplex;
use chromanet_io::Output;
use chromanet_ppi::{ErrorKind, Format, IdKind, Source, inspect, read_complexes};

use crate::support::*;

fn beside_a_network(text: &str) -> chromanet_ppi::ComplexFile {
    let network = read("A1 B1\nB1 C1\nC1 D1\n", &options());
    let file = network.read_complexes(Source::bytes(text), &options());
    file.unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn lists_gmt_and_membership_tables_are_told_apart() {
    let labelled = ["big one: A1 B1 C1", "small one: C1 D1"];
    for (text, format) in [
        (
            "big one\thttp://example.org\tA1\tB1\tC1\nsmall one\thttp://example.org\tC1\tD1\t\n",
            "gmt",
        ),
        ("big one\t\tA1\tB1\tC1\nsmall one\tna\tC1\tD1", "gmt"),
        (
            "big one\tthree of them\tA1\tB1\tC1\nsmall one\ttwo\tC1\tD1\n",
            "gmt",
        ),
        (
            "A1\tbig one\nB1\tbig one\nC1\tsmall one\nC1\tbig one\nD1\tsmall one\n",
            "membership",
        ),
        (
            "big one,A1\nbig one,B1\nbig one,C1\nsmall one,C1\nsmall one,D1\n",
            "membership",
        ),
        (
            "Title\nORF\tName\tComplex\tPubMed_id\nA1\ta\tbig one\t1\nB1\tb\tbig one\t\nC1\tc\tbig one\nC1\tc\tsmall one\t2\nD1\td\tsmall one",
            "membership",
        ),
    ] {
        let file = beside_a_network(text);
        assert_eq!(listed(file.complexes()), labelled, "{text}");
        assert_eq!(file.report().format(), format);
    }
    for plain in [
        "A1\tB1\tC1\nC1\tD1\n",
        "A1 B1\nC1 D1\n",
        "A1\tB1\nB1\tC1\nA1\tD1\n",
        "A1\tB1\tC1\nA1\tB1\tD1\n",
    ] {
        assert!(
            complexes(plain, &options())
                .iter()
                .eq(plain.replace('\t', " ").lines())
        );
    }
}

#[test]
fn a_name_or_the_format_settles_what_the_content_leaves_open() {
    let text = "SET1\tABOUT\tA1\tB1\n";
    assert_eq!(complexes(text, &options()), ["SET1 ABOUT A1 B1"]);
    assert_eq!(
        complexes(text, &options().with_format(Format::Gmt)),
        ["SET1: A1 B1"]
    );
    let named = read_complexes(Source::bytes(text).with_name("sets.gmt"), &options()).unwrap();
    assert_eq!(listed(named.complexes()), ["SET1: A1 B1"]);
    let dimers = options().with_format(Format::ComplexList);
    assert_eq!(complexes("A1\tB1\nA1\tC1\n", &dimers), ["A1 B1", "A1 C1"]);
}

#[test]
fn corum_has_three_kinds_of_name_and_several_organisms() {
    assert_eq!(
        complexes(CORUM, &options()),
        ["First one: P00001 P00002 P00003", "Second: Q00001 Q00002"]
    );
    let human = options().with_taxa([9606]);
    assert_eq!(
        complexes(CORUM, &human.clone().with_id_kind(IdKind::Gene)),
        ["First one: AA1 AA2 AA3"]
    );
    assert_eq!(
        complexes(CORUM, &human.with_id_kind(IdKind::Entrez)),
        ["First one: 11 P00002 13"]
    );
}

#[test]
fn a_protein_of_corum_may_have_several_genes() {
    let table = "ComplexID\tsubunits(UniProt IDs)\tsubunits(Gene name)\n\
                 1\tP00001;P00002;P00003\tAA1;;;;\n\
                 2\tP00001;P00002;P00003\tAA1; AB1;AA2;;AA3\n\
                 3\tP00004;P00003\tAA4;AA3;\n";
    let by_gene = options().with_id_kind(IdKind::Gene);
    let all = ["1: AA1 AA2 AA3", "2: AA1 AA2 AA3", "3: AA4 AA3"];
    assert_eq!(complexes(table, &by_gene), all);
}

#[test]
fn a_comment_in_corum_may_hold_line_breaks() {
    let header = "complex_id\tcomplex_name\tcomment\tsubunits_uniprot_id\tlast\n";
    let rows = "1\tOne\t\"2 lines\n\n3 more\"\tP00001;P00002\tx\n2\tTwo\t-\tP00003\n3\tThree\t-\tP00004\tx\ny\n";
    let expected = ["One: P00001 P00002", "Two: P00003", "Three: P00004"];
    let text = format!("{header}{rows}");
    assert_eq!(complexes(&text, &options()), expected);
    assert_eq!(complexes(&text.replace('\t', ","), &options()), expected);
}

#[test]
fn complextab_unfolds_nested_complexes_and_keeps_only_proteins() {
    let file = read_complexes(Source::bytes(COMPLEXTAB), &options()).unwrap();
    let expected = [
        "Outer: P00001 P00002 P00003 P00004-PRO_01",
        "Inner: P00002 P00003 P00004-PRO_01 P00001",
        "Alone: P00005",
    ];
    assert_eq!(listed(file.complexes()), expected);
    let reasons = ["member that is a small molecule", "member that is an RNA"];
    assert_eq!(reasons.map(|reason| skipped(file.report(), reason)), [1, 1]);
    assert!(skipped(file.report(), "nested complex that the file does not list") > 0);
    assert_eq!(
        complexes(COMPLEXTAB, &options().with_taxa([563])),
        ["Alone: P00005"]
    );
}

#[test]
fn an_interaction_file_gives_its_interactions_of_three_or_more() {
    let text = document(&[entry(
        &proteins(4),
        &[interaction(&[1, 2, 1]), interaction(&[4, 2, 3])],
    )]);
    assert_eq!(complexes(&text, &options()), ["P00004 P00002 P00003"]);
    assert_eq!(
        listed(&read(&text, &options()).complexes()),
        ["P00004 P00002 P00003"]
    );
    let refused = |text: &str| {
        read_complexes(Source::bytes(text), &options())
            .unwrap_err()
            .kind()
    };
    assert_eq!(refused(&row(15, "P00001", "P00002", &[])), ErrorKind::Empty);
    assert_eq!(refused(STRING), ErrorKind::WrongFormat);
}

#[test]
fn only_our_own_list_may_be_empty() {
    assert!(complexes("# chromanet complex list with tabs\n", &options()).is_empty());
    let error = read_complexes(Source::bytes("# nothing\n"), &options()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Empty);
}

#[test]
fn inspect_describes_files_that_give_no_network() {
    let negative = row(36, "P00001", "P00002", &[(36, "true")]) + &row(36, "P00003", "-", &[]);
    let aliases = "#string_protein_id\talias\tsource\n1.a\tA\tx\n1.a\tB\tx\n";
    for (text, format, records, interactors, refused) in [
        (&*negative, "mitab", 2, 3, ErrorKind::Empty),
        (aliases, "string-aliases", 2, 1, ErrorKind::WrongFormat),
        (
            "A1 B1 C1 D1\nA1 E1\nF1 G1 H1\n",
            "complex-list",
            3,
            8,
            ErrorKind::WrongFormat,
        ),
    ] {
        let report = inspect(Source::bytes(text), &options()).unwrap();
        assert_eq!(
            (report.format(), report.records(), report.interactors()),
            (format, records, interactors)
        );
        assert_eq!(refusal(text, &options()).kind(), refused);
    }
    let prose = Source::bytes("These are some words\nand no data\nof any kind at all\n");
    assert_eq!(
        inspect(prose, &options()).unwrap_err().kind(),
        ErrorKind::WrongFormat
    );
}

#[test]
fn a_tab_in_a_cell_needs_quotes() {
    let quoted = CORUM.replace("Second", "\"Sec\tond\"");
    assert_eq!(complexes(&quoted, &options())[1], "Sec\tond: Q00001 Q00002");
    let error = refusal(&CORUM.replace("Second", "Sec\tond"), &options());
    assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(3)));
}

#[test]
fn a_membership_table_needs_no_header_under_a_title_or_beside_remarks() {
    for text in [
        "My list\n\nA1\tbig one\nB1\tbig one\n",
        "A1\tbig one\tsure\nB1\tbig one\t\n",
    ] {
        assert_eq!(
            listed(beside_a_network(text).complexes()),
            ["big one: A1 B1"]
        );
    }
}

#[test]
fn another_separator_in_the_names_of_a_list_makes_no_membership_table() {
    let text = "X;A1\tB1\nY;C1\tD1\nY;E1\tF1\tG1\n";
    let file = read_complexes(Source::bytes(text), &options()).unwrap();
    assert_eq!(file.report().format(), "complex-list");
    assert_eq!(file.complexes()[2].members(), ["Y;E1", "F1", "G1"]);
}

#[test]
fn a_written_list_reads_back_though_it_resembles_another_table() {
    for rows in [
        vec![vec!["a\t\tb\t\tc", "d", "e"]],
        vec![vec!["A1"], vec!["B1", "X"], vec!["C1", "X"]],
        ["A1", "B1", "C1", "D1"]
            .map(|first| vec![first, "p", "E1", "F1"])
            .to_vec(),
        vec![vec!["A1", "\u{a0}", "B1", "C1"]],
        vec![vec!["X;A1"], vec!["Y;C1"], vec!["Y;E1", "F1"]],
    ] {
        let list = Vec::from_iter(rows.into_iter().map(NamedComplex::new));
        let mut bytes = Vec::new();
        Output::complexes(&list).write_to(&mut bytes).unwrap();
        let file = read_complexes(Source::bytes(bytes), &options()).unwrap();
        assert_eq!(file.complexes(), list);
    }
}

#[test]
fn weighted_edges_to_web_addresses_are_no_gmt() {
    let text = "A1\thttp://example.org/B1\t0.5\nC1\thttp://example.org/D1\t0.7\n";
    let file = read(text, &options());
    assert_eq!(
        (file.report().format(), file.report().edges()),
        ("edge-list", 2)
    );
}
