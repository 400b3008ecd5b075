"""The motions that strain no spring: those of a mechanism, and those that follow a moving support."""

from dataclasses import dataclass

import numpy as np

from eigenbook.case.tree import Text
from eigenbook.dimensions import LENGTH
from eigenbook.errors import quote, suggest
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.energies import Energies
from eigenbook.models.rigid_bars.numbers import Numbers
from eigenbook.models.system import Output, Support
from eigenbook.solvers.rigid_bars import compatible_motion, free_motions, product

_TOGETHER = "Leave `at` out to move all the supports together"


@dataclass(frozen=True)
class Restraints:
    beam: Beam
    energies: Energies
    numbers: Numbers

    def _rows(self) -> tuple[np.ndarray, list[str]]:
        """All that the supports and springs resist, and for each deflection among it, the name of its point."""
        beam, numbers = self.beam, self.numbers
        held, springs = numbers.freedoms.held, self.energies.terms["stiffness"]
        supports = beam.layout.rows([freedom.measure(beam.layout) for freedom in held], numbers.point)
        names = ["" if freedom.is_rotation else freedom.station.name for freedom in held]
        names += [""] * len(beam.rotational_springs) + [spring.station.name for spring in beam.springs]
        acting = np.flatnonzero(np.concatenate([np.ones(len(held)), numbers.weights(springs)]))
        return np.vstack([supports, numbers.by_joints(springs)])[acting], [names[row] for row in acting]

    def loose_joints(self) -> list[str]:
        """Those that can move without straining a spring, unless the axial forces pull them straight."""
        motions, axial = free_motions(self._rows()[0]), self.energies.terms.get("geometric", [])
        turns, works = self.numbers.by_joints(axial) @ motions, self.numbers.weights(axial)[:, None]
        roots, axes = np.linalg.eigh(turns.T @ (works * turns))
        loose = motions @ axes[:, roots >= -1e-12 * np.abs(works * turns**2).max(initial=0)]
        return [self.beam.layout.names[joint] for joint in np.flatnonzero((np.abs(loose) > 1e-8).any(axis=1))]

    def moving_together(self) -> Support:
        return self._carrying(np.ones(len(self.beam.layout.joints)))

    def moving(self, at: Text, load_factor: float) -> Support:
        """One support, or the foot of one spring, may move alone if the bars' inertia is all that resists."""
        (rows, names), numbers, terms = self._rows(), self.numbers, self.energies.terms
        if at not in names:
            raise at.place.error(
                f"there is no support or spring at {quote(at)}", suggest(at, filter(None, names))
            )
        motion = compatible_motion(rows, np.array([float(name == at) for name in names]))
        if motion is None:
            raise at.place.error(
                f"the bars are statically indeterminate: moving {at} alone strains the springs, "
                "and only a support motion that leaves them unstrained can be solved",
                _TOGETHER,
            )
        feet = [False] * len(self.beam.rotational_dashpots) + [
            c.station.name == at for c in self.beam.dashpots
        ]
        if not np.allclose(
            product(numbers.by_joints(terms.get("damping", [])), motion), feet, rtol=1e-9, atol=0
        ):
            raise at.place.error(f"moving {at} alone works a dashpot, which cannot be solved", _TOGETHER)
        if load_factor and numbers.coupling(terms["geometric"], motion).any():
            raise at.place.error(
                f"moving {at} alone tilts the axial forces into a transverse load, which cannot be solved",
                _TOGETHER,
            )
        return self._carrying(motion)

    def _carrying(self, motion: np.ndarray) -> Support:
        """b = VᵀM v_Δ, for a rigid motion of the joints. Rotary inertia counts where it turns a bar."""
        numbers, terms = self.numbers, self.energies.terms["mass"]
        centres = [body.centre for body in self.energies.bodies]
        moved = product(numbers.by_joints(terms), motion)
        points = Output(numbers.at(centres), LENGTH, [str(number + 1) for number in range(len(centres))])
        total = float(numbers.weights(terms) @ moved**2)
        return Support(numbers.coupling(terms, motion), moved[: len(centres)], points, total)
