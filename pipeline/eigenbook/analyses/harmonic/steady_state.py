"""The two routes to a steady harmonic response, and the check of one against the other."""

import numpy as np

from eigenbook.errors import Place
from eigenbook.models.system import System
from eigenbook.results.data import SelfCheck
from eigenbook.solvers.damping import is_classical
from eigenbook.solvers.harmonic import direct_response, dynamic_stiffness, modal_coordinates, modal_response
from eigenbook.solvers.modes import Modes

_SWEEP_POINTS = 400
_NEAR_POLES = np.array([1e-6, 1e-5, 1e-4, 1e-3, 3e-3, 6e-3, 1e-2, 2e-2, 3e-2, 5e-2])
_MOST_POLES = 30
_CHEAP = 60
"""Up to this many unknowns, a whole curve is solved with no truncation even if damping couples the modes."""


class SteadyState:
    """A system under axial load α, with `all` the modes that are known and those `kept` for superposition."""

    def __init__(self, system: System, load_factor: float, count: int | None, place: Place) -> None:
        if system.is_sparse and system.ratios is not None:
            raise place.error(
                "on a model this large, a harmonic analysis needs `rayleigh` damping, not `ratio`"
            )
        self.is_sparse = system.is_sparse
        self.mass, self.stiffness = system.require_mass(), system.loaded_stiffness(load_factor)
        self.damping = system.damping
        self.all = system.modes(count if system.is_sparse else None, load_factor)
        if (count or 0) > len(self.all.omega_squared):
            raise place.error(f"{count} modes are asked for, but the model has {len(self.all.omega_squared)}")
        self.kept = system.modes(count, load_factor)
        self.is_truncated = system.is_sparse or len(self.kept.omega_squared) < len(self.all.omega_squared)
        self.is_classical = self.damping is None or is_classical(self.damping, self.all)

    def modal(self, loads: np.ndarray, omegas: np.ndarray, modes: Modes | None = None) -> np.ndarray:
        return modal_response(self.stiffness, self.mass, self.damping, modes or self.kept, loads, omegas)

    def direct(self, loads: np.ndarray, omegas: np.ndarray) -> np.ndarray:
        """At an undamped resonance the matrix is singular, and the modes say which entries are infinite."""
        response = direct_response(self.stiffness, self.mass, self.damping, loads, omegas)
        singular = self._singular(omegas) | np.isnan(response).any(axis=0)
        response[:, singular] = self.modal(loads[:, singular], omegas[singular], self.all)
        return response

    def _singular(self, omegas: np.ndarray) -> np.ndarray:
        every_mode = np.tile((self.mass @ self.all.vectors).sum(axis=1)[:, None], len(omegas))
        return np.isinf(modal_coordinates(self.all, self.damping, every_mode, omegas)).any(axis=0)

    def checks(self, loads: np.ndarray, omegas: np.ndarray) -> list[SelfCheck]:
        """The direct solution put back into the equations, and compared with the sum over all modes."""
        apart = (np.abs(self.all.omega_squared[:, None] - omegas**2) > 1e-7 * omegas**2).all(axis=0)
        regular = ~self._singular(omegas) & (apart | (self.damping is not None))
        loads, omegas = loads[:, regular], omegas[regular]
        direct, errors = direct_response(self.stiffness, self.mass, self.damping, loads, omegas), []
        for omega, response, load in zip(omegas, direct.T, loads.T, strict=True):
            matrix = dynamic_stiffness(self.stiffness, self.mass, self.damping, omega)
            terms = (abs(matrix) @ np.abs(response) + np.abs(load)).max()
            errors.append(np.abs(matrix @ response - load).max() / (terms or 1))
        checks = [SelfCheck("harmonic_residual", float(np.max(errors, initial=0)), 1e-9)]
        if not self.is_sparse:
            difference = np.abs(direct - self.modal(loads, omegas, self.all)).max(axis=0)
            error = difference / (np.abs(direct).max(axis=0) + 1e-300)
            checks.append(SelfCheck("direct_against_modal", float(error.max(initial=0)), 1e-6))
        return checks

    def sweep(self, count: int, highest: float) -> np.ndarray:
        """Frequencies that span the first modes and `highest`, denser about each resonance, and on none."""
        poles = self.all.omega[:count]
        poles = poles[poles > 0]
        top = max(poles.max(initial=0) * (1.3 if len(poles) > 1 else 2.5), 1.1 * highest) or 1.0
        poles = self.all.omega[(self.all.omega > 0) & (self.all.omega < top / 1.05)][:_MOST_POLES]
        near = np.outer(poles, np.concatenate([1 - _NEAR_POLES, 1 + _NEAR_POLES]))
        return np.sort(
            np.concatenate([(np.arange(_SWEEP_POINTS) + 0.0137) * top / _SWEEP_POINTS, near.ravel()])
        )

    def curve(self, loads: np.ndarray, omegas: np.ndarray) -> np.ndarray:
        """The response for plotting: of a large system with coupled modes, in the basis of its lowest."""
        modes = self.all
        if not self.is_classical and len(modes.vectors) > _CHEAP:
            modes = Modes(modes.omega_squared[:_CHEAP], modes.vectors[:, :_CHEAP], modes.massless[:, :0])
        return self.modal(loads, omegas, modes)

    def partial_sums(self, loads: np.ndarray, omegas: np.ndarray, row: int, count: int) -> np.ndarray:
        """One coordinate's response with one mode, with two, and so on."""
        terms = modal_coordinates(self.all, self.damping, loads, omegas)[:count]
        with np.errstate(invalid="ignore"):
            return np.cumsum(self.all.vectors[row, :count, None] * terms, axis=0)
