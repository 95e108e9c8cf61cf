//! Visiting the neighbors that pass a test which no processor can predict.

use chromanet_graph::NodeId;

/// Calls `visit` for each node whose entry passes the test, in no fixed order.
///
/// It gathers 64 outcomes into a word before it acts on any. So there is no branch on the test,
/// and the entries' cache misses overlap.
#[inline(always)]
pub(super) fn for_each_passing<T>(
    nodes: &[NodeId],
    entries: &mut [T],
    test: impl Fn(&T) -> bool,
    mut visit: impl FnMut(NodeId, &mut T),
) {
    for chunk in nodes.chunks(64) {
        let outcomes = chunk
            .iter()
            .map(|node| u64::from(test(&entries[node.index()])));
        let mut passed = outcomes.fold(0, |word, outcome| word * 2 + outcome);
        while passed != 0 {
            let node = chunk[chunk.len() - 1 - passed.trailing_zeros() as usize];
            visit(node, &mut entries[node.index()]);
            passed &= passed - 1;
        }
    }
}
