//! From a full sink to a network and its report.

use chromanet_graph::message::{Message, Setting, WarningKind};
use chromanet_graph::{Network, Purifications};

use super::{Sink, below_min_score, needs_weights};
use crate::error::Origin;
use crate::names::{case_warning, missing_name_warning, respell, serial_date_warning};
use crate::{Loaded, Result, SkipKind};

impl Sink {
    /// The network of a whole source, which may have no node, and its report.
    pub fn finish(mut self, origin: &Origin) -> Result<Loaded<Network>> {
        self.weights.end_text(&self.origin);
        self.origin = origin.clone();
        let purifications = self.settle().map_err(|error| error.within(origin))?;
        drop(self.cache);
        let (mut builder, mut report) = (self.builder, self.report);
        self.weights.finish(&mut builder, origin, &mut report);
        let (network, dropped) = builder.build();
        let graph = network.graph();
        let degree = |name: &String| {
            network
                .node(name)
                .or(network.node(name.trim()))
                .map_or(0, |node| graph.degree(node))
        };
        let is_alone = |names: &[String; 2]| names.iter().all(|name| degree(name) <= 1);
        if let Some((_, error)) = self.expected.into_iter().find(|first| is_alone(&first.0)) {
            return Err(error);
        }
        report.leave_out(SkipKind::Loop, "loop", dropped.loops());
        report.leave_out(SkipKind::Repeat, "repeated edge", dropped.repeats());
        report.filter_out(below_min_score(), self.too_light);
        let unscored = Message::from("no score to hold against ") + Setting::new("min_score");
        report.filter_out(&unscored, self.unscored);
        let counts = &mut report.counts;
        (counts.nodes, counts.edges) = (graph.node_count(), graph.edge_count());
        (counts.interactors, counts.self_interactions) = (counts.nodes, dropped.loops());
        counts.binary = counts.edges as u64 + dropped.repeats();
        let may_lack_names = self.has_loose_names && self.options.missing.is_none();
        let warnings = [
            self.folded
                .is_none()
                .then(|| case_warning(&network, "nodes"))
                .flatten(),
            serial_date_warning(&network).map(Message::from),
            may_lack_names
                .then(|| missing_name_warning(&network))
                .flatten(),
        ];
        for warning in warnings.into_iter().flatten() {
            report.warn(WarningKind::Names, origin, warning);
        }
        let mut loaded = Loaded::new(network, report);
        loaded.purifications = purifications;
        loaded.bait_prey_pairs = self.baits.finish();
        // Two pull-downs that find one pair are evidence for one edge.
        let has_repeats = dropped.repeats() > 0 && loaded.bait_prey_pairs.is_none();
        loaded.repeats = self.repeats.filter(|_| has_repeats);
        Ok(loaded)
    }

    /// Adds any raw pull-downs, merges the spellings of one name, and reports what was tallied.
    fn settle(&mut self) -> Result<Option<Purifications>> {
        self.options.control.silent().check()?;
        let mut purifications = self.settle_runs()?;
        if self.unscored > 0 && self.too_light == 0 && !self.weights.has_any() {
            return Err(needs_weights());
        }
        if self.has_loose_names {
            let respelling = respell(self.builder.names());
            if let Some(names) = respelling.names {
                let ids = self.builder.rename(&names)?;
                self.baits.renumber(&ids);
                if let Some(study) = &mut purifications {
                    study.renumber(|node| ids[node.index()]);
                }
                if let Some(repeats) = &mut self.repeats {
                    repeats.renumber(&ids);
                }
            }
            for warning in respelling.warnings {
                self.add_warning(WarningKind::Names, warning);
            }
        }
        if let Some((count, place)) = self.nameless.take() {
            let reason = "edge with a missing name";
            self.report.leave_out(SkipKind::Incomplete, reason, count);
            let warning = format!("{place}: an {reason} was left out (such edges: {count})");
            self.report.add_warning(WarningKind::LeftOut, warning);
        }
        if let Some((count, first)) = self.dates.take() {
            let warning = format!(
                "{first} looks like a gene name that a spreadsheet turned into a date \
                 (such names: {count}); restore the names, and import their columns as text"
            );
            self.report.add_warning(WarningKind::Names, warning);
        }
        self.check_edges()?;
        Ok(purifications)
    }
}
