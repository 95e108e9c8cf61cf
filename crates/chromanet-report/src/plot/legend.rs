//! The list of the series and marks that have a name.

use super::svg::{Pixel, Shape};
use super::text::{self, SMALL};
use super::{Plot, style};

const ROW: f64 = 18.0;
/// From the plotting area to the names.
const INDENT: f64 = 36.0;

/// The names of the series and then of the marks, with their places in that order.
fn entries(plot: &Plot) -> Vec<(usize, String)> {
    let marks = plot.x.marks.iter().chain(&plot.y.marks);
    let names = (plot.series.iter().map(|series| &series.name)).chain(marks.map(|mark| &mark.1));
    let names = names.map(|name| text::label(name, 48)).enumerate();
    names.filter(|(_, name)| !name.is_empty()).collect()
}

/// The width and the height.
pub(super) fn size(plot: &Plot) -> Pixel {
    match &entries(plot)[..] {
        [] => (0.0, 0.0),
        entries => (
            INDENT + text::widest(entries.iter().map(|(_, name)| name)),
            ROW * entries.len() as f64,
        ),
    }
}

pub(super) fn shapes(plot: &Plot, (left, top): Pixel) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (row, (index, name)) in entries(plot).into_iter().enumerate() {
        let (x, y) = (left + 21.0, top + 6.0 + ROW * row as f64);
        let ends = [(x - 8.0, y), (x + 8.0, y)];
        shapes.push(match plot.series.get(index) {
            Some(series) if series.is_bars() => {
                Shape::rectangle((x - 6.0, y - 6.0), (x + 6.0, y + 6.0), style::color(index))
            }
            Some(series) if series.has_markers() => style::marker(index, (x, y), 4.5),
            Some(_) => style::line(index, ends),
            None => style::mark(index - plot.series.len(), ends),
        });
        shapes.push(Shape::text(
            &name,
            (left + INDENT, y + 4.0),
            SMALL,
            "start",
            0,
        ));
    }
    shapes
}
