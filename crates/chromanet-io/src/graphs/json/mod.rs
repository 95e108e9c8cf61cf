//! Networks in JSON: Cytoscape's `.cyjs`, and NDEx's CX and CX2.
//!
//! All three have lists of `nodes` and `edges`. An item's attributes are under `data` in `.cyjs`,
//! under `v` in CX2, perhaps by a declared alias, and in lists of their own in CX.

mod walk;

use std::collections::HashMap;

use serde_json::{Map, Value};

use super::declared::Declared;
use crate::error::quote;
use crate::sink::Sink;
use crate::source::Text;
use crate::{Error, ErrorKind, Format, Limit, Result};

const LISTS: [&str; 10] = [
    "elements",
    "nodes",
    "edges",
    "nodeAttributes",
    "edgeAttributes",
    "attributeDeclarations",
    "cySubNetworks",
    "subNetworks",
    "cyGroups",
    "status",
];

/// The attributes that may name a node, the best first.
const NAMES: [&str; 3] = ["name", "shared_name", "label"];
const NAMES_IN_CX: [&str; 6] = ["name", "shared_name", "label", "n", "r", "represents"];

/// Names, each with its value or a list's values.
type Attributes = Vec<(String, Vec<String>)>;

struct Reader {
    graph: Declared,
    is_cx: bool,
    /// Whether networkx wrote it. Its edges refer to a node's `value`, and it has no groups.
    is_networkx: bool,
    /// What CX2's short names stand for, among nodes and among edges.
    aliases: [HashMap<String, String>; 2],
    /// CX2's values for the attributes that an edge leaves out.
    defaults: Attributes,
    /// CX's edges with their ids and lines, and by id those attributes that could be weights.
    edges: Vec<(String, [u32; 2], u64)>,
    edge_attributes: HashMap<String, Attributes>,
    node_names: Vec<(String, String)>,
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let start: String = text
        .peek()
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(20)
        .collect();
    let is_cx = start.starts_with('[') && super::json_format(text).ok() != Some(Format::Cyjs);
    let top = (!is_cx && start.starts_with('[')).then_some("elements");
    let mut reader = Reader {
        graph: Declared::new(sink),
        is_cx,
        // No other program has a list as the network's data.
        is_networkx: start.starts_with(r#"{"data":["#),
        aliases: Default::default(),
        defaults: Vec::new(),
        edges: Vec::new(),
        edge_attributes: HashMap::new(),
        node_names: Vec::new(),
    };
    reader.graph.has_made_up_ids = true;
    walk::walk(text, &LISTS, top, &mut |list, item, line| {
        reader.item(list, &item, line, sink)
    })?;
    for (id, name) in &reader.node_names {
        reader.graph.label_by_id(id, name);
    }
    for (id, ends, line) in &reader.edges {
        let attributes = reader.edge_attributes.get(id).into_iter().flatten();
        add_edge(&mut reader.graph, *ends, attributes, *line)?;
    }
    reader.graph.finish(sink)
}

/// A list of scores stands for an edge that is listed once with each.
fn add_edge<'a>(
    graph: &mut Declared,
    ends: [u32; 2],
    attributes: impl Iterator<Item = &'a (String, Vec<String>)> + Clone,
    line: u64,
) -> Result<()> {
    let longest = attributes.clone().map(|(_, values)| values.len()).max();
    (0..longest.unwrap_or(0).max(1)).try_for_each(|place| {
        let values = attributes
            .clone()
            .filter_map(|(name, values)| Some((&**name, &**values.get(place).or(values.last())?)));
        graph.edge(ends, values, line)
    })
}

/// A string or a number as text.
fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

/// A value, or the values of a list, as text.
fn texts_of(value: &Value) -> Vec<String> {
    let values = value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice);
    values.iter().filter_map(text_of).collect()
}

/// The first of these keys that holds a string or a number.
fn first_of(item: &Value, keys: &[&str]) -> Option<String> {
    keys.iter().find_map(|key| text_of(&item[key]))
}

impl Reader {
    fn item(&mut self, list: &str, item: &Value, line: u64, sink: &mut Sink) -> Result<()> {
        let data = item.get("data").unwrap_or(item);
        match list {
            "elements" if data.get("source").is_some() && data.get("target").is_some() => {
                self.edge(data, line, sink)?;
            }
            "edges" => self.edge(data, line, sink)?,
            "nodes" | "elements" => self.node(data, line)?,
            "attributeDeclarations" => self.declare(item),
            "nodeAttributes" if item["n"] == "name" => {
                self.node_names
                    .extend(text_of(&item["po"]).zip(text_of(&item["v"])));
                sink.limits().check(Limit::Nodes, self.node_names.len())?;
            }
            "edgeAttributes" => self.edge_attribute(item),
            "cySubNetworks" | "subNetworks" => self.graph.graphs += 1,
            "cyGroups" => self.graph.groups.extend(first_of(item, &["@id", "id"])),
            "status" if item["success"] == false => {
                let cause = quote(item["error"].as_str().unwrap_or(""));
                let message =
                    format!("the file says that writing it failed ({cause}); fetch it again");
                return Err(Error::new(ErrorKind::Truncated, message));
            }
            _ => {}
        }
        Ok(())
    }

    /// An item's own attributes under their full names. `owner` is 0 for a node and 1 for an edge.
    fn attributes(&self, item: &Value, owner: usize) -> Attributes {
        let values = item["v"]
            .as_object()
            .or(item.as_object())
            .into_iter()
            .flatten();
        let named = values.filter_map(|(key, value)| {
            let name = self.aliases[owner].get(key).unwrap_or(key);
            Some((name.clone(), texts_of(value))).filter(|pair| !pair.1.is_empty())
        });
        named.collect()
    }

    fn node(&mut self, item: &Value, line: u64) -> Result<()> {
        let keys = if self.is_networkx {
            ["value", "id"]
        } else {
            ["id", "@id"]
        };
        let id = first_of(item, &keys).ok_or_else(|| Error::syntax("this node has no id"))?;
        let place = self.graph.declare(&id, line)?;
        let attributes = self.attributes(item, 0);
        let named = |name: &&str| {
            let (_, values) = attributes.iter().find(|pair| pair.0 == *name)?;
            values.first().filter(|value| !value.is_empty())
        };
        let names: &[&str] = if self.is_cx { &NAMES_IN_CX } else { &NAMES };
        if let Some(name) = names.iter().find_map(named) {
            self.graph.label(place, name);
        }
        if !self.is_networkx {
            self.graph.groups.extend(text_of(&item["parent"]));
        }
        Ok(())
    }

    fn edge(&mut self, item: &Value, line: u64, sink: &mut Sink) -> Result<()> {
        let ends = first_of(item, &["source", "s"]).zip(first_of(item, &["target", "t"]));
        let (a, b) =
            ends.ok_or_else(|| Error::syntax("this edge lacks its source or its target"))?;
        let ends = [self.graph.place(&a, line)?, self.graph.place(&b, line)?];
        if let Some(id) = text_of(&item["@id"]) {
            self.edges.push((id, ends, line));
            return sink
                .limits()
                .check(Limit::Edges, self.edges.len().div_ceil(2));
        }
        let mut own = self.attributes(item, 1);
        own.retain(|(name, _)| self.graph.weights.rank(name).is_some());
        let is_lacking = |default: &&(String, _)| own.iter().all(|own| own.0 != default.0);
        let attributes = own.iter().chain(self.defaults.iter().filter(is_lacking));
        add_edge(&mut self.graph, ends, attributes, line)
    }

    fn edge_attribute(&mut self, item: &Value) {
        let name = text_of(&item["n"]).filter(|name| self.graph.weights.rank(name).is_some());
        let Some(name) = name else { return };
        for id in texts_of(&item["po"]) {
            let attributes = self.edge_attributes.entry(id).or_default();
            attributes.push((name.clone(), texts_of(&item["v"])));
        }
    }

    fn declare(&mut self, item: &Value) {
        for (owner, key) in ["nodes", "edges"].into_iter().enumerate() {
            for (name, about) in item[key].as_object().into_iter().flat_map(Map::iter) {
                self.aliases[owner].extend(text_of(&about["a"]).map(|alias| (alias, name.clone())));
                if key == "edges" && self.graph.weights.rank(name).is_some() {
                    self.defaults.push((name.clone(), texts_of(&about["v"])));
                }
            }
        }
    }
}
