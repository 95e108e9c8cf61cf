"""Predicting protein complexes, and scoring them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias, overload

from . import _native
from ._arguments import (
    File,
    Options,
    Path,
    Source,
    Unpack,
    as_list,
    file_of,
    is_source,
    outputs_of,
    run_of,
    to_json,
)
from ._errors import InputError
from ._frames import Table
from ._kinds import is_frame
from ._network import files_of, network_of
from ._results import Labels, Result
from ._sets import sets_of

#: Complexes in a file or a frame, as collections of members, or as those by name.
ComplexList: TypeAlias = Source | Iterable[Iterable[Any]] | Mapping[Any, Iterable[Any]]
#: Complexes as the native half takes them: each a label and its members' names.
Listed: TypeAlias = list[tuple[str | None, list[str]]]


class Complex(Result):
    """One predicted complex. Iterating gives its members.

    With a reference it also has `status` ("known", "extends", "part" or "new"), `match`, and for a
    part `within`. With annotations it has `terms`, best first. From scored pull-downs it has the
    `baits` that found it.

    Attributes:
        id: Its rank in the whole prediction, from 1.
        score: Higher is better; `Complexes.score_meaning` says what it measures.
        variants: Its sub-complexes, core and wider form, each a dict with `members`.
    """

    id: int
    members: list[Any]
    score: float | None
    size: int
    density: float | None
    variants: list[dict[str, Any]]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.members)

    def __len__(self) -> int:
        return self.size

    def __repr__(self) -> str:
        members = ", ".join(map(repr, self.members[:6])) + (", …" if self.size > 6 else "")
        score = None if self.score is None else round(self.score, 3)
        return f"Complex(id={self.id}, score={score}, size={self.size}, members=[{members}])"


class Complexes(Result, Sequence[Complex]):
    """The predicted complexes, best first.

    With a reference it also has `statuses`, which counts the complexes of each status, and
    `precision_by_score`: for each band of scores a dict of `from`, `to`, `count` and the `share`
    that match. From scored pull-downs it has `expected_by_chance`, a number of complexes.

    Attributes:
        unassigned: The number of nodes that are in no complex.
        findings: What was found, in words.
        score_meaning: What a complex's score measures.
    """

    method: str
    unassigned: int
    findings: list[str]
    score_meaning: str
    _shown = ("method", "count", "unassigned")

    def __init__(self, data: str | dict[str, Any], labels: Labels, table: list[list[str]]) -> None:
        super().__init__(data, labels)
        self._complexes = [Complex(entry, labels) for entry in self._data["list"]]
        self._table = table

    @overload
    def __getitem__(self, index: int) -> Complex: ...
    @overload
    def __getitem__(self, index: slice) -> list[Complex]: ...
    def __getitem__(self, index: int | slice) -> Complex | list[Complex]:
        return self._complexes[index]

    def __len__(self) -> int:
        return len(self._complexes)

    def to_pandas(self) -> Any:
        """The table of `--table` as a frame, with lists of nodes where that has joined names."""
        import pandas

        titles, *rows = self._table
        frame = pandas.DataFrame([[cell or None for cell in row] for row in rows], columns=titles)
        for title in {"id", "size", "score", "density", "overlap", "p", "q"} & {*titles}:
            frame[title] = frame[title].astype(int if title in ("id", "size") else float)
        frame["members"] = [entry.members for entry in self]
        frame["variants"] = [[form["members"] for form in entry.variants] for entry in self]
        if "baits" in titles:
            frame["baits"] = [entry.baits for entry in self]
        for title in {"added", "missing", "absent"} & {*titles}:
            frame[title] = [entry.match[title] if entry.match else [] for entry in self]
        return frame


class Scores(Result):
    """How well a prediction agrees with known complexes.

    Attributes:
        frac: The share of known complexes that a prediction matches.
        precision: The share of predictions that match a known complex.
        matched_f1: F1 over a one-to-one matching, which repeating a complex cannot raise.
        redundancy: The share of predictions that repeat an earlier one.
        fragments: The share that lie mostly in an earlier one, or hold most of it.
    """

    frac: float
    precision: float
    f1: float
    matched_f1: float
    redundancy: float
    fragments: float
    composite: float
    _shown = ("predicted", "references", "matched_f1", "composite", "redundancy")


class Known(NamedTuple):
    """What is known beside the network, as the native half takes it."""

    reference: File | Listed | None
    reference_format: str | None = None
    annotations: File | None = None
    ontology: File | None = None


def known_of(
    labels: Labels,
    reference: Any,
    format: str | None,
    annotations: Any,
    ontology: Any,
    options: Mapping[str, Any],
) -> Known:
    """The keywords about what is known."""
    if ontology is not None and annotations is None:
        raise InputError("ontology= goes with annotations=")
    files = (None if file is None else file_of(file, options) for file in (annotations, ontology))
    listed = None if reference is None else _listed(reference, labels, options)
    return Known(listed, format, *files)


def detection(
    labels: Labels, containing: Hashable | Iterable[Hashable] | None, **settings: Any
) -> dict[str, Any]:
    """The settings of the job that finds complexes."""
    if containing is not None:
        is_node = isinstance(containing, tuple) and containing in labels.nodes
        nodes: list[Any] = [containing] if is_node else as_list(containing)
        settings["containing"] = [labels.name(node) for node in nodes]
    return {keyword: value for keyword, value in settings.items() if value is not None}


def _listed(complexes: Any, labels: Labels, options: Mapping[str, Any]) -> File | Listed:
    if is_source(complexes):
        return file_of(complexes, options)
    if is_frame(complexes):
        table = Table(complexes)
        if (complexes := table.lists()) is None:
            return table.to_file()
    listed = [(label, list(map(labels.name, own))) for label, own in sets_of(complexes, "complex")]
    names = [name for _, members in listed for name in members]
    if names and labels.names and not any(map(labels.has_name, names)):
        raise InputError(
            f"no member of these complexes is a node of the network: they have names such as "
            f"{names[0]!r}, and the network has {labels.names[0]!r}"
        )
    return listed


def complexes(
    network: Any,
    method: str | None = None,
    *,
    reference: ComplexList | None = None,
    reference_format: str | None = None,
    annotations: Source | None = None,
    ontology: Source | None = None,
    containing: Hashable | Iterable[Hashable] | None = None,
    top: int | None = None,
    min_size: int | None = None,
    max_overlap: float | None = None,
    inflation: float | None = None,
    output: Path | None = None,
    table: Path | None = None,
    **options: Unpack[Options],
) -> Complexes:
    """Predict protein complexes.

    Args:
        network: Anything that `read` takes.
        method: "auto" by default; or "color", "degree", "mcl", "mcode" or "cohesive".
        reference: Known complexes to set each prediction beside: a file, a frame, collections of
            members, or a dict of those by name.
        reference_format: The reference's format, if it is not to be recognized by content.
        annotations: GAF, GMT or a table of genes and terms, to name each complex by its function.
        ontology: An OBO file with the terms' names and parents.
        containing: List only the complexes that hold this node, or one of these.
        top: List only the best so many.
        min_size: List only the complexes with at least this many members, 3 by default. At 2,
            "auto" and "mcl" find pairs too.
        max_overlap: The most that two complexes may overlap, as ω.
        inflation: MCL's inflation.
        output: Also write the complexes to this file, one a line.
        table: Also write their table to this .tsv or .csv file.
        options: See `Options`.
    """
    run, inputs = run_of(options), [*files_of(network, options), reference, annotations, ontology]
    outputs = outputs_of([output, table], inputs)
    read = network_of(network, options, run, reference is not None, for_complexes=True)
    labels = read._labels
    job = detection(
        labels,
        containing,
        method=method,
        top=top,
        min_size=min_size,
        max_overlap=max_overlap,
        inflation=inflation,
    )
    known = known_of(labels, reference, reference_format, annotations, ontology, options)
    data, rows = _native.complexes(read._native, to_json(**job), known, outputs, run)
    return Complexes(data, labels, rows)


def score(
    predicted: ComplexList,
    reference: ComplexList,
    network: Any,
    *,
    reference_format: str | None = None,
    **options: Unpack[Options],
) -> Scores:
    """Score predicted complexes, from any tool, against known ones.

    Args:
        predicted: The result of `complexes`, a file, a frame, or collections of members.
        reference: The known complexes, in any of those forms.
        network: What the prediction came from. Known complexes are cut to its nodes.
        reference_format: The reference's format, if it is not to be recognized by content.
        options: See `Options`.
    """
    run = run_of(options)
    read = network_of(network, options, run, has_reference=True, needs_weights=False)
    known = Known(_listed(reference, read._labels, options), reference_format)
    data = _native.score(read._native, _listed(predicted, read._labels, options), known, run)
    return Scores(data, read._labels)
