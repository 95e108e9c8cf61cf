"""Data frames as columns, so that the one table reader decides what they mean."""

from __future__ import annotations

import csv
import io
import sys
from array import array
from collections.abc import Hashable, Sequence
from importlib.util import find_spec
from numbers import Integral
from typing import Any

from . import _native
from ._arguments import File, as_list
from ._errors import InputError
from ._kinds import is_a, is_array, is_missing
from ._matrices import doubles

#: The code of a missing value.
_NONE = 2**32 - 1
_POLARS_INTEGERS = {f"{sign}Int{bits}" for sign in ("", "U") for bits in (8, 16, 32, 64)}


class Table:
    """A frame's titles and series. Those of a named index come first."""

    def __init__(self, frame: Any) -> None:
        frame = frame.collect() if is_a(frame, "polars", "LazyFrame") else frame
        self.titles: list[Any] = list(frame.columns)
        self._is_pandas, self._levels = is_a(frame, "pandas", "DataFrame"), 0
        #: The frame's own value for each text that was made of one.
        self.values: dict[str, Hashable] = {}
        if not self._is_pandas:
            self._series = frame.get_columns()
            return
        self._series = [series for _, series in frame.items()]
        index = frame.index
        for level, name in enumerate(index.names):
            if (name is not None or index.nlevels > 1) and name not in frame.columns.tolist():
                self.titles.insert(self._levels, f"level_{level}" if name is None else name)
                self._series.insert(self._levels, index.get_level_values(level))
                self._levels += 1

    def chosen(self, columns: Any) -> str:
        """The keyword `columns` as the reader takes it. Numbers count the frame's own from 1."""
        given = columns.split(",") if isinstance(columns, str) else as_list(columns)
        numbers = [int(column) for column in given if isinstance(column, Integral)]
        are_labels = all(number in self.titles for number in numbers)
        own = len(self.titles) - self._levels
        places: dict[Any, int]
        if are_labels and not all(1 <= number <= own for number in numbers):
            places = {number: self.titles.index(number) + 1 for number in numbers}
        else:
            places = {number: number + self._levels if number > 0 else number for number in numbers}
            if are_labels and any(self.titles[places[n] - 1] != n for n in numbers):
                raise InputError(
                    f"columns={given} may be the frame's labels, or count its columns from 1; "
                    f"for the labels give frame[{given}], and for places use frame.iloc"
                )
        return ",".join(str(places.get(column, column)) for column in given)

    def _cells(self, place: int, rows: int | None = None) -> list[Any]:
        series = self._series[place]
        cells: list[Any] = getattr(series, "iloc", series)[:rows].to_list()
        return cells

    def head(self) -> list[Sequence[str]]:
        """The titles and the first rows as text, from which the reader settles the layout."""
        columns = (map(_text, self._cells(at, _native.HEAD)) for at in range(len(self.titles)))
        titles = list(map(str, self.titles))
        # The reader could take bare numbers for names, and knows these for no titles at all.
        if titles == list(map(str, range(len(titles)))):
            titles = [f"column_{place + 1}" for place in range(len(titles))]
        return [titles, *zip(*columns, strict=True)]

    def column(self, place: int, is_end: bool) -> bytes | tuple[list[str], bytes]:
        """Packed `f64`s, or the distinct texts with a packed `u32` among them for each row."""
        series = self._series[place]
        if is_end and any(map(_is_list, self._cells(place, _native.HEAD))):
            raise self._nested(place)
        try:
            column = (_of_pandas if self._is_pandas else _of_polars)(series, is_end)
        except TypeError:
            if is_end:
                raise self._nested(place) from None
            return list(map(_text, self._cells(place))), array("I", range(len(series))).tobytes()
        if isinstance(column, bytes):
            return column
        return self._named(column[0]), column[1]

    def integer_ends(self) -> Any:
        """An array with a row for each edge, if the ends are integers that need no reading."""
        if not find_spec("numpy") or sum(map(self._has_integers, range(len(self.titles)))) < 2:
            return None
        ends = _native.plain_ends(self.head())
        if ends is None or not all(map(self._has_integers, ends)):
            return None
        import numpy

        columns = [self._series[place].to_numpy() for place in ends]
        is_exact = all(numpy.can_cast(c.dtype, "i8") or c.max() < 2**63 for c in columns)
        return numpy.stack(columns, axis=1, dtype="i8", casting="unsafe") if is_exact else None

    def _has_integers(self, place: int) -> bool:
        series = self._series[place]
        if self._is_pandas:
            return series.dtype.kind in "iu" and not series.hasnans
        return str(series.dtype) in _POLARS_INTEGERS and not series.null_count()

    def _nested(self, place: int) -> InputError:
        title = self.titles[place]
        return InputError(f"the column {title!r} holds lists; give frame.explode({title!r})")

    def _named(self, values: list[Any]) -> list[str]:
        values = [int(v) if isinstance(v, float) and v.is_integer() else v for v in values]
        texts = [value if type(value) is str else _text(value) for value in values]
        self.values = dict(zip(texts, values, strict=True)) | self.values
        return texts

    def lists(self) -> list[Any] | None:
        """The cells of the column `members`, or of the only column, that holds collections."""
        places = range(len(self.titles))
        nested = [at for at in places if any(map(_is_set, self._cells(at, _native.HEAD)))]
        nested = [at for at in nested if self.titles[at] == "members"] or nested
        if len(nested) > 1:
            raise InputError(
                "several columns of this frame hold lists; give the one of the members"
            )
        return self._cells(nested[0]) if nested else None

    def to_file(self) -> File:
        """A table of groups or complexes as CSV, quoted so that no text passes for a comment."""
        columns = [self._named(self._cells(place)) for place in range(len(self.titles))]
        text = io.StringIO()
        writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
        writer.writerows([self.titles, *zip(*columns, strict=True)])
        return ("data frame", text.getvalue().encode()), None


def _is_list(cell: object) -> bool:
    return isinstance(cell, list | set) or is_array(cell)


def _is_set(cell: object) -> bool:
    return _is_list(cell) or isinstance(cell, tuple | frozenset)


def _text(cell: Any) -> str:
    """A gap turns a column of whole numbers into floats, which name the same nodes."""
    if is_missing(cell):
        return ""
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _of_pandas(series: Any, is_end: bool) -> bytes | tuple[list[Any], bytes]:
    if series.dtype.kind in "iuf" and not is_end:
        is_narrow = series.dtype.kind == "f" and getattr(series.dtype, "itemsize", 8) < 8
        numbers = series.to_numpy("f4" if is_narrow else "f8", na_value=float("nan"))
        return bytes(doubles(numbers).tobytes())
    codes, values = series.factorize()
    return values.tolist(), codes.astype("u4").tobytes()


def _of_polars(series: Any, is_end: bool) -> bytes | tuple[list[Any], bytes]:
    polars = sys.modules["polars"]
    if series.dtype.is_nested() or series.dtype == polars.Object:
        raise TypeError("its cells have no codes")
    if series.dtype == polars.Float32 and not is_end:
        return _native.widen(_packed(series.fill_null(float("nan")), "f"))
    if series.dtype.is_numeric() and not is_end:
        return _packed(series.cast(polars.Float64).fill_null(float("nan")), "d")
    if series.dtype in (polars.Categorical, polars.Enum, polars.Null):
        series = series.cast(polars.String)
    values = series.drop_nulls().unique()
    places = polars.int_range(len(values), dtype=polars.UInt32, eager=True)
    codes = series.replace_strict(values, places, default=_NONE, return_dtype=polars.UInt32)
    return values.to_list(), _packed(codes, "I")


def _packed(series: Any, code: str) -> bytes:
    """polars works without numpy, and then has only the slower way through a list."""
    numbers = series.to_numpy() if find_spec("numpy") else array(code, series.to_list())
    return bytes(numbers.tobytes())
