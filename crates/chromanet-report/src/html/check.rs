//! Whether the parts of a report speak of the same nodes and complexes.

use chromanet_graph::{Complex, Error, Result};

use super::Report;

pub(super) fn parts_fit(report: &Report) -> Result<()> {
    let nodes = report.network.graph().node_count();
    if let Some(coloring) = report.coloring {
        Error::check_length(nodes, coloring.colors().len())?;
    }
    let complexes = report.complexes.map_or(&[][..], |complexes| complexes);
    let sets = (complexes.iter())
        .chain(complexes.iter().flat_map(Complex::variants))
        .chain(report.known.iter().map(|known| &known.members));
    let named = report
        .symbols
        .iter()
        .chain(&report.aliases)
        .map(|(node, _)| node);
    for &node in sets.flat_map(Complex::members).chain(named) {
        Error::check_node(node, nodes)?;
    }
    for (complex, best) in paired("matches", complexes, report.matches.as_deref())? {
        best.iter().try_for_each(|best| best.check(complex))?;
    }
    for (complex, terms) in paired("terms", complexes, report.terms.as_deref())? {
        terms.iter().try_for_each(|term| term.check(complex))?;
    }
    for (_, baits) in paired("baits", complexes, report.baits.as_deref())? {
        (baits.iter()).try_for_each(|&bait| Error::check_node(bait, nodes).map(drop))?;
    }
    let mut places = Vec::from_iter(
        report
            .selection
            .iter()
            .flat_map(|(_, places)| places)
            .copied(),
    );
    for (place, overlap) in report.known.iter().filter_map(|known| known.recovery) {
        Error::check_probability("the overlap of a recovery", overlap)?;
        places.push(place);
    }
    match places.into_iter().find(|&place| place >= complexes.len()) {
        Some(place) => {
            let reason = format!("must be below {}, not {place}", complexes.len());
            Err(Error::invalid_parameter("the place of a complex", reason))
        }
        None => Ok(()),
    }
}

/// Each complex with its item, if there are items.
fn paired<'a, T>(
    what: &'static str,
    complexes: &'a [Complex],
    items: Option<&'a [T]>,
) -> Result<impl Iterator<Item = (&'a Complex, &'a T)>> {
    if let Some(found) = items
        .map(<[T]>::len)
        .filter(|&found| found != complexes.len())
    {
        let reason = format!(
            "must number {}, as the complexes do, not {found}",
            complexes.len()
        );
        return Err(Error::invalid_parameter(what, reason));
    }
    Ok(complexes.iter().zip(items.unwrap_or_default()))
}
