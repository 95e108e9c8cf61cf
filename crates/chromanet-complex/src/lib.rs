//! Protein complex detection in interaction networks.
