//! Shortening the list, and telling what became of each protein that was asked for.

use chromanet_graph::words::{count, grouped};
use chromanet_graph::{Complex, Complexes, Network, NodeId};
use serde::Serialize;

use super::Detect;
use super::names::Names;

/// The most commas in one name, such as yeast's `ADE5,7`.
const MOST_COMMAS: usize = 3;
/// A sentence lists no more names or ids than this.
const MOST_LISTED: usize = 8;

/// Where a protein that was asked for stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Whereabouts {
    InComplex,
    InNoComplex,
    NotInNetwork,
}

/// One name that was asked for, looked up in the whole prediction.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Lookup {
    name: String,
    status: Whereabouts,
    /// The nodes that the name means.
    nodes: Vec<String>,
    /// The ids of the complexes that hold one of them.
    complexes: Vec<usize>,
    /// The ids of those that hold one only in a variant.
    variants_of: Vec<usize>,
}

/// The complexes that pass the filters.
pub(crate) struct Selection {
    pub(crate) places: Vec<usize>,
    pub(super) lookups: Vec<Lookup>,
    /// The filters in words, to follow "those"; `None` if there are none.
    pub(crate) rule: Option<String>,
}

impl Selection {
    pub(super) fn new(
        job: &Detect,
        network: &Network,
        names: &Names<'_>,
        complexes: &Complexes,
    ) -> Self {
        let lookup =
            |(name, nodes): (&str, Vec<NodeId>)| Lookup::new(name, &nodes, network, complexes);
        let lookups = Vec::from_iter(asked_for(&job.containing, names).into_iter().map(lookup));
        let mut is_wanted = vec![lookups.is_empty(); complexes.len()];
        for id in lookups.iter().flat_map(|lookup| &lookup.complexes) {
            is_wanted[id - 1] = true;
        }
        let places = (0..complexes.len())
            .filter(|&place| {
                is_wanted[place] && complexes[place].len() >= job.min_size.unwrap_or(0)
            })
            .take(job.top.unwrap_or(usize::MAX));
        let asked = Vec::from_iter(lookups.iter().map(|lookup| &lookup.name));
        let parts = [
            (!asked.is_empty()).then(|| format!("that hold {}", listed(&asked, " or "))),
            (job.min_size.filter(|_| !job.wants_pairs()))
                .map(|size| format!("with {size} or more members")),
            job.top
                .map(|top| format!("among the best {}", grouped(top))),
        ];
        let parts = Vec::from_iter(parts.into_iter().flatten());
        Self {
            places: places.collect(),
            rule: (!parts.is_empty()).then(|| parts.join(", ")),
            lookups,
        }
    }

    /// How much of the prediction is listed, if it was cut.
    pub(super) fn finding(&self, found: usize) -> Option<String> {
        Some(format!(
            "The list is cut to {} of {}: those {}. Ids, counts and scores are those of the whole \
             prediction.",
            grouped(self.places.len()),
            count(found, "complex"),
            self.rule.as_ref()?,
        ))
    }
}

/// Each name that was asked for, with its nodes. A comma parts two names, unless it is within one.
fn asked_for<'w>(items: &'w [String], names: &Names<'_>) -> Vec<(&'w str, Vec<NodeId>)> {
    // What may be the name at the start of this text, the longest first.
    let heads = |text: &'w str| {
        let ends = text
            .match_indices(',')
            .map(|(end, _)| end)
            .chain([text.len()]);
        Vec::from_iter(ends.take(MOST_COMMAS + 1).map(|end| &text[..end]))
            .into_iter()
            .rev()
    };
    let tails = |item: &'w String| {
        let starts = item.match_indices(',').map(|(comma, _)| comma + 1);
        [0].into_iter().chain(starts).map(|start| &item[start..])
    };
    let candidates = Vec::from_iter(items.iter().flat_map(tails).flat_map(heads).map(str::trim));
    if candidates.is_empty() {
        return Vec::new();
    }
    let (found, mut asked) = (names.find(&candidates), Vec::<(&str, _)>::new());
    for mut rest in items.iter().map(String::as_str) {
        while !rest.is_empty() {
            let is_name = |head: &&str| found.contains_key(head.trim()) || !head.contains(',');
            let head = heads(rest).find(is_name).unwrap_or(rest);
            rest = rest.get(head.len() + 1..).unwrap_or("");
            let name = head.trim();
            if !name.is_empty() && asked.iter().all(|&(earlier, _)| earlier != name) {
                asked.push((name, found.get(name).cloned().unwrap_or_default()));
            }
        }
    }
    asked
}

impl Lookup {
    fn new(name: &str, nodes: &[NodeId], network: &Network, all: &Complexes) -> Self {
        let holds = |complex: &Complex| nodes.iter().any(|&node| complex.contains(node));
        let ids = |test: &dyn Fn(&Complex) -> bool| {
            Vec::from_iter((1..=all.len()).filter(|id| test(&all[id - 1])))
        };
        let complexes = ids(&holds);
        Self {
            name: name.to_owned(),
            status: match (nodes, &complexes[..]) {
                ([], _) => Whereabouts::NotInNetwork,
                (_, []) => Whereabouts::InNoComplex,
                _ => Whereabouts::InComplex,
            },
            nodes: nodes
                .iter()
                .map(|&node| network.name(node).to_owned())
                .collect(),
            complexes,
            variants_of: ids(&|complex| !holds(complex) && complex.variants().iter().any(holds)),
        }
    }

    pub(super) fn is_in_complex(&self) -> bool {
        self.status == Whereabouts::InComplex
    }

    pub(super) fn is_in_network(&self) -> bool {
        self.status != Whereabouts::NotInNetwork
    }

    /// What became of it, as a sentence without its full stop.
    pub(super) fn sentence(&self) -> String {
        let ids = |ids: &[usize]| {
            let noun = if ids.len() == 1 {
                "complex"
            } else {
                "complexes"
            };
            format!("{noun} {}", listed(ids, ", "))
        };
        let name = match &self.nodes[..] {
            [] => return format!("{} is not in the network", self.name),
            [node] if *node == self.name => self.name.clone(),
            nodes => format!("{} ({})", self.name, listed(nodes, " or ")),
        };
        let place = match &self.complexes[..] {
            [] => "the network, but in no complex".to_owned(),
            complexes => ids(complexes),
        };
        match &self.variants_of[..] {
            [] => format!("{name} is in {place}"),
            wider => format!("{name} is in {place}; a variant of {} holds it", ids(wider)),
        }
    }
}

fn listed(items: &[impl ToString], between: &str) -> String {
    let mut shown = Vec::from_iter(items.iter().take(MOST_LISTED).map(ToString::to_string));
    if items.len() > MOST_LISTED {
        shown.push(count(items.len() - MOST_LISTED, "other"));
    }
    shown.join(between)
}
