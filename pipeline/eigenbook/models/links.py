"""Point masses on one line, joined to each other and to the ground by springs and dashpots."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.scope import Scope
from eigenbook.case.values import Value
from eigenbook.dimensions import DAMPING, INERTIA, LENGTH, MASS, MOMENT, NUMBER, STIFFNESS, TIME, Dim
from eigenbook.errors import Problems
from eigenbook.models.base import Coordinates, ExactModel
from eigenbook.models.system import System
from eigenbook.results.quantity import Outcome

GROUND = 0
PATTERN = ((1, -1), (-1, 1))
"""The matrix of a link of unit stiffness, on its two ends."""


@dataclass(frozen=True)
class Link:
    """A spring or a dashpot between two masses, counted from 1, or a mass and the GROUND."""

    ends: tuple[int, int]
    value: Value


def assembled(size: int, links: Sequence[Link]) -> sympy.SparseMatrix:
    """The sum of k [[1, −1], [−1, 1]] over the links, less the ground's row and column."""
    terms = defaultdict(list)
    for link in links:
        for i, signs in zip(link.ends, PATTERN, strict=True):
            for j, sign in zip(link.ends, signs, strict=True):
                if GROUND not in (i, j):
                    terms[i - 1, j - 1].append(sign * link.value.expr)
    return sympy.SparseMatrix(size, size, {at: sympy.Add(*parts) for at, parts in terms.items()})


def value_tex(value: Value, scope: Scope) -> dict[str, str]:
    """A value for a label or a table: its TeX, and its unit if it is a plain number."""
    return dict(_shown(value, scope))


@lru_cache(maxsize=256)
def _shown(value: Value, scope: Scope) -> dict[str, str]:
    plain = all(symbol.is_Dummy for symbol in value.expr.free_symbols)
    shown = scope.tex.in_units(value.expr)
    return {
        "tex": scope.tex(sympy.Float(shown) if shown.is_Rational and 10**12 % shown.q == 0 else shown),
        "unit": scope.conventions.units.label(value.dim) if plain else "",
    }


@dataclass
class LinkedModel(ExactModel):
    """The masses translate, or if they are moments of inertia, twist."""

    masses: list[Value]
    springs: list[Link]
    dashpots: list[Link]

    @classmethod
    def joining(
        cls,
        spec: Any,
        scope: Scope,
        letter: str,
        masses: list[Value],
        springs: list[Link],
        dashpots: list[Link],
    ) -> Any:
        size, problems = len(masses), Problems()
        if size > limits.DENSE_UNKNOWNS:
            raise spec.place.error(f"the model passes the limit of {limits.DENSE_UNKNOWNS} masses")
        twists = any(not mass.dim.is_any and mass.dim.agrees(INERTIA) for mass in masses)
        dims: tuple[Dim, ...] = (INERTIA, MOMENT, MOMENT * TIME) if twists else (MASS, STIFFNESS, DAMPING)
        for values, dim in zip(
            (masses, *([k.value for k in ks] for ks in (springs, dashpots))), dims, strict=True
        ):
            for value in values:
                with problems.gather():
                    value.of(dim)
        problems.raise_any()
        matrices = {
            "mass": sympy.SparseMatrix(size, size, {(i, i): mass.expr for i, mass in enumerate(masses)}),
            "stiffness": assembled(size, springs),
        }
        if dashpots:
            matrices["damping"] = assembled(size, dashpots)
        coordinates = Coordinates.numbered(
            "theta" if twists else letter, [NUMBER if twists else LENGTH] * size
        )
        return cls(spec, scope, coordinates, matrices, masses, springs, dashpots)

    def assemble(self, point: Point) -> System:
        problems = Problems()
        named = [("a mass", mass) for mass in self.masses] + [("a stiffness", k.value) for k in self.springs]
        for what, value in named + [("a damping coefficient", dashpot.value) for dashpot in self.dashpots]:
            with problems.gather():
                value.positive(point, what, or_zero=True)
        problems.raise_any()
        return super().assemble(point)

    def describe(self, system: System, point: Point) -> Outcome:
        outcome = super().describe(system, point)
        outcome.facts["masses"] = [value_tex(mass, self.scope) for mass in self.masses]
        for name, links in (("springs", self.springs), ("dashpots", self.dashpots)):
            outcome.facts[name] = [{"between": list(k.ends), **value_tex(k.value, self.scope)} for k in links]
        return outcome

    def formulas(self) -> dict[str, Any]:
        formulas = super().formulas()
        if 1 < len(self.coordinates) <= limits.SYMBOLIC_UNKNOWNS and len(self.springs) <= 12:
            parts = [assembled(len(self.coordinates), [spring]) for spring in self.springs]
            formulas["spring_matrices"] = [
                {"factor": self.scope.tex(spring.value.expr), "rows": _pattern(part)}
                for spring, part in zip(self.springs, parts, strict=True)
            ]
        return formulas


def _pattern(part: sympy.SparseMatrix) -> list[list[str]]:
    size = part.rows
    return [["0" if part[i, j] == 0 else "1" if i == j else "-1" for j in range(size)] for i in range(size)]
