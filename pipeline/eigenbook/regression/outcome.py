"""How one case came out, whether it was checked or built."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from eigenbook.verification.data import VERDICTS, Check, Comparison, Status, Verdict, Verification

PASSED, FAILED, BAD_INPUT = 0, 1, 2
"""The exit statuses."""


@dataclass(frozen=True)
class Outcome:
    """A case's verdicts, or the problems that stood in their way."""

    name: str
    path: Path
    verification: Verification | None = None
    problems: list[str] = field(default_factory=list)
    drift: list[str] = field(default_factory=list)
    """How it departs from a baseline. That is no verdict: a baseline is our own output, not a book's."""
    seconds: float = 0.0

    @property
    def status(self) -> Status:
        if self.problems or self.verification is None:
            return "error"
        return "fail" if self.drift else self.verification.status

    @property
    def counts(self) -> dict[Verdict, int]:
        return self.verification.counts if self.verification else dict.fromkeys(VERDICTS, 0)

    @property
    def failures(self) -> list[str]:
        """A line for each failed number and each failed self-check."""
        if self.verification is None:
            return []
        numbers = [
            f"{self.path}:{comparison.line}: {describe(comparison, check)}"
            for comparison in self.verification.comparisons
            for check in comparison.checks
            if check.verdict == "fail"
        ]
        return numbers + [
            f"{self.path}: the self-check {name} failed" for name in self.verification.failed_self_checks
        ]

    def to_json(self) -> dict[str, Any]:
        keys = ("quantity", "printed", "computed", "verdict", "hint")
        checks = self.verification.checks if self.verification else []
        return {
            "case": self.name,
            "status": self.status,
            "checks": [{key: getattr(check, key) for key in keys} for check in checks],
        }


def label(check: Check) -> str:
    """Its quantity, and the time at which that is read."""
    return check.quantity if check.at is None else f"{check.quantity} at {check.at:g} s"


def describe(comparison: Comparison, check: Check) -> str:
    """Such as `modes.omega[1]: printed 14.25, computed 14.5217 rad/s`, and then the hint."""
    computed = "no finite number" if check.computed is None else f"{check.computed:.8g} {comparison.unit}"
    text = f"{label(check)}: printed {check.printed}, computed {computed}".rstrip()
    return f"{text}. Hint: {check.hint}" if check.hint else text


def tally(outcomes: Sequence[Outcome]) -> str:
    """Such as `3 cases: 2 pass, 1 fail`."""
    counted = Counter(outcome.status for outcome in outcomes)
    parts = [f"{counted[s]} {s}" for s in ("pass", "unverified", "fail", "error") if s in counted]
    return f"{len(outcomes)} case{'' if len(outcomes) == 1 else 's'}: {', '.join(parts)}"


def exit_status(outcomes: Iterable[Outcome], strict: bool = False) -> int:
    """The worst of them. With `strict`, a case that has no references fails."""
    statuses = {
        "pass": PASSED,
        "unverified": FAILED if strict else PASSED,
        "fail": FAILED,
        "error": BAD_INPUT,
    }
    return max((statuses[outcome.status] for outcome in outcomes), default=PASSED)
