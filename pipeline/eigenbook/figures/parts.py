"""The conventional signs for the parts of a structure. Each keeps its count of points as it deforms."""

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.geometry import DOWN, Box, unit
from eigenbook.figures.pens import Pen
from eigenbook.figures.sheet import Sheet

HINGE_RADIUS = 2.1
SUPPORT_HEIGHT = 11.0
COIL_RADIUS, COIL_REACH = 7.5, 14.0
_HATCH = 4.0


def block(sheet: Sheet, centre: complex, width: float, height: float, pen: Pen = pens.BODY) -> Box:
    box = Box(-width / 2, -height / 2, width / 2, height / 2).moved(centre)
    sheet.polygon(box.corners, pen)
    return box


def point_mass(sheet: Sheet, at: complex, radius: float = 4.2) -> None:
    sheet.circle(at, radius, pens.BODY.but(fill="#555555"))


def hinge(sheet: Sheet, at: complex, radius: float = HINGE_RADIUS) -> None:
    sheet.circle(at, radius, pens.HOLLOW)


def spring(
    sheet: Sheet,
    start: complex,
    end: complex,
    rest: float | None = None,
    breadth: float = 7.0,
    turns: int = 4,
) -> None:
    """A zigzag between two leads, which stay as they are when its length at `rest` changes."""
    length = abs(end - start)
    rest = rest or length
    coil = max(min(0.62 * rest, 6.5 * turns) + length - rest, 0.3 * length)
    along = (length - coil) / 2 + coil * np.r_[0, (np.arange(2 * turns) + 0.5) / (2 * turns), 1]
    across = breadth / 2 * np.r_[0, (-1) ** np.arange(2 * turns), 0]
    sheet.line(start + unit(end - start) * np.r_[0, along + 1j * across, length])


def dashpot(sheet: Sheet, start: complex, end: complex, breadth: float = 8.0) -> None:
    """A cylinder fixed to `start`, and a piston to `end`."""
    length, along = abs(end - start), unit(end - start)
    half, rim = min(5.5, length / 4), 0.5j * breadth
    middle = (start + end) / 2
    sheet.line(middle + along * np.array([half + rim, rim - half, -rim - half, half - rim]))
    sheet.line([[start, middle - along * half], [middle, end]])
    sheet.line(middle + along * 0.66 * np.array([rim, -rim]), pens.MEMBER)


def wall(sheet: Sheet, start: complex, end: complex, behind: complex = DOWN) -> None:
    """A fixed surface, hatched on the side that lies `behind` it."""
    along = unit(end - start)
    count = max(2, round(abs(end - start) / 3.4))
    roots = np.linspace(start, end, count + 1)[1:]
    sheet.line(np.column_stack([roots, roots + _HATCH * (unit(behind) - 0.85 * along)]), pens.THIN)
    sheet.line([start, end], pens.LINE.but(width=0.9))


def clamp(sheet: Sheet, at: complex, behind: complex = DOWN, size: float = 1.0) -> None:
    wall(sheet, at - 8j * size * behind, at + 8j * size * behind, behind)


def pin(sheet: Sheet, at: complex, behind: complex = DOWN, size: float = 1.0) -> None:
    """A hinge on a triangle, on the ground."""
    _triangle(sheet, at, behind, SUPPORT_HEIGHT * size)
    clamp(sheet, at + SUPPORT_HEIGHT * size * behind, behind, 1.2 * size)


def roller(sheet: Sheet, at: complex, behind: complex = DOWN, size: float = 1.0) -> None:
    """A hinge on a triangle, on wheels."""
    _triangle(sheet, at, behind, (SUPPORT_HEIGHT - 3.2) * size)
    wheels(sheet, at + (SUPPORT_HEIGHT - 3.2) * size * behind, behind, 5.6 * size, 1.6 * size)
    clamp(sheet, at + SUPPORT_HEIGHT * size * behind, behind, 1.2 * size)


def slider(sheet: Sheet, at: complex, behind: complex = DOWN, size: float = 1.0) -> None:
    """A plate on wheels: it holds the rotation, and lets the end slide along the wall."""
    sheet.line([at - 6j * size * behind, at + 6j * size * behind], pens.MEMBER)
    wheels(sheet, at + 0.6 * behind, behind, 6.5 * size, 1.6 * size)
    clamp(sheet, at + (0.6 + 3.2 * size) * behind, behind, 1.1 * size)


def wheels(sheet: Sheet, under: complex, behind: complex, spacing: float, radius: float) -> None:
    for side in (1j, -1j):
        sheet.circle(under + behind * (radius + side * spacing / 2), radius, pens.HOLLOW.but(width=0.5))


def elastic_hinge(sheet: Sheet, at: complex, end: complex = 1, size: float = 1.0) -> None:
    """A spiral spring about a hinge, whose outer end lies towards `end`."""
    turn = np.linspace(0, 1, 37)
    radius = size * (HINGE_RADIUS + (COIL_RADIUS - HINGE_RADIUS) * turn)
    sheet.line(at + unit(end) * radius * np.exp(3j * np.pi * (1 - turn)), pens.LINE.but(width=0.6, layer=5))
    hinge(sheet, at, HINGE_RADIUS * size)


def grounded_spring(sheet: Sheet, at: complex, ground: complex, rest: float, size: float = 1.0) -> None:
    spring(sheet, at, ground, rest, 7 * size, turns=3)
    clamp(sheet, ground, unit(ground - at), 0.8 * size)


def grounded_coil(sheet: Sheet, at: complex, towards: complex, size: float = 1.0) -> None:
    """A spiral spring from a joint to a wall that lies `towards` one side."""
    elastic_hinge(sheet, at, towards, size)
    sheet.line(at + size * towards * np.array([COIL_RADIUS, COIL_REACH]))
    clamp(sheet, at + COIL_REACH * size * towards, towards, 0.7 * size)


def _triangle(sheet: Sheet, apex: complex, behind: complex, height: float) -> None:
    corners = apex + behind * height * np.array([0, 1 + 0.62j, 1 - 0.62j])
    sheet.polygon(corners, pens.HOLLOW.but(layer=2))
    hinge(sheet, apex, min(HINGE_RADIUS, height / 3.6))
