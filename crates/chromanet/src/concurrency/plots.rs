//! The figures of a test of concurrency.

use chromanet_report::plot::{Plot, Series};

use super::{Concurrency, SweepPoint};

const SHARE: &str = "Nodes at once (%)";

impl Concurrency {
    /// The network's share of nodes at once, beside those of its copies. With no copies it shows
    /// the sizes of the rounds.
    pub fn plot(&self) -> Plot {
        let Some(copies) = self.null().map(|null| null.at_once()) else {
            let sizes = (1u32..)
                .zip(self.round_sizes())
                .map(|(round, &size)| (f64::from(round), size as f64));
            return Plot::new("Nodes in each round", "Round", "Nodes")
                .with_series(Series::line("", sizes));
        };
        let percent = |count: f64| 100.0 * count / self.nodes().max(1) as f64;
        let ranked = |counts: &[f64]| {
            let mut shares: Vec<f64> = counts.iter().copied().map(percent).collect();
            shares.sort_by(f64::total_cmp);
            (1u32..).map(f64::from).zip(shares)
        };
        let mut plot = Plot::new(
            "Nodes that can run at once",
            "Rewired copies, in rising order",
            SHARE,
        )
        .with_series(Series::points("copies", ranked(copies.values())))
        .with_y_mark(percent(self.at_once() as f64), "this network");
        if copies.values() != copies.bounds() {
            plot = plot.with_series(Series::points("copies, at most", ranked(copies.bounds())));
        }
        if self.at_once() < self.at_once_bound() {
            plot = plot.with_y_mark(
                percent(self.at_once_bound() as f64),
                "this network, at most",
            );
        }
        plot
    }

    /// The share at once, the mean round and the colors against assortativity, each with the
    /// network marked. There are none without a sweep.
    fn sweep_plots(&self) -> Vec<Plot> {
        let Some(network) = self.sweep_network() else {
            return Vec::new();
        };
        // `place` is the figure's place among a point's intervals and bounds.
        let plot = |title: &str,
                    axis: &str,
                    figure: fn(&SweepPoint) -> f64,
                    place: usize,
                    scale: f64| {
            let found = |point: &SweepPoint| (point.assortativity(), scale * figure(point));
            let bound = |point: &SweepPoint| (point.assortativity(), scale * point.bounds()[place]);
            let interval =
                |point: &SweepPoint| point.intervals()[place].map(|end| scale * end).into();
            let points = || self.sweep().iter();
            let copies = Series::line("copies, with 95% intervals", points().map(found));
            let plot = Plot::new(title, "Assortativity", axis)
                .with_series(copies.with_intervals(points().map(interval)))
                .with_series(Series::points("this network", [found(network)]))
                .with_x_mark(network.assortativity(), "");
            match points().all(|point| found(point) == bound(point)) {
                true => plot,
                false => plot.with_series(Series::line("bound on the copies", points().map(bound))),
            }
        };
        vec![
            plot(
                "Nodes that can run at once",
                SHARE,
                SweepPoint::share,
                1,
                100.0,
            ),
            plot(
                "Mean round of the best schedule",
                "Mean round",
                SweepPoint::mean_round,
                2,
                1.0,
            ),
            plot("Fewest colors", "Colors", SweepPoint::colors, 0, 1.0),
        ]
    }

    /// An SVG file: the plots of the sweep, one above the other, or else [`Self::plot`].
    pub fn to_svg(&self) -> String {
        const SIZE: (u32, u32) = (760, 380);
        let plots = self.sweep_plots();
        if plots.is_empty() {
            return self.plot().to_svg() + "\n";
        }
        let (width, height) = (SIZE.0, SIZE.1 * plots.len() as u32);
        let mut svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}">"#
        );
        for (plot, place) in plots.into_iter().zip(0..) {
            let (top, panel) = (place * SIZE.1, plot.with_size(SIZE.0, SIZE.1).to_svg());
            svg += &format!("\n<g transform=\"translate(0 {top})\">{panel}</g>");
        }
        svg + "\n</svg>\n"
    }
}
