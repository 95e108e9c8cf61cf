//! The `chromanet` command.

fn main() {}
