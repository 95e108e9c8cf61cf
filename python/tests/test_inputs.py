"""Each kind of input gives the same answer, under the caller's own nodes."""

import io
import itertools

import chromanet as cn
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
import rustworkx
import scipy.sparse


def weighted_rows():
    """Cliques in a ring with some noise. The nodes are first named in the order 0, 1, 2, …"""
    graph = nx.compose(nx.ring_of_cliques(8, 6), nx.gnm_random_graph(48, 25, seed=1))
    edges = sorted({*map(tuple, map(sorted, graph.edges))}, key=lambda edge: edge[::-1])
    return [(a, b, 0.9 if a // 6 == b // 6 else 0.25) for a, b in edges]


ROWS = weighted_rows()
A, B, W = map(list, zip(*ROWS, strict=True))


def networkx_graph(kind):
    graph = kind()
    graph.add_weighted_edges_from(ROWS)
    return graph


def rustworkx_graph():
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(ROWS)
    return graph


KINDS = {
    "networkx": lambda: networkx_graph(nx.Graph),
    "directed": lambda: networkx_graph(nx.DiGraph),
    "multigraph": lambda: networkx_graph(nx.MultiGraph),
    "view": lambda: networkx_graph(nx.Graph).subgraph(range(48)),
    "igraph": lambda: igraph.Graph(list(zip(A, B, strict=True)), edge_attrs={"weight": W}),
    "rustworkx": rustworkx_graph,
    "pandas": lambda: pd.DataFrame({"source": A, "target": B, "weight": W}),
    "pandas, unnamed": lambda: pd.DataFrame(ROWS),
    "pandas, matrix": lambda: nx.to_pandas_adjacency(networkx_graph(nx.Graph)),
    "polars": lambda: pl.DataFrame({"score": W, "from": A, "to": B}),
    "numpy": lambda: np.array(ROWS),
    "numpy, matrix": lambda: nx.to_numpy_array(networkx_graph(nx.Graph)),
    "float32": lambda: np.array(ROWS, "float32"),
    "sparse": lambda: nx.to_scipy_sparse_array(networkx_graph(nx.Graph)),
    "sparse, one triangle": lambda: scipy.sparse.coo_matrix((W, (A, B)), shape=(48, 48)),
    "dict": lambda: nx.to_dict_of_dicts(networkx_graph(nx.Graph)),
    "pairs": lambda: iter(ROWS),
}


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_input_gives_the_files_answer(kind):
    file = cn.read(io.StringIO("a b weight\n" + "".join(f"{a} {b} {w}\n" for a, b, w in ROWS)))
    make = KINDS[kind]
    assert cn.read(make()).weights == file.weights
    coloring = cn.color(make())
    assert coloring == {int(node): color for node, color in cn.color(file).items()}
    assert {type(node) for node in [*coloring, *coloring.clique]} == {int}
    expected = [[int(node) for node in found] for found in cn.complexes(file)]
    assert [found.members for found in cn.complexes(make())] == expected != []


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("algorithm", ["dsatur", "largest_first", "best"])
def test_networkx_confirms_the_coloring_and_the_clique(seed, algorithm):
    graph = nx.gnp_random_graph(30, 0.1 * (seed + 1), seed=seed)
    coloring = cn.color(graph, algorithm)
    assert coloring.keys() == nx.greedy_color(graph).keys()
    assert all(coloring[a] != coloring[b] for a, b in graph.edges)
    assert all(graph.has_edge(*pair) for pair in itertools.combinations(coloring.clique, 2))
    assert len(coloring.clique) <= coloring.lower_bound <= len(set(coloring.values()))
    assert coloring.optimal == (coloring.lower_bound == coloring.colors)


def test_nodes_of_any_type_come_back_as_they_were():
    nodes = [1, "1", (0, 0), frozenset([2]), "1 #0", object(), "", "a\tb\n", 2.5]
    graph = nx.complete_graph(nodes)
    graph.add_node("alone")
    coloring = cn.color(graph, fixed={"1": 4, (0, 0): 0})
    assert list(coloring) == [*nodes, "alone"] and set(coloring.clique) == set(nodes)
    assert (coloring["1"], coloring[0, 0]) == (4, 0)
    assert set(cn.complexes(graph, containing=(0, 0))[0]) == set(nodes)
    clashing = cn.verify(graph, {**coloring, 1: 4})
    assert not clashing and clashing.conflicting_edges == [(1, "1")]


def test_columns_and_groups():
    matrix = scipy.sparse.random(30, 45, density=0.08, random_state=1, format="csr")
    coloring = cn.color(matrix, problem="columns")
    assert list(coloring) == list(range(45))
    for columns in coloring.classes().values():
        assert (matrix[:, columns] != 0).sum(axis=1).max() <= 1

    students = {"Ann": [101, 102], "Bo": {102, 103}, "Cy": (103, 101)}
    worth = {101: 5, 102: 1, 103: 5}
    rows = [(name, exam) for name, exams in students.items() for exam in exams]
    for groups in (students, pd.DataFrame(rows, columns=["student", "exam"])):
        assert sorted(cn.color(groups, problem="groups")) == [101, 102, 103]
        part = cn.color(groups, problem="groups", colors=2, partial=True, weights=worth)
        assert (part.uncolored, sorted(part)) == ([102], [101, 103])


def test_graphs_with_holes_names_or_nothing():
    holed = rustworkx.generators.complete_graph(4)
    holed.remove_node(0)
    assert cn.color(holed) == {1: 0, 2: 1, 3: 2}
    assert cn.color(igraph.Graph.TupleList([("x", "y")])) == {"x": 0, "y": 1}
    assert cn.color(np.array([[10**12, -3]])) == {10**12: 0, -3: 1}
    assert cn.color(np.array([["x", "y"]])) == {"x": 0, "y": 1}
    assert cn.color(nx.Graph()) == {} and cn.color(nx.empty_graph(3)).colors == 1
    stored_zero = scipy.sparse.csr_array(([0, 1], ([0, 1], [1, 2])), shape=(3, 3))
    with pytest.warns(cn.ChromanetWarning, match="eliminate_zeros"):
        assert cn.read(stored_zero).weights == [0, 1]


def test_a_frame_takes_the_reading_keywords_and_keeps_its_text():
    frame = pd.DataFrame(
        {"bait": ["1e5", "#x", "1e5"], "prey": ["007", "1e5", "z"], "fdr": [0, 0, 1]}
    )
    network = cn.read(frame, keep="fdr<=0.05", columns=["bait", "prey"])
    assert network.edges == [("1e5", "007"), ("1e5", "#x")]
    assert nx.utils.edges_equal(network.to_networkx().edges, network.edges)
    assert cn.read(network.to_pandas()).edges == network.edges
