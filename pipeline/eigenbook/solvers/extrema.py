"""Peaks and crossings of a motion in closed form: found on a grid, then refined to full precision."""

import numpy as np

from eigenbook.solvers.exponentials import Exponentials

_CANDIDATES = 32
_WORK = 400_000
"""Rows × terms × candidates. A larger motion has fewer of its crests refined."""


def peaks(motion: Exponentials, times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The largest |x| of each row, and when it first occurs. `values` is the motion at `times`."""
    sizes = np.abs(values)
    padded = np.pad(sizes, ((0, 0), (1, 1)))
    is_crest = (sizes >= padded[:, :-2]) & (sizes >= padded[:, 2:])
    count = int(np.clip(_WORK // max(motion.coefficients.size, 1), 1, _CANDIDATES))
    highest = np.argsort(-sizes * is_crest, axis=1, kind="stable")[:, :count]
    # Among equal crests the grid may favour late ones, so the first that could be the highest is tried too.
    earliest = (is_crest & (sizes >= 0.98 * sizes.max(axis=1, keepdims=True))).argmax(axis=1)
    index = np.sort(np.column_stack([earliest, highest]), axis=1)
    low, high = times[np.maximum(index - 1, 0)], times[np.minimum(index + 1, len(times) - 1)]
    rate, at = motion.derivative(), times[index]
    curvature = rate.derivative()
    for _ in range(5):
        with np.errstate(all="ignore"):
            at = np.clip(at - np.nan_to_num(rate.each_at(at) / curvature.each_at(at)), low, high)
    refined, sampled = np.abs(motion.each_at(at)), np.take_along_axis(sizes, index, axis=1)
    at, found = np.where(refined > sampled, at, times[index]), np.maximum(refined, sampled)
    first = (found >= (1 - 1e-10) * found.max(axis=1, keepdims=True)).argmax(axis=1)
    return found.max(axis=1), at[np.arange(len(at)), first]


def first_crossing(motion: Exponentials, level: float, times: np.ndarray) -> float | None:
    """The first time after the start at which a motion of one row passes through `level`, by bisection."""
    sides = np.sign(motion(times[1:])[0] - level)
    start = motion(times[0]).item()
    is_on_level = abs(start - level) <= 1e-12 * np.abs(motion.coefficients).sum()
    side = sides[0] if is_on_level else np.sign(start - level)
    if (sides == side).all():
        return None
    low, high = times[(sides != side).argmax() :][:2]
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if np.sign(motion(middle).item() - level) == side else (low, middle)
    return float(high)
