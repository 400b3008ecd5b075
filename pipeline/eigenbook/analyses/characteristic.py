"""The characteristic equation det(A − λB) = 0 in symbols, where it is short enough to print."""

from itertools import permutations
from math import prod
from typing import Any

import sympy

from eigenbook import limits
from eigenbook.case.expressions import expanded_terms, size
from eigenbook.case.sums import combination
from eigenbook.case.tex import Printer, common_factor
from eigenbook.results.quantity import TOO_LONG

_LONGEST_QUADRATIC = 80


def characteristic_coefficients(left: sympy.Matrix, right: sympy.Matrix) -> list[sympy.Expr] | None:
    """The coefficients of det(A − λB), highest power first. None if the expansion would be too large."""
    root, order = sympy.Dummy("root"), left.rows
    pencil = left - root * right
    counts = [[expanded_terms(entry) if entry != 0 else 0 for entry in row] for row in pencil.tolist()]
    terms = sum(prod(counts[i][j] for i, j in enumerate(columns)) for columns in permutations(range(order)))
    few_symbols = len(pencil.free_symbols) <= 6 and max(map(max, counts)) <= 4
    if (terms > limits.SYMBOLIC_TERMS and not few_symbols) or sum(
        map(size, pencil)
    ) > 5 * limits.SYMBOLIC_TERMS:
        return None
    ring, entries = sympy.sring([root, *pencil])
    index = ring.symbols.index(root)
    determinant = _determinant([entries[1 + i * order : 1 + (i + 1) * order] for i in range(order)], ring.one)
    if not determinant:
        return None
    powers = range(determinant.degree(index), -1, -1)
    return [determinant.coeff_wrt(index, power).as_expr() for power in powers]


def _determinant(rows: list[list[Any]], one: Any) -> Any:
    """By minors, row after row, which needs no division."""
    minors = {frozenset[int](): one}
    for row in rows:
        larger: dict[frozenset[int], Any] = {}
        for used, minor in minors.items():
            for column, entry in enumerate(row):
                if column not in used and entry:
                    sign = (-1) ** sum(other > column for other in used)
                    larger[used | {column}] = larger.get(used | {column}, 0) + sign * entry * minor
        minors = larger
    return next(iter(minors.values()), 0)


def characteristic_formulas(
    left: sympy.Matrix, right: sympy.Matrix, root: sympy.Expr, tex: Printer
) -> dict[str, Any]:
    """TeX for the steps from the matrices to the roots. `root` is what λ is called, such as ω².

    `pencil` is A − λB; `polynomial` is its determinant, highest power first, with the common factor removed;
    `roots` are their closed forms, ascending, up to the second degree. The last two are left out if too long.
    """
    left, right = tex.in_units(left), tex.in_units(right)
    formulas: dict[str, Any] = {"pencil": tex.matrix(left - root * right)}
    coefficients = characteristic_coefficients(left, right)
    if not coefficients or len(coefficients) < 2 or sum(map(size, coefficients)) > 150:
        return formulas | {TOO_LONG: True}
    leading = coefficients[0]
    divisor = common_factor(coefficients) if leading.is_Add else leading
    coefficients = [sympy.Add(*(term / divisor for term in sympy.Add.make_args(c))) for c in coefficients]
    powers = [tex(root**power) if power else "" for power in range(len(coefficients) - 1, -1, -1)]
    formulas["polynomial"] = combination(zip(coefficients, powers, strict=True), tex)
    if roots := _closed_roots(coefficients):
        formulas["roots"] = [tex(sympy.factor_terms(root)) for root in roots]
    return formulas


def _closed_roots(coefficients: list[sympy.Expr]) -> list[sympy.Expr]:
    """Ascending, for the first and second degree, unless they would read worse than their numbers."""
    negative_sum = coefficients[1] / coefficients[0]
    if len(coefficients) == 2:
        return [sympy.together(-negative_sum)]
    if len(coefficients) > 3:
        return []
    if coefficients[2] == 0 and negative_sum.is_negative:
        return [sympy.S.Zero, sympy.together(-negative_sum)]
    if coefficients[0] != 1 or sum(map(size, coefficients)) > _LONGEST_QUADRATIC:
        return []
    discriminant = sympy.expand(negative_sum**2 / 4 - coefficients[2])
    numbers = discriminant.atoms(sympy.Number)
    if len(sympy.Add.make_args(discriminant)) > 3 or not all(
        n.is_Rational and abs(n.p) < 10**5 and n.q < 1000 for n in numbers
    ):
        return []
    return [-negative_sum / 2 + sign * sympy.sqrt(sympy.factor_terms(discriminant)) for sign in (-1, 1)]
