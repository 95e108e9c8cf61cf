"""Times `chromanet.read` on a frame of edges, beside the frame's own `to_numpy()`.

Run it with the package and python/requirements-dev.txt installed.
"""

import statistics
import time
from collections.abc import Callable
from functools import partial

import chromanet
import numpy
import pandas
import polars

NODES, EDGES, ROUNDS = 20_000, 1_000_000, 5


def milliseconds(call: Callable[[], object]) -> float:
    """The processor time of all threads."""
    start = time.process_time()
    call()
    return 1000 * (time.process_time() - start)


def main() -> None:
    random = numpy.random.default_rng(1)
    ends, score = random.integers(NODES, size=(2, EDGES)), random.random(EDGES)
    names = numpy.array([f"P{node:05}" for node in range(NODES)])
    print("| Frame | `to_numpy()`, ms | `read`, ms | Ratio |\n|---|---|---|---|")
    for label, (source, target) in (("names", names[ends]), ("numbers", ends)):
        for library in (pandas, polars):
            frame = library.DataFrame({"source": source, "target": target, "score": score})
            calls = (frame.to_numpy, partial(chromanet.read, frame))
            rounds = [[milliseconds(call) for call in calls] for _ in range(ROUNDS)]
            own, ours = map(statistics.median, zip(*rounds, strict=True))
            print(f"| {library.__name__}, {label} | {own:.0f} | {ours:.0f} | {ours / own:.1f} |")


if __name__ == "__main__":
    main()
