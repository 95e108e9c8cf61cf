//! Compressed files, archives and encodings.

use std::io::{Cursor, Write};

use chromanet_ppi::{ErrorKind, Source, read_network};
use flate2::write::GzEncoder;

use crate::support::*;

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn zip(members: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in members {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn samples() -> [String; 4] {
    let mitab = spoke("EBI-1", "P00001", "P00002") + &spoke("EBI-1", "P00001", "P00003");
    [one_complex(6), mitab, tab3(), STRING.to_owned()]
}

#[test]
fn a_file_its_gzip_its_zip_and_its_utf16_give_one_network() {
    for text in samples() {
        let utf16 = "\u{feff}".encode_utf16().chain(
            text.replace('\n', "\r\n")
                .encode_utf16()
                .collect::<Vec<_>>(),
        );
        let forms = [
            gzip(&text),
            zip(&[("README.txt", "About these files"), ("data", &text)]),
            utf16.flat_map(u16::to_le_bytes).collect(),
        ];
        for bytes in forms {
            let file = read_network(Source::reader(Cursor::new(bytes)), &options()).unwrap();
            assert_eq!(file.network(), read(&text, &options()).network());
        }
    }
}

#[test]
fn an_archive_cut_at_any_byte_is_an_error() {
    for text in samples() {
        for bytes in [gzip(&text), zip(&[("data", &text)])] {
            for cut in (0..bytes.len()).filter(|cut| !(1..4).contains(cut)) {
                let error = read_network(Source::bytes(&bytes[..cut]), &options()).unwrap_err();
                assert_eq!(error.file(), Some("input"));
            }
        }
    }
}

#[test]
fn the_files_of_an_archive_make_one_network() {
    let (xml, mitab) = (
        document(&[entry(&proteins(2), &[interaction(&[1, 2])])]),
        row(15, "P00003", "P00004", &[]),
    );
    let more = xml.replace("P00001", "P00005");
    let file = read_network(
        Source::bytes(zip(&[("a.xml", &xml), ("b.xml", &more)])),
        &options(),
    )
    .unwrap();
    assert_eq!(edges_of(file.network()), "P00001-P00002 P00002-P00005");
    assert_eq!(file.report().members(), ["a.xml", "b.xml"]);

    let table = "A1\tB1\n";
    for (first, second) in [
        (&*mitab, table),
        (table, &*mitab),
        (&*xml, &*mitab),
        (&*xml, &xml[..200]),
    ] {
        let archive = Source::bytes(zip(&[("first", first), ("second", second)]));
        let error = read_network(archive, &options()).unwrap_err();
        assert!(
            matches!(error.kind(), ErrorKind::WrongFormat | ErrorKind::Truncated),
            "{error}"
        );
        assert_eq!(error.member(), Some("second"));
    }
}
