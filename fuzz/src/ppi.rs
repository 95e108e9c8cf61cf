//! What must hold for any bytes given to chromanet-ppi.

use chromanet_graph::NamedComplex;
use chromanet_io::Output;
use chromanet_ppi::{
    Aliases, Expansion, Format, IdKind, Interactions, ReadOptions, Source, inspect, read_complexes,
    read_network,
};

use crate::checks;

const NETWORK: &str = "P11111\tP22222\nP22222\tACT1\n1.b0001\t1.b0002\n";

/// The length picks the options, so that the bytes stay a file that a user could have.
fn options(bytes: &[u8]) -> ReadOptions {
    let options = ReadOptions::new().with_limits(checks::options().limits);
    match bytes.len() % 7 {
        0 => options,
        1 => options.with_expansion(Expansion::Matrix).with_genetic(true),
        2 => options.with_expansion(Expansion::Spoke).with_regroup(false),
        3 => options.with_merge_isoforms(true).with_pe(0.5),
        4 => options.with_id_kind(IdKind::Gene).with_ignore_case(true),
        5 => options.with_min_score(0.5).with_proteins_only(true),
        _ => options.with_taxa([9606]).with_id_kind(IdKind::UniProt),
    }
}

/// Reads the bytes by content, and then as one of the formats by force.
pub fn database(bytes: &[u8], formats: &[Format]) {
    let (source, options) = (|| Source::bytes(bytes), options(bytes));
    match read_network(source(), &options) {
        Ok(file) => {
            let (graph, report) = (file.network().graph(), file.report());
            assert_eq!(graph.node_count(), report.nodes());
            assert_eq!(graph.edge_count(), report.edges());
        }
        Err(error) => checks::error(&error),
    }
    let options = options.with_format(formats[bytes.len() % formats.len()]);
    let outcome = match bytes.len() % 5 {
        0 => inspect(source(), &options).map(drop),
        1 => Interactions::open(source(), &options)
            .and_then(|mut all| all.try_for_each(|one| one.map(drop))),
        2 => read_network(source(), &options).map(drop),
        _ => read_complexes(source(), &options).map(|reference| {
            let network = read_network(Source::bytes(NETWORK), &ReadOptions::new()).unwrap();
            let listed = reference.complexes().len();
            assert!(reference.matched_to(&network).complexes().len() <= listed);
        }),
    };
    outcome.unwrap_or_else(|error| checks::error(&error));
}

/// Reads complexes with a network and without, by content and as each kind of table.
pub fn complex_table(bytes: &[u8]) {
    let options = ReadOptions::new().with_limits(checks::options().limits);
    let forced = [Format::ComplexTable, Format::Membership]
        .map(|format| options.clone().with_format(format));
    let network = read_network(Source::bytes(NETWORK), &options).unwrap();
    for options in forced.iter().chain([&options]) {
        let alone = read_complexes(Source::bytes(bytes), options);
        for outcome in [alone, network.read_complexes(Source::bytes(bytes), options)] {
            match outcome {
                Ok(file) => assert!(file.complexes().len() as u64 <= file.report().records()),
                Err(error) => checks::error(&error),
            }
        }
    }
    inspect(Source::bytes(bytes), &options).map_or_else(|error| checks::error(&error), drop);
}

/// Reads an alias table, and renames a network by it.
pub fn aliases(bytes: &[u8]) {
    let aliases = Aliases::read(Source::bytes(bytes), checks::options().limits);
    let kind = IdKind::ALL[bytes.len() % IdKind::ALL.len()];
    let options =
        aliases.map(|aliases| ReadOptions::new().with_aliases(aliases).with_id_kind(kind));
    match options.and_then(|options| read_network(Source::bytes(NETWORK), &options)) {
        Ok(file) => assert!(file.network().graph().node_count() <= 5),
        Err(error) => checks::error(&error),
    }
}

/// No plain form that chromanet-io writes may pass for a database's file.
pub fn round_trip(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let names: Vec<&str> = text.split('|').collect();
    let written = |output: Output| {
        let mut bytes = Vec::new();
        output
            .write_to(&mut bytes)
            .ok()
            .map(|_| Source::bytes(bytes))
    };
    let network = checks::build(&names, bytes.len() % 2 == 1);
    if let Some(source) = written(Output::network(&network))
        && network.graph().edge_count() > 0
    {
        let read = read_network(source, &ReadOptions::new()).unwrap();
        assert_eq!(checks::edges(read.network()), checks::edges(&network));
    }
    let rows = names.chunks(1 + bytes.len() % 16);
    let list: Vec<_> = rows.map(|row| NamedComplex::new(row.to_vec())).collect();
    if let Some(source) = written(Output::complexes(&list)) {
        let read = read_complexes(source, &ReadOptions::new()).unwrap();
        assert_eq!(read.complexes(), list);
    }
}
