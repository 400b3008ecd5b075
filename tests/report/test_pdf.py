import builtins
import io
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from eigenbook.report import cache, pdf
from eigenbook.report.pdf import PangoMissing, PdfError, render_pdf
from eigenbook.report.tex.formula import display
from support.reports import (
    foreign_fonts,
    options,
    overflowing_pages,
    pdf_pictures,
    pdf_texts,
    report,
    write_case,
)

SAMPLES = Path(__file__).parent / "samples"
IN_A_NEW_PROCESS = """
import sys
from pathlib import Path
from eigenbook.report.pdf import render_pdf
from support.reports import report
sys.stdout.buffer.write(render_pdf(report(Path(sys.argv[1]), drawn=True)))
"""


@pytest.fixture(scope="module")
def sample():
    return render_pdf(report(SAMPLES / "symbols.yaml", drawn=True))


def test_the_same_input_gives_the_same_bytes_in_any_process(sample, tmp_path):
    tests = Path(__file__).parents[1]
    environment = os.environ | {
        "PYTHONPATH": str(tests),
        "PYTHONHASHSEED": "7",
        cache.VARIABLE: str(tmp_path),
    }
    command = [sys.executable, "-c", IN_A_NEW_PROCESS, str(SAMPLES / "symbols.yaml")]
    assert subprocess.run(command, env=environment, capture_output=True, check=True).stdout == sample
    assert list((tmp_path / "formulas").iterdir())


def test_it_has_running_heads_page_numbers_and_bookmarks(sample):
    texts = pdf_texts(sample)
    assert all(f"{n} / {len(texts)}" in text for n, text in enumerate(texts, 1))
    assert all("An oscillator in symbols" in text for text in texts)
    title, sections = PdfReader(io.BytesIO(sample)).outline
    assert title.title == "An oscillator in symbols"
    assert [mark.title for mark in sections if not isinstance(mark, list)][:2] == [
        "1 Problem",
        "2 Simple oscillator",
    ]


def test_its_only_fonts_are_those_of_the_page(sample):
    assert foreign_fonts(sample) == set()
    assert foreign_fonts(render_pdf("<p>a")) != set()


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_wide_matrices_stay_on_either_paper(paper, size):
    made = render_pdf(report(SAMPLES / "wide.yaml", options(paper=paper)))
    box = PdfReader(io.BytesIO(made)).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size
    assert overflowing_pages(made) == []


def test_the_check_for_overflow_sees_it():
    assert overflowing_pages(
        render_pdf(f"<style>@page {{ margin: 25mm }}</style><pre>{'x' * 200}</pre>")
    ) == [1]


def test_the_head_of_a_long_table_repeats(tmp_path):
    references = "references:\n" + "  - {quantity: free.omega, printed: 20.0, unit: rad/s}\n" * 70
    texts = pdf_texts(render_pdf(report(write_case(tmp_path, references))))
    heads = ["Printed Computed" in text for text in texts if "20.0 match" in text.replace(" 0 ", " ")]
    assert len(heads) > 1 and all(heads)


def test_a_line_is_not_broken_after_its_first_word():
    html = "".join(
        f'<p style="width:{width}px">One two three four <i>x</i> five</p>' for width in range(100, 180)
    )
    assert "One\r\n" not in "".join(pdf_texts(render_pdf(html)))


def test_a_painted_formula_looks_like_its_svg(monkeypatch):
    html = display(
        r"\boxed{x} = \sqrt{\frac{k}{m}} \begin{bmatrix} 1 & \omega^2 \\ 3 & 4 \\ 5 & 6 \end{bmatrix}"
    )
    painted = pdf_pictures(render_pdf(html), scale=3)[0].astype(int)
    monkeypatch.setattr(pdf, "FormulaImages", dict)
    drawn = pdf_pictures(render_pdf(html), scale=3)[0].astype(int)
    assert np.abs(painted - drawn).sum() < 0.05 * (255 - drawn).sum()


def test_no_file_is_fetched_and_a_missing_image_is_an_error(tmp_path):
    Image.new("RGB", (2, 2)).save(tmp_path / "a.png")
    with pytest.raises(PdfError, match="disallowed protocol"):
        render_pdf(f'<img src="{(tmp_path / "a.png").as_uri()}">')


def test_a_rule_that_weasyprint_ignores_is_an_error():
    with pytest.raises(PdfError, match="colour"):
        render_pdf("<style>p { colour: red }</style><p>a")


def test_without_pango_the_message_names_the_package(monkeypatch):
    def without_pango(name, *arguments, real=builtins.__import__, **keywords):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *arguments, **keywords)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(PangoMissing, match=r"apt install libpango-1\.0-0"):
        render_pdf("<p>a")


def test_a_damaged_cache_entry_is_made_again(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path))
    assert cache.remembered("kind", "key", lambda: "first") == "first"
    assert cache.remembered("kind", "key", lambda: "second") == "first"
    (entry,) = (tmp_path / "kind").iterdir()
    entry.write_text(entry.read_text()[:-2])
    assert cache.remembered("kind", "key", lambda: "third") == "third"
