//! Colors a petgraph graph, and reads the colors back under petgraph's node ids.

use chromanet::color::{Error, color_petgraph};
use petgraph::graph::UnGraph;

fn main() -> Result<(), Error> {
    let mut graph = UnGraph::<&str, ()>::new_undirected();
    let [arp2, arp3, arc40, actin] =
        ["ARP2", "ARP3", "ARC40", "ACT1"].map(|name| graph.add_node(name));
    graph.extend_with_edges([(arp2, arp3), (arp3, arc40), (arc40, arp2), (arp2, actin)]);

    let colors = color_petgraph(&graph)?;

    for node in graph.node_indices() {
        println!("{}\t{}", graph[node], colors[node]);
    }
    Ok(())
}
