"""The functions of time that are typed in the case itself: expressions and tables."""

import math
from functools import partial
from typing import Any

import numpy as np
import sympy

from eigenbook.analyses.base import Context
from eigenbook.analyses.transient.signal import Signal, SignalSpec
from eigenbook.analyses.transient.units import numbers, scale_of
from eigenbook.case.evaluation import Point, evaluate
from eigenbook.case.scope import TIME_SYMBOL
from eigenbook.case.units import unit_text
from eigenbook.case.values import Value
from eigenbook.dimensions import Dim
from eigenbook.models.links import value_tex
from eigenbook.results.data import Notice
from eigenbook.solvers.sampling import sample, sampling_error

_NOTABLE_ERROR = 0.01


def sampled(spec: SignalSpec, dim: Dim, context: Context, grid: np.ndarray) -> Signal:
    """An expression at the steps, at the ends of its pulse, and on both sides of each jump of step or sign."""
    value, point = spec.value, context.point
    assert value is not None
    size = scale_of([value], spec.unit, dim, context.scope)
    start = spec.start.positive(point, "a time", or_zero=True) if spec.start else 0.0
    end = spec.until.positive(point, "a time") if spec.until else math.inf
    if end <= start:
        raise spec.place_of("until").error("`until` must come after `from`")
    facts: dict[str, Any] = {"form": "value", "value": _value_facts(spec, value, context)}
    for key, time in (("from", spec.start), ("until", spec.until)):
        facts[key] = value_tex(time, context.scope) if time else None
    end = min(end, grid[-1])
    if end <= start:
        return Signal(grid[[0, -1]], np.zeros(2), facts)

    calls = value.expr.atoms(sympy.Heaviside, sympy.sign)
    times, values = sample(
        lambda times: np.broadcast_to(value.over({**point, "t": times}), times.shape),
        [partial(_over_time, call.args[0], point) for call in calls],
        np.concatenate([[start], grid[(grid > start) & (grid < end)], [end]]),
    )
    error = sampling_error(partial(_over_time, value.expr, point), times, values)
    notices = [Notice("sampled_load", {"percent": round(100 * error)})] if error > _NOTABLE_ERROR else []
    return Signal(times, size * values, facts, notices)


def tabulated(spec: SignalSpec, dim: Dim, context: Context) -> Signal:
    """Rows of a time and a value. Two rows of one time are a jump."""
    assert spec.table is not None
    times = np.array([time.positive(context.point, "a time", or_zero=True) for time, _ in spec.table])
    for row in np.flatnonzero(np.diff(times) < -1e-12 * times.max())[:1]:
        raise spec.table[row + 1][0].place.error("the times of a table must not go back")
    if np.isclose(times[0], times[-1], rtol=1e-9, atol=0):
        raise spec.place_of("table").error("the rows of a table must span some time")
    values = numbers([value for _, value in spec.table], spec.unit, dim, context)
    return Signal(times, values, {"form": "table", "rows": len(times)})


def _over_time(expression: sympy.Expr, point: Point, times: np.ndarray) -> np.ndarray:
    return np.broadcast_to(evaluate(expression, {**point, "t": times}), times.shape)


def _value_facts(spec: SignalSpec, value: Value, context: Context) -> dict[str, str]:
    facts = value_tex(value, context.scope)
    if spec.unit or value.expr.has(TIME_SYMBOL):
        facts["unit"] = unit_text(spec.unit.value) if spec.unit else ""
    return facts
