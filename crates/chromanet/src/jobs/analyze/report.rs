//! The parts of the report that only the job knows: the files, the warnings and the command.

use std::path::Path;

use chromanet_graph::words::percent;
use chromanet_report::html::Report;

use super::Analyzed;
use crate::jobs::read::Reading;
use crate::jobs::score::Scored;
use crate::jobs::{Context, Given, Input, Result, Warning};

pub(super) fn title(input: &Input) -> String {
    match input.reading().file() {
        "-" => "standard input".into(),
        file => Path::new(file)
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into(),
    }
}

impl Analyzed {
    pub(super) fn finish(
        &self,
        report: Report<'_>,
        warnings: &[Warning],
        context: &Context,
    ) -> Result<String> {
        let network = self.source.reading();
        let command = (!self.command.is_empty()).then_some(&self.command);
        let mut report = report
            .with_headline(
                percent(self.concurrency.share()),
                "of the nodes can run at once",
            )
            .with_concurrency(self.concurrency.sentences(), Some(self.concurrency.plot()))
            .with_finding(self.null_test.line())
            .given(command, Report::with_command)
            .with_setting(
                "Version",
                format!("chromanet {}", env!("CARGO_PKG_VERSION")),
            )
            .with_setting("Seed", context.seed().to_string())
            .with_setting("Method for complexes", self.complexes.method().name());
        let known = self.scores.as_ref().and_then(Scored::reference);
        for (file, reading) in [("Network", Some(network)), ("Reference", known)] {
            let Some(reading) = reading else { continue };
            report = report.with_setting(file, reading.to_string());
            for (part, value) in reading.choices() {
                report = report.with_setting(format!("{file}: {part}"), value);
            }
        }
        for file in self.complexes.function_files() {
            report = report.with_setting(file.label(), file.description());
        }
        for (input, reason, count) in self.left_out() {
            report = report.with_left_out(input, &reason, count);
        }
        let of_files = [Some(network), known]
            .into_iter()
            .flatten()
            .flat_map(Reading::warnings);
        for warning in of_files.chain(warnings) {
            report = report.with_warning(warning.message().worded(context.wording()));
        }
        Ok(report.to_html()?)
    }

    /// What each input lost: its label, the reason and the count.
    fn left_out(&self) -> Vec<(&'static str, String, u64)> {
        let mut rows = Vec::new();
        let mut add = |input, reason, count| rows.push((input, reason, count));
        for (reason, count) in self.source.reading().left_out() {
            add("Network", reason, count);
        }
        if let Some(known) = self.scores.as_ref().and_then(Scored::reference) {
            for (reason, count) in known.left_out() {
                add("Reference", reason, count);
            }
            if let Some(mapping) = known.report().mapping() {
                for (reason, names) in [
                    ("protein that is not in the network", mapping.left_over()),
                    ("name that fits several nodes", mapping.ambiguous()),
                ] {
                    add("Reference", reason.to_owned(), names.len() as u64);
                }
            }
        }
        for (why, count) in self.scores.iter().flat_map(Scored::not_scored) {
            add(
                "Reference",
                format!("not scored: known complex {why}"),
                count as u64,
            );
        }
        for file in self.complexes.function_files() {
            for (reason, &count) in file.left_out() {
                add(file.label(), reason.clone(), count);
            }
        }
        rows
    }
}
