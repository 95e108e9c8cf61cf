//! Where a table keeps its sets, and reading them from there.

use std::collections::HashMap;

use super::{NamedSet, Nodes};
use crate::error::quote;
use crate::names::{check_decoded, fold_case};
use crate::number::is_missing;
use crate::source::Text;
use crate::table::keep::Keep;
use crate::table::lists::parts;
use crate::table::missing::{DOUBTFUL, Names};
use crate::table::rows::unguarded;
use crate::table::{Cells, Rows, Separator, Start, Table};
use crate::{Error, Limit, ReadOptions, Report, Result, SkipKind};

/// The cells of a row that hold members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Members {
    /// Those from this column on, but for so many at the end.
    From(usize, usize),
    /// Those in these columns.
    Columns(Vec<usize>),
    /// The parts of these, with this mark between them.
    Parts(Vec<usize>, char),
    /// The titles of the ticked ones, from this column on.
    Ticked(usize),
}

/// The cells of a row that name its set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Labels {
    /// Each row is a set, which this column names if there is one.
    Own(Option<usize>),
    /// Each row is a set, whose name stands before a colon in its first cell.
    BeforeColon,
    /// The rows with one name in this column are a set. A mark may part several names.
    Shared(usize, Option<char>),
    /// As that, where an empty cell repeats the one above.
    FilledDown(usize),
    /// Each cell from this column on names a set that the row's member is in.
    From(usize),
}

#[derive(Debug)]
pub(crate) struct Layout {
    pub(crate) start: Start,
    pub(crate) titles: Option<Cells>,
    pub(crate) members: Members,
    pub(crate) labels: Labels,
    pub(crate) description: Option<usize>,
    pub(crate) names: Names,
    /// Whether chromanet wrote the table.
    pub(crate) is_own: bool,
    /// Whether a word for no value, unless it names a node, fills up a short row, as in R and pandas.
    pub(crate) is_padded: bool,
    pub(crate) keep: Keep,
}

impl Layout {
    pub(crate) fn new(
        table: &Table,
        members: Members,
        labels: Labels,
        options: &ReadOptions,
    ) -> Result<Self> {
        Ok(Self {
            start: table.start,
            titles: table.titles.clone(),
            members,
            labels,
            description: None,
            names: match table.titles {
                Some(_) => Names::new(table, &[], false, options),
                None => Names::literal(table.start.separator),
            },
            is_own: false,
            is_padded: table.titles.is_some() && options.missing.is_none(),
            keep: Keep::of(&options.keep, table, None)?,
        })
    }

    /// Calls `add` with each member and its set's place. Gives the sets, without their members.
    pub(crate) fn read(
        &self,
        text: &mut Text,
        nodes: Option<Nodes>,
        options: &ReadOptions,
        report: &mut Report,
        mut add: impl FnMut(usize, &str) -> Result<()>,
    ) -> Result<Vec<NamedSet>> {
        let mut rows = Table::open(self.start, self.titles.as_ref(), text, report)?;
        let mut sets = Sets {
            layout: self,
            options,
            all: Vec::new(),
            places: HashMap::new(),
            current: Vec::new(),
        };
        let mut listed = 0;
        while rows.advance()? {
            let mut add_row = || {
                if !self.keep.admits(&rows, report)? {
                    return Ok(());
                }
                sets.enter(&rows)?;
                if sets.current.is_empty() {
                    report.leave_out(SkipKind::Incomplete, "row that names no set", 1);
                }
                for member in self.members(&rows, nodes)? {
                    if !self.is_own {
                        check_decoded(member)?;
                    }
                    for &set in &sets.current {
                        listed += 1;
                        options.limits.check(Limit::Edges, listed)?;
                        add(set, member)?;
                    }
                }
                Ok(())
            };
            add_row().map_err(|error| rows.locate(error))?;
        }
        rows.finish(report);
        report.add_records(sets.all.len() as u64);
        Ok(sets.all)
    }

    fn members<'a>(
        &'a self,
        row: &'a Rows<&mut Text>,
        nodes: Option<Nodes>,
    ) -> Result<Vec<&'a str>> {
        let is_node = |name: &str| nodes.is_some_and(|node| node(name).is_some());
        let name = |column: usize| -> Result<Option<&str>> {
            row.name(column)?;
            let name = self.names.get(row, column)?;
            Ok(match (name, &self.titles, self.labels) {
                (Some(name), _, Labels::BeforeColon) if column == 0 => {
                    Some(name.split_once(':').map_or(name, |parts| parts.1).trim())
                        .filter(|rest| !rest.is_empty())
                }
                (Some(name), ..)
                    if self.is_padded && DOUBTFUL.contains(&name) && !is_node(name) =>
                {
                    None
                }
                // A table with a header is for spreadsheets, whatever parts its cells.
                (Some(name), Some(_), _) if !self.start.separator.is_csv() => {
                    Some(unguarded(name, Separator::Comma))
                }
                _ => name,
            })
        };
        let names = |columns: &mut dyn Iterator<Item = usize>| -> Result<Vec<&str>> {
            columns.filter_map(|c| name(c).transpose()).collect()
        };
        match self.members {
            Members::From(first, after) => names(&mut (first..row.width().saturating_sub(after))),
            Members::Columns(ref columns) => names(&mut columns.iter().copied()),
            Members::Parts(ref columns, mark) => {
                let cells: Vec<&str> = names(&mut columns.iter().copied())?;
                let parts = |cell| split(cell, mark, &is_node);
                Ok(cells.into_iter().flat_map(parts).collect())
            }
            Members::Ticked(first) => {
                let titles = self
                    .titles
                    .iter()
                    .flat_map(Cells::iter)
                    .enumerate()
                    .skip(first);
                let ticked = |(c, title)| match tick(row.get(c)) {
                    Some(is_ticked) => is_ticked.then_some(Ok(title)),
                    None => Some(Err(Error::syntax(format!(
                        "{} is neither 1 nor 0, as the cells above are",
                        quote(row.get(c))
                    )))),
                };
                titles.filter_map(ticked).collect()
            }
        }
    }
}

/// Whether a cell of a grid says yes, if it says yes or no.
pub(crate) fn tick(cell: &str) -> Option<bool> {
    let is = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(cell));
    match is("1 1.0 x y yes true ✓") {
        true => Some(true),
        false => (is("0 0.0 n no false") || is_missing(cell)).then_some(false),
    }
}

/// The names in a list. A node whose own name holds the mark, as a protein group's does, is one.
pub(super) fn split<'a>(cell: &'a str, mark: char, is_node: &dyn Fn(&str) -> bool) -> Vec<&'a str> {
    let parts = Vec::from_iter(parts(cell, mark));
    let offset = |part: &str| part.as_ptr() as usize - cell.as_ptr() as usize;
    let joined =
        |from: usize, to: usize| &cell[offset(parts[from])..offset(parts[to]) + parts[to].len()];
    let are_nodes = Vec::from_iter(parts.iter().map(|part| is_node(part)));
    let (mut names, mut from) = (Vec::new(), 0);
    while from < parts.len() {
        let is_sure = are_nodes[from] && are_nodes.get(from + 1).is_none_or(|&next| next);
        let longest = if is_sure {
            from
        } else {
            (from + 8).min(parts.len() - 1)
        };
        let to = (from + 1..=longest)
            .rfind(|&to| is_node(joined(from, to)))
            .unwrap_or(from);
        names.push(joined(from, to));
        from = to + 1;
    }
    names
}

/// The sets so far.
struct Sets<'a> {
    layout: &'a Layout,
    options: &'a ReadOptions,
    all: Vec<NamedSet>,
    /// The place of each label that rows share.
    places: HashMap<String, usize>,
    /// The places of the current row's sets.
    current: Vec<usize>,
}

impl Sets<'_> {
    fn enter(&mut self, row: &Rows<&mut Text>) -> Result<()> {
        let cell = |column| unguarded(row.get(column), self.layout.start.separator);
        let (own, shared): (Option<Option<&str>>, Vec<&str>) = match self.layout.labels {
            Labels::Own(column) => (Some(column.map(cell)), Vec::new()),
            Labels::BeforeColon => (Some(cell(0).split(':').next()), Vec::new()),
            Labels::FilledDown(column) if cell(column).is_empty() => return Ok(()),
            Labels::FilledDown(column) | Labels::Shared(column, None) => (None, vec![cell(column)]),
            Labels::Shared(column, Some(mark)) => (None, parts(cell(column), mark).collect()),
            Labels::From(first) => (None, (first..row.len()).map(cell).collect()),
        };
        self.current.clear();
        if let Some(label) = own {
            self.open(label.map(|label| label.trim_end_matches(':')), row)?;
        }
        // Clustering programs list what they left unclustered too.
        for label in shared
            .into_iter()
            .filter(|label| !is_missing(label) && *label != "-1")
        {
            let key = if self.options.ignore_case {
                fold_case(label)
            } else {
                label.into()
            };
            match self.places.get(&*key) {
                Some(&place) => self.current.push(place),
                None => {
                    self.places.insert(key.into_owned(), self.all.len());
                    self.open(Some(label), row)?;
                }
            }
        }
        Ok(())
    }

    fn open(&mut self, label: Option<&str>, row: &Rows<&mut Text>) -> Result<()> {
        let description = self.layout.description.map(|column| row.get(column));
        self.current.push(self.all.len());
        self.all.push(NamedSet {
            label: label.filter(|label| !label.is_empty()).map(String::from),
            description: description
                .filter(|cell| !is_missing(cell))
                .map(String::from),
            members: Vec::new(),
            line: row.line(),
        });
        self.options.limits.check(Limit::Nodes, self.all.len())
    }
}
