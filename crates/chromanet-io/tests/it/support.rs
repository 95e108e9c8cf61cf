//! Short ways to read, pack and describe.

use std::io::{Cursor, Write};

use chromanet_graph::Network;
use chromanet_io::{Error, ErrorKind, Loaded, ReadOptions, Report, Source, read_graph};
use flate2::{Compression, write::GzEncoder};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::checks;

#[track_caller]
pub(crate) fn load_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Loaded<Network> {
    match read_graph(Source::bytes(bytes.as_ref()), options) {
        Ok(loaded) => loaded,
        Err(error) => panic!("{:.300?}: {error}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

#[track_caller]
pub(crate) fn load(bytes: impl AsRef<[u8]>) -> Loaded<Network> {
    load_with(bytes, &ReadOptions::new())
}

#[track_caller]
pub(crate) fn failure_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Error {
    match read_graph(Source::bytes(bytes.as_ref()), options) {
        Ok(loaded) => panic!(
            "{:?} gave {:.300}",
            String::from_utf8_lossy(bytes.as_ref()),
            show(&loaded)
        ),
        Err(error) => error,
    }
}

#[track_caller]
pub(crate) fn failure(bytes: impl AsRef<[u8]>) -> Error {
    failure_with(bytes, &ReadOptions::new())
}

#[track_caller]
pub(crate) fn assert_error(error: &Error, kind: ErrorKind, line: Option<u64>, words: &str) {
    assert_eq!((error.kind(), error.line()), (kind, line), "{error}");
    assert!(
        error.file().is_some() && error.message().contains(words),
        "{error}"
    );
}

/// The edges as `a-b:0.5 b-c:1` in alphabetical order, then the isolated nodes.
pub(crate) fn show(loaded: &Loaded<Network>) -> String {
    let network = loaded.data();
    let edge = |([a, b], weight): ([&str; 2], f64)| match network.is_weighted() {
        true => format!("{a}-{b}:{weight}"),
        false => format!("{a}-{b}"),
    };
    let isolated = network
        .graph()
        .nodes()
        .filter(|&node| network.graph().degree(node) == 0);
    let isolated = isolated.map(|node| network.name(node).to_owned());
    let parts: Vec<_> = checks::edges(network)
        .into_iter()
        .map(edge)
        .chain(isolated)
        .collect();
    parts.join(" ")
}

pub(crate) fn skipped(report: &Report) -> Vec<String> {
    report.skipped().map(ToString::to_string).collect()
}

#[track_caller]
pub(crate) fn assert_warns(warnings: &[impl ToString], words: &str) {
    let warnings = Vec::from_iter(warnings.iter().map(ToString::to_string));
    assert!(
        warnings.iter().any(|warning| warning.contains(words)),
        "{warnings:?}"
    );
}

#[track_caller]
pub(crate) fn assert_notes(report: &Report, words: &str) {
    assert_warns(report.notes(), words);
}

pub(crate) fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    packed.write_all(bytes.as_ref()).unwrap();
    packed.finish().unwrap()
}

pub(crate) fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive
            .start_file(*name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The names in a folder, sorted.
pub(crate) fn listing(folder: &std::path::Path) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|e| e.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}
