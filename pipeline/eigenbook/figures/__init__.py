"""Sketches and plots of a solved case. Importing this package does not import matplotlib."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures.data import Figure, read_figures, write_figures
from eigenbook.figures.kinds import module_of

if TYPE_CHECKING:
    from eigenbook.language import Language
    from eigenbook.results.data import Results

__all__ = ["Figure", "draw", "read_figures", "write_figures"]


def draw(results: "Results", language: "Language") -> list[Figure]:
    """Every figure of a case: the model's sketch, then those of each analysis in turn."""
    return list(_figures(results, language))


def _figures(results: "Results", language: "Language") -> Iterator[Figure]:
    for section in results.analyses.values():
        if plots := module_of("plots", section.kind):
            yield from plots.draw(results, section, language)
