"""The mode shapes, on the structure."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.drawing import Drawing
from eigenbook.figures.kinds import structure_of
from eigenbook.figures.shapes import MOST_SHAPES, on_structure
from eigenbook.figures.tex import quantity
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_SLOWEST, _FASTEST = 2.8, 0.7
"""Periods of the animation, in seconds."""


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    total = len(section["omega"].values)
    if results.model.facts["size"] == 1 and not structure_of(results, language).is_spatial:
        return
    roots = section["omega_squared"].values[:MOST_SHAPES]
    titles = [_title(section, mode, language) for mode in range(len(roots))]
    sheet = on_structure(results, section["shape"], titles, language, _periods(roots))
    key = "modal.shapes" if total == len(roots) else "modal.first_shapes"
    yield Drawing.worded("shapes", sheet, language, key, count=len(roots), total=total)


def _title(section: Section, mode: int, language: "Language") -> str:
    name, symbol = language.say("figures.modal.mode", number=mode + 1), rf"\omega_{{{mode + 1}}}"
    if section["omega_squared"].values[mode] < 0:
        return f"{name}\n" + quantity(section["omega_squared"], mode, language, f"{symbol}^2")
    return f"{name}\n" + quantity(section["omega"], mode, language, symbol)


def _periods(roots: np.ndarray) -> list[float]:
    """In their true proportions, as far as the eye can follow. A mode that does not vibrate stands still."""
    lowest = roots[roots > 0].min(initial=np.inf)
    return [max(_SLOWEST * np.sqrt(lowest / root), _FASTEST) if root > 0 else 0.0 for root in roots]
