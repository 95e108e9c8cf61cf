//! GraphML. Nested graphs are flattened.

use std::collections::HashMap;

use super::declared::Declared;
use crate::error::quote;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::titles::plain;
use crate::{Error, ErrorKind, Result, SkipKind, xml};

type Xml<'a> = xml::Reader<&'a mut Text>;

/// What an attribute is to a node. Of the first two, the first wins.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Name,
    Label,
    /// Where igraph keeps the ids that it has replaced.
    Id,
    /// Where yEd keeps a node's shape and label.
    Drawing,
    Other,
}

/// A declared attribute.
struct Key {
    name: String,
    role: Role,
}

/// An element that is being read.
enum Open {
    Root,
    Graph,
    /// The place, and whether the node has its name.
    Node(u32, bool),
    /// The ends, the names and values that could be a weight, and the line.
    Edge([u32; 2], Vec<(String, String)>, u64),
}

struct Reader {
    graph: Declared,
    /// By id, whatever they are declared for: Cytoscape declares a name that both nodes and edges
    /// have only once.
    keys: HashMap<String, Key>,
    /// The names and values that an edge has unless it gives its own.
    defaults: Vec<(String, String)>,
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let mut reader = Reader {
        graph: Declared::new(sink),
        keys: HashMap::new(),
        defaults: Vec::new(),
    };
    let mut xml = Xml::new(text)?;
    check_root(xml.name())?;
    reader
        .document(&mut xml, sink)
        .map_err(|error| xml.locate(error))?;
    xml.finish()?;
    reader.graph.finish(sink)
}

fn check_root(name: &str) -> Result<()> {
    let message = match name {
        "graphml" => return Ok(()),
        "entrySet" => "this is PSI-MI XML, which the chromanet-ppi crate reads".to_owned(),
        "html" => "this is a web page (HTML), not data; download the file again".to_owned(),
        "Error" | "error" => "this is a server's error message; download the file again".to_owned(),
        _ => format!(
            "this XML document starts with {}, which is not read; export the network as GraphML \
             or as a table",
            quote(name)
        ),
    };
    Err(Error::new(ErrorKind::WrongFormat, message))
}

impl Reader {
    /// Keeps its own stack, since the limit on nesting may be raised past what calls can take.
    fn document(&mut self, xml: &mut Xml, sink: &mut Sink) -> Result<()> {
        let mut stack = vec![Open::Root];
        while let Some(open) = stack.last_mut() {
            if xml.next_child()? {
                let child = self.child(open, xml, sink)?;
                stack.extend(child);
            } else if let Some(Open::Edge(ends, own, line)) = stack.pop() {
                let is_lacking = |default: &&(String, _)| own.iter().all(|own| own.0 != default.0);
                let all = own.iter().chain(self.defaults.iter().filter(is_lacking));
                let attributes = all.map(|(name, value)| (&**name, &**value));
                self.graph.edge(ends, attributes, line)?;
            }
        }
        Ok(())
    }

    /// Reads a child element whole, or gives it back open.
    fn child(&mut self, parent: &mut Open, xml: &mut Xml, sink: &mut Sink) -> Result<Option<Open>> {
        let line = xml.line();
        let lacks = |what: &str| Error::syntax(format!("this element has no {what}"));
        match (xml.name(), parent) {
            ("key", Open::Root) => self.key(xml)?,
            ("graph", parent) => {
                self.graph.graphs += usize::from(matches!(parent, Open::Root));
                self.graph.is_directed |=
                    xml.attribute("edgedefault")?.as_deref() == Some("directed");
                return Ok(Some(Open::Graph));
            }
            ("node", _) => {
                let [id, folder] = xml.attributes(["id", "yfiles.foldertype"])?;
                let id = id.ok_or_else(|| lacks("id"))?;
                self.graph.groups.extend(folder.map(|_| id.to_string()));
                return Ok(Some(Open::Node(self.graph.declare(&id, line)?, false)));
            }
            ("edge", _) => {
                let [a, b] = xml.attributes(["source", "target"])?;
                let a = self.graph.place(&a.ok_or_else(|| lacks("source"))?, line)?;
                let b = self.graph.place(&b.ok_or_else(|| lacks("target"))?, line)?;
                return Ok(Some(Open::Edge([a, b], Vec::new(), line)));
            }
            ("data", parent) => self.data(parent, xml)?,
            ("desc" | "port", _) => xml.skip()?,
            (other, _) => {
                let reason = if other == "hyperedge" {
                    "hyperedge"
                } else {
                    "unknown element"
                };
                sink.report().leave_out(SkipKind::Unused, reason, 1);
                xml.skip()?;
            }
        }
        Ok(None)
    }

    fn data(&mut self, owner: &mut Open, xml: &mut Xml) -> Result<()> {
        let Some(key) = xml.attribute("key")?.and_then(|id| self.keys.get(&*id)) else {
            return xml.skip();
        };
        match (owner, key.role) {
            (Open::Node(place, is_named @ false), Role::Name | Role::Label) => {
                let label = xml.text()?.trim();
                if !label.is_empty() {
                    self.graph.label(*place, label);
                    *is_named = key.role == Role::Name;
                }
            }
            (Open::Node(place, _), Role::Id | Role::Drawing) => {
                let label = match key.role {
                    Role::Id => xml.text()?.trim().to_owned(),
                    _ => drawn_label(xml)?,
                };
                if !label.is_empty() {
                    self.graph.spare_label(*place, label);
                }
            }
            (Open::Edge(_, own, line), _) if self.graph.weights.rank(&key.name).is_some() => {
                *line = xml.line();
                own.retain(|earlier| earlier.0 != key.name);
                own.push((key.name.clone(), xml.text()?.trim().to_owned()));
            }
            _ => xml.skip()?,
        }
        Ok(())
    }

    fn key(&mut self, xml: &mut Xml) -> Result<()> {
        let values = xml.attributes(["id", "for", "attr.name", "attr.type", "yfiles.type"])?;
        let [id, owner, name, kind, yfiles] =
            values.map(|value| value.unwrap_or_default().into_owned());
        if kind == "boolean" {
            return xml.skip();
        }
        let name = if name.is_empty() { id.clone() } else { name };
        let is_for_edges = matches!(&*owner, "edge" | "all" | "");
        while xml.next_child()? {
            let is_default = xml.name() == "default" && is_for_edges;
            let value = xml.text()?.trim();
            if is_default && !value.is_empty() && self.graph.weights.rank(&name).is_some() {
                self.defaults.retain(|earlier| earlier.0 != name);
                self.defaults.push((name.clone(), value.to_owned()));
            }
        }
        let role = match &*plain(&name) {
            "name" => Role::Name,
            "label" => Role::Label,
            _ if name == "id" => Role::Id,
            _ if yfiles == "nodegraphics" || name == "NodeLabels" => Role::Drawing,
            _ => Role::Other,
        };
        self.keys.insert(id, Key { name, role });
        Ok(())
    }
}

/// Leaves a `data` element of yEd's, and gives the first label in it, on one line.
fn drawn_label(xml: &mut Xml) -> Result<String> {
    let (mut label, mut depth) = (String::new(), 1);
    while depth > 0 {
        if !xml.next_child()? {
            depth -= 1;
        } else if label.is_empty() && matches!(xml.name(), "NodeLabel" | "Label.Text") {
            label = xml.text()?.split_whitespace().collect::<Vec<_>>().join(" ");
        } else {
            depth += 1;
        }
    }
    Ok(label)
}
