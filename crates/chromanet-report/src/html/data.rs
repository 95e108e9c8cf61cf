//! The JSON from which the page's script builds its table and drawings.

use std::collections::BTreeSet;

use chromanet_graph::{Complex, Graph, NodeId};

use super::palette::paint;
use super::text::{json_list, json_string};
use super::{Match, Report};

pub(super) fn json(report: &Report) -> String {
    let graph = report.network.graph();
    let colors = report.coloring.map_or(&[][..], |c| c.colors());
    let used: BTreeSet<u32> = colors.iter().copied().collect();
    let paints = used.iter().map(|&c| format!("[{c},\"{}\"]", paint(c)));

    let complexes = report.complexes.map_or(&[][..], |complexes| complexes);
    let mut inner = vec![false; 2 * graph.edge_count()];
    let records = complexes.iter().enumerate().map(|(rank, complex)| {
        let best = report.matches.as_ref().and_then(|all| all[rank].as_ref());
        record(complex, mark_edges(graph, complex, &mut inner), best)
    });
    let records = json_list(records);
    format!(
        r#"{{"names":{},"degrees":{},"colors":{},"paints":{},"complexes":{records},"gaps":{}}}"#,
        json_list(report.network.names().map(json_string)),
        json_list(graph.degrees()),
        json_list(colors),
        json_list(paints),
        json_list(graph.nodes().map(|node| gaps(graph, node, &inner))),
    )
}

fn record(complex: &Complex, edges: usize, best: Option<&Match>) -> String {
    let mut json = format!(
        r#"{{"members":{},"edges":{edges}"#,
        json_list(complex.members())
    );
    if let Some(score) = complex.score() {
        json += &format!(r#","score":{score:?}"#);
    }
    if let Some(best) = best {
        json += &format!(
            r#","label":{},"overlap":{:.6},"shared":{},"missed":{}"#,
            json_string(&best.label),
            best.overlap,
            json_list(best.shared.members()),
            json_list(best.missed.iter().map(|name| json_string(name))),
        );
    }
    json + "}"
}

/// Marks each edge among the members at its lower end, and counts them. A hub in a small complex
/// costs no more than its fellow members do.
fn mark_edges(graph: &Graph, complex: &Complex, inner: &mut [bool]) -> usize {
    let mut count = 0;
    for (place, &node) in complex.members().iter().enumerate() {
        let (later, row) = (&complex.members()[place + 1..], graph.neighbors(node));
        let marks = &mut inner[graph.arcs(node)];
        let mark = |arc: usize| {
            marks[arc] = true;
            count += 1;
        };
        if later.len() <= row.len() {
            let arcs = later
                .iter()
                .filter_map(|other| row.binary_search(other).ok());
            arcs.for_each(mark);
        } else {
            let arcs = (0..row.len()).filter(|&arc| later.binary_search(&row[arc]).is_ok());
            arcs.for_each(mark);
        }
    }
    count
}

/// A node's marked neighbors, each as its distance from the one before. An edge is stored once,
/// however many complexes hold it.
fn gaps(graph: &Graph, node: NodeId, inner: &[bool]) -> String {
    let row = graph.neighbors(node).iter().zip(&inner[graph.arcs(node)]);
    let mut last = node.get();
    let marked = row.filter(|(_, marked)| **marked);
    json_list(marked.map(|(other, _)| other.get() - std::mem::replace(&mut last, other.get())))
}
