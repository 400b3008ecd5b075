"""Gives every printed number of a case its verdict."""

import math
from dataclasses import replace

import numpy as np

from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.numerals import Numeral
from eigenbook.case.references import DEFAULT_TOLERANCE, Expression, ReferenceSpec, Tolerance
from eigenbook.case.tree import Text
from eigenbook.case.units import unit_text
from eigenbook.errors import Problems, quote
from eigenbook.loading import Case
from eigenbook.results.data import Results
from eigenbook.results.quantity import Quantity
from eigenbook.results.units import UnitSystem
from eigenbook.solving.instants import asked_instants
from eigenbook.verification.data import Check, Comparison, Verification
from eigenbook.verification.hints import explain
from eigenbook.verification.judging import Judgement, is_corrected, judge, trials
from eigenbook.verification.reading import Reader, Reading, Sections
from eigenbook.verification.shapes import ShapeAligner


def verify(case: Case, results: Results) -> Verification:
    """Compare a case's results with its references. Raises CaseError for one that cannot be compared."""
    problems, comparisons = Problems(), []
    sections = [quantities(results, sample) for sample in range(len(results.points))]
    aligners = [ShapeAligner() for _ in results.points]
    for reference, instants in zip(case.references, asked_instants(case)[1], strict=True):
        with problems.gather():
            readers = [
                Reader(case, reference, *at, instants) for at in zip(results.points, sections, strict=True)
            ]
            readings = [a.aligned(reader, reader.read()) for a, reader in zip(aligners, readers, strict=True)]
            comparisons.append(_compare(readers[0], readings))
    problems.raise_any()
    failed = [
        f"{name}.{check.name}"
        for name, section in results.sections.items()
        for check in section.checks
        if not check.passed
    ]
    return Verification(case.name, comparisons, failed, _definitions(case))


def _definitions(case: Case) -> list[str]:
    """Those that a reader needs for the formulas and factors. `omega1: modes.omega[1]` explains itself."""
    tex, shown = case.scope.tex, [each for reference in case.references for each in reference.expressions[1:]]
    sides = [
        (tex.name(name), formula_tex(given.tree, tex)) for name, given in case.definitions_in(shown).items()
    ]
    return [f"{name} = {meaning}" for name, meaning in sides if name != meaning]


def quantities(results: Results, sample: int) -> Sections:
    """The results at one point, for a Reader."""
    return {
        name: {
            key: Quantity(result.samples[sample], result.dim, result.cycle, result.basis, result.labels)
            for key, result in section.results.items()
        }
        for name, section in results.sections.items()
    }


def _compare(reader: Reader, readings: list[Reading]) -> Comparison:
    """`reader` is that of the first point; `readings` are of all."""
    reference, first = reader.reference, readings[0]
    tolerance, widened = _tolerance(reference, first)
    tried = [trials(readings, i) for i in range(first.computed.size)]
    corrected = [is_corrected(each) for each in tried]
    if reference.erratum and not any(corrected):
        corrected = [True] * len(tried)
    judged = [judge(each, tolerance, flag) for each, flag in zip(tried, corrected, strict=True)]
    if unexplained := [i for i, each in enumerate(judged) if each.verdict == "fail" and not each.hint]:
        for i, hint in explain(reader, first, unexplained, tolerance).items():
            judged[i] = replace(judged[i], hint=hint)
    return Comparison(
        quantity=str(reference.quantity.text),
        line=reference.place.line,
        checks=[_check(reader, first.computed.shape, i, each, corrected[i]) for i, each in enumerate(judged)],
        label=reference.label,
        where=reference.where,
        unit=_unit(reader, first),
        times=_tex(reader, reference.times),
        is_formula=reference.formula is not None,
        tolerance=tolerance.amount,
        absolute=tolerance.absolute,
        widened=widened,
        reason=reference.reason,
        erratum_reason=reference.erratum.reason if reference.erratum else {},
    )


def _unit(reader: Reader, reading: Reading) -> str:
    """A reference that gives neither a unit nor a factor is in SI."""
    reference, dim = reader.reference, reading.quantity.dim.common()
    symbolic = any(parameter.is_symbol for parameter in reader.case.parameters)
    if reference.unit or reference.times or symbolic or dim is None or not reader.case.scope.checked:
        return unit_text(reference.unit or "")
    return UnitSystem("N", "m").label(dim, reading.quantity.cycle)


def _tolerance(reference: ReferenceSpec, reading: Reading) -> tuple[Tolerance, bool]:
    """The tolerance, in the reference's unit if it is absolute, and whether it is wider than the default."""
    tolerance, unit = reference.tolerance or Tolerance(DEFAULT_TOLERANCE, False), reference.parsed_unit
    if tolerance.unit:
        if unit is None or not unit.dim.agrees(tolerance.unit.dim) or unit.cycle != tolerance.unit.cycle:
            raise reference.place_of("tolerance").error("the tolerance's unit does not suit the `unit`")
        tolerance = Tolerance(tolerance.amount * float(tolerance.unit.size / unit.size), True)
    default = DEFAULT_TOLERANCE * (
        min(abs(claim.value) for claim in reading.claims) if tolerance.absolute else 1
    )
    widened = tolerance.amount > default * (1 + 1e-9)
    if widened:
        reference.require_reason()
    return tolerance, widened


def _check(reader: Reader, shape: tuple[int, ...], i: int, judgement: Judgement, corrected: bool) -> Check:
    reference, hint = reader.reference, judgement.hint
    source = i * len(reference.claims) // math.prod(shape)  # One formula may give many numbers.
    claim, text = reference.claims[source], reference.grid.texts[source]
    computed, expected = judgement.shown.computed, judgement.shown.claim.value
    if judgement.verdict == "fail" and isinstance(claim, Numeral):
        _refuse_thousands(claim, text, computed)
    index = [int(n) + 1 for n in np.unravel_index(i, shape)]
    time = reader.times[index[-1] - 1] if reference.at and shape[-1:] == (len(reference.at),) else None
    erratum = reference.erratum if corrected else None
    return Check(
        quantity=_name(reference.quantity, shape, index, time),
        index=index,
        printed=str(text),
        computed=_finite(computed),
        verdict=judgement.verdict,
        expected=_finite(expected),
        difference=_finite(computed - expected),
        relative=_finite((computed - expected) / abs(expected)) if expected else None,
        decimals=claim.decimals if isinstance(claim, Numeral) else None,
        corrected=str(erratum.corrected.texts[source]) if erratum else None,
        printed_tex=_tex(reader, claim),
        corrected_tex=_tex(reader, reference.corrections[source]) if erratum else "",
        at=time,
        hint=str(hint) if hint else None,
        hint_name=hint.name if hint else None,
        hint_details=hint.details if hint else {},
    )


def _refuse_thousands(printed: Numeral, text: Text, computed: float) -> None:
    """A comma in a printed number is a decimal comma. If only the other reading fits, the author must say."""
    if printed.ambiguous and math.isclose(1000 * printed.value, computed, rel_tol=0.01):
        raise text.place.error(
            f"the comma in {quote(text)} is ambiguous: it reads as a decimal comma, but seems to mark thousands",
            f"Write {1000 * printed.value}",
        )


def _name(quantity: Expression, shape: tuple[int, ...], index: list[int], time: float | None) -> str:
    """Such as `modes.omega[2]`, `(K - M)[1][2]` or `run.displacement[1] at 0.5`."""
    index = index if time is None else index[:-1]
    if math.prod(shape) == 1 and quantity.tree.kind != "member":
        index = []
    plain = quantity.tree.kind in ("name", "member", "index", "call") or not index
    name = (str(quantity.text) if plain else f"({quantity.text})") + "".join(f"[{n}]" for n in index)
    return name if time is None else f"{name} at {time:g}"


def _tex(reader: Reader, given: Numeral | Expression | None) -> str:
    return formula_tex(given.tree, reader.case.scope.tex) if isinstance(given, Expression) else ""


def _finite(value: float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None
