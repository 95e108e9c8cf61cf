//! The detectors beside van Dongen's `mcl` program, on large planted networks, and around a hub.
//!
//! `cargo bench -p chromanet-benches --bench detectors [-- PART]` runs the parts `peer`, `planted`
//! and `hub`, or the one that is named. The part `tenfold` runs only if named.

mod peer;
mod scale;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome {
    let part = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    match part.as_deref() {
        Some("peer") => peer::run(),
        Some("planted") => scale::planted(1),
        Some("tenfold") => scale::planted(10),
        Some("hub") => scale::hub(),
        Some(other) => Err(format!("{other} is not one of peer, planted, tenfold and hub").into()),
        // The planted network goes first, since the peak of memory is the whole process's.
        None => scale::planted(1)
            .and_then(|()| scale::hub())
            .and_then(|()| peer::run()),
    }
}
