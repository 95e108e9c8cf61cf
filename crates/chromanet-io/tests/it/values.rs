//! Missing values, respelled names, kinds of weight, and conditions on rows.

use chromanet_io::{Condition, ErrorKind, ReadOptions, SkipKind, WarningKind, WeightKind};

use crate::checks::left_out;
use crate::support::*;

#[test]
fn rows_with_a_missing_name_are_counted_and_left_out() {
    for missing in ["", "-", "#N/A", "#REF!", "<NA>", "NaN", "n/a"] {
        let loaded = load(format!("from,to\na,b\nc,{missing}\n{missing},c\n"));
        assert_eq!(show(&loaded), "a-b", "{missing}");
        assert_eq!(skipped(loaded.report()), ["edge with a missing name: 2"]);
    }
    let by_r = "\"from\",\"to\"\n\"a\",\"NA\"\n\"b\",NA\nNA,\"c\"\n";
    assert_eq!(show(&load(by_r)), "NA-a");
}

#[test]
fn a_word_that_may_be_a_gene_is_asked_about_under_a_header() {
    for word in ["NA", "nan", "None", "NULL"] {
        let table = format!("from,to\na,b\nc,{word}\n");
        assert_error(
            &failure(&table),
            ErrorKind::Ambiguous,
            Some(3),
            &format!("`missing = {word}`"),
        );
        let read = |missing| load_with(&table, &ReadOptions::new().with_missing([missing]));
        assert_eq!(show(&read(word)), "a-b");
        assert!(read("none").data().node(word).is_some());
    }
    // Stored networks have these two forms.
    for stored in ["a\tNA\nb\tNA\n", "source,target\na,NA\nb,NA\n"] {
        assert_eq!(show(&load(stored)), "NA-a NA-b");
        assert_warns(load(stored).report().warnings(), "`missing = NA`");
    }
}

#[test]
fn an_edge_with_no_weight_has_the_lowest_and_passes_no_cut() {
    for missing in ["", "NA", "NaN", "nan", "-", "#DIV/0!", "None"] {
        let table = format!("a\tb\t2\nc\td\t{missing}\nb\tc\t3\n");
        assert_eq!(show(&load(&table)), "a-b:2 b-c:3 c-d:2", "{missing}");
        assert_notes(load(&table).report(), "edges with no weight");
        let cut = load_with(&table, &ReadOptions::new().with_min_score(0.0));
        assert_eq!(show(&cut), "a-b:2 b-c:3");
        let kinds: Vec<_> = cut.report().skipped().map(|s| s.kind()).collect();
        assert_eq!(kinds, [SkipKind::Filtered]);
    }
}

#[test]
fn only_a_title_of_confidences_makes_a_weight() {
    for title in ["kd_nM", "chromosome", "dG", "count", "Affinity"] {
        let loaded = load(format!("geneA,geneB,{title}\na,b,3\n"));
        assert_eq!(show(&loaded), "a-b");
        loaded.report().check_weights().unwrap();
    }
    assert_eq!(
        show(&load("from,to,weight,score\na,b,1,0.5\nb,c,1.0,2\n")),
        "a-b:0.5 b-c:2"
    );
}

#[test]
fn a_doubt_about_weights_stops_only_what_uses_them() {
    let two = "from,to,HeLa score,K562 score\na,b,0.5,0.25\n";
    for (table, advice) in [
        (two, "`score_name = HeLa score`"),
        ("a b 1e-30\nb c 0.001\n", "`weight_kind = p-value`"),
        ("a b 1 2001\nb c 2 2002\n", "`columns = 1,2,3`"),
        ("0.5 a b\n0.7 b c\n", "`columns = 2,3,1`"),
    ] {
        let loaded = load(table);
        assert!(
            !loaded.data().is_weighted() && loaded.data().node("a").is_some(),
            "{table}"
        );
        assert_error(
            &loaded.report().check_weights().unwrap_err(),
            ErrorKind::Ambiguous,
            None,
            advice,
        );
        let cut = failure_with(table, &ReadOptions::new().with_min_score(0.1));
        assert_error(&cut, ErrorKind::Ambiguous, None, advice);
    }
    let chosen = ReadOptions::new().with_score_name("k562 score");
    assert_eq!(show(&load_with(two, &chosen)), "a-b:0.25");
}

#[test]
fn spellings_are_merged_only_where_that_is_certain() {
    for (table, edges, warning) in [
        (
            "101,202.0\n202,303.0\n",
            "101-202 202-303",
            "\"202.0\" to \"202\"",
        ),
        ("1e+05,7\n100000,8\n", "100000-7 100000-8", "\"1e+05\" to"),
        (
            "1.23457E+11,7\n7,8\n",
            "1.23457E+11-7 7-8",
            "may be an identifier",
        ),
        ("1.0 1.1\n1 1.2\n", "1-1.2 1.0-1.1", "may be an identifier"),
        ("007,7\n", "007-7", "leading zeros"),
        (
            "\" a\",\"b \"\n\"b\",\"c\"\n",
            "a-b b-c",
            "differ only by spaces",
        ),
        ("\" a\",b\n", " a-b", "start or end with a space"),
        (
            "x\tp;q\nx\tq; p\ny\tp\n",
            "p-y p;q-x",
            "\"p;q\" looks like a protein group",
        ),
    ] {
        let loaded = load(table);
        assert_eq!(show(&loaded), edges);
        assert_warns(loaded.report().warnings(), warning);
    }
    let merged = load("bait,prey\n1,1.0\n2,1.0\n2.0,1\n");
    assert_eq!(
        (
            left_out(merged.report(), "loop"),
            left_out(merged.report(), "repeated edge")
        ),
        (1, 1)
    );
    assert_eq!(merged.bait_prey_pairs().unwrap().len(), 1);
}

fn with_kind(kind: WeightKind) -> ReadOptions {
    ReadOptions::new().with_weight_kind(kind)
}

#[test]
fn a_distance_or_a_p_value_is_never_silently_a_confidence() {
    let names = "distance Cost length jaccard_distance_score pvalue p.adj FDR E-value blast_evalue";
    for name in names.split(' ') {
        let key = name.replace(['.', '-'], "_");
        for text in [
            format!("from,to,{name}\na,b,0.25\n"),
            format!("#a\tb\t{name}\nx\ty\t0.25\n"),
            format!("a b {{'{name}': 0.25}}\n"),
            format!("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 {key} 0.25 ] ]"),
            format!(
                "<graphml><key id='k' for='edge' attr.name='{name}' attr.type='double'/><graph><node \
                 id='a'/><node id='b'/><edge source='a' target='b'><data key='k'>0.25</data></edge>\
                 </graph></graphml>"
            ),
        ] {
            let loaded = load(&text);
            assert!(!loaded.data().is_weighted(), "{text}");
            assert_warns(loaded.report().warnings(), "`weight_kind = ");
            assert!(show(&load_with(&text, &with_kind(WeightKind::Distance))).ends_with(":0.75"));
            assert!(show(&load_with(&text, &with_kind(WeightKind::Confidence))).ends_with(":0.25"));
        }
    }
    let chosen = ReadOptions::new().with_columns("1,2,cost".parse().unwrap());
    let asked_for = load_with("from,to,cost\na,b,3\n", &chosen);
    assert!(asked_for.report().check_weights().is_err());
    assert!(load("# filtered by FDR\na b 3\n").data().is_weighted());
    assert!(
        load("from,to,neg_log10_p_score\na,b,3\n")
            .data()
            .is_weighted()
    );
}

#[test]
fn conversion_reverses_the_order_and_keeps_the_surest_repeat() {
    let convert = |text: &str, kind| show(&load_with(text, &with_kind(kind)));
    let distances = "a b 10\nb c 30\nc d 90\nb a 500\nd e 0\n";
    assert_eq!(
        convert(distances, WeightKind::Distance),
        "a-b:0.75 b-c:0.5 c-d:0.25 d-e:1"
    );
    let p_values = "from,to,score,fdr\na,b,7,0.1\nb,c,7,0.001\nc,d,7,0\nd,e,7,4\n";
    assert_eq!(
        convert(p_values, WeightKind::PValue),
        "a-b:0.5 b-c:0.75 c-d:1 d-e:0"
    );
    let negative = failure_with("a b 1\nb c -1\n", &with_kind(WeightKind::Distance));
    assert_error(&negative, ErrorKind::Inconsistent, Some(2), "below 0");
    let with_least = with_kind(WeightKind::PValue).with_min_score(0.05);
    assert_eq!(
        failure_with("a b 1\n", &with_least).kind(),
        ErrorKind::InvalidOption
    );
    let idle = load_with("a b\n", &with_kind(WeightKind::Distance));
    assert_eq!(idle.report().warnings()[0].kind(), WarningKind::IdleSetting);
}

#[test]
fn doubtful_scores_get_advice() {
    let warnings = |second: &[u8]| {
        let archive = zip(&[("a.tsv", b"a b 0.9\n"), ("b.tsv", second)]);
        load(archive).report().warnings().to_vec()
    };
    assert_warns(&warnings(b"b c 900\n"), "900 in b.tsv, but 0.9 in a.tsv");
    assert_warns(&warnings(b"b c\n"), "b.tsv has none");
    assert!(warnings(b"b c 0.05\n").is_empty());
    for name in ["Spec", "spectral_count", "PSMs", "Peptides"] {
        let loaded = load(format!("Bait,Prey,{name}\na,b,12\n"));
        assert_warns(loaded.report().warnings(), "raw counts");
    }
}

#[test]
fn conditions_keep_rows_by_any_column() {
    let table = "from;to;fdr;kind\na;b;0,01;Y2H\nb;c;0,05;apms\nc;d;NA;y2h\n";
    let options = |conditions: &str| {
        let conditions = conditions.split('&').map(|text| text.parse().unwrap());
        conditions.fold(ReadOptions::new(), ReadOptions::with_keep)
    };
    for (conditions, edges) in [
        ("fdr<=0.05", "a-b b-c"),
        ("FDR < 5e-2", "a-b"),
        ("3>0.01", "b-c"),
        ("fdr>=0.01&kind=y2h", "a-b"),
        ("kind != 'apms'", "a-b c-d"),
        ("fdr==0.010", "a-b"),
        ("fdr!=NA", "a-b b-c"),
    ] {
        assert_eq!(
            show(&load_with(table, &options(conditions))),
            edges,
            "{conditions}"
        );
    }
    let cut = load_with(table, &options("fdr<0.05"));
    assert_eq!(
        skipped(cut.report()),
        ["row that fails `keep = fdr<0.05`: 2"]
    );
    assert_eq!(
        show(&load_with("a b 1\nb c 2\n", &options("weight>1"))),
        "b-c:2"
    );
    let refusal = |text, conditions| failure_with(text, &options(conditions));
    assert_error(
        &refusal(table, "kind>1"),
        ErrorKind::Syntax,
        Some(2),
        "\"Y2H\"",
    );
    assert_error(
        &refusal(table, "q<1"),
        ErrorKind::InvalidOption,
        Some(1),
        "\"fdr\"",
    );
    assert_error(&refusal(table, "fdr>1"), ErrorKind::Empty, None, "fdr>1");
    assert_error(
        &refusal("p edge 1 0\n", "1=1"),
        ErrorKind::InvalidOption,
        None,
        "tables",
    );
    for text in ["", "fdr", "<1", "fdr<x", "fdr=<1", "fdr<NaN"] {
        assert!(text.parse::<Condition>().is_err(), "{text}");
    }
}
