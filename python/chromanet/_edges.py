"""Edges as the native half takes them, from pairs and from dicts of neighbors."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import chain
from numbers import Real
from typing import Any, Literal, NamedTuple

from . import _native
from ._arguments import to_json
from ._errors import InputError
from ._kinds import in_order, is_a, is_array, is_collection, is_missing, members_of


class Usual(NamedTuple):
    """Stands for the attribute that a file's weights would come from, given their kind."""

    kind: str | None


class Edges(NamedTuple):
    """A graph in memory.

    Attributes:
        ends: Two native `u32` places among the nodes for each edge, or the `u32` offsets and
            indices of a sparse matrix.
        weights: An `f64` for each edge, which is NaN if it has no weight.
        listing: What it means that a pair comes again. "rows" are edges unless all have their way
            back, "undirected" ones always are, and "by node" either end may list an edge.
        declared: How many of the first nodes exist whether or not an edge names them.
        own: The caller's own tuple for each edge, where its direction or key tells it apart.
    """

    nodes: Sequence[Hashable]
    ends: bytes | tuple[bytes, bytes]
    weights: bytes | None = None
    listing: Literal["rows", "undirected", "by node"] = "rows"
    declared: int = 0
    own: list[tuple[Any, ...]] | None = None


class WeightDoubt(InputError):
    """Several attributes could be the weight. It stops only a job that uses weights."""


def attribute_among(
    names: Iterable[Any], values: Callable[[Any], Iterable[Any]], weight: Any
) -> Any:
    """The attribute that holds the weights, of those that the edges have, or `None`."""
    names = list(names)
    if not isinstance(weight, Usual):
        if weight not in names:
            found = f"they have {names}" if names else "they have none"
            raise InputError(f"no edge has the attribute {weight!r} for its weight; {found}")
        return weight
    if not names or ("weight" in names and weight.kind is None):
        return "weight" if names else None
    candidates = []
    for name in names:
        given = (value for value in values(name) if not is_missing(value))
        if isinstance(name, str) and isinstance(first := next(given, None), Real):
            candidates.append((name, first == 1 and all(value == 1 for value in given)))
    try:
        return _native.weight_among(candidates, to_json(weight_kind=weight.kind))
    except InputError as doubt:
        raise WeightDoubt(doubt.cause) from None


def weights_in(data: Sequence[Any], weight: Any) -> bytes | None:
    """The packed weights, from a number, a dict of attributes or `None` for each edge."""
    if weight is None or not data:
        return None
    kinds = {kind for kind in set(map(type, data)) if issubclass(kind, Mapping)}
    if kinds or (weight != "weight" and not isinstance(weight, Usual)):
        dicts = [item for item in data if type(item) in kinds]
        names = dict.fromkeys(chain.from_iterable(dicts))
        key = attribute_among(names, lambda name: (item.get(name) for item in dicts), weight)
        if key is None and len(dicts) == len(data):
            return None
        data = [item.get(key) if type(item) in kinds else item for item in data]
    return packed(data)


def packed(weights: Sequence[Any]) -> bytes | None:
    """The weights, or `None` if no edge has one."""
    numbers = array("d", (_number(weight, place) for place, weight in enumerate(weights)))
    return None if all(map(math.isnan, numbers)) else numbers.tobytes()


def _number(weight: Any, place: int) -> float:
    if type(weight) is float and math.isfinite(weight):
        return weight
    if is_missing(weight):
        return math.nan
    try:
        # A float32 is the decimal that it prints as, or 0.7 would fall short of a cutoff at 0.7.
        number = float(str(weight) if is_a(weight, "numpy", "floating") else weight)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"the weight of edge {place} is {weight!r}, and not a finite number")
    return number


def of_pairs(pairs: Iterable[Any], weight: Any, nodes: Iterable[Hashable] = ()) -> Edges:
    """Edges that are `(a, b)`, or `(a, b, data)` with a weight or a dict of attributes."""
    ids = {node: place for place, node in enumerate(nodes)}
    declared, ends, data = len(ids), array("I"), []
    for place, pair in enumerate(in_order(pairs)):
        row = pair if type(pair) is tuple else _row(pair)
        if len(row) not in (2, 3):
            raise InputError(
                f"edge {place} is {pair!r}, and not (a, b) or (a, b, weight); give the rows of a "
                "matrix as numpy.array(rows), and records as pandas.DataFrame(records)"
            )
        for end in row[:2]:
            try:
                number = ids.get(end)
            except TypeError:
                raise InputError(f"edge {place} has {end!r} for an end, which is no node") from None
            if number is None:
                if is_missing(end):
                    raise InputError(f"edge {place} has the missing value {end!r} for an end")
                number = ids[end] = len(ids)
            ends.append(number)
        data.append(row[2] if len(row) == 3 else None)
    return Edges(list(ids), ends.tobytes(), weights_in(data, weight), declared=declared)


def _row(pair: Any) -> Sequence[Any]:
    if getattr(pair, "_fields", ())[:1] == ("Index",):
        raise InputError("these rows start with their frame's index; give the frame itself")
    if is_array(pair):
        return pair.tolist() if pair.ndim == 1 else ()
    if isinstance(pair, set | frozenset) and len(pair) != 2:
        return ()
    return list(in_order(pair)) if is_collection(pair) else ()


def of_neighbors(lists: dict[Any, Any], weight: Any) -> Edges:
    """A dict from each node to its neighbors, or to a dict of those with their edges' data."""
    if _could_be_columns(lists):
        raise InputError(
            "this dict may hold the columns of a table; give pandas.DataFrame(columns) if it does, "
            "and the pairs [(a, b) for a in neighbors for b in neighbors[a]] if it does not"
        )
    pairs: list[tuple[Any, ...]] = []
    for node, neighbors in lists.items():
        if is_missing(node):
            raise InputError(f"the dict has the missing value {node!r} for a node")
        if isinstance(neighbors, dict) or is_a(
            neighbors, "networkx.classes.coreviews", "AtlasView"
        ):
            pairs.extend((node, other, data) for other, data in neighbors.items())
        elif (members := members_of(neighbors)) is not None:
            pairs.extend((node, other) for other in members)
        else:
            raise InputError(
                f"the neighbors of {node!r} must be a list or a dict; give weights by pair as "
                "[(a, b, w) for (a, b), w in weights.items()], and one partner each as items()"
            )
    if any(_has_keyed_edges(pair[2]) for pair in pairs if len(pair) == 3):
        raise InputError("this dict holds edges by key; give networkx.MultiGraph(neighbors)")
    # `frame.to_dict()` makes such a dict of a matrix, in which a zero is no edge.
    if len(lists) > 1 and len(pairs) == len(lists) ** 2 and all(map(_is_entry, pairs)):
        raise InputError("this dict holds a whole matrix or table; give pandas.DataFrame(entries)")
    return of_pairs(pairs, weight, lists)._replace(listing="by node")


def _has_keyed_edges(data: Any) -> bool:
    return isinstance(data, dict) and bool(data) and all(type(v) is dict for v in data.values())


def _is_entry(pair: tuple[Any, ...]) -> bool:
    return len(pair) == 3 and isinstance(pair[2], Real)


def equal_columns(lists: dict[Any, Any]) -> list[list[Any]]:
    """The values, if there are several, under titles, and all are sequences of one length."""
    if len(lists) < 2 or not all(isinstance(title, str) for title in lists):
        return []
    columns: list[list[Any]] = []
    for value in lists.values():
        if isinstance(value, dict) and all(type(row) is int for row in value):
            value = list(value.values())
        elif callable(getattr(value, "tolist", None)):
            value = value.tolist()
        if not isinstance(value, list | tuple) or (columns and len(value) != len(columns[0])):
            return []
        columns.append(list(value))
    return columns


def has_repeats(column: list[Any]) -> bool:
    """Whether a value stands twice, as it does in a column and not among a set's members."""
    texts = [str(value) for value in column if not is_missing(value)]
    return len(set(texts)) < len(texts)


def _could_be_columns(lists: dict[Any, Any]) -> bool:
    """Titles are no neighbors, and are usual or stand above more rows than there are titles."""
    columns = equal_columns(lists)
    if not columns or any(isinstance(v, str) and v in lists for c in columns for v in c):
        return False
    return len(columns[0]) > len(columns) or _native.are_usual_ends(list(lists))
