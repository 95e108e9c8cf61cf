"""Objects as people really pass them, where a careless reading gives a wrong answer."""

import io
from pathlib import Path

import chromanet as cn
import igraph
import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pytest
import scipy.sparse

NAMES = list("abcde")
EDGES = {frozenset(edge) for edge in ("ab", "ac", "bc", "cd", "de")}
MATRIX = [[int(frozenset(row + column) in EDGES) for column in NAMES] for row in NAMES]
SCORES = [0.9, 0.8, 0.7, 0.6, 0.5]
TABLE = pd.DataFrame({"bait": list("aabcd"), "prey": list("bccde"), "score": SCORES})
SQUARE = pd.DataFrame(MATRIX, index=NAMES, columns=NAMES)
PIVOT = TABLE.pivot(index="bait", columns="prey", values="score")

FRAMES = {
    "ends in the index": TABLE.groupby(["bait", "prey"]).max(),
    "one end in the index": TABLE.set_index("bait"),
    "rows that were picked": pd.concat([TABLE, TABLE]).iloc[3:8],
    "categories": TABLE.astype({"bait": "category", "prey": "category", "score": "Float64"}),
    "lazy": pl.LazyFrame(TABLE.to_dict("list")),
    "matrix in another order": SQUARE[list("cabed")],
    "matrix of truths": SQUARE > 0,
    "matrix with its labels in a column": SQUARE.reset_index(),
    "matrix with no labels for its rows": pl.DataFrame(MATRIX, schema=NAMES, orient="row"),
    "matrix of baits by preys": PIVOT,
    "the same with gaps of its own": PIVOT.astype("Float64").reset_index(),
    "counts of baits by preys": pd.crosstab(TABLE.bait, TABLE.prey),
}


def edges(source, **options):
    return {frozenset(edge) for edge in cn.read(source, **options).edges}


@pytest.mark.parametrize("kind", FRAMES)
def test_each_shape_of_frame(kind):
    assert edges(FRAMES[kind]) == EDGES


def test_a_matrix_whose_rows_and_columns_differ_must_be_asked_for():
    counts = pd.crosstab(pd.Series([1, 1, 2], name="gene"), pd.Series([7, 8, 8], name="sample"))
    with pytest.raises(cn.InputError, match="adjacency-matrix"):
        cn.read(counts)
    assert cn.read(counts, format="adjacency-matrix").edges == [(1, 7), (1, 8), (2, 8)]


def test_three_rows_are_edges_unless_they_make_odd_ones():
    assert cn.read(np.array([[0, 1, 2], [1, 2, 3], [2, 3, 4]])).weights == [2, 3, 4]
    assert cn.read(np.array([[1, 0.9, 0.2], [0.9, 1, 0.5], [0.2, 0.5, 1]])).weights == [
        0.9,
        0.2,
        0.5,
    ]
    triangle = np.triu(np.ones((3, 3)), 1)
    assert cn.color(triangle, format="adjacency-matrix").colors == 3
    assert len(edges(np.array([[0, 1], [0, 1]]), format="edge-list")) == 1


def test_a_matrix_of_distances_is_converted_as_in_a_file():
    distances = abs(np.subtract.outer(np.arange(4), np.arange(4))) / 4
    file = io.StringIO(pd.DataFrame(distances, NAMES[:4], NAMES[:4]).to_csv())
    expected = cn.read(file, weight_kind="distance").weights
    assert cn.read(distances, weight_kind="distance").weights == expected
    with pytest.warns(cn.ChromanetWarning, match="distances"):
        cn.read(distances)


def test_the_edges_of_a_networkx_graph():
    graph = nx.complete_graph(4)
    for view in (graph.edges, graph.edges(), graph.edges(data=True), nx.MultiGraph(graph).edges):
        assert cn.color(view).colors == 4 and cn.read(view).weights is None


def test_a_set_of_edges_has_one_order():
    assert cn.read(EDGES).nodes == NAMES


def test_a_column_of_lists():
    frame = pl.DataFrame({"gene": [1, 2, 3], "partners": [[2, 3], [3, 4], [4, 5]]})
    for source in (frame, pd.DataFrame(frame.to_dict(as_series=False))):
        with pytest.raises(cn.InputError, match="explode"):
            cn.read(source)


def test_numbers_of_columns_are_not_mistaken_for_labels():
    frame = pd.DataFrame([["x", "a", "b"], ["y", "b", "c"], ["z", "c", "a"]])
    with pytest.raises(cn.InputError, match="label"):
        cn.read(frame, columns=[1, 2])
    assert cn.read(frame, columns=[0, 1]).edges[0] == ("x", "a")
    assert cn.read(frame, columns=[2, 3]).edges[0] == ("a", "b")


def test_float32_at_the_cutoff():
    narrow = np.array(SCORES, "float32")
    rows = [(place, place + 1, weight) for place, weight in enumerate(narrow)]
    for source in (TABLE.assign(score=narrow), PIVOT.astype("float32"), np.array(rows, "f4"), rows):
        assert cn.read(source, min_score=0.7).weights == [0.9, 0.8, 0.7]


def test_an_edge_with_no_weight_fails_the_cutoff_and_is_otherwise_the_weakest():
    rows = [(0, 1, 0.5), (1, 2, np.nan), (2, 3, 0.25)]
    for source in (
        rows,
        np.array([*rows, rows[0]]),
        nx.Graph([(0, 1, {"score": 0.5}), (1, 2), (2, 3, {"score": 0.25})]),
        igraph.Graph([row[:2] for row in rows], edge_attrs={"weight": [row[2] for row in rows]}),
    ):
        with pytest.warns(cn.ChromanetWarning, match="no weight"):
            assert cn.read(source).weights == [0.5, 0.25, 0.25]
        assert cn.read(source, min_score=0).edges == [(0, 1), (2, 3)]
    assert cn.read(rows[::-1], min_score=0.5).nodes == [0, 1]


def test_a_doubt_about_weights_stops_only_a_job_that_uses_them():
    graph = nx.Graph([(0, 1, {"score": 0.3, "confidence": 0.8})])
    assert cn.color(cn.read(graph)).colors == 2
    for source in (graph, cn.read(graph)):
        with pytest.raises(cn.InputError, match="score_name="):
            cn.complexes(source)
    assert cn.read(graph, weight="score").weights == [0.3]


def test_padding_is_no_item_and_no_pattern():
    groups = [["a", "b", None], ["b", "c", np.nan]]
    assert sorted(cn.color(groups, problem="groups")) == ["a", "b", "c"]
    blocks = scipy.sparse.bsr_array(np.eye(4), blocksize=(2, 2))
    with pytest.raises(cn.InputError, match="eliminate_zeros"):
        cn.color(blocks, problem="columns")


def test_a_series_of_colors_with_gaps():
    colors = pd.Series({0: 2, 1: 1}).reindex([0, 1, 2])
    verdict = cn.verify(nx.path_graph(3), colors, fixed=colors[:1], partial=True)
    assert verdict.proper and verdict.uncolored == [2]


def test_igraphs_clusters_are_under_its_names():
    graph = igraph.Graph.TupleList(["ab", "bc", "ac", "cd", "de", "ef", "df"])
    clusters = igraph.VertexClustering(graph, [0, 0, 0, 1, 1, 1])
    assert cn.score(clusters, [list("abc"), list("def")], graph).frac == 1


def test_workbooks_with_a_legend_or_merged_cells():
    book = openpyxl.Workbook()
    book.active.append(["Proteins", "bait", "The protein that was tagged."])
    sheet = book.create_sheet("interactions")
    for row in [list(TABLE.columns), *TABLE.values.tolist()]:
        sheet.append(row)
    book.save("supplement.xlsx")
    TABLE.set_index(["bait", "prey"]).to_excel("merged.xlsx")
    assert edges("supplement.xlsx") == edges("merged.xlsx") == EDGES


def test_an_open_text_file_is_decoded_once():
    graph = '<graphml><graph><node id="é"/></graph></graphml>'
    assert cn.read(io.StringIO('<?xml version="1.0" encoding="ISO-8859-1"?>' + graph)).nodes == [
        "é"
    ]


def test_an_encoding_holds_for_every_file():
    Path("colors.tsv").write_text("é\t0\nb\t1\n", encoding="latin-1")
    assert cn.verify([("é", "b")], "colors.tsv", encoding="latin1")


def test_a_word_that_may_be_a_gene_is_asked_about():
    frame = pd.DataFrame({"bait": ["a", "a", "a"], "prey": ["b", "NA", None]})
    with pytest.raises(cn.InputError, match='missing="NA"'):
        cn.read(frame)
    for missing, nodes in (("NA", ["a", "b"]), ("none", ["a", "b", "NA"])):
        with pytest.warns(cn.ChromanetWarning, match="missing name"):
            assert cn.read(frame, missing=missing).nodes == nodes
