//! Opens reports in headless Chromium, which must be on the PATH, and runs `browser.js` in them.

use std::fs;
use std::process::Command;

use super::super::text::{json_list, json_string};
use super::{Cliques, HOSTILE, Match, filled_with};

/// Chromium will not start as root with its sandbox on.
fn is_root() -> bool {
    let id = Command::new("id").arg("-u").output();
    id.is_ok_and(|id| id.stdout.trim_ascii() == b"0")
}

/// Loads the page, evaluates `call`, and fails unless all its checks pass.
fn check(html: &str, call: &str) {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("report.html");
    let watch = "<script>const errors = []; onerror = (error) => errors.push(error);</script>";
    let script = format!(
        "<script>{}run(() => {call});</script>",
        include_str!("browser.js")
    );
    let html = html.replace("</head>", &format!("{watch}</head>"));
    fs::write(&page, html.replace("</body>", &format!("{script}</body>"))).unwrap();
    let output = Command::new("chromium")
        .args([
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
        ])
        .args([
            "--disable-background-networking",
            "--disable-component-update",
        ])
        .args([
            "--disable-sync",
            "--window-size=1280,900",
            "--timeout=60000",
            "--dump-dom",
        ])
        .args(is_root().then_some("--no-sandbox"))
        .arg(format!(
            "--user-data-dir={}",
            folder.path().join("profile").display()
        ))
        .arg(&page)
        .output()
        .expect("chromium must be on the PATH");
    let dom = String::from_utf8_lossy(&output.stdout);
    let verdict = dom.split("data-verdict=\"").nth(1);
    let verdict = verdict.and_then(|rest| rest.split('"').next());
    let log = String::from_utf8_lossy(&output.stderr);
    assert_eq!(verdict, Some("passed"), "{log}");
}

#[test]
#[ignore = "needs chromium"]
fn names_stay_text() {
    let names = json_list(HOSTILE.map(json_string));
    check(
        &filled_with(HOSTILE[1], &HOSTILE),
        &format!("staysText({names})"),
    );
}

#[test]
#[ignore = "needs chromium"]
fn five_thousand_complexes_are_searched_sorted_and_drawn() {
    let size = |rank: u32| if rank == 4321 { 40 } else { 3 + rank % 5 };
    let cliques = Cliques::new((1..=5000).map(size), &[]);
    let matches = cliques.complexes.iter().zip(1..).map(|(complex, rank)| {
        let (overlap, shared) = (f64::from(rank) / 5000.0, complex.members()[..2].to_vec());
        (rank % 2 == 1).then(|| Match::new(format!("Known {rank}"), overlap, shared))
    });
    let html = cliques.report("many").with_matches(matches).to_html();
    check(&html.unwrap(), "manyComplexes()");
}

#[test]
#[ignore = "needs chromium"]
fn a_huge_complex_and_a_thousand_colors_are_shown() {
    let cliques = Cliques::new([1000, 1, 0], &[]);
    check(&cliques.report("huge").to_html().unwrap(), "hugeComplex()");
}

#[test]
#[ignore = "needs chromium"]
fn an_empty_network_raises_no_error() {
    let html = Cliques::new([], &[]).report("empty").to_html().unwrap();
    check(&html, "expect(all('.empty').length, 3)");
}
