//! `chromanet complexes`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::graph::words::grouped;
use chromanet::io::Output;
use chromanet::jobs::Input;
use chromanet::jobs::complexes::{Detect, Detected, Entry, Knowledge};
use chromanet::jobs::read::ComplexList;
use chromanet::ppi::Format;
use clap::Args;

use crate::failure::{Failure, Result};
use crate::input::{NetworkArgs, ReadArgs, format_help, read_reference, reading_rows};
use crate::session::{Session, is_standard_stream};
use crate::text::{Row, Summary, some_of};

/// Predict protein complexes, and tell which are known and what they do
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  chromanet complexes network.tsv --reference known.txt --table complexes.csv\n  chromanet complexes network.tsv --annotations yeast.gaf --ontology go.obo --containing ARP2"
)]
pub(crate) struct ComplexesCommand {
    #[command(flatten)]
    job: Detect,
    /// Where to write the complexes, one a line, best first: .tsv, .txt or .csv. `-` is standard output
    #[arg(short, long, value_name = "F")]
    output: Option<PathBuf>,
    /// Where to write a table with a header and a row for each complex: .tsv or .csv. `-` is standard output
    #[arg(long, value_name = "F")]
    table: Option<PathBuf>,
    #[command(flatten)]
    knowledge: KnowledgeArgs,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Debug, Args)]
pub(super) struct KnowledgeArgs {
    /// Known complexes to compare with: a list, GMT, a membership table, CORUM, ComplexTab, PSI-MI or MITAB
    #[arg(short, long, value_name = "R")]
    pub(super) reference: Option<PathBuf>,
    #[arg(long, value_name = "FORMAT", help = format_help("the reference"), hide_short_help = true, requires = "reference")]
    reference_format: Option<Format>,
    /// Name each complex by its enriched terms, from a GO annotation file (GAF), gene sets (GMT) or a table of genes and terms
    #[arg(long, value_name = "F")]
    annotations: Option<PathBuf>,
    /// The terms' names and parents, from an OBO file such as go-basic.obo
    #[arg(long, value_name = "F", requires = "annotations")]
    ontology: Option<PathBuf>,
}

impl KnowledgeArgs {
    pub(super) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.reference, &self.annotations, &self.ontology]
            .into_iter()
            .flatten()
    }

    pub(super) fn read(
        &self,
        input: &Input,
        reading: &ReadArgs,
        session: &Session,
    ) -> Result<Knowledge> {
        let source = |path: &PathBuf| reading.source(path);
        let read = |path| read_reference(input, source(path)?, self.reference_format, session);
        let knowledge =
            Knowledge::new().with_reference(self.reference.as_ref().map(read).transpose()?);
        let Some(annotations) = &self.annotations else {
            return Ok(knowledge);
        };
        let ontology = self.ontology.as_ref().map(source).transpose()?;
        Ok(knowledge.read_annotations(source(annotations)?, ontology, input, session.context())?)
    }
}

/// How a summary opens: the prediction, its first complexes, and the other findings on it.
pub(super) fn opening(detected: &Detected) -> Summary {
    let (whole, others) = detected.findings().split_at(1);
    (Summary::default().sentences(whole))
        .rows(leaders(detected))
        .sentences(others)
}

/// The first complexes. A list that the user cut is shown further, as it is what they asked for.
fn leaders(detected: &Detected) -> Vec<Row> {
    let (list, mut rows) = (detected.list(), Vec::new());
    let (most, names) = if list.len() < detected.found() {
        (25, 30)
    } else {
        (5, 8)
    };
    for entry in list.iter().take(most) {
        let label = if rows.is_empty() { "Top complexes" } else { "" };
        let members = some_of(entry.symbols().iter(), names);
        let score = entry.score().map(|score| format!(" (score {score:.2})"));
        rows.push((
            label,
            format!("{}. {members}{}", entry.id(), score.unwrap_or_default()),
        ));
        if !entry.baits().is_empty() {
            rows.push(("", format!("- baits: {}", some_of(entry.baits().iter(), 6))));
        }
        let standing = standing(entry).filter(|_| detected.meets_reference());
        rows.extend(standing.map(|text| ("", format!("- {text}"))));
        rows.extend(entry.terms().first().map(|term| {
            let id = if term.id() == term.name() {
                String::new()
            } else {
                format!("{}, ", term.id())
            };
            (
                "",
                format!("- function: {} ({id}q = {:.0e})", term.name(), term.q()),
            )
        }));
    }
    if list.len() > most {
        rows.push(("", format!("and {} more", grouped(list.len() - most))));
    }
    rows
}

/// How the annotations and the ontology were used, and what was left out of them.
pub(super) fn function_rows(detected: &Detected) -> Vec<Row> {
    let mut rows = Vec::new();
    for file in detected.function_files() {
        rows.push((file.label(), file.description().to_owned()));
        let left_out = file.left_out().iter();
        rows.extend(left_out.map(|(reason, count)| ("  left out", format!("{reason}: {count}"))));
    }
    rows
}

/// How a complex stands to the known ones, if there was a reference.
fn standing(entry: &Entry) -> Option<String> {
    let status = entry.status()?;
    let Some(best) = entry.best_match() else {
        let within = entry.within().map(|known| format!(" of {}", known.name()));
        return Some(format!("{status}{}", within.unwrap_or_default()));
    };
    let mut text = format!("{status}: {} (overlap {:.2})", best.name(), best.overlap());
    for (verb, names) in [
        ("adds", best.added_symbols()),
        ("lacks", best.missing_symbols()),
    ] {
        if !names.is_empty() {
            text += &format!("; {verb} {}", some_of(names.iter(), 6));
        }
    }
    Some(text)
}

impl ComplexesCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        self.job.check()?;
        self.check_outputs(session)?;
        let input = self
            .network
            .read_for_complexes(self.knowledge.reference.as_ref(), session)?;
        let knowledge = self
            .knowledge
            .read(&input, &self.network.reading, session)?;
        let answer = self.job.run(&input, &knowledge, session.context())?;

        let [list, table] = [&self.output, &self.table]
            .map(|path| path.as_deref().filter(|path| !is_standard_stream(path)));
        session.stage("writing");
        session.warn(&answer.save(list, table)?);
        let wrote = list
            .into_iter()
            .chain(table)
            .map(|path| ("Wrote", path.display().to_string()));
        let summary = summary(&input, &knowledge, &answer).rows(wrote);
        match [&self.output, &self.table]
            .map(|path| path.as_deref().filter(|path| is_standard_stream(path)))
        {
            [None, None] => session.answer(&answer, summary),
            [None, stream] => session.save_and_answer(
                (stream, Output::table(&answer.to_table())),
                &answer,
                summary,
            ),
            [stream, _] => session.save_and_answer(
                (stream, Output::complexes(&answer.to_named())),
                &answer,
                summary,
            ),
        }
    }

    fn check_outputs(&self, session: &Session) -> Result<()> {
        let outputs = self.output.iter().chain(&self.table);
        if outputs
            .clone()
            .filter(|path| is_standard_stream(path))
            .count()
            > 1
        {
            return Err(Failure::usage(
                "--output - and --table - both want standard output; give one a file",
            ));
        }
        session.check_outputs(outputs, self.network.paths().chain(self.knowledge.paths()))?;
        for (path, output) in [
            (&self.output, Output::complexes(&[])),
            (&self.table, Output::table(&[])),
        ] {
            path.iter().try_for_each(|path| output.check(path))?;
        }
        Ok(())
    }
}

fn summary(input: &Input, knowledge: &Knowledge, detected: &Detected) -> Summary {
    let mut files = reading_rows("Network", input.reading());
    let known = knowledge.reference().and_then(ComplexList::reading);
    files.extend(
        known
            .into_iter()
            .flat_map(|file| reading_rows("Reference", file)),
    );
    files.extend(function_rows(detected));
    let method = detected.method();
    files.extend([
        ("Method", method.to_string()),
        ("Score", method.score_meaning().to_owned()),
    ]);
    opening(detected).rows(files)
}
