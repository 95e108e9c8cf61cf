//! Sparse Jacobians and Hessians, from few products with vectors.

mod bounds;
mod passes;
mod recovery;
mod search;

use chromanet_graph::clique::Meter;
use chromanet_graph::{Error, Graph, Result, Topology, memory};

use super::{Bounded, GroupColoring, Groups, Order, ProblemError, Solver};
pub use recovery::Recovery;

/// How a sparse matrix is compressed. Each color costs one product with a vector. The definitions
/// are those of Gebremedhin, Manne and Pothen (2005).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// Columns differ where they share a row.
    Columns,
    /// Rows differ where they share a column.
    Rows,
    /// For a symmetric matrix, seen as a graph: neighbors differ, and no path of four nodes has
    /// only two colors. Each entry is read off a product.
    Star,
    /// As [`Self::Star`], but only no cycle has two colors. That takes fewer, and some entries are
    /// found by subtracting others.
    Acyclic,
    /// Some rows and some columns have colors, so that each entry is read off a product with the
    /// matrix or with its transpose.
    Bicoloring,
}

impl Scheme {
    /// Whether it is for symmetric matrices.
    pub fn is_symmetric(self) -> bool {
        matches!(self, Self::Star | Self::Acyclic)
    }
}

/// The places of a sparse matrix's entries, and the [`Scheme`] by which it is to be compressed.
///
/// Its *items* are what is colored: the columns, the rows, or for a bicoloring the rows and then
/// the columns. A coloring has an entry for each item, and only a bicoloring has `None` among them.
///
/// ```
/// use chromanet_color::problems::{Derivative, Recovery, Scheme};
///
/// // An arrow: a diagonal, and a full first row and column. Its columns need 100 colors.
/// let entries: Vec<_> = (0..100).flat_map(|i| [(i, i), (0, i), (i, 0)]).collect();
/// let hessian = Derivative::new(Scheme::Star, 100, 100, entries)?;
/// let found = hessian.greedy();
/// assert!(found.color_count() == 2 && found.is_optimal());
///
/// let value = |row: usize, column: usize| (row + column) as f64;
/// let times = |seed: Vec<f64>| {
///     let mut product = vec![0.0; 100];
///     hessian.entries().for_each(|(i, j)| product[i] += value(i, j) * seed[j]);
///     product
/// };
/// let recovery = Recovery::new(&hessian, found.coloring())?;
/// let products: Vec<_> = recovery.column_seeds().map(times).collect();
/// let values = recovery.recover(&products, &[])?;
/// assert!(hessian.entries().zip(values).all(|((i, j), found)| found == value(i, j)));
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Derivative {
    scheme: Scheme,
    rows: usize,
    columns: usize,
    /// Distinct, by row and then by column.
    entries: Vec<[u32; 2]>,
    form: Form,
}

#[derive(Clone, Debug)]
enum Form {
    Groups(Groups),
    Graph(Graph, Rule),
}

/// What a coloring of a graph must keep to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    Star,
    Acyclic,
    /// A star coloring of the graph that joins rows to columns, whose first nodes are the rows.
    /// No color is on both sides but [`UNUSED`].
    Bicoloring {
        rows: usize,
    },
}

/// In a bicoloring, the color of what takes part in no product. No entry can be read from it, just
/// as if every node had many neighbors of this color.
const UNUSED: u32 = 0;

impl Rule {
    /// The lowest color that costs a product.
    fn first_color(self) -> u32 {
        u32::from(matches!(self, Self::Bicoloring { .. }))
    }

    /// The number of products, for colors that have no gaps.
    fn count(self, colors: &[u32]) -> usize {
        let highest = colors.iter().max();
        highest.map_or(0, |highest| (highest + 1 - self.first_color()) as usize)
    }

    /// The colors as callers see them. Those of a bicoloring's columns come before its rows'.
    fn publish(self, colors: Vec<u32>) -> Vec<Option<u32>> {
        let Self::Bicoloring { rows } = self else {
            return colors.into_iter().map(Some).collect();
        };
        let (mut names, mut next) = (vec![None; self.count(&colors) + 1], 0..);
        for &color in colors[rows..].iter().chain(&colors[..rows]) {
            if color != UNUSED && names[color as usize].is_none() {
                names[color as usize] = next.next();
            }
        }
        colors.iter().map(|&color| names[color as usize]).collect()
    }
}

fn publish(coloring: GroupColoring) -> Vec<Option<u32>> {
    coloring.colors.into_iter().map(Some).collect()
}

impl Derivative {
    /// `entries` are the places of the nonzeros, as a row and a column counted from 0, in any
    /// order. A symmetric scheme needs both triangles.
    ///
    /// # Errors
    /// If an entry lies outside the matrix, or the matrix is too large.
    /// [`Error::InvalidParameter`] if the scheme is symmetric and the pattern is not.
    pub fn new(
        scheme: Scheme,
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        Self::numbered_from(0, scheme, rows, columns, entries)
    }

    /// As [`Self::new`], with messages that count rows and columns from `first`.
    #[doc(hidden)]
    pub fn numbered_from(
        first: usize,
        scheme: Scheme,
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        if rows.saturating_add(columns) > Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        memory::check(8 * (rows + columns) as u64)?;
        let within = |(row, column)| match row < rows && column < columns {
            true => Ok([row as u32, column as u32]),
            false => Err(Error::invalid_parameter(
                "entries",
                format!(
                    "must lie within {rows} rows and {columns} columns, and ({row}, {column}) does not"
                ),
            )),
        };
        let mut entries: Vec<_> = entries.into_iter().map(within).collect::<Result<_>>()?;
        entries.sort_unstable_by_key(|&[row, column]| u64::from(row) << 32 | u64::from(column));
        entries.dedup();
        if entries.len() > Graph::MAX_EDGES {
            return Err(Error::TooLarge);
        }
        let pairs = entries.iter().copied();
        let places = pairs.clone().map(|[i, j]| (i as usize, j as usize));
        let form = match scheme {
            Scheme::Columns => Form::Groups(Groups::columns(rows, columns, places)?),
            Scheme::Rows => {
                Form::Groups(Groups::columns(columns, rows, places.map(|(i, j)| (j, i)))?)
            }
            Scheme::Star | Scheme::Acyclic => {
                if let Some(fault) = asymmetry(first, rows, columns, &entries) {
                    let reason = format!("must be symmetric, but {fault}");
                    return Err(Error::invalid_parameter("the matrix", reason));
                }
                let graph = Graph::from_pairs(rows, pairs.filter(|[i, j]| i < j));
                let is_star = scheme == Scheme::Star;
                Form::Graph(graph, if is_star { Rule::Star } else { Rule::Acyclic })
            }
            Scheme::Bicoloring => {
                let edges = pairs.map(|[i, j]| [i, rows as u32 + j]);
                let graph = Graph::from_pairs(rows + columns, edges);
                Form::Graph(graph, Rule::Bicoloring { rows })
            }
        };
        Ok(Self {
            scheme,
            rows,
            columns,
            entries,
            form,
        })
    }

    /// The symmetric matrix with a full diagonal, and two entries for each edge of a graph.
    ///
    /// # Errors
    /// Any error of [`Topology::to_graph`].
    pub fn of_graph(scheme: Scheme, graph: &dyn Topology) -> Result<Self> {
        let (graph, nodes) = (graph.to_graph()?, graph.node_count());
        let entries = graph.nodes().flat_map(|node| {
            let row = graph.neighbors(node);
            let (below, above) = row.split_at(row.partition_point(|&other| other < node));
            let row = below.iter().copied().chain([node]);
            row.chain(above.iter().copied())
                .map(move |other| (node.index(), other.index()))
        });
        Self::new(scheme, nodes, nodes, entries)
    }

    /// How it is to be compressed.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// The numbers of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.rows, self.columns)
    }

    /// The row and column of each entry, once each, by row and then by column.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone + '_ {
        self.entries.iter().map(|&[i, j]| (i as usize, j as usize))
    }

    /// For columns and rows, the groups whose items must differ.
    pub fn groups(&self) -> Option<&Groups> {
        match &self.form {
            Form::Groups(groups) => Some(groups),
            Form::Graph(..) => None,
        }
    }

    /// One greedy pass, in memory linear in the entries.
    ///
    /// For a symmetric scheme the order is that of the matrix's graph, and for a bicoloring that of
    /// the graph that joins rows to columns. A bicoloring colors the columns and then the densest
    /// rows, or the rows and then the densest columns, whichever promises fewer colors.
    pub fn color(&self, order: Order) -> Vec<Option<u32>> {
        self.color_within(order, &mut Meter::unlimited())
    }

    /// As [`Self::color`]. Once the clock halts, the pass ends in linear time, with more colors.
    #[doc(hidden)]
    pub fn color_within(&self, order: Order, clock: &mut Meter) -> Vec<Option<u32>> {
        match &self.form {
            Form::Groups(groups) => publish(groups.color_within(order, clock)),
            Form::Graph(graph, rule) => rule.publish(passes::one(graph, *rule, order, clock)),
        }
    }

    /// A lower bound with no coloring, in about linear time. It counts as met, so that it gives its
    /// reason.
    #[doc(hidden)]
    pub fn bound(&self) -> Bounded<()> {
        let bound = match &self.form {
            Form::Groups(groups) => Bounded::new((), 0, groups.largest_group()),
            Form::Graph(graph, rule) => bounds::quick(graph, *rule),
        };
        let count = bound.lower_bound();
        bound.with_coloring((), count)
    }

    /// The best of passes in many orders, or in seven on a large matrix, with a lower bound. It stops as soon as the two meet.
    pub fn greedy(&self) -> Bounded<Vec<Option<u32>>> {
        self.greedy_within(&mut Meter::unlimited())
    }

    /// As [`Self::greedy`], but it starts no further pass once the clock halts.
    #[doc(hidden)]
    pub fn greedy_within(&self, clock: &mut Meter) -> Bounded<Vec<Option<u32>>> {
        match &self.form {
            Form::Groups(groups) => groups.greedy_within(clock).map(publish),
            Form::Graph(graph, rule) => {
                let bound = bounds::quick(graph, *rule);
                let colors = passes::many(graph, *rule, bound.lower_bound(), clock).swap_remove(0);
                let count = rule.count(&colors);
                bound.with_coloring(rule.publish(colors), count)
            }
        }
    }
}

/// What keeps sorted entries from being symmetric.
fn asymmetry(first: usize, rows: usize, columns: usize, entries: &[[u32; 2]]) -> Option<String> {
    if rows != columns {
        return Some(format!("it has {rows} rows and {columns} columns"));
    }
    // In a symmetric matrix, each row's entries come up as mirrors in their own order.
    let start = |row: u32| entries.partition_point(|entry| entry[0] < row);
    let mut next = Vec::from_iter((0..rows as u32).map(start));
    let meets_mirror = |&[i, j]: &[u32; 2]| {
        next[j as usize] += 1;
        entries.get(next[j as usize] - 1) == Some(&[j, i])
    };
    if entries.iter().all(meets_mirror) {
        return None;
    }
    let lacks_mirror = |&&[i, j]: &&[u32; 2]| entries.binary_search(&[j, i]).is_err();
    let [i, j] = entries
        .iter()
        .find(lacks_mirror)?
        .map(|at| at as usize + first);
    Some(format!(
        "it has an entry at ({i}, {j}) and none at ({j}, {i})"
    ))
}

impl Solver {
    /// Colors a sparse derivative. It starts from [`Derivative::greedy`], and for columns and rows
    /// it is [`Self::groups`].
    ///
    /// The other schemes have one search, whatever the method. It drops a color, and places the
    /// nodes that lose theirs by evicting the lightest nodes in the way. Beside it, an exhaustive
    /// search on a dense part raises the lower bound. The search keeps a table of nodes by colors;
    /// if that would be far larger than the matrix, it does not run, and
    /// [says so](Bounded::was_too_large).
    ///
    /// # Errors
    /// As [`Self::nodes`]. Only columns and rows take constraints.
    pub fn derivative(
        &self,
        derivative: &Derivative,
    ) -> Result<Bounded<Vec<Option<u32>>>, ProblemError> {
        let (graph, rule) = match &derivative.form {
            Form::Groups(groups) => return Ok(self.groups(groups)?.map(publish)),
            Form::Graph(graph, rule) => (graph, *rule),
        };
        if !self.constraints.is_empty() {
            let reason = "are not for star colorings, acyclic colorings or bicolorings";
            return Err(Error::invalid_parameter("constraints", reason).into());
        }
        let found = search::solve(graph, rule, self);
        self.fitted(found.map(|colors| rule.publish(colors)))
    }
}
