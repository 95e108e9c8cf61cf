//! From interactions to nodes, pairs and complexes.

use std::collections::HashSet;
use std::sync::Arc;

use chromanet_graph::message::Setting;
use chromanet_graph::{Network, NodeId};
use chromanet_io::plumbing::{Sink, Text, Texts};
use chromanet_io::{Result, SkipKind};

use super::NetworkFile;
use super::baits::Baits;
use super::listed::Listed;
use crate::filter::Filter;
use crate::naming::Namer;
use crate::reader::Context;
use crate::{Arity, Format, IdKind, Interaction, Interactor, ReadOptions, Report};

/// Whether the scores so far can serve as weights.
#[derive(Default)]
struct Weights {
    name: Option<Arc<str>>,
    unfit: bool,
}

impl Weights {
    fn of(&mut self, interaction: &Interaction) -> Option<f64> {
        let weight = interaction.score.as_ref().and_then(|score| {
            let name = self.name.get_or_insert_with(|| Arc::clone(&score.name));
            Some(score.value / score.scale.filter(|_| *name == score.name)?)
        });
        self.unfit |= weight.is_none();
        weight
    }
}

pub(super) struct Assembler<'a> {
    filter: Filter<'a>,
    namer: Namer<'a>,
    sink: Sink,
    /// The node of each class that has met another.
    nodes: Vec<Option<NodeId>>,
    /// The same by interactor, in one small table that stays in the processor's cache.
    shortcuts: Vec<NodeId>,
    complexes: Vec<Listed>,
    baits: Baits,
    weights: Weights,
    /// The classes of the current interaction, and the same as a set if they are many.
    seen: HashSet<usize>,
    classes: Vec<usize>,
}

impl<'a> Assembler<'a> {
    const UNKNOWN: NodeId = NodeId::new(u32::MAX);

    pub(super) fn new(options: &'a ReadOptions, text: &Text, format: Format) -> Result<Self> {
        let general = ReadOptions::new()
            .with_limits(options.limits)
            .with_ignore_case(options.ignore_case);
        let mut sink = Sink::new(&general)?;
        sink.begin(text.origin(), format);
        Ok(Self {
            filter: Filter::new(options),
            namer: Namer::new(options),
            sink,
            nodes: Vec::new(),
            shortcuts: Vec::new(),
            complexes: Vec::new(),
            baits: Baits::default(),
            weights: Weights::default(),
            seen: HashSet::new(),
            classes: Vec::new(),
        })
    }

    pub(super) fn add(
        &mut self,
        mut interaction: Interaction,
        context: &mut Context,
    ) -> Result<()> {
        if !self.filter.admits(&mut interaction, &mut context.report) {
            return Ok(());
        }
        if let Some([a, b]) = self.known_pair(&interaction) {
            Arity::Binary.count(&mut context.report);
            match [0, 1].map(|side| interaction.participants[side].bait) {
                _ if interaction.bait_is_guessed => {}
                [true, false] => self.baits.add(a, b),
                [false, true] => self.baits.add(b, a),
                _ => {}
            }
            return self.sink.edge(a, b, self.weights.of(&interaction));
        }
        let has_bait = self.find_classes(&interaction);
        Arity::of(self.classes.len()).count(&mut context.report);
        let line = interaction.line;
        match self.classes[..] {
            [] | [_] => context
                .report
                .leave_out(SkipKind::Loop, "self interaction", 1),
            [a, b] => {
                let (a, b) = (self.node(a, line)?, self.node(b, line)?);
                self.sink.edge(a, b, self.weights.of(&interaction))?;
                self.remember(&interaction);
                self.note_baits(&interaction);
            }
            _ => {
                let places = 0..self.classes.len();
                let members = places.map(|place| self.node(self.classes[place], line));
                let members = members.collect::<Result<_>>()?;
                self.note_baits(&interaction);
                self.complexes.push(Listed {
                    members,
                    has_bait,
                    weight: self.weights.of(&interaction),
                    label: interaction.label.or(interaction.id),
                });
            }
        }
        Ok(())
    }

    /// The nodes of a pair whose interactors have both been in a pair before.
    #[inline]
    fn known_pair(&self, interaction: &Interaction) -> Option<[NodeId; 2]> {
        let [a, b] = &interaction.participants[..] else {
            return None;
        };
        let (&a, &b) = self
            .shortcuts
            .get(a.interactor.index)
            .zip(self.shortcuts.get(b.interactor.index))?;
        (a != b && a != Self::UNKNOWN && b != Self::UNKNOWN).then_some([a, b])
    }

    /// Pairs each bait with each participant that is none.
    fn note_baits(&mut self, interaction: &Interaction) {
        let nodes = |baits: bool| {
            let chosen = interaction
                .participants
                .iter()
                .filter(move |one| one.bait == baits);
            chosen.filter_map(|one| self.nodes[self.namer.known_class(&one.interactor)?])
        };
        // With many baits there is no telling which found a prey.
        if !interaction.bait_is_guessed && nodes(true).count() <= 2 {
            for bait in nodes(true) {
                nodes(false).for_each(|prey| self.baits.add(bait, prey));
            }
        }
    }

    fn remember(&mut self, interaction: &Interaction) {
        for interactor in interaction.participants.iter().map(|one| &one.interactor) {
            let node = self
                .namer
                .known_class(interactor)
                .and_then(|class| self.nodes[class]);
            let length = self.shortcuts.len().max(interactor.index + 1);
            self.shortcuts.resize(length, Self::UNKNOWN);
            self.shortcuts[interactor.index] = node.unwrap_or(Self::UNKNOWN);
        }
    }

    /// Lists the interaction's distinct classes, a complex's bait first. True if there is one.
    fn find_classes(&mut self, interaction: &Interaction) -> bool {
        let participants = &interaction.participants;
        let bait = participants
            .iter()
            .find(|one| one.bait && participants.len() > 2);
        if !self.seen.is_empty() {
            self.seen = HashSet::new();
        }
        self.classes.clear();
        for participant in bait.into_iter().chain(participants) {
            let class = self.namer.class(&participant.interactor);
            if class == self.nodes.len() {
                self.nodes.push(None);
            }
            let is_new = match participants.len() {
                ..=32 => !self.classes.contains(&class),
                _ => self.seen.insert(class),
            };
            if is_new {
                self.classes.push(class);
            }
        }
        bait.is_some()
    }

    #[inline]
    fn node(&mut self, class: usize, line: u64) -> Result<NodeId> {
        match self.nodes[class] {
            Some(node) => Ok(node),
            None => {
                let node = self.sink.node(&self.namer.unique_name(class), line)?;
                Ok(*self.nodes[class].insert(node))
            }
        }
    }

    pub(super) fn finish(mut self, texts: &Texts, mut context: Context) -> Result<NetworkFile> {
        self.filter.finish(&mut context)?;
        let mut report = context.report;
        let with_node = |one: Arc<_>| Some((self.nodes[self.namer.known_class(&one)?]?, one));
        let mut interactors: Vec<_> = context
            .interactors
            .into_iter()
            .filter_map(with_node)
            .collect();
        let alone = self.nodes.iter().filter(|node| node.is_none()).count();
        report.leave_out(
            SkipKind::Loop,
            "interactor seen only with itself",
            alone as u64,
        );
        describe_nodes(&interactors, !self.namer.renames(), &mut report);
        interactors.sort_by_key(|entry| entry.0);
        let corrections = self.namer.corrections();
        self.namer.finish(&mut report, texts.origin())?;

        texts.report_to(&mut report);
        let (mut pairs, built) = self.sink.finish(texts.origin())?.into_parts();
        if !corrections.is_empty() {
            let names = pairs
                .names()
                .map(|name| corrections.get(name).map_or(name, String::as_str));
            let renamed = Network::new(pairs.graph().clone(), names)?;
            pairs = match pairs.is_weighted() {
                true => renamed.with_weights(pairs.weighted_edges().map(|edge| edge.2))?,
                false => renamed,
            };
        }
        report.absorb(built);
        match self.weights.name {
            Some(name) if self.weights.unfit => {
                pairs = pairs.with_graph(pairs.graph().clone())?;
                self.complexes
                    .iter_mut()
                    .for_each(|complex| complex.weight = None);
                report.note(format!(
                    "edges have no weights, as not every interaction has {name} from 0 to 1"
                ));
            }
            Some(name) => report.note(format!("edges are weighted by {name}, from 0 to 1")),
            None => {}
        }
        Ok(NetworkFile {
            complexes: self.complexes,
            interactors,
            bait_prey_pairs: self.baits.finish(),
            repeats: None,
            ..NetworkFile::new(pairs, context.limits, texts.origin().clone(), report)
        })
    }
}

/// Tells of the options that would change these nodes.
fn describe_nodes(nodes: &[(NodeId, Arc<Interactor>)], offer_names: bool, report: &mut Report) {
    let others = nodes.iter().filter(|node| !node.1.is_protein()).count();
    if others > 0 {
        report.note(say![
            "nodes that are no proteins, which ",
            Setting::new("proteins_only"),
            format!(" leaves out: {others}")
        ]);
    }
    let sample = nodes
        .iter()
        .step_by(nodes.len() / 500 + 1)
        .map(|node| &node.1);
    let renames_most = |kind: &&IdKind| {
        let renamed = sample
            .clone()
            .filter(|one| one.id(**kind).is_some_and(|id| id != one.name()));
        2 * renamed.count() > sample.len()
    };
    let kinds: Vec<_> = IdKind::ALL
        .iter()
        .filter(renames_most)
        .map(|kind| kind.name())
        .collect();
    if offer_names && !kinds.is_empty() {
        report.note(
            Setting::new("id") + format!(" can name the nodes by {} instead", kinds.join(", ")),
        );
    }
}
