"""The critical load factors of a model, dense or sparse, and the count that proves none was missed."""

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.errors import CaseError, Place
from eigenbook.models.system import SPARSE_MODES, Matrix, System
from eigenbook.results.data import SelfCheck
from eigenbook.solvers.buckling import Buckling, buckling_modes
from eigenbook.solvers.definiteness import count_negative, first_indefinite

_FAR = 1e6
"""Roots up to this many times the first are counted."""


def critical_loads(context: Context, count: int | None, place: Place) -> Buckling:
    """Every root of a dense system. Of a sparse one, the lowest `count` positive ones and one negative."""
    system = context.system
    if system.geometric is None:
        raise place.error(
            "the model has no axial forces, so nothing can make it buckle",
            "Give it `axial_forces`, `loads`, a `load_potential` or a `geometric` matrix, as its kind allows",
        )
    if system.is_sparse and (count or 0) > limits.SPARSE_MODES:
        raise place.error(f"a model this large gives at most {limits.SPARSE_MODES} critical factors")
    try:
        if not system.is_sparse:
            return buckling_modes(system.stiffness, system.geometric)
        from eigenbook.solvers.sparse import lowest_factors

        factors, vectors = lowest_factors(system.stiffness, system.geometric, count or SPARSE_MODES)
        opposite, others = lowest_factors(system.stiffness, -system.geometric, 1)
        return Buckling(np.concatenate([factors, -opposite]), np.hstack([vectors, others]))
    except np.linalg.LinAlgError:
        raise _unstable_unloaded(context, place) from None


def _unstable_unloaded(context: Context, place: Place) -> CaseError:
    from eigenbook.solvers.factorisation import free_motion

    system, names = context.system, context.coordinates.names
    if not system.is_sparse and (index := first_indefinite(system.stiffness)) is not None:
        return place.error(
            f"the model is unstable before any load is applied: its energy falls once {names[index]} moves",
            "Forces that α is to scale belong in the geometric matrix, not in the stiffness",
        )
    moving = names[int(np.abs(free_motion(system.stiffness)).argmax())]
    return place.error(
        f"the model is a mechanism: {moving} can move with no stiffness to resist it, so it has no buckling load",
        "Add a support or a spring",
    )


def roots_passed(system: System, load_factor: float) -> int:
    """Sturm's count: K − αP has one negative pivot for each critical factor below α."""
    loaded: Matrix = system.loaded_stiffness(load_factor)
    if not system.is_sparse:
        return count_negative(loaded)
    from eigenbook.solvers.factorisation import Factorisation

    return Factorisation(loaded).negative_roots


def count_check(system: System, factors: np.ndarray, complete: bool) -> SelfCheck:
    """Counts just below the first and last factors and, if they are said to be `complete`, far beyond."""
    assert system.geometric is not None
    probes = [(1 - 1e-4) * factor for factor in (*factors[:1], *factors[-1:])]
    if complete and (size := abs(system.geometric).max()):
        probes.append(_FAR * (factors[0] if len(factors) else abs(system.stiffness).max() / size or 1.0))
    miscount = sum(abs(roots_passed(system, probe) - (factors < probe).sum()) for probe in probes)
    if len(factors):
        miscount += max(len(factors) - roots_passed(system, (1 + 1e-4) * factors[-1]), 0)
    return SelfCheck("factor_count", float(miscount), 0.0)
