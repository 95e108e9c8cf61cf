//! The names of a network's nodes.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use crate::{Error, Graph, NodeId, Result};

/// Distinct names, looked up both ways.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Names {
    pub(crate) by_id: Vec<Arc<str>>,
    pub(crate) ids: HashMap<Arc<str>, NodeId>,
}

impl Names {
    pub(crate) fn intern(&mut self, name: &str) -> Result<NodeId> {
        if let Some(&id) = self.ids.get(name) {
            return Ok(id);
        }
        if self.by_id.len() >= Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        let (id, name) = (NodeId::from_index(self.by_id.len()), Arc::<str>::from(name));
        self.by_id.push(Arc::clone(&name));
        self.ids.insert(name, id);
        Ok(id)
    }
}

/// Names, or distinct numbers that are written out when a name is first asked for.
#[derive(Debug, Default)]
pub(crate) struct LazyNames {
    numbers: Vec<i64>,
    names: OnceLock<Names>,
}

impl LazyNames {
    pub(crate) fn of_numbers(numbers: Vec<i64>) -> Arc<Self> {
        let names = OnceLock::new();
        Arc::new(Self { numbers, names })
    }

    pub(crate) fn of_names(names: Names) -> Arc<Self> {
        let (numbers, names) = (Vec::new(), names.into());
        Arc::new(Self { numbers, names })
    }

    #[inline]
    pub(crate) fn get(&self) -> &Names {
        self.names.get_or_init(|| {
            let by_id: Vec<Arc<str>> = self.numbers.iter().map(|n| n.to_string().into()).collect();
            let ids = by_id.iter().cloned().zip((0..).map(NodeId::new)).collect();
            Names { by_id, ids }
        })
    }
}

impl PartialEq for LazyNames {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}
