"""Any set of shapes, drawn on the structure: modes, buckled forms, a static deflection."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.geometry import DOWN, RIGHT, TEXT_WIDTH, Box
from eigenbook.figures.kinds import structure_of
from eigenbook.figures.lettering import SIZE, width_of
from eigenbook.figures.sheet import Sheet, tiled
from eigenbook.figures.tex import quantity
from eigenbook.results.data import Result, Results

if TYPE_CHECKING:
    from eigenbook.language import Language

MOST_SHAPES = 6
_MOST_VALUES = 10
_LEADING = 1.45 * SIZE


def on_structure(
    results: Results,
    shapes: Result | np.ndarray,
    titles: Sequence[str],
    language: "Language",
    periods: Sequence[float] = (),
) -> Sheet:
    """The first of `shapes[shape, coordinate]`, one for each title, whose lines are separated by `\\n`.

    A `Result` with few coordinates has its values written on it. With `periods`, in seconds of the reader's
    time, each shape swings to and fro in an animation.
    """
    structure = structure_of(results, language)
    numbers = (
        (shapes.values if structure.is_spatial else shapes.shown) if isinstance(shapes, Result) else shapes
    )
    rows = np.atleast_2d(numbers)[: len(titles)]
    sheets = []
    for number, shape in enumerate(np.nan_to_num(rows, posinf=0, neginf=0)):
        sheet = structure.deformed(shape, _values(shapes, number, language), len(rows) == 1)
        if len(periods) and periods[number]:
            _swing(sheet, structure.deformed(-shape, [], len(rows) == 1), periods[number])
        sheets.append(sheet)
    _entitle(sheets, [title.split("\n") for title in titles])
    return tiled(sheets)


def _values(shapes: Result | np.ndarray, number: int, language: "Language") -> list[str]:
    """A factor or unit that all entries share is left out: it only scales the shape."""
    if not isinstance(shapes, Result) or (size := shapes.shown.shape[-1]) > _MOST_VALUES:
        return []
    bare = replace(shapes, factor="", unit="")
    return [quantity(bare, number * size + index, language, digits=3) for index in range(size)]


def _swing(sheet: Sheet, opposite: Sheet, period: float) -> None:
    for index, (stroke, other) in enumerate(zip(sheet.strokes, opposite.strokes, strict=True)):
        if not np.allclose(stroke.points, other.points):
            sheet.strokes[index] = replace(stroke, swing=other.points - stroke.points, period=period)


def _entitle(sheets: list[Sheet], titles: list[list[str]]) -> None:
    """Below each shape, or on its left if there is room only for one shape in a row."""
    cell = Box.union(sheet.box for sheet in sheets)
    widest = max(width_of(line) for title in titles for line in title)
    beside = len(sheets) > 1 and TEXT_WIDTH / 2 - 9 < cell.width < TEXT_WIDTH - widest - 14
    if not beside and all(width_of(": ".join(title)) < cell.width - 20 for title in titles):
        titles = [[": ".join(title)] for title in titles]
    for sheet, title in zip(sheets, titles, strict=False):
        middle = Box.around(np.concatenate([stroke.points for stroke in sheet.strokes])).point()
        for row, line in enumerate(title):
            if beside:
                level = cell.point().imag + _LEADING * ((len(title) - 1) / 2 - row)
                sheet.write(line, complex(cell.left - 14 - widest, level), RIGHT, 0)
            else:
                below = min(cell.bottom - 4, sheet.box.bottom - 1)
                sheet.write(line, complex(middle.real, below), DOWN, 0)
