//! The readers benchmark.

fn main() {}
