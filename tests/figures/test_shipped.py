import os
import re
import subprocess
import sys

import pytest

from eigenbook.figures import draw, drawings
from eigenbook.language import Language
from eigenbook.resources import CASES
from support.figures import assert_fit_for_the_page, words
from support.reports import solved

SHIPPED = sorted(path for path in CASES.rglob("*.yaml") if not path.name.endswith(".course.yaml"))


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_figures_fit_the_page_in_italian_with_no_overlap_and_no_decimal_point(path):
    figures = list(drawings(solved(path)[0], Language.load("it")))
    assert len({(section, drawing.name) for section, drawing in figures}) == len(figures)
    for _, drawing in figures:
        assert_fit_for_the_page(drawing.sheet)
        assert not [word for word in words(drawing.sheet) if re.search(r"\d\.\d", word)]
        assert drawing.caption and drawing.alt and "$" not in drawing.alt


def test_another_process_draws_the_same_bytes():
    path = next(path for path in SHIPPED if path.parent.name == "multi-degree")
    code = (
        "import sys, eigenbook, eigenbook.figures as f, eigenbook.language as l;"
        "print(ascii(f.draw(eigenbook.solve(eigenbook.load(sys.argv[1])), l.Language.load('en'))))"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    other = subprocess.check_output([sys.executable, "-c", code, path], text=True, env=environment)
    assert other.strip() == ascii(draw(solved(path)[0], Language.load("en")))
