//! All that surrounds the data: titles, axes and the legend, as a layout of kuva's.

use std::sync::Arc;

use kuva::plot::legend::LegendEntry;
use kuva::render::layout::{Layout, TickFormat};

use super::axis::Scale;
use super::series::Kind;
use super::text::protect;
use super::{Plot, Series};

/// A generous mean width of a character of a label, in pixels.
const CHARACTER: f64 = 6.8;
/// What the y axis and the margins take of the width.
const MARGINS: f64 = 100.0;

/// kuva puts the first category at 1, and we put it at 0.
pub(super) fn x_shift(plot: &Plot) -> f64 {
    f64::from(u8::from(!plot.categories.is_empty()))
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
        let (low, high, step) = (low + 1.0, high + 1.0, Some((high - low).ceil()));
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
    // Shares that happen to be all 0 or 1 still want ticks between.
    let whole = whole && (plot.y.spans.is_empty() || values.iter().any(|y| y.abs() > 1.0));
    if bars && plot.y.log {
        // The shortest bar must rise above the axis.
        values.extend(values.iter().copied().reduce(f64::min).map(|y| y / 2.0));
    }
    plot.y.scale(&values, whole, bars)
}

fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * CHARACTER
}

/// Whether two neighbors would touch if the labels stood level along an axis of this length.
fn labels_collide(labels: &[String], length: f64) -> bool {
    let slot = length / labels.len() as f64;
    let collide = |pair: &[String]| (text_width(&pair[0]) + text_width(&pair[1])) / 2.0 > slot;
    labels.windows(2).any(collide) || labels.iter().any(|label| text_width(label) > slot + 60.0)
}

/// The layout of a plot all of whose points and marks can be shown.
pub(super) fn layout(plot: &Plot, legend: Vec<LegendEntry>) -> Layout {
    let entry_widths = legend.iter().map(|entry| text_width(&entry.label) + 50.0);
    let legend_width = entry_widths.fold(0.0, f64::max);
    let categories: Vec<String> = plot.categories.iter().map(|c| protect(c, 32)).collect();
    let least_width = (categories.len() as f64 * 16.0).max(240.0) + MARGINS + legend_width;
    let width = f64::from(plot.size.0).max(least_width);
    let inner = width - MARGINS - legend_width;
    let slanted = labels_collide(&categories, inner);
    let least_height =
        (legend.len() as f64 * 20.0 + 140.0).max(if slanted { 400.0 } else { 260.0 });
    let height = f64::from(plot.size.1).max(least_height);

    let mut layout = with_scales(plot)
        .with_width(width)
        .with_height(height)
        .with_font_family("Helvetica, Arial, Liberation Sans, sans-serif")
        .with_title_size(16)
        .with_title_wrap((inner / 8.0) as usize)
        .with_x_label_wrap((inner / 7.0) as usize)
        .with_y_label_wrap(((height - 80.0) / 7.0) as usize)
        .with_x_label(protect(&plot.x.title, 100))
        .with_y_label(protect(&plot.y.title, 80));
    if !plot.title.is_empty() {
        layout = layout.with_title(protect(&plot.title, 140));
    }
    if slanted {
        layout = layout.with_x_tick_rotate(-45.0);
    }
    if !categories.is_empty() {
        layout = layout.with_x_categories(categories);
    }
    if !legend.is_empty() {
        layout = layout.with_legend_entries(legend).with_legend_box(false);
    }
    layout
}

/// Fixes both ranges, since those that kuva picks can clip error bars.
fn with_scales(plot: &Plot) -> Layout {
    let (x, y) = (x_scale(plot), y_scale(plot));
    let format = |scale: Scale| TickFormat::Custom(Arc::new(move |value| scale.label(value)));
    let layout = Layout::new((x.low, x.high), (y.low, y.high))
        .with_x_axis_min(x.low)
        .with_x_axis_max(x.high)
        .with_y_axis_min(y.low)
        .with_y_axis_max(y.high)
        .with_x_tick_format(format(x))
        .with_y_tick_format(format(y));
    let layout = match x.step {
        Some(step) => layout.with_x_tick_step(step),
        None => layout.with_log_x(),
    };
    match y.step {
        Some(step) => layout.with_y_tick_step(step),
        None => layout.with_log_y(),
    }
}
