"""Estimates of a peak response from the peaks of its modes."""

import numpy as np
from scipy.linalg import solve_continuous_lyapunov


def correlation(omega: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """Der Kiureghian's coefficients for CQC, with r = ω_j/ω_i:

    ρ_ij = 8 √(ξ_i ξ_j) (ξ_i + r ξ_j) r^{3/2} / [(1 − r²)² + 4 ξ_i ξ_j r (1 + r²) + 4 (ξ_i² + ξ_j²) r²].

    Undamped modes of one frequency move as one, so ρ = 1 where that is 0/0.
    """
    r = omega[None, :] / omega[:, None]
    first, second = ratios[:, None], ratios[None, :]
    above = 8 * np.sqrt(first * second) * (first + r * second) * r**1.5
    below = (1 - r**2) ** 2 + 4 * first * second * r * (1 + r**2) + 4 * (first**2 + second**2) * r**2
    return np.divide(above, below, out=np.ones_like(r), where=below > 1e-16)


def white_noise_correlation(omega: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """The same from first principles, for damped modes: the covariance P under white noise, A P + P Aᵀ = −b bᵀ."""
    count, rates = len(omega), np.diag(omega)
    dynamics = np.block([[np.zeros((count, count)), rates], [-rates, -2 * ratios * rates]])
    noise = np.concatenate([np.zeros(count), np.sqrt(ratios * omega)])
    covariance = solve_continuous_lyapunov(dynamics, -np.outer(noise, noise))[:count, :count]
    return covariance / np.sqrt(np.outer(covariance.diagonal(), covariance.diagonal()))


def combine(shares: np.ndarray, coefficients: np.ndarray) -> np.ndarray:
    """√(Σ_i Σ_j ρ_ij r_i r_j), for signed modal peaks r along the first axis. With ρ = I it is SRSS."""
    square = (shares * np.tensordot(coefficients, shares, axes=1)).sum(axis=0)
    return np.sqrt(np.maximum(square, 0.0))
