//! Which interactions are kept.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use chromanet_graph::message::{Setting, WarningKind};
use chromanet_io::{Result, SkipKind};

use chromanet_io::plumbing::below_min_score;

use crate::fit::invalid;
use crate::model::Score;
use crate::reader::Context;
use crate::{Interaction, InteractionType, Interactor, Message, Participant, ReadOptions, Report};

static UNSCORED: LazyLock<Message> =
    LazyLock::new(|| say!["no score to hold against ", Setting::new("min_score")]);

/// Why an interaction is left out.
enum Objection {
    Plain(&'static str),
    /// A reason that names a setting.
    Worded(&'static Message),
}

/// Applies the options' filters, and remembers enough to explain an empty result.
pub(crate) struct Filter<'a> {
    options: &'a ReadOptions,
    types: Vec<InteractionType>,
    /// The first few types that were turned away.
    other_types: BTreeSet<String>,
    saw_type: bool,
    saw_score: bool,
    passed: u64,
    /// How many of those have an RNA under its gene's name.
    with_rna: u64,
}

impl<'a> Filter<'a> {
    pub(crate) fn new(options: &'a ReadOptions) -> Self {
        Self {
            options,
            types: options
                .types
                .iter()
                .map(|name| InteractionType::asked(name))
                .collect(),
            other_types: BTreeSet::new(),
            saw_type: false,
            saw_score: false,
            passed: 0,
            with_rna: 0,
        }
    }

    /// Whether the interaction is kept, perhaps with fewer participants. If not, it is counted.
    pub(crate) fn admits(&mut self, interaction: &mut Interaction, report: &mut Report) -> bool {
        self.saw_score |= interaction.score.is_some();
        self.saw_type |= !interaction.types.is_empty();
        let objection = self
            .objection(interaction)
            .map(Objection::Plain)
            .or_else(|| self.objection_to_score(interaction).map(Objection::Worded))
            .or_else(|| self.trim(interaction, report).map(Objection::Plain));
        match objection {
            Some(Objection::Plain(reason)) => report.leave_out(SkipKind::Filtered, reason, 1),
            Some(Objection::Worded(reason)) => report.filter_out(reason, 1),
            None => {
                self.passed += 1;
                self.with_rna += u64::from(interaction.participants.iter().any(|p| p.is_rna));
            }
        }
        objection.is_none()
    }

    fn objection(&mut self, interaction: &Interaction) -> Option<&'static str> {
        let options = self.options;
        let is_asked = |own| self.types.iter().any(|asked| asked.is(own));
        let is_foreign = |p: &Participant| p.taxon.is_some_and(|taxon| !self.wants(Some(taxon)));
        if interaction.negative {
            Some("negative interaction")
        } else if options.types.is_empty() && interaction.genetic && !options.genetic {
            Some("genetic interaction")
        } else if !options.types.is_empty() && !interaction.types.iter().any(is_asked) {
            if self.other_types.len() < 8 {
                self.other_types
                    .extend(interaction.types.first().map(ToString::to_string));
            }
            Some("other type of interaction")
        } else if interaction.participants.iter().any(is_foreign) {
            Some("other organism")
        } else {
            interaction
                .lacks_evidence
                .then_some("no evidence of the chosen kind")
        }
    }

    fn objection_to_score(&self, interaction: &Interaction) -> Option<&'static Message> {
        let least = self.options.min_score?;
        match &interaction.score {
            None => Some(&UNSCORED),
            Some(score) => (!reaches(score, least)).then(below_min_score),
        }
    }

    /// Drops unwanted participants. What is left must not pass for a self interaction.
    fn trim(&self, interaction: &mut Interaction, report: &mut Report) -> Option<&'static str> {
        let is_molecule = |p: &Participant| self.options.proteins_only && !p.is_protein();
        let participants = &mut interaction.participants;
        let (before, had_molecule) = (participants.len(), participants.iter().any(is_molecule));
        participants.retain(|p| !is_molecule(p) && self.wants(p.taxon));
        let dropped = (before - participants.len()) as u64;
        let (whole, part) = match had_molecule {
            true => (
                "interaction with a molecule that is no protein",
                "member that is no protein",
            ),
            false => (
                "interaction with a molecule of no organism",
                "member of no organism",
            ),
        };
        match participants.len() {
            0 if before == 0 => return Some("interaction without an interactor"),
            _ if dropped == 0 => {}
            0 | 1 => return Some(whole),
            _ => report.leave_out(SkipKind::Filtered, part, dropped),
        }
        None
    }

    fn wants(&self, taxon: Option<u32>) -> bool {
        let taxa = &self.options.taxa;
        taxa.is_empty() || taxon.is_some_and(|taxon| taxa.contains(&taxon))
    }

    /// Counts the interactors, tells of their organisms, and refuses filters that had nothing to
    /// go by.
    pub(crate) fn finish(self, context: &mut Context) -> Result<()> {
        let (options, all) = (self.options, &context.interactors);
        let (report, origin) = (&mut context.report, &context.origin);
        report.counts.interactors = all.iter().filter(|one| self.wants(one.taxon)).count();
        let (count, organisms) = organisms(all.iter().map(|one| &**one));
        report.counts.applied_taxa = !options.taxa.is_empty() && count > 0;
        let needs_score = options.min_score.is_some() || options.score_name.is_some();
        let lacking = if all.is_empty() {
            None
        } else if !options.taxa.is_empty() && count == 0 {
            Some(Setting::new("taxon") + " needs organisms, and the file gives none")
        } else if !options.types.is_empty() && !self.saw_type {
            Some(Setting::new("type") + " needs types of interaction, and the file gives none")
        } else if needs_score && !self.saw_score {
            Some(match context.scores.names.join(", ").as_str() {
                "" => {
                    Setting::new("min_score")
                        + " and "
                        + Setting::new("score_name")
                        + " need scores, and the file gives none"
                }
                names => say![
                    format!("the file's scores are {names}; choose one with "),
                    Setting::new("score_name")
                ],
            })
        } else {
            None
        };
        if let Some(message) = lacking {
            return Err(invalid(message).within(origin));
        }
        let is_absent = |taxon: &&u32| all.iter().all(|one| one.taxon != Some(**taxon));
        if let Some(taxon) = options.taxa.iter().find(is_absent) {
            report.warn(
                WarningKind::IdleSetting,
                origin,
                format!("no interactor has the taxon {taxon}; the file has {organisms}"),
            );
        } else if options.taxa.is_empty() && count > 1 {
            report.note(say![
                format!("the file mixes {count} organisms, which "),
                Setting::new("taxon"),
                format!(" tells apart: {organisms}")
            ]);
        }
        if self.with_rna > 0 {
            report.note(say![
                "interactions with an RNA, which goes by its gene's name, and which ",
                Setting::new("proteins_only"),
                format!(" leaves out: {}", self.with_rna)
            ]);
        }
        if self.passed == 0 && !self.other_types.is_empty() {
            let types = Vec::from_iter(self.other_types).join(", ");
            report.warn(
                WarningKind::Shortfall,
                origin,
                format!("the file's types include {types}"),
            );
        }
        Ok(())
    }
}

/// A threshold under 1 on a scale of 1,000 can only be meant as a share of it.
fn reaches(score: &Score, least: f64) -> bool {
    match score.scale {
        Some(scale) if least < 1.0 => score.value / scale >= least,
        _ => score.value >= least,
    }
}

/// The number of organisms, and the commonest in words.
fn organisms<'a>(interactors: impl Iterator<Item = &'a Interactor>) -> (usize, String) {
    let mut counts = BTreeMap::<u32, usize>::new();
    for taxon in interactors.filter_map(Interactor::taxon) {
        *counts.entry(taxon).or_default() += 1;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let words = counts
        .iter()
        .take(5)
        .map(|(taxon, count)| format!("{count} of taxon {taxon}"));
    let more = (counts.len() > 5).then(|| "and others".to_owned());
    (counts.len(), Vec::from_iter(words.chain(more)).join(", "))
}
