//! `chromanet analyze`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use chromanet::analysis::{Analysis, Analyzer};
use chromanet::graph::stats::Stats;
use chromanet::io::{Batch, Output};
use chromanet::null_test::Outcome;
use chromanet::ppi::Format;
use clap::Args;
use serde::Serialize;

use super::color::{ColoringView, Found};
use super::complexes::{ComplexesView, MethodArgs, weight_warning};
use super::null_test::NullArgs;
use super::score::ScoresView;
use crate::failure::{Failure, Result};
use crate::input::{Given, InputView, NetworkArgs, format_help};
use crate::invocation;
use crate::session::{Session, is_standard_stream};
use crate::text::{Row, Summary};

/// The main job: measure a network, color it, test it against chance, find and score its complexes
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet analyze network.tsv --reference known.txt --out results"
)]
pub(crate) struct Analyze {
    /// Known complexes to score against: a list, GMT, a membership table, CORUM, ComplexTab, PSI-MI or MITAB
    #[arg(short, long, value_name = "R")]
    reference: Option<PathBuf>,
    #[arg(long, value_name = "FORMAT", help = format_help("the reference"), hide_short_help = true, requires = "reference")]
    reference_format: Option<Format>,
    /// A folder for report.html, result.json, coloring.tsv, complexes.tsv and network.graphml
    #[arg(short, long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    null_test: NullArgs,
    /// Steps of search for the fewest colors, about a million a second [default: 1000000]
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Serialize)]
struct View<'a> {
    command: String,
    findings: Vec<String>,
    input: &'a InputView,
    stats: &'a Stats,
    coloring: ColoringView<'a>,
    null_test: &'a Outcome,
    complexes: ComplexesView<'a>,
    scores: Option<ScoresView<'a>>,
}

impl Analyze {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let read = |path: &PathBuf| input.read_complexes(path, self.reference_format, session);
        let (known, known_view) = self.reference.as_ref().map(read).transpose()?.unzip();
        if let Some(folder) = &self.out {
            let refusal = |error| {
                Failure::usage(format!(
                    "cannot make the folder {}: {error}; give --out another",
                    folder.display()
                ))
            };
            std::fs::create_dir_all(folder).map_err(refusal)?;
        }
        let network = input.network();
        let analysis = Analyzer::new()
            .with_seed(session.seed())
            .with_null_test(self.null_test.test())
            .with_detector(self.method.detector(network, session)?)
            .given(self.steps, Analyzer::with_steps)
            .given(known, Analyzer::with_reference)
            .with_control(session.stage("analyzing"))
            .run(network)?;

        let found = Found::solved(analysis.solution(), analysis.coloring_time().as_secs_f64());
        let scoring = analysis
            .scores()
            .zip(analysis.reference())
            .zip(known_view.as_ref());
        let view = View {
            command: invocation::repeatable(
                std::env::args_os().map(|word| word.to_string_lossy().into_owned()),
            ),
            findings: analysis.findings(),
            input: input.view(),
            stats: analysis.stats(),
            coloring: ColoringView::new(network, "best".to_owned(), &found),
            null_test: analysis.null_test(),
            complexes: self.method.view(network, analysis.complexes()),
            scores: scoring.map(|((scores, kept), file)| ScoresView::new(scores, kept, file)),
        };
        session.warn(view.null_test.warnings());
        session.warn(view.scores.as_ref().and_then(ScoresView::warning));

        let mut summary = summary(&analysis, &view);
        if let Some(folder) = &self.out {
            session.stage("writing");
            let html = self.html(&analysis, &view, known_view.as_ref(), session)?;
            save(
                folder,
                &analysis,
                [
                    ("report.html", html),
                    ("result.json", session.to_json(&view)?),
                ],
                session,
            )?;
            let first = folder.join("report.html");
            summary = summary.rows([(
                "Wrote",
                format!(
                    "{} (open it in a browser), and the tables beside it",
                    first.display()
                ),
            )]);
        }
        session.answer(&view, summary)
    }

    fn html(
        &self,
        analysis: &Analysis<'_>,
        view: &View<'_>,
        known: Option<&InputView>,
        session: &Session,
    ) -> Result<String> {
        let file = &self.network.file;
        let title = if is_standard_stream(file) {
            "standard input".into()
        } else {
            file.file_name().unwrap_or_default().to_string_lossy()
        };
        let mut report = analysis.report(&title).with_command(&view.command);

        let mut settings = vec![
            (
                "Version",
                format!("chromanet {}", env!("CARGO_PKG_VERSION")),
            ),
            ("Seed", session.seed().to_string()),
        ];
        settings.push(("Method for complexes", view.complexes.method().to_owned()));
        settings.extend(view.input.choices("Network"));
        settings.extend(view.scores.iter().flat_map(ScoresView::reference_rows));
        // An indented row tells of the file above it.
        let mut file = "";
        for (name, value) in settings {
            report = match name.strip_prefix("  ") {
                Some(part) => report.with_setting(format!("{file}: {part}"), value),
                None => {
                    file = name;
                    report.with_setting(name, value)
                }
            };
        }
        for (reason, count) in view.input.skipped() {
            report = report.with_left_out(reason, count);
        }
        let warnings = [Some(view.input), known]
            .into_iter()
            .flatten()
            .flat_map(InputView::warnings)
            .cloned();
        let warnings = warnings.chain(weight_warning(analysis.network()));
        Ok(warnings
            .fold(report, |report, warning| report.with_warning(warning))
            .to_html()?)
    }
}

fn summary(analysis: &Analysis<'_>, view: &View<'_>) -> Summary {
    let mut files: Vec<Row> = view.input.rows("Network");
    files.extend(view.scores.iter().flat_map(ScoresView::reference_rows));
    let remark = |place| {
        let hit = analysis
            .best_match(place)
            .filter(|found| found.is_hit())
            .zip(analysis.reference());
        hit.map_or_else(String::new, |(found, reference)| {
            format!(
                " (matches {})",
                reference.sources()[found.reference()]
                    .label()
                    .unwrap_or("a known complex")
            )
        })
    };
    let findings = view
        .findings
        .iter()
        .fold(Summary::default().rows(files), |summary, text| {
            summary.paragraph(text)
        });
    findings.rows(view.complexes.leaders(remark))
}

/// Writes all files beside their places first, so that a failure leaves an earlier run whole.
fn save(
    folder: &Path,
    analysis: &Analysis<'_>,
    texts: [(&str, String); 2],
    session: &Session,
) -> Result<()> {
    let (network, colors) = (analysis.network(), analysis.solution().coloring().colors());
    let complexes = analysis.complexes().to_named(network);
    let mut batch = Batch::new();
    for (name, text) in texts {
        batch.add_bytes(folder.join(name), text)?;
    }
    for (name, output) in [
        ("coloring.tsv", Output::coloring(network, colors)),
        ("complexes.tsv", Output::complexes(&complexes)),
        (
            "network.graphml",
            Output::network(network)
                .with_colors(colors)
                .with_complexes(analysis.complexes()),
        ),
    ] {
        session.warn(batch.add(folder.join(name), &output)?.warnings());
    }
    Ok(batch.commit()?)
}
