//! What is written, and that it reads back the same.

use chromanet_graph::{Complex, Complexes, NamedComplex, NodeId};
use chromanet_io::{ErrorKind, Format, Output, ReadOptions, Source};
use proptest::prelude::*;

use crate::checks::{build, round_trip_names, sets};
use crate::support::*;

fn text(output: Output, format: Format) -> (String, Vec<String>) {
    let mut bytes = Vec::new();
    let written = output.with_format(format).write_to(&mut bytes).unwrap();
    (
        String::from_utf8(bytes).unwrap(),
        written.warnings().iter().map(ToString::to_string).collect(),
    )
}

#[test]
fn plain_forms_hold_nothing_but_their_rows() {
    let network = load("ACT1 COF1 0.5\nCOF1 ADE5,7 2\n").into_data();
    let list = [
        NamedComplex::new(["a", "b", "c"]),
        NamedComplex::new(["d", "e"]),
    ];
    for (output, plain, csv) in [
        (
            Output::network(&network),
            "ACT1\tCOF1\t0.5\nCOF1\tADE5,7\t2.0\n",
            "source,target,weight\nACT1,COF1,0.5\nCOF1,\"ADE5,7\",2.0\n",
        ),
        (
            Output::coloring(&network, &[0, 1, 0]),
            "ACT1\t0\nCOF1\t1\nADE5,7\t0\n",
            "name,color\nACT1,0\nCOF1,1\n\"ADE5,7\",0\n",
        ),
        (Output::complexes(&list), "a\tb\tc\nd\te\n", "a,b,c\nd,e\n"),
    ] {
        assert_eq!(text(output, Format::EdgeList), (plain.into(), vec![]));
        assert_eq!(text(output, Format::Csv), (csv.into(), vec![]));
    }
}

#[test]
fn a_comment_settles_what_names_would_leave_in_doubt() {
    let network = build(&["bait", "prey"], false);
    let (written, _) = text(Output::network(&network), Format::EdgeList);
    assert_eq!(written, "# chromanet edge list with tabs\nbait\tprey\n");
    let (none, _) = text(Output::complexes(&[]), Format::EdgeList);
    assert!(
        sets(Source::bytes(&*none), None, &ReadOptions::new())
            .unwrap()
            .0
            .is_empty()
    );
    assert_error(
        &failure(none),
        ErrorKind::WrongFormat,
        None,
        "lists complexes",
    );
}

#[test]
fn no_name_becomes_a_formula() {
    let network = build(&["=1+1", "+a", "-b", "@c", " =d", "'=e"], false);
    let (written, _) = text(Output::network(&network), Format::Csv);
    assert_eq!(
        written,
        "source,target\n'=1+1,'+a\n'-b,'@c\n\"' =d\",''=e\n"
    );
}

#[test]
fn graphml_and_dot_carry_colors_and_complexes() {
    let network = build(&["A&B", "5'<\"x\">\\", "lone"], false);
    let complex = |ids: &[u32]| Complex::new(ids.iter().map(|&id| NodeId::new(id)));
    let complexes: Complexes = [complex(&[1]), complex(&[0, 1])].into_iter().collect();
    let output = Output::network(&network)
        .with_colors(&[0, 1, 0])
        .with_complexes(&complexes);
    let (xml, _) = text(output, Format::GraphMl);
    assert!(xml.contains(
        r#"<node id="5'&lt;&quot;x&quot;&gt;\"><data key="color_class">1</data><data key="r">133</data><data key="g">165</data><data key="b">242</data><data key="complex">1</data><data key="complexes">1 2</data></node>"#
    ));
    assert!(xml.contains(
        r#"<data key="r">242</data><data key="g">133</data><data key="b">133</data></node>"#
    ));
    let wanted = r#"graph network {
  node [style=filled];
  "A&B" [label="A&amp;B", color="0.0000 0.45 0.95", color_class=0, complex=2, complexes="2"];
  "5'<\"x\">\\" [color="0.6180 0.45 0.95", color_class=1, complex=1, complexes="1 2"];
  "lone" [color="0.0000 0.45 0.95", color_class=0];
  "A&B" -- "5'<\"x\">\\";
}
"#;
    assert_eq!(text(output, Format::Dot).0, wanted);
    assert_warns(&text(output, Format::Sif).1, "no colors or complexes");
}

#[test]
fn what_a_format_cannot_hold_is_said() {
    let network = build(&["a", "b", "lone"], true);
    assert_warns(
        &text(Output::network(&network), Format::EdgeList).1,
        "\"lone\" (left out: 1)",
    );
    assert_warns(
        &text(Output::network(&network), Format::Dimacs).1,
        "no weights",
    );
    let broken = build(&["a\nb", "c"], false);
    let error = Output::network(&broken).write_to(Vec::new()).unwrap_err();
    assert!(error.kind() == ErrorKind::Unwritable && error.message().contains("line break"));
    let error = Output::coloring(&network, &[0])
        .write_to(Vec::new())
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Inconsistent);
}

const AWKWARD: &str = "A&B|5'<\"x\">|#a|%b|```|\"|\"q\"|'|'=a|=1|-|a b| a|a |\t|a\tb|a\nb|a\rb|\0||\u{FEFF}|\u{1}|\
    a,b|a;b|1,5|0|1|2|0.5|NaN|source|target|weight|name|color|node1|node2|pp|p|edge|e|c|graph|[|{|\
    {\"a|<html|<?xml|*Vertices|%PDF-|%%MatrixMarket|BZh91AY&SY|PK\u{3}\u{4}|not found|é|𝛼|\\|%41|&amp;";

#[test]
fn awkward_names_read_back_the_same() {
    round_trip_names(&["A&B", "5'<\"x\">"], false);
    let names: Vec<&str> = AWKWARD.split('|').collect();
    for name in &names {
        round_trip_names(&[name], false);
        round_trip_names(&[name, "x", "x", "y"], true);
    }
    let chosen = prop::collection::vec(prop::sample::select(names), 2..9);
    proptest!(chromanet_testing::cases(600), |(chosen in chosen, weighted: bool)| {
        round_trip_names(&chosen, weighted);
    });
}

#[test]
fn awkward_names_read_back_the_same_far_into_a_file() {
    let mut names: Vec<String> = (0..12_000).map(|n| format!("protein-number-{n}")).collect();
    let late = "source|target|#a|b c|a,b|'=a|\"|a\tb|lone one";
    names.extend(late.split('|').map(String::from));
    round_trip_names(&names.iter().map(String::as_str).collect::<Vec<_>>(), false);
}

#[test]
fn any_table_is_quoted_as_data_frames_expect() {
    let rows = [
        ["id", "note", "x"],
        ["=A1", "say \"a,b\"", "-0.5"],
        ["", "two\nlines", "a\tb"],
    ];
    let rows = rows.map(|row| row.map(String::from).to_vec());
    assert_eq!(
        text(Output::table(&rows), Format::Csv).0,
        "id,note,x\n'=A1,\"say \"\"a,b\"\"\",-0.5\n,\"two\nlines\",a\tb\n"
    );
    assert!(
        text(Output::table(&rows), Format::EdgeList)
            .0
            .ends_with("\"\t\"a\tb\"\n")
    );
    let signs = ["=A1", "+a", "-b", " @c", "-0.5", "a;=B1", "a;b"];
    assert_eq!(
        text(
            Output::table(&[signs.map(String::from).to_vec()]),
            Format::EdgeList
        )
        .0,
        "'=A1\t'+a\t'-b\t' @c\t-0.5\t\"a;=B1\"\ta;b\n"
    );
}
