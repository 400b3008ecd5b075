"""Where things lie along the axis, and how their motion follows from the deflections of the joints."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.case.evaluation import LENGTH_MARK, Point, evaluate
from eigenbook.case.scope import Scope
from eigenbook.case.syntax import NAME
from eigenbook.case.tex import name_tex
from eigenbook.case.tree import Text
from eigenbook.case.values import Value
from eigenbook.dimensions import LENGTH
from eigenbook.errors import Place, Problems, quote, suggest
from eigenbook.models.rigid_bars.trial import trial_point

_SAME_PLACE = 1e-9
"""As a fraction of the whole length."""
_EXAMPLES = "Give the symbols in the positions `example` values that put everything in its place"

Measure = dict[int, sympy.Expr]
"""A deflection or a rotation, as the coefficient of each joint's deflection in it."""


@dataclass(frozen=True)
class Station:
    """A point of the axis."""

    x: sympy.Expr
    bar: int
    """The bar that it lies on. For a joint, that to its right if there is one."""
    joint: int | None
    name: Text


@dataclass
class Layout:
    """The joints from left to right.

    What lies left of what is settled once, at the `trial` values of the parameters, and `check` holds every
    other set of values to it. So one set of formulas is true at all of them.
    """

    joints: list[Station]
    scope: Scope
    trial: dict[str, float]
    trial_x: list[float]
    assumed: list[tuple[Station, Station]] = field(default_factory=list)
    """Pairs of which the first was taken not to lie right of the second."""

    @property
    def names(self) -> list[str]:
        return [str(joint.name) for joint in self.joints]

    @property
    def bar_names(self) -> list[str]:
        return [left + right for left, right in pairwise(self.names)]

    def is_inner_joint(self, station: Station) -> bool:
        return station.joint not in (None, 0, len(self.joints) - 1)

    def joint(self, name: Text) -> Station:
        if name not in self.names:
            raise name.place.error(f"there is no joint {quote(name)}", suggest(name, self.names))
        return self.joints[self.names.index(name)]

    def station(self, text: Text, numbered: bool = True) -> Station:
        """A joint or a distance. Unless joints may be `numbered`, digits are a distance."""
        position = _distance(text, self.names, self.scope, numbered)
        if position is None:
            return self.joint(text)
        x, ends = position.at(self.trial), self.trial_x
        nearest = int(np.abs(np.subtract(ends, x)).argmin())
        if abs(ends[nearest] - x) <= _SAME_PLACE * (ends[-1] - ends[0]):
            given = Station(position.expr, 0, None, text)
            self.assumed += [(given, self.joints[nearest]), (self.joints[nearest], given)]
            return self.joints[nearest]
        if not ends[0] < x < ends[-1]:
            raise text.place.error(
                f"{quote(text)} lies outside the bars, which run from {self.names[0]} to {self.names[-1]}"
            )
        station = Station(position.expr, bisect_right(ends, x) - 1, None, text)
        self.assumed += [(self.joints[station.bar], station), (station, self.joints[station.bar + 1])]
        return station

    def trial_position(self, station: Station) -> float:
        return float(evaluate(station.x, self.trial))

    def is_left(self, first: Station, second: Station) -> bool:
        gap = self.trial_position(second) - self.trial_position(first)
        return gap > _SAME_PLACE * (self.trial_x[-1] - self.trial_x[0])

    def pieces(self, first: Station, second: Station) -> list[tuple[Station, Station]]:
        """The stretch between two stations, from left to right, cut at the joints."""
        start, end = (first, second) if self.is_left(first, second) else (second, first)
        if not self.is_left(start, end):
            return []
        self.assumed.append((start, end))
        last = end.bar if end.joint is None else end.joint - 1
        return list(pairwise([start, *self.joints[start.bar + 1 : last + 1], end]))

    def length(self, bar: int) -> sympy.Expr:
        return self.joints[bar + 1].x - self.joints[bar].x

    def deflection(self, station: Station) -> Measure:
        """A rigid bar stays straight between its two joints."""
        if station.joint is not None:
            return {station.joint: sympy.S.One}
        bar, length = station.bar, self.length(station.bar)
        return {
            bar: (self.joints[bar + 1].x - station.x) / length,
            bar + 1: (station.x - self.joints[bar].x) / length,
        }

    def rotation(self, bar: int) -> Measure:
        """φ = −dv/dx."""
        return {bar: 1 / self.length(bar), bar + 1: -1 / self.length(bar)}

    def hinge_rotation(self, hinge: Station) -> Measure:
        """Δφ = φ(right) − φ(left), where the ground beyond an end does not turn. Sagging is positive."""
        right = self.rotation(hinge.bar) if hinge.joint == hinge.bar else {}
        left = self.rotation(hinge.joint - 1) if hinge.joint else {}
        return {at: right.get(at, sympy.S.Zero) - left.get(at, 0) for at in left | right}

    def rows(self, measures: list[Measure], point: Point) -> np.ndarray:
        """The numbers of some measures, with a column for each joint."""
        rows = np.zeros((len(measures), len(self.joints)))
        for row, measure in zip(rows, measures, strict=True):
            row[list(measure)] = [evaluate(coefficient, point) for coefficient in measure.values()]
        return rows

    def check(self, point: Point) -> None:
        x = positions(self.joints, point)
        slack = _SAME_PLACE * abs(x[-1] - x[0])
        close = [pair for pair, gap in zip(pairwise(self.joints), np.diff(x), strict=True) if not gap > slack]
        crossed = [(a, b) for a, b in self.assumed if not evaluate(b.x - a.x, point) >= -slack]
        for first, second in close + crossed:
            raise second.name.place.error(
                f"{quote(second.name)} does not stay on one side of {quote(first.name)} as the symbols vary",
                _EXAMPLES,
            )


def mixes_literals(length: sympy.Expr) -> bool:
    """Whether it is such as `7 m` less `2*L`, which reads better as one number."""
    return bool(length.is_Add and length.has(LENGTH_MARK))


def subscript(name: str) -> str:
    """TeX of the name of a joint or a bar."""
    return "".join(map(name_tex, re.findall(r"[^\W\d_]+|\d+", name)))


def positions(stations: Iterable[Station], point: Point) -> np.ndarray:
    return np.array([evaluate(station.x, point) for station in stations], dtype=float)


def read_layout(given: dict[Text, Value], others: list[Text], scope: Scope, place: Place) -> Layout:
    """`others` are the positions of all else, which must come to lie on the bars."""
    if not 2 <= len(given) <= limits.BARS + 1:
        raise place.error(f"`joints` needs from two joints up to the limit of {limits.BARS} bars")
    problems, distances = Problems(), []
    for name in given:
        if not re.fullmatch(r"\w{1,20}", name):
            problems.add(name.place, f"{quote(name)} cannot be a joint's name", "Use letters and digits")
    for text in others:
        with problems.gather():
            distances.append(_distance(text, list(given), scope, numbered=True))
    problems.raise_any()
    trial = trial_point(list(given.values()), [value for value in distances if value], scope)
    x = {name: value.at(trial) for name, value in given.items()}
    names = sorted(x, key=x.__getitem__)
    for first, second in pairwise(names):
        if x[second] - x[first] <= _SAME_PLACE * (x[names[-1]] - x[names[0]]):
            raise second.place.error(f"joints {first} and {second} are at the same place")
    joints = [Station(given[name].expr, min(i, len(names) - 2), i, name) for i, name in enumerate(names)]
    return Layout(joints, scope, trial, [x[name] for name in names])


def _distance(text: Text, joints: Iterable[str], scope: Scope, numbered: bool) -> Value | None:
    """None for a joint's name."""
    if text in joints and (numbered or not text.isdecimal()):
        return None
    if re.fullmatch(NAME, text) and text not in scope.declared | {"pi"}:
        raise text.place.error(f"{quote(text)} is neither a joint nor a parameter", suggest(text, joints))
    return scope.value(text).of(LENGTH)
