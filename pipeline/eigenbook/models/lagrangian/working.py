"""The quadratic forms of the energies, and Lagrange's equations, as TeX."""

from collections.abc import Mapping, Sequence

import sympy

from eigenbook.case.expressions import size
from eigenbook.case.sums import combination
from eigenbook.case.tex import Printer
from eigenbook.models.lagrangian.coefficients import multiplied_out
from eigenbook.models.lagrangian.taylor import TooLarge

_LONGEST_ENERGIES = 150
_LONGEST_EQUATION = 120
_KINKS = (sympy.Abs, sympy.sign, sympy.Heaviside, sympy.Min, sympy.Max)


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
