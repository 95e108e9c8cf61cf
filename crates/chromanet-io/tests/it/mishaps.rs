//! Little memory, no room, no permission and sudden death. Each test runs itself again in a
//! process of its own, which a shell has restricted.

use std::io::{self, Cursor, Read};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Command, Output as Outcome};
use std::{env, fs};

use chromanet_graph::{Graph, Network};
use chromanet_io::{ErrorKind, Limit, Limits, Output, ReadOptions, Source, read_graph};
use tempfile::TempDir;

use crate::support::*;

const FOLDER: &str = "CHROMANET_TEST_FOLDER";

/// In the restricted process, the file to write.
fn inside() -> Option<PathBuf> {
    env::var_os(FOLDER).map(|folder| Path::new(&folder).join("old.tsv"))
}

fn again(program: &Path, restriction: &str, folder: &Path) -> Command {
    let test = std::thread::current().name().unwrap().to_owned();
    let mut shell = Command::new("sh");
    shell.args([
        "-c",
        &format!("{restriction} && exec \"$0\" --exact \"$1\""),
    ]);
    shell
        .arg(program)
        .arg(test)
        .env(FOLDER, folder)
        .current_dir(folder);
    shell
}

fn run(restriction: &str, folder: &Path) -> Outcome {
    again(&env::current_exe().unwrap(), restriction, folder)
        .output()
        .unwrap()
}

#[track_caller]
fn assert_passed(outcome: &Outcome) {
    let said = String::from_utf8_lossy(&outcome.stdout);
    assert!(
        said.contains("1 passed"),
        "{said}{}",
        String::from_utf8_lossy(&outcome.stderr)
    );
}

fn folder_with_old_file() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.tsv"), "old").unwrap();
    folder
}

#[track_caller]
fn assert_untouched(folder: &Path) {
    assert_eq!(listing(folder), ["old.tsv"]);
    assert_eq!(fs::read(folder.join("old.tsv")).unwrap(), b"old");
}

fn save_a_long_path(path: &Path) -> ErrorKind {
    let graph = Graph::from_edges(20_000, (1..20_000u32).map(|node| (node - 1, node))).unwrap();
    let error = Output::network(&Network::from(graph))
        .save(path)
        .unwrap_err();
    assert!(error.to_string().contains("old.tsv"));
    error.kind()
}

#[test]
fn running_out_of_room_leaves_the_old_file() {
    if let Some(path) = inside() {
        return assert_eq!(
            save_a_long_path(&path),
            ErrorKind::Io(io::ErrorKind::FileTooLarge)
        );
    }
    let folder = folder_with_old_file();
    assert_passed(&run("trap '' XFSZ && ulimit -f 100", folder.path()));
    assert_untouched(folder.path());
}

#[test]
fn a_kill_in_mid_write_leaves_the_old_file() {
    if let Some(path) = inside() {
        panic!("survived with {:?}", save_a_long_path(&path));
    }
    // The signal for passing the size limit kills at a known byte.
    let folder = folder_with_old_file();
    assert!(
        run("ulimit -c 0 && ulimit -f 100", folder.path())
            .status
            .signal()
            .is_some()
    );
    assert_eq!(fs::read(folder.path().join("old.tsv")).unwrap(), b"old");
}

#[test]
fn a_read_only_folder_or_file_is_left_alone() {
    if let Some(path) = inside() {
        return assert_eq!(
            save_a_long_path(&path),
            ErrorKind::Io(io::ErrorKind::PermissionDenied)
        );
    }
    let set =
        |path: &Path, mode| fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
    // Permissions do not bind root, so root's child is another user, with a program it can reach.
    let (programs, mut program) = (tempfile::tempdir().unwrap(), env::current_exe().unwrap());
    let is_root = programs.path().metadata().unwrap().uid() == 0;
    if is_root {
        set(programs.path(), 0o755);
        let copy = programs.path().join("tests");
        assert!(
            Command::new("cp")
                .args([&program, &copy])
                .status()
                .unwrap()
                .success()
        );
        set(&copy, 0o755);
        program = copy;
    }
    for (folder_mode, file_mode) in [(0o555, 0o666), (0o777, 0o444)] {
        let folder = folder_with_old_file();
        set(&folder.path().join("old.tsv"), file_mode);
        set(folder.path(), folder_mode);
        let mut child = again(&program, "true", folder.path());
        if is_root {
            child.uid(65534);
        }
        let outcome = child.output().unwrap();
        set(folder.path(), 0o755);
        assert_passed(&outcome);
        assert_untouched(folder.path());
    }
}

/// A text that starts one way, and then goes on for ever with what `more` makes of 0, 1, 2 …
fn endless(start: &str, more: fn(u64) -> String) -> Source {
    struct Endless(Cursor<String>, u64, fn(u64) -> String);
    impl Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            if self.0.position() == self.0.get_ref().len() as u64 {
                (self.0, self.1) = (Cursor::new(self.2(self.1)), self.1 + 1);
            }
            self.0.read(buffer)
        }
    }
    Source::reader(Endless(Cursor::new(start.into()), 0, more))
}

#[test]
fn every_limit_refuses_within_a_gigabyte() {
    if inside().is_none() {
        return assert_passed(&run("ulimit -v 1000000", folder_with_old_file().path()));
    }
    let text = |text: &str| Source::bytes(text);
    let matrix = |sizes| {
        text(&format!(
            "%%MatrixMarket matrix coordinate pattern general\n{sizes}\n"
        ))
    };
    let letters = |_| "x".repeat(1 << 16);
    for (source, limit) in [
        (text("p edge 100000001 1\n"), Limit::Nodes),
        (text("p edge 99999999999999999999999 1\n"), Limit::Nodes),
        (text("p edge 5 1000000001\n"), Limit::Edges),
        (text("*Vertices 4000000000\n"), Limit::Nodes),
        (matrix("100000001 100000001 1"), Limit::Nodes),
        (matrix("5 5 1000000001"), Limit::Edges),
        (endless("", letters), Limit::Line),
        (
            endless("a,b\nb,c\n\"", |_| "x,y\n".repeat(1 << 14)),
            Limit::Line,
        ),
        (endless("p edge 1 1\n", letters), Limit::Line),
        (endless("graph [ label \"", letters), Limit::Line),
        (endless("<graphml><node id='", letters), Limit::Line),
        (endless("graph [ ", |_| "a [ ".into()), Limit::Depth),
        (endless("<graphml>", |_| "<graph>".into()), Limit::Depth),
    ] {
        let error = read_graph(source, &ReadOptions::new()).unwrap_err();
        assert_error(
            &error,
            ErrorKind::Limit(limit),
            error.line(),
            &crate::checks::setting(limit),
        );
    }
    for (limits, limit) in [
        (Limits::new().with_max_nodes(1000), Limit::Nodes),
        (Limits::new().with_max_edges(1000), Limit::Edges),
    ] {
        let path = endless("", |n| format!("n{n} n{}\n", n + 1));
        let error = read_graph(path, &ReadOptions::new().with_limits(limits)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit(limit));
    }
    // Within the limits, a declared size costs nothing before it is used, and then fails softly.
    assert_eq!(
        failure("p edge 99000000 900000000\ne 1 x\n").kind(),
        ErrorKind::Syntax
    );
    for text in [
        "p edge 99000000 1\ne 1 2\n",
        "*Vertices 99000000\n*Edges\n1 99000000\n",
    ] {
        assert_eq!(
            failure(text).kind(),
            ErrorKind::Io(io::ErrorKind::OutOfMemory)
        );
    }
}
