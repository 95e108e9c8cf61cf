//! A degeneracy order that can be interrupted.

use super::Meter;
use crate::{Graph, NodeId};

/// What [`Cores`](crate::cores::Cores) holds, found a whole shell at a time. The order within a
/// shell is coarser, but the work is less and it stops when the meter halts.
pub(super) struct Shells {
    pub(super) numbers: Vec<u32>,
    pub(super) order: Vec<NodeId>,
    pub(super) positions: Vec<u32>,
}

impl Shells {
    pub(super) fn of(graph: &Graph, meter: &mut Meter) -> Option<Self> {
        let mut numbers: Vec<u32> = graph.degrees().map(|degree| degree as u32).collect();
        let mut rest: Vec<NodeId> = graph.nodes().collect();
        let mut order = Vec::with_capacity(rest.len());
        let mut positions = vec![0; rest.len()];
        let mut next = 0;
        while let Some(level) = rest.iter().map(|node| numbers[node.index()]).min() {
            meter.pass(4 * rest.len())?;
            order.extend(rest.iter().filter(|node| numbers[node.index()] == level));
            while let Some(&node) = order.get(next) {
                meter.pass(20 + 4 * graph.degree(node))?;
                positions[node.index()] = next as u32;
                next += 1;
                for &other in graph.neighbors(node) {
                    let left = &mut numbers[other.index()];
                    if *left == level + 1 {
                        order.push(other);
                    }
                    *left -= u32::from(*left > level);
                }
            }
            rest.retain(|node| numbers[node.index()] > level);
        }
        Some(Self {
            numbers,
            order,
            positions,
        })
    }
}
