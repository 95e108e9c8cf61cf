//! From rated candidates to a list that names each assembly once.

use chromanet_graph::{Complex, Control, NodeId, Result, parallel};

use crate::MIN_SIZE;
use crate::overlap::OverlapIndex;

/// Two sets whose overlap score ω is above this are forms of one assembly.
pub(super) const SAME_ASSEMBLY: f64 = 0.25;
/// The list ends at this multiple of its typical merit to the power 1.5.
const CUT: f64 = 0.31;
/// The candidates that are screened at a time.
const BATCH: usize = 4096;

/// A candidate, and the model's estimate of how well it overlaps a known complex.
pub(super) struct Rated {
    pub(super) members: Box<[NodeId]>,
    pub(super) merit: f32,
}

impl Rated {
    /// The root spreads out the many merits near 0.
    pub(super) fn score(&self) -> f64 {
        f64::from(self.merit).sqrt()
    }

    pub(super) fn to_complex(&self) -> Complex {
        Complex::new(self.members.iter().copied()).with_score(self.score())
    }
}

/// The candidates that repeat no earlier one that was taken. Unless the caller wants an assembly's
/// forms listed, a piece of a set repeats it however small their ω, and so does a set around it.
pub(super) fn selected<'a>(
    nodes: usize,
    rated: impl IntoIterator<Item = &'a Rated>,
    max_overlap: f64,
    control: &Control,
) -> Result<Vec<Complex>> {
    let mut listed = OverlapIndex::new(nodes);
    let is_new = |listed: &OverlapIndex, candidate: &Rated| {
        (max_overlap > SAME_ASSEMBLY || listed.entwined(&candidate.members).is_empty())
            && (listed.near(&candidate.to_complex(), max_overlap)).all(|near| near.1 <= max_overlap)
    };
    // Most candidates repeat an entry of an earlier batch, which can be seen in parallel.
    for batch in Vec::from_iter(rated).chunks(BATCH) {
        control.check()?;
        let open = parallel::map(batch.len(), |place| is_new(&listed, batch[place]));
        for (candidate, _) in batch.iter().zip(open).filter(|each| each.1) {
            if is_new(&listed, candidate) {
                listed.push(candidate.to_complex());
            }
        }
    }
    Ok(listed.into_complexes())
}

/// The score at which the list ends. A doubtful entry spoils a list of clear
/// complexes, but is as good as the rest where all are doubtful. So the cut follows the typical
/// merit, which is the mean in which each entry counts by its own.
pub(super) fn cut(entries: &[Complex]) -> f64 {
    let typical = total_merit(entries, 2) / total_merit(entries, 1).max(f64::MIN_POSITIVE);
    (CUT * typical * typical.sqrt()).sqrt()
}

/// The sum of a power of the entries' merits. Pairs have no say in how a list is judged.
pub(super) fn total_merit<'a>(entries: impl IntoIterator<Item = &'a Complex>, power: i32) -> f64 {
    let larger = entries.into_iter().filter(|entry| entry.len() >= MIN_SIZE);
    let merits = larger.flat_map(Complex::score).map(|score| score * score);
    merits.fold(0.0, |sum, merit| sum + merit.powi(power))
}
