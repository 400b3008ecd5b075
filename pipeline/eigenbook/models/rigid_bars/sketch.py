"""What a drawing of the bars needs: where each part is, and its label."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

from eigenbook.case.evaluation import LENGTH_MARK, Point
from eigenbook.case.scope import Scope
from eigenbook.case.tree import Text
from eigenbook.case.values import Value
from eigenbook.dimensions import LENGTH
from eigenbook.models.links import value_tex
from eigenbook.models.rigid_bars.beam import Beam, Stretch
from eigenbook.models.rigid_bars.coordinates import Freedoms
from eigenbook.models.rigid_bars.energies import Body
from eigenbook.models.rigid_bars.layout import Station, mixes_literals, positions


def sketch_facts(
    beam: Beam, freedoms: Freedoms, bodies: list[Body], scope: Scope, point: Point
) -> dict[str, Any]:
    """Each `x` is a number at this point. A label is `tex` and `unit`; that of a force is of its size.

    `sign` is +1 for a load that acts downwards or anticlockwise, and for an axial force that acts to the right.
    """

    def x(station: Station) -> float:
        return float(positions([station], point)[0])

    def where(station: Station) -> dict[str, Any]:
        return {"name": str(station.name), "x": x(station), "joint": station.joint}

    def span(stretch: Stretch) -> dict[str, float]:
        return {"from": x(stretch.start), "to": x(stretch.end)}

    def signed(value: Value, direction: int = 1) -> dict[str, Any]:
        is_negative = value.expr.could_extract_minus_sign()
        label = value_tex(replace(value, expr=-value.expr) if is_negative else value, scope)
        return {"sign": -direction if is_negative else direction, **label}

    def between(start: Station, end: Station) -> dict[str, Any]:
        length = end.x - start.x
        length = (x(end) - x(start)) * LENGTH_MARK if mixes_literals(length) else length
        label = value_tex(Value(length, LENGTH, Text("", start.name.place)), scope)
        return {"from": x(start), "to": x(end), **label}

    def distances(stations: list[Station]) -> list[dict[str, Any]]:
        distinct = sorted(
            {round(beam.layout.trial_position(s) / extent, 8): s for s in stations}.values(), key=x
        )
        return [between(*pair) for pair in pairwise(distinct)]

    joints, extent = beam.layout.joints, beam.layout.trial_x[-1] - beam.layout.trial_x[0]
    attached = {
        name: getattr(beam, name)
        for name in ("rotational_springs", "springs", "rotational_dashpots", "dashpots")
    }
    stretches = [stretch for stretch, _ in beam.masses] + [stretch for stretch, _ in beam.loads]
    stations = [
        *(part.station for part in beam.springs + beam.dashpots + beam.axial_forces),
        *(bearing.station for bearing in beam.bearings),
        *(end for stretch in stretches for end in (stretch.start, stretch.end)),
    ]
    return {
        "joints": [where(joint) for joint in joints],
        "bars": beam.layout.bar_names,
        "lengths": distances(joints),
        "distances": distances(stations + joints),
        "supports": [{**where(bearing.station), "kind": bearing.kind} for bearing in beam.bearings],
        **{
            name: [where(part.station) | value_tex(part.value, scope) for part in parts]
            for name, parts in attached.items()
        },
        "masses": [
            where(stretch.start)
            | value_tex(value, scope)
            | {"inertia": value_tex(mass.inertia, scope) if mass.inertia and mass.mass else None}
            for stretch, mass in beam.masses
            if mass.at and (value := mass.mass or mass.inertia)
        ],
        "spread_masses": [
            span(stretch) | value_tex(value, scope)
            for stretch, mass in beam.masses
            if mass.along and (value := mass.mass or mass.per_length)
        ],
        "centres": [x(body.centre) for body in bodies],
        "axial_forces": [where(f.station) | signed(f.value, beam.direction(f)) for f in beam.axial_forces],
        "forces": [where(stretch.start) | signed(load.force) for stretch, load in beam.loads if load.force],
        "couples": [
            where(stretch.start) | signed(load.couple) for stretch, load in beam.loads if load.couple
        ],
        "spread_loads": [
            span(stretch) | {"ends": [signed(q) | {"value": q.at(point)} for q in load.per_length]}
            for stretch, load in beam.loads
            if load.per_length
        ],
        "freedoms": [
            {**where(freedom.station), "bar": freedom.station.bar, "is_rotation": freedom.is_rotation}
            for freedom in freedoms.chosen
        ],
    }
