//! `chromanet score`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::jobs::score::{Scored, score};
use chromanet::metrics::Scores;
use chromanet::ppi::Format;
use clap::Args;

use crate::failure::Result;
use crate::input::{ReadArgs, format_help, read_reference, reading_rows};
use crate::session::Session;
use crate::text::{Row, Summary};

/// Score predicted complexes, from any tool, against known ones
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet score complexes.tsv --reference known.txt --network network.tsv"
)]
pub(crate) struct Score {
    /// The predicted complexes, one a line
    predicted: PathBuf,
    /// The known complexes: a list, GMT, a membership table, CORUM, ComplexTab, PSI-MI or MITAB
    #[arg(short, long, value_name = "R")]
    reference: PathBuf,
    #[arg(long, value_name = "FORMAT", help = format_help("the reference"), hide_short_help = true)]
    reference_format: Option<Format>,
    /// The network that the prediction came from; known complexes are cut to its nodes
    #[arg(short, long, value_name = "FILE")]
    network: PathBuf,
    #[command(flatten)]
    reading: ReadArgs,
}

/// How the reference was read, and which of its complexes do not count.
pub(super) fn reference_rows(scored: &Scored) -> Vec<Row> {
    let reading = scored.reference().into_iter();
    let mut rows: Vec<Row> = reading
        .flat_map(|file| reading_rows("Reference", file))
        .collect();
    let reasons = scored.not_scored().into_iter();
    let reasons = Vec::from_iter(reasons.map(|(why, count)| format!("{count} {why}")));
    rows.extend((!reasons.is_empty()).then(|| ("  not scored", reasons.join(", "))));
    rows
}

fn rows(scores: &Scores) -> Vec<Row> {
    let row = |label, value: f64, meaning: &str| (label, format!("{value:.3}  {meaning}"));
    vec![
        (
            "Complexes",
            format!(
                "{} predicted, {} known",
                scores.predicted(),
                scores.references()
            ),
        ),
        row(
            "Matched F1",
            scores.matched_f1(),
            "F1 where each known complex may be matched only once",
        ),
        row(
            "Redundancy",
            scores.redundancy(),
            "share of predictions that match an earlier one; lower is better",
        ),
        row(
            "Fragments",
            scores.fragments(),
            "share that lie mostly in an earlier one, or hold most of it",
        ),
        row(
            "Recovered",
            scores.frac(),
            "share of known complexes that a prediction matches (frac)",
        ),
        row(
            "Precision",
            scores.precision(),
            "share of predictions that match a known complex",
        ),
        row("F1", scores.f1(), "their harmonic mean"),
        row(
            "Accuracy",
            scores.acc(),
            &format!(
                "from sensitivity {:.3} and homogeneity {:.3}",
                scores.sn(),
                scores.ppv()
            ),
        ),
        row(
            "Separation",
            scores.sep(),
            "how nearly the two lists correspond one to one",
        ),
        row(
            "Matching",
            scores.mmr(),
            "mean overlap in the best one-to-one matching (MMR)",
        ),
        row(
            "Composite",
            scores.composite(),
            "recovered + accuracy + matching; repeats raise it",
        ),
        row(
            "Coverage",
            scores.mean_coverage(),
            &format!("on average; the median is {:.3}", scores.median_coverage()),
        ),
    ]
}

impl Score {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.reading.read_before_reference(&self.network, session)?;
        let reference = self.reading.source(&self.reference)?;
        let known = read_reference(&input, reference, self.reference_format, session)?;
        let predicted = self.reading.source(&self.predicted)?;
        let predicted = input.read_prediction(predicted, session.context())?;
        session.warn(predicted.warnings());
        let answer = score(&input, &predicted, &known, session.context())?;
        let mut files = reading_rows("Network", input.reading());
        files.extend(reference_rows(&answer));
        let reading = predicted.reading().into_iter();
        files.extend(reading.flat_map(|file| reading_rows("Prediction", file)));
        session.answer(
            &answer,
            Summary::default().rows(files).rows(rows(answer.scores())),
        )
    }
}
