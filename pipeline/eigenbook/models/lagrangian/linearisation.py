"""From the energies' series about zero to the matrices, and the reasons why there may be none."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from eigenbook.case.values import Value
from eigenbook.errors import Problems, quote
from eigenbook.models.lagrangian.taylor import Expander, Series
from eigenbook.solvers.definiteness import first_indefinite

_ROUND_OFF = 1e-11


@dataclass(frozen=True)
class Linearisation:
    """The energies to the second order, in the coordinates q and then their rates q̇."""

    size: int
    series: dict[str, Series]
    dtype: type

    @classmethod
    def of(cls, energies: Mapping[str, Value], expander: Expander, dtype: type) -> "Linearisation":
        series = {key: expander(energy.expr) for key, energy in energies.items()}
        return cls(len(expander.variables) // 2, series, dtype)

    def _terms(self, key: str) -> dict[Any, Any]:
        return self.series[key].terms if key in self.series else {}

    def gradient(self, key: str) -> np.ndarray:
        """Two rows: by q, and by q̇."""
        slopes = [self._terms(key).get((i,), 0) for i in range(2 * self.size)]
        return np.array(slopes, self.dtype).reshape(2, self.size)

    def hessian(self, key: str, rates: int) -> np.ndarray:
        """∂²/∂q∂q, ∂²/∂q̇∂q or ∂²/∂q̇∂q̇, for 0, 1 or 2 `rates`."""
        whole: np.ndarray = np.zeros((2 * self.size, 2 * self.size), self.dtype)
        for monomial, coefficient in self._terms(key).items():
            if len(monomial) == 2:
                whole[monomial] += coefficient
                whole[monomial[::-1]] += coefficient
        row, column = self.size * (rates > 0), self.size * (rates > 1)
        return whole[row : row + self.size, column : column + self.size]

    def matrices(self) -> dict[str, np.ndarray]:
        """M = ∂²T/∂q̇², C = ∂²D/∂q̇², K = ∂²(V − T)/∂q² and P = −∂²Π/∂q², for the load potential αΠ."""
        matrices = {"stiffness": self.hessian("potential", 0) - self.hessian("kinetic", 0)}
        for name, key, rates, sign in (
            ("mass", "kinetic", 2, 1),
            ("damping", "dissipation", 2, 1),
            ("geometric", "load_potential", 0, -1),
        ):
            if key in self.series:
                matrices[name] = sign * self.hessian(key, rates) + 0
        return matrices


def check_linearisable(linear: Linearisation, energies: Mapping[str, Value], names: list[str]) -> None:
    """Raises CaseError unless M q̈ + C q̇ + (K − αP) q = 0 is all of the equations to the first order."""
    problems = Problems()
    for key, series in linear.series.items():
        if not series.remainder > 2 or not all(abs(c) < 1e100 for c in series.terms.values()):
            problems.add(
                energies[key].place,
                f"`{key}` cannot be linearised: at zero it has a kink, or no finite, real second derivative",
                "Look for abs, sign, step, min or max of a coordinate, or a root of or division by zero",
            )
    problems.raise_any()
    _check_equilibrium(linear, energies, names, problems)
    _check_velocity_terms(linear, energies, names, problems)
    problems.raise_any()


def _differing(a: np.ndarray, b: Any) -> np.ndarray:
    """The indices of the first entry in which two arrays differ, as the only row; or no row."""
    return np.argwhere(np.abs(a - b) > _ROUND_OFF * (np.abs(a) + np.abs(b)))[:1]


def _check_equilibrium(
    linear: Linearisation, energies: Mapping[str, Value], names: list[str], problems: Problems
) -> None:
    potential, centrifugal = linear.gradient("potential")[0], linear.gradient("kinetic")[0]
    for (i,) in _differing(potential, centrifugal):
        key = "potential" if potential[i] else "kinetic"
        problems.add(
            energies[key].place,
            f"zero is not an equilibrium: `{key}` leaves a force on {quote(names[i])} there",
            f"Measure it from its position of rest: write ({names[i]} + offset), with an exact offset",
        )
    for key, row in (("load_potential", 0), ("dissipation", 1)):
        for (i,) in _differing(linear.gradient(key)[row], 0):
            problems.add(
                energies[key].place,
                f"zero is not an equilibrium: `{key}` leaves a force on {quote(names[i])} there",
                "A transverse load belongs under `force` in an analysis",
            )


def _check_velocity_terms(
    linear: Linearisation, energies: Mapping[str, Value], names: list[str], problems: Problems
) -> None:
    """A term q̇ᵀBq in T gives the forces (B − Bᵀ)q̇, so that a symmetric B does nothing."""
    mixed = linear.hessian("kinetic", 1)
    for i, j in _differing(mixed, mixed.T):
        problems.add(
            energies["kinetic"].place,
            f"`kinetic` has gyroscopic terms between {quote(names[i])} and {quote(names[j])}, "
            "which symmetric matrices cannot hold and which would be dropped",
            "Remove the products of a rate and another coordinate if their Coriolis forces are negligible",
        )
    for i, j in _differing(linear.hessian("dissipation", 1), 0):
        problems.add(
            energies["dissipation"].place,
            f"`dissipation` has a term in {names[i]}_dot*{names[j]}, whose force is not one of damping",
            "It must be quadratic in the rates",
        )
    for key in energies.keys() & {"kinetic", "dissipation"}:
        if (index := first_indefinite(linear.hessian(key, 2))) is not None:
            cause = f"`{key}` is negative for some motion of {quote(names[index])}"
            problems.add(energies[key].place, cause, "Check its signs")
