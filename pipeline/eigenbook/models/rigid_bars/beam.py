"""The parts of a line of bars, each in its place."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

import sympy

from eigenbook.case.evaluation import Point
from eigenbook.case.scope import Scope
from eigenbook.case.tree import Text, keyword
from eigenbook.case.values import Value
from eigenbook.errors import Problems, quote, suggest
from eigenbook.models.rigid_bars.keys import BarKeys, LoadSpec, MassSpec
from eigenbook.models.rigid_bars.layout import Layout, Station, read_layout

Given = TypeVar("Given")
Part = TypeVar("Part")
_SUPPORTS = {"pin": "pin", "roller": "roller", "clamp": "clamp", "pinned": "pin", "fixed": "clamp"}


@dataclass(frozen=True)
class Bearing:
    """A support. A `clamp` also stops its bar from turning, unless a rotational spring lies between them."""

    station: Station
    kind: str
    stops_rotation: bool


@dataclass(frozen=True)
class Attached:
    """A spring, a dashpot or an axial force."""

    station: Station
    value: Value


@dataclass(frozen=True)
class Stretch:
    """Where a mass or a load lies, from `start` to `end` as given. The two are one for a point."""

    start: Station
    end: Station
    pieces: list[tuple[Station, Station]]

    @property
    def length(self) -> sympy.Expr:
        return self.pieces[-1][1].x - self.pieces[0][0].x


@dataclass(frozen=True)
class Beam:
    layout: Layout
    bearings: list[Bearing]
    rotational_springs: list[Attached]
    springs: list[Attached]
    rotational_dashpots: list[Attached]
    dashpots: list[Attached]
    axial_forces: list[Attached]
    masses: list[tuple[Stretch, MassSpec]]
    loads: list[tuple[Stretch, LoadSpec]]

    @property
    def pins(self) -> list[Station]:
        """The supports that hold the axis."""
        return [bearing.station for bearing in self.bearings if bearing.kind != "roller"]

    @property
    def hinges(self) -> list[Station]:
        """The joints between two bars, and the ends that have a spring or a dashpot against turning."""
        resisted = [part.station for part in self.rotational_springs + self.rotational_dashpots]
        return [
            joint for joint in self.layout.joints if self.layout.is_inner_joint(joint) or joint in resisted
        ]

    def direction(self, force: Attached) -> int:
        """+1 for an axial force that points to the right when it is positive, −1 to the left, 0 at the pin."""
        pin, is_left = self.pins[0], self.layout.is_left
        return is_left(force.station, pin) - is_left(pin, force.station)

    def check(self, point: Point) -> None:
        """Refuse values out of range."""
        self.layout.check(point)
        masses = [value for _, mass in self.masses for value in (mass.mass, mass.per_length, mass.inertia)]
        loads = [
            value for _, load in self.loads for value in (load.force, load.couple, *(load.per_length or []))
        ]
        never_negative = {
            "a mass": [value for value in masses if value],
            "a stiffness": [part.value for part in self.rotational_springs + self.springs],
            "a damping coefficient": [part.value for part in self.rotational_dashpots + self.dashpots],
        }
        problems = Problems()
        for what, values in never_negative.items():
            for value in values:
                with problems.gather():
                    value.positive(point, what, or_zero=True)
        for value in [*filter(None, loads), *(force.value for force in self.axial_forces)]:
            with problems.gather():
                value.at(point)
        problems.raise_any()


def read_beam(keys: BarKeys, scope: Scope) -> Beam:
    layout, problems = read_layout(keys.joints, keys.positions, scope, keys.place_of("joints")), Problems()

    def each(read: Callable[[Given], Part], given: Iterable[Given]) -> list[Part]:
        parts = []
        for item in given:
            with problems.gather():
                parts.append(read(item))
        return parts

    def attached(given: dict[Text, Value], find: Callable[[Text], Station]) -> list[Attached]:
        parts = each(lambda at: Attached(find(at), given[at]), given)
        return sorted(parts, key=lambda part: layout.trial_position(part.station))

    bearings = each(lambda at: _bearing(at, keys, layout), keys.supports)
    beam = Beam(
        layout,
        sorted(bearings, key=lambda bearing: layout.trial_position(bearing.station)),
        attached(keys.rotational_springs, layout.joint),
        attached(keys.springs, layout.station),
        attached(keys.rotational_dashpots, layout.joint),
        attached(keys.dashpots, layout.station),
        attached(keys.axial_forces, layout.station),
        each(lambda mass: (_stretch(mass, layout, "inertia"), mass), keys.masses),
        each(lambda load: (_stretch(load, layout, "couple"), load), keys.loads),
    )
    problems.raise_any()
    if beam.axial_forces and len(beam.pins) != 1:
        raise keys.place_of("supports").error(
            f"axial forces need exactly one pin or clamp to hold the axis, but there are {len(beam.pins)}",
            "Make one support a `pin`, and the others `roller`",
        )
    return beam


def _bearing(at: Text, keys: BarKeys, layout: Layout) -> Bearing:
    given, station = keys.supports[at], layout.station(at)
    kind = _SUPPORTS.get(keyword(given))
    if kind is None:
        raise given.place.error(
            f"{quote(given)} is no kind of support", suggest(given, ("pin", "roller", "clamp"))
        )
    if kind == "clamp" and (station.joint is None or layout.is_inner_joint(station)):
        raise at.place.error(f"a clamp must be at one end of the bars, which {quote(at)} is not")
    return Bearing(station, kind, kind == "clamp" and station.name not in keys.rotational_springs)


def _stretch(part: MassSpec | LoadSpec, layout: Layout, turning: str) -> Stretch:
    """`turning` is the key, if given, that acts on one bar's rotation."""
    stations = [layout.station(text, numbered=False) for text in part.along or [part.at] if text]
    start, end = stations[0], stations[-1]
    if getattr(part, turning) and layout.is_inner_joint(start):
        raise part.place_of(turning).error(
            f"two bars meet at {start.name}, so it is not clear to which of them the `{turning}` belongs",
            "Put it at any point inside that bar, in an entry of its own: the bar turns as a whole",
        )
    pieces = layout.pieces(start, end)
    if part.along and not pieces:
        raise part.place_of("along").error("`along` needs two different points")
    return Stretch(start, end, pieces)
