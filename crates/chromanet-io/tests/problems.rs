//! The readers of groups, matrix patterns and tables of values.

use chromanet_graph::Network;
use chromanet_io::problems::{GroupLayout, Items, read_groups, read_pattern};
use chromanet_io::{
    ErrorKind, Format, Limit, Limits, Output, ReadOptions, Result, Source, read_graph,
};
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

/// The groups as `a b|c`, and how many warnings there were.
fn groups_with(
    text: &str,
    layout: Option<GroupLayout>,
    options: &ReadOptions,
) -> Result<(String, usize)> {
    let (groups, report) = read_groups(Source::bytes(text), layout, options)?.into_parts();
    let names: Vec<&str> = groups.items().names().collect();
    let mut lists = vec![Vec::new(); groups.group_count()];
    groups
        .entries()
        .for_each(|(group, item)| lists[group].push(names[item]));
    let lists: Vec<String> = lists.iter().map(|list| list.join("+")).collect();
    Ok((lists.join("|"), report.warnings().len()))
}

fn place<T: std::fmt::Debug>(outcome: Result<T>) -> (ErrorKind, Option<u64>) {
    let error = outcome.unwrap_err();
    assert_eq!(error.file(), Some("input"), "{error}");
    (error.kind(), error.line())
}

fn network(text: &str) -> Network {
    read_graph(Source::bytes(text), &ReadOptions::new())
        .unwrap()
        .into_data()
}

#[test]
fn groups_are_read_as_lines_or_as_a_table() {
    for (text, groups, warnings) in [
        (
            "01 02 03 \r\n04 \r\n\r\n# note\n02 04 02\r\n",
            "01+02+03|04|02+04",
            0,
        ),
        (
            "Math 101,Art 7\nArt 7\nArt 7,Law 2,Math 101\n",
            "Math 101+Art 7|Art 7|Math 101+Art 7+Law 2",
            0,
        ),
        ("a b\tc\nc\n", "a b+c|c", 0),
        ("a b\nb c\nc a\n", "a+b|b+c|a+c", 0),
        ("a b\nb c\na c\n", "a+b|b+c|a+c", 0),
        ("student,exam\n1,1\n2,1\n1,2\n", "1+2|1", 0),
        (
            "Room;Course code;Student ID\nx;m;ann\ny;n;ann\nx;m;bo\n",
            "m+n|m",
            0,
        ),
        ("ann\tm\nann\tn\nbo\tm\n", "m+n|m", 0),
        ("Exams,\n,\nstudent,exam\nann,m\n,n\nbo,m\n", "m+n|m", 0),
        ("student,exam\nann,\"m, n\"\nbo,m\n", "m+n|m", 0),
        ("student\texams\nann\tm;n\nbo\tm\n", "m+n|m", 0),
        ("student,exam 1,exam 2\nann,m,n\nbo,m,\n", "m+n|m", 0),
        ("student,exams\nann,m,n\nbo,m\n", "m+n|m", 0),
        ("student,m,n\nann,x,x\nbo,x,\n", "m+n|m", 0),
        ("ann: m, n\nbo: m\n", "m+n|m", 0),
        ("ann: m n\nbo: m\n", "m+n|m", 0),
        ("Spring exams\t\n\t\nm\tn\nm\n", "m+n|m", 0),
        ("m n\nM\n", "m+n|M", 1),
        ("student,exam\nann,m\nann,n\nAnn,m\n", "m+n|m", 1),
        ("Name,Choice 1,Choice 2\nann,m,n\nbo,m,\n", "m+n|m", 0),
        ("exam,students\nm,\"ann,bo\"\nn,ann\n", "m+n|m", 0),
        ("student,exams\nann,m / n\nbo,m\n", "m+n|m", 0),
        ("student,exam\nann,m;n\nbo,m\nbo,n\n", "m+n|m+n", 0),
        (",m,n\n0,1,1\n1,1,0\n", "m+n|m", 0),
        ("who what\ns1 m\ns1 n\ns2 m\n", "m+n|m", 0),
    ] {
        assert_eq!(
            groups_with(text, None, &ReadOptions::new()).unwrap(),
            (groups.into(), warnings),
            "{text}"
        );
    }
}

#[test]
fn options_settle_the_layout() {
    let (text, plain) = ("1 2\n1 3\n2 3\n", ReadOptions::new());
    let read = |text, layout, options: &ReadOptions| groups_with(text, layout, options).unwrap();
    assert_eq!(
        read(text, Some(GroupLayout::Table), &plain),
        ("2+3|3".into(), 0)
    );
    assert_eq!(
        read(text, Some(GroupLayout::Lines), &plain),
        ("1+2|1+3|2+3".into(), 0)
    );
    let columns = |list: &str| plain.clone().with_columns(list.parse().unwrap());
    assert_eq!(read(text, None, &columns("2,1")).0, "1|1+2");
    assert_eq!(
        read("x,y,z\na,b,c\nd,e,c\n", None, &columns("Z,x")).0,
        "a+d"
    );
    assert_eq!(
        read("a B c\nb A\n", None, &plain.clone().with_ignore_case(true)).0,
        "a+B+c|a+B"
    );
    assert_eq!(
        place(groups_with(text, None, &columns("1,exam"))).0,
        ErrorKind::InvalidOption
    );
}

#[test]
fn bad_groups_are_refused_with_their_line() {
    let plain = ReadOptions::new();
    let table = Some(GroupLayout::Table);
    assert_eq!(
        place(groups_with("student,exam\nann,m\nbo,NA\n", table, &plain)),
        (ErrorKind::Ambiguous, Some(3))
    );
    for in_doubt in [
        "1 2\n1 3\n2 3\n",
        "s1 a b\ns2 c d\ns3 e a\n",
        "ann,m,n\nbo,n,o\ncy,m,o\n",
        "student,exam\nann,m n\nbo,m\n",
    ] {
        assert_eq!(
            place(groups_with(in_doubt, None, &plain)),
            (ErrorKind::Ambiguous, Some(1))
        );
    }
    assert_eq!(
        place(groups_with("# nothing\n", None, &plain)).0,
        ErrorKind::Empty
    );
    for other in [
        "c x\np edge 2 1\ne 1 2\n",
        "%%MatrixMarket matrix coordinate\n1 1 0\n",
        "<html>",
    ] {
        assert_eq!(
            place(groups_with(other, None, &plain)).0,
            ErrorKind::WrongFormat
        );
    }
    for (limits, limit) in [
        (Limits::new().with_max_nodes(3), Limit::Nodes),
        (Limits::new().with_max_edges(4), Limit::Edges),
    ] {
        let outcome = groups_with("a b c\nc d\n", None, &plain.clone().with_limits(limits));
        assert_eq!(place(outcome), (ErrorKind::Limit(limit), Some(2)));
    }
}

fn pattern(kind: &str, body: &str) -> Result<Vec<(usize, usize)>> {
    let text = format!("%%MatrixMarket matrix {kind}\n{body}");
    Ok(read_pattern(Source::bytes(text), &ReadOptions::new())?
        .data()
        .entries()
        .collect())
}

#[test]
fn each_kind_of_matrix_gives_its_pattern() {
    for (kind, body, entries) in [
        (
            "coordinate pattern general",
            "% note\n2 3 2\n1 3\n\n2 1\n",
            &[(0, 2), (1, 0)][..],
        ),
        (
            "coordinate real symmetric",
            "2 2 2\n1 1 nan\n2 1 0\n",
            &[(0, 0), (1, 0), (0, 1)],
        ),
        (
            "coordinate complex general",
            "1 2 1\n1 2 0 1.5\n",
            &[(0, 1)],
        ),
        (
            "array real general",
            "2 3\n0\n1\n0\n0\n2\n0\n",
            &[(1, 0), (0, 2)],
        ),
        (
            "array integer skew-symmetric",
            "3 3\n0\n0\n4\n",
            &[(2, 1), (1, 2)],
        ),
        ("coordinate pattern general", "0 4 0\n", &[]),
    ] {
        assert_eq!(pattern(kind, body).unwrap(), entries, "{kind}");
    }
}

#[test]
fn bad_matrices_are_refused_with_their_line() {
    for (body, kind, line) in [
        ("2 3 1\n3 1\n", ErrorKind::Inconsistent, 3),
        ("2 3 1\n1 0\n", ErrorKind::Inconsistent, 3),
        ("2 3 1\n1 1\n1 2\n", ErrorKind::Inconsistent, 4),
        ("2 3 2\n1 1\n", ErrorKind::Truncated, 3),
        ("2 3 1\n1 x\n", ErrorKind::Syntax, 3),
        (
            "2 99999999999999999999999 1\n",
            ErrorKind::Limit(Limit::Nodes),
            2,
        ),
        ("2 3 9999999999\n", ErrorKind::Limit(Limit::Edges), 2),
    ] {
        assert_eq!(
            place(pattern("coordinate pattern general", body)),
            (kind, Some(line)),
            "{body}"
        );
    }
    assert_eq!(
        place(pattern("coordinate real symmetric", "2 3 0\n")).0,
        ErrorKind::Inconsistent
    );
    assert_eq!(
        place(read_pattern(
            Source::bytes("2 2 1\n1 1\n"),
            &ReadOptions::new()
        ))
        .0,
        ErrorKind::WrongFormat
    );
}

#[test]
fn values_are_read_in_the_forms_that_people_write() {
    let (path, options) = (network("a b\nb c\n"), ReadOptions::new());
    let nodes = Items::nodes(&path);
    for text in [
        "a 0\nc 7\n",
        "Gene,Slot\nc,7.0\na,0\nc,7\n",
        "a\t0\nb\t-1\nc\t7\n",
        "a;0\nb;\nc;7\n",
        "Fixed,,\nnote,color,node\nsure,0,a\n,7,c\n",
    ] {
        assert_eq!(
            nodes
                .read_colors(Source::bytes(text), &options)
                .unwrap()
                .data(),
            &[Some(0), None, Some(7)],
            "{text}"
        );
    }
    for text in [
        "a 1 2\nb\n",
        "a\t1,2\nb\t\n",
        "node,allowed\na,\"[1, 2]\"\nb,\n",
        "a,1\nb\na,2\n",
        "a: 1, 2\nb:\n",
        "a 1,2\nb\n",
    ] {
        let lists = nodes
            .read_allowed(Source::bytes(text), &options)
            .unwrap()
            .into_data();
        assert_eq!(lists, [Some(vec![1, 2]), Some(vec![]), None], "{text}");
    }
    for text in ["name weight\nb 0.5\n", "b;0,5\n"] {
        assert_eq!(
            nodes
                .read_weights(Source::bytes(text), &options)
                .unwrap()
                .data(),
            &[None, Some(0.5), None]
        );
    }
}

#[test]
fn bad_values_are_refused_with_their_line() {
    let (path, options) = (network("a b\nb c\n"), ReadOptions::new());
    let (nodes, edges) = (Items::nodes(&path), Items::edges(&path));
    for (items, text, kind, line) in [
        (&nodes, "x 1\n", ErrorKind::Inconsistent, 1),
        (&nodes, "a 1\nA 1\n", ErrorKind::Inconsistent, 2),
        (&nodes, "a 1\na 2\n", ErrorKind::Inconsistent, 2),
        (&nodes, "a 1\nb #REF!\n", ErrorKind::Syntax, 2),
        (&nodes, "a red\n", ErrorKind::Syntax, 1),
        (&nodes, "a 1\nb 1.5\n", ErrorKind::Syntax, 2),
        (&nodes, "a 1 2\n", ErrorKind::Syntax, 1),
        (&edges, "a b 1\na c 2\n", ErrorKind::Inconsistent, 2),
    ] {
        assert_eq!(
            place(items.read_colors(Source::bytes(text), &options)),
            (kind, Some(line)),
            "{text}"
        );
    }
    assert_eq!(
        place(nodes.read_weights(Source::bytes("a -2\n"), &options)),
        (ErrorKind::Syntax, Some(1))
    );
    let tight = options.with_limits(Limits::new().with_max_edges(2));
    assert_eq!(
        place(nodes.read_allowed(Source::bytes("a 1 2 3\n"), &tight)).0,
        ErrorKind::Limit(Limit::Edges)
    );
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn an_edge_coloring_reads_back(
        graph in graphs(2..=6),
        names in proptest::collection::hash_set("[a1 ,;#=\"':]{1,3}|source|target|color", 6).prop_map(|names| {
            let mut names: Vec<String> = names.into_iter().collect();
            names.sort();
            names
        }),
        colors in proptest::collection::vec(proptest::option::of(0..20u32), 15),
        format in prop_oneof![Just(Format::EdgeList), Just(Format::Csv)],
    ) {
        let (nodes, colors) = (graph.node_count(), &colors[..graph.edge_count()]);
        let network = Network::new(graph, &names[..nodes]).unwrap();
        let (items, mut text) = (Items::edges(&network), Vec::new());
        prop_assert!((0..items.count()).all(|edge| items.find(&items.names(edge)) == Some(edge..edge + 1)));
        Output::edge_coloring(&network, None, colors).with_format(format).write_to(&mut text).unwrap();
        if !text.is_empty() {
            prop_assert_eq!(items.read_colors(Source::bytes(text), &ReadOptions::new()).unwrap().into_data(), colors);
        }
    }
}

#[test]
fn a_row_is_an_edge_unless_it_is_the_way_back() {
    let counted = |text: &str| {
        let mut loaded =
            chromanet_io::read_graph(Source::bytes(text), &ReadOptions::new()).unwrap();
        let found = loaded.take_repeats()?.count(loaded.data().graph()).unwrap();
        Some((found.counts, found.mirrored))
    };
    assert_eq!(counted("a b\nb c\n"), None);
    assert_eq!(counted("a b\na b\nb c\n"), Some((vec![2, 1], 0)));
    assert_eq!(counted("a b\nb a\nb c\n"), Some((vec![2, 1], 0)));
    assert_eq!(
        counted("a b\nb a\nb c\nc b\nb c\nc b\n"),
        Some((vec![1, 2], 3))
    );
    assert_eq!(
        counted("p edge 3 3\ne 1 2\ne 2 1\ne 2 3\n"),
        Some((vec![1, 1], 0))
    );
    assert_eq!(
        counted(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,0,0\n"),
        Some((vec![1, 1], 0))
    );
    assert_eq!(counted("bait,prey\na,b\na,b\nb,c\n"), None);
}

#[test]
fn each_repeat_has_its_own_color_and_shares_its_weight() {
    let options = ReadOptions::new();
    let path = chromanet_io::read_graph(Source::bytes("a b\nb c\n"), &options)
        .unwrap()
        .into_data();
    let (counts, colors) = ([3, 1], [Some(2), Some(0), None, Some(1)]);
    let (items, mut text) = (Items::repeated_edges(&path, &counts), Vec::new());
    Output::edge_coloring(&path, Some(&counts), &colors)
        .write_to(&mut text)
        .unwrap();
    assert_eq!(
        items
            .read_colors(Source::bytes(text), &options)
            .unwrap()
            .data(),
        &colors
    );
    let weights = items
        .read_weights(Source::bytes("b a 4\n"), &options)
        .unwrap();
    assert_eq!(weights.data(), &[Some(4.0), Some(4.0), Some(4.0), None]);
    assert_eq!([items.names(2), items.names(3)], [["a", "b"], ["b", "c"]]);
}
