"""Functions of time that are linear between knots and may jump at them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

_SAME_INSTANT = 1e-12
"""Times closer than this share of the span differ only by rounding, as 3 × 0.1 does from 0.3."""


@dataclass(frozen=True)
class Loading:
    """Load histories p(t), one a row, on shared knots. They are zero outside the knots."""

    times: np.ndarray
    before: np.ndarray
    """The limit from the left at each knot."""
    after: np.ndarray
    """The limit from the right."""

    @classmethod
    def through(cls, times: ArrayLike, values: ArrayLike) -> "Loading":
        """One history through points in order of time. A time that is repeated is a jump."""
        times, values = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
        first = np.flatnonzero(np.diff(times, prepend=-np.inf) > _resolution(times))
        last = np.append(first[1:], len(times)) - 1
        before, after = values[first], values[last]
        before[0] = after[-1] = 0.0
        return cls(times[first], before[None], after[None])

    @classmethod
    def stack(cls, loadings: Sequence["Loading"], times: np.ndarray) -> "Loading":
        """All the histories together on `times`, and on those of their own knots that fall between."""
        for loading in loadings:
            times = merge_times(times, loading.times)
        parts = [loading.on(times) for loading in loadings]
        none = np.zeros((0, len(times)))
        before = np.concatenate([none, *(part.before for part in parts)])
        return cls(times, before, np.concatenate([none, *(part.after for part in parts)]))

    def on(self, times: np.ndarray) -> "Loading":
        """The same histories read at other times, and taken as linear between those."""
        knot, elapsed = self.locate(times)
        started = elapsed >= 0
        after = (self.after[:, knot] + self.slopes[:, knot] * elapsed) * started
        return Loading(times, np.where(elapsed == 0, self.before[:, knot], after), after)

    def locate(self, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each time, the last knot not after it, and the time since then: exactly zero on a knot."""
        resolution = _resolution(self.times)
        knot = np.maximum(np.searchsorted(self.times, times + resolution, side="right") - 1, 0)
        elapsed = times - self.times[knot]
        return knot, np.where(np.abs(elapsed) <= 2 * resolution, 0.0, elapsed)

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        """Times and values to draw, with two points at each jump."""
        values = np.stack([self.before, self.after], axis=2)
        kept = np.column_stack([np.ones(len(self.times), bool), (self.before != self.after).any(axis=0)])
        kept[-1, 1] = False
        return np.repeat(self.times, kept.sum(axis=1)), values[:, kept]

    @cached_property
    def slopes(self) -> np.ndarray:
        """dp/dt from each knot to the next, and zero from the last."""
        slopes = np.zeros_like(self.after)
        slopes[:, :-1] = (self.before[:, 1:] - self.after[:, :-1]) / np.diff(self.times)
        return slopes

    @property
    def last_loaded(self) -> int:
        """The knot from which on nothing acts."""
        acting = (self.after[:, :-1] != 0).any(axis=0) | (self.before[:, 1:] != 0).any(axis=0)
        return int(np.flatnonzero(acting).max(initial=-1)) + 1

    @property
    def peaks(self) -> np.ndarray:
        """The greatest absolute value of each history between its first knot and its last."""
        return np.maximum(np.abs(self.after[:, :-1]), np.abs(self.before[:, 1:])).max(axis=1)


def merge_times(times: np.ndarray, others: np.ndarray) -> np.ndarray:
    """`times`, with those of `others` that fall strictly between two of them."""
    others = np.sort(others[(others > times[0]) & (others < times[-1])])
    others = others[np.diff(others, prepend=-np.inf) > _resolution(times)]
    following = np.searchsorted(times, others)
    gap = np.minimum(times[following] - others, others - times[following - 1])
    return np.sort(np.concatenate([times, others[gap > _resolution(times)]]))


def group_lengths(lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct values among lengths of time, rounding apart, and which of them each length is."""
    _, kinds = np.unique(np.round(lengths / lengths.max(), 8), return_inverse=True)
    return np.bincount(kinds, lengths) / np.bincount(kinds), kinds


def _resolution(times: np.ndarray) -> float:
    return _SAME_INSTANT * float(np.abs(times[[0, -1]]).max())
