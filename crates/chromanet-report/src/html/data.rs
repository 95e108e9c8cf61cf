//! The JSON from which the page's script builds its table and drawings.

use std::collections::BTreeSet;

use chromanet_graph::{Complex, Graph, NodeId};

use super::palette::paint;
use super::text::{json_list, json_object, json_string};
use super::{KnownComplex, Match, Report, Term};

pub(super) fn json(report: &Report) -> String {
    let graph = report.network.graph();
    let colors = report.coloring.map_or(&[][..], |c| c.colors());
    let used: BTreeSet<u32> = colors.iter().copied().collect();
    let paints = used.iter().map(|&c| format!("[{c},\"{}\"]", paint(c)));

    let complexes = report.complexes.map_or(&[][..], |complexes| complexes);
    let mut inner = vec![false; 2 * graph.edge_count()];
    let records = complexes.iter().enumerate().map(|(rank, complex)| {
        let best = report.matches.as_ref().and_then(|all| all[rank].as_ref());
        let terms = report.terms.as_ref().map(|all| &all[rank]);
        let variants = complex
            .variants()
            .iter()
            .map(|variant| json_object(scored_set(variant)));
        json_object(scored_set(complex).into_iter().chain([
            (
                "edges",
                Some(mark_edges(graph, complex, &mut inner).to_string()),
            ),
            ("variants", Some(json_list(variants))),
            ("match", best.filter(|best| best.is_hit()).map(reference)),
            ("within", best.filter(|best| !best.is_hit()).map(reference)),
            (
                "terms",
                terms.map(|terms| json_list(terms.iter().map(term))),
            ),
        ]))
    });
    let records = json_list(records);
    let absent_symbols = (report.absent_symbols.iter())
        .map(|(name, symbol)| json_list([json_string(name), json_string(symbol)]));
    let selection = report.selection.as_ref().map(|(rule, places)| {
        format!(
            r#"{{"rule":{},"places":{}}}"#,
            json_string(rule),
            json_list(places)
        )
    });
    json_object([
        (
            "names",
            Some(json_list(report.network.names().map(json_string))),
        ),
        ("symbols", Some(names_by_node(&report.symbols))),
        ("aliases", Some(names_by_node(&report.aliases))),
        ("absentSymbols", Some(json_list(absent_symbols))),
        ("degrees", Some(json_list(graph.degrees()))),
        ("colors", Some(json_list(colors))),
        ("paints", Some(json_list(paints))),
        ("hasReference", Some(report.matches.is_some().to_string())),
        ("hasTerms", Some(report.terms.is_some().to_string())),
        ("selection", selection),
        ("known", Some(json_list(report.known.iter().map(known)))),
        ("complexes", Some(records)),
        (
            "gaps",
            Some(json_list(
                graph.nodes().map(|node| gaps(graph, node, &inner)),
            )),
        ),
    ])
}

fn scored_set(complex: &Complex) -> [(&'static str, Option<String>); 2] {
    [
        ("members", Some(json_list(complex.members()))),
        ("score", complex.score().map(|score| format!("{score:?}"))),
    ]
}

fn reference(best: &Match) -> String {
    let names = |names: &[String]| json_list(names.iter().map(|name| json_string(name)));
    format!(
        r#"{{"name":{},"overlap":{:?},"shared":{},"missing":{},"absent":{}}}"#,
        json_string(&best.label),
        best.overlap,
        json_list(best.shared.members()),
        names(&best.missed),
        names(&best.absent),
    )
}

fn term(term: &Term) -> String {
    format!(
        r#"{{"id":{},"name":{},"p":{:.3e},"q":{:.3e},"members":{}}}"#,
        json_string(&term.id),
        json_string(&term.name),
        term.p,
        term.q,
        json_list(term.members.members()),
    )
}

fn known(known: &KnownComplex) -> String {
    json_object([
        ("name", Some(json_string(&known.name))),
        ("members", Some(json_list(known.members.members()))),
        ("scored", Some(known.is_scored.to_string())),
        (
            "by",
            known.recovery.map(|(place, _)| (place + 1).to_string()),
        ),
        (
            "overlap",
            known.recovery.map(|(_, overlap)| format!("{overlap:.4}")),
        ),
    ])
}

/// Lists that each hold a node and then its names.
fn names_by_node(names: &[(NodeId, String)]) -> String {
    json_list(names.chunk_by(|a, b| a.0 == b.0).map(|run| {
        let names = run.iter().map(|(_, name)| json_string(name));
        json_list([run[0].0.to_string()].into_iter().chain(names))
    }))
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
