//! Tables of complexes, as other programs write them.

use chromanet_ppi::{
    ErrorKind, Expansion, Format, NamedComplex, NetworkFile, Source, inspect, read_complexes,
};
use chromanet_testing::cases;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

const BOTH: [&str; 2] = ["ARP2 ARP3 ARC40", "CCT2 CCT3"];

fn members(text: &str) -> Vec<String> {
    let network = read("ARP2 ARP3\nARP3 ARC40\nCCT2 CCT3\n", &options());
    members_in(&network, text)
}

fn members_in(network: &NetworkFile, text: &str) -> Vec<String> {
    let file = network.read_complexes(Source::bytes(text), &options());
    let file = file.unwrap_or_else(|error| panic!("{text}{error}"));
    file.complexes()
        .iter()
        .map(|one| one.members().join(" "))
        .collect()
}

/// Each of these could be nothing else, so every reader must take it for complexes.
const CERTAIN: [&str; 13] = [
    "Cluster,Size,Density,Quality,P-value,Members\n1,3,1.0,0.7,0.03,\"ARP2 ARP3 ARC40\"\n2,2,1.0,0.7,0.03,\"CCT2 CCT3\"\n",
    "MCODE App Results\nDate: May 1, 2020\n\nParameters:\n   Cluster Finding:\n      Haircut: true  Fluff: false\n\n\
     Cluster\tScore (Density*#Nodes)\tNodes\tEdges\tNode IDs\n1\t3\t3\t3\tARP2, ARP3, ARC40\n2\t2\t2\t1\tCCT2, CCT3\n",
    "SUID,MCODE::Clusters (1),name\n71,Cluster 1,ARP2\n72,Cluster 1,ARP3\n73,,KRT1\n74,Cluster 1,ARC40\n75,Cluster 2,CCT2\n76,Cluster 2,CCT3\n",
    "id\tscore\tsize\tdensity\tmembers\tvariants\n1\t0.9\t3\t1\tARP2;ARP3;ARC40\t0\n2\t0.8\t2\t1\tCCT2;CCT3\t0\n",
    "Complex\tSubunits\nArp core\tARP2|ARP3|ARC40\nCct pair\tCCT2|CCT3\n",
    ",module,genes\n0,turquoise,\"['ARP2', 'ARP3', 'ARC40']\"\n1,blue,\"['CCT2', 'CCT3']\"\n",
    "complex\tmembers\nfirst\tARP2\tARP3\tARC40\nsecond\tCCT2\tCCT3\n",
    "complex,member1,member2,member3\nfirst,ARP2,ARP3,ARC40\nsecond,CCT2,CCT3,NA\n",
    ",super_cluster,gene_names\n0,1,ARP2\n1,1,ARP3\n2,1,ARC40\n3,2,CCT2\n4,2,CCT3\n",
    "\"gene\" \"community\"\n\"1\" \"ARP2\" 1\n\"2\" \"ARP3\" 1\n\"3\" \"ARC40\" 1\n\"4\" \"CCT2\" 2\n\"5\" \"CCT3\" 2\n",
    "#clustering method\tcluster number\tgene count\tprotein name\tprotein identifier\nMCL\t1\t3\tARP2\t9.Y1\nMCL\t1\t3\tARP3\t9.Y2\n\
     MCL\t1\t3\tARC40\t9.Y3\nMCL\t2\t2\tCCT2\t9.Y4\nMCL\t2\t2\tCCT3\t9.Y5\n",
    "clusterID;Gene Symbol\n1;ARP2\n2;CCT2\n1;ARP3\n-1;KRT1\n1;ARC40\n2;CCT3\n",
    "members\nARP2;ARP3;ARC40\nCCT2;CCT3\n",
];

#[test]
fn titled_tables_are_complexes_to_every_reader() {
    for text in CERTAIN {
        assert_eq!(members(text), BOTH, "{text}");
        let report = inspect(Source::bytes(text), &options()).unwrap();
        assert_eq!(
            (report.records(), report.nodes(), report.edges()),
            (2, 5, 0),
            "{text}"
        );
        assert_eq!(refusal(text, &options()).kind(), ErrorKind::WrongFormat);
        let matrix = options().with_expansion(Expansion::Matrix);
        let report = inspect(Source::bytes(text), &matrix).unwrap();
        assert!(report.edges() == 4 && &report == read(text, &matrix).report());
    }
}

#[test]
fn the_network_tells_the_layout_where_titles_do_not() {
    for text in [
        "Cluster_1\tARP2\tARP3\tARC40\nCluster_2\tCCT2\tCCT3\n",
        "C1: ARP2 ARP3 ARC40\nC2: CCT2 CCT3\n",
        "Cluster 1: ARP2 ARP3 ARC40\nCluster 2: CCT2 CCT3\n",
        "1,ARP2,ARP3,ARC40\n2,CCT2,CCT3\n",
        "1\t0.93\tARP2\tARP3\tARC40\n2\t0.5\tCCT2\tCCT3\n",
        "ARP2 ARP3 ARC40 0.93\nCCT2 CCT3 0.5\n",
        "Arp core\tARP2\tARP3\tARC40\nCct pair\tCCT2\tCCT3\n",
        "Arp core\tARP2;ARP3;ARC40\nCct pair\tCCT2;CCT3\n",
        "7\t0.9\tARP2 ARP3 ARC40\n9\t0.8\tCCT2 CCT3\n",
        "Komplex,Teile\narp,ARP2 ARP3 ARC40\ncct,CCT2 CCT3\n",
        "Gene,Louvain\nARP2,0\nARP3,0\nARC40,0\nCCT2,1\nCCT3,1\n",
        "Eiweiss,Nummer\nARP2,0\nARP3,0\nARC40,0\nCCT2,1\nCCT3,1\n",
        ",0,1\n0,ARP2,7\n1,ARP3,7\n2,ARC40,7\n3,CCT2,8\n4,CCT3,8\n",
        "Arp core: ARP2, ARP3, ARC40\nCct pair: CCT2, CCT3\n",
        "1. ARP2, ARP3, ARC40\n2. CCT2, CCT3\n",
        "[1] \"ARP2\" \"ARP3\" \"ARC40\"\n[2] \"CCT2\" \"CCT3\"\n",
        "frozenset({'ARP2', 'ARP3', 'ARC40'})\nfrozenset({'CCT2', 'CCT3'})\n",
        "name,members\narp,ARP2(1)|ARP3(1)|ARC40(2)\ncct,CCT2(1)|CCT3(1)\n",
        "ID,geneID\narp,ARP2/ARP3/ARC40\ncct,CCT2/CCT3\n",
        "bait,preys\nARP2,ARP3;ARC40\nCCT2,CCT3\n",
        "# protein complex list\nARP2 ARP3 ARC40\nCCT2 CCT3\n",
    ] {
        assert_eq!(members(text), BOTH, "{text}");
    }
}

#[test]
fn plain_lists_lose_no_member() {
    for text in [
        "CCT1 ARP2 ARP3\nCCT2 SEC4\n",
        "C1 C2 C3\nC4 C5\n",
        "gene1 gene2 gene3\ngene4 gene5 gene6\n",
        "SET\tC1orf43\nA1\tB1\tD1\nE1\tF1\n",
        "orf19.1\torf19.2\torf19.3\nA1\tB1\tD1\n",
        "1 2 3\n2 5 6\n3 7\n",
        "101.0\t202.0\t303.0\t404.0\n5.1\t6.2\t7.3\n",
        "ACT1\t7\tCOF1\t81\n52\tARP2\tARP3\n",
        "ADE5,7 ADE8\nADE2 ADE4 ADE6\n",
        "P1;P2\tP3;P4\nP5;P6\tP7;P8\n",
        "A1\tNA\tB1\t2\n",
        "dl\tcact\ttub\nwg\tarm\n",
    ] {
        let wanted = Vec::from_iter(text.lines().map(|line| line.replace('\t', " ")));
        // Every other name is a node.
        let names = Vec::from_iter(text.split_whitespace().skip(1).step_by(2));
        let mut network = chromanet_graph::NetworkBuilder::new();
        names.iter().for_each(|name| drop(network.add_node(name)));
        assert_eq!(members_in(&network.build().0.into(), text), wanted);
        let alone = read_complexes(Source::bytes(text), &options()).unwrap();
        assert!(
            alone
                .complexes()
                .iter()
                .map(|one| one.members().join(" "))
                .eq(wanted)
        );
    }
}

#[test]
fn an_edge_table_with_a_column_of_clusters_stays_one() {
    for text in [
        "source,target,cluster\nA1,B1,1\nB1,C1,1\n",
        "gene1,gene2,module\nA1,B1,1\nB1,C1,1\n",
        "regulator,gene,module\nA1,B1,1\nC1,B1,1\n",
        "gene,regulated,module\nA1,B1,1\nB1,C1,1\n",
    ] {
        assert_eq!(edges(text, &options()), "A1-B1 B1-C1", "{text}");
    }
}

#[test]
fn of_two_lists_of_names_the_network_picks_one() {
    let table = "HuMAP2_ID,Confidence,Uniprot_ACCs,genenames\nHuMAP2_1,1,P00001 P00002 P00003,ARP2 ARP3 ARC40\n";
    let file = read_complexes(Source::bytes(table), &options()).unwrap();
    assert_eq!(listed(file.complexes()), ["HuMAP2_1: ARP2 ARP3 ARC40"]);
    let network = read("P00001 P00002\nP00002 P00003\n", &options());
    let matched = network
        .read_complexes(Source::bytes(table), &options())
        .unwrap();
    assert_eq!(
        listed(matched.complexes()),
        ["HuMAP2_1: P00001 P00002 P00003"]
    );
}

#[test]
fn a_list_that_meets_no_node_is_an_error() {
    let network = read("ARP2 ARP3\n", &options());
    let error = network
        .read_complexes(Source::bytes("P1 P2 P3\n"), &options())
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Inconsistent);
    assert!(error.message().contains("\"P1\"") && error.message().contains("\"ARP2\""));
    let swapped = Source::bytes("ARP2 ARP3 0.5\nARP3 X1 0.7\n");
    let error = network.read_complexes(swapped, &options()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongFormat);
}

#[test]
fn a_format_overrules_the_guess() {
    let text = "alpha\tARP2\tARP3\nbeta\tCCT2\n";
    let forced = options().with_format(Format::ComplexTable);
    assert_eq!(complexes(text, &forced), ["alpha: ARP2 ARP3", "beta: CCT2"]);
    let forced = options().with_format(Format::ComplexList);
    assert_eq!(
        complexes("C1 A1 B1\nC2 D1\n", &forced),
        ["C1 A1 B1", "C2 D1"]
    );
}

#[test]
fn rows_are_kept_by_any_column() {
    let keep = |condition: &str| options().with_keep(condition.parse().unwrap());
    let file = read_complexes(Source::bytes(CERTAIN[0]), &keep("size>2")).unwrap();
    assert_eq!(listed(file.complexes()), ["1: ARP2 ARP3 ARC40"]);
    assert_eq!(file.report().records(), 2);
    let error = read_complexes(Source::bytes(CERTAIN[0]), &keep("fdr<1")).unwrap_err();
    assert!(error.kind() == ErrorKind::InvalidOption && error.message().contains("\"Quality\""));
}

#[test]
fn written_lists_read_back_the_same() {
    let names = "ARP2|CCT3|1|2|3|0.5|C1|C2|Cluster_1|complex|gene|members|id|name|na|-|a b|a;b|x:|GO:1|http://x|dl";
    let row = prop::collection::vec(select(Vec::from_iter(names.split('|'))), 1..6);
    let folder = tempfile::tempdir().unwrap();
    proptest!(cases(100), |(rows in prop::collection::vec(row, 0..6))| {
        let list = Vec::from_iter(rows.into_iter().map(NamedComplex::new));
        for name in ["x.tsv", "x.csv", "x.gmt"] {
            let path = folder.path().join(name);
            chromanet_io::Output::complexes(&list).save(&path).unwrap();
            let read = read_complexes(&path, &options()).unwrap();
            let found = Vec::from_iter(read.complexes().iter().map(NamedComplex::members));
            prop_assert_eq!(found, Vec::from_iter(list.iter().map(NamedComplex::members)), "{}", name);
        }
    });
}

#[test]
fn a_replacement_character_is_a_fault_unless_chromanet_wrote_it() {
    let list = "ARP2\tB\u{FFFD}\n";
    let error = read_complexes(Source::bytes(list), &options()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Encoding);
    let marked = format!("# chromanet complex list with tabs\n{list}");
    assert_eq!(members(&marked), ["ARP2 B\u{FFFD}"]);
}

#[test]
fn shapes_that_would_be_misread_are_refused() {
    let network = read("ARP2\tARP3\nARP3\tARC40\nCCT2\tCCT3\n", &options());
    for (text, cause) in [
        ("gene,a,b,c\nARP2,1,0,0\nARP3,1,0,1\nCCT2,0,1,0\n", "grid"),
        ("set,ARP2,ARP3,CCT2\na,1,1,0\nb,0,0,1\n", "grid"),
        (
            "Cluster1,Cluster2,Cluster3\nARP2,CCT2,ARC40\nARP3,CCT3,ARP2\n",
            "column",
        ),
        ("ARP2\nARP3\n\nCCT2\nCCT3\n", "blocks"),
        (">arp\nARP2\nARP3\n>cct\nCCT2\nCCT3\n", "blocks"),
    ] {
        let outcome = network.read_complexes(Source::bytes(text), &options());
        assert!(outcome.unwrap_err().message().contains(cause), "{text}");
    }
}
