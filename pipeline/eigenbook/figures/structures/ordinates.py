"""Shapes drawn coordinate by coordinate, for a model that has no geometry or too many parts to show."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.ticker import MaxNLocator

from eigenbook.figures import pens
from eigenbook.figures.geometry import DOWN, UP
from eigenbook.figures.lettering import SMALL
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading, to_unit_peak
from eigenbook.figures.tex import formula
from eigenbook.results.data import Results

if TYPE_CHECKING:
    from eigenbook.language import Language

_AMPLITUDE, _WIDEST, _MOST_STEMS, _MOST_VALUES = 24.0, 134.0, 30, 6


@dataclass(frozen=True)
class Ordinates:
    names: list[str]
    joined: bool = False
    """The coordinates lie along a line, so a curve through them means something."""
    is_spatial = False

    def sketch(self) -> None:
        return None

    def loaded(self, loading: Loading) -> None:
        return None

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        sheet, size = Sheet(), len(shape)
        values = values if size <= _MOST_VALUES else []
        pitch = min(36.0, (1.45 * _WIDEST if 4 < size <= 10 else _WIDEST) / size)
        feet = pitch * (np.arange(size) + 0.5)
        tips = feet + 1j * _AMPLITUDE * to_unit_peak(shape)
        sheet.line([0, pitch * size], pens.THIN)
        if self.joined or size > _MOST_STEMS:
            sheet.line(tips, pens.CURVES[0])
        if size <= _MOST_STEMS:
            sheet.line(np.column_stack([feet, tips]), pens.THIN if self.joined else pens.CURVES[0])
            for tip in tips:
                sheet.circle(tip, min(2.0, pitch / 5), pens.CURVES[0].solid)
        step = 1 if size <= 10 else int(MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(0, size)[1])
        for index in sorted({0, *range(step - 1, size, step)}):
            sheet.write_if_free(self.names[index], feet[index] - 1j * _AMPLITUDE, DOWN, 15 if values else 5)
        for tip, value in zip(tips, values, strict=False):
            sheet.label(value, tip, UP if tip.imag >= 0 else DOWN, gap=3, size=SMALL, optional=True)
        return sheet


def structure(results: Results, language: "Language") -> Ordinates:
    return Ordinates([formula(symbol, language) for symbol in results.model.facts["coordinates"]])
