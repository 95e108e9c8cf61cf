"""The main job."""

from __future__ import annotations

import html
import os
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from . import _native
from ._arguments import (
    Options,
    Path,
    Source,
    Unpack,
    outputs_of,
    path_of,
    paths_among,
    run_of,
    to_json,
)
from ._coloring import Coloring
from ._complexes import Complexes, ComplexList, Scores, detection, known_of
from ._errors import FileError
from ._network import files_of, network_of
from ._results import Labels, Result
from ._structure import Concurrency, Stats


class Analysis(Result):
    """What `analyze` found. In a notebook it shows its report.

    Attributes:
        findings: What was found, in words, the complexes first.
        scores: The scores against the reference, or `None` without one.
        html: The report, one page that works offline.
    """

    findings: list[str]

    def __init__(self, data: str, labels: Labels, parts: dict[str, Any], inputs: list[str]) -> None:
        super().__init__(data, labels)
        parts_of = self._data
        self.stats = Stats(parts_of["stats"], labels)
        self.coloring = Coloring(parts_of["coloring"], labels, parts["colors"])
        self.concurrency = Concurrency(parts_of["concurrency"], labels, parts["concurrency"])
        self.complexes = Complexes(parts_of["complexes"], labels, parts["table"])
        self.scores = Scores(parts_of["scores"], labels) if parts_of["scores"] else None
        self.html: str = parts["html"]
        self._inputs = inputs

    def save(self, path: Path) -> None:
        """Write the report to this HTML file. `analyze(out=...)` writes the tables too."""
        outputs_of([path], self._inputs)
        _native.save_text(path_of(path), self.html)

    def __repr__(self) -> str:
        return (
            f"Analysis(nodes={self.stats.nodes}, edges={self.stats.edges}, "
            f"colors={self.coloring.colors}, complexes={len(self.complexes)})"
        )

    def _repr_html_(self) -> str:
        # In a frame of its own, the report's styles and scripts cannot touch the notebook's.
        return (
            f'<iframe srcdoc="{html.escape(self.html)}" title="chromanet report" '
            'sandbox="allow-scripts allow-downloads" allow="clipboard-write" '
            'style="width:100%;height:720px;border:0"></iframe>'
        )


def analyze(
    network: Any,
    reference: ComplexList | None = None,
    *,
    out: Path | None = None,
    reference_format: str | None = None,
    annotations: Source | None = None,
    ontology: Source | None = None,
    method: str | None = None,
    containing: Hashable | Iterable[Hashable] | None = None,
    top: int | None = None,
    min_size: int | None = None,
    max_overlap: float | None = None,
    inflation: float | None = None,
    null: str | None = None,
    samples: int | None = None,
    steps: int | None = None,
    **options: Unpack[Options],
) -> Analysis:
    """Measure a network, color it, test it against chance, and find and score its complexes.

    Args:
        network: Anything that `read` takes.
        reference: Known complexes. This and the keywords up to `inflation` are as for `complexes`.
        out: Also write the report, the JSON and the tables into this folder.
        null: What the copies keep. For scored pull-downs they are "shuffled".
        samples: The number of copies.
        steps: The steps of search for the fewest colors; a million by default.
        options: See `Options`.
    """
    files = {"reference": reference, "annotations": annotations, "ontology": ontology}
    run, inputs = run_of(options), paths_among([*files_of(network, options), *files.values()])
    folder = None if out is None else path_of(out)
    if folder is not None:
        outputs_of([os.path.join(folder, name) for name in _native.analysis_files()], inputs)
    read = network_of(network, options, run, reference is not None, for_complexes=True)
    labels = read._labels
    known = known_of(labels, reference, reference_format, annotations, ontology, options)
    finding = detection(
        labels,
        containing,
        method=method,
        top=top,
        min_size=min_size,
        max_overlap=max_overlap,
        inflation=inflation,
    )
    testing = {"null": null, "samples": samples}
    others = {"reference_format": reference_format, "steps": steps, "out": out}
    command = _call(network, {**files, **finding, **testing, **others, **options})
    job = to_json(complexes=finding, steps=steps, command=command, **testing)
    if folder is not None:
        try:
            os.makedirs(folder, exist_ok=True)
        except OSError as error:
            message = f"cannot make the folder {folder}: {error.strerror}"
            raise FileError(message, folder, errno=error.errno) from error
    data, parts = _native.analyze(read._native, job, known, folder, run)
    return Analysis(data, labels, parts, [os.path.abspath(path) for path in inputs])


def _call(network: Any, keywords: Mapping[str, Any]) -> str:
    """The call that repeats a run. An object in memory stands as the name of its keyword."""

    def shown(keyword: str, value: Any) -> str:
        if isinstance(value, os.PathLike):
            value = os.fspath(value)
        is_data = keyword in ("network", "reference", "annotations", "ontology", "aliases")
        is_data |= keyword == "controls" and not isinstance(value, list | tuple)
        return keyword if is_data and not isinstance(value, str) else repr(value)

    given = (
        f"{keyword}={shown(keyword, value)}"
        for keyword, value in keywords.items()
        if keyword not in ("threads", "progress") and (value is not None or keyword == "weight")
    )
    return f"chromanet.analyze({', '.join([shown('network', network), *given])})"
