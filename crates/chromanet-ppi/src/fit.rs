//! Which options apply to which format.

use chromanet_graph::message::{Message, Setting, WarningKind};
use chromanet_io::plumbing::{Content, Origin};
use chromanet_io::{Error, ErrorKind, Result, WeightKind};

use crate::{Format, ReadOptions, Report};

#[cold]
pub(crate) fn invalid(message: impl Into<Message>) -> Error {
    Error::new(ErrorKind::InvalidOption, message)
}

/// Refuses a filter that the format cannot answer, and warns of other options that are idle.
pub(crate) fn check_fit(
    options: &ReadOptions,
    format: Format,
    origin: &Origin,
    report: &mut Report,
) -> Result<()> {
    use Format::{BioGrid, Corum, Csv, EdgeList, Mitab, PsiXml, StringLinks};
    let content = format.content();
    let (is_graph, is_database) = (
        content == Content::Graph,
        !matches!(content, Content::Graph | Content::Sets),
    );
    let has_evidence = matches!(format, PsiXml | Mitab | BioGrid);
    let has_scores = is_graph || content == Content::Interactions;
    let has_organisms = matches!(content, Content::Interactions | Content::Complexes);
    // MITAB's and ComplexTab's cells are lists of terms, which no condition could compare.
    let has_plain_cells = !is_database || matches!(format, BioGrid | StringLinks | Corum);
    let kind = match content {
        Content::Graph => "an edge table or a graph file".to_owned(),
        Content::Sets => "a list of complexes".to_owned(),
        _ => format!("the format {format}"),
    };
    let is_reversed = options
        .weight_kind
        .is_some_and(|kind| kind != WeightKind::Confidence);
    let filters = [
        (
            "taxon",
            !options.taxa.is_empty() && !options.optional_taxa && !has_organisms,
        ),
        ("type", !options.types.is_empty() && !has_evidence),
        ("min_score", options.min_score.is_some() && !has_scores),
        ("score_name", options.score_name.is_some() && !has_scores),
        ("columns", options.columns.is_some() && !is_graph),
        ("keep", !options.keep.is_empty() && !has_plain_cells),
        (
            "controls",
            !options.controls.is_empty() && !matches!(format, Csv | EdgeList),
        ),
        ("weight_kind", is_reversed && !is_graph),
    ];
    if let Some((name, _)) = filters.into_iter().find(|filter| filter.1) {
        let message = Setting::new(name) + format!(" cannot apply to {kind}; leave it out");
        return Err(invalid(message).within(origin));
    }
    let named = |name| Message::from(Setting::new(name));
    let others = [
        (
            named("header") + " or " + named("no_header"),
            options.header.is_some() && is_database,
        ),
        (named("missing"), options.missing.is_some() && is_database),
        (named("genetic"), options.genetic && !has_evidence),
        (
            named("proteins_only"),
            options.proteins_only && !has_organisms,
        ),
        (named("regroup"), options.regroup && format != Mitab),
    ];
    for (setting, _) in others.into_iter().filter(|other| other.1) {
        let warning = setting + format!(" has no effect on {kind}");
        report.warn(WarningKind::IdleSetting, origin, warning);
    }
    Ok(())
}
