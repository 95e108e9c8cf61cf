//! The data of a plot.

/// A longer line has no markers.
const MOST_MARKERS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Line,
    Points,
    /// Bars whose slot has this width along x.
    Bars(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
    /// The ends of the error bar.
    pub(super) interval: Option<(f64, f64)>,
}

/// Values that are drawn alike. An empty name keeps a series out of the legend.
#[derive(Clone, Debug)]
pub struct Series {
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) points: Vec<Point>,
}

impl Series {
    fn new(name: String, kind: Kind, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let point = |(x, y)| Point {
            x,
            y,
            interval: None,
        };
        let points = points.into_iter().map(point).collect();
        Self { name, kind, points }
    }

    /// Pairs of x and y, joined in the order given. Up to 60 pairs also get a marker each.
    pub fn line(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(name.into(), Kind::Line, points)
    }

    /// Pairs of x and y, not joined.
    pub fn points(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(name.into(), Kind::Points, points)
    }

    /// Bars of these heights at x = 0, 1, 2 and so on: one for each category. NaN leaves a gap.
    pub fn bars(name: impl Into<String>, heights: impl IntoIterator<Item = f64>) -> Self {
        let points = (0u32..).map(f64::from).zip(heights);
        Self::new(name.into(), Kind::Bars(1.0), points)
    }

    /// Adds error bars that reach this far above and below each point. NaN gives a point none.
    #[must_use]
    pub fn with_errors(mut self, errors: impl IntoIterator<Item = f64>) -> Self {
        for (point, error) in self.points.iter_mut().zip(errors) {
            point.interval = Some((point.y - error, point.y + error));
        }
        self
    }

    /// Adds error bars with these ends, one pair for each point. NaN gives a point none.
    #[must_use]
    pub fn with_intervals(mut self, ends: impl IntoIterator<Item = (f64, f64)>) -> Self {
        for (point, ends) in self.points.iter_mut().zip(ends) {
            point.interval = Some(ends);
        }
        self
    }

    pub(super) fn is_bars(&self) -> bool {
        matches!(self.kind, Kind::Bars(_))
    }

    pub(super) fn is_long(&self) -> bool {
        self.points.len() > MOST_MARKERS
    }

    pub(super) fn has_markers(&self) -> bool {
        self.kind == Kind::Points || self.kind == Kind::Line && !self.is_long()
    }
}
