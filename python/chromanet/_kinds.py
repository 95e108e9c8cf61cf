"""The classes of objects that the package takes, and what it says of any other.

No other library is imported here: an object of theirs proves that its library is loaded.
"""

from __future__ import annotations

import sys
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

#: The built-in collections whose items are all that they hold, and iterators.
_COLLECTIONS: tuple[type, ...] = (
    *(list, tuple, set, frozenset, range, deque, Iterator),
    *(type({}.keys()), type({}.values()), type({}.items())),
)


def is_a(value: object, module: str, *classes: str) -> bool:
    """Whether the value is of one of these classes of a module that is loaded."""
    loaded = sys.modules.get(module)
    return any(isinstance(value, getattr(loaded, name, ())) for name in classes)


def is_array(value: object) -> bool:
    """Whether the value is a numpy array."""
    return is_a(value, "numpy", "ndarray")


def is_sparse(value: object) -> bool:
    """Whether the value is one of scipy's sparse arrays or matrices."""
    return is_a(value, "scipy.sparse", "sparray", "spmatrix")


def is_frame(value: object) -> bool:
    """Whether the value is a frame of pandas or polars."""
    return is_a(value, "pandas", "DataFrame") or is_a(value, "polars", "DataFrame", "LazyFrame")


def is_series(value: object) -> bool:
    """Whether the value is a series of pandas or polars."""
    return is_a(value, "pandas", "Series") or is_a(value, "polars", "Series")


def is_collection(value: object) -> bool:
    """Whether the value is a list, a tuple, a set or the like, or an iterator."""
    return isinstance(value, _COLLECTIONS)


def is_missing(value: Any) -> bool:
    """Whether the value is `None`, a NaN, or one of the marks of pandas and numpy for a gap."""
    if type(value) in (str, int):
        return False
    if value is None or is_a(value, "pandas.api.typing", "NAType", "NaTType"):
        return True
    if is_a(value, "numpy.ma.core", "MaskedConstant"):
        return True
    return (isinstance(value, float) or is_a(value, "numpy", "generic")) and bool(value != value)


def in_order(items: Iterable[Any]) -> Iterable[Any]:
    """A set's order differs from run to run, and no result may."""
    return sorted(items, key=_text) if isinstance(items, set | frozenset) else items


def _text(item: object) -> str:
    return str(list(in_order(item))) if isinstance(item, frozenset) else str(item)


def members_of(value: Any) -> list[Any] | None:
    """The items of a collection, an array or a series without their padding; else `None`."""
    if is_collection(value):
        items = in_order(value)
    elif is_series(value) or is_a(value, "pandas", "Index"):
        items = value.to_list()
    elif is_array(value) and value.ndim == 1:
        items = value.tolist()
    else:
        return None
    return [item for item in items if not is_missing(item)]


def refusal(value: object, wanted: str, otherwise: str) -> TypeError:
    """The error for an object of another class, with the conversion that is likely to fit."""
    kind, advice = type(value).__name__, otherwise
    if is_a(value, "pandas", "Series"):
        advice = (
            "give series.to_dict() if it holds each node's neighbors, "
            "series.reset_index() if its index holds ends, or series.tolist() if it holds pairs"
        )
    elif is_a(value, "pandas", "MultiIndex"):
        advice = "give index.to_frame(index=False)"
    elif type(value).__module__.startswith("networkx."):
        advice = "give the graph itself"
    elif hasattr(value, "to_pandas") and not isinstance(value, Mapping):
        advice = f"convert it with to_pandas(), or {otherwise}"
    elif isinstance(value, bytes | bytearray):
        advice = "give io.BytesIO(content) for a file's content"
    elif isinstance(value, Mapping):
        advice = f"convert it with dict(), or {otherwise}"
    return TypeError(f"{kind} is not {wanted}; {advice}")
