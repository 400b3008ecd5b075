"""A parsed expression to an exact one, with its dimension."""

from collections.abc import Callable
from dataclasses import dataclass
from math import prod
from typing import NoReturn

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import evaluate
from eigenbook.case.functions import find_function
from eigenbook.case.syntax import Node
from eigenbook.case.tree import Text
from eigenbook.dimensions import ANY, NUMBER, Dim, common_dim
from eigenbook.errors import quote

Term = tuple[sympy.Expr, Dim]

_MOST_BITS = 2000
_SMALL = 24
"""Nodes. Above this size sympy is not asked to simplify a call, which can take exponential time."""


def size(expression: sympy.Basic) -> int:
    """The number of nodes in an expression."""
    return 1 + sum(map(size, expression.args))


def expanded_terms(expression: sympy.Expr) -> float:
    """At most how many terms an expression has once it is multiplied out."""
    parts = [expanded_terms(part) for part in expression.args]
    if expression.is_Add:
        return sum(parts)
    if expression.is_Pow and expression.exp.is_Rational:
        return parts[0] ** min(float(abs(expression.exp)) + 1, 30) if 1 < parts[0] < 1e9 else parts[0]
    return min(prod(parts), 1e12)


@dataclass(frozen=True)
class Builder:
    text: Text
    look_up: Callable[[Node], Term]
    """Gives a name, or a result of an analysis, its meaning."""
    checked: bool = True
    timeless: bool = False
    """Ignore time in dimensions, so that a load may be `F*sin(3*t)`, with t in seconds."""

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise self.text.place.error(f"in {quote(self.text)}, {cause}", mend)

    def build(self, node: Node) -> Term:
        if node.kind == "number":
            return sympy.Rational(node.value), NUMBER if node.value and self.checked else ANY
        if node.kind in ("name", "member", "index"):
            expression, dim = self.look_up(node)
            dim = Dim(dim.powers * [1, 1, 0]) if self.timeless else dim
            return expression, dim if self.checked else ANY
        if node.kind not in ("negative", "sum", "product", "power", "call") or "@" in node.text:
            self.fail("matrix algebra is used, which only a reference may do")
        parts, dims = zip(*map(self.build, node.parts), strict=True)
        expression, dim = getattr(self, node.kind)(node, parts, dims)
        return self.bounded(expression), dim if self.checked else ANY

    def bounded(self, expression: sympy.Expr) -> sympy.Expr:
        """Stops a number from growing without bound, before sympy computes with it."""
        if expression.has(sympy.zoo, sympy.nan):
            self.fail("there is a division by zero")
        if _bits(expression) > _MOST_BITS:
            self.fail("a number grows past the limit of 10^600")
        if not expression.is_number:
            return expression
        value = evaluate(expression, {})
        if not np.abs(value) < 1e200:
            self.fail(
                "a part is not a real number" if np.isnan(value) else "a part passes the limit of 10^200"
            )
        return expression if size(expression) <= _SMALL else sympy.Float(value)

    def negative(self, node: Node, parts: tuple[sympy.Expr, ...], dims: tuple[Dim, ...]) -> Term:
        return -parts[0], dims[0]

    def sum(self, node: Node, parts: tuple[sympy.Expr, ...], dims: tuple[Dim, ...]) -> Term:
        dim = common_dim(dims)
        if dim is None:
            kinds = list(dict.fromkeys(dim.describe() for dim in dims if not dim.is_any))
            self.fail(f"{kinds[0]} is added to {kinds[-1]}")
        return sympy.Add(*parts), dim

    def product(self, node: Node, parts: tuple[sympy.Expr, ...], dims: tuple[Dim, ...]) -> Term:
        factors, total = [], NUMBER
        for sign, part, dim in zip(node.text, parts, dims, strict=True):
            factors.append(part if sign == "*" else self.bounded(1 / part))
            total = total * dim if sign == "*" else total / dim
        return sympy.Mul(*factors), total

    def power(self, node: Node, parts: tuple[sympy.Expr, ...], dims: tuple[Dim, ...]) -> Term:
        (base, exponent), (dim, exponent_dim) = parts, dims
        if not exponent_dim.agrees(NUMBER) or not (exponent.is_number or dim.agrees(NUMBER)):
            self.fail("an exponent must be a pure number, and a constant if its base has a unit")
        if not exponent.is_number:
            return sympy.Pow(base, exponent, evaluate=False), dim
        value = float(evaluate(exponent, {}))
        inner = max((abs(p.exp) for p in base.atoms(sympy.Pow) if p.exp.is_Rational), default=1)
        if abs(value) * max(inner, 1) > limits.EXPONENT or _bits(base) * abs(value) > 2 * _MOST_BITS:
            self.fail(f"an exponent passes the limit of {limits.EXPONENT}, or makes too large a number")
        if not exponent.is_Rational or exponent.q > 12:
            exponent = sympy.Float(value)
        return sympy.Pow(base, exponent, evaluate=size(base) <= _SMALL), dim**value

    def call(self, node: Node, parts: tuple[sympy.Expr, ...], dims: tuple[Dim, ...]) -> Term:
        function = find_function(node.text, len(parts), self.text.place)
        dim = function.dimension(dims)
        if dim is None:
            self.fail(f"{node.text}() is given {' and '.join(dim.describe() for dim in dims)}")
        simple = sum(map(size, parts)) <= _SMALL and not any(part.has(sympy.Function) for part in parts)
        # sympy would turn exp(9^9*log(9)) into a power, and order the arguments of max symbolically.
        simple &= function.exact not in ("Min", "Max") or all(part.is_Rational for part in parts)
        at_zero = (1,) if function.exact == "Heaviside" else ()
        if function.exact == "Heaviside" and parts[0].is_number:
            return sympy.Integer(int(evaluate(parts[0], {}) >= 0)), dim
        return getattr(sympy, function.exact)(*parts, *at_zero, evaluate=simple), dim


def _bits(expression: sympy.Expr) -> int:
    numbers = expression.atoms(sympy.Rational)
    return max((max(number.p.bit_length(), number.q.bit_length()) for number in numbers), default=1)
