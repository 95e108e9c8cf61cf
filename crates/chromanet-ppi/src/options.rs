//! How to read a file.

use std::sync::Arc;

use chromanet_graph::Control;
use chromanet_graph::message::{Message, Setting};
use chromanet_io::{Columns, Condition, Error, ErrorKind, Limits, Result, WeightKind};

use crate::{Aliases, Expansion, Format, IdKind, InteractionType};

/// How to read a file. By default the format is recognized by content, negative and genetic
/// interactions are left out, and each complex becomes a random spanning tree.
///
/// A filter that a file cannot answer is an error. Any other option that does not apply to the
/// file gives a warning in the report.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// The options that `chromanet-io` has too.
    pub(crate) general: chromanet_io::ReadOptions,
    pub(crate) format: Option<Format>,
    pub(crate) expansion: Option<Expansion>,
    pub(crate) pe: Option<f64>,
    pub(crate) seed: u64,
    pub(crate) taxa: Vec<u32>,
    pub(crate) optional_taxa: bool,
    /// The setting that forces this file's format, if that is not `format`. `Some(None)` if none does.
    format_setting: Option<Option<&'static str>>,
    pub(crate) types: Vec<InteractionType>,
    pub(crate) score_name: Option<String>,
    pub(crate) genetic: bool,
    pub(crate) proteins_only: bool,
    pub(crate) regroup: bool,
    pub(crate) merge_isoforms: bool,
    pub(crate) id_kind: Option<IdKind>,
    pub(crate) aliases: Option<Arc<Aliases>>,
    /// Whether these were a network's options first: see [`Self::for_reference`].
    pub(crate) inherited: bool,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this format, whatever the content looks like.
    #[must_use]
    pub fn with_format(mut self, format: impl Into<Format>) -> Self {
        self.format = Some(format.into());
        self
    }

    /// Sets how a complex becomes edges.
    #[must_use]
    pub fn with_expansion(mut self, expansion: Expansion) -> Self {
        self.expansion = Some(expansion);
        self
    }

    /// Sets Pe, the probability of an edge between two members of a complex that its tree does
    /// not join. The default is 0; the paper also uses 0.25 and 0.5.
    #[must_use]
    pub fn with_pe(mut self, pe: f64) -> Self {
        self.pe = Some(pe);
        self
    }

    /// Sets the seed of the trees. The default is 0.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Keeps the interactions whose participants all have one of these NCBI taxa. Taxa must match
    /// exactly: a species does not take in its strains. A participant with no organism, such as a
    /// small molecule, is dropped from its complex.
    #[must_use]
    pub fn with_taxa(mut self, taxa: impl IntoIterator<Item = u32>) -> Self {
        self.taxa = taxa.into_iter().collect();
        self
    }

    /// Keeps the interactions of one of these types, each an accession (`MI:0407`), a name
    /// (`direct interaction`) or one of BioGRID's systems (`Two-hybrid`). A term does not take in
    /// those below it in the vocabulary.
    #[must_use]
    pub fn with_types(mut self, types: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let asked = types
            .into_iter()
            .map(|text| InteractionType::asked(text.as_ref()));
        self.types = asked.collect();
        self
    }

    /// Keeps the interactions or edges that score at least this, on the file's own scale. For
    /// STRING, 0.7 is also taken for 700.
    #[must_use]
    pub fn with_min_score(mut self, score: f64) -> Self {
        self.general = self.general.with_min_score(score);
        self
    }

    /// Chooses among a file's scores: a confidence of PSI-MI, or a column of STRING's detailed
    /// links. The default is `intact-miscore` where there is one, and `combined_score`.
    #[must_use]
    pub fn with_score_name(mut self, name: impl Into<String>) -> Self {
        self.score_name = Some(name.into());
        self
    }

    /// Keeps genetic interactions too.
    #[must_use]
    pub fn with_genetic(mut self, genetic: bool) -> Self {
        self.genetic = genetic;
        self
    }

    /// Leaves out small molecules, nucleic acids and the like.
    #[must_use]
    pub fn with_proteins_only(mut self, proteins_only: bool) -> Self {
        self.proteins_only = proteins_only;
        self
    }

    /// Joins all MITAB rows that share an interaction id into one complex, and not only those
    /// marked as expanded. MITAB 2.5 has no column for that mark. Memory then follows the rows.
    #[must_use]
    pub fn with_regroup(mut self, regroup: bool) -> Self {
        self.regroup = regroup;
        self
    }

    /// Takes the isoforms and chains of a UniProt entry, such as `P11111-2`, for the entry.
    #[must_use]
    pub fn with_merge_isoforms(mut self, merge: bool) -> Self {
        self.merge_isoforms = merge;
        self
    }

    /// Names nodes by this kind of identifier, from the file or else from the aliases. A node
    /// that has none keeps its name. Interactors of one organism that share an accession become
    /// one node; those that share a gene symbol or a label stay apart.
    #[must_use]
    pub fn with_id_kind(mut self, kind: IdKind) -> Self {
        self.id_kind = Some(kind);
        self
    }

    /// Sets the table through which names are matched, and from which [`Self::with_id_kind`]
    /// takes identifiers. STRING's `protein.info` renames the nodes even without that.
    #[must_use]
    pub fn with_aliases(mut self, aliases: impl Into<Arc<Aliases>>) -> Self {
        self.aliases = Some(aliases.into());
        self
    }

    /// Takes these columns of a table. A database's table is then read as a plain edge table.
    #[must_use]
    pub fn with_columns(mut self, columns: Columns) -> Self {
        self.general = self.general.with_columns(columns);
        self
    }

    /// Says whether a plain table has a header.
    #[must_use]
    pub fn with_header(mut self, header: bool) -> Self {
        self.general = self.general.with_header(header);
        self
    }

    /// Takes names that differ only by case for one.
    #[must_use]
    pub fn with_ignore_case(mut self, ignore_case: bool) -> Self {
        self.general = self.general.with_ignore_case(ignore_case);
        self
    }

    /// Sets the limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.general = self.general.with_limits(limits);
        self
    }

    /// Lets this control stop the reading, with [`ErrorKind::Cancelled`], and tells it how many
    /// bytes have been read.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.general = self.general.with_control(control);
        self
    }

    /// Keeps only the rows that pass this condition, and every other that is set. It applies to
    /// edge tables, to BioGRID's, STRING's and CORUM's tables, and to tables of complexes.
    #[must_use]
    pub fn with_keep(mut self, condition: Condition) -> Self {
        self.general = self.general.with_keep(condition);
        self
    }

    /// Says what the weights of an edge table or a graph file mean.
    #[must_use]
    pub fn with_weight_kind(mut self, kind: WeightKind) -> Self {
        self.general = self.general.with_weight_kind(kind);
        self
    }

    /// Lets a file without organisms ignore the taxa, which another input may answer: see
    /// [`Report::applied_taxa`](crate::Report::applied_taxa). Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_optional_taxa(mut self) -> Self {
        self.optional_taxa = true;
        self
    }

    /// The aliases. Not part of the API.
    #[doc(hidden)]
    pub fn aliases(&self) -> Option<&Aliases> {
        self.aliases.as_deref()
    }

    /// Whether taxa are set. Not part of the API.
    #[doc(hidden)]
    pub fn has_taxa(&self) -> bool {
        !self.taxa.is_empty()
    }

    /// The first setting that is given and can apply only to a network. Not part of the API.
    #[doc(hidden)]
    pub fn network_setting(&self) -> Option<&'static str> {
        let is_database = |format| !matches!(format, Format::Graph(_));
        let settings = [
            ("min_score", self.general.min_score().is_some()),
            ("keep", !self.general.keep().is_empty()),
            ("weight_kind", self.general.weight_kind().is_some()),
            ("format", self.format.is_some_and(is_database)),
            ("taxon", self.has_taxa()),
            ("type", !self.types.is_empty()),
            ("score_name", self.score_name.is_some()),
            ("genetic", self.genetic),
            ("proteins_only", self.proteins_only),
            ("regroup", self.regroup),
            ("merge_isoforms", self.merge_isoforms),
            ("expand", self.expansion.is_some()),
            ("pe", self.pe.is_some()),
            ("id", self.id_kind.is_some()),
            ("aliases", self.aliases.is_some()),
        ];
        let given = settings.into_iter().find(|setting| setting.1);
        given.map(|(name, _)| name)
    }

    /// Names the setting that forces this file's format, for advice. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_format_setting(mut self, name: Option<&'static str>) -> Self {
        self.format_setting = Some(name);
        self
    }

    pub(crate) fn format_setting(&self) -> Option<Setting> {
        self.format_setting
            .unwrap_or(Some("format"))
            .map(Setting::new)
    }

    /// The options for complexes that go with a network read under these: the same limits, control,
    /// aliases and rule for case, and the same taxa if the complexes have them.
    #[must_use]
    pub fn for_reference(&self) -> Self {
        let options = Self {
            taxa: self.taxa.clone(),
            aliases: self.aliases.clone(),
            optional_taxa: true,
            inherited: true,
            ..Self::default()
        };
        options
            .with_control(self.general.control().clone())
            .with_limits(self.general.limits())
            .with_ignore_case(self.general.ignore_case())
    }

    /// The options as `chromanet-io` takes them. Not part of the API.
    #[doc(hidden)]
    pub fn for_io(&self) -> chromanet_io::ReadOptions {
        let general = match self.id_kind.filter(|&kind| kind != IdKind::Primary) {
            Some(kind) => self.general.clone().with_id_hint(kind.name()),
            None => self.general.clone(),
        };
        match self.format {
            Some(Format::Graph(format)) => general.with_format(format),
            _ => general,
        }
    }

    /// Whether a table of complexes is meant to become a network.
    pub(crate) fn asks_for_edges(&self) -> bool {
        self.format.is_some()
            || self.expansion.is_some()
            || self.pe.is_some()
            || self.general.columns().is_some()
    }

    /// Refuses values that no file could make sense of.
    pub(crate) fn check(&self) -> Result<()> {
        if self
            .general
            .min_score()
            .is_some_and(|score| !score.is_finite())
        {
            return Err(invalid(
                Setting::new("min_score") + " must be a finite number",
            ));
        }
        self.expansion
            .unwrap_or_default()
            .check(self.pe.unwrap_or(0.0))
    }
}

#[cold]
pub(crate) fn invalid(message: impl Into<Message>) -> Error {
    Error::new(ErrorKind::InvalidOption, message)
}
