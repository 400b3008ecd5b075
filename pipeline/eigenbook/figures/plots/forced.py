"""The loads on the structure, and the motion against time with its natural and forced parts."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures import pens
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.plots.harmonic import loaded_structure
from eigenbook.figures.plots.motion import Histories, displacement_panels
from eigenbook.figures.structure import Loading
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    yield from loaded_structure(results, Loading.harmonic(section, language), language)
    panels, key = displacement_panels(results, section, language), "motion.loaded"
    if len(panels) == 1:
        histories, key = Histories(results, section, section.facts["shown"][0] - 1), "motion.parts"
        panels.append(histories.panel(85))
        for part, pen in zip(("natural", "forced"), pens.CURVES[1:], strict=False):
            label = language.say(f"figures.motion.{part}")
            panels[-1].curve(histories.times, histories[f"{part}_displacement"], label, pen)
    yield Drawing.worded("motion", stacked(panels, language), language, key)
