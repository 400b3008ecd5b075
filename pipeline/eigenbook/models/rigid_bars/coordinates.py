"""The coordinates: with the supports, they must fix the deflection of every joint, and none twice."""

from dataclasses import dataclass

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.tex import name_tex
from eigenbook.dimensions import LENGTH, NUMBER, Dim
from eigenbook.errors import Place, Problems, quote
from eigenbook.models.base import Coordinates
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.keys import BarKeys, CoordinateSpec
from eigenbook.models.rigid_bars.layout import Layout, Measure, Station, subscript
from eigenbook.solvers.rigid_bars import independent_rows


@dataclass(frozen=True)
class Freedom:
    """The deflection of a station or the rotation of its bar, as a coordinate or as what a support holds."""

    station: Station
    is_rotation: bool
    place: Place

    def measure(self, layout: Layout) -> Measure:
        return layout.rotation(self.station.bar) if self.is_rotation else layout.deflection(self.station)

    def words(self, layout: Layout) -> str:
        if self.is_rotation:
            return f"the rotation of bar {layout.bar_names[self.station.bar]}"
        return f"the deflection at {quote(self.station.name)}"


@dataclass(frozen=True)
class Freedoms:
    held: list[Freedom]
    """The deflection at each support, then the rotation at each rigid clamp."""
    chosen: list[Freedom]

    def measures(self, layout: Layout) -> list[Measure]:
        return [freedom.measure(layout) for freedom in self.held + self.chosen]

    def rows(self, layout: Layout, point: Point) -> np.ndarray:
        """Those of `held`, then those of `chosen`, if they are independent."""
        rows = layout.rows(self.measures(layout), point)
        for index in np.flatnonzero(~independent_rows(rows)):
            freedom = (self.held + self.chosen)[index]
            if index < len(self.held):
                raise freedom.place.error(
                    f"the other supports already fix {freedom.words(layout)}, and rigid bars cannot share a "
                    "reaction between them",
                    "Remove a support, or make it a spring",
                )
            raise freedom.place.error(
                f"the coordinates are not independent: {freedom.words(layout)} follows from the supports"
                + " and the coordinates before it" * bool(index > len(self.held)),
                "Choose another, or leave `coordinates` out to have them chosen",
            )
        return rows


def choose_coordinates(keys: BarKeys, beam: Beam) -> tuple[Coordinates, Freedoms]:
    """The author's, or else the deflections of the joints, from the left, that the supports leave free."""
    layout, place = beam.layout, keys.place_of("supports")
    held = [Freedom(bearing.station, False, place) for bearing in beam.bearings]
    held += [Freedom(bearing.station, True, place) for bearing in beam.bearings if bearing.stops_rotation]
    supported = Freedoms(held, []).rows(layout, layout.trial)
    needed = len(layout.joints) - len(held)
    if not needed:
        raise place.error("the supports leave the bars no way to move", "Remove one, or add a joint")
    if keys.coordinates:
        chosen = _given(keys.coordinates, layout, needed, keys.place_of("coordinates"))
    else:
        free = independent_rows(np.vstack([supported, np.eye(len(layout.joints))]))[len(held) :]
        chosen = [Freedom(layout.joints[joint], False, place) for joint in np.flatnonzero(free)]
    freedoms = Freedoms(held, chosen)
    freedoms.rows(layout, layout.trial)
    return _named(chosen), freedoms


def _given(given: list[CoordinateSpec], layout: Layout, needed: int, place: Place) -> list[Freedom]:
    problems, chosen = Problems(), []
    for coordinate in given:
        with problems.gather():
            chosen.append(_freedom(coordinate, layout))
    if len(given) != needed:
        fault = "too few coordinates" if len(given) < needed else "too many coordinates to be independent"
        problems.add(
            place,
            f"{fault}: the bars have {needed} degree{'s' * (needed > 1)} of freedom, but the list has {len(given)}",
            "Leave `coordinates` out to have them chosen",
        )
    problems.raise_any()
    return chosen


def _freedom(given: CoordinateSpec, layout: Layout) -> Freedom:
    if given.deflection:
        return Freedom(layout.station(given.deflection), False, given.place)
    assert given.rotation is not None
    pieces = layout.pieces(*map(layout.joint, given.rotation))
    if len(pieces) != 1:
        raise given.place.error(
            f"no bar runs from {given.rotation[0]} to {given.rotation[1]}",
            f"Name two neighbouring joints. The bars are {', '.join(layout.bar_names[:30])}",
        )
    return Freedom(pieces[0][0], True, given.place)


def _named(chosen: list[Freedom]) -> Coordinates:
    """φ₁ for a rotation, v_B for the deflection of a joint, and u₁ for that of another point."""
    names, symbols = [], []
    for number, freedom in enumerate(chosen, 1):
        if freedom.is_rotation or freedom.station.joint is None:
            names.append(("phi" if freedom.is_rotation else "u") + str(number) * (len(chosen) > 1))
            symbols.append(name_tex(names[-1].replace("phi", "varphi")))
        else:
            names.append(f"v_{freedom.station.name}")
            symbols.append(f"v_{{{subscript(freedom.station.name)}}}")
    deflections = np.array([not freedom.is_rotation for freedom in chosen])
    dim = Dim.stack(LENGTH if is_deflection else NUMBER for is_deflection in deflections)
    return Coordinates(names, symbols, dim, deflections if 0 < deflections.sum() < len(chosen) else None)
