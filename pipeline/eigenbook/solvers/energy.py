"""Tests of a computed motion against the system's own matrices, and its balance of energy."""

import math
from dataclasses import dataclass, replace
from functools import reduce
from typing import NamedTuple

import numpy as np
from scipy.linalg import expm

from eigenbook.solvers.history import Kinematics, Trajectory
from eigenbook.solvers.loading import group_lengths
from eigenbook.solvers.schemes import Newmark


class Matrices(NamedTuple):
    """Those of M ü + C u̇ + K u = S p."""

    mass: np.ndarray
    damping: np.ndarray
    stiffness: np.ndarray
    patterns: np.ndarray


@dataclass(frozen=True)
class Energies:
    """The terms of T + V + D + N = E₀ + W, at each knot."""

    kinetic: np.ndarray
    strain: np.ndarray
    dissipated: np.ndarray
    numerical: np.ndarray
    """What the scheme itself has taken: none for the exact method and for average acceleration."""
    supplied: np.ndarray
    """The initial energy and the work of the loads."""
    floor: float
    """Energies below this are lost in the round-off of uᵀK u, as when the system only drifts."""

    @property
    def imbalance(self) -> np.ndarray:
        return self.kinetic + self.strain + self.dissipated + self.numerical - self.supplied

    @property
    def error(self) -> float:
        """The largest imbalance, over the largest term."""
        scale = np.abs([self.kinetic, self.strain, self.dissipated, self.supplied]).max() + self.floor
        return float(np.abs(self.imbalance).max() / (scale or 1.0))


def equilibrium_error(matrices: Matrices, state: Kinematics) -> float:
    """The largest M ü + C u̇ + K u − S p, over the largest of the forces that sum to it."""
    motion = state.acceleration, state.velocity, state.displacement, -state.loads
    residual = reduce(np.add, map(np.matmul, matrices, motion))
    scale = np.sum(
        [np.abs(matrix) @ _peaks(part) for matrix, part in zip(matrices, motion, strict=True)], axis=0
    )
    return float(_peaks(residual).max() / (scale.max() or 1.0))


def rule_error(mass: np.ndarray, trajectory: Trajectory, scheme: Newmark) -> float:
    """The largest breach of Newmark's rule for M u or for M v, over the largest value of that vector."""
    start, end = trajectory.ends_of_steps
    h, beta, gamma = np.diff(trajectory.loading.times), scheme.beta, scheme.gamma
    u = start.displacement + h * (
        start.velocity + h * ((0.5 - beta) * start.acceleration + beta * end.acceleration)
    )
    v = start.velocity + h * ((1 - gamma) * start.acceleration + gamma * end.acceleration)
    sizes = [np.abs(mass) @ _peaks(part) for part in end[:3]]
    return max(
        float(_peaks(mass @ (ruled - found)).max() / ((size + h[0] * rate).max() or 1.0))
        for ruled, found, size, rate in zip((u, v), end, sizes, sizes[1:], strict=False)
    )


def energy_balance(matrices: Matrices, trajectory: Trajectory) -> Energies:
    """T = ½ u̇ᵀM u̇ and V = ½ uᵀK u at the knots, against the work and dissipation summed over the steps.

    The part of the motion that follows the loads statically stores all the work done on it, jumps included.
    """
    static, dynamic = trajectory.equations.static, trajectory
    if static.any():
        dynamic = replace(trajectory, equations=replace(trajectory.equations, static=np.zeros_like(static)))
    state = dynamic.at_knots
    if isinstance(trajectory.scheme, Newmark):
        flows = _discrete_flows(matrices, dynamic, trajectory.scheme)
    else:
        flows = _exact_flows(dynamic)
    work, dissipated, numerical = np.cumsum(np.pad(flows, ((0, 0), (1, 0))), axis=1)
    kinetic = _product(state.velocity, matrices.mass, state.velocity) / 2
    strain = _product(state.displacement, matrices.stiffness, state.displacement) / 2
    stored = _product(state.loads, matrices.patterns.T @ static, state.loads) / 2
    supplied, peaks = kinetic[0] + strain[0] + work + stored, _peaks(state.displacement)
    floor = 1e-8 * float(peaks @ np.abs(matrices.stiffness) @ peaks)
    return Energies(kinetic, strain + stored, dissipated, numerical, supplied, floor)


def _discrete_flows(matrices: Matrices, trajectory: Trajectory, scheme: Newmark) -> np.ndarray:
    """W = Δuᵀf̄, D = ΔuᵀC v̄ and N = h²(β − γ/2) āᵀM Δa − h(γ − ½) v̄ᵀM Δa over each step; bars are means.

    With these the balance is an identity for steps that keep Newmark's rules.
    """
    start, end = trajectory.ends_of_steps
    h, moved = np.diff(trajectory.loading.times), end.displacement - start.displacement
    velocities, flows = start.velocity + end.velocity, np.zeros((3, len(h)))
    flows[0] = _product(start.loads + end.loads, matrices.patterns.T, moved)
    flows[1] = _product(moved, matrices.damping, velocities)
    if scheme != Newmark(beta=0.25, gamma=0.5):
        lag = h**2 * (scheme.beta - scheme.gamma / 2) * (start.acceleration + end.acceleration)
        lag -= h * (scheme.gamma - 0.5) * velocities
        flows[2] = _product(lag, matrices.mass, end.acceleration - start.acceleration)
    return flows / 2


def _exact_flows(trajectory: Trajectory) -> np.ndarray:
    """W = ∫ ẋᵀg dt and D = ∫ ẋᵀC ẋ dt over each step, from the state at its start alone.

    Both integrands are quadratic in ζ = (z, w, ẇ), so they are integrated exactly, however stiff the system.
    """
    equations, loading = trajectory.equations, trajectory.loading
    _, size, inputs = equations.input.shape
    generator = equations.with_linear_inputs()
    rates = np.delete(generator[:, :size], np.s_[equations.modes : 2 * equations.modes], axis=1)
    forces = equations.forces @ np.eye(size + 2 * inputs)[size : size + inputs]
    powers = rates.mT @ forces, rates.mT @ equations.damping @ rates
    parts = trajectory.states, equations.mixing @ loading.after, equations.mixing @ loading.slopes
    extended = np.concatenate(parts, axis=1)

    lengths, kinds = group_lengths(np.diff(loading.times))
    flows = np.zeros((3, len(kinds)))
    for kind, length in enumerate(lengths):
        steps = np.flatnonzero(kinds == kind)
        starts = extended.take(steps, axis=2)
        for flow, power in zip(flows, powers, strict=False):
            flow[steps] = np.einsum("bik,bik->k", starts, _integral(generator, power, length) @ starts)
    return flows


def _integral(generator: np.ndarray, form: np.ndarray, length: float) -> np.ndarray:
    """G(h) = ∫₀ʰ exp(Fᵀs) Q exp(F s) ds, by Van Loan's block exponential.

    That runs decaying motion backwards, so it is taken over a short time and doubled: G(2h) = G + EᵀG E.
    """
    decay = np.abs(np.trace(generator, axis1=1, axis2=2)).max()
    doublings = math.ceil(math.log2(1 + decay * length))
    size, scale = generator.shape[1], np.abs(form).max() or 1.0
    block = np.block([[-generator.mT, form / scale], [np.zeros_like(form), generator]])
    exponential = expm(block * (length / 2**doublings))
    transition = exponential[:, size:, size:]
    integral = transition.mT @ exponential[:, :size, size:]
    for _ in range(doublings):
        integral = integral + transition.mT @ integral @ transition
        transition = transition @ transition
    return scale * integral


def _peaks(rows: np.ndarray) -> np.ndarray:
    return np.maximum(rows.max(axis=1), -rows.min(axis=1))


def _product(left: np.ndarray, matrix: np.ndarray, right: np.ndarray) -> np.ndarray:
    """aᵀ Q b for each pair of columns."""
    return np.einsum("ik,ik->k", left, matrix @ right)
