"""Columns of a ruled table, with their numbers aligned on the decimal mark."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from eigenbook.report.amounts import Amount, amount_tex
from eigenbook.report.prose import Writer, raise_scripts
from eigenbook.report.rounding import common_exponent, round_alike
from eigenbook.report.tex.writing import slashed
from eigenbook.results.data import Result

ROWS = 60
FIRST_ROWS = 25
"""A table of more than `ROWS` shows only its first rows."""
COLUMNS = 8
"""A wider table is set in several blocks, each starting with the first column."""

_DECIMAL = re.compile(r"-?\d+(\.\d+)?")
_NUMBER = re.compile(r"[−+]?[\d\u00a0]+(?P<fraction>[.,]\d*)?")


@dataclass(frozen=True)
class Column:
    head: Markup
    unit: Markup
    """What each number is to be multiplied by: a power of ten, a symbolic factor, a unit."""
    cells: list[Markup]
    numeric: bool
    length: int
    """The number of rows before it was cut short."""


def column(
    writer: Writer, head: str, source: Any, *index: int | None, digits: int = 4, unit: str = ""
) -> Column:
    """A column from a Result, or from a list of floats, of text that may hold `$TeX$`, or of exact values."""
    if not isinstance(source, Result | Amount | np.ndarray) and not all(isinstance(x, float) for x in source):
        units = {cell["unit"] if isinstance(cell, Mapping) else "" for cell in source}
        if len(units) == 1 and all(isinstance(x, Mapping) and _DECIMAL.fullmatch(x["tex"]) for x in source):
            return column(writer, head, [float(x["tex"]) for x in source], digits=6, unit=units.pop())
        cells = [_cell(writer, cell) for cell in list(source)[: _shown(len(source))]]
        return Column(writer.text(head), raise_scripts(unit), cells, False, len(source))
    whole = Amount.of(source, *index)
    values = whole.values.reshape(-1)
    shown = _shown(len(values))
    exponent = common_exponent(values[:shown])
    if whole.factors is None:
        numerals = round_alike(values[:shown] / 10.0**exponent, digits)
        cells = align_decimals([numeral.text(writer.language.decimal_mark) for numeral in numerals])
    else:
        cells = [writer.math(slashed(tex)) for tex in whole.entries(digits, exponent)[:shown]]
    factor = r"\,".join(filter(None, (f"10^{{{exponent}}}" if exponent else "", whole.factor)))
    return Column(writer.text(head), scale(writer, factor, unit or whole.unit), cells, True, len(values))


def columns(
    writer: Writer, head: str, source: Any, digits: int = 4, first: int | None = None
) -> list[Column]:
    """A column for each of a matrix's, or for its `first` few. `{number}` in the head counts them from 1."""
    amount = Amount.of(source)
    numbers = range(1, amount.values.shape[1] + 1)[:first]
    return [column(writer, head.replace("{number}", str(j)), amount, None, j, digits=digits) for j in numbers]


def scale(writer: Writer, factor: str, unit: str) -> Markup:
    """`(× √(k/m))` or `(rad/s)`, for the head of a column."""
    times = Markup("×\u00a0") + writer.math(slashed(factor)) if factor else Markup()
    both = Markup("\u00a0").join(filter(None, (times, raise_scripts(unit))))
    return Markup('<span class="math">({})</span>').format(both) if both else both


def blocks(columns: Sequence[Column]) -> list[list[Column]]:
    """The columns in blocks of about equal width that each fit the page."""
    first, *rest = columns
    count = max(1, -(-len(rest) // (COLUMNS - 1)))
    width = max(1, -(-len(rest) // count))
    return [[first, *rest[start : start + width]] for start in range(0, len(rest) or 1, width)]


def align_decimals(texts: Sequence[str]) -> list[Markup]:
    """Pad on the right, for a column set flush right. A digit is two spaces wide, and the mark one."""
    matches = [_NUMBER.fullmatch(text) for text in texts]
    tails = [2 * len(found["fraction"]) - 1 if found and found["fraction"] else 0 for found in matches]
    longest = max(tails, default=0)
    return [
        raise_scripts(text + "\u00a0" * (longest - tail if found or len(text) == 1 else 0))
        for text, found, tail in zip(texts, matches, tails, strict=True)
    ]


def _shown(rows: int) -> int:
    return rows if rows <= ROWS else FIRST_ROWS


def _cell(writer: Writer, cell: Any) -> Markup:
    if isinstance(cell, Mapping):
        return writer.math(slashed(amount_tex(cell)))
    return writer.text(cell if isinstance(cell, str) else "—" if cell is None else str(cell))
