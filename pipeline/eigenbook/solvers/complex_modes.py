"""The roots of a damped system: of separate oscillators, or of any ż = A z, repeated roots included."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from eigenbook.solvers.modes import REPEATED, root_groups

_CRITICAL = 1e-12
"""A discriminant below this fraction of its terms is zero."""
_ROUND_OFF = 1e-13


def oscillator_roots(omega_squared: np.ndarray, damping: np.ndarray) -> np.ndarray:
    """The two roots of s² + cs + ω² = 0, a row each: first the one with the larger imaginary, or real, part."""
    decay = damping / 2
    discriminant = decay**2 - omega_squared
    discriminant[np.abs(discriminant) <= _CRITICAL * decay**2] = 0
    spread = np.sqrt(discriminant + 0j)
    first, second = -decay + spread, -decay - spread
    real = discriminant > 0
    first[real] = omega_squared[real] / second[real]  # The difference would lose its digits.
    return np.column_stack([first, second]) + 0.0


def uncoupling_basis(omega_squared: np.ndarray, vectors: np.ndarray, damping: np.ndarray) -> np.ndarray:
    """The modes of each repeated frequency, turned if need be to the basis in which C does not couple them."""
    groups, vectors = root_groups(omega_squared), vectors.copy()
    for group in np.flatnonzero(np.bincount(groups) > 1):
        block = vectors[:, groups == group]
        modal = block.T @ damping @ block
        magnitude = np.abs(block.T) @ np.abs(damping) @ np.abs(block)
        if np.abs(modal - np.diag(modal.diagonal())).max() > REPEATED * magnitude.max():
            vectors[:, groups == group] = block @ np.linalg.eigh(modal)[1]
    return vectors


@dataclass(frozen=True)
class Root:
    """A root s of A, simple or repeated. On its subspace, z = V y and y = W z, with ẏ = (s + N) y."""

    value: complex
    eigenvectors: np.ndarray
    """One column for each time that the root counts. They repeat if the root is defective."""
    basis: np.ndarray
    """V."""
    dual: np.ndarray
    """W."""
    nilpotent: np.ndarray
    """N, which is zero unless the root is defective, as in critical damping or rigid-body drift."""


def roots_of(dynamics: np.ndarray) -> list[Root]:
    """The distinct roots of a real matrix, by ascending modulus."""
    matrix, scaling = scipy.linalg.matrix_balance(dynamics, permute=False)
    values, left, right = scipy.linalg.eig(matrix, left=True)
    groups = _inseparable(values, np.abs(np.einsum("ij,ij->j", left.conj(), right)))
    members = [groups == group for group in np.unique(groups)]
    defective = [m.sum() > 1 and np.linalg.svd(right[:, m], compute_uv=False)[-1] < 1e-3 for m in members]
    bases = [
        _invariant_subspace(matrix, values, mask) if is_defective else right[:, mask]
        for mask, is_defective in zip(members, defective, strict=True)
    ]
    duals = np.split(np.linalg.inv(np.hstack(bases)), np.cumsum([mask.sum() for mask in members])[:-1])
    floor, scale, roots = _ROUND_OFF * np.abs(values).max(), scaling.diagonal()[:, None], []
    for mask, is_defective, basis, dual in zip(members, defective, bases, duals, strict=True):
        mean, count = values[mask].mean(), mask.sum()
        value = complex(*(part if abs(part) > floor else 0.0 for part in (mean.real, mean.imag)))
        nilpotent = (
            dual @ matrix @ basis - value * np.eye(count) if is_defective else np.zeros((count, count))
        )
        roots.append(Root(value, scale * right[:, mask], scale * basis, dual / scale.T, nilpotent))
    return sorted(roots, key=lambda root: abs(root.value))


def _inseparable(values: np.ndarray, overlaps: np.ndarray) -> np.ndarray:
    """For each eigenvalue, a number that it shares with those that round-off cannot tell from it.

    Round-off moves an eigenvalue by about ε‖A‖ over the overlap of its left and right vectors.
    """
    sizes = np.abs(values)
    noise = _ROUND_OFF * sizes.max()
    doubt = np.clip(0.1 * noise / np.maximum(overlaps, 1e-100), REPEATED * sizes, 2e-3 * sizes) + noise
    near = np.abs(values[:, None] - values) <= np.minimum.outer(doubt, doubt)
    groups = np.arange(len(values))
    while ((joined := np.where(near, groups, len(values)).min(axis=1)) != groups).any():
        groups = joined
    return groups


def _invariant_subspace(matrix: np.ndarray, values: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """The leading Schur vectors, once the chosen eigenvalues are sorted to the front."""
    _, vectors, _ = scipy.linalg.schur(matrix, "complex", sort=lambda s: chosen[np.abs(values - s).argmin()])
    return np.asarray(vectors[:, : chosen.sum()])
