//! Rebuilds the paper's study of protein interaction networks on any files.

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::color::Dsatur;
use chromanet::ppi::ReadOptions;
use chromanet_experiments::ppi::{Dataset, Study};
use chromanet_experiments::support::{Common, Result, Table, data_file, exit_code, note};
use clap::Parser;

/// Writes Tables SM-2.3 to SM-2.5 for the files, then each network's assortativity, clustering,
/// colors and largest clique at every Pe and Pr, beside those of rewired copies.
#[derive(Parser)]
#[command(name = "ppi-study")]
struct Args {
    /// Files in any format [default: a set under CHROMANET_DATA, or else generated networks]
    files: Vec<PathBuf>,
    /// Take the complexes of one of the files from a list, as the paper does for TAP
    #[arg(long, num_args = 2, value_names = ["FILE", "LIST"])]
    complexes: Vec<PathBuf>,
    /// Keep only interactions within these NCBI taxa
    #[arg(long, value_name = "ID,ID", value_delimiter = ',')]
    taxon: Vec<u32>,
    /// Keep only interactions that score at least this
    #[arg(long, value_name = "X")]
    min_score: Option<f64>,
    /// Rewired copies of each network [default: 50]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    copies: Option<u16>,
    /// Run the null that holds clustering on networks of up to this many edges [default: 10000]
    #[arg(long, value_name = "N")]
    clustered_edges: Option<usize>,
    #[command(flatten)]
    common: Common,
}

/// The files under `CHROMANET_DATA`, each with its list of complexes. A quick run takes two.
const FILES: [(&str, Option<&str>); 20] = [
    ("ppi/paper/TAP_core.txt", Some("ppi/paper/TAP_clusters.txt")),
    ("ppi/xml/dip_2008_test.xml.gz", None),
    ("ppi/xml/dip_psi.xml.gz", None),
    ("ppi/yeast/dip_yeast.txt", None),
    ("ppi/xml/intact_stelzl-2005-1_01.xml.gz", None),
    ("ppi/xml/mips_2007_test.xml.gz", None),
    ("ppi/xml/yeast_normalised.xml", None),
    ("ppi/xml/intact_bantscheff.xml.gz", None),
    ("ppi/yeast/gavin2006_socioaffinities_rescaled.txt", None),
    ("ppi/yeast/collins2007.txt", None),
    ("ppi/yeast/biogrid_yeast_physical_unweighted.txt", None),
    ("ppi/derived/ecoli_string_700.txt", None),
    ("benchmarks/complexes/fly_giot2003.txt", None),
    ("benchmarks/complexes/human_hprd9.txt", None),
    ("benchmarks/complexes/human_huri.txt", None),
    ("benchmarks/complexes/human_bioplex3_293t.txt", None),
    ("benchmarks/complexes/human_havugimana2012.txt", None),
    ("benchmarks/complexes/human_humap1.txt", None),
    ("benchmarks/complexes/human_pips.txt", None),
    ("benchmarks/complexes/human_string700_corumnodes.txt", None),
];

/// The raw pull-downs that a full run on those files also expands.
const SCREENS: [&str; 3] = [
    "benchmarks/pulldowns/gavin2006_bait_prey.tsv.gz",
    "benchmarks/pulldowns/krogan2006_bait_prey.tsv.gz",
    "benchmarks/pulldowns/smad_65ips.tsv.gz",
];

const KEY: &str = "\
`needs` compares the network's colors with its copies', at p < 0.05. `proven` counts the copies
for which a clique in one graph and a coloring of the other prove that order of chromatic numbers.";

fn datasets(args: &Args) -> Result<Vec<Dataset>> {
    let mut options = ReadOptions::new()
        .with_seed(args.common.seed)
        .with_taxa(args.taxon.iter().copied());
    if let Some(score) = args.min_score {
        options = options.with_min_score(score);
    }
    if let Some(stray) = args
        .complexes
        .chunks(2)
        .find(|pair| !args.files.contains(&pair[0]))
    {
        return Err(format!(
            "--complexes names {}, which is not among the files",
            stray[0].display()
        )
        .into());
    }
    let list = |file: &PathBuf| {
        args.complexes
            .chunks(2)
            .find(|pair| pair[0] == *file)
            .map(|pair| pair[1].clone())
    };
    let mut files: Vec<_> = args
        .files
        .iter()
        .map(|file| (file.clone(), list(file)))
        .collect();
    if files.is_empty() {
        for &(file, list) in FILES
            .iter()
            .take(if args.common.quick { 2 } else { FILES.len() })
        {
            let list = list.map(data_file).transpose()?.flatten();
            files.extend(data_file(file)?.map(|file| (file, list)));
        }
    }
    if files.is_empty() {
        note("no files were given, so the networks are generated, and say nothing about real ones");
        let sizes = if args.common.quick {
            [100, 200]
        } else {
            [1000, 3000]
        };
        return sizes
            .map(|nodes| Dataset::planted(nodes, args.common.seed))
            .into_iter()
            .collect();
    }
    files
        .iter()
        .map(|(file, list)| Dataset::read(file, list.as_deref(), &options))
        .collect()
}

fn screens(args: &Args) -> Result<Vec<Dataset>> {
    let mut screens = Vec::new();
    if args.files.is_empty() && !args.common.quick {
        for file in SCREENS {
            if let Some(file) = data_file(file)? {
                screens.push(Dataset::read(&file, None, &ReadOptions::new())?);
            }
        }
    }
    Ok(screens)
}

fn main() -> ExitCode {
    let args = Args::parse();
    exit_code(|| {
        let datasets = datasets(&args)?;
        let output = args.common.start("ppi-study")?;
        let mut study = match args.common.quick {
            true => Study::quick(args.common.seed),
            false => Study::full(args.common.seed),
        };
        study.copies = args.copies.map_or(study.copies, usize::from);
        study.clustered_edges = args.clustered_edges.unwrap_or(study.clustered_edges);
        study
            .run(&datasets, &screens(&args)?, &Dsatur::new(), &output)?
            .iter()
            .try_for_each(Table::print)?;
        note(KEY);
        output.announce();
        Ok(())
    })
}
