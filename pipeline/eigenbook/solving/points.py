"""The values at which a case with symbols is solved.

Symbols are not carried through the eigenproblem. The case is solved at several unrelated values of them: a
reference must hold at all, and a result's symbolic factor is found from how it varies among them.
"""

import random
from collections.abc import Iterator
from itertools import count, islice

from eigenbook.errors import CaseError
from eigenbook.loading import Case
from eigenbook.models.system import System
from eigenbook.solvers.definiteness import first_indefinite

_ROUND_VALUES = (2.0, 3.0, 1.5, 5.0, 0.8, 4.0, 2.5, 7.0, 1.2, 0.6)
_WIDE_VALUES = (0.02, 0.05, 0.1, 0.2, 0.5, 1.5, 2.0, 3.0, 5.0, 12.0, 20.0, 50.0, 150.0)
_ATTEMPTS = 60

Sample = tuple[dict[str, float], System]


def sample(case: Case) -> list[Sample]:
    """The first is at the symbols' examples, or at round numbers at which the model is stable."""
    symbols = [parameter for parameter in case.parameters if parameter.is_symbol]
    if not symbols:
        return [_at(case, {})]
    free = [symbol.name for symbol in symbols if symbol.value is None]
    suited = {name: value for name, value in case.model.symbol_examples().items() if name in free}
    candidates = (values | suited for values in _round_values(free))
    first = _choose(case, islice(candidates, _ATTEMPTS if free else 1), 1, like=None)[0]
    # Fitting a power of each symbol and a coefficient takes all but one of these, and that one tests the fit.
    wanted = max(len(symbols) + 1, 3)
    centre = {symbol.name: first[0][symbol.name] for symbol in symbols}
    return [first, *_choose(case, islice(_scattered(centre), wanted + _ATTEMPTS), wanted, like=first[1])]


def _round_values(names: list[str]) -> Iterator[dict[str, float]]:
    yield {name: _ROUND_VALUES[i % 10] * (1 + i // 10 / 10) for i, name in enumerate(names)}
    generator = random.Random(1)
    while True:
        yield {name: generator.choice(_WIDE_VALUES) for name in names}


def _scattered(centre: dict[str, float]) -> Iterator[dict[str, float]]:
    generator = random.Random(2)
    for attempt in count():
        spread = 0.3 if attempt < len(centre) + _ATTEMPTS / 2 else 0.05
        steps = {name: generator.choice((-1, 1)) * generator.uniform(spread / 3, spread) for name in centre}
        yield {name: value * (1 + steps[name]) for name, value in centre.items()}


def _choose(
    case: Case, candidates: Iterator[dict[str, float]], wanted: int, like: System | None
) -> list[Sample]:
    """The first candidates that behave `like` a given system, or else the ordinary way; then any others."""
    behaviour = _behaviour(like) if like else (True, True)
    good, others, errors = list[Sample](), list[Sample](), []
    for symbols in candidates:
        try:
            found = _at(case, symbols)
        except CaseError as error:
            errors.append(error)
            continue
        (good if _behaviour(found[1]) == behaviour else others).append(found)
        if len(good) == wanted or (found[1].size > 200 and len(good + others) == wanted):
            break
    if len(good + others) < wanted:
        raise errors[0]
    return (good + sorted(others, key=lambda found: _behaviour(found[1])[0] != behaviour[0]))[:wanted]


def _behaviour(system: System) -> tuple[bool, bool]:
    """Whether it is stable, and whether each coordinate on its own is damped less than critically."""
    if system.is_sparse:
        return True, True
    stable = first_indefinite(system.stiffness) is None
    if system.damping is None or system.mass is None:
        return stable, True
    critical = 4 * system.stiffness.diagonal() * system.mass.diagonal()
    return stable, bool(((system.damping.diagonal() ** 2 < critical) | (critical == 0)).all())


def _at(case: Case, symbols: dict[str, float]) -> Sample:
    point: dict[str, float] = {}
    for parameter in case.parameters:
        name, value = parameter.name, parameter.value
        point[name] = symbols[name] if name in symbols or value is None else value.at(point)
    return point, case.model.system(point)
