//! Options that do not fit the file, and the names of choices.

use chromanet_ppi::{Columns, ErrorKind, Expansion, Format, IdKind};

use crate::support::*;

const TABLE: &str = "A1\tB1\nB1\tC1\n";

#[test]
fn a_filter_that_the_file_cannot_answer_is_an_error() {
    let (xml, no_taxa) = (
        one_complex(3),
        row(15, "P00001", "P00002", &[(10, "-"), (11, "-")]),
    );
    for (text, options, flag) in [
        (TABLE, options().with_taxa([1]), "`taxon`"),
        (TABLE, options().with_types(["x"]), "`type`"),
        (TABLE, options().with_min_score(1.0), "`min_score`"),
        (TABLE, options().with_score_name("x"), "`score_name`"),
        (STRING, options().with_types(["x"]), "`type`"),
        (STRING, options().with_min_score(f64::NAN), "`min_score`"),
        (CORUM, options().with_min_score(1.0), "`min_score`"),
        (&no_taxa, options().with_taxa([1]), "`taxon`"),
        (&xml, options().with_min_score(1.0), "`min_score`"),
        (&xml, options().with_types(["x"]), "`type`"),
        (
            &xml,
            options().with_columns(Columns::new("1", "2")),
            "`columns",
        ),
    ] {
        let error = refusal(text, &options);
        assert_eq!(error.kind(), ErrorKind::InvalidOption, "{error}");
        assert!(error.message().contains(flag), "{error}");
    }
}

#[test]
fn any_other_idle_option_is_a_warning() {
    for (text, options, flag) in [
        (TABLE, options().with_pe(0.5), "`pe`"),
        (TABLE, options().with_genetic(true), "`genetic`"),
        (TABLE, options().with_proteins_only(true), "`proteins_only`"),
        (
            TABLE,
            options().with_merge_isoforms(true),
            "`merge_isoforms`",
        ),
        (
            STRING,
            options().with_expansion(Expansion::Matrix),
            "`expand`",
        ),
        (STRING, options().with_regroup(true), "`regroup`"),
        (STRING, options().with_header(false), "`no_header`"),
        (
            STRING,
            options().with_columns(Columns::new("2", "1")),
            "`columns",
        ),
        (STRING, options().with_taxa([562, 9606]), "taxon 9606"),
    ] {
        assert!(
            mentions(read(text, &options).report().warnings(), flag),
            "{flag}"
        );
    }
}

#[test]
fn a_filter_that_leaves_nothing_says_what_the_file_has() {
    let error = refusal(&tab3(), &options().with_taxa([559292]));
    assert!(
        error.kind() == ErrorKind::Empty && error.message().contains("3 of taxon 4932"),
        "{error}"
    );
    let error = refusal(&tab3(), &options().with_types(["FRET"]));
    assert!(error.message().contains("Two-hybrid"), "{error}");
}

#[test]
fn a_foreign_participant_drops_its_whole_complex() {
    let list = [
        protein(1),
        protein(2),
        protein(3),
        interactor("4", "m", "uniprotkb:Q00004", 10090),
    ];
    let text = document(&[entry(
        &list,
        &[interaction(&[1, 2]), interaction(&[2, 3, 4])],
    )]);
    let human = read(&text, &options().with_taxa([9606]));
    assert_eq!(
        (human.report().interactors(), human.report().nodes()),
        (3, 2)
    );
    assert!(
        human
            .report()
            .skipped()
            .map(ToString::to_string)
            .eq(["other organism: 1"])
    );
    assert_eq!(
        read(&text, &options().with_taxa([9606, 10090]))
            .report()
            .nodes(),
        4
    );
}

#[test]
fn case_matters_unless_it_is_ignored() {
    let text = row(15, "P00001", "P00002", &[]) + &row(15, "p00001", "P00003", &[]);
    assert!(mentions(
        read(&text, &options()).report().warnings(),
        "`ignore_case`"
    ));
    assert_eq!(
        edges(&text, &options().with_ignore_case(true)),
        "P00001-P00002 P00001-P00003"
    );
}

#[test]
fn the_format_overrides_the_content() {
    let as_table = options().with_format("edge-list".parse::<Format>().unwrap());
    let network = read(STRING, &as_table).into_network();
    assert_eq!(
        network.weights(network.node("562.b4").unwrap()),
        Some(&[999.0][..])
    );
    for format in [
        Format::PsiXml,
        Format::Mitab,
        Format::BioGrid,
        Format::StringLinks,
        Format::Corum,
        Format::ComplexTab,
    ] {
        assert!(
            refusal(TABLE, &options().with_format(format))
                .line()
                .is_some(),
            "{format}"
        );
    }
}

#[test]
fn choices_parse_from_their_names() {
    assert!(Format::all().all(|format| format.name().parse::<Format>().unwrap() == format));
    assert!(
        IdKind::ALL
            .iter()
            .all(|kind| kind.name().parse::<IdKind>().unwrap() == *kind)
    );
    assert_eq!("Spoke".parse::<Expansion>().unwrap(), Expansion::Spoke);
    assert!(
        "star"
            .parse::<Expansion>()
            .unwrap_err()
            .to_string()
            .contains("tree, spoke")
    );
    assert!(
        "pdf"
            .parse::<Format>()
            .unwrap_err()
            .message()
            .contains("mitab")
    );
}
