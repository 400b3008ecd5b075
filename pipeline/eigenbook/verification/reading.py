"""A reference's quantity and claims at one point, in the reference's own unit or factor."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.numerals import Numeral
from eigenbook.case.references import Expression, ReferenceSpec
from eigenbook.dimensions import ANY, NUMBER, TIME, Dim
from eigenbook.errors import CaseError, quote
from eigenbook.loading import Case
from eigenbook.results.calculator import Calculator
from eigenbook.results.quantity import AT, Quantity
from eigenbook.verification.conversion import divisor
from eigenbook.verification.verdicts import Claim

Sections = Mapping[str, Mapping[str, Quantity]]


@dataclass(frozen=True)
class Reading:
    quantity: Quantity
    divisor: np.ndarray
    computed: np.ndarray
    claims: list[Claim]
    """One for each computed number."""
    corrections: list[Claim]
    """The same from its erratum, if it has one."""

    @property
    def intended(self) -> list[Claim]:
        """What the case holds to be true."""
        return self.corrections or self.claims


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

    def numbers(self, expression: Expression) -> np.ndarray:
        """Its values, whatever its dimensions."""
        return np.asarray(replace(self.calculator, checked=False)(expression.tree, expression.text).values)

    def read(self) -> Reading:
        reference = self.reference
        quantity = self.evaluate(reference.quantity)
        if reference.at and not self.varies_in_time():
            raise reference.place_of("at").error("`at` gives times, but the quantity does not vary in time")
        factor = self.evaluate(reference.times) if reference.times else Quantity(1.0)
        size, commensurable = divisor(quantity, factor, reference, self.case.scope)
        with np.errstate(all="ignore"):
            computed = np.asarray(quantity.values / size)
        dim = ANY if reference.unit or reference.times else quantity.dim
        claims, corrections = (
            self._claims(given, computed, dim) for given in (reference.claims, reference.corrections)
        )
        if not commensurable:
            claims, corrections = (
                [replace(c, commensurable=False) for c in cs] for cs in (claims, corrections)
            )
        return Reading(quantity, size, computed, claims, corrections)

    def varies_in_time(self) -> bool:
        quantity = self.reference.quantity
        used = [quantity, *self.case.definitions_in([quantity]).values()]
        members = [node for expression in used for node in expression.tree.walk() if node.kind == "member"]
        return any(AT + node.text in self.sections.get(node.parts[0].text, {}) for node in members)

    def _claims(self, given: list[Numeral | Expression], computed: np.ndarray, dim: Dim) -> list[Claim]:
        """`dim` is the dimension that a formula must have."""
        if not given:
            return []
        if formulas := [self._formula(claim) for claim in given if isinstance(claim, Expression)]:
            return self._formula_claims(formulas, computed, dim)
        self._require_shape(self.reference.grid.shape, computed)
        numerals, scale = [claim for claim in given if isinstance(claim, Numeral)], _largest(computed)
        return [Claim(float(n.value), float(n.quantum) if n.quantum else None, scale) for n in numerals]

    def _formula(self, formula: Expression) -> Quantity:
        """A book may put numbers for quantities with units, as in 0.5*cos(4*t). Those have no dimension to check."""
        try:
            quantity = self.evaluate(formula)
        except CaseError:
            return Quantity(self.numbers(formula), ANY)
        in_numbers = not quantity.dim.needs_unit if self.reference.at else formula.tree.names <= {"pi"}
        if in_numbers:
            return replace(quantity, dim=ANY)
        unit = self.reference.parsed_unit
        if unit and not unit.dim.agrees(NUMBER) and not quantity.dim.is_any and quantity.dim.agrees(unit.dim):
            return replace(quantity, values=quantity.values / self.case.scope.size(unit))
        return quantity

    def _formula_claims(self, formulas: list[Quantity], computed: np.ndarray, dim: Dim) -> list[Claim]:
        """One formula may give many numbers: a list, or its value at each time."""
        grid, shapes = self.reference.grid, {formula.values.shape for formula in formulas} - {()}
        if len(shapes) > 1:
            raise grid.place.error("the formulas differ in size")
        over_time = (len(self.times),) if self.reference.at and len(formulas) != computed.size else ()
        each = shapes.pop() if shapes else over_time
        self._require_shape(grid.shape + each, computed)
        values = np.array([np.broadcast_to(formula.values, each) for formula in formulas]).ravel()
        powers = Dim.stack(formula.dim.spread(each) for formula in formulas).powers.reshape(-1, 3)
        differ = (np.abs(powers - dim.spread(computed.shape).powers.reshape(-1, 3)) > 1e-9).any(axis=1)
        scale = min(_largest(computed), _largest(values)) or _largest(computed)
        return [Claim(float(v), None, scale, not wrong) for v, wrong in zip(values, differ, strict=True)]

    def _require_shape(self, shape: tuple[int, ...], computed: np.ndarray) -> None:
        given, needed = (tuple(n for n in sizes if n != 1) for sizes in (shape, computed.shape))
        if given == needed:
            return
        mend = "Pick some with an index, such as [1] or [1:2]"
        if math.prod(given) > computed.size:
            mend = "Inside [...] a comma separates values: write decimals with a point, or in quotes"
        elif not self.reference.at and self.varies_in_time():
            mend = "Give the times at which to read it with `at`"
        has, gives = ("×".join(map(str, sizes)) or "1" for sizes in (needed, given))
        cause = f"{quote(self.reference.quantity.text)} has {has} values, but the reference gives {gives}"
        raise self.reference.grid.place.error(cause, mend)


def _largest(values: np.ndarray) -> float:
    return float(np.abs(values[np.isfinite(values)]).max(initial=0))
