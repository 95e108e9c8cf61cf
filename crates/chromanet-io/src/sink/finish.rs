//! From a full sink to a network and its report.

use chromanet_graph::Network;
use chromanet_graph::message::{Message, WarningKind};

use super::{Lack, Sink, below_min_score};
use crate::names::{case_warning, missing_name_warning, respell, serial_date_warning};
use crate::source::Texts;
use crate::{Error, ErrorKind, Loaded, Report, Result, SkipKind};

impl Sink {
    /// The network and its report, or an error if it has no node.
    pub fn finish(self, texts: &Texts) -> Result<Loaded<Network>> {
        let loaded = self.finish_even_if_empty(texts)?;
        match loaded.data().graph().node_count() {
            0 => Err(nothing_usable(loaded.report()).within(texts.origin())),
            _ => Ok(loaded),
        }
    }

    /// The network and its report.
    pub fn finish_even_if_empty(mut self, texts: &Texts) -> Result<Loaded<Network>> {
        let origin = texts.origin();
        self.weights.end_text(&self.origin);
        self.origin = origin.clone();
        self.settle().map_err(|error| error.within(origin))?;
        drop(self.cache);
        let (mut builder, mut report) = (self.builder, self.report);
        self.weights.finish(&mut builder, origin, &mut report);
        let (network, dropped) = builder.build();
        texts.report_to(&mut report);
        (report.loops, report.repeats) = (dropped.loops(), dropped.repeats());
        report.leave_out(SkipKind::Loop, "loop", dropped.loops());
        report.leave_out(SkipKind::Repeat, "repeated edge", dropped.repeats());
        report.filter_out(below_min_score(), self.too_light);
        let case = self.folded.is_none().then(|| case_warning(&network));
        let missing = self.has_loose_names.then(|| missing_name_warning(&network));
        let dates = serial_date_warning(&network);
        let others = dates
            .into_iter()
            .chain(missing.flatten())
            .map(Message::from);
        for warning in case.flatten().into_iter().chain(others) {
            let place = Message::from(format!("{origin}: "));
            report.add_warning(WarningKind::Names, place + warning);
        }
        let mut loaded = Loaded::new(network, report);
        loaded.bait_prey_pairs = self.baits.finish();
        // Two pull-downs that find one pair are evidence for one edge.
        let has_repeats = dropped.repeats() > 0 && loaded.bait_prey_pairs.is_none();
        loaded.repeats = self.repeats.filter(|_| has_repeats);
        Ok(loaded)
    }

    /// Merges the spellings of one name, and reports what was tallied.
    fn settle(&mut self) -> Result<()> {
        self.control.check()?;
        if self.has_loose_names {
            let respelling = respell(self.builder.names());
            if let Some(names) = respelling.names {
                let ids = self.builder.rename(&names)?;
                self.baits.renumber(&ids);
                if let Some(repeats) = &mut self.repeats {
                    repeats.renumber(&ids);
                }
            }
            for warning in respelling.warnings {
                self.add_warning(WarningKind::Names, warning);
            }
        }
        for (lack, what) in [(Lack::Name, "name"), (Lack::Weight, "weight")] {
            let Some((count, place)) = self.incomplete[lack as usize].take() else {
                continue;
            };
            let reason = format!("edge with a missing {what}");
            self.report.leave_out(SkipKind::Incomplete, &reason, count);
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
        self.check_edges()
    }
}

/// The error for a file that gave nothing, with what was left out of it.
pub fn nothing_usable(report: &Report) -> Error {
    let mut message = Message::from("nothing in the file was usable");
    for (place, skipped) in report.typed_skipped().take(10).enumerate() {
        message += if place == 0 { " (left out: " } else { "; " };
        message += skipped.reason().clone() + format!(": {}", skipped.count());
    }
    message += match report.skipped().len() {
        0 => "; check that it is the right one",
        _ => ")",
    };
    Error::new(ErrorKind::Empty, message)
}
