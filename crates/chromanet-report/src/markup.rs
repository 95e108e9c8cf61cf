//! Pieces of HTML and SVG. Templates escape every value, unless it is `Markup` already.

use horrorshow::{Raw, RenderOnce, Template};

pub(crate) type Markup = Raw<String>;

pub(crate) fn render(template: impl RenderOnce) -> Markup {
    let text = template.into_string();
    Raw(text.expect("writing to a string cannot fail"))
}
