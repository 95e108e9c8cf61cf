//! Passing on a setting that may be absent.

/// Calls a builder's setter only for a value that was given, so that the default stays its own.
pub trait Given: Sized {
    /// `set(self, value)` if there is a value, and else `self`.
    #[must_use]
    fn given<V>(self, value: Option<V>, set: impl FnOnce(Self, V) -> Self) -> Self {
        match value {
            Some(value) => set(self, value),
            None => self,
        }
    }
}

impl<T> Given for T {}
