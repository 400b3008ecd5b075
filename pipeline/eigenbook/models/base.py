"""What every kind of model provides."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point, evaluate_matrix
from eigenbook.case.fields import Raw
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.tex import name_tex
from eigenbook.case.tree import Text, keyword
from eigenbook.case.values import Value
from eigenbook.dimensions import ENERGY, LENGTH, TIME, Dim
from eigenbook.models.damping import DampingSpec
from eigenbook.models.system import Support, System
from eigenbook.results.quantity import Outcome, Quantity

STORED_UNKNOWNS = 500
"""The matrices of a larger model are not kept as results."""


@dataclass(frozen=True)
class Coordinates:
    names: list[str]
    symbols: list[str]
    """TeX."""
    dim: Dim
    """Of each: LENGTH, or NUMBER for an angle."""
    measured: np.ndarray | None = None
    """A mask of those that count when a shape is scaled by its largest entry or its length. None for all."""

    @classmethod
    def numbered(cls, letter: str, dims: Sequence[Dim]) -> "Coordinates":
        names = [f"{letter}{number}" for number in range(1, len(dims) + 1)] if len(dims) > 1 else [letter]
        return cls(names, [name_tex(name) for name in names], Dim.stack(dims))

    def __len__(self) -> int:
        return len(self.names)

    @property
    def force_dim(self) -> Dim:
        return ENERGY / self.dim

    def matrix_dim(self, name: str) -> Dim:
        """Of each entry of the `mass`, `damping`, `stiffness` or `geometric` matrix."""
        return ENERGY * TIME ** {"mass": 2, "damping": 1}.get(name, 0) / self.dim.outer(self.dim)

    def vector(self, key: str, values: Sequence[Value], dim: Dim, point: Point) -> np.ndarray:
        """The numbers of a list that has one value for each coordinate, of dimensions `dim`."""
        self.check_vector(key, values, dim)
        return np.array([value.at(point) for value in values])

    def check_vector(self, key: str, values: Sequence[Value], dim: Dim) -> None:
        if len(values) != len(self):
            raise values[0].place.error(
                f"`{key}` has {len(values)} values, but needs {len(self)}: one a coordinate"
            )
        for value, powers in zip(values, dim.spread((len(self),)).powers, strict=True):
            value.of(Dim(powers))


class ModelSpec(Spec):
    """The keys of a kind of model."""

    kind: Raw
    damping: DampingSpec | None = None

    def build(self, scope: Scope) -> "Model":
        """Derive all that does not depend on the values of the symbols."""
        raise NotImplementedError


@dataclass
class Model(ABC):
    """A structure, derived once, and turned into numbers at each point."""

    spec: Any
    scope: Scope
    coordinates: Coordinates

    @property
    def kind(self) -> str:
        return keyword(self.spec.kind)

    def symbol_examples(self) -> dict[str, float]:
        """Values for those symbols that not just any will suit, such as the lengths that order its joints."""
        return {}

    @abstractmethod
    def assemble(self, point: Point) -> System:
        """The system, before the `damping` key is applied. Raises CaseError for a value out of range."""

    def system(self, point: Point) -> System:
        system = self.assemble(point)
        return self.spec.damping.applied(system, self.coordinates, point) if self.spec.damping else system

    def support(self, system: System, point: Point, at: Text | None, load_factor: float = 0.0) -> Support:
        """The effect of moving one named support, or all of them, with the axial forces scaled by α."""
        if at is not None:
            raise at.place.error(
                f"a `{self.kind}` model has no named supports: its whole base moves", "Remove `at`"
            )
        system.require_mass()
        assert system.support is not None
        return system.support

    def describe(self, system: System, point: Point) -> Outcome:
        """What a reference may name under `model`, and what its sketch and working need. Extend this."""
        outcome = Outcome()
        for name in ("mass", "damping", "stiffness", "geometric"):
            matrix = getattr(system, name)
            if matrix is not None and not system.is_sparse and system.size <= STORED_UNKNOWNS:
                outcome.results[name] = Quantity(matrix, self.coordinates.matrix_dim(name))
        if system.loads is not None:
            outcome.results["loads"] = Quantity(system.loads, self.coordinates.force_dim)
        outcome.facts = {
            "size": system.size,
            "coordinates": self.coordinates.symbols,
            "coordinate_names": self.coordinates.names,
            "angles": (self.coordinates.dim.powers[:, 1] == 0).tolist(),
            "outputs": {name: output.labels for name, output in system.outputs.items()},
            "damping": None,
            "grounded": True,
        }
        if self.spec.damping:
            self.spec.damping.describe(system, self.scope, outcome)
        return outcome

    def exact(self, name: str) -> sympy.Matrix | None:
        """The `mass`, `damping`, `stiffness` or `geometric` matrix in symbols, if it is small enough to print."""
        return None

    def formulas(self) -> dict[str, Any]:
        """The exact working, as TeX. Extend this."""
        exact = {name: self.exact(name) for name in ("mass", "damping", "stiffness", "geometric")}
        return {name: self.scope.tex.matrix(matrix) for name, matrix in exact.items() if matrix is not None}


@dataclass
class ExactModel(Model):
    """A model whose matrices are expressions in the parameters."""

    matrices: dict[str, sympy.MatrixBase]
    """`stiffness`, and any of `mass`, `damping` and `geometric`."""
    influence: sympy.MatrixBase | None = field(default=None, kw_only=True)
    """The displacement r of the coordinates under a unit motion of the ground. None for ones."""

    def assemble(self, point: Point) -> System:
        numbers = {name: evaluate_matrix(matrix, point) for name, matrix in self.matrices.items()}
        for name, matrix in numbers.items():
            if not (np.abs(matrix) < 1e100).all():
                raise self.spec.place.error(
                    f"the {name} matrix has an entry that is not a finite, real number"
                )
        return self.system_of(numbers, point)

    def system_of(self, numbers: dict[str, np.ndarray], point: Point) -> System:
        mass, support = numbers.get("mass"), None
        if mass is not None:
            rigid = (
                np.ones(len(mass)) if self.influence is None else evaluate_matrix(self.influence, point)[:, 0]
            )
            dim = self.coordinates.dim.common() if self.influence is None else None
            support = Support(mass @ rigid, rigid, total_mass=float(rigid @ mass @ rigid), dim=dim or LENGTH)
        damping, geometric = numbers.get("damping"), numbers.get("geometric")
        return System(self.spec.place, numbers["stiffness"], mass, support, damping, geometric)

    def exact(self, name: str) -> sympy.Matrix | None:
        if len(self.coordinates) > limits.SYMBOLIC_UNKNOWNS:
            return None
        matrix = self.matrices.get(name)
        if name == "damping" and self.spec.damping:
            added = self.spec.damping.exact(self.coordinates)
            matrix = added if added is None or matrix is None else added + matrix
        return None if matrix is None else sympy.Matrix(matrix)
