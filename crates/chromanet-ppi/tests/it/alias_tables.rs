//! Tables of names, as UniProt, HGNC and others write them.

use chromanet_ppi::{Aliases, ErrorKind, IdKind, Limits, NodeId, Source, inspect};

use crate::support::*;

const NETWORK: &str = "P11111\tP22222\nP22222\tP33333\n";

const UNIPROT: &str = "\
Entry\tReviewed\tEntry Name\tProtein names\tGene Names\tLength\tRefSeq
P11111\treviewed\tACT_YEAST\tActin\tACT1 END7\t375\tNP_1.1;
P22222\treviewed\tPUR2_YEAST\tA ligase (EC 1)\tADE5,7\t802\tNP_2.1 [P22222-1];
P33333\treviewed\tAIP1_YEAST\tA partner\tAIP1 ACT1\t615\t
";
const HGNC: &str = "\
hgnc_id\tsymbol\tname\tstatus\tprev_symbol\tentrez_id\tuniprot_ids
HGNC:1\tACT1\tactin one\tApproved\t\"END7|ABY1\"\t11\tP11111
HGNC:2\tADE5,7\ta ligase\tApproved\t\t22\tP22222|Q22222
HGNC:3\tAIP1\ta partner\tApproved\tACT1\t33\tP33333
";
const IDMAPPING: &str = "\
P11111\tGene_Name\tACT1\nP11111\tGene_Synonym\tEND7\nP11111\tNCBI_TaxID\t4932
P22222\tGene_Name\tADE5,7\nP22222\tNCBI_TaxID\t4932\nP22222-2\tRefSeq\tNP_2.1
P33333\tGene_Name\tAIP1\nP33333\tGene_Synonym\tACT1
";
const GAF: &str = "!gaf-version: 2.2
DB\tP11111\tACT1\t\tGO:1\tR:1\tIDA\t\tC\t\tEND7|Y1\tprotein\ttaxon:1\t20200101\tDB
DB\tP22222\tADE5,7\t\tGO:1\tR:1\tIDA\t\tC\t\t\tprotein\ttaxon:1\t20200101\tDB
DB\tP33333\tAIP1\t\tGO:1\tR:1\tIDA\t\tC\t\tACT1\tprotein\ttaxon:1\t20200101\tDB
";

fn table(text: &str) -> Aliases {
    Aliases::read(Source::bytes(text), Limits::new()).unwrap()
}

fn renamed(network: &str, aliases: &str, kind: IdKind) -> String {
    names(
        network,
        &options().with_aliases(table(aliases)).with_id_kind(kind),
    )
    .join(" ")
}

#[test]
fn known_tables_rename_in_both_directions_and_are_no_networks() {
    for text in [UNIPROT, HGNC, IDMAPPING, GAF] {
        assert_eq!(renamed(NETWORK, text, IdKind::Gene), "ACT1 ADE5,7 AIP1");
        assert_eq!(
            renamed("ACT1\tAIP1\n", text, IdKind::UniProt),
            "P11111 P33333"
        );
        assert_eq!(renamed("END7\tAIP1\n", text, IdKind::Gene), "ACT1 AIP1");
        assert_eq!(refusal(text, &options()).kind(), ErrorKind::WrongFormat);
        assert_eq!(
            inspect(Source::bytes(text), &options()).unwrap().format(),
            "aliases"
        );
    }
    for text in [UNIPROT, IDMAPPING] {
        assert_eq!(renamed("NP_2\tP33333\n", text, IdKind::Gene), "ADE5,7 AIP1");
    }
}

#[test]
fn titles_give_the_kinds_in_any_order() {
    for text in [
        "\"\",\"SYMBOL\",\"UNIPROT\"\n\"1\",\"A1\",\"P11111\"\n\"2\",\"B1\",\"P22222\"\n\"3\",\"C1\",\"P33333\"\n\"4\",\"D1\",NA\n",
        "From\tEntry\tGene Names (primary)\nx1\tP11111\tA1\nx2\tP22222\tB1\nx3\tP33333\tC1\n",
        "accession\tgene\nP11111\tA1\nP22222\tB1\nP33333\tC1\n",
    ] {
        assert_eq!(renamed(NETWORK, text, IdKind::Gene), "A1 B1 C1", "{text}");
    }
}

#[test]
fn a_column_of_one_value_is_never_an_alias() {
    for text in [
        "P11111\tyeast\tA1\nP22222\tyeast\tB1\nP33333\tyeast\tC1\n",
        "4932\tP11111\tA1\n4932\tP22222\tB1\n4932\tP33333\tC1\n",
        "P11111\tA1\tcurated\nP22222\tB1\tcurated\nP33333\tC1\tcurated\n",
    ] {
        assert_eq!(renamed(NETWORK, text, IdKind::Alias), "A1 B1 C1", "{text}");
    }
    assert_eq!(
        renamed("A1\tB1\n", "gene\talias\nA1\tmy name\n", IdKind::Alias),
        "my name B1"
    );
    let lacking = "P11111\tyeast\t0.5\nP22222\tyeast\t0.7\nP33333\tyeast\t0.9\n";
    let error = Aliases::read(Source::bytes(lacking), Limits::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Ambiguous);
    let merging = options().with_aliases(table("P11111\tx\nP22222\tx\nP33333\tx\n"));
    let file = read(NETWORK, &merging.with_id_kind(IdKind::Alias));
    assert!(mentions(
        file.report().warnings(),
        "3 names became the one node"
    ));
}

#[test]
fn a_node_has_the_names_of_its_interactors_and_its_aliases() {
    let (file, aliases) = (
        read(
            &tab3().replace("IMP2'\t-\t-\tTwo", "IMP2'\tOLD1\t-\tTwo"),
            &options(),
        ),
        table("P00001\tPUR2\n"),
    );
    let first = NodeId::new(0);
    let interactor = file.interactors_of(first).next().unwrap();
    assert!(interactor.id(IdKind::Locus) == Some("YA1") && interactor.synonyms().eq(["OLD1"]));
    assert_eq!(file.interactors().len(), 4);
    let names = file.other_names(Some(&aliases));
    let own = names
        .iter()
        .filter(|name| name.0 == first)
        .map(|name| name.1);
    assert_eq!(Vec::from_iter(own), ["P00001", "YA1", "81", "PUR2", "OLD1"]);
}

#[test]
fn only_uniprot_parts_synonyms_by_spaces() {
    for text in [
        &*GAF.replace("\tACT1\tprotein", "\tsuppressor of END7\tprotein"),
        &GAF.replace("\tACT1\tprotein", "\tY3|binds Y1, END7\tprotein"),
        "symbol\talias symbols\nACT1\tY1, END7\nAIP1\tY3; not END7\n",
        "Entry\tGene Names (primary)\tGene Names (synonym)\nP11111\tACT1\tY1 END7\nP33333\tAIP1\t\n",
    ] {
        let options = options().with_aliases(table(text));
        let file = read("END7\tAIP1\n", &options.with_id_kind(IdKind::Gene));
        assert!(file.network().names().eq(["ACT1", "AIP1"]), "{text}");
        assert!(
            file.report().mapping().unwrap().ambiguous().is_empty(),
            "{text}"
        );
    }
}

#[test]
fn an_unreviewed_entry_yields_to_a_reviewed_one() {
    for text in [
        "From\tEntry\tReviewed\nA1\tQ11111\tunreviewed\nA1\tP11111\treviewed\nB1\tQ22222\tunreviewed\n",
        "Entry\tStatus\tGene names\nQ11111\tunreviewed\tA1\nP11111\treviewed\tA1\nQ22222\tunreviewed\tB1\n",
        "Q11111\tUniProtKB-ID\tQ11111_HUMAN\nQ11111\tGene_Name\tA1\nP11111\tUniProtKB-ID\tA_HUMAN\n\
         P11111\tGene_Name\tA1\nQ22222\tUniProtKB-ID\tQ22222_HUMAN\nQ22222\tGene_Name\tB1\n",
    ] {
        assert_eq!(
            renamed("A1\tB1\n", text, IdKind::UniProt),
            "P11111 Q22222",
            "{text}"
        );
    }
}

#[test]
fn a_number_is_an_entrez_gene_or_no_alias() {
    for text in [
        "P11111\tGene_Name\tA1\nP11111\tGeneID\t11\nP22222\tGene_Name\tB1\nP22222\tGI\t22\n",
        "## string_protein_id ## alias ## source ##\n1.a\tA1\tBioMart_HUGO\n1.a\t11\tEnsembl_EntrezGene\n\
         1.b\tB1\tBioMart_HUGO\n1.b\t22\tEnsembl_MIM_GENE\n",
    ] {
        assert_eq!(renamed("11\t22\n", text, IdKind::Gene), "A1 22", "{text}");
    }
}

#[test]
fn a_name_that_did_not_decode_is_refused() {
    let source = || Source::bytes(&b"P11111\tA1\nP22222\tB\xE9\n"[..]);
    let error = Aliases::read(source(), Limits::new()).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Encoding, Some(2)));
    assert!(Aliases::read(source().with_encoding("latin1"), Limits::new()).is_ok());
}
