"""Motion from an initial state under the load Re(F e^{iΩt}), as a natural and a forced part."""

from math import factorial
from typing import NamedTuple

import numpy as np

from eigenbook.solvers.complex_modes import Root
from eigenbook.solvers.exponentials import Exponentials, significant

RESONANT = 1e-9
"""A root within this fraction of iΩ is in resonance. Nearer, the two parts would cancel each other's digits."""


class Parts(NamedTuple):
    natural: Exponentials
    forced: Exponentials
    """Two terms, of e^{iΩt} and of t e^{iΩt}; or none, if there is no load."""

    @property
    def whole(self) -> Exponentials:
        return self.natural + self.forced


def _forced(steady: np.ndarray, growing: np.ndarray, omega: float | None) -> Exponentials:
    steady = significant(steady, np.abs(steady))
    terms = [] if omega is None else [(steady, 1j * omega, 0), (growing, 1j * omega, 1)]
    return Exponentials.of(len(steady), terms)


def oscillator_motion(
    roots: np.ndarray, start: np.ndarray, forces: np.ndarray, omega: float | None
) -> tuple[Parts, np.ndarray]:
    """Separate oscillators (d/dt − s₁)(d/dt − s₂) q = F e^{iΩt}, from the rows (q, q̇) of `start`.

    The forced part is F e^{iΩt}/(iΩ − s₁)(iΩ − s₂), or at resonance F t e^{iΩt}/2iΩ. With it come the two
    constants A and B of each natural part: see `_natural_terms`.
    """
    steady, growing = np.zeros((2, len(roots)), dtype=complex)
    if omega is not None:
        gaps = 1j * omega - roots
        resonant = np.abs(gaps[:, 0]) <= RESONANT * omega
        steady[~resonant] = forces[~resonant] / gaps[~resonant].prod(axis=1)
        growing[resonant] = forces[resonant] / (2j * omega)
    forced = _forced(steady, growing, omega)
    rest = significant(start - np.column_stack([forced(0), forced.derivative()(0)]), np.abs(start))
    constants, terms = [], []
    for unit, (first, second), (q, rate) in zip(np.eye(len(roots)), roots, rest, strict=True):
        pair, own = _natural_terms(first, second, q, rate)
        constants.append(pair)
        terms += [(coefficient * unit, root, power) for coefficient, root, power in own]
    return Parts(Exponentials.of(len(roots), terms), forced), np.array(constants)


def _natural_terms(
    first: complex, second: complex, q: float, rate: float
) -> tuple[tuple[float, float], list[tuple[complex, complex, int]]]:
    """A and B in e^{−σt}(A cos ωt + B sin ωt), in (A + Bt) e^{st}, or in A e^{s₁t} + B e^{s₂t}; and those terms."""
    lead, lag = (float(significant(rate - root.real * q, abs(rate))) for root in (first, second))
    if first.imag:
        return (q, lead / first.imag), [(q - 1j * lead / first.imag, first, 0)]
    if first == second:
        return (q, lead), [(q, first, 0), (lead, first, 1)]
    a, b = lag / (first - second).real, lead / (second - first).real
    return (a, b), [(a, first, 0), (b, second, 0)]


def coupled_motion(roots: list[Root], start: np.ndarray, forces: np.ndarray, omega: float | None) -> Parts:
    """ż = A z + F e^{iΩt}, through the roots of A. Each adds e^{st} V Σ (Nt)ᵖ/p! W z to the natural part."""
    steady, growing = np.zeros((2, len(start)), dtype=complex)
    if omega is not None:
        for root in roots:
            gap, share = 1j * omega - root.value, root.dual @ forces
            if abs(gap) > RESONANT * omega:
                steady += root.basis @ np.linalg.solve(gap * np.eye(len(share)) - root.nilpotent, share)
            elif np.abs(share).max() > 1e-11 * (np.abs(root.dual).max() * np.abs(forces).max()):
                growing += root.basis @ share
    terms = []
    for root in (root for root in roots if root.value.imag >= 0):
        # The conjugate root adds the same real part again.
        share = root.dual @ (start - steady.real) * (2 if root.value.imag else 1)
        for power in range(_index(root.nilpotent)):
            vector = root.basis @ np.linalg.matrix_power(root.nilpotent, power) @ share / factorial(power)
            terms.append((vector if root.value.imag else vector.real, root.value, power))
    return Parts(Exponentials.of(len(start), terms), _forced(steady, growing, omega))


def _index(nilpotent: np.ndarray) -> int:
    """The least p for which Nᵖ is zero but for round-off."""
    size = np.abs(nilpotent).max()
    powers = range(1, len(nilpotent))
    vanishing = (
        p for p in powers if np.abs(np.linalg.matrix_power(nilpotent / (size or 1), p)).max() < 1e-12
    )
    return next(vanishing, len(nilpotent))
