"""The check of the matrices against finite differences of the energies, which uses no series."""

from collections.abc import Mapping

import numpy as np

from eigenbook.case.evaluation import Point, evaluate
from eigenbook.case.values import Value
from eigenbook.results.data import SelfCheck
from eigenbook.solvers.definiteness import equilibration

_STEPS = 2.0 ** np.arange(-60, 40, 0.5)
_OFFSETS, _WEIGHTS = np.arange(-2, 3), np.array([-1, 16, -30, 16, -1]) / 12
_SOURCES = {
    "stiffness": ("", {"potential": 1, "kinetic": -1}),
    "geometric": ("", {"load_potential": -1}),
    "mass": ("_dot", {"kinetic": 1}),
    "damping": ("_dot", {"dissipation": 1}),
}
"""For each matrix, whether the coordinates or their rates vary, and the energies of which it is the curvature."""


def difference_check(
    matrices: Mapping[str, np.ndarray], energies: Mapping[str, Value], names: list[str], point: Point
) -> SelfCheck:
    """vᵀAv for each matrix, against the second difference of the energies themselves along v."""
    at_rest = {**point, **{name + suffix: 0.0 for name in names for suffix in ("", "_dot")}}
    errors = []
    for name, matrix in matrices.items():
        suffix, signs = _SOURCES[name]
        directions = equilibration(matrix)[:, None] * np.random.default_rng(0).normal(size=(len(names), 3))
        moves = np.multiply.outer(directions, np.outer(_OFFSETS, _STEPS))
        moved = at_rest | {each + suffix: move for each, move in zip(names, moves, strict=True)}
        with np.errstate(all="ignore"):
            parts = (
                sign * evaluate(energies[key].expr, moved) for key, sign in signs.items() if key in energies
            )
            values = sum(parts, np.zeros(moves.shape[1:]))
            errors += [
                _error(matrix, v, along - along[2]) for v, along in zip(directions.T, values, strict=True)
            ]
    return SelfCheck("energy_differences", float(np.max(errors)), 1e-3)


def _error(matrix: np.ndarray, direction: np.ndarray, changes: np.ndarray) -> float:
    """The step that balances truncation against round-off is not known, so the best that moves the energy counts."""
    gaps = np.abs(_WEIGHTS @ changes / _STEPS**2 - direction @ matrix @ direction)
    scale, usable = np.abs(direction) @ np.abs(matrix) @ np.abs(direction), changes.any(axis=0)
    if not scale:
        # Any bounded energy looks flat from afar: a zero is tested by short steps, and scaled by long ones.
        scale = np.fmax.reduce((np.abs(changes[3]) / _STEPS**2)[(_STEPS > 0.01) & (_STEPS < 4)], initial=0)
        usable &= _STEPS < 0.05
        if not usable.any():
            return 0.0
    return float(np.fmin.reduce(gaps[usable], initial=np.inf) / (scale or 1))
