"""The rows of the table of printed and computed values."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from eigenbook.language import Language
from eigenbook.numerals import Numeral
from eigenbook.results.data import Results
from eigenbook.verification.data import Check, Comparison

SMALLEST_ERROR = 1e-12
"""Below this a relative error is round-off, which differs between machines and means nothing."""

_PLAIN_RESULT = re.compile(r"\s*(\w+)\.(\w+)\s*(\[[\d\s,:\[\]]*\])?\s*")
_EXACT = 1e-9
_ROW_OF_MATRIX = 30


@dataclass(frozen=True)
class Row:
    """One check, or several that match and would read alike: a `row` of a matrix, or `all` of a formula's."""

    check: Check
    entry: str
    printed: str
    computed: str
    difference: str
    corrected: str = ""
    covers: Literal["one", "row", "all"] = "one"


def rows(comparison: Comparison, language: Language) -> list[Row]:
    single = [_row(check, language) for check in comparison.checks]
    if len(single) == 1 or any(row.check.verdict != "match" or row.difference != "0" for row in single):
        return single
    if comparison.is_formula and len({check.printed_tex for check in comparison.checks}) == 1:
        return [replace(single[0], entry=str(len(single)), covers="all")]
    if comparison.is_formula or any(
        len(check.index) != 2 or check.at is not None for check in comparison.checks
    ):
        return single
    return _matrix_rows(single) or single


def _matrix_rows(entries: list[Row]) -> list[Row]:
    """Each row of an exact matrix on one line, in columns made of spaces. None if they would not fit."""
    widths: dict[int, int] = defaultdict(int)
    for entry in entries:
        widths[entry.check.index[1]] = max(widths[entry.check.index[1]], _width(entry.printed) + 3)
    joined = []
    for number, group in groupby(entries, key=lambda entry: entry.check.index[0]):
        members = list(group)
        line = "".join("\u00a0" * (widths[e.check.index[1]] - _width(e.printed)) + e.printed for e in members)
        joined.append(Row(members[0].check, str(number), line, line, "0", covers="row"))
    return joined if sum(widths.values()) <= _ROW_OF_MATRIX else []


def _width(text: str) -> int:
    """In spaces."""
    return sum(2 if char.isdigit() else 3 if char == "−" else 1 for char in text)


def quantity_name(quantity: str, results: Results) -> tuple[str, str]:
    """The wording key of a result that is named alone, and its indices: `modes.shape[2]` has `2`."""
    found = _PLAIN_RESULT.fullmatch(quantity)
    if not found or found[1] not in results.sections:
        return "", ""
    owner = "model" if found[1] == "model" else f"analyses.{results.sections[found[1]].kind}"
    return f"{owner}.results.{found[2]}", ", ".join(re.findall(r"[\d:]+", found[3] or ""))


def error_text(error: float, limit: float, language: Language) -> str:
    """A relative error, to one digit. Where the limit is zero, it is a count."""
    if limit == 0:
        return language.number(error)
    if not error < 0.01:
        return language.number(error, 1)
    digit, _, exponent = f"{max(error, SMALLEST_ERROR):.0e}".partition("e")
    power = Numeral(digit, int(exponent)).text().removeprefix("1\u00a0×\u00a0")
    return f"<\u00a0{power}" if error < SMALLEST_ERROR else power


def _row(check: Check, language: Language) -> Row:
    mark = language.decimal_mark
    entry = ", ".join(map(str, check.index))
    printed, corrected = (_as_printed(text or "", mark) for text in (check.printed, check.corrected))
    if check.printed_tex:
        printed = "—" if check.expected is None else Numeral.significant(check.expected, 6).text(mark)
    return Row(check, entry, printed, _computed(check, printed, mark), _difference(check, mark), corrected)


def _as_printed(text: str, mark: str) -> str:
    """The book's digits, with a true minus and the reader's decimal mark."""
    text = re.sub(r"[.,](?=\d)", mark, text.strip())
    text = re.sub(r"(?<![\d.,])\d{5,20}", lambda whole: f"{int(whole[0]):,}".replace(",", " "), text)
    raised = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
    text = re.sub(r"(?<=\d)[eE]([-+]?\d{1,3})$", lambda e: " × 10" + str(int(e[1])).translate(raised), text)
    return text.replace("-", "−").replace(" ", "\u00a0")


def _computed(check: Check, printed: str, mark: str) -> str:
    """With two digits more than were printed, so that the rounding can be seen."""
    if check.computed is None:
        return "—"
    if check.decimals is None:
        is_zero = check.expected == 0 and check.verdict == "match"
        return Numeral.significant(0.0 if is_zero else check.computed, 6).text(mark)
    if check.relative is not None and abs(check.relative) < _EXACT:
        return printed
    if "×" in printed or abs(check.computed) >= 1e9:
        digits = len(re.sub(r"\D", "", printed.partition("×")[0]))
        return Numeral.significant(check.computed, min(digits + 2, 12)).text(mark)
    return Numeral.fixed(check.computed, min(check.decimals + 2, 14)).text(mark)


def _difference(check: Check, mark: str) -> str:
    """In per cent of the printed value, or as it is where that is zero."""
    if check.relative is not None and math.isfinite(check.relative) and check.expected != 0:
        percent = 100 * check.relative
        numeral = Numeral.fixed(percent, 2) if abs(percent) < 100 else Numeral.significant(percent, 3)
        if numeral.value == 0:
            return "0" if abs(check.relative) < _EXACT else f"<\u00a00{mark}01\u00a0%"
        return f"{'+' * (numeral.value > 0)}{numeral.text(mark)}\u00a0%"
    if check.difference is None:
        return "—"
    return "0" if check.verdict == "match" else Numeral.significant(check.difference, 2).text(mark)
