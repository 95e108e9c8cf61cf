use chromanet_function::{Annotations, Aspect, Ontology, ReadOptions, Source};
use chromanet_io::{Error, ErrorKind, Limit};

use crate::{annotations, gaf, ontology};

fn place(error: Error) -> (ErrorKind, Option<u64>) {
    assert_eq!(error.file(), Some("input"));
    (error.kind(), error.line())
}

#[test]
fn gaf_gives_names_and_leaves_out_denials() {
    let text = gaf(&[
        "P1 AAA1 part_of GO:1 C AAA1|Y001",
        "P2 BBB2 NOT|part_of GO:1 C -",
        "P3 CCC3 NOT GO:2 P -",
        "P1 AAA1 - GO:3 F Y001|OLD1",
    ]);
    for text in [
        &text,
        &text.replace("\t\t\n", "\r\n"),
        text.split_once('\n').unwrap().1,
    ] {
        let loaded = Annotations::read(Source::bytes(text), &ReadOptions::new()).unwrap();
        assert!(
            loaded
                .report()
                .skipped()
                .map(ToString::to_string)
                .eq(["annotation qualified by NOT: 2"])
        );
        let [gene, _, _] = loaded.data().genes() else {
            panic!("{loaded:?}")
        };
        assert_eq!((gene.id(), gene.symbol()), ("P1", Some("AAA1")));
        assert_eq!(gene.synonyms(), ["AAA1", "OLD1", "Y001"]);
        let aspects = loaded.data().terms().iter().flat_map(|term| term.aspect());
        assert!(aspects.eq([Aspect::Component, Aspect::Function]));
    }
}

#[test]
fn odd_rows_of_a_gaf_are_counted_and_the_rest_is_read() {
    let rows = [
        "P1 A - GO:1 C -",
        "- B - GO:1 C -",
        "P3 C - GO:1 C -",
        "P4 D - GO:1 C -",
    ];
    let good = gaf(&rows);
    let odd = gaf(&["P5 E - nucleus C -", "- - - GO:1 C -"]);
    let text = format!("{good}{odd}DB\tP2\tB\t\tGO:");
    let loaded = Annotations::read(Source::bytes(text), &ReadOptions::new()).unwrap();
    assert_eq!(loaded.data(), &annotations(&good));
    assert_eq!(loaded.data().genes()[1].id(), "B");
    assert!(
        loaded
            .report()
            .skipped()
            .map(ToString::to_string)
            .eq(["faulty line: 3"])
    );
    assert!(loaded.report().warnings()[0].to_string().contains("line 7"));
}

#[test]
fn faulty_annotations_are_refused_with_their_place() {
    for (text, wanted) in [
        (
            "!gaf-version: 2.2\nDB P2 B GO:1".to_owned(),
            (ErrorKind::Syntax, Some(2)),
        ),
        (gaf(&["P1 A - nucleus C -"]), (ErrorKind::Syntax, Some(2))),
        (gaf(&["- - - GO:1 C -"]), (ErrorKind::Syntax, Some(2))),
        (gaf(&["P1 A NOT GO:1 C -"]), (ErrorKind::Empty, None)),
        ("A B C\nD E F\n".into(), (ErrorKind::WrongFormat, None)),
        ("[Term]\nid: GO:1\n".into(), (ErrorKind::WrongFormat, None)),
        (
            "!gpa-version: 1.1\nDB\tP1\tenables\tGO:1\n".into(),
            (ErrorKind::WrongFormat, None),
        ),
        ("<html>\n\t\tlog\tin".into(), (ErrorKind::WrongFormat, None)),
    ] {
        let error = Annotations::read(Source::bytes(&*text), &ReadOptions::new()).unwrap_err();
        assert_eq!(place(error), wanted, "{text}");
    }
    let error = Annotations::read(
        Source::bytes(gaf(&["P1 A - GO:1 C -", "P2 B - GO:1 C -"])),
        &ReadOptions::new().with_limits(chromanet_io::Limits::default().with_max_nodes(1)),
    );
    assert_eq!(
        place(error.unwrap_err()),
        (ErrorKind::Limit(Limit::Nodes), Some(3))
    );
}

#[test]
fn obo_identifiers_lead_to_the_current_term() {
    let ontology = ontology(
        "format-version: 1.4\n\n[Term]\nid: GO:1 ! first\nname: 3\\'\\, 5' ring ! a comment\n\
         namespace: cellular_component\nalt_id: GO:8\n\n[Term]\nid: GO:2\nis_obsolete: true\n\
         replaced_by: GO:1\n\n[Typedef]\nid: part_of\nname: part of\n",
    );
    for id in ["GO:1", "GO:8", "GO:2"] {
        let term = ontology.term(id).unwrap();
        assert_eq!(
            (term.id(), term.name(), term.aspect()),
            ("GO:1", "3', 5' ring", Some(Aspect::Component))
        );
    }
    assert_eq!(ontology.term("part_of"), None);
}

#[test]
fn faulty_ontologies_are_refused_with_their_place() {
    for (text, wanted) in [
        ("format-version: 1.2\n", (ErrorKind::Empty, None)),
        ("S1\tring\tA\tB\n", (ErrorKind::WrongFormat, None)),
        (
            "[Term]\nid: A:1\nis_a: A:2\n[Term]\nid: A:2\nrelationship: part_of A:1\n",
            (ErrorKind::Inconsistent, None),
        ),
    ] {
        let error = Ontology::read(Source::bytes(text), &ReadOptions::new()).unwrap_err();
        assert_eq!(place(error), wanted, "{text}");
    }
}

#[test]
fn a_deep_ontology_is_read_and_its_missing_root_is_warned_of() {
    let chain = (0..50_000).map(|term| format!("[Term]\nid: A:{term}\nis_a: A:{}\n", term + 1));
    let loaded =
        Ontology::read(Source::bytes(String::from_iter(chain)), &ReadOptions::new()).unwrap();
    assert!(
        loaded.report().warnings()[0]
            .to_string()
            .contains("1 link, such as \"A:50000\"")
    );
}

#[test]
fn odd_lines_of_an_ontology_are_counted_and_the_rest_is_read() {
    let odd = "[Term]\nid: A:1\nis_a: ! gone\nis_a: A:1\nname: one {by=\"x ! y\"}\nid: A:2\nname: N-{a}\n\
               [Term] ! no id\nname: b\n[Term] ! last\nid: A:3\n[PMID:1] x\nis_a: A:2\nnam";
    let clean =
        "[Term]\nid: A:1\nname: one\n[Term]\nid: A:2\nname: N-\\{a}\n[Term]\nid: A:3\nis_a: A:2\n";
    let loaded = Ontology::read(Source::bytes(odd), &ReadOptions::new()).unwrap();
    assert_eq!(loaded.data(), &ontology(clean));
    assert!(
        loaded
            .report()
            .skipped()
            .map(ToString::to_string)
            .eq(["faulty line: 2", "term with no id: 1"])
    );
}

#[test]
fn replacements_are_followed_to_their_end_in_any_order() {
    let replaced = [
        (1, "2"),
        (3, "1"),
        (2, "9"),
        (4, "5"),
        (5, "4"),
        (6, "7"),
        (7, "0"),
        (8, "9\nreplaced_by: A:2"),
    ];
    let stanza =
        |(id, new)| format!("[Term]\nid: A:{id}\nis_obsolete: true\nreplaced_by: A:{new}\n");
    let ontology = ontology(&(replaced.map(stanza).concat() + "[Term]\nid: A:9\n"));
    let current = (1..=9).filter_map(|id| Some((id, ontology.term(&format!("A:{id}"))?.id())));
    assert!(current.eq([1, 2, 3, 9].map(|id| (id, "A:9"))));
}
