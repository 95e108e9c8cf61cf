//! The part of the report on the run: the files, the warnings and the command.

use chromanet_report::html::Report;

use crate::jobs::analyze::Analyzed;
use crate::jobs::read::Reading;
use crate::jobs::score::Scored;
use crate::jobs::{Context, Given, Warning};

pub(super) fn add<'r>(
    report: Report<'r>,
    analyzed: &Analyzed,
    warnings: &[Warning],
    context: &Context,
) -> Report<'r> {
    let network = analyzed.source.reading();
    let command = (!analyzed.command.is_empty()).then_some(&analyzed.command);
    let mut report = report
        .given(command, Report::with_command)
        .with_setting(
            "Version",
            format!("chromanet {}", env!("CARGO_PKG_VERSION")),
        )
        .with_setting("Seed", context.seed().to_string())
        .with_setting("Method for complexes", analyzed.complexes.method().name());
    let known = analyzed.scores.as_ref().and_then(Scored::reference);
    for (file, reading) in [("Network", Some(network)), ("Reference", known)] {
        let Some(reading) = reading else { continue };
        report = report.with_setting(file, reading.to_string());
        for (part, value) in reading.choices() {
            report = report.with_setting(format!("{file}: {part}"), value);
        }
    }
    for file in analyzed.complexes.function_files() {
        report = report.with_setting(file.label(), file.description());
    }
    for (input, reason, count) in left_out(analyzed) {
        report = report.with_left_out(input, &reason, count);
    }
    let of_files = [Some(network), known]
        .into_iter()
        .flatten()
        .flat_map(Reading::warnings);
    for warning in of_files.chain(warnings) {
        report = report.with_warning(warning.message().worded(context.wording()));
    }
    report
}

/// What each input lost: its label, the reason and the count.
fn left_out(analyzed: &Analyzed) -> Vec<(&'static str, String, u64)> {
    let mut rows = Vec::new();
    let mut add = |input, reason, count| rows.push((input, reason, count));
    for (reason, count) in analyzed.source.reading().left_out() {
        add("Network", reason, count);
    }
    if let Some(known) = analyzed.scores.as_ref().and_then(Scored::reference) {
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
    for (why, count) in analyzed.scores.iter().flat_map(Scored::not_scored) {
        add(
            "Reference",
            format!("not scored: known complex {why}"),
            count as u64,
        );
    }
    for file in analyzed.complexes.function_files() {
        for (reason, &count) in file.left_out() {
            add(file.label(), reason.clone(), count);
        }
    }
    rows
}
