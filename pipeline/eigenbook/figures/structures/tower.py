"""Rigid floors on pairs of columns."""

from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from eigenbook.figures import arrows, parts, pens
from eigenbook.figures.geometry import CENTRE, LEFT, RIGHT
from eigenbook.figures.key import Key
from eigenbook.figures.lettering import SMALL, width_of
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading, to_unit_peak

_MOST_LABELLED = 10
"""With more storeys, each is too low to hold its own labels."""
_MOST_RUNS = 16


@dataclass(frozen=True)
class Storey:
    """The labels of a storey, of the floor above it and of that floor's displacement. Any may be empty."""

    mass: str
    stiffness: str
    height: str
    name: str
    number: int
    dashpot: str
    pinned: bool
    """At the foot of its columns."""


@dataclass(frozen=True)
class Tower:
    storeys: list[Storey]
    """From the ground up, as are all arrays."""
    heights: np.ndarray

    @property
    def is_roomy(self) -> bool:
        return len(self.storeys) <= _MOST_LABELLED

    def sketch(self, loading: Loading) -> Sheet:
        if not self.is_roomy:
            return self._sketch(loading)
        key = Key()
        storeys = [
            replace(
                storey,
                mass=key.shorten(storey.mass, "m", 100),
                stiffness=key.shorten(storey.stiffness, "k", 140),
                dashpot=key.shorten(storey.dashpot, "c", 60),
                height=key.shorten(storey.height, "h", 50),
            )
            for storey in self.storeys
        ]
        sheet = replace(self, storeys=storeys)._sketch(loading)
        key.write_below(sheet)
        return sheet

    def _sketch(self, loading: Loading) -> Sheet:
        sheet, count, roomy = Sheet(), len(self.storeys), self.is_roomy
        levels = self._levels(min(48.0 * count + 8, max(260.0, 35.0 * count)) if roomy else 290)
        width = self._labelled_width if roomy else 70.0
        self._draw(sheet, levels, np.zeros(count + 1), width, 12.0 if roomy else 3.0)
        if roomy:
            self._label_each(sheet, levels, width)
        else:
            self._label_runs(sheet, levels, width)
        for floor, label in loading.forces.items():
            at = -5 + 1j * (levels[floor + 1] - 6 * roomy)
            if label or count <= 50:
                arrows.arrow(sheet, at - 26, at, pens.LOAD if roomy else pens.LOAD.but(width=0.5))
            sheet.label(label, at - 26, LEFT, optional=not roomy)
        if loading.support:
            arrows.shaking(sheet, width / 2 - 13j, RIGHT, loading.support, RIGHT)
        if roomy and not loading.forces:
            for storey, low, high in zip(self.storeys, levels, levels[1:], strict=False):
                if storey.height:
                    arrows.dimension(sheet, -24 + 1j * low, -24 + 1j * high, storey.height, LEFT)
        return sheet

    def deformed(self, shape: np.ndarray, values: list[str]) -> Sheet:
        sheet, width = Sheet(), 42.0
        levels = self._levels(min(34.0 * len(shape) + 14, 150))
        sways = np.r_[0, 15 * to_unit_peak(shape)]
        sheet.line(np.array([0, 1j * levels[-1], width + 1j * levels[-1], width]), pens.GHOST)
        self._draw(sheet, levels, sways, width, 4.0)
        for level, sway, value in zip(levels[1:], sways[1:], values, strict=False):
            sheet.label(value, width + max(sway + 2, 0) + 1j * (level - 2), RIGHT, 3, SMALL, optional=True)
        return sheet

    @property
    def _labelled_width(self) -> float:
        widest = max(width_of(text) for storey in self.storeys for text in (storey.mass, storey.stiffness))
        return max(90.0, widest + 20) + self._dashpot_room

    @property
    def _dashpot_room(self) -> float:
        return max((width_of(storey.dashpot) + 50 for storey in self.storeys if storey.dashpot), default=0.0)

    def _levels(self, total: float) -> np.ndarray:
        """To scale, but that no storey is much lower or higher than the usual one."""
        heights = np.clip(self.heights / np.median(self.heights), 0.8, 1.8)
        return np.r_[0, heights.cumsum()] * total / heights.sum()

    def _draw(self, sheet: Sheet, levels: np.ndarray, sways: np.ndarray, width: float, slab: float) -> None:
        """A column bends to 3s² − 2s³, or on a pinned foot to (3s − s³)/2."""
        lowest = np.diff(levels).min()
        slab = slab if lowest > 2 * slab + 2 else 0.0
        s = np.linspace(0, 1, 11 if lowest > 10 and sways.any() else 2)
        drift, clear = np.diff(sways)[:, None], np.diff(levels)[:, None] - slab
        pinned = np.array([storey.pinned for storey in self.storeys])
        bent = np.where(pinned[:, None], (3 * s - s**3) / 2, s**2 * (3 - 2 * s))
        column = sways[:-1, None] + drift * bent + 1j * (levels[:-1, None] + clear * s)
        lines = column if slab else np.append(column[:, :-1], column[-1, -1])
        sheet.line(np.vstack([lines, lines + width]), pens.MEMBER.but(width=1.3 if slab else 0.9))
        for foot in column[pinned & (lowest > 10), 0]:
            parts.hinge(sheet, foot + 2j)
            parts.hinge(sheet, foot + 2j + width)
        floors = sways[1:] + 1j * (levels[1:] - slab / 2)
        if slab:
            for floor in floors:
                parts.block(sheet, floor + width / 2, width + 2 + slab / 2, slab)
        else:
            apart = floors[:: -1 - int(2 / lowest)]
            sheet.line(apart[:, None] + np.array([0, width]), pens.LINE.but(width=0.6))
        parts.wall(sheet, -10, width + 10)

    def _label_each(self, sheet: Sheet, levels: np.ndarray, width: float) -> None:
        for storey, low, high in zip(self.storeys, levels, levels[1:], strict=False):
            middle = 0.5j * (low + high - 12)
            sheet.write(storey.mass, width / 2 + 1j * (high - 6), CENTRE)
            sheet.write(storey.stiffness, (width - self._dashpot_room) / 2 + middle, CENTRE)
            if storey.dashpot:
                left = width - self._dashpot_room + middle
                sheet.line([[left.real + 1j * low, left], [left + 32, left.real + 32 + 1j * (high - 12)]])
                parts.dashpot(sheet, left, left + 32)
                sheet.write(storey.dashpot, left + 32, RIGHT, 4)
            arrows.coordinate(sheet, width + 10 + 1j * (high - 6), RIGHT, storey.name)

    def _label_runs(self, sheet: Sheet, levels: np.ndarray, width: float) -> None:
        """One label for each run of like storeys, the longest first, then others at even steps where there is room."""
        runs = [
            (data, [index for index, _ in run])
            for data, run in groupby(
                enumerate(self.storeys), lambda s: (s[1].mass, s[1].stiffness, s[1].dashpot, s[1].height)
            )
        ]
        longest = sorted(runs, key=lambda run: -len(run[1]))[:3]
        for data, run in [*longest, runs[-1], *runs[:: 1 + len(runs) // _MOST_RUNS]]:
            low, high = width + 12 + 1j * levels[[run[0], run[-1] + 1]]
            numbers = "–".join(map(str, sorted({self.storeys[run[0]].number, self.storeys[run[-1]].number})))
            label = f"{numbers}: " + "; ".join(filter(None, data))
            if sheet.write_if_free(label, (low + high) / 2, RIGHT, 6, SMALL):
                sheet.line([low - 3 + 0.6j, low + 0.6j, high - 0.6j, high - 3 - 0.6j], pens.THIN)
                sheet.line((low + high) / 2 + np.array([0, 3]), pens.THIN)
        arrows.coordinate(sheet, width / 2 + 1j * (levels[-1] + 9), RIGHT, self.storeys[-1].name)
