"""From the keys of a time history to its solved motion."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.analyses.history.spec import HistoryKeys
from eigenbook.analyses.initial import InitialSpec
from eigenbook.analyses.transient.equations import Equations, equations_of, kept_modes
from eigenbook.analyses.transient.signal import SignalSpec
from eigenbook.analyses.transient.timeline import Timeline
from eigenbook.dimensions import NUMBER, TIME, Dim
from eigenbook.models.system import Support
from eigenbook.solvers.history import Kinematics, Trajectory, integrate
from eigenbook.solvers.loading import Loading, merge_times
from eigenbook.solvers.schemes import Newmark

_STATE_VALUES = limits.RESULT_VALUES // 2
_COUPLED_MODES = 400
_SMOOTH_POINTS, _MOST_PARTS = 400, 20


@dataclass(frozen=True)
class Source:
    """One load S p(t): a force on one `coordinate`, the model's own loads, or the ground's acceleration."""

    key: str
    spec: SignalSpec
    dim: Dim
    pattern: np.ndarray
    coordinate: int | None = None


@dataclass(frozen=True)
class Motion:
    sources: list[Source]
    timeline: Timeline
    loading: Loading
    """All the loads as they were given, which a stepping scheme reads only at its steps."""
    equations: Equations
    trajectory: Trajectory
    initial: np.ndarray
    """The displacements and the velocities that were asked for."""
    support: Support | None
    """Set if the ground moves, which is then the last of the sources."""
    longest_step: float
    parts: int
    """Into how many a step is cut for the plots: the exact motion is also drawn between steps that are few."""

    @property
    def plot_times(self) -> np.ndarray:
        return _subdivided(self.timeline.grid, self.parts)

    @cached_property
    def at_steps(self) -> Kinematics:
        return self.trajectory.at(self.timeline.grid)


def solve_motion(spec: HistoryKeys, context: Context) -> Motion:
    system, scheme, alpha = context.system, spec.scheme(context), context.load_factor(spec.load_factor)
    modes = kept_modes(system, spec.modes, alpha, spec.place_of("modes"))
    omega = modes.omega[modes.omega > 0]
    support = context.model.support(system, context.point, None) if spec.ground else None
    sources, initial = _sources(spec, context, support), (spec.initial or InitialSpec()).state(context)
    period = 2 * np.pi / omega[0] if omega.size else math.inf
    timeline = spec.timeline(context, [(source.spec, source.dim) for source in sources], period)
    _require_within(spec, context, timeline.grid[-1])

    patterns = np.reshape([source.pattern for source in sources], (len(sources), system.size)).T
    equations = equations_of(system, modes, patterns, alpha)
    _require_affordable(spec, equations, timeline)
    loading = Loading.stack([signal.loading for signal in timeline.signals], timeline.grid)
    if isinstance(scheme, Newmark):
        longest, parts, knots = (
            spec.require_stable(scheme, timeline.step, omega.max(initial=0)),
            1,
            timeline.grid,
        )
    else:
        longest, parts = math.inf, min(math.ceil(_SMOOTH_POINTS / len(timeline.grid)), _MOST_PARTS)
        knots = merge_times(merge_times(loading.times, _subdivided(timeline.grid, parts)), context.instants)

    start = initial
    if equations.is_truncated:
        start = (system.require_mass() @ initial.T).T @ modes.vectors
    state = equations.first_order.state(equations.matrices.mass, equations.matrices.stiffness, *start)
    with np.errstate(over="ignore", invalid="ignore"):
        trajectory = integrate(equations.first_order, scheme, loading.on(knots), state)
    if not np.abs(trajectory.states).max() < 1e100:
        raise spec.place_of("duration").error(
            "the motion grows past the limit of 10^100", "The model may be unstable: shorten `duration`"
        )
    return Motion(sources, timeline, loading, equations, trajectory, initial, support, longest, parts)


def _subdivided(grid: np.ndarray, parts: int) -> np.ndarray:
    return np.interp(np.arange(parts * (len(grid) - 1) + 1) / parts, np.arange(len(grid)), grid)


def _sources(spec: HistoryKeys, context: Context, support: Support | None) -> list[Source]:
    size, sources = context.system.size, []
    if spec.force and len(spec.force) != size:
        raise spec.place_of("force").error(
            f"`force` has {len(spec.force)} values, but needs {size}: one a coordinate"
        )
    for index, force in enumerate(spec.force or []):
        if not force.is_zero:
            dim = context.coordinates.force_dim[index]
            sources.append(Source("force", force, dim, np.eye(1, size, index)[0], index))
    if spec.loads:
        if context.system.loads is None:
            raise spec.place_of("loads").error(
                "`loads` multiplies the model's own loads, but it has none", "Use `force`"
            )
        sources.append(Source("loads", spec.loads, NUMBER, context.system.loads))
    if spec.ground and support:
        sources.append(Source("ground", spec.ground, support.dim / TIME**2, -support.load))
    return sources


def _require_within(spec: HistoryKeys, context: Context, duration: float) -> None:
    for index in np.flatnonzero(context.instants > duration * (1 + 1e-9))[:1]:
        raise context.instant_places[index].error(
            f"the time {context.instants[index]:g} s is past the end of the history, at {duration:g} s",
            f"Lengthen `duration` on line {spec.place_of('duration').line}",
        )


def _require_affordable(spec: HistoryKeys, equations: Equations, timeline: Timeline) -> None:
    unknowns = len(equations.matrices.mass)
    steps = max([len(timeline.grid), *(len(signal.times) for signal in timeline.signals)])
    if unknowns * steps > _STATE_VALUES:
        raise spec.place.error(
            f"{unknowns} unknowns times {steps} steps pass the limit of {_STATE_VALUES}",
            "Lengthen `step`, or keep only the lowest `modes`",
        )
    if equations.first_order.damping.shape[1] > _COUPLED_MODES:
        raise spec.place.error(
            f"the damping couples more than the limit of {_COUPLED_MODES} unknowns",
            "Keep only the lowest `modes`",
        )
