//! Edge tables as people save them.

use chromanet_io::{Columns, ErrorKind, Format, ReadOptions};

use crate::checks::left_out;
use crate::support::*;

fn columns(list: &str) -> ReadOptions {
    ReadOptions::new().with_columns(list.parse().unwrap())
}

#[test]
fn every_way_to_save_a_weighted_table_gives_one_network() {
    for table in [
        "a\tb\t0.5\nb\tc\t2\n",
        "a,b,0.5\nb,c,2",
        "a, b, 0.5\nb, c, 2\n",
        "a;b;0,5\nb;c;2\n",
        "a b 0,5\nb c 2,0\n",
        "a\tb\t0,5\nb\tc\t2\n",
        "  a   b  5e-1 \n b c +2\n",
        "a b\t0.5\nb c\t2\n",
        "a\t\tb\t0.5\nb\tc\t\t2\n",
        "\"a\",\"b\",\"0,5\"\n\"b\" , \"c\",\"2\"\n",
        " a \t\u{A0}b\t 0.5\t\nb\tc\t2\t\n",
        "# one\n% two\n\na,b,0.5\n,,\n   \nb,c,2\n,,\n",
        "```tsv\na\tb\t0.5\nb\tc\t2\n```\n",
        ",a,b,0.5\n,b,c,2\n",
        "Source,Target,Type,Id,Weight\na,b,Undirected,0,0.5\nb,c,Undirected,1,2\n",
        "SCORE;Prey;Bait\n0,5;b;a\n2;c;b\n",
        "left\tright\tstrength\na\tb\t0.5\nb\tc\t2\n",
        "Table 1. Pull-downs\n\nExported by\tsomeone\nGene A\tGene B\tPMID\tConfidence\na\tb\t1\t0.5\nb\tc\t2\t2\n",
        "Table 1, with notes,,\n,,\nleft,right,strength\na,b,0.5\nb,c,2\n",
        "Links from baits to preys\nbait prey score\na b 0.5\nb c 2\n",
        "Pair,,Values\nsource,target,weight\na,b,0.5\nb,c,2\n",
        "sep=;\nfrom;to;weight\na;b;0.5\nb;c;2\n",
        "#node1\tnode2\tcoexpression\tcombined_score\na\tb\t9\t0.5\nb\tc\t9\t2\n",
        ",source,target,weight\n0,a,b,0.5\n1,b,c,2\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 0.5\n\"2\" \"b\" \"c\" 2\n",
        "from,to,weight\na,b,0.5\n\u{FEFF}from,to,weight\nb,c,2\n",
        "from,note,to,weight\na,\"one,\ntwo\",b,0.5\nb,,c,2\n",
        "a b {'weight': 0.5}\nb c {'kind': 'x', 'weight': np.float64(2.0)}\n",
        "a b 0.5 # sure\nb c 2\n",
    ] {
        assert_eq!(show(&load(table)), "a-b:0.5 b-c:2", "{table:?}");
    }
}

#[test]
fn only_titles_start_a_second_table() {
    let table = |rest: &str| {
        load(format!(
            "bait\tprey\tgene\tnote\nSrc\tb\tb\tx\n{rest}\ny\tz\tz\tx\n"
        ))
    };
    for row in [
        "a\tMAP1S\tMAP1S\t",
        "Map1s\tMap2s\t\t",
        "Src\tSet\tSet\t",
        "Head\tTail\t7\t",
    ] {
        assert_eq!(table(row).data().graph().edge_count(), 3, "{row}");
    }
    for row in ["\nProtein\tGene name", "protein1\tprotein2\tx\ty\tz"] {
        let loaded = table(row);
        assert_eq!(show(&loaded), "Src-b", "{row}");
        assert!(
            loaded.report().warnings()[0]
                .to_string()
                .contains("second table")
        );
    }
}

#[test]
fn names_like_titles_in_later_rows_stay_names() {
    let table = "source,target\na,b\ngene,cluster\n";
    assert_eq!(show(&load(table)), "a-b cluster-gene");
}

#[test]
fn usual_column_names_make_a_header() {
    let headers = "source,target FROM,TO protein1,protein2 node_1,node_2 GeneA,GeneB bait,prey \
                   Interactor.A,Interactor.B source_id,target_id FromNodeId,ToNodeId gene,gene Protein,Partner \
                   BaitGene,PreyGene Gene1Symbol,Gene2Symbol";
    for header in headers.split_whitespace() {
        let loaded = load(format!("{header}\na,b\n"));
        assert_eq!(show(&loaded), "a-b", "{header}");
        assert_eq!(loaded.report().header().unwrap().join(","), header);
    }
}

#[test]
fn a_first_row_whose_names_come_again_is_an_edge() {
    assert_eq!(
        show(&load("node1 node2\nnode2 node3\n")),
        "node1-node2 node2-node3"
    );
    assert_eq!(show(&load("a b\nb c\nfrom to\n")), "a-b b-c from-to");
    assert_eq!(
        show(&load("gene1 gene2 0.5\nx y 1\n")),
        "gene1-gene2:0.5 x-y:1"
    );
    assert_eq!(
        show(&load("node1,node2,weight\nnode1,node2,1\nnode2,x,2\n")),
        "node1-node2:1 node2-x:2"
    );
    assert_eq!(show(&load("from,to\nto,dl\n")), "dl-to");
    assert_eq!(show(&load("hub 1\n1 2\n")), "1-2 1-hub");
    assert_eq!(show(&load("left right\n1 2\n")), "1-2");
}

#[test]
fn the_report_says_what_was_taken() {
    let loaded =
        load("A title\n# note\nweight,year,target,source\n1,2001,b,a\n\n3,2002,a,b\n1,2003,c,c\n");
    let report = loaded.report();
    assert_eq!(show(&loaded), "a-b:3 c");
    assert_eq!(
        (report.format(), report.ends(), report.weight()),
        ("csv", Some(["source", "target"]), Some("weight"))
    );
    assert_eq!(
        (
            report.records(),
            left_out(report, "loop"),
            left_out(report, "repeated edge")
        ),
        (3, 1, 1)
    );
    let counts = [
        "comment line: 1",
        "empty line: 1",
        "loop: 1",
        "repeated edge: 1",
        "title row: 1",
    ];
    assert_eq!(skipped(report), counts);
    assert_notes(report, "not used: \"year\"");
    let bare = load("a b 1\n");
    assert_eq!(
        (bare.report().header(), bare.report().weight()),
        (None, Some("column 3"))
    );
}

#[test]
fn names_are_text() {
    assert_eq!(show(&load("nan\tiav\nNA\t1e5\n")), "1e5-NA iav-nan");
    assert_eq!(show(&load("007 7\nADE5,7 IMP2'\n")), "007-7 ADE5,7-IMP2'");
    assert_eq!(show(&load("%2019 data\n%5BP1%5D\tb\n")), "%5BP1%5D-b");
    assert_eq!(show(&load("ADE5,7 ADE8\n")), "ADE5,7-ADE8");
    assert_eq!(show(&load("\"ADE5,7\",5'<\"x\">\n")), "5'<\"x\">-ADE5,7");
    assert_eq!(
        show(&load("heat shock,cold shock\nheat shock,x\n")),
        "cold shock-heat shock heat shock-x"
    );
    assert_eq!(show(&load("\"a\"b\tc\n")), "\"a\"b-c");
    assert_eq!(load("4000000000 1\n").data().graph().node_count(), 2);
}

#[test]
fn dates_are_pointed_out() {
    for date in [
        "7-Sep",
        "Sep-07",
        "07-Sep-24",
        "2024-09-07",
        "9/7/2024",
        "07. Sep",
    ] {
        let loaded = load(format!("SEPT7\tCDC42\n{date}\tCDC42\n"));
        assert_eq!(loaded.data().graph().node_count(), 3);
        assert_warns(
            loaded.report().warnings(),
            &format!("line 2: \"{date}\" looks like"),
        );
    }
    assert_warns(
        load("SEPT7\tCDC42\n45542\tCDC42\n").report().warnings(),
        "\"45542\" may be",
    );
    assert!(
        load("Oct-4\tMARCH1\n14-3-3\t1.1.1.1\n")
            .report()
            .warnings()
            .is_empty()
    );
}

#[test]
fn case_matters_unless_it_is_ignored() {
    let table = "dl\tcact\nDl\tN\n";
    let loaded = load(table);
    assert_eq!(show(&loaded), "Dl-N cact-dl");
    assert_warns(
        loaded.report().warnings(),
        "\"dl\" and \"Dl\" differ only by case",
    );
    assert_warns(loaded.report().warnings(), "`ignore_case`");
    let merged = load_with(table, &ReadOptions::new().with_ignore_case(true));
    assert_eq!(
        (show(&merged), merged.report().warnings().len()),
        ("N-dl cact-dl".into(), 0)
    );
}

#[test]
fn faults_are_reported_with_their_line() {
    for weight in ["inf", "-Infinity", "1e999", "high", "1,234.5"] {
        assert_error(
            &failure(format!("a\tb\t1\nb\tc\t{weight}\n")),
            ErrorKind::Syntax,
            Some(2),
            weight,
        );
    }
    for (table, line, words) in [
        ("a b high\nb c 1\n", 1, "high"),
        ("from,note,to\na,,b\nTotal,1\n", 3, "no name"),
        ("a\tb\nb\tc\nc d\n", 3, "tabs"),
        ("from,to\na,b\nADE5,7,c\n", 3, "3 cells"),
        ("from,to,weight\na,b,0,5\n", 2, "4 cells"),
        ("a,b\n\"c,d\ne,f\n", 2, "never closes"),
        ("a,b\n\"c,d\ne\",f\n", 2, "several lines"),
        ("ACT1\nCOF1\n", 1, "two names"),
    ] {
        assert_error(&failure(table), ErrorKind::Syntax, Some(line), words);
    }
}

#[test]
fn a_thousands_mark_is_never_taken_for_a_decimal_one() {
    assert_error(
        &failure("a\tb\t0.5\nb\tc\t1,200\n"),
        ErrorKind::Ambiguous,
        Some(2),
        "1,200",
    );
    assert_error(
        &failure("a;b;0,5\nb;c;1.200\n"),
        ErrorKind::Ambiguous,
        Some(2),
        "1.200",
    );
    assert_eq!(show(&load("a\tb\t0,5\nb\tc\t1,200\n")), "a-b:0.5 b-c:1.2");
}

#[test]
fn options_overrule_what_is_guessed() {
    let table = "A title\nid,left,right,s\n1,a,b,0.5\n2,b,c,0.9\n";
    assert_eq!(
        show(&load_with(table, &columns("Left,right,4"))),
        "a-b:0.5 b-c:0.9"
    );
    assert_eq!(show(&load_with(table, &columns("2,3"))), "a-b b-c");
    let strong = load_with(table, &columns("2,3,s").with_min_score(0.9));
    assert_eq!(show(&strong), "b-c:0.9");
    assert!(skipped(strong.report()).contains(&"score below `min_score`: 1".into()));
    assert_eq!(
        show(&load_with(
            "x y\na b\n",
            &ReadOptions::new().with_header(true)
        )),
        "a-b"
    );
    assert_eq!(
        show(&load_with(
            "from to\na b\n",
            &ReadOptions::new().with_header(false)
        )),
        "a-b from-to"
    );
    let forced = ReadOptions::new().with_format(Format::EdgeList);
    assert_eq!(show(&load_with("a\t0\nb\t1\n", &forced)), "0-a 1-b");
}

#[test]
fn options_that_do_not_fit_are_errors() {
    for (options, words) in [
        (columns("from,prey"), "\"from\", \"to\""),
        (columns("1,3"), "1 to 2"),
        (columns("0,1"), "1 to 2"),
        (columns("1,from"), "twice"),
        (ReadOptions::new().with_min_score(0.5), "needs weights"),
    ] {
        let error = failure_with("from,to\na,b\n", &options);
        assert_error(&error, ErrorKind::InvalidOption, error.line(), words);
    }
    for list in ["", "1", "1,,2", "1,2,3,4"] {
        assert_eq!(
            list.parse::<Columns>().unwrap_err().kind(),
            ErrorKind::InvalidOption
        );
    }
    for format in Format::all() {
        assert_eq!(format.name().parse::<Format>().unwrap(), format);
    }
    assert!(
        "gexf"
            .parse::<Format>()
            .unwrap_err()
            .message()
            .contains("graphml")
    );
}

#[test]
fn a_table_is_found_below_any_length_of_comments_and_with_long_lines() {
    let loaded = load("# a remark\n".repeat(30_000) + "#from,to\na,b\n");
    assert_eq!(
        (show(&loaded), skipped(loaded.report())),
        ("a-b".into(), vec!["comment line: 30000".into()])
    );
    let long = "x".repeat(300_000);
    assert_eq!(
        show(&load(format!("{long},b\nb,c\n"))),
        format!("b-c b-{long}")
    );
}
