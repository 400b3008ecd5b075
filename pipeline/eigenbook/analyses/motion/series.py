"""A motion in closed form, sampled in time, with its peaks."""

from dataclasses import dataclass

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.motion.solution import Solution
from eigenbook.dimensions import TIME, Dim
from eigenbook.errors import Place
from eigenbook.results.data import Notice
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.exponentials import Exponentials
from eigenbook.solvers.extrema import peaks

_FEWEST_STEPS, _MOST_STEPS = 512, 65_536
_MOST_VALUES = 1_000_000
"""Of one series."""
_STEPS_A_CYCLE, _FEWEST_STEPS_A_CYCLE = 24, 16
_LARGEST_EXPONENT = 200
_BEATING = 0.3
"""A load this close to a natural frequency, as a fraction of it, beats against it."""


def _lively(motion: Exponentials, fraction: float) -> np.ndarray:
    """The roots of the terms that reach this fraction of the largest, in some coordinate."""
    sizes = np.abs(motion.coefficients)
    largest = np.maximum(sizes[:, motion.powers == 0].max(axis=1, keepdims=True), 1e-9 * sizes.max())
    return np.asarray(motion.roots[(sizes > fraction * largest * (motion.powers == 0)).any(axis=0)])


def _cycles(motion: Exponentials, duration: float) -> float:
    """Of the fastest oscillation that matters."""
    return float(duration * _lively(motion, 1e-3).imag.max(initial=0) / (2 * np.pi))


def beating_root(solution: Solution) -> complex | None:
    """The lightly damped root against which the load beats, if there is one."""
    omega, roots = solution.load.omega, _lively(solution.motion.natural, 0.05)
    if omega is None or not len(roots) or solution.motion.forced.coefficients[:, 1].any():
        return None
    nearest = complex(roots[np.abs(roots - 1j * omega).argmin()])
    gap = abs(nearest.imag - omega)
    return nearest if 1e-3 * omega < gap < _BEATING * nearest.imag and abs(nearest.real) < gap / 3 else None


def natural_duration(solution: Solution) -> float:
    """Long enough to show the slowest part of the motion. It scales with the symbols as the periods do."""
    roots = _lively(solution.motion.natural, 0.02)
    roots = roots if roots.any() else solution.motion.natural.roots
    with np.errstate(divide="ignore"):
        periods, lives = 2 * np.pi / np.abs(roots.imag), 1 / np.abs(roots.real)
    spans = np.minimum(5 * periods, 7 * lives)[roots != 0]
    duration = spans.max(initial=0)
    if omega := solution.load.omega:
        period, beat = 2 * np.pi / omega, beating_root(solution)
        settling = np.where(roots.real < 0, 4 * lives, 0).max(initial=0)
        beats = 2 * 2 * np.pi / abs(beat.imag - omega) if beat else 0
        duration = max(duration, 8 * period, min(max(settling, beats), (60 if beat else 30) * period))
        duration = min(duration, max(4 * period, 60 * periods.min()))
    return float(
        min(duration or 1.0, 1000 * periods.min(), 3 * np.where(roots.real > 0, lives, np.inf).min())
    )


def require_finite(motion: Exponentials, time: float, place: Place) -> None:
    if time * motion.roots.real.max() > _LARGEST_EXPONENT or time * motion.roots.imag.max() > 1e9:
        raise place.error(
            "this time is too late: by then the motion has grown past all bounds, or run through 10^8 cycles"
        )


@dataclass(frozen=True)
class Sampler:
    """Adds motions to an outcome as series that references can read with `at`."""

    outcome: Outcome
    times: np.ndarray
    instants: np.ndarray

    @classmethod
    def over(cls, duration: float, motion: Exponentials, outcome: Outcome, context: Context) -> "Sampler":
        wanted = 2 ** int(np.ceil(np.log2(max(_STEPS_A_CYCLE * _cycles(motion, duration), _FEWEST_STEPS))))
        steps = min(wanted, _MOST_STEPS, _MOST_VALUES // max(motion.coefficients.shape))
        times = np.linspace(0, duration, steps + 1)
        outcome.results |= {"time": Quantity(times, TIME), "duration": Quantity(duration, TIME)}
        sampler = cls(outcome, times, context.instants)
        if not sampler.resolves(motion):
            outcome.notices.append(Notice("too_many_cycles"))
        return sampler

    def resolves(self, motion: Exponentials) -> bool:
        """Whether the times are close enough for no crest of a motion to fall between them."""
        return bool(_cycles(motion, self.times[1]) <= 1 / _FEWEST_STEPS_A_CYCLE)

    def search_times(self, motion: Exponentials) -> np.ndarray:
        """The times, and more at the start if some term dies away within a few steps."""
        step, fastest = self.times[1], -motion.roots.real.min()
        if fastest * step < 0.2:
            return self.times
        return np.union1d(self.times, np.geomspace(0.05 / fastest, 30 * step, 150))

    def add(self, name: str, motion: Exponentials, dim: Dim, labels: list[str] | None = None) -> None:
        series = Quantity(motion(self.times), dim[:, None], labels=[labels])
        self.outcome.add_series(name, series, motion.at(self.instants))

    def add_with_peak(
        self, name: str, motion: Exponentials, dim: Dim, labels: list[str] | None = None
    ) -> None:
        self.add(name, motion, dim, labels)
        if self.resolves(motion):
            times = self.search_times(motion)
            values = self.outcome.results[name].values if times is self.times else motion(times)
            largest, when = peaks(motion, times, values)
            self.outcome.results[f"peak_{name}"] = Quantity(largest, dim, labels=[labels])
            self.outcome.results[f"peak_{name}_time"] = Quantity(when, TIME, labels=[labels])

    def add_motion(self, motion: Exponentials, context: Context) -> None:
        """The displacement and its envelope and derivatives, and the model's own outputs."""
        dim, names = context.coordinates.dim, context.coordinates.names
        envelope = Quantity(motion.envelope(self.times), dim[:, None], labels=[names])
        self.outcome.add_series("envelope", envelope, motion.envelope(self.instants))
        for name, output in context.system.outputs.items():
            self.add_with_peak(
                name, motion.mapped(output.matrix), output.dim.spread((len(output.labels),)), output.labels
            )
        for order, name in enumerate(("displacement", "velocity", "acceleration")):
            self.add_with_peak(name, motion, dim / TIME**order, names)
            motion = motion.derivative()
