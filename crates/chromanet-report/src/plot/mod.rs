//! Plots as SVG: lines, points and bars.
//!
//! Drawing never fails. A point that an axis cannot show is left out: one that is not finite or
//! beyond ±10¹⁸, and on a logarithmic axis one under 10⁻⁹. The axes grow to hold every other
//! point, error bar and mark. Titles and labels are drawn as they are, never read as markup.
//!
//! ```
//! use chromanet_report::plot::{Plot, Series};
//!
//! let svg = Plot::new("Colors of rewired copies", "Colors", "Copies")
//!     .with_series(Series::points("rewired", [(5.0, 1.0), (6.0, 3.0), (7.0, 1.0)]))
//!     .with_x_mark(16.0, "observed")
//!     .to_svg();
//! assert!(svg.contains("observed"));
//! ```

mod axis;
mod draw;
mod frame;
mod legend;
mod series;
mod style;
mod svg;
#[cfg(test)]
mod tests;
mod text;

use axis::Axis;
pub use series::Series;

/// Series on one pair of titled axes. The legend lists the series that have a name.
#[derive(Clone, Debug)]
pub struct Plot {
    title: String,
    x: Axis,
    y: Axis,
    categories: Vec<String>,
    series: Vec<Series>,
    size: (u32, u32),
}

impl Plot {
    /// An empty plot of 720 by 420 pixels, with linear axes.
    pub fn new(
        title: impl Into<String>,
        x_title: impl Into<String>,
        y_title: impl Into<String>,
    ) -> Self {
        Self {
            title: title.into(),
            x: Axis::new(x_title.into()),
            y: Axis::new(y_title.into()),
            categories: Vec::new(),
            series: Vec::new(),
            size: (720, 420),
        }
    }

    /// Adds a series, in the next color and shape.
    #[must_use]
    pub fn with_series(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    /// Names the places 0, 1, 2 and so on along the x axis, which is then linear. Series that
    /// share a category stand side by side in it.
    #[must_use]
    pub fn with_categories(mut self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.categories = labels.into_iter().map(Into::into).collect();
        self
    }

    /// Makes the x axis logarithmic.
    #[must_use]
    pub fn with_log_x(mut self) -> Self {
        self.x.log = true;
        self
    }

    /// Makes the y axis logarithmic.
    #[must_use]
    pub fn with_log_y(mut self) -> Self {
        self.y.log = true;
        self
    }

    /// Marks a value of x with a vertical line, which the legend names unless `label` is empty.
    #[must_use]
    pub fn with_x_mark(mut self, x: f64, label: impl Into<String>) -> Self {
        self.x.marks.push((x, label.into()));
        self
    }

    /// Marks a value of y with a horizontal line, which the legend names unless `label` is empty.
    #[must_use]
    pub fn with_y_mark(mut self, y: f64, label: impl Into<String>) -> Self {
        self.y.marks.push((y, label.into()));
        self
    }

    /// Sets the size in pixels, legend included. A plot too small for its labels is enlarged.
    #[must_use]
    pub fn with_size(mut self, width: u32, height: u32) -> Self {
        self.size = (width, height);
        self
    }

    /// The plot as one `<svg>` element: a whole file, or a part of an HTML page.
    /// The same plot always gives the same text.
    pub fn to_svg(&self) -> String {
        draw::picture(self).to_svg()
    }
}
