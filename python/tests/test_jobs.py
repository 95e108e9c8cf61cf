"""Each job gives the command's JSON and the command's files."""

import inspect
import pickle
import re
import subprocess
import sys
from pathlib import Path

import chromanet as cn
import pytest

pytestmark = pytest.mark.usefixtures("planted")
NET, KNOWN = "net.tsv", "known.tsv"

JOBS = {
    "convert net.tsv -o copy.tsv": lambda: cn.read(NET),
    "stats net.tsv --paths": lambda: cn.stats(NET, paths=True),
    "color net.tsv": lambda: cn.color(NET),
    "color net.tsv -a tabu --steps 9000 --seed 3": lambda: cn.color(
        NET, "tabu", steps=9000, seed=3
    ),
    "color net.tsv --certificate proof": lambda: cn.color(NET, certificate="proof"),
    "color net.tsv --problem edges": lambda: cn.color(NET, problem="edges"),
    "color net.tsv --problem distance-2": lambda: cn.color(NET, problem="distance-2"),
    "color known.tsv --problem groups": lambda: cn.color(KNOWN, problem="groups"),
    "color net.tsv --balance --steps 9000": lambda: cn.color(NET, balance=True, steps=9000),
    "color net.tsv -k 3 --partial --steps 9000": lambda: cn.color(
        NET, colors=3, partial=True, steps=9000
    ),
    "complexes net.tsv -r known.tsv --top 5": lambda: cn.complexes(NET, reference=KNOWN, top=5),
    "complexes net.tsv -m mcl --inflation 3": lambda: cn.complexes(NET, "mcl", inflation=3),
    "score known.tsv -r known.tsv -n net.tsv": lambda: cn.score(KNOWN, KNOWN, NET),
    "null-test net.tsv --samples 20 --seed 2": lambda: cn.null_test(NET, samples=20, seed=2),
    "concurrency net.tsv --samples 20 --seed 2": lambda: cn.concurrency(NET, samples=20, seed=2),
    "analyze net.tsv -r known.tsv --samples 20": lambda: cn.analyze(NET, KNOWN, samples=20),
    "rewire net.tsv --columns 1,2 --fraction 0.1 -o copy.tsv": lambda: cn.rewire(
        NET, columns=[1, 2], fraction=0.1
    ),
    "generate gnp --nodes 50 --probability 0.2 --seed 4 -o copy.col": lambda: cn.generate.gnp(
        50, 0.2, seed=4
    ),
}


def comparable(data):
    """Without the clock, and without the sentences that each front end words for itself."""
    if isinstance(data, dict):
        worded = ("seconds", "command", "findings")
        return {key: comparable(value) for key, value in data.items() if key not in worded}
    return data


@pytest.mark.parametrize("line", JOBS)
def test_a_job_equals_the_command_and_can_be_pickled(line, command):
    result = JOBS[line]()
    assert comparable(result.to_dict()) == comparable(command(line))
    copy = pickle.loads(pickle.dumps(result))
    assert copy.to_dict() == result.to_dict()
    assert repr(copy) == repr(result) and len(repr(result)) < 110


def test_verify_equals_the_command(command):
    cn.color(NET, output="colors.tsv")
    assert cn.verify(NET, "colors.tsv").to_dict() == command("verify net.tsv colors.tsv")


@pytest.mark.parametrize(
    ("line", "make"),
    [
        ("attachment --nodes 60 --edges-per-node 2", lambda: cn.generate.attachment(60, 2, seed=5)),
        ("gnm --nodes 20 --edges 120", lambda: cn.generate.gnm(20, 120, seed=5)),
        ("planted --nodes 200 --weights", lambda: cn.generate.planted(200, weights=True, seed=5)),
        ("clustered --degrees-from net.tsv", lambda: cn.generate.clustered(NET, seed=5)),
    ],
)
def test_a_generator_makes_the_commands_network(line, make, command):
    command(f"generate {line} --seed 5 -o theirs.graphml")
    make().save("ours.graphml")
    assert Path("ours.graphml").read_bytes() == Path("theirs.graphml").read_bytes()


def test_an_analysis_writes_the_commands_tables_and_shows_its_report(command):
    command("analyze net.tsv -r known.tsv --samples 20 --out theirs")
    analysis = cn.analyze(NET, KNOWN, samples=20, out="ours")
    for name in ("coloring.tsv", "complexes.tsv", "complex_table.tsv", "network.graphml"):
        assert Path("ours", name).read_bytes() == Path("theirs", name).read_bytes()
    pickle.loads(pickle.dumps(analysis)).save("again.html")
    assert Path("again.html").read_bytes() == Path("ours/report.html").read_bytes()
    assert analysis._repr_html_().count("<") == 2, "the report stays inside its frame"
    assert analysis.command == (
        "chromanet.analyze('net.tsv', reference='known.tsv', samples=20, out='ours')"
    )
    assert cn.verify(NET, analysis.coloring) and cn.verify(NET, analysis.concurrency.schedule)


def test_the_table_of_complexes_is_the_commands(planted):
    import pandas

    found = cn.complexes(NET, reference=KNOWN, table="table.tsv")
    ours, written = found.to_pandas(), pandas.read_csv("table.tsv", sep="\t")
    assert list(ours.columns) == list(written.columns) and len(ours) == len(found) > 3
    assert ours.members.str.join(";").tolist() == written.members.tolist()
    assert ours.score.tolist() == pytest.approx(written.score.tolist())
    in_memory = cn.score(found, planted.complexes, planted)
    assert in_memory.matched_f1 == cn.score(ours, KNOWN, NET).matched_f1 > 0.5


def test_a_piece_of_a_known_complex_is_a_part():
    triangles = [(a + n, b + n) for n in (0, 3) for a, b in ((0, 1), (1, 2), (0, 2))]
    pairs = [(n, n + 1) for n in range(10, 20, 2)]
    known = {"small": [0, 1, 2], "large": [3, 4, 5, *range(10, 20)]}
    found = cn.complexes(triangles + pairs, "mcl", reference=known)
    assert found.to_pandas().status.tolist() == ["known", "part"]
    assert (found[1].within["name"], found.statuses["part"]) == ("large", 1)
    assert [(band["count"], band["share"]) for band in found.precision_by_score] == [(2, 0.5)]


def test_no_result_depends_on_the_threads():
    one, three = (cn.concurrency(NET, samples=20, threads=threads) for threads in (1, 3))
    assert one.to_dict() == three.to_dict()


def test_a_pickled_network_keeps_its_weights_and_baits():
    rows = "".join(f"B{bait},P{prey},0.5\n" for bait in range(9) for prey in range(bait, bait + 4))
    Path("pulled.csv").write_text("bait,prey,score\n" + rows)
    network = cn.read("pulled.csv")
    copy = pickle.loads(pickle.dumps(network))
    assert (copy.edges, copy.weights) == (network.edges, [0.5] * 36)
    nulls = [cn.concurrency(each, null="baits", samples=20).null for each in (network, copy)]
    assert nulls[0] == nulls[1]


def test_a_pickled_network_keeps_its_other_names():
    rest = "\t-\t-\t-\ttaxid:9606\ttaxid:9606\t-\t-\t-\t-\n"
    row = "uniprotkb:P1000{0}\tuniprotkb:P1000{1}\t-\t-\tx:G{0}(gene name)\tx:G{1}(gene name)"
    Path("three.mitab").write_text("".join(row.format(*ends) + rest for ends in ("12", "23", "13")))
    Path("aliases.tsv").write_text("P10001\tALPHA\nP10002\tBETA\nP10003\tGAMMA\n")
    network = cn.read("three.mitab", aliases="aliases.tsv", ignore_case=True, taxon=9606)
    copy = pickle.loads(pickle.dumps(network))
    for known in ("G1\tG2\tG3\n", "alpha\tbeta\tgamma\n"):
        Path("genes.txt").write_text(known)
        assert cn.score([network.nodes], "genes.txt", copy).frac == 1


@pytest.mark.parametrize(
    "name",
    ["analyze", "color", "complexes", "concurrency", "null-test", "rewire", "stats", "verify"],
)
def test_each_flag_of_a_job_is_a_keyword(name):
    usage = subprocess.check_output([sys.executable, "-m", "chromanet", name, "-h"], text=True)
    own = usage.split("Options:\n")[1].split("\n\n")[0]
    flags = re.findall(r"^  (?:-\w,|   ) --([\w-]+)", own, re.MULTILINE)
    keywords = inspect.signature(getattr(cn, name.replace("-", "_"))).parameters
    lacking = {flag.replace("-", "_") for flag in flags} - set(keywords)
    assert flags and lacking <= {"help", "json", "seed", "threads"}
