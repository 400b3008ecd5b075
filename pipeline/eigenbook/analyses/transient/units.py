"""Numbers whose unit is given apart from them: under `unit`, or in the header of a record."""

import math
from collections.abc import Sequence
from typing import Annotated

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.case.fields import scalar
from eigenbook.case.numerals import split_numeral
from eigenbook.case.scope import Scope
from eigenbook.case.units import STANDARD_GRAVITY, looks_like_unit, read_unit
from eigenbook.case.values import Value
from eigenbook.dimensions import ACCELERATION, NUMBER, Dim
from eigenbook.errors import Problems, quote
from eigenbook.records.header import Stated

StatedUnit = Annotated[Stated, *scalar(lambda text, _: Stated(str(text), text.place))]

_LENGTHS = (1.0, 0.01, 0.001, 0.0254, 0.3048)


def unit_size(stated: Stated[str], dim: Dim, scope: Scope) -> float:
    """What numbers in this unit are multiplied by. It must measure `dim`."""
    unit = read_unit(stated.value, stated.place)
    is_acceleration = unit.dim.agrees(ACCELERATION)
    if not unit.dim.agrees(dim) and (scope.checked or dim.agrees(ACCELERATION) or is_acceleration):
        raise stated.place.error(
            f"{quote(stated.value)} measures {unit.dim.describe()}, but {dim.describe()} is needed here"
        )
    if not is_acceleration:
        return scope.size(unit) if scope.checked else 1.0
    if scope.conventions.metric or "g" in unit.names:
        return scope.size(unit)
    # The case has no units, so only its `gravity` tells in what it measures lengths.
    for length in _LENGTHS:
        if math.isclose(scope.gravity * length, STANDARD_GRAVITY, rel_tol=0.03):
            return scope.size(unit) / length
    raise stated.place.error(
        f"{quote(stated.value)} cannot be converted, since the model has no units", "Give the model units"
    )


def scale_of(values: Sequence[Value], unit: Stated[str] | None, dim: Dim, scope: Scope) -> float:
    """Check that the values are pure numbers in `unit`, or without one, of dimension `dim`. Gives its size."""
    problems = Problems()
    for value in values:
        with problems.gather():
            if unit and (literal := split_numeral(value.text, value.place)) and looks_like_unit(literal[1]):
                raise value.place.error(
                    f"{quote(value.text)} has a unit, and `unit` gives another", "Keep one"
                )
            value.of(NUMBER if unit else dim)
    problems.raise_any()
    return unit_size(unit, dim, scope) if unit else 1.0


def numbers(values: Sequence[Value], unit: Stated[str] | None, dim: Dim, context: Context) -> np.ndarray:
    return scale_of(values, unit, dim, context.scope) * np.array(
        [value.at(context.point) for value in values]
    )
