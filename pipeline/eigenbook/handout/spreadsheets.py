"""The rows of a CSV or xlsx file, as the text that a spreadsheet would show."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.errors import CaseError, Place

Row = tuple[int, list[str]]
"""A line or row number, and its cells."""

_SEPARATORS = ";,\t|"
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_ROWS, _MOST_COLUMNS, _MOST_SHEETS = 4 * limits.STUDENTS, 200, 10
_SAVE_AGAIN = "Save it as CSV or xlsx"


def readings(path: Path) -> Iterator[Iterator[Row]]:
    """Each way to read the file: the sheets of a workbook, or its text split at each separator."""
    data, place = read_bytes(path, limits.CLASS_LIST_BYTES), Place(str(path))
    if data.startswith(_OLD_EXCEL):
        raise place.error("this is an old Excel file, or one with a password", _SAVE_AGAIN)
    if data.startswith(_ZIP):
        yield from map(iter, _sheets(data, place))
        return
    text = decode(data, str(path))
    for separator in _SEPARATORS:
        yield _split(text, separator, str(path))


def _split(text: str, separator: str, file: str) -> Iterator[Row]:
    """A row of several lines must be quoted strictly, or one stray quote would swallow the students below it."""
    lines, start = io.StringIO(text).readlines(), 0
    rows = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader = rows(lines)
    try:
        for cells in reader:
            if reader.line_num > start + 1:
                next(rows(lines[start : reader.line_num], strict=True))
            yield start + 1, cells
            start = reader.line_num
    except csv.Error:
        raise Place(file, start + 1).error("a quote opens on this row and is never closed") from None


def _sheets(data: bytes, place: Place) -> list[list[Row]]:
    from openpyxl import load_workbook

    try:
        if (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > limits.CLASS_LIST_BYTES
        ):
            raise place.error(f"unpacked, it passes the limit of {limits.CLASS_LIST_BYTES / 1e6:g} MB")
        with (
            warnings.catch_warnings(action="ignore"),
            closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book,
        ):
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [_rows(sheet, place) for sheet in visible[:_MOST_SHEETS]]
    except CaseError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise.
        raise place.error("this is not an xlsx workbook, or it is damaged", _SAVE_AGAIN) from None


def _rows(sheet: Any, place: Place) -> list[Row]:
    sheet.reset_dimensions()  # Some exporters state a size that is too small.
    numbered = enumerate(sheet.iter_rows(), 1)
    filled = ((n, row[:_MOST_COLUMNS]) for n, row in numbered if any(cell.value is not None for cell in row))
    rows = [(number, list(map(_shown, row))) for number, row in islice(filled, _MOST_ROWS + 1)]
    if len(rows) > _MOST_ROWS:
        raise place.error(f"a sheet passes the limit of {_MOST_ROWS} rows")
    return rows


def _shown(cell: Any) -> str:
    """A whole number keeps the leading zeros that its format, such as `000000`, gives it."""
    value = cell.value
    if type(value) in (int, float) and float(value).is_integer():
        zeros = re.fullmatch(r"#*(0+)(;.*)?", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[1]) if zeros else 0)
    return "" if value is None else str(value)
