"""Sums of exact coefficients times variables, as TeX, in the order in which a book would write them."""

from collections.abc import Iterable, Sequence
from itertools import combinations

import sympy

from eigenbook.case.tex import Printer, common_factor

Terms = Iterable[tuple[sympy.Expr, str]]
"""Each a coefficient, and the TeX that it multiplies, which is empty for a constant term."""


def combination(terms: Terms, tex: Printer) -> str:
    """Σ cᵢ xᵢ, without the terms that are zero."""
    text = ""
    for coefficient, variable in terms:
        if coefficient != 0:
            negative = all(part.could_extract_minus_sign() for part in sympy.Add.make_args(coefficient))
            size = -coefficient if negative else coefficient
            factor = rf"\left({tex(size)}\right)" if size.is_Add else tex(size)
            parts = [variable] if variable and size == 1 else [factor, variable] if variable else [factor]
            text += (" - " if negative else " + ") + r" \, ".join(parts)
    return text.removeprefix(" + ").strip() or "0"


def factored_combination(terms: Terms, tex: Printer) -> str:
    """The same, with what the coefficients have in common drawn out."""
    terms = [(tex.in_units(coefficient), variable) for coefficient, variable in terms if coefficient != 0]
    factor = common_factor([coefficient for coefficient, _ in terms])
    if len(terms) < 2 or factor == 1:
        return combination(terms, tex)
    divided = [
        (sympy.Add(*(part / factor for part in sympy.Add.make_args(c))), variable) for c, variable in terms
    ]
    return rf"{tex(factor)} \left({combination(divided, tex)}\right)"


def quadratic_form(matrix: sympy.Matrix, variables: Sequence[str], tex: Printer) -> str:
    """½ xᵀAx, with the squares first."""
    squares = [(matrix[i, i] / 2, f"{variable}^2") for i, variable in enumerate(variables)]
    pairs = combinations(range(len(variables)), 2)
    products = [(matrix[i, j], f"{variables[i]} {variables[j]}") for i, j in pairs]
    return factored_combination(squares + products, tex)
