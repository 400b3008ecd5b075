"""A sheet on which lines and labels are gathered, and which is as large as they turn out to need."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike

from eigenbook.figures import pens
from eigenbook.figures.geometry import CENTRE, TEXT_WIDTH, UP, Box
from eigenbook.figures.lettering import SIZE, Lettering, letter
from eigenbook.figures.pens import Pen
from eigenbook.figures.placing import NEAR, Request, beside, find_room

_INK_SPACING = 2.0
_CIRCLE = Path.unit_circle()


@dataclass(frozen=True, eq=False)
class Stroke:
    """A path of complex `points`, with matplotlib's `codes`."""

    points: np.ndarray
    codes: np.ndarray
    pen: Pen
    swing: np.ndarray | float = 0.0
    """In an animation, how far each point has moved after half a `period`, in seconds."""
    period: float = 0.0


@dataclass(frozen=True, eq=False)
class Text:
    lettering: Lettering
    box: Box
    still_only: bool = False
    """It names something that moves, so an animation leaves it out."""


class Sheet:
    """Lengths are in points. `write` puts text exactly; `label` finds it room once all lines are known."""

    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.texts: list[Text] = []
        self._requests: list[Request] = []

    def line(self, points: ArrayLike, pen: Pen = pens.LINE) -> None:
        """A polyline, or one for each row of a matrix of points."""
        rows = np.atleast_2d(np.asarray(points, dtype=complex))
        if rows.size:
            codes = np.full(rows.shape, Path.LINETO)
            codes[:, 0] = Path.MOVETO
            self.strokes.append(Stroke(rows.ravel(), codes.ravel(), pen))

    def polygon(self, corners: ArrayLike, pen: Pen = pens.BODY) -> None:
        ring = np.asarray(corners, dtype=complex)
        codes = np.array([Path.MOVETO, *[Path.LINETO] * (len(ring) - 1), Path.CLOSEPOLY])
        self.strokes.append(Stroke(np.append(ring, ring[0]), codes, pen))

    def circle(self, centre: complex, radius: float, pen: Pen = pens.HOLLOW) -> None:
        points = centre + radius * (np.asarray(_CIRCLE.vertices) @ [1, 1j])
        self.strokes.append(Stroke(points, np.asarray(_CIRCLE.codes), pen))

    def write(
        self, text: str | Lettering, at: complex, side: complex = CENTRE, gap: float = 2.0, size: float = SIZE
    ) -> Box:
        """Put text `gap` from `at` towards `side`, and return the room that it takes."""
        lettering = letter(text, size) if isinstance(text, str) else text
        box = beside(lettering.box, at, side, gap)
        if lettering.glyphs:
            self.texts.append(Text(lettering, box))
        return box

    def label(
        self,
        text: str,
        at: complex,
        side: complex = UP,
        gap: float = 2.0,
        size: float = SIZE,
        optional: bool = False,
    ) -> None:
        """Like `write`, but it gives way to lines and earlier labels. If `optional`, it may be left out."""
        if text:
            self._requests.append(Request(letter(text, size), at, side, gap, optional))

    def write_if_free(
        self, text: str, at: complex, side: complex, gap: float = 2.0, size: float = SIZE
    ) -> bool:
        """Like `write`, unless it would crowd what is already written."""
        left, bottom, right, top = beside(letter(text, size).box, at, side, gap)
        free = not any(Box(left - 2, bottom, right + 2, top).overlaps(other.box) for other in self.texts)
        if free:
            self.write(text, at, side, gap, size)
        return free

    def settle(self, within: Box | None = None) -> None:
        """Place the labels asked for so far, the optional ones last."""
        requests, self._requests = self._requests, []
        ink = self._ink() if requests else np.empty(0)
        for request in sorted(requests, key=lambda request: request.optional):
            room = find_room(request, [text.box for text in self.texts], ink, within)
            if room is None:
                continue
            self.texts.append(Text(request.lettering, room.box, still_only=True))
            if room.covers_ink:
                self.polygon(room.box.corners, Pen(0, fill=pens.WHITE, layer=9))
            if room.distance > NEAR:
                left, bottom, right, top = room.box.grown(0.5)
                end = complex(np.clip(request.at.real, left, right), np.clip(request.at.imag, bottom, top))
                self.line([request.at, end], pens.THIN)
                ink = np.append(ink, np.linspace(request.at, end, 25))

    @property
    def box(self) -> Box:
        self.settle()
        reached = [np.append(stroke.points, stroke.points + stroke.swing) for stroke in self.strokes]
        corners = [np.array(text.box.corners) for text in self.texts]
        return Box.around(np.concatenate(reached + corners or [[0j]]))

    def paste(self, other: "Sheet", at: complex = 0j) -> None:
        """Copy another sheet onto this one, with its origin at `at`."""
        other.settle()
        self.strokes += [replace(stroke, points=stroke.points + at) for stroke in other.strokes]
        self.texts += [replace(text, box=text.box.moved(at)) for text in other.texts]

    def append_below(self, other: "Sheet", centre: float, gap: float) -> None:
        self.paste(other, complex(centre, self.box.bottom - gap) - other.box.point(UP))

    def _ink(self) -> np.ndarray:
        """Points along all lines that a label should not cover."""
        strokes = [stroke for stroke in self.strokes if stroke.pen.layer > pens.GRID.layer]
        if not strokes:
            return np.empty(0, dtype=complex)
        points = np.concatenate([stroke.points for stroke in strokes])
        drawn = np.concatenate([stroke.codes for stroke in strokes])[1:] != Path.MOVETO
        starts, steps = points[:-1][drawn], np.diff(points)[drawn]
        counts = 1 + (np.abs(steps) / _INK_SPACING).astype(int)
        along = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
        return np.append(np.repeat(starts, counts) + along * np.repeat(steps / counts, counts), points)


def tiled(sheets: Sequence[Sheet], columns: int | None = None, gap: complex = 18 + 18j) -> Sheet:
    """Sheets in rows, origins aligned. By default, as few rows as fit the page, as even as can be."""
    boxes = [sheet.box for sheet in sheets]
    cell = Box.union(boxes)
    if columns is None:
        most = max(1, int((TEXT_WIDTH + gap.real) // (cell.width + gap.real)))
        columns = -(-len(sheets) // -(-len(sheets) // most))
    page, top = Sheet(), 0.0
    for first in range(0, len(sheets), columns):
        row = Box.union(boxes[first : first + columns])
        indent = max(0, first + columns - len(sheets)) / 2
        for column, sheet in enumerate(sheets[first : first + columns]):
            page.paste(sheet, complex((indent + column) * (cell.width + gap.real), top - row.top))
        top -= row.height + gap.imag
    return page


def flowed(sheets: Sequence[Sheet], width: float = TEXT_WIDTH - 70, gap: float = 14.0) -> Sheet:
    """Sheets one after another like words, in lines centred on x = 0."""
    lines: list[Sheet] = []
    for sheet in sheets:
        if lines and lines[-1].box.width + gap + sheet.box.width <= width:
            lines[-1].paste(sheet, lines[-1].box.right + gap - sheet.box.left)
        else:
            lines.append(Sheet())
            lines[-1].paste(sheet)
    page = Sheet()
    for line in lines:
        page.append_below(line, 0, 2)
    return page
