"""Seed matrices, and sparse matrices from their products."""

import chromanet as cn
import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse as sp

PROBLEMS = ["columns", "rows", "bicoloring", "star", "acyclic"]


def matrix_for(problem, seed):
    """Whole numbers, with a dense row and a dense column."""
    rng = np.random.default_rng(seed)
    dense = rng.integers(1, 99, (30, 40)) * (rng.random((30, 40)) < 0.08)
    dense[3, :], dense[:, 5] = 7, -2
    if problem in ("star", "acyclic"):
        dense = dense[:, :30] + dense[:, :30].T
    return sp.csr_array(dense)


def recovered(recovery, matrix):
    return recovery.recover(matrix @ recovery.seed, recovery.row_seed @ matrix)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_matrix_comes_back_exactly(problem):
    for seed in range(3):
        matrix = matrix_for(problem, seed)
        scipy.io.mmwrite("a.mtx", matrix)
        for source in (matrix, matrix.toarray(), "a.mtx"):
            coloring = cn.color(source, "best", problem=problem, steps=5000, output="out.tsv")
            recovery = cn.Recovery(source, coloring)
            assert recovery.seed.shape[1] + recovery.row_seed.shape[0] == coloring.colors
            found = recovered(recovery, matrix)
            assert isinstance(found, sp.csr_array) and (found != matrix).nnz == 0
            for given in (coloring, dict(coloring), "out.tsv"):
                assert cn.verify(source, given, problem=problem).colors == coloring.colors
                assert cn.verify(source, given, problem=problem)


def test_a_graph_stands_for_a_matrix_with_a_full_diagonal():
    graph = nx.relabel_nodes(nx.petersen_graph(), str)
    coloring = cn.color(graph, problem="acyclic")
    laplacian = nx.laplacian_matrix(graph)
    assert (recovered(cn.Recovery(graph, coloring), laplacian) != laplacian).nnz == 0


def test_a_bicoloring_has_keys_for_what_has_a_color():
    arrow = np.eye(6)
    arrow[0, :] = arrow[:, 0] = 1
    coloring = cn.color(arrow, problem="bicoloring")
    assert coloring.sides == {"rows": 1, "columns": 2} and len(coloring) == 7
    assert coloring["row", 0] == 2 and ("row", 1) not in coloring
    columns = {key: color for key, color in coloring.items() if key[0] == "column"}
    verdict = cn.verify(arrow, columns, problem="bicoloring")
    assert not verdict and verdict.conflicting_edges[0] == (("row", 0), ("column", 1))


def test_colors_by_number_serve_too():
    matrix = matrix_for("star", 0)
    colors = np.asarray(cn.color(matrix, problem="star"))
    assert (recovered(cn.Recovery(matrix, colors, "star"), matrix) != matrix).nnz == 0


def test_what_would_give_a_wrong_matrix_is_refused():
    matrix = matrix_for("star", 0)
    coloring = cn.color(matrix, problem="star")
    recovery = cn.Recovery(matrix, coloring)
    for call, cause in [
        (lambda: cn.color(sp.tril(matrix), problem="star"), "symmetric"),
        (lambda: cn.Recovery(matrix, coloring, "columns"), "cannot recover"),
        (lambda: cn.Recovery(matrix, dict(coloring)), "problem="),
        (lambda: cn.Recovery([(0, 1)], cn.color([(0, 1)])), "sparse derivative"),
        (lambda: recovery.recover((matrix @ recovery.seed).T), "A @ seed"),
        (lambda: recovery.recover(1j * matrix @ recovery.seed), "real numbers"),
        (lambda: recovery.recover(), "A @ seed"),
    ]:
        with pytest.raises(cn.InputError, match=cause):
            call()
