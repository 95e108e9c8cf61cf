//! The default detector.

mod affinity;
mod candidates;
mod chance;
mod edges;
pub mod fitting;
mod input;
mod merging;
mod model;
mod perceptron;
mod rewiring;
mod selection;
mod shape;
mod variants;

use chromanet_graph::{Complex, Complexes, Control, Detector, Error, Network, NodeId, Result};

use crate::canonical::Order;
use crate::tasks;
use crate::weighted::Weighted;
use candidates::Candidate;
use edges::Likely;
use model::Model;
use selection::{Rated, SAME_ASSEMBLY};
use shape::Shapes;

/// The default detector: each assembly once and whole, ranked, with nothing to set.
///
/// 1. A fitted model gives each edge its chance of lying within a complex, from its weight and
///    from the neighbors that its ends share. The weight is multiplied by that chance.
/// 2. The candidates are the clusters of average linkage on these weights, and sets of up to 11
///    that grow greedily from each node.
/// 3. A second model scores each candidate by how its members and its neighbors are tied to it.
/// 4. From the best down, a candidate is listed unless it shares with a listed one more than half
///    of the smaller of the two. Sub-complexes, cores and wider forms become
///    [variants](Complex::variants).
/// 5. The list ends at a score that rises with its typical score.
/// 6. If rewired copies of the network give as good a list, only the near cliques that stand apart
///    and the sets too dense for a random network remain.
///
/// A **score**, from 0 to 1, ranks the complexes and is no probability. It is higher for a set that
/// looks like those that match curated complexes closely, and for a large one.
///
/// The models were fitted on networks of six organisms and on planted complexes. They see topology
/// and weights alone. Neither the order of the nodes nor the scale of the weights has an effect.
/// For complexes of bounded size, the time is about linear in the sum over edges of their ends'
/// lower degree.
///
/// ```
/// use chromanet_complex::{Auto, Detector, Graph, Network};
///
/// // Two cliques of 4, joined by one edge.
/// let clique = |first: u32| (first..first + 4).flat_map(move |b| (first..b).map(move |a| (a, b)));
/// let network = Network::from(Graph::from_edges(8, clique(0).chain(clique(4)).chain([(3, 4)]))?);
/// let found = Auto::new().detect(&network)?;
/// assert_eq!(found.len(), 2);
/// assert!(found.iter().all(|complex| complex.len() == 4 && complex.score() > Some(0.5)));
/// # Ok::<(), chromanet_complex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Auto {
    min_score: Option<f64>,
    max_overlap: f64,
    pairs: bool,
    control: Control,
}

impl Default for Auto {
    fn default() -> Self {
        Self {
            min_score: None,
            max_overlap: SAME_ASSEMBLY,
            pairs: false,
            control: Control::new(),
        }
    }
}

impl Auto {
    /// The detector with its defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ends the list at this score, in place of the automatic cut. With 0 nothing is cut.
    #[must_use]
    pub fn with_min_score(mut self, score: f64) -> Self {
        self.min_score = Some(score);
        self
    }

    /// Whether to list pairs too; off by default. A pair's edge must hold most of its ends' weight.
    /// It competes like any candidate, so it may replace a larger set that scores lower.
    #[must_use]
    pub fn with_pairs(mut self, pairs: bool) -> Self {
        self.pairs = pairs;
        self
    }

    /// The highest overlap score ω between two reported complexes; 0.25 by default, which gives
    /// one complex for each assembly. At 0 no two share a node. Up to 0.25, no two share more than
    /// half of the smaller, whatever their ω.
    #[must_use]
    pub fn with_max_overlap(mut self, overlap: f64) -> Self {
        self.max_overlap = overlap;
        self
    }

    /// Cancels and follows the work.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// Each candidate with what `view` makes of its features.
    fn described<T: Send>(
        &self,
        given: &Weighted,
        likely: &Likely,
        further: Vec<Candidate>,
        view: impl Fn([f32; shape::FEATURES]) -> T + Send + Sync,
    ) -> Result<impl Iterator<Item = (Box<[NodeId]>, T)>> {
        let mut all = candidates::proposed(likely, &self.control)?;
        if self.pairs {
            all.extend(candidates::lone_pairs(given, likely));
        }
        all.extend(further);
        let context = shape::context(likely);
        let shapes = || Shapes::new(likely, context);
        let task = |shapes: &mut Shapes, index: usize| view(shapes.of(&all[index]));
        let views = tasks::run(&self.control, "scoring", all.len(), shapes, task)?;
        Ok(all.into_iter().map(|each| each.members).zip(views))
    }

    /// The candidates with their merits, the best first.
    fn rated(
        &self,
        model: &Model,
        given: &Weighted,
        further: Vec<Candidate>,
    ) -> Result<Vec<Rated>> {
        let likely = Likely::of(given, &model.edges, &self.control)?;
        let merit = |features| model.candidates.estimate(&features);
        let all = self.described(given, &likely, further, merit)?;
        let mut rated = Vec::from_iter(all.map(|(members, merit)| Rated { members, merit }));
        rated.retain(|each| each.merit > 0.0);
        rated.sort_by(|a, b| b.merit.total_cmp(&a.merit));
        Ok(rated)
    }

    fn selected<'a>(
        &self,
        given: &Weighted,
        rated: impl IntoIterator<Item = &'a Rated>,
    ) -> Result<Vec<Complex>> {
        let nodes = given.graph().node_count();
        selection::selected(nodes, rated, self.max_overlap, &self.control)
    }

    fn run(&self, model: &Model, network: &Network, further: &[Complex]) -> Result<Complexes> {
        Error::check_probability("the least score", self.min_score.unwrap_or(0.0))?;
        Error::check_probability("the highest overlap", self.max_overlap)?;
        let order = Order::of(network);
        let given = input::prepared(network, &order);
        let further = further.iter().filter_map(|set| {
            let places = Vec::from_iter(set.members().iter().map(|&node| order.place(node)));
            let has_edges = |place: &NodeId| place.index() < given.graph().node_count();
            (places.iter().all(has_edges)).then(|| Candidate::new(&places, Candidate::SEAMLESS))
        });
        let mut rated = self.rated(model, &given, further.collect())?;
        let mut entries = self.selected(&given, &rated)?;
        let least = (self.min_score).unwrap_or_else(|| selection::cut(&entries));
        entries.retain(|entry| entry.score() >= Some(least));
        rated.retain(|each| each.score() >= variants::LEAST_SCORE * least);

        let rivals = |copy: &Weighted| {
            let rated = self.rated(model, copy, Vec::new())?;
            let good = rated.partition_point(|each| each.score() >= least);
            self.selected(copy, &rated[..good])
        };
        if self.min_score.is_none()
            && !chance::is_beaten_by(&entries, &given, &self.control, rivals)?
        {
            let stays = |each: &&Rated| {
                each.score() >= least && chance::is_evident(&given, &each.to_complex())
            };
            entries = self.selected(&given, rated.iter().filter(stays))?;
        }
        let entries = variants::with_variants(&given, entries, &rated);
        self.control.check()?;
        Ok(entries.iter().map(|entry| order.restore(entry)).collect())
    }
}

impl Detector for Auto {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        self.run(&model::FITTED, network, &[])
    }
}
