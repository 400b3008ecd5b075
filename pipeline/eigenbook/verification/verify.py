"""Gives every printed number of a case its verdict."""

import math
from dataclasses import dataclass, replace

import numpy as np

from eigenbook.case.numerals import Numeral
from eigenbook.case.references import DEFAULT_TOLERANCE, Expression, ReferenceSpec, Tolerance
from eigenbook.case.units import unit_text
from eigenbook.errors import Problems, quote
from eigenbook.loading import Case
from eigenbook.results.data import Results
from eigenbook.results.quantity import Quantity
from eigenbook.solving.instants import asked_instants
from eigenbook.verification.data import Check, Comparison, Verdict, Verification
from eigenbook.verification.formulas import formula_tex
from eigenbook.verification.hints import Hint, explain
from eigenbook.verification.reading import Reader, Reading, Sections
from eigenbook.verification.shapes import ShapeAligner
from eigenbook.verification.verdicts import SEVERITY, erratum_verdict


def verify(case: Case, results: Results) -> Verification:
    """Compare a case's results with its references. Raises CaseError for one that cannot be compared."""
    problems, comparisons = Problems(), []
    sections = [_quantities(results, sample) for sample in range(len(results.points))]
    aligners = [ShapeAligner() for _ in results.points]
    for reference, instants in zip(case.references, asked_instants(case)[1], strict=True):
        with problems.gather():
            readers = [
                Reader(case, reference, *at, instants) for at in zip(results.points, sections, strict=True)
            ]
            readings = [a.aligned(reader, reader.read()) for a, reader in zip(aligners, readers, strict=True)]
            comparisons.append(_Judge(readers[0], readings).comparison())
    problems.raise_any()
    failed = [
        f"{name}.{c.name}"
        for name, section in results.sections.items()
        for c in section.checks
        if not c.passed
    ]
    return Verification(case.name, comparisons, failed)


def _quantities(results: Results, sample: int) -> Sections:
    return {
        name: {
            key: Quantity(r.samples[sample], r.dim, r.cycle, r.basis, r.labels)
            for key, r in section.results.items()
        }
        for name, section in results.sections.items()
    }


@dataclass
class _Judge:
    reader: Reader
    """At the first point."""
    readings: list[Reading]
    """At every point."""

    @property
    def reference(self) -> ReferenceSpec:
        return self.reader.reference

    def comparison(self) -> Comparison:
        reference, first, tolerance = self.reference, self.readings[0], self._tolerance()
        allowed = [DEFAULT_TOLERANCE * abs(claim.value) for claim in first.claims]
        widened = tolerance.amount > (min(allowed) if tolerance.absolute else DEFAULT_TOLERANCE) * (1 + 1e-9)
        if widened:
            reference.require_reason()
        corrected = [self._is_corrected(i) for i in range(first.computed.size)]
        idle = reference.erratum is not None and not any(corrected)
        judged = [self._judge(i, tolerance, is_corrected or idle) for i, is_corrected in enumerate(corrected)]
        unexplained = [i for i, (verdict, _, hint) in enumerate(judged) if verdict == "fail" and hint is None]
        hints = explain(self.reader, first, unexplained) if unexplained else {}
        checks = [
            self._check(i, verdict, reading, hint or hints.get(i), corrected[i] or idle)
            for i, (verdict, reading, hint) in enumerate(judged)
        ]
        return Comparison(
            quantity=str(reference.quantity.text),
            line=reference.place.line,
            checks=checks,
            label=reference.label,
            where=reference.where,
            unit=unit_text(reference.unit or ""),
            times=self._tex(reference.times),
            is_formula=reference.formula is not None,
            tolerance=tolerance.amount,
            absolute=tolerance.absolute,
            widened=widened,
            reason=reference.reason,
            erratum_reason=reference.erratum.reason if reference.erratum else {},
        )

    def _tolerance(self) -> Tolerance:
        """An absolute one is put in the reference's unit."""
        tolerance, unit = (
            self.reference.tolerance or Tolerance(DEFAULT_TOLERANCE, False),
            self.reference.parsed_unit,
        )
        if tolerance.unit is None:
            return tolerance
        if unit is None or not unit.dim.agrees(tolerance.unit.dim) or unit.cycle != tolerance.unit.cycle:
            raise self.reference.place_of("tolerance").error(
                "the tolerance's unit does not suit the reference's `unit`"
            )
        return Tolerance(tolerance.amount * float(tolerance.unit.size / unit.size), True)

    def _source(self, i: int) -> int:
        """Which of the reference's entries gave number i: one formula may give many."""
        return i * len(self.reference.claims) // self.readings[0].computed.size

    def _is_corrected(self, i: int) -> bool:
        if not self.reference.erratum:
            return False
        printed, corrected = (
            claims[self._source(i)] for claims in (self.reference.claims, self.reference.corrections)
        )
        if isinstance(printed, Numeral) or isinstance(corrected, Numeral):
            return (printed.value, printed.quantum) != (corrected.value, corrected.quantum)  # type: ignore[union-attr]
        pairs = [(reading.claims[i].value, reading.corrections[i].value) for reading in self.readings]
        return not np.allclose(*zip(*pairs, strict=True), rtol=1e-12, atol=0, equal_nan=True)

    def _judge(self, i: int, tolerance: Tolerance, corrected: bool) -> tuple[Verdict, Reading, Hint | None]:
        """The verdict over all points, the reading to show for it, and a hint if the cause is plain."""
        # Where the symbols make a formula and the result both undefined, as for an unstable mode, neither is wrong.
        defined = [
            r
            for r in self.readings
            if math.isfinite(r.computed.flat[i]) or math.isfinite((r.corrections or r.claims)[i].value)
        ]
        readings = defined if len(defined) >= 2 else self.readings
        computed, first = [float(reading.computed.flat[i]) for reading in readings], readings[0]
        if not (
            first.corrected_consistent
            if corrected
            else first.consistent or (self.reference.erratum and first.corrected_consistent)
        ):
            return "fail", first, Hint("dimension")
        if not all(map(math.isfinite, computed)):
            return (
                "fail",
                next(r for r in readings if not math.isfinite(r.computed.flat[i])),
                Hint("undefined"),
            )
        claims = [reading.claims[i] for reading in readings]
        if corrected:
            verdict = erratum_verdict(claims, [reading.corrections[i] for reading in readings], computed)
            needless = all(claim.matches(value) for claim, value in zip(claims, computed, strict=True))
            return (
                verdict,
                first,
                Hint("erratum_not_needed" if needless else "erratum_untrue") if verdict == "fail" else None,
            )
        verdicts = [
            c.verdict(x, tolerance.amount, tolerance.absolute) for c, x in zip(claims, computed, strict=True)
        ]
        worst = max(range(len(readings)), key=lambda point: SEVERITY[verdicts[point]])
        ratios = [claim.value / value for claim, value in zip(claims, computed, strict=True) if value]
        varies = (
            verdicts[worst] == "fail" and len(ratios) > 1 and np.ptp(ratios) > 1e-6 * np.abs(ratios).max()
        )
        return verdicts[worst], readings[worst], Hint("symbols") if varies else None

    def _check(self, i: int, verdict: Verdict, reading: Reading, hint: Hint | None, corrected: bool) -> Check:
        reference, source = self.reference, self._source(i)
        claim, text = reference.claims[source], reference.grid.texts[source]
        computed, expected = _finite(reading.computed.flat[i]), _finite(reading.claims[i].value)
        if (
            verdict == "fail"
            and isinstance(claim, Numeral)
            and claim.ambiguous
            and computed is not None
            and math.isclose(1000 * claim.value, computed, rel_tol=0.01)
        ):
            raise text.place.error(
                f"the comma in {quote(text)} is ambiguous: it is read as a decimal comma, but seems to mark thousands",
                f"Write {1000 * claim.value}",
            )
        index = [int(n) + 1 for n in np.unravel_index(i, reading.computed.shape)]
        difference = None if computed is None or expected is None else _finite(computed - expected)
        check = Check(
            quantity=self._name(index),
            index=index,
            printed=str(text),
            computed=computed,
            verdict=verdict,
            expected=expected,
            difference=difference,
            relative=_finite(difference / abs(expected)) if difference is not None and expected else None,
            decimals=claim.decimals if isinstance(claim, Numeral) else None,
            printed_tex=self._tex(claim),
            at=self._time(index),
        )
        if corrected and reference.erratum:
            correction = str(reference.erratum.corrected.texts[source])
            check = replace(
                check, corrected=correction, corrected_tex=self._tex(reference.corrections[source])
            )
        return (
            replace(check, hint=str(hint), hint_name=hint.name, hint_details=hint.details) if hint else check
        )

    def _time(self, index: list[int]) -> float | None:
        times, shape = self.reader.times, self.readings[0].computed.shape
        return times[index[-1] - 1] if times and shape[-1:] == (len(times),) else None

    def _name(self, index: list[int]) -> str:
        quantity, time = self.reference.quantity, self._time(index)
        index = index if time is None else index[:-1]
        if self.readings[0].computed.size == 1 and quantity.tree.kind != "member":
            index = []
        plain = quantity.tree.kind in ("name", "member", "index", "call") or not index
        name = (str(quantity.text) if plain else f"({quantity.text})") + "".join(f"[{n}]" for n in index)
        return name if time is None else f"{name} at {time:g}"

    def _tex(self, given: Numeral | Expression | None) -> str:
        return formula_tex(given.tree, self.reader.case.scope.tex) if isinstance(given, Expression) else ""


def _finite(value: float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None
