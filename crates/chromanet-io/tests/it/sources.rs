//! Archives, encodings, line ends, and files that are something else.

use std::io::{Cursor, Read};

use chromanet_io::{ErrorKind, ReadOptions, Source, read_graph};

use crate::support::*;

const TEXT: &str = "é\tb\nb\tc€\n";
const EDGES: &str = "b-c€ b-é";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_and_line_end_gives_one_network() {
    for end in ["\n", "\r\n", "\r"] {
        for text in [TEXT, TEXT.trim_end()].map(|text| text.replace('\n', end)) {
            let marked = format!("\u{FEFF}{text}");
            for bytes in [
                text.clone().into_bytes(),
                marked.clone().into_bytes(),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
            ] {
                let loaded = load(bytes);
                assert_eq!(show(&loaded), EDGES);
                assert_eq!(
                    (
                        skipped(loaded.report()).len(),
                        loaded.report().warnings().len()
                    ),
                    (0, 0)
                );
            }
        }
    }
}

fn in_encoding(bytes: &[u8], label: &str) -> chromanet_io::Result<String> {
    let source = Source::bytes(bytes).with_encoding(label);
    read_graph(source, &ReadOptions::new()).map(|loaded| show(&loaded))
}

#[test]
fn a_given_encoding_counts_unless_the_text_is_marked_or_utf8() {
    let western = b"\xE9\tb\nb\tc\x80";
    for (bytes, label) in [
        (&western[..], "windows-1252"),
        (&gzip(western), "Latin-1"),
        (TEXT.as_bytes(), "windows-1252"),
        (TEXT.as_bytes(), "utf-16le"),
        (&utf16(TEXT, u16::to_be_bytes), "utf-16be"),
        (format!("\u{FEFF}{TEXT}").as_bytes(), "cp1252"),
        (&utf16(&format!("\u{FEFF}{TEXT}"), u16::to_le_bytes), "gbk"),
    ] {
        assert_eq!(in_encoding(bytes, label).unwrap(), EDGES, "{label}");
    }
    let unknown = in_encoding(western, "klingon").unwrap_err();
    assert_error(&unknown, ErrorKind::InvalidOption, None, "\"klingon\"");
    let unmarked = failure(utf16(TEXT, u16::to_le_bytes));
    assert_error(&unmarked, ErrorKind::WrongFormat, Some(1), "utf-16le");
}

#[test]
fn bytes_that_do_not_decode_do_no_harm_outside_names() {
    let loaded = load(b"# caf\xE9\nsource\ttarget\tnote\na\tb\t5 \xB5M\xC3");
    let clean = load("# cafe\nsource\ttarget\tnote\na\tb\t5 uM");
    assert_eq!(show(&loaded), "a-b");
    assert_eq!(loaded.report().warnings(), clean.report().warnings());
}

#[test]
fn characters_and_line_ends_survive_the_edge_of_a_buffer() {
    for shift in 0..12 {
        let text = format!(
            "{}\tb\r\n{}x\r\n",
            "a".repeat(shift + 1),
            "𝛼é\tb\r\n".repeat(20_000)
        );
        for bytes in [
            utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
            text.into_bytes(),
        ] {
            assert_error(&failure(&bytes), ErrorKind::Syntax, Some(20_002), "\"x\"");
        }
    }
    let loaded = load("𝛼é\tb\r\n".repeat(70_000));
    assert_eq!(
        (show(&loaded), skipped(loaded.report())),
        ("b-𝛼é".into(), vec!["repeated edge: 69999".into()])
    );
}

/// Gives one byte at a time.
struct Trickle(Cursor<Vec<u8>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = buffer.len().min(1);
        self.0.read(&mut buffer[..length])
    }
}

#[test]
fn archives_are_read_from_paths_bytes_and_streams() {
    let folder = tempfile::tempdir().unwrap();
    let (path, bytes) = (folder.path().join("wrong.xml"), TEXT.as_bytes());
    for packed in [
        bytes.to_vec(),
        gzip(bytes),
        gzip(gzip(bytes)),
        zip(&[("~$a.xlsx", b"\x05owner\0\0"), ("a.txt", bytes)]),
        [gzip(&bytes[..1]), gzip(&bytes[1..]), gzip("")].concat(),
        zip(&[("README.txt", b"Read me first."), ("a.txt", bytes)]),
        zip(&[
            ("1.tsv", "é\tb".as_bytes()),
            ("2.gz", &gzip("source,target\nb,c€")),
        ]),
        gzip(zip(&[("inner.zip", &zip(&[("a", bytes)]))])),
    ] {
        std::fs::write(&path, &packed).unwrap();
        let stream = Source::reader(Trickle(Cursor::new(packed.clone())));
        for source in [Source::path(&path), Source::bytes(packed), stream] {
            assert_eq!(
                show(&read_graph(source, &ReadOptions::new()).unwrap()),
                EDGES
            );
        }
    }
}

#[test]
fn members_are_named_in_reports_and_errors() {
    let loaded = load(zip(&[
        ("README", b"x"),
        ("a.txt", b"a b"),
        ("none.txt", b""),
        ("__MACOSX/._a.txt", b"\0"),
    ]));
    assert_eq!(loaded.report().members(), ["a.txt"]);
    assert_eq!(loaded.report().skipped().len(), 3);
    let archive = zip(&[("a.txt", b"a b"), ("b.txt", b"a b 1\nb c high\n")]);
    let error = read_graph(
        Source::bytes(archive).with_name("x.zip"),
        &ReadOptions::new(),
    )
    .unwrap_err();
    assert_eq!(
        (error.file(), error.member()),
        (Some("x.zip"), Some("b.txt"))
    );
    assert!(
        error
            .to_string()
            .starts_with("x.zip (b.txt), line 2: the weight \"high\"")
    );
    assert_error(
        &failure(zip(&[("README", b"a b")])),
        ErrorKind::Empty,
        None,
        "no data file",
    );
}

#[test]
fn an_archive_cut_at_any_byte_is_an_error() {
    for packed in [gzip(TEXT), zip(&[("a.txt", TEXT.as_bytes())])] {
        for length in 4..packed.len() {
            assert_eq!(
                failure(&packed[..length]).kind(),
                ErrorKind::Truncated,
                "{length}"
            );
        }
    }
}

#[test]
fn a_changed_byte_in_an_archive_never_changes_the_network() {
    for packed in [gzip(TEXT), zip(&[("a.txt", TEXT.as_bytes())])] {
        for place in 4..packed.len() {
            let mut bytes = packed.clone();
            bytes[place] ^= 0x04;
            match read_graph(Source::bytes(bytes), &ReadOptions::new()) {
                Ok(loaded) => assert_eq!(show(&loaded), EDGES),
                Err(error) => assert!(error.file().is_some()),
            }
        }
    }
}

#[test]
fn a_member_that_cannot_be_unpacked_is_not_called_damaged() {
    // The flag for encryption, and the number of the method PPMd.
    for (field, value) in [(6, 1), (8, 98)] {
        let mut archive = zip(&[("a.txt", TEXT.as_bytes())]);
        let index = archive.windows(4).position(|start| start == b"PK\x01\x02");
        (archive[field], archive[index.unwrap() + field + 2]) = (value, value);
        assert_error(&failure(archive), ErrorKind::Archive, None, "unpack it");
    }
}

#[test]
fn archives_nest_only_so_deep() {
    let packed = (0..6).fold(TEXT.as_bytes().to_vec(), |bytes, _| zip(&[("a", &bytes)]));
    assert_error(&failure(packed), ErrorKind::Archive, None, "nested");
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, words) in [
        (
            &b"\n<!DOCTYPE html>\n<html><body>404</body></html>"[..],
            "web page",
        ),
        (
            b"<?xml version=\"1.0\"?>\n<html xmlns=\"x\"></html>",
            "web page",
        ),
        (b"404: Not Found", "server's error"),
        (
            b"<?xml version=\"1.0\"?>\n<Error><Code>NoSuchKey</Code></Error>",
            "server's error",
        ),
        (b"{\n  \"nodes\": [1, 2]\n}", "JSON"),
        (b"[[1, 2], [2, 3]]", "JSON"),
        (
            b"version https://git-lfs.github.com/spec/v1\noid sha256:0\n",
            "git lfs pull",
        ),
        (b"%PDF-1.7\n1 0 obj\nstream\nx\x9C\x03\0", "binary"),
        (&gzip(b"7z\xBC\xAF\x27\x1C\0\x04"), "unpack it"),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0", "binary"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0", ".xlsx"),
        (
            &zip(&[
                ("[Content_Types].xml", b"<a/>"),
                ("word/document.xml", b"<a/>"),
            ]),
            "office",
        ),
        (b"<gexf xmlns=\"x\"></gexf>", "GraphML"),
        (b"graph g {\n a -- b;\n}\n", "DOT"),
        (
            b"format-version: 1.2\n\n[Term]\nid: X:1\nname: a b\n",
            "ontology",
        ),
        (b"('a', 'b')\n('b', 'c')\n", "Python"),
        (b"p cnf 2 1\n1 2 0\n", "formula"),
        (b"ACT1\t0\nCOF1\t1\nPFY1\t1\n", "coloring"),
        (b"ACT1\t0.5\nCOF1\t1.25\n", "no second name"),
        (b"Id,Label\n1,ACT1\n2,COF1\n", "table of nodes"),
        (b"name,color\n1,0\n2,1\n", "coloring"),
        (b"a b c d\ne f g\nh i\n", "complexes"),
        (b"0 1 1 0\n1 0 0 0\n1 0 0 1\n0 0 1 0\n", "adjacency matrix"),
    ] {
        let error = failure(bytes);
        assert_error(&error, ErrorKind::WrongFormat, error.line(), words);
    }
}

#[test]
fn a_name_that_opens_like_a_failed_download_is_a_name() {
    for name in ["<html>", "404: Not Found"] {
        let source = Source::bytes(format!("{name}\tpp\tb\n")).with_name("n.sif");
        let loaded = read_graph(source, &ReadOptions::new()).unwrap();
        assert_eq!(show(&loaded), format!("{name}-b"));
    }
}

#[test]
fn empty_and_missing_files_are_errors() {
    for bytes in [&b""[..], b" \r\n\n", b"\xEF\xBB\xBF", &gzip("")] {
        assert_error(&failure(bytes), ErrorKind::Empty, None, "empty");
    }
    assert_error(
        &failure("# a\n# b\n"),
        ErrorKind::Empty,
        None,
        "comment line: 2",
    );
    assert_error(
        &failure("source,target\n"),
        ErrorKind::Empty,
        None,
        "nothing",
    );
    let folder = tempfile::tempdir().unwrap();
    let error = read_graph(folder.path().join("gone.tsv"), &ReadOptions::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io(std::io::ErrorKind::NotFound));
    assert!(error.to_string().contains("gone.tsv"));
    assert!(
        read_graph(folder.path(), &ReadOptions::new())
            .unwrap_err()
            .message()
            .contains("folder")
    );
}

#[test]
fn a_link_in_a_zip_archive_is_no_data() {
    let mut archive = zip::ZipWriter::new_append(Cursor::new(zip(&[("a.txt", b"a b")]))).unwrap();
    archive
        .add_symlink(
            "latest.txt",
            "my a.txt",
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
    let loaded = load(archive.finish().unwrap().into_inner());
    assert_eq!(
        (&*show(&loaded), loaded.report().skipped().len()),
        ("a-b", 1)
    );
}

#[test]
fn xml_is_read_in_its_declared_encoding() {
    let document = |encoding: &str, name: &[u8]| {
        let start =
            format!("<?xml version='1.0' encoding='{encoding}'?>\n<graphml><graph><node id='");
        [start.as_bytes(), name, b"'/></graph></graphml>"].concat()
    };
    for (encoding, name, read) in [
        ("ISO-8859-7", &b"\xE1"[..], "α"),
        ("Shift_JIS", b"\x83\xBF", "α"),
        ("ISO-8859-1", b"\xC3\xA9", "Ã©"),
        ("UTF-16", "é".as_bytes(), "é"),
        ("US-ASCII", "é".as_bytes(), "é"),
        ("x-unknown", b"a", "a"),
    ] {
        let loaded = load(document(encoding, name));
        assert_eq!(
            (&*show(&loaded), loaded.report().warnings()),
            (read, &[][..])
        );
    }
    let mislabelled = document("UTF-8", b"\xE1");
    assert_eq!(in_encoding(&mislabelled, "greek").unwrap(), "α");
    let declared = document("ISO-8859-1", b"\xE1");
    assert_eq!(in_encoding(&declared, "greek").unwrap(), "á");
}

#[test]
fn members_of_many_pieces_are_read_whole() {
    let rows = |name| (0..60_000).map(move |n| format!("{name}{n}\thub\n"));
    let [a, b] = ["a", "b"].map(|name| rows(name).collect::<String>());
    let loaded = load(zip(&[("a", a.as_bytes()), ("b", b.as_bytes())]));
    assert_eq!(loaded.data().graph().edge_count(), 120_000);
}
