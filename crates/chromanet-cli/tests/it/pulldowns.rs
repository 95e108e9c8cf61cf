//! From raw pull-downs to complexes, on the sample and on the forms that a lab gives it.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::Desk;

const SAMPLE: &str = include_str!("../../../../samples/synthetic_pulldowns.tsv");
const PLANTED: [(&str, usize); 6] = [
    ("ARM", 7),
    ("CAP", 6),
    ("HUB", 4),
    ("LID", 5),
    ("RING", 8),
    ("TAIL", 6),
];

/// The run, the bait, the prey and the count.
type Row<'a> = [&'a str; 4];

fn rows() -> Vec<Row<'static>> {
    let cells = |line: &'static str| Vec::from_iter(line.split('\t')).try_into().unwrap();
    SAMPLE.lines().skip(2).map(cells).collect()
}

fn table(header: &str, line: impl Fn(Row) -> String) -> String {
    header.to_owned() + &String::from_iter(rows().into_iter().map(|row| line(row) + "\n"))
}

fn desk(table: &str) -> Desk {
    Desk::with(&[("t.txt", table), ("controls.txt", "LacZ\n")])
}

/// The scored network, as `convert` writes it.
fn edges(desk: &Desk, flags: &str) -> String {
    let ran = desk.run(&format!("convert t.txt --expand scored -o - {flags}"));
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran.out
}

fn members(json: &Value) -> Vec<Vec<String>> {
    let of =
        |entry: &Value| serde_json::from_value::<Vec<String>>(entry["members"].clone()).unwrap();
    let mut all = Vec::from_iter(json["list"].as_array().unwrap().iter().map(of));
    all.iter_mut().for_each(|members| members.sort());
    all.sort();
    all
}

/// Whether each planted complex is an entry, whole and with one stray at most.
fn holds_planted(list: &[Vec<String>]) -> bool {
    PLANTED.iter().all(|&(name, size)| {
        let own = |entry: &[String]| entry.iter().filter(|one| one.starts_with(name)).count();
        list.iter()
            .any(|entry| own(entry) == size && entry.len() <= size + 1)
    })
}

#[test]
fn the_sample_gives_its_complexes_with_their_baits() {
    let desk = desk(SAMPLE);
    let json = desk.json("complexes t.txt --controls controls.txt --table table.tsv");
    assert!(members(&json).len() == PLANTED.len() && holds_planted(&members(&json)));
    assert!(json["expected_by_chance"].as_f64().unwrap() < 1.0);
    assert_eq!(json["input"]["warnings"], json!([]));
    for entry in json["list"].as_array().unwrap() {
        let members = entry["members"].as_array().unwrap();
        let mut baits = entry["baits"].as_array().unwrap().clone();
        baits.sort_by_key(Value::to_string);
        assert_eq!(baits, members[..2]);
    }
    let table = desk.read("table.tsv");
    assert!(table.contains("variants\tbaits\n") && table.contains("\tHUB1;HUB2\n"));

    let saved = desk.run("convert t.txt --expand scored --controls controls.txt -o saved.tsv");
    assert!(saved.err.contains("not the runs"), "{}", saved.err);
    assert_eq!(members(&desk.json("complexes saved.tsv")), members(&json));
}

#[test]
fn every_form_of_the_table_gives_one_network() {
    let wanted = edges(&desk(SAMPLE), "--controls controls.txt");
    assert_eq!(
        wanted,
        edges(
            &desk(SAMPLE),
            "--controls controls.txt --threads 1 --seed 5"
        )
    );
    let pick = |bait, [control, test]: [&'static str; 2]| if bait { control } else { test };
    let flagged = |title: &str, words| {
        let header = format!("Sample\tBait\tProtein\tPSMs\t{title}\n");
        table(&header, |row| {
            format!("{}\t{}", row.join("\t"), pick(row[1] == "LacZ", words))
        })
    };
    let comppass = |[run, bait, prey, count]: Row| {
        let replicate = &run[run.len() - 1..];
        format!(
            "{bait}-ip,{replicate},True,{bait},{prey},{count}\n{bait}-ip,{replicate},True,{bait},NONE,0"
        )
    };
    let backwards = String::from_iter(rows().iter().rev().map(|row| row.join("\t") + "\n"));
    let listed = "--controls controls.txt";
    for (text, flags) in [
        (backwards, listed),
        (
            table(
                "Experiment.ID,Replicate,Experiment.Type,Bait,Prey,Spectral.Count\n",
                comppass,
            ),
            listed,
        ),
        (
            table(
                "\u{feff}Spectral counts;Prey gene;IP name;Bait gene\r\n",
                |[r, b, p, c]| format!("{c},0;{p};{r};{b}\r"),
            ),
            listed,
        ),
        (
            table("run\ttagged\tseen\thow much\n", |row| row.join("\t")),
            "--columns 2,3,4 --controls controls.txt",
        ),
        (flagged("Type", ["C", "T"]), ""),
        (flagged("Group", ["negative control", "nucleus"]), ""),
        (flagged("is_control", ["TRUE", "FALSE"]), ""),
        (flagged("control", ["T", "F"]), ""),
        (SAMPLE.replace("LacZ", "IgG"), ""),
        (SAMPLE.replace("\tLacZ\t", "\t0\t"), ""),
    ] {
        assert_eq!(edges(&desk(&text), flags), wanted, "{}", &text[..80]);
    }
    let baits = BTreeMap::from_iter(rows().into_iter().map(|row| (row[0], row[1])));
    let baits = baits
        .iter()
        .map(|(run, &bait)| format!("{run}\t{bait}\t{}\n", pick(bait == "LacZ", ["C", "T"])));
    for controls in [
        &String::from_iter(baits),
        "Run\nLacZ-1\nLacZ-2\nLacZ-3",
        "LacZ-1,LacZ-2,LacZ-3\n",
        "# The controls\nLacZ\n",
        "type,bait\nT,ARM1\nC,LacZ\n",
    ] {
        let desk = Desk::with(&[("t.txt", SAMPLE), ("c.txt", controls)]);
        assert_eq!(edges(&desk, "--controls c.txt"), wanted, "{controls}");
    }
}

#[test]
fn lengths_count_and_a_baits_own_row_does_not() {
    let wanted = edges(&desk(SAMPLE), "");
    let others = rows().into_iter().filter(|row| row[1] != row[2]);
    assert_eq!(
        edges(
            &desk(&String::from_iter(others.map(|row| row.join("\t") + "\n"))),
            ""
        ),
        wanted
    );
    let long = |row: Row| format!("{}\t{}", row.join("\t"), 100 * row[2].len());
    let titled = edges(
        &desk(&table("idRun\tidBait\tidPrey\tcountPrey\tlenPrey\n", long)),
        "",
    );
    assert_ne!(titled, wanted);
    assert_eq!(titled, edges(&desk(&table("", long)), ""));
}

#[test]
fn presence_alone_is_scored_if_asked() {
    let mut runs = BTreeMap::<_, Vec<_>>::new();
    for [run, bait, prey, _] in rows()
        .into_iter()
        .filter(|row| row[1] != "LacZ" && row[1] != row[2])
    {
        runs.entry((run, bait)).or_default().push(prey);
    }
    let (mut plain, mut mitab) = ("run\tbait\tprey\n".to_owned(), String::new());
    for ((run, bait), preys) in &runs {
        for prey in preys {
            plain += &format!("{run}\t{bait}\t{prey}\n");
            let mut cells = vec!["-".to_owned(); 36];
            (cells[0], cells[1]) = (format!("uniprotkb:{bait}"), format!("uniprotkb:{prey}"));
            (cells[9], cells[10]) = ("taxid:4932".into(), "taxid:4932".into());
            (cells[13], cells[15]) = (
                format!("intact:{run}"),
                "psi-mi:\"MI:1060\"(spoke expansion)".into(),
            );
            (cells[18], cells[19]) = (
                "psi-mi:\"MI:0496\"(bait)".into(),
                "psi-mi:\"MI:0498\"(prey)".into(),
            );
            mitab += &(cells.join("\t") + "\n");
        }
    }
    let [of_table, of_mitab] = [plain, mitab].map(|text| {
        assert!(
            desk(&text)
                .json("complexes t.txt")
                .get("expected_by_chance")
                .is_none()
        );
        members(&desk(&text).json("complexes t.txt --expand scored"))
    });
    assert_eq!(of_table, of_mitab);
    assert!(holds_planted(&of_table), "{of_table:?}");
}

#[test]
fn a_control_is_no_node_and_a_scored_table_stays() {
    let desk = desk(SAMPLE);
    let spokes = desk.run("convert t.txt --controls controls.txt -o -");
    assert!(spokes.out.contains("STICKY1") && !spokes.out.contains("LacZ"));
    assert!(spokes.err.contains("raw counts") && spokes.err.contains("--expand scored"));
    desk.refuses(
        "convert t.txt --controls controls.txt -o controls.txt",
        &["controls.txt"],
    );
    for title in ["SaintScore", "WD", "FDR"] {
        let text = table(&format!("run\tbait\tprey\tcount\t{title}\n"), |row| {
            row.join("\t") + "\t0.01"
        });
        let json = self::desk(&text).json("complexes t.txt");
        assert!(json.get("expected_by_chance").is_none(), "{title}");
    }
}

#[test]
fn bare_pairs_with_a_contaminant_are_told_of_scoring() {
    for (prey, is_told) in [("STICKY", true), ("P{}c", false)] {
        let run = |bait: usize| {
            let prey = prey.replace("{}", &bait.to_string());
            format!("P{bait}a\tP{bait}b\nP{bait}a\t{prey}\n")
        };
        let table = "bait\tprey\n".to_owned() + &String::from_iter((0..100).map(run));
        let summary = desk(&table).run("inspect t.txt").out;
        assert_eq!(summary.contains("contaminants"), is_told, "{summary}");
    }
}

#[test]
fn chance_is_shuffled_runs() {
    let desk = desk(SAMPLE);
    let json = desk.json("analyze t.txt --controls controls.txt --out out");
    assert_eq!(
        [
            &json["null_test"]["null"],
            &json["concurrency"]["null"]["model"]
        ],
        ["shuffled"; 2]
    );
    assert_eq!(json["null_test"]["verdict"], "more");
    let report = desk.read("out/report.html");
    assert!(report.contains("\"baits\":[") && report.contains("by chance"));
    let rewired = desk.run("null-test t.txt --expand scored --null degrees --samples 20");
    assert!(rewired.err.contains("does not apply"), "{}", rewired.err);
    desk.refuses("null-test t.txt --null shuffled", &["not scored"]);
}

#[test]
fn what_cannot_be_scored_is_refused() {
    for (count, cause) in [
        ("-3", "negative"),
        ("", "missing"),
        ("NA", "missing"),
        ("many", "not a plain number"),
    ] {
        let desk = desk(&format!("{SAMPLE}ARM1-1\tARM1\tLATE\t{count}\n"));
        let line = format!("line {}", SAMPLE.lines().count() + 1);
        desk.refuses("complexes t.txt", &["t.txt", &line, cause]);
        desk.refuses("color t.txt --expand scored", &[&line, cause]);
        desk.json("complexes t.txt --expand spoke");
    }
    let one_bait = SAMPLE
        .lines()
        .filter(|line| line.starts_with("run") || line.starts_with("ARM1"));
    let one_bait = String::from_iter(one_bait.map(|line| format!("{line}\n")));
    desk(&one_bait).refuses(
        "complexes t.txt",
        &["1 bait", "SAINTexpress", "--expand spoke"],
    );
    desk(&one_bait).refuses(
        "complexes t.txt --controls controls.txt",
        &["\"LacZ\"", "no run", "\"ARM1-1\""],
    );
    let wide = table("run\tbait\tprey\tSpC 1\tSpC 2\n", |row| {
        row.join("\t") + "\t1"
    });
    desk(&wide).refuses("complexes t.txt", &["\"SpC 2\"", "--columns"]);
    for network in [
        "a\tb\t0.5\nb\tc\t0.7\nc\td\t0.7\n",
        "source,target\na,b\nb,c\nc,d\n",
    ] {
        desk(network).refuses("complexes t.txt --expand scored", &["raw pull-downs"]);
    }
}
