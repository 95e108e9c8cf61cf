//! Writing DIMACS and SIF.

use std::io::{self, Write};

use chromanet_graph::Network;

use super::cannot_hold;
use super::plain::is_ordinary;
use super::table::{needs_quotes, unfit_for_lines};
use crate::graphs::dimacs::NAME;
use crate::number::is_number;
use crate::table::Separator;
use crate::table::cells::is_padding;
use crate::{Format, Message, Result, Setting};

fn warn_of_weights(network: &Network, format: Format, warnings: &mut Vec<Message>) {
    if network.is_weighted() {
        warnings.push(format!("{format} holds no weights; .tsv and .graphml do").into());
    }
}

/// Nodes are numbered from 1. Names that are not those numbers go into comments.
pub(super) fn dimacs(
    network: &Network,
    out: &mut impl Write,
    warnings: &mut Vec<Message>,
) -> Result<()> {
    let graph = network.graph();
    warn_of_weights(network, Format::Dimacs, warnings);
    writeln!(out, "p edge {} {}", graph.node_count(), graph.edge_count())?;
    for (name, number) in network.names().zip(1u64..) {
        if name != number.to_string() {
            write!(out, "{NAME}{number} ")?;
            write_escaped(name, out)?;
        }
    }
    for (a, b) in graph.edges() {
        writeln!(out, "e {} {}", a.get() + 1, b.get() + 1)?;
    }
    Ok(())
}

fn write_escaped(name: &str, out: &mut impl Write) -> io::Result<()> {
    for character in name.chars() {
        let mut bytes = [0; 4];
        let bytes = character.encode_utf8(&mut bytes).as_bytes();
        if character == '%' || character.is_control() || is_padding(character) {
            bytes
                .iter()
                .try_for_each(|byte| write!(out, "%{byte:02X}"))?;
        } else {
            out.write_all(bytes)?;
        }
    }
    writeln!(out)
}

/// SIF has no quotes and no comments, so some names do not fit, and no mark can settle doubts.
pub(super) fn sif(
    network: &Network,
    file: &str,
    out: &mut impl Write,
    warnings: &mut Vec<Message>,
) -> Result<()> {
    for name in network.names() {
        let quotes = needs_quotes(name, Separator::Tab).then_some("would need quotes");
        let is_binary = name.starts_with("BZh")
            || name.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER);
        if let Some(why) = unfit_for_lines(name)
            .or(quotes)
            .or(is_binary.then_some("would pass for binary data"))
        {
            return Err(cannot_hold(Format::Sif, name, why));
        }
    }
    warn_of_weights(network, Format::Sif, warnings);
    let graph = network.graph();
    // Without its extension, `a pp 1` is as likely an edge with a weight.
    let is_named = Format::from_path(file) == Some(Format::Sif);
    let is_plain = |name: &str| {
        is_ordinary(name) && (is_named || (graph.edge_count() > 0 && !is_number(name)))
    };
    if !network.names().all(is_plain) {
        let advice = Message::from("these names may hide that the file is SIF; read it with ");
        warnings.push(advice + Setting::new("format").with_value(Format::Sif));
    }
    for (a, b) in graph.edges() {
        writeln!(out, "{}\tpp\t{}", network.name(a), network.name(b))?;
    }
    for node in graph.nodes().filter(|&node| graph.degree(node) == 0) {
        // Only a tab somewhere in the file keeps spaces from parting names.
        let end = if graph.edge_count() == 0 { "\t" } else { "" };
        writeln!(out, "{}{end}", network.name(node))?;
    }
    Ok(())
}
