//! DIMACS `.col`: `p edge NODES EDGES`, then `e A B` for each edge.

use super::numbered::{Numbered, count};
use super::{each_line, no_more};
use crate::error::quote;
use crate::number::parse_weight;
use crate::sink::Sink;
use crate::source::{Line, Text};
use crate::table::rows::{COMMENT, is_content};
use crate::{Error, ErrorKind, Limit, Limits, Result, SkipKind, WarningKind};

/// Starts a comment that gives a node's name: its number follows, then the name with `%XX` for
/// what a line cannot hold. Stored files hold it, so it must never change.
pub(crate) const NAME: &str = "c chromanet-name ";

fn is_comment(line: &str) -> bool {
    line.starts_with(['c', 'C']) || !is_content(line)
}

/// Reads on while the peek holds only `c` and `n` lines, so that [`matches`] sees what follows them.
pub(crate) fn pass_preamble(text: &mut Text) -> Result<()> {
    let is_remark = |line: &str| {
        matches!(
            line.split_ascii_whitespace().next(),
            None | Some("c" | "C" | "n" | "N")
        )
    };
    while !text.is_whole()
        && text.peek().len() < text.limits().max(Limit::Line)
        && text.peek_lines().lines().all(is_remark)
    {
        text.look_further()?;
    }
    Ok(())
}

pub(crate) fn matches(text: &Text, hinted: bool) -> bool {
    let is_whole = |word: &String| word.bytes().all(|b| b.is_ascii_digit());
    let words = |line: &str| {
        let words = line.split_ascii_whitespace().take(6);
        words.map(str::to_ascii_lowercase).collect::<Vec<_>>()
    };
    let lines = text.peek_lines().lines().map(str::trim_start);
    let mut lines = lines.filter(|line| !is_comment(line)).map(words).peekable();
    let has_two_numbers = |words: &[String], start| {
        words.len() == 3 && words[0] == start && words[1..].iter().all(is_whole)
    };
    // Some files give the nodes' values first.
    while lines.next_if(|words| has_two_numbers(words, "n")).is_some() {}
    match lines.peek().map(Vec::as_slice) {
        Some([p, kind, sizes @ ..]) if p == "p" => match (&**kind, sizes) {
            ("edge" | "edges" | "col", [_, _, ..]) => true,
            ("edge" | "edges" | "col", [nodes]) => is_whole(nodes),
            _ => !is_whole(kind) && sizes.len() == 2 && sizes.iter().all(is_whole),
        },
        Some(_) => lines.all(|words| has_two_numbers(&words, "e")),
        None => hinted,
    }
}

#[derive(Default)]
struct Reader {
    /// The nodes, and the number of edges if that is declared.
    problem: Option<(Numbered, Option<usize>)>,
    listed: usize,
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let (mut reader, limits) = (Reader::default(), text.limits());
    each_line(text, sink, |line, sink| reader.line(line, limits, sink))?;
    let Some((nodes, declared)) = reader.problem else {
        return Err(Error::syntax("the line `p edge NODES EDGES` is missing"));
    };
    // Files that list each edge twice count it once or twice.
    let listed = reader.listed;
    if let Some(declared) = declared.filter(|&n| n != listed && n.saturating_mul(2) != listed) {
        sink.add_warning(
            WarningKind::Inconsistent,
            format!(
                "the file declares {declared} edges and lists {listed}; check that it is whole"
            ),
        );
    }
    nodes.finish(sink)
}

impl Reader {
    #[inline]
    fn line(&mut self, line: Line, limits: Limits, sink: &mut Sink) -> Result<()> {
        let mut words = line.text.split_ascii_whitespace();
        match (words.next().unwrap_or(""), &mut self.problem) {
            ("e" | "a" | "E" | "A", Some((nodes, _))) => {
                let ends = [nodes.number(words.next())?, nodes.number(words.next())?];
                let weight = words.next().map(parse_weight).transpose()?;
                no_more(words)?;
                self.listed += 1;
                nodes.edge(ends, weight, sink)?;
            }
            ("c", Some((nodes, _))) if line.text.starts_with(NAME) => {
                let rest = &line.text[NAME.len()..];
                let (number, name) = rest.split_once(' ').unwrap_or((rest, ""));
                nodes.label(nodes.number(Some(number))?, unescape(name)?, line.number)?;
            }
            ("p" | "P", None) => {
                let kind = words.next().unwrap_or("").to_ascii_lowercase();
                if matches!(&*kind, "cnf" | "wcnf" | "sat") {
                    let message = format!("this is a DIMACS formula ({kind}), not a graph");
                    return Err(Error::new(ErrorKind::WrongFormat, message));
                }
                let nodes = Numbered::new(count(words.next(), "the number of nodes")?, limits)?;
                let edges = words
                    .next()
                    .map(|word| count(Some(word), "the number of edges"));
                let edges = edges.transpose()?;
                limits.check(Limit::Edges, edges.unwrap_or(0))?;
                self.problem = Some((nodes, edges));
            }
            ("p" | "P", Some(_)) => {
                return Err(Error::syntax("a second `p` line; keep one graph a file"));
            }
            ("e" | "a" | "E" | "A", None) => {
                return Err(Error::syntax(
                    "an edge comes before the line `p edge NODES EDGES`",
                ));
            }
            ("n" | "v" | "d" | "x" | "f" | "N" | "V" | "D" | "X" | "F", _) => sink
                .report()
                .leave_out(SkipKind::Unused, "line of node values or parameters", 1),
            _ if is_comment(line.text) => sink.report().leave_out(SkipKind::NoData, COMMENT, 1),
            (other, _) => {
                let message = format!("a DIMACS line starts with c, p or e, not {}", quote(other));
                return Err(Error::syntax(message));
            }
        }
        Ok(())
    }
}

fn unescape(name: &str) -> Result<String> {
    let malformed = || Error::syntax(format!("the name {} has a bad % escape", quote(name)));
    let mut parts = name.split('%');
    let mut bytes = parts.next().unwrap_or("").as_bytes().to_vec();
    for part in parts {
        let (code, rest) = part.split_at_checked(2).ok_or_else(malformed)?;
        bytes.push(u8::from_str_radix(code, 16).map_err(|_| malformed())?);
        bytes.extend(rest.as_bytes());
    }
    String::from_utf8(bytes).map_err(|_| malformed())
}
