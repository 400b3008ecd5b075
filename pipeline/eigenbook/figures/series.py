"""Preparing a series to be drawn: fewer points with the same peaks, and gaps at its poles."""

import numpy as np
from numpy.typing import ArrayLike


def thinned(x: np.ndarray, y: np.ndarray, columns: int = 600) -> tuple[np.ndarray, np.ndarray]:
    """Keep the ends, the gaps, and the lowest and highest sample in each of `columns` equal runs."""
    run = len(y) // columns
    if run < 3:
        return x, y
    gaps = np.isnan(y)
    runs = np.pad(y, (0, -len(y) % run), mode="edge").reshape(-1, run)
    starts = run * np.arange(len(runs))
    lowest = starts + np.where(np.isnan(runs), np.inf, runs).argmin(axis=1)
    highest = starts + np.where(np.isnan(runs), -np.inf, runs).argmax(axis=1)
    edges = np.flatnonzero(np.diff(gaps))
    kept = np.unique(np.r_[0, lowest, highest, edges, edges + 1, len(y) - 1].clip(max=len(y) - 1))
    return x[kept], y[kept]


def broken_at(x: np.ndarray, y: np.ndarray, poles: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """The series, with `x` ascending, and a gap (NaN) at each pole, so that no line is drawn across one."""
    at = np.sort(np.ravel(poles))
    at = at[(x.min(initial=np.inf) <= at) & (at <= x.max(initial=-np.inf))]
    before = np.searchsorted(x, at)
    return np.insert(x, before, at), np.insert(np.where(np.isin(x, at), np.nan, y), before, np.nan)
