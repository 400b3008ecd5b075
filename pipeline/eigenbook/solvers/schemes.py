"""Ways to advance first-order equations by one step under linearly varying loads."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.linalg import expm

from eigenbook.solvers.first_order import FirstOrder


class Step(NamedTuple):
    """z(t + h) = `transition` z(t) + `from_start` w(t) + `from_end` w(t + h), for each block."""

    transition: np.ndarray
    from_start: np.ndarray
    from_end: np.ndarray


@dataclass(frozen=True)
class Exact:
    """The exact solution. The matrix exponential needs no cases for ω² ≤ 0 or ξ ≥ 1, and no eigenvectors."""

    def step(self, equations: FirstOrder, length: float) -> Step:
        """z(h) = E_z z + E_w w + E_ẇ ẇ, where E = exp(F h) and ẇ = (w(h) − w)/h."""
        _, size, inputs = equations.input.shape
        exponential = expm(equations.with_linear_inputs() * length)[:, :size]
        transition, constant, ramp = np.split(exponential, [size, size + inputs], axis=2)
        return Step(transition, constant - ramp / length, ramp / length)


@dataclass(frozen=True)
class Newmark:
    """u₁ = u + h v + h²[(½ − β) a + β a₁] and v₁ = v + h[(1 − γ) a + γ a₁], in equilibrium at both ends."""

    beta: float = 0.25
    gamma: float = 0.5

    def step(self, equations: FirstOrder, length: float) -> Step:
        """Both rules are z₁ = z + W₀ ż + W₁ ż₁. Massless coordinates follow the rule for v."""
        count, identity = equations.modes, np.eye(equations.dynamics.shape[1])
        start, end = length * (1 - self.gamma) * identity, length * self.gamma * identity
        q = np.arange(count)
        start[q, q], start[q, q + count] = length, length**2 * (0.5 - self.beta)
        end[q, q], end[q, q + count] = 0.0, length**2 * self.beta
        implicit = identity - end @ equations.dynamics
        explicit = identity + start @ equations.dynamics, start @ equations.input, end @ equations.input
        return Step(*(np.linalg.solve(implicit, part) for part in explicit))

    def longest_step(self, highest_omega: float) -> float:
        """The limit of stability, ω h < 1/√(γ/2 − β), for γ ≥ ½. There is none where 2β ≥ γ."""
        margin = self.gamma / 2 - self.beta
        return 1 / (highest_omega * math.sqrt(margin)) if margin > 1e-12 and highest_omega > 0 else math.inf


CENTRAL_DIFFERENCE = Newmark(beta=0.0, gamma=0.5)
"""The same u, v and a at every step as the three-point formulas started from u₋₁ = u₀ − h v₀ + h² a₀/2."""

Scheme = Exact | Newmark
