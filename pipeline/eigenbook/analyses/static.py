"""Equilibrium under loads that do not vary: (K − αP) u = f."""

from typing import Protocol, runtime_checkable

import numpy as np

from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.case.fields import AnyValue, Number, OneOrMore
from eigenbook.errors import CaseError
from eigenbook.models.system import Matrix, System
from eigenbook.results.data import SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.factorisation import factorise_definite, free_motion


@runtime_checkable
class HasMembers(Protocol):
    """A model that can say more of an equilibrium than its coordinates do."""

    def static_forces(
        self, system: System, displacement: np.ndarray, force: np.ndarray | None, load_factor: float
    ) -> Outcome:
        """Member forces and reactions, with their self-checks. `force` is None for the model's own loads."""


class StaticSpec(AnalysisSpec):
    """Displacements and forces under `force`, or without it under the model's own loads."""

    gives = (
        *("displacement", "force", "ux", "uy", "rotation"),
        *("reaction_x", "reaction_y", "reaction_moment", "axial_force", "start_shear", "end_shear"),
        *("start_moment", "end_moment", "largest_moment", "floor_displacement", "drift", "shear"),
    )

    force: OneOrMore[AnyValue] | None = None
    load_factor: Number | None = None

    def run(self, context: Context) -> Outcome:
        system, coordinates = context.system, context.coordinates
        force, alpha = self._force(context), context.load_factor(self.load_factor)
        stiffness = system.loaded_stiffness(alpha)
        factors = factorise_definite(stiffness)
        if factors is None:
            raise self._without_equilibrium(context)
        displacement = factors.solve(force)
        sizes = abs(displacement) * np.sqrt(stiffness.diagonal())
        displacement[sizes < 1e-15 * sizes.max()] = 0.0

        outcome = Outcome()
        if isinstance(context.model, HasMembers):
            outcome = context.model.static_forces(system, displacement, force if self.force else None, alpha)
        for name, output in system.outputs.items():
            response = Quantity(output.matrix @ displacement, output.dim, labels=[output.labels])
            outcome.results.setdefault(name, response)
        outcome.results |= {
            "displacement": Quantity(displacement, coordinates.dim, labels=[coordinates.names]),
            "force": Quantity(force, coordinates.force_dim, labels=[coordinates.names]),
        }
        if self.load_factor:
            outcome.results["load_factor"] = Quantity(alpha)
        outcome.facts |= {"loaded": bool(alpha), "own_loads": not self.force}
        outcome.checks.insert(0, _residual_check(stiffness, displacement, force))
        return outcome

    def _force(self, context: Context) -> np.ndarray:
        if self.force:
            return context.coordinates.vector(
                "force", self.force, context.coordinates.force_dim, context.point
            )
        if context.system.loads is None:
            raise self.place.error(
                "nothing loads the model", "Give `force: [...]`, or put loads on the model"
            )
        return context.system.loads

    def _without_equilibrium(self, context: Context) -> CaseError:
        stiffness = context.system.stiffness
        if factorise_definite(stiffness):
            return self.place_of("load_factor").error(
                "this load factor reaches the first critical one, so no equilibrium is stable", "Reduce it"
            )
        name = context.coordinates.names[int(abs(free_motion(stiffness)).argmax())]
        return self.place.error(
            f"the model is a mechanism, or is unstable: no stiffness resists a motion of {name}",
            "Add a support or a spring",
        )


def _residual_check(stiffness: Matrix, displacement: np.ndarray, force: np.ndarray) -> SelfCheck:
    """K u − f as a fraction of its terms. Dividing each row by √Kᵢᵢ makes forces and moments comparable."""
    weights = 1 / np.sqrt(stiffness.diagonal())
    residual, terms = abs(stiffness @ displacement - force), abs(stiffness) @ abs(displacement) + abs(force)
    return SelfCheck(
        "static_residual", float((weights * residual).max() / ((weights * terms).max() or 1)), 1e-10
    )


SPEC = StaticSpec
