//! Turns a plot into kuva's scene, and that into SVG.

use kuva::backend::svg::SvgBackend;
use kuva::plot::ScatterPlot;
use kuva::plot::legend::{LegendEntry, LegendShape};
use kuva::plot::scatter::MarkerShape;
use kuva::render::layout::ComputedLayout;
use kuva::render::plots::Plot as Layer;
use kuva::render::render::{Primitive, Scene, render_multiple};

use super::axis::is_drawable;
use super::series::{Kind, Point};
use super::{Plot, Series, frame, text};

/// Okabe and Ito's colors, with those that show best on white first.
const COLORS: [&str; 8] = [
    "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555", "#f0e442",
];
/// Five shapes against eight colors, so that 40 series all differ.
const SHAPES: [MarkerShape; 5] = [
    MarkerShape::Circle,
    MarkerShape::Square,
    MarkerShape::Triangle,
    MarkerShape::Diamond,
    MarkerShape::TriangleDown,
];
const DASHES: [&str; 3] = ["6 3", "2 3", "8 3 2 3"];
const INK: &str = "#222222";
/// A longer line has no markers.
const MOST_MARKERS: usize = 60;

fn color(index: usize) -> &'static str {
    COLORS[index % COLORS.len()]
}

fn shape(index: usize) -> MarkerShape {
    SHAPES[index % SHAPES.len()]
}

fn dashes(index: usize) -> Option<String> {
    Some(DASHES[index % DASHES.len()].into())
}

fn has_markers(series: &Series) -> bool {
    series.kind == Kind::Points || series.kind == Kind::Line && series.points.len() <= MOST_MARKERS
}

pub(super) fn svg(plot: &Plot) -> String {
    let scene = scene(plot);
    let label = text::attribute(&text::protect(&plot.title, 400));
    let (width, height) = (scene.width, scene.height);
    let start = format!(r#"<svg viewBox="0 0 {width} {height}" role="img" aria-label="{label}" "#);
    let svg = SvgBackend::new().render_scene(&scene);
    text::restore(&svg.replacen("<svg ", &start, 1))
}

pub(super) fn scene(plot: &Plot) -> Scene {
    let mut plot = showable(plot);
    let layout = frame::layout(&plot, legend(&plot));
    set_side_by_side(&mut plot);
    let map = ComputedLayout::from_layout(&layout);
    let mut scene = render_multiple(markers(&plot), layout);

    // The axes hold all the data, so nothing needs kuva's clip path, whose id would differ from
    // run to run. Our own shapes take its place, above the grid and below the markers.
    scene.defs.clear();
    for element in std::mem::take(&mut scene.elements) {
        match element {
            Primitive::ClipStart { .. } => scene.elements.extend(shapes(&plot, &map)),
            Primitive::ClipEnd => {}
            other => scene.elements.push(other),
        }
    }
    scene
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

/// Moves every x to where kuva draws it, and narrows the bars to share their slot.
fn set_side_by_side(plot: &mut Plot) {
    let shift = frame::x_shift(plot);
    let bars = plot.series.iter().filter(|series| series.is_bars()).count();
    let others = plot.series.len() - bars;
    let (mut bars_seen, mut others_seen) = (0, 0);
    for series in &mut plot.series {
        let (seen, count, slot) = match &mut series.kind {
            Kind::Bars(width) => {
                *width *= if bars == 1 && shift == 0.0 { 0.9 } else { 0.8 } / bars as f64;
                (&mut bars_seen, bars, *width)
            }
            _ => (
                &mut others_seen,
                others,
                shift * (0.6 / others as f64).min(0.08),
            ),
        };
        let offset = (f64::from(*seen) - (count - 1) as f64 / 2.0) * slot;
        series.points.iter_mut().for_each(|p| p.x += shift + offset);
        *seen += 1;
    }
    plot.x.marks.iter_mut().for_each(|mark| mark.0 += shift);
}

fn legend(plot: &Plot) -> Vec<LegendEntry> {
    let entry = |label: &str, color: &str, shape, dasharray| LegendEntry {
        label: text::protect(label, 48),
        color: color.into(),
        shape,
        dasharray,
    };
    let series = plot.series.iter().enumerate().map(|(index, series)| {
        let shape = match series.kind {
            Kind::Bars(_) => LegendShape::Rect,
            _ if has_markers(series) => LegendShape::Marker(shape(index)),
            _ => LegendShape::Line,
        };
        entry(&series.name, color(index), shape, None)
    });
    let marks = plot.x.marks.iter().chain(&plot.y.marks).enumerate();
    let marks = marks.map(|(index, mark)| entry(&mark.1, INK, LegendShape::Line, dashes(index)));
    series
        .chain(marks)
        .filter(|e| !e.label.is_empty())
        .collect()
}

fn markers(plot: &Plot) -> Vec<Layer> {
    let marked = (plot.series.iter().enumerate()).filter(|(_, series)| has_markers(series));
    let layers = marked.map(|(index, series)| {
        ScatterPlot::new()
            .with_data(series.points.iter().map(|point| (point.x, point.y)))
            .with_color(color(index))
            .with_marker(shape(index))
            .with_size(if series.points.len() > MOST_MARKERS {
                2.5
            } else {
                3.5
            })
    });
    // With no layer at all, kuva would leave out the axes.
    layers
        .chain([ScatterPlot::new()])
        .map(Layer::Scatter)
        .collect()
}

fn stroke(points: Vec<(f64, f64)>, color: &str, width: f64, dashes: Option<String>) -> Primitive {
    Primitive::PolyLine {
        points,
        stroke: color.into(),
        stroke_width: width,
        stroke_dasharray: dashes,
    }
}

/// The pixel of a point. What lies off a logarithmic axis, such as the foot of a bar, ends on it.
fn pixel(map: &ComputedLayout, x: f64, y: f64) -> (f64, f64) {
    (
        map.map_x(x.max(map.x_range.0)),
        map.map_y(y.max(map.y_range.0)),
    )
}

/// Bars, then lines and error bars, then marks.
fn shapes(plot: &Plot, map: &ComputedLayout) -> Vec<Primitive> {
    let (mut shapes, mut strokes) = (Vec::new(), Vec::new());
    for (index, series) in plot.series.iter().enumerate() {
        let points = series.points.iter();
        match series.kind {
            Kind::Bars(width) => shapes.extend(points.map(|p| bar(map, p, width, color(index)))),
            Kind::Line if points.len() > 1 => {
                let pixels = points.map(|p| pixel(map, p.x, p.y)).collect();
                strokes.push(stroke(pixels, color(index), 1.8, None));
            }
            _ => {}
        }
        let ink = if series.is_bars() { INK } else { color(index) };
        strokes.extend(series.points.iter().filter_map(|p| error_bar(map, p, ink)));
    }
    let ((left, right), (bottom, top)) = (map.x_range, map.y_range);
    let upright = plot
        .x
        .marks
        .iter()
        .map(|mark| [(mark.0, bottom), (mark.0, top)]);
    let level = plot
        .y
        .marks
        .iter()
        .map(|mark| [(left, mark.0), (right, mark.0)]);
    let marks = upright.chain(level).enumerate().map(|(index, ends)| {
        let ends = ends.map(|(x, y)| pixel(map, x, y));
        stroke(ends.into(), INK, 1.5, dashes(index))
    });
    shapes.into_iter().chain(strokes).chain(marks).collect()
}

fn bar(map: &ComputedLayout, point: &Point, width: f64, color: &str) -> Primitive {
    let (left, top) = pixel(map, point.x - width / 2.0, point.y.max(0.0));
    let (right, bottom) = pixel(map, point.x + width / 2.0, point.y.min(0.0));
    Primitive::Rect {
        x: left,
        y: top,
        width: (right - left).max(1.0),
        height: bottom - top,
        fill: color.into(),
        stroke: None,
        stroke_width: None,
        opacity: None,
    }
}

/// One stroke along the lower cap, the stem and the upper cap.
fn error_bar(map: &ComputedLayout, point: &Point, color: &str) -> Option<Primitive> {
    let (low, high) = point.interval.filter(|(low, high)| low != high)?;
    let cap = |y| {
        let (x, y) = pixel(map, point.x, y);
        [(x, y), (x - 3.5, y), (x + 3.5, y), (x, y)]
    };
    Some(stroke([cap(low), cap(high)].concat(), color, 1.1, None))
}
