"""The verdict on one number."""

import math
from dataclasses import dataclass

from eigenbook.case.references import DEFAULT_TOLERANCE
from eigenbook.verification.data import Verdict

EXACT = 1e-9


@dataclass(frozen=True)
class Claim:
    """What a book says a number is."""

    value: float
    quantum: float | None = None
    """One unit in its last digit. None if it is exact."""
    scale: float = 0.0
    """The size of the numbers beside it, against which a zero is judged."""
    commensurable: bool = True
    """False if its factor or formula has the wrong dimension, which no numbers can make right."""

    def matches(self, computed: float) -> bool:
        """Whether the computed value rounds to it. A tie may have been rounded either way."""
        slack = EXACT * abs(self.value) if abs(self.value) > EXACT * self.scale else EXACT * self.scale
        if self.quantum is not None:
            slack = self.quantum / 2 + min(slack, 1e-4 * self.quantum) + 1e-13 * abs(self.value)
        return self.commensurable and math.isfinite(self.value) and abs(computed - self.value) <= slack

    def truncates(self, computed: float) -> bool:
        if self.quantum is None or computed * self.value < 0:
            return False
        return 0 <= abs(computed) - abs(self.value) < self.quantum * (1 - 1e-6)

    def verdict(
        self, computed: float, tolerance: float = DEFAULT_TOLERANCE, absolute: bool = False
    ) -> Verdict:
        """NaN and infinity fail, since every comparison here is false for them."""
        if self.matches(computed):
            return "match"
        allowed = (tolerance if absolute else tolerance * abs(self.value)) * (1 + EXACT)
        within = math.isfinite(self.value) and abs(computed - self.value) <= allowed
        return "close" if within or self.truncates(computed) else "fail"
