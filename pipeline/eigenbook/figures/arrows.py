"""Forces, couples, coordinates and dimensions."""

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.geometry import DOWN, UP, arc, unit
from eigenbook.figures.pens import Pen
from eigenbook.figures.sheet import Sheet


def arrow(sheet: Sheet, tail: complex, tip: complex, pen: Pen = pens.LOAD, both_ends: bool = False) -> None:
    along = unit(tip - tail)
    head = min(3.0 + 2.8 * pen.width, abs(tip - tail) / (2.2 if both_ends else 1.1))
    sheet.line([tail + both_ends * 0.8 * head * along, tip - 0.8 * head * along], pen)
    _head(sheet, tip, along * head, pen)
    if both_ends:
        _head(sheet, tail, -along * head, pen)


def force(
    sheet: Sheet,
    at: complex,
    towards: complex,
    label: str = "",
    length: float = 24.0,
    pulls: bool = False,
    optional: bool = False,
) -> None:
    """An arrow that ends on `at`, or starts there if it `pulls`, labelled at its free end."""
    away = unit(towards) if pulls else -unit(towards)
    free = at + length * away
    arrow(sheet, *((at, free) if pulls else (free, at)))
    sheet.label(label, free, away, optional=optional)


def shaking(sheet: Sheet, at: complex, along: complex, label: str, side: complex) -> None:
    """A support's motion to and fro."""
    arrow(sheet, at - 13 * along, at + 13 * along, both_ends=True)
    sheet.label(label, at, side, gap=4 + 12 * abs((unit(side) / along).real))


def moment(
    sheet: Sheet,
    centre: complex,
    anticlockwise: bool,
    label: str = "",
    side: complex = UP,
    radius: float = 11.0,
    pen: Pen = pens.LOAD,
    sweep: float = 2.8,
) -> None:
    """A curved arrow on one `side` of `centre`, over `sweep` radians."""
    sense = 1 if anticlockwise else -1
    start, end = np.angle(side) - sense * sweep / 2, np.angle(side) + sense * sweep / 2
    head = 3.0 + 2.4 * pen.width
    shaft = arc(centre, radius, start, end - sense * 0.85 * head / radius)
    tip = centre + radius * np.exp(1j * end)
    sheet.line(shaft, pen)
    _head(sheet, tip, head * unit(tip - shaft[-1]), pen)
    sheet.label(label, centre + radius * unit(side), side, gap=2.5)


def distributed_load(
    sheet: Sheet,
    start: complex,
    end: complex,
    at_start: complex,
    at_end: complex,
    label: str = "",
    side: complex = 0j,
) -> None:
    """A row of arrows that end on a line. They vary linearly from the vector `at_start` to `at_end`."""
    pen = pens.LOAD.but(width=0.55)
    count = max(3, round(abs(end - start) / 9) + 1)
    tips, vectors = np.linspace(start, end, count), np.linspace(at_start, at_end, count)
    for tip, vector in zip(tips, vectors, strict=True):
        if abs(vector) > 3:
            arrow(sheet, tip - vector, tip, pen)
    sheet.line([start - at_start, end - at_end], pen)
    largest = max(at_start, at_end, key=abs)
    where = 0.5 if np.isclose(at_start, at_end) else 0.9 if largest == at_end else 0.1
    foot, vector = start + where * (end - start), at_start + where * (at_end - at_start)
    side = side or -largest or UP
    sheet.label(label, max(foot, foot - vector, key=lambda point: (point / side).real), side)


def axial_load(sheet: Sheet, start: complex, end: complex, towards: complex, label: str = "") -> None:
    """Arrows head to tail along a line."""
    stops = np.linspace(start, end, max(2, round(abs(end - start) / 14)) + 1)
    for middle in (stops[1:] + stops[:-1]) / 2:
        arrow(sheet, middle - 5 * towards, middle + 5 * towards, pens.LOAD.but(width=0.55))
    sheet.label(label, (start + end) / 2, 1j * unit(end - start), gap=3)


def coordinate(
    sheet: Sheet, at: complex, towards: complex, label: str, length: float = 15.0, below: bool = False
) -> None:
    """The positive sense of a displacement: a thin arrow from a tick."""
    along = unit(towards)
    sheet.line([at - 2.5j * along, at + 2.5j * along], pens.THIN)
    arrow(sheet, at, at + length * along, pens.THIN.but(width=0.55))
    if below:
        sheet.label(label, at + length * along / 2, DOWN, gap=3)
    else:
        sheet.label(label, at + length * along, along, gap=1.5)


def dimension(
    sheet: Sheet, start: complex, end: complex, label: str, side: complex = DOWN, optional: bool = False
) -> None:
    """A dimension line with a slash at each end, labelled on one `side`."""
    along = unit(end - start)
    ends = np.array([[start], [end]])
    sheet.line([start, end], pens.THIN)
    sheet.line(ends + 3.5j * along * np.array([-1, 1]), pens.THIN)
    sheet.line(ends + (1.7 + 1.7j) * along * np.array([-1, 1]), pens.LINE)
    sheet.label(label, (start + end) / 2, side, gap=1.5, optional=optional)


def _head(sheet: Sheet, tip: complex, vector: complex, pen: Pen) -> None:
    sheet.polygon(tip - vector * np.array([0, 1 + 0.3j, 1 - 0.3j]), pen.solid)
