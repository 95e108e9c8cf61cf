"""Coloring edges, of which several may join one pair."""

import pickle

import chromanet as cn
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx

LESSONS = [(0, 2), (0, 2), (0, 3), (1, 2), (1, 3), (3, 1)]


def rustworkx_graph():
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(LESSONS)
    return graph


KINDS = {
    "pairs": lambda: LESSONS,
    "multigraph": lambda: nx.MultiGraph(LESSONS),
    "its edges": lambda: nx.MultiGraph(LESSONS).edges,
    "its keyed data": lambda: nx.MultiGraph(LESSONS).edges(keys=True, data=True),
    "directed": lambda: nx.MultiDiGraph(LESSONS),
    "igraph": lambda: igraph.Graph(LESSONS),
    "rustworkx": rustworkx_graph,
    "array": lambda: np.array(LESSONS),
    "frame": lambda: pd.DataFrame(LESSONS, columns=["source", "target"]),
    "neighbors": lambda: {0: [2, 2, 3], 1: [2, 3, 3], 2: [0, 0, 1]},
    "pickle": lambda: pickle.loads(pickle.dumps(cn.read(LESSONS))),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_lesson_that_is_given_twice_takes_two_periods(kind):
    coloring = cn.color(KINDS[kind](), problem="edges")
    assert (coloring.colors, coloring.optimal) == (3, True)
    assert sorted(sorted(edge[:2]) for edge in coloring) == sorted(map(sorted, LESSONS))
    assert len({(end, color) for edge, color in coloring.items() for end in edge[:2]}) == 12
    assert coloring[2, 0, 1] != coloring[0, 2, 0] and coloring[3, 0] == coloring[0, 3, 0]
    assert (0, 2) not in coloring and cn.verify(KINDS[kind](), coloring, problem="edges")


def test_both_directions_are_one_edge():
    path = nx.path_graph(3)
    for graph in (
        nx.to_numpy_array(path),
        nx.to_scipy_sparse_array(path),
        nx.to_dict_of_lists(path),
    ):
        assert sorted(cn.color(graph, problem="edges")) == [(0, 1), (1, 2)]
    for graph in (path.to_directed(), list(path.to_directed().edges)):
        with pytest.warns(cn.ChromanetWarning, match="both directions"):
            assert cn.color(graph, problem="edges").colors == 2
    one_way_back = nx.DiGraph([(0, 1), (1, 0), (2, 1)])
    assert sorted(cn.color(one_way_back, problem="edges")) == sorted(one_way_back.edges)


def test_edges_are_colored_as_networkx_sees_its_line_graph():
    graph = nx.grid_2d_graph(4, 5)
    coloring = cn.color(graph, problem="edges", fixed={((0, 1), (0, 0)): 2})
    assert len(coloring) == graph.number_of_edges() and coloring[(0, 0), (0, 1)] == 2
    assert all(coloring[e] != coloring[f] for e, f in nx.line_graph(graph).edges)
    assert cn.verify(graph, coloring, problem="edges")


def test_a_multigraphs_own_keys_name_its_edges():
    graph = nx.MultiGraph([("T", "C", "math"), ("T", "C", "art"), ("U", "C", "art")])
    rules = {"fixed": {("C", "T", "art"): 7}, "allowed": {("T", "C"): [5, 7]}}
    coloring = cn.color(graph, problem="edges", **rules)
    assert set(coloring) == set(graph.edges) and coloring["T", "C", "math"] == 5
    clashing = cn.verify(graph, {**coloring, ("T", "C", "math"): 7}, problem="edges")
    assert clashing.conflicting_edges == [(("T", "C", "math"), ("T", "C", "art"))]
    assert pickle.loads(pickle.dumps(coloring)) == coloring
