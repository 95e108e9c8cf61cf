//! One interaction and its participants.

use std::sync::Arc;

use crate::{InteractionType, Interactor, Report};

/// An interaction by its number of distinct interactors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Arity {
    /// None: every participant is another interaction or a list of candidates.
    Empty,
    /// One.
    SelfOnly,
    /// Two.
    Binary,
    /// Three or more.
    Complex,
}

impl Arity {
    pub(crate) fn of(distinct: usize) -> Self {
        match distinct {
            0 => Self::Empty,
            1 => Self::SelfOnly,
            2 => Self::Binary,
            _ => Self::Complex,
        }
    }

    /// Counts an interaction that passed the filters.
    pub(crate) fn count(self, report: &mut Report) {
        match self {
            Self::Empty => {}
            Self::SelfOnly => report.counts.self_interactions += 1,
            Self::Binary => report.counts.binary += 1,
            Self::Complex => report.counts.complex += 1,
        }
    }
}

/// An interactor's part in one interaction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Participant {
    pub(crate) interactor: Arc<Interactor>,
    pub(crate) taxon: Option<u32>,
    pub(crate) bait: bool,
    /// Whether it takes part as the RNA of a gene that elsewhere stands for its protein.
    pub(crate) is_rna: bool,
}

impl Participant {
    pub(crate) fn new(interactor: Arc<Interactor>) -> Self {
        Self {
            taxon: interactor.taxon,
            interactor,
            bait: false,
            is_rna: false,
        }
    }

    /// The molecule.
    pub fn interactor(&self) -> &Interactor {
        &self.interactor
    }

    /// The NCBI taxon that this record gives it. A table may differ from row to row.
    pub fn taxon(&self) -> Option<u32> {
        self.taxon
    }

    /// As [`Interactor::is_protein`], but false too where BioGRID names an RNA by its gene.
    pub fn is_protein(&self) -> bool {
        !self.is_rna && self.interactor.is_protein()
    }

    /// Whether it was the bait, or is the hub of a complex that the file lists as spokes.
    pub fn is_bait(&self) -> bool {
        self.bait
    }
}

/// A confidence, on the file's own scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Score {
    pub(crate) value: f64,
    pub(crate) name: Arc<str>,
    /// The value that means certainty, if the score can serve as a weight.
    pub(crate) scale: Option<f64>,
}

/// An interaction, or a complex of a reference table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interaction {
    pub(crate) id: Option<Box<str>>,
    pub(crate) label: Option<Box<str>>,
    pub(crate) participants: Vec<Participant>,
    pub(crate) types: Arc<[InteractionType]>,
    pub(crate) score: Option<Score>,
    pub(crate) negative: bool,
    pub(crate) genetic: bool,
    /// Whether the file lists the pair, but has no evidence of the chosen kind for it.
    pub(crate) lacks_evidence: bool,
    /// Whether its bait is only the hub of its rows, which gave no roles.
    pub(crate) bait_is_guessed: bool,
    pub(crate) line: u64,
}

impl Interaction {
    /// Its identifier in the file, such as `EBI-81115`.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// Its name, if the file gives one.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The participants in the file's order, each interactor once.
    pub fn participants(&self) -> &[Participant] {
        &self.participants
    }

    /// Whether it is a self, binary or complex interaction.
    pub fn arity(&self) -> Arity {
        Arity::of(self.participants.len())
    }

    /// Its types, such as `MI:0407 (direct interaction)`.
    pub fn types(&self) -> &[InteractionType] {
        &self.types
    }

    /// Its confidence, on the file's own scale: up to 1,000 in STRING.
    pub fn score(&self) -> Option<f64> {
        self.score.as_ref().map(|score| score.value)
    }

    /// The name of that score, such as `intact-miscore`.
    pub fn score_name(&self) -> Option<&str> {
        self.score.as_ref().map(|score| &*score.name)
    }

    /// Whether the record says that the participants do *not* interact.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Whether the evidence is genetic, and not physical.
    pub fn is_genetic(&self) -> bool {
        self.genetic
    }

    /// The line on which its record starts, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// Keeps each interactor's first mention, as a bait if any of its mentions is one.
    pub(crate) fn merge_repeated_participants(&mut self) {
        let all = &mut self.participants;
        let repeats = |place: usize| {
            all[..place]
                .iter()
                .any(|one| Arc::ptr_eq(&one.interactor, &all[place].interactor))
        };
        if all.len() <= 32 && !(1..all.len()).any(repeats) {
            return;
        }
        let mut placed: Vec<(usize, Participant)> = all.drain(..).enumerate().collect();
        placed.sort_by_key(|entry| entry.1.interactor.index);
        placed.dedup_by(|later, kept| {
            let repeat = later.1.interactor.index == kept.1.interactor.index;
            kept.1.bait |= repeat && later.1.bait;
            repeat
        });
        placed.sort_unstable_by_key(|entry| entry.0);
        all.extend(placed.into_iter().map(|entry| entry.1));
    }
}
