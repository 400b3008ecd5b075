"""M ü + C u̇ + K u = S p(t) as first-order equations in modal coordinates."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import eigh


@dataclass(frozen=True)
class FirstOrder:
    """Independent blocks ż = A z + B w, with inputs w = `mixing` p, and u = `shapes` (q, y) + `static` p.

    A block's state is z = (q, q̇, y): modal coordinates, their rates, and massless coordinates that creep
    against a dashpot. With classical damping every mode is a block. Otherwise there is a single block,
    which keeps every coupling term. The first axis of the first five arrays runs over the blocks.
    """

    dynamics: np.ndarray
    """A."""
    input: np.ndarray
    """B."""
    mixing: np.ndarray
    damping: np.ndarray
    """The damping matrix of a block's coordinates (q, y)."""
    forces: np.ndarray
    """The generalised forces on (q, y) for unit inputs."""
    shapes: np.ndarray
    static: np.ndarray
    """What the loads add at once to the massless coordinates that nothing damps."""

    @property
    def modes(self) -> int:
        """The number of modes in a block."""
        return self.dynamics.shape[1] - self.damping.shape[1]

    @property
    def coupled(self) -> bool:
        return self.damping.shape[1] > 1

    def coordinates(self, states: np.ndarray) -> np.ndarray:
        """(q, y) of all blocks, one a row, out of z. Out of z̈ it gives their accelerations."""
        picked = np.delete(states, np.s_[self.modes : 2 * self.modes], axis=1)
        return picked.reshape(self.shapes.shape[1], states.shape[2])

    def state(
        self, mass: np.ndarray, stiffness: np.ndarray, displacement: np.ndarray, velocity: np.ndarray
    ) -> np.ndarray:
        """z for a physical state: q = ΦᵀM u, q̇ = ΦᵀM u̇ and y = NᵀK u."""
        blocks = len(self.dynamics)
        modal, creeping = np.split(self.shapes.T, [blocks * self.modes])
        parts = (
            modal @ (mass @ displacement),
            modal @ (mass @ velocity),
            creeping @ (stiffness @ displacement),
        )
        return np.concatenate([part.reshape(blocks, -1) for part in parts], axis=1)

    def with_linear_inputs(self) -> np.ndarray:
        """F of ζ̇ = F ζ for ζ = (z, w, ẇ), which holds while the inputs vary linearly."""
        blocks, size, inputs = self.input.shape
        extended = np.zeros((blocks, size + 2 * inputs, size + 2 * inputs))
        extended[:, :size, :size] = self.dynamics
        extended[:, :size, size : size + inputs] = self.input
        extended[:, size : size + inputs, size + inputs :] = np.eye(inputs)
        return extended


def oscillators(omega_squared: np.ndarray, damping: np.ndarray, participation: np.ndarray) -> FirstOrder:
    """Separate oscillators q̈ + c q̇ + ω² q = `participation` p, each its own coordinate."""
    count = len(omega_squared)
    dynamics = np.zeros((count, 2, 2))
    dynamics[:, 0, 1], dynamics[:, 1, 0], dynamics[:, 1, 1] = 1.0, -omega_squared, -damping
    return FirstOrder(
        dynamics=dynamics,
        input=np.tile([[0.0], [1.0]], (count, 1, 1)),
        mixing=participation[:, None, :],
        damping=damping[:, None, None],
        forces=np.ones((count, 1, 1)),
        shapes=np.eye(count),
        static=np.zeros_like(participation),
    )


def first_order(
    omega_squared: np.ndarray,
    modes: np.ndarray,
    massless: np.ndarray,
    damping: np.ndarray,
    stiffness: np.ndarray,
    patterns: np.ndarray,
) -> FirstOrder:
    """The equations under load `patterns` S, from mass-normalised `modes` Φ and a basis N of M's null space.

    With N scaled so that NᵀKN = I, the coordinates u = Φ q + N y have mass diag(I, 0) and stiffness
    diag(ω², I). Only damping can couple them.
    """
    creeping, instant = _split_massless(massless, damping, stiffness, np.abs(omega_squared).max())
    shapes = np.hstack([modes, creeping])
    projected, forces = shapes.T @ (damping @ shapes), shapes.T @ patterns
    static = instant @ (instant.T @ patterns)
    count = len(omega_squared)
    creeping_is_loaded = (np.abs(forces[count:]) > 1e-10 * np.abs(creeping).T @ np.abs(patterns)).any()
    if _is_diagonal(projected) and not creeping_is_loaded:
        separate = oscillators(omega_squared, np.diag(projected)[:count], forces[:count])
        return replace(separate, shapes=modes, static=static)
    dynamics, inputs = _coupled(omega_squared, projected, forces)
    mixing = np.eye(patterns.shape[1])
    return FirstOrder(
        dynamics[None], inputs[None], mixing[None], projected[None], forces[None], shapes, static
    )


def _split_massless(
    massless: np.ndarray, damping: np.ndarray, stiffness: np.ndarray, highest_square: float
) -> tuple[np.ndarray, np.ndarray]:
    """The massless directions that relax in a time τ > 0, from NᵀCN x = τ NᵀKN x, and those with τ = 0."""
    if not massless.size:
        return massless, massless
    times, vectors = eigh(massless.T @ (damping @ massless), massless.T @ (stiffness @ massless))
    directions = massless @ vectors
    creeps = times > 1e-9 * max(times.max(), highest_square**-0.5 if highest_square else 0.0)
    return directions[:, creeps], directions[:, ~creeps]


def _is_diagonal(damping: np.ndarray) -> bool:
    diagonal = np.abs(np.diag(damping))
    rounding = 1e-9 * np.sqrt(np.outer(diagonal, diagonal)) + 1e-12 * diagonal.max()
    return bool((np.abs(damping - np.diag(np.diag(damping))) <= rounding).all())


def _coupled(omega_squared: np.ndarray, damping: np.ndarray, forces: np.ndarray) -> list[np.ndarray]:
    """A and B, from q̈ + C_qy ẏ = g_q − ω² q − C_qq q̇ and C_yy ẏ = g_y − y − C_yq q̇."""
    count, size = len(omega_squared), len(omega_squared) + len(damping)
    left, right = np.eye(size), np.zeros((size, size))
    left[count:, 2 * count :] = damping[:, count:]
    right[:count, count : 2 * count] = np.eye(count)
    right[count : 2 * count, :count] = -np.diag(omega_squared)
    right[count:, count : 2 * count] = -damping[:, :count]
    right[2 * count :, 2 * count :] = -np.eye(size - 2 * count)
    loads = np.vstack([np.zeros((count, forces.shape[1])), forces])
    return np.hsplit(np.linalg.solve(left, np.hstack([right, loads])), [size])
