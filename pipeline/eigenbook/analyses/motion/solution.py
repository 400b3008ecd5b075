"""The motion of a system from its initial state, and the proof that it is the motion."""

from dataclasses import dataclass

import numpy as np

from eigenbook.analyses.damped import DampedSystem
from eigenbook.results.data import SelfCheck
from eigenbook.solvers.closed_form import Parts, coupled_motion, oscillator_motion
from eigenbook.solvers.complex_modes import roots_of
from eigenbook.solvers.definiteness import equilibration
from eigenbook.solvers.exponentials import Exponentials

_LIMIT = 1e-6


@dataclass(frozen=True)
class Load:
    """The load Re(`vector` `phasor` e^{iΩt}): a cosine for a phasor of 1, and a sine for −i."""

    vector: np.ndarray
    omega: float | None = None
    """None where there is no load."""
    phasor: complex = 1

    def along(self, vector: np.ndarray) -> Exponentials:
        """Any vector, varying in time as the load does."""
        terms = [] if self.omega is None else [(vector * self.phasor, 1j * self.omega, 0)]
        return Exponentials.of(len(vector), terms)


@dataclass(frozen=True)
class Uncoupled:
    """Where the damping is proportional: a row for each mode, scaled to unit mass."""

    start: np.ndarray
    """η(0) and η̇(0)."""
    forces: np.ndarray
    motion: Parts
    constants: np.ndarray
    """A and B."""


@dataclass(frozen=True)
class Solution:
    system: DampedSystem
    start: np.ndarray
    """The displacements and the velocities asked for, in two rows."""
    load: Load
    motion: Parts
    modal: Uncoupled | None

    def checks(self, duration: float) -> list[SelfCheck]:
        """Only one motion satisfies both the equations and the initial conditions."""
        times = duration * np.concatenate([[0], np.geomspace(1e-6, 0.03, 10), np.linspace(0.037, 1, 30)])
        system, displacement = self.system, self.motion.whole
        velocity = displacement.derivative()
        u, v, a = (motion(times) for motion in (displacement, velocity, velocity.derivative()))
        load = self.load.along(self.load.vector)(times)
        residual = system.mass @ a + system.damping @ v + system.stiffness @ u - load
        terms = np.abs(system.mass) @ np.abs(a) + np.abs(system.damping) @ np.abs(v) + np.abs(load)
        terms += system.stiffness_magnitude @ np.abs(u)
        # A coordinate without mass keeps its initial displacement only if a dashpot holds it, and never its velocity.
        kept = [(system.mass, u, self.start[0]), (system.mass, v, self.start[1])]
        kept += [(system.damping, u, self.start[0])] * (self.modal is None)
        errors = [
            self._ratio(matrix @ (x[:, :1] - given[:, None]), np.abs(matrix) @ np.abs(x))
            for matrix, x, given in kept
        ]
        return [
            SelfCheck("motion_residual", self._ratio(residual, terms), _LIMIT),
            SelfCheck("initial_conditions", float(np.max(errors)), _LIMIT),
        ]

    def _ratio(self, errors: np.ndarray, terms: np.ndarray) -> float:
        """Dividing each equation by √Mᵢᵢ makes forces and moments comparable."""
        weights = equilibration(self.system.mass)[:, None]
        return float(np.abs(weights * errors).max() / ((weights * terms).max() or 1))


def solve_motion(system: DampedSystem, start: np.ndarray, load: Load) -> Solution:
    """Mode by mode where the damping allows it, and otherwise through the complex modes."""
    equations = system.first_order(load.vector[:, None])
    state, modal = equations.state(system.mass, system.stiffness, *start), None
    if equations.coupled:
        forces = equations.input[0, :, 0] * load.phasor
        parts = coupled_motion(roots_of(equations.dynamics[0]), state[0], forces, load.omega)
        shapes = equations.shapes @ equations.coordinates(np.eye(state.size)[None])
    else:
        shapes = equations.shapes
        state = _projected(shapes.T @ system.mass, start.T)
        forces = _projected(shapes.T, load.vector)
        parts, constants = oscillator_motion(system.mode_roots, state, forces * load.phasor, load.omega)
        modal = Uncoupled(state, forces, parts, constants)
    forced = parts.forced.mapped(shapes) + load.along(equations.static[:, 0])
    return Solution(system, start, load, Parts(parts.natural.mapped(shapes), forced.collected()), modal)


def _projected(matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """The product, in which a mode that takes no part has exactly none."""
    product = matrix @ vectors
    floor = 1e-12 * np.multiply.outer(np.abs(matrix).max(axis=1), np.abs(vectors).max(axis=0))
    return np.where(np.abs(product) > np.minimum(floor, 1e-9 * np.abs(product).max(axis=0)), product, 0.0)
