"""The characteristic equation det(A − λB) = 0 in symbols, where it is short enough to print."""

from itertools import permutations
from math import prod
from typing import Any

import sympy

from eigenbook import limits
from eigenbook.case.expressions import expanded_terms, size
from eigenbook.case.tex import Printer, common_factor
from eigenbook.results.quantity import TOO_LONG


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
    formulas["polynomial"] = _polynomial(coefficients, root, tex)
    if len(coefficients) == 2:
        formulas["roots"] = [tex(sympy.factor_terms(sympy.together(-coefficients[1] / coefficients[0])))]
    elif len(coefficients) == 3 and coefficients[2] == 0 and (coefficients[1] / coefficients[0]).is_negative:
        formulas["roots"] = ["0", tex(sympy.factor_terms(sympy.together(-coefficients[1] / coefficients[0])))]
    elif len(coefficients) == 3 and coefficients[0] == 1 and sum(map(size, coefficients)) < 50:
        half = -coefficients[1] / 2
        spread = sympy.sqrt(sympy.factor_terms(sympy.expand(half**2 - coefficients[2])))
        formulas["roots"] = [tex(sympy.factor_terms(half + sign * spread)) for sign in (-1, 1)]
    return formulas


def _polynomial(coefficients: list[sympy.Expr], root: sympy.Expr, tex: Printer) -> str:
    text = ""
    for power, coefficient in zip(range(len(coefficients) - 1, -1, -1), coefficients, strict=True):
        if coefficient == 0:
            continue
        negative = all(term.could_extract_minus_sign() for term in sympy.Add.make_args(coefficient))
        coefficient = -coefficient if negative else coefficient
        factor = rf"\left({tex(coefficient)}\right)" if coefficient.is_Add else tex(coefficient)
        term = (
            factor
            if power == 0
            else tex(root**power)
            if coefficient == 1
            else rf"{factor} \, {tex(root**power)}"
        )
        text += (" - " if negative else " + ") + term
    return text.removeprefix(" + ").strip()
