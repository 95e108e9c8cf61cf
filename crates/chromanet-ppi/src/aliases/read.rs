//! Reading an alias table.

use std::collections::HashMap;

use chromanet_io::plumbing::{
    Cells, Content, Rows, Text, Texts, check_decoded, quote, reject_all_but_tables,
};
use chromanet_io::{Error, ErrorKind, Limit, Result, SkipKind};

use super::string::kind_in_string;
use super::{Alias, Aliases, Protein};
use crate::model::NameKind;
use crate::model::accession::{is_number, is_placeholder, is_uniprot};
use crate::model::titles::{kind_by_title, without_version};
use crate::reader::name_tables::{self, Column, Layout, Parting};
use crate::reader::{STRING_ID, recognize};
use crate::{Format, IdKind};

/// Reads `first`, if the source has been opened already, and then the rest of `texts`.
pub(crate) fn table(
    first: Option<Text>,
    texts: &mut Texts,
    forced: Option<Format>,
) -> Result<Aliases> {
    let mut builder = Builder::default();
    for text in first.map(Ok).into_iter().chain(&mut *texts) {
        builder.read(text?, forced)?;
    }
    let mut table = builder.table;
    texts.report_to(&mut table.report);
    table.protein_count = builder.proteins.len();
    table.report.counts.interactors = table.protein_count;
    if table.aliases.is_empty() {
        return Err(table.report.nothing_usable().within(texts.origin()));
    }
    table.sort();
    Ok(table)
}

#[derive(Default)]
struct Builder {
    table: Aliases,
    proteins: HashMap<Box<str>, Protein>,
    /// What each type of `idmapping.dat` is.
    types: HashMap<Box<str>, Option<NameKind>>,
    /// The names in the row above, which GAF repeats for each annotation.
    last_row: String,
}

impl Builder {
    fn read(&mut self, text: Text, forced: Option<Format>) -> Result<()> {
        reject_all_but_tables(&text, "a table of aliases")?;
        let limits = text.limits();
        let (format, place, layout) = match recognize(&text, forced) {
            None | Some((Format::Aliases, _)) => {
                let (place, layout) = name_tables::layout(&text);
                (Format::Aliases, place, Some(layout))
            }
            Some((format, place)) if format.content() == Content::Names => (format, place, None),
            Some((format, _)) => {
                let message = format!("this is {format}, and not a table of aliases");
                return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
            }
        };
        self.table.report.set_format(format.name());
        self.table.renames |= format == Format::StringInfo;
        let mut rows = Rows::at(text, place)?;
        let titled = rows
            .column(STRING_ID)
            .zip(rows.column(&["alias", "preferred_name"]));
        let (name, alias) = titled.unwrap_or((0, 1));
        let sources = rows.column(&["source"]).unwrap_or(2);
        let mut has_header = titled.is_some();
        if let Some(Layout::Wide {
            has_header: is_titled,
            columns,
        }) = &layout
        {
            has_header = *is_titled;
            self.tell_columns(&rows, has_header, columns)?;
        }
        if has_header {
            rows.drop_header();
        }
        while rows.advance()? {
            self.table.report.add_records(1);
            let earlier = self.table.aliases.len();
            let is_used = match &layout {
                Some(Layout::Typed) => self.add_typed(&rows),
                Some(Layout::Wide { columns, .. }) => self.add_wide(&rows, columns),
                None => {
                    rows.check_width(name.max(alias) + 1)?;
                    rows.value(name)
                        .zip(rows.value(alias))
                        .map(|(name, alias)| {
                            let kind = match format {
                                Format::StringAliases => kind_in_string(alias, rows.get(sources)),
                                _ => Some(IdKind::Gene),
                            };
                            let protein = self.protein(name);
                            self.push(alias, protein, kind, if kind.is_some() { 1 } else { 2 });
                        })
                }
            };
            if is_used.is_none() {
                self.table.report.leave_out(
                    SkipKind::Incomplete,
                    "row without a name or an alias",
                    1,
                );
            }
            // Synonyms and descriptions never name a node.
            let added = self.table.aliases[earlier..].iter();
            let mut names = added.filter(|alias| alias.kind.is_some());
            names
                .try_for_each(|alias| check_decoded(self.table.text_of(alias)))
                .and(limits.check(Limit::Nodes, self.proteins.len()))
                .map_err(|e| rows.locate(e))?;
        }
        rows.finish(&mut self.table.report);
        Ok(())
    }

    /// Notes which columns of a wide table are read, and refuses one with fewer than two.
    fn tell_columns(&mut self, first: &Rows, has_header: bool, columns: &[Column]) -> Result<()> {
        if columns.len() < 2 {
            let message = "no two columns of this table hold names; keep just a name and its alias, or title the columns as in Entry, Gene name, Locus or Entrez";
            return Err(first.error(ErrorKind::Ambiguous, message));
        }
        if first.len() > 2 {
            let name = |column: &Column| match has_header {
                true => quote(first.get(column.place)),
                false => (column.place + 1).to_string(),
            };
            let names = Vec::from_iter(columns.iter().map(name)).join(", ");
            self.table
                .report
                .note(format!("the aliases were read from the columns {names}"));
        }
        Ok(())
    }

    /// A row of `idmapping.dat`. `None` if it lacks a cell.
    fn add_typed(&mut self, row: &Cells) -> Option<()> {
        /// The starts of the types that stand for a group of proteins.
        const GROUPS: [&str; 9] = [
            "UniRef",
            "NCBI_TaxID",
            "OrthoDB",
            "eggNOG",
            "GeneTree",
            "HOGENOM",
            "OMA",
            "Reactome",
            "PDB",
        ];
        let (name, kind, id) = (row.value(0)?, row.value(1)?, row.value(2)?);
        if !self.types.contains_key(kind) && self.types.len() < 1000 {
            self.types.insert(kind.into(), kind_by_title(kind));
        }
        let protein = self.accession(name);
        if GROUPS.iter().any(|group| kind.starts_with(group)) {
            self.table
                .report
                .leave_out(SkipKind::Unused, "identifier of a group of proteins", 1);
        } else {
            let kind = self.types.get(kind).copied().flatten();
            self.add_name(id, protein, kind.or(Some(NameKind::Synonym)));
        }
        Some(())
    }

    /// The protein with this UniProt accession.
    fn accession(&mut self, name: &str) -> Protein {
        let (count, protein) = (self.proteins.len(), self.protein(name));
        if self.proteins.len() > count {
            self.push(name, protein, Some(IdKind::UniProt), 1);
        }
        protein
    }

    /// A row with a column for each kind of name. `None` if it has fewer than two names.
    fn add_wide(&mut self, row: &Cells, columns: &[Column]) -> Option<()> {
        let filled = columns.iter().filter_map(|column| {
            let cell = row
                .value(column.place)
                .filter(|cell| column.parting == Parting::None || !is_placeholder(cell))?;
            Some((column, cell))
        });
        filled.clone().nth(1)?;
        let names = Vec::from_iter(columns.iter().map(|column| row.get(column.place))).join("\t");
        if names == std::mem::replace(&mut self.last_row, names.clone()) {
            return Some(());
        }
        let is_unreviewed = row.iter().any(|cell| cell == "unreviewed");
        let (first, cell) = filled.clone().next()?;
        let protein = self.protein(names_in(cell, first).next()?);
        for (column, cell) in filled {
            for (place, name) in names_in(cell, column).enumerate() {
                // UniProt lists a gene's other names after its own.
                let is_synonym = place > 0 && column.kind == Some(IdKind::Gene.into());
                if is_unreviewed && column.kind == Some(IdKind::UniProt.into()) {
                    self.table.unreviewed.insert(name.into());
                }
                if column.parting != Parting::None {
                    self.add_name(
                        name,
                        protein,
                        if is_synonym {
                            Some(NameKind::Synonym)
                        } else {
                            column.kind
                        },
                    );
                }
                if place == 0 && column.place == columns[1].place {
                    let is_one_alias =
                        matches!(column.kind, None | Some(NameKind::Synonym)) && row.len() == 2;
                    self.push(
                        if is_one_alias { cell } else { name },
                        protein,
                        Some(IdKind::Alias),
                        1,
                    );
                } else if column.parting == Parting::None && column.place != first.place {
                    self.add_name(name, protein, None);
                }
            }
        }
        Some(())
    }

    fn add_name(&mut self, name: &str, protein: Protein, kind: Option<NameKind>) {
        match kind {
            Some(NameKind::Id(kind @ (IdKind::Ensembl | IdKind::RefSeq)))
                if without_version(name) != name =>
            {
                self.push(without_version(name), protein, Some(kind), 1);
                self.push(name, protein, None, 1);
            }
            Some(NameKind::Id(IdKind::UniProt)) if !is_uniprot(name) => {
                self.push(name, protein, None, 1)
            }
            Some(NameKind::Id(kind)) => {
                // The name of an unreviewed entry is made of its accession and its organism.
                let start = name.split_once('_').filter(|_| kind == IdKind::Label);
                if let Some((accession, _)) = start.filter(|start| is_uniprot(start.0)) {
                    self.table.unreviewed.insert(accession.into());
                }
                self.push(name, protein, Some(kind), 1);
            }
            Some(NameKind::OrfName) => self.push(name, protein, Some(IdKind::Locus), 2),
            Some(NameKind::Synonym) => self.push(name, protein, None, 2),
            None => self.push(name, protein, None, 1),
        }
    }

    fn protein(&mut self, name: &str) -> Protein {
        if let Some(&protein) = self.proteins.get(name) {
            return protein;
        }
        let protein = self.proteins.len() as Protein;
        self.proteins.insert(name.into(), protein);
        self.push(name, protein, None, 0);
        protein
    }

    fn push(&mut self, text: &str, protein: Protein, kind: Option<IdKind>, rank: u8) {
        // A GI number or the like would pass for the Entrez gene of that number.
        if rank == 2 && kind.is_none() && is_number(text) {
            let reason = "bare number that is no Entrez gene";
            return self.table.report.leave_out(SkipKind::Unused, reason, 1);
        }
        let Ok(length) = u32::try_from(text.len()) else {
            return self
                .table
                .report
                .leave_out(SkipKind::Unused, "alias of more than 4 GiB", 1);
        };
        let start = self.table.text.len();
        self.table.text.push_str(text);
        self.table.aliases.push(Alias {
            start,
            length,
            protein,
            kind,
            rank,
        });
    }
}

/// The names in a cell. A bare comma may be part of one, as in `ADE5,7`.
fn names_in<'a>(cell: &'a str, column: &Column) -> impl Iterator<Item = &'a str> {
    let is_symbol = matches!(
        column.kind,
        Some(NameKind::Id(IdKind::Gene) | NameKind::Synonym)
    );
    let separators: &[&str] = match column.parting {
        Parting::None => &[],
        Parting::Marks if cell.contains('|') => &["|"],
        Parting::Marks => &[";", ", "],
        Parting::Spaces if is_symbol => &[";", "|", ", ", " "],
        Parting::Spaces => &[";", "|", ",", " "],
    };
    let mut names = vec![cell];
    for separator in separators
        .iter()
        .filter(|&separator| cell.contains(separator))
    {
        names = names
            .iter()
            .flat_map(|name| name.split(separator))
            .collect();
    }
    // UniProt follows an identifier with the isoform that it is for, in brackets.
    let is_name =
        move |name: &&str| !name.is_empty() && (separators.is_empty() || !name.starts_with('['));
    names.into_iter().map(str::trim).filter(is_name)
}
