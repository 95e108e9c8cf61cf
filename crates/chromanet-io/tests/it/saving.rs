//! Replacing files.

use std::fs;

use chromanet_io::{Batch, ErrorKind, Format, Output, ReadOptions, read_network};

use crate::checks::build;
use crate::support::*;

#[test]
fn the_extension_picks_the_format() {
    let (folder, network) = (tempfile::tempdir().unwrap(), build(&["a", "b"], false));
    for (name, format) in [
        ("x", Format::EdgeList),
        ("x.txt", Format::EdgeList),
        ("x.CSV", Format::Csv),
        ("x.col.gz", Format::Dimacs),
        ("x.sif", Format::Sif),
        ("x.graphml", Format::GraphMl),
    ] {
        let path = folder.path().join(name);
        assert_eq!(
            Output::network(&network).save(&path).unwrap().format(),
            format
        );
        let loaded = read_network(&path, &ReadOptions::new()).unwrap();
        assert_eq!(
            (loaded.report().format(), &*show(&loaded)),
            (format.name(), "a-b")
        );
    }
    assert!(
        fs::read(folder.path().join("x.col.gz"))
            .unwrap()
            .starts_with(b"\x1F\x8B")
    );
    for name in ["x.gml", "x.xlsx"] {
        let error = Output::network(&network)
            .save(folder.path().join(name))
            .unwrap_err();
        assert_error(&error, ErrorKind::Unwritable, None, ".graphml");
    }
    assert_eq!(listing(folder.path()).len(), 6);
}

#[test]
fn a_batch_changes_nothing_until_it_is_committed() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    fs::write(path("old"), "old").unwrap();
    let staged = || {
        let mut batch = Batch::new();
        batch.add_bytes(path("old"), "new").unwrap();
        batch.add_bytes(path("fresh"), "new").unwrap();
        assert!(
            batch
                .add(
                    path("bad.tsv"),
                    &Output::network(&build(&["a\n", "b"], false))
                )
                .is_err()
        );
        batch
    };
    drop(staged());
    assert_eq!(listing(folder.path()), ["old"]);
    assert_eq!(fs::read(path("old")).unwrap(), b"old");
    staged().commit().unwrap();
    assert_eq!(listing(folder.path()), ["fresh", "old"]);
    assert_eq!(fs::read(path("old")).unwrap(), b"new");
}

#[test]
fn a_path_that_is_no_place_for_a_file_is_explained() {
    let folder = tempfile::tempdir().unwrap();
    let fault = |name| {
        Batch::new()
            .add_bytes(folder.path().join(name), "x")
            .unwrap_err()
    };
    assert!(fault("no/file.tsv").message().contains("does not exist"));
    assert!(fault("").message().contains("folder") && fault("new/").message().contains("folder"));
}

#[test]
fn a_stream_that_fails_is_an_error() {
    let network = build(&["a", "b"], false);
    let error = Output::network(&network)
        .write_to(&mut [0; 2][..])
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io(std::io::ErrorKind::WriteZero));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    // Another test's child may hold the pipe for a moment, so write more than it takes.
    let long = build(&[&"a".repeat(1 << 18), "b"], false);
    let error = Output::network(&long).write_to(writer).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io(std::io::ErrorKind::BrokenPipe));
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (folder, network) = (tempfile::tempdir().unwrap(), build(&["a", "b"], false));
    let path = |name| folder.path().join(name);
    let mode = |name| fs::metadata(path(name)).unwrap().permissions().mode() & 0o777;
    fs::write(path("real"), "old").unwrap();
    let usual = mode("real");
    fs::set_permissions(path("real"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", path("link")).unwrap();
    symlink("later", path("dangling")).unwrap();
    for (link, target, wanted) in [("link", "real", 0o640), ("dangling", "later", usual)] {
        Output::network(&network).save(path(link)).unwrap();
        assert!(path(link).is_symlink());
        assert_eq!(
            (fs::read(path(target)).unwrap(), mode(target)),
            (b"a\tb\n".to_vec(), wanted)
        );
    }
}

#[cfg(unix)]
#[test]
fn a_named_pipe_is_written_to_and_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(
        std::process::Command::new("mkfifo")
            .arg(&pipe)
            .status()
            .unwrap()
            .success()
    );
    std::thread::scope(|scope| {
        scope.spawn(|| {
            Output::network(&build(&["a", "b"], false))
                .save(&pipe)
                .unwrap()
        });
        assert_eq!(
            show(&read_network(&pipe, &ReadOptions::new()).unwrap()),
            "a-b"
        );
    });
    assert!(pipe.exists() && !pipe.is_file());
}
