"""The text of a record as lines of header and rows of numbers, whatever its separator and decimal mark."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from eigenbook import limits
from eigenbook.errors import Place, quote

_HEADER_LINES = 1_000
_HEADER_WIDTH = 400
_LINE_LENGTH = 1_000_000
_VALUES = 3 * limits.TIME_STEPS
_LARGEST = 1e30

_PLAIN = {"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "\x1a": "", "\f": ""}
_COMMENT = ("#", "%", "!", "//", '"#')
_SEPARATORS = ' \t,;|"'
_ROW = re.compile(r'[-+.\d][-+.\deEdD \t,;|"]*', re.ASCII)
_BROKEN_ROW = re.compile(r"(?:[-+]?[.,]?\d\S*|[-+]?(?:nan|inf|n/a|null)|#\S+)(?:[\s,;|]+\S+)?", re.IGNORECASE)
_TOUCHING = re.compile(r"(?<=\d)(?=[-+]\d*\.\d)")
_TO_SPACES = str.maketrans(',;|"dD', "    ee")


@dataclass(frozen=True)
class Rows:
    """Rows of numbers, which need not be of one length."""

    file: str
    values: np.ndarray
    """All of them, row after row."""
    widths: np.ndarray
    lines: list[int]

    def place(self, row: int) -> Place:
        return Place(self.file, self.lines[row])

    def without_first(self) -> "Rows":
        return Rows(self.file, self.values[self.widths[0] :], self.widths[1:], self.lines[1:])

    def as_table(self) -> np.ndarray:
        usual = int(np.bincount(self.widths).argmax())
        if (odd := np.flatnonzero(self.widths != usual)).size:
            raise self.place(odd[0]).error(
                f"this row has {self.widths[odd[0]]} number(s) where the others have {usual}",
                "Check that the file is whole, and that a comma is not both decimal mark and separator",
            )
        return self.values.reshape(-1, usual)


def split_record(text: str, file: str) -> tuple[list[str], Rows]:
    """The lines above the first row of numbers, and the rows. Comments and closing words are dropped."""
    if text.count("\n") > limits.TIME_STEPS + _HEADER_LINES:
        raise Place(file).error(f"the record has more than the limit of {limits.TIME_STEPS} samples")
    for typographic, plain in _PLAIN.items():
        text = text.replace(typographic, plain)
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > _LINE_LENGTH:
        raise Place(file, lines.index(longest) + 1).error(
            f"this line passes the limit of {_LINE_LENGTH} characters"
        )
    numbered = _data_lines(lines, file)
    block = _with_decimal_points("\n".join(lines[line - 1] for line in numbered), file, numbered)
    rows = _read_numbers(_TOUCHING.sub(" ", block).translate(_TO_SPACES), file, numbered)
    if numbered[-1] == len(lines) and rows.values[-1] != 0:
        _refuse_cut_number(block, rows.place(-1))
    return [line[:_HEADER_WIDTH] for line in lines[: numbered[0] - 1]], rows


def _data_lines(lines: list[str], file: str) -> list[int]:
    """The numbers of the lines that hold data. Words may stand above and below those, but not among them."""
    data: list[int] = []
    words: list[int] = []
    for number, line in enumerate(lines, 1):
        line = line.strip(_SEPARATORS)
        if _ROW.fullmatch(line) and line.strip("-. \t"):
            data.append(number)
        elif line and (not line.startswith(_COMMENT) or line.startswith(("#N/", "#VAL", "#DIV", "#REF"))):
            words.append(number)
        if number > _HEADER_LINES and not data:
            break
    if not data:
        raise Place(file).error("no row holds numbers alone", "Keep words and units in the header")
    beside = [line for line in words if line < data[0]][-1:] + [line for line in words if line > data[-1]][:1]
    broken = [line for line in beside if _is_broken_row(lines[line - 1], lines[data[0] - 1])]
    if faulty := sorted(broken + [line for line in words if data[0] < line < data[-1]]):
        raise Place(file, faulty[0]).error(
            f"{quote(lines[faulty[0] - 1].strip())} is not a row of numbers",
            "Mend it, or start the line with # if it is a remark",
        )
    return data


def _is_broken_row(line: str, row: str) -> bool:
    """Whether a line next to the data is a damaged row of it, like `0.02,abc`, rather than a title."""
    line = line[:_HEADER_WIDTH].strip(_SEPARATORS)
    fields = line.translate(_TO_SPACES).split()
    if len(fields) > 2:
        return len(fields) - sum(bool(_ROW.fullmatch(field)) for field in fields) <= 1
    return bool(_BROKEN_ROW.fullmatch(line)) and len(line.split()) <= len(row.split())


def _with_decimal_points(block: str, file: str, lines: list[int]) -> str:
    """The rows with each decimal comma turned into a point. Any comma that is left is a separator."""
    if "," not in block:
        return block
    if "." not in block and '"' in block and re.search(r'",|,"', block):
        return re.sub(r'"[^"\n]*"', lambda field: field[0].replace(",", "."), block)
    block = "\n".join(row.strip(" \t,;|") for row in block.split("\n"))
    other_separator = re.search(r"[; \t|]", block)
    if "." in block:
        unclear = re.search(r"\d,\d" if re.search(r"[;\t|]", block) else r'"-?\d{1,3},\d{3}\.\d+"', block)
        cause = "the numbers have both commas and points"
    elif other_separator or not re.search(r",.*,", block):
        is_decimal = other_separator or not _is_two_whole_columns(block)
        return re.sub(r",(?=\d)", ".", block) if is_decimal else block
    else:
        unclear, cause = re.search(r",0\d", block), "commas serve both as decimal mark and as separator"
    if unclear:
        raise Place(file, lines[block.count("\n", 0, unclear.start())]).error(
            cause, "Use one decimal mark, no thousands separator, and semicolons between decimal commas"
        )
    return block


def _is_two_whole_columns(block: str) -> bool:
    """Whether rows like `3,25` are a time and a value: the times must rise, and no row be like `3,025`."""
    if re.search(r",0\d|^-", block, re.MULTILINE):
        return False
    rows = [row.split(",") for row in block.split("\n", 100)[:100]]
    if any(len(row) != 2 or not row[0].isdecimal() or len(row[0]) > 20 for row in rows):
        return False
    return all(int(first[0]) < int(second[0]) for first, second in pairwise(rows))


def _read_numbers(block: str, file: str, lines: list[int]) -> Rows:
    values: list[float] = []
    widths = []
    for line, row in zip(lines, block.split("\n"), strict=True):
        fields = row.split()
        if len(values) + len(fields) > _VALUES:
            raise Place(file, line).error(f"the file has more than the limit of {_VALUES} numbers")
        widths.append(len(fields))
        try:
            values.extend(map(float, fields))
        except ValueError:
            field = fields[len(values) - sum(widths[:-1])]
            raise Place(file, line).error(f"{quote(field)} is not a number") from None
    rows = Rows(file, np.array(values), np.array(widths), lines)
    if (huge := np.flatnonzero(np.abs(rows.values) > _LARGEST)).size:
        row_index = int(np.searchsorted(np.cumsum(widths), huge[0], side="right"))
        raise rows.place(row_index).error(f"a number here is larger than {_LARGEST:g}")
    return rows


def _refuse_cut_number(block: str, place: Place) -> None:
    """In a file of fixed format, a last number that is shorter than the rest has lost its end."""
    *others, last = re.findall(r"\.(\d*(?:[eEdD][-+]?\d*)?)", block[-400:]) or [""]
    ending = block[-400:].translate(_TO_SPACES).split()[-1]
    lengths = {len(tail) for tail in others}
    if len(others) >= 8 and len(lengths) == 1 and (len(last) < lengths.pop() or "." not in ending):
        raise place.error(
            f"the file breaks off inside its last number, {quote(ending)}",
            "Fetch it again, or end the line if the number is whole",
        )
