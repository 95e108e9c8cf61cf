//! Reading what is to be colored.

use std::collections::BTreeMap;

use chromanet_color::problems::Groups;
use chromanet_io::problems::{GroupLayout, is_matrix, read_groups, read_pattern};
use chromanet_io::{Format, Report};
use serde::Serialize;

use super::instance::{Content, Listed};
use super::{Instance, Problem};
use crate::jobs::read::file_name;
use crate::jobs::{Context, Error, Input, Message, ReadOptions, Result, Setting, Source};

/// What a file of groups or a matrix held, and what was left out. It is the JSON's `input`.
#[derive(Clone, Debug, Serialize)]
pub struct Listing {
    file: String,
    format: String,
    members: Vec<String>,
    records: u64,
    header: Option<Vec<String>>,
    skipped: BTreeMap<String, u64>,
    warnings: Vec<String>,
}

impl Listing {
    fn new(file: String, report: &Report, context: &Context) -> Self {
        let warnings = report.warnings().iter();
        Self {
            file,
            format: report.format().to_owned(),
            members: report.members().to_vec(),
            records: report.records(),
            header: report.header().map(<[_]>::to_vec),
            skipped: report
                .skipped()
                .map(|skipped| (skipped.reason().worded(context.wording()), skipped.count()))
                .collect(),
            warnings: warnings
                .map(|warning| warning.message().worded(context.wording()))
                .collect(),
        }
    }

    getters! {
        /// The file's name.
        &file: str,
        /// `matrix-market`, `group-list` or `group-table`.
        &format: str,
        /// Each reason for which something was left out, with its count.
        &skipped: BTreeMap<String, u64>,
    }

    /// The row that was taken as a header.
    pub fn header(&self) -> Option<&[String]> {
        self.header.as_deref()
    }
}

impl Instance {
    /// Reads a network, a Matrix Market file or a file of groups, as the problem needs. Star
    /// and acyclic coloring take either of the first two. A matrix's rows and columns
    /// are named from `1`, as in its file. `groups_as` settles how groups are listed.
    ///
    /// # Errors
    /// If the file cannot be read, or an option does not apply to it.
    pub fn read(
        source: impl Into<Source>,
        problem: Problem,
        groups_as: Option<GroupLayout>,
        options: &ReadOptions,
        context: &Context,
    ) -> Result<Self> {
        if groups_as.is_some() && problem != Problem::Groups {
            return Err(Error::settings(
                Setting::new("groups_as") + " is for " + Problem::Groups.setting(),
            ));
        }
        let (mut source, mut is_network) = (source.into(), problem.takes_network());
        let plain = options.clone().with_control(context.stage("reading"));
        if is_network && problem.scheme().is_some() {
            let (opens_as_matrix, unread) = is_matrix(source, &plain)?;
            let is_other = plain
                .format
                .is_some_and(|format| format != Format::MatrixMarket);
            (source, is_network) = (unread, is_other || !opens_as_matrix);
        }
        if is_network {
            return Self::of_network(&Input::read(source, options, context)?, problem);
        }
        let is_matrix = problem != Problem::Groups;
        let unfit = [
            (
                "format",
                plain
                    .format
                    .is_some_and(|format| !is_matrix || format != Format::MatrixMarket),
            ),
            ("columns", is_matrix && plain.columns.is_some()),
        ];
        let unfit = unfit.into_iter().find(|(_, is_given)| *is_given);
        if let Some(name) = options.network_setting().or(unfit.map(|(name, _)| name)) {
            let other = match problem.takes_network() {
                true => "a matrix, of which every entry counts".into(),
                false => Message::from(problem.setting()),
            };
            return Err(Error::settings(
                Setting::new(name) + " is for networks, and does not go with " + other,
            ));
        }
        let file = file_name(&source);
        let (mut listed, report) = if is_matrix {
            let (matrix, report) = read_pattern(source, &plain)?.into_parts();
            let shape = (matrix.row_count(), matrix.column_count());
            (
                Listed::matrix(problem, shape, matrix.entries(), Some(&file))?,
                report,
            )
        } else {
            let (named, report) = read_groups(source, groups_as, &plain)?.into_parts();
            let (groups, names) = (named.group_count(), named.items());
            let groups = Groups::columns(groups, names.names().len(), named.entries())?;
            (Listed::new(names.clone(), Content::Groups(groups)), report)
        };
        listed.listing = Some(Listing::new(file, &report, context));
        listed.options = options.for_reference();
        let mut instance = Self::listed(problem, listed);
        instance.warnings = report.warnings().to_vec();
        Ok(instance)
    }
}
