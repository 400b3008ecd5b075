"""A plane frame as arrays, and its division into elements."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import coo_array


@dataclass(frozen=True)
class PlaneFrame:
    """x runs to the right and y upwards. A node's components are x, y and the anticlockwise rotation."""

    points: np.ndarray
    """[node, x or y]"""
    held: np.ndarray
    springs: np.ndarray
    masses: np.ndarray
    forces: np.ndarray
    """These four are [node, component]."""
    ends: np.ndarray
    """[member, start or end]: its nodes."""
    hinged: np.ndarray
    """[member, start or end]"""
    axial: np.ndarray
    bending: np.ndarray
    """EA and EI of each member, infinite where it is rigid."""
    line_mass: np.ndarray
    line_loads: np.ndarray
    """[member, along or across, start or end], per unit length."""
    floors: tuple[np.ndarray, ...] = ()
    """Groups of nodes that share one horizontal displacement."""

    @cached_property
    def spans(self) -> np.ndarray:
        return self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]

    @cached_property
    def lengths(self) -> np.ndarray:
        return np.hypot(*self.spans.T)

    @cached_property
    def directions(self) -> np.ndarray:
        """(cos, sin) of each member. One that is level or plumb to within rounding is exactly so."""
        directions = self.spans / self.lengths[:, None]
        return np.where(abs(directions) < 1e-12, 0.0, directions)


def subdivide(frame: PlaneFrame, divisions: np.ndarray) -> PlaneFrame:
    """The same frame with each member cut into equal elements, in order. The new nodes follow the old."""
    member = np.repeat(np.arange(len(divisions)), divisions)
    position = np.arange(len(member)) - (np.cumsum(divisions) - divisions)[member]
    fractions = np.stack([position, position + 1], axis=1) / divisions[member, None]
    outer = np.stack([position == 0, position + 1 == divisions[member]], axis=1)

    inner = ~outer[:, 1]
    new_points = (
        frame.points[frame.ends[member[inner], 0]] + fractions[inner, 1:] * frame.spans[member[inner]]
    )
    new_node = len(frame.points) + np.arange(len(member)) - member
    start, end = frame.line_loads[member, :, :1], frame.line_loads[member, :, 1:]
    new_rows = ((0, len(new_points)), (0, 0))
    return replace(
        frame,
        points=np.vstack([frame.points, new_points]),
        held=np.pad(frame.held, new_rows),
        springs=np.pad(frame.springs, new_rows),
        masses=np.pad(frame.masses, new_rows),
        forces=np.pad(frame.forces, new_rows),
        ends=np.where(outer, frame.ends[member], np.stack([new_node - 1, new_node], axis=1)),
        hinged=frame.hinged[member] & outer,
        axial=frame.axial[member],
        bending=frame.bending[member],
        line_mass=frame.line_mass[member],
        line_loads=start + (end - start) * fractions[:, None, :],
    )


def levels(frame: PlaneFrame) -> np.ndarray:
    """The level of each node, counted upwards from 0."""
    return np.unique((frame.points[:, 1] / frame.lengths.max()).round(10), return_inverse=True)[1]


def connected_floors(frame: PlaneFrame) -> tuple[np.ndarray, ...]:
    """The groups of nodes that level members join."""
    from scipy.sparse.csgraph import connected_components

    beams, size = frame.ends[frame.directions[:, 1] == 0], len(frame.points)
    _, group = connected_components(coo_array((np.ones(len(beams)), beams.T), (size, size)), directed=False)
    groups = np.split(np.argsort(group, kind="stable"), np.bincount(group).cumsum()[:-1])
    return tuple(nodes for nodes in groups if len(nodes) > 1)
