//! Tables of complexes, in any layout that [`ListLayout`] finds.

use std::collections::{HashMap, VecDeque};

use chromanet_graph::message::Message;
use chromanet_io::plumbing::{ListLayout, Shape, Text, packed_names, quote, unguarded};
use chromanet_io::{ErrorKind, Limit, Result, SkipKind};

use super::keep::Keep;
use super::row::Row;
use super::rows::{Rows, Table};
use super::{Context, Parser};
use crate::model::NameKind;
use crate::model::titles::{kind_by_look, kind_by_title};
use crate::{Format, IdKind, Interaction, Interactor, Participant};

/// The format that a layout counts as.
pub(super) fn format_of(layout: &ListLayout) -> Format {
    match layout.shape {
        Shape::Gmt => Format::Gmt,
        Shape::Membership => Format::Membership,
        Shape::Spread(_) | Shape::Packed(_) => Format::ComplexTable,
    }
}

/// A reader of a text that is known to be in this format.
pub(super) fn open(text: Text, format: Format, context: &mut Context) -> Result<Box<dyn Parser>> {
    let layout = match format {
        Format::Gmt => ListLayout::new(b'\t', Shape::Gmt, Some(0), 2),
        Format::Membership => ListLayout::as_membership(&text),
        _ => ListLayout::as_table(&text),
    };
    let (separator, above) = (layout.separator, layout.above);
    let mut rows = Rows::new(text, Table { separator, above }, &mut context.report)?;
    let header = layout.titles.as_ref().map(Row::from_iter);
    let keep = Keep::under(&rows, header.as_ref(), context)?;
    if let Some(header) = &header {
        rows.drop_header();
        if header.len() > rows.len() || matches!(layout.shape, Shape::Spread(_)) {
            rows.allow_wide_rows();
        }
    }
    if format != Format::Gmt {
        let note = describe(&layout, context);
        context.report.note(note);
    }
    let kind = |&column: &usize| {
        (
            column,
            header
                .as_ref()
                .and_then(|header| kind_by_title(header.cell(column))),
        )
    };
    let other_names = layout.other_names.iter().map(kind).collect();
    let mut table = Complexes {
        rows,
        layout,
        header,
        keep,
        other_names,
    };
    Ok(match format {
        Format::Membership => Box::new(Gathered(table.gather(context)?)),
        _ => Box::new(table),
    })
}

/// Tells which columns were taken.
fn describe(layout: &ListLayout, context: &Context) -> Message {
    let title = |column: usize| {
        layout
            .titles
            .as_ref()?
            .get(column)
            .filter(|title| !title.is_empty())
    };
    let name = |column: usize| match title(column) {
        Some(title) => format!("the column {}", quote(title)),
        None => format!("column {}", column + 1),
    };
    let (members, is_titled) = (name(layout.members), layout.titles.is_some());
    let as_list = |case| context.advise_format(case, Format::ComplexList);
    let found = match (layout.shape, layout.label) {
        (Shape::Membership, Some(label)) if is_titled => {
            let label = title(label).map_or_else(|| name(label), |title| quote(title));
            return format!("{members} holds members, and {label} their complexes").into();
        }
        (Shape::Membership, Some(label)) => {
            let found = format!(
                "{members} was taken for members, and {} for their complexes",
                name(label)
            );
            return say![found, as_list("if each row is a complex of two,")];
        }
        (Shape::Spread(0), _) => format!("the members start in {members}"),
        (Shape::Spread(_), _) => format!("the members start in {members} and end before the last"),
        _ => format!("{members} holds the members"),
    };
    let label = layout
        .label
        .map(|label| format!(", and {} names the complex", name(label)));
    let found = say![found, label.unwrap_or_default()];
    if is_titled {
        found
    } else {
        found + as_list("if every cell is a member,")
    }
}

struct Complexes {
    rows: Rows,
    layout: ListLayout,
    header: Option<Row>,
    keep: Keep,
    /// The columns that name the members again, each with the kind that its title gives.
    other_names: Vec<(usize, Option<NameKind>)>,
}

impl Complexes {
    /// Moves to the next row that is kept.
    fn advance(&mut self, context: &mut Context) -> Result<bool> {
        while self.rows.advance_ragged()? {
            let is_header = |header: &Row| {
                let titles = header.cells().filter(|title| !title.is_empty());
                self.rows.cells().filter(|cell| !cell.is_empty()).eq(titles)
            };
            if self.header.as_ref().is_some_and(is_header) {
                context.report.skip(SkipKind::NoData, "repeated header", 1);
                continue;
            }
            let is_kept = match self.layout.shape {
                Shape::Membership => self.keep.admits(&self.rows, &mut context.report)?,
                _ => self.keep.admits_record(&self.rows, &mut context.report)?,
            };
            if is_kept {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn cell(&self, column: usize) -> &str {
        // A table with a header is written for spreadsheets, with tabs too.
        let separator = self.header.as_ref().map_or(self.layout.separator, |_| b',');
        unguarded(self.rows.cell(column), separator)
    }

    fn label(&self) -> Option<&str> {
        let label = self.cell(self.layout.label?);
        Some(label.strip_suffix(':').unwrap_or(label)).filter(|label| !label.is_empty())
    }

    /// The member with this name. `other` gives its name in another column.
    fn member<'a>(
        &self,
        name: &str,
        other: impl Fn(usize) -> Option<&'a str>,
        context: &mut Context,
    ) -> Result<Participant> {
        let interactor = context.intern(name, || {
            let mut interactor = Interactor::from_name(name);
            for (place, &(_, kind)) in self.other_names.iter().enumerate() {
                if let Some(id) = other(place) {
                    let by_look = kind_by_look(id).map(NameKind::from);
                    interactor.add_id(by_look.or(kind).unwrap_or(IdKind::Gene.into()), id);
                }
            }
            interactor
        });
        interactor
            .map(Participant::new)
            .map_err(|error| self.rows.locate(error))
    }

    fn packed_members(&self, mark: char, context: &mut Context) -> Result<Vec<Participant>> {
        let names = |column| Vec::from_iter(packed_names(self.cell(column), mark));
        let members = names(self.layout.members);
        let others = Vec::from_iter(self.other_names.iter().map(|other| names(other.0)));
        let member = |(place, name): (usize, &&str)| {
            // A list of another length cannot be lined up with the members.
            let other =
                |list: usize| (others[list].len() == members.len()).then(|| others[list][place]);
            self.member(name, other, context)
        };
        members.iter().enumerate().map(member).collect()
    }

    /// The rows of a complex may stand anywhere, so the table is read before any is given.
    fn gather(&mut self, context: &mut Context) -> Result<VecDeque<Interaction>> {
        let (mut complexes, mut places) = (VecDeque::new(), HashMap::<Box<str>, usize>::new());
        let (members, mut listed) = (self.layout.members, 0);
        while self.advance(context)? {
            self.rows
                .check_width(members.max(self.layout.label.unwrap_or(0)) + 1)?;
            if self.rows.value(members).is_none() {
                return Err(self
                    .rows
                    .error(ErrorKind::Syntax, "the row lacks its member"));
            }
            // Clustering programs list what they left unclustered too.
            let is_none =
                |label: &&str| ["-", "-1", "NA", "NaN", "nan", "None", "#N/A"].contains(label);
            let Some(label) = self.label().filter(|label| !is_none(label)) else {
                context
                    .report
                    .skip(SkipKind::Incomplete, "member of no complex", 1);
                continue;
            };
            let other = |place: usize| self.rows.value(self.other_names[place].0);
            let member = self.member(self.cell(members), other, context)?;
            // Cytoscape parts a node's clusters in this way.
            for label in label.split(|c| c == '|' && label.starts_with("Cluster ")) {
                let place = *places
                    .entry(label.replace('\u{a0}', " ").into())
                    .or_insert(complexes.len());
                if place == complexes.len() {
                    complexes.push_back(Interaction {
                        label: Some(label.into()),
                        line: self.rows.line(),
                        ..Interaction::default()
                    });
                }
                listed += 1;
                context
                    .limits
                    .check(Limit::Edges, listed)
                    .map_err(|error| self.rows.locate(error))?;
                complexes[place].participants.push(member.clone());
            }
        }
        Ok(complexes)
    }
}

impl Parser for Complexes {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        if !self.advance(context)? {
            return Ok(None);
        }
        let first = self.layout.members;
        let participants = if let Shape::Packed(mark) = self.layout.shape {
            self.rows.check_width(first + 1)?;
            self.packed_members(mark, context)?
        } else {
            self.rows.check_width(first)?;
            let cells = (first..self.rows.len()).map(|column| self.cell(column));
            let mut names = Vec::from_iter(cells.filter(|name| !name.is_empty()));
            if let Shape::Spread(after) = self.layout.shape {
                names.truncate(names.len().saturating_sub(after));
                // R and pandas fill up the shorter rows.
                while self.header.is_some()
                    && names.pop_if(|last| matches!(*last, "NA" | "NaN")).is_some()
                {
                }
            }
            let members = names
                .into_iter()
                .map(|name| self.member(name, |_| None, context));
            members.collect::<Result<_>>()?
        };
        Ok(Some(Interaction {
            label: self.label().map(Into::into),
            participants,
            line: self.rows.line(),
            ..Interaction::default()
        }))
    }
}

struct Gathered(VecDeque<Interaction>);

impl Parser for Gathered {
    fn next(&mut self, _: &mut Context) -> Result<Option<Interaction>> {
        Ok(self.0.pop_front())
    }
}
