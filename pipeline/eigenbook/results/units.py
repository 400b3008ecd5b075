"""The units in which a case's results are shown: the author's own."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from eigenbook.dimensions import RATE, Dim

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_MASS_NAMES = {1.0: "kg", 1000.0: "t"}


@dataclass(frozen=True)
class UnitSystem:
    """A consistent system built on a force, a length and the second. Both are empty in a case without units."""

    force: str = ""
    length: str = ""
    force_size: float = 1.0
    length_size: float = 1.0

    def size(self, dim: Dim) -> np.ndarray:
        """The SI value of this system's unit, for each entry of `dim`."""
        mass, length, _ = np.moveaxis(np.nan_to_num(dim.powers), -1, 0)
        return (self.force_size / self.length_size) ** mass * self.length_size**length

    def label(self, dim: Dim, cycle: str | None = None) -> str:
        """The unit of one dimension, such as `kN·s/m`."""
        if not self.length or dim.is_any:
            return ""
        mass, length, time = (float(power) for power in dim.powers)
        if cycle == "cycle" and dim.agrees(RATE):
            return "Hz"
        named = _MASS_NAMES.get(round(self.force_size / self.length_size, 9))
        if named and time == 0:
            return _product({named: mass, self.length: length})
        radians = -time if cycle == "rad" else 0.0
        return _product({"rad": radians, self.force: mass, self.length: length - mass, "s": time + 2 * mass})


def _product(powers: dict[str, float]) -> str:
    above = [_power(name, power) for name, power in powers.items() if power > 1e-9]
    below = [_power(name, -power) for name, power in powers.items() if power < -1e-9]
    if not below:
        return "·".join(above)
    return f"{'·'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def _power(name: str, power: float) -> str:
    exponent = Fraction(power).limit_denominator(12)
    if exponent == 1:
        return name
    if exponent == Fraction(1, 2):
        return f"√{name}"
    if exponent.denominator == 1:
        return name + str(exponent).translate(_SUPERSCRIPTS)
    return f"{name}^({exponent})"
