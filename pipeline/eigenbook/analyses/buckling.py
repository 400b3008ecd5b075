"""Critical load factors and buckling shapes: (K − αP) a = 0."""

from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.analyses.characteristic import characteristic_formulas
from eigenbook.analyses.critical import count_check, critical_loads
from eigenbook.analyses.shapes import (
    BY_MAX,
    Normalize,
    Shapes,
    normalized,
    orthogonality_check,
    residual_check,
)
from eigenbook.case.evaluation import evaluate_matrix
from eigenbook.case.fields import Count
from eigenbook.case.tex import name_tex
from eigenbook.dimensions import ENERGY
from eigenbook.models.system import SPARSE_MODES, System
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.buckling import Buckling
from eigenbook.solvers.definiteness import is_definite
from eigenbook.solvers.modes import root_groups

_TABULATED = 10


class BucklingSpec(AnalysisSpec):
    """The multiples of the axial forces at which the model buckles, and its shapes as it does."""

    gives = (
        *("factor", "shape", "modal_matrix", "modal_stiffness", "modal_geometric"),
        *("reversed_factor", "polynomial"),
    )

    normalize: Normalize = BY_MAX
    count: Count | None = None

    def run(self, context: Context) -> Outcome:
        system, found = context.system, critical_loads(context, self.count, self.place_of("count"))
        factors = found.factors[: self.count]
        if 0 < len(factors) < (self.count or 0):
            raise self.place_of("count").error(
                f"{self.count} critical factors are asked for, but the model has {len(factors)}"
            )
        outcome = Outcome({"factor": Quantity(factors), "reversed_factor": Quantity(found.reversed_factors)})
        outcome.results["_lowest"] = Quantity(factors[:_TABULATED])
        outcome.facts = {"normalize": str(self.normalize), "count": len(factors)}
        outcome.notices = _notices(found, len(factors))
        if not system.is_sparse and system.size <= limits.SYMBOLIC_UNKNOWNS:
            outcome.results["polynomial"] = Quantity(np.poly(found.roots[np.isfinite(found.roots)]))
        if len(factors):
            vectors = found.vectors[:, : len(factors)]
            shapes = normalized(
                factors, vectors, self.normalize, context.coordinates, system.mass, system.stiffness
            )
            outcome.results |= _shape_results(context, factors, shapes)
            outcome.checks = _shape_checks(system, factors, shapes.vectors)
        asked = self.count or (SPARSE_MODES if system.is_sparse else np.inf)
        outcome.checks.append(count_check(system, factors, complete=len(factors) < asked))
        return outcome

    def formulas(self, context: Context) -> dict[str, Any]:
        stiffness, geometric = map(context.model.exact, ("stiffness", "geometric"))
        if stiffness is None or geometric is None or not any(geometric):
            return {}
        formulas = characteristic_formulas(
            stiffness, geometric, root_symbol("alpha", context), context.scope.tex
        )
        # Closed forms come in the order of the factors only where all the roots are positive.
        if is_definite(evaluate_matrix(geometric, context.point)):
            formulas["factors"] = formulas.get("roots", [])
        return formulas


def root_symbol(name: str, context: Context) -> sympy.Symbol:
    """`alpha` or `omega`, with a subscript if a parameter of that name is in the model's matrices."""
    matrices = filter(None, map(context.model.exact, ("mass", "stiffness", "geometric")))
    taken = {name_tex(symbol.name) for matrix in matrices for symbol in matrix.free_symbols}
    return sympy.Symbol(f"{name}_n" if name_tex(name) in taken else name, real=True)


def _notices(found: Buckling, shown: int) -> list[Notice]:
    """What the roots that are not critical factors mean."""
    factors, idle = found.factors, int(np.isinf(found.roots).sum())
    notices = {
        "no_buckling": ({}, not len(factors)),
        "idle_shapes": ({"count": idle}, idle > 0 and 0 < shown == len(factors)),
        "held_by_tension": ({}, (found.roots == 0).any()),
        "repeated_factors": ({}, (np.diff(root_groups(factors[: shown + 1])) == 0).any()),
    }
    return [Notice(name, details) for name, (details, applies) in notices.items() if applies]


def _shape_results(context: Context, factors: np.ndarray, shapes: Shapes) -> dict[str, Quantity]:
    """With the shapes, aᵀKa and aᵀPa, whose ratio is the factor."""
    energies = np.einsum("ij,ij->j", shapes.vectors, context.system.stiffness @ shapes.vectors)
    return {
        "shape": shapes.as_rows(context.coordinates),
        "modal_matrix": shapes.as_columns(context.coordinates),
        "modal_stiffness": Quantity(energies, ENERGY * shapes.scale**2),
        "modal_geometric": Quantity(energies / factors, ENERGY * shapes.scale**2),
    }


def _shape_checks(system: System, factors: np.ndarray, vectors: np.ndarray) -> list[SelfCheck]:
    checks = [residual_check("buckling_residual", system.stiffness, system.geometric, factors, vectors)]
    if len(factors) > 1:
        checks.append(orthogonality_check("buckling_orthogonality", system.stiffness, vectors))
    return checks


SPEC = BucklingSpec
