//! Damaged and outsized input.

use chromanet_ppi::{
    Aliases, ErrorKind, Format, IdKind, Interactions, Limit, Limits, Source, inspect,
    read_complexes, read_network,
};
use chromanet_testing::cases;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::*;

#[test]
fn xml_cut_at_any_byte_is_an_error_with_its_place() {
    let text = one_complex(3);
    let root = text.find(" xmlns").unwrap();
    for cut in 5..text.len() {
        let error = refusal(&text[..cut], &options());
        assert!(
            error.file().is_some() && error.line().is_some(),
            "{cut}: {error}"
        );
        if cut >= root {
            let lines = text[..cut].matches('\n').count() as u64;
            assert_eq!(
                (error.kind(), error.line()),
                (ErrorKind::Truncated, Some(lines + 1))
            );
        }
    }
}

/// A table has no closing mark, so a cut in a row's last cell looks like a missing line end.
#[test]
fn a_table_cut_before_its_last_cell_is_an_error_with_its_line() {
    let mitab = row(42, "P00001", "P00002", &[]) + &row(42, "P00003", "P00004", &[(36, "-")]);
    for text in [&mitab, &tab3(), STRING, CORUM, COMPLEXTAB] {
        let start = text.trim_end().rfind('\n').unwrap() + 1;
        let separator = if text == STRING { ' ' } else { '\t' };
        for cut in start + 1..=text.rfind(separator).unwrap() {
            let error = refusal(&text[..cut], &options());
            let place = (ErrorKind::Truncated, Some(text.lines().count() as u64));
            assert_eq!((error.kind(), error.line()), place, "{}", &text[start..cut]);
        }
    }
}

#[test]
fn a_short_row_in_the_middle_is_an_error() {
    let good = row(15, "P00001", "P00002", &[]);
    let error = refusal(
        &format!("{good}uniprotkb:P00003\tuniprotkb:P00004\n{good}"),
        &options(),
    );
    assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(2)));
}

#[test]
fn a_saved_error_page_is_refused_under_any_format() {
    let page =
        || Source::bytes("<!DOCTYPE html>\n<html><body><h1>404 Not Found</h1></body></html>\n");
    let forced =
        Format::all().filter(|format| format.content() != chromanet_io::plumbing::Content::Graph);
    for options in forced
        .map(|format| options().with_format(format))
        .chain([options()])
    {
        let errors = [
            read_network(page(), &options).unwrap_err(),
            read_complexes(page(), &options).unwrap_err(),
            inspect(page(), &options).unwrap_err(),
            Interactions::open(page(), &options).unwrap_err(),
        ];
        assert!(
            errors
                .iter()
                .all(|error| error.kind() == ErrorKind::WrongFormat),
            "{errors:?}"
        );
    }
}

#[test]
fn no_entity_is_expanded_or_fetched() {
    let definitions = [
        r#"<!ENTITY e SYSTEM "Cargo.toml">"#,
        r#"<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;"><!ENTITY e "&b;&b;&b;">"#,
    ];
    for definition in definitions {
        let text = one_complex(3).replace(
            "?>",
            &format!("?><!DOCTYPE entrySet SYSTEM 'absent.dtd' [{definition}]>"),
        );
        assert_eq!(read(&text, &options()).report().edges(), 3);
        for used in [text.replace(">p2<", ">&e;<"), text.replace("P00002", "&e;")] {
            let error = refusal(&used, &options());
            assert_eq!((error.kind(), error.line()), (ErrorKind::Syntax, Some(5)));
        }
    }
}

#[test]
fn each_limit_names_its_setting_and_the_line() {
    let deep = one_complex(3).replace("<organism", &format!("{}<organism", "<x>".repeat(300)));
    let mitab =
        row(15, "P00001", "P00002", &[]) + &row(15, "P00003", "P00004", &[(8, &"x".repeat(900))]);
    let long_label = one_complex(3).replace("p2", &"x".repeat(900));
    let limits = Limits::new();
    for (text, limits, limit, line) in [
        (&*deep, limits, Limit::Depth, 4),
        (COMPLEXTAB, limits.with_max_depth(1), Limit::Depth, 2),
        (&long_label, limits.with_max_line(800), Limit::Line, 5),
        (&mitab, limits.with_max_line(800), Limit::Line, 2),
        (&long_label, limits.with_max_nodes(2), Limit::Nodes, 6),
        (&mitab, limits.with_max_nodes(3), Limit::Nodes, 2),
        (&tab3(), limits.with_max_nodes(2), Limit::Nodes, 3),
        (STRING, limits.with_max_nodes(3), Limit::Nodes, 5),
        (CORUM, limits.with_max_nodes(3), Limit::Nodes, 3),
        (STRING, limits.with_max_edges(1), Limit::Edges, 3),
    ] {
        let error = refusal(text, &options().with_limits(limits));
        assert_eq!(
            (error.kind(), error.line()),
            (ErrorKind::Limit(limit), Some(line)),
            "{error}"
        );
        assert!(
            error
                .message()
                .contains(&format!("max_{limit:?}").to_lowercase())
        );
    }
}

/// Reads the bytes in every way. Nothing may panic, and every error must name the file.
fn read_in_every_way(bytes: &[u8], format: Option<Format>) {
    let source = || Source::bytes(bytes);
    let mut options = options();
    if let Some(format) = format {
        options = options.with_format(format);
    }
    let network = read_network(source(), &options);
    let reference = read_complexes(source(), &options);
    let aliases = Aliases::read(source(), Limits::new());
    for error in [
        network.as_ref().err(),
        reference.as_ref().err(),
        aliases.as_ref().err(),
    ]
    .into_iter()
    .flatten()
    {
        assert!(error.file().is_some(), "{error}");
    }
    if let (Ok(network), Ok(reference)) = (network, reference) {
        let count = reference.complexes().len();
        assert_eq!(reference.matched_to(&network).complexes().len(), count);
    }
    if let Ok(aliases) = aliases {
        options = options.with_aliases(aliases);
    }
    let renaming = options
        .with_id_kind(IdKind::UniProt)
        .with_merge_isoforms(true)
        .with_regroup(true);
    assert!(
        inspect(source(), &renaming)
            .err()
            .is_none_or(|error| error.file().is_some())
    );
}

#[test]
fn damaged_files_never_panic() {
    const PIECES: [&str; 16] = [
        "\t", "\n", "\"", "|", "(", ":", "\\", "é", "-", "<", ">", "&", " ", ";", ",", "\"\"",
    ];
    let mitab = spoke("EBI-1", "P00001", "P00002-2") + &spoke("EBI-1", "P00001", "P00003");
    let samples = [
        &one_complex(3),
        &mitab,
        &tab3(),
        STRING,
        CORUM,
        COMPLEXTAB,
        "a\tna\tB\tC\n",
        "A\tx y\nB\tx y\n",
        "Cluster,Size,Members\n1,2,\"A1 B1\"\n2,2,C1;D1\n",
        "Entry\tReviewed\tGene Names\nP11111\treviewed\tA1 B1\n",
    ];
    let edits = prop::collection::vec((any::<Index>(), 0..24usize, select(&PIECES[..])), 1..=4);
    let format = prop::option::weighted(0.3, select(Vec::from_iter(Format::all())));
    proptest!(cases(1600), |(sample in 0..samples.len(), edits in edits, format in format)| {
        let mut bytes = samples[sample].as_bytes().to_vec();
        for (at, length, piece) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + length.saturating_sub(8)), piece.bytes());
        }
        read_in_every_way(&bytes, format);
    });
}
