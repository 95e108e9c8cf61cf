//! What surrounds the data: the titles, the axes and their grid.

use std::f64::consts::FRAC_1_SQRT_2;

use super::axis::Scale;
use super::series::Kind;
use super::svg::{Pixel, Shape};
use super::text::{self, SMALL};
use super::{Plot, Series, legend};

/// The sizes of the plot's title and of the axes' titles.
const LARGE: f64 = 16.0;
const MEDIUM: f64 = 14.0;
/// The height of a line of any title.
const LINE: f64 = 18.0;
const MARGIN: f64 = 14.0;
/// The least width and height of the plotting area.
const LEAST: Pixel = (240.0, 160.0);
/// The least width of a category.
const LEAST_SLOT: f64 = 16.0;

/// Where the parts of a plot stand, in pixels from the upper left corner.
pub(super) struct Frame {
    pub(super) width: f64,
    pub(super) height: f64,
    // The edges of the plotting area.
    left: f64,
    pub(super) right: f64,
    pub(super) top: f64,
    bottom: f64,
    x: Ruler,
    y: Ruler,
    title: Vec<String>,
    has_categories: bool,
    is_slanted: bool,
}

/// An axis as it is drawn.
struct Ruler {
    scale: Scale,
    ticks: Vec<(f64, String)>,
    title: Vec<String>,
}

impl Frame {
    /// The frame of a plot all of whose points and marks can be shown.
    pub(super) fn new(plot: &Plot) -> Self {
        let (x_scale, y_scale) = (x_scale(plot), y_scale(plot));
        let (legend_width, legend_height) = legend::size(plot);
        let categories = Vec::from_iter(plot.categories.iter().map(|c| text::label(c, 32)));
        let (width, height) = (f64::from(plot.size.0), f64::from(plot.size.1));

        let y = Ruler {
            scale: y_scale,
            ticks: y_scale.ticks(),
            title: text::wrap(&plot.y.title, MEDIUM, height.max(260.0) - 80.0),
        };
        let y_labels = text::widest(y.ticks.iter().map(|tick| &tick.1));
        let mut left = 2.0 * MARGIN + lines(&y.title) + y_labels;
        let beside = MARGIN + legend_width.max(MARGIN);
        let least_width = LEAST.0.max(categories.len() as f64 * LEAST_SLOT);
        let is_slanted = collide(&categories, (width - left - beside).max(least_width));
        let mut x_labels = SMALL;
        if is_slanted {
            x_labels += text::widest(&categories) * FRAC_1_SQRT_2;
            let overhang = |(place, label): (usize, &String)| {
                text::width(label, SMALL) * FRAC_1_SQRT_2 - place as f64 * LEAST_SLOT
            };
            left = categories
                .iter()
                .enumerate()
                .map(overhang)
                .fold(left, f64::max);
        }
        let width = width.max(left + least_width + beside).ceil();
        let right = width - beside;

        let x = Ruler {
            scale: x_scale,
            ticks: match categories[..] {
                [] => thinned(x_scale.ticks(), right - left),
                _ => (0u32..).map(f64::from).zip(categories).collect(),
            },
            title: text::wrap(&plot.x.title, MEDIUM, right - left),
        };
        let title = text::wrap(&plot.title, LARGE, right - left);
        let top = 1.5 * MARGIN + lines(&title);
        let below = x_labels + 1.5 * MARGIN + lines(&x.title);
        let height = height.max(top + LEAST.1.max(legend_height) + below).ceil();
        Self {
            width,
            height,
            left,
            right,
            top,
            bottom: height - below,
            x,
            y,
            title,
            has_categories: !plot.categories.is_empty(),
            is_slanted,
        }
    }

    pub(super) fn pixel(&self, x: f64, y: f64) -> Pixel {
        (self.upright(x)[0].0, self.level(y)[0].1)
    }

    /// The ends of the vertical line at a value of x, from the axis.
    pub(super) fn upright(&self, x: f64) -> [Pixel; 2] {
        let x = self.left + self.x.scale.share(x) * (self.right - self.left);
        [(x, self.bottom), (x, self.top)]
    }

    /// The ends of the horizontal line at a value of y, from the axis.
    pub(super) fn level(&self, y: f64) -> [Pixel; 2] {
        let y = self.bottom - self.y.scale.share(y) * (self.bottom - self.top);
        [(self.left, y), (self.right, y)]
    }

    pub(super) fn shapes(&self) -> Vec<Shape> {
        [self.grid(), self.axes(), self.titles()].concat()
    }

    fn grid(&self) -> Vec<Shape> {
        let upright = (self.x.ticks.iter())
            .filter(|_| !self.has_categories)
            .map(|tick| self.upright(tick.0));
        let level = self.y.ticks.iter().map(|tick| self.level(tick.0));
        let line = |ends| Shape::line(ends, "#cccccc", 1.0);
        upright.chain(level).map(line).collect()
    }

    fn axes(&self) -> Vec<Shape> {
        let line = |from, to| Shape::line([from, to], "black", 1.0);
        let origin = (self.left, self.bottom);
        let mut shapes = vec![
            line(origin, (self.left, self.top)),
            line(origin, (self.right, self.bottom)),
        ];
        let (anchor, angle) = match self.is_slanted {
            true => ("end", -45),
            false => ("middle", 0),
        };
        for (value, label) in &self.x.ticks {
            let [(x, y), _] = self.upright(*value);
            shapes.push(line((x, y), (x, y + 5.0)));
            shapes.push(Shape::text(label, (x, y + 17.0), SMALL, anchor, angle));
        }
        for (value, label) in &self.y.ticks {
            let [(x, y), _] = self.level(*value);
            shapes.push(line((x - 5.0, y), (x, y)));
            shapes.push(Shape::text(label, (x - 8.0, y + 4.0), SMALL, "end", 0));
        }
        shapes
    }

    fn titles(&self) -> Vec<Shape> {
        let center = (self.left + self.right) / 2.0;
        let baselines = || (1..).map(|line| f64::from(line) * LINE);
        let mut shapes = Vec::new();
        for (line, y) in self.title.iter().zip(baselines()) {
            shapes.push(Shape::text(line, (center, y + 7.0), LARGE, "middle", 0));
        }
        let start = self.height - 8.0 - lines(&self.x.title);
        for (line, y) in self.x.title.iter().zip(baselines()) {
            shapes.push(Shape::text(line, (center, start + y), MEDIUM, "middle", 0));
        }
        // A long title starts at the top and runs on past the x axis.
        let halves = self
            .y
            .title
            .iter()
            .map(|line| text::width(line, MEDIUM) / 2.0);
        let middle = halves.fold((self.top + self.bottom) / 2.0, f64::max);
        for (line, x) in self.y.title.iter().zip(baselines()) {
            shapes.push(Shape::text(line, (x, middle), MEDIUM, "middle", -90));
        }
        shapes
    }
}

/// The height of a title.
fn lines(title: &[String]) -> f64 {
    title.len() as f64 * LINE
}

/// Whether two neighbors would touch if the labels stood level along an axis of this length.
fn collide(labels: &[String], length: f64) -> bool {
    let slot = length / labels.len() as f64;
    let width = |label: &String| text::width(label, SMALL);
    let touch = |pair: &[String]| (width(&pair[0]) + width(&pair[1])) / 2.0 > slot;
    labels.windows(2).any(touch) || text::widest(labels) > slot + 60.0
}

/// Every second or third tick, if that is all that an axis of this length has room for.
fn thinned(ticks: Vec<(f64, String)>, length: f64) -> Vec<(f64, String)> {
    let needed = (text::widest(ticks.iter().map(|tick| &tick.1)) + 4.0) * ticks.len() as f64;
    let stride = (needed / length).ceil().max(1.0);
    ticks.into_iter().step_by(stride as usize).collect()
}

fn x_scale(plot: &Plot) -> Scale {
    let mut values = Vec::new();
    for series in &plot.series {
        let half = match series.kind {
            Kind::Bars(width) => width / 2.0,
            _ => 0.0,
        };
        values.extend(series.points.iter().flat_map(|p| [p.x - half, p.x + half]));
    }
    if !plot.categories.is_empty() {
        let ends = (-0.5, plot.categories.len() as f64 - 0.5);
        let all = values.iter().chain(plot.x.marks.iter().map(|mark| &mark.0));
        let (low, high) = all.fold(ends, |(low, high), &x| (x.min(low), x.max(high)));
        let step = Some(1.0);
        return Scale { low, high, step };
    }
    let whole = |series: &Series| series.points.iter().all(|p| p.x.fract() == 0.0);
    plot.x.scale(&values, plot.series.iter().all(whole), false)
}

fn y_scale(plot: &Plot) -> Scale {
    let points = plot.series.iter().flat_map(|series| &series.points);
    let mut values: Vec<f64> = points.clone().map(|point| point.y).collect();
    values.extend(points.flat_map(|p| p.interval).flat_map(<[f64; 2]>::from));
    let bars = plot.series.iter().any(Series::is_bars);
    let whole = values.iter().all(|y| y.fract() == 0.0);
    if bars && plot.y.log {
        // The shortest bar must rise above the axis.
        values.extend(values.iter().copied().reduce(f64::min).map(|y| y / 2.0));
    }
    plot.y.scale(&values, whole, bars)
}
