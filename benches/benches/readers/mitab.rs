//! MITAB 2.7 in IntAct's manner: 42 columns, with complexes as spokes.

use std::io::{Result, Write};

use crate::study::{Study, accession};

/// Writes rows of about 1,000 bytes until there are `size` bytes.
pub(crate) fn write(out: &mut impl Write, size: usize) -> Result<()> {
    let (mut study, mut written) = (Study::new(0.07), 0);
    for id in 1_000_000.. {
        let (members, kind) = (study.next_interaction(), study.kind());
        for &prey in &members[1..] {
            let row = row(
                id,
                [members[0], prey],
                members.len() > 2,
                kind,
                study.score(),
            );
            out.write_all(row.as_bytes())?;
            written += row.len();
        }
        if written >= size {
            break;
        }
    }
    Ok(())
}

fn row(id: usize, ends: [usize; 2], is_spoke: bool, kind: (&str, &str), score: f64) -> String {
    let term = |number: &str, name: &str| format!("psi-mi:\"MI:{number}\"({name})");
    let both = |cell: &dyn Fn(usize) -> String| ends.map(cell).join("\t");
    let same = |cell: &str| format!("{cell}\t{cell}");
    let cells = [
        both(&|p| format!("uniprotkb:{}", accession(p))),
        both(&|p| format!("intact:EBI-{p}|uniprotkb:Q{p:05}")),
        both(&|p| format!("psi-mi:g{p}_human(display_long)|uniprotkb:G{p}(gene name)")),
        term("0007", "anti tag coip"),
        format!("Study (2020)\tpubmed:{}", id / 500),
        same("taxid:9606(human)"),
        term(kind.0, kind.1),
        term("0469", "IntAct"),
        format!("intact:EBI-{id}|imex:IM-{id}\tintact-miscore:{score:.2}"),
        if is_spoke {
            term("1060", "spoke expansion")
        } else {
            "-".into()
        },
        same(&term("0499", "unspecified role")),
        term("0496", "bait"),
        term("0498", "prey"),
        same(&term("0326", "protein")),
        both(&|p| format!("go:\"GO:{p:07}\"(nucleus)|refseq:NP_{p:06}.1")),
        "-\t-\t-\t-\ttaxid:-1(in vitro)\t-\t2020/01/01\t2020/01/02".into(),
        "-\t-\t-\tfalse\t-\t-\t-\t-".into(),
        same(&term("0396", "predetermined")),
    ];
    cells.join("\t") + "\n"
}
