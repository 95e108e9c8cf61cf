"""DSATUR from Python, conversion included, beside rustworkx and igraph on their own graphs.

Usage: python benches/python_color.py [NETWORK]

It needs a release build of the package, and python/requirements-dev.txt. With no file it takes a
scale-free graph of a million edges, and BioGRID yeast if that is in CHROMANET_DATA.
"""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import chromanet
import igraph
import networkx
import numpy
import pandas
import polars
import rustworkx

#: The contenders take turns for this many seconds, and for five rounds at least.
RACE = 10
YEAST = "ppi/yeast/biogrid_yeast_physical_unweighted.txt"

#: Colors a graph, and gives the seconds that it took.
Contender = Callable[[], float]


def timed(work: Callable[[], object]) -> Contender:
    def run() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return run


def command(path: Path) -> Contender:
    """The `seconds` that the command reports, each time in a new process."""
    line = [sys.executable, "-m", "chromanet", "color", str(path), "--json"]
    return lambda: float(json.loads(subprocess.check_output(line))["seconds"])


def medians(contenders: dict[str, Contender]) -> dict[str, float]:
    """The contenders take turns, so that a busy spell of the machine slows them alike."""
    seconds: dict[str, list[float]] = {name: [] for name in contenders}
    end, rounds = time.perf_counter() + RACE, 0
    while rounds < 5 or time.perf_counter() < end:
        rounds += 1
        for name, run in contenders.items():
            seconds[name].append(run())
    return {name: statistics.median(times) for name, times in seconds.items()}


def race(network: chromanet.Network, path: Path | None = None) -> None:
    graph = networkx.convert_node_labels_to_integers(network.to_networkx())
    pairs = list(graph.edges)
    edges, matrix = numpy.array(pairs), networkx.to_scipy_sparse_array(graph)
    columns = {"source": edges[:, 0], "target": edges[:, 1]}
    for_rustworkx: rustworkx.PyGraph[None, None] = rustworkx.PyGraph()
    for_rustworkx.extend_from_edge_list(pairs)
    for_igraph, saturation = igraph.Graph(pairs), rustworkx.ColoringStrategy.Saturation
    sources = {
        "a sparse matrix": matrix,
        "an array of edges": edges,
        "a pandas frame": pandas.DataFrame(columns),
        "a polars frame": polars.DataFrame(columns),
        "rustworkx": for_rustworkx,
        "networkx": graph,
    }

    def ours(source: object) -> Contender:
        return timed(lambda: numpy.asarray(chromanet.color(source)))

    contenders = {
        "igraph": timed(lambda: for_igraph.vertex_coloring_greedy(method="dsatur")),
        "rustworkx": timed(
            lambda: rustworkx.graph_greedy_color(for_rustworkx, strategy=saturation)
        ),
        "rustworkx, by degree": timed(lambda: rustworkx.graph_greedy_color(for_rustworkx)),
        **{f"ours from {name}": ours(source) for name, source in sources.items()},
        "ours from a sparse matrix, with the bound": timed(lambda: chromanet.color(matrix).optimal),
        **({"the command's `seconds`": command(path)} if path else {}),
    }
    seconds = medians(contenders)
    print(f"\n{len(graph)} nodes, {len(edges)} edges\n")
    print("| Call | ms | igraph ÷ it | rustworkx ÷ it |\n|---|---|---|---|")
    for name, taken in seconds.items():
        ratios = (f"{seconds[peer] / taken:.2f}" for peer in ("igraph", "rustworkx"))
        print(f"| {name} | {taken * 1e3:.2f} | {' | '.join(ratios)} |")


def main() -> None:
    path = Path(sys.argv[1] if sys.argv[1:] else Path(os.environ.get("CHROMANET_DATA", ""), YEAST))
    if sys.argv[1:] or path.exists():
        race(chromanet.read(path), path)
    if not sys.argv[1:]:
        race(chromanet.generate.attachment(200_000, 5))


if __name__ == "__main__":
    main()
