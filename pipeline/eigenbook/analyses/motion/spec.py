"""The keys and the course of an analysis of motion in closed form."""

from typing import Any

import numpy as np

from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.damped import DampedSystem
from eigenbook.analyses.initial import InitialSpec
from eigenbook.analyses.motion.coefficients import add_complex_modes, add_modes, add_terms, modal_scales
from eigenbook.analyses.motion.series import Sampler, natural_duration, require_finite
from eigenbook.analyses.motion.solution import Load, Solution, solve_motion
from eigenbook.analyses.shapes import BY_MAX, Normalize, Shapes
from eigenbook.case.fields import AnyValue, Count, Number, Time
from eigenbook.case.spec import Spec
from eigenbook.dimensions import NUMBER, TIME
from eigenbook.errors import Place, quote
from eigenbook.models.base import Coordinates
from eigenbook.results.data import Notice
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.exponentials import Exponentials
from eigenbook.solvers.extrema import first_crossing

GIVES = (
    *("displacement", "velocity", "acceleration", "envelope", "time", "duration", "modal_displacement"),
    *("peak_displacement", "peak_velocity", "peak_acceleration", "peak_displacement_time"),
    *("cosine", "sine", "amplitude", "phase", "A", "B", "rigid_offset", "rigid_velocity"),
    *("modal_cosine", "modal_sine", "modal_amplitude", "modal_phase", "modal_matrix", "modal_mass"),
    *("initial_displacement", "initial_velocity", "modal_initial_displacement", "modal_initial_velocity"),
    *("natural_omega", "natural_frequency", "natural_period", "damping_ratio", "critical_damping", "decay"),
    *("damped_omega", "damped_frequency", "damped_period", "root_real", "root_imag", "real_roots"),
    *("reach_time", "reach_velocity"),
)
_MOST_SHOWN = 4


def _row(number: int, coordinates: Coordinates, place: Place) -> int:
    if number > len(coordinates):
        raise place.error(f"there is no coordinate {number}: they run from 1 to {len(coordinates)}")
    return number - 1


class ReachSpec(Spec):
    """Asks when a coordinate first passes through a displacement."""

    displacement: AnyValue
    coordinate: Count = 1

    def add(self, motion: Exponentials, sampler: Sampler, context: Context) -> None:
        row = _row(self.coordinate, context.coordinates, self.place_of("coordinate"))
        dim, one = context.coordinates.dim[row], motion.mapped(np.eye(len(context.coordinates))[[row]])
        level = self.displacement.of(dim).at(context.point)
        if not sampler.resolves(one):
            raise self.place.error("the motion has too many cycles to search", "Give a shorter `duration`")
        time = first_crossing(one, level, sampler.search_times(one))
        if time is None:
            raise self.place.error(
                f"coordinate {self.coordinate} does not pass through {quote(self.displacement.text)} "
                f"by t = {sampler.times[-1]:.4g}",
                "If it does later, give a longer `duration`",
            )
        sampler.outcome.facts["reach"] = self.coordinate
        sampler.outcome.results |= {
            "_reach_displacement": Quantity(level, dim),
            "reach_time": Quantity(time, TIME),
            "reach_velocity": Quantity(one.derivative()(time).item(), dim / TIME),
        }


class MotionSpec(AnalysisSpec):
    """The keys that `free` and `forced` share."""

    initial: InitialSpec | None = None
    load_factor: Number | None = None
    normalize: Normalize = BY_MAX
    duration: Time | None = None
    reach: ReachSpec | None = None
    plot: Count | None = None

    def follow(self, context: Context, load: Load) -> tuple[Solution, Shapes, Sampler]:
        """Solve, and gather in the sampler's outcome all that does not concern the load."""
        coordinates, alpha = context.coordinates, context.load_factor(self.load_factor)
        start = (self.initial or InitialSpec()).state(context)
        rule = self.normalize if len(coordinates) > 1 else BY_MAX
        system, shapes = DampedSystem.of(context.system, alpha, self.place).normalized(rule, context)
        solution = solve_motion(system, start, load)
        motion = solution.motion.whole
        duration = (
            self.duration.positive(context.point, "the duration")
            if self.duration
            else natural_duration(solution)
        )
        for time, place in [
            (duration, self.place_of("duration")),
            *zip(context.instants, context.instant_places, strict=True),
        ]:
            require_finite(motion, time, place)

        outcome = Outcome(checks=solution.checks(duration), notices=self._notices(solution))
        outcome.facts = {
            "coupled": solution.modal is None,
            "damped": bool(system.damping.any()),
            "loaded": bool(alpha),
            "at_rest": not start.any(),
            "normalize": shapes.rule,
        }
        outcome.results["initial_displacement"] = Quantity(start[0], coordinates.dim)
        outcome.results["initial_velocity"] = Quantity(start[1], coordinates.dim / TIME)
        sampler = Sampler.over(duration, motion, outcome, context)
        sampler.add_motion(motion, context)
        if solution.modal:
            add_modes(outcome, solution, solution.modal, shapes, coordinates)
            modal = solution.modal.motion.whole.mapped(np.diag(1 / modal_scales(solution, shapes)))
            sampler.add("modal_displacement", modal, NUMBER / shapes.scale)
        else:
            add_complex_modes(outcome, solution.motion.natural, coordinates)
        add_terms(
            outcome, solution, coordinates, self._shown(coordinates, outcome.results["displacement"].values)
        )
        if self.reach:
            self.reach.add(motion, sampler, context)
        return solution, shapes, sampler

    def _shown(self, coordinates: Coordinates, displacements: np.ndarray) -> list[int]:
        """The coordinates to print and plot: the one asked for, all of a few, or the one that moves most."""
        if self.plot:
            return [_row(self.plot, coordinates, self.place_of("plot"))]
        if len(coordinates) <= _MOST_SHOWN:
            return list(range(len(coordinates)))
        measured = True if coordinates.measured is None else coordinates.measured
        return [int((np.abs(displacements).max(axis=1) * measured).argmax())]

    def _notices(self, solution: Solution) -> list[Notice]:
        notices = solution.system.notices(by_mode=solution.modal is not None)
        if self.initial and solution.system.modes.massless.size:
            found = solution.motion.whole(0)
            if self.initial.displacement and not np.allclose(
                found, solution.start[0], 1e-6, 1e-9 * np.abs(found).max()
            ):
                notices.append(Notice("initial_adjusted"))
        return notices

    def formulas(self, context: Context) -> dict[str, Any]:
        return {"load_factor": context.scope.tex(self.load_factor.expr)} if self.load_factor else {}
