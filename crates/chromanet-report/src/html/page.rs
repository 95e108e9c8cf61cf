//! The frame of the page: its head, navigation, styles and scripts.

use chromanet_graph::words::count;

use super::text::escape;
use super::{Report, data, sections};

const STYLE: &str = concat!(
    include_str!("assets/report.css"),
    include_str!("assets/complexes.css")
);
const SCRIPT: &str = concat!(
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
        ("chance", "Against chance", sections::chance(report)),
        ("colors", "Color classes", sections::colors(report)),
        ("input", "Left out", Some(sections::left_out(report))),
        ("repeat", "Repeat this run", sections::repeat(report)),
    ];
    let (mut links, mut main) = (String::new(), sections::top(report));
    for (id, heading, body) in parts {
        if let Some(body) = body {
            links += &format!("<a href=\"#{id}\">{heading}</a>");
            main += &format!("<section id=\"{id}\">\n<h2>{heading}</h2>\n{body}\n</section>\n");
        }
    }
    let (title, graph) = (escape(&report.title), report.network.graph());
    let nodes = count(graph.node_count(), "node");
    let edges = count(graph.edge_count(), "edge");
    let data = data::json(report);
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title} · chromanet report</title>
<style>
{STYLE}</style>
</head>
<body>
<header><p class="brand">chromanet report</p><h1>{title}</h1><p>{nodes} and {edges}</p></header>
<nav aria-label="Sections">{links}</nav>
<main>
{main}</main>
<script type="application/json" id="data">{data}</script>
<script>
"use strict";
{SCRIPT}</script>
</body>
</html>
"#
    )
}
