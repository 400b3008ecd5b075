"""The bars at one set of values of the parameters."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook.case.evaluation import Point, evaluate
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Term
from eigenbook.models.rigid_bars.layout import Layout, Measure, Station
from eigenbook.solvers.rigid_bars import product, unit_motions


@dataclass(frozen=True)
class Numbers:
    layout: Layout
    freedoms: Freedoms
    point: Point

    @cached_property
    def _motions(self) -> np.ndarray:
        return unit_motions(self.freedoms.rows(self.layout, self.point))

    @property
    def released(self) -> np.ndarray:
        """In columns, the joints' deflections when one support gives way by one, the coordinates staying zero."""
        return self._motions[:, : len(self.freedoms.held)]

    @property
    def deflections(self) -> np.ndarray:
        """In columns, the joints' deflections when one coordinate is one."""
        return self._motions[:, len(self.freedoms.held) :]

    def weights(self, terms: list[Term]) -> np.ndarray:
        return np.array([evaluate(term.weight, self.point) for term in terms], dtype=float)

    def by_joints(self, terms: list[Term]) -> np.ndarray:
        """A row for each term's measure, with a column for each joint."""
        return self.layout.rows([term.measure for term in terms], self.point)

    def rows(self, measures: list[Measure]) -> np.ndarray:
        """A row for each measure, with a column for each coordinate."""
        return product(self.layout.rows(measures, self.point), self.deflections)

    def at(self, stations: list[Station]) -> np.ndarray:
        """The rows of the deflections of some stations."""
        return self.rows([self.layout.deflection(station) for station in stations])

    def weighted(self, terms: list[Term]) -> np.ndarray:
        """The rows w r: what each spring carries, or each mass' momentum."""
        return self.weights(terms)[:, None] * self.rows([term.measure for term in terms])

    def matrix(self, terms: list[Term]) -> np.ndarray:
        """Σ w rᵀr."""
        matrix = product(self.rows([term.measure for term in terms]).T, self.weighted(terms))
        return (matrix + matrix.T) / 2

    def vector(self, terms: list[Term]) -> np.ndarray:
        """Σ w rᵀ."""
        return product(self.rows([term.measure for term in terms]).T, self.weights(terms))

    def coupling(self, terms: list[Term], motion: np.ndarray) -> np.ndarray:
        """Σ w rᵀ (r v): the generalised forces of a matrix, for a motion v of the joints that moves supports."""
        return product(self.weighted(terms).T, product(self.by_joints(terms), motion))
