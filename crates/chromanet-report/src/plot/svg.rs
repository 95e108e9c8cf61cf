//! The few shapes that a plot is made of, and their SVG.

use horrorshow::{RenderOnce, TemplateBuffer, xml};

use crate::markup::render;

pub(super) type Pixel = (f64, f64);

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Stroke {
        points: Vec<Pixel>,
        color: &'static str,
        width: f64,
        dashes: Option<&'static str>,
    },
    Polygon {
        corners: Vec<Pixel>,
        color: &'static str,
    },
    Circle {
        center: Pixel,
        radius: f64,
        color: &'static str,
    },
    Text {
        text: String,
        at: Pixel,
        size: f64,
        /// The part of the text that stands at `at`: its `start`, `middle` or `end`.
        anchor: &'static str,
        /// In degrees, clockwise.
        angle: i32,
    },
}

impl Shape {
    pub(super) fn line(points: impl Into<Vec<Pixel>>, color: &'static str, width: f64) -> Self {
        Self::Stroke {
            points: points.into(),
            color,
            width,
            dashes: None,
        }
    }

    /// The rectangle with these opposite corners.
    pub(super) fn rectangle(a: Pixel, b: Pixel, color: &'static str) -> Self {
        let corners = vec![a, (b.0, a.1), b, (a.0, b.1)];
        Self::Polygon { corners, color }
    }

    pub(super) fn text(text: &str, at: Pixel, size: f64, anchor: &'static str, angle: i32) -> Self {
        Self::Text {
            text: text.into(),
            at,
            size,
            anchor,
            angle,
        }
    }
}

/// Shapes from back to front.
#[derive(Debug)]
pub(super) struct Picture {
    pub(super) title: String,
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) shapes: Vec<Shape>,
}

impl Picture {
    pub(super) fn to_svg(&self) -> String {
        let (width, height) = (self.width, self.height);
        let svg = render(xml! {
            svg(
                viewBox = format!("0 0 {width} {height}"),
                role = "img",
                aria-label = &self.title,
                xmlns = "http://www.w3.org/2000/svg",
                width = width,
                height = height,
                font-family = "Helvetica, Arial, Liberation Sans, sans-serif"
            ) {
                rect(width = "100%", height = "100%", fill = "white");
                @ for shape in &self.shapes { : shape }
            }
        });
        svg.0
    }
}

impl RenderOnce for &Shape {
    fn render_once(self, out: &mut TemplateBuffer) {
        let element = xml! {
            @ match self {
                Shape::Stroke { points, color, width, dashes } => {
                    polyline(
                        points = list(points),
                        fill = "none",
                        stroke = color,
                        stroke-width = width,
                        stroke-dasharray ?= *dashes
                    );
                }
                Shape::Polygon { corners, color } => {
                    polygon(points = list(corners), fill = color);
                }
                Shape::Circle { center: (x, y), radius, color } => {
                    circle(cx = short(*x), cy = short(*y), r = radius, fill = color);
                }
                Shape::Text { text, at: (x, y), size, anchor, angle } => {
                    text(
                        x = short(*x),
                        y = short(*y),
                        font-size = size,
                        text-anchor = anchor,
                        transform ?= (*angle != 0).then(|| format!("rotate({angle} {x:.2} {y:.2})"))
                    ) : text;
                }
            }
        };
        element.render_once(out);
    }
}

/// To a hundredth of a pixel.
fn short(coordinate: f64) -> f64 {
    (coordinate * 100.0).round() / 100.0
}

fn list(points: &[Pixel]) -> String {
    let pairs = points
        .iter()
        .map(|&(x, y)| format!("{},{}", short(x), short(y)));
    Vec::from_iter(pairs).join(" ")
}
