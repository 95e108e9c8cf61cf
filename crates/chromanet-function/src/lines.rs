//! The loop that the readers share.

use chromanet_graph::message::WarningKind;
use chromanet_graph::words::count;
use chromanet_io::plumbing::{Line, Text};
use chromanet_io::{ErrorKind, Report, Result, SkipKind};

/// Calls `read` on each line that is neither blank nor a comment, and places its error at that line.
///
/// A line with bad syntax or bytes is counted and passed over, since a published file of a million
/// lines often has one. If most lines do, the first is the file's error.
pub(crate) fn for_each(
    text: &mut Text,
    report: &mut Report,
    mut read: impl FnMut(Line<'_>, &mut Report) -> Result<()>,
) -> Result<()> {
    let (mut lines, mut odd, mut first) = (0, 0, None);
    while let Some(line) = text.next_line()? {
        if matches!(line.text.trim_start().chars().next(), None | Some('!')) {
            continue;
        }
        lines += 1;
        let number = line.number;
        if let Err(error) = read(line, report) {
            let error = error.within(text.origin()).at_line(number);
            if !matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Encoding) {
                return Err(error);
            }
            odd += 1;
            first.get_or_insert(error);
        }
    }
    match first {
        Some(error) if 2 * odd > lines => return Err(error),
        Some(error) => {
            let warning = error.to_message() + format!("; left out: {}", count(odd, "faulty line"));
            report.add_warning(WarningKind::Inconsistent, warning);
            report.leave_out(SkipKind::Incomplete, "faulty line", odd as u64);
        }
        None => {}
    }
    Ok(())
}
