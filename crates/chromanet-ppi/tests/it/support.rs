//! Writers of small files, and short ways to read them.

use chromanet_graph::{NamedComplex, Network};
use chromanet_ppi::{
    Error, Interaction, Interactions, NetworkFile, ReadOptions, Report, Source, read_complexes,
    read_network,
};

pub(crate) fn options() -> ReadOptions {
    ReadOptions::new()
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> NetworkFile {
    read_network(Source::bytes(text), options).unwrap()
}

pub(crate) fn refusal(text: &str, options: &ReadOptions) -> Error {
    read_network(Source::bytes(text), options).unwrap_err()
}

pub(crate) fn stream(text: &str) -> Vec<Interaction> {
    let interactions = Interactions::open(Source::bytes(text), &options()).unwrap();
    interactions.collect::<Result<_, _>>().unwrap()
}

/// The edges as `A-B`, each in alphabetical order, sorted, with spaces between.
pub(crate) fn edges_of(network: &Network) -> String {
    let named = network.graph().edges().map(|(a, b)| {
        let (a, b) = (network.name(a), network.name(b));
        format!("{}-{}", a.min(b), a.max(b))
    });
    let mut edges: Vec<String> = named.collect();
    edges.sort();
    edges.join(" ")
}

pub(crate) fn edges(text: &str, options: &ReadOptions) -> String {
    edges_of(read(text, options).network())
}

pub(crate) fn names(text: &str, options: &ReadOptions) -> Vec<String> {
    read(text, options)
        .network()
        .names()
        .map(String::from)
        .collect()
}

/// Each complex as `label: A B C`.
pub(crate) fn listed(complexes: &[NamedComplex]) -> Vec<String> {
    let line = |complex: &NamedComplex| match complex.label() {
        Some(label) => format!("{label}: {}", complex.members().join(" ")),
        None => complex.members().join(" "),
    };
    complexes.iter().map(line).collect()
}

pub(crate) fn complexes(text: &str, options: &ReadOptions) -> Vec<String> {
    listed(
        read_complexes(Source::bytes(text), options)
            .unwrap()
            .complexes(),
    )
}

pub(crate) fn skipped(report: &Report, reason: &str) -> u64 {
    report
        .skipped()
        .find(|entry| entry.reason().to_string() == reason)
        .map_or(0, |entry| entry.count())
}

/// Binary, complex and self interactions.
pub(crate) fn counts(report: &Report) -> [u64; 3] {
    [
        report.binary(),
        report.complex(),
        report.self_interactions(),
    ]
}

pub(crate) fn mentions(sentences: &[impl ToString], words: &str) -> bool {
    sentences
        .iter()
        .any(|sentence| sentence.to_string().contains(words))
}

/// A MITAB row of human proteins. `cells` sets other columns, counted from 1.
pub(crate) fn row(width: usize, a: &str, b: &str, cells: &[(usize, &str)]) -> String {
    let mut row = vec!["-".to_owned(); width];
    for (side, id) in [a, b].into_iter().enumerate().filter(|side| side.1 != "-") {
        row[side] = format!("uniprotkb:{id}");
        row[9 + side] = "taxid:9606(human)".into();
    }
    row[11] = r#"psi-mi:"MI:0915"(physical association)"#.into();
    for &(column, cell) in cells {
        row[column - 1] = cell.into();
    }
    row.join("\t") + "\n"
}

/// A MITAB 2.7 row that is a spoke of the interaction `id`.
pub(crate) fn spoke(id: &str, a: &str, b: &str) -> String {
    let id = format!("intact:{id}");
    row(
        42,
        a,
        b,
        &[(14, &id), (16, r#"psi-mi:"MI:1060"(spoke expansion)"#)],
    )
}

/// A PSI-MI XML 2.5 document of these entries.
pub(crate) fn document(entries: &[String]) -> String {
    let root = r#"<entrySet xmlns="http://psi.hupo.org/mi/mif" level="2" version="5">"#;
    format!(
        "<?xml version=\"1.0\"?>\n{root}\n{}</entrySet>",
        entries.concat()
    )
}

pub(crate) fn entry(interactors: &[String], interactions: &[String]) -> String {
    let (interactors, interactions) = (interactors.concat(), interactions.concat());
    format!(
        "<entry><interactorList>\n{interactors}</interactorList>\
         <interactionList>\n{interactions}</interactionList></entry>\n"
    )
}

/// An interactor whose primary reference is `database:accession`.
pub(crate) fn interactor(id: &str, label: &str, reference: &str, taxon: u32) -> String {
    let (database, accession) = reference.split_once(':').unwrap();
    format!(
        "<interactor id=\"{id}\"><names><shortLabel>{label}</shortLabel></names>\
         <xref><primaryRef db=\"{database}\" id=\"{accession}\" refType=\"identity\"/></xref>\
         <organism ncbiTaxId=\"{taxon}\"/></interactor>\n"
    )
}

/// The human protein `P0000N`, with the id N.
pub(crate) fn protein(id: u32) -> String {
    interactor(
        &id.to_string(),
        &format!("p{id}"),
        &format!("uniprotkb:P{id:05}"),
        9606,
    )
}

pub(crate) fn proteins(count: u32) -> Vec<String> {
    (1..=count).map(protein).collect()
}

/// An interaction of participants with these contents, and `more` after them.
pub(crate) fn interaction_of(participants: &[String], more: &str) -> String {
    let wrap = |inner| format!("<participant>{inner}</participant>");
    let participants: String = participants.iter().map(wrap).collect();
    format!("<interaction><participantList>{participants}</participantList>{more}</interaction>\n")
}

pub(crate) fn reference(id: impl std::fmt::Display) -> String {
    format!("<interactorRef>{id}</interactorRef>")
}

pub(crate) fn interaction(ids: &[u32]) -> String {
    interaction_of(&ids.iter().map(reference).collect::<Vec<_>>(), "")
}

/// A document of one complex of `size` proteins.
pub(crate) fn one_complex(size: u32) -> String {
    document(&[entry(
        &proteins(size),
        &[interaction(&Vec::from_iter(1..=size))],
    )])
}

pub(crate) const STRING: &str = "\
protein1 protein2 combined_score
562.b1 562.b2 700
562.b1 562.b3 699
562.b2 562.b1 700
562.b2 562.b4 999
562.b3 562.b1 699
562.b4 562.b2 999
";

/// BioGRID's TAB3, up to its last column of identifiers, with `|` for the tabs.
pub(crate) fn tab3() -> String {
    let table = "\
#BioGRID Interaction ID|Entrez Gene Interactor A|Entrez Gene Interactor B|BioGRID ID Interactor A|\
BioGRID ID Interactor B|Systematic Name Interactor A|Systematic Name Interactor B|\
Official Symbol Interactor A|Official Symbol Interactor B|Synonyms Interactor A|\
Synonyms Interactor B|Experimental System|Experimental System Type|Author|Publication Source|\
Organism ID Interactor A|Organism ID Interactor B|Throughput|Score|Modification|Qualifications|\
Tags|Source Database|SWISS-PROT Accessions Interactor A|TREMBL Accessions Interactor A|\
REFSEQ Accessions Interactor A|SWISS-PROT Accessions Interactor B|TREMBL Accessions Interactor B|\
REFSEQ Accessions Interactor B
1|81|82|31|32|YA1|YA2|ADE5,7|IMP2'|-|-|Two-hybrid|physical|A|1|4932|4932|L|-|-|5\" gel|-|B|P00001|-|-|-|Q00002|-
2|81|83|31|33|YA1|YA3|ADE5,7|-|-|-|PCA|physical|A|1|4932|4932|L|0.5|-|-|-|B|P00001|-|-|P00003|-|-
3|82|83|32|33|YA2|YA3|IMP2'|-|-|-|Dosage Rescue|genetic|A|1|4932|4932|L|-|-|-|-|B|-|Q00002|-|P00003|-|-
4|81|84|31|34|YA1|-|ADE5,7|IMP2'|-|-|PCA|physical|A|1|4932|9606|L|-|-|-|-|B|P00001|-|-|-|-|-
";
    table.replace('|', "\t")
}

pub(crate) const CORUM: &str = "\
ComplexID\tComplexName\tOrganism\tsubunits(UniProt IDs)\tsubunits(Entrez IDs)\tComment\tsubunits(Gene name)
1\tFirst one\tHuman\tP00001;P00002;P00003\t11;None;13\tNone\tAA1;AA2;AA3
2\tSecond\tMouse\tQ00001;Q00002\t21;22\tNone\tAa1;Aa2
";

pub(crate) const COMPLEXTAB: &str = "\
#Complex ac\tRecommended name\tTaxonomy identifier\tIdentifiers (and stoichiometry) of molecules in complex
CPX-1\tOuter\t562\tCPX-2(2)|P00001(1)|CHEBI:1(4)|URS01_562(1)
CPX-2\tInner\t562\t[P00002,P00003](1)|P00004-PRO_01(0)|CPX-1(1)|CPX-9(1)
CPX-3\tAlone\t563\tP00005(2)
";
