"""The keyword arguments that the jobs share, and their way to the native half."""

from __future__ import annotations

import json
import operator
import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import IO, TYPE_CHECKING, Any, Generic, NamedTuple, TypeAlias, TypedDict, TypeVar

from . import _native
from ._errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
elif sys.version_info >= (3, 11):
    from typing import Unpack as Unpack
else:

    class Unpack(Generic[TypeVar("T")]):
        """Lets the hints resolve on Python 3.10."""


Path: TypeAlias = str | os.PathLike[str]
#: A path, or a file that is open for reading.
Source: TypeAlias = Path | IO[bytes] | IO[str]
#: A source as the native half takes it: a path, or a name and bytes; and then its encoding.
File: TypeAlias = tuple[str | tuple[str, bytes], str | None]
Callback: TypeAlias = Callable[[str, int, int | None], object]


class Running(TypedDict, total=False):
    """The keyword arguments that every job takes.

    Attributes:
        seed: Seeds every random choice; 0 by default.
        threads: One for each core by default. No result depends on it.
        progress: `True` shows progress on standard error. A function is called with the stage,
            the work done, and the total or `None`.
    """

    seed: int
    threads: int
    progress: bool | Callback


class Options(Running, total=False):
    """Those of `Running`, and how a network is read. They are named as the command's flags are.

    `weight` is for graph objects alone. It names the edge attribute that holds the weights, or is
    `None` for no weights. The default is "weight", or else the one that is named like a confidence.

    `controls` is a file, a frame such as SAINT's table of baits, or a list of runs or baits.
    """

    format: str
    columns: str | Sequence[str | int]
    header: bool
    missing: str | Sequence[str]
    sheet: str
    encoding: str
    ignore_case: bool
    min_score: float
    keep: str | Sequence[str]
    weight_kind: str
    score_name: str
    taxon: int | Sequence[int]
    type: str | Sequence[str]
    genetic: bool
    proteins_only: bool
    expand: str
    controls: Any
    pe: float
    regroup: bool
    merge_isoforms: bool
    id: str
    aliases: Source
    max_nodes: int
    max_edges: int
    max_line: int
    max_depth: int
    weight: str | None


class Run(NamedTuple):
    """`Running`, checked."""

    seed: int
    threads: int
    progress: Callback | None


def run_of(options: Mapping[str, Any], known: type = Options) -> Run:
    """Check that every keyword is known, and take those of `Running`."""
    for keyword in options.keys() - known.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {keyword!r}")
    seed, threads = (operator.index(options.get(name) or 0) for name in ("seed", "threads"))
    if not 0 <= seed < 2**64:
        raise InputError(f"seed must be from 0 to 2**64 - 1, not {seed}")
    if not 0 <= threads <= 1024:
        raise InputError(f"threads must be from 0 to 1024, not {threads}")
    progress = options.get("progress")
    return Run(seed, threads, progress if callable(progress) else _show if progress else None)


def _show(stage: str, done: int, total: int | None) -> None:
    """Rewrite one line. The cursor goes back, so whatever is printed next replaces it."""
    share = f" {100 * done // total}%" if total else ""
    print(f"{stage}{share}".ljust(40), end="\r", file=sys.stderr, flush=True)


def reading_of(options: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords that say how a file is read, with lists where a flag may be repeated."""
    others = {"aliases", "encoding", "weight", *Running.__annotations__}
    reading = {k: v for k, v in options.items() if k not in others and v is not None}
    for keyword in reading.keys() & {"keep", "taxon", "type"}:
        reading[keyword] = as_list(reading[keyword])
    if isinstance(words := reading.get("missing"), str):
        reading["missing"] = words.split(",")
    if "columns" in reading:
        reading["columns"] = ",".join(map(str, as_list(reading["columns"])))
    return reading


def as_list(value: Any) -> list[Any]:
    """The items of a collection, or else the one value."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def to_json(**settings: Any) -> str:
    """The settings that are given. The job has the defaults for the rest."""
    given = {}
    for keyword, value in settings.items():
        try:
            if value is not None:
                given[keyword] = json.dumps(value, allow_nan=False, default=_plain)
        except (TypeError, ValueError) as error:
            raise InputError(f"{keyword}: {error}") from error
    return "{" + ",".join(f'"{keyword}":{text}' for keyword, text in given.items()) + "}"


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"{value!r} is no number or text")


def is_source(value: object) -> bool:
    """Whether the value is a path or an open file."""
    return isinstance(value, str | os.PathLike) or callable(getattr(value, "readline", None))


def file_of(source: Any, options: Mapping[str, Any]) -> File:
    """A path or an open file, as the native half takes it."""
    if isinstance(source, str | os.PathLike):
        return path_of(source), options.get("encoding")
    if not is_source(source):
        raise TypeError(f"{type(source).__name__} is not a path or an open file")
    content, name = source.read(), getattr(source, "name", None)
    if isinstance(content, str):
        # The mark overrules any encoding that the text declares, as it is decoded already.
        content = content.removeprefix("\ufeff").encode("utf-8-sig", "surrogateescape")
    return (name if isinstance(name, str) else "input", content), options.get("encoding")


def path_of(path: Path) -> str:
    """The path as text. No shell has expanded its `~`, so this does."""
    return os.path.expanduser(os.fsdecode(path))


def paths_among(values: Iterable[object]) -> list[str]:
    """The paths of those values that are paths or open files."""
    paths = [getattr(v, "name", None) if hasattr(v, "readline") else v for v in values]
    return [path_of(path) for path in paths if isinstance(path, str | os.PathLike)]


def outputs_of(outputs: Iterable[Path | None], inputs: Iterable[object]) -> list[str | None]:
    """The outputs as text, once it is sure that none is one of the inputs."""
    paths = [None if output is None else path_of(output) for output in outputs]
    if given := [path for path in paths if path is not None]:
        _native.check_outputs(given, paths_among(inputs))
    return paths
