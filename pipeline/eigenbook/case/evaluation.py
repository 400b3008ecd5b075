"""Exact expressions to numbers, by walking them: no code is generated or run."""

import math
from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np
import sympy

from eigenbook.case.functions import FUNCTIONS

Point = Mapping[str, Any]
"""A value in SI units for each parameter, by name. The time `t` may be an array."""

MASS_MARK, LENGTH_MARK = sympy.Dummy("kg", positive=True), sympy.Dummy("m", positive=True)
"""Factors of 1 that a literal such as `200 t` carries, so that it can be shown in the case's units."""

_NUMERIC = {function.exact: function.numeric for function in FUNCTIONS.values()}
_NUMERIC |= {"cot": lambda x: 1 / np.tan(x), "coth": lambda x: 1 / np.tanh(x), "re": np.real, "im": np.imag}
_NUMERIC |= {"DiracDelta": lambda x, order=0: np.where(x == 0, np.nan, 0.0)}


def evaluate(expression: sympy.Expr, point: Point) -> Any:
    """A float, or an array if the point has one. NaN or infinity where there is no real value."""
    with np.errstate(all="ignore"):
        return _walk(expression, point)


def evaluate_matrix(matrix: sympy.MatrixBase, point: Point) -> np.ndarray:
    values, known = np.zeros(matrix.shape), {}
    for index, entry in matrix.todok().items():
        if entry not in known:
            known[entry] = evaluate(entry, point)
        values[index] = known[entry]
    return values


def _walk(node: Any, point: Point) -> Any:
    if node.is_Symbol:
        return np.float64(1.0) if node in (MASS_MARK, LENGTH_MARK) else np.float64(1.0) * point[node.name]
    if node.is_Atom:
        return np.float64(float(node) if node.is_real else math.nan)
    parts = [_walk(part, point) for part in node.args]
    if node.is_Add:
        return reduce(np.add, parts)
    if node.is_Mul:
        return reduce(np.multiply, parts)
    if node.is_Pow:
        return np.power(*parts)
    function = _NUMERIC.get(type(node).__name__)
    return function(*parts) if function else np.float64(math.nan)
