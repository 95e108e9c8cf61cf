"""Sets of names in memory: the groups of a timetable, and lists of complexes."""

from __future__ import annotations

from typing import Any

from ._edges import equal_columns, has_repeats
from ._errors import InputError
from ._graphs import vertices_of
from ._kinds import is_a, is_array, is_collection, is_series, members_of, refusal


def sets_of(source: Any, noun: str) -> list[tuple[str | None, list[Any]]]:
    """Each set's label, if it has one, and its members."""
    if is_a(source, "igraph", "VertexClustering", "VertexCover"):
        nodes = vertices_of(source.graph)
        return [(None, [nodes[vertex] for vertex in members]) for members in source]
    labelled: Any
    if isinstance(source, dict):
        if any(map(has_repeats, equal_columns(source))):
            raise InputError(
                "this dict may hold the columns of a table; give pandas.DataFrame(columns) if it "
                f"does, and a set for each {noun} if it does not"
            )
        labelled = ((str(label), members) for label, members in source.items())
    elif is_a(source, "pandas", "Series") and not is_a(source.index, "pandas", "RangeIndex"):
        labelled = ((str(label), members) for label, members in source.items())
    elif is_collection(source) or is_series(source) or is_array(source) or _is_result(source):
        every = members_of(source)
        labelled = ((None, members) for members in (source if every is None else every))
    else:
        raise refusal(source, f"a collection with each {noun}", "give a list of lists, or a file")
    return [(label, _members(members, noun)) for label, members in labelled]


def _is_result(value: object) -> bool:
    return is_a(value, "chromanet", "Complexes", "Complex")


def _members(value: Any, noun: str) -> list[Any]:
    members = list(value) if _is_result(value) else members_of(value)
    if members is None:
        raise InputError(
            f"the {noun} {value!r} is not a collection of members; give a list for each {noun}"
        )
    return members
