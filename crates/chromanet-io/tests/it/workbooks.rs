//! `.xlsx` workbooks, put together here from their XML parts.

use chromanet_io::ErrorKind;

use crate::support::*;

/// A sheet's rows from lines of cells with `|` between. `@45542` is a date, and `=A1` a
/// formula that was never worked out.
fn rows(table: &str) -> String {
    let cell = |(text, place): (&str, String)| match text.strip_prefix('@') {
        _ if text.is_empty() => String::new(),
        Some(day) => format!(r#"<c r="{place}" s="1"><v>{day}</v></c>"#),
        None if text.starts_with('=') => {
            format!(r#"<c r="{place}"><f>{}</f><v></v></c>"#, &text[1..])
        }
        None if text.parse::<f64>().is_ok() => format!(r#"<c r="{place}"><v>{text}</v></c>"#),
        None => format!(r#"<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let row = |(line, number): (&str, u32)| {
        let places = ('A'..).map(|column| format!("{column}{number}"));
        let cells: String = line.split('|').zip(places).map(cell).collect();
        format!(r#"<row r="{number}">{cells}</row>"#)
    };
    table.lines().zip(1..).map(row).collect()
}

fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    workbook_in("workbook.xml", sheets)
}

fn workbook_in(part: &str, sheets: &[(&str, &str)]) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut list, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for ((name, rows), n) in sheets.iter().zip(1..) {
        let state = if *name == "Hidden" {
            "hidden"
        } else {
            "visible"
        };
        list += &format!(r#"<sheet name="{name}" state="{state}" sheetId="{n}" r:id="r{n}"/>"#);
        links += &format!(
            r#"<Relationship Id="r{n}" Type="{KINDS}/worksheet" Target="worksheets/{n}.xml"/>"#
        );
        let (rows, merged) = rows.split_at(rows.find("<mergeCells>").unwrap_or(rows.len()));
        let sheet = format!("<worksheet><sheetData>{rows}</sheetData>{merged}</worksheet>");
        parts.push((format!("xl/worksheets/{n}.xml"), sheet));
    }
    let main =
        format!(r#"<Relationship Id="r" Type="{KINDS}/officeDocument" Target="xl/{part}"/>"#);
    let styles =
        r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>"#;
    let fixed = [
        (
            "_rels/.rels",
            format!("<Relationships>{main}</Relationships>"),
        ),
        (
            &format!("xl/{part}"),
            format!(r#"<workbook xmlns:r="{KINDS}"><sheets>{list}</sheets></workbook>"#),
        ),
        (
            &format!("xl/_rels/{part}.rels"),
            format!("<Relationships>{links}</Relationships>"),
        ),
        ("xl/styles.xml", styles.to_owned()),
    ];
    parts.extend(fixed.map(|(name, xml)| (name.to_owned(), xml)));
    zip(&parts
        .iter()
        .map(|(name, xml)| (&**name, xml.as_bytes()))
        .collect::<Vec<_>>())
}

#[cfg(not(feature = "xlsx"))]
#[test]
fn without_the_feature_a_workbook_is_refused_by_name() {
    let error = failure(workbook(&[("Edges", &rows("a|b"))]));
    assert_error(&error, ErrorKind::WrongFormat, None, "xlsx feature");
}

#[cfg(feature = "xlsx")]
#[test]
fn the_largest_sheet_is_read() {
    let table =
        rows("Table 1\n\n|bait|prey|score\n|SEPT7|CDC42|0.5\n|@45542|CDC42|2\n|7157|\"x\"|1");
    let sheets = [
        ("About", &*rows("bait|What was tagged")),
        ("Empty", ""),
        ("Edges", &table),
        ("More", &rows("x|y")),
    ];
    for bytes in [workbook(&sheets), zip(&[("s1.xlsx", &workbook(&sheets))])] {
        let loaded = load(bytes);
        assert_eq!(
            show(&loaded),
            "\"x\"-7157:1 2024-09-07-CDC42:2 CDC42-SEPT7:0.5"
        );
        assert_warns(
            loaded.report().warnings(),
            "Edges), line 5: \"2024-09-07\" looks like",
        );
        let others = skipped(loaded.report());
        let others = others.iter().filter(|row| row.starts_with("other sheet"));
        assert_eq!((others.count(), loaded.report().warnings().len()), (2, 1));
    }
}

#[cfg(feature = "xlsx")]
#[test]
fn faults_name_the_sheet_and_the_row() {
    let error = failure(workbook(&[("Edges", &rows("a|b|1\n\nb|c|high"))]));
    assert_error(&error, ErrorKind::Syntax, Some(3), "high");
    assert_eq!(error.member(), Some("Edges"));
    assert_eq!(failure(workbook(&[("Edges", "")])).kind(), ErrorKind::Empty);
    let broken = failure(workbook(&[("Edges", "<row><c><v>1")]));
    assert_error(&broken, ErrorKind::Archive, None, "damaged");
}

#[cfg(feature = "xlsx")]
#[test]
fn a_sheet_can_be_asked_for() {
    use chromanet_io::{ReadOptions, Source, read_graph};

    let book = workbook(&[
        ("Small", &rows("source|target\né|b")),
        ("Large", &rows("a|b\nb|c\nc|a")),
        ("Hidden", &rows("w|x\nx|y\ny|z\nz|w")),
    ]);
    let read = |bytes: &[u8], sheet| {
        let source = Source::bytes(bytes).with_encoding("greek");
        read_graph(source.with_sheet(sheet), &ReadOptions::new()).map(|loaded| show(&loaded))
    };
    assert_eq!(show(&load(&book)), "a-b a-c b-c");
    assert_eq!(read(&book, "Small").unwrap(), "b-é");
    assert_eq!(read(&book, "Hidden").unwrap(), "w-x w-z x-y y-z");
    for (bytes, words) in [
        (&book[..], r#""Small", "Large", "Hidden""#),
        (b"a b\n", "for workbooks"),
    ] {
        let error = read(bytes, "Other").unwrap_err();
        assert_error(&error, ErrorKind::InvalidOption, None, words);
    }
}

#[cfg(feature = "xlsx")]
#[test]
fn merged_cells_are_filled() {
    let areas = ["A1:C1", "A3:A4", "C4:C9"].map(|area| format!(r#"<mergeCell ref="{area}"/>"#));
    let sheet = rows("Table 1\nbait|prey|score\na|b|1\n|c|0.5\nd|c")
        + &format!("<mergeCells>{}</mergeCells>", areas.concat());
    let loaded = load(workbook(&[("Edges", &sheet)]));
    assert_eq!(show(&loaded), "a-b:1 a-c:0.5 c-d:0.5");
}

#[cfg(feature = "xlsx")]
#[test]
fn a_cell_with_any_address_or_value_is_no_panic() {
    for cell in [
        r#"<c r="ZZZZZZZZZZ1"><v>1</v></c>"#,
        r#"<c r="A99999999999999"><v>1</v></c>"#,
        r#"<c r="A0"><v>1</v></c>"#,
        r#"<c r="A1" t="s"><v>99</v></c>"#,
        r#"<c r="A1" s="1"><v>1e300</v></c>"#,
        r#"<c r="A1"><v>1</v></c><c r="XFD1048576"><v>1</v></c>"#,
    ] {
        assert!(
            failure(workbook(&[("Edges", &format!("<row>{cell}</row>"))]))
                .file()
                .is_some()
        );
    }
}

#[cfg(feature = "xlsx")]
#[test]
fn the_main_part_may_have_any_name() {
    assert_eq!(
        show(&load(workbook_in("book2.xml", &[("Edges", &rows("a|b"))]))),
        "a-b"
    );
}

#[cfg(feature = "xlsx")]
#[test]
fn a_formula_without_a_value_is_no_empty_cell() {
    for (table, line) in [
        ("from|to|score\na|b|=1/2", 2),
        ("a|b\nb|c\n=A1|=B2", 3),
        ("=X!A1|=X!B1", 1),
    ] {
        let error = failure(workbook(&[("Edges", &rows(table))]));
        assert_error(&error, ErrorKind::Syntax, Some(line), "no stored value");
    }
    let loaded = load(workbook(&[(
        "Edges",
        &rows("from|to|score|link\na|b|0.5|=A2"),
    )]));
    assert_eq!(show(&loaded), "a-b:0.5");
    assert_warns(
        loaded.report().warnings(),
        "line 2: the formula in column 4",
    );
    let worked_out = rows("a|b|=1/2").replace("<v></v>", "<v>0.5</v>");
    assert_eq!(show(&load(workbook(&[("Edges", &worked_out)]))), "a-b:0.5");
}
