//! Which settings go together, and which algorithm they mean.

use std::path::Path;

use chromanet_io::{Format, Output};

use super::{Algorithm, Color, Instance, Problem};
use crate::jobs::{Error, Message, Result, Setting, Warning, WarningKind};

pub(super) fn algorithm(algorithm: Algorithm) -> Setting {
    Setting::new("algorithm").with_value(algorithm)
}

/// Refuses if the settings are `at_odds`.
fn refuse(at_odds: bool, message: impl FnOnce() -> Message) -> Result<()> {
    if at_odds {
        Err(Error::settings(message()))
    } else {
        Ok(())
    }
}

pub(in crate::jobs) fn check_weights(instance: &Instance, partial: bool) -> Result<()> {
    refuse(instance.weights().is_some() && !partial, || {
        Setting::new("weights")
            + " choose what is left uncolored; use them with "
            + Setting::new("partial")
    })
}

impl Color {
    /// Refuses settings that do not go together. [`Self::run`] does so too; call this to learn it
    /// before reading a large file.
    ///
    /// # Errors
    /// [`Error::Settings`].
    pub fn check(&self) -> Result<()> {
        refuse(
            self.brelaz
                && self
                    .algorithm
                    .is_some_and(|chosen| chosen != Algorithm::Dsatur),
            || {
                Setting::new("brelaz")
                    + " is a rule of DSATUR; use it with "
                    + algorithm(Algorithm::Dsatur)
            },
        )?;
        refuse(self.time_limit.is_some() && self.time().is_none(), || {
            Setting::new("time_limit") + " must be a number of seconds, from 0 up"
        })?;
        refuse(self.partial && self.colors.is_none(), || {
            Setting::new("partial")
                + " needs the number of colors: add "
                + Setting::new("colors").with_value("K")
        })
    }

    /// Refuses, before the work, a file to which the coloring could not be saved in full.
    ///
    /// # Errors
    /// If its format cannot hold this kind of coloring, or one of the names.
    pub fn check_output(&self, instance: &Instance, path: impl AsRef<Path>) -> Result<()> {
        let (path, network) = (path.as_ref(), instance.network());
        let holds_graph = matches!(Format::from_path(path), Some(Format::GraphMl | Format::Dot));
        refuse(
            holds_graph && (self.partial || instance.input().is_none()),
            || {
                format!(
                    "{}: this coloring is written as a table; use .tsv or .csv",
                    path.display()
                )
                .into()
            },
        )?;
        Ok(match instance.problem() {
            Problem::Edges => {
                let colors = vec![Some(0); instance.count()];
                Output::edge_coloring(network, instance.counts.as_deref(), &colors).check(path)
            }
            Problem::Bicoloring => {
                let colors = vec![None; instance.count()];
                Output::bicoloring(network, &colors).check(path)
            }
            _ => Output::coloring(network, &vec![0; instance.count()]).check(path),
        }?)
    }

    /// Whether a run that is cancelled still answers, with the best that it has so far.
    pub fn is_search(&self) -> bool {
        let is_one_pass = self.algorithm.is_none_or(Algorithm::is_one_pass);
        self.algorithm.is_some_and(Algorithm::is_search)
            || self.partial
            || (self.balance && is_one_pass)
    }

    fn check_start_and_order(&self, instance: &Instance) -> Result<()> {
        let (start, order) = (&instance.requests.start, &instance.requests.order);
        let other_than = |fits: fn(Algorithm) -> bool| {
            let flags = [("brelaz", self.brelaz), ("partial", self.partial)];
            let flag = flags.into_iter().find(|flag| flag.1);
            let unfit = self.algorithm.filter(|&asked| !fits(asked));
            unfit
                .map(algorithm)
                .or(flag.map(|flag| Setting::new(flag.0)))
        };
        if start.is_some()
            && let Some(other) = other_than(|asked| asked == Algorithm::Dsatur || asked.is_search())
        {
            let rule = " is repaired by DSATUR, or improved by a search such as ";
            return Err(Error::settings(
                Setting::new("start")
                    + rule
                    + algorithm(Algorithm::Best)
                    + "; it does not go with "
                    + other,
            ));
        }
        if order.is_some()
            && let Some(other) = other_than(|asked| asked == Algorithm::Natural)
        {
            return Err(Error::settings(
                Setting::new("order")
                    + " is for "
                    + algorithm(Algorithm::Natural)
                    + ", and does not go with "
                    + other,
            ));
        }
        refuse(
            order.is_some() && (start.is_some() || instance.is_constrained()),
            || Setting::new("order") + " does not go with a start, or with fixed or allowed colors",
        )?;
        let is_natural = self.algorithm == Some(Algorithm::Natural) && order.is_none();
        refuse(is_natural && instance.problem() == Problem::Edges, || {
            algorithm(Algorithm::Natural)
                + " follows the input's order, which a network keeps for its nodes but not for its \
                   edges; leave it out"
        })
    }

    /// The algorithm to run on this instance.
    pub(super) fn choose(
        &self,
        instance: &Instance,
        warnings: &mut Vec<Warning>,
    ) -> Result<Algorithm> {
        self.check()?;
        self.check_derivative(instance)?;
        check_weights(instance, self.partial)?;
        refuse(
            self.certificate && (self.partial || instance.is_constrained()),
            || {
                let others = Setting::new("fixed")
                    + ", "
                    + Setting::new("allowed")
                    + " or "
                    + Setting::new("partial");
                Setting::new("certificate")
                    + " proves a bound for the graph alone, so it does not go with "
                    + others
            },
        )?;
        self.check_start_and_order(instance)?;
        let (has_start, has_order) = (
            instance.requests.start.is_some(),
            instance.requests.order.is_some(),
        );
        let is_free_edges = instance.problem() == Problem::Edges && !instance.is_constrained();
        refuse(
            self.algorithm == Some(Algorithm::Vizing) && !is_free_edges,
            || {
                algorithm(Algorithm::Vizing)
                    + " is for "
                    + Problem::Edges.setting()
                    + ", with no fixed or allowed colors"
            },
        )?;
        let mut idle =
            |message: Message| warnings.push(Warning::new(WarningKind::IdleSetting, message));
        let asked = self.algorithm.or(self.brelaz.then_some(Algorithm::Dsatur));
        let chosen = match asked {
            Some(search) if search.is_search() => search,
            _ if self.partial => Algorithm::Best,
            _ if has_start => Algorithm::Dsatur,
            _ if has_order => Algorithm::Natural,
            _ if is_free_edges => Algorithm::Vizing,
            Some(asked) => asked,
            None if instance.problem() == Problem::Nodes || instance.is_constrained() => {
                Algorithm::Dsatur
            }
            None => Algorithm::Greedy,
        };
        if let Some(asked) = asked.filter(|&asked| asked != chosen) {
            let fault = match self.partial {
                true => " cannot choose what to leave uncolored",
                false => " could take far more colors than the edges need",
            };
            idle(algorithm(asked) + fault + ", so " + algorithm(chosen) + " ran in its place");
        }
        if self.has_budget() && chosen.is_one_pass() && !self.balance {
            idle(
                Message::from(
                    "this algorithm makes one pass, and does not search while its budget lasts; ",
                ) + algorithm(Algorithm::Best)
                    + " would",
            );
        }
        Ok(chosen)
    }
}
