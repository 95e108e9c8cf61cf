//! Opens reports in headless Chromium, which must be on the PATH, and runs `browser.js` in them.

use std::fs;
use std::process::Command;

use chromanet_graph::{Complex, Complexes, NodeId};

use super::super::data::for_script;
use super::{Cliques, HOSTILE, KnownComplex, Match, Term, filled_with};

/// Chromium will not start as root with its sandbox on.
fn is_root() -> bool {
    let id = Command::new("id").arg("-u").output();
    id.is_ok_and(|id| id.stdout.trim_ascii() == b"0")
}

/// Loads the page, evaluates `call`, and fails unless all its checks pass.
fn check(html: &str, call: &str) {
    check_at_width(1280, html, call);
}

fn check_at_width(width: u32, html: &str, call: &str) {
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
            "--virtual-time-budget=10000",
            "--dump-dom",
        ])
        .arg(format!("--window-size={width},900"))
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
    let names = for_script(&HOSTILE);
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

/// A known complex, one that extends another, and a part; TP63 and LONE are in none.
fn small_study() -> String {
    let names = "TP53 MDM2 9606.ENSP00000269305 TP53BP1 RIF1 =SUM(1) ADE5,7 dl Dl X1 X2 TP63 LONE";
    let mut cliques = Cliques::new([3, 4, 4, 2], &Vec::from_iter(names.split(' ')));
    cliques.complexes = Complexes::from_iter([
        Complex::new(0..3).with_score(0.9),
        Complex::new(3..7)
            .with_score(0.6)
            .with_variants([Complex::new([3, 4, 11])]),
        Complex::new(7..11).with_score(0.3),
    ]);
    let report = (cliques.report("study"))
        .with_matches([
            Some(Match::new("Guard", 1.0, 0..3)),
            Some(
                Match::new("Shield", 0.45, 3..6)
                    .with_missed(["X1"])
                    .with_absent(["Q9UI95"]),
            ),
            Some(Match::new("Large", 0.25, 7..10)),
        ])
        .with_terms([
            vec![],
            vec![
                Term::new("GO:1", "end joining", 1e-6, 1e-4, [3, 4]),
                Term::new("GO:7", "elongation", 1e-3, 1e-2, [3, 5]),
            ],
            vec![],
        ])
        .with_known([
            KnownComplex::new("Shield", [3, 4, 5, 9]).with_recovery(1, 0.45),
            KnownComplex::new("Large", 2..11),
            KnownComplex::new("Pair", [11, 12]).with_scored(false),
        ])
        .with_complex_finding("There are three.")
        .with_absent_symbols([("Q9UI95", "MAD2L2")])
        .with_band(0.5..1.0, 2, 1.0)
        .with_band(0.0..0.5, 1, 0.0)
        .with_left_out("Network", "loop", 1)
        .with_left_out("Reference", "pair", 1200)
        .with_command("chromanet analyze 'a <b>.tsv'")
        .with_selection("among the best 2", [0, 1])
        .with_symbols([(NodeId::from(2), "USP7")])
        .with_aliases([(NodeId::from(0), "p53"), (NodeId::from(3), "MDM2")]);
    report.to_html().unwrap()
}

#[test]
#[ignore = "needs chromium"]
fn proteins_are_found_and_complexes_filtered_drawn_and_saved() {
    check(
        &small_study(),
        "[searching(), filtering(), saving(), knownLists()]",
    );
}

#[test]
#[ignore = "needs chromium"]
fn every_row_shows_why_it_fits() {
    check(&small_study(), "everyRowShowsWhyItFits()");
}

#[test]
#[ignore = "needs chromium"]
fn any_word_outlasts_sorting_and_filtering() {
    check(&small_study(), "anyWordOutlastsSortingAndFiltering()");
}

#[test]
#[ignore = "needs chromium"]
fn pictures_and_absent_members_are_named() {
    check(&small_study(), "picturesAndAbsentMembersAreNamed()");
}

#[test]
#[ignore = "needs chromium"]
fn the_command_is_copied_and_each_input_tells_its_losses() {
    check(&small_study(), "lowerSections()");
}

#[test]
#[ignore = "needs chromium"]
fn a_reload_keeps_the_view() {
    check(&small_study(), "aReloadKeepsTheView()");
}

#[test]
#[ignore = "needs chromium"]
fn long_lists_of_members_open() {
    let cliques = Cliques::new([77], &[]);
    let known = KnownComplex::new("Large", 0..77).with_recovery(0, 1.0);
    let html = cliques.report("long").with_known([known]).to_html();
    check(&html.unwrap(), "longListsOpen()");
}

#[test]
#[ignore = "needs chromium"]
fn the_focus_is_kept_and_stays_in_sight() {
    let cliques = Cliques::new([3; 60], &[]);
    let html = cliques
        .report("pages")
        .with_matches(vec![None; 60])
        .to_html();
    check_at_width(390, &html.unwrap(), "theFocusIsKept()");
}

#[test]
#[ignore = "needs chromium"]
fn a_phone_shows_the_summary_first_and_every_column() {
    check_at_width(390, &small_study(), "narrowScreen()");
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
