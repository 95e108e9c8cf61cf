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
    let label = if instance.problem().scheme().is_some() {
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
    let mut rows = match colored.matrix() {
        Some(matrix) => vec![
            ("Rows", matrix.rows().to_string()),
            ("Columns", matrix.columns().to_string()),
        ],
        None if colored.groups().is_some() => vec![("Groups", groups), ("Items", nodes)],
        None => network.to_vec(),
    };
    let rule = match colored.instance().problem() {
        Problem::Edges => "of the edges, which differ where they share a node",
        Problem::Distance2 => "of the nodes, which differ within two edges",
        Problem::Columns => "of the columns, which differ where they share a row",
        Problem::Rows => "of the rows, which differ where they share a column",
        Problem::Bicoloring => "of some rows and some columns, so that every entry can be read off",
        Problem::Star => "star: no path of four nodes has only two colors",
        Problem::Acyclic => "acyclic: no cycle has only two colors",
        _ => return rows,
    };
    rows.push(("Coloring", rule.to_owned()));
    rows
}

/// The other problems that would take far fewer colors.
fn alternative_rows(colored: &Colored) -> impl Iterator<Item = Row> {
    let labels = std::iter::once("Far fewer").chain(std::iter::repeat(""));
    let advice = |(problem, colors): (Problem, usize)| {
        let need = match problem {
            Problem::Star | Problem::Acyclic => "if the values are symmetric, as in a Hessian",
            Problem::Bicoloring => "from products with the matrix and with its transpose",
            Problem::Rows => "from products with the transpose",
            _ => "from products with the matrix",
        };
        format!("--problem {problem} takes at most {colors}, {need}")
    };
    labels.zip(colored.alternatives().into_iter().map(advice))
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
            (Some(colors), Some("density")) => {
                format!("{colors}, the fewest possible (proven by counting entries)")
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
        rows.push(("Colors", colors));
        rows.extend(alternative_rows(colored));
        if let Some(sides) = colored.sides() {
            rows.push(("  of columns", sides.columns().to_string()));
            rows.push(("  of rows", sides.rows().to_string()));
        }
        rows.push(("Lower bound", colored.lower_bound().to_string()));
        if colored.instance().problem() != Problem::Bicoloring {
            let names = some_of(clique.iter().map(Item::to_string), 100);
            rows.push((label, format!("{}: {names}", clique.len())));
        }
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
