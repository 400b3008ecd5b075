"""Units, read as this field means them: `lb` is a force, `g` an acceleration, and Hz is not rad/s."""

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from typing import Any

from eigenbook.case.pasted import plain_signs
from eigenbook.case.syntax import NAME, Node, parse
from eigenbook.dimensions import ACCELERATION, FORCE, LENGTH, MASS, MOMENT, NUMBER, RATE, STRESS, TIME, Dim
from eigenbook.errors import CaseError, Place, quote, suggest
from eigenbook.results.data import Cycle

STANDARD_GRAVITY = Fraction("9.80665")
_INCH, _POUND = Fraction("0.0254"), Fraction("0.45359237")
_LBF = _POUND * STANDARD_GRAVITY

# Starting pint costs more than solving a case, so it is asked only about the names that are not here.
_COMMON: list[tuple[Dim, dict[str, Any]]] = [
    (MASS, {"kg": 1, "Kg": 1, "t": 1000, "Mg": 1000, "lbm": _POUND, "slug": _LBF / (12 * _INCH)}),
    (LENGTH, {"m": 1, "dm": "0.1", "cm": "0.01", "mm": "0.001", "μm": "1e-6", "um": "1e-6", "km": 1000}),
    (LENGTH, {"in": _INCH, "ft": 12 * _INCH, "yd": 36 * _INCH}),
    (TIME, {"s": 1, "sec": 1, "ms": "0.001", "μs": "1e-6", "min": 60, "h": 3600}),
    (FORCE, {"N": 1, "mN": "0.001", "daN": 10, "kN": 1000, "KN": 1000, "MN": 10**6, "GN": 10**9}),
    (FORCE, {"kgf": STANDARD_GRAVITY, "tf": 1000 * STANDARD_GRAVITY, "lbf": _LBF, "lb": _LBF, "lbs": _LBF}),
    (FORCE, {"kip": 1000 * _LBF, "kips": 1000 * _LBF}),
    (MOMENT, {"J": 1, "kJ": 1000}),
    (STRESS, {"Pa": 1, "kPa": 1000, "MPa": 10**6, "GPa": 10**9}),
    (STRESS, {"psi": _LBF / _INCH**2, "ksi": 1000 * _LBF / _INCH**2, "ksf": 1000 * _LBF / (12 * _INCH) ** 2}),
    (RATE, {"Hz": 1, "kHz": 1000, "cps": 1, "rpm": Fraction(1, 60)}),
    (ACCELERATION, {"g": STANDARD_GRAVITY, "gal": "0.01", "Gal": "0.01"}),
    (NUMBER, {"rad": 1, "mrad": "0.001", "deg": Fraction(math.pi) / 180, "percent": "0.01", "cycle": 1}),
]
_TABLE = {name: (Fraction(size), dim) for dim, sizes in _COMMON for name, size in sizes.items()}
_SPELLINGS = {"hertz": "Hz", "hz": "Hz", "HZ": "Hz", "RPM": "rpm", "radian": "rad", "radians": "rad"}
_SPELLINGS |= {"degree": "deg", "degrees": "deg", "cycles": "cycle", "rev": "cycle", "G": "g"}
_COUNTS_CYCLES = {"Hz", "kHz", "cps", "rpm", "cycle"}
_COUNTS_RADIANS = {"rad", "mrad", "deg"}


@dataclass(frozen=True)
class Unit:
    """A product of powers of named units. `size` is its SI value, with `g` at standard gravity."""

    size: Fraction
    dim: Dim
    names: dict[str, Fraction] = field(default_factory=dict)

    @property
    def cycle(self) -> Cycle | None:
        """What it counts, if it is a frequency or a power of one."""
        if self.dim.needs_unit or self.dim.agrees(NUMBER):
            return None
        if self.names.keys() & _COUNTS_CYCLES:
            return "cycle"
        return "rad" if self.names.keys() & _COUNTS_RADIANS else None

    def size_with(self, gravity: Fraction) -> Fraction:
        """The SI value in a case that has its own g."""
        return self.size * Fraction((gravity / STANDARD_GRAVITY) ** self.names.get("g", 0))


def read_unit(text: str, place: Place) -> Unit:
    """Such as `kN/m`, `kip·s²/in`, `kN m`, `kNm`, `m/s2`, `1/√t` or `%`."""
    spelled = plain_signs(text).replace("%", "percent").replace("°", "deg")
    spelled = re.sub(r"(?<=[^\W\d_])(-?[1-4])(?!\w)", r"^\1", spelled)
    spelled = re.sub(r"(?<=[\w)])(?: +|[.-])(?=[^\W\d_])", "*", spelled)
    spelled = re.sub(r"\b([kKM]?N|daN)(mm|cm|m|s)\b", r"\1*\2", spelled)
    try:
        tree = parse(spelled, place)
    except CaseError:
        tree = None
    names: dict[str, Fraction] = {}
    if tree is None or len(text) > 100 or not _collect(tree, Fraction(1), names):
        raise place.error(f"{quote(text)} is not a unit", "Write it like kN/m or kg*m^2")
    size, dim = Fraction(1), NUMBER
    for name, power in names.items():
        named = named_unit(name)
        if named is None:
            raise place.error(f"unknown unit {quote(name)}", suggest(name, _TABLE))
        size, dim = size * Fraction(named[0] ** power), dim * named[1] ** float(power)
    if not 1e-100 < size < 1e100:
        raise place.error(f"the unit {quote(text)} is out of range")
    return Unit(size, dim, names)


def unit_text(text: str) -> str:
    """A unit as a page shows it: `kg*m^2` is `kg·m²`."""
    text = re.sub(r"sqrt\((\w+)\)", r"√\1", plain_signs(text)).replace("**", "^").replace("*", "·")
    raised = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda power: power[1].translate(raised), text)


def looks_like_unit(text: str) -> bool:
    """Whether what follows a number is meant for its unit, and not for the rest of an expression."""
    return re.match(rf" *(?:{NAME}|[%°])| +(?:1/|√|\()", text) is not None


def _collect(node: Node, power: Fraction, names: dict[str, Fraction]) -> bool:
    """Add the powers of the names in a product to `names`. False if it is no such product."""
    if node.kind == "name":
        name = _SPELLINGS.get(node.text, node.text)
        names[name] = names.get(name, 0) + power
        return abs(names[name]) <= 12 and names[name].denominator <= 12
    if node.kind == "product":
        pairs = zip(node.text, node.parts, strict=True)
        return all(_collect(part, -power if sign == "/" else power, names) for sign, part in pairs)
    if node.kind == "power" and (exponent := _constant(node.parts[1])) is not None:
        return _collect(node.parts[0], power * exponent, names)
    if node.kind == "call" and node.text == "sqrt" and len(node.parts) == 1:
        return _collect(node.parts[0], power / 2, names)
    return node.kind == "number" and node.value == 1


def _constant(node: Node) -> Fraction | None:
    parts = [_constant(part) for part in node.parts]
    if node.kind == "negative" and parts[0] is not None:
        return -parts[0]
    if node.kind == "product" and node.text == "*/" and parts[0] is not None and parts[1]:
        return parts[0] / parts[1]
    return node.value if node.kind == "number" else None


def named_unit(name: str) -> tuple[Fraction, Dim] | None:
    """The SI size and the dimension of one name."""
    if name in _TABLE:
        return _TABLE[name]
    # To pint, k is Boltzmann's constant, a is a year and c the speed of light.
    return _from_pint(name) if len(name) > 2 else None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> tuple[Fraction, Dim] | None:
    import pint

    try:
        size, base = _registry().get_base_units(_registry().get_name(name))
    except (pint.PintError, ValueError, KeyError):
        return None
    powers = dict(base.dimensionality)
    dim = Dim([powers.pop(axis, 0) for axis in ("[mass]", "[length]", "[time]")])
    # A frequency or an angle under another name would not say whether it counts cycles or radians.
    if powers or not size or not 1e-20 < size < 1e20 or dim.agrees(RATE) or dim.agrees(NUMBER):
        return None
    return Fraction(f"{size:.15g}"), dim
