"""Graph coloring and protein complexes in biological networks.

Each function is one job of the `chromanet` command, with keyword arguments named as its flags are.
Each takes a file, a graph of networkx, igraph or rustworkx, a data frame, an array, a sparse matrix
or pairs, and answers under the caller's own nodes.

>>> import chromanet
>>> coloring = chromanet.color([("a", "b"), ("b", "c"), ("c", "a")])
>>> coloring["a"], coloring.colors, coloring.optimal
(0, 3, True)
"""

from . import _native, generate
from ._analysis import Analysis, analyze
from ._arguments import Options, Running
from ._coloring import Coloring, NoColoringError, Verdict, color, verify
from ._complexes import Complex, Complexes, Scores, complexes, score
from ._derivatives import Recovery
from ._errors import ChromanetError, ChromanetWarning, FileError, InputError, MissingFileError
from ._network import Network, read
from ._results import Result
from ._structure import Concurrency, NullTest, Stats, concurrency, null_test, rewire, stats

__version__ = _native.VERSION

__all__ = [
    "Analysis",
    "ChromanetError",
    "ChromanetWarning",
    "Coloring",
    "Complex",
    "Complexes",
    "Concurrency",
    "FileError",
    "InputError",
    "MissingFileError",
    "Network",
    "NoColoringError",
    "NullTest",
    "Options",
    "Recovery",
    "Result",
    "Running",
    "Scores",
    "Stats",
    "Verdict",
    "analyze",
    "color",
    "complexes",
    "concurrency",
    "generate",
    "null_test",
    "read",
    "rewire",
    "score",
    "stats",
    "verify",
]
