"""Errors, warnings, and long work."""

import errno
import multiprocessing
import os
import pickle
import signal
import threading
from pathlib import Path

import chromanet as cn
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]


def test_an_error_has_the_file_the_line_and_the_cause():
    Path("bad.tsv").write_text("from\tto\tweight\na\tb\t0.5\nb\tc\t0.7\nc\td\thigh\n")
    with pytest.raises(cn.InputError) as caught:
        cn.read("bad.tsv")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == ("bad.tsv", 4) and '"high"' in error.cause
    assert "columns=" in str(error) and "--" not in str(error)
    with pytest.raises(FileNotFoundError, match="^nowhere.tsv") as missing:
        cn.stats(Path("nowhere.tsv"))
    error = pickle.loads(pickle.dumps(missing.value))
    assert (error.errno, error.filename) == (errno.ENOENT, "nowhere.tsv")


def test_warnings_speak_of_keywords_and_point_at_the_caller():
    with pytest.warns(cn.ChromanetWarning, match='algorithm="best"') as caught:
        cn.color(TRIANGLE, time_limit=1)
    assert caught[0].filename == __file__
    with pytest.warns(cn.ChromanetWarning, match="to itself"):
        assert cn.color([("a", "a"), ("a", "b")]).colors == 2


def test_too_few_colors_is_an_error_that_carries_the_bound():
    with pytest.raises(cn.NoColoringError) as caught:
        cn.color(TRIANGLE, "best", colors=2)
    assert pickle.loads(pickle.dumps(caught.value)).result.lower_bound == 3


def test_no_output_replaces_an_input(planted):
    before = Path("net.tsv").read_bytes()
    os.symlink("net.tsv", "link.tsv")
    rewired = cn.rewire("net.tsv", mode="neutral", columns=[1, 2])
    for attempt in (
        lambda: cn.color("net.tsv", output="link.tsv"),
        lambda: cn.complexes(cn.read("net.tsv"), table="net.tsv"),
        lambda: cn.read("net.tsv").save("link.tsv"),
        lambda: cn.rewire("net.tsv", mode="neutral", output="net.tsv"),
        lambda: rewired.save("net.tsv"),
        lambda: cn.analyze("net.tsv", samples=20).save("net.tsv"),
    ):
        with pytest.raises(cn.InputError, match="net.tsv"):
            attempt()
    assert Path("net.tsv").read_bytes() == before


@pytest.mark.parametrize(
    ("call", "kind", "says"),
    [
        (lambda: cn.color(TRIANGLE, "fastest"), cn.InputError, "must be one of dsatur"),
        (lambda: cn.color(TRIANGLE, colors=-1), cn.InputError, "^colors: "),
        (lambda: cn.color(TRIANGLE, time_limit=float("nan")), cn.InputError, "^time_limit: "),
        (lambda: cn.color(TRIANGLE, seed=-1), cn.InputError, "seed"),
        (lambda: cn.color(TRIANGLE, colours=3), TypeError, "colours"),
        (lambda: cn.color(TRIANGLE, min_score=1), cn.InputError, "no edge has one"),
        (lambda: cn.color(TRIANGLE, keep="p<1"), cn.InputError, "keep= is for files"),
        (lambda: cn.color(TRIANGLE, fixed={"z": 0}), cn.InputError, '"z"'),
        (lambda: cn.color(TRIANGLE, fixed={"a": 2**32}), cn.InputError, "^fixed"),
        (lambda: cn.color(cn.read(TRIANGLE), taxon=9606), cn.InputError, "read already"),
        (lambda: cn.color(None), TypeError, "is not a graph"),
        (lambda: cn.color(["ab", "bc"]), cn.InputError, "edge 0 is 'ab'"),
        (lambda: cn.color([("a", None)]), cn.InputError, "missing value"),
        (lambda: cn.color(np.array([[0, np.nan]])), cn.InputError, "missing value"),
        (lambda: cn.color(np.triu(np.ones((3, 3)), 1)), cn.InputError, 'format="adjacency-matrix"'),
        (lambda: cn.color([[0, 1, 1], [1, 0, 1], [1, 1, 0]]), cn.InputError, "numpy.array"),
        (lambda: cn.color(np.full((5, 2), 0.5)), cn.InputError, "no whole numbers"),
        (lambda: cn.color([(1, 2), (2, pd.NA)]), cn.InputError, "missing value"),
        (lambda: cn.color([(1, [2, 3])]), cn.InputError, "no node"),
        (lambda: cn.color(pd.Series({"a": ["b", "c"]})), TypeError, r"to_dict\(\)"),
        (lambda: cn.color(nx.path_graph(3).adj), TypeError, "the graph itself"),
        (lambda: cn.color(nx.path_graph(3).degree), TypeError, "the graph itself"),
        (lambda: cn.color({(1, 2): 0.5}.items()), cn.InputError, "a pair with a number"),
        (lambda: cn.color(pd.DataFrame([(5, 6)]).itertuples()), cn.InputError, "frame itself"),
        (lambda: cn.color(pd.crosstab([1, 2], [2, 3], margins=True)), cn.InputError, "margins"),
        (lambda: cn.color(b"a b"), TypeError, "BytesIO"),
        (lambda: cn.color({"source": ["a"], "target": ["b"]}), cn.InputError, "DataFrame"),
        (lambda: cn.color({"x": [1, 2, 3], "y": [2, 3, 4]}), cn.InputError, "DataFrame"),
        (
            lambda: cn.color(pd.DataFrame(TRIANGLE * 2).add_prefix("c").to_dict()),
            cn.InputError,
            "DataFrame",
        ),
        (lambda: cn.color({("a", "b"): 0.5}), cn.InputError, "weights by pair"),
        (
            lambda: cn.color({"who": [1, 1], "exam": [2, 3]}, problem="groups"),
            cn.InputError,
            "DataFrame",
        ),
        (lambda: cn.color(nx.path_graph(3), problem="groups"), TypeError, "each group"),
        (
            lambda: cn.color(nx.Graph([(0, 1, {"score": 1})]), weight="scroe"),
            cn.InputError,
            "scroe",
        ),
        (lambda: cn.verify(TRIANGLE, [0, 1, 2]), TypeError, r"dict\(zip"),
        (lambda: cn.verify(TRIANGLE, dict(a=0, b=1, c=np.nan)), cn.InputError, '"c" has no color'),
        (
            lambda: cn.verify(TRIANGLE, dict(a="x", b="y", c="z"), fixed={"a": 0}),
            cn.InputError,
            "'x'",
        ),
        (lambda: cn.score([[1, 2, 3]], [["a", "b", "c"]], TRIANGLE), cn.InputError, "'1'.*'a'"),
        (lambda: cn.color(np.zeros((2, 50))), cn.InputError, "a row for each edge"),
        (lambda: cn.color(scipy.sparse.eye(2, 3)), cn.InputError, 'problem="columns"'),
        (lambda: cn.color(pd.DataFrame()), cn.InputError, "data frame"),
        (lambda: cn.read([("a", "b", "high")]), cn.InputError, "'high'"),
        (lambda: cn.read([("a", "b", float("inf"))]), cn.InputError, "finite"),
        (lambda: cn.rewire(TRIANGLE), cn.InputError, "one of mode="),
        (lambda: cn.complexes(TRIANGLE, inflation=2), cn.InputError, 'method="mcl"'),
        (lambda: cn.generate.gnp(10, 1.5), cn.InputError, "probability"),
        (lambda: cn.generate.gnm(2**40, 1), cn.InputError, "nodes"),
        (lambda: cn.color(scipy.sparse.coo_array((10**12, 10**12))), cn.InputError, "too large"),
    ],
)
def test_bad_input_is_refused_by_name(call, kind, says):
    with pytest.raises(kind, match=says):
        call()


def test_ctrl_c_stops_a_search_while_other_threads_run(request):
    """The signal comes from a thread, which could not run if the search held the GIL."""
    # A process that a script starts in the background ignores the signal.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    graph, has_begun = nx.gnp_random_graph(400, 0.5, seed=1), threading.Event()

    def interrupt():
        has_begun.wait()
        signal.raise_signal(signal.SIGINT)

    def follow(stage, done, total):
        if stage != "reading":
            has_begun.set()

    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt) as caught:
        cn.color(graph, "best", time_limit=60, progress=follow, output="colors.tsv")
    best = caught.value.coloring
    assert cn.verify(graph, best) and best.colors <= cn.color(graph).colors
    assert cn.color(TRIANGLE).colors == 3 and not Path("colors.tsv").exists()


def test_progress_is_shown_on_request(planted, capsys):
    cn.null_test(planted, samples=20)
    assert capsys.readouterr().err == ""
    cn.null_test(planted, samples=20, progress=True)
    assert "rewired copies 100%" in capsys.readouterr().err


@pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork here")
def test_a_forked_child_can_run_jobs(planted):
    expected = len(cn.complexes(planted))
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert len(pool.apply_async(cn.complexes, [planted]).get(timeout=120)) == expected
