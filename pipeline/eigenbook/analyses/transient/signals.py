"""A function of time in a case: an expression or pulse, a table, or a file."""

import math
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Annotated, Any, ClassVar

import numpy as np
import sympy
from pydantic import Field

from eigenbook.analyses.base import Context
from eigenbook.analyses.transient.units import StatedUnit, numbers, scale_of, unit_size
from eigenbook.case.evaluation import evaluate
from eigenbook.case.fields import AnyValue, Count, File, Load, Number, Time
from eigenbook.case.scope import TIME_SYMBOL
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.case.units import read_unit, unit_text
from eigenbook.case.values import Value
from eigenbook.dimensions import Dim
from eigenbook.errors import quote
from eigenbook.models.links import value_tex
from eigenbook.records.reading import Record, read_record
from eigenbook.results.data import Notice
from eigenbook.solvers.loading import Loading, sign_changes

_ONLY_WITH = {"start": "value", "until": "value", "step": "file", "column": "file"}
_FRACTIONS_OF_G = {"%g": "g*percent", "mg": "g*mm/m"}
_BESIDE = 1e-14
"""How far to either side of a jump its two values are read, as a share of the duration."""


@dataclass(frozen=True)
class Signal:
    """One history in SI units, with what the report says of it."""

    loading: Loading
    facts: dict[str, Any]
    notices: list[Notice] = field(default_factory=list)


class SignalSpec(Spec):
    """A load in time: `value` (in t, acting `from` and `until`), a `table` of times and values, or a `file`."""

    is_force: ClassVar[bool] = True

    value: Load | None = None
    start: Time | None = Field(None, alias="from")
    until: Time | None = None
    table: Annotated[list[tuple[Time, AnyValue]], Field(min_length=2)] | None = None
    file: File | None = None
    step: Time | None = None
    column: Count | None = None
    unit: StatedUnit | None = None
    scale: Number | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        if isinstance(tree, Items):
            raise tree.place.error("a list is not a load", "Write a table as {table: [[0, 0], [0.5, 10]]}")
        return Entries({"value": tree}, tree.place)

    def check(self) -> None:
        form = self.one_of("value", "table", "file")
        for name, needed in _ONLY_WITH.items():
            if getattr(self, name) is not None and form != needed:
                key = type(self).model_fields[name].alias or name
                raise self.place_of(key).error(f"`{key}` goes with `{needed}`, not with `{form}`")

    @property
    def is_zero(self) -> bool:
        return self.value is not None and self.value.expr == 0

    @cached_property
    def record(self) -> Record:
        assert self.file is not None
        return read_record(self.file, self.place_of("file"), self.column, self.is_force)

    def record_times(self, context: Context, analysis_step: Value | None) -> np.ndarray:
        """The file's own times, from zero if they start before it."""
        record, given = self.record, self.step or (None if self.record.step else analysis_step)
        if given is None and record.step is None:
            raise self.place.error(
                "neither the file nor the case states the record's step", "Add it beside `file`: step: 0.02 s"
            )
        step = given.positive(context.point, "the step") if given else math.nan
        if given and record.step and not math.isclose(step, record.step.value, rel_tol=1e-4):
            raise given.place.error(
                f"the step is {quote(given.text)} here, but {record.step.value:g} s in {record.step.place}",
                "Remove it here; the step of the integration goes beside `kind`",
            )
        return max(record.start, 0.0) + (record.step.value if record.step else step) * np.arange(
            len(record.values)
        )

    def signal(self, context: Context, dim: Dim, grid: np.ndarray, analysis_step: Value | None) -> Signal:
        """The history, of dimension `dim`. An expression is sampled on `grid`, and on both sides of its jumps."""
        scale = self.scale.at(context.point) if self.scale else 1.0
        if self.value:
            times, values, facts, notices = self._sampled(self.value, context, dim, grid)
        elif self.table:
            times, values, facts, notices = self._tabulated(self.table, context, dim)
        else:
            times, values, facts, notices = self._recorded(context, dim, analysis_step)
        facts["scale"] = value_tex(self.scale, context.scope) if self.scale else None
        return Signal(Loading.through(times, scale * values), facts, notices)

    def _sampled(self, value: Value, context: Context, dim: Dim, grid: np.ndarray) -> "_Points":
        point, size = context.point, scale_of([value], self.unit, dim, context.scope)
        start = self.start.positive(point, "a time", or_zero=True) if self.start else 0.0
        end = self.until.positive(point, "a time") if self.until else math.inf
        if end <= start:
            raise self.place_of("until").error("`until` must come after `from`")
        facts = {"form": "value", "value": value_tex(value, context.scope)}
        facts |= {
            key: at and value_tex(at, context.scope)
            for key, at in (("from", self.start), ("until", self.until))
        }
        if self.unit or value.expr.has(TIME_SYMBOL):
            facts["value"] = {
                **value_tex(value, context.scope),
                "unit": unit_text(self.unit.value) if self.unit else "",
            }
        end = min(end, grid[-1])
        if end <= start:
            return grid[[0, -1]], np.zeros(2), facts, []

        def read(expression: sympy.Expr, times: np.ndarray) -> np.ndarray:
            return np.broadcast_to(evaluate(expression, {**point, "t": times}), times.shape)

        times = np.concatenate([[start], grid[(grid > start) & (grid < end)], [end]])
        switches = sorted({call.args[0] for call in value.expr.atoms(sympy.Heaviside, sympy.sign)}, key=str)
        beside = _BESIDE * end * bool(switches)
        jumps = [sign_changes(partial(read, switch), times) for switch in switches]
        times = np.sort(np.concatenate([times, *(at + side for at in jumps for side in (-beside, beside))]))
        times = times.clip(start, end)
        values = np.broadcast_to(
            value.over({**point, "t": times.clip(start + beside, end - beside)}), times.shape
        )

        wide = np.diff(times) > 10 * beside
        missed = (read(value.expr, (times[1:] + times[:-1]) / 2) - (values[1:] + values[:-1]) / 2)[wide]
        gap = np.abs(np.nan_to_num(missed)).max(initial=0)
        share = gap / (max(np.abs(values).max(), gap) or 1.0)
        notices = [Notice("sampled_load", {"percent": round(100 * share)})] if share > 0.01 else []
        return times, size * values, facts, notices

    def _tabulated(self, table: list[tuple[Value, Value]], context: Context, dim: Dim) -> "_Points":
        times = np.array([time.positive(context.point, "a time", or_zero=True) for time, _ in table])
        for row in np.flatnonzero(np.diff(times) < 0)[:1]:
            raise table[row + 1][0].place.error("the times of a table must not go back")
        if times[0] == times[-1]:
            raise self.place_of("table").error("a table must span some time")
        values = numbers([value for _, value in table], self.unit, dim, context)
        return times, values, {"form": "table", "rows": len(table)}, []

    def _recorded(self, context: Context, dim: Dim, analysis_step: Value | None) -> "_Points":
        assert self.file is not None
        record, times = self.record, self.record_times(context, analysis_step)
        values, step = record.values * self._record_size(context, dim), float(times[1] - times[0])
        facts = {
            "form": "file",
            "file": self.file.name,
            "title": record.title,
            "samples": len(values),
            "step": step,
        }
        notices = [Notice("record_shifted", {"start": record.start})] if record.start < 0 else []
        if not record.step and not self.step:
            notices.append(Notice("record_step", {"step": step}))
        if math.isclose(times[0], step, rel_tol=1e-6):
            times, values = np.append(0.0, times), np.append(0.0, values)
        return times, values, facts, notices

    def _record_size(self, context: Context, dim: Dim) -> float:
        in_file, in_case = self.record.unit, self.unit
        if in_file and in_file.value in _FRACTIONS_OF_G:
            in_file = type(in_file)(_FRACTIONS_OF_G[in_file.value], in_file.place)
        stated = [unit for unit in (in_file, in_case) if unit]
        if not stated and (not self.is_force or (context.scope.checked and dim.needs_unit)):
            raise self.place.error(
                "neither the file nor the case states the unit of the record",
                f"Add it beside `file`: unit: {'kN' if self.is_force else 'g'}",
            )
        sizes = [unit_size(unit, dim, context.scope) for unit in stated]
        if len({read_unit(unit.value, unit.place).size for unit in stated}) > 1:
            raise stated[1].place.error(
                f"the unit is {quote(stated[1].value)} here, but {quote(stated[0].value)} in {stated[0].place}",
                "Remove `unit`, or use `scale` to change the record",
            )
        return sizes[0] if sizes else 1.0


_Points = tuple[np.ndarray, np.ndarray, dict[str, Any], list[Notice]]
