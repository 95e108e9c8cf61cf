"""Coloring, and checking a coloring."""

from __future__ import annotations

import json
import os
from array import array
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeAlias

from . import _native
from ._arguments import (
    File,
    Options,
    Path,
    Run,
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
from ._instances import Instance
from ._network import files_of
from ._numbers import NO_COLOR, to_array
from ._results import Labels, Result

#: A mapping from node to color, an array of colors by number, or a file.
Colors: TypeAlias = Mapping[Any, Any] | Iterable[Any] | Source
#: The keys that follow from the lower bound.
_BOUND = ("lower_bound", "optimal", "proof", "clique")


class Coloring(Result, Mapping[Any, int]):
    """A mapping from each node to its color, counted from 0.

    For other problems the keys are edges, columns or items. An edge is found in either direction,
    and is `(a, b, key)` in a multigraph. A bicoloring's keys are like `("row", 0)`.
    What a partial coloring leaves out is in `uncolored`, and is no key.

    Where the nodes are numbers, `numpy.asarray(coloring)` has the colors by number, with -1 for
    none. After one pass the lower bound is found when it is first asked for.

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

    def __init__(self, data: str | dict[str, Any], labels: Labels, colors: Sequence[int]) -> None:
        super().__init__(data, labels)
        self._by_place = colors
        #: What finds the lower bound, until that is done.
        self._unbounded: tuple[_native.Outcome, Run] | None = None

    @cached_property
    def _colors(self) -> dict[Hashable, int]:
        colors = dict(zip(self._labels.nodes, self._by_place, strict=True))
        if "uncolored" in self._data or "sides" in self._data:
            return {item: color for item, color in colors.items() if color != NO_COLOR}
        return colors

    def _packed_for(self, labels: Labels) -> bytes | None:
        """The colors by place, if those labels have the same nodes in the same order."""
        is_same = labels.nodes == self._labels.nodes
        return array("q", self._by_place).tobytes() if is_same else None

    def _find_bound(self) -> None:
        if (unbounded := self._unbounded) is not None:
            outcome, run = unbounded
            found = json.loads(outcome.with_bound(run))
            self._data.update({key: found[key] for key in _BOUND})
            self._unbounded = None

    def __getattr__(self, key: str) -> Any:
        if key in _BOUND:
            self._find_bound()
        return super().__getattr__(key)

    def __repr__(self) -> str:
        self._find_bound()
        return super().__repr__()

    def __getstate__(self) -> dict[str, Any]:
        self._find_bound()
        return self.__dict__

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, in which every node is its name."""
        self._find_bound()
        return super().to_dict()

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        colors = to_array(self._labels, self._by_place)
        return colors if dtype is None else colors.astype(dtype)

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

        has_pairs = self._data["problem"] in ("edges", "bicoloring")
        index = pandas.Index(list(self._colors), tupleize_cols=has_pairs)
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
    start: Colors | None = None,
    order: Iterable[Any] | None = None,
    fixed: Colors | None = None,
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
        graph: Anything that `read` takes. For a Jacobian or a Hessian a sparse or dense matrix, and
            for `problem="groups"` the groups, each a collection of items. Files work for both.
        algorithm: "dsatur" by default. "best" searches for the fewest colors, and for a proof.
        colors: Use at most this many colors, and stop once that is done.
        time_limit: The seconds that a search may take; 10 by default.
        steps: The steps that a search may take, about a million a second. The result then repeats.
        brelaz: Break DSATUR's ties by uncolored neighbors, and not by degree.
        problem: What is colored: "nodes", "edges", "distance-2" or "groups". For a Jacobian
            "columns", "rows" or "bicoloring", and for a Hessian "star" or "acyclic".
            `Recovery` then gives the seed and the matrix.
        groups_as: How a file lists its groups, if that is in doubt: "lines" or "table".
        start: A coloring to begin from, which may be partial or improper. One pass changes as
            little of it as it can, and a search goes on from it. `changed` tells how much changed.
        order: Color in one pass, taking the nodes in this order.
        fixed: The colors that some nodes must have. Here and in `start`, an array has the colors
            by number, and -1 for none.
        allowed: The colors from which some nodes must choose.
        balance: Make the class sizes as even as it can.
        partial: Color as much as `colors` can hold, and list the rest under `uncolored`.
        weights: For `partial`, what coloring each node is worth.
        output: Also write the coloring to this file.
        certificate: Write into this folder what another program needs to check the lower bound.
        options: See `Options`.

    Raises:
        NoColoringError: If `colors`, `fixed` or `allowed` could not be met.
        KeyboardInterrupt: At Ctrl-C. Its `coloring` is a search's best so far, or else `None`.
    """
    run, inputs = run_of(options), [*files_of(graph, options), start, fixed, allowed, weights]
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
        skip_bound=True,
    )
    requests = {"start": start, "order": order, "fixed": fixed, "allowed": allowed}
    coloring = None
    try:
        instance = Instance(graph, problem, groups_as, options, run)
        native = instance.with_requests(options, run, weights=weights, **requests)
        outcome, labels = native.color(job, output, certificate, run), instance.labels
        if (found := outcome.colors) is not None:
            coloring = Coloring(outcome.json, labels, array("q", found))
            if outcome.lacks_bound():
                coloring._unbounded = outcome, run._replace(progress=None)
        if outcome.stop is not None:
            raise outcome.stop
    except KeyboardInterrupt as stop:
        vars(stop)["coloring"] = coloring
        raise
    if coloring is None:
        result = Result(outcome.json, labels)
        error = NoColoringError(result.failure)
        error.result = result
        raise error
    return coloring


def verify(
    graph: Any,
    coloring: Colors,
    *,
    colors: int | None = None,
    problem: str = "nodes",
    groups_as: str | None = None,
    fixed: Colors | None = None,
    allowed: Mapping[Any, Iterable[int]] | Source | None = None,
    balance: bool = False,
    partial: bool = False,
    weights: Mapping[Any, float] | Source | None = None,
    **options: Unpack[Options],
) -> Verdict:
    """Check a coloring from any tool. The result is true if the coloring is proper.

    Args:
        graph: As for `color`, whose keywords say what the coloring must meet.
        coloring: A mapping from each node to its color, which may be a word, a file of those,
            or an array of colors by number.
    """
    run = run_of(options)
    instance = Instance(graph, problem, groups_as, options, run)
    may_lack = partial or problem.lower() == "bicoloring"
    given: File | bytes | str
    if is_source(coloring):
        given = file_of(coloring, options)
    elif isinstance(pairs := instance.colors("coloring", coloring, may_lack), bytes):
        given = pairs
    else:
        given = to_json(coloring=_numbered(pairs, fixed is not None or allowed is not None))
    job = to_json(colors=colors, balance=balance, partial=partial)
    native = instance.with_requests(options, run, fixed=fixed, allowed=allowed, weights=weights)
    return Verdict(native.verify(job, given, run), instance.labels)


def _numbered(pairs: list[tuple[Any, Any]], has_meaning: bool) -> list[tuple[Any, Any]]:
    """Unless all are whole numbers from 0 up, colors are numbered as they come, as in a file."""
    others = [color for _, color in pairs if not isinstance(color, int) or color < 0]
    if not others:
        return pairs
    if has_meaning:
        raise InputError(
            f"the color {others[0]!r} is no whole number from 0 up, as fixed= and allowed= need"
        )
    numbers: dict[Hashable, int] = {}
    return [(name, numbers.setdefault(color, len(numbers))) for name, color in pairs]
