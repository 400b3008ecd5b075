"""What one pair of axes shows, in the units of its data."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from eigenbook.figures import pens
from eigenbook.figures.axis import Axis
from eigenbook.figures.geometry import UP
from eigenbook.figures.pens import Pen
from eigenbook.figures.series import broken_at, thinned


@dataclass(frozen=True, eq=False)
class Series:
    form: Literal["curve", "points", "area"]
    x: np.ndarray
    y: np.ndarray
    label: str
    pen: Pen


@dataclass(frozen=True)
class Mark:
    """A label for a point, or for a line across the panel where the other coordinate is NaN."""

    x: float
    y: float
    label: str
    side: complex = UP


@dataclass
class Panel:
    """A series with a `label` is entered in the legend. Labels are text with `$TeX$`."""

    x: Axis
    y: Axis
    height: float = 140.0
    series: list[Series] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)

    def curve(
        self, x: ArrayLike, y: ArrayLike, label: str = "", pen: Pen | None = None, poles: ArrayLike = ()
    ) -> None:
        """A line, broken at NaN and at `poles`. Without a `pen`, it takes the next of `pens.CURVES`."""
        if pen is None:
            used = sum(series.pen in pens.CURVES for series in self.series if series.form == "curve")
            pen = pens.CURVES[used % len(pens.CURVES)]
        x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
        self.series.append(Series("curve", *thinned(*broken_at(x, y, poles)), label, pen))

    def envelope(self, x: ArrayLike, y: ArrayLike, label: str = "", about: float = 0.0) -> None:
        """The two curves `about` ± y."""
        self.curve(x, about + np.asarray(y), label, pens.ENVELOPE)
        self.curve(x, about - np.asarray(y), "", pens.ENVELOPE)

    def points(self, x: ArrayLike, y: ArrayLike, label: str = "", pen: Pen = pens.HOLLOW) -> None:
        x, y = np.broadcast_arrays(np.atleast_1d(x).astype(float), np.atleast_1d(y).astype(float))
        self.series.append(Series("points", x, y, label, pen))

    def area(self, x: ArrayLike, y: ArrayLike, label: str = "", pen: Pen = pens.SHADE) -> None:
        """A filled polygon, such as a bar or a region. An infinite coordinate reaches the frame."""
        self.series.append(Series("area", np.asarray(x, dtype=float), np.asarray(y, dtype=float), label, pen))

    def vertical(self, x: float, label: str = "") -> None:
        """A dashed line, named above the frame."""
        self.marks.append(Mark(x, np.nan, label))

    def horizontal(self, y: float, label: str = "") -> None:
        self.marks.append(Mark(np.nan, y, label))

    def note(self, x: float, y: float, label: str, side: complex = UP) -> None:
        """A dot, such as a peak, with a label that keeps clear of the curves."""
        self.points(x, y)
        self.marks.append(Mark(x, y, label, side))

    def values(self, coordinate: Literal["x", "y"]) -> np.ndarray:
        """All that the axis should take in."""
        marked = [getattr(mark, coordinate) for mark in self.marks]
        return np.concatenate([marked, *(getattr(series, coordinate) for series in self.series)])
