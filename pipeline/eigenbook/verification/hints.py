"""What would explain a failed number. A hint never changes a verdict."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

import numpy as np

from eigenbook.case.references import Tolerance
from eigenbook.dimensions import RATE
from eigenbook.errors import CaseError
from eigenbook.language import Language
from eigenbook.verification.alternatives import renormalized, renumbered
from eigenbook.verification.reading import Reader, Reading, Sections
from eigenbook.verification.verdicts import Claim

_FEWEST_DIGITS = 3
"""In a shorter number, almost any error is one wrong digit, and saying so would explain nothing."""


@dataclass(frozen=True)
class Hint:
    name: str
    details: dict[str, Any] = field(default_factory=dict)

    def __str__(self) -> str:
        return Language.load("en").say(f"hints.{self.name}", **self.details)


def explain(reader: Reader, reading: Reading, failed: list[int], tolerance: Tolerance) -> dict[int, Hint]:
    """Hints by position. A cause that explains a whole list comes before those of single numbers."""
    claims, computed = reading.intended, reading.computed
    telling = [i for i in failed if _is_telling(claims[i])]

    def fits(i: int, values: np.ndarray) -> bool:
        return claims[i].verdict(float(values.flat[i]), tolerance.amount, tolerance.absolute) != "fail"

    slips = list(_slips(reader, reading))
    for hint, values in chain(slips, _conventions(reader, reading)) if telling else ():
        if all(fits(i, values) for i in range(len(claims))):
            return dict.fromkeys(failed, hint)
    hints = {}
    for i in telling:
        fitting = (hint for hint, values in slips if fits(i, values))
        if found := next(fitting, None) or _digit_slip(claims[i], float(computed.flat[i])):
            hints[i] = found
    return hints


def _is_telling(claim: Claim) -> bool:
    """Whether it has digits enough that a fit is no accident."""
    return claim.value != 0 and (claim.quantum is None or abs(claim.value) >= 9.5 * claim.quantum)


def _slips(reader: Reader, reading: Reading) -> Iterator[tuple[Hint, np.ndarray]]:
    computed, scope = reading.computed, reader.case.scope
    factors = {"thousand": [1000.0], "root_thousand": [math.sqrt(1000)]}
    if reading.quantity.cycle or not reading.quantity.dim.needs_unit:
        squared = reading.quantity.dim.agrees(RATE**2) or reading.quantity.dim.agrees(RATE**-2)
        factors["two_pi"] = [2 * math.pi] + [4 * math.pi**2] * squared
    gravities = {float(scope.gravity), float(scope.gravity) / scope.conventions.units.length_size}
    gravities |= set() if scope.conventions.metric else {386.09, 32.174}
    factors["weight"] = [g**power for g in sorted(gravities) for power in (1, 0.5)]
    yield Hint("sign"), -computed
    for name, sizes in factors.items():
        for size in sizes:
            yield Hint(name), computed * size
            yield Hint(name), computed / size
    with np.errstate(all="ignore"):
        powers = [(Hint("square"), computed**2), (Hint("root"), np.sqrt(computed))]
    yield from powers


def _conventions(reader: Reader, reading: Reading) -> Iterator[tuple[Hint, np.ndarray]]:
    computed, units = reading.computed, reader.case.scope.conventions.units
    printed = np.reshape([claim.value for claim in reading.intended], computed.shape)
    reversals = (
        [np.flip(computed, axes) for axes in (*range(computed.ndim), None)] if computed.size > 1 else []
    )
    reversals += [
        values for sections in renumbered(reader.sections) for values in _under(reader, reading, sections)
    ]
    yield from ((Hint("reversed"), values) for values in reversals)
    if computed.ndim == 2 and computed.shape[0] == computed.shape[1]:
        yield Hint("transposed"), computed.T
    for sections in renormalized(reader.sections, units.force_size / units.length_size):
        yield from ((Hint("normalization"), values) for values in _under(reader, reading, sections))
    names = {node.text for node in reader.reference.quantity.tree.walk() if node.kind == "member"}
    if names and names <= {"shape", "modal_matrix"} and computed.ndim and np.count_nonzero(printed) > 1:
        axis = 0 if computed.ndim == 2 and "modal_matrix" in names else -1
        for hint, shapes in (("normalization", computed), ("reversed", np.flip(computed, axis))):
            with np.errstate(all="ignore"):
                scale = (shapes * printed).sum(axis, keepdims=True) / (shapes**2).sum(axis, keepdims=True)
                scaled = shapes * scale
            yield Hint(hint), scaled


def _under(reader: Reader, reading: Reading, sections: Sections) -> Iterator[np.ndarray]:
    """The quantity from other results, if it can be formed from them."""
    values = None
    with suppress(CaseError), np.errstate(all="ignore"):
        other = replace(reader, sections=sections)
        values = np.asarray(other.numbers(reader.reference.quantity) / reading.divisor)
    if values is not None and values.shape == reading.computed.shape:
        yield values


def _digit_slip(claim: Claim, computed: float) -> Hint | None:
    """Compares the printed digits with the computed value's, rounded or truncated to the same place."""
    if claim.quantum is None or not abs(computed / claim.quantum) < 1e15 or computed * claim.value <= 0:
        return None
    typed, units = str(round(abs(claim.value) / claim.quantum)), abs(computed) / claim.quantum
    decimals = max(-round(math.log10(claim.quantum)), 0)
    for name in ("swap", "digit"):
        for number in dict.fromkeys((round(units), int(units))) if name == "swap" else [round(units)]:
            right, width = str(number), max(len(typed), len(str(number)))
            pairs = list(zip(typed.zfill(width), right.zfill(width), strict=True))
            wrong = [i for i, (a, b) in enumerate(pairs) if a != b]
            swapped = (
                len(wrong) == 2 and wrong[1] - wrong[0] == 1 and pairs[wrong[0]] == pairs[wrong[1]][::-1]
            )
            if width >= _FEWEST_DIGITS and (swapped if name == "swap" else len(wrong) == 1):
                return Hint(
                    name, {"value": f"{math.copysign(number * claim.quantum, computed):.{decimals}f}"}
                )
    return None
