"""What references, the sketch and the working are told of a frame."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from eigenbook.case.scope import Scope
from eigenbook.case.values import Value
from eigenbook.dimensions import FORCE, LENGTH, STIFFNESS
from eigenbook.models.base import Coordinates
from eigenbook.models.frame.layout import Layout, Nodal
from eigenbook.models.frame.system import FrameSystem, Mesh
from eigenbook.models.links import value_tex
from eigenbook.results.data import Notice
from eigenbook.results.frame import stored_geometry
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.factorisation import factorise_definite

_MOST_LISTED = 60
"""Longer lists of nodes, members or loads are drawn but not labelled or tabulated."""
_MOST_DIMENSIONS = 12


def describe_frame(system: FrameSystem, coordinates: Coordinates, scope: Scope, outcome: Outcome) -> None:
    mesh, layout = system.mesh, system.mesh.layout
    assembly, spec = mesh.assembly, layout.spec
    geometry = stored_geometry(mesh.whole, assembly, layout.element_counts)
    outcome.results |= {name: Quantity(values) for name, values in geometry.items()}
    if system.geometric is not None:
        first, last = mesh.outer_elements.T
        tension = -(system.compression[first, 0] + system.compression[last, 1]) / 2
        outcome.results["axial_force"] = Quantity(tension + 0.0, FORCE, labels=[list(layout.members)])
    if not system.is_sparse:
        _add_condensed(system, coordinates, outcome)
    outcome.facts |= {
        "nodes": list(layout.nodes),
        "members": list(layout.members),
        "section_of": layout.section_of,
        "elements": len(assembly.numbers),
        "displacements": assembly.size,
        "held": int(assembly.frame.held.sum()),
        "eliminated": len(assembly.elimination.eliminated),
        "stretches": bool(np.isfinite(mesh.whole.axial).any()),
        "has_line_mass": bool(mesh.whole.line_mass.any()),
        "has_mass": system.mass is not None,
        "has_compression": system.geometric is not None,
        "undivided": spec.divisions is None and not layout.divisions,
        "rigid_floors": spec.rigid_floors,
        **{key: getattr(spec, key) for key in ("mass_matrix", "axial_forces", "shaking")},
        **_data(mesh, scope),
    }


def _add_condensed(system: FrameSystem, coordinates: Coordinates, outcome: Outcome) -> None:
    """K̂ = K_tt − K_t0 K_00⁻¹ K_0t on the coordinates with mass, and the inverse of the floors' flexibility."""
    stiffness, factors = system.stiffness, factorise_definite(system.stiffness)
    if factors is None:
        if system.mesh.whole.held.any():
            outcome.notices.append(Notice("mechanism", {"place": system.mesh.loosest(stiffness)[0]}))
        return
    floors = system.outputs.get("floor_displacement")
    if floors and np.linalg.matrix_rank(floors.matrix) == len(floors.labels):
        flexibility = floors.matrix @ factors.solve(floors.matrix.T)
        outcome.results["lateral_stiffness"] = Quantity(np.linalg.inv(flexibility), STIFFNESS)
    if system.mass is not None and (massive := system.mass.diagonal() > 0).any() and not massive.all():
        kept, rest = np.flatnonzero(massive), np.flatnonzero(~massive)
        coupling, block = stiffness[np.ix_(rest, kept)], np.ix_(kept, kept)
        relief = coupling.T @ np.linalg.solve(stiffness[np.ix_(rest, rest)], coupling)
        for name, matrix in (("stiffness", stiffness[block] - relief), ("mass", system.mass[block])):
            outcome.results[f"condensed_{name}"] = Quantity(matrix, coordinates.matrix_dim(name)[block])
        outcome.facts["condensed"] = [coordinates.symbols[i] for i in kept]


def _data(mesh: Mesh, scope: Scope) -> dict[str, Any]:
    """The values as the author gave them, each as `{"tex": …, "unit": …}`."""
    layout = mesh.layout

    def shown(value: Value | None) -> dict[str, str] | None:
        return value_tex(value, scope) if value else None

    def nodal(entries: list[Nodal]) -> list[dict[str, Any]]:
        return [
            {"nodes": list(entry.nodes), "component": entry.component, "value": shown(entry.value)}
            for entry in _if_few(entries)
        ]

    used = set(layout.section_of)
    sections = [(name, section) for name, section in layout.sections.items() if name in used]
    return {
        "sections": [
            {
                "name": name,
                "axial": None if layout.spec.axially_rigid else shown(section.axial),
                "bending": shown(section.bending),
                "mass": shown(section.line_mass),
            }
            for name, section in _if_few(sections)
        ],
        "node_table": [
            {
                "x": shown(replace(layout.ordinates[x], dim=LENGTH)),
                "y": shown(replace(layout.ordinates[y], dim=LENGTH)),
                "held": sorted(layout.supports.get(node, ())),
            }
            for node, (x, y) in enumerate(_if_few(layout.positions))
        ],
        "member_table": [
            {
                "ends": list(ends),
                "hinges": [node for side, node in enumerate(ends) if (member, side) in layout.hinges],
                "elements": int(layout.element_counts[member]),
            }
            for member, ends in enumerate(_if_few(layout.ends))
        ],
        **{key: nodal(getattr(layout, key)) for key in ("springs", "masses", "forces")},
        "line_loads": [
            {"members": list(load.members), "direction": load.direction, "values": [*map(shown, load.values)]}
            for load in _if_few(layout.line_loads)
        ],
        "dimensions": [_dimensions(mesh, axis, scope) for axis in (0, 1)],
        "grid": _grid(layout, scope),
    }


def _if_few(entries: list[Any]) -> list[Any]:
    return entries if len(entries) <= _MOST_LISTED else []


def _dimensions(mesh: Mesh, axis: int, scope: Scope) -> list[dict[str, Any]]:
    """The distances between successive lines of nodes, along x or y."""
    ordinates, points = mesh.layout.ordinates, mesh.whole.points[:, axis]
    _, nodes = np.unique((points / mesh.whole.lengths.max()).round(9), return_index=True)
    dimensions = []
    for one, other in pairwise(nodes if len(nodes) <= _MOST_DIMENSIONS + 1 else nodes[[0, -1]]):
        start, end = (ordinates[mesh.layout.positions[node][axis]] for node in (one, other))
        distance = replace(end, expr=end.expr - start.expr, dim=LENGTH)
        dimensions.append({"from": points[one], "to": points[other], **value_tex(distance, scope)})
    return dimensions


def _grid(layout: Layout, scope: Scope) -> dict[str, Any] | None:
    if not (grid := layout.spec.grid):
        return None
    storeys, top = [], 0
    for storey in grid.storeys:
        top += storey.repeat
        sections = {
            key: [layout.section(name, storey.place) for name in getattr(storey, key) or [None]]
            for key in ("columns", "beams")
        }
        height = value_tex(storey.height, scope)
        storeys.append({"first": top - storey.repeat + 1, "last": top, "height": height, **sections})
    bays, is_plain = sum(bay.repeat for bay in grid.bays), not layout.spec.members
    return {"bays": bays, "floors": top, "storeys": storeys, "is_plain": is_plain}
