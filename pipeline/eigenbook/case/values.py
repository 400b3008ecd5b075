"""A value of a case: exact, with its dimension and its line."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import sympy

from eigenbook.case.evaluation import Point, evaluate
from eigenbook.case.tree import Text
from eigenbook.dimensions import ACCELERATION, ANY, FORCE, MASS, NUMBER, RATE, STIFFNESS, Dim
from eigenbook.errors import Place, quote
from eigenbook.results.data import Cycle


@dataclass(frozen=True, eq=False)
class Value:
    """A number, a number with a unit, or an expression in the parameters."""

    expr: sympy.Expr
    """In SI units. Parameters stay symbols in it, even those that have a value."""
    dim: Dim
    """ANY for zero, and throughout a case without units."""
    text: Text
    cycle: Cycle | None = None
    doubt: str = ""
    """What the author may have meant instead, for when the dimension turns out wrong."""
    timeless: bool = False
    """It is a function of t, whose dimension is known only in mass and length."""

    @property
    def place(self) -> Place:
        return self.text.place

    def at(self, point: Point) -> float:
        """Its number at these values of the parameters."""
        return float(self.over(point))

    def over(self, point: Point) -> Any:
        """The same where the point holds an array, such as the times `t`."""
        values = evaluate(self.expr, point)
        if not (np.abs(values) < 1e100).all():
            cause = (
                "is not a real number"
                if np.isnan(values).any()
                else "is infinite, or past the limit of 10^100"
            )
            raise self.place.error(f"{quote(self.text)} {cause}")
        return values

    def positive(self, point: Point, what: str, *, or_zero: bool = False) -> float:
        """Its number, which must be above zero. `what` names it in the error: "a mass"."""
        value = self.at(point)
        if value < 0 or (value == 0 and not or_zero):
            rule = "cannot be negative" if or_zero else "must be positive"
            raise self.place.error(f"{what} {rule}, but it is {quote(self.text)}")
        if 0 < value < 1e-100:
            raise self.place.error(f"{what} of {quote(self.text)} is below the limit of 10^-100")
        return value

    def of(self, *dims: Dim) -> "Value":
        """This value, if it has one of these dimensions. A bare number passes for seconds or their inverse."""
        own = self.dim
        for dim in dims:
            wanted = Dim(dim.powers * [1, 1, 0]) if self.timeless else dim
            if own.agrees(wanted) or (own.agrees(NUMBER) and self.expr.is_number and not dim.needs_unit):
                return self
        expected = " or ".join(dim.describe() for dim in dims)
        raise self.place.error(
            f"{quote(self.text)} is {own.describe()}, but {expected} is needed here", self._mend(dims[0])
        )

    def _mend(self, wanted: Dim) -> str:
        if self.doubt:
            return self.doubt
        if (self.dim / wanted).agrees(FORCE / MASS) and not self.timeless:
            return "That is a weight, not a mass: divide it by a parameter g, as in W/g"
        if wanted.agrees(MASS) and self.dim.agrees(ACCELERATION):
            return "The unit g is the acceleration of gravity: write gram or kg"
        if wanted.agrees(STIFFNESS) and self.dim.agrees(FORCE):
            return "A stiffness is a force per length, such as kN/m"
        return "This case has units, so give it one" if self.dim.agrees(NUMBER) else ""

    def counting(self, cycle: Cycle) -> "Value":
        """A frequency in rad/s or in Hz, converted if it was given in the other."""
        self.of(RATE)
        if self.cycle in (None, cycle):
            return self
        turn = 2 * sympy.pi if cycle == "rad" else 1 / (2 * sympy.pi)
        if self.expr.is_Mul and math.isclose(abs(self.expr.as_coeff_Mul()[0]), float(turn), rel_tol=0.01):
            raise self.place.error(
                f"{quote(self.text)} seems to turn Hz into rad/s or back, which is done anyway",
                "Write it with pi",
            )
        return replace(self, expr=self.expr * turn, cycle=cycle)

    def __mul__(self, other: "Value") -> "Value":
        """The product with a common factor. It keeps this value's line."""
        text = Text(f"{self.text} times {other.text}", self.place)
        return Value(self.expr * other.expr, self.dim * other.dim, text, doubt=self.doubt or other.doubt)

    @classmethod
    def constant(cls, number: int, place: Place) -> "Value":
        """A default that suits any dimension."""
        return cls(sympy.Integer(number), ANY, Text(str(number), place))
