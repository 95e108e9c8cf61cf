//! The dsatur benchmark.

fn main() {}
