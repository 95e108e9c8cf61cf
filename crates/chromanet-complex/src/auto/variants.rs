//! The sub-complexes and other forms of each listed complex.

use chromanet_graph::{Complex, NodeId, parallel};

use super::selection::{Rated, SAME_ASSEMBLY};
use crate::MIN_SIZE;
use crate::overlap::OverlapIndex;
use crate::weighted::Weighted;

/// A variant has at least this share of the score at which the list ends. A sub-complex scores low,
/// since the rest of its assembly is tied to it.
pub(super) const LEAST_SCORE: f64 = 0.5;
/// A core or a wider form has at least this share of its complex's score.
const RIVAL_SCORE: f64 = 0.7;
/// A form that lacks a member is at least this many times as dense.
const DENSER: f64 = 1.15;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Up to two thirds of the members.
    SubComplex,
    /// More of them.
    Core,
    /// It has further members, and may lack some.
    Wider,
}

/// The entries, each with its best core, its best wider form, and the best sub-complexes that
/// are not pieces of each other. A candidate is a form of the entry that it overlaps most.
pub(super) fn with_variants(
    given: &Weighted,
    entries: Vec<Complex>,
    rated: &[Rated],
) -> Vec<Complex> {
    let mut listed = OverlapIndex::new(given.graph().node_count());
    let mut forms: Vec<Vec<(Kind, Complex)>> = vec![Vec::new(); entries.len()];
    let densities = parallel::map(entries.len(), |place| given.density(&entries[place]));
    entries.into_iter().for_each(|entry| listed.push(entry));
    let owner = |form: &Rated| {
        let entwined = listed.entwined(&form.members).into_iter();
        let (place, overlap) = entwined.min_by(|a, b| b.1.total_cmp(&a.1))?;
        let (entry, form) = (&listed.complexes()[place], form.to_complex());
        let kind = Kind::of(entry, &form);
        let is_rival = score(&form) >= RIVAL_SCORE * score(entry) && overlap > SAME_ASSEMBLY;
        let is_form =
            overlap < 1.0 && form.len() >= MIN_SIZE && (is_rival || kind == Kind::SubComplex);
        (is_form && has_reason(given, entry, densities[place], &form)).then_some((place, kind))
    };
    let owners = parallel::map(rated.len(), |index| owner(&rated[index]));
    let owned = rated.iter().zip(owners);
    for (form, (place, kind)) in owned.filter_map(|(form, owner)| Some((form.to_complex(), owner?)))
    {
        let repeats = |(other_kind, other): &(Kind, Complex)| {
            kind == *other_kind
                && (kind != Kind::SubComplex
                    || 2 * other.shared(&form) > other.len().min(form.len()))
        };
        if !forms[place].iter().any(repeats) {
            let score = score(&form).min(score(&listed.complexes()[place]));
            forms[place].push((kind, form.with_score(score)));
        }
    }
    let finished = |(entry, forms): (Complex, Vec<(Kind, Complex)>)| {
        entry.with_variants(forms.into_iter().map(|form| form.1))
    };
    let entries = listed.into_complexes().into_iter();
    entries.zip(forms).map(finished).collect()
}

fn score(set: &Complex) -> f64 {
    set.score().unwrap_or(0.0)
}

impl Kind {
    fn of(entry: &Complex, form: &Complex) -> Self {
        if entry.shared(form) < form.len() {
            Self::Wider
        } else if 3 * form.len() > 2 * entry.len() {
            Self::Core
        } else {
            Self::SubComplex
        }
    }
}

/// Whether the network gives a reason for the form. Any part of a clique or of a tree would
/// otherwise pass for a sub-complex, and any neighbor for an attachment.
fn has_reason(given: &Weighted, entry: &Complex, density: f64, form: &Complex) -> bool {
    let is_tied = |&node: &NodeId| {
        let mut edges = 0;
        given.edges_into(node, entry.members(), |_, _| edges += 1);
        edges >= 2
    };
    let is_denser =
        || given.edge_counts(form).0 >= form.len() && given.density(form) >= DENSER * density;
    (form.members().iter()).all(|node| entry.contains(*node) || is_tied(node))
        && (entry.shared(form) == entry.len() || is_denser())
}
