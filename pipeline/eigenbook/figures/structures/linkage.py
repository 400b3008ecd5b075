"""Where the masses, walls, springs and dashpots of a chain go."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook.figures import parts, pens
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP, lanes
from eigenbook.figures.sheet import Sheet

GROUND = -1


@dataclass(frozen=True)
class Link:
    """Between two masses, counted from 0. `start` is the lower, and may be `GROUND`."""

    start: int
    end: int
    label: str
    is_dashpot: bool = False


@dataclass(frozen=True)
class Layout:
    """The size of a mass, the gap between two, and the distance between links that run side by side."""

    width: float
    height: float
    gap: float
    track: float

    @property
    def pitch(self) -> float:
        return self.width + self.gap


@dataclass(frozen=True)
class Linkage:
    """The first mass is tied to a wall on the left, the last to one on the right, and others to walls below.

    Links that skip a mass run above the row.
    """

    masses: Sequence[str | None]
    """Their labels. None stands for a stretch of the row that is left out."""
    names: list[str]
    links: list[Link]
    torsional: bool = False

    @cached_property
    def _places(self) -> list[tuple[int, int]]:
        """The ends of each link along the row, in which the walls are −1 and the count of masses."""
        last = len(self.masses) - 1
        return [
            (last, last + 1) if link.start == GROUND and link.end == last > 0 else (link.start, link.end)
            for link in self.links
        ]

    @cached_property
    def _neighbours(self) -> Counter[int]:
        """How many links run side by side from each place to the next."""
        return Counter(start for start, end in self._places if end == start + 1)

    @property
    def _abreast(self) -> int:
        return max(self._neighbours.values(), default=1)

    def _draw(self, sheet: Sheet, layout: Layout, centres: np.ndarray, labelled: bool) -> None:
        count, half = len(centres), layout.width / 2
        places = np.append(centres, [layout.pitch * count, -layout.pitch])
        for centre, mass in zip(centres, self.masses, strict=True):
            if mass is None:
                sheet.write("⋯", centre, size=12)
            else:
                parts.block(sheet, centre, layout.width, layout.height)
        for start, face, behind in ((-1, places[-1] + half, LEFT), (count - 1, places[count] - half, RIGHT)):
            if self._neighbours[start]:
                reach = 1j * (layout.height / 2 + 6)
                parts.wall(sheet, face - reach, face + reach, behind)
        drawn: Counter[tuple[int, int]] = Counter()
        skipping = []
        for link, (start, end) in zip(self.links, self._places, strict=True):
            rank = drawn[start, end]
            drawn[start, end] += 1
            label = link.label if labelled else ""
            if end == start + 1:
                level = 1j * layout.track * ((self._neighbours[start] - 1) / 2 - rank)
                ends = places[start] + half + level, places[end] - half + level
                below = 0 < rank == self._neighbours[start] - 1
                self._link(sheet, link, *ends, layout.gap, label, DOWN if below else UP)
            elif start == GROUND:
                foot = centres[end] - 0.6 * half - 0.5j * layout.height
                knee = foot - 1j * ((24 if labelled else 28) + layout.track * rank)
                anchor = layout.pitch * end - 0.6 * half - 0.62 * layout.pitch + 1j * knee.imag
                sheet.line([foot, knee])
                parts.clamp(sheet, anchor, LEFT, 0.8)
                self._link(sheet, link, anchor, knee, 0.62 * layout.pitch, label, DOWN)
            else:
                skipping.append(link)
        self._draw_skipping(sheet, layout, centres, skipping, labelled)

    def _draw_skipping(
        self, sheet: Sheet, layout: Layout, centres: np.ndarray, links: list[Link], labelled: bool
    ) -> None:
        links = sorted(links, key=lambda link: link.end - link.start)
        levels = lanes((link.start, link.end) for link in links)
        for link, level in zip(links, levels, strict=True):
            inset = 0.4 * layout.width * (1 - (level + 0.5) / (max(levels) + 1))
            feet = centres[[link.start, link.end]] + np.array([inset, -inset]) + 0.5j * layout.height
            knees = feet + 1j * ((26 if labelled else 9) + layout.track * level)
            sheet.line(np.column_stack([feet, knees]))
            # The link stands over a gap, where no other link's riser can cross it.
            over = layout.pitch * ((link.start + link.end - 1) // 2 + 0.5) + 1j * knees[0].imag
            moved = (centres - layout.pitch * np.arange(len(centres)))[[link.start, link.end]]
            ends = over + moved + layout.gap * np.array([-0.5, 0.5])
            sheet.line(np.column_stack([knees, ends]))
            self._link(sheet, link, ends[0], ends[1], layout.gap, link.label if labelled else "", UP)

    def _link(
        self, sheet: Sheet, link: Link, start: complex, end: complex, rest: float, label: str, side: complex
    ) -> None:
        if link.is_dashpot:
            parts.dashpot(sheet, start, end)
        elif self.torsional:
            parts.block(sheet, (start + end) / 2, abs(end - start), 4, pens.HOLLOW.but(layer=2))
        else:
            parts.spring(sheet, start, end, rest)
        sheet.label(label, (start + end) / 2, side, gap=5)
