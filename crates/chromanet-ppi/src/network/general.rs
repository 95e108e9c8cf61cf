//! Edge tables and general graph formats, which `chromanet-io` reads.

use std::sync::Arc;

use chromanet_graph::{Network, NetworkBuilder, NodeId};
use chromanet_io::plumbing::{Content, Origin, Sink, Text, Texts, read_text};
use chromanet_io::{Error, ErrorKind, Loaded, Result, SkipKind};

use super::baits::Baits;
use super::{NetworkFile, format_of};
use crate::fit::check_fit;
use crate::naming::Namer;
use crate::{Format, Interactor, ReadOptions, Report};

pub(super) fn read(
    mut texts: Texts,
    (mut first, format): (Text, Format),
    options: &ReadOptions,
    report: Report,
) -> Result<NetworkFile> {
    let mut sink = Sink::new(options)?;
    sink.report().absorb(report);
    read_text(&mut first, format, &mut sink)?;
    drop(first);
    for text in &mut texts {
        let mut text = text?;
        let format = format_of(&mut text, options, sink.report())?;
        if format.content() != Content::Graph {
            let message =
                format!("this is {format}, and the archive's first file is not; unpack it");
            return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
        }
        read_text(&mut text, format, &mut sink)?;
    }
    texts.report_to(sink.report());
    renamed(sink.finish(texts.origin())?, texts.origin(), options)
}

impl NetworkFile {
    /// Takes what a [`FrameReader`](chromanet_io::FrameReader) of this name has read, and renames its
    /// nodes as the options say.
    ///
    /// # Errors
    /// If an option needs what only a database has, or a name that no node has.
    pub fn from_frame(loaded: Loaded<Network>, name: &str, options: &ReadOptions) -> Result<Self> {
        let origin = Origin::new(name);
        let mut file = renamed(loaded, &origin, options)?;
        check_fit(options, Format::EdgeList, &origin, &mut file.report)?;
        file.apply_expansion(options)?;
        Ok(file)
    }
}

fn renamed(
    mut loaded: Loaded<Network>,
    origin: &Origin,
    options: &ReadOptions,
) -> Result<NetworkFile> {
    let repeats = loaded.take_repeats();
    let bait_prey_pairs = loaded.bait_prey_pairs().map(<[_]>::to_vec);
    let purifications = loaded.take_purifications();
    let (network, report) = loaded.into_parts();
    let mut file = NetworkFile::new(network, options.limits, origin.clone(), report);
    file.bait_prey_pairs = bait_prey_pairs;
    file.purifications = purifications;
    let mut namer = Namer::new(options);
    if file.report.has_asked_ids() {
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
    if let Some(study) = &mut file.purifications {
        study.renumber(|node| file.interactors[node.index()].0);
    }
    file.interactors.sort_by_key(|entry| entry.0);
    file.report
        .leave_out(SkipKind::Loop, "loop after merging nodes", dropped.loops());
    file.report.leave_out(
        SkipKind::Repeat,
        "repeated edge after merging nodes",
        dropped.repeats(),
    );
    file.pairs = network;
    namer.finish(&mut file.report, &file.origin)
}
