//! How to read a file.

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use chromanet_graph::Control;

use crate::format::Content;
use crate::{
    Columns, Condition, Error, ErrorKind, Expansion, Format, IdKind, Limits, Result, Setting,
    WeightKind,
};

/// A table of the other names of proteins, as `chromanet-ppi`'s `Aliases` is.
pub trait NameTable: Any + Debug + Send + Sync {}

/// How to read a file. By default the format is recognized by content, and a database's negative
/// and genetic interactions are left out. Each field is set by the method `with_` and its name.
///
/// A filter that a file cannot answer is an error. Any other option that does not apply to the
/// file gives a warning in the report.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the methods that set them say what they do")]
pub struct ReadOptions {
    pub format: Option<Format>,
    pub columns: Option<Columns>,
    pub header: Option<bool>,
    pub missing: Option<Vec<String>>,
    pub ignore_case: bool,
    pub min_score: Option<f64>,
    pub score_name: Option<String>,
    pub keep: Vec<Condition>,
    pub weight_kind: Option<WeightKind>,
    pub expansion: Option<Expansion>,
    pub controls: Vec<String>,
    pub pe: Option<f64>,
    pub seed: u64,
    pub taxa: Vec<u32>,
    pub types: Vec<String>,
    pub genetic: bool,
    pub proteins_only: bool,
    pub regroup: bool,
    pub merge_isoforms: bool,
    pub id_kind: Option<IdKind>,
    pub aliases: Option<Arc<dyn NameTable>>,
    pub limits: Limits,
    pub control: Control,
    /// Whether a file without organisms ignores the taxa, which another input may answer.
    #[doc(hidden)]
    pub optional_taxa: bool,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this format, whatever the content looks like.
    #[must_use]
    pub fn with_format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Takes these columns of a table. A database's table is then read as a plain edge table.
    #[must_use]
    pub fn with_columns(mut self, columns: Columns) -> Self {
        self.columns = Some(columns);
        self
    }

    /// Says whether a table has a header.
    #[must_use]
    pub fn with_header(mut self, header: bool) -> Self {
        self.header = Some(header);
        self
    }

    /// Says which words in a table mean no name, such as `NA`. With no word, or only `none`, every
    /// cell that holds anything is a name.
    #[must_use]
    pub fn with_missing(mut self, words: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let words = Vec::from_iter(words.into_iter().map(Into::into));
        self.missing = Some(if words == ["none"] { Vec::new() } else { words });
        self
    }

    /// Takes names that differ only by case for one node, which keeps its first spelling.
    #[must_use]
    pub fn with_ignore_case(mut self, ignore_case: bool) -> Self {
        self.ignore_case = ignore_case;
        self
    }

    /// Keeps the edges or interactions that score at least this on the file's own scale, and so none
    /// that has no score. For STRING, 0.7 is also taken for 700, and 700 for 0.7.
    #[must_use]
    pub fn with_min_score(mut self, score: f64) -> Self {
        self.min_score = Some(score);
        self
    }

    /// Chooses among a file's scores: a column, an attribute of the edges, or a confidence of PSI-MI.
    #[must_use]
    pub fn with_score_name(mut self, name: impl Into<String>) -> Self {
        self.score_name = Some(name.into());
        self
    }

    /// Keeps only the rows of a table that pass this condition, and every other that is set. The
    /// cells of MITAB and ComplexTab are lists, which no condition compares.
    #[must_use]
    pub fn with_keep(mut self, condition: Condition) -> Self {
        self.keep.push(condition);
        self
    }

    /// Says what the weights mean. A column or attribute that is named like this kind is then the
    /// weight. Without it, one named like a distance or a p-value is not used.
    #[must_use]
    pub fn with_weight_kind(mut self, kind: WeightKind) -> Self {
        self.weight_kind = Some(kind);
        self
    }

    /// Sets how every complex becomes edges.
    #[must_use]
    pub fn with_expansion(mut self, expansion: Expansion) -> Self {
        self.expansion = Some(expansion);
        self
    }

    /// Says which runs of a table of pull-downs are controls, each by its own name or its bait's.
    /// [`read_controls`](crate::read_controls) takes them from a file.
    #[must_use]
    pub fn with_controls(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.controls = names.into_iter().map(Into::into).collect();
        self
    }

    /// Sets Pe, the probability of an edge between two members of a complex that its tree does not
    /// join, and so asks for [trees](Expansion::Tree). The paper uses 0, 0.25 and 0.5.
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
        self.types = types.into_iter().map(|name| name.as_ref().into()).collect();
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

    /// Names nodes by this kind of identifier, from the file or else from the aliases. A node that
    /// has none keeps its name. Interactors of one organism that share an accession become one
    /// node; those that share a gene symbol or a label stay apart.
    #[must_use]
    pub fn with_id_kind(mut self, kind: IdKind) -> Self {
        self.id_kind = Some(kind);
        self
    }

    /// Sets the table through which names are matched, and from which [`Self::with_id_kind`] takes
    /// identifiers. STRING's `protein.info` renames the nodes even without that.
    #[must_use]
    pub fn with_aliases(mut self, aliases: impl NameTable) -> Self {
        self.aliases = Some(Arc::new(aliases));
        self
    }

    /// Sets the limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Lets this control stop the reading, with [`ErrorKind::Cancelled`], and tells it how many
    /// bytes have been read.
    ///
    /// ```
    /// use chromanet_io::{Cancel, Control, ErrorKind, ReadOptions, Source, read_graph};
    ///
    /// let cancel = Cancel::new();
    /// let options = ReadOptions::new().with_control(Control::new().with_cancel(cancel.clone()));
    /// cancel.cancel();
    /// let error = read_graph(Source::bytes("a b\n"), &options).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Cancelled);
    /// ```
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// The options for a file that goes with a network read under these: the same limits, control,
    /// aliases and rule for case, and the same taxa if the file has organisms.
    #[must_use]
    pub fn for_reference(&self) -> Self {
        Self {
            ignore_case: self.ignore_case,
            taxa: self.taxa.clone(),
            // Matching finds the network's names, so the aliases have nothing to rename.
            id_kind: Some(IdKind::Primary),
            aliases: self.aliases.clone(),
            limits: self.limits,
            control: self.control.clone(),
            optional_taxa: true,
            ..Self::default()
        }
    }

    /// The first setting that is given and can apply only to a network. Not part of the API.
    #[doc(hidden)]
    pub fn network_setting(&self) -> Option<&'static str> {
        let settings = [
            ("min_score", self.min_score.is_some()),
            ("keep", !self.keep.is_empty()),
            ("weight_kind", self.weight_kind.is_some()),
            (
                "format",
                self.format.is_some_and(|f| f.content() != Content::Graph),
            ),
            ("taxon", !self.taxa.is_empty()),
            ("type", !self.types.is_empty()),
            ("score_name", self.score_name.is_some()),
            ("genetic", self.genetic),
            ("proteins_only", self.proteins_only),
            ("regroup", self.regroup),
            ("merge_isoforms", self.merge_isoforms),
            ("expand", self.expansion.is_some()),
            ("controls", !self.controls.is_empty()),
            ("pe", self.pe.is_some()),
            ("id", self.id_kind.is_some()),
            ("aliases", self.aliases.is_some()),
        ];
        let given = settings.into_iter().find(|setting| setting.1);
        given.map(|(name, _)| name)
    }

    /// Refuses values that no file could make sense of. Not part of the API.
    #[doc(hidden)]
    pub fn check(&self) -> Result<()> {
        let reversed = self
            .weight_kind
            .filter(|&kind| kind != WeightKind::Confidence);
        let message = match (self.min_score, reversed) {
            (Some(score), _) if !score.is_finite() => {
                Setting::new("min_score") + " must be a finite number"
            }
            (Some(_), Some(kind)) => {
                Setting::new("min_score")
                    + format!(" would keep the edges with the largest {kind}; set a cutoff with ")
                    + Setting::new("keep").with_value("COLUMN<=X")
            }
            _ => {
                return self
                    .expansion
                    .unwrap_or(Expansion::Tree)
                    .check(self.pe.unwrap_or(0.0));
            }
        };
        Err(Error::new(ErrorKind::InvalidOption, message))
    }
}
