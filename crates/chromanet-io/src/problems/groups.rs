//! Groups of named items, as lines or as a table.

use std::collections::HashMap;

use chromanet_graph::{Network, NetworkBuilder, NodeId};

use super::{GroupLayout, group_layout};
use crate::foreign::reject_all_but_tables;
use crate::names::{case_warning, fold_case};
use crate::sets::Labels;
use crate::source::Text;
use crate::table::rows::reach_rows;
use crate::{Limit, Loaded, ReadOptions, Report, Result, SkipKind, Source, WarningKind};

/// Named items, and the groups that they are in.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedGroups {
    items: Network,
    groups: usize,
    entries: Vec<(u32, NodeId)>,
}

impl NamedGroups {
    /// The items' names in the order of first mention, as the nodes of a network with no edges.
    pub fn items(&self) -> &Network {
        &self.items
    }

    /// The number of groups.
    pub fn group_count(&self) -> usize {
        self.groups
    }

    /// Each membership, as a group and an item counted from 0, sorted and without repeats.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + '_ {
        self.entries
            .iter()
            .map(|&(group, item)| (group as usize, item.index()))
    }
}

/// Reads groups of items, such as each student's exams.
///
/// With no `layout`, the file is a [table](GroupLayout::Table) if the options choose two columns,
/// its header has usual titles such as `student` and `exam`, or it has two columns with no name in
/// common and repeats in the first. Any other file has a group on each [line](GroupLayout::Lines),
/// perhaps after a name and a colon. Items and groups each count against the limit on nodes, and
/// memberships against that on edges.
///
/// # Errors
/// If the source cannot be read, is another kind of file, can be read in two ways, holds no item
/// or passes a limit.
pub fn read_groups(
    source: impl Into<Source>,
    layout: Option<GroupLayout>,
    options: &ReadOptions,
) -> Result<Loaded<NamedGroups>> {
    let reader = Reader {
        options,
        items: NetworkBuilder::new(),
        folded: HashMap::new(),
        labels: NetworkBuilder::new(),
        groups: 0,
        entries: Vec::new(),
    };
    let read = |reader: &mut Reader, text: &mut Text, report: &mut Report| {
        reader.read(text, layout, report)
    };
    super::read_texts(source.into(), options, reader, read, Reader::finish)
}

struct Reader<'a> {
    options: &'a ReadOptions,
    items: NetworkBuilder,
    /// The item of each folded name, if case is ignored.
    folded: HashMap<String, NodeId>,
    /// The names of the groups that have one.
    labels: NetworkBuilder,
    groups: usize,
    entries: Vec<(u32, NodeId)>,
}

impl Reader<'_> {
    fn read(
        &mut self,
        text: &mut Text,
        layout: Option<GroupLayout>,
        report: &mut Report,
    ) -> Result<()> {
        reject_all_but_tables(text, "a list of groups")?;
        reach_rows(text, report)?;
        let layout = group_layout::find(text, layout, self.options)?;
        report.set_format(match layout.labels {
            Labels::Own(_) | Labels::BeforeColon => "group-list",
            _ => "group-table",
        });
        let (options, before) = (self.options, self.groups);
        let add = |group: usize, name: &str| self.add(before + group, name);
        let groups = layout.read(text, None, options, report, add)?;
        self.groups += groups.len();
        for label in groups.iter().filter_map(|group| group.label.as_ref()) {
            self.labels.add_node(label)?;
        }
        Ok(())
    }

    fn add(&mut self, group: usize, name: &str) -> Result<()> {
        let item = if !self.options.ignore_case {
            self.items.add_node(name)?
        } else if let Some(&item) = self.folded.get(&*fold_case(name)) {
            item
        } else {
            *self
                .folded
                .entry(fold_case(name).into_owned())
                .or_insert(self.items.add_node(name)?)
        };
        let group = u32::try_from(group).map_err(|_| chromanet_graph::Error::TooLarge)?;
        self.entries.push((group, item));
        let limits = self.options.limits;
        limits.check(Limit::Nodes, self.items.node_count())?;
        limits.check(Limit::Edges, self.entries.len())
    }

    fn finish(mut self, report: &mut Report) -> Result<NamedGroups> {
        if self.entries.is_empty() {
            return Err(report.nothing_usable());
        }
        let listed = self.entries.len();
        self.entries.sort_unstable();
        self.entries.dedup();
        let repeats = (listed - self.entries.len()) as u64;
        report.leave_out(SkipKind::Repeat, "item listed twice in a group", repeats);
        let (items, labels) = (self.items.build().0, self.labels.build().0);
        let twins = [
            case_warning(&items, "items"),
            case_warning(&labels, "groups"),
        ];
        for warning in twins.into_iter().flatten() {
            report.add_warning(WarningKind::Names, warning);
        }
        Ok(NamedGroups {
            items,
            groups: self.groups,
            entries: self.entries,
        })
    }
}
