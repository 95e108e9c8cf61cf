//! The body of each section. `None` omits the section.

use std::cmp::Reverse;

use chromanet_graph::words::{count, grouped, percent};
use chromanet_graph::{Coloring, Graph, Network, NodeId};
use horrorshow::{Raw, html};

use super::Report;
use super::palette::paint;
use super::parts::{Band, Figure};
use crate::markup::{Markup, render};
use crate::plot::{Plot, Series};

const PLOT_SIZE: (u32, u32) = (560, 340);
/// Further warnings are folded away.
const OPEN_WARNINGS: usize = 3;
/// The nodes named in the row of a color class.
const NAMED_NODES: usize = 4;

fn unless_empty(body: Markup) -> Option<Markup> {
    (!body.0.is_empty()).then_some(body)
}

/// Says that there is nothing to show.
fn nothing(reason: &str) -> Markup {
    render(html! { p(class = "empty") : reason })
}

fn list(class: Option<&str>, sentences: &[String]) -> Option<Markup> {
    let list = html! {
        ul(class ?= class) {
            @ for sentence in sentences { li : sentence }
        }
    };
    (!sentences.is_empty()).then(|| render(list))
}

fn sentences(sentences: &[String]) -> Option<Markup> {
    list(Some("findings"), sentences)
}

fn figures(class: &str, figures: &[Figure]) -> Option<Markup> {
    let list = html! {
        dl(class = class) {
            @ for figure in figures {
                div {
                    dt { : &figure.name; small : &figure.meaning; }
                    dd : &figure.value;
                }
            }
        }
    };
    (!figures.is_empty()).then(|| render(list))
}

fn figure(plot: Plot, caption: Option<&str>) -> Markup {
    let svg = plot.with_size(PLOT_SIZE.0, PLOT_SIZE.1).to_svg();
    render(html! {
        figure {
            : Raw(svg);
            @ if let Some(caption) = caption { figcaption : caption }
        }
    })
}

fn bar(share: f64) -> Markup {
    let width = format!("width:{:.1}%", 100.0 * share);
    render(html! { span(class = "bar") { i(style = width) } })
}

/// The headlines and warnings, which stand above the sections.
pub(super) fn top(report: &Report) -> Markup {
    let shown = OPEN_WARNINGS.min(report.warnings.len());
    let (open, folded) = report.warnings.split_at(shown);
    render(html! {
        @ if !report.headlines.is_empty() {
            ul(class = "headlines") {
                @ for (figure, label) in &report.headlines {
                    li { b : figure; : " "; : label; }
                }
            }
        }
        @ if let Some(open) = list(None, open) {
            aside(class = "warnings") {
                h3 : "Warnings";
                : open;
                @ if let Some(more) = list(None, folded) {
                    details {
                        summary : count(folded.len(), "more warning");
                        : more;
                    }
                }
            }
        }
    })
}

pub(super) fn findings(report: &Report) -> Option<Markup> {
    sentences(&report.findings)
}

pub(super) fn concurrency(report: &Report) -> Option<Markup> {
    let (text, plot) = report.concurrency.as_ref()?;
    Some(render(html! {
        div(class = "columns") {
            : sentences(text);
            : plot.clone().map(|plot| figure(plot, None));
        }
    }))
}

pub(super) fn network(report: &Report) -> Markup {
    render(html! {
        p(class = "lead") : "A node is a protein or another interactor, and an edge joins two that \
                             interact. A node's degree is its number of edges.";
        div(class = "columns") {
            : degrees(report.network.graph());
            : figures("figures", &report.statistics);
        }
    })
}

fn degrees(graph: &Graph) -> Markup {
    if graph.edge_count() == 0 {
        return nothing("The network has no edges, so there are no degrees to plot.");
    }
    let mut counts = vec![0; graph.max_degree() + 1];
    graph.degrees().for_each(|degree| counts[degree] += 1);
    let points = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let points = points.map(|(degree, &count)| (degree as f64, count as f64));
    let plot = Plot::new("Degree distribution", "Degree", "Nodes");
    let mut caption = String::from("How many nodes have each degree.");
    if graph.max_degree() < 20 {
        let bars = Series::bars("", counts.iter().map(|&count| count as f64));
        return figure(plot.with_series(bars), Some(&caption));
    }
    caption += " Both axes are logarithmic, and the hubs lie to the right.";
    if counts[0] > 0 {
        let lone = count(counts[0], "node");
        caption += &format!(" Not shown: {lone} with no edge.");
    }
    let plot = plot.with_log_x().with_log_y();
    figure(plot.with_series(Series::points("", points)), Some(&caption))
}

pub(super) fn colors(report: &Report) -> Option<Markup> {
    let coloring = report.coloring?;
    let classes = coloring.classes();
    let Some(largest) = classes.iter().map(Vec::len).max() else {
        return Some(nothing("The network has no nodes to color."));
    };
    let lead = format!(
        "No edge joins two nodes of one color, so a class is a set of nodes none of which \
         interact. This coloring has {}, each shown with its nodes of highest degree. Open a \
         class to list its nodes.",
        count(classes.len(), "class"),
    );
    Some(render(html! {
        p(class = "lead") : lead;
        div(class = "classes") {
            @ for nodes in classes { : class(report.network, coloring, nodes, largest) }
        }
    }))
}

fn class(network: &Network, coloring: &Coloring, mut nodes: Vec<NodeId>, largest: usize) -> Markup {
    nodes.sort_by_key(|&node| Reverse(network.graph().degree(node)));
    let color = coloring.color(nodes[0]);
    let named = nodes
        .iter()
        .take(NAMED_NODES)
        .map(|&node| network.name(node));
    let names = Vec::from_iter(named.chain((nodes.len() > NAMED_NODES).then_some("…")));
    render(html! {
        details(data-color = color, style = format!("--paint:{}", paint(color))) {
            summary {
                b(class = "swatch") : color;
                : bar(nodes.len() as f64 / largest as f64);
                span(class = "count") : count(nodes.len(), "node");
                span(class = "names") : names.join(", ");
            }
        }
    })
}

pub(super) fn complexes(report: &Report) -> Option<Markup> {
    let table = html! {
        @ if let Some(meaning) = &report.score_meaning {
            p(class = "lead") {
                b : "Score.";
                : format!(" {meaning} ");
                @ if !report.bands.is_empty() {
                    a(href = "#bands") : "See how often each score matches.";
                }
            }
        }
        : Raw(include_str!("assets/table.html"));
    };
    let table = report
        .complexes
        .map(|complexes| match complexes.is_empty() {
            true => nothing("No complex was found."),
            false => render(table),
        });
    unless_empty(render(html! {
        : sentences(&report.complex_findings);
        : table;
    }))
}

pub(super) fn known(report: &Report) -> Option<Markup> {
    unless_empty(render(html! {
        @ if !report.known.is_empty() { : Raw(include_str!("assets/known.html")) }
        @ if !report.bands.is_empty() { : bands(&report.bands) }
        @ if let Some(scores) = figures("figures wide", &report.scores) {
            h3 : "Scores against the reference";
            : scores;
        }
    }))
}

fn bands(bands: &[Band]) -> Markup {
    render(html! {
        h3(id = "bands") : "Matches by score";
        p(class = "lead") : "The share of the predicted complexes in each range of scores that are \
                             known, or extend a known one.";
        ul(class = "rows bands") {
            @ for band in bands {
                li {
                    span : format!("{} to {}", band.scores.start, band.scores.end);
                    : bar(band.share);
                    span { b : percent(band.share); : " of "; : grouped(band.count); }
                }
            }
        }
    })
}

pub(super) fn left_out(report: &Report) -> Markup {
    render(html! {
        @ if report.left_out.is_empty() { p : "Nothing in the input was left out." }
        @ for rows in report.left_out.chunk_by(|a, b| a.0 == b.0) {
            h3 : &rows[0].0;
            : figures("figures", &Vec::from_iter(rows.iter().map(|row| row.1.clone())));
        }
    })
}

pub(super) fn repeat(report: &Report) -> Option<Markup> {
    let row = |(name, value): &(String, String)| Figure::new(name, value, "");
    let rows: Vec<Figure> = report.settings.iter().map(row).collect();
    unless_empty(render(html! {
        @ if let Some(command) = &report.command { pre { code : command } }
        : figures("figures settings", &rows);
    }))
}
