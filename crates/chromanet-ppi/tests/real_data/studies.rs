//! One study in several forms, and networks with their references.

use std::collections::BTreeSet;
use std::io::Read;

use chromanet_graph::stats::Summary;
use chromanet_graph::{NamedComplex, Network};
use chromanet_ppi::{
    Aliases, ErrorKind, IdKind, Limits, NetworkFile, ReadOptions, Source, read_complexes,
    read_network,
};

use crate::data;

fn read(path: &str, options: &ReadOptions) -> NetworkFile {
    read_network(data(&format!("ppi/{path}")), options).unwrap()
}

/// The complexes cut to the network, as sets of at least `least` names.
fn within(complexes: &[NamedComplex], network: &Network, least: usize) -> Vec<BTreeSet<String>> {
    let cut = |complex: &NamedComplex| {
        BTreeSet::from_iter(
            complex
                .members()
                .iter()
                .filter(|name| network.node(name).is_some())
                .cloned(),
        )
    };
    complexes
        .iter()
        .map(cut)
        .filter(|members| members.len() >= least)
        .collect()
}

fn reference(
    path: &str,
    file: &NetworkFile,
    options: &ReadOptions,
    least: usize,
) -> Vec<BTreeSet<String>> {
    let reference = read_complexes(data(&format!("ppi/{path}")), &options.for_reference()).unwrap();
    within(
        reference.matched_to(file).complexes(),
        file.network(),
        least,
    )
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn compact_and_expanded_xml_give_one_network() {
    let options = ReadOptions::new().with_pe(0.25).with_seed(1);
    for pair in [
        ["intact_10523676_compact", "intact_10523676_expanded"],
        ["yeast_normalised", "yeast_denormalised"],
    ] {
        let [compact, expanded] = pair.map(|name| read(&format!("xml/{name}.xml"), &options));
        assert_eq!(compact.network(), expanded.network());
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn regrouped_mitab_has_the_complexes_of_its_xml() {
    let xml = read("xml/intact_bantscheff.xml.gz", &ReadOptions::new());
    let mitab = read(
        "mitab/intact_bantscheff_expanded.txt",
        &ReadOptions::new().with_regroup(true),
    );
    let [xml, mitab] =
        [xml, mitab].map(|file| BTreeSet::from_iter(within(&file.complexes(), file.network(), 3)));
    assert_eq!((xml.len(), &xml), (23, &mitab));
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn a_gzip_gives_the_network_of_its_content_and_any_cut_an_error() {
    let (path, options) = (data("ppi/xml/mint_200711_test.xml.gz"), ReadOptions::new());
    let mut text = Vec::new();
    flate2::read::GzDecoder::new(std::fs::File::open(&path).unwrap())
        .read_to_end(&mut text)
        .unwrap();
    let plain = read_network(Source::bytes(&*text), &options).unwrap();
    assert_eq!(
        plain.network(),
        read_network(path, &options).unwrap().network()
    );
    for cut in (100..text.trim_ascii_end().len()).step_by(text.len() / 100) {
        let error = read_network(Source::bytes(&text[..cut]), &options).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Truncated && error.line().is_some(),
            "{error}"
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn tap_gives_the_papers_rows() {
    let file = read("paper/TAP_core.txt", &ReadOptions::new());
    assert_eq!(
        (file.report().interactors(), file.report().binary()),
        (2708, 7123)
    );
    let brief = |s: Summary| {
        format!(
            "{} {} {:.1} {:.1}",
            s.min(),
            s.max(),
            s.mean(),
            s.sd().unwrap()
        )
    };
    assert_eq!(
        brief(Summary::of(file.network().graph().degrees()).unwrap()),
        "1 141 5.3 7.5"
    );
    let complexes = reference("paper/TAP_clusters.txt", &file, &ReadOptions::new(), 3);
    assert_eq!(complexes.len(), 339);
    assert_eq!(
        brief(Summary::of(complexes.iter().map(BTreeSet::len)).unwrap()),
        "3 49 6.4 5.9"
    );
    // The paper's 2,554 complex nodes are those of all clusters, the small ones too.
    let nodes =
        |complexes: Vec<_>| BTreeSet::<String>::from_iter(complexes.into_iter().flatten()).len();
    assert_eq!(nodes(complexes), 2160);
    assert_eq!(
        nodes(reference(
            "paper/TAP_clusters.txt",
            &file,
            &ReadOptions::new(),
            1
        )),
        2554
    );
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn string_and_the_complex_portal_meet_as_in_the_derived_files() {
    let aliases = Aliases::read(
        data("ppi/ecoli/511145.protein.aliases.v12.0.txt.gz"),
        Limits::new(),
    );
    let options = ReadOptions::new()
        .with_min_score(700.0)
        .with_aliases(aliases.unwrap());
    let file = read("ecoli/511145.protein.physical.links.v12.0.txt.gz", &options);
    let derived = read("derived/ecoli_string_700.txt", &ReadOptions::new()).into_network();
    assert_eq!((file.report().nodes(), file.report().edges()), (1511, 6746));
    for (a, b) in derived.graph().edges() {
        let node = |end| {
            file.network()
                .node(&format!("511145.{}", derived.name(end)))
                .unwrap()
        };
        assert_eq!(
            file.network().weight(node(a), node(b)),
            derived.weight(a, b)
        );
    }
    let [ours, theirs] = [
        "ecoli/complexportal_83333.tsv",
        "derived/ecoli_complexes.txt",
    ]
    .map(|path| BTreeSet::from_iter(reference(path, &file, &options, 2)));
    assert!(ours.len() > 250);
    assert_eq!(
        Vec::from_iter(ours.symmetric_difference(&theirs)),
        Vec::<&BTreeSet<_>>::new()
    );
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn corum_meets_dip_through_the_accessions_in_its_file() {
    let human = ReadOptions::new().with_taxa([9606]);
    let corum = "human/corum_coreComplexes.txt.gz";
    let members =
        |complexes: Vec<BTreeSet<String>>| complexes.iter().map(BTreeSet::len).sum::<usize>();
    // With both sides in UniProt's entries, equal names are all that it takes.
    let entries = human
        .clone()
        .with_id_kind(IdKind::UniProt)
        .with_merge_isoforms(true);
    let as_listed = read_complexes(data(&format!("ppi/{corum}")), &entries).unwrap();
    let network = read("xml/dip_2008_test.xml.gz", &entries).into_network();
    let expected = members(within(as_listed.complexes(), &network, 1));
    // Under DIP's own names, a few entries are ambiguous, having a node for each isoform.
    let file = read("xml/dip_2008_test.xml.gz", &human);
    let found = members(reference(corum, &file, &human, 1));
    assert!(
        found > 0 && found.abs_diff(expected) * 20 < expected,
        "{found} of {expected}"
    );
}

/// The table has UniProt accessions only, and the yeast networks ORF names only.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn the_yeast_complex_portal_asks_for_aliases() {
    let file = read("yeast/collins2007.txt", &ReadOptions::new());
    let reference = read_complexes(
        data("ppi/yeast/complexportal_559292.tsv"),
        &ReadOptions::new(),
    );
    let reference = reference.unwrap().matched_to(&file);
    assert!(
        reference.report().warnings()[0]
            .to_string()
            .contains("`aliases`")
    );
}
