//! Drawing the copies, and handing each to the tests that want it.

use std::sync::atomic::{AtomicU64, Ordering};

use chromanet_generate::Start;
use chromanet_graph::random::Stream;
use chromanet_graph::stats::Triangles;
use chromanet_graph::{Control, Error, Graph, Result, parallel};

use super::{Null, Original};

/// The network or one copy, as a test meets it.
pub(crate) struct Sample<'a> {
    /// 0 for the network, and from 1 for the copies.
    #[cfg_attr(not(feature = "jobs"), expect(dead_code))]
    number: usize,
    pub(crate) graph: &'a Graph,
    /// For the searches on this graph.
    pub(crate) seed: u64,
    pub(crate) start: Start,
    pub(crate) edges_changed: f64,
    pub(crate) transitivity: Option<f64>,
}

/// A test against copies, with its defaults settled for one network.
pub(crate) trait Test: Sync {
    /// What it finds in the network.
    type Observed: Send;
    /// What it finds in a copy.
    type Measured: Send;
    type Outcome;

    fn null(&self) -> Null;
    fn samples(&self) -> usize;
    fn observe(&self, network: &Sample<'_>) -> Result<Self::Observed>;
    fn measure(&self, copy: &Sample<'_>) -> Result<Self::Measured>;
    /// `copies` are in order, without those that never reached what the null keeps.
    fn conclude(&self, own: Self::Observed, copies: &[Self::Measured]) -> Result<Self::Outcome>;
}

/// The source of a network's copies. A copy lives only while it is measured.
pub(crate) struct Copies<'a> {
    pub(crate) original: Original<'a>,
    pub(crate) seed: u64,
    pub(crate) control: Control,
}

impl Copies<'_> {
    pub(crate) fn run<T: Test>(&self, test: &T) -> Result<T::Outcome> {
        let (own, copies) = self.draw(
            test.null(),
            test.samples(),
            |network| test.observe(network),
            |copy| test.measure(copy),
        )?;
        test.conclude(own, &copies)
    }

    /// Gives what [`Self::run`] would give for each, but draws no copy twice.
    #[cfg(feature = "jobs")]
    pub(crate) fn run_both<A: Test, B: Test>(
        &self,
        a: &A,
        b: &B,
    ) -> Result<(A::Outcome, B::Outcome)> {
        fn if_wanted<T: Test>(test: &T, copy: &Sample<'_>) -> Result<Option<T::Measured>> {
            let is_wanted = copy.number <= test.samples();
            is_wanted.then(|| test.measure(copy)).transpose()
        }

        if a.null() != b.null() {
            return Ok((self.run(a)?, self.run(b)?));
        }
        let (own, copies) = self.draw(
            a.null(),
            a.samples().max(b.samples()),
            |network| Ok((a.observe(network)?, b.observe(network)?)),
            |copy| Ok((if_wanted(a, copy)?, if_wanted(b, copy)?)),
        )?;
        let (of_a, of_b): (Vec<_>, Vec<_>) = copies.into_iter().unzip();
        Ok((
            a.conclude(own.0, &Vec::from_iter(of_a.into_iter().flatten()))?,
            b.conclude(own.1, &Vec::from_iter(of_b.into_iter().flatten()))?,
        ))
    }

    /// Observes the network, whose searches may be long, beside the copies.
    fn draw<O: Send, M: Send>(
        &self,
        null: Null,
        samples: usize,
        observe: impl Fn(&Sample<'_>) -> Result<O> + Sync,
        measure: impl Fn(&Sample<'_>) -> Result<M> + Sync,
    ) -> Result<(O, Vec<M>)> {
        if let Some(obstacle) = null.obstacle(&self.original) {
            return Err(Error::invalid_parameter("null", obstacle));
        }
        let network = || {
            observe(&Sample {
                number: 0,
                graph: self.original.graph,
                seed: self.seed,
                start: Start::Network,
                edges_changed: 0.0,
                transitivity: Triangles::of(self.original.graph).transitivity(),
            })
        };
        let copy = |number: usize| {
            let start = null.starts()[number % null.starts().len()];
            let stream = &mut Stream::for_task(self.seed, number as u64);
            let copy = null.copy(&self.original, start, stream, self.control.silent())?;
            let sample = copy.as_ref().map(|copy| Sample {
                number,
                graph: &copy.graph,
                seed: stream.word(),
                start,
                edges_changed: copy.edges_changed,
                transitivity: Triangles::of(&copy.graph).transitivity(),
            });
            sample.as_ref().map(&measure).transpose()
        };
        let copies = || {
            self.each(&format!("{} copies", null.made()), samples, |task| {
                copy(task + 1)
            })
        };
        let (own, copies) = parallel::join(network, copies);
        self.control.check()?;
        Ok((own?, copies?.into_iter().flatten().collect()))
    }

    /// Runs the tasks of a stage in parallel, and reports each.
    pub(crate) fn each<T: Send>(
        &self,
        stage: &str,
        tasks: usize,
        work: impl Fn(usize) -> Result<T> + Send + Sync,
    ) -> Result<Vec<T>> {
        let (done, total) = (AtomicU64::new(0), (tasks > 0).then_some(tasks as u64));
        self.control.report(stage, 0, total);
        let results = parallel::map(tasks, |task| {
            self.control.check()?;
            let result = work(task)?;
            // A cancelled search returns what it has, which would bias the test.
            self.control.check()?;
            self.control
                .report(stage, done.fetch_add(1, Ordering::Relaxed) + 1, total);
            Ok(result)
        });
        results.into_iter().collect()
    }
}
