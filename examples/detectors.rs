//! Every detector of complexes on every network.

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::color::Dsatur;
use chromanet::complex::{Auto, Cohesive, ColorGuided, DegreeGuided, Mcl, Mcode};
use chromanet::graph::Detector;
use chromanet_experiments::complexes::{Benchmark, Comparison, ablation};
use chromanet_experiments::support::{Common, Result, exit_code, note, say};
use clap::Parser;

/// Scores every detector, beside the recorded scores of other programs, and tests whether
/// color or core number would improve the default one.
#[derive(Parser)]
#[command(name = "detectors")]
struct Args {
    #[command(flatten)]
    common: Common,
    /// Networks in any format [default: those under CHROMANET_DATA, or else a planted one]
    files: Vec<PathBuf>,
    /// Known complexes; may be repeated [default: each file's own complex interactions]
    #[arg(long, value_name = "FILE", requires = "files")]
    reference: Vec<PathBuf>,
    /// The methods to run, of auto, cohesive, mcl, mcode, color and degree [default: all]
    #[arg(long, value_name = "NAME,NAME", value_delimiter = ',', value_parser = METHODS, hide_possible_values = true)]
    methods: Vec<String>,
    /// Score each weighted network cut to its best tenth, quarter and half, in its place
    #[arg(long)]
    cuts: bool,
}

const METHODS: [&str; 6] = ["auto", "cohesive", "mcl", "mcode", "color", "degree"];

fn benchmarks(args: &Args) -> Result<Vec<Benchmark>> {
    let planted = |nodes| Ok(vec![Benchmark::planted(nodes, args.common.seed)?]);
    if !args.files.is_empty() {
        args.files
            .iter()
            .map(|file| Benchmark::read(file, &args.reference))
            .collect()
    } else if args.common.quick {
        planted(400)
    } else {
        Benchmark::standard()?.map_or_else(|| planted(5000), Ok)
    }
}

fn main() -> ExitCode {
    let args = Args::parse();
    exit_code(|| {
        let (output, seed) = (args.common.start("detectors")?, args.common.seed);
        let mut benchmarks = benchmarks(&args)?;
        if args.cuts {
            benchmarks = Benchmark::cuts_of(&benchmarks)?;
        }
        let detectors: [&dyn Detector; METHODS.len()] = [
            &Auto::new(),
            &Cohesive::new(),
            &Mcl::new(),
            &Mcode::new(),
            &ColorGuided::new(Dsatur::new()).with_seed(seed),
            &DegreeGuided::new().with_seed(seed),
        ];
        let mut methods = Vec::from_iter(METHODS.into_iter().zip(detectors));
        methods.retain(|(name, _)| {
            args.methods.is_empty() || args.methods.iter().any(|given| given == name)
        });
        let comparison = Comparison::run(&benchmarks, &methods)?;
        output.table("scores", &comparison.table())?;
        output.file("scores.md", &comparison.markdown())?;
        output.table("means", &comparison.means())?;
        say(&comparison.markdown())?;
        comparison.means().print()?;
        let ablation = ablation(&benchmarks, &Dsatur::new(), seed)?;
        output.table("ablation", &ablation)?;
        ablation.print()?;
        note("A cell of the first tables is: composite / matched F1 (complexes).");
        note(&format!("tables are in {}", output.path().display()));
        Ok(())
    })
}
