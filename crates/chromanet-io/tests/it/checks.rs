//! What must hold for any bytes. The fuzz targets and the replay of the corpus share these.

// The fuzz crate exports this module.
#![allow(unreachable_pub)]

use std::collections::{BTreeMap, BTreeSet};

use chromanet_graph::{NamedComplex, Network, NetworkBuilder};
use chromanet_io::Result;
use chromanet_io::plumbing::{Nodes, Texts, read_sets};
use chromanet_io::{
    Error, ErrorKind, Format, Limit, Limits, Output, ReadOptions, Report, SkipKind, Source,
    WeightKind, read_coloring, read_graph,
};

const MAX_NODES: usize = 2000;

/// Limits that a short input can reach.
pub fn options() -> ReadOptions {
    let limits = Limits::new().with_max_nodes(MAX_NODES).with_max_edges(5000);
    ReadOptions::new().with_limits(limits.with_max_line(2000).with_max_depth(20))
}

/// The setting that raises a limit, as the library words it.
pub fn setting(limit: Limit) -> String {
    format!("max_{limit:?}").to_lowercase()
}

/// An error names its file and has a cause, and a refusal names its setting.
pub fn error(error: &Error) {
    assert_eq!(error.file(), Some("input"), "{error}");
    assert!(
        !error.message().is_empty() && error.line() != Some(0),
        "{error}"
    );
    if let ErrorKind::Limit(limit) = error.kind() {
        assert!(error.message().contains(&setting(limit)), "{error}");
    }
}

/// How many were left out for this reason.
pub fn left_out(report: &Report, reason: &str) -> u64 {
    let found = report.skipped().find(|s| s.reason().to_string() == reason);
    found.map_or(0, |skipped| skipped.count())
}

/// Every record is an edge or is counted as left out.
pub fn network(bytes: &[u8], options: &ReadOptions) {
    let (network, report) = match read_graph(Source::bytes(bytes), options) {
        Ok(loaded) => loaded.into_parts(),
        Err(found) => return error(&found),
    };
    let graph = network.graph();
    assert!((1..=MAX_NODES).contains(&graph.node_count()));
    let of_edges = |kind| matches!(kind, SkipKind::Filtered | SkipKind::Incomplete);
    let skipped = report.skipped().filter(|s| of_edges(s.kind()));
    let reasons = [
        "loop",
        "repeated edge",
        "prey with a count of 0",
        "row of a control, which gives no edge",
    ];
    let dropped: u64 = reasons.iter().map(|why| left_out(&report, why)).sum();
    let unused = dropped + skipped.map(|s| s.count()).sum::<u64>();
    assert_eq!(report.records(), graph.edge_count() as u64 + unused);
}

/// Reads one format by force.
pub fn format(bytes: &[u8], format: Format) {
    network(bytes, &options().with_format(format));
}

/// Reads a table by content, and under options that the length picks.
pub fn table(bytes: &[u8]) {
    let columns = |list: &str| options().with_columns(list.parse().unwrap());
    network(bytes, &options());
    network(
        bytes,
        &match bytes.len() % 11 {
            0 => options().with_format(Format::EdgeList),
            1 => options().with_format(Format::Csv),
            2 => options().with_header(true),
            3 => options().with_header(false).with_ignore_case(true),
            4 => options().with_min_score(0.5),
            5 => columns("3,1,2"),
            6 => options().with_keep("3>=1".parse().unwrap()),
            7 => options().with_weight_kind(WeightKind::Distance),
            8 => options().with_format(Format::AdjacencyMatrix),
            9 => options().with_format(Format::AdjacencyList),
            _ => columns("bait,2"),
        },
    );
}

pub fn complexes(bytes: &[u8]) {
    let by_letter =
        |name: &str| matches!(name.as_bytes(), [b'A'..=b'Z', .., b'0'..=b'9']).then(|| name.len());
    for nodes in [None, Some(&by_letter as Nodes)] {
        match sets(Source::bytes(bytes), nodes, &options()) {
            Ok((sets, report)) => {
                assert!(report.records() >= sets.len() as u64);
                assert!(sets.iter().all(|set| !set.members().is_empty()));
            }
            Err(found) => error(&found),
        }
    }
}

/// The sets of a source, with their labels.
pub fn sets(
    source: Source,
    nodes: Option<Nodes>,
    options: &ReadOptions,
) -> Result<(Vec<NamedComplex>, Report)> {
    let (mut all, mut report) = (Vec::new(), Report::default());
    for text in Texts::new(source, options.limits) {
        for set in read_sets(&mut text?, nodes, options, &mut report)? {
            let complex = NamedComplex::new(set.members);
            all.push(
                set.label
                    .into_iter()
                    .fold(complex, NamedComplex::with_label),
            );
        }
    }
    Ok((all, report))
}

/// Reads a coloring of the path a–b–c.
pub fn coloring(bytes: &[u8]) {
    let path = build(&["a", "b", "b", "c"], false);
    let options = options().with_ignore_case(bytes.len().is_multiple_of(2));
    match read_coloring(Source::bytes(bytes), &path, &options) {
        Ok(loaded) => assert_eq!((loaded.data().len(), loaded.report().records()), (3, 3)),
        Err(found) => error(&found),
    }
}

/// Takes the bytes as names with `|` between them, and round-trips them in every format.
pub fn round_trip(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let names: Vec<&str> = text.split('|').collect();
    round_trip_names(&names, bytes.len() % 2 == 1);
}

/// Joins the names in pairs. An odd last one is only a node.
pub fn build(names: &[&str], weighted: bool) -> Network {
    let weights = [0.5, -1.25, 1200.0, 1.234, 1e-300, 0.0, 0.1 + 0.2];
    let mut builder = NetworkBuilder::new();
    for (pair, weight) in names
        .chunks(2)
        .zip(weights.iter().cycle().skip(names.len()))
    {
        match *pair {
            [a, b] => builder
                .add_named_edge(a, b, weighted.then_some(*weight))
                .unwrap(),
            _ => drop(builder.add_node(pair[0]).unwrap()),
        }
    }
    builder.build().0
}

/// Each edge by its ends' names, with its weight.
pub fn edges(network: &Network) -> BTreeMap<[&str; 2], f64> {
    let named = |(a, b)| {
        let mut ends = [network.name(a), network.name(b)];
        ends.sort_unstable();
        (ends, network.weight(a, b).unwrap())
    };
    network.graph().edges().map(named).collect()
}

/// The written file and its warnings, or `None` if the writer rightly refused a name.
fn write(output: Output, format: Format, names: &[&str]) -> Option<(Source, String)> {
    let mut bytes = Vec::new();
    match output.with_format(format).write_to(&mut bytes) {
        Ok(written) => Some((
            Source::bytes(bytes),
            String::from_iter(written.warnings().iter().map(|w| format!("{w}\n"))),
        )),
        Err(error) => {
            let unfit = |name: &&str| name.is_empty() || name.contains(['\0', '\n', '\r']);
            let not_xml =
                |name: &&str| name.contains(|c| matches!(c, ..' ' | '\u{FFFD}'..='\u{FFFF}'));
            let is_fair = match format {
                Format::Sif => !names
                    .iter()
                    .all(|n| !n.is_empty() && n.bytes().all(|b| b.is_ascii_alphanumeric())),
                Format::GraphMl => names.iter().any(not_xml),
                Format::Dimacs => false,
                _ => names.iter().any(unfit),
            };
            assert!(is_fair && bytes.is_empty(), "{format}, {names:?}: {error}");
            assert_eq!(error.kind(), ErrorKind::Unwritable);
            None
        }
    }
}

pub fn round_trip_names(names: &[&str], weighted: bool) {
    let network = build(names, weighted);
    for format in Format::all().filter(|format| format.is_writable()) {
        let written = write(Output::network(&network), format, names);
        if let Some((source, warnings)) = written.filter(|_| format.is_readable()) {
            same_network(&network, source, format, &warnings);
        }
    }
    let colors: Vec<u32> = network.names().map(|name| name.len() as u32 % 3).collect();
    let size = 1 + names.len() % 4;
    let list: Vec<_> = names
        .chunks(size)
        .map(|c| NamedComplex::new(c.iter().copied()))
        .collect();
    for format in [Format::EdgeList, Format::Csv] {
        if let Some((source, _)) = write(Output::coloring(&network, &colors), format, names) {
            let read = read_coloring(source, &network, &ReadOptions::new());
            let read = read.unwrap_or_else(|error| panic!("{format}, {names:?}: {error}"));
            assert_eq!(read.data(), &colors, "{format}");
        }
        let node = |name: &str| network.node(name).map(|node| node.index());
        for nodes in [None, Some(&node as Nodes)] {
            if let Some((source, _)) = write(Output::complexes(&list), format, names) {
                let read = sets(source, nodes, &ReadOptions::new());
                let read = read.unwrap_or_else(|error| panic!("{format}, {names:?}: {error}"));
                assert_eq!(read.0, list, "{format}");
            }
        }
    }
}

fn same_network(network: &Network, source: Source, format: Format, warnings: &str) {
    let options = match warnings.contains("`format = ") {
        true => ReadOptions::new().with_format(format),
        false => ReadOptions::new(),
    };
    let mut wanted = edges(network);
    let names: BTreeSet<&str> = match warnings.contains("no isolated nodes") {
        true => wanted.keys().flatten().copied().collect(),
        false => network.names().collect(),
    };
    let read = match read_graph(source, &options) {
        Err(error) if names.is_empty() => return assert_eq!(error.kind(), ErrorKind::Empty),
        Err(error) => panic!("{format}, {wanted:?}: {error}"),
        Ok(read) => read,
    };
    read.report().check_weights().unwrap();
    let read = read.into_data();
    if warnings.contains("no weights") {
        wanted.values_mut().for_each(|weight| *weight = 1.0);
    }
    assert_eq!(read.names().collect::<BTreeSet<_>>(), names, "{format}");
    assert_eq!(edges(&read), wanted, "{format}");
}
