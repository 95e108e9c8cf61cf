"""Networks, from whatever the caller has."""

from __future__ import annotations

import os
from array import array
from collections.abc import Hashable, Iterator, Mapping
from itertools import chain
from typing import Any

from . import _native
from ._arguments import (
    File,
    Options,
    Path,
    Run,
    Unpack,
    as_list,
    file_of,
    is_source,
    outputs_of,
    path_of,
    paths_among,
    reading_of,
    run_of,
    to_json,
)
from ._edges import Edges, Usual, WeightDoubt
from ._errors import InputError
from ._frames import Table
from ._graphs import edges_of
from ._kinds import is_a, is_frame
from ._matrices import MATRIX, of_frame
from ._results import Labels, Result

#: The keywords that still mean something for a graph object: they apply to the files beside it.
_FOR_OTHER_FILES = {
    "ignore_case",
    "taxon",
    "max_nodes",
    "max_edges",
    "max_line",
    "max_depth",
}
_FOR_WEIGHTS = {"min_score", "score_name", "weight_kind"}
_PLAIN_RUN = Run(seed=0, threads=0, progress=None)


class Network(Result):
    """An undirected network that any job takes, so that a file is read only once.

    `input` tells how a file was read and what was left out. A pickle keeps all that jobs use:
    the nodes, the edges with their repeats and weights, the baits, and every other name of a node.
    """

    def __init__(self, data: str, native: _native.Network, labels: Labels | None = None) -> None:
        if labels is None:
            names = native.names()
            labels = Labels(names, names)
        super().__init__(data, labels)
        self._native = native
        self._paths: list[str] = []
        #: The keywords for the files that go with it.
        self._beside: dict[str, Any] = {}
        #: The caller's own tuples for the edges, as in `Edges.own`.
        self._own: list[tuple[Any, ...]] | None = None
        #: Why its weights were not read, if they are in doubt.
        self._doubt = native.weight_doubt()

    def _check_weights(self) -> None:
        if self._doubt is not None:
            raise InputError(self._doubt)

    @property
    def nodes(self) -> list[Hashable]:
        """The nodes, in the order in which they were first named."""
        return list(self._labels.nodes)

    @property
    def edges(self) -> list[tuple[Hashable, Hashable]]:
        """Each edge once."""
        nodes = self._labels.nodes
        return [(nodes[a], nodes[b]) for a, b, _ in self._native.edges()]

    @property
    def weights(self) -> list[float] | None:
        """The weight of each of `edges`, or `None` if the network has no weights."""
        self._check_weights()
        return self._weights()

    def _weights(self) -> list[float] | None:
        return [edge[2] for edge in self._native.edges()] if self._native.is_weighted() else None

    def to_networkx(self) -> Any:
        """A `networkx.Graph`, with any weights under "weight"."""
        import networkx

        graph, weights = networkx.Graph(), self.weights
        graph.add_nodes_from(self.nodes)
        if weights is None:
            graph.add_edges_from(self.edges)
        else:
            graph.add_weighted_edges_from((*e, w) for e, w in zip(self.edges, weights, strict=True))
        return graph

    def to_pandas(self) -> Any:
        """A frame with a row for each edge: `source`, `target`, and `weight` if there is one."""
        import pandas

        frame, weights = pandas.DataFrame(self.edges, columns=["source", "target"]), self.weights
        return frame if weights is None else frame.assign(weight=weights)

    def save(self, path: Path) -> None:
        """Write the network in the format of the extension, as `chromanet convert` does.

        A file that the network was read from is refused.
        """
        outputs_of([path], self._paths)
        self._check_weights()
        self._native.save(path_of(path), _PLAIN_RUN)

    def __repr__(self) -> str:
        nodes, edges = len(self._labels.nodes), self._native.edge_count()
        return f"Network(nodes={nodes}, edges={edges}, weighted={self._native.is_weighted()})"

    def __getstate__(self) -> dict[str, Any]:
        ends = array("I", chain.from_iterable(edge[:2] for edge in self._native.edges()))
        weights = self._weights()
        packed = (ends.tobytes(), None if weights is None else array("d", weights).tobytes())
        return {**self.__dict__, "_native": (*packed, self._native.details())}

    def __setstate__(self, state: dict[str, Any]) -> None:
        ends, weights, details = state["_native"]
        self.__dict__.update(state)
        packed = (self._labels.names, ends, weights)
        self._native = _native.Network.restore(packed, details, to_json(**self._beside), _PLAIN_RUN)


def read(source: Any, **options: Unpack[Options]) -> Network:
    """Read a network once, for several jobs.

    Args:
        source: A path or an open file in any format that chromanet reads; a networkx, igraph or
            rustworkx graph; a pandas or polars frame or a numpy array, with a row for each edge or
            as an adjacency matrix; a scipy sparse adjacency matrix; a dict of neighbors; or pairs.
            Every job takes the same, and refuses any other class.
        options: How to read it, such as `min_score=700` or `taxon=9606`. See `Options`.
    """
    run = run_of(options)
    try:
        return network_of(source, options, run)
    except WeightDoubt as doubt:
        if isinstance(source, Iterator) or options.keys() & _FOR_WEIGHTS:
            raise
        network = network_of(source, options, run, needs_weights=False)
        network._doubt = str(doubt)
        return network


def network_of(
    source: Any,
    options: Mapping[str, Any],
    run: Run,
    has_reference: bool = False,
    needs_weights: bool = True,
    for_complexes: bool = False,
) -> Network:
    """The network of any kind of input. Raw pull-downs are scored if it is `for_complexes`."""
    paths = [os.path.abspath(path) for path in paths_among(files_of(source, options))]
    if options.get("controls") is not None and not isinstance(source, Network):
        options = {**options, "controls": _controls(options)}
    reading, aliases = reading_of(options), options.get("aliases")
    if isinstance(source, Network):
        for keyword in sorted(options.keys() & {*reading, "aliases", "weight"}):
            raise InputError(f"this network is read already; pass {keyword}= to read()")
        if needs_weights:
            source._check_weights()
        return source
    aliases = None if aliases is None else file_of(aliases, options)
    is_weighed = needs_weights or reading.keys() & _FOR_WEIGHTS
    format, kind = reading.get("format"), reading.get("weight_kind")
    weight = options.get("weight", reading.get("score_name", Usual(kind) if is_weighed else None))
    edges = None
    if is_frame(source):
        source = source.collect() if is_a(source, "polars", "LazyFrame") else source
        if format == MATRIX or not reading.keys() & {"format", "columns", "keep"}:
            edges = of_frame(source, weight, format, kind)
    elif not is_source(source):
        edges = edges_of(source, weight, format, kind)
    if edges is not None:
        network = _built(edges, reading, aliases, run)
    elif "weight" in options:
        raise InputError('weight= is for graph objects; for a table use columns="A,B,WEIGHT"')
    elif is_frame(source):
        options = {**options, "for_complexes": for_complexes}
        network = _of_table(Table(source), options, aliases, has_reference, run)
    else:
        file, settings = file_of(source, options), to_json(**reading, for_complexes=for_complexes)
        network = Network(*_native.Network.read(file, settings, aliases, has_reference, run))
    network._paths = paths
    network._beside = {key: reading[key] for key in reading.keys() & _FOR_OTHER_FILES}
    return network


def _controls(options: Mapping[str, Any]) -> list[str]:
    given = options["controls"]
    if is_frame(given):
        return _native.Network.controls(Table(given).to_file())
    if is_source(given):
        return _native.Network.controls(file_of(given, options))
    return [str(name) for name in as_list(given)]


def _built(edges: Edges, reading: dict[str, Any], aliases: File | None, run: Run) -> Network:
    if reading.pop("format", MATRIX) not in (MATRIX, "edge-list"):
        raise InputError(f'an array\'s format= is "{MATRIX}" or "edge-list"')
    for keyword in sorted(reading.keys() - _FOR_OTHER_FILES - _FOR_WEIGHTS):
        raise InputError(f"{keyword}= is for files and tables, not for graph objects or matrices")
    labels, own = Labels(edges.nodes), edges.own
    packed = (labels.packed(), edges.ends, edges.weights)
    data, native = _native.Network.build(
        packed, edges.listing, edges.declared, to_json(**reading), aliases, run
    )
    if "min_score" in reading:
        names = native.names()
        labels = Labels(list(map(labels.node, names)), names)
        if own and edges.weights:
            weights = memoryview(edges.weights).cast("d")
            own = [edge for edge, w in zip(own, weights, strict=True) if w >= reading["min_score"]]
    network = Network(data, native, labels)
    network._own = own
    return network


def _of_table(
    table: Table, options: Mapping[str, Any], aliases: File | None, has_reference: bool, run: Run
) -> Network:
    reading = reading_of(options)
    if reading.pop("format", "csv") not in ("csv", "edge-list") or "sheet" in reading:
        raise InputError(
            "a frame is a table or a matrix; for another format= or a sheet= give the file"
        )
    if not reading.pop("header", True):
        raise InputError("a frame's titles are no edge; read its file again without a header")
    if "columns" in reading:
        reading["columns"] = table.chosen(options["columns"])
    head, settings = table.head(), to_json(**reading)
    needed = _native.needed_columns(head, settings, run)
    columns = [table.column(place, is_end=at < 2) for at, place in enumerate(needed)]
    data, native = _native.Network.of_frame((head, columns), settings, aliases, has_reference, run)
    names = native.names()
    return Network(data, native, Labels(list(map(table.values.get, names, names)), names))


def files_of(source: Any, options: Mapping[str, Any]) -> list[object]:
    """What a job's output must not replace: the files that its network comes from."""
    if isinstance(source, Network):
        return [*source._paths]
    return [source, options.get("aliases"), options.get("controls")]
