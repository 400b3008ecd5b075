"""The loads on a line of rigid bars. A positive one acts downwards, anticlockwise or to the right."""

from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import arrows, pens
from eigenbook.figures.geometry import DOWN, RIGHT, UP, lanes
from eigenbook.figures.key import Key
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structures.bar_view import BarView
from eigenbook.figures.tex import datum

if TYPE_CHECKING:
    from eigenbook.language import Language

_DEPTH = 14.0


def draw_point_loads(sheet: Sheet, view: BarView, key: Key, language: "Language") -> None:
    for force in view.facts["forces"]:
        from_above(sheet, view.at(force["x"]), force["sign"], key.shorten(datum(force, language), "P", 70))
    for couple in view.facts["couples"]:
        label = key.shorten(datum(couple, language), "M", 70)
        arrows.moment(sheet, view.at(couple["x"]), couple["sign"] > 0, label, UP, 13)


def draw_spread_loads(sheet: Sheet, view: BarView, key: Key, language: "Language") -> None:
    """Above all that is on the sheet, and one above another where they overlap."""
    loads, top = view.facts["spread_loads"], sheet.box.top
    for load, lane in zip(loads, lanes((load["from"], load["to"]) for load in loads), strict=True):
        values = np.array([load["ends"][end]["value"] for end in (0, -1)])
        depths = _DEPTH * values / (np.abs(values).max() or 1)
        lift = 1j * (top + 2 + (_DEPTH + 16) * lane - min(depths.min(), 0))
        label = " … ".join(key.shorten(datum(end, language), "p", 60) for end in load["ends"])
        start, end = view.at(load["from"]) + lift, view.at(load["to"]) + lift
        arrows.distributed_load(sheet, start, end, depths[0] * DOWN, depths[1] * DOWN, label, UP)


def draw_axial_forces(sheet: Sheet, view: BarView, key: Key, language: "Language", factor: str = "") -> None:
    """At an end, on the axis; elsewhere above it, on a stem. `factor` is written before each label."""
    for force in view.facts["axial_forces"]:
        at, away = view.at(force["x"]), view.outwards(force)
        towards = RIGHT * (force["sign"] or -away.real or 1)
        label = factor + key.shorten(datum(force, language, as_factor=bool(factor)), "N", 45)
        if away:
            arrows.force(sheet, at + 8 * away, towards, "", 22, pulls=towards == away)
            sheet.label(label, at + 22 * away, UP, gap=3)
        else:
            top = at + 1j * (6 + 9 * view.size)
            sheet.line([at, top + 2j], pens.THIN)
            arrows.arrow(sheet, top - 22 * view.size * towards, top)
            sheet.label(label, top - 12 * view.size * towards, UP, gap=3)


def from_above(sheet: Sheet, at: complex, sign: float, label: str, length: float = 24.0) -> None:
    arrows.force(sheet, at + 4.5j, DOWN if sign > 0 else UP, label, length, pulls=sign <= 0)
