"""The graphs of other libraries, and the choice of a reader for any object."""

from __future__ import annotations

from array import array
from collections.abc import Mapping, Sequence
from itertools import chain
from numbers import Real
from typing import Any

from . import _native
from ._edges import Edges, attribute_among, of_neighbors, of_pairs, packed, weights_in
from ._errors import InputError
from ._kinds import is_a, is_array, is_collection, is_sparse, refusal
from ._matrices import could_be_matrix, of_array, of_sparse

_VIEWS = "networkx.classes.reportviews"


def edges_of(graph: Any, weight: Any, format: str | None, kind: str | None) -> Edges:
    """The graph's edges, with the weights under that attribute. `None` takes no weights at all."""
    if is_array(graph):
        return of_array(graph, weight, format, kind)
    if format is not None:
        raise InputError("format= is for files, frames and arrays, not for graph objects")
    if is_a(graph, "networkx", "Graph"):
        return _networkx(graph, weight)
    if is_a(graph, _VIEWS, "OutEdgeView", "OutEdgeDataView"):
        return _edge_view(graph, weight)
    if is_a(graph, "igraph", "Graph"):
        return _igraph(graph, weight)
    if is_a(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        return _directed(_rustworkx(graph, weight), is_a(graph, "rustworkx", "PyDiGraph"))
    if is_a(graph, "rustworkx", "EdgeList", "WeightedEdgeList"):
        return _payloads(graph, weight)
    if is_sparse(graph):
        return of_sparse(graph, weight)
    if isinstance(graph, dict):
        return of_neighbors(graph, weight)
    if is_collection(graph):
        if _is_nested_matrix(graph):
            raise InputError(
                "these lists may be the rows of an adjacency matrix; give numpy.array(rows) if "
                "they are, and tuples if they are edges"
            )
        return _checked(of_pairs(graph, weight))
    raise refusal(
        graph,
        "a graph",
        "give a path, a networkx, igraph or rustworkx graph, a data frame, an array, a sparse "
        "matrix, a dict of neighbors, or a list of pairs",
    )


def _directed(edges: Edges, is_directed: bool) -> Edges:
    return edges._replace(listing="rows" if is_directed else "undirected")


def _networkx(graph: Any, weight: Any) -> Edges:
    nodes, rows = list(graph), [row for _, row in graph.adjacency()]
    if graph.is_multigraph() or any(type(row) is not dict for row in rows):
        edges = of_pairs(graph.edges(data=True), weight, nodes)
    else:
        ids = dict(zip(nodes, range(len(nodes)), strict=True))
        ends, data = _native.adjacency_ends(rows, ids, graph.is_directed(), weight is not None)
        edges = Edges(nodes, ends, weights_in(data, weight), declared=len(nodes))
    has_own = graph.is_multigraph() or graph.is_directed()
    own = list(iter(graph.edges)) if has_own else None
    return _directed(edges, graph.is_directed())._replace(own=own)


def _edge_view(view: Any, weight: Any) -> Edges:
    """`graph.edges`, or what calling it gives. A multigraph's keys are no weights."""
    if is_a(view, _VIEWS, "OutEdgeView"):
        return of_pairs(view(data=True), weight)._replace(own=list(iter(view)))
    if not getattr(view, "keys", False):
        return of_pairs(view, weight)
    rows = list(view)
    edges = of_pairs((row[:2] + row[3:] for row in rows), weight)
    return edges._replace(own=[row[:3] for row in rows])


def _igraph(graph: Any, weight: Any) -> Edges:
    nodes = vertices_of(graph)
    ends = array("I", chain.from_iterable(graph.get_edgelist())).tobytes()
    key = None
    if ends and weight is not None:
        key = attribute_among(graph.es.attributes(), lambda name: graph.es[name], weight)
    weights = None if key is None else packed(graph.es[key])
    return _directed(Edges(nodes, ends, weights, declared=len(nodes)), graph.is_directed())


def vertices_of(graph: Any) -> Any:
    """The nodes of an igraph graph: its vertices' names, or else their numbers."""
    nodes = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
    if len(set(nodes)) < len(nodes):
        raise InputError('two vertices have one name; rename them, or del graph.vs["name"]')
    return nodes


def _rustworkx(graph: Any, weight: Any) -> Edges:
    if weight is not None or not graph.num_edges():
        return _payloads(graph.weighted_edge_list(), weight, graph.node_indices())
    indices, ends = graph.node_indices().__array__(), graph.edge_list().__array__()
    nodes: Sequence[int] = range(len(indices))
    if indices[-1] >= len(indices):
        nodes, ends = array("q", indices.astype("i8").tobytes()), indices.searchsorted(ends)
    return Edges(nodes, ends.astype("u4").tobytes(), declared=len(nodes))


def _payloads(rows: Any, weight: Any, nodes: Any = ()) -> Edges:
    """A payload may be anything, and counts only if it is a number or holds attributes."""
    pairs = (row if isinstance(row[-1], Real | Mapping) else row[:2] for row in rows)
    return of_pairs(pairs, weight, nodes)


def _checked(edges: Edges) -> Edges:
    """Refuses what `weights.items()` gives, in which each "edge" joins a pair to a number."""
    assert isinstance(edges.ends, bytes)
    ends = [edges.nodes[end] for end in memoryview(edges.ends).cast("I")[:200]]
    are_pairs = all(isinstance(end, tuple | frozenset) and len(end) == 2 for end in ends[::2])
    if ends and are_pairs and all(isinstance(end, Real) for end in ends[1::2]):
        raise InputError(
            "each item is a pair with a number; give [(a, b, w) for (a, b), w in items], or "
            "networkx.Graph(items) if the pairs are nodes"
        )
    return edges


def _is_nested_matrix(rows: Any) -> bool:
    """Larger matrices need no test, as their rows are too long to be edges."""
    return (
        isinstance(rows, list | tuple)
        and len(rows) == 3
        and all(isinstance(row, list) and len(row) == 3 for row in rows)
        and all(isinstance(entry, Real) for row in rows for entry in row)
        and could_be_matrix(rows)
    )
