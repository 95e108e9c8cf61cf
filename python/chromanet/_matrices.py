"""Arrays, sparse matrices, and frames that are matrices."""

from __future__ import annotations

import sys
from array import array as packed_array
from collections.abc import Hashable, Sequence
from typing import Any

from . import _native
from ._edges import Edges, Usual, of_pairs
from ._errors import InputError, warn
from ._kinds import is_a, is_array, is_missing, is_sparse

#: The `format` that settles that an array or a frame is a matrix.
MATRIX = "adjacency-matrix"


def doubles(numbers: Any) -> Any:
    """An array as `f64`. A `float32` becomes the decimal that it prints as, as in a file."""
    if numbers.dtype.kind == "f" and numbers.dtype.itemsize < 8:
        wide = _native.widen(numbers.astype("f4", copy=False).tobytes())
        return sys.modules["numpy"].frombuffer(wide, "f8").reshape(numbers.shape)
    return numbers.astype("f8", copy=False)


def _weights(numbers: Any, weight: Any) -> bytes | None:
    if weight is None:
        return None
    if not isinstance(weight, Usual) and weight != "weight":
        raise InputError(f"an array has no attribute {weight!r} for weight= to name")
    if numbers.dtype.kind not in "biuf":
        raise InputError(f"weights of the type {numbers.dtype} are no real numbers")
    numpy, numbers = sys.modules["numpy"], doubles(numbers)
    if numpy.isinf(numbers).any():
        raise InputError("a weight is infinite, and not a finite number")
    return None if numpy.isnan(numbers).all() else bytes(numbers.tobytes())


def stored(matrix: Any) -> Any:
    """A sparse matrix, unless it is too large or its stored zeros may be only padding."""
    if max(matrix.shape) >= 2**31:
        raise InputError(f"a matrix of shape {matrix.shape} is too large")
    if matrix.format == "bsr" and matrix.blocksize != (1, 1) and not matrix.data.all():
        raise InputError(
            "the zeros in this matrix's blocks may be entries or padding; give matrix.tocsr() to "
            "count them, and call eliminate_zeros() on that to leave them out"
        )
    return matrix


def of_sparse(matrix: Any, weight: Any) -> Edges:
    """Every stored entry is an edge, as in a Matrix Market file."""
    numpy = sys.modules["numpy"]
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"a matrix of shape {matrix.shape} is no adjacency matrix; "
            'color(matrix, problem="columns") colors the columns of any matrix'
        )
    # The transpose is the same graph, and has a CSC matrix's arrays for its rows.
    rows = stored(matrix.T if matrix.format == "csc" and weight is None else matrix).tocsr()
    if not rows.has_canonical_format:
        rows = rows.copy()
        rows.sum_duplicates()
    size, indices, values = rows.shape[0], rows.indices[: rows.nnz], rows.data[: rows.nnz]
    has_zeros = not values.all()
    if not has_zeros and (weight is None or (values == 1).all()):
        _weights(values[:0], weight)
        arrays = _places(rows.indptr), _places(indices)
        return Edges(range(size), arrays, None, "by node", size)
    ends = numpy.empty((rows.nnz, 2), "u4")
    ends[:, 0] = numpy.arange(size, dtype="u4").repeat(numpy.diff(rows.indptr))
    ends[:, 1] = indices
    if has_zeros:
        # `setdiag(0)` leaves zeros on the diagonal, and those are no loops.
        is_kept = (values != 0) | (ends[:, 0] != ends[:, 1])
        ends, values = ends.compress(is_kept, axis=0), values[is_kept]
        if zeros := numpy.count_nonzero(values == 0):
            warn(f"stored zeros are edges ({zeros} here); matrix.eliminate_zeros() removes them")
    return _entries(range(size), ends, values, weight)


def _places(numbers: Any) -> bytes:
    return bytes(numbers.astype("i4", copy=False).tobytes())


def _entries(nodes: Sequence[Hashable], ends: Any, values: Any, weight: Any) -> Edges:
    weights = _weights(values[:0] if (values == 1).all() else values, weight)
    return Edges(nodes, ends.tobytes(), weights, "by node", len(nodes))


def _dense(
    entries: Any, rows: Sequence[Any], columns: Sequence[Any], weight: Any, kind: str | None
) -> Edges:
    """An entry is an edge unless it is 0, missing or on the diagonal. Labels meet by their text."""
    numpy = sys.modules["numpy"]
    for labels in (rows, columns):
        if any(map(is_missing, labels)) or len(set(map(str, labels))) < len(labels):
            raise InputError("a label of this matrix is missing or stands twice; rename or drop it")
    if str(rows[-1]) == str(columns[-1]) == "All":
        raise InputError(
            '"All" holds the margins of this matrix, and is no node; drop or rename it'
        )
    nodes: dict[str, Hashable] = {}
    for label in [*rows, *columns]:
        nodes.setdefault(str(label), label)
    ids = {name: place for place, name in enumerate(nodes)}
    is_edge = entries == entries
    # A p-value of 0 is the surest edge of all, and an infinite distance is none.
    if kind != "p-value":
        is_edge &= entries != 0
    if kind == "distance":
        is_edge &= entries != numpy.inf
    row, column = is_edge.nonzero()
    ends = numpy.column_stack([row, numpy.array([ids[str(c)] for c in columns], "i8")[column]])
    is_apart = ends[:, 0] != ends[:, 1]
    values = entries[row, column][is_apart]
    is_full = len(values) == len(nodes) * (len(nodes) - 1) and is_apart.all()
    if is_full and len(nodes) > 3 and weight is not None and not kind and (values != 1).any():
        warn(
            "a full matrix with zeros on its diagonal looks like distances, but larger is taken "
            'for surer; weight_kind="distance" converts it, and weight_kind="confidence" keeps it'
        )
    return _entries(list(nodes.values()), ends[is_apart].astype("u4"), values, weight)


def could_be_matrix(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether two or three square rows of numbers would make an odd list of edges."""
    pairs = {frozenset(row[:2]) for row in rows}
    return (
        len(pairs) < len(rows)
        or any(len(pair) == 1 or any(end % 1 for end in pair) for pair in pairs)
        or (len(rows) == 3 and not any(row[place] for place, row in enumerate(rows)))
    )


def _is_symmetric(entries: Any) -> bool:
    numpy = sys.modules["numpy"]
    return bool(numpy.allclose(entries, entries.T, rtol=1e-6, atol=0, equal_nan=True))


def _is_matrix(entries: Any) -> bool:
    """Whether an array of numbers with no labels is a matrix, and no rows of edges."""
    size = len(entries)
    if entries.shape != (size, size) or (size in (2, 3) and not could_be_matrix(entries.tolist())):
        return False
    if size not in (2, 3) or _is_symmetric(entries) or entries.dtype.kind == "b":
        return True
    raise InputError(
        f"numbers of shape {entries.shape} may be an adjacency matrix or a row for each edge; "
        f'pass format="{MATRIX}" or format="edge-list"'
    )


def of_array(array: Any, weight: Any, format: str | None, kind: str | None) -> Edges:
    """A square array is a matrix, and any other has a row for each edge."""
    numpy = sys.modules["numpy"]
    if is_a(array, "numpy.ma", "MaskedArray") and array.mask.any():
        raise InputError("this array has masked values; fill them, or drop their rows")
    array = numpy.asarray(array)
    if not array.size or array.dtype.names:
        return of_pairs(array.tolist() if array.size else [], weight)
    has_numbers = array.dtype.kind in "biuf" and array.ndim == 2
    if format == MATRIX or (format is None and has_numbers and _is_matrix(array)):
        if not has_numbers or len(array) != array.shape[1]:
            raise InputError(
                f"an array of {array.dtype} and shape {array.shape} is no square matrix"
            )
        return _dense(array, range(len(array)), range(len(array)), weight, kind)
    if array.shape[1:] not in ((2,), (3,)):
        raise InputError(
            f"an array of shape {array.shape} is neither square nor a row for each edge; "
            "give array.T if it has a column for each, or else pandas.DataFrame(array)"
        )
    if not has_numbers:
        return of_pairs(array.tolist(), weight)
    ends = array[:, :2]
    if array.dtype.kind != "i":
        if (ends != ends).any():
            raise InputError(f"edge {(ends != ends).any(axis=1).argmax()} has a missing value")
        if array.dtype.kind == "b" or numpy.isinf(ends).any() or (ends % 1).any():
            raise InputError("the first two columns of this array are no whole numbers of nodes")
        if abs(ends).max() >= 2**53:
            return of_pairs(array.tolist(), weight)
    nodes, packed = _native.number_ends(ends.astype("i8", copy=False).tobytes())
    return Edges(packed_array("q", nodes), packed, _weights(array[:, 2:].ravel(), weight))


def of_frame(frame: Any, weight: Any, format: str | None, kind: str | None) -> Edges | None:
    """The edges of a frame that is a matrix, and `None` for a table."""
    titles, is_pandas = list(frame.columns), is_a(frame, "pandas", "DataFrame")
    if is_pandas:
        is_number = [dtype.kind in "biuf" for dtype in frame.dtypes]
    else:
        is_number = [d.is_numeric() or str(d) in ("Boolean", "Null") for d in frame.dtypes]
    is_forced, size = format == MATRIX, len(frame)
    if not size or not titles or not all(is_number[1:]):
        if is_forced:
            raise InputError("this frame is no matrix, as it is empty or has entries that are text")
        return None

    def entries(first: int = 0) -> Any:
        part = frame.iloc[:, first:] if is_pandas else frame[:, first:]
        numbers = part.to_numpy()
        if numbers.dtype.kind in "biuf":
            return numbers
        return part.to_numpy("f8", na_value=float("nan")) if is_pandas else numbers.astype("f8")

    index = frame.index if is_pandas and frame.index.nlevels == 1 else None
    names, is_pivot = list(map(str, titles)), is_pandas and frame.columns.name is not None
    is_square = size == len(titles) and is_number[0]
    is_whole = is_square and index is not None and set(map(str, index)) == set(names)
    # Numbered columns are an array's, and no labels.
    is_plain = names == list(map(str, range(len(names)))) and not (is_forced or is_pivot)
    if is_plain and not (is_square and (is_whole or index is None) and _is_matrix(entries())):
        return None
    # Its labels are in the index, or in the first column, or the titles name the rows too.
    if is_number[0] and index is not None:
        has_labels = index.name is not None or not is_a(index, "pandas", "RangeIndex")
        if is_whole or (has_labels and (is_forced or _are_labels(index, titles, is_pivot))):
            return _dense(entries(), index.tolist(), titles, weight, kind)
    first = frame.iloc[:, 0] if is_pandas else frame[:, 0]
    if _are_labels(first, titles[1:], is_pivot) or (is_forced and not is_number[0]):
        return _dense(entries(1), first.to_list(), titles[1:], weight, kind)
    if is_square and (is_forced or is_plain or _is_by_place(entries(), titles)):
        return _dense(entries(), titles, titles, weight, kind)
    if is_forced:
        raise InputError("this matrix is not square, and its rows have no labels; give it an index")
    if is_pivot and is_number[0] and index is not None and index.name is not None:
        raise InputError(
            "no label of this matrix's rows names a column; if both are nodes, "
            f'pass format="{MATRIX}"'
        )
    return None


def _are_labels(rows: Any, titles: list[Any], is_pivot: bool) -> bool:
    """Whether rows and columns share most of their labels, or any if a pivot made them."""
    if len(rows) > 2 * len(titles) and not is_pivot:
        return False
    names = set(map(str, titles))
    shared = [name for name in map(str, rows.to_list()) if name in names]
    least = 1 if is_pivot else max(2, min(len(rows), len(titles)) // 2)
    return len(shared) >= least and len(set(shared)) == len(shared)


def _is_by_place(entries: Any, titles: list[Any]) -> bool:
    """Whether a square frame with no labels for its rows is a matrix, and no table."""
    if len(titles) < 3 or _native.are_usual_ends(list(map(str, titles))):
        return False
    if len(titles) == 3:
        return _is_symmetric(entries) and could_be_matrix(entries.tolist())
    return _is_symmetric(entries) or not entries.diagonal().any()


def pattern_of(matrix: Any, problem: str) -> bytes:
    """The packed row and column of each entry of a Jacobian or a Hessian."""
    if not (is_sparse(matrix) or is_array(matrix)) or matrix.ndim != 2:
        raise TypeError(
            f'problem="{problem}" takes a sparse matrix, an array of rows or a file, and not this '
            f"{type(matrix).__name__}; convert it with numpy.asarray()"
        )
    if is_sparse(matrix):
        # A stored zero counts: a pattern holds entries that are zero at only this point.
        entries = stored(matrix).tocoo()
        places = (entries.row, entries.col)
    elif matrix.dtype.kind in "biufc":
        places = matrix.nonzero()
    else:
        raise InputError(f"an array of {matrix.dtype} is no matrix of numbers")
    return bytes(sys.modules["numpy"].column_stack(places).astype("u4").tobytes())
