//! What must hold for any bytes given to the readers of raw pull-downs.

use chromanet_io::{Expansion, Source, read_controls, read_graph};

use crate::checks;

/// Reads them as a table of runs, and as a file of controls.
pub fn read(bytes: &[u8]) {
    checks::network(bytes, &checks::options());
    let options = checks::options().with_expansion(Expansion::Scored);
    match read_graph(Source::bytes(bytes), &options) {
        Ok(mut loaded) => {
            let nodes = loaded.data().graph().node_count();
            let runs = loaded.take_purifications().unwrap_or_default().runs;
            for (prey, count) in runs.iter().flat_map(|run| &run.preys) {
                assert!(prey.index() < nodes && count.is_finite() && *count > 0.0);
            }
        }
        Err(error) => checks::error(&error),
    }
    match read_controls(Source::bytes(bytes), &checks::options()) {
        Ok(names) => assert!(!names.is_empty() && names.iter().all(|name| !name.is_empty())),
        Err(error) => checks::error(&error),
    }
}
