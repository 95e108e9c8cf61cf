//! The main job: measure a network, color it, test its concurrency against chance, and find, name
//! and score its complexes.

mod files;
mod report;

use chromanet_graph::Complexes;
use chromanet_graph::stats::Stats;
use serde::Serialize;

use super::color::Colored;
use super::complexes::{Detect, Detected, Knowledge, Study};
use super::concurrency::{Measured, TestConcurrency};
use super::null_test::{TestColors, warnings_of};
use super::score::Scored;
use super::{Answer, Context, Given, Input, Result};
use crate::analysis::Analyzer;
use crate::null_test::Outcome;

settings! {
    /// Analyzes a network. Nothing in it depends on the clock, so a run repeats exactly.
    pub struct Analyze {
        /// Finds the complexes so.
        complexes: Detect => with_complexes,
        /// Tests the number of colors so. Its number of samples holds for concurrency too.
        null_test: TestColors => with_null_test,
        /// Gives the search for the fewest colors this many steps; a million by default.
        steps: Option<u64> => with_steps,
        /// Records the command or the call that repeats this run.
        command: String => with_command,
    }
}

/// What [`Analyze`] found.
#[derive(Clone, Debug, Serialize)]
pub struct Analyzed {
    command: String,
    findings: Vec<String>,
    stats: Stats,
    coloring: Colored,
    null_test: Outcome,
    concurrency: Measured,
    complexes: Detected,
    scores: Option<Scored>,
    #[serde(skip)]
    network_in_brief: Vec<String>,
    #[serde(skip)]
    html: String,
    #[serde(skip)]
    nodes_of_complexes: Complexes,
    #[serde(skip)]
    source: Input,
}

impl Analyze {
    /// Runs the job, and scores the complexes if known ones are given. The scores are those of the
    /// whole prediction, even where a filter shortens the list.
    ///
    /// # Errors
    /// If the settings are out of range or do not go together, or the work was cancelled.
    pub fn run(
        &self,
        input: &Input,
        knowledge: &Knowledge,
        context: &Context,
    ) -> Result<Answer<Analyzed>> {
        input.weighted_network()?;
        let known = knowledge.reference();
        let analysis = Analyzer::new()
            .with_seed(context.seed())
            .with_null_test(self.null_test.test())
            .with_detector(self.complexes.detector(context)?)
            .given(self.steps, Analyzer::with_steps)
            .given(
                known.map(|list| list.complexes().to_vec()),
                Analyzer::with_reference,
            )
            .with_control(context.stage("analyzing"))
            .run(input.network())?;
        let (complexes, scoring) = (
            analysis.complexes(),
            analysis.comparison().zip(analysis.scores()),
        );
        let study = Study::new(
            &self.complexes,
            input,
            knowledge,
            complexes,
            scoring,
            context,
        )?;
        let detected = Detected::new(&study);
        let concurrency = TestConcurrency::new()
            .with_samples(self.null_test.samples())
            .run_knowing(input, analysis.stats().transitivity(), context)?;
        let mut findings = detected.findings().to_vec();
        findings.extend([
            analysis.about_network(),
            format!(
                "{} {}",
                analysis.about_colors(),
                analysis.null_test().line()
            ),
            concurrency.to_string(),
        ]);
        let network_in_brief = vec![
            analysis.about_size(),
            analysis.colors_in_brief(),
            analysis.null_test().line(),
            concurrency.line(),
        ];
        let seconds = analysis.coloring_time().as_secs_f64();
        let scoring = analysis.scores().zip(analysis.reference()).zip(known);
        let mut warnings = study.warnings();
        warnings.extend_from_slice(concurrency.warnings());
        let mut analyzed = Analyzed {
            command: self.command.clone(),
            findings,
            network_in_brief,
            stats: analysis.stats().clone(),
            coloring: Colored::solved(input, analysis.solution(), seconds, context),
            null_test: analysis.null_test().clone(),
            concurrency: concurrency.into_result(),
            complexes: detected,
            scores: scoring.map(|((scores, kept), known)| Scored::new(*scores, kept, known)),
            html: String::new(),
            nodes_of_complexes: complexes.clone(),
            source: input.clone(),
        };
        warnings.extend(warnings_of(&analyzed.null_test));
        // The study has told of a reference that does not meet the network at all.
        if analyzed.complexes.meets_reference() {
            warnings.extend(analyzed.scores.as_ref().and_then(Scored::warning));
        }
        let report = study.add_to(analysis.report_without_null_test(&report::title(input)));
        analyzed.html = analyzed.finish(report, &warnings, context)?;
        Ok(Answer::about(input, analyzed, context).with_warnings(warnings))
    }
}

impl Analyzed {
    getters! {
        /// What was found: the sentences on the complexes, and a short paragraph for each other
        /// stage. The wording may change.
        &findings: [String],
        /// One sentence each on the network's size, its colors, the null test and concurrency.
        &network_in_brief: [String],
        /// The network's statistics.
        &stats: Stats,
        /// Its coloring.
        &coloring: Colored,
        /// Its colors against those of rewired copies.
        &null_test: Outcome,
        /// How many of its nodes can run at once, against rewired copies.
        &concurrency: Measured,
        /// Its predicted complexes.
        &complexes: Detected,
        /// The report, one page that works offline.
        &html: str,
    }

    /// The scores of the whole prediction, if known complexes were given.
    pub fn scores(&self) -> Option<&Scored> {
        self.scores.as_ref()
    }
}
