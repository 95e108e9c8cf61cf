//! What is to be colored, from a file or from memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use chromanet_color::problems::{Groups, Multigraph};
use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, Network, NetworkBuilder, NodeId, memory};
use chromanet_io::problems::{GroupLayout, Items, read_groups, read_pattern};
use chromanet_io::{Format, Report};
use serde::Serialize;

use super::{Item, Problem};
use crate::jobs::read::file_name;
use crate::jobs::{
    Answer, Context, Error, Input, ReadOptions, Result, Setting, Source, Warning, WarningKind,
};

/// What the caller asks beside the problem. Each list has an entry for each item, or is empty if it
/// was not given.
#[derive(Clone, Debug, Default)]
pub(super) struct Requests {
    pub(super) fixed: Vec<Option<u32>>,
    pub(super) allowed: Vec<Option<Vec<u32>>>,
    pub(super) weights: Option<Vec<f64>>,
    pub(super) start: Option<Vec<Option<u32>>>,
    pub(super) order: Option<Vec<NodeId>>,
}

/// A little more than a column takes with its name.
const BYTES_PER_COLUMN: u64 = 160;

/// A [`Problem`] with its data, and any fixed colors, allowed colors and weights. Clones share the
/// data. An [`Input`] converts into the problem of coloring its nodes.
#[derive(Clone, Debug)]
pub struct Instance {
    problem: Problem,
    data: Data,
    /// For the problem of edges, how many join each pair of nodes, unless that is always one.
    pub(super) counts: Option<Arc<[u32]>>,
    pub(super) requests: Arc<Requests>,
    pub(super) warnings: Vec<Warning>,
}

#[derive(Clone, Debug)]
enum Data {
    Network(Input),
    Groups(Arc<Grouped>),
}

#[derive(Debug)]
struct Grouped {
    /// The items' names, as a network with no edges.
    names: Network,
    groups: Groups,
    listing: Option<Listing>,
    /// For the files that go with this one.
    options: ReadOptions,
}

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

fn numbered(columns: usize, first: usize) -> Result<Network> {
    memory::check(BYTES_PER_COLUMN.saturating_mul(columns as u64))?;
    let numbers = (first as i64..).take(columns).collect();
    Ok(Network::numbered(Graph::edgeless(columns)?, numbers)?)
}

impl Instance {
    fn new(problem: Problem, data: Data) -> Self {
        Self {
            problem,
            data,
            counts: None,
            requests: Arc::default(),
            warnings: Vec::new(),
        }
    }

    fn grouped(problem: Problem, names: Network, groups: Groups) -> Self {
        let (listing, options) = Default::default();
        Self::new(
            problem,
            Data::Groups(Arc::new(Grouped {
                names,
                groups,
                listing,
                options,
            })),
        )
    }

    /// Reads a network, a Matrix Market file or a file of groups, as the problem needs. A matrix's
    /// columns are named from `1`, as in its file. `groups_as` settles how groups are listed.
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
        let asked = |problem: Problem| Setting::new("problem").with_value(problem);
        if groups_as.is_some() && problem != Problem::Groups {
            return Err(Error::settings(
                Setting::new("groups_as") + " is for " + asked(Problem::Groups),
            ));
        }
        if !matches!(problem, Problem::Columns | Problem::Groups) {
            return Self::of_network(&Input::read(source, options, context)?, problem);
        }
        let (source, plain) = (
            source.into(),
            options.clone().with_control(context.stage("reading")),
        );
        let is_matrix = problem == Problem::Columns;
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
            return Err(Error::settings(
                Setting::new(name) + " is for networks, and does not go with " + asked(problem),
            ));
        }
        let file = file_name(&source);
        let (names, groups, report) = if is_matrix {
            let (matrix, report) = read_pattern(source, &plain)?.into_parts();
            let groups =
                Groups::columns(matrix.row_count(), matrix.column_count(), matrix.entries())?;
            (numbered(matrix.column_count(), 1)?, groups, report)
        } else {
            let (listed, report) = read_groups(source, groups_as, &plain)?.into_parts();
            let groups = Groups::columns(
                listed.group_count(),
                listed.items().names().len(),
                listed.entries(),
            )?;
            (listed.items().clone(), groups, report)
        };
        let (listing, options) = (
            Some(Listing::new(file, &report, context)),
            options.for_reference(),
        );
        Ok(Self {
            warnings: report.warnings().to_vec(),
            ..Self::new(
                problem,
                Data::Groups(Arc::new(Grouped {
                    names,
                    groups,
                    listing,
                    options,
                })),
            )
        })
    }

    /// The nodes or the edges of a network, or its nodes at distance 2. An edge that the input
    /// [repeats](chromanet_io::Repeats::count) is colored each time.
    ///
    /// # Errors
    /// For a problem that is not about a network, and if the repeats pass the limit on edges.
    pub fn of_network(input: &Input, problem: Problem) -> Result<Self> {
        if matches!(problem, Problem::Columns | Problem::Groups) {
            let wanted = if problem == Problem::Columns {
                "a matrix"
            } else {
                "groups"
            };
            return Err(Error::settings(
                Setting::new("problem").with_value(problem)
                    + format!(" needs {wanted}, not a network"),
            ));
        }
        let instance = Self::new(problem, Data::Network(input.clone()));
        match problem {
            Problem::Edges => instance.with_repeats_of(input),
            _ => Ok(instance),
        }
    }

    /// Gives each edge as many times as the input lists it, and warns of listings that are no edges.
    fn with_repeats_of(mut self, input: &Input) -> Result<Self> {
        let (merged, reason) = match input.file().repeats() {
            Some(repeats) => {
                let found = repeats.count(input.graph())?;
                let all: u64 = found.counts.iter().copied().map(u64::from).sum();
                let kept = all - found.counts.len() as u64;
                if kept > 0 {
                    self.data = Data::Network(input.keeping_repeats(kept));
                    self.counts = Some(found.counts.into());
                }
                let reason = "the input lists its edges in both directions, so A–B and B–A are one \
                              edge; to color both, list both as A–B";
                (found.mirrored, reason)
            }
            None => (
                input.reading().repeats(),
                "the input's rows on one pair are evidence for one edge, which gets one color; to \
                 color each row, list it in a plain table of two names",
            ),
        };
        if merged > 0 {
            let message = format!("{reason} (listings merged: {merged})");
            self.warnings
                .push(Warning::new(WarningKind::LeftOut, message));
        }
        Ok(self)
    }

    /// Groups of named items. The items stand in the order of their first mention.
    ///
    /// # Errors
    /// If there are too many.
    pub fn groups(
        groups: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>,
    ) -> Result<Self> {
        let (mut names, mut lists) = (NetworkBuilder::new(), Vec::new());
        for group in groups {
            let members = group
                .into_iter()
                .map(|name| names.add_node(name.as_ref()).map(NodeId::index));
            lists.push(members.collect::<chromanet_graph::Result<Vec<usize>>>()?);
        }
        let groups = Groups::new(names.node_count(), lists)?;
        Ok(Self::grouped(Problem::Groups, names.build().0, groups))
    }

    /// The columns of a matrix, from the row and column of each nonzero. Both count from 0, and
    /// the columns are named from `0`.
    ///
    /// # Errors
    /// If an entry lies outside the matrix, or the matrix is too large.
    pub fn columns(
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        let groups = Groups::columns(rows, columns, entries)?;
        Ok(Self::grouped(
            Problem::Columns,
            numbered(columns, 0)?,
            groups,
        ))
    }

    getters! {
        /// What is colored.
        problem: Problem,
        /// What the user should check in the files read, beside the warnings of an [`Input`]. An
        /// answer repeats these.
        &warnings: [Warning],
    }

    /// The network, for a problem that is about one.
    pub fn input(&self) -> Option<&Input> {
        match &self.data {
            Data::Network(input) => Some(input),
            Data::Groups(_) => None,
        }
    }

    /// How the groups or the matrix were read, if they came from a file.
    pub fn listing(&self) -> Option<&Listing> {
        match &self.data {
            Data::Network(_) => None,
            Data::Groups(grouped) => grouped.listing.as_ref(),
        }
    }

    /// The things that are colored, in the order of every list of colors.
    pub fn items(&self) -> Vec<Item> {
        self.named((0..self.count()).map(NodeId::from_index))
    }

    pub(in crate::jobs) fn named(&self, items: impl IntoIterator<Item = NodeId>) -> Vec<Item> {
        let index = self.index();
        items
            .into_iter()
            .map(|item| Item::of(&index, item.index()))
            .collect()
    }

    pub(in crate::jobs) fn count(&self) -> usize {
        match (self.problem, &self.counts) {
            (_, Some(counts)) => counts.iter().map(|&count| count as usize).sum(),
            (Problem::Edges, _) => self.network().graph().edge_count(),
            _ => self.network().graph().node_count(),
        }
    }

    /// What holds the names.
    pub(in crate::jobs) fn network(&self) -> &Network {
        match &self.data {
            Data::Network(input) => input.network(),
            Data::Groups(grouped) => &grouped.names,
        }
    }

    pub(in crate::jobs) fn index(&self) -> Items<'_> {
        match (self.problem, &self.counts) {
            (_, Some(counts)) => Items::repeated_edges(self.network(), counts),
            (Problem::Edges, _) => Items::edges(self.network()),
            _ => Items::nodes(self.network()),
        }
    }

    pub(in crate::jobs) fn plain_options(&self) -> ReadOptions {
        match &self.data {
            Data::Network(input) => input.plain_options(),
            Data::Groups(grouped) => grouped.options.clone(),
        }
    }

    /// The network with each edge as often as it is to be colored.
    pub(super) fn multigraph(&self) -> Result<Multigraph<'_>> {
        let graph = self.network().graph();
        Ok(match &self.counts {
            Some(counts) => Multigraph::new(graph, counts)?,
            None => graph.into(),
        })
    }

    /// The groups within which colors must differ. The plain problem has only its graph.
    pub(in crate::jobs) fn to_groups(&self) -> Result<Option<Cow<'_, Groups>>> {
        Ok(match (&self.data, self.problem) {
            (Data::Groups(grouped), _) => Some(Cow::Borrowed(&grouped.groups)),
            (Data::Network(_), Problem::Edges) => Some(Cow::Owned(self.multigraph()?.groups()?)),
            (Data::Network(input), Problem::Distance2) => {
                Some(Cow::Owned(Groups::distance_2(input.graph())?))
            }
            (Data::Network(_), _) => None,
        })
    }

    /// The graph of the pairs that must differ. The clock limits the time to list them.
    pub(super) fn to_graph(&self, mut clock: Meter) -> Result<Cow<'_, Graph>> {
        let Some(groups) = self.to_groups()? else {
            return Ok(Cow::Borrowed(self.network().graph()));
        };
        let fault = match groups.graph_within(&mut clock) {
            Ok(Some(graph)) => return Ok(Cow::Owned(graph)),
            Ok(None) => "to build in the time allowed".to_owned(),
            Err(error) => format!("({error})"),
        };
        let noun = self.problem.noun();
        Err(Error::settings(format!(
            "these settings need the graph of all pairs of {noun}s that must differ, which is too \
             large {fault}; the default algorithm alone does without it"
        )))
    }

    /// An answer about this instance.
    pub(in crate::jobs) fn answer<T>(&self, result: T, context: &Context) -> Answer<T> {
        let answer = match self.input() {
            Some(input) => Answer::about(input, result, context),
            None => Answer::new(result, context),
        };
        answer.with_warnings(self.warnings.iter().cloned())
    }
}

impl From<&Input> for Instance {
    fn from(input: &Input) -> Self {
        Self::new(Problem::Nodes, Data::Network(input.clone()))
    }
}

impl From<&Instance> for Instance {
    fn from(instance: &Instance) -> Self {
        instance.clone()
    }
}
