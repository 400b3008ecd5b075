"""Sparse symmetric systems of equations: one factorisation, many solutions."""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

Matrix = Any
"""A dense array or a scipy.sparse one."""

ROUNDING = 4 * np.finfo(float).eps
_WIDEST_BAND = 200


class Factorisation:
    """A = L D Lᵀ of a symmetric matrix, in an order that keeps L sparse.

    Raises LinAlgError at a pivot that is exactly zero.
    """

    def __init__(self, matrix: Matrix) -> None:
        try:
            self._factors = splu(
                sparse.csc_array(matrix, dtype=float),
                permc_spec="MMD_AT_PLUS_A",
                diag_pivot_thresh=0.0,
                relax=1,
                panel_size=1,
                options={"SymmetricMode": True},
            )
        except RuntimeError as error:
            raise np.linalg.LinAlgError(str(error)) from None
        if (self._factors.perm_r != self._factors.perm_c).any():
            raise np.linalg.LinAlgError("a pivot on the diagonal is zero")

    def solve(self, right: np.ndarray) -> np.ndarray:
        """A⁻¹ b, for a vector or for each column of a matrix."""
        # A is symmetric, and SuperLU is quicker with the transpose of it.
        return self._factors.solve(np.asarray(right, dtype=float), "T" if np.ndim(right) == 1 else "N")

    @cached_property
    def negative_roots(self) -> int:
        """How many eigenvalues of A are negative: by Sylvester's law of inertia, as many as pivots."""
        return int((self._factors.U.diagonal() < 0).sum())


class BandCholesky:
    """A = L Lᵀ within a band about the diagonal. Its cost grows only as the height of a building does.

    `rank` is the place of each row in an order that keeps the band narrow. Raises LinAlgError unless A is
    positive definite.
    """

    negative_roots = 0

    def __init__(self, matrix: sparse.coo_array, rank: np.ndarray) -> None:
        rows, columns = rank[matrix.row], rank[matrix.col]
        lower = rows >= columns
        band = np.zeros((int((rows - columns).max(initial=0)) + 1, len(rank)), order="F")
        band[(rows - columns)[lower], columns[lower]] = matrix.data[lower]
        self._band = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
        self._rank, self._order = rank, np.argsort(rank)

    def solve(self, right: np.ndarray) -> np.ndarray:
        return cho_solve_banded((self._band, True), right[self._order], check_finite=False)[self._rank]


Factors = Factorisation | BandCholesky


def _cheaper_factors(matrix: Matrix) -> Factors:
    matrix = sparse.csr_array(matrix, dtype=float)
    matrix.sum_duplicates()
    if matrix.nnz:
        rank, entries = np.argsort(reverse_cuthill_mckee(matrix, symmetric_mode=True)), matrix.tocoo()
        if np.abs(rank[entries.row] - rank[entries.col]).max() <= _WIDEST_BAND:
            return BandCholesky(entries, rank)
    return Factorisation(matrix)


def factorise_definite(matrix: Matrix) -> Factors | None:
    """The factorisation of a matrix that is positive definite beyond rounding, or else None."""
    try:
        factors = _cheaper_factors(matrix)
    except np.linalg.LinAlgError:
        return None
    if factors.negative_roots or without_energy(matrix, _inverse_iteration(factors, matrix.diagonal())):
        return None
    return factors


def without_energy(stiffness: Matrix, vectors: np.ndarray) -> np.ndarray:
    """Whether xᵀKx is zero to within the rounding of its own terms, for a vector or for each column.

    Unlike a threshold on eigenvalues, this does not take a slender structure for a free one.
    """
    energy = (vectors * (stiffness @ vectors)).sum(axis=0)
    terms = (abs(vectors) * (abs(stiffness) @ abs(vectors))).sum(axis=0)
    return abs(energy) <= ROUNDING * terms


def free_motion(stiffness: Matrix) -> np.ndarray:
    """A motion that a singular K does not resist, each entry scaled by √K_ii so that all can be compared."""
    diagonal = abs(stiffness.diagonal())
    if not diagonal.all():
        return (diagonal == 0).astype(float)
    stiffened = sparse.csc_array(stiffness) + sparse.diags_array(1e-12 * diagonal)
    return np.sqrt(diagonal) * _inverse_iteration(Factorisation(stiffened), diagonal)


def _inverse_iteration(factors: Factors, diagonal: np.ndarray) -> np.ndarray:
    """Close to the softest vector of K x = λ diag(K) x."""
    vector = np.random.default_rng(0).standard_normal(len(diagonal)) / np.sqrt(diagonal)
    for _ in range(3):
        vector = factors.solve(diagonal * vector)
        vector /= abs(vector).max()
    return vector
