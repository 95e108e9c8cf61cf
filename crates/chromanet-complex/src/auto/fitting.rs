//! What the program that fits [`Auto`]'s model needs of it. Not part of the API.

use chromanet_graph::{Complex, Complexes, Control, Network, NodeId, Result};

pub use super::edges::EdgeModel;
pub use super::edges::FEATURES as EDGE_FEATURES;
pub use super::model::{CandidateModel, Model};
pub use super::perceptron::{Activations, Perceptron, SECOND};
pub use super::shape::FEATURES as CANDIDATE_FEATURES;

use super::edges::{self, Likely};
use super::{Auto, input};
use crate::canonical::Order;

/// Each edge's ends and features.
///
/// # Errors
/// None, as nothing cancels the work.
pub fn edge_features(network: &Network) -> Result<Vec<([NodeId; 2], [f32; EDGE_FEATURES])>> {
    let order = Order::of(network);
    let sample = |ends: [NodeId; 2], features: &[f32; EDGE_FEATURES]| {
        (ends.map(|place| order.nodes()[place.index()]), *features)
    };
    let rows = edges::described(&input::prepared(network, &order), &Control::new(), sample)?;
    Ok(rows.into_iter().flatten().collect())
}

/// The candidates under this model of edges, pairs included, each with its features.
///
/// # Errors
/// None, as nothing cancels the work.
pub fn candidate_features(
    network: &Network,
    edges: &EdgeModel,
) -> Result<Vec<(Complex, [f32; CANDIDATE_FEATURES])>> {
    let (order, auto) = (Order::of(network), Auto::new().with_pairs(true));
    let given = input::prepared(network, &order);
    let likely = Likely::of(&given, edges, &auto.control)?;
    let all = auto.described(&given, &likely, Vec::new(), |features| features)?;
    let sample = |(members, features)| (order.restore(&Complex::new(members)), features);
    Ok(all.map(sample).collect())
}

/// The built-in model.
pub fn fitted() -> &'static Model {
    &super::model::FITTED
}

/// The detector's list under another model, or with further candidates.
///
/// # Errors
/// As [`Auto`].
///
/// # Panics
/// If the network does not hold a member of a further candidate.
pub fn detect(
    auto: &Auto,
    model: &Model,
    network: &Network,
    further: &[Complex],
) -> Result<Complexes> {
    auto.run(model, network, further)
}
