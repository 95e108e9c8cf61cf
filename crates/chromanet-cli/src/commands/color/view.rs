//! A coloring as rows of a summary, in the words of its problem.

use chromanet::graph::words::count;
use chromanet::jobs::color::{Balance, Colored, Instance, Item, Partial, Problem};

use crate::input::summary_of;
use crate::text::{Row, Summary, some_of};

/// A summary that opens with how the file was read.
pub(in crate::commands) fn opening(instance: &Instance) -> Summary {
    let Some(listing) = instance.listing() else {
        return instance.input().map(summary_of).unwrap_or_default();
    };
    let label = if instance.problem() == Problem::Columns {
        "Matrix"
    } else {
        "File"
    };
    let mut rows = vec![(label, format!("{} ({})", listing.file(), listing.format()))];
    rows.extend(
        listing
            .header()
            .map(|header| ("  header", header.join(", "))),
    );
    rows.extend(
        listing
            .skipped()
            .iter()
            .map(|(reason, count)| ("  left out", format!("{reason}: {count}"))),
    );
    Summary::default().rows(rows)
}

/// How many items there are, and the first few.
pub(in crate::commands) fn listed(items: &[Item], most: usize) -> String {
    match items.len() {
        0 => "none".to_owned(),
        count => format!(
            "{count}: {}",
            some_of(items.iter().map(Item::to_string), most)
        ),
    }
}

pub(in crate::commands) fn balance_row(balance: Balance) -> Row {
    let sizes = match (balance.smallest(), balance.largest()) {
        (smallest, largest) if smallest == largest => format!("classes of {largest}"),
        (smallest, largest) => format!("classes of {smallest} to {largest}"),
    };
    let verdict = if balance.optimal() {
        "as even as possible"
    } else {
        "not proven to be the most even"
    };
    ("Balance", format!("{sizes}, {verdict}"))
}

fn size_rows(colored: &Colored) -> Vec<Row> {
    let (nodes, groups) = (
        colored.nodes().to_string(),
        colored.groups().unwrap_or(0).to_string(),
    );
    let network = [
        ("Nodes", nodes.clone()),
        ("Edges", colored.edges().unwrap_or(0).to_string()),
    ];
    let rule = |rule: &str| [("Coloring", rule.to_owned())];
    match colored.instance().problem() {
        Problem::Columns => vec![("Rows", groups), ("Columns", nodes)],
        Problem::Groups => vec![("Groups", groups), ("Items", nodes)],
        Problem::Edges => [
            &network[..],
            &rule("of the edges, which differ where they share a node"),
        ]
        .concat(),
        Problem::Distance2 => [
            &network[..],
            &rule("of the nodes, which differ within two edges"),
        ]
        .concat(),
        _ => network.to_vec(),
    }
}

/// A weight without the digits that only rounding puts there.
pub(in crate::commands) fn weight(weight: f64) -> f64 {
    format!("{weight:.11e}").parse().unwrap_or(weight)
}

fn partial_rows(colored: &Colored, partial: Partial) -> Vec<Row> {
    let all = partial.colored() + colored.uncolored().len();
    let mut held = format!(
        "{} of {}",
        partial.colored(),
        count(all, colored.instance().problem().noun())
    );
    if partial.total_weight() != all as f64 || partial.weight() != partial.colored() as f64 {
        held += &format!(
            ", with a weight of {} of {}",
            weight(partial.weight()),
            weight(partial.total_weight())
        );
    }
    held += &match partial.optimal() {
        true => ", the most possible".to_owned(),
        false => format!(
            "; not proven to be the most, which is at most {}",
            weight(partial.weight_bound())
        ),
    };
    vec![
        ("Colors", colored.colors().unwrap_or(0).to_string()),
        ("Colored", held),
        ("Uncolored", listed(colored.uncolored(), 100)),
    ]
}

pub(super) fn rows(colored: &Colored) -> Vec<Row> {
    let mut rows = size_rows(colored);
    rows.push((
        "Algorithm",
        format!("{}, in {:.3} s", colored.algorithm(), colored.seconds()),
    ));
    if let Some(partial) = colored.partial() {
        rows.extend(partial_rows(colored, partial));
    } else {
        let colors = match (colored.colors(), colored.proof()) {
            (Some(colors), Some("constraints")) => {
                format!("{colors}, the fewest that the fixed and allowed colors permit")
            }
            (Some(colors), Some("overfull")) => {
                format!("{colors}, the fewest possible (proven by counting edges)")
            }
            (Some(colors), Some(proof)) => {
                format!("{colors}, the fewest possible (proven by {proof})")
            }
            (Some(colors), None) => format!("{colors}, not proven to be the fewest"),
            (None, _) => format!("none: {}", colored.failure().unwrap_or_default()),
        };
        let label = if colored.instance().problem() == Problem::Nodes {
            "Clique"
        } else {
            "All differ"
        };
        let clique = colored.clique();
        rows.extend([
            ("Colors", colors),
            ("Lower bound", colored.lower_bound().to_string()),
            (
                label,
                format!(
                    "{}: {}",
                    clique.len(),
                    some_of(clique.iter().map(Item::to_string), 100)
                ),
            ),
        ]);
    }
    if colored.colors().is_some() {
        rows.push((
            "Class sizes",
            some_of(colored.class_sizes().iter().map(usize::to_string), 40),
        ));
    }
    rows.extend(colored.changed().map(|changed| {
        let items = count(changed, colored.instance().problem().noun());
        ("Changed", format!("{items} of the start"))
    }));
    rows.extend(colored.balance().map(balance_row));
    rows
}
