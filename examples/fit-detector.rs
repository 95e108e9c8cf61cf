//! Rebuilds the model of the default detector of complexes, and says whether it equals the built-in
//! one. To adopt a new fit, copy `model.txt` to `crates/chromanet-complex/src/auto/` and the other
//! models to `tests/held-out/`, where a test holds the detector to their scores.
//!
//! The edge model learns whether an edge lies within a known complex. The candidate model learns ω²
//! of the best match, or 0 without one, times n / (n + 2) for a set of n. That factor puts an assembly
//! before its pieces. A pair's target is 0.75 if it is a known pair. For yeast and human, half of each
//! target comes from a second catalog: SGD and the Complex Portal. An edge or a set that lies largely
//! outside the catalog counts 0.3 times.
//!
//! Beside the networks and their cuts, both learn from planted networks, from cliques, and from three
//! kinds of copy: with fewer nodes, with far fewer edges, and with many weak edges added.

use std::process::ExitCode;

use chromanet::complex::fitting;
use chromanet_experiments::complexes::{Benchmark, Fit, HeldOut};
use chromanet_experiments::support::{Common, exit_code, note, say};
use clap::Parser;

/// Fits the default detector's model on the networks under CHROMANET_DATA and writes it as
/// model.txt. Then fits it again without each organism, and scores that organism's networks
/// and their cuts. Those models are kept in tests/held-out.
#[derive(Parser)]
#[command(name = "fit-detector")]
struct Args {
    #[command(flatten)]
    common: Common,
    /// Stop once the model is written
    #[arg(long)]
    model_only: bool,
}

const BUILT_IN: &str = "crates/chromanet-complex/src/auto/model.txt";

fn main() -> ExitCode {
    let Args { common, model_only } = Args::parse();
    exit_code(|| {
        let output = common.start("fit-detector")?;
        let standard = if common.quick {
            None
        } else {
            Benchmark::standard()?
        };
        let (benchmarks, draws) = match standard {
            Some(benchmarks) => (benchmarks, Fit::DRAWS),
            None => {
                note("This is a trial on planted networks; the real fit needs CHROMANET_DATA.");
                (vec![Benchmark::planted(400, common.seed)?], 40_000)
            }
        };
        let fit = Fit::new(&benchmarks, draws, common.seed)?;
        let model = fit.model(None)?;
        output.file("model.txt", &model.to_string())?;
        let verdict = if model == *fitting::fitted() {
            "equals"
        } else {
            "differs from"
        };
        note(&format!(
            "{} {verdict} {BUILT_IN}",
            output.path().join("model.txt").display()
        ));
        if !model_only {
            let held_out = HeldOut::of(&benchmarks, |organism| {
                let model = fit.model(Some(organism))?;
                output.file(&format!("without-{organism}.txt"), &model.to_string())?;
                Ok(model)
            })?;
            for (name, comparison) in [("networks", &held_out.wholes), ("cuts", &held_out.cuts)] {
                output.table(name, &comparison.table())?;
                output.table(&format!("{name}-means"), &comparison.means())?;
                say(&format!("The means over the {name}:"))?;
                comparison.means().print()?;
            }
            output.table("precision", &held_out.precision)?;
            say("The share of complexes that match a known one, by score:")?;
            held_out.precision.print()?;
            output.announce();
        }
        Ok(())
    })
}
