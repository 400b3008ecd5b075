"""A result as a reader sees it: a number, times a product of powers of the symbols, in the case's units."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from eigenbook.case.scope import Scope
from eigenbook.dimensions import Dim
from eigenbook.results.data import Result
from eigenbook.results.quantity import Quantity

_FIT = 1e-7
_MOST_FACTORS = 50_000
"""A larger result has one factor for all its entries, or none."""


@dataclass(frozen=True)
class Presenter:
    scope: Scope
    symbols: list[str]
    values: np.ndarray
    """Of each symbol (columns) at each point (rows)."""

    def __call__(self, samples: list[Quantity]) -> Result:
        first, units = samples[0], self.scope.conventions.units
        shown, dim, powers = first.values, first.dim, self._powers(samples) if self.symbols else None
        factor, factors = "", None
        if powers is not None and powers.any():
            shown = shown / np.prod(np.abs(self.values[0]) ** powers, axis=-1)
            dims = np.nan_to_num([self.scope.parameters[name].dim.powers for name in self.symbols])
            dim = dim / Dim(powers @ dims)
            if powers.ndim == 1:
                factor = self._tex(powers)
            else:
                distinct, which = np.unique(
                    powers.reshape(-1, len(self.symbols)), axis=0, return_inverse=True
                )
                texts = [self._tex(entry) for entry in distinct]
                factors = [texts[index] for index in which.ravel()]
        common = dim.common()
        if common is None:
            common = Dim(np.where((shown == 0)[..., None], np.nan, dim.spread(shown.shape).powers)).common()
        size = units.size(dim)
        return Result(
            samples=[sample.values for sample in samples],
            dim=first.dim,
            shown=shown if (size == 1).all() else np.asarray(shown / size),
            unit=units.label(common, None if factor else first.cycle) if common else "",
            factor=factor,
            factors=factors,
            mixed=common is None and self.scope.checked,
            illustrative=bool(self.symbols) and powers is None,
            cycle=first.cycle,
            basis=first.basis,
            labels=first.labels,
        )

    def _tex(self, powers: np.ndarray) -> str:
        exact = (Fraction(power).limit_denominator(12) for power in powers)
        return self.scope.tex.monomial(dict(zip(self.symbols, exact, strict=True)))

    def _powers(self, samples: list[Quantity]) -> np.ndarray | None:
        """The exponent of each symbol, for all entries or for each. None if a result is no such product."""
        shape = samples[0].values.shape
        if any(sample.values.shape != shape for sample in samples):
            return None
        table = np.array([sample.values.ravel() for sample in samples])
        finite = np.isfinite(table)
        if (finite != finite[0]).any():
            return None
        table = np.where(finite, table, 0.0)
        if not table.any():
            return np.zeros(len(self.symbols))
        shared = self._fit(np.abs(table).max(axis=1, keepdims=True))[0]
        if self._explains(table, shared, np.abs(table[0]).max()):
            return shared
        if table.shape[1] > _MOST_FACTORS:
            return None
        # Entries of one dimension, such as all the rotations, usually share a factor.
        dims = np.nan_to_num(samples[0].dim.spread(shape).powers.reshape(-1, 3))
        kinds = np.unique(dims, axis=0, return_inverse=True)[1].ravel()
        largest = np.array([np.abs(table[:, kinds == kind]).max(axis=1) for kind in range(kinds.max() + 1)]).T
        by_kind = self._fit(largest)[kinds]
        if self._explains(table, by_kind, largest[0, kinds]):
            return by_kind.reshape(*shape, -1)
        table = np.where((np.abs(table) < 1e-13 * np.abs(table).max()).all(axis=0), 0.0, table)
        each = self._fit(np.abs(table))
        return each.reshape(*shape, -1) if self._explains(table, each, np.abs(table[0])) else None

    def _fit(self, magnitudes: np.ndarray) -> np.ndarray:
        """Least squares on log y = log c + Σ pᵢ log sᵢ, with each p rounded to twelfths."""
        logs = np.log(np.where(magnitudes > 0, magnitudes, 1.0))
        bases = np.log(np.where(self.values != 0, np.abs(self.values), 1.0))
        powers = np.linalg.lstsq(bases[1:] - bases[0], logs[1:] - logs[0])[0].T
        return np.round(12 * np.clip(powers, -24, 24)) / 12 + 0.0

    def _explains(self, table: np.ndarray, powers: np.ndarray, scale: np.ndarray) -> bool:
        factors = np.prod(np.abs(self.values[:, None, :]) ** powers, axis=-1)
        return bool((np.abs(table * factors[0] / factors - table[0]) <= _FIT * scale).all())
