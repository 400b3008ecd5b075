"""Results as TeX: a number, vector or matrix, with its symbolic factor and its unit."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from eigenbook.dimensions import NUMBER
from eigenbook.numerals import Numeral
from eigenbook.report.rounding import common_exponent, round_alike, without_noise
from eigenbook.report.tex.writing import factor_tex, has_symbols, matrix_tex, product_tex, sum_tex, unit_tex
from eigenbook.results.data import Result

_PURE_NOISE = 1e-13


@dataclass(frozen=True)
class Amount:
    """The part of a result that is shown."""

    values: np.ndarray
    unit: str = ""
    factor: str = ""
    factors: np.ndarray | None = None

    @classmethod
    def of(cls, source: Any, *index: int | None) -> "Amount":
        """From a Result, a number or an array. Indices count from 1, and None takes a whole axis."""
        where = tuple(slice(None) if i is None else i - 1 if i > 0 else i for i in index)
        if not isinstance(source, Result):
            whole = source if isinstance(source, Amount) else cls(np.asarray(source, dtype=float))
        elif source.factors is None:
            whole = cls(_shown(source), source.unit, source.factor)
        else:
            factors = np.array(source.factors, dtype=object).reshape(np.shape(source.shown))
            whole = cls(np.asarray(source.shown), source.unit, factors=factors)
        return whole._part(where)

    def _part(self, where: tuple[Any, ...]) -> "Amount":
        values = np.asarray(self.values[where], dtype=float)
        if self.factors is None:
            return Amount(values, self.unit, self.factor)
        factors = np.asarray(self.factors[where], dtype=object)
        used = set(factors[without_noise(values) != 0].flat)
        return (
            Amount(values, self.unit, factors=factors) if len(used) > 1 else Amount(values, self.unit, *used)
        )

    @property
    def finite(self) -> bool:
        return bool(np.isfinite(self.values).all())

    @property
    def percent(self) -> "Amount":
        return replace(self, values=100 * self.values)

    @property
    def largest_at(self) -> int:
        """The position, from 1, of the entry that is largest in size."""
        return int(np.nan_to_num(np.abs(self.values)).argmax()) + 1

    @property
    def T(self) -> "Amount":
        return Amount(self.values.T, self.unit, self.factor, None if self.factors is None else self.factors.T)

    def first(self, count: int) -> "Amount":
        return self._part((slice(count),))

    def entries(self, digits: int = 4, exponent: int = 0) -> list[str]:
        """Each entry with its own factor, if it has one, in the order of `values.flat`."""
        numerals = round_alike(self.values / 10.0**exponent, digits)
        factors = [""] * len(numerals) if self.factors is None else self.factors.flat
        return [_times(numeral, factor) for numeral, factor in zip(numerals, factors, strict=True)]


def amount_tex(
    source: Any,
    *index: int | None,
    digits: int = 4,
    unit: bool = True,
    inline: bool = False,
    row: bool = False,
) -> str:
    """`0.3243\\,\\sqrt{k/m}`, `14.52\\ \\text{rad/s}`, or a column or matrix with its factor drawn out.

    `source` may also be exact working: `{"factor": …, "rows": …}`, or `{"tex": …, "unit": …}`. With `inline`,
    a vector is a list in parentheses, and with `row` a row.
    """
    if isinstance(source, Mapping):
        return _exact_tex(source)
    amount = Amount.of(source, *index)
    tail = unit_tex(amount.unit) if unit else ""
    if amount.values.size == 1:
        numeral = Numeral.significant(amount.values.item(), digits)
        return _times(numeral, amount.factor) + (tail if numeral.value else "")
    width = amount.values.shape[-1] if amount.values.ndim > 1 or row else 1
    exponent = common_exponent(amount.values, 1e5) if width > 4 else common_exponent(amount.values)
    entries = amount.entries(digits, exponent)
    power = f"10^{{{exponent}}}" if exponent else ""
    if inline:
        listed = "(" + r",\ ".join(entries) + ")"
        return (
            listed + (rf" \times {power}" if power else "") + (amount.factor and rf"\,{amount.factor}") + tail
        )
    rows = [entries[start : start + width] for start in range(0, len(entries), width)]
    return r"\,".join(filter(None, (power, amount.factor, matrix_tex(rows)))) + tail


def worked_tex(exact: str | Mapping[str, Any] | None, result: Result, *index: int | None) -> str:
    """The exact form, then `=` and the numbers, or whichever of the two says it all."""
    numbers = amount_tex(result, *index)
    if not exact:
        return numbers
    exact = exact if isinstance(exact, str) else _exact_tex({**exact, "unit": ""})
    amount = Amount.of(result, *index)
    in_symbols = bool(amount.factor) or amount.factors is not None or result.illustrative
    if not has_symbols(exact) and not re.search(r"\\(frac|sqrt)", exact):
        return numbers
    if in_symbols and (
        amount.values.size > 1 or result.illustrative or _is_decimal(amount.values.item(), exact)
    ):
        return exact
    return f"{exact} = {numbers}"


def operand_tex(source: Any, *index: int | None, digits: int = 4) -> str:
    """A number to substitute in a formula: with no unit, and in parentheses if it is negative."""
    tex = amount_tex(source, *index, digits=digits, unit=False)
    return rf"\left({tex}\right)" if tex.startswith("-") else tex


def polynomial_tex(coefficients: Result, variable: str, step: int = 1) -> str:
    """From its coefficients, highest power first. The powers fall by `step`."""
    count = len(coefficients.shown)
    terms = []
    for i, coefficient in enumerate(coefficients.shown):
        power = step * (count - 1 - i)
        factor = coefficients.factors[i] if coefficients.factors else coefficients.factor
        number = _times(Numeral.significant(float(coefficient), 5), factor)
        terms.append(product_tex(number, f"{variable}^{{{power}}}" if power > 1 else variable * power))
    return sum_tex(terms)


def _shown(result: Result) -> np.ndarray:
    """Round-off is judged against the largest entry, and that of a pure number against 1 as well."""
    if result.mixed:
        return result.shown
    is_pure = not result.factor and not result.dim.is_any and result.dim.agrees(NUMBER)
    return np.where(is_pure & (np.abs(result.shown) < _PURE_NOISE), 0.0, without_noise(result.shown))


def _times(numeral: Numeral, factor: str) -> str:
    return product_tex(numeral.tex(), factor) if math.isfinite(numeral.value) else numeral.tex()


def _is_decimal(value: float, exact: str) -> bool:
    """Whether the number that multiplies the symbols is already plain to see in the exact form."""
    digits = Numeral.significant(abs(value)).digits
    return digits in ("0", "1") or digits in re.findall(r"[\d.]+", exact)


def _exact_tex(exact: Mapping[str, Any]) -> str:
    if "tex" in exact:
        return exact["tex"] + unit_tex(exact["unit"])
    factor, rows = exact["factor"], exact["rows"]
    if len(rows) == len(rows[0]) == 1:
        entry = rows[0][0]
        if not factor or entry in ("1", "-1"):
            return product_tex(entry, factor if entry == "1" else factor_tex(factor))
        return rf"{entry}\,{factor}" if entry.isdigit() else rf"{factor_tex(factor)} \left({entry}\right)"
    return f"{factor_tex(factor)} {matrix_tex(rows)}".strip()
