"""Physical dimensions, of one value or of each entry of an array."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike


class Dim:
    """Exponents of mass, length and time, on the last axis of `powers`.

    The other axes broadcast against the array described, so a matrix may mix translations and rotations.
    NaN stands for any dimension, which is what a zero has.
    """

    __slots__ = ("powers",)

    def __init__(self, powers: ArrayLike) -> None:
        self.powers = np.asarray(powers, dtype=float)

    @classmethod
    def stack(cls, dims: Iterable["Dim"]) -> "Dim":
        return cls(np.array([dim.powers for dim in dims]))

    def __mul__(self, other: "Dim") -> "Dim":
        return Dim(self.powers + other.powers)

    def __truediv__(self, other: "Dim") -> "Dim":
        return Dim(self.powers - other.powers)

    def __pow__(self, exponent: float) -> "Dim":
        return Dim(self.powers * float(exponent))

    def __getitem__(self, index: Any) -> "Dim":
        return Dim(self.powers[(*(index if isinstance(index, tuple) else (index,)), slice(None))])

    def __repr__(self) -> str:
        return f"Dim({self.powers.tolist()})"

    def outer(self, other: "Dim") -> "Dim":
        """The dimensions of the outer product of two vectors."""
        return self[:, None] * other[None, :]

    def spread(self, shape: tuple[int, ...]) -> "Dim":
        """One dimension for each entry of an array of this shape."""
        return Dim(np.broadcast_to(self.powers, (*shape, 3)))

    def agrees(self, other: "Dim") -> bool:
        return not (np.abs(self.powers - other.powers) > 1e-9).any()

    def common(self) -> "Dim | None":
        """The one dimension that all entries share, or None if they differ."""
        rows = self.powers.reshape(-1, 3)
        rows = rows[~np.isnan(rows[:, 0])]
        if not len(rows):
            return ANY
        return Dim(rows[0]) if Dim(rows).agrees(Dim(rows[0])) else None

    @property
    def is_any(self) -> bool:
        return bool(np.isnan(self.powers).all())

    @property
    def needs_unit(self) -> bool:
        """Whether mass or length is involved. Time alone needs no unit: it is in seconds."""
        return bool((np.abs(self.powers[..., :2]) > 1e-9).any())

    def describe(self) -> str:
        """The dimension in words, for a message."""
        single = self.common()
        if single is None:
            return "a mixture of dimensions"
        for name, dim in _NAMES.items():
            if single.agrees(dim):
                return name
        parts = zip(("kg", "m", "s"), single.powers, strict=True)
        return "a value in " + "·".join(u if p == 1 else f"{u}^{p:g}" for u, p in parts if p)


def common_dim(dims: Iterable[Dim]) -> Dim | None:
    """The dimensions of a sum of terms, or None if the terms differ."""
    found = ANY
    for dim in dims:
        if not found.agrees(dim):
            return None
        found = Dim(np.where(np.isnan(found.powers), dim.powers, found.powers))
    return found


ANY = Dim([np.nan] * 3)
NUMBER = Dim([0, 0, 0])
MASS = Dim([1, 0, 0])
LENGTH = Dim([0, 1, 0])
TIME = Dim([0, 0, 1])
RATE = NUMBER / TIME
VELOCITY = LENGTH / TIME
ACCELERATION = VELOCITY / TIME
FORCE = MASS * ACCELERATION
ENERGY = FORCE * LENGTH
MOMENT = ENERGY
INERTIA = MASS * LENGTH**2
STIFFNESS = FORCE / LENGTH
DAMPING = FORCE / VELOCITY
STRESS = FORCE / LENGTH**2

_NAMES = {
    "a pure number": NUMBER,
    "a mass": MASS,
    "a length": LENGTH,
    "a time": TIME,
    "a frequency": RATE,
    "a velocity": VELOCITY,
    "an acceleration": ACCELERATION,
    "a force": FORCE,
    "a moment or an energy": ENERGY,
    "a moment of inertia": INERTIA,
    "a stiffness (force per length)": STIFFNESS,
    "a damping coefficient": DAMPING,
    "a stress": STRESS,
    "an area": LENGTH**2,
    "a second moment of area": LENGTH**4,
    "a mass per length": MASS / LENGTH,
}
