//! Predicting protein complexes by any method, and telling what is known of each.
//!
//! ```
//! use chromanet::jobs::complexes::{Detect, Knowledge, Method, Status};
//! use chromanet::jobs::{Context, Input, ReadOptions, Source};
//!
//! let context = Context::new();
//! let triangles = Source::bytes("a b\nb c\nc a\nx y\ny z\nz x\n");
//! let input = Input::read(triangles, &ReadOptions::new(), &context)?;
//! let known = input.read_complexes(Source::bytes("x y\n"), None, &context)?;
//!
//! let job = Detect::new().with_method(Method::Mcl).with_containing(["z".to_owned()]);
//! let answer = job.run(&input, &Knowledge::new().with_reference(known), &context)?;
//! let [complex] = answer.list() else { panic!() };
//! assert_eq!(complex.status(), Some(Status::Extends));
//! assert_eq!(complex.best_match().unwrap().added(), ["z"]);
//! # Ok::<(), chromanet::jobs::Error>(())
//! ```

mod annotated;
mod detected;
mod entry;
mod findings;
mod knowledge;
mod method;
mod names;
mod pulldowns;
mod scoring;
mod selection;
mod study;
mod table;

use chromanet_color::Dsatur;
use chromanet_complex::{Auto, Cohesive, ColorGuided, DegreeGuided, Mcl, Mcode};
use chromanet_graph::{Control, Detector, Network};

use super::{Answer, Context, Error, Given, Input, Message, Result, Setting, Warning, WarningKind};
pub use annotated::FunctionFile;
#[doc(no_inline)]
pub use chromanet_metrics::{Band, Status};
pub use detected::Detected;
pub use entry::{EnrichedTerm, Entry, KnownMatch, Variant};
pub use knowledge::Knowledge;
pub use method::Method;
pub(crate) use {scoring::Scoring, study::Study};

settings! {
    /// Predicts protein complexes.
    ///
    /// `containing`, `min_size` and then `top` shorten the list. They change neither the complexes'
    /// ids nor any figure about the prediction. Only a `min_size` of 2 or less does, by adding pairs.
    pub struct Detect {
        /// How to find complexes.
        #[arg(short, long, value_name = "M", default_value_t)]
        method: Method => with_method,
        /// The most that two complexes may overlap, as ω, for auto; 0.25 by default.
        #[arg(long, value_name = "W", value_parser = crate::jobs::flags::probability)]
        max_overlap: Option<f64> => with_max_overlap,
        /// MCL's inflation, 2 by default; higher gives smaller complexes.
        #[arg(long, value_name = "I")]
        inflation: Option<f64> => with_inflation,
        /// List only the complexes that hold one of these proteins, by name, symbol or alias.
        /// Commas part several names.
        #[arg(long, value_name = "NAME,NAME")]
        containing: Vec<String> => with_containing,
        /// List only the complexes with this many members or more; 3 by default. At 2, auto and mcl
        /// find pairs too.
        #[arg(long, value_name = "N")]
        min_size: Option<usize> => with_min_size,
        /// List only this many complexes, the best of those that pass the other filters.
        #[arg(long, value_name = "N")]
        top: Option<usize> => with_top,
    }
}

impl Detect {
    /// Refuses settings that do not go together. [`Self::run`] does so too; call this to learn it
    /// before reading a large file.
    ///
    /// # Errors
    /// [`Error::Settings`].
    pub fn check(&self) -> Result<()> {
        let refuse = |setting, owner: &str, method| {
            let advice = format!(" is a setting of {owner}; use it with ");
            let method = Setting::new("method").with_value(method);
            Err(Error::settings(Setting::new(setting) + advice + method))
        };
        if self.inflation.is_some() && self.method != Method::Mcl {
            return refuse("inflation", "MCL", Method::Mcl);
        }
        if self.max_overlap.is_some() && self.method != Method::Auto {
            return refuse("max_overlap", "auto", Method::Auto);
        }
        if self.top == Some(0) {
            return Err(Error::settings(Setting::new("top") + " must be 1 or more"));
        }
        if !self.containing.is_empty()
            && self.containing.concat().replace(',', "").trim().is_empty()
        {
            return Err(Error::settings(
                Setting::new("containing") + " needs a name",
            ));
        }
        Ok(())
    }

    /// Runs the job, and sets each complex beside what is known. Raw pull-downs are
    /// [scored](Input::for_complexes) first.
    ///
    /// # Errors
    /// If the settings are out of range or do not go together, pull-downs cannot be scored, or the
    /// work was cancelled.
    pub fn run(
        &self,
        input: &Input,
        knowledge: &Knowledge,
        context: &Context,
    ) -> Result<Answer<Detected>> {
        let input = &input.for_complexes(context)?;
        let study = Study::new(self, input, knowledge, context)?;
        Ok(Answer::about(input, Detected::new(&study), context).with_warnings(study.warnings()))
    }

    fn wants_pairs(&self) -> bool {
        self.min_size.is_some_and(|size| size <= 2)
    }

    /// With a `least` score, `auto` lists all down to it, and makes no test of its own.
    fn detector(
        &self,
        seed: u64,
        least: Option<f64>,
        control: Control,
    ) -> Result<Box<dyn Detector>> {
        self.check()?;
        Ok(match self.method {
            Method::Auto => Box::new(
                Auto::new()
                    .with_pairs(self.wants_pairs())
                    .given(least.map(|score| score.min(1.0)), Auto::with_min_score)
                    .given(self.max_overlap, Auto::with_max_overlap)
                    .with_control(control),
            ),
            Method::Color => Box::new(
                ColorGuided::new(Dsatur::new())
                    .with_seed(seed)
                    .with_control(control),
            ),
            Method::Degree => Box::new(DegreeGuided::new().with_seed(seed).with_control(control)),
            Method::Mcl => Box::new(
                Mcl::new()
                    .given(self.wants_pairs().then_some(2), Mcl::with_min_size)
                    .given(self.inflation, Mcl::with_inflation)
                    .with_control(control),
            ),
            Method::Mcode => Box::new(Mcode::new().with_control(control)),
            Method::Cohesive => Box::new(Cohesive::new().with_control(control)),
        })
    }
}

fn weight_warning(network: &Network) -> Option<Warning> {
    let edges = network
        .weighted_edges()
        .filter(|edge| edge.2 <= 0.0)
        .count();
    (edges > 0).then(|| {
        let fact = format!(
            "edges that weigh 0 or less count as absent in finding complexes ({edges} here); "
        );
        let advice = Setting::new("columns").with_value("A,B") + " reads a table without weights";
        Warning::new(WarningKind::Weights, Message::from(fact) + advice)
    })
}
