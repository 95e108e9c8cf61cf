//! Graph files as yEd, igraph, Cytoscape and NDEx export them.

use chromanet_io::{ErrorKind, ReadOptions, Source, read_graph};

use crate::support::*;

fn graphml(key: &str, nodes: [(&str, &str); 2]) -> String {
    let [(a, _), (b, _)] = nodes;
    let nodes =
        nodes.map(|(id, data)| format!("<node id='{id}'><data key='k'>{data}</data></node>"));
    format!(
        "<graphml xmlns:y='y'><key id='k' for='node' {key}/><graph>{}<edge source='{a}' \
         target='{b}'/></graph></graphml>",
        nodes.concat()
    )
}

#[test]
fn made_up_ids_give_way_to_labels() {
    let drawn = |label| {
        format!(
            "<y:ShapeNode><y:Fill/><y:NodeLabel/><y:NodeLabel>{label}<y:LabelModel>\n</y:LabelModel></y:NodeLabel></y:ShapeNode>"
        )
    };
    let yed = |a, b| {
        graphml(
            "yfiles.type='nodegraphics'",
            [("n0", &drawn(a)), ("n1::n0", &drawn(b))],
        )
    };
    assert_eq!(show(&load(yed("ACT1", "heat\nshock"))), "ACT1-heat shock");
    assert_eq!(show(&load(yed("ACT1", "ACT1"))), "ACT1-ACT1 (n1::n0)");
    let igraph = |a, b| graphml("attr.name='id'", [(a, "ACT1"), (b, "COF1")]);
    assert_eq!(show(&load(igraph("n0", "n1"))), "ACT1-COF1");
    assert_eq!(show(&load(igraph("P1", "P2"))), "P1-P2");
}

#[test]
fn weights_go_by_the_names_of_tables() {
    let gml = |second: &str| {
        load(format!(
            "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 year 2001 \
             confidence \"high\" combined_score 0.5 ] edge [ source 2 target 3 {second} ] ]"
        ))
    };
    assert_eq!(show(&gml("combined_score 2")), "1-2:0.5 2-3:2");
    assert_eq!(
        gml("combined_score 2").report().weight(),
        Some("combined_score")
    );
    assert_eq!(show(&gml("combined_score NaN")), "1-2:0.5 2-3:0.5");
    assert_eq!(show(&gml("value 2")), "1-2:0.5 2-3:0.5");
    assert_notes(gml("").report(), "edges with no weight");
}

#[test]
fn dimacs_is_recognized_in_its_looser_forms() {
    for text in [
        "C a remark\nP EDGE 3 1\nE 1 2\n",
        "p edge 3\ne 1 2\n",
        "n 1 5\nn 2 7\np edge 3 1\ne 1 2\n",
    ] {
        let loaded = load(text);
        assert_eq!(
            (show(&loaded), loaded.report().warnings().len()),
            ("1-2 3".into(), 0)
        );
    }
}

#[test]
fn numbers_may_be_the_relations_of_a_sif_file() {
    let source = Source::bytes("a\t0.9\tb\tc\nb\t-1\tc\n").with_name("n.sif");
    let loaded = read_graph(source, &ReadOptions::new()).unwrap();
    assert_eq!(show(&loaded), "a-b a-c b-c");
    assert_notes(loaded.report(), "`columns = 1,3,2`");
}

const CYJS: &str = include_str!("../corpus/json/demo.cyjs");

#[cfg(not(feature = "json"))]
#[test]
fn json_needs_its_feature() {
    assert_error(&failure(CYJS), ErrorKind::WrongFormat, None, "json feature");
}

#[cfg(feature = "json")]
#[test]
fn networks_in_json_are_read() {
    let (cx, cx2) = (
        include_str!("../corpus/json/demo.cx"),
        include_str!("../corpus/json/demo.cx2"),
    );
    for (text, format) in [(CYJS, "cyjs"), (cx, "cx"), (cx2, "cx")] {
        let loaded = load(text);
        assert_eq!(show(&loaded), "a-b:0.5 b-c:2", "{text}");
        assert_eq!(
            (loaded.report().format(), loaded.report().weight()),
            (format, Some("score"))
        );
        assert_eq!(
            failure(&text[..text.len() - 3]).kind(),
            ErrorKind::Truncated
        );
    }
    let flat = r#"{"elements": [{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}"#;
    assert_eq!(
        show(&load(format!(r#"{flat}, {{"data": {{"id": "b"}}}}]}}"#))),
        "a-b"
    );
    assert_error(
        &failure(format!("{flat}]}}")),
        ErrorKind::Inconsistent,
        Some(1),
        "never declared",
    );
    assert_error(
        &failure(cx.replace("true", "false")),
        ErrorKind::Truncated,
        Some(6),
        "failed",
    );
    assert_error(
        &failure(cx.replace("\"t\": 3", "\"u\": 3")),
        ErrorKind::Syntax,
        Some(4),
        "target",
    );
}

#[test]
fn a_key_of_graphml_counts_wherever_it_is_used() {
    let loaded = load(
        "<graphml><key id='name' for='graph' attr.name='name'/><key id='l' attr.name='label'/>\
         <key id='weight' for='node' attr.name='weight'><default>9</default></key>\
         <key id='s' for='node' attr.name='score'/><graph><data key='name'>net</data>\
         <node id='1'><data key='name'>a</data><data key='l'>x</data><data key='weight'>7</data></node>\
         <node id='2'><data key='l'>y</data><data key='name'>b</data></node>\
         <edge source='1' target='2'><data key='name'>a (pp) b</data><data key='s'>0.4</data></edge>\
         </graph></graphml>",
    );
    assert_eq!(show(&loaded), "a-b:0.4");
}

#[test]
fn a_group_is_no_node() {
    let documents = [
        "<graphml><graph><node id='g' yfiles.foldertype='group'><graph><node id='a'/></graph></node>\
         <node id='b'/><edge source='a' target='b'/><edge source='g' target='b'/></graph></graphml>",
        #[cfg(feature = "json")]
        r#"[{"data": {"id": "a", "parent": "g"}}, {"data": {"id": "b"}}, {"data": {"id": "g"}},
            {"data": {"source": "a", "target": "b"}}, {"data": {"source": "g", "target": "b"}}]"#,
        #[cfg(feature = "json")]
        r#"[{"cyGroups": [{"@id": 3, "nodes": [1]}]},
            {"nodes": [{"@id": 1, "n": "a"}, {"@id": 2, "n": "b"}, {"@id": 3}]},
            {"edges": [{"@id": 4, "s": 1, "t": 2}, {"@id": 5, "s": 3, "t": 2}]}]"#,
    ];
    for loaded in documents.map(load) {
        assert_eq!(show(&loaded), "a-b");
        let left_out = ["edge to a group of nodes: 1", "group of nodes: 1"];
        assert_eq!(skipped(loaded.report()), left_out);
    }
}

#[cfg(feature = "json")]
#[test]
fn a_list_of_scores_is_a_repeated_edge() {
    let loaded = load(
        r#"[{"CXVersion": "2.0"}, {"nodes": [{"id": 1, "v": {"n": "a"}}, {"id": 2, "v": {"n": "b"}}]},
            {"edges": [{"s": 1, "t": 2, "v": {"score": [0.2, 0.9], "papers": [1, 2, 3]}}]}]"#,
    );
    assert_eq!(show(&loaded), "a-b:0.9");
    assert_eq!(skipped(loaded.report()), ["repeated edge: 1"]);
}

#[cfg(feature = "json")]
#[test]
fn networkx_s_attributes_are_only_attributes() {
    let loaded = load(
        r#"{"data": [], "elements": {"edges": [{"data": {"source": 1, "target": 2}}], "nodes": [
            {"data": {"id": "2", "value": 1, "name": "a"}},
            {"data": {"id": "2", "value": 2, "name": "b", "parent": 1}}]}}"#,
    );
    assert_eq!(show(&loaded), "a-b");
}
