//! PSI-MI XML.

use chromanet_ppi::{Arity, ErrorKind, Expansion, Source, inspect};

use crate::support::*;

#[test]
fn compact_and_expanded_forms_give_one_network() {
    let lists: [&[u32]; 4] = [&[3, 1], &[5, 2, 4, 1, 6], &[7, 7], &[2, 3, 2]];
    let compact = document(&[entry(&proteins(8), &lists.map(interaction))]);
    let inline =
        |ids: &[u32]| interaction_of(&Vec::from_iter(ids.iter().copied().map(protein)), "");
    let expanded = document(&[entry(&[], &lists.map(inline))]);
    let options = options().with_pe(0.5).with_seed(3);
    let [compact, expanded] = [compact, expanded].map(|text| read(&text, &options));
    assert_eq!(compact.network(), expanded.network());
    let report = compact.report();
    assert_eq!(
        (counts(report), report.interactors(), report.nodes()),
        ([2, 1, 1], 8, 6)
    );
    assert_eq!(skipped(report, "interactor seen only with itself"), 1);
}

#[test]
fn prefixes_and_blank_lines_change_nothing() {
    let plain = one_complex(4);
    let prefixed = plain
        .replace('<', "<mi:")
        .replace("<mi:/", "</mi:")
        .replace("<mi:?", "<?");
    let prefixed = format!("\n \n{}", prefixed.replace("xmlns=", "xmlns:mi="));
    assert_eq!(
        read(&prefixed, &options()).network(),
        read(&plain, &options()).network()
    );
}

#[test]
fn version_1_has_other_names_and_any_text_as_an_id() {
    let part = |id, role| {
        format!(
            "<proteinParticipant><proteinInteractorRef ref='{id}'/><role>{role}</role></proteinParticipant>"
        )
    };
    let text = format!(
        "<entrySet xmlns='net:sf:psidev:mi' level='1' version='1'><entry><interactorList>
         <proteinInteractor id='a b'><names><shortLabel>A &amp; B</shortLabel></names></proteinInteractor>
         <proteinInteractor id='07'><names><fullName>long\n  name</fullName></names></proteinInteractor>
         <proteinInteractor id='7'/></interactorList><interactionList><interaction>
         <participantList>{}{}{}</participantList><confidence unit='p' value='0.25'/>
         </interaction></interactionList></entry></entrySet>",
        part("a b", "prey"),
        part("07", "prey"),
        part("7", "bait"),
    );
    assert_eq!(
        edges(&text, &options().with_expansion(Expansion::Spoke)),
        "7-A & B 7-long name"
    );
    assert_eq!(stream(&text)[0].score(), Some(0.25));
}

#[test]
fn ids_hold_within_an_entry_and_accessions_across_entries() {
    let pair = |a, b| {
        let list = [interactor("1", "x", a, 9606), interactor("2", "y", b, 9606)];
        entry(&list, &[interaction(&[1, 2])])
    };
    let text = document(&[
        pair("dip:1N", "uniprotkb:P00002"),
        pair("Swiss-Prot:P00002", "dip:3N"),
    ]);
    assert_eq!(edges(&text, &options()), "P00002-dip:1N P00002-dip:3N");
}

/// The names of the nodes when each of these interactors meets one other protein.
fn partners(list: &[(&str, &str, u32)]) -> Vec<String> {
    let each = list
        .iter()
        .zip(2..)
        .map(|(&(label, reference, taxon), id): (_, u32)| {
            interaction_of(
                &[
                    protein(1),
                    interactor(&id.to_string(), label, reference, taxon),
                ],
                "",
            )
        });
    names(&document(&[entry(&[], &Vec::from_iter(each))]), &options()).split_off(1)
}

#[test]
fn only_a_trustworthy_accession_and_the_organism_merge_interactors() {
    let (known, doubtful) = ("uniprotkb:Q00009", "HPRD:P1");
    assert_eq!(partners(&[("a", known, 1), ("b", known, 1)]), ["Q00009"]);
    assert_eq!(
        partners(&[("a", known, 1), ("a", known, 2)]),
        ["Q00009", "Q00009@2"]
    );
    assert_eq!(
        partners(&[("a", doubtful, 1), ("b", doubtful, 1), ("a", doubtful, 1)]),
        ["a", "b"]
    );
    for placeholder in [
        "uniprotkb:-",
        "uniprotkb:",
        "N/A:N/A",
        "entrezgene:0",
        "dip:unknown",
    ] {
        let twins = [("a", placeholder, 1); 3];
        assert_eq!(partners(&twins), ["a", "a~2", "a~3"], "{placeholder}");
    }
}

#[test]
fn interactors_without_ids_are_told_apart_by_content() {
    let unnumbered = |label| interactor("", label, "SP:-", 9606);
    let pair = |a, b| interaction_of(&[unnumbered(a), unnumbered(b)], "");
    let text = document(&[entry(
        &[],
        &[pair("a", "b"), pair("b", "c"), pair("-", "-")],
    )]);
    assert_eq!(edges(&text, &options()), "a-b b-c unnamed-unnamed~2");
}

#[test]
fn look_alike_elements_are_no_participants() {
    let stand_in = format!(
        "{}<experimentalInteractorList><experimentalInteractor>{}</experimentalInteractor>\
         <experimentalInteractor>{}</experimentalInteractor></experimentalInteractorList>",
        reference(1),
        reference(3),
        protein(9)
    );
    let inferred = "<inferredInteractionList><inferredInteraction><participant>\
        <participantRef>1</participantRef></participant></inferredInteraction></inferredInteractionList>";
    let text = document(&[entry(
        &proteins(3),
        &[interaction_of(&[stand_in, reference(2)], inferred)],
    )]);
    let file = read(&text, &options());
    assert_eq!(
        (edges_of(file.network()).as_str(), file.report().records()),
        ("P00001-P00002", 1)
    );
}

#[test]
fn negative_nested_and_uncertain_parts_are_counted() {
    let nested = "<interactionRef>9</interactionRef>".to_owned();
    let candidates = format!(
        "<interactorCandidateList><interactorCandidate>{}</interactorCandidate></interactorCandidateList>",
        reference(4)
    );
    let interactions = [
        interaction_of(&[reference(1), reference(4)], "<negative> true </negative>"),
        interaction_of(
            &[reference(1), nested, reference(2)],
            "<negative>0</negative>",
        ),
        interaction_of(&[candidates], ""),
        interaction(&[2, 3]).replace("interaction>", "abstractInteraction>"),
    ];
    let text = document(&[entry(&proteins(4), &interactions)]);
    let report = inspect(Source::bytes(&*text), &options()).unwrap();
    let reasons = [
        "interaction without an interactor: 1",
        "negative interaction: 1",
        "participant that is a list of candidates: 1",
        "participant that is another interaction: 1",
    ];
    assert!(report.skipped().map(ToString::to_string).eq(reasons));
    assert_eq!(edges(&text, &options()), "P00001-P00002 P00002-P00003");
    let arities = stream(&text)
        .iter()
        .map(|one| one.arity())
        .collect::<Vec<_>>();
    assert_eq!(
        arities,
        [Arity::Binary, Arity::Binary, Arity::Empty, Arity::Binary]
    );
}

#[test]
fn a_reference_may_come_before_its_interactor_but_not_without_one() {
    let early = interaction_of(&[reference(2), protein(1), reference(3)], "");
    let late = interaction_of(&[protein(2), protein(3)], "");
    let text = document(&[entry(&[], &[early.clone(), late])]);
    assert_eq!(
        listed(&read(&text, &options()).complexes()),
        ["P00002 P00001 P00003"]
    );

    let other_entry = document(&[entry(&proteins(3), &[]), entry(&[], &[early])]);
    let error = refusal(&other_entry, &options());
    assert_eq!(
        (error.kind(), error.line()),
        (ErrorKind::Inconsistent, Some(11))
    );
    assert!(error.message().contains("\"2\""), "{error}");
}

#[test]
fn an_id_that_two_interactors_have_cannot_be_referred_to() {
    let list = [
        protein(1),
        protein(2),
        interactor("2", "other", "uniprotkb:Q00009", 9606),
    ];
    let error = refusal(
        &document(&[entry(&list, &[interaction(&[1, 2])])]),
        &options(),
    );
    assert_eq!(
        (error.kind(), error.line()),
        (ErrorKind::Inconsistent, Some(8))
    );
}

#[test]
fn roles_types_scores_and_small_molecules_are_read() {
    let term = |tag: &str, name: &str, id: &str| {
        format!(
            "<{tag}><names><shortLabel>{name}</shortLabel></names><xref><primaryRef db='psi-mi' id='{id}'/></xref></{tag}>"
        )
    };
    let score = |name, value| {
        format!(
            "<confidence>{}<value>{value}</value></confidence>",
            term("unit", name, "")
        )
    };
    let molecule = term("interactorType", "x", "MI:0328") + "<organism";
    let atp = interactor("9", "atp", "chebi:CHEBI:15422", 0).replace("<organism", &molecule);
    let bait = format!(
        "{}<experimentalRoleList>{}</experimentalRoleList>",
        reference(2),
        term("experimentalRole", "", "MI:0496")
    );
    let scores = [
        score("author", "high"),
        score("intact-miscore", "0.4"),
        score("z", "7"),
    ]
    .concat();
    let more = format!(
        "{}<confidenceList>{scores}</confidenceList>",
        term("interactionType", "x", "MI:0407")
    );
    let genetic = interaction_of(
        &[reference(1), reference(3)],
        &term("interactionType", "Synthetic Lethality", "14"),
    );
    let text = document(&[entry(
        &proteins(3),
        &[interaction_of(&[reference(1), bait, atp], &more), genetic],
    )]);

    let spokes = options().with_expansion(Expansion::Spoke);
    assert_eq!(edges(&text, &spokes), "CHEBI:15422-P00002 P00001-P00002");
    assert_eq!(
        edges(&text, &spokes.clone().with_proteins_only(true)),
        "P00001-P00002"
    );
    assert_eq!(
        edges(&text, &spokes.with_taxa([9606]).with_genetic(true)),
        "P00001-P00002 P00001-P00003"
    );
    let first = &stream(&text)[0];
    assert_eq!(
        (first.score(), first.score_name()),
        (Some(0.4), Some("intact-miscore"))
    );
    assert_eq!((first.types()[0].number(), first.line()), (Some(407), 8));
}
