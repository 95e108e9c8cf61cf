"""The Python in the manual runs as it is printed."""

import doctest
import re
import shutil
import typing
from pathlib import Path

import chromanet
import pytest

ROOT = next(folder for folder in Path(__file__).parents if (folder / "samples").is_dir())


@pytest.mark.parametrize("page", ["README.md", "docs/derivatives.md", "docs/python.md"])
def test_the_examples_of_a_page(page):
    shutil.copytree(ROOT / "samples", "samples")
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted > 0 and outcome.failed == 0


def test_the_packages_own_example():
    outcome = doctest.testmod(chromanet)
    assert outcome.attempted > 0 and outcome.failed == 0


def test_the_type_hints_resolve():
    public = [getattr(chromanet, name) for name in chromanet.__all__]
    public += [getattr(chromanet.generate, name) for name in chromanet.generate.__all__]
    hints = {item: typing.get_type_hints(item) for item in filter(callable, public)}
    assert hints[chromanet.color]["return"] is chromanet.Coloring
