"""Natural frequencies and modes: (K − αP − ω²M) φ = 0."""

from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.characteristic import characteristic_formulas
from eigenbook.analyses.shapes import (
    BY_MAX,
    Normalize,
    Shapes,
    normalized,
    orthogonality_check,
    residual_check,
)
from eigenbook.case.fields import Count, Number
from eigenbook.dimensions import ENERGY, NUMBER, RATE, TIME, Dim
from eigenbook.models.system import Matrix, System
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.damping import is_classical
from eigenbook.solvers.definiteness import count_negative
from eigenbook.solvers.modes import Modes, modal_loads


class ModalSpec(AnalysisSpec):
    """Natural frequencies and mode shapes."""

    gives = (
        *("omega", "omega_squared", "frequency", "period", "shape", "modal_matrix", "polynomial"),
        *("modal_mass", "modal_stiffness", "modal_damping", "damping_ratio", "damped_omega", "damped_period"),
        *("participation", "effective_mass", "mass_fraction", "total_mass"),
    )

    normalize: Normalize = BY_MAX
    count: Count | None = None
    load_factor: Number | None = None

    def run(self, context: Context) -> Outcome:
        system, alpha = context.system, context.load_factor(self.load_factor)
        mass, stiffness = system.require_mass(), system.loaded_stiffness(alpha)
        if system.is_sparse and (self.count or 0) > limits.SPARSE_MODES:
            raise self.place_of("count").error(
                f"a model this large gives at most {limits.SPARSE_MODES} modes"
            )
        modes = system.modes(self.count, alpha)
        roots = modes.omega_squared
        if len(roots) < (self.count or 0):
            raise self.place_of("count").error(
                f"{self.count} modes are asked for, but the model has {len(roots)}"
            )
        shapes = normalized(roots, modes.vectors, self.normalize, context.coordinates, mass, stiffness)

        outcome = Outcome(_frequencies(modes) | _modal_quantities(context, modes, shapes))
        outcome.facts = {"normalize": shapes.rule, "count": len(roots), "loaded": bool(alpha)}
        outcome.notices = _notices(modes, shapes, stiffness)
        if self.load_factor:
            outcome.results["load_factor"] = Quantity(alpha)
        if not system.is_sparse and system.size <= limits.SYMBOLIC_UNKNOWNS:
            coefficients = np.poly(system.modes(None, alpha).omega_squared)
            dim = Dim.stack(RATE ** (2 * power) for power in range(len(coefficients)))
            outcome.results["polynomial"] = Quantity(coefficients, dim, "rad")
            pencils = stiffness - np.multiply.outer(roots, mass)
            outcome.results["_pencils"] = Quantity(pencils, context.coordinates.matrix_dim("stiffness"))
        _add_damping(outcome, system, modes, shapes)
        magnitude = abs(system.stiffness) + abs(stiffness - system.stiffness)
        outcome.checks = [residual_check("residual", stiffness, mass, roots, shapes.vectors, magnitude)]
        if len(roots) > 1:
            outcome.checks.append(orthogonality_check("mass_orthogonality", mass, shapes.vectors))
            outcome.checks.append(
                orthogonality_check("stiffness_orthogonality", stiffness, shapes.vectors, magnitude)
            )
        if not system.is_sparse:
            outcome.checks.append(_sturm_check(stiffness, mass, modes, magnitude))
        return outcome

    def formulas(self, context: Context) -> dict[str, Any]:
        model, tex = context.model, context.scope.tex
        mass, stiffness, geometric = map(model.exact, ("mass", "stiffness", "geometric"))
        formulas = {"load_factor": tex(self.load_factor.expr)} if self.load_factor else {}
        if mass is None or stiffness is None:
            return formulas
        if self.load_factor and geometric is not None:
            stiffness = stiffness - self.load_factor.expr * geometric
        taken = {"omega", "ω"} & context.scope.declared
        omega = sympy.Symbol("omega_n" if taken else "omega", positive=True)
        return formulas | characteristic_formulas(stiffness, mass, omega**2, tex)


def _frequencies(modes: Modes) -> dict[str, Quantity]:
    with np.errstate(divide="ignore"):
        return {
            "omega": Quantity(modes.omega, RATE, "rad"),
            "omega_squared": Quantity(modes.omega_squared, RATE**2, "rad"),
            "frequency": Quantity(modes.omega / (2 * np.pi), RATE, "cycle"),
            "period": Quantity(2 * np.pi / modes.omega, TIME),
        }


def _modal_quantities(context: Context, modes: Modes, shapes: Shapes) -> dict[str, Quantity]:
    """Mⱼ = φⱼᵀMφⱼ, Kⱼ = ωⱼ²Mⱼ, Γⱼ = φⱼᵀb/Mⱼ, and the effective mass Γⱼ²Mⱼ."""
    vectors, support = shapes.vectors, context.model.support(context.system, context.point, None)
    masses = np.einsum("ij,ij->j", vectors, context.system.require_mass() @ vectors)
    excitation = modal_loads(vectors, support.load, noise=1e-9)
    effective, moved = excitation**2 / masses, ENERGY * TIME**2 / support.dim**2
    return {
        "shape": shapes.as_rows(context.coordinates),
        "modal_matrix": shapes.as_columns(context.coordinates),
        "modal_mass": Quantity(masses, ENERGY * TIME**2 * shapes.scale**2),
        "modal_stiffness": Quantity(masses * modes.omega_squared, ENERGY * shapes.scale**2),
        "participation": Quantity(excitation / masses, NUMBER / shapes.scale / support.dim),
        "effective_mass": Quantity(effective, moved),
        "mass_fraction": Quantity(effective / (support.total_mass or np.inf)),
        "total_mass": Quantity(support.total_mass, moved),
    }


def _add_damping(outcome: Outcome, system: System, modes: Modes, shapes: Shapes) -> None:
    """Cⱼ = φⱼᵀCφⱼ, ξⱼ = Cⱼ/2Mⱼωⱼ and ω_D = ω√(1 − ξ²), only where the modes uncouple C."""
    masses, omega = outcome.results["modal_mass"].values, modes.omega
    if system.damping is not None:
        if not is_classical(
            system.damping,
            Modes(modes.omega_squared, shapes.vectors / np.sqrt(masses), modes.massless[:, :0]),
        ):
            outcome.notices.append(Notice("coupled_damping"))
            return
        coefficients = np.einsum("ij,ij->j", shapes.vectors, system.damping @ shapes.vectors)
        coefficients[np.abs(coefficients / masses) < 1e-12 * np.abs(coefficients / masses).max()] = 0
    elif system.ratios is not None:
        coefficients = (
            2 * system.ratios[np.minimum(np.arange(len(omega)), len(system.ratios) - 1)] * omega * masses
        )
    else:
        return
    with np.errstate(divide="ignore", invalid="ignore"):
        ratios = np.where(coefficients == 0, 0.0, coefficients / (2 * masses * omega))
        ratios[np.abs(ratios - 1) < 1e-12] = 1
        damped = omega * np.sqrt(1 - ratios**2)
        outcome.results |= {
            "modal_damping": Quantity(coefficients, ENERGY * TIME * shapes.scale**2),
            "damping_ratio": Quantity(ratios),
            "damped_omega": Quantity(damped, RATE, "rad"),
            "damped_period": Quantity(2 * np.pi / damped, TIME),
        }


def _notices(modes: Modes, shapes: Shapes, stiffness: Matrix) -> list[Notice]:
    repeated = np.bincount(shapes.groups)[shapes.groups] > 1
    roots, still = modes.omega_squared, modes.massless
    marked = {"rigid_body": roots == 0, "unstable": roots < 0, "repeated": repeated & (roots != 0)}
    notices = [Notice(name, {"modes": _listed(mask)}) for name, mask in marked.items() if mask.any()]
    if still.size:
        notices.append(Notice("condensed", {"count": still.shape[1]}))
        if count_negative(still.T @ stiffness @ still):
            notices.append(Notice("unstable_massless"))
    return notices


def _listed(mask: np.ndarray) -> str:
    return ", ".join(str(index + 1) for index in np.flatnonzero(mask))


def _sturm_check(stiffness: np.ndarray, mass: np.ndarray, modes: Modes, magnitude: np.ndarray) -> SelfCheck:
    """K − σM has one negative pivot for each root below σ, so none was skipped or made up."""
    roots, still = modes.omega_squared, modes.massless
    typical = magnitude.max() / np.abs(mass).max() or 1.0
    margin = 1e-4 * abs(roots[-1]) or 1e-9 * typical
    hidden = count_negative(still.T @ stiffness @ still) if still.size else 0
    below, up_to = (
        count_negative(stiffness - (roots[-1] + side) * mass) - hidden for side in (-margin, margin)
    )
    miscount = abs(below - (roots < roots[-1] - margin).sum()) + max(len(roots) - up_to, 0)
    return SelfCheck("root_count", float(miscount), 0.0)


SPEC = ModalSpec
