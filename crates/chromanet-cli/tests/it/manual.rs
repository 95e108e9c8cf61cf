//! The manual's commands run as they are printed, and its links lead somewhere.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use regex_lite::Regex;
use tempfile::TempDir;

/// The pages whose commands need real data or Python.
const DEMANDING: [&str; 2] = ["docs/tutorial.md", "docs/certificates.md"];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages() -> Vec<String> {
    let listed = |folder: &'static str| {
        let entries = fs::read_dir(root().join(folder)).unwrap();
        entries.map(move |entry| format!("{folder}/{}", entry.unwrap().file_name().display()))
    };
    let files = [".", "docs", "docs/results"].into_iter().flat_map(listed);
    files.filter(|file| file.ends_with(".md")).collect()
}

/// What the first group of a pattern finds in a page.
fn found(page: &Path, pattern: &str) -> Vec<String> {
    let (text, pattern) = (
        fs::read_to_string(page).unwrap(),
        Regex::new(pattern).unwrap(),
    );
    let all = pattern.captures_iter(&text);
    all.map(|groups| groups[1].to_owned()).collect()
}

/// Runs a page's blocks of commands in order, in a folder with the samples and these other files.
/// Blocks that build, install or measure are passed over. Gives the number that ran.
fn run(page: &str, others: &[(PathBuf, &str)]) -> usize {
    let folder = TempDir::new().unwrap();
    let own = ["samples", "tools"].map(|name| (root().join(name), name));
    for (file, name) in own.iter().chain(others) {
        symlink(file, folder.path().join(name)).unwrap();
    }
    let programs = Path::new(env!("CARGO_BIN_EXE_chromanet")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
    let builds = Regex::new(r"cargo |pip |benches/").unwrap();
    let mut blocks = found(&root().join(page), r"(?s)```sh\n(.*?)```");
    for block in &mut blocks {
        *block = block.replace("cargo run --release -- ", "chromanet ");
    }
    blocks.retain(|block| !builds.is_match(block));
    for block in &blocks {
        let mut shell = Command::new("sh");
        shell.args(["-ec", block]).current_dir(&folder);
        shell.env("PATH", &path).assert().success();
    }
    blocks.len()
}

#[test]
fn the_commands_run() {
    let pages = pages().into_iter();
    let plain = pages.filter(|page| !DEMANDING.contains(&page.as_str()));
    assert!(plain.map(|page| run(&page, &[])).sum::<usize>() >= 15);
}

#[test]
#[ignore = "needs CHROMANET_DATA, and Python with dratify"]
fn the_commands_on_real_files_run() {
    let data = std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is not set");
    let ecoli = fs::canonicalize(data).unwrap().join("ppi/ecoli");
    let as_named = |name| (ecoli.join(name), name);
    let downloads = [
        as_named("511145.protein.physical.links.v12.0.txt.gz"),
        as_named("511145.protein.aliases.v12.0.txt.gz"),
        (ecoli.join("complexportal_83333.tsv"), "83333.tsv"),
    ];
    for page in DEMANDING {
        assert!(run(page, &downloads) > 0);
    }
}

/// The examples have tests of their own, and the benchmarks take too long for one.
#[test]
fn the_examples_and_benchmarks_exist() {
    for page in pages() {
        let page = root().join(page);
        let examples = found(&page, r"--example ([\w-]+)").into_iter();
        let benchmarks = found(&page, r"--bench (\w+)").into_iter();
        let files = examples
            .map(|name| format!("examples/{name}.rs"))
            .chain(benchmarks.map(|name| format!("benches/benches/{name}")))
            .chain(found(&page, r"(benches/\w+\.\w+)"));
        for file in files {
            assert!(root().join(&file).exists(), "{}: {file}", page.display());
        }
    }
}

#[test]
fn the_links_lead_somewhere() {
    let anchor = |heading: &String| {
        let kept = |c: char| c.is_alphanumeric() || " -_".contains(c);
        heading
            .to_lowercase()
            .replace(|c| !kept(c), "")
            .replace(' ', "-")
    };
    let mut broken = Vec::new();
    for page in pages() {
        let path = root().join(&page);
        for link in found(&path, r"\]\(([^:)]+)\)") {
            let (file, part) = link.split_once('#').unwrap_or((&link, ""));
            let target = match file {
                "" => path.clone(),
                _ => path.parent().unwrap().join(file),
            };
            let has_part = || {
                found(&target, r"(?m)^#+ (.*)")
                    .iter()
                    .any(|h| anchor(h) == part)
            };
            if !target.exists() || !(part.is_empty() || has_part()) {
                broken.push(format!("{page}: {link}"));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}
