"""The free-body diagram of rigid bars in one mode. Each arrow points as its force acts, and has its size."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import arrows, pens
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP
from eigenbook.figures.key import Key
from eigenbook.figures.lettering import SMALL
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import to_unit_peak
from eigenbook.figures.structures.bar_loads import draw_axial_forces, from_above
from eigenbook.figures.structures.bar_view import BarView, Part
from eigenbook.figures.tex import plain, quantity
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_RESISTING = pens.LOAD.but(colour=pens.BLUE, width=0.8)
_WIDTH = 340.0
_MOST_LABELLED = 18
"""Bars and masses together. With more, the values are left to the tables."""


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    facts, sheet, key = results.model.facts, Sheet(), Key()
    deflected = BarView(facts, _WIDTH, -18 * to_unit_peak(section["deflection"].values))
    sheet.line([0, _WIDTH], pens.GHOST)
    deflected.draw(sheet)
    body = _free_body(BarView(facts, _WIDTH), section, key, language)
    sheet.paste(body, 1j * (sheet.box.bottom - 12 - body.box.top))
    key.write_below(sheet)
    yield Drawing.worded("free_body", sheet, language, "free_body", mode=section.facts["mode"])


def _free_body(view: BarView, section: Section, key: Key, language: "Language") -> Sheet:
    sheet, facts = Sheet(), view.facts
    labelled = len(facts["bars"]) + len(facts["centres"]) <= _MOST_LABELLED
    room = max(30, min(110, 1.2 * _WIDTH / len(facts["bars"])))

    def acting(name: str, places: list[Part], symbol: str) -> Iterator[tuple[Part, float, str]]:
        """Each place at which the result is not zero, with its sign there and the label of its size."""
        if name in section:
            result = section[name]
            sizes = replace(result, shown=np.abs(result.shown))
            for index in np.flatnonzero(sizes.shown > 1e-9 * sizes.shown.max(initial=0)).tolist():
                label = key.shorten(quantity(sizes, index, language), symbol, room) if labelled else ""
                yield places[index], np.sign(result.values[index]), label

    view.draw_bars(sheet)
    centres = [{"x": x} for x in facts["centres"]]
    for centre, sign, label in acting("inertia_force", centres, "f"):
        from_above(sheet, view.at(centre["x"]), sign, label, 28)
    for centre, sign, label in acting("inertia_couple", centres, "C"):
        arrows.moment(sheet, view.at(centre["x"]), sign > 0, label, DOWN, 10 * view.size)
    for name, places in (("reaction", facts["supports"]), ("spring_reaction", facts["springs"])):
        for part, sign, label in acting(name, places, "R"):
            top = view.at(part["x"]) - 4j
            arrows.arrow(sheet, *((top, top - 30j) if sign > 0 else (top - 30j, top)), _RESISTING)
            sheet.label(label, top - 30j, DOWN)
    for support, sign, label in acting("reaction_couple", facts["supports"], "M"):
        side = view.outwards(support) or DOWN
        arrows.moment(sheet, view.at(support["x"]), sign > 0, "", side, 11, _RESISTING)
        sheet.label(label, view.at(support["x"]), UP, 13)
    for spring, sign, label in acting("hinge_moment", facts["rotational_springs"], "M"):
        # A sagging moment turns the bar on its left anticlockwise, and the one on its right clockwise.
        at = view.at(spring["x"])
        for side in (side for side in (LEFT, RIGHT) if side != view.outwards(spring)):
            arrows.moment(sheet, at, (sign > 0) == (side == LEFT), "", side, 12 * view.size, _RESISTING, 2.1)
        sheet.label(label, at, DOWN, 13 * view.size)
    if section.facts["loaded"]:
        draw_axial_forces(sheet, view, key, language, factor=r"$\alpha$·")
    for joint, at in zip(facts["joints"], view.joints, strict=True):
        sheet.label(plain(joint["name"]) if labelled else "", at, UP, 4, SMALL, optional=True)
    return sheet
