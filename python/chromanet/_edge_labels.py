"""The caller's edges, beside the names under which the jobs know them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from typing import Any

from ._errors import InputError
from ._results import Labels


class EdgeLabels(Labels):
    """Its `nodes` are edges: `(a, b)`, or `(a, b, key)` in a multigraph.

    The keys are those of networkx, or else count the edges between each pair from 0.
    """

    def __init__(self, ends: Labels, items: list[Any], own: list[tuple[Any, ...]] | None) -> None:
        by_pair = defaultdict(list)
        for edge in own or ():
            by_pair[frozenset(edge[:2])].append(edge)
        has_repeats = any(len(item) == 3 for item in items)
        edges = []
        for item in items:
            pair, key = (ends.node(item[0]), ends.node(item[1])), item[2] - 1 if item[2:] else 0
            if own:
                edges.append(by_pair[frozenset(pair)][key])
            else:
                edges.append((*pair, key) if has_repeats else pair)
        super().__init__(edges, list(map(tuple, items)))
        self._ends = ends

    def name(self, node: Any) -> Any:
        """An edge's name. Two ends alone name all the edges between them."""
        if not isinstance(node, tuple | frozenset) or len(node) not in (2, 3):
            raise InputError(f"{node!r} is no edge, as (a, b) or (a, b, key) is")
        a, b, *key = node
        name = self._names_by_node.get((a, b, *key)) or self._names_by_node.get((b, a, *key))
        if name is None and key:
            raise InputError(f"there is no edge {node!r}")
        return name or (self._ends.name(a), self._ends.name(b))

    def node(self, name: Any) -> Hashable:
        """The edge of a name, or the tuple for a list of them."""
        is_several = isinstance(name[0], list)
        return tuple(map(self.node, name)) if is_several else self._nodes_by_name[tuple(name)]

    def edge(self, given: Any) -> Hashable:
        """The one edge that is given in either direction, with or without its key; else `None`."""
        try:
            name = self.name(given)
        except InputError:
            return None
        found = self._nodes_by_name.get(name)
        return self._nodes_by_name.get(name[::-1]) if found is None else found
