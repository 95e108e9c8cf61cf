//! The instances of `benchmarks/COLORS.tsv`, with a row written for each as it ends.

use std::collections::BTreeMap;
use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use chromanet_benches::data_file;
use chromanet_color::search::{Best, Budget};

use crate::Failure;
use crate::timed::Timed;

const HEADER: &str = "instance\tsettings\tbest_known\tcolors\tlower_bound\tclique\tproof\tcolors_after\tsteps\tseconds\tcpu\n";

/// What the flags ask for.
#[derive(Default)]
pub(crate) struct Settings {
    seconds: Option<f64>,
    steps: Option<u64>,
    seed: u64,
    to_best_known: bool,
    only: Option<String>,
    out: Option<PathBuf>,
}

impl Settings {
    /// Takes one flag, and its value from `words` if it has one.
    pub(crate) fn read(
        &mut self,
        flag: &str,
        words: &mut impl Iterator<Item = String>,
    ) -> Result<(), Failure> {
        let mut value = || words.next().ok_or(format!("{flag} needs a value"));
        match flag {
            "--seconds" => self.seconds = Some(value()?.parse()?),
            "--steps" => self.steps = Some(value()?.parse()?),
            "--seed" => self.seed = value()?.parse()?,
            "--only" => self.only = Some(value()?),
            "--out" => self.out = Some(value()?.into()),
            "--to-best-known" => self.to_best_known = true,
            // Cargo passes it to every benchmark.
            "--bench" => {}
            _ => return Err(format!("no flag is called {flag}").into()),
        }
        Ok(())
    }

    /// The search, and words for all that its result depends on.
    fn search(&self, best_known: Option<usize>) -> Result<(Best, String), Failure> {
        let (mut search, mut budget) = (Best::new().with_seed(self.seed), Budget::unlimited());
        let mut words = vec![format!("seed {}", self.seed)];
        if let Some(seconds) = self.seconds.or(self.steps.is_none().then_some(60.0)) {
            budget = budget.with_time(Duration::try_from_secs_f64(seconds)?);
            words.push(format!(
                "{seconds} s on {} threads",
                rayon::current_num_threads()
            ));
        }
        if let Some(steps) = self.steps {
            budget = budget.with_steps(steps);
            words.push(format!("{steps} steps"));
        }
        if self.to_best_known {
            search = search.with_target(best_known.unwrap_or(0));
            words.push("to the best known".to_owned());
        }
        Ok((search.with_budget(budget), words.join(", ")))
    }
}

/// Runs each instance that the output has no row for under these settings, and sums up all.
pub(crate) fn run(settings: &Settings) -> Result<(), Failure> {
    let Some(list) = data_file("benchmarks/COLORS.tsv") else {
        return Ok(());
    };
    let mut stored = String::new();
    if let Some(out) = &settings.out {
        if !out.exists() {
            fs::write(out, HEADER)?;
        }
        stored = fs::read_to_string(out)?;
    }
    print!("{HEADER}");
    let mut rows = BTreeMap::<_, Vec<_>>::new();
    for line in fs::read_to_string(list)?.lines() {
        let [
            file,
            kind @ ("dimacs" | "network"),
            _,
            _,
            known_bound,
            best_known,
        ] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            continue;
        };
        let name = file
            .rsplit('/')
            .next()
            .unwrap_or(file)
            .trim_end_matches(".gz");
        let name = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let is_left_out = |only: &String| only.split(',').all(|wanted| wanted != name);
        if settings.only.as_ref().is_some_and(is_left_out) {
            continue;
        }
        let known = [known_bound, best_known].map(|count| count.parse().ok());
        let (search, words) = settings.search(known[1])?;
        let start = format!("{name}\t{words}\t");
        let row = match stored.lines().find(|row| row.starts_with(&start)) {
            Some(row) => format!("{row}\n"),
            None => {
                let path = data_file(file).ok_or(format!("{file} is missing"))?;
                let row = format!("{start}{best_known}\t{}\n", measure(&path, search, known)?);
                if let Some(out) = &settings.out {
                    OpenOptions::new()
                        .append(true)
                        .open(out)?
                        .write_all(row.as_bytes())?;
                }
                row
            }
        };
        print!("{row}");
        rows.entry(kind.to_owned()).or_default().push(row);
    }
    rows.iter().try_for_each(|(kind, rows)| sum_up(kind, rows))
}

/// The cells from `colors` on. It fails if a bound contradicts a published one.
fn measure(
    path: &Path,
    search: Best,
    [known_bound, best_known]: [Option<usize>; 2],
) -> Result<String, Failure> {
    let file = chromanet_io::read_graph(path, &Default::default())?;
    let run = Timed::run(file.data().graph(), search)?;
    let (colors, lower) = (run.colors(), run.solution.lower_bound());
    if best_known.is_some_and(|known| lower > known) || Some(colors) < known_bound {
        return Err(format!(
            "{}: {lower} to {colors} contradicts the table",
            path.display()
        )
        .into());
    }
    Ok(format!(
        "{colors}\t{lower}\t{}\t{}\t{:.3}\t{}\t{:.3}\t{:.3}",
        run.solution.clique().len(),
        run.proof(),
        run.colors_after,
        run.solution.steps(),
        run.seconds,
        run.cpu_seconds.unwrap_or(f64::NAN),
    ))
}

fn sum_up(kind: &str, rows: &[String]) -> Result<(), Failure> {
    let (mut reached, mut proofs) = (0, BTreeMap::new());
    for row in rows {
        let [_, _, best_known, colors, _, _, proof, ..] = row.split('\t').collect::<Vec<_>>()[..]
        else {
            return Err(format!("this row is cut short: {row}").into());
        };
        // Where no count is published, only a proven one is known to be the best.
        reached += usize::from(
            proof != "none" || Some(colors.parse::<usize>()?) <= best_known.parse().ok(),
        );
        *proofs.entry(proof).or_insert(0) += 1;
    }
    let proven = rows.len() - proofs.remove("none").unwrap_or(0);
    println!(
        "Of {} of the kind {kind}: the best known count on {reached}, and a proof on {proven}: {proofs:?}",
        rows.len()
    );
    Ok(())
}
