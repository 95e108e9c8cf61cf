//! GML: nested lists of keys and values, with `node` and `edge` lists inside `graph`.

use super::declared::Declared;
use super::gml_tokens::{Token, Tokens};
use crate::error::quote;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::rows::is_content;
use crate::{Error, ErrorKind, Limit, Result};

/// Whether the word `graph` and a bracket come among the first lines.
pub(crate) fn matches(text: &Text) -> bool {
    let lines = text.peek().lines().filter(|line| is_content(line)).take(20);
    let mut words = lines
        .flat_map(str::split_ascii_whitespace)
        .take(1000)
        .peekable();
    let opens = |word: &str| {
        let key = word
            .strip_prefix('[')
            .and_then(|rest| rest.split(['[', ']']).next());
        matches!(
            key,
            Some("" | "node" | "edge" | "directed" | "multigraph" | "label" | "id")
        )
    };
    while let Some(word) = words.next() {
        match word.strip_prefix("graph") {
            Some("") if words.peek().is_some_and(|next| opens(next)) => return true,
            Some(rest) if opens(rest) => return true,
            _ => {}
        }
    }
    false
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let mut reader = Reader {
        graph: Declared::new(sink),
        tokens: Tokens::new(text),
        depth: 0,
    };
    reader
        .document()
        .map_err(|error| reader.tokens.text.locate(error))?;
    if reader.graph.graphs == 0 {
        return Err(Error::new(
            ErrorKind::WrongFormat,
            "this is not GML: it has no `graph [`",
        ));
    }
    reader.graph.finish(sink)
}

type Values<const N: usize> = ([Option<String>; N], Vec<(String, String)>);

struct Reader<'a> {
    tokens: Tokens<'a>,
    graph: Declared,
    depth: usize,
}

impl Reader<'_> {
    /// The next key of the open list, with its value, or `None` for a list that has now opened.
    /// Gives nothing when the open list, or the document, ends.
    fn pair(&mut self) -> Result<Option<(String, Option<String>)>> {
        let cut = || {
            Error::new(
                ErrorKind::Truncated,
                "the GML document is cut short; fetch it again",
            )
        };
        let key = match (self.tokens.next()?, self.depth) {
            (Token::Word, _) => self.tokens.value().to_ascii_lowercase(),
            (Token::End, 0) => return Ok(None),
            (Token::End, _) => return Err(cut()),
            (Token::Close, 1..) => {
                self.depth -= 1;
                return Ok(None);
            }
            _ => {
                return Err(Error::syntax(
                    "a bracket or a string stands where a key should",
                ));
            }
        };
        match self.tokens.next()? {
            Token::Word | Token::Quoted => Ok(Some((key, Some(self.tokens.value())))),
            Token::Open => {
                self.depth += 1;
                self.tokens.text.limits().check(Limit::Depth, self.depth)?;
                Ok(Some((key, None)))
            }
            Token::Close => Err(Error::syntax(format!(
                "the key {} has no value",
                quote(&key)
            ))),
            Token::End => Err(cut()),
        }
    }

    fn skip_list(&mut self) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth {
            self.pair()?;
        }
        Ok(())
    }

    fn document(&mut self) -> Result<()> {
        while let Some((key, value)) = self.pair()? {
            match (&*key, value) {
                ("graph", None) => self.graph()?,
                (_, None) => self.skip_list()?,
                _ => {}
            }
        }
        Ok(())
    }

    fn graph(&mut self) -> Result<()> {
        self.graph.graphs += 1;
        while let Some((key, value)) = self.pair()? {
            let line = self.tokens.text.line();
            match (&*key, value) {
                ("node", None) => self.node(line)?,
                ("edge", None) => self.edge(line)?,
                ("directed", Some(value)) => self.graph.is_directed |= value == "1",
                (_, None) => self.skip_list()?,
                _ => {}
            }
        }
        Ok(())
    }

    /// Reads the open list to its end. Gives the values of these keys, and the other keys that
    /// could be an edge's weight with theirs.
    fn values<const N: usize>(&mut self, keys: [&str; N]) -> Result<Values<N>> {
        let (mut values, mut weights) = ([const { None }; N], Vec::new());
        let is_edge = keys[0] == "source";
        while let Some((key, value)) = self.pair()? {
            match (keys.iter().position(|wanted| *wanted == key), value) {
                (_, None) => self.skip_list()?,
                (Some(place), value) => values[place] = value,
                (None, Some(value)) if is_edge && weights.len() < 100 => {
                    weights.extend(self.graph.weights.rank(&key).map(|_| (key, value)));
                }
                (None, _) => {}
            }
        }
        Ok((values, weights))
    }

    fn node(&mut self, line: u64) -> Result<()> {
        let ([id, name, label], _) = self.values(["id", "name", "label"])?;
        let id = id.ok_or_else(|| Error::syntax("this node has no id").at_line(line))?;
        let place = self.graph.declare(&id, line)?;
        self.graph.label(place, &label.or(name).unwrap_or_default());
        Ok(())
    }

    fn edge(&mut self, line: u64) -> Result<()> {
        let ([Some(a), Some(b)], weights) = self.values(["source", "target"])? else {
            return Err(Error::syntax("this edge lacks its source or its target").at_line(line));
        };
        let ends = [self.graph.place(&a, line)?, self.graph.place(&b, line)?];
        let weights = weights.iter().map(|(key, value)| (&**key, &**value));
        self.graph.edge(ends, weights, line)
    }
}
