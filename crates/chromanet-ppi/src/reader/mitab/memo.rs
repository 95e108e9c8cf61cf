//! What a column's few distinct cells mean, worked out once each.

/// The meanings of the last few distinct cells of a column of terms.
#[derive(Default)]
pub(super) struct Memo<T> {
    known: Vec<(String, T)>,
    misses: usize,
}

impl<T> Memo<T> {
    const SIZE: usize = 8;

    #[inline]
    pub(super) fn get(&mut self, cell: &str, parse: impl FnOnce(&str) -> T) -> &T {
        let place = self
            .known
            .iter()
            .position(|known| known.0 == cell)
            .unwrap_or_else(|| {
                let (place, entry) = (self.misses % Self::SIZE, (cell.to_owned(), parse(cell)));
                self.misses += 1;
                match self.known.get_mut(place) {
                    Some(oldest) => *oldest = entry,
                    None => self.known.push(entry),
                }
                place
            });
        &self.known[place].1
    }
}
