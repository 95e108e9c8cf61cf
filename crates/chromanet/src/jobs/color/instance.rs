//! What is to be colored, with the names of its items.

use std::sync::Arc;

use chromanet_color::problems::{Derivative, Groups};
use chromanet_graph::{self as graph, Graph, Network, NetworkBuilder, NodeId, memory};
use chromanet_io::problems::Items;

use super::{Item, Listing, Problem};
use crate::jobs::{
    Answer, Context, Error, Input, Message, ReadOptions, Result, Warning, WarningKind,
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
    pub(super) data: Data,
    /// For the problem of edges, how many join each pair of nodes, unless that is always one.
    pub(super) counts: Option<Arc<[u32]>>,
    pub(super) requests: Arc<Requests>,
    pub(super) warnings: Vec<Warning>,
}

#[derive(Clone, Debug)]
pub(super) enum Data {
    Network(Input),
    Listed(Arc<Listed>),
}

/// Items that are no network's.
#[derive(Debug)]
pub(super) struct Listed {
    /// The items' names, as a network with no edges.
    names: Network,
    pub(super) content: Content,
    pub(super) listing: Option<Listing>,
    /// For the files that go with this one.
    pub(super) options: ReadOptions,
}

#[derive(Debug)]
pub(super) enum Content {
    Groups(Groups),
    Matrix(Derivative),
}

impl Listed {
    pub(super) fn new(names: Network, content: Content) -> Self {
        Self {
            names,
            content,
            listing: None,
            options: ReadOptions::default(),
        }
    }

    /// The entries count from 0. So do the names, but from 1 for a file.
    pub(super) fn matrix(
        problem: Problem,
        (rows, columns): (usize, usize),
        entries: impl IntoIterator<Item = (usize, usize)>,
        file: Option<&str>,
    ) -> Result<Self> {
        let first = usize::from(file.is_some());
        let place = file.map(|file| format!("{file}: ")).unwrap_or_default();
        let scheme = problem.scheme_or_error()?;
        let matrix = Derivative::numbered_from(first, scheme, rows, columns, entries);
        let matrix = matrix.map_err(|error| match error {
            graph::Error::InvalidParameter { name, .. } if name != "entries" => Error::settings(
                Message::from(place)
                    + problem.setting()
                    + format!(
                        " is for Hessians: {error}. Give both triangles, or for a Jacobian use "
                    )
                    + Problem::Bicoloring.setting(),
            ),
            error => error.into(),
        })?;
        let count = match problem {
            Problem::Rows => rows,
            Problem::Bicoloring => rows + columns,
            _ => columns,
        };
        memory::check(BYTES_PER_COLUMN.saturating_mul(count as u64))?;
        let items = Graph::edgeless(count)?;
        let names = if problem == Problem::Bicoloring {
            let side = |word, count| (first..first + count).map(move |at| format!("{word} {at}"));
            Network::new(items, side("row", rows).chain(side("column", columns)))?
        } else {
            Network::numbered(items, (first as i64..).take(count).collect())?
        };
        Ok(Self::new(names, Content::Matrix(matrix)))
    }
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

    pub(super) fn listed(problem: Problem, listed: Listed) -> Self {
        Self::new(problem, Data::Listed(Arc::new(listed)))
    }

    /// The nodes or the edges of a network, or its nodes under another rule. An edge that the input
    /// [repeats](chromanet_io::Repeats::count) is colored each time.
    ///
    /// # Errors
    /// For a problem that is not about a network, and if the repeats pass the limit on edges.
    pub fn of_network(input: &Input, problem: Problem) -> Result<Self> {
        if !problem.takes_network() {
            let wanted = problem.scheme().map_or("groups", |_| "a matrix");
            let fault = format!(" needs {wanted}, not a network");
            return Err(Error::settings(problem.setting() + fault));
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
            lists.push(members.collect::<graph::Result<Vec<usize>>>()?);
        }
        let groups = Groups::new(names.node_count(), lists)?;
        let listed = Listed::new(names.build().0, Content::Groups(groups));
        Ok(Self::listed(Problem::Groups, listed))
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
        Self::matrix(Problem::Columns, rows, columns, entries)
    }

    /// As [`Self::columns`], for any problem of a matrix. The items of a bicoloring are named like
    /// `row 0` and `column 0`, and the rows come first.
    ///
    /// # Errors
    /// As [`Self::columns`], for another problem, and if a pattern that must be symmetric is not.
    pub fn matrix(
        problem: Problem,
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        let listed = Listed::matrix(problem, (rows, columns), entries, None)?;
        Ok(Self::listed(problem, listed))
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
            Data::Listed(_) => None,
        }
    }

    /// How the groups or the matrix were read, if they came from a file.
    pub fn listing(&self) -> Option<&Listing> {
        match &self.data {
            Data::Network(_) => None,
            Data::Listed(listed) => listed.listing.as_ref(),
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
            Data::Listed(listed) => &listed.names,
        }
    }

    pub(in crate::jobs) fn index(&self) -> Items<'_> {
        match (self.problem, &self.counts) {
            (_, Some(counts)) => Items::repeated_edges(self.network(), counts),
            (Problem::Edges, _) => Items::edges(self.network()),
            (Problem::Bicoloring, _) => Items::rows_and_columns(self.network()),
            _ => Items::nodes(self.network()),
        }
    }

    pub(in crate::jobs) fn plain_options(&self) -> ReadOptions {
        match &self.data {
            Data::Network(input) => input.plain_options(),
            Data::Listed(listed) => listed.options.clone(),
        }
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
