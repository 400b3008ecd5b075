"""The signs of a symmetric matrix's eigenvalues, whatever the units of its coordinates."""

import numpy as np
import scipy.linalg

ROUND_OFF = 1e-12


def equilibration(matrix: np.ndarray) -> np.ndarray:
    """The s for which sᵢ Aᵢⱼ sⱼ has a diagonal of ±1, or 0 where A has."""
    diagonal = np.abs(matrix.diagonal())
    return 1 / np.sqrt(np.where(diagonal > 0, diagonal, diagonal.max(initial=0) or 1))


def first_indefinite(matrix: np.ndarray, shift: float = ROUND_OFF) -> int | None:
    """The first leading block with a negative eigenvalue, from 0. With a negative `shift`, also a zero one."""
    scale = equilibration(matrix)
    _, order = scipy.linalg.lapack.dpotrf(scale[:, None] * matrix * scale + shift * np.eye(len(matrix)))
    return int(order) - 1 if order else None


def is_definite(matrix: np.ndarray) -> bool:
    return first_indefinite(matrix, -ROUND_OFF) is None


def count_negative(matrix: np.ndarray) -> int:
    """How many eigenvalues are negative: by Sylvester's law, as many as those of D in A = L D Lᵀ."""
    scale = equilibration(matrix)
    blocks = scipy.linalg.ldl(scale[:, None] * matrix * scale)[1]
    return int((scipy.linalg.eigvalsh_tridiagonal(blocks.diagonal(), blocks.diagonal(1)) < 0).sum())
