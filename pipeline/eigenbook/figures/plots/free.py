"""The free motion against time."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.plots.motion import displacement_panels
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    sheet = stacked(displacement_panels(results, section, language), language)
    yield Drawing.worded("motion", sheet, language, "motion.free")
