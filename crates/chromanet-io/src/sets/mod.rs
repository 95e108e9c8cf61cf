//! Sets of names: known complexes, predictions, gene sets, a gene's terms, a timetable's groups.
//!
//! All have the same few shapes, and one [`Layout`] reads them. Where there is a network, it
//! [decides](by_network) which cells are the members. Where there is none, titles do.

mod by_network;
mod fit;
mod header;
mod layout;
mod lookalike;
mod shape;

use std::collections::HashSet;

pub(crate) use self::by_network::{complexes_in, gmt_by_name_or_links};
pub(crate) use self::layout::{Labels, Layout, Members, tick};
use crate::foreign::reject_all_but_tables;
use crate::source::Text;
use crate::table::lists::unwrapped;
use crate::table::rows::reach_rows;
use crate::{ReadOptions, Report, Result, SkipKind};

/// The number of the node that a name stands for, if it stands for one.
pub type Nodes<'a> = &'a dyn Fn(&str) -> Option<usize>;

/// A set as a file lists it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NamedSet {
    /// Its own name.
    pub label: Option<String>,
    /// The second cell of its row in GMT, unless that is empty or `na`.
    pub description: Option<String>,
    /// Its members in the file's order, each once.
    pub members: Vec<String>,
    /// The line on which it starts.
    pub line: u64,
}

/// Reads the sets of one text, and names its format in the report. Of the options, the format of a
/// list, the header, the conditions and the limits apply.
///
/// The members are the cells, or the parts of cells, that name the `nodes`, and the other cells in
/// their columns. Without nodes, or if none is named, they are the columns that are titled as
/// members, or else every cell.
pub fn read_sets(
    text: &mut Text,
    nodes: Option<Nodes>,
    options: &ReadOptions,
    report: &mut Report,
) -> Result<Vec<NamedSet>> {
    let origin = text.origin().clone();
    let mut read = || {
        reject_all_but_tables(text, "a list of sets of names")?;
        reach_rows(text, report)?;
        let node = |name: &str| nodes.and_then(|nodes| nodes(as_node(name, nodes)));
        let loosely = nodes.map(|_| &node as Nodes);
        let layout = by_network::layout(text, loosely, options, report)?;
        let (mut members, mut repeats) = (Vec::<Vec<String>>::new(), 0);
        let mut sets = layout.read(text, loosely, options, report, |set, name| {
            members.resize_with(members.len().max(set + 1), Vec::new);
            let name = nodes
                .filter(|_| !layout.is_own)
                .map_or(name, |nodes| as_node(name, nodes));
            members[set].push(name.to_owned());
            Ok(())
        })?;
        for (set, listed) in sets.iter_mut().zip(members) {
            let mut seen = HashSet::new();
            set.members = listed
                .iter()
                .filter(|name| seen.insert(*name))
                .cloned()
                .collect();
            repeats += (listed.len() - set.members.len()) as u64;
        }
        report.leave_out(SkipKind::Repeat, "member listed twice", repeats);
        let listed = sets.len();
        sets.retain(|set| !set.members.is_empty());
        report.leave_out(
            SkipKind::Incomplete,
            "set with no member",
            (listed - sets.len()) as u64,
        );
        Ok(sets)
    };
    read().map_err(|error: crate::Error| error.within(&origin))
}

/// A cell, or what is left of it unwrapped if only that names a node.
fn as_node<'a>(cell: &'a str, nodes: Nodes) -> &'a str {
    match unwrapped(cell) {
        name if name != cell && nodes(cell).is_none() && nodes(name).is_some() => name,
        _ => cell,
    }
}
