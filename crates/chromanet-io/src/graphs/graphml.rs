//! GraphML. Nested graphs are flattened.

use super::declared::Declared;
use crate::error::quote;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::words::plain;
use crate::{Error, ErrorKind, Result, SkipKind, xml};

type Xml<'a> = xml::Reader<&'a mut Text>;

/// A declared attribute. Of several that could serve, the one of lowest rank does.
struct Key {
    rank: usize,
    name: String,
    /// Some writers declare one attribute once for each type of its values.
    ids: Vec<String>,
    default: Option<String>,
}

/// An element that is being read.
enum Open {
    Root,
    Graph,
    Node(u32),
    /// The ends, the weight as it is written, and the line of that or else of the edge.
    Edge([u32; 2], Option<String>, u64),
}

struct Reader {
    graph: Declared,
    label: Option<Key>,
    weight: Option<Key>,
    /// Where igraph keeps the ids that it has replaced.
    id: Option<Key>,
    /// Where yEd keeps a node's shape and label.
    drawing: Option<Key>,
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let mut reader = Reader {
        graph: Declared::new(sink),
        label: None,
        weight: None,
        id: None,
        drawing: None,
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
            } else if let Some(Open::Edge(ends, value, line)) = stack.pop() {
                let weight = self.weight.as_ref().and_then(|key| {
                    Some((&*key.name, value.as_deref().or(key.default.as_deref())?))
                });
                self.graph.edge(ends, weight.into_iter(), line, sink)?;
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
                let id = xml.attribute("id")?.ok_or_else(|| lacks("id"))?;
                return Ok(Some(Open::Node(self.graph.declare(&id, line)?)));
            }
            ("edge", _) => {
                let [a, b] = xml.attributes(["source", "target"])?;
                let a = self.graph.place(&a.ok_or_else(|| lacks("source"))?, line)?;
                let b = self.graph.place(&b.ok_or_else(|| lacks("target"))?, line)?;
                return Ok(Some(Open::Edge([a, b], None, line)));
            }
            ("data", Open::Node(place)) if holds(xml, &self.label)? => {
                self.graph.label(*place, xml.text()?.trim());
            }
            ("data", Open::Node(place)) if holds(xml, &self.id)? || holds(xml, &self.drawing)? => {
                let label = match holds(xml, &self.id)? {
                    true => xml.text()?.trim().to_owned(),
                    false => drawn_label(xml)?,
                };
                if !label.is_empty() {
                    self.graph.spare_label(*place, label);
                }
            }
            ("data", Open::Edge(_, weight, at)) if holds(xml, &self.weight)? => {
                (*weight, *at) = (Some(xml.text()?.trim().to_owned()), line);
            }
            ("data" | "desc" | "port", _) => xml.skip()?,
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

    fn key(&mut self, xml: &mut Xml) -> Result<()> {
        let values = xml.attributes(["id", "for", "attr.name", "attr.type", "yfiles.type"])?;
        let [id, owner, name, kind, yfiles] =
            values.map(|value| value.unwrap_or_default().into_owned());
        let mut default = None;
        while xml.next_child()? {
            match xml.name() {
                "default" => {
                    default = Some(xml.text()?.trim().to_owned()).filter(|d| !d.is_empty())
                }
                _ => xml.skip()?,
            }
        }
        let name = if name.is_empty() { id.clone() } else { name };
        let is_numeric = matches!(&*kind, "int" | "long" | "float" | "double");
        let label = ["name", "label"]
            .iter()
            .position(|word| *word == plain(&name));
        let is_for = |element| matches!(&*owner, "all" | "") || owner == element;
        let weight = is_for("edge")
            .then(|| self.graph.weights.rank(&name))
            .flatten();
        let (slot, rank) = match (label.filter(|_| is_for("node")), weight) {
            (Some(rank), _) => (&mut self.label, rank),
            // A score that is declared as text may still be numbers, but comes last.
            (_, Some(rank)) if is_numeric || plain(&name) == "weight" => (&mut self.weight, rank),
            (_, Some(rank)) if kind != "boolean" => (&mut self.weight, rank + 100),
            _ if is_for("node") && name == "id" => (&mut self.id, 0),
            _ if yfiles == "nodegraphics" || name == "NodeLabels" => (&mut self.drawing, 0),
            _ => return Ok(()),
        };
        match slot {
            Some(key) if key.name == name && key.ids.len() < 16 => key.ids.push(id),
            Some(key) if key.rank <= rank => {}
            _ => {
                *slot = Some(Key {
                    rank,
                    name,
                    ids: vec![id],
                    default,
                })
            }
        }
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

/// Whether the current `data` element is of this key.
fn holds(xml: &Xml, key: &Option<Key>) -> Result<bool> {
    let Some(key) = key else { return Ok(false) };
    Ok(xml
        .attribute("key")?
        .is_some_and(|id| key.ids.iter().any(|own| *own == id)))
}
