//! The general graph formats, each recognized by content.

use chromanet_io::{ErrorKind, Format, ReadOptions, Source, read_graph};

use crate::checks::left_out;
use crate::support::*;

const GRAPHML: &str = include_str!("../corpus/graphml/demo.graphml");
const GML: &str = include_str!("../corpus/gml/demo.gml");

#[track_caller]
fn assert_reads(text: &str, format: Format, edges: &str) {
    for text in [
        text.to_owned(),
        format!("\u{FEFF}{}", text.replace('\n', "\r\n")),
    ] {
        let loaded = load(text);
        assert_eq!(
            (loaded.report().format(), &*show(&loaded)),
            (format.name(), edges)
        );
    }
}

#[test]
fn dimacs_keeps_isolated_nodes_and_forgives_a_wrong_count() {
    assert_reads("c demo\np edge 4 1\ne 2 3\n", Format::Dimacs, "2-3 1 4");
    assert_reads("p col 2 0", Format::Dimacs, "1 2");
    let twice = load("p edge 2 3\ne 1 2\ne 2 1\ne 2 2\n");
    assert_eq!(
        (
            left_out(twice.report(), "loop"),
            left_out(twice.report(), "repeated edge"),
            twice.report().warnings().len()
        ),
        (1, 1, 0)
    );
    assert_warns(
        load("p edge 2 5\ne 1 2\n").report().warnings(),
        "declares 5 edges and lists 1",
    );
    let preamble = "c a long preamble\n".repeat(10_000);
    assert_reads(
        &format!("{preamble}p edge 2 1\ne 1 2\n"),
        Format::Dimacs,
        "1-2",
    );
}

#[test]
fn matrix_market_is_read_sparse_and_dense() {
    let reads = |text: &str, edges| {
        assert_reads(
            &format!("%%MatrixMarket matrix {text}"),
            Format::MatrixMarket,
            edges,
        )
    };
    reads(
        "coordinate pattern general\n% note\n3 3 2\n1 2\n2 1\n",
        "1-2 3",
    );
    reads(
        "coordinate real symmetric\n3 3 2\n2 1 .5\n3 2 -1\n",
        "1-2:0.5 2-3:-1",
    );
    reads("array real general\n2 2\n0\n3\n4\n0\n", "1-2:4");
    reads(
        "array real symmetric\n3 3\n0\n0\n5\n0\n6\n0\n",
        "1-3:5 2-3:6",
    );
    reads("array real skew-symmetric\n3 3\n1\n0\n2\n", "1-2:1 2-3:2");
}

#[test]
fn sif_is_told_from_an_edge_table() {
    assert_reads("a pp b c\nb pd d\nlone\n", Format::Sif, "a-b a-c b-d lone");
    assert_reads(
        "heat shock\tinteracts with\tb\nlone one\n",
        Format::Sif,
        "b-heat shock lone one",
    );
    assert_reads(
        "a x b\na x c\nb x d\nb x e\n",
        Format::Sif,
        "a-b a-c b-d b-e",
    );
    assert_reads("a,pp,b\n", Format::Csv, "a-b");
    assert_reads("1 pp 2\n", Format::Sif, "1-2");
    assert_reads("a pp 0.5\n", Format::EdgeList, "a-pp:0.5");
    assert_reads("a b physical\nb c physical\n", Format::EdgeList, "a-b b-c");
    assert_reads(
        "source\tinteraction\ttarget\na\tpp\tb\n",
        Format::EdgeList,
        "a-b",
    );
}

#[test]
fn an_extension_settles_only_what_content_leaves_open() {
    let named = |text: &str, name| {
        show(&read_graph(Source::bytes(text).with_name(name), &ReadOptions::new()).unwrap())
    };
    assert_eq!(named("a meets b\n", "x.sif"), "a-b");
    assert_eq!(named("a b 0.5\n", "x.sif"), "a-b:0.5");
    assert_eq!(named("3 3 1\n1 2 5\n", "x.mtx"), "1-2:5 3");
    assert_eq!(named("a b\n", "x.graphml"), "a-b");
}

#[test]
fn pajek_is_read_in_each_of_its_forms() {
    assert_reads(
        include_str!("../corpus/pajek/demo.net"),
        Format::Pajek,
        "3-a b:0.5 3-c:0.5 a b-c:0.5",
    );
    assert_reads(
        "% note\n*vertices 3\n*matrix\n0 2 0\n2 0 0\n0 0 0\n",
        Format::Pajek,
        "1-2:2 3",
    );
    assert_reads("*Vertices 3 1\n*Matrix\n0 1\n", Format::Pajek, "1-3:1 2");
    let twins = load("*Vertices 2\n1 \"p53\"\n2 \"p53\"\n*Edges\n1 2\n");
    assert_eq!(show(&twins), "p53-p53 (2)");
    assert_warns(twins.report().warnings(), "two nodes are labelled");
}

#[test]
fn gml_is_read_on_any_number_of_lines() {
    assert_reads(GML, Format::Gml, "A&B-é:0.5");
    assert_reads(
        "graph [edge [source 1 target 2] node [id 1] node [id 2] node [id 3]]",
        Format::Gml,
        "1-2 3",
    );
    assert_warns(load(GML).report().warnings(), "directed");
}

#[test]
fn graphml_takes_names_weights_and_nested_nodes() {
    assert_reads(GRAPHML, Format::GraphMl, "A&B-b:0.5 b-c:2");
    assert_eq!(skipped(load(GRAPHML).report()), ["hyperedge: 1"]);
    let twins = load(GRAPHML.replace("<![CDATA[c]]>", "b"));
    assert_eq!(show(&twins), "1-2:0.5 2-3:2");
    assert_warns(twins.report().warnings(), "named by their ids");
}

#[test]
fn a_document_cut_at_any_byte_is_an_error() {
    for (text, format) in [(GRAPHML, Format::GraphMl), (GML, Format::Gml)] {
        for length in 0..text.trim_end().len() {
            let error = failure_with(&text[..length], &ReadOptions::new().with_format(format));
            let is_inside = length > text.find("node").unwrap();
            assert!(
                !is_inside || error.kind() == ErrorKind::Truncated,
                "{length}: {error}"
            );
        }
    }
}

#[test]
fn faults_are_reported_with_their_line() {
    use ErrorKind::{Inconsistent, Syntax, Truncated, WrongFormat};
    let matrix = |rest| format!("%%MatrixMarket matrix coordinate {rest}");
    let graphml = |body| format!("<graphml>\n<graph>\n{body}</graph></graphml>");
    for (text, kind, line, words) in [
        (
            "p edge 2 1\ne 1 3\n".into(),
            Inconsistent,
            2,
            "nodes 1 to 2",
        ),
        (
            "p edge 2 1\ne 0 1\n".into(),
            Inconsistent,
            2,
            "nodes 1 to 2",
        ),
        ("p edge 2 1\ne 1\n".into(), Syntax, 2, "missing"),
        ("p edge 2 1\ne 1 2 3 4\n".into(), Syntax, 2, "too many"),
        ("p edge -2 1\n".into(), Syntax, 1, "whole number"),
        ("p edge 2 1\np edge 2 1\n".into(), Syntax, 2, "second"),
        ("e 1 2\ne 2 3\n".into(), Syntax, 1, "before"),
        (
            matrix("pattern general\n2 2 2\n1 2\n"),
            Truncated,
            3,
            "1 of 2",
        ),
        (
            matrix("pattern general\n2 2 1\n1 2\n2 1\n"),
            Inconsistent,
            4,
            "more",
        ),
        (
            matrix("pattern general\n2 3 1\n1 2\n"),
            WrongFormat,
            2,
            "square",
        ),
        (matrix("real general\n2 2 1\n1 2\n"), Syntax, 3, "missing"),
        (matrix("complex general\n"), WrongFormat, 1, "complex"),
        (
            "a pp b\na pp c\nb pp\n".into(),
            Syntax,
            3,
            "nothing follows",
        ),
        (
            "*Vertices 2\n*Edges\n1 3\n".into(),
            Inconsistent,
            3,
            "nodes 1 to 2",
        ),
        ("*Vertices 2\n*Edges\n1 2 high\n".into(), Syntax, 3, "high"),
        (
            "*Vertices 2\n*Matrix\n0 1\n".into(),
            Truncated,
            3,
            "2 entries",
        ),
        (
            "graph [\nnode [id 1]\nedge [source 1 target 2]\n]".into(),
            Inconsistent,
            3,
            "never declared",
        ),
        ("graph [\nnode [label \"a\"]\n]".into(), Syntax, 2, "no id"),
        (
            graphml("<node id='a'/>\n<node id='a'/>"),
            Inconsistent,
            4,
            "line 3",
        ),
        (
            graphml("<node id='a'/>\n<edge source='a' target='b'/>"),
            Inconsistent,
            4,
            "\"b\"",
        ),
        (graphml("<edge source='a'/>"), Syntax, 3, "no target"),
        (graphml("<node id='&outside;'/>"), Syntax, 3, "attribute"),
    ] {
        assert_error(&failure(text), kind, Some(line), words);
    }
}
