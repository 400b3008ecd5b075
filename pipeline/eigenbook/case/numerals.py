"""Numbers as people type and books print them, read exactly and with their last digit known."""

import re
from dataclasses import dataclass
from fractions import Fraction

from eigenbook.case.pasted import plain_signs
from eigenbook.errors import Place, quote

_GROUPED = r"[1-9][0-9]{0,2}(?:[ '_][0-9]{3})+(?![0-9])"
_PUNCTUATED = (
    r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:\.[0-9]{3})+,[0-9]+|(?:,[0-9]{3}){2,}|(?:\.[0-9]{3}){2,})"
)
_EXPONENT = r"(?:[eE][+-]?[0-9]+)?"

POINT_NUMBER = rf"(?:(?:{_GROUPED}|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+){_EXPONENT}"
"""An unsigned number where a comma separates arguments."""
NUMBER = rf"(?:{_PUNCTUATED}(?![0-9])|(?:{_GROUPED}|[0-9]+)(?:,[0-9]+|\.[0-9]*)?|\.[0-9]+){_EXPONENT}"

_NUMERAL = re.compile(
    rf"(?P<sign>[+-]?) ?(?P<digits>{NUMBER})"
    r"(?: ?[*x] ?10(?:\^|\*\*)(?:\((?P<bracketed>[+-]?[0-9]+)\)|(?P<power>[+-]?[0-9]+))(?![0-9.^])"
    r"|/(?P<denominator>[0-9]+)(?![0-9.,]))?"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_MOST_DIGITS = 60
_LARGEST_EXPONENT = 100


@dataclass(frozen=True)
class Numeral:
    """A number, and the value of one unit in its last digit."""

    value: Fraction
    quantum: Fraction | None
    """None for a fraction or a whole number below 100, which are exact."""
    decimals: int | None
    ambiguous: bool = False
    """Its comma could also mark thousands. `value` takes it for a decimal comma."""

    def unambiguous(self, place: Place) -> Fraction:
        if self.ambiguous:
            decimal = f"{float(self.value):.3f}"
            raise place.error(
                f"the comma in '{decimal.replace('.', ',')}' is ambiguous: it may mark thousands or decimals",
                f"Write {self.value * 1000} or {float(self.value):g}",
            )
        return self.value


def split_numeral(text: str, place: Place) -> tuple[Numeral, str] | None:
    """The number that `text` starts with, and all that follows it."""
    text = plain_signs(text)
    match = _NUMERAL.match(text[:1000])
    if not match:
        return None
    mantissa, _, power = match["digits"].lower().partition("e")
    powers = [part for part in (power, match["power"], match["bracketed"]) if part]
    if len(match[0]) > _MOST_DIGITS or abs(exponent := sum(map(int, powers))) > _LARGEST_EXPONENT:
        limit = f"{_MOST_DIGITS} digits and 10^±{_LARGEST_EXPONENT}"
        raise place.error(f"the number {quote(match[0])} passes the limit of {limit}")
    whole, decimals = _digits(mantissa)
    quantum = Fraction(10) ** (exponent - len(decimals))
    value = int(match["sign"] + whole + decimals) * quantum
    ambiguous = not powers and _AMBIGUOUS.fullmatch(mantissa) is not None
    if match["denominator"]:
        if not int(match["denominator"]):
            raise place.error(f"{quote(match[0])} divides by zero")
        numeral = Numeral(value / int(match["denominator"]), None, None, ambiguous)
    elif not powers and not decimals and abs(value) < 100:
        numeral = Numeral(value, None, None)
    else:
        numeral = Numeral(value, quantum, len(decimals) - exponent, ambiguous)
    return numeral, text[match.end() :]


def read_numeral(text: str, place: Place) -> Numeral:
    """A number with nothing after it."""
    found = split_numeral(text, place)
    if found is None or found[1].strip():
        raise place.error(f"{quote(text)} is not a number")
    return found[0]


def _digits(mantissa: str) -> tuple[str, str]:
    """The digits before and after the decimal mark, which is the last mark unless that one is repeated."""
    marks = re.findall("[.,]", mantissa)
    whole, decimals = mantissa, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, decimals = mantissa.rpartition(marks[-1])
    return re.sub("[^0-9]", "", whole) or "0", decimals
