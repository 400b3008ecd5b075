"""Matrix algebra on quantities, which keeps track of each entry's dimension."""

from collections.abc import Callable
from typing import Any

import numpy as np

from eigenbook import limits
from eigenbook.dimensions import ANY, NUMBER, Dim, common_dim
from eigenbook.results.quantity import Quantity

NOISE = 1e-12
"""What is left of a sum, as a fraction of its terms, below which it is round-off and counts as zero."""


class AlgebraError(Exception):
    """An operation that its operands do not allow."""


def _sizes(*operands: Quantity) -> str:
    return " and ".join("×".join(map(str, q.values.shape)) or "a single number" for q in operands)


def entry_dims(operand: Quantity) -> Dim:
    """The dimension of each entry. A zero has any."""
    powers = operand.dim.spread(operand.values.shape).powers
    return Dim(np.where((operand.values == 0)[..., None], np.nan, powers))


def _denoised(values: np.ndarray, magnitude: np.ndarray) -> np.ndarray:
    return (
        np.where(np.abs(values) < NOISE * magnitude, 0.0, values) if np.isfinite(magnitude).all() else values
    )


def require_same_shape(*operands: Quantity) -> None:
    if len({q.values.shape for q in operands if q.values.size != 1}) > 1:
        raise AlgebraError(f"the sizes {_sizes(*operands)} do not agree")


def add(terms: list[Quantity]) -> Quantity:
    require_same_shape(*terms)
    dim = common_dim(map(entry_dims, terms))
    if dim is None:
        kinds = [term.dim.describe() for term in terms]
        raise AlgebraError(f"{kinds[0]} is added to {kinds[-1]}")
    cycles = {term.cycle for term in terms} - {None}
    if len(cycles) > 1:
        raise AlgebraError("a frequency in Hz is added to one in rad/s")
    values = _denoised(
        np.asarray(sum(t.values for t in terms)), np.asarray(sum(np.abs(t.values) for t in terms))
    )
    return Quantity(values, dim, cycles.pop() if cycles else None)


def entrywise(left: Quantity, right: Quantity) -> Quantity:
    require_same_shape(left, right)
    return Quantity(left.values * right.values, left.dim * right.dim)


def multiply(left: Quantity, right: Quantity) -> Quantity:
    """The matrix product if one factor is a matrix and the other no single number; else entry by entry."""
    ranks = sorted((left.values.ndim, right.values.ndim))
    return matrix_product(left, right) if ranks[0] >= 1 and ranks[1] == 2 else entrywise(left, right)


def matrix_product(left: Quantity, right: Quantity) -> Quantity:
    a, b = left.values, right.values
    if a.ndim == 0 or b.ndim == 0:
        return entrywise(left, right)
    if a.ndim > 2 or b.ndim > 2 or a.shape[-1] != b.shape[0]:
        raise AlgebraError(f"matrices of sizes {_sizes(left, right)} cannot be multiplied")
    if a.size * b.size // b.shape[0] ** 2 > limits.RESULT_VALUES // 5:
        raise AlgebraError("the product is larger than the limit")
    magnitude = np.abs(a) @ np.abs(b)
    return Quantity(_denoised(a @ b, magnitude), _product_dim(left, right))


def _product_dim(left: Quantity, right: Quantity) -> Dim:
    """The mean dimension of each entry's terms; they agree if their variance is zero."""
    a, b = entry_dims(left).powers, entry_dims(right).powers
    in_a, in_b = (1.0 * ~np.isnan(powers[..., 0]) for powers in (a, b))
    count, means = in_a @ in_b, []
    for p, q in zip(np.moveaxis(np.nan_to_num(a), -1, 0), np.moveaxis(np.nan_to_num(b), -1, 0), strict=True):
        mean = (p @ in_b + in_a @ q) / count
        if ((p**2 @ in_b + 2 * p @ q + in_a @ q**2) / count - mean**2 > 1e-9).any():
            raise AlgebraError("the product adds terms of different dimensions")
        means.append(mean)
    return Dim(np.stack(means, axis=-1))


def power(base: Quantity, exponent: Quantity) -> Quantity:
    """A matrix power for a square matrix and a whole exponent; else entry by entry."""
    if not exponent.dim.agrees(NUMBER):
        raise AlgebraError("an exponent must be a pure number")
    if exponent.values.size != 1:
        require_same_shape(base, exponent)
        return Quantity(base.values**exponent.values, base.dim)
    n = exponent.values.item()
    if not abs(n) <= limits.EXPONENT:
        raise AlgebraError(f"an exponent passes the limit of {limits.EXPONENT}")
    if base.values.ndim != 2 or len(set(base.values.shape)) > 1 or n != int(n) or n == 0:
        return Quantity(base.values**n, base.dim**n, base.cycle)
    if abs(n) * base.values.size > limits.RESULT_VALUES // 5:
        raise AlgebraError("the power of so large a matrix passes the limit")
    factor = result = base if n > 0 else inverse(base)
    for _ in range(int(abs(n)) - 1):
        result = matrix_product(result, factor)
    return result


def transpose(operand: Quantity) -> Quantity:
    if operand.values.ndim < 2:
        return operand
    powers = operand.dim.spread(operand.values.shape).powers
    return Quantity(np.swapaxes(operand.values, -1, -2), Dim(np.swapaxes(powers, -2, -3)), operand.cycle)


def _square(operand: Quantity) -> Quantity:
    values = np.atleast_2d(operand.values)
    if values.ndim != 2 or values.shape[0] != values.shape[1] or len(values) > limits.DENSE_UNKNOWNS:
        raise AlgebraError(f"a square matrix is needed, not one of size {_sizes(operand)}")
    return Quantity(values, operand.dim.spread(values.shape))


def inverse(operand: Quantity) -> Quantity:
    matrix = _square(operand)
    try:
        values = np.linalg.inv(matrix.values)
    except np.linalg.LinAlgError:
        raise AlgebraError("a singular matrix is inverted") from None
    noise = np.abs(values) @ np.abs(matrix.values) @ np.abs(values)
    if (np.abs(values) @ np.abs(matrix.values)).diagonal().max() > 1 / NOISE:
        raise AlgebraError("a singular matrix is inverted")
    values = _denoised(values, noise / 100)
    return Quantity(values.reshape(operand.values.shape), _reshaped(transpose(matrix).dim ** -1, operand))


def _reshaped(dim: Dim, like: Quantity) -> Dim:
    return Dim(dim.powers.reshape(*like.values.shape, 3))


def determinant(operand: Quantity) -> Quantity:
    matrix = _square(operand)
    bound = np.prod(np.linalg.norm(matrix.values, axis=1))
    dim = matrix.dim.common()
    dim = dim ** len(matrix.values) if dim else Dim(np.trace(matrix.dim.powers))
    return Quantity(_denoised(np.linalg.det(matrix.values), bound / 100), dim)


def diagonal(operand: Quantity) -> Quantity:
    """The diagonal of a matrix, or the diagonal matrix of a list."""
    dim = operand.dim.spread(operand.values.shape)
    if operand.values.ndim == 1 and len(operand.values) <= limits.DENSE_UNKNOWNS:
        return Quantity(np.diag(operand.values), dim.outer(dim) ** 0.5, operand.cycle)
    matrix = _square(operand)
    return Quantity(np.diag(matrix.values), Dim(np.diagonal(matrix.dim.powers).T), operand.cycle)


def reduction(function: Callable[[np.ndarray], Any]) -> Callable[[Quantity], Quantity]:
    """One number from all the entries of a quantity."""

    def reduced(operand: Quantity) -> Quantity:
        dim = entry_dims(operand).common()
        if dim is None:
            raise AlgebraError("entries of different dimensions are combined")
        return Quantity(function(operand.values), dim, operand.cycle)

    return reduced


def stack(items: list[Quantity]) -> Quantity:
    if len({item.values.shape for item in items}) > 1:
        raise AlgebraError(f"a list has items of sizes {_sizes(*items)}")
    if len(items) * items[0].values.size > limits.RESULT_VALUES // 5:
        raise AlgebraError("the list is larger than the limit")
    cycles = {item.cycle for item in items}
    dim = Dim.stack(item.dim.spread(item.values.shape) for item in items)
    return Quantity([item.values for item in items], dim, cycles.pop() if len(cycles) == 1 else None)


def rounded(operand: Quantity, decimals: Quantity) -> Quantity:
    """Rounding as a book does between steps. Of a pure number only, since it depends on the unit."""
    if not operand.dim.agrees(NUMBER) or decimals.values.size != 1 or not abs(decimals.values.item()) < 20:
        raise AlgebraError("round() takes a pure number and a count of decimals")
    return Quantity(np.round(operand.values, int(decimals.values.item())), operand.dim)


def identity(size: Quantity) -> Quantity:
    if size.values.size != 1 or size.values.item() not in range(1, limits.DENSE_UNKNOWNS + 1):
        raise AlgebraError("identity() takes the number of rows")
    return Quantity(np.eye(int(size.values.item())), ANY if size.dim.is_any else NUMBER)


total = reduction(lambda values: _denoised(values.sum(), np.abs(values).sum()))

OPERATIONS: dict[tuple[str, int], Callable[..., Quantity]] = {
    ("transpose", 1): transpose,
    ("inv", 1): inverse,
    ("inverse", 1): inverse,
    ("det", 1): determinant,
    ("diag", 1): diagonal,
    ("trace", 1): lambda matrix: total(diagonal(_square(matrix))),
    ("sum", 1): total,
    ("max", 1): reduction(np.max),
    ("min", 1): reduction(np.min),
    ("norm", 1): reduction(lambda values: np.linalg.norm(values.ravel())),
    ("identity", 1): identity,
    ("entrywise", 2): entrywise,
    ("round", 2): rounded,
    ("solve", 2): lambda matrix, vector: matrix_product(inverse(matrix), vector),
}
"""By name and number of arguments."""
