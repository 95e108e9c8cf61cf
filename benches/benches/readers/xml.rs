//! PSI-MI XML 2.5 in IntAct's manner, compact or expanded.

use std::io::{Result, Write};

use crate::study::{PROTEINS, Study, accession};

/// Writes one entry of at least `size` bytes.
pub(crate) fn write(out: &mut impl Write, size: usize, compact: bool) -> Result<()> {
    let mut head = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <entrySet xmlns=\"http://psi.hupo.org/mi/mif\" level=\"2\" version=\"5\">\n<entry>\n",
    );
    // A small file would otherwise be all interactors.
    let proteins = PROTEINS.min(size / 10_000);
    if compact {
        head += "<interactorList>\n";
        head.extend((0..proteins).map(interactor));
        head += "</interactorList>\n";
    }
    writeln!(out, "{head}<interactionList>")?;
    let (mut study, mut written) = (Study::new(0.75), head.len());
    for id in (1_000_000..).step_by(32) {
        let members = study.next_interaction().into_iter().enumerate();
        let participants = members.map(|(place, protein)| {
            participant(id + 1 + place, protein % proteins, place == 0, compact)
        });
        let text = interaction(id, &participants.collect::<String>(), &mut study);
        out.write_all(text.as_bytes())?;
        written += text.len();
        if written >= size {
            break;
        }
    }
    writeln!(out, "</interactionList>\n</entry>\n</entrySet>")
}

fn reference(tag: &str, database: &str, id: &str, relation: &str) -> String {
    format!("    <{tag} db=\"{database}\" dbAc=\"MI:0488\" id=\"{id}\" refType=\"{relation}\"/>\n")
}

fn term(tag: &str, number: &str, name: &str) -> String {
    let xref = reference("primaryRef", "psi-mi", &format!("MI:{number}"), "identity");
    format!(
        "  <{tag}>\n   <names>\n    <shortLabel>{name}</shortLabel>\n    <fullName>{name}</fullName>\n   \
         </names>\n   <xref>\n{xref}   </xref>\n  </{tag}>\n"
    )
}

fn interactor(p: usize) -> String {
    let mut xref = reference("primaryRef", "uniprotkb", &accession(p), "identity");
    xref += &reference("secondaryRef", "intact", &format!("EBI-{p}1"), "identity");
    xref += &reference(
        "secondaryRef",
        "uniprotkb",
        &format!("Q{p:05}"),
        "secondary-ac",
    );
    xref += &reference(
        "secondaryRef",
        "refseq",
        &format!("NP_{p:06}.1"),
        "see-also",
    );
    for (database, prefix) in [("go", "GO:"), ("interpro", "IPR")].repeat(6) {
        xref += &reference(
            "secondaryRef",
            database,
            &format!("{prefix}{p:07}"),
            "see-also",
        );
    }
    let (kind, sequence) = (
        term("interactorType", "0326", "protein"),
        "MKTAYIAKQR".repeat(45),
    );
    format!(
        " <interactor id=\"{}\">\n  <names>\n   <shortLabel>g{p}_human</shortLabel>\n   \
         <fullName>Subunit {p} of a kinase &amp; its partner</fullName>\n   \
         <alias type=\"gene name\" typeAc=\"MI:0301\">G{p}</alias>\n   \
         <alias type=\"gene name synonym\" typeAc=\"MI:0302\">S{p}</alias>\n  </names>\n  \
         <xref>\n{xref}  </xref>\n{kind}  <organism ncbiTaxId=\"9606\">\n   <names>\n    \
         <shortLabel>human</shortLabel>\n   </names>\n  </organism>\n  \
         <sequence>{sequence}</sequence>\n </interactor>\n",
        p + 1
    )
}

fn participant(id: usize, protein: usize, is_bait: bool, compact: bool) -> String {
    let molecule = match compact {
        true => format!("  <interactorRef>{}</interactorRef>\n", protein + 1),
        false => interactor(protein),
    };
    let (number, role) = if is_bait {
        ("0496", "bait")
    } else {
        ("0498", "prey")
    };
    format!(
        " <participant id=\"{id}\">\n{molecule}{}  <experimentalRoleList>\n{}  \
         </experimentalRoleList>\n </participant>\n",
        term("biologicalRole", "0499", "unspecified role"),
        term("experimentalRole", number, role),
    )
}

fn interaction(id: usize, participants: &str, study: &mut Study) -> String {
    let (number, name) = study.kind();
    format!(
        "<interaction id=\"{id}\">\n <names>\n  <shortLabel>pull-down-{id}</shortLabel>\n </names>\n \
         <xref>\n{} </xref>\n <experimentList>\n  <experimentRef>0</experimentRef>\n </experimentList>\n \
         <participantList>\n{participants} </participantList>\n{} <negative>false</negative>\n \
         <confidenceList>\n  <confidence>\n   <unit><names><shortLabel>intact-miscore</shortLabel>\
         </names></unit>\n   <value>{:.2}</value>\n  </confidence>\n </confidenceList>\n</interaction>\n",
        reference("primaryRef", "intact", &format!("EBI-{id}"), "identity"),
        term("interactionType", number, name),
        study.score(),
    )
}
