"""The forces on rigid bars at the extreme of one mode, and their equilibrium (d'Alembert)."""

from dataclasses import dataclass

import numpy as np

from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.shapes import BY_MAX, Normalize, normalized
from eigenbook.case.fields import Count, Number
from eigenbook.dimensions import ANY, FORCE, LENGTH, MOMENT, NUMBER, RATE, Dim
from eigenbook.models.rigid_bars.layout import Station, positions
from eigenbook.models.rigid_bars.model import RigidBars, names_of
from eigenbook.models.rigid_bars.numbers import Numbers
from eigenbook.results.data import SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.modes import root_groups
from eigenbook.solvers.rigid_bars import Forces, product, refined_modes

SOURCES = ("reactions", "inertia", "springs", "axial", "hinge")
"""The columns of `moments`."""


class ModeForcesSpec(AnalysisSpec):
    """Inertia forces, hinge moments and reactions of one mode of rigid bars."""

    gives = (
        *(
            "omega",
            "omega_squared",
            "shape",
            "deflection",
            "mass_deflection",
            "inertia_force",
            "inertia_couple",
        ),
        *("hinge_rotation", "hinge_moment", "spring_reaction", "reaction", "reaction_couple", "moments"),
    )

    mode: Count = 1
    normalize: Normalize = BY_MAX
    load_factor: Number | None = None

    def run(self, context: Context) -> Outcome:
        model, system, alpha = context.model, context.system, context.load_factor(self.load_factor)
        if not isinstance(model, RigidBars):
            raise self.place.error(f"`mode_forces` needs a `rigid_bars` model, not `{model.kind}`")
        modes, index = system.modes(None, alpha), self.mode - 1
        roots = modes.omega_squared
        if self.mode > len(roots):
            raise self.place_of("mode").error(f"there is no mode {self.mode}: the model has {len(roots)}")
        groups, vectors = root_groups(roots), modes.vectors.copy()
        same, kept = groups == groups[index], groups <= groups[index]
        mass, stiffness = system.require_mass(), system.loaded_stiffness(alpha)
        vectors[:, same] = refined_modes(stiffness, mass, roots[index], vectors[:, same])
        shapes = normalized(
            roots[kept], vectors[:, kept], self.normalize, context.coordinates, mass, stiffness
        )
        shape, scale = shapes.vectors[:, index], shapes.scale[index]
        state = FreeBody(model, model.numbers(context.point), shape, roots[index], alpha)

        outcome = Outcome(state.results(scale), checks=[state.check()])
        outcome.results |= {
            "omega": Quantity(modes.omega[index], RATE, "rad"),
            "omega_squared": Quantity(roots[index], RATE**2, "rad"),
            "shape": Quantity(shape, context.coordinates.dim * scale),
        }
        outcome.facts = {"mode": self.mode, "normalize": shapes.rule, "loaded": bool(alpha)}
        acting = outcome.results["moments"].values.any(axis=0)
        outcome.facts["sources"] = {name: i + 1 for i, name in enumerate(SOURCES) if acting[i]}
        return outcome


@dataclass
class FreeBody:
    """The bars in the shape of a mode. Forces are those on the bars: downwards, and anticlockwise."""

    model: RigidBars
    numbers: Numbers
    shape: np.ndarray
    omega_squared: float
    load_factor: float

    def __post_init__(self) -> None:
        beam, energies, numbers = self.model.beam, self.model.energies, self.numbers
        self.deflection = product(numbers.deflections, self.shape)
        signs = {"mass": self.omega_squared, "stiffness": -1.0, "geometric": self.load_factor}
        terms = {name: energies.terms.get(name, []) for name in signs}
        forces = {name: signs[name] * product(numbers.weighted(terms[name]), self.shape) for name in signs}

        self.inertia_force, turning = np.split(forces["mass"], [len(energies.bodies)])
        self.inertia_couple = np.zeros(len(energies.bodies))
        self.inertia_couple[[body.inertia != 0 for body in energies.bodies]] = turning
        resisting, self.spring_reaction = np.split(forces["stiffness"], [len(beam.rotational_springs)])
        self.hinge_moment = -resisting

        # Virtual work: let one support give way, and its reaction undoes the work of all the other forces.
        moved = product(np.vstack([numbers.by_joints(terms[name]) for name in signs]), numbers.released)
        reactions = -product(moved.T, np.concatenate(list(forces.values())))
        self.reaction, clamping = np.split(reactions, [len(beam.bearings)])
        self.reaction_couple = np.zeros(len(beam.bearings))
        self.reaction_couple[[bearing.stops_rotation for bearing in beam.bearings]] = clamping

    def results(self, scale: Dim) -> dict[str, Quantity]:
        beam, joints = self.model.beam, self.model.beam.layout.names
        supports, springs, elastic = (
            names_of([part.station for part in parts])
            for parts in (beam.bearings, beam.springs, beam.rotational_springs)
        )
        centres = self.numbers.at([body.centre for body in self.model.energies.bodies])
        found = {
            "deflection": (self.deflection, LENGTH, joints),
            "mass_deflection": (product(centres, self.shape), LENGTH, None),
            "inertia_force": (self.inertia_force, FORCE, None),
            "inertia_couple": (self.inertia_couple, MOMENT, None),
            "hinge_rotation": (self._turns(beam.hinges), NUMBER, names_of(beam.hinges)),
            "_spring_rotation": (self._turns([k.station for k in beam.rotational_springs]), NUMBER, elastic),
            "hinge_moment": (self.hinge_moment, MOMENT, elastic),
            "spring_reaction": (self.spring_reaction, FORCE, springs),
            "reaction": (self.reaction, FORCE, supports),
            "reaction_couple": (self.reaction_couple, MOMENT, supports),
        }
        results = {
            name: Quantity(values + 0.0, dim * scale, labels=[labels])
            for name, (values, dim, labels) in found.items()
            if len(values)
        }
        moments = np.column_stack([product(part, np.ones(part.shape[1])) for part in self.moments()])
        results["moments"] = Quantity(moments, MOMENT * scale, labels=[joints[:-1], list(SOURCES)])
        results["_moment_sums"] = Quantity(product(moments, np.ones(len(SOURCES))), ANY)
        return results

    def _turns(self, hinges: list[Station]) -> np.ndarray:
        return product(self.numbers.rows(list(map(self.numbers.layout.hinge_rotation, hinges))), self.shape)

    def moments(self) -> list[np.ndarray]:
        """For each of the SOURCES, the moment about each joint (rows) of each force right of it (columns)."""
        beam, point = self.model.beam, self.numbers.point
        joints = positions(beam.layout.joints, point)

        def of(stations: list[Station], **forces: np.ndarray) -> np.ndarray:
            bars = np.array([station.bar for station in stations])
            return Forces(positions(stations, point), bars, **forces).moments(joints, self.deflection)

        at_joints = np.zeros(len(joints))
        np.add.at(at_joints, [k.station.joint or 0 for k in beam.rotational_springs], self.hinge_moment)
        # A spring from the last bar to the ground is a reaction, whichever joint the bars are cut at.
        supports = [*(bearing.station for bearing in beam.bearings), beam.layout.joints[-1]]
        couples = np.append(self.reaction_couple, at_joints[-1])
        thrusts = [self.load_factor * beam.direction(f) * f.value.at(point) for f in beam.axial_forces]
        pushed = [*(force.station for force in beam.axial_forces), (beam.pins or supports)[0]]
        centres = [body.centre for body in self.model.energies.bodies]
        return [
            of(supports, downwards=np.append(self.reaction, 0), anticlockwise=couples),
            of(centres, downwards=self.inertia_force, anticlockwise=self.inertia_couple),
            of([spring.station for spring in beam.springs], downwards=self.spring_reaction),
            of(pushed, rightwards=np.append(thrusts, -sum(thrusts))),
            -at_joints[:-1, None],
        ]

    def check(self) -> SelfCheck:
        """Lever arms alone: the vertical forces, and the moments about every joint, must add up to nothing."""
        joints = positions(self.model.beam.layout.joints, self.numbers.point)
        length, moments = joints[-1] - joints[0], np.hstack(self.moments())
        vertical = length * np.concatenate([self.reaction, self.inertia_force, self.spring_reaction])
        unbalanced = np.abs(np.append(moments.sum(axis=1), vertical.sum())).max()
        size = max(np.abs(moments).sum(axis=1).max(), np.abs(vertical).sum())
        return SelfCheck("bar_equilibrium", float(unbalanced / (size or 1)), 1e-6)


SPEC = ModeForcesSpec
