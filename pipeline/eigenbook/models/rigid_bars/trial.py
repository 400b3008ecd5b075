"""Values for the symbols in the positions, at which the bars can be put in order and drawn."""

import random
from collections.abc import Iterator
from itertools import islice

import numpy as np

from eigenbook.case.evaluation import Point, evaluate
from eigenbook.case.scope import Scope
from eigenbook.case.values import Value

_EVALUATIONS = 10_000
_ENOUGH = 40
"""Trials after which a sound one is good enough."""


def trial_point(joints: list[Value], others: list[Value], scope: Scope) -> dict[str, float]:
    """The parameters' own numbers, and for the symbols that have none, the best of some round values."""
    used = (symbol for value in joints + others for symbol in sorted(value.expr.free_symbols, key=str))
    free = list(dict.fromkeys(s.name for s in used if not s.is_Dummy and s.name not in scope.numbers))
    most = 1 + _EVALUATIONS // len(joints + others) if free else 1
    tried = []
    for values in islice(_round_values(len(free)), min(most, 400)):
        trial = scope.numbers | dict(zip(free, values, strict=True))
        tried.append((_faults(joints, others, trial), trial))
        faults, best = min(tried, key=lambda found: found[0])
        if not any(faults[:3]) and (len(free) == 1 or len(tried) >= _ENOUGH):
            break
    return best


def _round_values(count: int) -> Iterator[list[float]]:
    generator, pool = random.Random(0), [number / 2 for number in range(2, 4 * count + 9)]
    yield [2.0 + number for number in range(count)]
    while True:
        scale = generator.choice((1, 1, 1, 1, 1, 1, 0.1, 0.01, 10, 1000))
        yield [scale * value for value in generator.sample(pool, count)]


def _faults(joints: list[Value], others: list[Value], trial: Point) -> tuple[int, int, int, float]:
    """Worst first: points off the bars, joints not as listed, points that coincide, and points that crowd."""
    x = np.array([evaluate(value.expr, trial) for value in joints])
    every = np.array([evaluate(expr, trial) for expr in {value.expr for value in joints + others}])
    with np.errstate(all="ignore"):
        gaps = np.nan_to_num(np.diff(np.sort(every)) / np.ptp(x))
        outside, unordered = ~((x.min() <= every) & (every <= x.max())), ~(np.diff(x) > 0)
    narrowest = round(float(gaps[gaps > 1e-9].min(initial=1)), 9)
    return int(outside.sum()), int(unordered.sum()), int((gaps <= 1e-9).sum()), -narrowest
