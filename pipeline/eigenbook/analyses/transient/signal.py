"""A function of time in a case: an expression or a pulse, a table, or a file."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from eigenbook.analyses.transient.units import StatedUnit
from eigenbook.case.fields import Acceleration, AnyValue, Count, File, Load, Number, Time
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.records.reading import Record, read_record
from eigenbook.results.data import Notice
from eigenbook.solvers.loading import Loading

_ONLY_WITH = {"start": "value", "until": "value", "step": "file", "column": "file"}


@dataclass(frozen=True)
class Signal:
    """Points in SI units to join with straight lines, and what the report says of them."""

    times: np.ndarray
    values: np.ndarray
    facts: dict[str, Any]
    notices: list[Notice] = field(default_factory=list)

    @cached_property
    def loading(self) -> Loading:
        return Loading.through(self.times, self.values)


class SignalSpec(Spec):
    """A load in time: a `value` in t that acts `from` and `until`, a `table` of times and values, or a `file`."""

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


class GroundSpec(SignalSpec):
    """The acceleration of the ground, given as a load is. `peak` scales it to that greatest value."""

    is_force: ClassVar[bool] = False

    peak: Acceleration | None = None

    def check(self) -> None:
        super().check()
        self.one_of("scale", "peak", required=False)
