"""How a case has changed since its snapshot."""

from collections.abc import Iterator

import numpy as np

from eigenbook.regression.snapshot import STATISTICS, Numbers, Reference, Snapshot

RELATIVE = 1e-7
"""Of the entry itself."""
FLOOR = 1e-9
"""Of the largest entry of the result, so that rounding error about a zero is no drift."""


def drift(before: Snapshot, now: Snapshot) -> Iterator[str]:
    """A line for each result that moved or is gone, and each reference that is gone or checks less."""
    for name, numbers in before.results.items():
        if change := _moved(numbers, now.results[name]) if name in now.results else " is no longer computed":
            yield name + change
    for name, reference in before.references.items():
        changes = _weakened(reference, now.references[name]) if name in now.references else ["has vanished"]
        yield from (f"the reference {name} {change}" for change in changes)


def _moved(before: Numbers, now: Numbers) -> str:
    """What follows the result's name: the entry that moved furthest, and by how much. Empty if none did."""
    if (before.shape, len(before.values)) != (now.shape, len(now.values)):
        return f" had the shape {before.shape}, and now has {now.shape}"
    old, new = np.array(before.values, dtype=float), np.array(now.values, dtype=float)
    size = np.nan_to_num(np.abs(old))
    distance = np.where(np.isnan(old) & np.isnan(new), 0, np.nan_to_num(np.abs(new - old), nan=np.inf))
    moved = distance > RELATIVE * size + FLOOR * size.max(initial=0)
    if not moved.any():
        return ""
    worst = int(np.argmax(np.where(moved, distance, 0)))
    share = f" ({100 * (new[worst] - old[worst]) / size[worst]:+.3g} %)" if size[worst] else ""
    others = f"; {moved.sum()} of its {moved.size} numbers moved" if moved.sum() > 1 else ""
    return f"{_entry(before, worst)} drifted from {old[worst]:.9g} to {new[worst]:.9g}{share}{others}"


def _entry(numbers: Numbers, position: int) -> str:
    if numbers.blocks:
        block, statistic = divmod(position, len(STATISTICS))
        return f" (the {STATISTICS[statistic]} of part {block + 1} of {numbers.blocks})"
    index = [int(i) + 1 for i in np.unravel_index(position, numbers.shape)] if numbers.shape else ""
    return str(index)


def _weakened(before: Reference, now: Reference) -> Iterator[str]:
    if now.printed != before.printed:
        yield f"was printed as {before.printed}, and is now {now.printed}"
    if now.corrected != before.corrected:
        yield f"had the correction {before.corrected or 'none'}, and now has {now.corrected or 'none'}"
    if now.absolute != before.absolute or now.tolerance > before.tolerance:
        verb = "grown" if now.absolute == before.absolute else "changed"
        yield f"has a tolerance that has {verb} from {_tolerance(before)} to {_tolerance(now)}"
    if now.verdict != before.verdict and before.verdict != "fail" and now.verdict != "match":
        yield f"had the verdict {before.verdict}, and now has {now.verdict}"


def _tolerance(reference: Reference) -> str:
    return f"{reference.tolerance:g}" if reference.absolute else f"{100 * reference.tolerance:g} %"
