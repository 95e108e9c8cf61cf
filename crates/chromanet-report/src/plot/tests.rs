use chromanet_graph::random::Stream;

use super::axis::Axis;
use super::svg::{Pixel, Shape};
use super::{Plot, Series, draw};

/// The points of each stroke in this color.
fn strokes(plot: &Plot, wanted: &str) -> Vec<Vec<Pixel>> {
    let points = |shape| match shape {
        Shape::Stroke { points, color, .. } if color == wanted => Some(points),
        _ => None,
    };
    draw::picture(plot)
        .shapes
        .into_iter()
        .filter_map(points)
        .collect()
}

/// The left edge, width and height of each rectangle.
fn rectangles(plot: &Plot) -> Vec<[f64; 3]> {
    let sizes = |shape| match shape {
        Shape::Polygon { corners: c, .. } => Some([c[0].0, c[2].0 - c[0].0, c[2].1 - c[0].1]),
        _ => None,
    };
    draw::picture(plot)
        .shapes
        .into_iter()
        .filter_map(sizes)
        .collect()
}

/// The points at which a shape stands.
fn places(shape: Shape) -> Vec<Pixel> {
    match shape {
        Shape::Stroke { points, .. }
        | Shape::Polygon {
            corners: points, ..
        } => points,
        Shape::Circle { center: at, .. } | Shape::Text { at, .. } => vec![at],
    }
}

#[test]
fn ticks_are_round_and_few() {
    let labels = |log: bool, low: f64, high: f64| {
        let axis = Axis {
            log,
            ..Axis::new(String::new())
        };
        let ticks = axis.scale(&[low, high], false, false).ticks();
        Vec::from_iter(ticks.into_iter().map(|tick| tick.1)).join(" ")
    };
    assert_eq!(labels(false, -0.4, 0.4), "-0.4 -0.2 0 0.2 0.4");
    assert_eq!(labels(true, 4.0, 30.0), "5 10 20");
    assert_eq!(labels(true, 0.02, 0.3), "0.02 0.05 0.1 0.2");
    assert_eq!(labels(true, 1.0, 9000.0), "1 10 100 1000 10000");
    assert_eq!(labels(true, 1e-3, 1e9), "0.01 1 100 10000 1e6 1e8");
}

#[test]
fn a_point_stands_where_the_grid_lines_of_its_values_cross() {
    let series = Series::line("", [(1.0, 0.0), (100.0, 2.0), (1000.0, 4.0)]);
    let plot = Plot::new("t", "x", "y").with_log_x().with_series(series);
    // Upright at 1, 10, 100 and 1000, then level at 0, 1, 2, 3 and 4.
    let grid = strokes(&plot, "#cccccc");
    assert_eq!(grid.len(), 9);
    assert_eq!(
        strokes(&plot, "#0072b2")[0][1],
        (grid[2][0].0, grid[6][0].1)
    );
    let steps = Vec::from_iter(grid[..4].windows(2).map(|pair| pair[1][0].0 - pair[0][0].0));
    assert!(
        steps
            .iter()
            .all(|step| *step > 0.0 && (step - steps[0]).abs() < 1e-9)
    );
}

#[test]
fn error_bars_keep_their_length_inside_the_axes() {
    let series = Series::points("", [(0.0, 1.0), (1.0, 2.0)]).with_errors([50.0, 5.0]);
    let plot = Plot::new("t", "x", "y").with_series(series);
    let y_axis = &strokes(&plot, "black")[0];
    let (bottom, top) = (y_axis[0].1, y_axis[1].1);
    let ends = Vec::from_iter(
        strokes(&plot, "#0072b2")
            .iter()
            .map(|bar| (bar[0].1, bar[7].1)),
    );
    assert!(
        ends.iter()
            .all(|&(low, high)| top < high && high < low && low < bottom)
    );
    assert!(((ends[0].0 - ends[0].1) / (ends[1].0 - ends[1].1) - 10.0).abs() < 1e-9);
}

#[test]
fn bars_rise_from_zero_side_by_side() {
    let plot = Plot::new("t", "x", "y")
        .with_categories(["a", "b"])
        .with_series(Series::bars("", [10.0, 20.0]))
        .with_series(Series::bars("", [30.0, f64::NAN]));
    let [a, b, c] = rectangles(&plot)[..] else {
        panic!("not three bars")
    };
    assert!((b[2] / a[2] - 2.0).abs() < 1e-9 && (c[2] / a[2] - 3.0).abs() < 1e-9);
    assert!((a[0] + a[1] - c[0]).abs() < 1e-9 && c[0] + c[1] < b[0]);
}

#[test]
fn text_stays_text() {
    let text = "<script>\"&$a_1$\\$\u{1}";
    let svg = Plot::new(text, text, text)
        .with_categories([text])
        .with_series(Series::bars(text, [1.0]))
        .with_y_mark(0.5, text)
        .to_svg();
    assert_eq!(svg.matches("&lt;script&gt;&quot;&amp;$a_1$\\$").count(), 7);
    assert!(!svg.contains("<script") && !svg.contains('\u{1}'));
}

#[test]
fn a_plot_repeats_and_shares_nothing_with_its_page() {
    let plot = Plot::new("t", "x", "y").with_series(Series::line("a", [(0.0, 1.0), (1.0, 2.0)]));
    let svg = plot.to_svg();
    assert_eq!(svg, plot.to_svg());
    assert!(svg.starts_with("<svg viewBox=\"0 0 720 420\""));
    for shared in [" id=", "url(", "<style", "<script", "<?xml"] {
        assert!(!svg.contains(shared), "{shared}");
    }
}

#[test]
fn odd_data_is_drawn_inside_the_picture() {
    const ODD: [f64; 14] = [
        f64::NAN,
        f64::INFINITY,
        f64::MIN,
        5e-324,
        1e-300,
        1e-9,
        0.0,
        -1.0,
        1.0,
        1.0 + f64::EPSILON,
        0.3,
        1e17,
        1e18,
        -1e18,
    ];
    for seed in 0..1500 {
        let mut stream = Stream::new(seed);
        let mut odd = |most: usize| -> Vec<f64> {
            let count = stream.below(most + 1);
            (0..count).map(|_| ODD[stream.below(ODD.len())]).collect()
        };
        let series = match seed % 3 {
            0 => Series::line("a", odd(4).into_iter().zip(odd(4))),
            1 => Series::points("a", odd(4).into_iter().zip(odd(4))),
            _ => Series::bars("a", odd(3)),
        };
        let mut plot = Plot::new("t", "x", "y").with_series(series.with_errors(odd(2)));
        (plot.x.log, plot.y.log) = (odd(2).is_empty(), odd(2).is_empty());
        plot.categories = odd(1).iter().map(|_| "c".into()).collect();
        plot.x.marks = odd(1).iter().map(|&x| (x, "m".into())).collect();
        plot.size = (seed as u32, 0);
        let (svg, picture) = (plot.to_svg(), draw::picture(&plot));
        assert!(
            !svg.contains("NaN") && !svg.contains("inf") && !svg.contains("=\"-"),
            "{plot:?}"
        );
        assert!(svg.len() < 100_000, "{plot:?}");
        for (x, y) in picture.shapes.into_iter().flat_map(places) {
            assert!(
                (0.0..picture.width).contains(&x) && (0.0..picture.height).contains(&y),
                "{plot:?}"
            );
        }
    }
}
