"""A matrix as a case gives it: rows or a diagonal, with or without a common factor."""

from functools import cached_property

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, OneOrMore
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.case.values import Value
from eigenbook.dimensions import Dim
from eigenbook.errors import Problems, quote


class MatrixSpec(Spec):
    """A square, symmetric matrix."""

    times: AnyValue | None = None
    rows: list[OneOrMore[AnyValue]] | None = None
    diagonal: OneOrMore[AnyValue] | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"rows" if isinstance(tree, Items) else "diagonal": tree}, tree.place)

    def check(self) -> None:
        self.one_of("rows", "diagonal")
        if not 0 < self.size <= limits.DENSE_UNKNOWNS:
            raise self.place.error(f"a matrix needs from 1 row up to the limit of {limits.DENSE_UNKNOWNS}")
        for number, row in enumerate(self.rows or [], 1):
            if len(row) != self.size:
                raise row[0].place.error(
                    f"the matrix is not square: it has {self.size} rows, but row {number} has {len(row)} entries",
                    "Write a diagonal matrix as {diagonal: [...]}, and decimals inside [...] with a point",
                )

    @property
    def size(self) -> int:
        return len(self.rows or self.diagonal or [])

    @cached_property
    def entries(self) -> dict[tuple[int, int], Value]:
        """The entries that are not plainly zero, with the common factor applied."""
        given = {(i, i): value for i, value in enumerate(self.diagonal or [])}
        given |= {(i, j): value for i, row in enumerate(self.rows or []) for j, value in enumerate(row)}
        return {
            at: value * self.times if self.times else value for at, value in given.items() if value.expr != 0
        }

    def exact(self, name: str, dim: Dim) -> sympy.SparseMatrix:
        """The matrix, if it has the size and the dimensions of `dim`."""
        if self.size != len(dim.powers):
            raise self.place.error(
                f"`{name}` has {self.size} rows, but the model has {len(dim.powers)} coordinates"
            )
        problems = Problems()
        for at, value in self.entries.items():
            with problems.gather():
                value.of(dim[at])
            if len(problems.found) > 2:
                break
        problems.raise_any()
        return sympy.SparseMatrix(
            self.size, self.size, {at: value.expr for at, value in self.entries.items()}
        )

    def symmetric(self, name: str, point: Point) -> np.ndarray:
        """Its numbers, if they are finite and symmetric."""
        values = np.zeros((self.size, self.size))
        for at, value in self.entries.items():
            values[at] = value.at(point)
        for i, j in np.argwhere(np.abs(values - values.T) > 1e-12 * (np.abs(values) + np.abs(values.T)))[:1]:
            upper, lower = (self.rows or [])[i][j], (self.rows or [])[j][i]
            raise lower.place.error(
                f"`{name}` is not symmetric: entry ({j + 1},{i + 1}) is {quote(lower.text)}, "
                f"but entry ({i + 1},{j + 1}) is {quote(upper.text)}"
            )
        return values

    def require_semidefinite(self, name: str, point: Point, mend: str = "") -> None:
        """Refuse a matrix with a negative eigenvalue, naming the coordinate at which that first shows."""
        from eigenbook.solvers.definiteness import first_indefinite

        index = first_indefinite(self.symmetric(name, point))
        if index is not None:
            place = self.entries[index, index].place if (index, index) in self.entries else self.place
            raise place.error(
                f"`{name}` is indefinite: it gives a negative energy once coordinate {index + 1} moves",
                mend or f"Check the signs and sizes in row {index + 1}",
            )
