"""A frame at one set of values: its matrices, and the mesh that they came from."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook.dimensions import LENGTH, Dim
from eigenbook.errors import CaseError
from eigenbook.models.base import Coordinates
from eigenbook.models.frame.layout import Layout
from eigenbook.models.system import Matrix, System
from eigenbook.solvers.factorisation import factorise_definite, free_motion
from eigenbook.solvers.frame_assembly import Assembly
from eigenbook.solvers.modes import Modes
from eigenbook.solvers.plane_frame import PlaneFrame

_NAMES, _LETTERS = ("ux", "uy", "rz"), ("u", "v", r"\theta")
_MOTIONS = ("move horizontally", "move vertically", "rotate")


@dataclass(frozen=True)
class Mesh:
    layout: Layout
    whole: PlaneFrame
    """The members, undivided."""
    assembly: Assembly
    """Their elements."""

    @cached_property
    def outer_elements(self) -> np.ndarray:
        """[member, start or end]: its first and its last element."""
        counts = self.layout.element_counts
        return np.stack([counts.cumsum() - counts, counts.cumsum() - 1], axis=1)

    @cached_property
    def places(self) -> list[str]:
        """The name of each node, then of each point that divides a member (AB_1), then of each hinged end."""
        members, counts = list(self.layout.members), self.layout.element_counts
        inner = [f"{members[m]}_{step}" for m in np.flatnonzero(counts > 1) for step in range(1, counts[m])]
        owner = np.repeat(np.arange(len(counts)), counts)
        hinges = [
            f"{members[owner[element]]}_{('start', 'end')[side]}"
            for element, side in np.argwhere(self.assembly.released)
        ]
        return [*self.layout.nodes, *inner, *hinges]

    @cached_property
    def unknowns(self) -> list[tuple[str, int]]:
        """The place and the component of each coordinate."""
        kept, nodal = self.assembly.elimination.kept, self.assembly.frame.held.size
        place = np.where(kept < nodal, kept // 3, kept - nodal + nodal // 3)
        component = np.where(kept < nodal, kept % 3, 2)
        return [(self.places[i], c) for i, c in zip(place.tolist(), component.tolist(), strict=True)]

    @cached_property
    def inertia(self) -> Matrix:
        """The mass matrix of all the displacements, before supports and constraints."""
        return self.assembly.mass(lumped=self.layout.spec.mass_matrix == "lumped")

    @property
    def shaking(self) -> str:
        """The direction of a motion of the supports: across a level beam, and otherwise horizontal."""
        return self.layout.spec.shaking or ("horizontal" if self.whole.directions[:, 1].any() else "vertical")

    def coordinates(self) -> Coordinates:
        moves = ~self.assembly.is_rotation[self.assembly.elimination.kept]
        return Coordinates(
            [f"{_NAMES[component]}_{place}" for place, component in self.unknowns],
            [rf"{_LETTERS[c]}_{{\mathrm{{{place.replace('_', ',')}}}}}" for place, c in self.unknowns],
            Dim(np.outer(moves, LENGTH.powers)),
            moves if moves.any() else None,
        )

    def loosest(self, stiffness: Matrix) -> tuple[str, int]:
        """The place and component that a mechanism moves most: a named node, and a translation, if it can."""
        motion = abs(free_motion(stiffness))
        preferred = np.array([2 * (c < 2) + (place in self.layout.nodes) for place, c in self.unknowns])
        return self.unknowns[
            int(np.argmax((motion > 1e-4 * motion.max()) * (preferred + motion / motion.max())))
        ]

    def mechanism(self, stiffness: Matrix, also: str = "") -> CaseError:
        place, component = self.loosest(stiffness)
        return self.layout.spec.place_of("supports").error(
            f"the frame is a mechanism: {place} can {_MOTIONS[component]} without straining any member{also}",
            "Add a support or a member, or remove a hinge. If a huge stiffness is meant as rigid, write `rigid`",
        )


@dataclass(frozen=True, kw_only=True)
class FrameSystem(System):
    mesh: Mesh
    compression: np.ndarray
    """[element, start or end]: the axial forces that the geometric matrix stands for."""

    def _solve_modes(self, load_factor: float, count: int) -> Modes:
        mass = self.require_mass()
        try:
            return super()._solve_modes(load_factor, count)
        except CaseError:
            weight = self.stiffness.diagonal().sum() / mass.diagonal().sum() or 1.0
            if factorise_definite(resistance := self.stiffness + weight * mass):
                raise
            raise self.mesh.mechanism(resistance, " or moving any mass") from None
