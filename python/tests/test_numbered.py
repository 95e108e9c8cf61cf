"""Numbered nodes: their quick way in, and colors as arrays."""

import pickle

import chromanet as cn
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
import rustworkx as rx
import scipy.sparse as sp

GRAPH = nx.gnm_random_graph(300, 1500, seed=1)
EDGES = np.array(GRAPH.edges)
MATRIX = nx.to_scipy_sparse_array(GRAPH, format="csr")


def is_proper(colors, edges=EDGES):
    return (colors[edges[:, 0]] != colors[edges[:, 1]]).all()


def test_every_form_of_a_matrix_is_colored_as_its_graph():
    expected = cn.color(GRAPH)
    backwards = sp.csr_array(MATRIX[:, ::-1])[:, ::-1]
    wide = sp.csr_array((MATRIX.data, MATRIX.indices.astype("i8"), MATRIX.indptr.astype("i8")))
    for matrix in (
        MATRIX,
        MATRIX.tocsc(),
        sp.triu(MATRIX),
        sp.tril(MATRIX, format="csc"),
        backwards,
        wide,
    ):
        assert cn.color(matrix) == expected
        assert len(cn.color(matrix, problem="edges")) == len(EDGES)
    with pytest.warns(cn.ChromanetWarning, match="300 here"):
        assert cn.color(MATRIX + sp.eye_array(300)) == expected
    with pytest.warns(cn.ChromanetWarning, match="no effect"):
        assert cn.read(MATRIX, weight_kind="confidence").edges == cn.read(MATRIX).edges


@pytest.mark.parametrize("kind", ["i8", "u8", "i4", "u2"])
def test_a_frame_of_integers_is_colored_as_its_table(kind):
    ends = (7 * EDGES).astype(kind)
    frame = pd.DataFrame({"note": "x", "source": ends[:, 0], "target": ends[:, 1], "score": 0.5})
    expected = list(cn.color(cn.read(frame)).items())
    columns = pl.DataFrame({"source": ends[:, 0], "target": ends[:, 1]})
    for source in (ends, frame, frame.convert_dtypes(), frame.set_index("source"), columns):
        coloring = cn.color(source)
        assert list(coloring.items()) == expected
        assert coloring.input["format"] == "memory"


def test_a_frame_of_integers_that_is_more_than_edges_is_read_as_before():
    assert cn.color(pd.DataFrame(nx.to_numpy_array(GRAPH, dtype=int))) == cn.color(GRAPH)
    huge = pd.DataFrame({"a": np.array([2**63, 1], "u8"), "b": np.array([1, 2], "u8")})
    assert set(cn.color(huge)) == {2**63, 1, 2}


def test_a_rustworkx_graph_keeps_its_indices():
    graph, smaller = rx.PyGraph(), GRAPH.copy()
    graph.extend_from_edge_list(list(GRAPH.edges))
    assert cn.color(graph) == cn.color(GRAPH)
    graph.remove_node(5)
    smaller.remove_node(5)
    assert cn.color(graph) == cn.color(smaller)


def test_an_array_of_a_coloring_has_the_colors_by_number():
    assert (
        np.asarray(cn.color(sp.eye_array(5, format="csr"), problem="columns")).tolist() == [0] * 5
    )
    for source in (GRAPH, MATRIX, EDGES, list(GRAPH.edges)):
        coloring = cn.color(source)
        colors = np.asarray(coloring)
        assert colors.tolist() == [coloring[node] for node in range(300)] and is_proper(colors)
    assert np.array(cn.color([(4, 1), (1, 2)]), "u1").tolist() == [0, 0, 1, 0, 1]
    assert sorted(np.asarray(cn.color(nx.cycle_graph(3), colors=2, partial=True))) == [-1, 0, 1]
    for coloring in (
        cn.color([("a", "b")]),
        cn.color([(-1, 0)]),
        cn.color([(0, 10**12)]),
        cn.color(GRAPH, problem="edges"),
    ):
        with pytest.raises(TypeError, match="not numbered"):
            np.asarray(coloring)


def test_pandas_still_takes_a_coloring_for_a_mapping():
    coloring = cn.color([("a", "b"), ("b", "c")])
    assert pd.Series(coloring).to_dict() == dict(coloring)
    assert pd.Series(["c", "b"]).map(coloring).tolist() == [1, 0]


@pytest.mark.parametrize("source", [MATRIX, EDGES, GRAPH])
@pytest.mark.parametrize("form", [np.array, list, lambda colors: colors.astype(float)])
def test_verify_fixed_and_start_take_arrays(source, form):
    colors = np.asarray(cn.color(GRAPH, "natural"))
    assert cn.verify(source, form(colors)).proper
    assert np.array_equal(cn.color(source, start=form(colors)), colors)
    assert cn.color(source, start=form(colors[:200])).changed == 0

    fixed = np.where(np.arange(300) % 3 == 0, colors + 20, -1)
    found = np.asarray(cn.color(source, fixed=form(fixed)))
    assert is_proper(found) and np.array_equal(found[::3], fixed[::3])
    assert cn.verify(source, form(fixed), partial=True).proper

    a, b = EDGES[0]
    colors[a] = colors[b]
    assert {a, b} in map(set, cn.verify(source, form(colors)).conflicting_edges)
    repaired = cn.color(source, start=form(colors))
    assert repaired.changed == 1 and is_proper(np.asarray(repaired))


def test_an_array_that_does_not_fit_is_refused():
    with pytest.raises(cn.InputError, match="from 0 to 299"):
        cn.verify(MATRIX, np.zeros(301, int))
    with pytest.raises(cn.InputError, match="from 0 to 3"):
        cn.color([(1, 2), (2, 3)], start=[0, 1, 0])
    with pytest.raises(cn.InputError, match="no such node"):
        cn.color([(0, 2)], fixed=np.array([-1, 4, -1]))
    with pytest.raises(cn.InputError, match="shape"):
        cn.verify(MATRIX, EDGES)
    with pytest.raises(TypeError, match="not numbered"):
        cn.verify([("a", "b")], [0, 1])


def test_a_coloring_is_the_start_of_the_next():
    old, graph = cn.color(GRAPH), GRAPH.copy()
    graph.add_edge(*old.classes()[0][:2])
    assert cn.color(graph, start=old).changed == 1
    graph.remove_node(old.classes()[1][0])
    graph.add_edge("new", old.classes()[2][0])
    with pytest.warns(cn.ChromanetWarning, match="does not have"):
        new = cn.color(graph, start=old)
    assert (
        cn.verify(graph, new) and sum(new[n] != old[n] for n in new if n in old) == new.changed == 1
    )


def test_an_order_is_followed_as_networkx_follows_it():
    order = np.random.default_rng(1).permutation(300)
    expected = nx.greedy_color(GRAPH, lambda *_: order.tolist())
    for source in (GRAPH, MATRIX, EDGES):
        assert cn.color(source, order=order) == cn.color(source, order=order.tolist()) == expected
    assert cn.color(GRAPH, "natural") == nx.greedy_color(GRAPH, lambda graph, _: graph)
    for order, cause in ((np.arange(299), 'leaves out "299"'), (np.zeros(300, int), '"0" twice')):
        with pytest.raises(cn.InputError, match=cause):
            cn.color(MATRIX, order=order)
    with pytest.raises(cn.InputError, match="does not go with"):
        cn.color(MATRIX, "best", order=range(300))
    with_gaps = cn.color(np.array([[0, 1], [1, 5], [5, 0]]), order=np.arange(6)[::-1])
    assert dict(with_gaps) == {5: 0, 1: 1, 0: 2}


def test_names_and_the_bound_wait_until_they_are_asked_for():
    matrix = MATRIX.copy()
    coloring, eager = cn.color(matrix), cn.color(matrix, colors=300)
    assert np.asarray(coloring).max() + 1 == coloring.colors
    assert coloring._unbounded and coloring._labels._names is None
    matrix.indices[:] = 0
    for late in (pickle.loads(pickle.dumps(cn.color(MATRIX))), coloring):
        assert (late.clique, late.optimal, repr(late)) == (eager.clique, eager.optimal, repr(eager))
    assert cn.color(MATRIX).to_dict()["lower_bound"] == eager.lower_bound > 2
