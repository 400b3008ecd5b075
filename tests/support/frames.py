"""Plane frames as arrays, for testing the solvers."""

import numpy as np

from eigenbook.solvers.plane_frame import PlaneFrame, subdivide

FIXED, PIN, ROLLER, SIDE_ROLLER = (1, 1, 1), (1, 1, 0), (0, 1, 0), (1, 0, 0)


def frame(points, ends, supports, *, axial=np.inf, bending=1.0, mass=0.0, divisions=1, floors=(), **given):
    """`forces`, `masses`, `springs`, `hinged` and `line_loads` are mappings from a node or a member."""
    nodes, members = len(points), len(ends)

    def table(shape, entries):
        values = np.zeros(shape)
        for index, value in entries.items():
            values[index] = value
        return values

    whole = PlaneFrame(
        points=np.array(points, dtype=float),
        held=table((nodes, 3), supports).astype(bool),
        **{name: table((nodes, 3), given.get(name, {})) for name in ("springs", "masses", "forces")},
        ends=np.array(ends),
        hinged=table((members, 2), given.get("hinged", {})).astype(bool),
        axial=np.ones(members) * axial,
        bending=np.ones(members) * bending,
        line_mass=np.ones(members) * mass,
        line_loads=table((members, 2, 2), given.get("line_loads", {})),
        floors=tuple(np.array(floor) for floor in floors),
    )
    return subdivide(whole, np.full(members, divisions))


def beam(start, end, angle=0.0, **options):
    """One member of unit length, with these supports."""
    return frame([(0, 0), (np.cos(angle), np.sin(angle))], [(0, 1)], {0: start, 1: end}, **options)


def portal(**options):
    """Columns 3 high and fixed at their feet, under a beam 5 long."""
    points = [(0, 0), (0, 3), (5, 3), (5, 0)]
    return frame(points, [(0, 1), (1, 2), (3, 2)], {0: FIXED, 3: FIXED}, **options)
