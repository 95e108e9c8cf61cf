//! The colors from 64 up that each group has used, and the search for one that is free.

use std::collections::HashMap;

use chromanet_graph::clique::Meter;

use super::super::NONE;
use super::Groups;

/// The words that an item looks through before it asks where others like it found room. Once time
/// is up, it looks through twice as many, and then takes one of the newest colors.
const NEAR: u32 = 16;

/// Word `w` of a group holds the colors from `64 * (w + 1)` on. A group has no more words than
/// members, so memory stays linear. Colors past its words are found by looking at those members.
pub(super) struct HighColors<'a> {
    groups: &'a Groups,
    /// The words of a *large* group. They cover every color in use.
    width: u32,
    starts: Vec<u32>,
    words: Vec<u64>,
    /// For each group, how many of its first words are full.
    full: Vec<u32>,
    /// The highest word in use.
    newest: u32,
    /// For a set of large groups, the words in which they may all have room, in rising order. The
    /// last stands for all later words too. So items among the same hubs pass a full word once.
    rooms: HashMap<Vec<u32>, Vec<u32>>,
}

impl<'a> HighColors<'a> {
    pub(super) fn new(groups: &'a Groups) -> Self {
        let largest = groups.members.iter().map(<[_]>::len).max().unwrap_or(0);
        Self::with_width(groups, largest as u32 / 32 + 3)
    }

    fn with_width(groups: &'a Groups, width: u32) -> Self {
        let mut starts = vec![0];
        starts.extend(groups.members.iter().scan(0, |total, group| {
            *total += width.min(group.len() as u32);
            Some(*total)
        }));
        Self {
            groups,
            width,
            words: vec![0; starts[groups.group_count()] as usize],
            starts,
            full: vec![0; groups.group_count()],
            newest: 0,
            rooms: HashMap::new(),
        }
    }

    #[inline]
    fn words_of(&self, group: u32) -> &[u64] {
        &self.words[self.starts[group as usize] as usize..self.starts[group as usize + 1] as usize]
    }

    /// Which colors of this word any of the groups has used.
    #[inline]
    pub(super) fn used(&self, colors: &[u32], groups: &[u32], word: u32) -> u64 {
        let of_members = |group| {
            let members = self.groups.members.get(group).iter();
            members.fold(0, |used, &member| {
                let color = colors[member as usize];
                used | u64::from(color / 64 == word + 1) << (color % 64)
            })
        };
        if word > self.newest {
            return 0;
        }
        groups.iter().fold(0, |used, &group| {
            match self.words_of(group).get(word as usize) {
                Some(stored) => used | stored,
                None if used == u64::MAX => used,
                None => used | of_members(group),
            }
        })
    }

    /// The lowest color from 64 up that none of an item's `own` groups has used.
    pub(super) fn free(&mut self, colors: &[u32], own: &[u32], meter: &mut Meter) -> u32 {
        let first = own.iter().map(|&group| self.full[group as usize]).max();
        let first = first.unwrap_or(0);
        let near = self.free_in(colors, own, first..first + NEAR);
        let looks = near.map_or(NEAR, |color| color / 64 - 1 - first);
        meter.charge(8 * looks as usize * own.len());
        near.or_else(|| self.free_in_rooms(colors, own, meter))
            .or_else(|| self.free_in(colors, own, self.newest..self.newest + 2))
            .expect("the word after the newest is empty")
    }

    fn free_in(&self, colors: &[u32], own: &[u32], words: std::ops::Range<u32>) -> Option<u32> {
        words.into_iter().find_map(|word| {
            let used = self.used(colors, own, word);
            (used != u64::MAX).then(|| 64 * (word + 1) + used.trailing_ones())
        })
    }

    /// `None` if time is up and the room is far.
    fn free_in_rooms(&mut self, colors: &[u32], own: &[u32], meter: &mut Meter) -> Option<u32> {
        meter.charge(300);
        let is_large = |&group: &u32| self.words_of(group).len() == self.width as usize;
        let large: Vec<u32> = own.iter().copied().filter(is_large).collect();
        let first = large.iter().map(|&group| self.full[group as usize]).max();
        let rooms = self.rooms.remove(&large);
        let mut rooms = rooms.unwrap_or_else(|| vec![first.unwrap_or(0)]);
        let (mut place, mut looks, mut found) = (0, 0, None);
        while found.is_none() && (meter.pass(2 * own.len()).is_some() || looks < NEAR) {
            let word = rooms[place];
            looks += 1;
            if place + 1 == rooms.len() {
                rooms.push(word + 1);
            }
            if self.used(colors, &large, word) == u64::MAX {
                rooms.remove(place);
            } else {
                found = self.free_in(colors, own, word..word + 1);
                place += 1;
            }
        }
        self.rooms.insert(large, rooms);
        found
    }

    /// Notes the color, from 64 up, that an item has just been given in `colors`.
    pub(super) fn take(&mut self, colors: &[u32], item: u32) {
        if colors[item as usize] / 64 <= self.width {
            return self.mark(item, colors[item as usize]);
        }
        *self = Self::with_width(self.groups, 2 * self.width);
        for (&color, item) in colors.iter().zip(0..) {
            if (64..NONE).contains(&color) {
                self.mark(item, color);
            }
        }
    }

    fn mark(&mut self, item: u32, color: u32) {
        let word = color / 64 - 1;
        self.newest = self.newest.max(word);
        for &group in self.groups.memberships.get(item) {
            let [start, end] = [group, group + 1].map(|group| self.starts[group as usize] as usize);
            let (words, full) = (&mut self.words[start..end], &mut self.full[group as usize]);
            if let Some(word) = words.get_mut(word as usize) {
                *word |= 1 << (color % 64);
            }
            while words.get(*full as usize) == Some(&u64::MAX) {
                *full += 1;
            }
        }
    }
}
