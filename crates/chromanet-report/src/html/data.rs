//! The JSON from which the page's script builds its table and drawings.

use std::collections::BTreeSet;

use chromanet_graph::{Complex, Graph, NodeId};
use serde::Serialize;
use serde_json::{Value, json};

use super::palette::paint;
use super::{KnownComplex, Match, Report, Term};

/// What grows with the network is borrowed or packed here, since a `Value` takes 32 bytes.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Data<'a> {
    names: Vec<&'a str>,
    symbols: Vec<Vec<Value>>,
    aliases: Vec<Vec<Value>>,
    absent_symbols: Vec<(&'a String, &'a String)>,
    degrees: Vec<usize>,
    colors: &'a [u32],
    paints: Vec<(u32, String)>,
    has_reference: bool,
    has_terms: bool,
    has_baits: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    selection: Option<Value>,
    known: Vec<Value>,
    complexes: Vec<Row<'a>>,
    gaps: Vec<Vec<u32>>,
}

#[derive(Serialize)]
struct Set<'a> {
    members: &'a [NodeId],
    #[serde(skip_serializing_if = "Option::is_none")]
    score: Option<f64>,
}

#[derive(Serialize)]
struct Row<'a> {
    #[serde(flatten)]
    set: Set<'a>,
    edges: usize,
    variants: Vec<Set<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    r#match: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    within: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    terms: Option<Vec<Value>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    baits: Option<&'a [NodeId]>,
}

pub(super) fn json(report: &Report) -> String {
    let graph = report.network.graph();
    let colors = report.coloring.map_or(&[][..], |c| c.colors());
    let used: BTreeSet<u32> = colors.iter().copied().collect();

    let complexes = report.complexes.map_or(&[][..], |complexes| complexes);
    let mut inner = vec![false; 2 * graph.edge_count()];
    let rows = complexes.iter().enumerate().map(|(rank, complex)| {
        let best = report.matches.as_ref().and_then(|all| all[rank].as_ref());
        Row {
            set: set(complex),
            edges: mark_edges(graph, complex, &mut inner),
            variants: complex.variants().iter().map(set).collect(),
            r#match: best.filter(|best| best.is_hit()).map(reference),
            within: best.filter(|best| !best.is_hit()).map(reference),
            terms: (report.terms.as_ref()).map(|all| all[rank].iter().map(term).collect()),
            baits: report.baits.as_ref().map(|all| &all[rank][..]),
        }
    });
    let complexes = rows.collect();
    for_script(&Data {
        names: report.network.names().collect(),
        symbols: names_by_node(&report.symbols),
        aliases: names_by_node(&report.aliases),
        absent_symbols: report.absent_symbols.iter().collect(),
        degrees: graph.degrees().collect(),
        colors,
        paints: used
            .into_iter()
            .map(|color| (color, paint(color)))
            .collect(),
        has_reference: report.matches.is_some(),
        has_terms: report.terms.is_some(),
        has_baits: report.baits.is_some(),
        selection: (report.selection.as_ref())
            .map(|(rule, places)| json!({"rule": rule, "places": places})),
        known: report.known.iter().map(known).collect(),
        complexes,
        gaps: graph
            .nodes()
            .map(|node| gaps(graph, node, &inner))
            .collect(),
    })
}

/// JSON that holds no `<`, so that it can neither end a script element nor open a comment in one.
pub(super) fn for_script(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).expect("no key is other than text");
    json.replace('<', r"\u003c")
}

fn set(complex: &Complex) -> Set<'_> {
    Set {
        members: complex.members(),
        score: complex.score(),
    }
}

fn reference(best: &Match) -> Value {
    json!({
        "name": best.label,
        "overlap": best.overlap,
        "shared": best.shared.members(),
        "missing": best.missed,
        "absent": best.absent,
    })
}

fn term(term: &Term) -> Value {
    let four_digits = |chance: f64| format!("{chance:.3e}").parse().unwrap_or(chance);
    json!({
        "id": term.id,
        "name": term.name,
        "p": four_digits(term.p),
        "q": four_digits(term.q),
        "members": term.members.members(),
    })
}

fn known(known: &KnownComplex) -> Value {
    let mut record = json!({
        "name": known.name,
        "members": known.members.members(),
        "scored": known.is_scored,
    });
    if let Some((place, overlap)) = known.recovery {
        record["by"] = json!(place + 1);
        record["overlap"] = json!(overlap);
    }
    record
}

/// Lists that each hold a node and then its names.
fn names_by_node(names: &[(NodeId, String)]) -> Vec<Vec<Value>> {
    let list = |run: &[(NodeId, String)]| {
        let names = run.iter().map(|(_, name)| json!(name));
        [json!(run[0].0)].into_iter().chain(names).collect()
    };
    names.chunk_by(|a, b| a.0 == b.0).map(list).collect()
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
fn gaps(graph: &Graph, node: NodeId, inner: &[bool]) -> Vec<u32> {
    let row = graph.neighbors(node).iter().zip(&inner[graph.arcs(node)]);
    let mut last = node.get();
    let marked = row.filter(|(_, marked)| **marked);
    let gaps = marked.map(|(other, _)| other.get() - std::mem::replace(&mut last, other.get()));
    gaps.collect()
}
