//! CORUM's tables of mammalian complexes.

use std::collections::HashMap;

use chromanet_io::{ErrorKind, Limit, Result, SkipKind};

use super::{Context, Parser};
use crate::model::accession::{is_number, is_placeholder};
use crate::{IdKind, Interaction, Interactor, Participant};
use chromanet_io::plumbing::Cells;
use chromanet_io::plumbing::Keep;
use chromanet_io::plumbing::Rows;

const ID: &[&str] = &["ComplexID"];
/// Each kind of identifier, and its column's titles in the releases up to 4 and from 5 on.
const MEMBERS: [(IdKind, &[&str]); 3] = [
    (
        IdKind::UniProt,
        &["subunits(UniProt IDs)", "subunits_uniprot_id"],
    ),
    (IdKind::Gene, &["subunits(Gene name)"]),
    (
        IdKind::Entrez,
        &["subunits(Entrez IDs)", "subunits_entrez_id"],
    ),
];

/// CORUM names organisms in words.
const ORGANISMS: [(&str, u32); 9] = [
    ("Human", 9606),
    ("Mouse", 10090),
    ("Rat", 10116),
    ("Bovine", 9913),
    ("Dog", 9615),
    ("Pig", 9823),
    ("Rabbit", 9986),
    ("Hamster", 10029),
    ("Mammalia", 40674),
];

/// Others' tables borrow CORUM's titles, and list the members again under their own.
pub(super) fn is_header(row: &Cells) -> bool {
    row.column(&["genes", "gene names", "symbols", "members"])
        .is_none()
        && row.column(ID).is_some()
        && MEMBERS.iter().any(|kind| row.column(kind.1).is_some())
}

/// A spreadsheet may have made it `1.0`.
fn is_id(cell: &str) -> bool {
    is_number(cell.trim_end_matches(".0"))
}

/// A complex, its organism, and the name of each member.
type Listed = (Interaction, Option<u32>, Vec<String>);

/// A row may lack the names that a later one gives a protein, so the table is read before any
/// complex is given.
pub(super) struct Corum {
    listed: std::vec::IntoIter<Listed>,
    /// Each member's identifiers, the one that names it first.
    ids: HashMap<String, Vec<(IdKind, String)>>,
}

impl Corum {
    pub(super) fn new(mut rows: Rows, context: &mut Context) -> Result<Self> {
        let column = |&(kind, titles): &(IdKind, &[&str])| Some((kind, rows.column(titles)?));
        let members = Vec::from_iter(MEMBERS.iter().filter_map(column));
        let used = match members.iter().map(|kind| kind.1).max() {
            Some(last) => last + 1,
            None => rows.required(MEMBERS[0].1)?,
        };
        let (id, width) = (rows.required(ID)?, rows.len());
        let (name, organism) = (rows.column(&["ComplexName"]), rows.column(&["Organism"]));
        let keep = Keep::new(&context.keep, &rows, true).map_err(|error| rows.locate(error))?;
        rows.drop_header();
        rows.refuse_wider();
        let (mut listed, mut ids) = (Vec::new(), HashMap::new());
        while rows.advance()? {
            if rows.len() == 1 && !is_id(rows.get(id)) {
                context
                    .report
                    .leave_out(SkipKind::NoData, "line that continues a comment", 1);
                continue;
            } else if !is_id(rows.get(id)) {
                return Err(rows.error(ErrorKind::Syntax, "the complex's id is not a number"));
            }
            let line = rows.line();
            let row = whole_row(&mut rows, id, width, used)?;
            if !keep
                .admits(&row, &mut context.report)
                .map_err(|error| error.at_line(line))?
            {
                continue;
            }
            let is_named = |known: &&(&str, u32)| {
                known
                    .0
                    .eq_ignore_ascii_case(row.value(organism).unwrap_or(""))
            };
            let complex = Interaction {
                id: Some(row.get(id).into()),
                label: row.value(name).map(Into::into),
                line,
                ..Interaction::default()
            };
            let names = name_members(&row, &members, &mut ids, context);
            listed.push((
                complex,
                ORGANISMS.iter().find(is_named).map(|known| known.1),
                names,
            ));
            let count = listed.len().max(ids.len());
            context
                .limits
                .check(Limit::Nodes, count)
                .map_err(|error| error.at_line(line))?;
        }
        rows.finish(&mut context.report);
        let listed = listed.into_iter();
        Ok(Self { listed, ids })
    }
}

/// The current row, with the lines that go on with it: from release 5 on, comments hold line breaks
/// and no quotes. It must have the `used` columns.
fn whole_row(rows: &mut Rows, id: usize, width: usize, used: usize) -> Result<Cells> {
    let (mut row, line) = (Cells::clone(rows), rows.line());
    let mut is_last = false;
    while row.len() < width && !is_last {
        is_last = !rows.advance()?;
        if !is_last && rows.len() > 1 && is_id(rows.get(id)) {
            rows.hold();
            break;
        } else if !is_last {
            rows.iter().skip(1).for_each(|cell| row.push(cell));
        }
    }
    if row.len() >= used {
        return Ok(row);
    }
    let (kind, advice) = match is_last {
        true => (
            ErrorKind::Truncated,
            ": if the file is cut short, download it again",
        ),
        false => (ErrorKind::Syntax, ""),
    };
    let message = format!("the row has {} of its {width} columns{advice}", row.len());
    Err(chromanet_io::Error::new(kind, message).at_line(line))
}

/// The names of a row's members. Their other identifiers go into `ids`.
fn name_members(
    row: &Cells,
    columns: &[(IdKind, usize)],
    ids: &mut HashMap<String, Vec<(IdKind, String)>>,
    context: &mut Context,
) -> Vec<String> {
    let size = row
        .get(columns[0].1)
        .trim_end_matches(';')
        .split(';')
        .count();
    let list = |&(kind, column): &(IdKind, usize)| Some((kind, lined_up(row.get(column), size)?));
    let lists = Vec::from_iter(columns.iter().filter_map(list));
    let mut names = Vec::new();
    for place in 0..size {
        let own = lists
            .iter()
            .flat_map(|(kind, list)| list[place].iter().map(|&id| (*kind, id)));
        let mut own = own.filter(|id| !is_placeholder(id.1)).peekable();
        let Some(&(_, name)) = own.peek() else {
            context
                .report
                .leave_out(SkipKind::Incomplete, "member without an identifier", 1);
            continue;
        };
        let known = ids.entry(name.to_owned()).or_default();
        let kinds = Vec::from_iter(known.iter().map(|id| id.0));
        known.extend(
            own.filter(|id| !kinds.contains(&id.0))
                .map(|(kind, id)| (kind, id.to_owned())),
        );
        names.push(name.to_owned());
    }
    names
}

/// The identifiers of each of `size` members, if the list can be lined up with them. A protein that
/// several genes encode has them all, as in `SMN1; SMN2`, or as much as fits in ten characters, as
/// in `HIST1H4A;`.
fn lined_up(cell: &str, size: usize) -> Option<Vec<Vec<&str>>> {
    let parts = Vec::from_iter(cell.split(';'));
    let is_further = |part: &&str| part.is_empty() || part.starts_with(' ');
    let joins: [&dyn Fn(&&str) -> bool; 3] =
        [&|_| false, &|part| part.starts_with(' '), &is_further];
    joins.into_iter().find_map(|joins| {
        let members = parts.chunk_by(|_, next| joins(next));
        let members = Vec::from_iter(members.map(|ids| ids.iter().map(|id| id.trim()).collect()));
        (members.len() == size).then_some(members)
    })
}

impl Parser for Corum {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        let Some((mut complex, taxon, names)) = self.listed.next() else {
            return Ok(None);
        };
        for name in &names {
            let describe = || {
                let (ids, mut interactor) = (&self.ids[name], Interactor::with_accession(name));
                (interactor.has_accession, interactor.taxon) = (ids[0].0.is_accession(), taxon);
                ids.iter()
                    .for_each(|(kind, id)| interactor.add_id(*kind, id));
                interactor
            };
            let interactor = context
                .intern(name, describe)
                .map_err(|error| error.at_line(complex.line))?;
            complex.participants.push(Participant {
                taxon,
                ..Participant::new(interactor)
            });
        }
        Ok(Some(complex))
    }
}
