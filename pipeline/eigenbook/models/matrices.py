"""A system given by its matrices."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, OneOrMore
from eigenbook.case.matrices import MatrixSpec
from eigenbook.case.scope import Scope
from eigenbook.dimensions import INERTIA, LENGTH, MOMENT, NUMBER, Dim
from eigenbook.errors import Problems
from eigenbook.models.base import Coordinates, ExactModel, Model, ModelSpec
from eigenbook.models.system import System
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.definiteness import ROUND_OFF, first_indefinite

_KEYS = ("mass", "stiffness", "flexibility", "geometric")


class MatricesSpec(ModelSpec):
    """The matrices themselves."""

    mass: MatrixSpec | None = None
    stiffness: MatrixSpec | None = None
    flexibility: MatrixSpec | None = None
    geometric: MatrixSpec | None = None
    influence: OneOrMore[AnyValue] | None = None

    def check(self) -> None:
        self.one_of("stiffness", "flexibility")

    @property
    def given(self) -> dict[str, MatrixSpec]:
        return {key: getattr(self, key) for key in _KEYS if getattr(self, key)}

    def coordinate_dim(self, index: int) -> Dim:
        """An angle if the diagonal there is a moment of inertia or a moment per radian; else a length."""
        for key, angular in (("stiffness", MOMENT), ("flexibility", MOMENT**-1), ("mass", INERTIA)):
            entry = self.given[key].entries.get((index, index)) if key in self.given else None
            if entry and not entry.dim.is_any:
                return NUMBER if entry.dim.agrees(angular) else LENGTH
        return LENGTH

    def build(self, scope: Scope) -> Model:
        size = self.given["stiffness" if self.stiffness else "flexibility"].size
        coordinates = Coordinates.numbered("x", [self.coordinate_dim(index) for index in range(size)])
        problems, matrices, influence = Problems(), {}, None
        for key, matrix in self.given.items():
            with problems.gather():
                matrices[key] = matrix.exact(
                    key, coordinates.matrix_dim(key) ** (-1 if key == "flexibility" else 1)
                )
        if self.influence:
            with problems.gather():
                coordinates.check_vector(
                    "influence", self.influence, coordinates.dim / (coordinates.dim.common() or LENGTH)
                )
            influence = sympy.Matrix([value.expr for value in self.influence])
        problems.raise_any()
        return GivenMatrices(self, scope, coordinates, matrices, influence=influence)


@dataclass
class GivenMatrices(ExactModel):
    def assemble(self, point: Point) -> System:
        problems, numbers = Problems(), {}
        for key, matrix in self.spec.given.items():
            with problems.gather():
                numbers[key] = matrix.symmetric(key, point)
                if key != "geometric":
                    matrix.require_semidefinite(key, point)
        problems.raise_any()
        if self.spec.flexibility:
            if (index := first_indefinite(numbers["flexibility"], -ROUND_OFF)) is not None:
                cause = (
                    f"`flexibility` is singular: coordinate {index + 1} is fixed, or fixed by those before it"
                )
                raise self.spec.flexibility.place.error(cause)
            inverse = np.linalg.inv(numbers["flexibility"])
            numbers["stiffness"] = (inverse + inverse.T) / 2
        return self.system_of(numbers, point)

    def describe(self, system: System, point: Point) -> Outcome:
        outcome = super().describe(system, point)
        if self.spec.flexibility:
            flexibility = self.spec.flexibility.symmetric("flexibility", point)
            outcome.results["flexibility"] = Quantity(
                flexibility, self.coordinates.matrix_dim("stiffness") ** -1
            )
        return outcome

    def exact(self, name: str) -> sympy.Matrix | None:
        """The stiffness is the flexibility inverted, where that is one factor times a matrix of fractions."""
        flexibility = super().exact("flexibility")
        if name != "stiffness" or flexibility is None:
            return super().exact(name)
        factor = flexibility[0, 0]
        numbers = flexibility / factor
        return numbers.inv() / factor if all(entry.is_Rational for entry in numbers) else None

    def formulas(self) -> dict[str, Any]:
        formulas = super().formulas()
        if self.spec.flexibility and len(self.coordinates) <= limits.SYMBOLIC_UNKNOWNS:
            formulas["flexibility"] = self.scope.tex.matrix(self.matrices["flexibility"])
        return formulas


SPEC = MatricesSpec
