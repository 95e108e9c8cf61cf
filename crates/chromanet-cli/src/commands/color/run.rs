//! From the flags of `color` to a colorer, and its run.

use std::time::Instant;

use chromanet::color::hill_climb::HillClimb;
use chromanet::color::search::{
    Best, Budget, Evolve, Exact, IteratedGreedy, Proof, Rlf, Solution, Tabu,
};
use chromanet::color::{Dsatur, LargestFirst, SmallestLast, TieRule};
use chromanet::graph::{self, Cancel, Colorer, Coloring, Control, Graph, NodeId, clique};

use super::{Algorithm, Color};
use crate::failure::{Failure, Result};
use crate::input::Given;
use crate::session::Session;

/// A coloring or the reason why there is none, with the bound that is known.
pub(in crate::commands) struct Found {
    pub(super) coloring: std::result::Result<Coloring, String>,
    pub(super) clique: Vec<NodeId>,
    pub(super) lower_bound: usize,
    pub(super) proof: Option<Proof>,
    pub(super) seconds: f64,
}

impl Found {
    pub(in crate::commands) fn solved(solution: &Solution, seconds: f64) -> Self {
        Self {
            coloring: Ok(solution.coloring().clone()),
            clique: solution.clique().to_vec(),
            lower_bound: solution.lower_bound(),
            proof: solution.proof(),
            seconds,
        }
    }
}

/// What a colorer gives: a search knows its own bounds.
enum Answer {
    Plain(Coloring),
    Solved(Solution),
}

/// Makes the first Ctrl-C end the search with its best so far. A second one ends the program.
fn stop_on_interrupt(control: Control) -> Control {
    let cancel = Cancel::new();
    let flag = cancel.clone();
    // Without the handler Ctrl-C still ends the program, so a failure to set it loses little.
    let _ = ctrlc::set_handler(move || {
        if flag.is_cancelled() {
            std::process::exit(130);
        }
        flag.cancel();
    });
    control.with_cancel(cancel)
}

impl Color {
    pub(super) fn check_flags(&self, session: &Session) -> Result<()> {
        use Algorithm::{Dsatur, LargestFirst, Rlf, SmallestLast};
        if self.brelaz && self.algorithm != Dsatur {
            return Err(Failure::usage(
                "--brelaz is a rule of DSATUR; use it with --algorithm dsatur",
            ));
        }
        let is_one_pass = matches!(self.algorithm, Dsatur | LargestFirst | SmallestLast | Rlf);
        if is_one_pass && (self.time_limit.is_some() || self.steps.is_some()) {
            session.warn([
                "this algorithm makes one pass, whatever its budget; --algorithm best would use it",
            ]);
        }
        Ok(())
    }

    pub(super) fn color(&self, graph: &Graph, session: &Session) -> Result<Found> {
        let control = session.stage("coloring");
        let start = Instant::now();
        let answer = self.answer(graph, session.seed(), control);
        let seconds = start.elapsed().as_secs_f64();

        let mut proven = 0;
        let coloring = match answer {
            Ok(Answer::Solved(solution)) => return Ok(Found::solved(&solution, seconds)),
            Ok(Answer::Plain(coloring)) => {
                match self.colors.filter(|&most| coloring.color_count() > most) {
                    Some(most) => Err(format!(
                        "it took {} colors, not {most}; try --algorithm best",
                        coloring.color_count()
                    )),
                    None => Ok(coloring),
                }
            }
            Err(error @ graph::Error::NoColoring(_)) => Err(error.to_string()),
            Err(error @ graph::Error::Impossible(_)) => {
                proven = self.colors.map_or(0, |too_few| too_few + 1);
                Err(error.to_string())
            }
            Err(error) => return Err(error.into()),
        };
        let clique = clique::quick(graph);
        let meets = coloring
            .as_ref()
            .is_ok_and(|coloring| coloring.color_count() == clique.len());
        Ok(Found {
            coloring,
            lower_bound: clique.len().max(proven),
            clique,
            proof: meets.then_some(Proof::Clique),
            seconds,
        })
    }

    fn budget(&self) -> Budget {
        if self.time_limit.is_none() && self.steps.is_none() {
            return Budget::default();
        }
        Budget::unlimited()
            .given(self.time_limit, Budget::with_time)
            .given(self.steps, Budget::with_steps)
    }

    fn answer(&self, graph: &Graph, seed: u64, control: Control) -> graph::Result<Answer> {
        // The searches have the same options, but no trait in common beyond `Colorer`.
        macro_rules! search {
            ($search:ident) => {{
                let search = $search::new().with_seed(seed).with_budget(self.budget());
                let search = search
                    .with_control(stop_on_interrupt(control))
                    .given(self.colors, $search::with_palette);
                search.solve(graph).map(Answer::Solved)
            }};
        }
        let plain = |colorer: &dyn Colorer| colorer.color(graph).map(Answer::Plain);
        match self.algorithm {
            Algorithm::Dsatur => plain(&Dsatur::new().given(
                self.brelaz.then_some(TieRule::UncoloredDegree),
                Dsatur::with_tie_rule,
            )),
            Algorithm::LargestFirst => plain(&LargestFirst::new()),
            Algorithm::SmallestLast => plain(&SmallestLast::new()),
            Algorithm::Rlf => plain(&Rlf::new()),
            Algorithm::HillClimb => plain(
                &HillClimb::new()
                    .with_seed(seed)
                    .with_control(control)
                    .given(self.colors, HillClimb::with_palette)
                    .given(self.time_limit, HillClimb::with_time_limit)
                    .given(self.steps, HillClimb::with_evaluations),
            ),
            Algorithm::IteratedGreedy => search!(IteratedGreedy),
            Algorithm::Tabu => search!(Tabu),
            Algorithm::Evolve => search!(Evolve),
            Algorithm::Exact => search!(Exact),
            Algorithm::Best => search!(Best),
        }
    }
}
