"""What the lines above a record's numbers state: its count, its step, its unit and its columns."""

import re
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from eigenbook.errors import Place, quote
from eigenbook.records.units import find_unit

Form = Literal["peer", "esm", "text"]
T = TypeVar("T")

_NUMBER = r"([-+]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:e[-+]?\d+)?)"
_IS = r'[\s"]*[=:][\s,;"]*'
_COUNT = re.compile(rf"\b(?:npts|ndata|number of (?:points|samples)|numero di punti){_IS}(\d{{1,15}})", re.I)
_STEP = re.compile(
    rf"\b(?:dt|Δt|time[ _]?step|sampling[ _]interval(?:_s)?|passo)"
    rf"(?: ?[(\[](m?s)(?:ec)?[)\]])?{_IS}{_NUMBER} ?(ms)?",
    re.I,
)
_OLD_PEER = re.compile(rf"^\s*(\d{{1,15}})[\s,]+{_NUMBER}\s+npts\W+dt", re.I)
_UNITS = re.compile(r"(?<!time[ _])\b(?:units?|unità(?: di misura)?)\s*(?:of\b|[=:])(.*)", re.I)
_QUANTITY = re.compile(r"\b(?:acc|vel|disp|forc|forz|load|caric)[^\d=]*?(?:\bin\b|[(\[])(.*)", re.I)
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_TIME = re.compile(r"(?:t|time|tempo|temps|tiempo|zeit|s|secs?|seconds?|secondi|ms)(?![^\W_])", re.I)
_COUNTER = re.compile(r"(?:|#|i|n|n[or°]|index|indice|sample|point|step|passo|campione)\.?", re.I)


@dataclass(frozen=True)
class Stated(Generic[T]):
    """A fact about a record, and the line that gives it."""

    value: T
    place: Place


@dataclass(frozen=True)
class Heading:
    """The name of a column, with the unit from the row beneath if there is one."""

    text: str
    place: Place

    @property
    def is_time(self) -> bool:
        return bool(_TIME.match(self.text)) and not re.search(r"histor|series", self.text, re.I)

    @property
    def is_counter(self) -> bool:
        return bool(_COUNTER.fullmatch(self.text))

    @property
    def seconds(self) -> float:
        """The size of a time column's unit."""
        return 1e-3 if re.search(r"(?<![^\W_])(?:ms|msec|millisec\w*)\b", self.text, re.I) else 1.0


@dataclass(frozen=True)
class Header:
    file: str
    lines: list[str]

    @property
    def form(self) -> Form:
        if any(line.upper().startswith("SAMPLING_INTERVAL_S:") for line in self.lines):
            return "esm"
        is_peer = any("PEER" in line or "UNITS OF" in line or _OLD_PEER.match(line) for line in self.lines)
        return "peer" if is_peer and self._search(re.compile(r"npts\b.*\bdt", re.I)) else "text"

    @property
    def title(self) -> str:
        """The event and the station, in the two forms that have a place for them."""
        if self.form == "peer":
            return self.lines[1].strip() if len(self.lines) > 3 else ""
        entries = dict(line.partition(":")[::2] for line in self.lines)
        parts = (entries.get(key, "").strip() for key in ("EVENT_NAME", "STATION_CODE", "STREAM"))
        return ", ".join(filter(None, parts))

    @property
    def count(self) -> Stated[int] | None:
        found = self._search(_OLD_PEER) or self._search(_COUNT)
        return Stated(int(found.value[1]), found.place) if found else None

    @property
    def step(self) -> Stated[float] | None:
        if old := self._search(_OLD_PEER):
            return Stated(float(old.value[2].replace(",", ".")), old.place)
        if found := self._search(_STEP):
            before, number, after = found.value.groups("")
            size = 1e-3 if "ms" in (before.lower(), after.lower()) else 1.0
            return Stated(float(number.replace(",", ".")) * size, found.place)
        return None

    def headings(self, width: int) -> list[Heading] | None:
        """The names of the columns: the last line or two above the numbers, if they have as many."""
        filled = [(number, line) for number, line in enumerate(self.lines, 1) if line.strip(' \t,;|"-=#')]
        rows: list[list[str]] = []
        for _, line in reversed(filled[-2:]):
            if not (fields := _fields(line, width)):
                break
            rows.insert(0, fields)
            if not all(len(field) < 12 and not re.search(r"time|tempo|acc", field, re.I) for field in fields):
                break
        if not rows:
            return None
        place = Place(self.file, filled[-1][0])
        return [Heading(" ".join(filter(None, parts)), place) for parts in zip(*rows, strict=True)]

    def unit(self, heading: Heading | None, forces: bool) -> Stated[str] | None:
        """The unit of the values: declared as such, in their column's heading, or else in a sentence."""
        declared = self._search(_UNITS)
        found = []
        if declared and (text := declared.value[1].strip(' \t,;"')):
            found.append(_known_unit(text, declared.place, forces))
        if heading and self.form == "text" and (unit := _heading_unit(heading, forces)):
            found.append(unit)
        if len(found) == 2 and found[0].value != found[1].value:
            raise found[1].place.error(f"the file gives two units, {found[0].value} and {found[1].value}")
        if not found and (sentence := self._search(_QUANTITY)):
            named = find_unit(sentence.value[1], forces, bare_lengths=False)
            is_heading = heading and heading.place == sentence.place
            return Stated(named, sentence.place) if named and not is_heading else None
        return found[0] if found else None

    def _search(self, pattern: re.Pattern[str]) -> Stated[re.Match[str]] | None:
        for number, line in enumerate(self.lines, 1):
            if found := pattern.search(" ".join(line.split())):
                return Stated(found, Place(self.file, number))
        return None


def _fields(line: str, width: int) -> list[str] | None:
    """The line cut into `width` fields, at the first separator that gives so many."""
    line = line.strip(" ").lstrip("#%!/ ").replace('"', "")
    for separator in (";", r"\t", r"\|", ",", r"\s{2,}", r"\s+(?![\s(\[])", r"\s+"):
        fields = [field.strip() for field in re.split(separator, line)]
        while len(fields) > width and "" in (fields[0], fields[-1]):
            fields.pop(0 if fields[-1] else -1)
        if len(fields) == width:
            return fields
    return [line] if width == 1 else None


def _heading_unit(heading: Heading, forces: bool) -> Stated[str] | None:
    for text in _BRACKETS.findall(heading.text):
        if find_unit(re.sub(r"[\d/*^x×-]", " ", text), forces) or find_unit(text, forces):
            return _known_unit(text, heading.place, forces)
    unit = find_unit(re.sub(r"(?<=\w)/(?=g\b)", " ", heading.text), forces, bare_lengths=False)
    return Stated(unit, heading.place) if unit else None


def _known_unit(text: str, place: Place, forces: bool) -> Stated[str]:
    if unit := find_unit(text, forces):
        return Stated(unit, place)
    examples = "N, kN, lbf or kip" if forces else "g, m/s^2, cm/s^2 or in/s^2"
    raise place.error(f"{quote(text)} is not a unit that a record can have", f"Write one such as {examples}")
