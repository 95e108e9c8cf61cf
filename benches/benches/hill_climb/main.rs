//! The hill_climb benchmark.

fn main() {}
