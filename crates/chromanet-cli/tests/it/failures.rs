//! Bad input, bad usage, and output that cannot be written.

use std::process::{Command, Stdio};

use crate::{BOWTIE, Desk};

#[test]
fn bad_input_names_the_file_the_line_and_the_cause() {
    let desk = Desk::with(&[
        ("weight.tsv", "a\tb\t0.5\nb\tc\t0.7\nc\td\tinf\n"),
        ("range.col", "p edge 3 1\ne 1 4\n"),
        (
            "page.tsv",
            "<!DOCTYPE html>\n<html><body>404</body></html>\n",
        ),
        ("empty.tsv", ""),
        ("net.tsv", BOWTIE),
    ]);
    for command in [
        "analyze",
        "stats",
        "color",
        "inspect",
        "null-test",
        "complexes --json",
    ] {
        desk.refuses(
            &format!("{command} weight.tsv"),
            &["weight.tsv", "line 3", "inf"],
        );
        desk.refuses(
            &format!("{command} range.col"),
            &["range.col", "line 2", "4"],
        );
        desk.refuses(&format!("{command} page.tsv"), &["page.tsv", "HTML"]);
        desk.refuses(&format!("{command} empty.tsv"), &["empty.tsv", "empty"]);
        desk.refuses(&format!("{command} absent.tsv"), &["absent.tsv"]);
    }
    desk.refuses("analyze net.tsv --reference empty.tsv", &["empty.tsv"]);
}

#[test]
fn each_limit_names_the_flag_that_raises_it() {
    let nested = format!(
        "graph [ {} node [ id 1 ] ]",
        "x [ ".repeat(300) + &"] ".repeat(300)
    );
    let desk = Desk::with(&[
        ("net.tsv", BOWTIE),
        ("huge.col", "p edge 4000000000 1\ne 1 2\n"),
        ("deep.gml", &nested),
    ]);
    desk.refuses("stats huge.col", &["--max-nodes"]);
    desk.refuses("stats deep.gml", &["--max-depth"]);
    assert_eq!(desk.json("stats deep.gml --max-depth 400")["nodes"], 1);
    for (flag, enough) in [("--max-nodes", 6), ("--max-edges", 7), ("--max-line", 10)] {
        desk.refuses(&format!("stats net.tsv {flag} 2"), &[flag]);
        assert_eq!(
            desk.json(&format!("stats net.tsv {flag} {enough}"))["edges"],
            7
        );
    }
}

#[test]
fn bad_usage_says_what_to_do() {
    let desk = Desk::with(&[("net.tsv", BOWTIE)]);
    desk.refuses(
        "color net.tsv --output absent/c.tsv",
        &["absent", "create it"],
    );
    desk.refuses("color net.tsv --output .", &["is a folder"]);
    desk.refuses("color net.tsv --output - --json", &["give --output a file"]);
    desk.refuses("color net.tsv --time-limit -1", &["seconds"]);
    desk.refuses("color net.tsv --algorithm fastest", &["dsatur", "best"]);
    desk.refuses("complexes net.tsv --inflation 3", &["--method mcl"]);
    desk.refuses("null-test net.tsv --samples 0", &["--samples"]);
    desk.refuses("analyze net.tsv --out net.tsv", &["cannot make the folder"]);
    assert!(desk.pipe(BOWTIE, "verify - -").err.contains("only once"));
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let ran = Desk::with(&[]).pipe("a\u{9b}2J\tb\n", "color -");
    assert!(
        ran.out.contains(r"a\u{9b}2J") && !ran.out.contains('\u{9b}'),
        "{}{}",
        ran.out,
        ran.err
    );
}

fn run_into(desk: &Desk, line: &str, stdout: impl Into<Stdio>) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chromanet"));
    let output = command
        .current_dir(desk.path(""))
        .args(line.split(' '))
        .stdout(stdout)
        .output()
        .unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let desk = Desk::with(&[("net.tsv", BOWTIE)]);
    for (line, status) in [
        ("stats net.tsv", 0),
        ("color net.tsv --json", 0),
        ("convert net.tsv -o -", 0),
        ("completions bash", 0),
        ("color net.tsv -k 2", 1),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(
            run_into(&desk, line, writer),
            (Some(status), String::new()),
            "{line}"
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_and_no_panic() {
    let desk = Desk::with(&[("net.tsv", BOWTIE)]);
    for line in ["stats net.tsv", "convert net.tsv -o -"] {
        let (status, message) = run_into(
            &desk,
            line,
            std::fs::File::options()
                .write(true)
                .open("/dev/full")
                .unwrap(),
        );
        assert!(
            status == Some(2) && message.contains("space"),
            "{line}: {message}"
        );
    }
}

#[test]
fn completions_know_the_commands_and_their_choices() {
    for shell in ["bash", "zsh", "fish"] {
        let script = Desk::with(&[]).run(&format!("completions {shell}")).out;
        assert!(
            script.contains("null-test") && script.contains("smallest-last"),
            "{shell}"
        );
    }
}

/// Runs a shell's line, in which `$0` is the command.
#[cfg(target_os = "linux")]
fn run_in_shell(desk: &Desk, line: &str) -> (Option<i32>, String) {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", line, env!("CARGO_BIN_EXE_chromanet")]);
    let output = shell.current_dir(desk.path("")).output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[cfg(target_os = "linux")]
#[test]
fn no_output_replaces_an_input() {
    let desk = Desk::with(&[("net.tsv", BOWTIE), ("names.tsv", "a\tA\n")]);
    for line in [
        "$0 color - -o net.tsv < net.tsv",
        "$0 color /dev/stdin -o ./net.tsv < net.tsv",
        "ln net.tsv hard.tsv && $0 complexes net.tsv -o hard.tsv",
        "$0 color net.tsv -o - >> net.tsv",
        "$0 convert net.tsv -o net.tsv",
        "$0 rewire net.tsv --mode neutral -o net.tsv",
        "$0 convert net.tsv --aliases names.tsv -o names.tsv",
    ] {
        let (status, message) = run_in_shell(&desk, line);
        assert!(
            status == Some(2) && message.contains("would replace"),
            "{line}: {message}"
        );
        assert_eq!(desk.read("net.tsv"), BOWTIE);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_lack_of_memory_or_of_a_temporary_folder_is_named() {
    let names: String = (0..40_000).map(|number| format!("G{number}\t")).collect();
    let desk = Desk::with(&[("all.txt", &names), ("start.zip", "PK\x03\x04")]);
    for (line, cause) in [
        (
            "ulimit -v 4000000; $0 stats all.txt --format complex-list --expand matrix",
            "799,980,000 edges",
        ),
        (
            "ulimit -v 300000; awk 'BEGIN { while (1) printf \"a%0200d\\thub\\n\", n++ }' | $0 stats - --threads 2",
            "memory",
        ),
        ("TMPDIR=absent $0 stats - < start.zip", "TMPDIR"),
    ] {
        let (status, message) = run_in_shell(&desk, line);
        assert!(
            status == Some(2) && message.contains(cause),
            "{line}: {message}"
        );
    }
}

#[test]
fn a_taxon_that_no_file_can_answer_is_refused() {
    let desk = Desk::with(&[("net.tsv", BOWTIE), ("known.txt", "a b c\nd e f\n")]);
    for line in ["stats net.tsv", "score known.txt -r known.txt -n net.tsv"] {
        let ran = desk.run(&format!("{line} --taxon 9606"));
        assert!(
            ran.status == 2 && ran.err.contains("--taxon"),
            "{}",
            ran.err
        );
    }
}

#[test]
fn one_encoding_serves_an_old_file_and_what_was_written_from_it() {
    let desk = Desk::with(&[]);
    std::fs::write(desk.path("old.tsv"), b"\xE9\tb\nb\tc\nc\t\xE9\n").unwrap();
    desk.json("color old.tsv --encoding windows-1252 -o colors.tsv");
    assert!(desk.read("colors.tsv").contains("é\t"));
    desk.json("verify old.tsv colors.tsv --encoding windows-1252");
    desk.json("color old.tsv --fixed colors.tsv --encoding windows-1252");
    desk.refuses("stats old.tsv --encoding klingon", &["--encoding"]);
    desk.refuses("stats old.tsv --sheet Edges", &["--sheet"]);
}
