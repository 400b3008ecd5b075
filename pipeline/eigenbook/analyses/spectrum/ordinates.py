"""The pseudo-acceleration of each mode: from a record, from a design spectrum, or as given."""

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context, relative_error
from eigenbook.analyses.spectrum.spec import SpectrumKeys
from eigenbook.analyses.transient.units import numbers
from eigenbook.dimensions import TIME, Dim
from eigenbook.results.data import SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.loading import Loading
from eigenbook.solvers.response_spectrum import (
    duhamel,
    interpolate_spectrum,
    oscillator_histories,
    spectral_displacements,
)

_PLOTTED = 300
_CHECKED_MODES = 3
_ROUNDED_END = 1e-3
"""How far past the end of a table a period may lie: books round the periods at which they give it."""


def given_ordinates(spec: SpectrumKeys, dim: Dim, context: Context) -> np.ndarray:
    assert spec.accelerations is not None
    for value in spec.accelerations:
        value.positive(context.point, "a spectral acceleration", or_zero=True)
    return numbers(spec.accelerations, spec.unit, dim, context)


def table_ordinates(
    spec: SpectrumKeys, dim: Dim, context: Context, periods: np.ndarray, outcome: Outcome
) -> np.ndarray:
    """Read between the rows, and never beyond them."""
    assert spec.table is not None
    for time, value in spec.table:
        time.positive(context.point, "a period", or_zero=True)
        value.positive(context.point, "a spectral acceleration", or_zero=True)
    corners = np.array([time.at(context.point) for time, _ in spec.table])
    for row in np.flatnonzero(np.diff(corners) <= 0)[:1]:
        raise spec.table[row + 1][0].place.error("the periods of the table must rise from row to row")
    table = np.column_stack([corners, numbers([value for _, value in spec.table], spec.unit, dim, context)])

    def read(at: np.ndarray, subject: str, mend: str) -> np.ndarray:
        outside = (at < corners[0] * (1 - _ROUNDED_END)) | (at > corners[-1] * (1 + _ROUNDED_END))
        for index in np.flatnonzero(outside)[:1]:
            raise spec.place_of("table").error(
                f"the table runs from {corners[0]:g} to {corners[-1]:g} s, "
                f"but {subject} {index + 1} is at {at[index]:.4g} s",
                mend,
            )
        return interpolate_spectrum(at.clip(*corners[[0, -1]]), table, spec.interpolation == "log")

    ordinates = read(periods, "mode", "Extend the table, or keep fewer `modes`")
    plotted = np.sort(np.concatenate([corners, np.linspace(corners[0], corners[-1], _PLOTTED)]))
    asked = _asked_periods(spec, context, corners)
    outcome.results |= _curve("_plot", plotted, read(plotted, "", ""), dim)
    outcome.results |= _curve("curve", asked, read(asked, "`periods` entry", "Extend the table"), dim)
    outcome.facts["interpolation"] = spec.interpolation or "linear"
    return ordinates


def record_ordinates(
    spec: SpectrumKeys, dim: Dim, context: Context, periods: np.ndarray, ratios: np.ndarray, outcome: Outcome
) -> np.ndarray:
    """A = ω² max |D|. The curves are drawn for the damping of the first mode."""
    assert spec.ground is not None
    timeline = spec.timeline(context, [(spec.ground, dim)], periods[0])
    signal = timeline.signals[0]
    ground = Loading.stack([signal.loading], timeline.grid)
    reach = max(4.0 if spec.ground.file else 0.0, 2 * periods[0], *_asked_periods(spec, context, periods))
    plotted = reach * np.linspace(0, 1, _PLOTTED + 1) ** 1.5
    asked = _asked_periods(spec, context, plotted)
    if (len(asked) + len(periods)) * len(ground.times) > 50 * limits.RESULT_VALUES:
        raise spec.place.error(
            f"periods times steps pass the limit of {50 * limits.RESULT_VALUES}", "Lengthen `step`"
        )

    def read(at: np.ndarray, damping: np.ndarray) -> np.ndarray:
        """An oscillator of no period moves with the ground."""
        ordinates, flexible = np.full(len(at), ground.peaks[0]), at > 1e-7 * timeline.step
        omega = 2 * np.pi / at[flexible]
        damping = np.broadcast_to(damping, at.shape)[flexible]
        ordinates[flexible] = omega**2 * spectral_displacements(ground, omega, damping)
        return ordinates

    ordinates = read(periods, ratios)
    outcome.results |= _curve("_plot", plotted, curve := read(plotted, ratios[:1]), dim)
    outcome.results |= _curve("curve", asked, read(asked, ratios[:1]) if spec.periods else curve, dim)
    outcome.results |= {
        "peak_ground_acceleration": Quantity(ground.peaks[0], dim),
        "_ground_time": Quantity(ground.outline()[0], TIME),
        "_ground": Quantity(ground.outline()[1][0], dim),
        "_step": Quantity(timeline.step, TIME),
    }
    outcome.facts["ground"] = signal.facts
    outcome.notices += signal.notices
    checked = np.s_[:_CHECKED_MODES]
    outcome.checks.append(
        _duhamel_check(ground, 2 * np.pi / periods[checked], ratios[checked], ordinates[checked])
    )
    return ordinates


def _asked_periods(spec: SpectrumKeys, context: Context, default: np.ndarray) -> np.ndarray:
    if not spec.periods:
        return default
    return np.array([period.positive(context.point, "a period", or_zero=True) for period in spec.periods])


def _curve(prefix: str, periods: np.ndarray, accelerations: np.ndarray, dim: Dim) -> dict[str, Quantity]:
    """V = A/ω and D = A/ω²."""
    inverse = periods / (2 * np.pi)
    return {
        f"{prefix}_period": Quantity(periods, TIME),
        f"{prefix}_acceleration": Quantity(accelerations, dim),
        f"{prefix}_velocity": Quantity(accelerations * inverse, dim * TIME),
        f"{prefix}_displacement": Quantity(accelerations * inverse**2, dim * TIME**2),
    }


def _duhamel_check(
    ground: Loading, omega: np.ndarray, ratios: np.ndarray, ordinates: np.ndarray
) -> SelfCheck:
    """Each ordinate again, from Duhamel's integral at the instant of its peak."""
    knots = np.abs(oscillator_histories(ground, omega, ratios)).argmax(axis=1)
    peaks = [abs(duhamel(ground, *mode)) for mode in zip(omega, ratios, knots, strict=True)]
    return SelfCheck("duhamel", relative_error(ordinates, omega**2 * peaks), 1e-6)
