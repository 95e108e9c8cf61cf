//! The fitted numbers, and their text form.

use std::fmt;
use std::sync::LazyLock;

use super::edges::EdgeModel;
use super::perceptron::Perceptron;
use super::shape;

/// Estimates a candidate's merit: how well it overlaps a known complex, less if it is small.
pub type CandidateModel = Perceptron<{ shape::FEATURES }, 64>;

/// The example `fit-detector` writes this file.
pub(super) static FITTED: LazyLock<Model> = LazyLock::new(|| {
    Model::parse(include_str!("model.txt")).expect("the built-in model has all its numbers")
});

/// All that is fitted. It prints as the text that [`Self::parse`] reads.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    /// The model of edges.
    pub edges: EdgeModel,
    /// The model of candidates, which rests on that of edges.
    pub candidates: CandidateModel,
}

impl Model {
    /// The model in this text, if it has just the right count of numbers.
    pub fn parse(text: &str) -> Option<Self> {
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        let words = lines.flat_map(str::split_whitespace);
        let mut numbers = words.map_while(|word| word.parse().ok());
        let model = Self {
            edges: Perceptron::parse(&mut numbers)?,
            candidates: Perceptron::parse(&mut numbers)?,
        };
        numbers.next().is_none().then_some(model)
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "# Written by `cargo run --release --example fit-detector`."
        )?;
        self.edges.write(f, "edges")?;
        self.candidates.write(f, "candidates")
    }
}
