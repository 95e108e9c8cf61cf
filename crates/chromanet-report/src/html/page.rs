//! The frame of the page: its head, navigation, styles and scripts.

use chromanet_graph::words::count;
use horrorshow::helper::doctype;
use horrorshow::{Raw, html};

use super::{Report, data, sections};
use crate::markup::render;

const STYLE: &str = concat!(
    include_str!("assets/report.css"),
    include_str!("assets/complexes.css")
);
const SCRIPT: &str = concat!(
    "\"use strict\";\n",
    include_str!("assets/common.js"),
    include_str!("assets/address.js"),
    include_str!("assets/layout.js"),
    include_str!("assets/painting.js"),
    include_str!("assets/drawing.js"),
    include_str!("assets/saving.js"),
    include_str!("assets/detail.js"),
    include_str!("assets/search.js"),
    include_str!("assets/columns.js"),
    include_str!("assets/table.js"),
    include_str!("assets/known.js"),
    include_str!("assets/classes.js"),
);
/// The browser itself then refuses to fetch anything for the page.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

pub(super) fn html(report: &Report) -> String {
    let parts = [
        ("complexes", "Complexes", sections::complexes(report)),
        ("known", "Known complexes", sections::known(report)),
        ("concurrency", "Concurrency", sections::concurrency(report)),
        ("findings", "Findings", sections::findings(report)),
        ("network", "Network", Some(sections::network(report))),
        ("colors", "Color classes", sections::colors(report)),
        ("input", "Left out", Some(sections::left_out(report))),
        ("repeat", "Repeat this run", sections::repeat(report)),
    ];
    let parts = parts.map(|(id, heading, body)| Some((id, heading, body?)));
    let graph = report.network.graph();
    let (nodes, edges) = (
        count(graph.node_count(), "node"),
        count(graph.edge_count(), "edge"),
    );
    let title = visible(&report.title);
    let main = render(html! {
        : sections::top(report);
        @ for (id, heading, body) in parts.iter().flatten() {
            section(id = id) {
                h2 : heading;
                : body;
            }
        }
    });
    let head = html! {
        meta(charset = "utf-8");
        meta(http-equiv = "Content-Security-Policy", content = POLICY);
        meta(name = "viewport", content = "width=device-width, initial-scale=1");
        link(rel = "icon", href = "data:,");
        title : format!("{title} · chromanet report");
        style : Raw(STYLE);
    };
    let body = html! {
        header {
            p(class = "brand") : "chromanet report";
            h1 : &title;
            p : format!("{nodes} and {edges}");
        }
        nav(aria-label = "Sections") {
            @ for (id, heading, _) in parts.iter().flatten() {
                a(href = format!("#{id}")) : heading;
            }
        }
        main : Raw(visible(&main.0));
        script(type = "application/json", id = "data") : Raw(data::json(report));
        script : Raw(SCRIPT);
    };
    let page = render(html! {
        : doctype::HTML;
        html(lang = "en") {
            head : head;
            body : body;
        }
        : "\n";
    });
    page.0
}

/// The text with a replacement character for each control character, which a browser would hide.
fn visible(text: &str) -> String {
    text.replace(
        |c: char| c.is_control() && !c.is_ascii_whitespace(),
        "\u{fffd}",
    )
}
