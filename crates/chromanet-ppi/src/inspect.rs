//! Describing any file.

use chromanet_graph::message::Setting;
use chromanet_io::plumbing::Content;
use chromanet_io::{Result, Source};

use crate::fit::check_fit;
use crate::network::Opened;
use crate::{Format, ReadOptions, Report, aliases, network, reference};

/// Tells what a file holds and what would be left out of its network.
///
/// Unlike [`read_network`](crate::read_network), it also describes a file that gives no node, a
/// list or a table of complexes, and a table of names.
///
/// # Errors
/// If the file cannot be read, holds no record, breaks its format or a limit, or cannot answer a
/// filter.
pub fn inspect(source: impl Into<Source>, options: &ReadOptions) -> Result<Report> {
    let mut opened = Opened::new(source.into(), options)?;
    let (origin, format) = (opened.texts.origin().clone(), opened.format);
    match format.content() {
        Content::Names => {
            let table = aliases::table(Some(opened.text), &mut opened.texts, options.format)?;
            let mut report = table.report().clone();
            check_fit(options, format, &origin, &mut report)?;
            report.note(say![
                "the file is a table of names, for ",
                Setting::new("aliases")
            ]);
            if format == Format::Aliases {
                report.counts.nodes = report.interactors();
            }
            Ok(report)
        }
        Content::Sets if !network::asks_for_edges(options) => {
            let file = reference::read_opened(opened.texts, opened.text, None, options)?;
            let mut report = file.report().clone();
            report.note("the file lists complexes, for a reference or a prediction");
            Ok(report)
        }
        _ => {
            let report = opened.read(options)?.into_report();
            match report.records() == 0 && report.interactors() == 0 {
                true => Err(report.nothing_usable().within(&origin)),
                false => Ok(report),
            }
        }
    }
}
