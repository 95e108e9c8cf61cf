//! Writing GraphML. A node's id is its name, which is where networkx, Cytoscape and Gephi look.

use std::borrow::Cow;
use std::io::Write;

use chromanet_graph::Network;

use super::attributes::{Attributes, rgb, weighted_edges};
use super::cannot_hold;
use crate::{Format, Result};

pub(super) fn write(
    network: &Network,
    attributes: &Attributes,
    out: &mut impl Write,
) -> Result<()> {
    let ids: Vec<_> = network.names().map(escape).collect::<Result<_>>()?;
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#
    )?;
    let is_long = attributes
        .colors
        .is_some_and(|c| c.iter().any(|&c| c > i32::MAX as u32));
    let (has_colors, has_complexes) = (
        attributes.colors.is_some(),
        attributes.memberships.is_some(),
    );
    let number = if is_long { "long" } else { "int" };
    for (used, name, owner, kind) in [
        (has_colors, "color_class", "node", number),
        (has_colors, "r", "node", "int"),
        (has_colors, "g", "node", "int"),
        (has_colors, "b", "node", "int"),
        (has_complexes, "complex", "node", "int"),
        (has_complexes, "complexes", "node", "string"),
        (network.is_weighted(), "weight", "edge", "double"),
    ] {
        if used {
            writeln!(
                out,
                r#"  <key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#
            )?;
        }
    }
    writeln!(out, r#"  <graph edgedefault="undirected">"#)?;
    for node in network.graph().nodes() {
        write!(out, r#"    <node id="{}">"#, ids[node.index()])?;
        if let Some(color) = attributes.color(node) {
            // Not `color`, which Gephi takes for paint and keeps no column of.
            write!(out, r#"<data key="color_class">{color}</data>"#)?;
            for (key, level) in ["r", "g", "b"].into_iter().zip(rgb(color)) {
                write!(out, r#"<data key="{key}">{level}</data>"#)?;
            }
        }
        if let Some((first, all)) = attributes.complexes(node) {
            write!(
                out,
                r#"<data key="complex">{first}</data><data key="complexes">{all}</data>"#
            )?;
        }
        writeln!(out, "</node>")?;
    }
    for (a, b, weight) in weighted_edges(network) {
        write!(
            out,
            r#"    <edge source="{}" target="{}""#,
            ids[a.index()],
            ids[b.index()]
        )?;
        match weight {
            Some(weight) => writeln!(out, r#"><data key="weight">{weight:?}</data></edge>"#)?,
            None => writeln!(out, "/>")?,
        }
    }
    Ok(writeln!(out, "  </graph>\n</graphml>")?)
}

/// A name as an attribute's value. Parsers turn a literal tab or line break there into a space.
fn escape(name: &str) -> Result<Cow<'_, str>> {
    let is_special = |c| matches!(c, ..' ' | '&' | '<' | '>' | '"' | '\u{FFFD}'..='\u{FFFF}');
    if !name.contains(is_special) {
        return Ok(name.into());
    }
    let mut escaped = String::new();
    for character in name.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\t' | '\n' | '\r' => escaped.push_str(&format!("&#{};", character as u32)),
            _ if is_special(character) => {
                return Err(cannot_hold(
                    Format::GraphMl,
                    name,
                    "has a character that XML forbids, or that stands for a byte which did not decode",
                ));
            }
            _ => escaped.push(character),
        }
    }
    Ok(escaped.into())
}
