//! Which columns of a table of names hold what: by a known layout, or else by their titles and cells.

use std::collections::HashMap;

use chromanet_io::plumbing::{Separator, Start, Text, letters};

use super::SEPARATORS;
use crate::IdKind;
use crate::model::NameKind;
use crate::model::accession::{is_number, is_placeholder, is_uniprot};
use crate::model::titles::{kind_by_look, kind_by_title};
use chromanet_io::plumbing::Cells;

/// For the headers of UniProt, HGNC and NCBI's `gene_info`: a title, and one of some others.
const HEADERS: [(&str, &[&str]); 3] = [
    (
        "entry",
        &[
            "entry name",
            "reviewed",
            "gene names",
            "gene names primary",
            "protein names",
        ],
    ),
    ("hgnc id", &["symbol", "approved symbol"]),
    ("tax id", &["locus tag"]),
];

/// A download that has no header.
struct Bare {
    widths: &'static [usize],
    starts: fn(&Cells) -> bool,
    columns: &'static [(usize, &'static str)],
}

const BARE: [Bare; 3] = [
    // The Gene Ontology's GAF
    Bare {
        widths: &[15, 16, 17],
        starts: |row| row.get(4).starts_with("GO:") && row.get(8).len() == 1,
        columns: &[(1, "entry"), (2, "gene"), (10, "synonyms")],
    },
    // UniProt's `idmapping_selected.tab`
    Bare {
        widths: &[22],
        starts: |row| is_uniprot(row.get(0)) && row.get(1).contains('_') && is_number(row.get(12)),
        columns: &[
            (0, "entry"),
            (1, "entry name"),
            (2, "entrez"),
            (3, "refseq"),
            (18, "ensembl"),
            (20, "ensembl"),
        ],
    },
    // SGD's `SGD_features.tab`
    Bare {
        widths: &[16],
        starts: |row| {
            row.get(0).strip_prefix("S0").is_some_and(is_number)
                && !row.get(1).contains(char::is_numeric)
        },
        columns: &[(0, "SGD id"), (3, "locus"), (4, "gene"), (5, "synonyms")],
    },
];

/// Titles of identifiers that are of no kind that can be asked for.
const OTHER_IDS: [&str; 6] = ["from", "to", "hgncid", "sgdid", "string", "stringid"];

/// What parts the names in a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Parting {
    /// Nothing: a cell is one name.
    None,
    /// Bars, or else semicolons or commas. A name may have several words.
    Marks,
    /// Spaces too.
    Spaces,
}

/// A column of names.
pub(crate) struct Column {
    pub(crate) place: usize,
    pub(crate) kind: Option<NameKind>,
    pub(crate) parting: Parting,
}

pub(crate) enum Layout {
    /// UniProt's `idmapping.dat`: an accession, a type and an identifier of that type.
    Typed,
    /// The columns of names. The first says which protein a row is about.
    Wide {
        has_header: bool,
        columns: Vec<Column>,
    },
}

/// A table's place and its first rows.
fn sample(text: &Text, length: usize) -> (Start, Vec<Cells>) {
    let all = Vec::from_iter(text.peek_lines().lines().take(length + 100));
    let is_content = |line: &&str| !line.trim().is_empty() && !line.starts_with(['#', '!']);
    let content = Vec::from_iter(all.iter().copied().filter(is_content).take(length));
    let parts_most = |separator: &Separator| {
        2 * content
            .iter()
            .filter(|line| line.as_bytes().contains(&separator.byte()))
            .count()
            >= content.len()
    };
    let separator = SEPARATORS
        .into_iter()
        .filter(parts_most)
        .find(|&separator| {
            // Semicolons part the names in a cell of many a CSV file, but not its titles.
            separator != Separator::Semicolon
                || content.first().is_some_and(|line| {
                    Cells::of(line, Separator::Comma).len() < 2 || line.contains(';')
                })
        });
    let separator = separator.unwrap_or(Separator::EveryTab);
    let mut rows = Vec::from_iter(content.iter().map(|line| Cells::of(line, separator)));
    let mut above = all.iter().position(is_content).unwrap_or(0);
    // The last comment may be the header.
    let comment = above
        .checked_sub(1)
        .map(|last| Cells::of(all[last], separator));
    if let Some(header) = comment
        .filter(|row| rows.first().is_some_and(|first| first.len() == row.len()) && is_header(row))
    {
        rows.insert(0, header);
        above -= 1;
    }
    let line = above as u64 + 1;
    (Start { separator, line }, rows)
}

fn is_other_id(title: &str) -> bool {
    OTHER_IDS.iter().any(|id| letters(title).eq(id.chars()))
}

fn is_header(row: &Cells) -> bool {
    let is_title = |cell: &&str| kind_by_title(cell).is_some() || is_other_id(cell);
    // A row of data may say of which kind its alias is.
    let is_data = |cell: &str| {
        kind_by_look(cell).is_some() || (cell.contains(char::is_numeric) && !cell.contains(' '))
    };
    match row.iter().filter(is_title).count() {
        0 => false,
        1 => !row.iter().any(is_data),
        _ => true,
    }
}

fn is_typed(rows: &[Cells]) -> bool {
    let is_type = |cell: &str| {
        matches!(
            cell,
            "UniProtKB-ID" | "Gene_Name" | "GeneID" | "RefSeq" | "UniParc" | "STRING"
        ) || cell.starts_with("Gene_O")
            || cell.starts_with("Ensembl")
    };
    rows.iter()
        .all(|row| row.len() == 3 && is_uniprot(row.get(0)))
        && rows.iter().any(|row| is_type(row.get(1)))
}

fn bare(first: &Cells) -> Option<&'static Bare> {
    BARE.iter()
        .find(|bare| bare.widths.contains(&first.len()) && (bare.starts)(first))
}

/// Whether the text is one of the known tables of names, and so no network.
pub(super) fn is_known(text: &Text) -> bool {
    let (_, rows) = sample(text, 50);
    let Some(first) = rows.first() else {
        return false;
    };
    let has_titles = |(title, others): &(&str, &[&str])| {
        first.column(&[title]).and(first.column(others)).is_some()
    };
    let has_partners = first
        .column(&["interacts with", "partner", "partners", "target"])
        .is_some();
    (HEADERS.iter().any(has_titles) && !has_partners) || is_typed(&rows) || bare(first).is_some()
}

/// Where the table starts, and what its columns hold.
pub(crate) fn layout(text: &Text) -> (Start, Layout) {
    let (table, rows) = sample(text, 1000);
    if is_typed(&rows) {
        return (table, Layout::Typed);
    }
    let has_header = rows.first().is_some_and(is_header);
    let plain = |place| Column {
        place,
        kind: None,
        parting: Parting::None,
    };
    let titled = |place, title: &str| {
        let kind = kind_by_title(title);
        // Only UniProt parts synonyms by spaces.
        let has_phrases =
            kind == Some(NameKind::Synonym) && !letters(title).eq("genenamessynonym".chars());
        let parting = if has_phrases {
            Parting::Marks
        } else {
            Parting::Spaces
        };
        Column {
            place,
            kind,
            parting,
        }
    };
    let columns = match rows.first().and_then(bare) {
        Some(bare) => bare
            .columns
            .iter()
            .map(|&(place, title)| titled(place, title))
            .collect(),
        _ if !has_header && rows.iter().all(|row| row.iter().skip(2).all(str::is_empty)) => {
            vec![plain(0), plain(1)]
        }
        _ => {
            let (header, rows) = rows.split_at(usize::from(has_header));
            let title = |place| header.first().map_or("", |header| header.get(place));
            let is_titled =
                |&place: &usize| kind_by_title(title(place)).is_some() || is_other_id(title(place));
            let width = header
                .first()
                .or(rows.first())
                .map_or(0, Cells::len)
                .min(200);
            let needs_others = (0..width).filter(is_titled).count() < 2;
            let holds_names = |&c: &usize| !matches!(look(rows, c), Look::Repeated | Look::Other);
            let lacks_names = || width <= 3 && (1..width).filter(holds_names).count() < 2;
            let column = |place| match look(rows, place) {
                // A title such as `Gene ID` says less than the cells do.
                Look::Of(kind) => Some(Column {
                    place,
                    kind: Some(kind.into()),
                    parting: Parting::Spaces,
                }),
                _ if is_titled(&place) => Some(titled(place, title(place))),
                _ if width == 2 => Some(plain(place)),
                Look::Names if needs_others => Some(plain(place)),
                Look::Numbers
                    if needs_others && place < 2 && (!has_header || !title(place).is_empty()) =>
                {
                    Some(plain(place))
                }
                // One protein may have a row for each of its many aliases.
                Look::Repeated if needs_others && place == 0 && lacks_names() => Some(plain(place)),
                _ => None,
            };
            (0..width).filter_map(column).collect()
        }
    };
    (
        table,
        Layout::Wide {
            has_header,
            columns,
        },
    )
}

/// What a column's cells look like.
enum Look {
    Of(IdKind),
    Names,
    Numbers,
    /// Mostly one value, or a few: a status, an organism or a source.
    Repeated,
    Other,
}

fn look(rows: &[Cells], place: usize) -> Look {
    let cells = Vec::from_iter(
        rows.iter()
            .map(|row| row.get(place))
            .filter(|cell| !is_placeholder(cell)),
    );
    let mostly = |test: &dyn Fn(&str) -> bool| {
        5 * cells.iter().filter(|cell| test(cell)).count() > 4 * cells.len()
    };
    let mut counts = HashMap::<&str, usize>::new();
    cells
        .iter()
        .for_each(|cell| *counts.entry(cell).or_default() += 1);
    let commonest = counts.values().copied().max().unwrap_or(0);
    let mut kinds = [IdKind::UniProt, IdKind::Ensembl, IdKind::RefSeq].into_iter();
    if let Some(kind) = kinds.find(|&kind| mostly(&|cell| kind_by_look(cell) == Some(kind))) {
        Look::Of(kind)
    } else if (commonest > 1 && 2 * commonest > cells.len()) || 20 * counts.len() < cells.len() {
        Look::Repeated
    } else if mostly(&is_number) {
        Look::Numbers
    } else if mostly(&|cell| !cell.contains(' ') && cell.parse::<f64>().is_err()) {
        Look::Names
    } else {
        Look::Other
    }
}
