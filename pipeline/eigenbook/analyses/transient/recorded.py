"""A record file in a case: its step and its unit, which the file and the case must not dispute."""

import math

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.transient.signal import Signal, SignalSpec
from eigenbook.analyses.transient.units import unit_size
from eigenbook.case.scope import Scope
from eigenbook.case.units import read_unit
from eigenbook.case.values import Value
from eigenbook.dimensions import Dim
from eigenbook.errors import quote
from eigenbook.results.data import Notice


def recorded(spec: SignalSpec, dim: Dim, context: Context, analysis_step: Value | None) -> Signal:
    """The samples on the file's own clock. One that starts a step late starts from zero."""
    assert spec.file is not None
    record, step = spec.record, _step(spec, context, analysis_step)
    values = record.values * _size(spec, dim, context.scope)
    facts = {
        "form": "file",
        "file": spec.file.name,
        "title": record.title,
        "samples": len(values),
        "step": step,
    }
    notices = [Notice("record_shifted", {"start": record.start})] if record.start < 0 else []
    if not record.step and not spec.step:
        notices.append(Notice("record_step", {"step": step}))
    start = max(record.start, 0.0)
    if math.isclose(start, step, rel_tol=0.05):
        start, values = 0.0, np.append(0.0, values)
    return Signal(start + step * np.arange(len(values)), values, facts, notices)


def _step(spec: SignalSpec, context: Context, analysis_step: Value | None) -> float:
    in_file = spec.record.step
    if in_file is None:
        if given := spec.step or analysis_step:
            return given.positive(context.point, "the step")
        raise spec.place.error(
            "neither the file nor the case states the step of the record",
            "Add it beside `file`, as step: 0.02",
        )
    if spec.step and not math.isclose(spec.step.at(context.point), in_file.value, rel_tol=1e-4):
        raise spec.step.place.error(
            f"the step is {quote(spec.step.text)} here, but {in_file.value:g} s at {in_file.place}",
            "Remove it here: the step of the integration goes beside `kind`",
        )
    return in_file.value


def _size(spec: SignalSpec, dim: Dim, scope: Scope) -> float:
    stated = [unit for unit in (spec.record.unit, spec.unit) if unit]
    if not stated and (not spec.is_force or (scope.checked and dim.needs_unit)):
        raise spec.place.error(
            "neither the file nor the case states the unit of the record",
            f"Add it beside `file`, as unit: {'kN' if spec.is_force else 'g'}",
        )
    sizes = [unit_size(unit, dim, scope) for unit in stated]
    if len({read_unit(unit.value, unit.place).size for unit in stated}) > 1:
        raise stated[1].place.error(
            f"the unit is {quote(stated[1].value)} here, but {quote(stated[0].value)} at {stated[0].place}",
            "Remove `unit`; to change the size of the record, use `scale`",
        )
    return sizes[0] if sizes else 1.0
