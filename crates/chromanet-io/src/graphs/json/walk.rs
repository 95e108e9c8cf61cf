//! Visiting the items of a JSON document's lists one at a time, so that it is never held whole.

use std::cell::Cell;
use std::fmt;
use std::io::{self, BufReader, Read};

use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use serde_json::error::Category;

use crate::source::Text;
use crate::{Error, ErrorKind, Limit, Limits, Result};

/// Calls `visit` with the list's key, the item and its last line, for each item of each list
/// under one of `keys`. Lists are looked for in the top object, in the objects of the top list,
/// and in an object under one of the keys. With `top`, the top list itself stands under that key.
pub(super) fn walk(
    text: &mut Text,
    keys: &[&'static str],
    top: Option<&'static str>,
    visit: &mut dyn FnMut(&str, Value, u64) -> Result<()>,
) -> Result<()> {
    let place = Place {
        line: Cell::new(text.line()),
        item_bytes: Cell::new(None),
        limits: text.limits(),
    };
    let mut json = serde_json::Deserializer::from_reader(Counted(BufReader::new(text), &place));
    let mut walker = Walker {
        keys,
        visit,
        place: &place,
        failure: None,
    };
    let outcome = Part(&mut walker, top)
        .deserialize(&mut json)
        .and_then(|()| json.end());
    outcome.map_err(|cause| {
        walker
            .failure
            .unwrap_or_else(|| typed(cause))
            .at_line(place.line.get())
    })
}

fn typed(cause: serde_json::Error) -> Error {
    match cause.classify() {
        Category::Io => io::Error::from(cause).into(),
        Category::Eof => {
            let message = "the JSON document is cut short; fetch it again";
            Error::new(ErrorKind::Truncated, message).caused_by(cause)
        }
        _ => Error::syntax(format!("this is no network in JSON: {cause}")).caused_by(cause),
    }
}

struct Place {
    line: Cell<u64>,
    /// How long the item that is being read is so far.
    item_bytes: Cell<Option<usize>>,
    limits: Limits,
}

/// Counts lines, and holds an item to the limit on a line.
struct Counted<'a>(BufReader<&'a mut Text>, &'a Place);

impl Read for Counted<'_> {
    #[inline]
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let (count, place) = (self.0.read(out)?, self.1);
        let ends = out[..count].iter().filter(|&&byte| byte == b'\n').count();
        place.line.set(place.line.get() + ends as u64);
        if let Some(bytes) = place.item_bytes.get() {
            place.item_bytes.set(Some(bytes + count));
            place.limits.check(Limit::Line, bytes)?;
        }
        Ok(count)
    }
}

struct Walker<'a> {
    keys: &'a [&'static str],
    visit: &'a mut dyn FnMut(&str, Value, u64) -> Result<()>,
    place: &'a Place,
    /// What `visit` gave, since serde's errors hold only text.
    failure: Option<Error>,
}

impl Walker<'_> {
    /// Reads one thing that is held in memory.
    fn limited<T>(&self, read: impl FnOnce() -> T) -> T {
        self.place.item_bytes.set(Some(0));
        let read = read();
        self.place.item_bytes.set(None);
        read
    }
}

/// A list or an object, and the key that it stands under.
struct Part<'w, 'a>(&'w mut Walker<'a>, Option<&'static str>);

impl<'de> DeserializeSeed<'de> for Part<'_, '_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Part<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        while let Some(key) = self.0.limited(|| object.next_key::<String>())? {
            match self.0.keys.iter().find(|wanted| **wanted == key) {
                Some(key) => object.next_value_seed(Part(self.0, Some(key)))?,
                None => drop(object.next_value::<IgnoredAny>()?),
            }
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Some(key) = self.1 else {
            while list.next_element_seed(Part(self.0, None))?.is_some() {}
            return Ok(());
        };
        while let Some(item) = self.0.limited(|| list.next_element())? {
            let line = self.0.place.line.get();
            if let Err(error) = (self.0.visit)(key, item, line) {
                self.0.failure = Some(error.at_line(line));
                return Err(de::Error::custom("the item was refused"));
            }
        }
        Ok(())
    }
}
