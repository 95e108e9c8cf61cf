//! The page as text. `browser` tests what its script does.

mod browser;

use chromanet_graph::{Coloring, Complex, Complexes, Error, Graph, Network, NodeId};

use super::{KnownComplex, Match, Report, Term};
use crate::plot::Plot;

const HOSTILE: [&str; 4] = [
    "<script>",
    "</script><img src=x onerror=document.title='run'>",
    "<!--<script>\"'&amp;\\",
    "{reference}\u{2028}β-連環\u{0}",
];

/// Separate cliques of these sizes, each a complex, with as few colors as possible.
struct Cliques {
    network: Network,
    coloring: Coloring,
    complexes: Complexes,
}

impl Cliques {
    /// The first nodes take the `names`, and the others are `P` and their id.
    fn new(sizes: impl IntoIterator<Item = u32>, names: &[&str]) -> Self {
        let (mut colors, mut edges, mut complexes) = (Vec::new(), Vec::new(), Vec::new());
        for size in sizes {
            let nodes = colors.len() as u32..colors.len() as u32 + size;
            colors.extend(0..size);
            edges.extend(
                nodes
                    .clone()
                    .flat_map(|a| (nodes.start..a).map(move |b| (a, b))),
            );
            complexes.push(Complex::new(nodes));
        }
        let graph = Graph::from_edges(colors.len(), edges).unwrap();
        let name = |id: usize| names.get(id).map_or(format!("P{id}"), |&name| name.into());
        let names: Vec<String> = (0..colors.len()).map(name).collect();
        Self {
            coloring: Coloring::new(&graph, colors).unwrap(),
            network: Network::new(graph, names).unwrap(),
            complexes: complexes.into_iter().collect(),
        }
    }

    fn report(&self, title: &str) -> Report<'_> {
        Report::new(title, &self.network)
            .with_coloring(&self.coloring)
            .with_complexes(&self.complexes)
    }
}

/// A report with `text` in every place that takes any, and one complex of these names.
fn filled_with(text: &str, names: &[&str]) -> String {
    Cliques::new([4], names)
        .report(text)
        .with_headline(text, text)
        .with_finding(text)
        .with_warning(text)
        .with_statistic(text, text, text)
        .with_score(text, text, text)
        .with_matches([Some(Match::new(text, 0.45, [0, 1, 2]).with_missed([text]))])
        .with_terms([vec![Term::new(text, text, 0.001, 0.01, [0, 1])]])
        .with_known([KnownComplex::new(text, [0, 1, 2]).with_recovery(0, 0.45)])
        .with_selection(text, [0])
        .with_aliases([(NodeId::from(3), text)])
        .with_complex_finding(text)
        .with_score_meaning(text)
        .with_concurrency([text], Some(Plot::new(text, text, text)))
        .with_left_out(text, text, 2)
        .with_absent_symbols([(text, text)])
        .with_band(0.0..0.1, 1, 1.0)
        .with_setting(text, text)
        .with_command(text)
        .to_html()
        .unwrap()
}

#[test]
fn text_adds_no_tag_anywhere() {
    let tags = |html: String| html.matches('<').count();
    for text in HOSTILE {
        let plain = tags(filled_with(&text.replace(['<', '>', '"'], "x"), &[]));
        assert_eq!(tags(filled_with(text, &HOSTILE)), plain, "{text}");
    }
}

#[test]
fn text_is_written_safely() {
    let html = filled_with("a<b>&\"\0é", &["<\"\\\né"]);
    for tag in ["h1", "li", "code"] {
        assert!(html.contains(&format!("<{tag}>a&lt;b&gt;&amp;&quot;\u{fffd}é</{tag}>")));
    }
    assert!(html.contains(r#""names":["\u003c\"\\\né","#));
}

#[test]
fn equal_input_gives_equal_bytes_with_the_complexes_first_and_nothing_to_fetch() {
    let html = filled_with("plain", &[]);
    assert_eq!(html, filled_with("plain", &[]));
    let ids = [
        "complexes",
        "known",
        "concurrency",
        "findings",
        "network",
        "colors",
        "input",
        "repeat",
    ];
    let places = ids.map(|id| html.find(&format!("<section id=\"{id}\">")).unwrap());
    assert!(places.is_sorted());
    assert!(!html.contains(" src=") && !html.contains("href=\"http") && !html.contains("@import"));
}

#[test]
fn parts_with_nothing_to_show_say_so_or_are_omitted() {
    let empty = Cliques::new([], &[]);
    let html = empty
        .report("")
        .with_left_out("Network", "loops", 0)
        .to_html()
        .unwrap();
    for words in [
        "has no edges",
        "no nodes to color",
        "No complex was found",
        "Nothing in",
    ] {
        assert!(html.contains(words), "{words}");
    }
    let bare = Report::new("", &empty.network).to_html().unwrap();
    assert_eq!(bare.matches("<section").count(), 2);
}

#[test]
fn only_edges_inside_complexes_are_stored_and_each_once() {
    let graph = Graph::from_edges(5, [(0, 1), (0, 2), (1, 2), (2, 3), (0, 4), (3, 4)]).unwrap();
    let network = Network::from(graph);
    let complexes = [
        Complex::new([0, 1, 2]).with_score(0.5),
        Complex::new([1, 2, 3, 4]),
    ];
    let complexes: Complexes = complexes.into_iter().collect();
    let html = Report::new("", &network)
        .with_complexes(&complexes)
        .to_html()
        .unwrap();
    let stored = concat!(
        r#"[{"members":[0,1,2],"score":0.5,"edges":3,"variants":[]},"#,
        r#"{"members":[1,2,3,4],"edges":3,"variants":[]}],"#,
        r#""gaps":[[1,1],[1],[1],[1],[]]"#,
    );
    assert!(html.contains(stored));
}

#[test]
fn parts_that_do_not_fit_together_are_refused() {
    let (small, large) = (Cliques::new([3], &[]), Cliques::new([4], &[]));
    let error = |report: Report| report.to_html().unwrap_err();
    let wrong = error(small.report("").with_coloring(&large.coloring));
    assert!(matches!(wrong, Error::WrongLength { .. }));
    let wrong = error(small.report("").with_complexes(&large.complexes));
    assert!(matches!(wrong, Error::UnknownNode { .. }));
    let wrong = error(small.report("").with_symbols([(NodeId::from(3), "")]));
    assert!(matches!(wrong, Error::UnknownNode { .. }));
    let report = || small.report("");
    for wrong in [
        report().with_matches([]),
        report().with_matches([Some(Match::new("", f64::NAN, [0]))]),
        report().with_matches([Some(Match::new("", 0.5, [7]))]),
        report().with_terms([]),
        report().with_terms([vec![Term::new("", "", 0.1, f64::NAN, [0])]]),
        report().with_known([KnownComplex::new("", [0]).with_recovery(1, 0.5)]),
        report().with_selection("", [1]),
    ] {
        assert!(matches!(error(wrong), Error::InvalidParameter { .. }));
    }
}
