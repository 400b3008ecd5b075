"""Natural modes, K φ = ω² M φ, for any symmetric K and positive semidefinite M."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from eigenbook.solvers.definiteness import ROUND_OFF, equilibration

REPEATED = 1e-9
"""Roots that differ by less than this fraction are one repeated root."""


class Undetermined(Exception):
    """A motion that meets neither inertia nor stiffness. `coordinate` is the one that it moves most."""

    def __init__(self, coordinate: int) -> None:
        self.coordinate = coordinate


@dataclass(frozen=True)
class Modes:
    omega_squared: np.ndarray
    """Ascending. Exactly zero for a rigid-body mode, negative for an unstable one."""
    vectors: np.ndarray
    """In columns, with ΦᵀMΦ = I."""
    massless: np.ndarray
    """In columns, a basis N of the motions without inertia. They follow the loads statically: NᵀKΦ = 0."""

    @property
    def omega(self) -> np.ndarray:
        """NaN for an unstable mode, which does not oscillate."""
        return np.sqrt(np.where(self.omega_squared >= 0, self.omega_squared, np.nan))


def natural_modes(stiffness: np.ndarray, mass: np.ndarray, magnitude: np.ndarray | None = None) -> Modes:
    """All the modes. Where K is a difference, `magnitude` is the size of its terms, which sets its round-off."""
    massive, massless = _split_by_inertia(mass)
    magnitude = np.abs(stiffness) if magnitude is None else magnitude
    if massless.size:
        massive = massive - massless @ _condense(
            stiffness, magnitude, massless, massless.T @ stiffness @ massive
        )
    vectors = _ritz_vectors(stiffness, massive)
    roots = np.einsum("ij,ij->j", vectors, stiffness @ vectors)
    terms = np.einsum("ij,ij->j", np.abs(vectors), magnitude @ np.abs(vectors))
    roots[np.abs(roots) <= 1e-14 * terms + 1e-26 * np.abs(roots).max(initial=0)] = 0.0
    order = np.argsort(roots, kind="stable")
    roots, vectors = roots[order], vectors[:, order]
    return Modes(roots, echelon_bases(vectors, root_groups(roots)), massless)


def _split_by_inertia(mass: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Bases T with TᵀMT = I, and N with MN = 0."""
    scale, diagonal = equilibration(mass), mass.diagonal()
    if np.count_nonzero(mass) == np.count_nonzero(diagonal):
        return np.diag(scale)[:, diagonal > 0], np.eye(len(mass))[:, diagonal <= 0]
    moving = diagonal > 0
    inertias, axes = scipy.linalg.eigh((scale[:, None] * mass * scale)[np.ix_(moving, moving)])
    directions = np.diag(scale)[:, moving] @ axes
    heavy = inertias > ROUND_OFF
    massless = np.hstack([np.eye(len(mass))[:, ~moving], directions[:, ~heavy]])
    return directions[:, heavy] / np.sqrt(inertias[heavy]), massless


def _condense(
    stiffness: np.ndarray, magnitude: np.ndarray, massless: np.ndarray, loads: np.ndarray
) -> np.ndarray:
    """Solve (NᵀKN) x = loads."""
    scale = equilibration(np.abs(massless.T) @ magnitude @ np.abs(massless))
    roots, axes = scipy.linalg.eigh(scale[:, None] * (massless.T @ stiffness @ massless) * scale)
    weakest = np.abs(roots).argmin()
    if abs(roots[weakest]) < 1e-14:
        raise Undetermined(int(np.abs(massless @ (scale * axes[:, weakest])).argmax()))
    return scale[:, None] * (axes / roots) @ (axes.T * scale) @ loads


def _ritz_vectors(stiffness: np.ndarray, basis: np.ndarray) -> np.ndarray:
    """Diagonalise K on an M-orthonormal basis.

    An eigensolver errs by a fraction of the largest root, so roots far below it are solved again on their own.
    """
    roots, axes = scipy.linalg.eigh(basis.T @ stiffness @ basis, driver="evd")
    vectors = basis @ axes
    small = np.abs(roots) < 1e-5 * np.abs(roots).max(initial=0)
    if small.sum() > 1:
        vectors[:, small] = _ritz_vectors(stiffness, vectors[:, small])
    return vectors


def modal_loads(vectors: np.ndarray, loads: np.ndarray, noise: float = 1e-12) -> np.ndarray:
    """ΦᵀF, exactly zero where its terms cancel to within `noise` of their size: the load does no work there."""
    projected = vectors.T @ loads
    projected[np.abs(projected) < noise * (np.abs(vectors.T) @ np.abs(loads))] = 0
    return projected


def root_groups(roots: np.ndarray) -> np.ndarray:
    """For each of some sorted roots, a number that it shares with those equal to it."""
    apart = np.abs(np.diff(roots)) > REPEATED * np.abs(roots[1:])
    return np.concatenate([[0], np.cumsum(apart)])[: len(roots)]


def echelon_bases(vectors: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """Rotate the vectors of each repeated root to one basis, whichever the eigensolver happened on.

    The first takes all the motion of the first coordinate that moves, the second all that is left of the next.
    """
    vectors = vectors.copy()
    for group in np.flatnonzero(np.bincount(groups) > 1):
        block = vectors[:, groups == group]
        rest, axes = block.copy(), []
        for _ in range(block.shape[1]):
            lengths = np.linalg.norm(rest, axis=1)
            row = int(np.argmax(lengths > 1e-6 * lengths.max()))
            axes.append(rest[row] / lengths[row])
            rest -= np.outer(rest @ axes[-1], axes[-1])
        vectors[:, groups == group] = block @ np.linalg.qr(np.transpose(axes))[0]
    return vectors
