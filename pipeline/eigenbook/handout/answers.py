"""The answer to a question, number by number, in the unit that it is asked in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from eigenbook import limits
from eigenbook.case.exercise import QuestionSpec
from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.references import ReferenceSpec
from eigenbook.case.units import unit_text
from eigenbook.errors import quote
from eigenbook.handout.default_questions import SYMBOLS
from eigenbook.loading import Case
from eigenbook.report.verdicts import quantity_name
from eigenbook.results.data import Result, Results
from eigenbook.results.quantity import Quantity
from eigenbook.solving.factors import Presenter
from eigenbook.verification.conversion import divisor
from eigenbook.verification.reading import Reader
from eigenbook.verification.verify import quantities

_ROUND_OFF = 1e-11


@dataclass(frozen=True)
class Entry:
    """One number of an answer."""

    symbol: str
    """TeX."""
    result: Result
    tolerance: float
    """How far a student's number may be from it, in the same unit."""

    @property
    def value(self) -> float:
        return float(self.result.shown)


Answer = list[list[Entry]]
"""By rows. A list is one row."""


def as_reference(question: QuestionSpec) -> ReferenceSpec:
    """A reference with nothing printed. A case that has it is solved at the time that it asks about."""
    at = [question.at] if question.at else None
    reference = ReferenceSpec.model_construct(quantity=question.quantity, unit=question.unit, at=at)
    reference._places = {"": question.quantity.text.place} if question.quantity else {}
    return reference


def answer(
    question: QuestionSpec, case: Case, results: Results, instants: dict[str, slice], share: float
) -> Answer:
    """In terms of the symbols if `results` has several points, and otherwise in numbers.

    `share` is the tolerance. A zero takes it of the largest number beside it.
    """
    reference = as_reference(question)
    samples = _evaluated(reference, case, results, instants)
    shape, present = samples[0].values.shape, _presenter(case, results)
    parts = [
        _in_unit(present([_entry(each, at) for each in samples]), reference, case) for at in np.ndindex(shape)
    ]
    largest = max(abs(float(part.shown)) for part in parts)
    entries = [
        Entry(symbol, part, share * (abs(float(part.shown)) or largest or 1))
        for symbol, part in zip(_symbols(question, shape, case, results), parts, strict=True)
    ]
    width = next((size for size in reversed(shape) if size > 1), 1)
    return [entries[start : start + width] for start in range(0, len(entries), width)]


def _evaluated(
    reference: ReferenceSpec, case: Case, results: Results, instants: dict[str, slice]
) -> list[Quantity]:
    """At each point."""
    readers = [
        Reader(case, reference, point, quantities(results, sample), instants)
        for sample, point in enumerate(results.points)
    ]
    samples = [reader.evaluate(reference.quantity) for reader in readers]
    if reference.at and not readers[0].varies_in_time():
        raise reference.at[0].place.error("`at` gives a time, but the quantity does not vary in time")
    if not 0 < (size := samples[0].values.size) <= limits.ANSWERS:
        raise reference.place.error(
            f"{quote(reference.quantity.text)} has {size} values, but a question may ask for 1 to {limits.ANSWERS}",
            "Pick some with an index, such as [1] or [1:2], or give a time with `at`",
        )
    return samples


def _presenter(case: Case, results: Results) -> Presenter:
    free = {parameter.name for parameter in case.parameters if parameter.is_symbol and results.points[1:]}
    symbols = [name for name in case.scope.parameters if name in free]
    return Presenter(
        case.scope, symbols, np.array([[point[name] for name in symbols] for point in results.points])
    )


def _entry(quantity: Quantity, at: tuple[int, ...]) -> Quantity:
    value, largest = quantity.values[at], np.abs(quantity.values).max()
    dim = quantity.dim.spread(quantity.values.shape)[at]
    return Quantity(0.0 if abs(value) < _ROUND_OFF * largest < np.inf else value, dim, quantity.cycle)


def _in_unit(result: Result, reference: ReferenceSpec, case: Case) -> Result:
    """An answer in symbols has no use for a unit."""
    if not reference.unit:
        return result
    size, _ = divisor(Quantity(result.values, result.dim, result.cycle), Quantity(1.0), reference, case.scope)
    return (
        result
        if result.factor
        else replace(result, shown=result.values / size, unit=unit_text(reference.unit))
    )


def _symbols(question: QuestionSpec, shape: tuple[int, ...], case: Case, results: Results) -> list[str]:
    """One for each number, with its position as a subscript."""
    assert question.quantity is not None
    key, indices = quantity_name(question.quantity.text, results)
    *_, kind, _, name = ["", "", "", *key.split(".")]
    usual = SYMBOLS.get(kind, {}).get(name)
    if question.symbol or not usual:
        stem = (
            question.symbol.strip("$")
            if question.symbol
            else formula_tex(question.quantity.tree, case.scope.tex)
        )
        return [_subscripted(stem, position) for position in _positions(shape, [])]
    order = -1 if name == "shape" else 1  # Books put the coordinate before the mode.
    positions = _positions(shape, indices.split(", ") if indices else [])
    return [_subscripted(usual, position[::order]) for position in positions]


def _positions(shape: tuple[int, ...], indices: list[str]) -> Iterator[list[str]]:
    """Where each number lies in the result that `indices` picked it from. An axis of one entry does not count."""
    axes, sizes = [], list(shape)
    for index in indices:
        first = int(index.partition(":")[0] or 1)
        axes.append(range(first, first + (sizes.pop(0) if ":" in index and sizes else 1)))
    axes += [range(1, size + 1) for size in sizes if size > 1]
    return (list(map(str, position)) for position in product(*axes))


def _subscripted(symbol: str, indices: list[str]) -> str:
    """`\\omega_D` with 1 is `\\omega_{D,1}`, and `|X|` is `|X_{1}|`."""
    if not indices:
        return symbol
    plain = re.fullmatch(r"(\|?)(\\?[^\W\d_]+(?:\{[^{}]*\})?)(?:_(\w|\{[^{}]*\}))?(\^\d|\|)?", symbol)
    if not plain:
        return rf"\left({symbol}\right)_{{{','.join(indices)}}}"
    bar, letter, below, after = plain.groups("")
    return f"{bar}{letter}_{{{','.join(filter(None, [below.strip('{}'), *indices]))}}}{after}"
