"""Arrays that hold a color for each number, where the nodes are numbers."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from numbers import Integral
from typing import Any

from ._errors import InputError
from ._kinds import is_a, is_array
from ._results import Labels

#: An array has this where a node has no color.
NO_COLOR = -1


def is_list(values: object) -> bool:
    """Whether the values stand in order, and under no keys."""
    return (
        is_array(values)
        or isinstance(values, list | tuple | range | array)
        or is_a(values, "polars", "Series")
    )


def _numbers(labels: Labels) -> Sequence[Any] | None:
    """The nodes, if all are whole numbers from 0 up."""
    nodes: Sequence[Any] = labels.nodes
    if labels.are_places():
        return nodes
    kinds = {int} if isinstance(nodes, array) else set(map(type, nodes))
    are_whole = bool not in kinds and all(issubclass(kind, Integral) for kind in kinds)
    return nodes if are_whole and min(nodes, default=0) >= 0 else None


def to_array(labels: Labels, colors: Sequence[int]) -> Any:
    """The colors by number. A number that no edge names has the lowest color in use."""
    import numpy

    found = numpy.array(colors, "i8")
    if labels.are_places():
        return found
    numbers = _numbers(labels)
    # Such numbers are identifiers, and their array would be all but empty.
    if numbers is None or max(numbers, default=0) > 1000 * len(numbers) + 10**6:
        raise TypeError(
            "this coloring is no array, as its nodes are not numbered from 0; "
            "list(coloring.values()) has the colors in the order of list(coloring)"
        )
    places, used = numpy.array(numbers, "i8"), found[found != NO_COLOR]
    by_number = numpy.full(places.max(initial=-1) + 1, used.min() if used.size else NO_COLOR)
    by_number[places] = found
    return by_number


def from_array(labels: Labels, keyword: str, colors: Any) -> bytes | dict[Any, Any]:
    """Colors by number as a packed `i64` for each node, or as a dict if they are no integers."""
    numbers = _numbers(labels)
    if numbers is None:
        raise TypeError(
            f"{keyword} must be a dict, a series or a file, as the nodes are not numbered from 0; "
            "convert it with dict(zip(nodes, values))"
        )
    if is_array(colors) and colors.ndim != 1:
        raise InputError(f"{keyword} has the shape {colors.shape}, and not a color for each node")
    size = len(numbers) if labels.are_places() else max(numbers, default=-1) + 1
    # A start may be from before the last nodes came. An array of edges cannot show isolated ones.
    may_be_short = keyword == "start" and 0 in numbers
    if (len(colors) < size and not may_be_short) or (len(colors) > size and labels.are_places()):
        raise InputError(
            f"{keyword} has {len(colors)} colors, but needs one for each from 0 to {size - 1}"
        )
    if len(colors) and _are_colors(colors):
        import numpy

        padded = numpy.full(max(size, len(colors)), NO_COLOR, "i8")
        padded[: len(colors)] = colors
        own = padded if labels.are_places() else padded[numpy.array(numbers, "i8")]
        # A fixed color for a number that is no node is for the job to refuse.
        if keyword != "fixed" or (own != NO_COLOR).sum() == (padded != NO_COLOR).sum():
            return bytes(own.tobytes())
    values = colors.tolist() if is_array(colors) else list(colors)
    chosen = range(len(values)) if keyword == "fixed" else numbers
    return {n: values[n] for n in chosen if n < len(values) and values[n] != NO_COLOR}


def without_gaps(labels: Labels, order: list[int]) -> list[int]:
    """Leaves out the numbers that no edge names, which an array by number has too."""
    nodes = set(_numbers(labels) or ())
    last = max(nodes, default=-1)
    return [number for number in order if number in nodes or not 0 <= number < last]


def _are_colors(values: Any) -> bool:
    is_plain = is_array(values) and not is_a(values, "numpy.ma", "MaskedArray")
    return is_plain and values.dtype.kind in "iu" and -1 <= values.min() <= values.max() < 2**32
