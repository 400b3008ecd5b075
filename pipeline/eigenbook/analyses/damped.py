"""A damped system in the coordinates of its undamped modes, and its roots."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.analyses.shapes import Shapes, normalized
from eigenbook.analyses.transient.equations import equations_of
from eigenbook.case.tree import Text
from eigenbook.errors import Place
from eigenbook.models.system import System
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.solvers.complex_modes import oscillator_roots, roots_of, uncoupling_basis
from eigenbook.solvers.definiteness import equilibration
from eigenbook.solvers.first_order import FirstOrder
from eigenbook.solvers.modes import Modes


@dataclass(frozen=True)
class DampedSystem:
    """M ü + C u̇ + (K − αP) u. Within a repeated frequency, `modes` are those that C does not couple."""

    system: System
    load_factor: float
    modes: Modes

    @classmethod
    def of(cls, system: System, load_factor: float, place: Place) -> "DampedSystem":
        if system.is_sparse or system.size > limits.CLOSED_FORM_UNKNOWNS:
            raise place.error(
                f"this analysis needs every mode, and the model's {system.size} unknowns pass its limit",
                "Use `modal`, `harmonic` or `history`",
            )
        return cls(system, load_factor, system.modes(None, load_factor))._in_basis(None)

    def _in_basis(self, vectors: np.ndarray | None) -> "DampedSystem":
        vectors = self.modes.vectors if vectors is None else vectors
        turned = uncoupling_basis(self.modes.omega_squared, vectors, self.damping)
        return replace(self, modes=replace(self.modes, vectors=turned))

    def normalized(self, rule: Text, context: Context) -> tuple["DampedSystem", Shapes]:
        """The shapes as `modal` scales them, and this system with modes that are parallel to those."""
        roots, scaling = self.modes.omega_squared, (rule, context.coordinates, self.mass, self.stiffness)
        shapes = normalized(roots, self.modes.vectors, *scaling)
        unit = shapes.vectors / np.sqrt(np.einsum("ij,ij->j", shapes.vectors, self.mass @ shapes.vectors))
        system = self._in_basis(unit)
        if not np.array_equal(system.modes.vectors, unit):
            # Damping has chosen the basis of a repeated frequency, so its modes are scaled as distinct ones.
            shapes = normalized(np.arange(1.0, len(roots) + 1), system.modes.vectors, *scaling)
        return system, shapes

    @property
    def mass(self) -> np.ndarray:
        return np.asarray(self.system.require_mass())

    @property
    def damping(self) -> np.ndarray:
        return np.zeros_like(self.mass) if self.system.damping is None else self.system.damping

    @property
    def stiffness(self) -> np.ndarray:
        return np.asarray(self.system.loaded_stiffness(self.load_factor))

    @property
    def stiffness_magnitude(self) -> np.ndarray:
        """|K| + |αP|, which sets the round-off in their difference."""
        return np.asarray(np.abs(self.system.stiffness) + np.abs(self.stiffness - self.system.stiffness))

    def first_order(self, patterns: np.ndarray) -> FirstOrder:
        return equations_of(self.system, self.modes, patterns, self.load_factor).first_order

    @cached_property
    def modal_damping(self) -> np.ndarray:
        """ΦᵀCΦ for modes of unit mass, without round-off."""
        vectors = self.modes.vectors
        modal, sizes = vectors.T @ self.damping @ vectors, np.abs(vectors).max(axis=0)
        magnitude = np.abs(vectors.T) @ np.abs(self.damping) @ np.abs(vectors)
        noise = 1e-13 * magnitude + 1e-26 * np.abs(self.damping).max() * np.outer(sizes, sizes)
        return np.where(np.abs(modal) > noise, modal, 0.0)

    @property
    def is_proportional(self) -> bool:
        return not self.first_order(np.zeros((self.system.size, 1))).coupled

    @property
    def mode_roots(self) -> np.ndarray:
        """The two roots of each mode. They are the system's only if the damping is proportional."""
        return oscillator_roots(self.modes.omega_squared, self.modal_damping.diagonal())

    @property
    def mode_ratios(self) -> np.ndarray:
        """ξⱼ = φⱼᵀCφⱼ/2ωⱼ. NaN for a mode that has no frequency."""
        omega = self.modes.omega
        return np.asarray(self.modal_damping.diagonal() / np.where(omega > 0, 2 * omega, np.nan))

    def complex_modes(self) -> tuple[np.ndarray, np.ndarray]:
        """Every finite root of (s²M + sC + K) ψ = 0, by ascending modulus, and its ψ in columns."""
        equations = self.first_order(np.eye(self.system.size))
        if equations.coupled:
            found = roots_of(equations.dynamics[0])
            roots = np.array([root.value for root in found for _ in root.eigenvectors.T])
            states = np.hstack([root.eigenvectors for root in found])
            return roots, equations.shapes @ equations.coordinates(states[None])
        roots = self.mode_roots.ravel()
        order = np.argsort(np.abs(roots), kind="stable")
        return roots[order], np.repeat(self.modes.vectors, 2, axis=1)[:, order] + 0j

    def root_residual(self, name: str, roots: np.ndarray, vectors: np.ndarray) -> SelfCheck:
        """(s²M + sC + K) ψ for each pair, as a fraction of its terms."""
        residuals = self.mass @ vectors * roots**2 + self.damping @ vectors * roots + self.stiffness @ vectors
        sizes = (np.abs(self.mass), np.abs(self.damping), self.stiffness_magnitude)
        terms = sum(size @ np.abs(vectors) * np.abs(roots) ** (2 - i) for i, size in enumerate(sizes))
        weights = equilibration(self.mass)[:, None]
        floor = 1e-7 * (weights * self.stiffness_magnitude).max() * np.abs(vectors).max(axis=0) + 1e-300
        errors = np.abs(weights * residuals).max(axis=0) / ((weights * terms).max(axis=0) + floor)
        return SelfCheck(name, float(errors.max(initial=0)), 1e-6)

    def notices(self, by_mode: bool = False) -> list[Notice]:
        """They name the undamped modes only `by_mode`: complex modes are numbered otherwise."""
        roots, massless = self.modes.omega_squared, self.modes.massless.shape[1]
        notices = [Notice("massless", {"count": massless})] if massless else []
        if not by_mode:
            return notices + [Notice("growing_root")] * bool((roots < 0).any())
        return notices + [
            Notice(name, {"modes": ", ".join(str(mode + 1) for mode in np.flatnonzero(mask))})
            for name, mask in (("rigid_body", roots == 0), ("unstable", roots < 0))
            if mask.any()
        ]
