"""The answer to a question, number by number, in the unit that it is asked in."""

import re
from dataclasses import dataclass, replace

import numpy as np

from eigenbook.case.exercise import QuestionSpec
from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.references import ReferenceSpec
from eigenbook.case.units import unit_text
from eigenbook.errors import quote
from eigenbook.handout import limits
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


def as_reference(question: QuestionSpec) -> ReferenceSpec:
    """A reference with nothing printed. A case that has it is solved at the time that it asks about."""
    at = [question.at] if question.at else None
    reference = ReferenceSpec.model_construct(quantity=question.quantity, unit=question.unit, at=at)
    reference._places = {"": question.quantity.text.place} if question.quantity else {}
    return reference


def answer(
    question: QuestionSpec, case: Case, results: Results, instants: dict[str, slice], share: float
) -> list[Entry]:
    """`share` is the tolerance. A zero takes it of the largest number beside it."""
    reference, scope = as_reference(question), case.scope
    readers = [
        Reader(case, reference, point, quantities(results, sample), instants)
        for sample, point in enumerate(results.points)
    ]
    samples = [reader.evaluate(reference.quantity) for reader in readers]
    if question.at and not readers[0].varies_in_time():
        raise question.at.place.error("`at` gives a time, but the quantity does not vary in time")
    shape = samples[0].values.shape
    if not 0 < samples[0].values.size <= limits.ANSWERS:
        raise reference.place.error(
            f"{quote(reference.quantity.text)} has {samples[0].values.size} values, "
            f"but a question may ask for 1 to {limits.ANSWERS}",
            "Pick some with an index, such as [1] or [1:2], or give a time with `at`",
        )
    symbols = [
        name for name in scope.parameters if any(p.name == name and p.is_symbol for p in case.parameters)
    ]
    present = Presenter(
        scope, symbols, np.array([[point[name] for name in symbols] for point in results.points])
    )
    parts = [
        _in_unit(present([_entry(each, at) for each in samples]), reference, case) for at in np.ndindex(shape)
    ]
    largest = max(abs(float(part.shown)) for part in parts)
    return [
        Entry(symbol, part, share * (abs(float(part.shown)) or largest or 1))
        for symbol, part in zip(_symbols(question, shape, case, results), parts, strict=True)
    ]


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
    """One for each number, with its position as a subscript along each axis that has more than one."""
    assert question.quantity is not None
    key, indices = quantity_name(question.quantity.text, results)
    *_, kind, _, name = ["", "", "", *key.split(".")]
    usual = SYMBOLS.get(kind, {}).get(name)
    parts = indices.split(", ") if indices else []
    firsts = [int(part.partition(":")[0] or 1) for part in parts if ":" in part] + [1] * len(shape)
    if question.symbol:
        stem = question.symbol.strip("$")
    elif usual and ":" not in indices and np.prod(shape) == 1:
        stem = _subscripted(usual, parts[::-1] if name == "shape" else parts)
    else:
        stem = usual or formula_tex(question.quantity.tree, case.scope.tex)
        firsts = firsts if usual else [1] * len(shape)
    return [
        _subscripted(
            stem, [str(i + first) for i, first, size in zip(at, firsts, shape, strict=False) if size > 1]
        )
        for at in np.ndindex(shape)
    ]


def _subscripted(symbol: str, indices: list[str]) -> str:
    """`\\omega_D` with 1 is `\\omega_{D,1}`, and `|X|` is `|X_{1}|`."""
    if not indices:
        return symbol
    plain = re.fullmatch(r"(\|?)(\\?[^\W\d_]+(?:\{[^{}]*\})?)(?:_(\w|\{[^{}]*\}))?(\^\d|\|)?", symbol)
    if not plain:
        return rf"\left({symbol}\right)_{{{','.join(indices)}}}"
    bar, letter, below, after = plain.groups("")
    return f"{bar}{letter}_{{{','.join(filter(None, [below.strip('{}'), *indices]))}}}{after}"
