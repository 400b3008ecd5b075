"""The steps of an analysis, and its loads in time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.transient.recorded import recorded
from eigenbook.analyses.transient.signal import GroundSpec, Signal, SignalSpec
from eigenbook.analyses.transient.typed import sampled, tabulated
from eigenbook.case.fields import Time
from eigenbook.case.tex import number_tex
from eigenbook.dimensions import Dim
from eigenbook.errors import Problems
from eigenbook.models.links import value_tex

_STEP_COUNTS = (2_000, 5_000, 10_000, 20_000)
_STEPS_IN_A_PERIOD = 200


@dataclass(frozen=True)
class Timeline:
    grid: np.ndarray
    """0, h, 2h, … and the duration, which may end a shorter step."""
    step: float
    signals: list[Signal]


class TimedSpec(AnalysisSpec):
    """The keys that set the steps. Both default to those of the records."""

    duration: Time | None = None
    step: Time | None = None

    def timeline(
        self, context: Context, sources: Sequence[tuple[SignalSpec, Dim]], period: float
    ) -> Timeline:
        """Each source comes with its dimension. With no `step` and no record, the longest `period` sets one."""
        problems, signals = Problems(), {}
        for index, (spec, dim) in enumerate(sources):
            with problems.gather():
                if spec.file:
                    signals[index] = recorded(spec, dim, context, self.step)
        problems.raise_any()
        grid, step = self._steps(context, list(signals.values()), period)
        for index, (spec, dim) in enumerate(sources):
            with problems.gather():
                if not spec.file:
                    signals[index] = (
                        tabulated(spec, dim, context) if spec.table else sampled(spec, dim, context, grid)
                    )
                signals[index] = _scaled(signals[index], spec, context)
        problems.raise_any()
        return Timeline(grid, step, [signals[index] for index in range(len(sources))])

    def _steps(self, context: Context, records: list[Signal], period: float) -> tuple[np.ndarray, float]:
        if self.duration:
            duration = self.duration.positive(context.point, "the duration")
        elif records:
            duration = max(record.times[-1] for record in records)
        else:
            raise self.place.error("`duration` is missing", "Only a record in a `file` has one of its own")
        if self.step:
            step = self.step.positive(context.point, "the step")
        elif records:
            step = min(record.facts["step"] for record in records)
        else:
            wanted = _STEPS_IN_A_PERIOD * duration / period * (1 - 1e-9)
            step = duration / next((count for count in _STEP_COUNTS if count >= wanted), _STEP_COUNTS[-1])
        if step > duration * (1 + 1e-9):
            raise self.place_of("step").error(
                f"the step, {step:g} s, is longer than the duration, {duration:g} s"
            )
        if duration / step > limits.TIME_STEPS:
            raise self.place_of("step").error(
                f"{duration / step:.3g} steps pass the limit of {limits.TIME_STEPS}",
                "Lengthen `step`, or shorten `duration`",
            )
        count = math.ceil(duration / step - 1e-6)
        return np.append(step * np.arange(count), duration), float(step)


def _scaled(signal: Signal, spec: SignalSpec, context: Context) -> Signal:
    factor = spec.scale.at(context.point) if spec.scale else 1.0
    shown = value_tex(spec.scale, context.scope) if spec.scale else None
    if isinstance(spec, GroundSpec) and spec.peak:
        if not signal.values.any():
            raise spec.peak.place.error("the ground does not move, so it cannot be scaled to a `peak`")
        factor = spec.peak.positive(context.point, "the peak") / np.abs(signal.values).max()
        shown = {"tex": number_tex(factor, 4), "unit": ""}
    return replace(signal, values=factor * signal.values, facts=signal.facts | {"scale": shown})
