"""Random networks. Each function takes `seed`, `threads` and `progress`, and gives a `Network`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import _native
from ._arguments import Options, Running, Unpack, run_of, to_json
from ._network import Network, network_of
from ._results import Labels

__all__ = ["Planted", "attachment", "clustered", "gnm", "gnp", "planted"]


class Planted(Network):
    """A network with the complexes that were planted in it, each a list of members."""

    complexes: list[list[str]]


def attachment(nodes: int, edges_per_node: int, **options: Unpack[Running]) -> Network:
    """A scale-free network on nodes 0, 1, …, in which each joins so many earlier ones."""
    model = to_json(attachment={"nodes": nodes, "edges_per_node": edges_per_node})
    return _numbered(model, options)


def gnp(nodes: int, probability: float, **options: Unpack[Running]) -> Network:
    """G(n,p) on nodes 0, 1, …: each pair is joined with one probability."""
    return _numbered(to_json(gnp={"nodes": nodes, "probability": probability}), options)


def gnm(nodes: int, edges: int, **options: Unpack[Running]) -> Network:
    """G(n,m) on nodes 0, 1, …: so many edges, drawn uniformly."""
    return _numbered(to_json(gnm={"nodes": nodes, "edges": edges}), options)


def planted(
    nodes: int,
    *,
    edges: int | None = None,
    share: float | None = None,
    weights: bool = False,
    **options: Unpack[Running],
) -> Planted:
    """A network like a protein interactome, with complexes planted in it.

    Args:
        nodes: The number of nodes.
        edges: The number of edges.
        share: The share of the nodes that are in a complex.
        weights: Give each edge a confidence as its weight.
    """
    settings = {"edges": edges, "share": share, "weights": weights}
    model = to_json(planted={"nodes": nodes, "settings": settings})
    data, (native, complexes) = _native.draw(model, None, run_of(options, Running))
    network = Planted(data, native)
    network.complexes = complexes
    return network


def clustered(
    degrees_from: Any, *, hub_probability: float | None = None, **options: Unpack[Options]
) -> Network:
    """A modular network with another network's nodes and degrees.

    Args:
        degrees_from: Anything that `chromanet.read` takes.
        hub_probability: The probability of an edge between two hubs, the top 5% by degree.
    """
    run = run_of(options)
    read = network_of(degrees_from, options, run, needs_weights=False)
    model = to_json(clustered={"hub_probability": hub_probability})
    data, (native, _) = _native.draw(model, read._native, run)
    network = Network(data, native, read._labels)
    network._paths = read._paths
    return network


def _numbered(model: str, options: Mapping[str, Any]) -> Network:
    data, (native, _) = _native.draw(model, None, run_of(options, Running))
    names = native.names()
    return Network(data, native, Labels(range(len(names)), names))
