"""Every shipped case, as a typesetter would look at it."""

import re

import pytest

from eigenbook.report.pdf import render_pdf
from eigenbook.resources import CASES
from support.reports import LEFTOVERS, Page, foreign_fonts, options, overflowing_pages, pdf_texts, report

SHIPPED = sorted(path for path in CASES.rglob("*.yaml") if not path.name.endswith(".course.yaml"))


def test_there_are_cases_to_look_at():
    assert len(SHIPPED) >= 2


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_nothing_is_left_over_or_runs_off_the_page(path):
    """The PDF is the Italian one, whose lines are the longer."""
    english, italian = report(path), report(path, options("it"), drawn=True)
    for page in (Page(english), Page(italian)):
        assert LEFTOVERS.findall(page.text) == []
        assert all(image["alt"].strip() and image["src"].startswith("data:") for image in page.all("img"))
    assert not re.findall(
        r" (?:the|and|with|of) ", Page(italian).text.partition("1 Problema")[2].partition("Verifica")[0]
    )
    pdf = render_pdf(italian)
    assert foreign_fonts(pdf) == set()
    assert overflowing_pages(pdf) == []
    assert LEFTOVERS.findall("".join(pdf_texts(pdf))) == []
