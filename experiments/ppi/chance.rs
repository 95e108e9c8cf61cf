//! The networks beside copies that keep their number of triangles too.

use chromanet::chance::{Null, Verdict};
use chromanet::null_test::NullTest;

use super::{Dataset, Study};
use crate::support::{Progress, Result, Table, fixed};

/// One row for each network that is small enough, at Pe = 0 and without noise. The null test
/// colors the network and its copies with its own search.
pub(super) fn table(study: &Study, datasets: &[Dataset]) -> Result<Table> {
    let mut table = Table::new([
        "file",
        "colors",
        "from_network",
        "from_random",
        "edges_changed",
        "discarded",
        "p_fewer",
        "p_more",
        "needs",
    ]);
    let is_small =
        |dataset: &&Dataset| dataset.file.network().graph().edge_count() <= study.clustered_edges;
    let small: Vec<_> = datasets.iter().filter(is_small).collect();
    let progress = Progress::new("copies with the same triangles", small.len());
    let test = NullTest::new()
        .with_null(Null::Clustering)
        .with_samples(study.clustered_copies)
        .with_seed(study.seed);
    for dataset in small {
        let outcome = test.run(dataset.file.network().graph())?;
        let mean_from = |start| {
            let chain = outcome.chains().iter().find(|chain| chain.start() == start);
            fixed(chain.and_then(|chain| chain.null_mean()), 1)
        };
        let needs = match outcome.verdict() {
            Verdict::Fewer => "fewer",
            Verdict::More => "more",
            Verdict::NoDifference => "no difference",
            _ => "undecided",
        };
        table.row([
            &dataset.name,
            &outcome.observed(),
            &mean_from("network"),
            &mean_from("random"),
            &fixed(outcome.edges_changed(), 2),
            &outcome.discarded(),
            &fixed(outcome.p_fewer(), 3),
            &fixed(outcome.p_more(), 3),
            &needs,
        ]);
        progress.tick();
    }
    Ok(table)
}
