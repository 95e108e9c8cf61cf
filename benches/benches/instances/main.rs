//! The instances benchmark.

fn main() {}
