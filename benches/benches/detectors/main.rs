//! The detectors benchmark.

fn main() {}
