"""Matrices of plane Euler–Bernoulli elements, for all the elements of a frame at once.

The first axis runs over the elements. An element's six displacements are (u, v, θ) at its start and then at
its end: u along it, v a quarter turn anticlockwise from u, and θ anticlockwise. Deflections are cubic.
"""

import numpy as np

_ALONG = np.array([0, 3])
_ACROSS = np.array([1, 2, 4, 5])

_AXIAL_MASS = np.array([[2, 1], [1, 2]]) / 6
_BENDING_MASS = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
_MEAN_FORCE = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_FORCE_RISE = np.array([[0, 3, 0, -3], [3, -2, -3, 0], [0, -3, 0, 3], [-3, 0, 3, 2]]) / 60
_BENDING_LOAD = np.array([[21, 9], [3, 2], [9, 21], [-2, -3]]) / 60


def rotation(direction: np.ndarray) -> np.ndarray:
    """R, which takes end displacements from the frame's axes to the element's, given (cos, sin)."""
    cos, sin = direction.T
    matrix = np.zeros((len(direction), 6, 6))
    for node in (0, 3):
        matrix[:, node, node] = matrix[:, node + 1, node + 1] = cos
        matrix[:, node, node + 1], matrix[:, node + 1, node] = sin, -sin
        matrix[:, node + 2, node + 2] = 1.0
    return matrix


def compatibility(length: np.ndarray) -> np.ndarray:
    """a, which gives the deformations: the elongation u₂ − u₁, and θᵢ − (v₂ − v₁)/L at each end."""
    matrix = np.zeros((len(length), 3, 6))
    matrix[:, 0, _ALONG] = -1.0, 1.0
    matrix[:, 1, 2] = matrix[:, 2, 5] = 1.0
    matrix[:, 1:, 1], matrix[:, 1:, 4] = 1 / length[:, None], -1 / length[:, None]
    return matrix


def deformation_stiffness(length: np.ndarray, axial: np.ndarray, bending: np.ndarray) -> np.ndarray:
    """s, from deformations to the axial force and the end moments: EA/L, and (EI/L) [[4, 2], [2, 4]]."""
    matrix = np.zeros((len(length), 3, 3))
    matrix[:, 0, 0] = axial / length
    matrix[:, 1:, 1:] = (bending / length)[:, None, None] * np.array([[4, 2], [2, 4]])
    return matrix


def stiffness(length: np.ndarray, axial: np.ndarray, bending: np.ndarray) -> np.ndarray:
    """k = aᵀ s a."""
    deformations = compatibility(length)
    return deformations.mT @ deformation_stiffness(length, axial, bending) @ deformations


def consistent_mass(length: np.ndarray, mass: np.ndarray) -> np.ndarray:
    """∫ m ψᵀψ dx, for a mass m per unit length."""
    matrix = _across(length, _BENDING_MASS)
    matrix[:, _ALONG[:, None], _ALONG] = _AXIAL_MASS
    return (mass * length)[:, None, None] * matrix


def lumped_mass(length: np.ndarray, mass: np.ndarray) -> np.ndarray:
    """Half of the mass at each end, on both translations, with no rotary inertia."""
    return (mass * length / 2)[:, None, None] * np.diag([1.0, 1.0, 0.0, 1.0, 1.0, 0.0])


def geometric_stiffness(length: np.ndarray, compression: np.ndarray) -> np.ndarray:
    """p = ∫ N ψ′ᵀψ′ dx, for a compression N that runs linearly between its values at the two ends."""
    mean, rise = compression.mean(axis=1), compression[:, 1] - compression[:, 0]
    pattern = mean[:, None, None] * _MEAN_FORCE + rise[:, None, None] * _FORCE_RISE
    return _across(length, pattern) / length[:, None, None]


def equivalent_loads(length: np.ndarray, loads: np.ndarray) -> np.ndarray:
    """∫ q ψ dx, for loads per unit length given as [element, along or across, start or end]."""
    forces = np.zeros((len(length), 6))
    forces[:, _ALONG] = loads[:, 0] @ _AXIAL_MASS.T
    forces[:, _ACROSS] = loads[:, 1] @ _BENDING_LOAD.T * _lever(length)
    return length[:, None] * forces


def _lever(length: np.ndarray) -> np.ndarray:
    """(1, L, 1, L), which makes (v₁, θ₁, v₂, θ₂) four lengths."""
    return length[:, None] ** np.array([0, 1, 0, 1])


def _across(length: np.ndarray, pattern: np.ndarray) -> np.ndarray:
    """The 6 × 6 matrices of a pattern that is written for (v₁, Lθ₁, v₂, Lθ₂)."""
    lever = _lever(length)
    matrix = np.zeros((len(length), 6, 6))
    matrix[:, _ACROSS[:, None], _ACROSS] = lever[:, :, None] * pattern * lever[:, None, :]
    return matrix
