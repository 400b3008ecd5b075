"""The bars in symbols, as far as that stays short enough to print."""

from collections.abc import Sized

import sympy

from eigenbook import limits
from eigenbook.case.evaluation import evaluate
from eigenbook.case.expressions import expanded_terms, size
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Energies, Term
from eigenbook.models.rigid_bars.layout import Measure, mixes_literals

_MOST_PARTS = 30
"""Joints, or terms in one energy."""
_LONGEST_ENTRY = 70
"""In nodes."""
_MOST_EXPANDED_TERMS = 60
_HIGHEST_POWER = 6


class TooLong(Exception):
    """An expression that nobody would want to read, and that sympy could take long over."""


class Exact:
    """`matrices` are those of the energies, and `loads` as a column. Raises TooLong."""

    def __init__(self, beam: Beam, freedoms: Freedoms, energies: Energies) -> None:
        layout = beam.layout
        parts: list[Sized] = [layout.joints, beam.axial_forces, energies.loads, *energies.terms.values()]
        if len(freedoms.chosen) > limits.SYMBOLIC_UNKNOWNS or max(map(len, parts)) > _MOST_PARTS:
            raise TooLong
        self.trial = layout.trial
        self.deflections = self._solved(freedoms.measures(layout), len(freedoms.held))
        self.matrices = {name: self.matrix(terms) for name, terms in energies.terms.items()}
        if energies.loads:
            self.matrices["loads"] = self.vector(energies.loads)

    def row(self, measure: Measure) -> sympy.Matrix:
        """A measure in terms of the coordinates."""
        parts = [self._factored(share) * self.deflections.row(joint) for joint, share in measure.items()]
        return sum(parts[1:], parts[0]).applyfunc(self._factored)

    def matrix(self, terms: list[Term]) -> sympy.Matrix:
        """Σ w rᵀr."""
        total = sympy.zeros(self.deflections.cols)
        for weight, measure in terms:
            row = self.row(measure)
            total += weight * (row.T * row)
        return total.applyfunc(_shortest)

    def vector(self, terms: list[Term]) -> sympy.Matrix:
        """Σ w rᵀ."""
        parts = [weight * self.row(measure).T for weight, measure in terms]
        return sum(parts[1:], parts[0]).applyfunc(_shortest)

    def _solved(self, measures: list[Measure], held: int) -> sympy.Matrix:
        """Gauss–Jordan on [G | E], where G v = E q says that `held` measures are zero and the rest are q."""
        count = len(measures)
        rows = [
            [self._factored(measure.get(joint, sympy.S.Zero)) for joint in range(count)]
            + [sympy.Integer(index == other) for other in range(held, count)]
            for index, measure in enumerate(measures)
        ]
        for column in range(count):
            _, pivot = min((size(rows[i][column]), i) for i in range(column, count) if rows[i][column] != 0)
            rows[column], rows[pivot] = rows[pivot], rows[column]
            unit = rows[column] = [self._factored(entry / rows[column][column]) for entry in rows[column]]
            for index, row in enumerate(rows):
                if index != column and row[column] != 0:
                    rows[index] = [
                        self._factored(a - row[column] * b) for a, b in zip(row, unit, strict=True)
                    ]
        return sympy.Matrix([row[count:] for row in rows])

    def _factored(self, length: sympy.Expr) -> sympy.Expr:
        """In lowest terms, so that a zero shows, and with each bracket positive: L − a, not a − L."""
        if not length.has(sympy.Add):
            return length
        if not _is_small(length) or any(map(mixes_literals, length.atoms(sympy.Add))):
            raise TooLong
        factors = []
        for base, power in (factor.as_base_exp() for factor in sympy.Mul.make_args(sympy.factor(length))):
            is_reversed = base.is_Add and power.is_Integer and evaluate(base, self.trial) < 0
            factors += [(-base) ** power, (-1) ** power] if is_reversed else [base**power]
        return sympy.Mul(*factors)


def _is_small(expression: sympy.Expr) -> bool:
    powers = [power.exp for power in expression.atoms(sympy.Pow)]
    plain = all(power.is_Rational and max(abs(power.p), power.q) <= _HIGHEST_POWER for power in powers)
    return plain and not expression.has(sympy.Function) and expanded_terms(expression) <= _MOST_EXPANDED_TERMS


def _shortest(entry: sympy.Expr) -> sympy.Expr:
    """As it stands, or multiplied out if that is shorter."""
    entry = min(entry, sympy.expand(entry), key=size) if _is_small(entry) else entry
    if size(entry) > _LONGEST_ENTRY:
        raise TooLong
    return entry
