"""The geometry of a solved frame, as its figures read it."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from eigenbook.results.data import Section

_FLAGS, _NUMBERS = ("held", "hinged"), ("ends", "member", "floor")


@dataclass(frozen=True)
class FrameGeometry:
    """In SI units. x runs to the right and y upwards; a node's components are x, y and the rotation."""

    points: np.ndarray
    """[node, x or y]"""
    held: np.ndarray
    springs: np.ndarray
    masses: np.ndarray
    forces: np.ndarray
    """These four are [node, component]."""
    floor: np.ndarray
    """For each node, the number of its rigid floor, from 1, or else 0."""
    ends: np.ndarray
    hinged: np.ndarray
    """These two are [member, start or end]."""
    bending: np.ndarray
    """EI of each member, infinite if it is rigid."""
    line_loads: np.ndarray
    """[member, along or across, start or end]"""
    member: np.ndarray
    """The member of each element."""
    element_ends: np.ndarray
    """[element, start or end, x or y]"""
    motion: np.ndarray
    """Rows, columns and values of the matrix from the coordinates to the elements' end displacements."""

    @classmethod
    def of(cls, model: Section) -> "FrameGeometry":
        kinds = dict.fromkeys(_FLAGS, bool) | dict.fromkeys(_NUMBERS, int)
        names = [field.name for field in fields(cls)]
        return cls(*(model[f"_{name}"].values.astype(kinds.get(name, float)) for name in names))

    def end_displacements(self, coordinates: np.ndarray) -> np.ndarray:
        """[element, start or end, component], in the frame's axes. A hinged end has its own rotation."""
        rows, columns, values = self.motion
        terms = values * coordinates[columns.astype(int)]
        return np.bincount(rows.astype(int), terms, 6 * len(self.member)).reshape(-1, 2, 3)

    def axes(self, samples: int) -> np.ndarray:
        """[element, sample]: evenly spaced points along each element, as x + iy."""
        start, end = (self.element_ends @ [1, 1j]).T
        return np.linspace(start, end, samples, axis=1)

    def moves(self, coordinates: np.ndarray, samples: int) -> np.ndarray:
        """How far those points move: linearly along each element, and as a cubic across it."""
        displacements, s = self.end_displacements(coordinates), np.linspace(0, 1, samples)
        ends, span = displacements[..., :2] @ [1, 1j], np.diff(self.element_ends @ [1, 1j])
        turns = displacements[..., 2] - (np.diff(ends) / span).imag
        return ends @ [1 - s, s] + 1j * span * (turns @ [s * (1 - s) ** 2, -(s**2) * (1 - s)])


def stored_geometry(whole: Any, assembly: Any, element_counts: np.ndarray) -> dict[str, np.ndarray]:
    """The private results that `FrameGeometry.of` reads, from a `PlaneFrame` and its `Assembly`."""
    motion = assembly.elimination.transformation[assembly.numbers.ravel()].tocoo()
    floor = np.zeros(len(whole.points))
    for number, nodes in enumerate(whole.floors, start=1):
        floor[nodes] = number
    derived = {
        "floor": floor,
        "member": np.repeat(np.arange(len(element_counts)), element_counts),
        "element_ends": assembly.frame.points[assembly.frame.ends],
        "motion": np.stack([motion.row, motion.col, motion.data]),
    }
    names = [field.name for field in fields(FrameGeometry)]
    return {f"_{name}": derived[name] if name in derived else getattr(whole, name) for name in names}
