"""A frame's members and supports at some scale, at rest or deformed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook.figures import parts, pens
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, unit
from eigenbook.figures.sheet import Sheet
from eigenbook.results.frame import FrameGeometry

_FINEST = 5.0
"""In a deformed shape, parallel lines of members closer than this, in points, are thinned out."""


@dataclass(frozen=True)
class FrameView:
    geometry: FrameGeometry
    scale: float
    """Points for each unit of length."""

    @classmethod
    def fitted(cls, geometry: FrameGeometry, width: float, height: float) -> "FrameView":
        across, up = np.ptp(geometry.points, axis=0)
        return cls(geometry, 1 / max(across / width, up / height))

    @cached_property
    def nodes(self) -> np.ndarray:
        return self.scale * (self.geometry.points @ [1, 1j])

    @cached_property
    def members(self) -> np.ndarray:
        """[member, start or end]"""
        return self.nodes[self.geometry.ends]

    @cached_property
    def box(self) -> Box:
        return Box.around(self.nodes)

    @cached_property
    def size(self) -> float:
        """Of the conventional signs, from 1 down, as the members get short."""
        return float(np.clip(np.median(np.abs(np.diff(self.members))) / 42, 0.2, 1))

    def outwards(self, node: int) -> complex:
        """Away from the members that meet at a node. Zero if they surround it evenly."""
        member, side = np.nonzero(self.geometry.ends == node)
        spans = self.members[member, 1 - side] - self.nodes[node]
        return complex(np.round(-(spans / np.abs(spans)).sum(), 6))

    def spring_anchor(self, node: int, component: int) -> complex:
        """Where a node's spring meets the ground."""
        away = self.outwards(node)
        sideways = RIGHT if away.real > 0 else LEFT
        if component < 2:
            return self.nodes[node] + 30 * self.size * (DOWN if component else sideways)
        below_is_taken = self.geometry.held[node, 1] or self.geometry.springs[node, 1]
        towards = DOWN if not below_is_taken else sideways if away.imag else UP
        return self.nodes[node] + parts.COIL_REACH * self.size * towards

    def draw(self, sheet: Sheet) -> None:
        axes = self._forwards(self.scale * self.geometry.axes(2))
        for run in self._runs:
            sheet.line([axes[run[0], 0], axes[run[-1], -1]], self._pen(run))
        self._draw_joints(sheet, self.members, self.nodes)

    def draw_deformed(self, sheet: Sheet, shape: np.ndarray, amplitude: float) -> None:
        geometry = self.geometry
        lengths = self.scale * np.abs(np.diff(geometry.element_ends @ [1, 1j]))[:, 0]
        samples = int(np.clip(np.quantile(lengths, 0.9) / 4 + 1, 2, 17))
        axes, moves = self.scale * geometry.axes(samples), geometry.moves(shape, samples)
        moves *= amplitude / (np.abs(geometry.moves(shape, 9)).max() or 1)
        moved = axes + moves
        rest, lines = self._forwards(axes), self._forwards(moved)
        for run in self._thinned_runs():
            sheet.line([rest[run[0], 0], rest[run[-1], -1]], pens.GHOST if self.size > 0.25 else pens.GRID)
            line, stride = lines[run], max(1, int(4 / lengths[run].max()))
            sheet.line(np.append(line[:, :-1].ravel()[::stride], line[-1, -1]), self._pen(run))
        members = np.arange(len(geometry.ends))
        first, last = (np.searchsorted(geometry.member, members, side) for side in ("left", "right"))
        ends = np.column_stack([moved[first, 0], moved[last - 1, -1]])
        nodes = self.nodes.copy()
        nodes[geometry.ends] = ends
        self._draw_joints(sheet, ends, nodes)

    @cached_property
    def _lines(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each element's angle from 0 to π, and its ends' places across and along that direction."""
        ends = self.scale * (self.geometry.element_ends @ [1, 1j])
        angles = np.angle(np.diff(ends)[:, 0])
        angles = np.round((angles + 1e-7) % np.pi, 5)
        turned = ends * np.exp(-1j * angles)[:, None]
        return angles, np.round(turned.imag.mean(axis=1) + 0.0123, 1), turned.real

    def _forwards(self, points: np.ndarray) -> np.ndarray:
        """[element, sample], with each element's samples in the direction of its line."""
        return np.where(np.diff(self._lines[2]) < 0, points[:, ::-1], points)

    @cached_property
    def _runs(self) -> list[np.ndarray]:
        """Elements that continue each other in a straight line. A large frame has far fewer of these."""
        angles, across, along = self._lines
        order = np.lexsort((along.min(axis=1), across, angles))
        rigid = np.isinf(self.geometry.bending)[self.geometry.member]
        differs = np.diff(np.stack([angles, across, rigid])[:, order]).any(axis=0)
        apart = np.abs(along.min(axis=1)[order[1:]] - along.max(axis=1)[order[:-1]]) > 0.01
        return np.split(order, np.flatnonzero(differs | apart) + 1)

    def _thinned_runs(self) -> list[np.ndarray]:
        if len(self.members) < 200:
            return self._runs
        angles, across, _ = self._lines
        kept: set[tuple[float, float]] = set()
        for angle in np.unique(angles):
            offsets = np.unique(across[angles == angle])
            step = int(np.ceil(len(offsets) / (np.ptp(offsets) / _FINEST + 2)))
            kept |= {(angle, offset) for offset in (*offsets[::step], offsets[-1])}
        return [run for run in self._runs if (angles[run[0]], across[run[0]]) in kept]

    def _pen(self, run: np.ndarray) -> pens.Pen:
        rigid = np.isinf(self.geometry.bending[self.geometry.member[run[0]]])
        return pens.MEMBER.but(width=round((0.2 + 1.1 * self.size) * (2.4 if rigid else 1), 2))

    def _draw_joints(self, sheet: Sheet, ends: np.ndarray, nodes: np.ndarray) -> None:
        """A hinge that parts all the members at a node is drawn on it, and any other on its own member."""
        geometry, radius = self.geometry, parts.HINGE_RADIUS * max(self.size, 0.6)
        for node in np.flatnonzero(geometry.held.any(axis=1)).tolist():
            self._draw_support(sheet, node, nodes[node])
        for node, component in np.argwhere(geometry.springs):
            anchor = self.spring_anchor(node, component)
            if component == 2:
                parts.grounded_coil(sheet, nodes[node], unit(anchor - self.nodes[node]), self.size)
            else:
                carried = nodes[node] - self.nodes[node]
                ground = anchor + (carried.real if component else 1j * carried.imag)
                parts.grounded_spring(sheet, nodes[node], ground, 30 * self.size, self.size)
        if self.size < 0.3:
            return
        joined = np.bincount(geometry.ends[~geometry.hinged], minlength=len(nodes)) + geometry.held[:, 2]
        for member, side in np.argwhere(geometry.hinged):
            inset = 1.7 * radius * unit(self.members[member, 1 - side] - self.members[member, side])
            parts.hinge(sheet, ends[member, side] + inset * (joined[geometry.ends[member, side]] > 1), radius)
        for node in np.flatnonzero(geometry.masses.any(axis=1) & ~self.on_heavy_floor).tolist():
            parts.point_mass(sheet, nodes[node], 4.2 * self.size)

    @cached_property
    def on_heavy_floor(self) -> np.ndarray:
        """The nodes that share a floor's horizontal mass with others at their level."""
        masses, level = self.geometry.masses, np.unique(self.nodes.imag.round(2), return_inverse=True)[1]
        swaying = (masses[:, 0] > 0) & (masses[:, 1:] == 0).all(axis=1)
        return swaying & (np.bincount(level, swaying)[level] > 1)

    @cached_property
    def _support_size(self) -> float:
        """Larger than the other signs, where the supports are far enough apart."""
        gaps = np.abs(np.diff(np.sort(self.nodes[self.geometry.held.any(axis=1)])))
        return max(self.size, min(0.8, gaps.min(initial=np.inf) / 30))

    def _draw_support(self, sheet: Sheet, node: int, at: complex) -> None:
        x, y, rotation = self.geometry.held[node]
        away, size = self.outwards(node), self._support_size
        sideways, plumb = RIGHT if away.real > 0 else LEFT, UP if away.imag > 0.3 else DOWN
        if x and y and rotation:
            parts.clamp(sheet, at, sideways if abs(away.real) > abs(away.imag) + 0.01 else plumb, size)
        elif x and y:
            parts.pin(sheet, at, plumb, size)
        elif x or y:
            (parts.slider if rotation else parts.roller)(sheet, at, sideways if x else plumb, size)
        else:
            parts.block(sheet, at, 6 * size, 6 * size, pens.HOLLOW)
