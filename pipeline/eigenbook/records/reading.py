"""A record file to its samples, with whatever the file says of their step and unit."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.errors import Place
from eigenbook.records.header import Form, Header, Heading, Stated
from eigenbook.records.rows import Rows, split_record

_STEPS = (1e-12, 1e12)
_FRACTIONS_OF_G = {"%g": 0.01, "mg": 0.001}


@dataclass(frozen=True)
class Record:
    """Evenly spaced samples. `step` and `unit` are None where the file does not state them."""

    values: np.ndarray
    step: Stated[float] | None
    unit: Stated[str] | None
    start: float
    """The time of the first sample."""
    form: Form
    title: str


def read_record(path: Path, named_at: Place, column: int | None = None, forces: bool = False) -> Record:
    """A file of ground accelerations, or of `forces`. `column`, from 1, picks one of several."""
    text = decode(read_bytes(path, limits.RECORD_BYTES, named_at), str(path))
    return parse_record(text, str(path), column, forces)


def parse_record(text: str, file: str, column: int | None = None, forces: bool = False) -> Record:
    lines, rows = split_record(text, file)
    header = Header(file, lines)
    count, step, start, heading = header.count, header.step, 0.0, None
    if header.form != "text" and not (count and step):
        raise Place(file, len(lines)).error(
            "the header does not give both the number of samples and the step"
        )
    if not count and (leading := _count_and_step(rows)):
        (count, step), rows = leading, rows.without_first()

    if _runs_across(header, rows, count, column):
        values = rows.values
    else:
        table = rows.as_table()
        headings = header.headings(table.shape[1])
        time, chosen = _choose_columns(table.shape[1], headings, column, rows.place(0))
        values, heading = table[:, chosen], headings[chosen] if headings else None
        if time is not None and len(table) > 1:
            times = table[:, time] * (headings[time].seconds if headings else 1.0)
            start, step = float(times[0]), _even_step(times, rows, step)
        elif heading and heading.is_time and (np.diff(values) > 0).all():
            raise heading.place.error("the file has times but no values")
        elif not count:
            _refuse_bare_count(values, rows)

    values = _counted(values, count, rows)
    if step and not _STEPS[0] < step.value < _STEPS[1]:
        raise step.place.error(f"the step, {step.value:g} s, is not a usable time")
    unit = header.unit(heading, forces)
    if unit and unit.value in _FRACTIONS_OF_G:
        values, unit = values * _FRACTIONS_OF_G[unit.value], Stated("g", unit.place)
    return Record(values, step, unit, start, header.form, header.title)


def _count_and_step(rows: Rows) -> tuple[Stated[int], Stated[float]] | None:
    """A first row like `11800  0.005`, which only looks like data: the rows below it do not continue it."""
    if len(rows.widths) < 3 or rows.widths[0] != 2:
        return None
    step, count = sorted(rows.values[:2])
    continued = rows.widths[1] == 2 and rows.values[2] > rows.values[0]
    if continued or not (0 < step < 1 < count and count.is_integer()):
        return None
    return Stated(int(count), rows.place(0)), Stated(float(step), rows.place(0))


def _runs_across(header: Header, rows: Rows, count: Stated[int] | None, column: int | None) -> bool:
    """Whether the samples run along the rows, as in an AT2 file, rather than down a column."""
    if not count or column or len(rows.widths) == count.value:
        return False
    return (
        header.form != "text" or rows.widths[0] > 2 or len(rows.values) == count.value != 2 * len(rows.widths)
    )


def _choose_columns(
    width: int, headings: list[Heading] | None, column: int | None, place: Place
) -> tuple[int | None, int]:
    """The columns of the times and of the values. Unless headings say otherwise, times come first."""
    time = 0 if width > 1 else None
    others = list(range(width))
    if headings and width > 1:
        others = [index for index in others if not headings[index].is_counter]
        time = next((index for index in others if headings[index].is_time), 0 if 0 in others else None)
    others = [index for index in others if index != time]
    if column is None and len(others) == 1:
        return time, others[0]
    if column is not None and column <= width and column - 1 != time:
        return time, column - 1
    if column is None:
        raise place.error(f"the file has {width} columns", "Say which holds the values, as in 'column: 2'")
    raise place.error(f"column {column} " + ("holds the times" if column <= width else "does not exist"))


def _even_step(times: np.ndarray, rows: Rows, declared: Stated[float] | None) -> Stated[float]:
    """The step of a column of times, which may be uneven only by the rounding of their last digit."""
    gaps = np.diff(times)
    if (backward := np.flatnonzero(gaps <= 0)).size:
        row = backward[0] + 1
        raise rows.place(row).error(
            f"the time {times[row]:g} does not come after {times[row - 1]:g}",
            "The first column must be the times, in rising order",
        )
    step = float(gaps.mean())
    slack = min(0.99 * _last_digit(times) + 5e-6 * np.abs(times).max(), 0.2 * step)
    if np.abs(times - times[0] - step * np.arange(len(times))).max() > max(slack, 1e-3 * step):
        usual = np.sort(gaps)[(len(gaps) - 1) // 2]
        strays = np.abs(gaps - usual)
        row = int(np.argmax(strays > strays.max() / 2))
        raise rows.place(row + 1).error(
            f"the steps are uneven: this one is {gaps[row]:.6g} s, and the usual one {usual:.6g} s",
            "Restore any missing rows, or resample the record",
        )
    if declared and not math.isclose(declared.value, step, rel_tol=1e-3, abs_tol=slack / len(gaps)):
        raise declared.place.error(
            f"the step is given as {declared.value:g} s, but the times are {step:g} s apart"
        )
    return Stated(float(f"{step:.12g}"), rows.place(1))


def _last_digit(times: np.ndarray) -> float:
    """The place value of the last decimal that any of the times has."""
    return next((10.0**-n for n in range(10) if np.allclose(times, times.round(n), rtol=1e-14, atol=0)), 0.0)


def _refuse_bare_count(values: np.ndarray, rows: Rows) -> None:
    """Refuse a column that opens with its own length, alone or beside its step: that is no sample."""
    opening = values[:2].max()
    if len(values) > 9 and len(values) - opening in (1, 2) and opening > np.abs(values[2:]).max():
        raise rows.place(0).error(
            "the first rows seem to hold the number of samples, not samples",
            "Start them with #, and give the step in the case",
        )


def _counted(values: np.ndarray, count: Stated[int] | None, rows: Rows) -> np.ndarray:
    """The values, which must be as many as announced. Zeros that only fill up the last row are dropped."""
    if count and len(values) != count.value:
        surplus = len(values) - count.value
        if not 0 < surplus < rows.widths[-1] or values[count.value :].any():
            raise rows.place(-1).error(
                f"line {count.place.line} announces {count.value} samples, but the file has {len(values)}",
                "It is truncated: fetch it again" if surplus < 0 else "Keep one record in a file",
            )
        values = values[: count.value]
    if not 2 <= len(values) <= limits.TIME_STEPS:
        raise rows.place(-1).error(f"a record needs from 2 to {limits.TIME_STEPS} samples, not {len(values)}")
    return values
