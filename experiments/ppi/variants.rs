//! Each network at each Pe and Pr, beside copies with the same degrees.

use chromanet::generate::{Neutral, Noise};
use chromanet::graph::clique::MaxClique;
use chromanet::graph::random::{Stream, task_seed};
use chromanet::graph::stats::{Triangles, assortativity};
use chromanet::graph::{Colorer, Graph, Rewirer};
use chromanet::ppi::Expansion;

use super::{Dataset, PE, PR, Study};
use crate::support::{Estimate, Progress, Result, Table, fixed};

/// The search for a largest clique stops here, with the largest so far.
const CLIQUE_STEPS: u64 = 1_000_000;

/// The figures of one graph. An undefined one is NaN.
#[derive(Clone, Copy)]
pub(super) struct Figures {
    pub(super) assortativity: f64,
    pub(super) clustering: f64,
    pub(super) colors: f64,
    pub(super) clique: f64,
}

impl Figures {
    pub(super) fn of(graph: &Graph, colorer: &dyn Colorer) -> Result<Self> {
        Ok(Self {
            assortativity: assortativity(graph).unwrap_or(f64::NAN),
            clustering: Triangles::of(graph).clustering().unwrap_or(f64::NAN),
            colors: colorer.color(graph)?.color_count() as f64,
            clique: MaxClique::new()
                .with_steps(CLIQUE_STEPS)
                .find(graph)
                .nodes()
                .len() as f64,
        })
    }
}

/// One network, and its copies.
pub(super) struct Variant {
    /// The dataset's place in the study, from 0.
    pub(super) dataset: usize,
    pub(super) pe: f64,
    pub(super) pr: f64,
    pub(super) graph: Graph,
    pub(super) own: Figures,
    copies: Vec<Figures>,
}

impl Variant {
    /// ODID + Pe + Pr.
    pub(super) fn label(&self) -> f64 {
        (self.dataset + 1) as f64 + self.pe + self.pr
    }

    pub(super) fn null(&self, figure: impl Fn(&Figures) -> f64) -> Estimate {
        Estimate::of(self.copies.iter().map(figure), 0.95)
    }

    fn count(&self, test: impl Fn(&Figures) -> bool) -> usize {
        self.copies.iter().filter(|copy| test(copy)).count()
    }

    /// The Monte Carlo p-values for needing fewer colors than the copies, and for needing more.
    fn p_values(&self) -> [f64; 2] {
        let as_few = self.count(|copy| copy.colors <= self.own.colors);
        let as_many = self.count(|copy| copy.colors >= self.own.colors);
        [as_few, as_many].map(|count| (count + 1) as f64 / (self.copies.len() + 1) as f64)
    }

    /// The copies against which the network provably has the lower chromatic number, and the
    /// higher: one graph's coloring is smaller than the other's clique.
    fn proven(&self) -> [usize; 2] {
        [
            self.count(|copy| self.own.colors < copy.clique),
            self.count(|copy| copy.colors < self.own.clique),
        ]
    }
}

/// Builds and measures every network.
pub(super) fn measure(
    study: &Study,
    datasets: &[Dataset],
    colorer: &dyn Colorer,
) -> Result<Vec<Variant>> {
    let mut variants = Vec::new();
    for (place, dataset) in datasets.iter().enumerate() {
        for &pe in PE
            .iter()
            .take(if dataset.is_variable { PE.len() } else { 1 })
        {
            let mut graph = dataset
                .file
                .expand(Expansion::Tree, pe, study.seed)?
                .graph()
                .clone();
            let (mut stream, mut done) = (Stream::new(study.seed), 0.0);
            for pr in PR {
                graph = Noise::new(pr - done).rewire(&graph, &mut stream)?;
                done = pr;
                variants.push(Variant {
                    dataset: place,
                    pe,
                    pr,
                    own: Figures::of(&graph, colorer)?,
                    graph: graph.clone(),
                    copies: Vec::new(),
                });
            }
        }
    }
    // Noise keeps every degree, so one set of copies serves all four values of Pr.
    let tasks = (0..variants.len()).step_by(PR.len());
    let tasks: Vec<_> = tasks
        .flat_map(|first| (0..study.copies as u64).map(move |copy| (first, copy)))
        .collect();
    let copies = Progress::map("rewired copies", &tasks, |&(first, copy)| {
        let mut stream = Stream::new(task_seed(study.seed, copy));
        Figures::of(
            &Neutral::new().rewire(&variants[first].graph, &mut stream)?,
            colorer,
        )
    })?;
    for (same_degrees, copies) in variants
        .chunks_mut(PR.len())
        .zip(copies.chunks(study.copies.max(1)))
    {
        same_degrees
            .iter_mut()
            .for_each(|variant| variant.copies = copies.to_vec());
    }
    Ok(variants)
}

/// Every figure of every network.
pub(super) fn table(datasets: &[Dataset], variants: &[Variant]) -> Table {
    let titles = "label file pe pr nodes edges assortativity clustering colors clique \
        null_assortativity null_clustering null_colors null_colors_sd null_clique copies p_fewer \
        p_more proven_fewer proven_more";
    let mut table = Table::new(titles.split(' '));
    for variant in variants {
        let (own, colors, graph) = (
            variant.own,
            variant.null(|copy| copy.colors),
            &variant.graph,
        );
        let mut row = vec![
            fixed(variant.label(), 2),
            datasets[variant.dataset].name.clone(),
        ];
        row.extend([variant.pe, variant.pr].map(|share| fixed(share, 2)));
        row.extend([graph.node_count(), graph.edge_count()].map(|count| count.to_string()));
        row.extend([
            fixed(own.assortativity, 3),
            fixed(own.clustering, 3),
            fixed(own.colors, 0),
            fixed(own.clique, 0),
        ]);
        row.push(fixed(variant.null(|copy| copy.assortativity).mean, 3));
        row.push(fixed(variant.null(|copy| copy.clustering).mean, 3));
        row.extend(
            [
                colors.mean,
                colors.sd,
                variant.null(|copy| copy.clique).mean,
            ]
            .map(|figure| fixed(figure, 2)),
        );
        row.push(colors.count.to_string());
        row.extend(variant.p_values().map(|p| fixed(p, 3)));
        row.extend(variant.proven().map(|count| count.to_string()));
        table.push(row);
    }
    table
}

/// The networks without noise, and the verdict on each.
pub(super) fn summary(datasets: &[Dataset], variants: &[Variant]) -> Table {
    let mut table = Table::new([
        "label",
        "file",
        "assortativity",
        "clustering",
        "clique",
        "colors",
        "at_pr_0.10",
        "null_colors",
        "null_sd",
        "needs",
        "proven",
    ]);
    for noises in variants.chunks(PR.len()) {
        let (variant, noisiest) = (&noises[0], &noises[noises.len() - 1]);
        let (own, null) = (variant.own, variant.null(|copy| copy.colors));
        let (needs, proven) = match (variant.p_values(), variant.proven()) {
            ([..0.05, _], [proven, _]) => ("fewer", format!("{proven}/{}", null.count)),
            ([_, ..0.05], [_, proven]) => ("more", format!("{proven}/{}", null.count)),
            _ if null.count < 20 => ("too few copies", "-".into()),
            _ => ("no difference", "-".into()),
        };
        table.row([
            &fixed(variant.label(), 2),
            &datasets[variant.dataset].name,
            &fixed(own.assortativity, 2),
            &fixed(own.clustering, 2),
            &own.clique,
            &own.colors,
            &noisiest.own.colors,
            &fixed(null.mean, 1),
            &fixed(null.sd, 1),
            &needs,
            &proven,
        ]);
    }
    table
}
