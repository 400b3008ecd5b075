"""Sketches and plots of a solved case. Importing this package does not import matplotlib."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures.data import Figure, read_figures, write_figures
from eigenbook.figures.kinds import module_of, structure_of

if TYPE_CHECKING:
    from eigenbook.figures.drawing import Drawing
    from eigenbook.language import Language
    from eigenbook.results.data import Results

__all__ = ["Figure", "draw", "drawings", "read_figures", "write_figures"]


def draw(results: "Results", language: "Language") -> list[Figure]:
    """Every figure of a case: the model's sketch, then those of each analysis in turn."""
    return [drawing.figure(section) for section, drawing in drawings(results, language)]


def drawings(results: "Results", language: "Language") -> Iterator[tuple[str, "Drawing"]]:
    """The same before they become SVG, each with the name of its section."""
    if sketch := structure_of(results, language).sketch():
        yield "model", sketch
    for section in results.analyses.values():
        if plots := module_of("plots", section.kind):
            yield from ((section.name, drawing) for drawing in plots.draw(results, section, language))
