//! The main job: measure a network, color it, test its concurrency against chance, and find, name
//! and score its complexes.

mod files;
mod findings;
mod report;

use chromanet_graph::Complexes;
use chromanet_graph::stats::Stats;
use serde::Serialize;

use super::color::{Algorithm, Color, Colored};
use super::complexes::{Detect, Detected, Knowledge, Study};
use super::concurrency::Measured;
use super::copies::{copies_of, misfit};
use super::score::Scored;
use super::{Answer, Context, Input, Result};
use crate::chance::Null;
use crate::null_test::Outcome;
use crate::{concurrency, null_test};
use findings::{about_colors, about_network, about_size, colors_in_brief};

/// The default for the search for the fewest colors: about a second.
const STEPS: u64 = 1_000_000;

settings! {
    /// Analyzes a network. Nothing in it depends on the clock, so a run repeats exactly.
    pub struct Analyze {
        /// How to find and list the complexes.
        #[command(flatten)]
        complexes: Detect => with_complexes,
        /// What the copies keep in the test of colors: by default degrees, and shuffled for scored
        /// pull-downs.
        #[arg(long)]
        null: Option<Null> => with_null,
        /// Number of rewired copies for each test: by default 100, and fewer on large networks or
        /// for clustering.
        #[arg(long, value_name = "N", value_parser = crate::jobs::flags::positive)]
        samples: Option<usize> => with_samples,
        /// Steps of search for the fewest colors. The default, a million, takes about a second.
        #[arg(long, value_name = "N")]
        steps: Option<u64> => with_steps,
        /// The command or the call that repeats this run.
        #[arg(skip)]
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
    html: String,
    #[serde(skip)]
    nodes_of_complexes: Complexes,
    #[serde(skip)]
    source: Input,
}

impl Analyze {
    /// As [`Detect::check`].
    ///
    /// # Errors
    /// If the settings do not go together.
    pub fn check(&self) -> Result<()> {
        self.complexes.check()
    }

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
        let input = &input.for_complexes(context)?;
        let copies = copies_of(input, self.null, context)?;
        let of_colors = null_test::Plan::new(&copies, self.null, self.samples, None)?;
        let of_concurrency =
            concurrency::Plan::new(input.network(), &copies, None, self.samples, None, false)?;

        let study = Study::new(&self.complexes, input, knowledge, context)?;
        context.stage("measuring");
        let stats = Stats::of(input.graph());
        let coloring = Color::new()
            .with_algorithm(Algorithm::Best)
            .with_steps(self.steps.unwrap_or(STEPS))
            .run(input, context)?;
        let (null_test, concurrency) = copies.run_both(&of_colors, &of_concurrency)?;

        let mut warnings = study.warnings();
        warnings.extend(misfit(input, self.null));
        warnings.extend(concurrency.warnings());
        warnings.extend(null_test.warnings());
        // The study has told of a reference that does not meet the network at all.
        let scoring = study
            .scoring
            .iter()
            .filter(|scoring| scoring.meets_network());
        warnings.extend(scoring.filter_map(|scoring| scoring.scored.warning()));

        let complexes = Detected::new(&study);
        let mut findings = complexes.findings().to_vec();
        findings.extend([
            about_network(&stats),
            format!("{} {}", about_colors(&coloring), null_test.line()),
            concurrency.to_string(),
        ]);
        let mut analyzed = Analyzed {
            command: self.command.clone(),
            findings,
            stats,
            coloring: coloring.into_result(),
            null_test,
            concurrency: Measured::new(input, concurrency),
            complexes,
            scores: study.scoring.as_ref().map(|scoring| scoring.scored.clone()),
            html: String::new(),
            nodes_of_complexes: study.complexes.clone(),
            source: input.clone(),
        };
        analyzed.html = report::html(&analyzed, &study, &warnings, context)?;
        Ok(Answer::about(input, analyzed, context).with_warnings(warnings))
    }
}

impl Analyzed {
    getters! {
        /// What was found: the sentences on the complexes, and a short paragraph for each other
        /// stage. The wording may change.
        &findings: [String],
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

    /// One sentence each on the network's size, its colors, the null test and concurrency.
    pub fn network_in_brief(&self) -> Vec<String> {
        vec![
            about_size(&self.stats),
            colors_in_brief(&self.coloring),
            self.null_test.line(),
            self.concurrency.line(),
        ]
    }

    /// The scores of the whole prediction, if known complexes were given.
    pub fn scores(&self) -> Option<&Scored> {
        self.scores.as_ref()
    }
}
