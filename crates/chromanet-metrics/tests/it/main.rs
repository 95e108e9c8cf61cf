//! The metrics against their definitions, and the protocol against worked cases.

mod protocol;
mod scores;
