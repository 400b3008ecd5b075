"""Critical load factors, (K − αP) a = 0, for any symmetric P: singular, or indefinite where there is tension."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from eigenbook.solvers.definiteness import ROUND_OFF, equilibration, first_indefinite, is_definite
from eigenbook.solvers.modes import echelon_bases, root_groups


@dataclass(frozen=True)
class Buckling:
    roots: np.ndarray
    """The positive roots ascending, then the others by size: zero for a mechanism that tension holds,
    negative for reversed loads, and infinite for a shape on which the loads do no work."""
    vectors: np.ndarray
    """In columns. They make both K and P diagonal."""

    @property
    def factors(self) -> np.ndarray:
        """The critical ones: positive and finite."""
        return self.roots[(self.roots > 0) & np.isfinite(self.roots)]

    @property
    def reversed_factors(self) -> np.ndarray:
        """The negative roots. A mechanism that tension holds has none: reversed, it gives way at once."""
        return self.roots[(self.roots < 0) & self.roots.all()]


def buckling_modes(stiffness: np.ndarray, geometric: np.ndarray) -> Buckling:
    """All the roots. Raises LinAlgError unless the structure is stable under a small enough α > 0.

    With A = K − σP positive definite, P a = μ A a is an ordinary symmetric problem, and α = σ + 1/μ.
    """
    shift = _stable_factor(stiffness, geometric)
    shifted = stiffness - shift * geometric
    scale = equilibration(shifted)[:, None]
    vectors = scale * scipy.linalg.eigh(scale * geometric * scale.T, scale * shifted * scale.T)[1]
    work, terms = _quadratic(geometric, vectors), _quadratic(np.abs(geometric), np.abs(vectors))
    idle = np.abs(work) <= ROUND_OFF * np.maximum(terms, np.abs(work).max())
    roots = np.where(idle, np.inf, _quadratic(stiffness, vectors) / np.where(idle, 1, work))
    roots[np.abs(roots) < 1e-9 * shift] = 0.0
    order = np.lexsort((np.abs(roots), idle | (roots <= 0)))
    roots, vectors = roots[order], vectors[:, order]
    return Buckling(roots, echelon_bases(vectors, equal_roots(roots)))


def equal_roots(roots: np.ndarray) -> np.ndarray:
    """As `root_groups`, where the infinite roots count as one."""
    return root_groups(np.where(np.isinf(roots), 1e300, roots))


def _stable_factor(stiffness: np.ndarray, geometric: np.ndarray) -> float:
    """A σ for which K − σP is positive definite: zero, unless K has a mechanism that tension holds."""
    if is_definite(stiffness):
        return 0.0
    if geometric.any() and first_indefinite(stiffness) is None:
        typical = np.abs(stiffness).max() / np.abs(geometric).max() or 1.0
        for shift in typical * 10.0 ** -np.arange(9):
            if is_definite(stiffness - shift * geometric) and is_definite(stiffness - shift / 2 * geometric):
                return float(shift / 2)
    raise np.linalg.LinAlgError("the stiffness matrix is not positive definite")


def _quadratic(matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->j", vectors, matrix @ vectors)
