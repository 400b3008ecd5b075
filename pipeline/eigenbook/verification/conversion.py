"""From SI to a reference's own unit or factor."""

import math

import numpy as np

from eigenbook.case.references import ReferenceSpec
from eigenbook.case.scope import Scope
from eigenbook.case.units import Unit
from eigenbook.dimensions import NUMBER, Dim
from eigenbook.errors import quote
from eigenbook.results.algebra import entry_dims
from eigenbook.results.quantity import Quantity


def divisor(
    quantity: Quantity, factor: Quantity, reference: ReferenceSpec, scope: Scope
) -> tuple[np.ndarray, bool]:
    """What the quantity's values are divided by, and whether its factor `times` has the right dimension.

    A wrong `unit` is bad input. A wrong factor may be the book's, so it fails the comparison instead.
    """
    factor = _conformed(factor, quantity, reference)
    left = (entry_dims(quantity) if quantity.values.any() else quantity.dim) / factor.dim
    symbolic = reference.times is not None and bool(reference.times.tree.names - {"pi"})
    if unit := reference.parsed_unit:
        if not left.agrees(unit.dim) and not symbolic:
            cause = f"the quantity is {left.describe()}, but {quote(reference.unit)} is {unit.dim.describe()}"
            raise reference.place_of("unit").error(cause)
        return factor.values * _size(unit, quantity, scope), left.agrees(unit.dim)
    if reference.formula and not symbolic:
        return factor.values, True
    units, common = scope.conventions.units, left.common()
    if common is None:
        return factor.values * units.size(left), True
    if not symbolic and units.size(common) != 1:
        cause = f"the quantity is {common.describe()}, so the reference needs a `unit`"
        raise reference.place.error(cause, f"Such as {units.label(common)}")
    return factor.values, not symbolic or common.agrees(NUMBER)


def _conformed(factor: Quantity, quantity: Quantity, reference: ReferenceSpec) -> Quantity:
    """The factor as one number, or in the shape of the quantity."""
    shape = quantity.values.shape if factor.values.size > 1 else ()
    if factor.values.size > 1 and factor.values.squeeze().shape != quantity.values.squeeze().shape:
        raise reference.place_of("times").error("`times` must be one factor, or one for each number")
    powers = factor.dim.spread(factor.values.shape).powers
    return Quantity(factor.values.reshape(shape), Dim(powers.reshape(*shape, 3)))


def _size(unit: Unit, quantity: Quantity, scope: Scope) -> float:
    """In a case without units, a unit of mass, length or force only names the case's own."""
    if unit.dim.needs_unit and not scope.conventions.metric and "g" not in unit.names:
        return 1.0
    if unit.cycle is None or quantity.cycle in (None, unit.cycle):
        return scope.size(unit)
    turn = 2 * math.pi if unit.cycle == "cycle" else 1 / (2 * math.pi)
    return float(scope.size(unit) * turn ** -unit.dim.powers[2])
