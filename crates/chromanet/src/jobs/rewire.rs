//! Moving a network's edges at random, keeping every node's name and degree.

use chromanet_generate::{
    Assortative, Disassortative, KeepTriangles, Neutral, Noise, TargetAssortativity,
};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::assortativity;
use chromanet_graph::{Graph, Network};
use serde::Serialize;

use super::{
    Answer, Context, Error, Given, Input, Message, Result, Setting, Size, Warning, WarningKind,
};

choices! {
    /// A way to rewire throughout.
    pub enum Mode for "mode" {
        /// Uniformly at random.
        Neutral => "neutral",
        /// So that hubs join hubs.
        Assortative => "assortative",
        /// So that hubs avoid hubs.
        Disassortative => "disassortative",
        /// At random, keeping the number of triangles within 1%.
        Clustering => "clustering",
    }
}

settings! {
    /// Rewires a network by a mode, to a target, or by a fraction: give one of the three.
    #[cfg_attr(feature = "clap", command(group = clap::ArgGroup::new("how").required(true)))]
    pub struct Rewire {
        /// Rewire throughout, in this way.
        #[arg(long, group = "how")]
        mode: Option<Mode> => with_mode,
        /// Rewire until the assortativity is this, or as near as it gets.
        #[arg(long, value_name = "R", group = "how", allow_negative_numbers = true)]
        target_assortativity: Option<f64> => with_target_assortativity,
        /// Move this share of the edges, as noise.
        #[arg(long, value_name = "P", group = "how", allow_negative_numbers = true,
            value_parser = crate::jobs::flags::probability)]
        fraction: Option<f64> => with_fraction,
        /// Attempts at a swap for each edge, under a mode.
        #[arg(long, value_name = "N", conflicts_with_all = ["target_assortativity", "fraction"])]
        attempts_per_edge: Option<u64> => with_attempts_per_edge,
    }
}

/// What [`Rewire`] made.
#[derive(Clone, Debug, Serialize)]
pub struct Rewired {
    #[serde(flatten)]
    size: Size,
    assortativity_before: Option<f64>,
    assortativity_after: Option<f64>,
    swaps: u64,
    edges_changed: f64,
    reached_target: bool,
    #[serde(skip)]
    network: Network,
}

impl Rewire {
    /// Runs the job.
    ///
    /// # Errors
    /// If the settings are out of range or do not go together, or the work was cancelled.
    pub fn run(&self, input: &Input, context: &Context) -> Result<Answer<Rewired>> {
        let copy = self.rewire(input.graph(), context)?;
        let rewired = Rewired {
            size: Size::of(copy.graph()),
            assortativity_before: assortativity(input.graph()),
            assortativity_after: assortativity(copy.graph()),
            swaps: copy.swaps(),
            edges_changed: copy.edges_changed(),
            reached_target: copy.reached_target(),
            network: input.network().with_graph(copy.into_graph())?,
        };
        let lost = input.network().is_weighted().then(|| {
            let message = "the weights are left out, since a new edge has none";
            Warning::new(WarningKind::Loss, message)
        });
        let warnings = [rewired.shortfall(), lost].into_iter().flatten();
        Ok(Answer::about(input, rewired, context).with_warnings(warnings))
    }

    fn rewire(&self, graph: &Graph, context: &Context) -> Result<chromanet_generate::Rewired> {
        let (rng, control) = (&mut Stream::new(context.seed()), context.stage("rewiring"));
        macro_rules! throughout {
            ($rewirer:ident) => {
                $rewirer::new()
                    .given(self.attempts_per_edge, $rewirer::with_attempts_per_edge)
                    .with_control(control)
                    .run(graph, rng)
            };
        }
        if self.attempts_per_edge.is_some() && self.mode.is_none() {
            let message = Setting::new("attempts_per_edge") + " goes with " + Setting::new("mode");
            return Err(Error::settings(message));
        }
        Ok(
            match (self.mode, self.target_assortativity, self.fraction) {
                (Some(Mode::Neutral), None, None) => throughout!(Neutral),
                (Some(Mode::Assortative), None, None) => throughout!(Assortative),
                (Some(Mode::Disassortative), None, None) => throughout!(Disassortative),
                (Some(Mode::Clustering), None, None) => throughout!(KeepTriangles),
                (None, Some(target), None) => TargetAssortativity::new(target)
                    .with_control(control)
                    .run(graph, rng),
                (None, None, Some(fraction)) => {
                    Noise::new(fraction).with_control(control).run(graph, rng)
                }
                _ => {
                    let [mode, target, fraction] =
                        ["mode", "target_assortativity", "fraction"].map(Setting::new);
                    let message =
                        Message::from("give one of ") + mode + ", " + target + " and " + fraction;
                    return Err(Error::settings(message));
                }
            }?,
        )
    }
}

impl Rewired {
    getters! {
        /// The network's names on the new edges. It has no weights.
        &network: Network,
        /// The assortativity before; `None` where all edge ends have one degree.
        assortativity_before: Option<f64>,
        /// The assortativity after.
        assortativity_after: Option<f64>,
        /// The number of swaps that were made.
        swaps: u64,
        /// The share of the edges that are new.
        edges_changed: f64,
        /// Whether the degrees allowed what was asked.
        reached_target: bool,
    }

    fn shortfall(&self) -> Option<Warning> {
        (!self.reached_target).then(|| {
            let after = self.assortativity_after;
            let after = after.map_or("undefined".to_owned(), |r| format!("{r:.3}"));
            let message = format!(
                "the target was not reached with these degrees; the nearest network found has \
                 assortativity {after}, and {:.3} of its edges changed",
                self.edges_changed
            );
            Warning::new(WarningKind::Shortfall, message)
        })
    }
}
