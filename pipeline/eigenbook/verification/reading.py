"""A reference's quantity and claims at one point, in the reference's own unit or factor."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.numerals import Numeral
from eigenbook.case.references import Expression, ReferenceSpec
from eigenbook.case.units import Unit
from eigenbook.dimensions import ANY, NUMBER, TIME, Dim
from eigenbook.errors import CaseError, quote
from eigenbook.loading import Case
from eigenbook.results.calculator import Calculator
from eigenbook.results.quantity import AT, Quantity
from eigenbook.verification.verdicts import Claim

Sections = Mapping[str, Mapping[str, Quantity]]


@dataclass
class Reader:
    case: Case
    reference: ReferenceSpec
    point: Point
    sections: Sections
    instants: Mapping[str, slice]

    def __post_init__(self) -> None:
        scope = self.case.scope
        known = {name: Quantity(self.point[name], v.dim, v.cycle) for name, v in scope.parameters.items()}
        if self.reference.at:
            known.setdefault("t", Quantity(self.times, TIME))
        self.calculator = Calculator(known, self.sections, scope.checked, self.instants)
        for name, definition in self.case.definitions_in(self.reference.expressions).items():
            known[name] = self.evaluate(definition)

    @property
    def times(self) -> list[float]:
        return [time.at(self.point) for time in self.reference.at or []]

    def evaluate(self, expression: Expression) -> Quantity:
        return self.calculator(expression.tree, expression.text)

    def read(self) -> "Reading":
        reference = self.reference
        quantity = self.evaluate(reference.quantity)
        if reference.at and not self._varies_in_time():
            raise reference.place_of("at").error("`at` gives times, but the quantity does not vary in time")
        divisor, consistent = self._divisor(quantity)
        with np.errstate(all="ignore"):
            computed = np.asarray(quantity.values / divisor)
        claims, claimed_dim = self._claims(reference.claims, computed)
        corrections, corrected_dim = (
            self._claims(reference.corrections, computed) if reference.erratum else ([], ANY)
        )
        bare = reference.unit is None and reference.times is None
        agree = [
            consistent and (not bare or dim.agrees(quantity.dim)) for dim in (claimed_dim, corrected_dim)
        ]
        return Reading(quantity, divisor, computed, claims, corrections, *agree)

    def _varies_in_time(self) -> bool:
        quantity = self.reference.quantity
        used = [quantity, *self.case.definitions_in([quantity]).values()]
        members = [node for expression in used for node in expression.tree.walk() if node.kind == "member"]
        return any(AT + node.text in self.sections.get(node.parts[0].text, {}) for node in members)

    def _divisor(self, quantity: Quantity) -> tuple[np.ndarray, bool]:
        """What turns SI values into the reference's, and whether its factor has the right dimension."""
        reference, conventions = self.reference, self.case.scope.conventions
        factor = self.evaluate(reference.times) if reference.times else Quantity(1.0)
        if (
            reference.times
            and factor.values.size != 1
            and factor.values.squeeze().shape != quantity.values.squeeze().shape
        ):
            raise reference.place_of("times").error("`times` must be one factor, or one for each number")
        factors = factor.values.reshape(quantity.values.shape if factor.values.size > 1 else ())
        own = Dim(
            np.where(
                (quantity.values == 0)[..., None], np.nan, quantity.dim.spread(quantity.values.shape).powers
            )
        )
        own = quantity.dim if own.is_any else own
        left = own / Dim(factor.dim.spread(factor.values.shape).powers.reshape(*factors.shape, 3))
        symbolic = reference.times is not None and bool(reference.times.tree.names - {"pi"})
        if unit := reference.parsed_unit:
            if not left.agrees(unit.dim) and not symbolic:
                raise reference.place_of("unit").error(
                    f"the quantity is {left.describe()}, but {quote(reference.unit)} measures {unit.dim.describe()}"
                )
            return factors * self._size(unit, quantity), left.agrees(unit.dim)
        size = conventions.units.size(left)
        if reference.formula and not symbolic:
            return factors, True
        if left.common() is None:
            return factors * size, True
        if not symbolic and (size != 1).any():
            label = conventions.units.label(left.common() or ANY)
            raise reference.place.error(
                f"the quantity is {left.describe()}, so it needs a `unit`", f"Such as {label}"
            )
        return factors, not symbolic or left.agrees(NUMBER)

    def _size(self, unit: Unit, quantity: Quantity) -> float:
        """In a case without units, a unit of mass, length or force only names the case's own."""
        scope = self.case.scope
        if unit.dim.needs_unit and not scope.conventions.metric and "g" not in unit.names:
            return 1.0
        if unit.cycle is None or quantity.cycle in (None, unit.cycle):
            return scope.size(unit)
        turn = 2 * math.pi if unit.cycle == "cycle" else 1 / (2 * math.pi)
        return float(scope.size(unit) * turn ** -unit.dim.powers[2])

    def _claims(self, given: list[Numeral | Expression], computed: np.ndarray) -> tuple[list[Claim], Dim]:
        """One claim for each computed number, and the dimension of the formulas among them."""
        reference, grid = self.reference, self.reference.grid
        numerals = [claim for claim in given if isinstance(claim, Numeral)]
        if numerals:
            self._require_shape(grid.shape, computed)
            scale = _largest(computed)
            return [Claim(float(n.value), n.quantum and float(n.quantum), scale) for n in numerals], ANY
        formulas = [self._formula(claim) for claim in given if isinstance(claim, Expression)]
        shapes = {formula.values.shape for formula in formulas} - {()}
        over_time = (len(self.times),) if reference.at and len(formulas) != computed.size else ()
        each = shapes.pop() if shapes else over_time
        if shapes:
            raise grid.place.error("the formulas differ in size")
        self._require_shape(grid.shape + each, computed)
        values = np.array([np.broadcast_to(formula.values, each) for formula in formulas]).ravel()
        dim = Dim.stack(formula.dim.spread(each) for formula in formulas).powers.reshape(*computed.shape, 3)
        scale = min(_largest(computed), _largest(values)) or _largest(computed)
        return [Claim(float(value), None, scale) for value in values], Dim(dim)

    def _formula(self, formula: Expression) -> Quantity:
        """A book may put numbers for quantities with units, as in cos(4*t): it is then read in numbers alone."""
        try:
            quantity = self.evaluate(formula)
        except CaseError:
            return replace(self.calculator, checked=False)(formula.tree, formula.text)
        return quantity if formula.tree.names - {"t", "pi"} else replace(quantity, dim=ANY)

    def _require_shape(self, shape: tuple[int, ...], computed: np.ndarray) -> None:
        given, needed = (tuple(n for n in sizes if n != 1) for sizes in (shape, computed.shape))
        if given == needed:
            return
        mend = "Pick some with an index, such as [1] or [1:2]"
        if math.prod(given) > computed.size:
            mend = "Inside [...] a comma separates values: write decimals with a point, or in quotes"
        elif not self.reference.at and self._varies_in_time():
            mend = "Give the times at which to read it with `at`"
        counts = ["×".join(map(str, sizes)) or "1" for sizes in (needed, given)]
        raise self.reference.grid.place.error(
            f"{quote(self.reference.quantity.text)} has {counts[0]} values, but the reference gives {counts[1]}",
            mend,
        )


def _largest(values: np.ndarray) -> float:
    return float(np.abs(values[np.isfinite(values)]).max(initial=0))


@dataclass(frozen=True)
class Reading:
    quantity: Quantity
    divisor: np.ndarray
    computed: np.ndarray
    claims: list[Claim]
    corrections: list[Claim]
    consistent: bool
    """False if the factor or formula has another dimension than the quantity, which no numbers can make right."""
    corrected_consistent: bool
