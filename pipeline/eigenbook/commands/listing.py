"""A solved case as plain text."""

from collections.abc import Iterator

import numpy as np

from eigenbook.language import FALLBACK, Language
from eigenbook.report.rounding import without_noise
from eigenbook.report.tex.formula import text_alternative
from eigenbook.results.data import Datum, Result, Section

_MOST = 8
"""Rows or columns. Of more, the first and last few are shown."""


def parameter_lines(parameters: list[Datum]) -> Iterator[str]:
    if parameters:
        yield from ("", "parameters")
    for datum in parameters:
        value = text_alternative(datum.definition or datum.value)
        yield f"  {datum.name} " + (
            "is a symbol" if datum.symbolic and not datum.definition else f"= {value}"
        )


def section_lines(name: str, section: Section, full: bool) -> Iterator[str]:
    yield from ("", f"{name} ({section.kind})")
    for key, result in section.results.items():
        if not key.startswith("_"):
            yield from _result_lines(f"{name}.{key}", result, full)
    for notice in section.notices:
        parts = Language.load(FALLBACK).say(f"notices.{notice.name}", **notice.details).split("$")
        yield "  Note: " + "".join(text_alternative(part) if i % 2 else part for i, part in enumerate(parts))
    if failed := [check for check in section.checks if not check.passed]:
        yield from (f"  The self-check {c.name} FAILED: {c.error:.2g}, against {c.limit:.2g}" for c in failed)
    elif section.checks:
        yield f"  Self-checks passed: {', '.join(check.name for check in section.checks)}"


def _result_lines(name: str, result: Result, full: bool) -> Iterator[str]:
    """A list on one line, and otherwise a line for each row, labelled with the index that picks it."""
    shown = without_noise(result.shown)
    positions = np.arange(shown.size).reshape(shown.shape)

    def entry(position: int) -> str:
        factor = result.factors[position] if result.factors and shown.flat[position] else ""
        return f"{shown.flat[position]:z.6g} {text_alternative(factor) if factor else ''}".rstrip()

    def entries(row: np.ndarray) -> list[str]:
        return ["…" if i is None else entry(row[i]) for i in _some(len(row), full)]

    suffix = _suffix(result, full)
    if shown.ndim < 2:
        values = ", ".join(entries(positions.ravel()))
        yield f"  {name} = {f'[{values}]' if shown.ndim else values}{suffix}"
        return
    yield f"  {name}{suffix}"
    indices = list(np.ndindex(shown.shape[:-1]))
    picked = [None if i is None else indices[i] for i in _some(len(indices), full)]
    rows = [["…"] if at is None else [str([i + 1 for i in at]), *entries(positions[at])] for at in picked]
    width = max((len(cell) for row in rows for cell in row), default=0)
    yield from ("  " + "".join(cell.rjust(width + 2) for cell in row) for row in rows)


def _suffix(result: Result, full: bool) -> str:
    parts = [
        f"times {text_alternative(result.factor)}" if result.factor else result.unit,
        "(in consistent units)" if result.mixed and not result.factors else "",
        "(at the symbols' example values)" if result.illustrative else "",
    ]
    if not full and max(result.shown.shape, default=0) > _MOST:
        parts.append(f"({' × '.join(map(str, result.shown.shape))} entries)")
    return "".join(f"  {part}" for part in parts if part)


def _some(count: int, full: bool) -> list[int | None]:
    """The positions to show, with None for the gap."""
    if full or count <= _MOST:
        return list(range(count))
    return [*range(_MOST - 3), None, *range(count - 2, count)]
