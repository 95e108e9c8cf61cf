"""Seed matrices, and sparse matrices from their products."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from . import _native
from ._arguments import Options, Unpack, run_of, to_json
from ._errors import InputError
from ._instances import Instance
from ._kinds import is_sparse


class Recovery:
    """How a sparse Jacobian or Hessian `A` is recovered from products. It needs numpy and scipy.

    Args:
        pattern: What `color` was given: a sparse or dense matrix, a file, or a graph, which stands
            for a matrix with a full diagonal.
        coloring: What `color` answered, a like mapping, or an array of colors by number.
        problem: "columns", "rows", "star", "acyclic" or "bicoloring". By default the coloring's.
        options: See `Options`.

    Raises:
        InputError: If the coloring cannot recover some entry.
    """

    def __init__(
        self,
        pattern: Any,
        coloring: Mapping[Any, int] | Iterable[int],
        problem: str | None = None,
        **options: Unpack[Options],
    ) -> None:
        problem = problem or getattr(coloring, "problem", None)
        if problem is None:
            raise InputError('say what this coloring is for, as in problem="star"')
        run = run_of(options)
        instance = Instance(pattern, problem, None, options, run)
        colors = instance.colors("coloring", coloring, may_lack=True)
        given = colors if isinstance(colors, bytes) else to_json(coloring=colors)
        self._native = _native.Recovery(instance.with_requests(options, run), given, run)

    @cached_property
    def seed(self) -> Any:
        """The array for `A @ seed`, with a column for each color of the columns."""
        return self._seeds(0).T

    @cached_property
    def row_seed(self) -> Any:
        """The array for `row_seed @ A`, with a row for each color of the rows."""
        return self._seeds(1)

    def _seeds(self, side: int) -> Any:
        import numpy

        # `None` becomes NaN, which equals no number.
        seeds = numpy.array(self._native.seeds()[side], "f8")
        return (numpy.arange(self._native.counts()[side])[:, None] == seeds).astype("f8")

    def recover(self, products: Any = None, row_products: Any = None) -> Any:
        """`A` as a `scipy.sparse.csr_array`, from `A @ seed` and `row_seed @ A`.

        Leave out the products of a seed that is empty.
        """
        import numpy
        import scipy.sparse

        (rows, columns), (forward, reverse) = self._native.shape(), self._native.counts()
        values = self._native.recover(
            _checked("products", products, (rows, forward), "A @ seed").T.tobytes(),
            _checked("row_products", row_products, (reverse, columns), "row_seed @ A").tobytes(),
        )
        places = numpy.frombuffer(self._native.entries(), "u4").reshape(-1, 2).T
        return scipy.sparse.csr_array((numpy.frombuffer(values), tuple(places)), (rows, columns))


def _checked(keyword: str, products: Any, shape: tuple[int, int], meaning: str) -> Any:
    import numpy

    if products is None and 0 in shape:
        return numpy.empty(shape)
    products = products.toarray() if is_sparse(products) else numpy.asarray(products)
    if products.shape != shape or products.dtype.kind not in "biuf":
        raise InputError(
            f"{keyword} must be {meaning}: real numbers of shape {shape}, "
            f"not {products.dtype} of shape {products.shape}"
        )
    return products.astype("f8", copy=False)
