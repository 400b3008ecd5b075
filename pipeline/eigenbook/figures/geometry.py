"""The plane of a drawing. A point is a complex number x + iy, in printer's points, with y upwards."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

TEXT_WIDTH = 450.0
"""The widest drawing that a text block of 160 mm shows at its own size."""

RIGHT, UP, LEFT, DOWN, CENTRE = 1 + 0j, 1j, -1 + 0j, -1j, 0j


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: ArrayLike) -> "Box":
        z = np.asarray(points, dtype=complex)
        return cls(z.real.min(), z.imag.min(), z.real.max(), z.imag.max())

    @classmethod
    def union(cls, boxes: Iterable["Box"]) -> "Box":
        left, bottom, right, top = zip(*boxes, strict=True)
        return cls(min(left), min(bottom), max(right), max(top))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> list[complex]:
        return [self.point(side) for side in (LEFT + DOWN, RIGHT + DOWN, RIGHT + UP, LEFT + UP)]

    def point(self, side: complex = CENTRE) -> complex:
        """The middle of a side, such as `UP`, or a corner, such as `UP + LEFT`."""
        return complex(
            self.left + self.width * (1 + side.real) / 2, self.bottom + self.height * (1 + side.imag) / 2
        )

    def moved(self, by: complex) -> "Box":
        return Box(self.left + by.real, self.bottom + by.imag, self.right + by.real, self.top + by.imag)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def arc(centre: complex, radius: float, start: float, end: float) -> np.ndarray:
    """Points of a circular arc between two angles in radians."""
    count = 3 + int(abs(end - start) * 4)
    return centre + radius * np.exp(1j * np.linspace(start, end, count))


def lanes(spans: Iterable[tuple[float, float]]) -> list[int]:
    """For each span in turn, the lowest lane in which it overlaps no earlier one. Spans may touch."""
    taken: list[tuple[float, float, int]] = []
    for start, end in spans:
        busy = {lane for low, high, lane in taken if low < end and start < high}
        taken.append((start, end, next(lane for lane in range(len(busy) + 1) if lane not in busy)))
    return [lane for *_, lane in taken]
