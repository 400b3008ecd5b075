"""What the plots of a time history show."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.history.motion import Motion
from eigenbook.analyses.history.responses import Response
from eigenbook.analyses.history.spec import HistoryKeys
from eigenbook.dimensions import TIME
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.history import Kinematics, decay_envelope

_ALL_UP_TO = 3
_SINGLE_CURVES = ("velocity", "acceleration", "base_shear", "base_moment")
_PLOTTED_LOADS = 3


@dataclass(frozen=True)
class Shown:
    """A displacement that is plotted and tabulated: one row of a response."""

    response: Response
    row: int
    symbol: str

    def of(self, state: Kinematics) -> Quantity:
        return self.as_quantity(self.response.of(state, np.s_[self.row : self.row + 1])[0])

    def facts(self, outcome: Outcome) -> dict[str, Any]:
        peak = outcome.results[f"peak_{self.response.name}"].values[self.row]
        return {"of": self.response.name, "row": self.row + 1, "symbol": self.symbol, "peak": float(peak)}

    def as_quantity(self, values: np.ndarray) -> Quantity:
        return Quantity(values, self.response.dim.spread((len(self.response.labels),))[self.row])


def choose_shown(
    spec: HistoryKeys, listed: list[Response], context: Context, peaks: np.ndarray
) -> list[Shown]:
    """The coordinates under `plot`; or else the floors, if the model reports them apart, or the coordinates.

    Of many floors it is the top one, and of many coordinates the one that moves most.
    """
    by_name, coordinates = {response.name: response for response in listed}, context.coordinates
    if spec.plot:
        if max(spec.plot) > len(peaks):
            raise spec.place_of("plot").error(f"there is no coordinate {max(spec.plot)} to plot")
        rows = [number - 1 for number in dict.fromkeys(spec.plot)]
    elif floors := by_name.get("floor_displacement"):
        count = len(floors.labels)
        rows = list(range(count)) if count <= _ALL_UP_TO else [count - 1]
        return [Shown(floors, row, f"U_{{{row + 1}}}") for row in rows]
    elif len(peaks) <= _ALL_UP_TO:
        rows = list(range(len(peaks)))
    else:
        sizes = peaks if coordinates.measured is None else peaks * coordinates.measured
        rows = [int(np.argmax(sizes >= sizes.max() * (1 - 1e-9)))]
    return [Shown(by_name["displacement"], row, coordinates.symbols[row]) for row in rows]


def add_curves(motion: Motion, listed: list[Response], shown: list[Shown], outcome: Outcome) -> None:
    results, state = (
        outcome.results,
        motion.at_steps if motion.parts == 1 else motion.trajectory.at(motion.plot_times),
    )
    results["_curve_time"] = Quantity(motion.plot_times, TIME)
    outcome.facts["curve_parts"] = motion.parts
    results |= {f"_curve_{number}": it.of(state) for number, it in enumerate(shown, 1)}
    for response in listed:
        if response.name in _SINGLE_CURVES and len(response.labels) == 1:
            results[f"_curve_{response.name}"] = Shown(response, 0, "").of(state)

    load_times, loads = motion.loading.outline()
    results["_load_time"] = Quantity(load_times, TIME)
    for index, source in list(enumerate(motion.sources))[-_PLOTTED_LOADS:]:
        results[f"_load_{index + 1}"] = Quantity(loads[index], source.dim)
    _add_envelopes(motion, shown, outcome)


def _add_envelopes(motion: Motion, shown: list[Shown], outcome: Outcome) -> None:
    """From the end of the loads on, if a cycle or more of free, decaying motion follows."""
    equations, loading = motion.equations, motion.trajectory.loading
    if equations.first_order.coupled or not ((equations.ratios > 0) & (equations.ratios < 0.999)).all():
        return
    knot = loading.last_loaded
    elapsed = np.linspace(0, loading.times[-1] - loading.times[knot], 200)
    if elapsed[-1] * equations.modes.omega[0] < 2 * np.pi:
        return
    outcome.results["_envelope_time"] = Quantity(loading.times[knot] + elapsed, TIME)
    for number, it in enumerate(shown, 1):
        envelope = decay_envelope(motion.trajectory, it.response.of_modes(motion)[it.row], knot, elapsed)
        outcome.results[f"_envelope_{number}"] = it.as_quantity(envelope)
