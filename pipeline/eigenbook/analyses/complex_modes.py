"""The modes of a damped system, proportional or not: (s²M + sC + K − αP) ψ = 0."""

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.damped import DampedSystem
from eigenbook.analyses.motion.coefficients import damped_frequencies, harmonic_parts
from eigenbook.analyses.shapes import BY_MAX, Normalize, normalized
from eigenbook.case.fields import Count, Number
from eigenbook.dimensions import RATE
from eigenbook.errors import quote
from eigenbook.results.data import SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.damping import coupling


class ComplexModesSpec(AnalysisSpec):
    """Eigenvalues, damped frequencies, damping ratios and complex shapes."""

    gives = (
        *("real", "imag", "omega", "frequency", "damping_ratio", "decay", "real_roots"),
        *("damped_omega", "damped_frequency", "damped_period"),
        *("shape_real", "shape_imag", "shape_amplitude", "shape_phase"),
        *("coupling", "undamped_omega", "uncoupled_ratio"),
    )

    normalize: Normalize = BY_MAX
    count: Count | None = None
    load_factor: Number | None = None

    def check(self) -> None:
        if self.normalize in ("mass", "stiffness", "length"):
            raise self.normalize.place.error(
                f"{quote(self.normalize)} leaves the phase of a complex shape free",
                "Normalise by `max`, `first`, `last` or a coordinate's number",
            )

    def run(self, context: Context) -> Outcome:
        alpha = context.load_factor(self.load_factor)
        system = DampedSystem.of(context.system, alpha, self.place)
        roots, vectors = system.complex_modes()
        waves = np.flatnonzero(roots.imag > 0)[: self.count]
        if len(waves) < (self.count or 0):
            raise self.place_of("count").error(
                f"{self.count} modes are asked for, but {len(waves)} oscillate"
            )

        outcome = Outcome(notices=system.notices())
        outcome.facts = {
            "proportional": system.is_proportional,
            "creeps": len(roots) > 2 * len(system.modes.omega),
            "damped": bool(system.damping.any()),
            "loaded": bool(alpha),
            "normalize": str(self.normalize),
        }
        outcome.results = {
            "coupling": Quantity(0.0 if system.is_proportional else coupling(system.damping, system.modes)),
            "undamped_omega": Quantity(system.modes.omega, RATE, "rad"),
            "uncoupled_ratio": Quantity(system.mode_ratios),
        }
        if system.system.size <= limits.SYMBOLIC_UNKNOWNS:
            outcome.results["_modal_damping"] = Quantity(system.modal_damping, RATE)
        if len(waves):
            outcome.results |= _eigenvalues(roots[waves]) | self._shapes(vectors[:, waves], context)
        if (roots.imag == 0).any():
            outcome.results["real_roots"] = Quantity(roots[roots.imag == 0].real, RATE)
        outcome.checks = [
            system.root_residual("complex_residual", roots, vectors),
            determinant_check(system, roots),
        ]
        return outcome

    def _shapes(self, vectors: np.ndarray, context: Context) -> dict[str, Quantity]:
        """Scaled by their moduli, then turned so that the entry of modulus one is real."""
        coordinates, modes = context.coordinates, np.arange(vectors.shape[1])
        moduli = normalized(modes + 1.0, np.abs(vectors), self.normalize, coordinates, None, None)
        pivot = {"first": "1", "last": str(len(vectors))}.get(self.normalize, self.normalize)
        rows = int(pivot) - 1 if pivot.isdecimal() else (moduli.vectors == 1).argmax(axis=0)
        shapes = np.where(moduli.vectors == 0, 0, vectors / vectors[rows, modes]).T
        dim = moduli.as_rows(coordinates).dim
        parts = harmonic_parts("", shapes, dim)
        return {
            "shape_real": parts["cosine"],
            "shape_imag": Quantity(0.0 - parts["sine"].values, dim),
            "shape_amplitude": parts["amplitude"],
            "shape_phase": parts["phase"],
        }


def _eigenvalues(roots: np.ndarray) -> dict[str, Quantity]:
    """s = −ξω + iω_D, so that ω = |s| and ξ = −Re s/|s|."""
    return {
        "real": Quantity(roots.real, RATE),
        "imag": Quantity(roots.imag, RATE, "rad"),
        "omega": Quantity(np.abs(roots), RATE, "rad"),
        "frequency": Quantity(np.abs(roots) / (2 * np.pi), RATE, "cycle"),
        "damping_ratio": Quantity((0.0 - roots.real) / np.abs(roots)),
        **damped_frequencies(roots),
    }


def determinant_check(system: DampedSystem, roots: np.ndarray) -> SelfCheck:
    """det(s²M + sC + K) over Π(s − sⱼ) is the same for every s, only if no root is missing or made up."""
    sizes = np.abs(roots[roots != 0]) if roots.any() else np.ones(1)
    logarithms = []
    for s in np.geomspace(sizes.min() / 2, 2 * sizes.max(), 4) * np.exp(0.7j):
        sign, modulus = np.linalg.slogdet(s**2 * system.mass + s * system.damping + system.stiffness)
        logarithms.append(np.log(sign) + modulus - np.log(s - roots).sum())
    return SelfCheck("complex_determinant", float(np.abs(np.expm1(logarithms - logarithms[0])).max()), 1e-5)


SPEC = ComplexModesSpec
