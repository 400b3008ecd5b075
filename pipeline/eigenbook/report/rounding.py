"""Numbers that are read together, in a column or a matrix, rounded alike."""

import math

import numpy as np
from numpy.typing import ArrayLike

from eigenbook.numerals import Numeral

NOISE = 1e-11
"""An entry this small beside the largest is round-off, and is shown as zero."""
_WIDE = 30


def without_noise(values: ArrayLike) -> np.ndarray:
    array = np.asarray(values, dtype=float)
    largest = np.abs(array[np.isfinite(array)]).max(initial=0.0)
    return np.where(np.abs(array) <= NOISE * largest, 0.0, array)


def round_alike(values: ArrayLike, digits: int = 4) -> list[Numeral]:
    """The same decimals for all, which give the largest `digits` figures, or one more if it exceeds 1.

    A value that they would leave with a single figure keeps three of its own. Every value keeps its own if all
    are exact in few digits, or if they rise or fall over a wide range, as a beam's frequencies do.
    """
    numbers = [float(x) for x in without_noise(values).flat]
    own = [Numeral.significant(x, digits) for x in numbers]
    plain = [
        (abs(x), n) for x, n in zip(numbers, own, strict=True) if x and math.isfinite(x) and not n.exponent
    ]
    if all(math.isclose(abs(numeral.value), size, rel_tol=1e-10) for size, numeral in plain):
        return own
    sizes = [size for size, _ in plain]
    largest = max(sizes)
    if (
        len(sizes) > 2
        and largest > _WIDE * min(sizes)
        and sizes in (sorted(sizes), sorted(sizes, reverse=True))
        and min(numbers) >= 0
    ):
        return own
    decimals = min(
        max(decimals_of(numeral) for _, numeral in plain), digits - _exponent(largest) - (largest < 1)
    )

    def rounded(x: float, numeral: Numeral) -> Numeral:
        if x == 0 or not math.isfinite(x) or (numeral.exponent > 0):
            return numeral
        return Numeral.fixed(x, decimals) if _exponent(x) + decimals >= 1 else Numeral.significant(x, 3)

    return [rounded(x, numeral) for x, numeral in zip(numbers, own, strict=True)]


def common_exponent(values: ArrayLike, limit: float = 1e7) -> int:
    """The power of ten, a multiple of three, to draw out of entries that are tiny or reach `limit`."""
    sizes = np.abs(without_noise(values))
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    if not sizes.size or 1e-3 <= sizes.max() < limit:
        return 0
    return 3 * (_exponent(max(sizes.min(), sizes.max() / 100)) // 3)


def decimals_of(numeral: Numeral) -> int:
    return len(numeral.digits.partition(".")[2])


def _exponent(x: float) -> int:
    return math.floor(math.log10(abs(x)) + 1e-9)
