"""The bars in symbols, as far as that stays short enough to print."""

from dataclasses import dataclass, field

import sympy

from eigenbook import limits
from eigenbook.case.expressions import expanded_terms, size
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Energies, Term
from eigenbook.models.rigid_bars.layout import Layout, Measure

_MOST_TERMS = 30
"""In one energy."""
_FACTORED_TERMS = 60
_HIGHEST_POWER = 6


class TooLong(Exception):
    """An expression that nobody would want to read, and that sympy could take long over."""


@dataclass(frozen=True)
class Exact:
    deflections: sympy.Matrix
    """Of each joint (rows) for each coordinate."""
    matrices: dict[str, sympy.Matrix] = field(default_factory=dict)
    """Those of the energies, and `loads` as a column."""

    def row(self, measure: Measure) -> sympy.Matrix:
        parts = [
            _factored(coefficient) * self.deflections.row(joint) for joint, coefficient in measure.items()
        ]
        return sum(parts[1:], parts[0]).applyfunc(_factored)

    def matrix(self, terms: list[Term]) -> sympy.Matrix:
        """Σ w rᵀr."""
        total = sympy.zeros(self.deflections.cols)
        for weight, measure in terms:
            row = self.row(measure)
            total += weight * row.T * row
        return total.applyfunc(_shortest)

    def vector(self, terms: list[Term]) -> sympy.Matrix:
        """Σ w rᵀ."""
        parts = [weight * self.row(measure).T for weight, measure in terms]
        return sum(parts[1:], parts[0]).applyfunc(_shortest)


def derive(layout: Layout, freedoms: Freedoms, energies: Energies) -> Exact | None:
    """None if there are too many coordinates or parts, or if the expressions grow too long."""
    longest = max(map(len, [layout.joints, energies.loads, *energies.terms.values()]))
    if len(freedoms.chosen) > limits.SYMBOLIC_UNKNOWNS or longest > _MOST_TERMS:
        return None
    try:
        exact = Exact(_solved(freedoms.measures(layout), len(freedoms.held)))
        exact.matrices.update({name: exact.matrix(terms) for name, terms in energies.terms.items()})
        if energies.loads:
            exact.matrices["loads"] = exact.vector(energies.loads)
    except TooLong:
        return None
    return exact


def _solved(measures: list[Measure], held: int) -> sympy.Matrix:
    """Gauss–Jordan on [G | E], where G v = E q says that the `held` measures are zero and the rest are q."""
    count = len(measures)
    rows = [
        [_factored(measure.get(joint, sympy.S.Zero)) for joint in range(count)]
        + [sympy.Integer(index == other) for other in range(held, count)]
        for index, measure in enumerate(measures)
    ]
    for column in range(count):
        pivot = min(
            (i for i in range(column, count) if rows[i][column] != 0), key=lambda i: size(rows[i][column])
        )
        rows[column], rows[pivot] = rows[pivot], rows[column]
        unit = rows[column] = [_factored(entry / rows[column][column]) for entry in rows[column]]
        for index, row in enumerate(rows):
            if index != column and row[column] != 0:
                rows[index] = [_factored(a - row[column] * b) for a, b in zip(row, unit, strict=True)]
    return sympy.Matrix([row[count:] for row in rows])


def _is_small(expression: sympy.Expr, terms: int) -> bool:
    powers = [power.exp for power in expression.atoms(sympy.Pow)]
    plain = all(power.is_Rational and max(abs(power.p), power.q) <= _HIGHEST_POWER for power in powers)
    return plain and not expression.has(sympy.Function) and expanded_terms(expression) <= terms


def _factored(expression: sympy.Expr) -> sympy.Expr:
    """In lowest terms, so that a zero shows."""
    if not expression.has(sympy.Add):
        return expression
    if not _is_small(expression, _FACTORED_TERMS):
        raise TooLong
    return sympy.factor(expression)


def _shortest(entry: sympy.Expr) -> sympy.Expr:
    """As it stands, or multiplied out if that is shorter."""
    if size(entry) > limits.SYMBOLIC_TERMS // 2:
        raise TooLong
    return min(entry, sympy.expand(entry), key=size) if _is_small(entry, _FACTORED_TERMS) else entry
