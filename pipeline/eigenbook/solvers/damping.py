"""Viscous damping matrices, and whether the undamped modes uncouple one."""

import numpy as np

from eigenbook.solvers.modes import Modes


def modal_damping_matrix(mass: np.ndarray, modes: Modes, ratios: np.ndarray) -> np.ndarray:
    """C = M Φ diag(2 ξ ω) Φᵀ M, with mass-normalised modes."""
    momenta = mass @ modes.vectors
    return (momenta * 2 * ratios * np.nan_to_num(modes.omega)) @ momenta.T


def rayleigh_coefficients(omegas: np.ndarray, ratios: np.ndarray) -> tuple[float, float]:
    """The a₀ and a₁ of C = a₀M + a₁K for which ξ = a₀/2ω + a₁ω/2 at two frequencies."""
    a0, a1 = np.linalg.solve(np.column_stack([np.ones(2), omegas**2]), 2 * ratios * omegas)
    return float(a0), float(a1)


def coupling(damping: np.ndarray, modes: Modes) -> float:
    """How far ΦᵀCΦ is from diagonal: the largest Cᵢⱼ/√(CᵢᵢCⱼⱼ), which is 0 for proportional damping.

    Damping on a massless coordinate gives it a motion of its own, which no mode describes, and counts as 1.
    """
    if np.abs(damping @ modes.massless).max(initial=0) > 1e-10 * (
        np.abs(damping) @ np.abs(modes.massless)
    ).max(initial=0):
        return 1.0
    modal = modes.vectors.T @ (damping @ modes.vectors)
    sizes = np.sqrt(np.abs(modal.diagonal()) + 1e-6 * np.abs(modal).max(initial=0) + 1e-300)
    return float((np.abs(modal - np.diag(modal.diagonal())) / np.outer(sizes, sizes)).max(initial=0))


def is_classical(damping: np.ndarray, modes: Modes) -> bool:
    return coupling(damping, modes) < 1e-8
