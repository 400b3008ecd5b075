"""The verdict on one number of a reference, over all the points."""

import math
from dataclasses import dataclass

import numpy as np

from eigenbook.case.references import Tolerance
from eigenbook.verification.data import VERDICTS, Verdict
from eigenbook.verification.hints import Hint
from eigenbook.verification.reading import Reading
from eigenbook.verification.verdicts import Claim


@dataclass(frozen=True)
class Trial:
    """One number at one point."""

    computed: float
    claim: Claim
    intended: Claim

    @property
    def is_moot(self) -> bool:
        """The symbols make the formula and the result both undefined, as for an unstable mode."""
        return not math.isfinite(self.computed) and not math.isfinite(self.intended.value)


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    shown: Trial
    """The first trial, unless another is worse."""
    hint: Hint | None = None


def trials(readings: list[Reading], i: int) -> list[Trial]:
    """Number i at each point. Moot ones are passed over, provided that two others remain."""
    every = [Trial(float(r.computed.flat[i]), r.claims[i], r.intended[i]) for r in readings]
    telling = [trial for trial in every if not trial.is_moot]
    return telling if len(telling) >= 2 else every


def is_corrected(tried: list[Trial]) -> bool:
    """Whether an erratum changes this number."""
    return any(
        trial.claim.quantum != trial.intended.quantum
        or trial.claim.commensurable != trial.intended.commensurable
        or not np.isclose(trial.claim.value, trial.intended.value, rtol=1e-12, atol=0, equal_nan=True)
        for trial in tried
    )


def judge(tried: list[Trial], tolerance: Tolerance, corrected: bool) -> Judgement:
    if not tried[0].intended.commensurable:
        return Judgement("fail", tried[0], Hint("dimension"))
    if undefined := [trial for trial in tried if not math.isfinite(trial.computed)]:
        return Judgement("fail", undefined[0], Hint("undefined"))
    if corrected:
        return _judge_erratum(tried)
    verdicts = [trial.claim.verdict(trial.computed, tolerance.amount, tolerance.absolute) for trial in tried]
    worst = max(verdicts, key=VERDICTS.index)
    ratios = np.array([trial.claim.value / trial.computed for trial in tried if trial.computed] or [1.0])
    varies = worst == "fail" and np.isfinite(ratios).all() and np.ptp(ratios) > 1e-6 * np.abs(ratios).max()
    return Judgement(worst, tried[verdicts.index(worst)], Hint("symbols") if varies else None)


def _judge_erratum(tried: list[Trial]) -> Judgement:
    """The printed value must miss at one point at least, and the corrected one match at all."""
    if all(trial.claim.matches(trial.computed) for trial in tried):
        return Judgement("fail", tried[0], Hint("erratum_not_needed"))
    if not all(trial.intended.matches(trial.computed) for trial in tried):
        return Judgement("fail", tried[0], Hint("erratum_untrue"))
    return Judgement("erratum", tried[0])
