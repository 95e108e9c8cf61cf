"""Measures of a network's structure, and tests of them against rewired copies."""

from __future__ import annotations

from typing import Any

from . import _native
from ._arguments import Options, Path, Unpack, outputs_of, run_of, to_json
from ._network import Network, files_of, network_of
from ._results import Labels, Result


class Stats(Result):
    """A network's statistics. A figure that the network does not define is `None`."""

    nodes: int
    edges: int
    components: int
    degree: dict[str, Any] | None
    assortativity: float | None
    clustering: float | None
    transitivity: float | None
    triangles: int
    degeneracy: int
    _shown = ("nodes", "edges", "components", "assortativity", "clustering")


class NullTest(Result):
    """The colors that a network needs, against those of rewired copies.

    Attributes:
        summary: The result in words.
        verdict: "fewer", "more", "no_difference" or "undecided".
    """

    summary: str
    verdict: str
    observed: int
    null_mean: float | None
    _shown = ("verdict", "observed", "null_mean")


class Concurrency(Result):
    """How many nodes can run at once. In a notebook it shows its plot.

    Attributes:
        summary: The result in words.
        at_once: The size of `independent_set`, the largest found; `at_once_bound` bounds it.
        share: That size as a share of the nodes.
        schedule: Each node's round in the best schedule found, counted from 0.
        mean_round: The mean of those rounds, counted from 1; `mean_round_bound` bounds it.
        null: Both figures against the rewired copies.
        svg: The plot.
    """

    summary: str
    at_once: int
    at_once_bound: int
    at_once_optimal: bool
    independent_set: list[Any]
    share: float
    schedule: dict[Any, int]
    mean_round: float
    mean_round_bound: float
    null: dict[str, Any] | None
    svg: str
    _shown = ("at_once", "at_once_optimal", "share", "mean_round")

    def __init__(self, data: str | dict[str, Any], labels: Labels, parts: dict[str, Any]) -> None:
        super().__init__(data, labels)
        self.summary, self.svg = parts["summary"], parts["svg"]
        self.schedule = dict(zip(labels.nodes, parts["schedule"], strict=True))

    def _repr_svg_(self) -> str:
        return self.svg


def stats(network: Any, *, paths: bool = False, **options: Unpack[Options]) -> Stats:
    """Give a network's statistics.

    Args:
        network: Anything that `read` takes.
        paths: Also find `diameter` and `median_path`. The time grows as nodes × edges.
        options: See `Options`.
    """
    run = run_of(options)
    read = network_of(network, options, run, needs_weights=False)
    return Stats(_native.stats(read._native, to_json(paths=paths), run), read._labels)


def null_test(
    network: Any,
    *,
    null: str | None = None,
    samples: int | None = None,
    steps: int | None = None,
    **options: Unpack[Options],
) -> NullTest:
    """Set the colors that a network needs against those of rewired copies.

    Args:
        network: Anything that `read` takes.
        null: What the copies keep: "degrees" by default, "baits", "clustering" or "triangles".
        samples: The number of copies.
        steps: The steps of search on the network and on each copy.
        options: See `Options`.
    """
    run = run_of(options)
    read = network_of(network, options, run, needs_weights=False)
    job = to_json(null=null, samples=samples, steps=steps)
    data, summary = _native.null_test(read._native, job, run)
    result = NullTest(data, read._labels)
    result.summary = summary
    return result


def concurrency(
    network: Any,
    *,
    null: str | None = None,
    samples: int | None = None,
    steps: int | None = None,
    sweep: bool = False,
    output: Path | None = None,
    plot: Path | None = None,
    **options: Unpack[Options],
) -> Concurrency:
    """Measure how many nodes can run at once, and set that against rewired copies.

    Args:
        network: Anything that `read` takes.
        null: What the copies keep: "degrees", "baits", "clustering" or "triangles". The default
            is the baits where a file or a frame names them, and else the degrees.
        samples: The number of copies; 0 only measures the network.
        steps: The steps of search on each graph. More can narrow the bounds.
        sweep: Also rewire the network across its range of assortativity.
        output: Also write the schedule to this file, as a coloring.
        plot: Also write the plot to this .svg file.
        options: See `Options`.
    """
    run = run_of(options)
    output, plot = outputs_of([output, plot], files_of(network, options))
    read = network_of(network, options, run, needs_weights=False)
    job = to_json(null=null, samples=samples, steps=steps, sweep=sweep)
    data, parts = _native.concurrency(read._native, job, output, plot, run)
    return Concurrency(data, read._labels, parts)


def rewire(
    network: Any,
    mode: str | None = None,
    *,
    target_assortativity: float | None = None,
    fraction: float | None = None,
    attempts_per_edge: int | None = None,
    output: Path | None = None,
    **options: Unpack[Options],
) -> Network:
    """Move a network's edges at random, keeping every node's degree. Give one of the three ways.

    The result also has `assortativity_before`, `assortativity_after`, `swaps`, `edges_changed`
    and `reached_target`. It has no weights.

    Args:
        network: Anything that `read` takes.
        mode: Rewire throughout: "neutral", "assortative", "disassortative" or "clustering".
        target_assortativity: Rewire until the assortativity is this, or as near as it gets.
        fraction: Move this share of the edges, as noise.
        attempts_per_edge: Under `mode`, the attempts at a swap for each edge.
        output: Also write the result to this file, which may be the network's own.
        options: See `Options`.
    """
    run = run_of(options)
    outputs_of([output], files_of(network, options))
    read = network_of(network, options, run)
    job = to_json(
        mode=mode,
        target_assortativity=target_assortativity,
        fraction=fraction,
        attempts_per_edge=attempts_per_edge,
    )
    rewired = Network(*_native.rewire(read._native, job, run), read._labels)
    rewired._paths = read._paths
    if output is not None:
        rewired.save(output)
    return rewired
