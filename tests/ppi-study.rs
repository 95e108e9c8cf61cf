//! The program `ppi-study`.

mod support;

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use support::example;

/// Runs the program, in the folder to which it then writes.
fn study(folder: &Path, args: &[&str]) -> Command {
    let mut command = example("ppi-study");
    command
        .current_dir(folder)
        .args(args)
        .args(["--quick", "--out", "."]);
    command
}

/// A table's rows, with spaces between the cells.
fn rows(folder: &Path, table: &str) -> Vec<String> {
    let text = fs::read_to_string(folder.join(format!("{table}.tsv"))).unwrap();
    text.lines()
        .skip(1)
        .map(|line| line.replace('\t', " "))
        .collect()
}

#[test]
fn generated_networks_give_the_same_tables_on_any_threads() {
    let [one, two] = ["1", "2"].map(|threads| {
        let folder = tempfile::tempdir().unwrap();
        study(folder.path(), &["--threads", threads])
            .env_remove("CHROMANET_DATA")
            .assert()
            .success();
        assert!(folder.path().join("colors-against-chance.svg").exists());
        [
            rows(folder.path(), "networks"),
            rows(folder.path(), "against-clustering"),
        ]
    });
    assert_eq!((one[0].len(), &one), (8, &two));
}

/// Twenty separate complexes of six are trees at Pe = 0; as cliques, they need six colors.
#[test]
fn files_with_known_answers() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    let members = |set: usize| (0..6).map(move |member| format!("\tP{set}x{member}"));
    let sets =
        (0..20).map(|set| format!("set{set}\thttp://{}\n", members(set).collect::<String>()));
    let pairs = (0..120).flat_map(|a| (a / 6 * 6..a).map(move |b| format!("N{a}\tN{b}\n")));
    fs::write(folder.join("sets.gmt"), sets.collect::<String>()).unwrap();
    fs::write(folder.join("cliques.txt"), pairs.collect::<String>()).unwrap();
    fs::write(folder.join("known.txt"), "N0 N1 N2 X1\nN6 N7 X2\n").unwrap();
    let args = [
        "sets.gmt",
        "cliques.txt",
        "--complexes",
        "cliques.txt",
        "known.txt",
        "--copies",
        "20",
    ];
    study(folder, &args).assert().success();

    assert_eq!(
        rows(folder, "table-sm-2.3"),
        ["1 sets 120 0 20 0", "2 cliques 120 300 1 0"]
    );
    assert_eq!(
        rows(folder, "table-sm-2.4"),
        [
            "sets 120 120 100.00 20 6 6 6.0 0.0",
            "cliques 120 3 2.50 1 3 3 3.0 NA"
        ]
    );
    let networks = rows(folder, "networks");
    let labels: Vec<_> = networks.iter().map(|row| &row[..4]).collect();
    assert_eq!(
        labels.join(" "),
        "1.00 1.02 1.04 1.10 1.25 1.27 1.29 1.35 1.50 1.52 1.54 1.60 2.00 2.02 2.04 2.10"
    );
    assert!(
        networks[0].starts_with("1.00 sets 0.00 0.00 120 100 ")
            && networks[0].contains(" 0.000 2 2 ")
    );
    assert!(networks[12].starts_with("2.00 cliques 0.00 0.00 120 300 NA 1.000 6 6 "));
    assert!(rows(folder, "against-degrees")[3].ends_with(" more 20/20"));

    study(
        folder,
        &["sets.gmt", "--complexes", "other.txt", "known.txt"],
    )
    .assert()
    .code(2);
}

/// Each of 80 baits finds the other three of its complex: a tree each, or one clique of four.
#[test]
fn pulldowns_are_expanded_both_ways() {
    let folder = tempfile::tempdir().unwrap();
    let run = |bait: usize| (1..4).map(move |step| (bait, bait / 4 * 4 + (bait + step) % 4));
    let lines = (0..80)
        .flat_map(run)
        .map(|(bait, prey)| format!("P{bait}\tP{prey}\n"));
    let table = "bait\tprey\n".to_owned() + &String::from_iter(lines);
    fs::write(folder.path().join("runs.tsv"), table).unwrap();
    study(folder.path(), &["runs.tsv"]).assert().success();
    let rows = rows(folder.path(), "expansions");
    assert!(rows.len() == 4 && rows[0].starts_with("runs 80 tree, Pe 0 "));
    assert!(
        rows[3].starts_with("runs 80 scored 120 NA 1.00 4 4 "),
        "{rows:?}"
    );
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn tap_gives_the_papers_rows() {
    let data = fs::canonicalize(
        std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA must name the data"),
    );
    let folder = tempfile::tempdir().unwrap();
    study(folder.path(), &[])
        .env("CHROMANET_DATA", data.unwrap())
        .assert()
        .success();
    let first = |table| rows(folder.path(), table).swap_remove(0);
    assert_eq!(first("table-sm-2.3"), "1 TAP_core 2708 7123 339 0");
    // The paper has 2,554 complex nodes, as it counts those of the clusters under three too.
    assert_eq!(
        first("table-sm-2.4"),
        "TAP_core 2708 2160 79.76 339 3 49 6.4 5.9"
    );
    assert_eq!(first("table-sm-2.5"), "TAP_core 0.00 7123 1 141 5.3 7.5");
}
