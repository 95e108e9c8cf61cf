//! The archives of the `archives` feature.

use std::io::Read;

use chromanet_io::{ErrorKind, ReadOptions, Source, read_graph};

use crate::support::*;

const TEXT: &[u8] = b"a b\nb c\n";
const EDGES: &str = "a-b b-c";

/// The text as `xz -0` packs it.
const XZ: &[u8] = b"\
    \xFD\x37\x7A\x58\x5A\x00\x00\x04\xE6\xD6\xB4\x46\x02\x00\x21\x01\x0C\x00\x00\x00\x8F\x98\
    \x41\x9C\x01\x00\x07\x61\x20\x62\x0A\x62\x20\x63\x0A\x00\x51\xFA\x90\x4F\x7E\x3F\x39\x5B\
    \x00\x01\x20\x08\xBB\x19\xD9\xBB\x1F\xB6\xF3\x7D\x01\x00\x00\x00\x00\x04\x59\x5A";

fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    let mut encoder = bzip2::read::BzEncoder::new(bytes, bzip2::Compression::fast());
    encoder.read_to_end(&mut packed).unwrap();
    packed
}

fn zstd(bytes: &[u8]) -> Vec<u8> {
    ruzstd::encoding::compress_to_vec(bytes, ruzstd::encoding::CompressionLevel::Fastest)
}

/// A folder and a link, and then these files.
fn tar(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    let others = [
        (tar::EntryType::Directory, "data/", &[][..]),
        (tar::EntryType::Symlink, "latest", &[]),
    ];
    let files = members
        .iter()
        .map(|&(name, bytes)| (tar::EntryType::Regular, name, bytes));
    for (kind, name, bytes) in others.into_iter().chain(files) {
        let mut header = tar::Header::new_gnu();
        header.set_entry_type(kind);
        header.set_size(bytes.len() as u64);
        archive.append_data(&mut header, name, bytes).unwrap();
    }
    archive.into_inner().unwrap()
}

/// A short deflate stream is one of Deflate64 too, so only the method's number must change.
fn zip_with_deflate64(bytes: &[u8]) -> Vec<u8> {
    let mut archive = zip(&[("a.txt", bytes)]);
    let index = archive.windows(4).position(|start| start == b"PK\x01\x02");
    (archive[8], archive[index.unwrap() + 10]) = (9, 9);
    archive
}

/// The packed bytes are stored, and then given the method, checksum and size of what they hold.
fn zip_with_zstd(bytes: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::STORE);
    archive.start_file("a.txt", stored).unwrap();
    std::io::Write::write_all(&mut archive, &zstd(bytes)).unwrap();
    let mut archive = archive.finish().unwrap().into_inner();
    let index = archive.windows(4).position(|start| start == b"PK\x01\x02");
    let plain = zip(&[("a.txt", bytes)]);
    for method in [8, index.unwrap() + 10] {
        archive[method] = 93;
        archive[method + 6..][..4].copy_from_slice(&plain[14..18]);
        archive[method + 14..][..4].copy_from_slice(&plain[22..26]);
    }
    archive
}

#[test]
fn every_packing_gives_one_network() {
    let (first, second) = TEXT.split_at(4);
    let skippable = b"\x50\x2A\x4D\x18\x02\0\0\0xx".to_vec();
    for packed in [
        XZ.to_vec(),
        [XZ, XZ].concat(),
        [bzip2(&TEXT[..1]), bzip2(&TEXT[1..])].concat(),
        [skippable, zstd(&TEXT[..1]), zstd(&TEXT[1..])].concat(),
        zip_with_deflate64(TEXT),
        zip_with_zstd(TEXT),
        gzip(tar(&[
            ("README", &[b'x'; 700]),
            ("data/1.txt", first),
            ("2.bz2", &bzip2(second)),
        ])),
        zstd(&tar(&[
            ("1.zip", &zip(&[("1", first)])),
            ("2.tar", &tar(&[("2", second)])),
        ])),
    ] {
        assert_eq!(show(&load(packed)), EDGES);
    }
}

#[test]
fn a_tar_member_is_named_in_full() {
    let name = "long".repeat(40);
    let error = failure(tar(&[("a", TEXT), (&name, b"a b 1\nb c high\n")]));
    assert_eq!((error.member(), error.line()), (Some(&*name), Some(2)));
}

#[test]
fn a_cut_or_a_changed_byte_never_changes_the_network() {
    for packed in [
        XZ.to_vec(),
        bzip2(TEXT),
        zstd(TEXT),
        zip_with_zstd(TEXT),
        gzip(tar(&[("a", TEXT)])),
    ] {
        for place in 10..packed.len() {
            let error = failure(&packed[..place]);
            assert!(
                matches!(error.kind(), ErrorKind::Truncated | ErrorKind::Archive),
                "{place}: {error}"
            );
            let mut bytes = packed.clone();
            bytes[place] ^= 0x04;
            match read_graph(Source::bytes(bytes), &ReadOptions::new()) {
                Ok(loaded) => assert_eq!(show(&loaded), EDGES),
                Err(error) => assert!(error.file().is_some()),
            }
        }
    }
    // The last two blocks mark the end, and the first of them is enough.
    let whole = tar(&[("a", TEXT), ("b", b"c d\n")]);
    for length in (512..whole.len() - 512).step_by(64) {
        assert_eq!(
            failure(&whole[..length]).kind(),
            ErrorKind::Truncated,
            "{length}"
        );
    }
}
