"""The logarithmic decrement δ = ln(yᵢ/yᵢ₊₁): of the model's modes, or of measured peaks, which then give ξ."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.damped import DampedSystem
from eigenbook.analyses.motion.coefficients import damped_frequencies
from eigenbook.case.fields import AnyValue, Number, OneOrMore, Time
from eigenbook.case.values import Value
from eigenbook.dimensions import NUMBER, RATE, TIME, Dim
from eigenbook.errors import quote
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity

_PLOTTED_CYCLES = 4
_MOST_CYCLES = 100
"""Past this many, only the envelope is plotted."""


@dataclass(frozen=True)
class Decay:
    """Peaks y after n cycles, on or about the curve y₀ e^{−δn}."""

    cycles: np.ndarray
    peaks: np.ndarray
    dim: Dim = NUMBER

    def fit(self) -> tuple[float, float]:
        """δ and y₀ by least squares on ln y, which for two peaks is δ = ln(y₁/y₂)/n."""
        logs = np.log(self.peaks / self.peaks[0])
        slope = _slope(self.cycles, logs)
        return 0.0 - slope, self.peaks[0] * np.exp((logs - slope * self.cycles).mean())

    def check(self, ratio: float) -> SelfCheck:
        """An oscillator with this ξ, released from a peak, leaves no trend in the ratios of its peaks to these."""
        dynamics, period = np.array([[0, 1], [-1, -2 * ratio]]), 2 * np.pi / np.sqrt(1 - ratio**2)
        after_a_cycle = scipy.linalg.expm(dynamics * period)[0, 0]
        misfits = np.log(self.peaks) - self.cycles * np.log(after_a_cycle)
        trend = np.polyfit(self.cycles, misfits, 1)[0]
        return SelfCheck("peaks_reproduced", float(abs(trend) / max(ratio, 1e-6)), 1e-6)

    def curves(self, period: float | None) -> dict[str, Quantity]:
        """For the plot: against time, or against cycles if the period is not known."""
        decrement, first = self.fit()
        end = self.cycles[-1] + 0.8
        cycles = np.linspace(0, end, 512 if end < 12 else 4096)
        envelope = first * np.exp(-decrement * cycles)
        scale, dim = (period, TIME) if period else (1.0, NUMBER)
        curves = {
            "_time": Quantity(cycles * scale, dim),
            "_peak_times": Quantity(self.cycles * scale, dim),
            "_envelope": Quantity(envelope / self.peaks[0]),
            "_peaks": Quantity(self.peaks / self.peaks[0]),
        }
        if end < _MOST_CYCLES:
            curves["_curve"] = Quantity(envelope / self.peaks[0] * np.cos(2 * np.pi * cycles))
        return curves


def _slope(x: np.ndarray, y: np.ndarray) -> float:
    return float((x - x.mean()) @ y / ((x - x.mean()) @ x))


class DecrementSpec(AnalysisSpec):
    """The logarithmic decrement of the model, or the damping that measured peaks imply."""

    gives = (
        *("decrement", "approximate_decrement", "damping_ratio", "approximate_ratio", "peak_ratio"),
        *("cycles_to_halve", "omega", "frequency", "period", "damped_omega", "damped_frequency"),
        *("damped_period", "decay", "damping", "stiffness", "peaks", "cycles", "times"),
    )

    peaks: list[AnyValue] | None = None
    cycles: OneOrMore[Number] | None = None
    times: list[Time] | None = None
    load_factor: Number | None = None

    def check(self) -> None:
        if self.peaks is None:
            if self.cycles or self.times is not None:
                raise self.place.error("`cycles` and `times` describe measured `peaks`, but there are none")
        elif len(self.peaks) < 2:
            raise self.place_of("peaks").error("`peaks` needs at least two values")
        elif self.times is not None and len(self.times) != len(self.peaks):
            raise self.place_of("times").error(
                f"there are {len(self.times)} times for {len(self.peaks)} peaks"
            )
        elif self.cycles and len(self.cycles) not in (1, len(self.peaks) - 1):
            raise self.place_of("cycles").error(
                "`cycles` counts those from one peak to the next", "Give one number, or one for each interval"
            )

    def run(self, context: Context) -> Outcome:
        return self._identify(self.peaks, context) if self.peaks else self._predict(context)

    def _predict(self, context: Context) -> Outcome:
        """δ = ξωT_D for each mode that oscillates."""
        system = DampedSystem.of(context.system, context.load_factor(self.load_factor), self.place)
        roots, vectors = system.complex_modes()
        roots, vectors = roots[roots.imag > 0], vectors[:, roots.imag > 0]
        if not len(roots):
            raise self.place.error(
                "the model does not oscillate, so it has no peaks and no decrement",
                "It is critically damped, over-damped, unstable or free to drift",
            )
        decrement, period = 2 * np.pi * (0.0 - roots.real) / roots.imag, 2 * np.pi / roots.imag
        outcome = Outcome(_of_decrement(decrement) | _of_period(decrement, period), {"measured": False})
        cycles = np.arange(_PLOTTED_CYCLES + 1.0)
        outcome.results |= Decay(cycles, np.exp(-min(decrement[0], 100) * cycles)).curves(period[0])
        implied = (2j * np.pi - outcome.results["decrement"].values) / outcome.results["damped_period"].values
        outcome.checks = [system.root_residual("decrement_residual", implied, vectors)]
        outcome.notices = system.notices() + [Notice("complex_decrement")] * (not system.is_proportional)
        return outcome

    def _identify(self, peaks: list[Value], context: Context) -> Outcome:
        decay = self._measured(peaks, context)
        decrement = decay.fit()[0]
        if not 0 <= decrement < 15:
            cause = "these peaks grow" if decrement < 0 else "these peaks fall a millionfold in a cycle"
            raise self.place_of("peaks").error(
                f"{cause}, so they give no damping ratio",
                "List them in the order of time; give a symbol an `example`",
            )
        outcome = Outcome(_of_decrement(np.array(decrement)), {"measured": True})
        results, ratio, period = outcome.results, outcome.results["damping_ratio"].values.item(), None
        results |= {"peaks": Quantity(decay.peaks, decay.dim), "cycles": Quantity(decay.cycles)}
        if self.times:
            times = np.array([time.at(context.point) for time in self.times])
            if (np.diff(times) <= 0).any():
                raise self.place_of("times").error("the times must increase")
            period = _slope(decay.cycles, times)
            results |= {"times": Quantity(times, TIME), **_of_period(np.array(decrement), np.array(period))}
        results |= decay.curves(period)
        if context.system.size == 1:
            self._add_properties(outcome, context)
        outcome.checks = [decay.check(ratio)]
        return outcome

    def _measured(self, peaks: list[Value], context: Context) -> Decay:
        point = context.point
        heights = np.abs([peak.of(peaks[0].dim).at(point) for peak in peaks])
        if not heights.min() > 1e-100:
            zero = peaks[heights.argmin()]
            raise zero.place.error(f"a peak of {quote(zero.text)} has no logarithm")
        steps = [step.at(point) for step in self.cycles or []] or [1.0]
        if not 0.5 <= min(steps) <= max(steps) <= 1e6:
            raise self.place_of("cycles").error(
                "a number of cycles between peaks runs from 0.5 to the limit of 10^6"
            )
        return Decay(np.cumsum([0, *np.broadcast_to(steps, len(peaks) - 1)]), heights, peaks[0].dim)

    def _add_properties(self, outcome: Outcome, context: Context) -> None:
        """c = 2ξmω, with the measured ω if there is one, which also gives k = mω²; or else with the model's."""
        results, dim_of = outcome.results, context.coordinates.matrix_dim
        mass = context.system.require_mass().item()
        if "omega" in results:
            omega = results["omega"].values
            results["stiffness"] = Quantity(mass * omega**2, dim_of("stiffness")[0, 0])
        else:
            omega = context.system.modes(None, context.load_factor(self.load_factor)).omega[0]
        if omega > 0:
            results["_omega"] = Quantity(omega, RATE, "rad")
            results["damping"] = Quantity(
                2 * results["damping_ratio"].values * mass * omega, dim_of("damping")[0, 0]
            )


def _of_decrement(decrement: np.ndarray) -> dict[str, Quantity]:
    """δ = 2πξ/√(1 − ξ²), so ξ = δ/√(4π² + δ²); for light damping, δ ≈ 2πξ."""
    ratio = decrement / np.hypot(2 * np.pi, decrement)
    with np.errstate(divide="ignore", over="ignore"):
        return {
            "decrement": Quantity(decrement),
            "approximate_decrement": Quantity(2 * np.pi * ratio),
            "damping_ratio": Quantity(ratio),
            "approximate_ratio": Quantity(decrement / (2 * np.pi)),
            "peak_ratio": Quantity(np.exp(decrement)),
            "cycles_to_halve": Quantity(np.log(2) / decrement),
        }


def _of_period(decrement: np.ndarray, damped_period: np.ndarray) -> dict[str, Quantity]:
    roots = (2j * np.pi - decrement) / damped_period
    return {
        "omega": Quantity(np.abs(roots), RATE, "rad"),
        "frequency": Quantity(np.abs(roots) / (2 * np.pi), RATE, "cycle"),
        "period": Quantity(2 * np.pi / np.abs(roots), TIME),
        **damped_frequencies(roots),
    }


SPEC = DecrementSpec
