//! First-fit coloring of items, with a set of used colors for each group.
//!
//! An item's free colors are those that none of its groups has used, so a pass costs at most a word
//! for each membership and each 64 colors. Looking at the other members would cost the square of
//! each group's size.

use chromanet_graph::clique::Meter;

use super::super::NONE;
use super::high_colors::HighColors;
use super::{GroupColoring, Groups};

pub(super) struct FirstFit<'a> {
    groups: &'a Groups,
    /// Which of the first 64 colors each group has used.
    low: Vec<u64>,
    /// Made when the first item needs a color past those.
    high: Option<HighColors<'a>>,
    colors: Vec<u32>,
}

impl<'a> FirstFit<'a> {
    pub(super) fn new(groups: &'a Groups) -> Self {
        Self {
            groups,
            low: vec![0; groups.group_count()],
            high: None,
            colors: vec![NONE; groups.item_count()],
        }
    }

    /// The item takes a color that none of its groups has used: the lowest, while there is time.
    #[inline]
    pub(super) fn assign(&mut self, item: u32, meter: &mut Meter) -> u32 {
        let own = self.groups.memberships.get(item);
        let used = own
            .iter()
            .fold(0, |used, &group| used | self.low[group as usize]);
        if used == u64::MAX {
            let high = self
                .high
                .get_or_insert_with(|| HighColors::new(self.groups));
            self.colors[item as usize] = high.free(&self.colors, own, meter);
            high.take(&self.colors, item);
        } else {
            let bit = !used & (used + 1);
            own.iter()
                .for_each(|&group| self.low[group as usize] |= bit);
            self.colors[item as usize] = used.trailing_ones();
        }
        self.colors[item as usize]
    }

    /// Whether a group of the item has used this color, leaving out the groups to `ignore`.
    pub(super) fn sees(&self, item: u32, color: u32, ignore: impl Fn(u32) -> bool) -> bool {
        self.groups.memberships.get(item).iter().any(|&group| {
            let used = match &self.high {
                Some(high) if color >= 64 => high.used(&self.colors, &[group], color / 64 - 1),
                _ => self.low[group as usize],
            };
            used >> (color % 64) & 1 == 1 && !ignore(group)
        })
    }

    /// The coloring, once every item has been assigned.
    pub(super) fn finish(self) -> GroupColoring {
        GroupColoring {
            count: self
                .colors
                .iter()
                .max()
                .map_or(0, |&highest| highest as usize + 1),
            colors: self.colors,
        }
    }
}

/// Colors the items in this order, which lists each once.
pub(super) fn first_fit(
    groups: &Groups,
    order: impl IntoIterator<Item = u32>,
    meter: &mut Meter,
) -> GroupColoring {
    let mut pass = FirstFit::new(groups);
    for item in order {
        pass.assign(item, meter);
    }
    pass.finish()
}
