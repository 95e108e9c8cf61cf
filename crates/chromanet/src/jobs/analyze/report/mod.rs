//! What the HTML report says. `chromanet-report` lays it out.

mod complexes;
mod inputs;
mod network;

use std::path::Path;

use chromanet_report::html::Report;

use super::Analyzed;
use crate::jobs::complexes::Study;
use crate::jobs::{Context, Result, Warning};

pub(super) fn html(
    analyzed: &Analyzed,
    study: &Study<'_>,
    warnings: &[Warning],
    context: &Context,
) -> Result<String> {
    let title = match study.input.reading().file() {
        "-" => "standard input".into(),
        file => Path::new(file)
            .file_name()
            .unwrap_or_default()
            .to_string_lossy(),
    };
    let report = Report::new(title, study.input.network());
    let report = complexes::add(report, study);
    let report = network::add(report, analyzed);
    Ok(inputs::add(report, analyzed, warnings, context).to_html()?)
}
