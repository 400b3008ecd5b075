"""The whole motion under a harmonic load, in closed form: a natural part plus a forced part."""

from typing import Literal

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.excitation import Excitation, ExcitedSpec
from eigenbook.analyses.motion.coefficients import harmonic_parts, modal_scales
from eigenbook.analyses.motion.series import Sampler, beating_root
from eigenbook.analyses.motion.solution import Load, Solution
from eigenbook.analyses.motion.spec import GIVES, MotionSpec
from eigenbook.analyses.shapes import Shapes
from eigenbook.case.fields import Hertz, Omega
from eigenbook.dimensions import ENERGY, NUMBER, RATE, TIME, Dim
from eigenbook.models.links import value_tex
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.exponentials import Exponentials

_PHASORS = {"sine": -1j, "sin": -1j, "cosine": 1 + 0j, "cos": 1 + 0j}


class ForcedSpec(ExcitedSpec, MotionSpec):
    """Motion under a harmonic load, from rest or from initial conditions."""

    gives = (
        *GIVES,
        *("omega", "frequency", "force", "modal_force", "frequency_ratio", "static", "magnification"),
        *(
            "natural_displacement",
            "forced_displacement",
            "absolute_displacement",
            "beat_omega",
            "beat_period",
        ),
        *(
            f"{prefix}_{part}"
            for prefix in ("forced", "growth", "modal_forced", "modal_growth")
            for part in ("cosine", "sine", "amplitude", "phase")
        ),
    )

    omega: Omega | None = None
    frequency: Hertz | None = None
    wave: Literal["sine", "cosine", "sin", "cos"] = "sine"

    def check(self) -> None:
        super().check()
        self.one_of("omega", "frequency")

    def run(self, context: Context) -> Outcome:
        given = self.omega or self.frequency
        assert given is not None
        omega = given.positive(context.point, "the frequency of the load") * (
            2 * np.pi if self.frequency else 1
        )
        excitation = self.excitation(context, context.load_factor(self.load_factor))
        coordinates = context.coordinates
        load = Load(excitation.loads(np.array([omega]))[:, 0], omega, _PHASORS[self.wave])
        solution, shapes, sampler = self.follow(context, load)

        outcome, (natural, forced) = sampler.outcome, solution.motion
        outcome.facts |= self.excitation_facts(context) | {
            "wave": self.wave[:3],
            "in_hertz": self.frequency is not None,
            "frequency": value_tex(given, context.scope),
            "resonant": bool(forced.coefficients[:, 1].any()),
            "beats": beating_root(solution) is not None,
        }
        outcome.results |= {
            "omega": Quantity(omega, RATE, "rad"),
            "frequency": Quantity(omega / (2 * np.pi), RATE, "cycle"),
            "force": Quantity(load.vector, coordinates.force_dim),
            **_forced_parts("", forced, load, coordinates.dim),
        }
        sampler.add("natural_displacement", natural, coordinates.dim, coordinates.names)
        sampler.add("forced_displacement", forced, coordinates.dim, coordinates.names)
        _add_modal_loads(outcome, solution, shapes)
        _add_beats(outcome, solution, omega)
        if len(coordinates) == 1:
            _add_magnification(outcome, solution, omega, coordinates.dim)
        _add_absolute(sampler, solution, excitation, omega, context)
        return outcome


def _forced_parts(prefix: str, forced: Exponentials, load: Load, dim: Dim) -> dict[str, Quantity]:
    """The steady term, and the one that grows with t at resonance. Their phases are lags behind the load."""
    results: dict[str, Quantity] = {}
    for power, name in enumerate((f"{prefix}forced_", f"{prefix}growth_")):
        coefficients = forced.coefficients[:, power]
        results |= harmonic_parts(name, coefficients, dim / TIME**power)
        results[f"{name}phase"] = harmonic_parts("", coefficients / load.phasor, dim)["phase"]
    return results


def _add_modal_loads(outcome: Outcome, solution: Solution, shapes: Shapes) -> None:
    if solution.modal:
        scales = modal_scales(solution, shapes)
        forced = solution.modal.motion.forced.mapped(np.diag(1 / scales))
        outcome.results["modal_force"] = Quantity(solution.modal.forces * scales + 0.0, ENERGY * shapes.scale)
        outcome.results |= _forced_parts("modal_", forced, solution.load, NUMBER / shapes.scale)


def _add_beats(outcome: Outcome, solution: Solution, omega: float) -> None:
    """The motion swells every 2π/|Ω − ω_D|, with the frequency that it beats against, or else the nearest."""
    roots = solution.motion.natural.roots
    frequencies = np.array([root.imag]) if (root := beating_root(solution)) else roots.imag[roots.imag > 0]
    gap = np.abs(frequencies - omega).min(initial=np.inf)
    if 1e-9 * omega < gap < np.inf:
        outcome.results["beat_omega"] = Quantity(gap, RATE, "rad")
        outcome.results["beat_period"] = Quantity(2 * np.pi / gap, TIME)


def _add_magnification(outcome: Outcome, solution: Solution, omega: float, dim: Dim) -> None:
    """β = Ω/ω, the static displacement F/k, and the forced amplitude over it."""
    natural = solution.system.modes.omega.item()
    if natural > 0:
        static = solution.load.vector / solution.system.stiffness.item()
        outcome.results |= {"frequency_ratio": Quantity(omega / natural), "static": Quantity(static, dim)}
        if static.any() and not outcome.facts["resonant"]:
            outcome.results["magnification"] = Quantity(
                outcome.results["forced_amplitude"].values / np.abs(static)
            )


def _add_absolute(
    sampler: Sampler, solution: Solution, excitation: Excitation, omega: float, context: Context
) -> None:
    """The relative motion plus that which the supports impose."""
    if not (support := excitation.support):
        return
    motion, dim, labels = solution.motion.whole, context.coordinates.dim, context.coordinates.names
    if points := support.points:
        motion, dim, labels = (
            motion.mapped(points.matrix),
            points.dim.spread((len(points.labels),)),
            points.labels,
        )
    carried = solution.load.along(support.rigid * excitation.support_displacement(np.array([omega])))
    sampler.add_with_peak("absolute_displacement", motion + carried, dim, labels)


SPEC = ForcedSpec
