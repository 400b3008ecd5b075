"""Reports made in memory, and what a reader would see of them."""

import io
import re
from functools import cache
from html.parser import HTMLParser
from textwrap import dedent

import numpy as np
import pypdfium2
from pypdf import PdfReader

import eigenbook
from eigenbook import figures
from eigenbook.language import Language
from eigenbook.report.html import render_report
from eigenbook.report.options import Options

OSCILLATOR = """
model: {kind: sdof, mass: 2 kg, stiffness: 800 N/m}
analyses: {free: {kind: modal}}
"""
LEFTOVERS = re.compile(
    r"\\[A-Za-z]|\$|[_^]\{|\{[a-z_]{2,}\}|&(amp|lt|gt|#\d+);|\b(nan|inf|None)\b|\de-\d\d"
    r"|× 10(⁻¹[³⁴-⁹]|−1[3-9])|[−-]0[.,]0+(?![\d.,])"
)
"""TeX, placeholders, doubled escapes, Python's own words and numbers, round-off, and a negative zero."""
MARGIN = 25 / 25.4 * 72


def options(language="en", templates=None, **others):
    return Options(Language.load(language, templates), templates=templates, **others)


def write_case(folder, text, rest=OSCILLATOR, name="case"):
    """`text` comes first, so its lines keep their numbers."""
    text = dedent(text).strip("\n") + "\n" + dedent(rest).strip("\n") + "\n"
    path = folder / f"{name}.yaml"
    path.write_text(text if "title:" in text else text + "title: Test\n", encoding="utf-8")
    return path


@cache
def solved(path):
    case = eigenbook.load(path)
    results = eigenbook.solve(case)
    return results, eigenbook.verify(case, results)


def report(path, chosen=None, drawn=False):
    chosen = chosen or options()
    results, verification = solved(path)
    return render_report(
        results, verification, figures.draw(results, chosen.language) if drawn else [], chosen, path
    )


class Page(HTMLParser):
    """The `tags` of a page with their attributes, and its `text` with each image as its alternative."""

    def __init__(self, html):
        super().__init__()
        self.tags, self._parts, self._hidden = [], [], False
        self.feed(str(html))
        self.text = " ".join("".join(self._parts).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._hidden = tag in ("style", "script")
        self._parts.append(" " if tag in ("td", "th", "br") else "")
        self._parts.append(f" {dict(attrs)['alt']} " if tag == "img" else "")

    def handle_endtag(self, tag):
        self._hidden = False

    def handle_data(self, data):
        self._parts.append("" if self._hidden else data)

    def all(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]


def pdf_texts(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


def foreign_fonts(pdf):
    """The fonts that come from the machine, or are not embedded."""
    fonts = [
        font.get_object()
        for page in PdfReader(io.BytesIO(pdf)).pages
        for font in page["/Resources"]["/Font"].values()
    ]
    return {
        font["/BaseFont"]
        for font in fonts
        if "Eigenbook" not in font["/BaseFont"]
        or "/FontFile2" not in font["/DescendantFonts"][0]["/FontDescriptor"]
    }


def pdf_pictures(pdf, scale=1):
    """Each page in greys, at a pixel to the point."""
    return [np.array(page.render(scale, grayscale=True).to_pil()) for page in pypdfium2.PdfDocument(pdf)]


def overflowing_pages(pdf):
    """The pages with ink in a side margin, or in the gap between the text and the page number."""
    side = int(MARGIN) - 2
    return [
        number
        for number, page in enumerate(pdf_pictures(pdf), 1)
        if min(page[:, :side].min(), page[:, -side:].min(), page[-58:-44].min(), page[-20:].min()) < 200
    ]
