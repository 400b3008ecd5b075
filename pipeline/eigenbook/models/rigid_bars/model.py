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
from eigenbook.errors import quote, suggest
from eigenbook.models.base import Model
from eigenbook.models.rigid_bars.audit import energy_check
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Energies, shortening
from eigenbook.models.rigid_bars.exact import Exact, TooLong
from eigenbook.models.rigid_bars.layout import Station
from eigenbook.models.rigid_bars.numbers import Numbers
from eigenbook.models.rigid_bars.sketch import sketch_facts
from eigenbook.models.rigid_bars.working import working
from eigenbook.models.system import Output, Support, System
from eigenbook.results.data import Notice
from eigenbook.results.quantity import TOO_LONG, Outcome, Quantity
from eigenbook.solvers.rigid_bars import compatible_motion, free_motions, product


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
        if not self.spec.allow_mechanism:
            self._refuse_mechanism(numbers)
        together = np.ones(len(self.beam.layout.joints))
        return System(
            self.spec.place,
            support=self._carried(numbers, together) if "mass" in terms else None,
            loads=numbers.vector(self.energies.loads) if self.energies.loads else None,
            outputs=self._outputs(numbers),
            stiffness=matrices["stiffness"],
            mass=matrices.get("mass"),
            damping=matrices.get("damping"),
            geometric=matrices.get("geometric"),
        )

    def _restraints(self, numbers: Numbers) -> tuple[np.ndarray, list[Station | None]]:
        """The rows of all that supports and springs resist, and for a deflection, where it is."""
        beam, held, springs = self.beam, self.freedoms.held, self.energies.terms["stiffness"]
        supports = beam.layout.rows([freedom.measure(beam.layout) for freedom in held], numbers.point)
        stations = [None if freedom.is_rotation else freedom.station for freedom in held]
        stations += [None] * len(beam.rotational_springs) + [spring.station for spring in beam.springs]
        acting = np.flatnonzero(np.concatenate([np.ones(len(held)), numbers.weights(springs)]))
        return np.vstack([supports, numbers.by_joints(springs)])[acting], [stations[row] for row in acting]

    def _refuse_mechanism(self, numbers: Numbers) -> None:
        """A motion that strains no spring has a meaning only if the axial forces pull it straight."""
        motions = free_motions(self._restraints(numbers)[0])
        if not motions.size:
            return
        axial = self.energies.terms.get("geometric", [])
        turns, works = numbers.by_joints(axial) @ motions, numbers.weights(axial)[:, None]
        roots, axes = np.linalg.eigh(turns.T @ (works * turns))
        loose = motions @ axes[:, roots >= -1e-12 * np.abs(works * turns**2).max(initial=0)]
        if loose.size:
            moving = [
                name for name, row in zip(self.beam.layout.names, loose, strict=True) if abs(row).max() > 1e-8
            ]
            raise self.spec.place.error(
                f"the bars are a mechanism: {', '.join(moving[:12])} can move without straining any spring",
                "Add a support or a spring. If it is meant, write `allow_mechanism: true`",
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

    def _carried(self, numbers: Numbers, motion: np.ndarray) -> Support:
        """b = VᵀM v_Δ, for a rigid motion of the joints. Rotary inertia counts where it turns a bar."""
        terms, centres = self.energies.terms["mass"], [body.centre for body in self.energies.bodies]
        moved = product(numbers.by_joints(terms), motion)
        points = Output(numbers.at(centres), LENGTH, [str(number + 1) for number in range(len(centres))])
        total = float(numbers.weights(terms) @ moved**2)
        return Support(numbers.coupling(terms, motion), moved[: len(centres)], points, total)

    def support(self, system: System, point: Point, at: Text | None, load_factor: float = 0.0) -> Support:
        """One support, or the foot of one spring, may move alone if the bars can follow it as a rigid motion."""
        if at is None:
            return super().support(system, point, at)
        system.require_mass()
        numbers = self.numbers(point)
        rows, stations = self._restraints(numbers)
        names = [str(station.name) if station else "" for station in stations]
        if at not in names:
            raise at.place.error(
                f"there is no support or spring at {quote(at)}", suggest(at, filter(None, names))
            )
        motion = compatible_motion(rows, np.array([float(name == at) for name in names]))
        together = "Leave `at` out to move all the supports together"
        if motion is None:
            raise at.place.error(
                f"the bars are statically indeterminate: moving {at} alone strains the springs, "
                "and only a support motion that leaves them unstrained can be solved",
                together,
            )
        stretched = product(numbers.by_joints(self.energies.terms.get("damping", [])), motion)
        feet = [0] * len(self.beam.rotational_dashpots) + [
            part.station.name == at for part in self.beam.dashpots
        ]
        if (np.abs(stretched - feet) > 1e-9 * np.array(feet)).any():
            raise at.place.error(f"moving {at} alone works a dashpot, which cannot be solved", together)
        if load_factor and numbers.coupling(self.energies.terms["geometric"], motion).any():
            raise at.place.error(
                f"moving {at} alone tilts the axial forces into a transverse load, which cannot be solved",
                together,
            )
        return self._carried(numbers, motion)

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
