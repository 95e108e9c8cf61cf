//! The same annotations in the shapes that people have them.

use chromanet_function::{Annotations, Complex, Enrichment, Graph, Network, ReadOptions, Source};

/// Each term that two of the nodes A1, A2, B1 and B2 have, with its name and those nodes.
fn terms(file: &str, text: &str) -> Result<Vec<String>, chromanet_io::Error> {
    let graph = Graph::edgeless(4).unwrap();
    let network = Network::new(graph, ["A1", "A2", "B1", "B2"]).unwrap();
    let names = network.graph().nodes().zip(network.names());
    let source = Source::bytes(text).with_name(file);
    let annotations = Annotations::read_for(source, names, &ReadOptions::new())?.into_data();
    let background = Enrichment::new(&annotations)
        .with_max_q(1.0)
        .prepare(&network)
        .unwrap();
    let found = background.enriched(&Complex::new(0..4));
    let shown = found.iter().map(|found| {
        let members = found.members().iter().map(|&node| network.name(node));
        format!(
            "{}={}: {}",
            found.term().id(),
            found.term().name(),
            String::from_iter(members)
        )
    });
    let mut shown = Vec::from_iter(shown);
    shown.sort();
    Ok(shown)
}

/// A header, and a row in this form for each gene with its term.
fn table(header: &str, row: &str) -> String {
    let rows = [
        ("A1", 1, "ring"),
        ("A2", 1, "ring"),
        ("B1", 2, "lid"),
        ("B2", 2, "lid"),
        ("Z9", 2, "lid"),
    ];
    let filled = |(gene, term, name): (&str, u32, &str)| {
        let row = row.replace("TERM", &format!("GO:000000{term}"));
        row.replace("GENE", gene).replace("NAME", name) + "\n"
    };
    header.to_owned() + &rows.map(filled).concat()
}

#[test]
fn genes_and_terms_are_found_in_any_table() {
    let wanted = ["GO:0000001=GO:0000001: A1A2", "GO:0000002=GO:0000002: B1B2"];
    for text in [
        table("", "GENE\tTERM"),
        table("", "TERM,GENE"),
        table("", "GENE TERM"),
        table("", "GENE\tTERM;GO:0005575"),
        table("", "GENE\tTERM, GO:0005575"),
        table("\"SYMBOL\"\t\"GO\"\n", "\"7\"\t\"GENE\"\t\"TERM\""),
        table("term\tgene\n", "TERM\tGENE"),
        table("\"\",\"SYMBOL\",\"GO\"\n", "\"7\",\"GENE\",\"TERM\""),
        table(
            "Entry\tGene Names\tGene Ontology (GO)\n",
            "PGENE\tGENE old\tNAME [TERM]; cell [GO:0005575]",
        ),
        "GO:0000001\tA1\tA2\nGO:0000002\tB1\tB2\tZ9\n".to_owned(),
        "term,genes\nGO:0000001,A1;A2\nGO:0000002,B1;B2;Z9\n".to_owned(),
    ] {
        assert_eq!(terms("a.txt", &text).expect(&text), wanted, "{text}");
    }
}

#[test]
fn a_table_gives_names_and_its_denials_are_left_out() {
    let gene2go = "#tax_id\tGeneID\tGO_ID\tEvidence\tQualifier\tGO_term\tPubMed\tCategory\n\
                   3702\tX1\tGO:0000001\tIDA\tpart_of\tring\tB1\tComponent\n\
                   9606\tB1\tGO:0000001\tIDA\tNOT part_of\tring\t-\tComponent\n\
                   9606\tB2\tGO:0000001\tND\t-\tring\t-\tComponent\n";
    let biomart = "Gene stable ID,Gene name,GO term accession,GO term name,GO term evidence code\n\
                   E0,B1,,,\nEB2,B2,GO:0000001,ring,ND\n";
    for text in [
        table(
            gene2go,
            "9606\tGENE\tTERM\tIDA\tpart_of\tNAME\t-\tComponent",
        ),
        table(biomart, "EGENE,GENE,TERM,NAME,IEA"),
    ] {
        let wanted = ["GO:0000001=ring: A1A2", "GO:0000002=lid: B1B2"];
        assert_eq!(terms("a", &text).unwrap(), wanted, "{text}");
    }
}

#[test]
fn a_description_is_a_name_only_if_it_is_one() {
    for (first, second, wanted) in [
        ("S1\tring", "S2\tNA", ["S1=ring", "S2=S2"]),
        ("S1\thttp://example.org/S1", "S2\t", ["S1=S1", "S2=S2"]),
        ("S1\tcurated", "S2\tcurated", ["S1=S1", "S2=S2"]),
        ("S1", "S2", ["S1=S1", "S2=S2"]),
        ("S\tna", "S\tna", ["S=S", "S=S"]),
        (
            "a ring\tR-HSA-100",
            "lid\tR-HSA-200",
            ["R-HSA-100=a ring", "R-HSA-200=lid"],
        ),
    ] {
        let text = format!("{first}\tA1\tA2,1.0\n{second}\tB1\tB2\tZ9\n");
        let wanted = [
            format!("{}: A1A2", wanted[0]),
            format!("{}: B1B2", wanted[1]),
        ];
        for file in ["a.gmt", "input"] {
            assert_eq!(terms(file, &text).unwrap(), wanted, "{text}");
        }
    }
}

#[test]
fn a_network_or_a_list_of_complexes_is_refused() {
    for text in [
        "A1\tA2\t0.9\nB1\tB2\t0.8\n",
        "A1\tA2\nA2\tB1\nB1\tB2\n",
        "A1 A2 B1\nB1 B2\n",
        "A1\tA2\tB1\nB1\tB2\tA1\n",
    ] {
        assert!(terms("a.txt", text).is_err(), "{text}");
    }
}

#[test]
fn no_gene_is_lost_where_most_sets_start_with_genes_outside_the_network() {
    let others = (0..40).map(|set| format!("S{set}\tna\tZ1\tZ2\tZ3\t{}\n", ["A1", "B1"][set % 2]));
    let text = String::from_iter(others) + "S40\tna\tA2\tB2\n";
    assert_eq!(terms("a.txt", &text).unwrap(), ["S40=S40: A2B2"]);
}
