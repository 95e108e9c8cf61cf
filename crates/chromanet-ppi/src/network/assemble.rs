//! From interactions to nodes, pairs and complexes.

use std::sync::Arc;

use chromanet_graph::NodeId;
use chromanet_io::Result;
use chromanet_io::plumbing::{Sink, Text, Texts};

use super::listed::{Listed, graph_error};
use super::{Namer, NetworkFile};
use crate::filter::Filter;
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
    complexes: Vec<Listed>,
    weights: Weights,
    /// For each class, the number of the last interaction that named it.
    marks: Vec<u64>,
    interactions: u64,
    classes: Vec<usize>,
}

impl<'a> Assembler<'a> {
    pub(super) fn new(options: &'a ReadOptions, text: &Text, format: Format) -> Result<Self> {
        let general = chromanet_io::ReadOptions::new()
            .with_limits(options.general.limits())
            .with_ignore_case(options.general.ignore_case());
        let mut sink = Sink::new(&general)?;
        sink.begin(text, format.name());
        Ok(Self {
            filter: Filter::new(options),
            namer: Namer::new(options),
            sink,
            nodes: Vec::new(),
            complexes: Vec::new(),
            weights: Weights::default(),
            marks: Vec::new(),
            interactions: 0,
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
        let has_bait = self.find_classes(&interaction);
        context.report.count(Arity::of(self.classes.len()));
        let line = interaction.line;
        match self.classes[..] {
            [] | [_] => context.report.skip("self interaction", 1),
            [a, b] => {
                let (a, b) = (self.node(a, line)?, self.node(b, line)?);
                self.sink.edge(a, b, self.weights.of(&interaction))?;
            }
            _ => {
                let places = 0..self.classes.len();
                let members = places.map(|place| self.node(self.classes[place], line));
                let members = members.collect::<Result<_>>()?;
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

    /// Lists the interaction's distinct classes, a complex's bait first. True if there is one.
    fn find_classes(&mut self, interaction: &Interaction) -> bool {
        let participants = &interaction.participants;
        let bait = participants
            .iter()
            .find(|one| one.bait && participants.len() > 2);
        self.interactions += 1;
        self.classes.clear();
        for participant in bait.into_iter().chain(participants) {
            let class = self.namer.class(&participant.interactor);
            if class == self.nodes.len() {
                self.nodes.push(None);
                self.marks.push(0);
            }
            if std::mem::replace(&mut self.marks[class], self.interactions) != self.interactions {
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
        let interactors: Vec<_> = context
            .interactors
            .into_iter()
            .filter_map(with_node)
            .collect();
        let alone = self.nodes.iter().filter(|node| node.is_none()).count();
        report.skip("interactor seen only with itself", alone as u64);
        describe_nodes(&interactors, !self.namer.renames(), &mut report);
        self.namer.finish(&mut report, texts.origin())?;

        let (mut pairs, mut file) = self.sink.finish_even_if_empty(texts)?.into_parts();
        file.add_records(report.records());
        let own = std::mem::replace(&mut report.file, file);
        report.file.absorb(own);
        match self.weights.name {
            Some(name) if self.weights.unfit => {
                pairs = pairs
                    .with_graph(pairs.graph().clone())
                    .map_err(graph_error)?;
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
            ..NetworkFile::new(pairs, context.limits, texts.origin().clone(), report)
        })
    }
}

/// Tells of the options that would change these nodes.
fn describe_nodes(nodes: &[(NodeId, Arc<Interactor>)], offer_names: bool, report: &mut Report) {
    let count = |test: &dyn Fn(&Interactor) -> bool| nodes.iter().filter(|n| test(&n.1)).count();
    let others = count(&|one| !one.is_protein());
    if others > 0 {
        report.note(format!(
            "nodes that are no proteins, which --proteins-only leaves out: {others}"
        ));
    }
    let renames_most = |kind: &&IdKind| {
        2 * count(&|one| one.id(**kind).is_some_and(|id| id != one.name())) > nodes.len()
    };
    let kinds: Vec<_> = IdKind::ALL
        .iter()
        .filter(renames_most)
        .map(|kind| kind.name())
        .collect();
    if offer_names && !kinds.is_empty() {
        report.note(format!(
            "--id can name the nodes by {} instead",
            kinds.join(", ")
        ));
    }
}
