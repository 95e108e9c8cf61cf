"""What is to be colored, from whatever the caller has."""

from __future__ import annotations

import json
from collections.abc import Mapping
from numbers import Real
from typing import Any

from . import _native
from ._arguments import File, Run, Running, as_list, file_of, is_source, reading_of, to_json
from ._edge_labels import EdgeLabels
from ._errors import InputError
from ._frames import Table
from ._kinds import in_order, is_a, is_array, is_frame, is_missing, is_sparse
from ._matrices import of_frame, pattern_of
from ._network import network_of
from ._numbers import NO_COLOR, from_array, is_list, without_gaps
from ._results import Labels
from ._sets import sets_of


class Instance:
    """A coloring problem in the native half, with the caller's own nodes or items."""

    def __init__(
        self, source: Any, problem: str, groups_as: str | None, options: Mapping[str, Any], run: Run
    ) -> None:
        problem = problem.lower().replace("_", "-")
        reading = reading_of(options)
        table = Table(source) if problem == "groups" and is_frame(source) else None
        lists = table.lists() if table else None
        if groups_as is not None and problem != "groups":
            raise InputError('groups_as= is for problem="groups"')
        if _is_network(source, problem, options):
            network = network_of(*_as_numbers(source, options), run, needs_weights=False)
            self.labels = network._labels
            self._native = _native.Instance.of_network(network._native, problem)
            if problem == "edges":
                items = json.loads(self._native.items())
                self.labels = EdgeLabels(self.labels, items, network._own)
        elif is_source(source) or (table is not None and lists is None):
            if table is not None:
                reading, groups_as = {"header": True, **reading}, groups_as or "table"
            file = table.to_file() if table else file_of(source, options)
            self._native = _native.Instance.read(file, problem, groups_as, to_json(**reading), run)
            names, values = json.loads(self._native.items()), table.values if table else {}
            items = [values.get(name, name) for name in names]
            if problem == "bicoloring":
                items = [tuple(name.split()) for name in names]
            self.labels = Labels(items, names)
        elif reading:
            raise InputError(f"{min(reading)}= is for files, not for a matrix or groups in memory")
        elif problem != "groups":
            self._native, self.labels = _matrix(source, problem, run)
        else:
            self._native, self.labels = _groups(source if lists is None else lists, run)

    def named(self, keyword: str, values: Any) -> list[tuple[Any, Any]]:
        """The pairs of a mapping, with names in place of its keys, but for its missing values."""
        if not (isinstance(values, Mapping) or is_a(values, "pandas", "Series")):
            raise TypeError(
                f"{keyword} must be a dict, a series or a file, not {type(values).__name__}; "
                "convert it with dict(zip(nodes, values))"
            )
        return [
            (self.labels.name(k), value) for k, value in values.items() if not is_missing(value)
        ]

    def with_requests(
        self, options: Mapping[str, Any], run: Run, **requests: Any
    ) -> _native.Instance:
        """The native instance with those of these keywords that are not `None`."""
        native = self._native
        for keyword, values in requests.items():
            if values is not None:
                native = native.with_request(keyword, self._request(keyword, values, options), run)
        return native

    def _request(self, keyword: str, values: Any, options: Mapping[str, Any]) -> File | bytes | str:
        if keyword == "order":
            return self._order(values)
        if is_source(values):
            return file_of(values, options)
        pairs: Any
        if keyword == "weights":
            pairs = self.named(keyword, values)
        elif keyword == "allowed":
            pairs = [
                (name, [whole(color) for color in as_list(in_order(colors))])
                for name, colors in self.named(keyword, values)
            ]
        else:
            pairs = self.colors(keyword, values, may_lack=keyword == "start")
        return pairs if isinstance(pairs, bytes) else to_json(**{keyword: pairs})

    def colors(self, keyword: str, values: Any, may_lack: bool) -> bytes | list[tuple[Any, Any]]:
        """A packed color for each item, or else pairs of a name and a color."""
        if is_list(values):
            values = from_array(self.labels, keyword, values)
            if isinstance(values, bytes):
                return values
        elif hasattr(type(values), "_packed_for") and (packed := values._packed_for(self.labels)):
            return bytes(packed)
        pairs = ((name, whole(color)) for name, color in self.named(keyword, values))
        return [pair for pair in pairs if not (may_lack and pair[1] == NO_COLOR)]

    def _order(self, order: Any) -> bytes | str:
        if is_source(order) or isinstance(order, set | frozenset):
            raise TypeError(f"order must list the nodes, as a {type(order).__name__} does not")
        has_places = is_array(order) and order.ndim == 1 and order.dtype.kind in "iu"
        if has_places and self.labels.are_places() and order.min(initial=0) >= 0:
            return bytes(order.astype("i8").tobytes())
        if has_places:
            order = without_gaps(self.labels, order.tolist())
        return to_json(order=[self.labels.name(node) for node in order])


def _is_network(source: Any, problem: str, options: Mapping[str, Any]) -> bool:
    """Whether to read a network. A file for "star" or "acyclic" is left to the job to judge."""
    if problem not in ("star", "acyclic"):
        return problem not in ("columns", "rows", "bicoloring", "groups")
    if is_source(source):
        return options.get("aliases") is not None
    is_square = is_array(source) and source.shape == source.shape[:1] * 2
    return not (is_sparse(source) or (is_square and options.get("format") is None))


def _as_numbers(source: Any, options: Mapping[str, Any]) -> tuple[Any, Mapping[str, Any]]:
    """A frame of integers as an array of edges, which is colored with no names made."""
    is_plain = is_a(source, "pandas", "DataFrame") or is_a(source, "polars", "DataFrame")
    is_plain = is_plain and options.keys() <= Running.__annotations__.keys()
    ends = Table(source).integer_ends() if is_plain else None
    if ends is None or of_frame(source, None, None, None) is not None:
        return source, options
    return ends, {**options, "format": "edge-list"}


def whole(color: Any) -> Any:
    """A color as an `int` if it is a whole number. A gap turns a series of them into floats."""
    return round(color) if isinstance(color, Real) and float(color).is_integer() else color


def _matrix(matrix: Any, problem: str, run: Run) -> tuple[_native.Instance, Labels]:
    entries = pattern_of(matrix, problem)
    rows, columns = matrix.shape
    native = _native.Instance.matrix(problem, rows, columns, entries, run)
    if problem != "bicoloring":
        return native, Labels(range(rows if problem == "rows" else columns))
    items = [("row", at) for at in range(rows)] + [("column", at) for at in range(columns)]
    return native, Labels(items, [f"{side} {at}" for side, at in items])


def _groups(source: Any, run: Run) -> tuple[_native.Instance, Labels]:
    groups = [members for _, members in sets_of(source, "group")]
    labels = Labels(list(dict.fromkeys(item for group in groups for item in group)))
    named = [[labels.name(item) for item in group] for group in groups]
    return _native.Instance.groups(named, run), labels
