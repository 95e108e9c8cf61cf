//! A network, its references, and the standard tools' scores on it.

use std::path::Path;

use chromanet::generate::PlantedComplexes;
use chromanet::graph::random::Stream;
use chromanet::graph::{Complexes, NamedComplex, Network};
use chromanet::metrics::Protocol;
use chromanet::ppi::{ReadOptions, read_network};

use super::{FIGURES, Row};
use crate::complexes::{cuts, known_complexes, stem};
use crate::support::{Result, data_file};

/// The table of the standard benchmarks, and a second catalog for some of their references.
const STANDARD: &str = "benchmarks/SCORES.tsv";
const SECOND_CATALOGS: [(&str, &str); 2] = [
    ("yeast_cyc2008.txt", "ppi/yeast/sgd.txt"),
    (
        "corum_human.txt",
        "benchmarks/complexes/complexportal_human.txt",
    ),
];

/// A network with one or more references.
#[derive(Clone, Debug)]
pub struct Benchmark {
    pub(super) name: String,
    pub(crate) network: Network,
    pub(crate) references: Vec<(String, Complexes)>,
    /// The same references, whole and by name.
    pub(crate) catalogs: Vec<Vec<NamedComplex>>,
    /// The scores of programs that were run elsewhere.
    pub(super) recorded: Vec<Row>,
}

impl Benchmark {
    /// A network file with these reference files, or with its own complexes if there are none.
    ///
    /// # Errors
    /// If a file cannot be read, or a reference has no complex in the network.
    pub fn read(path: &Path, references: &[impl AsRef<Path>]) -> Result<Self> {
        let file = read_network(path, &ReadOptions::new())?;
        let known = |reference: Option<&Path>| -> Result<_> {
            let (named, complexes) = known_complexes((path, &file), reference, Protocol::new())?;
            Ok((named, (stem(reference.unwrap_or(path)), complexes)))
        };
        let (catalogs, references) = match references {
            [] => [known(None)].into_iter().collect::<Result<_>>()?,
            _ => references
                .iter()
                .map(|each| known(Some(each.as_ref())))
                .collect::<Result<_>>()?,
        };
        Ok(Self {
            name: stem(path),
            network: file.into_network(),
            references,
            catalogs,
            recorded: Vec::new(),
        })
    }

    /// A weighted network with planted complexes.
    ///
    /// # Errors
    /// If it cannot be generated.
    pub fn planted(nodes: usize, seed: u64) -> Result<Self> {
        let model = PlantedComplexes::new(nodes).with_weights(true);
        let (network, known) = model.run(&mut Stream::new(seed))?.into_parts();
        let catalogs = vec![known.to_named(&network)];
        let references = vec![("planted".into(), known)];
        Ok(Self {
            name: "planted".into(),
            network,
            references,
            catalogs,
            recorded: Vec::new(),
        })
    }

    /// Each weighted network cut to its best tenth, quarter and half.
    ///
    /// # Errors
    /// If a cut cannot be built.
    pub fn cuts_of<'a>(wholes: impl IntoIterator<Item = &'a Self>) -> Result<Vec<Self>> {
        let mut all = Vec::new();
        for whole in wholes {
            for (least, network) in cuts::surest(&whole.network)? {
                let mut references = Vec::new();
                for ((name, _), known) in whole.references.iter().zip(&whole.catalogs) {
                    let within = Protocol::new().prepare(&network, known)?;
                    references.push((name.clone(), within.complexes().clone()));
                }
                all.push(Self {
                    name: format!("{} from {least}", whole.name),
                    network,
                    references,
                    catalogs: whole.catalogs.clone(),
                    recorded: Vec::new(),
                });
            }
        }
        Ok(all)
    }

    /// The benchmarks under `CHROMANET_DATA`, or `None` if that is not set.
    ///
    /// # Errors
    /// As [`Self::recorded_in`].
    pub fn standard() -> Result<Option<Vec<Self>>> {
        let both = data_file(STANDARD)?.zip(data_file("")?);
        both.map(|(table, folder)| Self::recorded_in(&table, &folder))
            .transpose()
    }

    /// The networks of a table of recorded scores. Its columns are `network` and `reference`, which
    /// are paths from `folder`, `method`, and the figures.
    ///
    /// # Errors
    /// If the table is malformed, or as [`Self::read`].
    pub fn recorded_in(table: &Path, folder: &Path) -> Result<Vec<Self>> {
        let at_table = |cause: &dyn std::fmt::Display| format!("{}: {cause}", table.display());
        let text = std::fs::read_to_string(table).map_err(|error| at_table(&error))?;
        let rows = parse(&text).map_err(|error| at_table(&error))?;
        let mut benchmarks = Vec::new();
        for network in distinct(rows.iter().map(|row| &row.network)) {
            let own = rows.iter().filter(|row| row.network == *network);
            let mut references = distinct(own.clone().map(|row| folder.join(&row.reference)));
            let second = SECOND_CATALOGS
                .iter()
                .find(|pair| references[0].ends_with(pair.0));
            references.extend(second.map(|pair| folder.join(pair.1)));
            let mut benchmark = Self::read(&folder.join(network), &references)?;
            let shortened = |row: &Row| Row {
                network: stem(row.network.as_ref()),
                reference: stem(row.reference.as_ref()),
                method: format!("{} (recorded)", row.method),
                figures: row.figures,
            };
            benchmark.recorded = own.map(shortened).collect();
            benchmarks.push(benchmark);
        }
        Ok(benchmarks)
    }
}

/// The items without their repeats, in order.
pub(crate) fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

fn parse(text: &str) -> Result<Vec<Row>> {
    let mut lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    let header = lines.next().ok_or("no header")?.1;
    let row = |(number, line): (usize, &str)| {
        let cell = |name: &str| {
            let found = header
                .split('\t')
                .zip(line.split('\t'))
                .find(|pair| pair.0 == name);
            found
                .map(|pair| pair.1.to_owned())
                .ok_or(format!("line {number} has no {name}"))
        };
        let mut figures = [0.0; FIGURES.len()];
        for (figure, (name, _)) in figures.iter_mut().zip(FIGURES) {
            *figure = cell(name)?
                .parse()
                .map_err(|_| format!("line {number}: {name} is no number"))?;
        }
        Ok(Row {
            network: cell("network")?,
            reference: cell("reference")?,
            method: cell("method")?,
            figures,
        })
    };
    lines.map(row).collect()
}
