"""From the energies of the bars to their equations of motion."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.tree import Text
from eigenbook.dimensions import FORCE, INERTIA, LENGTH, MASS, MOMENT, NUMBER, Dim
from eigenbook.models.base import Model
from eigenbook.models.rigid_bars.audit import energy_check
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Energies, shortening
from eigenbook.models.rigid_bars.exact import Exact, TooLong
from eigenbook.models.rigid_bars.layout import Station
from eigenbook.models.rigid_bars.numbers import Numbers
from eigenbook.models.rigid_bars.restraints import Restraints
from eigenbook.models.rigid_bars.sketch import sketch_facts
from eigenbook.models.rigid_bars.working import working
from eigenbook.models.system import Output, Support, System
from eigenbook.results.data import Notice
from eigenbook.results.quantity import TOO_LONG, Outcome, Quantity


def names_of(stations: list[Station]) -> list[str]:
    return [str(station.name) for station in stations]


@dataclass
class RigidBars(Model):
    freedoms: Freedoms
    beam: Beam

    def __post_init__(self) -> None:
        self.energies = Energies.of(self.beam)

    def numbers(self, point: Point) -> Numbers:
        return Numbers(self.beam.layout, self.freedoms, point)

    def symbol_examples(self) -> dict[str, float]:
        return self.beam.layout.trial

    @cached_property
    def in_symbols(self) -> tuple[dict[str, sympy.Matrix], dict[str, Any]]:
        """The exact matrices and the working that leads to them, or neither."""
        try:
            exact = Exact(self.beam, self.freedoms, self.energies)
            return exact.matrices, working(self.beam, self.energies, exact, self.coordinates.symbols)
        except TooLong:
            return {}, {TOO_LONG: True}

    def assemble(self, point: Point) -> System:
        self.beam.check(point)
        numbers, terms = self.numbers(point), self.energies.terms
        with np.errstate(all="ignore"):
            matrices = {name: numbers.matrix(found) for name, found in terms.items()}
        for name, matrix in matrices.items():
            if not (np.abs(matrix) < 1e100).all():
                raise self.spec.place.error(f"the {name} matrix has an entry past the limit of 10^100")
        restraints = Restraints(self.beam, self.energies, numbers)
        if not self.spec.allow_mechanism and (loose := restraints.loose_joints()):
            raise self.spec.place.error(
                f"the bars are a mechanism: {', '.join(loose[:12])} can move without straining any spring",
                "Add a support or a spring. If it is meant, write `allow_mechanism: true`",
            )
        return System(
            self.spec.place,
            support=restraints.moving_together() if "mass" in terms else None,
            loads=numbers.vector(self.energies.loads) if self.energies.loads else None,
            outputs=self._outputs(numbers),
            stiffness=matrices["stiffness"],
            mass=matrices.get("mass"),
            damping=matrices.get("damping"),
            geometric=matrices.get("geometric"),
        )

    def _outputs(self, numbers: Numbers) -> dict[str, Output]:
        beam, carried = self.beam, numbers.weighted(self.energies.terms["stiffness"])
        hinges, springs = (
            [part.station for part in parts] for parts in (beam.rotational_springs, beam.springs)
        )
        outputs = {
            "deflection": Output(numbers.deflections, LENGTH, beam.layout.names),
            "hinge_moment": Output(carried[: len(hinges)], MOMENT, names_of(hinges)),
            "spring_force": Output(carried[len(hinges) :], FORCE, names_of(springs)),
        }
        return {name: output for name, output in outputs.items() if output.labels}

    def support(self, system: System, point: Point, at: Text | None, load_factor: float = 0.0) -> Support:
        if at is None:
            return super().support(system, point, at)
        system.require_mass()
        return Restraints(self.beam, self.energies, self.numbers(point)).moving(at, load_factor)

    def describe(self, system: System, point: Point) -> Outcome:
        outcome, numbers, layout = super().describe(system, point), self.numbers(point), self.beam.layout
        bodies, hinges, terms = self.energies.bodies, self.beam.hinges, self.energies.terms

        def per_coordinate(rows: np.ndarray, dim: Dim, labels: list[str] | None) -> Quantity:
            return Quantity(rows, (dim / self.coordinates.dim)[None, :], labels=[labels, None])

        rotations = numbers.rows([layout.rotation(bar) for bar in range(len(layout.bar_names))])
        outcome.results["deflection"] = per_coordinate(numbers.deflections, LENGTH, layout.names)
        outcome.results["rotation"] = per_coordinate(rotations, NUMBER, layout.bar_names)
        if hinges:
            rows = numbers.rows([layout.hinge_rotation(hinge) for hinge in hinges])
            outcome.results["hinge_rotation"] = per_coordinate(rows, NUMBER, names_of(hinges))
        if bodies:
            conversion, weights = numbers.at([body.centre for body in bodies]), numbers.weights(terms["mass"])
            outcome.results["conversion"] = per_coordinate(conversion, LENGTH, None)
            outcome.results["masses"] = Quantity(weights[: len(bodies)], MASS)
            inertias = np.zeros(len(bodies))
            inertias[[body.inertia != 0 for body in bodies]] = weights[len(bodies) :]
            outcome.results["inertias"] = Quantity(inertias, INERTIA)
        if (forces := self.beam.axial_forces) and system.size <= limits.SYMBOLIC_UNKNOWNS:
            outcome.results["shortening"] = Quantity(
                [numbers.matrix(shortening(self.beam, force)) for force in forces],
                (self.coordinates.matrix_dim("geometric") / FORCE)[None],
                labels=[names_of([force.station for force in forces]), None, None],
            )
        outcome.facts |= sketch_facts(self.beam, self.freedoms, bodies, self.scope, point)
        outcome.checks.append(energy_check(self.beam, numbers.deflections, system, point))
        for force in self.beam.axial_forces:
            if not self.beam.direction(force):
                outcome.notices.append(Notice("force_at_pin", {"joint": str(force.station.name)}))
        return outcome

    def exact(self, name: str) -> sympy.Matrix | None:
        matrices, _ = self.in_symbols
        if name == "damping" and self.spec.damping:
            return None
        return matrices.get(name)

    def formulas(self) -> dict[str, Any]:
        return super().formulas() | self.in_symbols[1]
