//! Names that meet across sources.

use chromanet_ppi::{
    Aliases, ComplexFile, ErrorKind, IdKind, Limits, ReadOptions, Source, read_complexes,
};

use crate::support::*;

const ALIASES: &str = "\
#string_protein_id\talias\tsource
562.b1\tP00001\tUniProt_AC
562.b1\tP00009\tUniProt_AC
562.b1\tP00009\tRefSeq_xref_UniProtKB_Swiss_Prot
562.b1\taaa\tUniProt_GN_Name
562.b1\tzzz\tUniProt_GN_Synonyms
562.b1\tb1\tRefSeq_locus
562.b2\tP00002\tBLAST_UniProt_AC Ensembl_UniProt_AC
562.b2\taaa\tRefSeq_synonym
562.b2\tb2\tRefSeq_locus
562.b3\tP00034\tUniProt_AC
562.b4\tP00034\tUniProt_AC
562.b4\tP00044\tUniProt_AC
562.b5\tzzz\tUniProt_GN_Name
";

fn with(table: &str) -> ReadOptions {
    options().with_aliases(Aliases::read(Source::bytes(table), Limits::new()).unwrap())
}

fn matched(reference: &str, network: &str, options: &ReadOptions) -> ComplexFile {
    let reference = read_complexes(Source::bytes(reference), &options.for_reference()).unwrap();
    reference.matched_to(&read(network, options))
}

#[test]
fn a_reference_meets_string_through_its_aliases() {
    let file = matched(
        "P00001 P00002-2 P00034 P00077 562.b4\naaa zzz\n",
        STRING,
        &with(ALIASES),
    );
    // `aaa` is b1's symbol and only b2's synonym. `zzz` belongs to b5, which is no node.
    assert_eq!(
        listed(file.complexes()),
        ["562.b1 562.b2 P00034 P00077 562.b4", "562.b1 zzz"]
    );
    let mapping = file.report().mapping().unwrap();
    assert_eq!((mapping.unchanged(), mapping.mapped()), (1, 3));
    assert_eq!(mapping.ambiguous(), ["P00034"]);
    assert_eq!(mapping.left_over(), ["P00077", "zzz"]);
    assert!(file.report().warnings().is_empty());
}

#[test]
fn two_aliases_of_one_protein_meet() {
    let file = matched("P00001 P00002\n", "b1\tb2\n", &with(ALIASES));
    assert_eq!(listed(file.complexes()), ["b1 b2"]);
}

#[test]
fn two_columns_work_in_either_direction_with_any_separator() {
    for table in [
        "YA1\tP00001\nYA2\tP00002\n",
        "From,To\nP00001,YA1\nP00002,YA2",
        "P00001 YA1\nP00002 YA2\n",
    ] {
        let file = matched("P00001\tP00002\tP00003\n", "YA1\tYA2\n", &with(table));
        assert_eq!(listed(file.complexes()), ["YA1 YA2 P00003"], "{table}");
    }
}

#[test]
fn the_files_own_identifiers_need_no_aliases() {
    assert_eq!(
        listed(matched("YA1 YA3 Q00002\n", &tab3(), &options()).complexes()),
        ["ADE5,7 YA3 IMP2'"]
    );
    let by_symbol = matched(CORUM, "AA1\tAA2\nAA2\tAA3\n", &options());
    assert_eq!(
        listed(by_symbol.complexes()),
        ["First one: AA1 AA2 AA3", "Second: Q00001 Q00002"]
    );
    let any_case = matched("aa1 aa2\n", "AA1\tAA2\n", &options().with_ignore_case(true));
    assert_eq!(listed(any_case.complexes()), ["AA1 AA2"]);
}

#[test]
fn few_shared_names_give_a_warning_with_an_example_of_each() {
    let file = matched(
        COMPLEXTAB,
        STRING,
        &options().with_min_score(700.0).with_taxa([562]),
    );
    let [warning] = file.report().warnings() else {
        panic!("{:?}", file.report().warnings());
    };
    for words in ["none of its 4", "\"P00001\"", "\"562.b1\"", "`aliases`"] {
        assert!(warning.to_string().contains(words), "{warning}");
    }
}

#[test]
fn nodes_take_the_chosen_kind_from_the_aliases() {
    let file = read(STRING, &with(ALIASES).with_id_kind(IdKind::UniProt));
    assert!(
        file.network()
            .names()
            .eq(["P00009", "P00002", "P00034", "P00034~2"])
    );
    assert_eq!(file.report().mapping().unwrap().ambiguous(), ["562.b4"]);
    let genes = names(STRING, &with(ALIASES).with_id_kind(IdKind::Gene));
    assert_eq!(genes, ["aaa", "562.b2", "562.b3", "562.b4"]);
    let error = refusal(STRING, &options().with_id_kind(IdKind::Gene));
    assert!(error.kind() == ErrorKind::InvalidOption && error.message().contains("`aliases`"));
}

#[test]
fn protein_info_names_the_nodes() {
    let info = with(
        "#string_protein_id\tpreferred_name\tprotein_size\n562.b1\tthrA\t9\n562.b2\tthrB\t9\n",
    );
    assert_eq!(names(STRING, &info), ["thrA", "thrB", "562.b3", "562.b4"]);
    assert_eq!(
        listed(matched("562.b1 thrB\n", STRING, &info).complexes()),
        ["thrA thrB"]
    );
}

#[test]
fn renaming_an_edge_table_merges_what_is_one_protein() {
    let table = "P00001-2\tP00002\t0.9\nP00001\tP00002\t0.4\nP00001\tP00001-2\t1\n";
    let file = read(table, &options().with_merge_isoforms(true));
    assert_eq!(edges_of(file.network()), "P00001-P00002");
    assert_eq!(
        file.network()
            .weights(file.network().node("P00002").unwrap()),
        Some(&[0.9][..])
    );
    assert!(file.report().skipped().map(ToString::to_string).eq([
        "loop after merging nodes: 1",
        "repeated edge after merging nodes: 1"
    ]));
}

#[test]
fn what_is_no_table_of_aliases_is_refused() {
    for (text, kind) in [
        (STRING, ErrorKind::WrongFormat),
        ("<html>", ErrorKind::WrongFormat),
        ("a\nb\n", ErrorKind::Empty),
    ] {
        assert_eq!(
            Aliases::read(Source::bytes(text), Limits::new())
                .unwrap_err()
                .kind(),
            kind
        );
    }
}
