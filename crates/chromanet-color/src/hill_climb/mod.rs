//! Hill climbing over a fixed palette.
