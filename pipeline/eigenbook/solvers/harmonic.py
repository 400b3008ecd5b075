"""Steady response to a load F e^{iΩt}. Loads and responses are in columns, one for each frequency."""

from typing import Any

import numpy as np

from eigenbook.solvers.damping import is_classical
from eigenbook.solvers.modes import Modes, modal_loads

RESONANT = 1e-11
"""A dynamic stiffness below this fraction of its terms is zero."""


def dynamic_stiffness(stiffness: Any, mass: Any, damping: Any, omega: float) -> Any:
    """K − Ω²M + iΩC."""
    return stiffness - omega**2 * mass + (0j * mass if damping is None else 1j * omega * damping)


def direct_response(
    stiffness: Any, mass: Any, damping: Any, loads: np.ndarray, omegas: np.ndarray
) -> np.ndarray:
    """X = (K − Ω²M + iΩC)⁻¹ F, dense or sparse. NaN where the matrix is singular."""
    response = np.full(loads.shape, np.nan, dtype=complex)
    for column, omega in enumerate(omegas):
        matrix = dynamic_stiffness(stiffness, mass, damping, omega)
        try:
            if isinstance(matrix, np.ndarray):
                response[:, column] = np.linalg.solve(matrix, loads[:, column])
            else:
                from scipy.sparse.linalg import splu

                response[:, column] = splu(matrix.tocsc()).solve(loads[:, column].astype(complex))
        except (np.linalg.LinAlgError, RuntimeError):
            continue
    return response


def modal_coordinates(modes: Modes, damping: Any, loads: np.ndarray, omegas: np.ndarray) -> np.ndarray:
    """qⱼ = φⱼᵀF / (ωⱼ² − Ω² + iΩcⱼ), for damping that the modes uncouple.

    At an undamped resonance it is infinite, unless the load does no work on that mode.
    """
    vectors, roots = modes.vectors, modes.omega_squared[:, None]
    forces = modal_loads(vectors, loads)
    coefficients = (
        np.zeros(len(roots)) if damping is None else np.einsum("ij,ij->j", vectors, damping @ vectors)
    )
    impedance = roots - omegas**2 + 1j * omegas * coefficients[:, None]
    resonant = np.abs(impedance) <= RESONANT * (np.abs(roots) + omegas**2)
    return np.where(resonant, np.where(forces == 0, 0, np.inf), forces / np.where(resonant, 1, impedance))


def superpose(vectors: np.ndarray, coordinates: np.ndarray) -> np.ndarray:
    """X = Φq, infinite only where a resonant mode moves."""
    resonant = np.isinf(coordinates)
    moving = np.abs(vectors) > 1e-10 * np.abs(vectors).max(axis=0)
    return np.where(moving @ resonant, np.inf, vectors @ np.where(resonant, 0, coordinates))


def modal_response(
    stiffness: Any, mass: Any, damping: Any, modes: Modes, loads: np.ndarray, omegas: np.ndarray
) -> np.ndarray:
    """The response in the basis of the given modes, with the static response of massless coordinates.

    Damping that couples the modes is kept whole: the reduced equations are then solved together.
    """
    if damping is not None and not is_classical(damping, modes):
        basis = np.hstack([modes.vectors, modes.massless])
        reduced = [basis.T @ (matrix @ basis) for matrix in (stiffness, mass, damping)]
        return basis @ direct_response(reduced[0], reduced[1], reduced[2], basis.T @ loads, omegas)
    still = modes.massless
    static = still @ np.linalg.solve(still.T @ (stiffness @ still), still.T @ loads)
    return superpose(modes.vectors, modal_coordinates(modes, damping, loads, omegas)) + static
