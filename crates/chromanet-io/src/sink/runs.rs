//! The rows of raw pull-downs. They wait for the end of the file, which settles the controls.

use std::collections::{BTreeSet, HashMap, HashSet};

use chromanet_graph::message::{Message, Setting, WarningKind};
use chromanet_graph::words::count;
use chromanet_graph::{Purification, Purifications};

use super::Sink;
use crate::error::quote;
use crate::names::fold_case;
use crate::number::is_number;
use crate::table::titles;
use crate::{Error, ErrorKind, Expansion, Result, SkipKind};

/// A cell of a column that may mark the controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Mark {
    Control,
    Yes,
    /// No, a test, or nothing.
    No,
    /// SAINT's control, or just a letter.
    C,
    /// SAINT's test, or R's truth.
    T,
    Other,
}

impl Mark {
    pub(crate) fn of(cell: &str) -> Self {
        match &*cell.to_lowercase() {
            "true" | "wahr" | "vrai" | "yes" | "y" | "1" | "1.0" | "x" | "+" => Self::Yes,
            "" | "false" | "falsch" | "faux" | "f" | "no" | "n" | "0" | "0.0" | "-" | "na"
            | "test" | "bait" | "sample" => Self::No,
            "c" => Self::C,
            "t" => Self::T,
            _ if titles::names_a_control(cell) => Self::Control,
            _ => Self::Other,
        }
    }

    /// Whether it marks a control, in a column that holds `all` and may ask for yes or no.
    pub(crate) fn is_control(self, asks: bool, all: &BTreeSet<Self>) -> bool {
        match self {
            Self::Control => true,
            Self::Yes => asks,
            Self::C => !all.contains(&Self::Other),
            Self::T => asks && all.contains(&Self::No) && !all.contains(&Self::C),
            Self::No | Self::Other => false,
        }
    }
}

/// What one row says.
pub(crate) struct Sighting<'a> {
    /// The bait, or else the run.
    pub(crate) group: &'a str,
    pub(crate) is_bait: bool,
    /// The further cells that tell its run from others.
    pub(crate) run: Vec<&'a str>,
    /// Its cell in each column that may mark controls, and whether that asks for yes or no.
    pub(crate) marks: Vec<(Mark, bool)>,
    pub(crate) prey: &'a str,
    pub(crate) count: f64,
    pub(crate) length: Option<f64>,
    pub(crate) line: u64,
}

/// What tells a run from the others. Its names are places among those of [`Runs`].
#[derive(Clone, PartialEq, Eq, Hash)]
struct Run {
    table: usize,
    group: usize,
    is_bait: bool,
    cells: Vec<usize>,
    marks: Vec<(Mark, bool)>,
}

#[derive(Default)]
pub(super) struct Runs {
    tables: usize,
    lacks_counts: bool,
    /// Each distinct cell, with its place and its first line.
    names: HashMap<Box<str>, (usize, u64)>,
    places: HashMap<Run, usize>,
    /// Each run, with its preys and their counts.
    runs: Vec<(Run, Vec<(usize, f64)>)>,
    lengths: HashMap<usize, f64>,
}

impl Runs {
    fn place(&mut self, name: &str, line: u64) -> usize {
        match self.names.get(name) {
            Some(known) => known.0,
            None => {
                let place = self.names.len();
                self.names.insert(name.into(), (place, line));
                place
            }
        }
    }

    /// Whether each run is a control: by the options, by a mark, or by its bait's name.
    ///
    /// A number is no protein's name where the preys and some other bait have words. SAINT's input
    /// numbers its controls so.
    fn controls(&self, names: &[&str], sink: &Sink) -> Result<Vec<bool>> {
        let key = |name: &str| match sink.options.ignore_case {
            true => fold_case(name).into_owned(),
            false => name.to_owned(),
        };
        let known_as = |run: &Run| {
            [run.group, *run.cells.first().unwrap_or(&run.group)].map(|name| key(names[name]))
        };
        let runs = || self.runs.iter().map(|run| &run.0);
        let present = HashSet::<String>::from_iter(runs().flat_map(known_as));
        let asked = &sink.options.controls;
        if let Some(stray) = asked.iter().find(|name| !present.contains(&key(name))) {
            let examples = runs().next().map(known_as).unwrap_or_default();
            let lack = format!(
                " names {}, which is no run and no bait of the table; there a run is like {} and a bait like {}",
                quote(stray),
                quote(&examples[1]),
                quote(&examples[0]),
            );
            return Err(Error::new(
                ErrorKind::InvalidOption,
                Setting::new("controls") + lack,
            ));
        }
        let asked = HashSet::<String>::from_iter(asked.iter().map(|name| key(name)));
        let mut columns = HashMap::<_, BTreeSet<Mark>>::new();
        for run in runs() {
            for (column, mark) in run.marks.iter().enumerate() {
                columns
                    .entry((run.table, column))
                    .or_default()
                    .insert(mark.0);
            }
        }
        let is_numbered = |place: usize| is_number(names[place]);
        let mut preys = self.runs.iter().flat_map(|run| &run.1);
        let has_words =
            !preys.any(|prey| is_numbered(prey.0)) && runs().any(|run| !is_numbered(run.group));
        let is_control = |run: &Run| {
            let mut marks = run.marks.iter().enumerate();
            marks.any(|(column, &(mark, asks))| {
                mark.is_control(asks, &columns[&(run.table, column)])
            }) || known_as(run).iter().any(|name| asked.contains(name))
                || titles::names_a_control(names[run.group])
                || (has_words && run.is_bait && is_numbered(run.group))
        };
        Ok(runs().map(is_control).collect())
    }
}

impl Sink {
    /// Says that the current table's rows will come as sightings, and how it is read.
    pub(crate) fn begin_runs(&mut self, has_counts: bool, layout: String) {
        self.runs.tables += 1;
        self.runs.lacks_counts |= !has_counts;
        self.report.note(layout);
    }

    /// Says why the counts cannot be scored. That is an error now if they are to be, and later for
    /// [work that uses weights](crate::Report::check_weights), unless the options want other edges.
    pub(crate) fn doubt_counts(&mut self, line: u64, doubt: Message) -> Result<()> {
        if matches!(self.options.expansion, None | Some(Expansion::Scored)) {
            (self.report.weight_doubt).get_or_insert((self.origin.clone(), line, doubt));
        }
        match self.options.expansion {
            Some(Expansion::Scored) => self.report.check_weights(),
            _ => Ok(()),
        }
    }

    pub(crate) fn record_sighting(&mut self, row: &Sighting<'_>) {
        self.report.records += 1;
        let all = &mut self.runs;
        let run = Run {
            table: all.tables,
            group: all.place(row.group, row.line),
            is_bait: row.is_bait,
            cells: row
                .run
                .iter()
                .map(|cell| all.place(cell, row.line))
                .collect(),
            marks: row.marks.clone(),
        };
        let prey = all.place(row.prey, row.line);
        let place = *all.places.entry(run).or_insert_with_key(|run| {
            all.runs.push((run.clone(), Vec::new()));
            all.runs.len() - 1
        });
        all.runs[place].1.push((prey, row.count));
        if let Some(length) = row.length {
            let known = all.lengths.entry(prey).or_default();
            *known = known.max(length);
        }
    }

    /// Adds the proteins in order of name, and an edge from each bait to each of its preys.
    pub(super) fn settle_runs(&mut self) -> Result<Option<Purifications>> {
        let all = std::mem::take(&mut self.runs);
        if all.tables == 0 {
            return Ok(None);
        } else if self.node_count() > 0 {
            let message = "the archive holds raw pull-downs and other tables; unpack it";
            return Err(Error::new(ErrorKind::WrongFormat, message));
        }
        let (mut names, mut lines) = (vec![""; all.names.len()], vec![0; all.names.len()]);
        for (name, &(place, line)) in &all.names {
            (names[place], lines[place]) = (name, line);
        }
        let are_controls = all.controls(&names, self)?;
        let runs = |wanted: bool| {
            let runs = all.runs.iter().zip(&are_controls);
            runs.filter(move |run| *run.1 == wanted).map(|run| run.0)
        };

        let mut proteins = BTreeSet::new();
        for (run, preys) in runs(false) {
            let found = preys.iter().filter(|prey| prey.1 > 0.0).map(|prey| prey.0);
            proteins.extend(
                found
                    .chain(run.is_bait.then_some(run.group))
                    .map(|place| (names[place], place)),
            );
        }
        let mut nodes = vec![None; names.len()];
        for (name, place) in proteins {
            let node = self.node(name, lines[place]);
            nodes[place] = Some(node.map_err(|error| error.at_line(lines[place]))?);
        }
        // A control may spell a protein in another case.
        if let Some(folded) = &self.folded {
            for (node, name) in nodes.iter_mut().zip(&names) {
                *node = folded.get(&*fold_case(name)).copied();
            }
        }
        let found = |preys: &[(usize, f64)]| {
            let found = preys.iter().filter(|prey| prey.1 > 0.0);
            Vec::from_iter(found.filter_map(|&(prey, count)| Some((nodes[prey]?, count))))
        };
        let mut lengths = Vec::from_iter(all.lengths.iter().map(|(&prey, &length)| (prey, length)));
        lengths.sort_unstable_by_key(|length| length.0);
        let mut study = Purifications {
            runs: Vec::new(),
            controls: runs(true).map(|run| found(&run.1)).collect(),
            lengths: found(&lengths),
            has_counts: !all.lacks_counts,
        };
        self.baits.end = Some(0);
        for (run, rows) in runs(false) {
            let (bait, preys) = (nodes[run.group].filter(|_| run.is_bait), found(rows));
            let zeros = (rows.len() - preys.len()) as u64;
            self.report
                .leave_out(SkipKind::NoData, "prey with a count of 0", zeros);
            if let Some(bait) = bait {
                preys
                    .iter()
                    .try_for_each(|prey| self.edge(bait, prey.0, None))?;
            }
            study.runs.push(Purification { bait, preys });
        }

        let groups = BTreeSet::from_iter(runs(true).map(|run| names[run.0.group]));
        if !groups.is_empty() {
            let mut shown = Vec::from_iter(groups.iter().take(5).map(|name| quote(name)));
            shown.extend((groups.len() > 5).then(|| count(groups.len() - 5, "other")));
            let (runs, rows) = (
                study.controls.len(),
                runs(true).map(|run| run.1.len() as u64),
            );
            self.report.note(format!(
                "controls: {}, of {}",
                count(runs, "run"),
                shown.join(", ")
            ));
            self.report.leave_out(
                SkipKind::Unused,
                "row of a control, which gives no edge",
                rows.sum(),
            );
        } else if study.has_counts {
            let note = "no run is marked as a control; if some are, name them with ";
            self.report
                .note(Message::from(note) + Setting::new("controls"));
        }
        if study.has_counts && self.options.expansion.is_none() {
            let warning = "the table holds raw counts, which are as high for contaminants as for \
                           partners, and here every prey is an edge; score the pairs with ";
            self.add_warning(
                WarningKind::Weights,
                Message::from(warning) + Expansion::Scored.setting(),
            );
        }
        Ok(Some(study))
    }
}
