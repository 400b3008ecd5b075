"""The motion of a linear system under piecewise-linear loads."""

from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eigenbook.solvers.first_order import FirstOrder
from eigenbook.solvers.loading import Loading, group_lengths
from eigenbook.solvers.recurrence import march
from eigenbook.solvers.schemes import Scheme, Step


class Kinematics(NamedTuple):
    """The state at several instants, one a column."""

    displacement: np.ndarray
    velocity: np.ndarray
    acceleration: np.ndarray
    loads: np.ndarray
    """p."""
    modal: np.ndarray
    """The coordinates of `FirstOrder.shapes`."""


@dataclass(frozen=True)
class Trajectory:
    """A solved motion, which can be read at any instant of its span."""

    equations: FirstOrder
    scheme: Scheme
    loading: Loading
    states: np.ndarray
    """z at each knot of the loading: (blocks, state, knots)."""

    def at(self, times: np.ndarray) -> Kinematics:
        """The state at these times. On a jump it is the one just after, except at the end of the span."""
        loading = self.loading
        if np.array_equal(times, loading.times):
            return self.at_knots
        knot, elapsed = loading.locate(times)
        is_end = knot == len(loading.times) - 1
        slopes = loading.slopes[:, knot - is_end]
        loads = np.where(is_end, loading.before[:, knot], loading.after[:, knot] + slopes * elapsed)
        return self._kinematics(self._advance(knot, elapsed, loads), loads, slopes)

    @cached_property
    def at_knots(self) -> Kinematics:
        loading = self.loading
        loads = np.hstack([loading.after[:, :-1], loading.before[:, -1:]])
        return self._kinematics(
            self.states, loads, np.hstack([loading.slopes[:, :-1], loading.slopes[:, -2:-1]])
        )

    @cached_property
    def ends_of_steps(self) -> tuple[Kinematics, Kinematics]:
        """The state at the start of each step, and at its end before any jump."""
        starts, ends = (
            Kinematics(*(part[:, cut] for part in self.at_knots)) for cut in (np.s_[:-1], np.s_[1:])
        )
        loads = self.loading.before[:, 1:]
        if not np.array_equal(loads, ends.loads):
            ends = self._kinematics(self.states[..., 1:], loads, self.loading.slopes[:, :-1])
        return starts, ends

    def _kinematics(self, states: np.ndarray, loads: np.ndarray, slopes: np.ndarray) -> Kinematics:
        """ż = A z + B w gives the accelerations of the modes, and z̈ = A ż + B ẇ those of what creeps."""
        equations, count = self.equations, self.equations.modes
        drive = equations.input @ equations.mixing
        if equations.dynamics.shape[1] == 2 * count:
            rates = equations.dynamics[:, count:] @ states
            rates += drive[:, count:] @ loads
            parts = states[:, :count], states[:, count:], rates
        else:
            rates = equations.dynamics @ states + drive @ loads
            second = equations.dynamics @ rates + drive @ slopes
            parts = equations.coordinates(states), equations.coordinates(rates), equations.coordinates(second)
        modal = [part.reshape(equations.shapes.shape[1], states.shape[2]) for part in parts]
        displacement, velocity, acceleration = (equations.shapes @ part for part in modal)
        if equations.static.any():
            displacement += equations.static @ loads
            velocity += equations.static @ slopes
        return Kinematics(displacement, velocity, acceleration, loads, modal[0])

    def _advance(self, knot: np.ndarray, elapsed: np.ndarray, loads: np.ndarray) -> np.ndarray:
        """z at instants between knots, by a part of a step from the knot before."""
        states = self.states.take(knot, axis=2)
        between = np.flatnonzero(elapsed)
        if between.size:
            lengths, kinds = group_lengths(elapsed[between])
            for kind, length in enumerate(lengths):
                which = between[kinds == kind]
                step = self.scheme.step(self.equations, length)
                forcing = _forcing(self.equations, step, self.loading.after[:, knot[which]], loads[:, which])
                states[..., which] = step.transition @ states[..., which] + forcing
        return states


def decay_envelope(trajectory: Trajectory, shapes: np.ndarray, knot: int, elapsed: np.ndarray) -> np.ndarray:
    """Σ |φⱼ| ρⱼ e^{−ξⱼωⱼt}, which bounds the free motion of uncoupled, under-damped modes from a knot on.

    The amplitude of a mode is ρ = √(q² + ((q̇ + ξωq)/ω_D)²).
    """
    squares, decay = -trajectory.equations.dynamics[:, 1, 0], trajectory.equations.damping[:, 0, 0] / 2
    q, rate = trajectory.states[..., knot].T
    amplitudes = np.hypot(q, (rate + decay * q) / np.sqrt(squares - decay**2))
    return (np.abs(shapes) * amplitudes) @ np.exp(-np.outer(decay, elapsed))


def integrate(equations: FirstOrder, scheme: Scheme, loading: Loading, start: np.ndarray) -> Trajectory:
    """Step from the state `start` through the knots of `loading`, a run of equal steps at a time."""
    lengths, kinds = group_lengths(np.diff(loading.times))
    step_of = lru_cache(maxsize=256)(partial(scheme.step, equations))
    states = np.empty((*start.shape, len(loading.times)))
    states[..., 0] = start
    for first, last in pairwise([0, *(np.flatnonzero(np.diff(kinds)) + 1), len(kinds)]):
        step, ends = step_of(lengths[kinds[first]]), slice(first + 1, last + 1)
        forcing = _forcing(equations, step, loading.after[:, first:last], loading.before[:, ends])
        states[..., ends] = march(step.transition, forcing, states[..., first])
    return Trajectory(equations, scheme, loading, states)


def _forcing(equations: FirstOrder, step: Step, at_start: np.ndarray, at_end: np.ndarray) -> np.ndarray:
    """What the loads of each step add to the state at its end."""
    gains = np.concatenate([step.from_start @ equations.mixing, step.from_end @ equations.mixing], axis=2)
    return gains @ np.vstack([at_start, at_end])
