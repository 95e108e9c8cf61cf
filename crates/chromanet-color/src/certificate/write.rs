//! The text of a certificate's files.

use std::io::{self, BufWriter, Write};

use chromanet_graph::NodeId;
use serde_json::{Value, json};

use super::{Certificate, CertificateFile};
use crate::search::evidence::{Evidence, Layer, Layers, Weights};
use crate::search::exact::formula::{Formula, push_clause};

impl Certificate {
    /// Writes one of [`Self::files`]. `name_of` gives each node's name, and no two may be equal.
    ///
    /// # Errors
    /// Those of `out`, and [`io::ErrorKind::NotFound`] if it has no such file.
    pub fn write(
        &self,
        file: CertificateFile,
        name_of: &dyn Fn(NodeId) -> String,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        match (file, &self.formula, &self.refutation) {
            (CertificateFile::Summary, ..) => writeln!(out, "{:#}", self.summary(name_of))?,
            (CertificateFile::Formula, Some(formula), _) => write_formula(formula, &mut out)?,
            (CertificateFile::Refutation, _, Some(text)) => out.write_all(text)?,
            _ => {
                let reason = format!("this certificate has no {}", file.name());
                return Err(io::Error::new(io::ErrorKind::NotFound, reason));
            }
        }
        out.flush()
    }

    fn summary(&self, name_of: &dyn Fn(NodeId) -> String) -> Value {
        let names = |nodes: &[NodeId]| Vec::from_iter(nodes.iter().copied().map(name_of));
        let mut summary = json!({
            "format": "chromanet-certificate",
            "version": 1,
            "claimed": self.claimed,
            "proves": self.proves(),
            "clique": names(&self.clique),
        });
        if !self.odd_cycle.is_empty() {
            summary["odd_cycle"] = json!(names(&self.odd_cycle));
        }
        match &self.evidence {
            Some(Evidence::Layers(Layers { base, layers, .. })) => {
                let layer = |Layer { levels, apex }: &Layer| {
                    let levels = Vec::from_iter(levels.iter().map(|level| names(level)));
                    json!({"apex": name_of(*apex), "levels": levels})
                };
                let layers = Vec::from_iter(layers.iter().map(layer));
                summary["mycielski"] = json!({"base": names(base), "layers": layers});
            }
            Some(Evidence::Weights(Weights { weights, heaviest })) => {
                let named = weights
                    .iter()
                    .map(|&(node, weight)| (name_of(node), weight));
                summary["fractional"] =
                    json!({"heaviest": heaviest, "weights": Vec::from_iter(named)});
            }
            _ => {}
        }
        if let Some(formula) = &self.formula {
            summary["formula"] = json!({
                "colors": formula.palette(),
                "refuted": self.refutation.is_some(),
                "nodes": names(formula.nodes()),
            });
        }
        summary
    }
}

fn write_formula(formula: &Formula, out: &mut impl Write) -> io::Result<()> {
    let (places, mut clauses) = (0..formula.nodes().len(), 0);
    for place in places.clone() {
        formula.clauses_at(place, |_| clauses += 1);
    }
    writeln!(out, "p cnf {} {clauses}", formula.variables())?;
    let mut text = Vec::new();
    for place in places {
        text.clear();
        formula.clauses_at(place, |clause| {
            push_clause(&mut text, clause.iter().copied())
        });
        out.write_all(&text)?;
    }
    Ok(())
}
