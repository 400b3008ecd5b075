"""Vibration under axial load: the roots ω² of (K − αP − ω²M) φ = 0 as α grows."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
import scipy.linalg
from pydantic import Field

from eigenbook.analyses.base import AnalysisSpec, Context, relative_error
from eigenbook.analyses.buckling import root_symbol
from eigenbook.analyses.characteristic import characteristic_formulas
from eigenbook.analyses.critical import critical_loads
from eigenbook.analyses.shapes import Normalize, normalized
from eigenbook.case.fields import Count, Number, OneOrMore
from eigenbook.case.tree import Text
from eigenbook.dimensions import ENERGY, RATE, TIME
from eigenbook.errors import CaseError, Place
from eigenbook.models.system import System
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.buckling import Buckling
from eigenbook.solvers.definiteness import count_negative
from eigenbook.solvers.rigid_bars import product

_CURVES, _MOST_CURVES = 4, 20
_TRANSFORMED = 60
"""Up to this many coordinates, the equations are given in buckling-mode coordinates, and curves are dense."""


class StabilitySpec(AnalysisSpec):
    """How the natural frequencies fall as the axial forces grow, and where they reach zero."""

    gives = (
        *(
            "factor",
            "unloaded_omega_squared",
            "critical_omega_squared",
            "load_factor",
            "omega_squared",
            "omega",
        ),
        *("buckling_matrix", "mass", "stiffness", "geometric"),
    )

    load_factor: Annotated[OneOrMore[Number], Field(max_length=100)] | None = None
    count: Annotated[Count, Field(le=_MOST_CURVES)] | None = None
    normalize: Normalize = Text("stiffness", Place("<default>"))

    def run(self, context: Context) -> Outcome:
        system, count = context.system, self.count or _CURVES
        found, unloaded = critical_loads(context, count, self.place), system.modes(count).omega_squared
        if len(unloaded) < (self.count or 0):
            raise self.place_of("count").error(
                f"{count} modes are asked for, but the model has {len(unloaded)}"
            )
        roots, factors = LoadedRoots(system, len(unloaded)), found.factors[: len(unloaded)]
        asked = np.array([value.at(context.point) for value in self.load_factor or []])
        sweep = _sweep(factors, found.reversed_factors, asked, 41 if system.size <= _TRANSFORMED else 13)
        curves, critical = roots.at(sweep), roots.at(factors)

        outcome = Outcome(facts={"count": len(unloaded), "normalize": str(self.normalize)})
        outcome.checks = _crossing_checks(factors, critical, sweep, curves)
        # Where the check holds, what is left of the root that vanishes is round-off.
        critical[np.abs(critical) < 1e-8 * np.abs(unloaded)] = 0.0
        outcome.results = {
            "factor": Quantity(factors),
            "unloaded_omega_squared": Quantity(unloaded, RATE**2, "rad"),
            "critical_omega_squared": Quantity(critical, RATE**2, "rad"),
            "_sweep": Quantity(sweep),
            "_curves": Quantity(curves.T, RATE**2, "rad"),
        }
        if not len(factors):
            outcome.notices.append(Notice("no_buckling"))
        if np.isnan(curves).any():
            outcome.notices.append(Notice("massless_buckling"))
        if len(asked):
            _add_asked(outcome, asked, roots.at(asked))
        if not system.is_sparse and system.size <= _TRANSFORMED and found.roots.all():
            _add_buckling_coordinates(outcome, context, found, self.normalize)
        return outcome

    def formulas(self, context: Context) -> dict[str, Any]:
        mass, stiffness, geometric = map(context.model.exact, ("mass", "stiffness", "geometric"))
        if mass is None or stiffness is None or geometric is None:
            return {}
        alpha, omega = (root_symbol(name, context) for name in ("alpha", "omega"))
        return characteristic_formulas(stiffness - alpha * geometric, mass, omega**2, context.scope.tex)


@dataclass(frozen=True)
class LoadedRoots:
    system: System
    count: int

    def at(self, factors: np.ndarray) -> np.ndarray:
        """The lowest ω² (columns) at each α (rows)."""
        return np.array([self._at(float(factor)) for factor in factors]).reshape(len(factors), self.count)

    def _at(self, factor: float) -> np.ndarray:
        """NaN once a motion without mass has buckled: the frequencies then say nothing of stability."""
        try:
            modes = self.system.modes(self.count, factor)
        except CaseError:
            return np.full(self.count, np.nan)
        still = modes.massless
        if still.size and count_negative(still.T @ self.system.loaded_stiffness(factor) @ still):
            return np.full(self.count, np.nan)
        return modes.omega_squared


def _sweep(factors: np.ndarray, opposite: np.ndarray, asked: np.ndarray, points: int) -> np.ndarray:
    """From zero to beyond the last critical factor; with none, as far as the reversed loads would go."""
    last = factors[-1] if len(factors) else -opposite[0] if len(opposite) else 1.0
    return np.linspace(asked.min(initial=0), 1.1371 * max(last, asked.max(initial=0)), points)


def _add_asked(outcome: Outcome, asked: np.ndarray, roots: np.ndarray) -> None:
    outcome.results |= {
        "load_factor": Quantity(asked),
        "omega_squared": Quantity(roots, RATE**2, "rad"),
        "omega": Quantity(np.sqrt(np.where(roots >= 0, roots, np.nan)), RATE, "rad"),
    }
    states = {"stable": roots[:, 0] > 0, "critical": roots[:, 0] == 0}
    outcome.facts["states"] = np.select(list(states.values()), list(states), "unstable").tolist()


def _crossing_checks(
    factors: np.ndarray, critical: np.ndarray, sweep: np.ndarray, curves: np.ndarray
) -> list[SelfCheck]:
    """Two eigenproblems must agree: the h-th ω² is zero at the h-th critical factor, and negative only beyond."""
    vanishing, sizes = critical.diagonal(), np.nanmax(np.abs(curves), axis=0, initial=0)[: len(factors)]
    errors = np.abs(vanishing / np.where(sizes > 0, sizes, 1))[~np.isnan(vanishing)]
    known = ~np.isnan(curves[:, 0]) & (sweep > 0)
    miscount = np.abs((curves < 0).sum(axis=1) - (factors < sweep[:, None]).sum(axis=1))[known].sum()
    zeros = [SelfCheck("zero_at_critical", float(errors.max()), 1e-6)] if len(errors) else []
    return [*zeros, SelfCheck("unstable_count", float(miscount), 0.0)]


def _add_buckling_coordinates(outcome: Outcome, context: Context, found: Buckling, rule: Text) -> None:
    """With q = A c, the equations are AᵀMA c̈ + AᵀKA (1 − α/αₕ) c = 0, coupled by the mass alone."""
    system, size = context.system, context.system.size
    shapes = normalized(
        np.arange(1.0, size + 1), found.vectors, rule, context.coordinates, system.mass, system.stiffness
    )
    basis, energy = shapes.vectors, ENERGY * shapes.scale**2
    mass = product(basis.T, system.require_mass() @ basis)
    stiffness = np.einsum("ij,ij->j", basis, system.stiffness @ basis)
    geometric = stiffness / found.roots
    outcome.results |= {
        "buckling_matrix": shapes.as_columns(context.coordinates),
        "mass": Quantity(mass, ENERGY * TIME**2 * shapes.scale.outer(shapes.scale)),
        "stiffness": Quantity(stiffness, energy),
        "geometric": Quantity(geometric, energy),
        "_relief": Quantity(-geometric, energy),
    }
    factor = found.factors[0] / 2 if len(found.factors) else 0.0
    lowest = 1 / scipy.linalg.eigvalsh(mass, np.diag(stiffness - factor * geometric))[-1]
    error = relative_error(lowest, system.modes(1, factor).omega_squared)
    outcome.checks.append(SelfCheck("buckling_coordinates", error, 1e-6))


SPEC = StabilitySpec
