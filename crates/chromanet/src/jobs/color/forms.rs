//! An instance in the forms that the algorithms take.

use std::borrow::Cow;

use chromanet_color::problems::{Derivative, Groups, Multigraph};
use chromanet_graph::Graph;
use chromanet_graph::clique::Meter;

use super::instance::{Content, Data};
use super::{Instance, Problem};
use crate::jobs::{Error, Result};

impl Instance {
    /// The network with each edge as often as it is to be colored.
    pub(super) fn multigraph(&self) -> Result<Multigraph<'_>> {
        let graph = self.network().graph();
        Ok(match &self.counts {
            Some(counts) => Multigraph::new(graph, counts)?,
            None => graph.into(),
        })
    }

    /// The groups within which colors must differ. The plain problem has only its graph, and
    /// one that is no rule on pairs has none.
    pub(in crate::jobs) fn to_groups(&self) -> Result<Option<Cow<'_, Groups>>> {
        Ok(match (&self.data, self.problem()) {
            (Data::Listed(listed), _) => match &listed.content {
                Content::Groups(groups) => Some(Cow::Borrowed(groups)),
                Content::Matrix(matrix) => matrix.groups().map(Cow::Borrowed),
            },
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
        let noun = self.problem().noun();
        Err(Error::settings(format!(
            "these settings need the graph of all pairs of {noun}s that must differ, which is too \
             large {fault}; the default algorithm alone does without it"
        )))
    }

    /// The matrix, if it was given as one.
    pub(super) fn stored_matrix(&self) -> Option<&Derivative> {
        match &self.data {
            Data::Listed(listed) => match &listed.content {
                Content::Matrix(matrix) => Some(matrix),
                Content::Groups(_) => None,
            },
            Data::Network(_) => None,
        }
    }

    /// The sparse matrix, for a [`Recovery`](chromanet_color::problems::Recovery) from an answer's
    /// [colors](super::Colored::item_colors). A network stands for one with a full diagonal.
    ///
    /// # Errors
    /// For a problem that is not about a matrix.
    pub fn derivative(&self) -> Result<Cow<'_, Derivative>> {
        let scheme = self.problem().scheme_or_error()?;
        Ok(match self.stored_matrix() {
            Some(matrix) => Cow::Borrowed(matrix),
            None => Cow::Owned(Derivative::of_graph(scheme, self.network().graph())?),
        })
    }
}
