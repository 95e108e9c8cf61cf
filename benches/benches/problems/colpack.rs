//! ColPack, run as a program of its own. It needs `g++` and ColPack's library.

use std::fmt::Write;
use std::path::PathBuf;
use std::process::Command;

use chromanet_io::problems::Pattern;
use tempfile::TempDir;

use crate::Outcome;

pub(crate) struct ColPack(TempDir);

/// One pass on one thread.
pub(crate) struct Pass {
    pub(crate) order: String,
    pub(crate) colors: usize,
    pub(crate) seconds: f64,
}

impl ColPack {
    /// `None`, with a message, if it cannot be built.
    pub(crate) fn build() -> Outcome<Option<Self>> {
        let peer = Self(tempfile::tempdir()?);
        std::fs::write(peer.file("colpack.cpp"), include_str!("colpack.cpp"))?;
        let built = Command::new("g++")
            .args(["-O2", "-fopenmp", "-o"])
            .args([peer.file("colpack"), peer.file("colpack.cpp")])
            .arg("-lColPack")
            .output();
        if !built.is_ok_and(|built| built.status.success()) {
            eprintln!("left out: g++ cannot build a program with ColPack (Debian: libcolpack-dev)");
            return Ok(None);
        }
        Ok(Some(peer))
    }

    fn file(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A pass in each of its orders, for `columns`, `star`, `acyclic` or `bicoloring`.
    pub(crate) fn passes(&self, pattern: &Pattern, problem: &str) -> Outcome<Vec<Pass>> {
        let is_symmetric = matches!(problem, "star" | "acyclic");
        let kind = if is_symmetric { "symmetric" } else { "general" };
        let entries = pattern.entries().filter(|(i, j)| !is_symmetric || i >= j);
        let entries: Vec<_> = entries.collect();
        let (rows, columns) = (pattern.row_count(), pattern.column_count());
        let mut text = format!("%%MatrixMarket matrix coordinate pattern {kind}\n");
        writeln!(text, "{rows} {columns} {}", entries.len())?;
        for (row, column) in entries {
            writeln!(text, "{} {}", row + 1, column + 1)?;
        }
        std::fs::write(self.file("matrix.mtx"), text)?;
        let output = Command::new(self.file("colpack"))
            .args([self.file("matrix.mtx"), problem.into()])
            .env("OMP_NUM_THREADS", "1")
            .output()?;
        let mut passes = Vec::new();
        for line in String::from_utf8(output.stdout)?.lines() {
            if let ["result", order, colors, seconds] = line.split(' ').collect::<Vec<_>>()[..] {
                passes.push(Pass {
                    order: order.to_owned(),
                    colors: colors.parse()?,
                    seconds: seconds.parse()?,
                });
            }
        }
        Ok(passes)
    }
}

/// The seconds of the first pass in this order.
pub(crate) fn seconds_of(passes: &[Pass], order: &str) -> Outcome<f64> {
    let pass = passes.iter().find(|pass| pass.order == order);
    Ok(pass.ok_or("ColPack skipped an order")?.seconds)
}

pub(crate) fn fewest(passes: &[Pass]) -> usize {
    passes.iter().map(|pass| pass.colors).min().unwrap_or(0)
}
