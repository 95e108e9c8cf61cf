//! Tables of other names.

mod read;
mod string;

use std::any::Any;
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt;

use chromanet_io::plumbing::Texts;
use chromanet_io::{Control, Limits, NameTable, ReadOptions, Result, Source};

use crate::model::accession::uniprot_entry;
use crate::{IdKind, Report};

/// The number of a protein in an alias table: that of its first column's name.
pub(crate) type Protein = u32;

#[derive(Clone, Copy)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
struct Alias {
    /// Where its text is in [`Aliases::text`]. Later rows start later.
    start: usize,
    length: u32,
    protein: Protein,
    kind: Option<IdKind>,
    /// 0 for the protein's own name, 1 for an identifier, 2 for a synonym or a description.
    rank: u8,
}

/// A table of the other names of proteins: STRING's `protein.aliases` or `protein.info`,
/// UniProt's exports and `idmapping.dat`, HGNC's tables, any table with a name in its first column
/// and an alias in its second, or a wider one whose titles or cells show which columns hold names.
///
/// Names are matched through it in either direction, and from one alias to another. A name's use
/// as an identifier outranks its use as a synonym.
///
/// ```
/// use chromanet_ppi::{Aliases, IdKind, Limits, ReadOptions, Source, read_network};
///
/// let aliases = Aliases::read(Source::bytes("YFL039C\tACT1\nYLL050C\tCOF1\n"), Limits::new())?;
/// let options = ReadOptions::new().with_aliases(aliases).with_id_kind(IdKind::Alias);
/// let file = read_network(Source::bytes("YFL039C\tYLL050C\n"), &options)?;
/// assert!(file.network().names().eq(["ACT1", "COF1"]));
/// # Ok::<(), chromanet_ppi::Error>(())
/// ```
#[derive(Clone, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Aliases {
    text: String,
    /// Sorted by text without regard to case, then by text and protein.
    aliases: Vec<Alias>,
    protein_count: usize,
    /// The accessions of UniProt's unreviewed entries.
    unreviewed: BTreeSet<Box<str>>,
    #[cfg_attr(feature = "serde", serde(skip))]
    report: Report,
    /// Whether the table's purpose is to give gene symbols.
    pub(crate) renames: bool,
}

impl NameTable for Aliases {}

impl Aliases {
    /// Reads a table, which is recognized by content.
    ///
    /// # Errors
    /// If the file cannot be read, is of another kind, or holds no alias.
    pub fn read(source: impl Into<Source>, limits: Limits) -> Result<Self> {
        Self::read_with(source, limits, &Control::new())
    }

    /// As [`Self::read`], under a control that can stop it and is told how many bytes are read.
    ///
    /// # Errors
    /// As [`Self::read`], and if it is cancelled.
    pub fn read_with(source: impl Into<Source>, limits: Limits, control: &Control) -> Result<Self> {
        let mut texts = Texts::new(source.into(), limits).with_control(control);
        read::table(None, &mut texts, None)
    }

    /// The table that the options were given.
    pub fn of(options: &ReadOptions) -> Option<&Self> {
        let table: &dyn Any = options.aliases.as_deref()?;
        table.downcast_ref()
    }

    /// What the table held. Its interactors are the names of the first column.
    pub fn report(&self) -> &Report {
        &self.report
    }

    fn text_of(&self, alias: &Alias) -> &str {
        &self.text[alias.start..][..alias.length as usize]
    }

    fn sort(&mut self) {
        let mut aliases = std::mem::take(&mut self.aliases);
        aliases.sort_unstable_by(|a, b| {
            let (first, second) = (self.text_of(a), self.text_of(b));
            compare_folded(first, second)
                .then_with(|| (first, a.protein, a.start).cmp(&(second, b.protein, b.start)))
        });
        self.aliases = aliases;
    }

    /// The proteins that have the best claim to this name, in order.
    pub(crate) fn proteins(&self, name: &str, ignore_case: bool) -> Vec<Protein> {
        let order = |alias: &Alias| compare_folded(self.text_of(alias), name);
        let from = self.aliases.partition_point(|alias| order(alias).is_lt());
        let alike = self.aliases[from..]
            .iter()
            .take_while(|alias| order(alias).is_eq());
        let same = alike.filter(|alias| ignore_case || self.text_of(alias) == name);
        let best = same.clone().map(|alias| alias.rank).min();
        let mut proteins: Vec<_> = same
            .filter(|a| Some(a.rank) == best)
            .map(|a| a.protein)
            .collect();
        proteins.sort_unstable();
        proteins.dedup();
        proteins
    }

    /// Whether this is the accession or the name of an unreviewed entry, which yields to any other.
    pub(crate) fn is_unreviewed(&self, name: &str) -> bool {
        let accession = name.split_once('_').map_or(name, |parts| parts.0);
        self.unreviewed.contains(accession)
    }

    /// For each protein, the identifier of this kind that most of its rows give, or the first
    /// of several such, and whether there were several.
    pub(crate) fn names_of_kind(&self, kind: IdKind) -> Vec<Option<(&str, bool)>> {
        let mut best = vec![((false, (0, 0)), 0, None); self.protein_count];
        let same =
            |a: &Alias, b: &Alias| a.protein == b.protein && self.text_of(a) == self.text_of(b);
        for rows in self.aliases.chunk_by(same) {
            // An ORF name has a synonym's rank, and yields to any locus name.
            let count = |rank| {
                rows.iter()
                    .filter(|alias| alias.kind == Some(kind) && alias.rank == rank)
                    .count()
            };
            let counts = (count(1), count(2));
            let is_sure = counts != (0, 0) && !self.is_unreviewed(self.text_of(&rows[0]));
            let votes = (is_sure, counts);
            let (most, start, name) = &mut best[rows[0].protein as usize];
            let is_tie = votes == *most && name.is_some();
            if votes > *most || (is_tie && rows[0].start < *start) {
                (*most, *start, *name) =
                    (votes, rows[0].start, Some((self.text_of(&rows[0]), is_tie)));
            } else if let Some((_, several)) = name {
                *several |= is_tie;
            }
        }
        let mut names = Vec::from_iter(best.into_iter().map(|entry| entry.2));
        // UniProt gives a gene's names for its entry, and not again for each isoform.
        for own in self.aliases.iter().filter(|alias| alias.rank == 0) {
            let entry =
                uniprot_entry(self.text_of(own)).filter(|&entry| entry != self.text_of(own));
            if let (None, Some(entry)) = (names[own.protein as usize], entry) {
                let proteins = self.proteins(entry, false);
                names[own.protein as usize] = proteins
                    .first()
                    .and_then(|&protein| names[protein as usize]);
            }
        }
        names
    }

    /// Each protein's names in the table's order: the name, its kind, and whether it is a synonym.
    pub(crate) fn by_protein(&self) -> Vec<Vec<(&str, Option<IdKind>, bool)>> {
        let mut in_order = Vec::from_iter(&self.aliases);
        in_order.sort_unstable_by_key(|alias| alias.start);
        let mut names = vec![Vec::new(); self.protein_count];
        for alias in in_order {
            names[alias.protein as usize].push((self.text_of(alias), alias.kind, alias.rank == 2));
        }
        names
    }
}

pub(crate) use read::table;

fn compare_folded(a: &str, b: &str) -> Ordering {
    let fold = |byte: u8| byte.to_ascii_uppercase();
    a.bytes().map(fold).cmp(b.bytes().map(fold))
}

impl fmt::Debug for Aliases {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Aliases");
        fields.field("report", &self.report).finish_non_exhaustive()
    }
}
