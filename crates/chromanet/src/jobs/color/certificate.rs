//! The files from which another program can check the lower bound.

use std::collections::HashSet;
use std::fmt::Write;
use std::path::Path;

use chromanet_color::certificate::{Certificate, CertificateFile, Certifier};
use chromanet_color::search::{Best, Budget};
use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};
use chromanet_io::Batch;
use chromanet_io::plumbing::Origin;

use super::fewest::Run;
use super::found::Found;
use super::{Certified, Color, Colored, Instance};
use crate::jobs::{Error, Result, Setting, Warning, WarningKind};

/// The graph that a certificate speaks of, in the form that the checker reads.
const GRAPH_FILE: &str = "graph.tsv";

/// The graph to certify, with a name for each node that a line of a table can hold.
pub(super) struct Subject<'a> {
    graph: std::borrow::Cow<'a, Graph>,
    names: Vec<String>,
}

impl<'a> Subject<'a> {
    pub(super) fn of(instance: &'a Instance, clock: Meter) -> Result<Self> {
        let fit = |name: String| name.replace(['\t', '\n', '\r'], " ");
        let names: Vec<String> = instance
            .items()
            .iter()
            .map(|item| fit(item.to_string()))
            .collect();
        let mut seen = HashSet::from([""]);
        if let Some(name) = names.iter().find(|name| !seen.insert(name)) {
            let fault = format!(
                " needs names that stay apart on a line of text, and {name:?} does not; rename it"
            );
            return Err(Error::settings(Setting::new("certificate") + fault));
        }
        Ok(Self {
            graph: instance.to_graph(clock)?,
            names,
        })
    }

    fn table(&self) -> Vec<u8> {
        let (name, mut text) = (|node: NodeId| &self.names[node.index()], String::new());
        // Writing to a string cannot fail.
        for (a, b) in self.graph.edges() {
            let _ = writeln!(text, "{}\t{}", name(a), name(b));
        }
        for lone in self
            .graph
            .nodes()
            .filter(|&node| self.graph.degree(node) == 0)
        {
            let _ = writeln!(text, "{}", name(lone));
        }
        text.into_bytes()
    }
}

impl Run<'_> {
    pub(super) fn certify(
        &mut self,
        subject: &Subject<'_>,
        found: &Found,
        budget: Budget,
    ) -> Result<Certified> {
        let (graph, control) = (&*subject.graph, self.context.stage("certifying"));
        let certifier = Certifier::new()
            .with_budget(budget)
            .with_control(control.clone());
        let certificate = match &found.solution {
            Some(solution) => certifier.certify(graph, solution)?,
            None if found.lower_bound == found.clique.len() => {
                Certificate::of_clique(graph, &found.clique)?
            }
            // The bound came with no search to draw on, so one has to reach it again.
            None => {
                let search = Best::new()
                    .with_seed(self.context.seed())
                    .with_budget(budget)
                    .with_control(control);
                certifier.certify(
                    graph,
                    &search.with_palette(found.lower_bound - 1).bounds(graph)?,
                )?
            }
        };
        let proves = certificate.proves();
        self.warnings.extend(certificate.shortfall().or_else(|| {
            let message = format!(
                "the certificate proves that {proves} colors are needed, not {}",
                found.lower_bound
            );
            (proves < found.lower_bound).then(|| Warning::new(WarningKind::Shortfall, message))
        }));
        let (mut files, mut contents) = (vec![GRAPH_FILE], vec![subject.table()]);
        for &file in certificate.files() {
            let mut bytes = Vec::new();
            let name = |node: NodeId| subject.names[node.index()].clone();
            certificate
                .write(file, &name, &mut bytes)
                .map_err(chromanet_io::Error::from)?;
            files.push(file.name());
            contents.push(bytes);
        }
        Ok(Certified {
            proves,
            proof: certificate.proof().name(),
            files,
            contents,
        })
    }
}

impl Color {
    /// The names of all files that a certificate's folder may get.
    pub fn certificate_files() -> impl Iterator<Item = &'static str> + Clone {
        CertificateFile::ALL
            .iter()
            .map(|file| file.name())
            .chain([GRAPH_FILE])
    }
}

impl Colored {
    /// Writes the certificate into a folder, which is made if need be. Files that are left of an
    /// earlier certificate there are removed.
    ///
    /// # Errors
    /// If the settings asked for no certificate, or a file cannot be written.
    pub fn save_certificate(&self, folder: impl AsRef<Path>) -> Result<()> {
        let unasked = || Error::settings(Setting::new("certificate") + " was not asked for");
        let (certified, folder) = (self.certificate().ok_or_else(unasked)?, folder.as_ref());
        let at = |path: &Path, error| {
            chromanet_io::Error::from(error).within(&Origin::new(path.display().to_string()))
        };
        std::fs::create_dir_all(folder).map_err(|error| at(folder, error))?;
        let mut batch = Batch::new();
        for (name, bytes) in certified.files.iter().zip(&certified.contents) {
            batch.add_bytes(folder.join(name), bytes)?;
        }
        batch.commit()?;
        for stale in Color::certificate_files().filter(|name| !certified.files.contains(name)) {
            let path = folder.join(stale);
            match std::fs::remove_file(&path) {
                Err(error) if error.kind() != std::io::ErrorKind::NotFound => {
                    return Err(at(&path, error).into());
                }
                _ => {}
            }
        }
        Ok(())
    }
}
