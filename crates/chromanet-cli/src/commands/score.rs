//! `chromanet score`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::ErrorKind;
use chromanet::metrics::{Excluded, Protocol, Reference, Scores};
use chromanet::ppi::Format;
use clap::Args;
use serde::Serialize;

use crate::failure::{Failure, Result};
use crate::input::{InputView, ReadArgs, format_help};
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

#[derive(Serialize)]
pub(super) struct ScoresView<'a> {
    #[serde(flatten)]
    scores: &'a Scores,
    excluded: Excluded,
    reference: &'a InputView,
}

impl<'a> ScoresView<'a> {
    pub(super) fn new(scores: &'a Scores, kept: &Reference<'_>, reference: &'a InputView) -> Self {
        Self {
            scores,
            excluded: kept.excluded(),
            reference,
        }
    }

    pub(super) fn warning(&self) -> Option<&'static str> {
        (self.scores.references() == 0).then_some(
            "no known complex has 3 to 100 members, and half of its own, in the network, so every score is 0; \
             if the files name proteins differently, pass --aliases or --id",
        )
    }

    /// How the reference was read, and which of its complexes do not count.
    pub(super) fn reference_rows(&self) -> Vec<Row> {
        let excluded = &self.excluded;
        let reasons = [
            (excluded.absent(), "with no member in the network"),
            (excluded.incomplete(), "with under half in the network"),
            (excluded.too_small(), "with under 3 in the network"),
            (excluded.too_large(), "with over 100 in the network"),
            (excluded.repeated(), "equal to another there"),
        ];
        let reasons: Vec<_> = reasons
            .iter()
            .filter(|reason| reason.0 > 0)
            .map(|(count, why)| format!("{count} {why}"))
            .collect();
        let mut rows = self.reference.rows("Reference");
        rows.extend((!reasons.is_empty()).then(|| ("  not scored", reasons.join(", "))));
        rows
    }

    pub(super) fn rows(&self) -> Vec<Row> {
        let scores = self.scores;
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
                "recovered + accuracy + matching; read it beside F1",
            ),
            row(
                "Coverage",
                scores.mean_coverage(),
                &format!("on average; the median is {:.3}", scores.median_coverage()),
            ),
        ]
    }
}

impl Score {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.reading.read(&self.network, session)?;
        let (known, known_view) =
            input.read_complexes(&self.reference, self.reference_format, session)?;
        let (predicted, prediction_rows) =
            match input.read_complexes(&self.predicted, None, session) {
                Ok((predicted, view)) => (predicted, view.rows("Prediction")),
                // A method that finds nothing has made a prediction all the same.
                Err(Failure::File(error)) if error.kind() == ErrorKind::Empty => {
                    session.warn([format!(
                        "{error}; it is scored as a prediction of no complexes"
                    )]);
                    Default::default()
                }
                Err(failure) => return Err(failure),
            };
        session.stage("scoring");
        let reference = Protocol::new().prepare(input.network(), &known)?;
        let scores = reference.score_named(&predicted);
        let view = ScoresView::new(&scores, &reference, &known_view);
        session.warn(view.warning());
        let files = [
            input.view().rows("Network"),
            view.reference_rows(),
            prediction_rows,
        ]
        .concat();
        let summary = Summary::default().rows(files).rows(view.rows());
        session.answer(input.beside(view), summary)
    }
}
