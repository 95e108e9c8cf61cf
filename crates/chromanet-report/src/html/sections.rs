//! The body of each section. `None` omits the section.

use std::cmp::Reverse;

use chromanet_graph::stats::Summary;
use chromanet_graph::words::{count, grouped, percent};
use chromanet_graph::{Graph, NodeId};

use super::palette::paint;
use super::parts::{Band, Figure};
use super::text::escape;
use super::{NullDistribution, Report};
use crate::plot::{Plot, Series};

const PLOT_SIZE: (u32, u32) = (560, 340);
/// Further warnings are folded away.
const OPEN_WARNINGS: usize = 3;
/// The nodes named in the row of a color class.
const NAMED_NODES: usize = 4;

/// The items between two tags, or nothing if there are none.
fn wrap(open: &str, items: impl IntoIterator<Item = String>, close: &str) -> String {
    match items.into_iter().collect::<Vec<_>>().join("\n") {
        items if items.is_empty() => items,
        items => format!("{open}\n{items}\n{close}\n"),
    }
}

fn list(open: &str, sentences: &[String], close: &str) -> String {
    let item = |sentence: &String| format!("<li>{}</li>", escape(sentence));
    wrap(open, sentences.iter().map(item), close)
}

fn unless_empty(body: String) -> Option<String> {
    (!body.is_empty()).then_some(body)
}

fn figures(class: &str, figures: &[Figure]) -> String {
    let row = |figure: &Figure| {
        let [name, value, meaning] =
            [&figure.name, &figure.value, &figure.meaning].map(|text| escape(text));
        format!("<div><dt>{name}<small>{meaning}</small></dt><dd>{value}</dd></div>")
    };
    let open = format!("<dl class=\"{class}\">");
    wrap(&open, figures.iter().map(row), "</dl>")
}

fn svg(plot: Plot) -> String {
    plot.with_size(PLOT_SIZE.0, PLOT_SIZE.1).to_svg()
}

fn figure(plot: Plot, caption: &str) -> String {
    format!(
        "<figure>{}<figcaption>{caption}</figcaption></figure>",
        svg(plot)
    )
}

/// The headlines and warnings, which stand above the sections.
pub(super) fn top(report: &Report) -> String {
    let headline = |(figure, label): &(String, String)| {
        format!("<li><b>{}</b> {}</li>", escape(figure), escape(label))
    };
    let headlines = report.headlines.iter().map(headline);
    let shown = OPEN_WARNINGS.min(report.warnings.len());
    let (open, folded) = report.warnings.split_at(shown);
    let more = count(folded.len(), "more warning");
    let more = format!("<details><summary>{more}</summary><ul>");
    let warnings = list("<ul>", open, "</ul>") + &list(&more, folded, "</ul></details>");
    let aside = "<aside class=\"warnings\"><h3>Warnings</h3>";
    wrap("<ul class=\"headlines\">", headlines, "</ul>")
        + &wrap(aside, unless_empty(warnings), "</aside>")
}

fn sentences(sentences: &[String]) -> String {
    list("<ul class=\"findings\">", sentences, "</ul>")
}

pub(super) fn findings(report: &Report) -> Option<String> {
    unless_empty(sentences(&report.findings))
}

pub(super) fn concurrency(report: &Report) -> Option<String> {
    let (text, plot) = report.concurrency.as_ref()?;
    let plot = plot
        .as_ref()
        .map(|plot| format!("<figure>{}</figure>", svg(plot.clone())));
    Some(format!(
        "<div class=\"columns\">{}{}</div>",
        sentences(text),
        plot.unwrap_or_default()
    ))
}

pub(super) fn network(report: &Report) -> String {
    format!(
        "<p class=\"lead\">A node is a protein or another interactor, and an edge joins two that \
         interact. A node's degree is its number of edges.</p>\n<div class=\"columns\">{}{}</div>",
        degrees(report.network.graph()),
        figures("figures", &report.statistics),
    )
}

fn degrees(graph: &Graph) -> String {
    if graph.edge_count() == 0 {
        return "<p class=\"empty\">The network has no edges, so there are no degrees to plot.</p>"
            .into();
    }
    let mut counts = vec![0; graph.max_degree() + 1];
    graph.degrees().for_each(|degree| counts[degree] += 1);
    let points = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let points = points.map(|(degree, &count)| (degree as f64, count as f64));
    let plot = Plot::new("Degree distribution", "Degree", "Nodes");
    let mut caption = String::from("How many nodes have each degree.");
    if graph.max_degree() < 20 {
        let bars = Series::bars("", counts.iter().map(|&count| count as f64));
        return figure(plot.with_series(bars), &caption);
    }
    caption += " Both axes are logarithmic, and the hubs lie to the right.";
    if counts[0] > 0 {
        let lone = count(counts[0], "node");
        caption += &format!(" Not shown: {lone} with no edge.");
    }
    let plot = plot.with_log_x().with_log_y();
    figure(plot.with_series(Series::points("", points)), &caption)
}

pub(super) fn chance(report: &Report) -> Option<String> {
    let open = "<p class=\"lead\">A rewired copy has the network's nodes and degrees, with its \
                edges moved at random. The bars show how many colors the copies need, and the \
                line how many the network needs.</p>\n<div class=\"columns\">";
    unless_empty(wrap(open, report.nulls.iter().map(null), "</div>"))
}

fn null(null: &NullDistribution) -> String {
    let (samples, observed, note) = (&null.samples, null.observed, escape(&null.note));
    let Some(summary) = Summary::of(samples.iter().copied()) else {
        let title = escape(&null.title);
        return format!("<p class=\"empty\">{title}: there are no copies to show. {note}</p>");
    };
    let copies = count(samples.len(), "copy")
        + if samples.len() == 1 {
            " needs"
        } else {
            " need"
        };
    let range = match (summary.min(), summary.max()) {
        (min, max) if min == max => count(min, "color"),
        (min, max) => format!("{min} to {max} colors ({:.1} on average)", summary.mean()),
    };
    let plot = Plot::new(&null.title, "Colors", "Copies")
        .with_series(Series::histogram(
            "copies",
            samples.iter().map(|&n| n as f64),
        ))
        .with_x_mark(observed as f64, "network");
    let caption = format!("The network needs {observed}; {copies} {range}. {note}");
    figure(plot, &caption)
}

pub(super) fn colors(report: &Report) -> Option<String> {
    let (coloring, network) = (report.coloring?, report.network);
    let classes = coloring.classes();
    let Some(largest) = classes.iter().map(Vec::len).max() else {
        return Some("<p class=\"empty\">The network has no nodes to color.</p>".into());
    };
    let row = |mut class: Vec<NodeId>| {
        class.sort_by_key(|&node| Reverse(network.graph().degree(node)));
        let color = coloring.color(class[0]);
        let named = class.iter().take(NAMED_NODES);
        let names: Vec<String> = named.map(|&node| escape(network.name(node))).collect();
        format!(
            "<details data-color=\"{color}\" style=\"--paint:{}\"><summary>\
             <b class=\"swatch\">{color}</b>\
             <span class=\"bar\"><i style=\"width:{:.1}%\"></i></span>\
             <span class=\"count\">{}</span><span class=\"names\">{}{}</span></summary></details>",
            paint(color),
            100.0 * class.len() as f64 / largest as f64,
            count(class.len(), "node"),
            names.join(", "),
            if class.len() > NAMED_NODES {
                ", …"
            } else {
                ""
            },
        )
    };
    let open = format!(
        "<p class=\"lead\">No edge joins two nodes of one color, so a class is a set of nodes none \
         of which interact. This coloring has {}, each shown with its nodes of highest degree. \
         Open a class to list its nodes.</p>\n<div class=\"classes\">",
        count(classes.len(), "class"),
    );
    Some(wrap(&open, classes.into_iter().map(row), "</div>"))
}

pub(super) fn complexes(report: &Report) -> Option<String> {
    let findings = sentences(&report.complex_findings);
    let Some(complexes) = report.complexes else {
        return unless_empty(findings);
    };
    if complexes.is_empty() {
        return Some(findings + "<p class=\"empty\">No complex was found.</p>");
    }
    let link = match report.bands[..] {
        [] => "",
        _ => " <a href=\"#bands\">See how often each score matches.</a>",
    };
    let score = |meaning: &String| {
        format!(
            "<p class=\"lead\"><b>Score.</b> {}{link}</p>\n",
            escape(meaning)
        )
    };
    let score = report.score_meaning.as_ref().map(score).unwrap_or_default();
    Some(findings + &score + include_str!("assets/table.html"))
}

pub(super) fn known(report: &Report) -> Option<String> {
    let lists = if report.known.is_empty() {
        ""
    } else {
        include_str!("assets/known.html")
    };
    let scores = unless_empty(figures("figures wide", &report.scores));
    unless_empty(
        lists.to_owned()
            + &bands(report)
            + &wrap("<h3>Scores against the reference</h3>", scores, ""),
    )
}

fn bands(report: &Report) -> String {
    let row = |Band {
                   scores,
                   count,
                   share,
               }: &Band| {
        format!(
            "<li><span>{} to {}</span><span class=\"bar\"><i style=\"width:{:.1}%\"></i></span>\
             <span><b>{}</b> of {}</span></li>",
            scores.start,
            scores.end,
            100.0 * share,
            percent(*share),
            grouped(count),
        )
    };
    let open = "<h3 id=\"bands\">Matches by score</h3>\n<p class=\"lead\">The share of the \
                predicted complexes in each range of scores that are known, or extend a known \
                one.</p>\n<ul class=\"rows bands\">";
    wrap(open, report.bands.iter().map(row), "</ul>")
}

pub(super) fn left_out(report: &Report) -> String {
    if report.left_out.is_empty() {
        return "<p>Nothing in the input was left out.</p>".into();
    }
    let input = |rows: &[(String, Figure)]| {
        let heading = format!("<h3>{}</h3>\n", escape(&rows[0].0));
        heading
            + &figures(
                "figures",
                &Vec::from_iter(rows.iter().map(|row| row.1.clone())),
            )
    };
    let inputs = report.left_out.chunk_by(|a, b| a.0 == b.0);
    inputs.map(input).collect()
}

pub(super) fn repeat(report: &Report) -> Option<String> {
    let row = |(name, value): &(String, String)| Figure::new(name, value, "");
    let rows: Vec<Figure> = report.settings.iter().map(row).collect();
    let command = |command: &String| format!("<pre><code>{}</code></pre>\n", escape(command));
    let command = report.command.as_ref().map(command).unwrap_or_default();
    unless_empty(command + &figures("figures settings", &rows))
}
