"""The quadratic forms of the energies, and Lagrange's equations, as TeX."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations_with_replacement

import sympy

from eigenbook.case.expressions import size
from eigenbook.case.tex import Printer, common_factor
from eigenbook.models.lagrangian.coefficients import multiplied_out
from eigenbook.models.lagrangian.taylor import TooLarge

_LONGEST_ENERGIES = 150
_LONGEST_EQUATION = 120
_KINKS = (sympy.Abs, sympy.sign, sympy.Heaviside, sympy.Min, sympy.Max)


def combination(terms: Iterable[tuple[sympy.Expr, str]], tex: Printer) -> str:
    """Σ coefficient × TeX, in the order given."""
    text = ""
    for coefficient, variable in terms:
        if coefficient == 0:
            continue
        negative = all(term.could_extract_minus_sign() for term in sympy.Add.make_args(coefficient))
        coefficient = -coefficient if negative else coefficient
        factor = rf"\left({tex(coefficient)}\right)" if coefficient.is_Add else tex(coefficient)
        text += (" - " if negative else " + ") + (
            variable if coefficient == 1 else rf"{factor} \, {variable}"
        )
    return text.removeprefix(" + ").strip() or "0"


def quadratic_form(matrix: sympy.Matrix, letters: Sequence[str], tex: Printer) -> str:
    """½ xᵀAx, with the common factor drawn out."""
    terms = [
        (matrix[i, i] / 2, f"{{{letters[i]}}}^{{2}}")
        if i == j
        else (matrix[i, j], f"{letters[i]} {letters[j]}")
        for i, j in combinations_with_replacement(range(len(letters)), 2)
        if matrix[i, j] != 0
    ]
    factor = common_factor([coefficient for coefficient, _ in terms])
    if len(terms) < 2 or factor == 1:
        return combination(terms, tex)
    inside = combination(((multiplied_out(c / factor), variable) for c, variable in terms), tex)
    return rf"{tex(factor)} \left({inside}\right)"


def linear_equations(
    matrices: Mapping[str, sympy.Matrix], names: Sequence[str], alpha: sympy.Symbol, tex: Printer
) -> list[str]:
    """The left sides of M q̈ + C q̇ + (K − αP) q = 0, row by row."""
    none = sympy.zeros(len(names))
    parts = {
        "_ddot": matrices.get("mass", none),
        "_dot": matrices.get("damping", none),
        "": matrices["stiffness"] - alpha * matrices.get("geometric", none),
    }
    return [
        combination(
            (
                (part[i, j], tex.name(name + dots))
                for dots, part in parts.items()
                for j, name in enumerate(names)
            ),
            tex,
        )
        for i in range(len(names))
    ]


def full_equations(
    energies: Mapping[str, sympy.Expr], variables: Sequence[sympy.Symbol], alpha: sympy.Symbol, tex: Printer
) -> list[str]:
    """The left sides of d/dt ∂T/∂q̇ − ∂T/∂q + ∂D/∂q̇ + ∂(V + αΠ)/∂q = 0. Empty if they would be long."""
    if sum(map(size, energies.values())) > _LONGEST_ENERGIES or any(
        e.has(*_KINKS) for e in energies.values()
    ):
        return []
    kinetic, potential, load, dissipation = (
        energies.get(key, sympy.S.Zero) for key in ("kinetic", "potential", "load_potential", "dissipation")
    )
    count = len(variables) // 2
    accelerations = [sympy.Symbol(f"{q.name}_ddot", real=True) for q in variables[:count]]
    rate_of = dict(zip(variables, [*variables[count:], *accelerations], strict=True))
    equations = []
    for q in variables[:count]:
        momentum = kinetic.diff(rate_of[q])
        inertia = sympy.Add(*(momentum.diff(variable) * rate for variable, rate in rate_of.items()))
        left = inertia + dissipation.diff(rate_of[q]) + (potential + alpha * load - kinetic).diff(q)
        try:
            left = _tidied(left)
        except TooLarge:
            return []
        if size(left) > _LONGEST_EQUATION:
            return []
        equations.append(_by_derivative(left, [*accelerations, *variables[count:]], variables, tex))
    return equations


def _tidied(expression: sympy.Expr) -> sympy.Expr:
    """Multiplied out, and with sin² + cos² = 1 used if that shortens it."""
    expanded = multiplied_out(expression)
    squares = {sine**2: 1 - sympy.cos(sine.args[0]) ** 2 for sine in expanded.atoms(sympy.sin)}
    return min(expanded, multiplied_out(expanded.xreplace(squares)), key=size)


def _by_derivative(
    left: sympy.Expr, rates: Sequence[sympy.Symbol], variables: Sequence[sympy.Symbol], tex: Printer
) -> str:
    """The terms in accelerations, then in rates, then the rest, each with its parameters in front."""
    coefficients: dict[sympy.Expr, sympy.Expr] = {}
    for term in sympy.Add.make_args(left):
        coefficient, motion = term.as_independent(*rates, *variables, as_Add=False)
        coefficients[motion] = coefficients.get(motion, 0) + coefficient
    ordered = sorted(coefficients, key=lambda motion: ([not motion.has(rate) for rate in rates], str(motion)))
    return combination(((coefficients[motion], tex(motion) * (motion != 1)) for motion in ordered), tex)
