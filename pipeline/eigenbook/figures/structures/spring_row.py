"""A chain of masses, sized to its labels and to the page."""

from dataclasses import dataclass, replace

import numpy as np

from eigenbook.figures import arrows, parts, pens
from eigenbook.figures.geometry import DOWN, RIGHT, TEXT_WIDTH, UP
from eigenbook.figures.key import Key
from eigenbook.figures.lettering import SMALL, width_of
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading, to_unit_peak
from eigenbook.figures.structures.linkage import GROUND, Layout, Link, Linkage

MOST_MASSES = 9
_ROOM = TEXT_WIDTH - 30
_MASS_SHARE = 0.45


@dataclass(frozen=True)
class SpringRow(Linkage):
    """With its labels and loads, or displaced."""

    def sketch(self, loading: Loading) -> Sheet:
        key = Key()
        sheet = self._shortened(key)._sketch(loading)
        key.write_below(sheet)
        return sheet

    def _sketch(self, loading: Loading) -> Sheet:
        sheet, layout = Sheet(), self._labelled_layout()
        centres = layout.pitch * np.arange(len(self.masses), dtype=complex)
        self._draw(sheet, layout, centres, labelled=True)
        for index, (centre, mass, name) in enumerate(zip(centres, self.masses, self.names, strict=True)):
            if mass is None:
                continue
            top, foot = centre + 0.5j * layout.height, centre - 0.5j * layout.height
            if width_of(mass) <= layout.width - 3:
                sheet.write(mass, centre)
            else:
                sheet.label(mass, top, UP)
            self._sense(sheet, foot - 9j, name)
            if index in loading.forces:
                self._load(sheet, top, loading.forces[index], min(26, layout.pitch / 2))
        if loading.support:
            wall = -layout.pitch + layout.width / 2 - 2
            if self._neighbours[len(self.masses) - 1] and not self._neighbours[-1]:
                wall = centres[-1] - wall
            arrows.shaking(sheet, wall + 0.5j * layout.height + 16j, RIGHT, loading.support, UP)
        return sheet

    def deformed(self, shape: np.ndarray, values: list[str]) -> Sheet:
        pitch = min(74.0, 345 / (len(shape) + 0.7))
        layout = Layout(0.3 * pitch, max(18, 11 * self._abreast), 0.7 * pitch, 11)
        rest = pitch * np.arange(len(shape), dtype=complex)
        moved = rest + 0.22 * layout.gap * to_unit_peak(shape)
        sheet = Sheet()
        self._draw(sheet, layout, moved, labelled=False)
        for centre, there in zip(rest, moved, strict=True):
            parts.block(sheet, centre, layout.width, layout.height, pens.GHOST)
            foot = centre - 0.5j * layout.height - 6j
            sheet.line([foot - 2j, foot + 2j], pens.THIN)
            arrows.arrow(sheet, foot, foot + 2.4 * (there - centre), pens.CURVES[0].but(width=0.7))
        for centre, value in zip(rest, values, strict=False):
            sheet.label(value, centre - 0.5j * layout.height - 8j, DOWN, size=SMALL)
        return sheet

    @property
    def is_compact(self) -> bool:
        """Small enough to be drawn once for each mode, on one page."""
        aside = len(self.links) - self._neighbours.total()
        return len(self.masses) <= MOST_MASSES and len(self.masses) * (aside + self._abreast) <= 28

    @property
    def fits_a_page(self) -> bool:
        return len(self.links) - self._neighbours.total() + self._abreast <= 24

    @property
    def _widest_pitch(self) -> float:
        walls = sum(self._neighbours[place] > 0 for place in (-1, len(self.masses) - 1))
        return _ROOM / (len(self.masses) - 0.6 + 0.6 * walls)

    def _shortened(self, key: Key) -> "SpringRow":
        pitch = min(self._widest_pitch, 190)
        room = pitch - 8 if self.torsional else _MASS_SHARE * pitch - 3
        masses = key.shorten_all([mass or "" for mass in self.masses], "J" if self.torsional else "m", room)
        row = replace(self, masses=[old and new for old, new in zip(self.masses, masses, strict=True)])
        links, room = [], pitch - row._labelled_layout().width - 4
        for name, is_dashpot in (("k", False), ("c", True)):
            alike = [link for link in self.links if link.is_dashpot == is_dashpot]
            labels = key.shorten_all([link.label for link in alike], name, room)
            links += [replace(link, label=label) for link, label in zip(alike, labels, strict=True)]
        return replace(row, links=links)

    def _labelled_layout(self) -> Layout:
        pitch, track = self._widest_pitch, 22.0
        widest = max(width_of(mass or "") for mass in self.masses) + 8
        usual = 1.25 if len(self.masses) <= 2 else 1.0
        width = 11.0 if self.torsional else min(max(34 * usual, widest), _MASS_SHARE * pitch)
        gap = min(
            max([58 * usual, widest, *(width_of(link.label) + 12 for link in self.links)]), pitch - width
        )
        return Layout(width, max(44 if self.torsional else 28 * usual, track * self._abreast - 4), gap, track)

    def _sense(self, sheet: Sheet, at: complex, name: str) -> None:
        if self.torsional:
            arrows.moment(sheet, at + 8j, True, name, DOWN, 8, pens.THIN.but(width=0.55), sweep=2.4)
        else:
            arrows.coordinate(sheet, at, RIGHT, name, length=12, below=self._widest_pitch < 70)

    def _load(self, sheet: Sheet, top: complex, label: str, length: float) -> None:
        """A torque is shown as a vector along the shaft, with two heads."""
        tail = top + (20j if self.torsional else 9j)
        arrows.arrow(sheet, tail, tail + length)
        if self.torsional:
            arrows.arrow(sheet, tail, tail + length - 5)
        else:
            sheet.line([top, tail], pens.THIN)
        sheet.label(label, tail + length / 2, UP, gap=3)


def abridged(row: SpringRow, loading: Loading) -> tuple[SpringRow, Loading]:
    """The row's first four masses and last two, if it has too many to draw."""
    count = len(row.masses)
    if count <= MOST_MASSES:
        return row, loading

    def place(mass: int) -> int:
        return min(mass, 4) if mass < count - 2 else mass - count + 7

    links = [
        Link(place(link.start), place(link.end), link.label, link.is_dashpot)
        for link in row.links
        if {place(link.start), place(link.end)} - {4, GROUND}
    ]
    masses, names = [*row.masses[:4], None, *row.masses[-2:]], [*row.names[:5], *row.names[-2:]]
    forces = {place(mass): label for mass, label in loading.forces.items()}
    return SpringRow(masses, names, links, row.torsional), Loading(forces, loading.support)
