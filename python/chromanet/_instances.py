"""What is to be colored, from whatever the caller has."""

from __future__ import annotations

import json
from collections.abc import Mapping
from numbers import Real
from typing import Any

from . import _native
from ._arguments import File, Run, as_list, file_of, is_source, reading_of, to_json
from ._edge_labels import EdgeLabels
from ._errors import InputError
from ._frames import Table
from ._kinds import in_order, is_a, is_frame, is_missing
from ._matrices import pattern_of
from ._network import network_of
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
        if problem not in ("columns", "groups"):
            if groups_as is not None:
                raise InputError('groups_as= is for problem="groups"')
            network = network_of(source, options, run, needs_weights=False)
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
            self.labels = Labels([values.get(name, name) for name in names], names)
        elif reading:
            raise InputError(f"{min(reading)}= is for files, not for a matrix or groups in memory")
        elif problem == "columns":
            self._native, self.labels = _columns(source, run)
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
        self, fixed: Any, allowed: Any, weights: Any, options: Mapping[str, Any], run: Run
    ) -> _native.Instance:
        """The native instance with these, each a mapping, a file or `None`."""
        given: dict[str, list[tuple[Any, Any]]] = {}
        files: list[File | None] = []
        for keyword, values in (("fixed", fixed), ("allowed", allowed), ("weights", weights)):
            files.append(file_of(values, options) if is_source(values) else None)
            if values is not None and files[-1] is None:
                given[keyword] = self.named(keyword, values)
        if "allowed" in given:
            given["allowed"] = [
                (name, [whole(color) for color in as_list(in_order(colors))])
                for name, colors in given["allowed"]
            ]
        if "fixed" in given:
            given["fixed"] = [(name, whole(color)) for name, color in given["fixed"]]
        if not given and not any(files):
            return self._native
        return self._native.with_requests(to_json(**given), files, run)


def whole(color: Any) -> Any:
    """A color as an `int` if it is a whole number. A gap turns a series of them into floats."""
    return round(color) if isinstance(color, Real) and float(color).is_integer() else color


def _columns(matrix: Any, run: Run) -> tuple[_native.Instance, Labels]:
    entries = pattern_of(matrix)
    rows, columns = matrix.shape
    return _native.Instance.columns(rows, columns, entries, run), Labels(range(columns))


def _groups(source: Any, run: Run) -> tuple[_native.Instance, Labels]:
    groups = [members for _, members in sets_of(source, "group")]
    labels = Labels(list(dict.fromkeys(item for group in groups for item in group)))
    named = [[labels.name(item) for item in group] for group in groups]
    return _native.Instance.groups(named, run), labels
