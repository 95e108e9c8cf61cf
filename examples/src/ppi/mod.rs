//! The colors that real interaction networks need.
