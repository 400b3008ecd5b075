"""A function of time as points to join with straight lines, with its jumps kept sharp."""

from collections.abc import Callable, Sequence

import numpy as np

Function = Callable[[np.ndarray], np.ndarray]

_BESIDE = 1e-14
"""How far to either side of a jump its two values are read, as a share of the last time."""


def sample(
    function: Function, switches: Sequence[Function], times: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Times and values: at `times`, and on both sides of each instant at which a switch changes sign."""
    start, end = times[[0, -1]]
    beside = _BESIDE * end if switches else 0.0
    jumps = [_sign_changes(switch, times) for switch in switches]
    times = np.sort(np.concatenate([times, *(at + side for at in jumps for side in (-beside, beside))]))
    return times.clip(start, end), function(times.clip(start + beside, end - beside))


def sampling_error(function: Function, times: np.ndarray, values: np.ndarray) -> float:
    """The largest gap between the function and its chords at their middles, as a share of its peak."""
    gaps = np.abs(function((times[1:] + times[:-1]) / 2) - (values[1:] + values[:-1]) / 2)
    gap = np.nan_to_num(gaps[np.diff(times) > 10 * _BESIDE * times[-1]]).max(initial=0)
    return float(gap / (max(np.abs(values).max(), gap) or 1.0))


def _sign_changes(function: Function, times: np.ndarray) -> np.ndarray:
    """By bisection, to the last bit, in each interval whose ends differ in sign."""
    positive = function(times) >= 0
    changes = np.flatnonzero(np.diff(positive))
    early, late = times[changes], times[changes + 1]
    for _ in range(53 if changes.size else 0):
        middle = (early + late) / 2
        unchanged = (function(middle) >= 0) == positive[changes]
        early, late = np.where(unchanged, middle, early), np.where(unchanged, late, middle)
    return late
