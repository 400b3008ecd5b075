"""Peaks and crossings of a motion in closed form: found on a grid, then refined to full precision."""

import numpy as np

from eigenbook.solvers.exponentials import Exponentials

_MOST_CRESTS = 64
"""Of one row, to be refined."""
_CONTENDING = 0.97
"""A crest that is sampled below this fraction of the highest cannot be the peak."""


def peaks(motion: Exponentials, times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The largest |x| of each row, and when it first occurs. `values` is the motion at `times`."""
    crests = [_contending_crests(np.abs(row)) for row in values]
    rows, index = np.repeat(np.arange(len(values)), [len(c) for c in crests]), np.concatenate(crests)
    low, high = times[np.maximum(index - 1, 0)], times[np.minimum(index + 1, len(times) - 1)]
    rate, at = motion.derivative(), times[index]
    curvature = rate.derivative()
    for _ in range(4):
        with np.errstate(all="ignore"):
            at = np.clip(at - np.nan_to_num(rate.of_rows(rows, at) / curvature.of_rows(rows, at)), low, high)
    refined, sampled = np.abs(motion.of_rows(rows, at)), np.abs(values[rows, index])
    at, found = np.where(refined > sampled, at, times[index]), np.maximum(refined, sampled)
    starts = np.searchsorted(rows, np.arange(len(values)))
    largest = np.maximum.reduceat(found, starts)
    return largest, np.minimum.reduceat(np.where(found >= (1 - 1e-10) * largest[rows], at, np.inf), starts)


def _contending_crests(sizes: np.ndarray) -> np.ndarray:
    """The highest, and the first: among equal crests the grid may favour late ones."""
    padded = np.pad(sizes, 1)
    crests = np.flatnonzero(
        (sizes >= padded[:-2]) & (sizes >= padded[2:]) & (sizes >= _CONTENDING * sizes.max())
    )
    return np.union1d(crests[:1], crests[np.argsort(-sizes[crests])[: _MOST_CRESTS if sizes.any() else 0]])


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
