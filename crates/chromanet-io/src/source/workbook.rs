//! One sheet of an `.xlsx` workbook, as tab-separated text with a line for each row.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek};

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::archive::{Zip, zip_error};
use super::damage::unpacking_error;
use crate::error::{Origin, quote};
use crate::{Error, ErrorKind, Report, Result, Setting, SkipKind, WarningKind};

/// The rows and columns of a sheet in Excel.
const SIZE: (u32, u32) = (1 << 20, 1 << 14);

/// The sheet with the wanted name, or else the visible one with the most cells.
pub(super) fn open(
    mut zip: Zip,
    wanted: Option<&str>,
    origin: &Origin,
    report: &mut Report,
) -> Result<(String, Origin)> {
    // calamine stops before the end of a part, where its checksum is compared.
    for number in 0..zip.len() {
        let mut part = zip.by_index(number).map_err(zip_error)?;
        io::copy(&mut part, &mut io::sink()).map_err(unpacking_error)?;
    }
    let mut workbook = Xlsx::new(zip.into_inner()).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if let Some(wanted) = wanted.filter(|&name| sheets.iter().all(|sheet| sheet.name != name)) {
        let names: Vec<_> = sheets.iter().map(|sheet| quote(&sheet.name)).collect();
        let cause = format!(" names no sheet; the workbook has {}", names.join(", "));
        let setting = Setting::new("sheet").with_value(wanted);
        return Err(Error::new(ErrorKind::InvalidOption, setting + cause));
    }
    let (mut chosen, mut with_cells) = ((Sheet::default(), ""), Vec::new());
    for about in &sheets {
        let name = &*about.name;
        let sheet = Sheet::read(&mut workbook, name);
        let sheet = sheet.map_err(|error| error.within(&origin.with_member(name)))?;
        with_cells.extend((!sheet.cells.is_empty()).then_some(name));
        let competes = wanted.map_or(about.visible == SheetVisible::Visible, |w| w == name);
        if competes && sheet.cells.len() > chosen.0.cells.len() {
            chosen = (sheet, name);
        }
    }
    let (sheet, name) = chosen;
    if sheet.cells.is_empty() {
        let message = match wanted {
            Some(name) => format!("the sheet {} is empty", quote(name)),
            None => "the workbook has no visible sheet of data".to_owned(),
        };
        return Err(Error::new(ErrorKind::Empty, message));
    }
    for other in with_cells.into_iter().filter(|&other| other != name) {
        let reason = format!("other sheet ({})", origin.with_member(other).name());
        report.leave_out(SkipKind::Unused, &reason, 1);
    }
    let origin = origin.with_member(name);
    let merged = workbook.merge_cells_by_sheet_name(name).map_err(damaged);
    let text = (sheet.check_formulas(&origin, report)).and_then(|()| sheet.into_text(&merged?));
    Ok((text.map_err(|error| error.within(&origin))?, origin))
}

fn damaged(error: XlsxError) -> Error {
    let cause: String = error.to_string().chars().take(200).collect();
    let message = format!("the workbook is damaged ({cause}); save it again, or as .csv");
    Error::new(ErrorKind::Archive, message).caused_by(error)
}

#[derive(Default)]
struct Sheet {
    /// The cells that hold something, by row and column, as the text will have them.
    cells: BTreeMap<(u32, u32), String>,
    /// The places of the formulas that have no stored value.
    unworked: Vec<(u32, u32)>,
}

impl Sheet {
    fn read(workbook: &mut Xlsx<impl Read + Seek>, name: &str) -> Result<Self> {
        let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let mut sheet = Self::default();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let mut text = shown(&cell.value);
            if cell.formula.is_some() && cell.value == DataRef::Empty {
                sheet.unworked.push(cell.pos);
                text = "#N/A".to_owned();
            }
            if !text.trim().is_empty() {
                sheet.cells.insert(cell.pos, escaped(&text));
            }
        }
        Ok(sheet)
    }

    /// Refuses a formula with no value in the first three columns, where ends and weights mostly
    /// stand. Other columns may not be needed.
    fn check_formulas(&self, origin: &Origin, report: &mut Report) -> Result<()> {
        let leftmost = self.cells.keys().map(|place| place.1).min().unwrap_or(0);
        let needed = self.unworked.iter().find(|place| place.1 - leftmost < 3);
        let Some(&(row, column)) = needed.or(self.unworked.first()) else {
            return Ok(());
        };
        let [line, column] = [row, column].map(|index| u64::from(index) + 1);
        let fault = format!(
            "the formula in column {column} has no stored value, as when a script wrote the workbook"
        );
        let remedy = "open it in a spreadsheet and save it again";
        if needed.is_some() {
            return Err(Error::syntax(format!("{fault}; {remedy}")).at_line(line));
        }
        let warning = format!(
            "{origin}, line {line}: {fault}, and such cells count as missing; if they are needed, \
             {remedy}"
        );
        report.add_warning(WarningKind::LeftOut, warning);
        Ok(())
    }

    fn into_text(mut self, merged: &[Dimensions]) -> Result<String> {
        let furthest =
            |(r, c): (u32, u32), &(row, column): &(u32, u32)| (r.max(row), c.max(column));
        let last = self.cells.keys().fold((0, 0), furthest);
        // A few cells far apart must not fill the memory.
        let most = (1 << 24) + 256 * self.cells.len() as u64;
        if last.0 >= SIZE.0 || last.1 >= SIZE.1 || u64::from(last.0) * u64::from(last.1) > most {
            return Err(Error::syntax(
                "the sheet's cells lie too far apart for a table; copy the table to a new sheet",
            ));
        }
        for area in merged {
            self.fill(area.start, (area.end.0.min(last.0), area.end.1.min(last.1)));
        }
        let mut text = String::new();
        let mut cells = self.cells.into_iter().peekable();
        for row in 0..=last.0 {
            for column in 0..=last.1 {
                text.extend(cells.next_if(|cell| cell.0 == (row, column)).map(|c| c.1));
                text.push(if column < last.1 { '\t' } else { '\n' });
            }
        }
        Ok(text)
    }

    /// Repeats a merged cell throughout its area. A title, alone in its row, stays one cell wide.
    fn fill(&mut self, first: (u32, u32), last: (u32, u32)) {
        let Some(text) = self.cells.get(&first).cloned() else {
            return;
        };
        let is_title = self.cells.range((first.0, 0)..(first.0 + 1, 0)).count() == 1;
        for row in first.0..=last.0 {
            for column in first.1..=if is_title { first.1 } else { last.1 } {
                self.cells.insert((row, column), text.clone());
            }
        }
    }
}

/// A cell's value as text. A date stays a date, so that a mangled gene name is noticed.
fn shown(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTimeIso(text) => text.trim_end_matches("T00:00:00").to_owned(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(date) if (1.0..2_958_466.0).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::DateTime(time) => time.as_f64().to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// A cell on one line, so that a line's number is its row's, and in quotes where it needs them.
fn escaped(text: &str) -> String {
    let text = text.replace(['\n', '\r', '\0'], " ");
    // Bare, `#N/A` and `#REF!` would pass for comments.
    let is_error = text == "#N/A" || (text.starts_with('#') && text.ends_with(['!', '?']));
    match is_error || text.contains('\t') || text.trim_start().starts_with('"') {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    }
}
