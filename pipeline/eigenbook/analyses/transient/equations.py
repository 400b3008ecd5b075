"""A system's equations of motion in the coordinates in which they are solved."""

from dataclasses import dataclass

import numpy as np

from eigenbook import limits
from eigenbook.errors import Place
from eigenbook.models.system import System
from eigenbook.solvers.energy import Matrices
from eigenbook.solvers.first_order import FirstOrder, first_order
from eigenbook.solvers.modes import Modes


@dataclass(frozen=True)
class Equations:
    """In the model's own coordinates, or if some modes are left out, in those of the modes that are kept."""

    modes: Modes
    matrices: Matrices
    first_order: FirstOrder
    is_truncated: bool

    def physical(self, motion: np.ndarray) -> np.ndarray:
        """The model's coordinates, from those solved for."""
        return self.modes.vectors @ motion if self.is_truncated else motion

    @property
    def ratios(self) -> np.ndarray:
        """ξ = c/2ω of each mode, if the damping leaves them uncoupled. NaN for one that has no frequency."""
        coefficients, omega = self.first_order.damping[:, 0, 0], self.modes.omega
        ratios = coefficients / np.where(omega > 0, 2 * omega, np.nan)
        return np.where(np.abs(ratios) < 1e-10, 0.0, ratios)


def kept_modes(system: System, count: int | None, load_factor: float, place: Place) -> Modes:
    if system.is_sparse and (count or 0) > limits.SPARSE_MODES:
        raise place.error(f"a model this large gives at most {limits.SPARSE_MODES} modes")
    modes = system.modes(count, load_factor)
    if len(modes.omega_squared) < (count or 0):
        raise place.error(f"{count} modes are asked for, but the model has {len(modes.omega_squared)}")
    return modes


def equations_of(system: System, modes: Modes, patterns: np.ndarray, load_factor: float = 0.0) -> Equations:
    """Under the loads S p(t), where the columns of S are the `patterns`."""
    mass, stiffness, shapes = system.require_mass(), system.loaded_stiffness(load_factor), modes.vectors
    count = shapes.shape[1]
    is_truncated = system.is_sparse or count + modes.massless.shape[1] < system.size
    if is_truncated:
        straining = shapes * (modes.omega_squared != 0)
        mass, stiffness = shapes.T @ (mass @ shapes), straining.T @ (stiffness @ straining)
        matrices = Matrices(mass, _modal_damping(system, modes), stiffness, shapes.T @ patterns)
        shapes, massless = np.eye(count), np.zeros((count, 0))
    else:
        damping = np.zeros_like(mass) if system.damping is None else system.damping
        matrices, massless = Matrices(mass, damping, stiffness, patterns), modes.massless
    try:
        solved = first_order(modes.omega_squared, shapes, massless, *matrices[1:])
    except np.linalg.LinAlgError:
        raise system.place.error(
            "a part of the model that has no mass has buckled, so it has no motion"
        ) from None
    return Equations(modes, matrices, solved, is_truncated)


def _modal_damping(system: System, modes: Modes) -> np.ndarray:
    """ΦᵀCΦ. A sparse system with modal ratios has no C; its last ratio serves all higher modes."""
    if system.damping is not None:
        return modes.vectors.T @ (system.damping @ modes.vectors)
    ratios = np.zeros(1) if system.ratios is None else system.ratios
    return np.diag(2 * ratios.take(range(len(modes.omega)), mode="clip") * np.nan_to_num(modes.omega))
