//! The inputs of coloring problems other than a plain network.
//!
//! [`read_groups`] and [`read_pattern`] read what is to be colored. [`Items`] reads tables that say
//! something of each node, column, item or edge: its color, its allowed colors or its weight. All
//! take archives and encodings as [`read_graph`](crate::read_graph) does, in linear time.
//!
//! Results are written by [`Output::coloring`](crate::Output::coloring),
//! [`Output::edge_coloring`](crate::Output::edge_coloring) and
//! [`Output::bicoloring`](crate::Output::bicoloring).
//!
//! ```
//! use chromanet_io::problems::{Items, read_groups};
//! use chromanet_io::{ReadOptions, Source};
//!
//! let options = ReadOptions::new();
//! let table = Source::bytes("student,exam\nAda,Latin\nAda,Logic\nBo,Logic\n");
//! let groups = read_groups(table, None, &options)?.into_data();
//! assert_eq!((groups.group_count(), groups.items().names().len()), (2, 2));
//!
//! let fixed = Items::nodes(groups.items()).read_colors(Source::bytes("Logic 3\n"), &options)?;
//! assert_eq!(fixed.data(), &[None, Some(3)]);
//! # Ok::<(), chromanet_io::Error>(())
//! ```

mod group_layout;
mod groups;
mod items;
mod pattern;
mod value_layout;
mod values;

pub use group_layout::GroupLayout;
pub use groups::{NamedGroups, read_groups};
pub use items::Items;
pub use pattern::{Pattern, is_matrix, read_pattern};
pub use values::read_coloring;

use crate::source::{Text, Texts};
use crate::{ReadOptions, Report, Result, Source};

/// Calls `read` on the file, or on each member of an archive. Then `finish` judges the whole.
fn read_texts<S, T>(
    source: Source,
    options: &ReadOptions,
    mut state: S,
    mut read: impl FnMut(&mut S, &mut Text, &mut Report) -> Result<()>,
    finish: impl FnOnce(S, &mut Report) -> Result<T>,
) -> Result<crate::Loaded<T>> {
    let mut report = Report::default();
    let mut texts = Texts::new(source, options.limits).with_control(&options.control);
    for text in &mut texts {
        let mut text = text?;
        read(&mut state, &mut text, &mut report).map_err(|error| error.within(text.origin()))?;
    }
    texts.report_to(&mut report);
    let data = finish(state, &mut report).map_err(|error| error.within(texts.origin()))?;
    Ok(crate::Loaded::new(data, report))
}
