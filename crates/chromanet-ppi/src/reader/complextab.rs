//! The Complex Portal's ComplexTab.

use std::collections::{HashMap, HashSet};

use chromanet_io::{Limit, Result, SkipKind};

use super::{Context, Parser};
use crate::{Interaction, Interactor, Participant};
use chromanet_io::plumbing::Cells;
use chromanet_io::plumbing::Rows;

const ID: &[&str] = &["Complex ac"];
const MEMBERS: &[&str] = &["Identifiers (and stoichiometry) of molecules in complex"];

pub(super) fn is_header(row: &Cells) -> bool {
    row.column(ID).is_some() && row.column(MEMBERS).is_some()
}

struct Listed {
    complex: Interaction,
    taxon: Option<u32>,
    /// Proteins and other complexes.
    members: Vec<Box<str>>,
}

/// A complex may hold one that is listed later, so the table is read before any is given.
pub(super) struct ComplexTab {
    listed: Vec<Listed>,
    by_id: HashMap<Box<str>, usize>,
    given: usize,
    /// The members looked at so far. Nesting can multiply them.
    unfolded: usize,
}

impl ComplexTab {
    pub(super) fn new(mut rows: Rows, context: &mut Context) -> Result<Self> {
        let (id, direct) = (rows.required(ID)?, rows.required(MEMBERS)?);
        let name = rows.column(&["Recommended name"]);
        let taxon = rows.column(&["Taxonomy identifier"]);
        let expanded = rows.column(&["Expanded participant list"]);
        rows.drop_header();
        rows.refuse_wider();
        let (mut listed, mut by_id) = (Vec::new(), HashMap::new());
        while rows.advance_evenly()? {
            rows.check_width(id.max(direct).max(expanded.unwrap_or(0)) + 1)?;
            if is_header(&rows) {
                context
                    .report
                    .leave_out(SkipKind::NoData, "repeated header", 1);
                continue;
            }
            let cell = rows.value(direct).unwrap_or_default();
            for reason in ids(cell).filter_map(why_left_out) {
                context.report.leave_out(SkipKind::Unused, reason, 1);
            }
            if cell.contains(',') {
                let note = "alternative members, as in [a,b], all count as members";
                context.report.note(note);
            }
            let members = ids(rows.value(expanded).unwrap_or(cell));
            by_id.insert(rows.get(id).into(), listed.len());
            listed.push(Listed {
                complex: Interaction {
                    id: rows.value(id).map(Into::into),
                    label: rows.value(name).map(Into::into),
                    line: rows.line(),
                    ..Interaction::default()
                },
                taxon: super::taxon(&rows, taxon)?,
                members: members
                    .filter(|id| why_left_out(id).is_none())
                    .map(Into::into)
                    .collect(),
            });
        }
        rows.finish(&mut context.report);
        Ok(Self {
            listed,
            by_id,
            given: 0,
            unfolded: 0,
        })
    }

    /// The proteins of a complex and of all the complexes in it.
    fn proteins(&mut self, place: usize, context: &mut Context) -> Result<Vec<Participant>> {
        let taxon = self.listed[place].taxon;
        let (mut proteins, mut seen) = (Vec::new(), HashSet::from([place]));
        let mut open = vec![(place, 1)];
        while let Some((place, depth)) = open.pop() {
            self.unfolded += self.listed[place].members.len();
            context.limits.check(Limit::Depth, depth)?;
            context.limits.check(Limit::Edges, self.unfolded / 2)?;
            for id in &self.listed[place].members {
                if let Some(&inner) = self.by_id.get(id) {
                    open.extend(seen.insert(inner).then_some((inner, depth + 1)));
                } else if id.starts_with("CPX-") {
                    context.report.leave_out(
                        SkipKind::Incomplete,
                        "nested complex that the file does not list",
                        1,
                    );
                } else {
                    let interactor = context.intern(id, || Interactor {
                        taxon,
                        ..Interactor::from_name(id)
                    })?;
                    proteins.push(Participant {
                        taxon,
                        ..Participant::new(interactor)
                    });
                }
            }
        }
        Ok(proteins)
    }
}

impl Parser for ComplexTab {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        let Some(listed) = self.listed.get_mut(self.given) else {
            return Ok(None);
        };
        let mut complex = std::mem::take(&mut listed.complex);
        let proteins = self.proteins(self.given, context);
        complex.participants = proteins.map_err(|error| error.at_line(complex.line))?;
        self.given += 1;
        Ok(Some(complex))
    }
}

/// The identifiers of a list such as `P1(2)|[P2,P3](1)`.
fn ids(cell: &str) -> impl Iterator<Item = &str> {
    let members = cell
        .split('|')
        .map(|member| member.split('(').next().unwrap_or(member));
    let ids = members.flat_map(|member| member.split([',', '[', ']']));
    ids.map(str::trim).filter(|id| !id.is_empty())
}

fn why_left_out(id: &str) -> Option<&'static str> {
    if id.starts_with("CHEBI:") {
        Some("member that is a small molecule")
    } else if id.starts_with("URS") {
        Some("member that is an RNA")
    } else if id.starts_with("EBI-") {
        Some("member known only to IntAct, as nucleic acids are")
    } else {
        None
    }
}
