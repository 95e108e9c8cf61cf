//! Edge tables and general graph formats, which `chromanet-io` reads.

use std::sync::Arc;

use chromanet_graph::{NetworkBuilder, NodeId};
use chromanet_io::plumbing::{Sink, Text, Texts, read_text};
use chromanet_io::{Error, ErrorKind, Result, SkipKind};

use super::NetworkFile;
use super::baits::Baits;
use crate::fit::check_fit;
use crate::naming::Namer;
use crate::reader::recognize;
use crate::{Interactor, ReadOptions, Report};

pub(super) fn read(
    mut texts: Texts,
    first: Text,
    options: &ReadOptions,
    mut report: Report,
) -> Result<NetworkFile> {
    let format = chromanet_io::Format::EdgeList.into();
    check_fit(options, format, first.origin(), &mut report)?;
    let general = options.for_io();
    let mut sink = Sink::new(&general)?;
    for text in [Ok(first)].into_iter().chain(&mut texts) {
        let mut text = text?;
        let found = recognize(&text, options.format).filter(|_| general.columns().is_none());
        if let Some((format, _)) = found {
            let message =
                format!("this is {format}, and the archive's first file is not; unpack it");
            return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
        }
        read_text(&mut text, &general, &mut sink)?;
    }
    let mut loaded = sink.finish_even_if_empty(&texts)?;
    let repeats = loaded.take_repeats();
    let bait_prey_pairs = loaded.bait_prey_pairs().map(<[_]>::to_vec);
    let (network, file) = loaded.into_parts();
    let earlier = std::mem::replace(&mut report.file, file);
    report.file.absorb(earlier);
    report.interactors = network.graph().node_count();
    report.binary = network.graph().edge_count() as u64 + report.file.repeats();
    report.self_only = report.file.loops();
    let mut file = NetworkFile::new(network, general.limits(), texts.origin().clone(), report);
    file.bait_prey_pairs = bait_prey_pairs;
    let mut namer = Namer::new(options);
    if file.report.file.has_hinted_ids() {
        namer.keep_kind();
    }
    if namer.renames() {
        rename(&mut file, namer)?;
    } else {
        file.repeats = repeats;
    }
    Ok(file)
}

/// Gives the nodes their new names, and merges those that turn out to be one.
fn rename(file: &mut NetworkFile, mut namer: Namer<'_>) -> Result<()> {
    let (old, mut builder) = (&file.pairs, NetworkBuilder::new());
    for (index, name) in old.names().enumerate() {
        let interactor = Interactor {
            index,
            ..Interactor::from_name(name)
        };
        let class = namer.class(&interactor);
        if class == builder.node_count() {
            builder.add_node(&namer.unique_name(class))?;
        }
        file.interactors
            .push((NodeId::from_index(class), Arc::new(interactor)));
    }
    for (a, b) in old.graph().edges() {
        let weight = old.weight(a, b).filter(|_| old.is_weighted());
        let [a, b] = [a, b].map(|end| file.interactors[end.index()].0);
        builder.add_edge(a, b, weight)?;
    }
    let (network, dropped) = builder.build();
    let mut baits = Baits::default();
    for (bait, prey) in file.bait_prey_pairs.take().unwrap_or_default() {
        baits.add(
            file.interactors[bait.index()].0,
            file.interactors[prey.index()].0,
        );
    }
    file.bait_prey_pairs = baits.finish();
    file.interactors.sort_by_key(|entry| entry.0);
    file.report
        .skip(SkipKind::Loop, "loop after merging nodes", dropped.loops());
    file.report.skip(
        SkipKind::Repeat,
        "repeated edge after merging nodes",
        dropped.repeats(),
    );
    file.pairs = network;
    namer.finish(&mut file.report, &file.origin)
}
