"""Linear constraints C u = 0, eliminated exactly: u = T q, where q are the entries of u that stay free."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from scipy import sparse

_CANCELLED = 1e-10
_WEAKEST_PIVOT = 1e-3
_MOST_WORK = 3_000_000

Combination = dict[int, float]
"""Coefficients by unknown."""


class TooEntangled(Exception):
    """So many unknowns depend on so many others that T would not be sparse."""


@dataclass(frozen=True)
class Elimination:
    transformation: sparse.csr_array
    """T."""
    kept: np.ndarray
    """The unknown that each q is."""
    eliminated: np.ndarray
    """The unknowns that the constraints fix. Their columns of C are independent."""
    redundant: np.ndarray
    """For each constraint, whether those before it and the supports had already implied it."""


def eliminate(constraints: sparse.csr_array, held: np.ndarray, preference: np.ndarray) -> Elimination:
    """Gauss–Jordan elimination, row by row, of constraints whose coefficients are of like size.

    The unknowns marked in `held` are zero. Each row eliminates its unknown of the highest `preference`.
    """
    solved: dict[int, Combination] = {int(unknown): {} for unknown in np.flatnonzero(held)}
    users: defaultdict[int, set[int]] = defaultdict(set)
    redundant, work = np.zeros(constraints.shape[0], dtype=bool), 0
    starts, columns, values = (
        a.tolist() for a in (constraints.indptr, constraints.indices, constraints.data)
    )
    for number in range(constraints.shape[0]):
        span = slice(starts[number], starts[number + 1])
        row: Combination = {}
        for unknown, value in zip(columns[span], values[span], strict=True):
            _add(row, value, solved.get(unknown, {unknown: 1.0}))
        if not row:
            redundant[number] = True
            continue
        weakest = _WEAKEST_PIVOT * max(map(abs, row.values()))
        pivot = max((unknown for unknown in row if abs(row[unknown]) >= weakest), key=preference.__getitem__)
        divisor = -row.pop(pivot)
        solved[pivot] = {unknown: value / divisor for unknown, value in row.items()}
        affected = users.pop(pivot, set())
        work += len(row) * (len(affected) + len(row) // 10)
        if work > _MOST_WORK:
            raise TooEntangled
        for user in affected:
            _add(solved[user], solved[user].pop(pivot, 0.0), solved[pivot])
        for unknown in row:
            users[unknown] |= affected | {pivot}
    free = np.ones(len(held), dtype=bool)
    free[list(solved)] = False
    kept = np.flatnonzero(free)
    return Elimination(
        _transformation(solved, kept, len(held)), kept, np.flatnonzero(~free & ~held), redundant
    )


def _add(target: Combination, factor: float, combination: Combination) -> None:
    """target += factor × combination, dropping the terms that cancel."""
    for unknown, value in combination.items():
        term = factor * value
        total = target.pop(unknown, 0.0) + term
        if abs(total) > _CANCELLED * abs(term):
            target[unknown] = total


def _transformation(solved: dict[int, Combination], kept: np.ndarray, size: int) -> sparse.csr_array:
    terms = [(row, unknown, value) for row, terms in solved.items() for unknown, value in terms.items()]
    rows, unknowns, values = np.array(terms, dtype=float).reshape(-1, 3).T
    rows = np.concatenate([kept, rows.astype(int)])
    columns = np.searchsorted(kept, np.concatenate([kept, unknowns.astype(int)]))
    values = np.concatenate([np.ones(len(kept)), values])
    return sparse.csr_array((values, (rows, columns)), shape=(size, len(kept)))
