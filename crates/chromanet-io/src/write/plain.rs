//! Whether a table needs the mark that says what it is.
//!
//! The mark is a comment, which not every program passes over, so it is left out where nothing in
//! the names could make a reader take the rows for anything else. These tests are cautious, and the
//! tests of the round trip hold them against the readers.

use chromanet_graph::{NamedComplex, Network, NodeId};

use crate::names::respell;
use crate::number::{are_tiny, is_missing, is_number};
use crate::table::lists::{MARKS, parts};
use crate::table::missing::{DOUBTFUL, is_missing_name};
use crate::table::titles::{self, is_relation, is_usual};
use crate::table::{Cells, Sample, Separator};

/// Whether a name could be no part of another format's opening, and no list or missing value.
pub(super) fn is_ordinary(name: &str) -> bool {
    name.len() <= 100
        && name.starts_with(char::is_alphanumeric)
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "_-.:,/'()+@~$".contains(c))
        && name.matches(',').count() <= 1
        && !name.ends_with(':')
        && !name.starts_with("BZh")
        && is_one_name(name)
}

/// Whether a cell under a header is read as this one name.
fn is_one_name(name: &str) -> bool {
    !is_missing_name(name)
        && !DOUBTFUL.contains(&name)
        && !name.contains(['\t', char::REPLACEMENT_CHARACTER])
        && !name.starts_with(['[', '{'])
        && name.matches([';', ',']).count() <= 1
}

pub(super) fn edges_are_plain(network: &Network, separator: Separator) -> bool {
    let graph = network.graph();
    let listed = graph.nodes().filter(|&node| graph.degree(node) > 0);
    let names = listed.map(|node| network.name(node));
    let lists_nodes = |name: &str| {
        let mut marks = MARKS.into_iter().filter(|&mark| name.contains(mark));
        marks.any(|mark| parts(name, mark).any(|part| network.node(part).is_some()))
    };
    let is_plain: fn(&str) -> bool = if separator.is_csv() {
        is_one_name
    } else {
        is_ordinary
    };
    names
        .clone()
        .all(|name| is_plain(name) && !lists_nodes(name))
        && respell(names).names.is_none()
        && match separator {
            Separator::Comma => network.node("source").and(network.node("target")).is_none(),
            _ => opens_with_an_edge(network),
        }
}

/// Whether the first rows of an edge list without a header are plainly edges with confidences.
fn opens_with_an_edge(network: &Network) -> bool {
    let rows = Vec::from_iter(network.weighted_edges().take(Sample::ROWS));
    let Some(&(a, b, _)) = rows.first() else {
        return false;
    };
    let names = |a: NodeId, b: NodeId| [network.name(a), network.name(b)];
    let first = names(a, b);
    let comes_again = rows[1..]
        .iter()
        .any(|row| [row.0, row.1].iter().any(|end| [a, b].contains(end)));
    let is_identifier = |name: &&str| {
        name.len() > 3 && name.contains(char::is_numeric) && !name.contains(char::is_lowercase)
    };
    let are_numbers = |row: &(NodeId, NodeId, f64)| names(row.0, row.1).into_iter().all(is_number);
    let is_no_header = network.is_weighted()
        || comes_again
        || rows.len() == 1
        || rows.iter().all(are_numbers)
        || (first.iter().all(is_identifier) && !are_numbers(&rows[1]));
    is_no_header
        && !first.into_iter().any(is_usual)
        && titles::end_pairs(&Cells::from_iter(first)).is_empty()
        && !is_relation(first[1])
        && (is_number(first[0]) || !is_number(first[1]))
        && !(network.is_weighted() && are_tiny(&Vec::from_iter(rows.iter().map(|row| row.2))))
}

/// The network tells a coloring's names, so only its opening and its quotes can mislead.
pub(super) fn coloring_is_plain(network: &Network, separator: Separator) -> bool {
    let opens_well = |first: &str| separator.is_csv() || is_ordinary(&first.replace(' ', ""));
    network.names().next().is_some_and(opens_well)
        && network.names().all(|name| !name.contains(['\t', '"']))
}

pub(super) fn complexes_are_plain(list: &[NamedComplex]) -> bool {
    let mut names = list.iter().flat_map(NamedComplex::members);
    let is_title = |name: &String| {
        titles::member_rank(name)
            .or(titles::set_rank(name))
            .is_some()
    };
    let is_plain = |name: &String| {
        let is_score = name.contains('.') && is_number(name);
        is_ordinary(name)
            && !is_missing(name)
            && !name.contains(',')
            && !name.starts_with("http")
            && !is_score
    };
    // Small numbers in the first or second column may number the sets.
    let is_small = |name: &String| {
        name.parse()
            .is_ok_and(|number: usize| number <= 2 * list.len())
    };
    let may_be_numbered = list.len() >= 5
        && (0..2).any(|c| {
            list.iter()
                .all(|complex| complex.members().get(c).is_some_and(is_small))
        });
    let mut opening = list.iter().take(30).flat_map(NamedComplex::members);
    names.clone().next().is_some()
        && names.all(is_plain)
        && !opening.any(is_title)
        && !may_be_numbered
}
