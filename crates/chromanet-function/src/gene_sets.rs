//! Gene sets as terms: GMT, and tables of genes and terms in any shape that sets of names have.

use std::collections::{HashMap, HashSet};

use chromanet_io::plumbing::{NamedSet, Nodes, Text, read_sets};
use chromanet_io::{Error, ErrorKind, Format, ReadOptions, Report, Result, SkipKind};

use crate::collector::Collector;

pub(crate) fn read(
    text: &mut Text,
    nodes: Option<Nodes>,
    options: &ReadOptions,
    collector: &mut Collector,
    report: &mut Report,
) -> Result<()> {
    let node = |cell: &str| nodes?(without_weight(cell));
    let nodes = nodes.and(Some::<Nodes>(&node));
    let mut options = options.clone();
    options.format = is_gmt(text, nodes).then_some(Format::Gmt);
    let sets = read_sets(text, nodes, &options, report)?;
    let unnamed = sets.iter().filter(|set| set.label.is_none()).count();
    if 2 * unnamed > sets.len() {
        let message = "no column names a term, or none names the network's nodes. Annotations are \
                       GAF, GMT, or a table of genes and their terms";
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    }
    report.leave_out(
        SkipKind::Incomplete,
        "gene set with no name",
        unnamed as u64,
    );
    let mut labels = HashMap::<_, HashSet<_>>::new();
    for set in &sets {
        labels
            .entry(&set.description)
            .or_default()
            .insert(&set.label);
    }
    for set in &sets {
        let Some((id, name)) = id_and_name(set, labels[&set.description].len() == 1) else {
            continue;
        };
        let term = collector.new_term(id, name, None);
        let mut add = |member| {
            let gene = collector.gene(without_weight(member), None)?;
            collector.annotate(gene, term)
        };
        let added = set.members.iter().try_for_each(|member| add(member));
        added.map_err(|error| error.within(text.origin()).at_line(set.line))?;
    }
    Ok(())
}

/// A gene set must have a name, so rows with tabs are GMT if most start with no node and one goes on
/// with two. Without a network, a row of four cells shows it.
fn is_gmt(text: &Text, nodes: Option<Nodes>) -> bool {
    let mut rows = text.peek().lines().map(|line| line.split('\t'));
    let Some(node) = nodes else {
        return rows.any(|cells| cells.count() > 3);
    };
    let starts = rows.clone().filter_map(|mut cells| node(cells.next()?));
    2 * starts.count() < rows.clone().count()
        && rows.any(|cells| HashSet::<usize>::from_iter(cells.skip(1).filter_map(node)).len() > 1)
}

/// A description is the set's name, unless it is a link, a number or other sets' too. Reactome gives
/// the name first, and the identifier as the description.
fn id_and_name(set: &NamedSet, is_own_description: bool) -> Option<(&str, Option<&str>)> {
    let is_name =
        |text: &&str| is_own_description && !text.contains("://") && text.parse::<f64>().is_err();
    let is_id = |text: &str| {
        !text.contains(' ') && text.bytes().rev().take_while(u8::is_ascii_digit).count() >= 3
    };
    Some(
        match (
            set.label.as_deref()?,
            set.description.as_deref().filter(is_name),
        ) {
            (name, Some(id)) if is_id(id) && !is_id(name) => (id, Some(name)),
            pair => pair,
        },
    )
}

/// Enrichr writes `TP53,1.0`. Yeast's `ADE5,7` is a name.
fn without_weight(cell: &str) -> &str {
    let is_weight = |weight: &str| weight.contains('.') && weight.parse::<f64>().is_ok();
    match cell.rsplit_once(',') {
        Some((gene, weight)) if !gene.is_empty() && is_weight(weight) => gene,
        _ => cell,
    }
}
