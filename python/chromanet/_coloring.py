"""Coloring, and checking a coloring."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from . import _native
from ._arguments import (
    Options,
    Path,
    Source,
    Unpack,
    file_of,
    is_source,
    outputs_of,
    path_of,
    run_of,
    to_json,
)
from ._edge_labels import EdgeLabels
from ._errors import ChromanetError, InputError
from ._instances import Instance, whole
from ._network import files_of
from ._results import Labels, Result


class Coloring(Result, Mapping[Any, int]):
    """A mapping from each node to its color, counted from 0.

    For other problems the keys are edges, columns or items. An edge is found in either direction,
    and is `(a, b, key)` in a multigraph.
    What a partial coloring leaves out is in `uncolored`, and is no key.

    Attributes:
        colors: The number of colors.
        lower_bound: No coloring has fewer colors than this.
        optimal: Whether the two meet.
        proof: The kind of proof, if they do.
        clique: The largest set found whose members must all differ.
        class_sizes: How many have each color.
    """

    colors: int
    lower_bound: int
    optimal: bool
    proof: str | None
    clique: list[Any]
    class_sizes: list[int]
    _shown = ("colors", "lower_bound", "optimal", "proof")

    def __init__(
        self,
        data: str | dict[str, Any],
        labels: Labels,
        items: Sequence[Hashable],
        colors: Sequence[Any],
    ) -> None:
        super().__init__(data, labels)
        self._colors: dict[Hashable, int] = dict(zip(items, colors, strict=True))
        if "uncolored" in self._data:
            self._colors = {k: v for k, v in self._colors.items() if v is not None}

    def __getitem__(self, item: Any) -> int:
        if isinstance(self._labels, EdgeLabels) and item not in self._colors:
            item = self._labels.edge(item) or item
        return self._colors[item]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._colors)

    def __len__(self) -> int:
        return len(self._colors)

    def classes(self) -> dict[int, list[Any]]:
        """The nodes of each color, from the lowest color up."""
        classes: dict[int, list[Any]] = {color: [] for color in sorted({*self._colors.values()})}
        for item, color in self._colors.items():
            classes[color].append(item)
        return classes

    def to_pandas(self) -> Any:
        """A series of the colors, indexed by node."""
        import pandas

        index = pandas.Index(list(self._colors), tupleize_cols=self._data["problem"] == "edges")
        return pandas.Series(list(self._colors.values()), index, name="color")


class NoColoringError(ChromanetError):
    """No coloring was found within the colors that were asked for.

    Attributes:
        result: The job's answer. Its `lower_bound` tells whether none exists, and its `obstacle`,
            where there is one, names the nodes that make the request impossible.
    """

    result: Result


class Verdict(Result):
    """What `verify` found. It is true if the coloring is proper.

    Attributes:
        conflicts: How many pairs share a color that they must not.
        conflicting_edges: The first 100 of them.
        violations: The nodes whose colors are not their fixed or allowed ones.
    """

    proper: bool
    colors: int
    conflicts: int
    conflicting_edges: list[tuple[Any, Any]]
    violations: list[Any]
    _shown = ("proper", "colors", "conflicts")

    def __bool__(self) -> bool:
        return self.proper


def color(
    graph: Any,
    algorithm: str | None = None,
    *,
    colors: int | None = None,
    time_limit: float | None = None,
    steps: int | None = None,
    brelaz: bool = False,
    problem: str = "nodes",
    groups_as: str | None = None,
    fixed: Mapping[Any, int] | Source | None = None,
    allowed: Mapping[Any, Iterable[int]] | Source | None = None,
    balance: bool = False,
    partial: bool = False,
    weights: Mapping[Any, float] | Source | None = None,
    output: Path | None = None,
    certificate: Path | None = None,
    **options: Unpack[Options],
) -> Coloring:
    """Color a graph so that no two neighbors share a color.

    Args:
        graph: Anything that `read` takes. For `problem="columns"` a sparse or dense matrix, and
            for `problem="groups"` the groups, each a collection of items. Files work for both.
        algorithm: "dsatur" by default. "best" searches for the fewest colors, and for a proof.
        colors: Use at most this many colors, and stop once that is done.
        time_limit: The seconds that a search may take; 10 by default.
        steps: The steps that a search may take, about a million a second. The result then repeats.
        brelaz: Break DSATUR's ties by uncolored neighbors, and not by degree.
        problem: What is colored: "nodes", "edges", "distance-2", "columns" or "groups".
        groups_as: How a file lists its groups, if that is in doubt: "lines" or "table".
        fixed: The colors that some nodes must have.
        allowed: The colors from which some nodes must choose.
        balance: Make the class sizes as even as it can.
        partial: Color as much as `colors` can hold, and list the rest under `uncolored`.
        weights: For `partial`, what coloring each node is worth.
        output: Also write the coloring to this file.
        certificate: Write into this folder what another program needs to check the lower bound.
        options: See `Options`.

    Raises:
        NoColoringError: If `colors`, `fixed` or `allowed` could not be met.
    """
    run, inputs = run_of(options), [*files_of(graph, options), fixed, allowed, weights]
    certificate = None if certificate is None else path_of(certificate)
    files = (
        [os.path.join(certificate, n) for n in _native.certificate_files()] if certificate else []
    )
    output, *_ = outputs_of([output, *files], inputs)
    job = to_json(
        # networkx spells its strategies with underscores.
        algorithm=algorithm.replace("_", "-") if isinstance(algorithm, str) else algorithm,
        colors=colors,
        time_limit=time_limit,
        steps=steps,
        brelaz=brelaz,
        balance=balance,
        partial=partial,
        certificate=certificate is not None,
    )
    instance = Instance(graph, problem, groups_as, options, run)
    native = instance.with_requests(fixed, allowed, weights, options, run)
    data, found = native.color(job, output, certificate, run)
    if found is None:
        result = Result(data, instance.labels)
        error = NoColoringError(result.failure)
        error.result = result
        raise error
    return Coloring(data, instance.labels, instance.labels.nodes, found)


def verify(
    graph: Any,
    coloring: Mapping[Any, Any] | Source,
    *,
    colors: int | None = None,
    problem: str = "nodes",
    groups_as: str | None = None,
    fixed: Mapping[Any, int] | Source | None = None,
    allowed: Mapping[Any, Iterable[int]] | Source | None = None,
    balance: bool = False,
    partial: bool = False,
    weights: Mapping[Any, float] | Source | None = None,
    **options: Unpack[Options],
) -> Verdict:
    """Check a coloring from any tool. The result is true if the coloring is proper.

    Args:
        graph: As for `color`, whose keywords say what the coloring must meet.
        coloring: A mapping from each node to its color, which may be a word, or a file of those.
    """
    run, file, pairs = run_of(options), None, []
    instance = Instance(graph, problem, groups_as, options, run)
    if is_source(coloring):
        file = file_of(coloring, options)
    else:
        pairs = instance.named("coloring", coloring)
        pairs = _numbered(pairs, partial, has_meaning=fixed is not None or allowed is not None)
    job = to_json(colors=colors, balance=balance, partial=partial)
    native = instance.with_requests(fixed, allowed, weights, options, run)
    return Verdict(native.verify(job, to_json(coloring=pairs), file, run), instance.labels)


def _numbered(
    pairs: list[tuple[Any, Any]], partial: bool, has_meaning: bool
) -> list[tuple[Any, Any]]:
    """Unless all are whole numbers from 0 up, colors are numbered as they come, as in a file."""
    pairs = [(name, whole(color)) for name, color in pairs if not (partial and color == -1)]
    others = [color for _, color in pairs if not isinstance(color, int) or color < 0]
    if not others:
        return pairs
    if has_meaning:
        raise InputError(
            f"the color {others[0]!r} is no whole number from 0 up, as fixed= and allowed= need"
        )
    numbers: dict[Hashable, int] = {}
    return [(name, numbers.setdefault(color, len(numbers))) for name, color in pairs]
