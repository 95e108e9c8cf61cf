"""What all results share: the job's JSON, shown under the caller's own nodes."""

from __future__ import annotations

import json
from array import array
from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Any, ClassVar

#: The keys whose values name nodes, edges or items.
_NAMING = frozenset(
    {"added", "clique", "conflicting_edges", "independent_set", "members", "missing"}
    | {"baits", "obstacle", "uncolored", "violations"}
)
#: The keys that describe files, whose `members` are those of an archive.
_FILES = frozenset({"input", "reference", "annotations"})


class Labels:
    """The caller's nodes, beside the distinct names under which the jobs know them."""

    def __init__(self, nodes: Sequence[Hashable], names: list[Any] | None = None) -> None:
        self.nodes = nodes
        self._names = names

    @property
    def names(self) -> list[Any]:
        """They are made when they are first needed."""
        if self._names is None:
            self._names = _distinct_names(self.nodes)
        return self._names

    def packed(self) -> int | bytes | list[str]:
        """The nodes for the native half, which names numbers by itself."""
        if self.are_places():
            return len(self.nodes)
        return self.nodes.tobytes() if isinstance(self.nodes, array) else self.names

    def are_places(self) -> bool:
        """Whether the nodes are the rows of a matrix or the like, which count from 0."""
        return self.nodes == range(len(self.nodes))

    @cached_property
    def _nodes_by_name(self) -> dict[Any, Hashable]:
        return dict(zip(self.names, self.nodes, strict=True))

    @cached_property
    def _names_by_node(self) -> dict[Hashable, str]:
        return dict(zip(self.nodes, self.names, strict=True))

    def name(self, node: Hashable) -> str:
        """A node's name. Any other value is named by its text, for the job to judge."""
        name = self._names_by_node.get(node)
        return str(node) if name is None else name

    def has_name(self, name: str) -> bool:
        """Whether a node has this name."""
        return name in self._nodes_by_name

    def node(self, name: Any) -> Hashable:
        """The node of a name, or the tuple for a list of them."""
        if isinstance(name, list):
            return tuple(map(self.node, name))
        return self._nodes_by_name.get(name, name)

    def relabeled(self, key: str, value: Any) -> Any:
        """The JSON under this key, with nodes in place of their names."""
        if isinstance(value, dict) and key not in _FILES:
            return {inner: self.relabeled(inner, part) for inner, part in value.items()}
        if isinstance(value, list):
            return [self.node(v) if key in _NAMING else self.relabeled(key, v) for v in value]
        return value


def _distinct_names(nodes: Sequence[Hashable]) -> list[str]:
    names = list(map(str, nodes))
    # Distinct nodes may print alike, as 1 and "1" do.
    while len(set(names)) < len(names):
        counts = Counter(names)
        names = [f"{name} #{at}" if counts[name] > 1 else name for at, name in enumerate(names)]
    return names


class Result:
    """A job's answer. Each key of the command's JSON is an attribute."""

    #: The keys that `repr` shows.
    _shown: ClassVar[tuple[str, ...]] = ()

    def __init__(self, data: str | dict[str, Any], labels: Labels) -> None:
        self._data: dict[str, Any] = json.loads(data) if isinstance(data, str) else data
        self._labels = labels

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._data:
            raise AttributeError(f"{type(self).__name__} has no attribute {key!r}")
        value = self.__dict__[key] = self._labels.relabeled(key, self._data[key])
        return value

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._data})

    def __repr__(self) -> str:
        shown = ((key, self._data.get(key)) for key in self._shown)
        cells = (f"{k}={round(v, 3) if isinstance(v, float) else v!r}" for k, v in shown)
        return f"{type(self).__name__}({', '.join(cells)})"

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, in which every node is its name."""
        data: dict[str, Any] = json.loads(json.dumps(self._data))
        return data
