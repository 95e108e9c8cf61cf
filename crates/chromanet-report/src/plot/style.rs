//! How each series and mark looks, by its place in the plot.

use super::svg::{Pixel, Shape};

/// Okabe and Ito's colors, with those that show best on white first.
const COLORS: [&str; 8] = [
    "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555", "#f0e442",
];
/// The corners of a circle (none), a square, a triangle, a diamond and an upturned triangle.
/// Five shapes against eight colors, so that 40 series all differ.
const MARKERS: [&[Pixel]; 5] = [
    &[],
    &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)],
    &[(0.0, -1.2), (1.2, 0.9), (-1.2, 0.9)],
    &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
    &[(0.0, 1.2), (1.2, -0.9), (-1.2, -0.9)],
];
const DASHES: [&str; 3] = ["6 3", "2 3", "8 3 2 3"];
pub(super) const INK: &str = "#222222";

pub(super) fn color(series: usize) -> &'static str {
    COLORS[series % COLORS.len()]
}

pub(super) fn line(series: usize, points: impl Into<Vec<Pixel>>) -> Shape {
    Shape::line(points, color(series), 1.8)
}

pub(super) fn marker(series: usize, center: Pixel, radius: f64) -> Shape {
    let color = color(series);
    let corner = |&(x, y): &Pixel| (center.0 + x * radius, center.1 + y * radius);
    match MARKERS[series % MARKERS.len()] {
        [] => Shape::Circle {
            center,
            radius,
            color,
        },
        corners => Shape::Polygon {
            corners: corners.iter().map(corner).collect(),
            color,
        },
    }
}

pub(super) fn mark(index: usize, ends: [Pixel; 2]) -> Shape {
    Shape::Stroke {
        points: ends.into(),
        color: INK,
        width: 1.5,
        dashes: Some(DASHES[index % DASHES.len()]),
    }
}
