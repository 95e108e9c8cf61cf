//! Replacing files.

use std::fs;

use chromanet_io::{
    Batch, ErrorKind, Format, NamedComplex, Output, ReadOptions, check_outputs, read_graph,
};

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
        let loaded = read_graph(&path, &ReadOptions::new()).unwrap();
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
    for name in [
        "x.gml",
        "x.xlsx",
        "x.gmt",
        "x.json.gz",
        "x.Parquet",
        "x.cx2",
    ] {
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
            show(&read_graph(&pipe, &ReadOptions::new()).unwrap()),
            "a-b"
        );
    });
    assert!(pipe.exists() && !pipe.is_file());
}

#[test]
fn gmt_has_a_name_and_a_description_before_the_members() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.GMT");
    let list = [
        NamedComplex::new(["a", "b c"]).with_label("Arp core"),
        NamedComplex::new(["d"]),
    ];
    assert!(
        Output::complexes(&list)
            .save(&path)
            .unwrap()
            .warnings()
            .is_empty()
    );
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        "Arp core\tna\ta\tb c\ncomplex_2\tna\td\n"
    );
    let error = Output::complexes(&[NamedComplex::new(["a\tb"])]).check(&path);
    assert_error(&error.unwrap_err(), ErrorKind::Unwritable, None, "quotes");
}

#[cfg(unix)]
#[test]
fn an_output_is_no_input_by_any_path() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name| folder.path().join(name);
    fs::write(at("in"), "a b\n").unwrap();
    fs::copy(at("in"), at("copy")).unwrap();
    fs::hard_link(at("in"), at("hard")).unwrap();
    for (link, target) in [("soft", "in"), ("here", "."), ("ahead", "new")] {
        std::os::unix::fs::symlink(target, at(link)).unwrap();
    }
    for name in ["in", "hard", "soft", "here/here/in"] {
        let error = check_outputs([at(name)], [at("copy"), at("in")]).unwrap_err();
        assert_error(&error, ErrorKind::InvalidOption, None, "replace the input");
    }
    assert!(check_outputs([at("copy"), at("new")], [at("in"), at("absent")]).is_ok());
    assert!(check_outputs([at("here/new"), at("ahead")], [at("in")]).is_err());
    assert!(check_outputs(["/dev/null", "/dev/null"], ["/dev/null"]).is_ok());
}

#[cfg(target_os = "linux")]
#[test]
fn a_plain_file_reached_through_proc_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.tsv");
    fs::write(&path, "old\n").unwrap();
    let through = format!("/proc/self/root{}", path.display());
    Output::network(&build(&["a", "b"], false))
        .save(through)
        .unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "a\tb\n");
}
