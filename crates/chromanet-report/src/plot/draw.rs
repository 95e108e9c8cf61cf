//! Draws a plot's data into its frame.

use super::axis::is_drawable;
use super::frame::Frame;
use super::series::{Kind, Point};
use super::style::{self, INK};
use super::svg::{Picture, Shape};
use super::{Plot, legend, text};

pub(super) fn picture(plot: &Plot) -> Picture {
    let mut plot = showable(plot);
    let frame = Frame::new(&plot);
    set_side_by_side(&mut plot);
    let layers = [
        frame.shapes(),
        data(&plot, &frame),
        legend::shapes(&plot, (frame.right, frame.top)),
    ];
    Picture {
        title: text::label(&plot.title, 400),
        width: frame.width,
        height: frame.height,
        shapes: layers.concat(),
    }
}

/// A copy without what the axes cannot show.
fn showable(plot: &Plot) -> Plot {
    let mut plot = plot.clone();
    plot.x.log &= plot.categories.is_empty();
    for series in &mut plot.series {
        let shown = |point: &Point| plot.x.can_show(point.x) && plot.y.can_show(point.y);
        series.points.retain(shown);
        for point in &mut series.points {
            point
                .interval
                .take_if(|ends| !is_drawable(ends.0) || !is_drawable(ends.1));
        }
    }
    for axis in [&mut plot.x, &mut plot.y] {
        let marks = std::mem::take(&mut axis.marks).into_iter();
        axis.marks = marks.filter(|mark| axis.can_show(mark.0)).collect();
    }
    plot
}

/// Narrows the bars to share their slot, and moves the series of a category apart.
fn set_side_by_side(plot: &mut Plot) {
    let has_categories = !plot.categories.is_empty();
    let bars = plot.series.iter().filter(|series| series.is_bars()).count();
    let others = plot.series.len() - bars;
    let (mut bars_seen, mut others_seen) = (0, 0);
    for series in &mut plot.series {
        let (seen, count, slot) = match &mut series.kind {
            Kind::Bars(width) => {
                *width *= if bars == 1 && !has_categories {
                    0.9
                } else {
                    0.8
                } / bars as f64;
                (&mut bars_seen, bars, *width)
            }
            _ if has_categories => (&mut others_seen, others, (0.6 / others as f64).min(0.08)),
            _ => continue,
        };
        let offset = (f64::from(*seen) - (count - 1) as f64 / 2.0) * slot;
        series.points.iter_mut().for_each(|p| p.x += offset);
        *seen += 1;
    }
}

/// Bars, then lines and error bars, then marks, then markers.
fn data(plot: &Plot, frame: &Frame) -> Vec<Shape> {
    let (mut bars, mut strokes, mut markers) = (Vec::new(), Vec::new(), Vec::new());
    for (index, series) in plot.series.iter().enumerate() {
        let (points, color) = (series.points.iter(), style::color(index));
        let pixels = Vec::from_iter(points.clone().map(|p| frame.pixel(p.x, p.y)));
        if series.has_markers() {
            let radius = if series.is_long() { 2.5 } else { 3.5 };
            markers.extend(pixels.iter().map(|&at| style::marker(index, at, radius)));
        }
        match series.kind {
            Kind::Bars(width) => bars.extend(points.map(|p| bar(frame, p, width, color))),
            Kind::Line if pixels.len() > 1 => strokes.push(style::line(index, pixels)),
            _ => {}
        }
        let ink = if series.is_bars() { INK } else { color };
        strokes.extend(
            series
                .points
                .iter()
                .filter_map(|p| error_bar(frame, p, ink)),
        );
    }
    let upright = plot.x.marks.iter().map(|mark| frame.upright(mark.0));
    let level = plot.y.marks.iter().map(|mark| frame.level(mark.0));
    let marks = upright.chain(level).enumerate();
    strokes.extend(marks.map(|(index, ends)| style::mark(index, ends)));
    [bars, strokes, markers].concat()
}

fn bar(frame: &Frame, point: &Point, width: f64, color: &'static str) -> Shape {
    let (left, top) = frame.pixel(point.x - width / 2.0, point.y.max(0.0));
    let (right, bottom) = frame.pixel(point.x + width / 2.0, point.y.min(0.0));
    Shape::rectangle((left, top), (right.max(left + 1.0), bottom), color)
}

/// One stroke along the lower cap, the stem and the upper cap.
fn error_bar(frame: &Frame, point: &Point, color: &'static str) -> Option<Shape> {
    let (low, high) = point.interval.filter(|(low, high)| low != high)?;
    let cap = |y| {
        let (x, y) = frame.pixel(point.x, y);
        [(x, y), (x - 3.5, y), (x + 3.5, y), (x, y)]
    };
    Some(Shape::line([cap(low), cap(high)].concat(), color, 1.1))
}
