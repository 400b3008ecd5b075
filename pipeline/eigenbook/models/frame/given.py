"""A frame's data as its author gave them, for labels and tables. A value is `{"tex": …, "unit": …}`."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from eigenbook.case.scope import Scope
from eigenbook.case.values import Value
from eigenbook.dimensions import LENGTH
from eigenbook.models.frame.layout import Layout, Nodal
from eigenbook.models.frame.system import Mesh
from eigenbook.models.links import value_tex

_MOST_LISTED = 60
"""Longer lists of nodes, members or loads are drawn but not labelled or tabulated."""
_MOST_DIMENSIONS = 12


def given_data(mesh: Mesh, scope: Scope) -> dict[str, Any]:
    layout, used = mesh.layout, set(mesh.layout.section_of)
    sections = [name for name in layout.sections if name in used]
    return {
        "sections": [_section(name, layout, scope) for name in _if_few(sections)],
        "node_table": [
            {
                "position": [value_tex(replace(layout.ordinates[i], dim=LENGTH), scope) for i in position],
                "held": sorted(layout.supports.get(node, ())),
            }
            for node, position in enumerate(_if_few(layout.positions))
        ],
        "member_table": [
            {
                "ends": list(ends),
                "hinges": [node for side, node in enumerate(ends) if (member, side) in layout.hinges],
                "elements": int(layout.element_counts[member]),
            }
            for member, ends in enumerate(_if_few(layout.ends))
        ],
        **{
            key: [_nodal(entry, scope) for entry in _if_few(getattr(layout, key))]
            for key in ("springs", "masses", "forces")
        },
        "line_loads": [
            {
                "members": list(load.members),
                "direction": load.direction,
                "values": [value_tex(value, scope) for value in load.values],
            }
            for load in _if_few(layout.line_loads)
        ],
        "dimensions": [_dimensions(mesh, axis, scope) for axis in (0, 1)],
        "grid": _grid(layout, scope),
    }


def _if_few(entries: list[Any]) -> list[Any]:
    return entries if len(entries) <= _MOST_LISTED else []


def _shown(value: Value | None, scope: Scope) -> dict[str, str] | None:
    return value_tex(value, scope) if value else None


def _section(name: str, layout: Layout, scope: Scope) -> dict[str, Any]:
    section = layout.sections[name]

    def product(whole: Value | None, first: Value | None, second: Value | None) -> dict[str, str] | None:
        """A parameter times a number keeps the number's unit: E × 3910 in⁴."""
        if whole and first and second:
            symbol, number = sorted((value_tex(v, scope) for v in (first, second)), key=lambda v: v["unit"])
            if number["unit"] and not symbol["unit"]:
                return {**number, "tex": rf"{symbol['tex']} \times {number['tex']}"}
        return _shown(whole, scope)

    return {
        "name": name,
        "given": {key: value_tex(value, scope) for key, value in section.given.items()},
        "axial": None if layout.spec.axially_rigid else product(section.axial, section.E, section.A),
        "bending": product(section.bending, section.E, section.I),
        "mass": product(section.line_mass, section.density, section.A),
    }


def _nodal(entry: Nodal, scope: Scope) -> dict[str, Any]:
    value = value_tex(entry.value, scope)
    return {
        "nodes": list(entry.nodes),
        "component": entry.component,
        "value": value,
        "of_storey": entry.of_storey,
    }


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
        values = {key: _shown(getattr(storey, key), scope) for key in ("height", "mass", "force")}
        storeys.append({"first": top - storey.repeat + 1, "last": top, **values, **sections})
    bays, is_plain = sum(bay.repeat for bay in grid.bays), not layout.spec.members
    return {"bays": bays, "floors": top, "storeys": storeys, "is_plain": is_plain}
