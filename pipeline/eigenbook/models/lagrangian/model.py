"""A model whose matrices are the second derivatives of its energies."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.sums import quadratic_form
from eigenbook.case.syntax import parse
from eigenbook.case.values import Value
from eigenbook.models.base import ExactModel
from eigenbook.models.lagrangian.coefficients import InNumbers, InSymbols, tractable
from eigenbook.models.lagrangian.differences import difference_check
from eigenbook.models.lagrangian.linearisation import Linearisation, check_linearisable
from eigenbook.models.lagrangian.taylor import TooLarge
from eigenbook.models.lagrangian.working import full_equations, linear_equations
from eigenbook.models.system import System
from eigenbook.results.data import Notice
from eigenbook.results.quantity import Outcome

_NUMERIC_WORK = 1_000_000
"""Multiplications of coefficients, for all the points of a case together."""
_SYMBOLIC_WORK = 25_000


@dataclass
class Lagrangian(ExactModel):
    """Solved from series in numbers. `matrices`, for the working, is empty if those in symbols grow too large."""

    energies: dict[str, Value]
    variables: list[sympy.Symbol]
    """The coordinates, then their rates."""
    budget: int = _NUMERIC_WORK
    expansions: dict[tuple[float, ...], Linearisation] = field(default_factory=dict)

    def linearised(self, point: Point) -> Linearisation:
        key = tuple(point[name] for name in self.scope.parameters)
        if key not in self.expansions:
            expander = InNumbers(self.variables, self.budget, point)
            try:
                self.expansions[key] = Linearisation.of(self.energies, expander, float)
            except TooLarge:
                raise self.spec.place.error(
                    "linearising these energies passes the limit of work",
                    "Give the symbols values, or the model by its `matrices`",
                ) from None
            finally:
                self.budget = expander.budget
        return self.expansions[key]

    def assemble(self, point: Point) -> System:
        linear = self.linearised(point)
        check_linearisable(linear, self.energies, self.coordinates.names)
        return self.system_of(linear.matrices(), point)

    @cached_property
    def in_symbols(self) -> Linearisation | None:
        if len(self.coordinates) > limits.SYMBOLIC_UNKNOWNS:
            return None
        if not all(tractable(energy.expr) for energy in self.energies.values()):
            return None
        try:
            return Linearisation.of(self.energies, InSymbols(self.variables, _SYMBOLIC_WORK), object)
        except TooLarge:
            return None

    def exact(self, name: str) -> sympy.Matrix | None:
        if self.in_symbols is None:
            return None
        self.matrices = self.matrices or {k: sympy.Matrix(v) for k, v in self.in_symbols.matrices().items()}
        return super().exact(name)

    def describe(self, system: System, point: Point) -> Outcome:
        outcome, linear = super().describe(system, point), self.linearised(point)
        outcome.facts["quadratic"] = all(
            series.remainder == np.inf and all(len(monomial) == 2 for monomial in series.terms)
            for series in linear.series.values()
        )
        # Without `influence`, nothing says how a motion of the ground would turn an angle.
        outcome.facts["grounded"] = bool(self.spec.influence) or not any(outcome.facts["angles"])
        outcome.facts["centrifugal"] = bool(linear.hessian("kinetic", 0).any())
        outcome.checks.append(
            difference_check(linear.matrices(), self.energies, self.coordinates.names, point)
        )
        if self.in_symbols is None:
            outcome.notices.append(Notice("linearised_in_numbers"))
        return outcome

    def formulas(self) -> dict[str, Any]:
        formulas, tex, names = super().formulas(), self.scope.tex, self.coordinates.names
        formulas["energies"] = {
            key: formula_tex(parse(energy.text, energy.place), tex) for key, energy in self.energies.items()
        }
        if (linear := self.in_symbols) is None:
            return formulas
        taken = {"alpha", "α"} & {*self.scope.declared, *names}
        alpha = sympy.Symbol("alpha_L" if taken else "alpha", real=True)
        formulas["alpha"] = tex(alpha)
        formulas["equations"] = linear_equations(self.matrices, names, alpha, tex)
        if any(series.remainder < np.inf for series in linear.series.values()):
            energies = {key: energy.expr for key, energy in self.energies.items()}
            formulas["full_equations"] = full_equations(energies, self.variables, alpha, tex)
        formulas["forms"] = {}
        for key in self.energies:
            by_rates = key in ("kinetic", "dissipation")
            letters = [tex.name(name + "_dot" * by_rates) for name in names]
            formulas["forms"][key] = quadratic_form(
                sympy.Matrix(linear.hessian(key, 2 * by_rates)), letters, tex
            )
        if (spin := sympy.Matrix(linear.hessian("kinetic", 0))) != sympy.zeros(len(names)):
            formulas["centrifugal"] = quadratic_form(spin, self.coordinates.symbols, tex)
        return formulas
