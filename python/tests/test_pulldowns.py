"""Raw pull-downs, from files and frames."""

import pickle
from pathlib import Path

import chromanet
import pandas as pd
import polars as pl
import pytest

SAMPLES = Path(__file__).parents[2] / "samples"
RUNS, CONTROLS = SAMPLES / "synthetic_pulldowns.tsv", SAMPLES / "synthetic_controls.txt"
FRAME = pd.read_csv(RUNS, sep="\t", comment="#")


def listed(found):
    return [(entry.members, entry.score, entry.baits) for entry in found], found.expected_by_chance


def test_files_and_frames_give_one_list():
    wanted = listed(chromanet.complexes(RUNS, controls=CONTROLS))
    assert len(wanted[0]) == 6
    baits = FRAME[["run", "bait"]].drop_duplicates()
    baits["kind"] = ["C" if bait == "LacZ" else "T" for bait in baits.bait]
    for source, controls in [
        (FRAME, CONTROLS),
        (FRAME.sample(frac=1, random_state=0), ["LacZ"]),
        (FRAME.set_axis(range(4), axis=1), baits),
        (FRAME.assign(control=FRAME.bait == "LacZ"), None),
        (FRAME.set_index(["run", "bait"]), ["LacZ-1", "LacZ-2", "LacZ-3"]),
        (pl.DataFrame(FRAME.to_dict("list")), CONTROLS),
    ]:
        assert listed(chromanet.complexes(source, controls=controls)) == wanted


def test_a_network_that_was_read_keeps_its_runs():
    wanted = listed(chromanet.complexes(FRAME, controls=CONTROLS))
    scored = chromanet.read(FRAME, expand="scored", controls=CONTROLS)
    with pytest.warns(Warning, match="raw counts"):
        raw = chromanet.read(RUNS, controls=CONTROLS)
    assert scored.weights is not None and raw.weights is None and "LacZ" not in raw.nodes
    for network in (scored, raw):
        assert listed(chromanet.complexes(network)) == wanted
        assert listed(chromanet.complexes(pickle.loads(pickle.dumps(network)))) == wanted
    analysis = chromanet.analyze(raw)
    assert analysis.null_test["null"] == "shuffled"
    assert analysis.complexes.to_pandas().baits[0] == wanted[0][0][2]


def test_faults_name_their_row_or_keyword():
    with pytest.raises(chromanet.InputError, match=r"line 5: the count is missing"):
        chromanet.complexes(FRAME.assign(count=FRAME["count"].mask(FRAME.index == 3)))
    with pytest.raises(chromanet.InputError, match=r"controls=.*GST"):
        chromanet.complexes(FRAME, controls=["GST"])
