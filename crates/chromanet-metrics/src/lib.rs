//! Quality of predicted protein complexes against a reference.
