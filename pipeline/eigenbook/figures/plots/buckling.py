"""The buckling shapes, on the structure."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures.drawing import Drawing
from eigenbook.figures.shapes import MOST_SHAPES, on_structure
from eigenbook.figures.tex import quantity
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    total = section.facts["count"]
    if not total or (results.model.facts["size"] == 1 and results.model.kind != "rigid_bars"):
        return
    drawn = range(min(total, MOST_SHAPES))
    titles = [quantity(section["factor"], root, language, rf"\alpha_{{{root + 1}}}") for root in drawn]
    sheet = on_structure(results, section["shape"], titles, language)
    key = "buckling.shapes" if total == len(titles) else "buckling.first_shapes"
    yield Drawing.worded("shapes", sheet, language, key, count=len(titles), total=total)
