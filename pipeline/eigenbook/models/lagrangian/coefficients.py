"""The two kinds of coefficient of a Taylor series: floats for the solution, and expressions for the working."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point, evaluate
from eigenbook.case.expressions import expanded_terms, size
from eigenbook.models.lagrangian.taylor import Expander, P, TooLarge, X

_CANCELLED = 1e-12
"""What is left of a sum, as a fraction of its terms, below which it is round-off."""
_LONGEST_COEFFICIENT = 80
_LARGEST_INTEGER = 10**30


@dataclass
class InNumbers(Expander):
    point: Point

    def leaf(self, atom: sympy.Expr) -> float:
        return float(evaluate(atom, self.point))

    def total(self, terms: list[float]) -> float:
        total = sum(terms)
        return 0.0 if abs(total) <= _CANCELLED * sum(map(abs, terms)) < math.inf else total

    def apply(self, formula: sympy.Expr, x: float, p: float = 0) -> float:
        """A value that the round-off in x would account for, such as cos(π/2), is zero."""
        point = {X.name: x, P.name: p}
        value = float(evaluate(formula, point))
        if 0 < abs(value) < 1e-9 and abs(value) < 1e-15 * abs(x * evaluate(_slope(formula), point)):
            return 0.0
        return value


@cache
def _slope(formula: sympy.Expr) -> sympy.Expr:
    return formula.diff(X)


class InSymbols(Expander):
    """Raises TooLarge where sympy might take long. Give it only expressions that are `tractable`."""

    def leaf(self, atom: sympy.Expr) -> sympy.Expr:
        return atom

    def total(self, terms: list[Any]) -> sympy.Expr:
        total = multiplied_out(sympy.Add(*terms))
        self.spend(size(total))
        if size(total) > _LONGEST_COEFFICIENT:
            raise TooLarge
        return total

    def apply(self, formula: sympy.Expr, x: Any, p: Any = 0) -> sympy.Expr:
        value = formula.xreplace({X: sympy.S(x), P: sympy.S(p)})
        if value.has(sympy.zoo, sympy.nan, sympy.I):
            raise TooLarge
        return value


def multiplied_out(expression: sympy.Expr) -> sympy.Expr:
    """Products and powers of sums expanded. Raises TooLarge if that would be long."""
    if expanded_terms(expression) > limits.SYMBOLIC_TERMS or any(
        max(abs(number.p), number.q) > _LARGEST_INTEGER for number in expression.atoms(sympy.Rational)
    ):
        raise TooLarge
    return expression.expand(power_base=False, power_exp=False, log=False)


def tractable(expression: sympy.Expr) -> bool:
    """Whether it is free of what can make sympy slow: depth, symbolic exponents, and exp(n log x)."""
    return (
        size(expression) <= 2 * limits.SYMBOLIC_TERMS
        and _nesting(expression) <= 3
        and all(power.exp.is_Number for power in expression.atoms(sympy.Pow))
        and not (expression.has(sympy.exp) and expression.has(sympy.log))
    )


def _nesting(node: sympy.Expr) -> int:
    """How deep functions and roots lie within one another."""
    is_call = bool(node.args) and not (node.is_Add or node.is_Mul or (node.is_Pow and node.exp.is_Integer))
    return is_call + max(map(_nesting, node.args), default=0)
