"""What a baseline keeps of one case: its references, and its results without their rounding error."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from eigenbook.regression.outcome import label
from eigenbook.results.data import Result, Results
from eigenbook.verification.data import Verification

DIGITS = 9
MOST_VALUES = 256
BLOCKS = 16
"""A larger result is cut into this many runs of entries, and each is kept as four numbers."""
STATISTICS = ("mean", "rms", "least", "greatest")


@dataclass(frozen=True)
class Numbers:
    """A result in SI units. A number that is not finite is None."""

    shape: list[int]
    values: list[float | None]
    """All the entries; or with `blocks`, the `STATISTICS` of each block in turn."""
    blocks: int = 0


@dataclass(frozen=True)
class Reference:
    """One printed number, and how strictly it is checked."""

    printed: str
    verdict: str
    tolerance: float
    absolute: bool = False
    corrected: str | None = None


@dataclass(frozen=True)
class Snapshot:
    """By quantity."""

    results: dict[str, Numbers]
    references: dict[str, Reference]

    @classmethod
    def take(cls, results: Results, verification: Verification) -> "Snapshot":
        numbers = {
            f"{section}.{name}": _numbers(result)
            for section, content in results.sections.items()
            for name, result in content.results.items()
            if not name.startswith("_")
        }
        return cls(dict(sorted(numbers.items())), _references(verification))


def _numbers(result: Result) -> Numbers:
    array = np.asarray(result.values)
    if np.iscomplexobj(array):
        array = np.stack([array.real, array.imag], axis=-1)
    flat = array.astype(float).ravel()
    if flat.size <= MOST_VALUES:
        return Numbers(list(array.shape), _rounded(flat))
    with np.errstate(all="ignore"):
        rows = [(b.mean(), np.sqrt((b * b).mean()), b.min(), b.max()) for b in np.array_split(flat, BLOCKS)]
    return Numbers(list(array.shape), _rounded(np.ravel(rows)), BLOCKS)


def _rounded(values: np.ndarray) -> list[float | None]:
    """To `DIGITS`, with zero for what is only rounding error beside the largest."""
    noise = 1e-11 * np.abs(values[np.isfinite(values)]).max(initial=0)
    return [
        None if not np.isfinite(x) else 0.0 if abs(x) <= noise else float(f"{x:.{DIGITS}g}") for x in values
    ]


def _references(verification: Verification) -> dict[str, Reference]:
    references, seen = {}, Counter[str]()
    for comparison in verification.comparisons:
        for check in comparison.checks:
            name = label(check)
            seen[name] += 1
            references[name if seen[name] == 1 else f"{name} ({seen[name]})"] = Reference(
                check.printed, check.verdict, comparison.tolerance, comparison.absolute, check.corrected
            )
    return references
