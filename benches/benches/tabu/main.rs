//! The tabu benchmark.

fn main() {}
