//! The name of a thing that is colored.

use std::fmt;
use std::ops::Range;

use chromanet_io::problems::Items;
use serde::{Deserialize, Serialize};

/// A node, column or item by its name, or an edge by the names of its ends. In JSON it is a string
/// or a pair of strings, to which one of several edges between the same ends adds its number.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Item {
    /// A node, a column or an item of a group.
    Named(String),
    /// An edge. Its ends may be given in either order.
    Edge(String, String),
    /// One of several edges between the same ends, counted from 1.
    Parallel(String, String, usize),
    /// Whatever stands at this place in [`Instance::items`](super::Instance::items), for a caller
    /// that has no use for names. No answer holds one.
    At(usize),
}

impl Item {
    pub(super) fn of(index: &Items<'_>, item: usize) -> Self {
        let (names, all) = (index.names(item), index.namesakes(item));
        match *names {
            [a, b] if all.len() > 1 => Self::Parallel(a.into(), b.into(), item - all.start + 1),
            [a, b] => (a, b).into(),
            _ => names.concat().into(),
        }
    }

    /// The places of what it names, which for a pair of ends are all edges between them.
    pub(super) fn find(&self, index: &Items<'_>) -> Option<Range<usize>> {
        match self {
            Self::Named(name) => index.find(&[name]),
            Self::Edge(a, b) => index.find(&[a, b]),
            Self::Parallel(a, b, number) => {
                let one = index.find(&[a, b])?.nth(number.checked_sub(1)?)?;
                Some(one..one + 1)
            }
            &Self::At(place) => (place < index.count()).then(|| place..place + 1),
        }
    }
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => f.write_str(name),
            Self::Edge(a, b) => write!(f, "{a}–{b}"),
            Self::Parallel(a, b, number) => write!(f, "{a}–{b} #{number}"),
            Self::At(place) => write!(f, "place {place}"),
        }
    }
}

impl From<String> for Item {
    fn from(name: String) -> Self {
        Self::Named(name)
    }
}

impl From<&str> for Item {
    fn from(name: &str) -> Self {
        Self::Named(name.to_owned())
    }
}

impl<S: Into<String>> From<(S, S)> for Item {
    fn from((a, b): (S, S)) -> Self {
        Self::Edge(a.into(), b.into())
    }
}
