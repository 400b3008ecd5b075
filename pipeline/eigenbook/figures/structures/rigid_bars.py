"""A line of rigid bars."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from eigenbook.figures import arrows, parts, pens
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP
from eigenbook.figures.key import Key
from eigenbook.figures.lettering import SMALL, width_of
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading, to_unit_peak
from eigenbook.figures.structures.bar_loads import (
    draw_axial_forces,
    draw_point_loads,
    draw_spread_loads,
    from_above,
)
from eigenbook.figures.structures.bar_view import SPRING_LENGTH, BarView, Part
from eigenbook.figures.tex import datum, formula, plain
from eigenbook.results.data import Results

if TYPE_CHECKING:
    from eigenbook.language import Language

_MOST_LABELLED_BARS = 16
_BELOW = ("supports", "springs", "dashpots", "rotational_springs")
"""Parts that take the room under a joint, or whose labels do."""


@dataclass(frozen=True)
class RigidBars:
    facts: dict[str, Any]
    deflection: np.ndarray
    """[joint, coordinate], positive downwards."""
    language: "Language"
    is_spatial = True

    @property
    def view(self) -> BarView:
        return BarView(self.facts, float(np.clip(90 * len(self.facts["bars"]), 190, 350)))

    def sketch(self) -> Drawing:
        sheet, view, key = Sheet(), self.view, Key()
        view.draw(sheet)
        draw_axial_forces(sheet, view, key, self.language)
        draw_point_loads(sheet, view, key, self.language)
        labelled = len(self.facts["bars"]) <= _MOST_LABELLED_BARS
        if labelled:
            self._label_parts(sheet, view, key)
        self._name_joints(sheet, view)
        draw_spread_loads(sheet, view, key, self.language)
        if labelled:
            self._draw_coordinates(sheet, view)
            self._draw_dimensions(sheet, view, key)
        key.write_below(sheet)
        return Drawing.worded("sketch", sheet, self.language, "rigid_bars", count=len(self.facts["bars"]))

    def loaded(self, loading: Loading) -> Sheet:
        sheet, view = Sheet(), self.view
        view.draw(sheet)
        for coordinate, label in loading.forces.items():
            freedom = self.facts["freedoms"][coordinate]
            if freedom["is_rotation"]:
                arrows.moment(sheet, _place(view, freedom), True, label)
            else:
                from_above(sheet, _place(view, freedom), 1, label)
        grounded = self.facts["supports"] + self.facts["springs"]
        moving = [part for part in grounded if loading.support and loading.at in (None, part["name"])]
        for part in moving:
            depth = SPRING_LENGTH if part in self.facts["springs"] else parts.SUPPORT_HEIGHT + 2
            below = view.at(part["x"]) - 1j * (depth * view.size + 21)
            arrows.shaking(sheet, below, UP, loading.support if part is moving[-1] else "", DOWN)
        self._name_joints(sheet, view)
        return sheet

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        sheet, width = Sheet(), 300.0 if alone or len(self.facts["bars"]) > 4 else 170.0
        view = BarView(self.facts, width, -(24 if alone else 17) * to_unit_peak(self.deflection @ shape))
        sheet.line([0, width], pens.GHOST)
        view.draw(sheet)
        for freedom, name, value in zip(self.facts["freedoms"], self._names, values, strict=False):
            at = _place(view, freedom)
            sheet.label(
                f"{name} = {value}", at, UP if at.imag >= 0 else DOWN, 8, SMALL, optional=len(values) > 4
            )
        return sheet

    @property
    def _names(self) -> list[str]:
        return [formula(symbol, self.language) for symbol in self.facts["coordinates"]]

    def _name_joints(self, sheet: Sheet, view: BarView) -> None:
        """Each beside its joint, or if the bars are short, in a row above all else."""
        row = sheet.box.top if len(self.facts["bars"]) > 6 else None
        for joint, at in zip(self.facts["joints"], view.joints, strict=True):
            if row is None:
                gap = 3 + parts.COIL_RADIUS * view.has("rotational_springs", joint)
                sheet.label(plain(joint["name"]), at, UP, max(gap, 5), SMALL)
            else:
                sheet.write_if_free(plain(joint["name"]), at + 1j * row, UP, 1, SMALL)

    def _label_parts(self, sheet: Sheet, view: BarView, key: Key) -> None:
        facts, room = self.facts, min(90, view.width / len(self.facts["bars"]) - 4)

        def labelled(name: str, symbol: str) -> list[tuple[Part, str]]:
            labels = key.shorten_all([datum(part, self.language) for part in facts[name]], symbol, room)
            return list(zip(facts[name], labels, strict=True))

        for mass, label in labelled("masses", "m"):
            inertia = key.shorten(datum(mass["inertia"], self.language), "J", room / 2)
            side = UP if mass["joint"] is None or len(facts["bars"]) > 6 else DOWN
            if side == DOWN and any(view.has(name, mass) for name in _BELOW):
                side = UP + RIGHT
            sheet.label("; ".join(filter(None, [label, inertia])), view.at(mass["x"]), side, 6)
        for spread, label in labelled("spread_masses", r"\mu"):
            sheet.label(label, view.at((spread["from"] + spread["to"]) / 2), DOWN, 5)
        for spring, label in labelled("rotational_springs", r"\kappa"):
            if towards := view.coil_anchor(spring):
                sheet.label(label, view.at(spring["x"]), towards, 6 + parts.COIL_REACH * view.size)
                continue
            side = DOWN - (view.outwards(spring) or LEFT) if view.has("supports", spring) else DOWN
            sheet.label(label, view.at(spring["x"]), side, 2 + parts.COIL_RADIUS * view.size)
        for damper, label in labelled("rotational_dashpots", r"\gamma"):
            sheet.label(label, view.at(damper["x"]) + 15j * view.size, UP, 6)
        for name, symbol in (("springs", "k"), ("dashpots", "c")):
            for link, label in labelled(name, symbol):
                middle = view.link_top(name, link) - 0.55j * SPRING_LENGTH * view.size
                sheet.label(
                    label, middle, LEFT if name == "springs" and view.has("dashpots", link) else RIGHT, 6
                )

    def _draw_coordinates(self, sheet: Sheet, view: BarView) -> None:
        """In a row of their own, below the supports."""
        level, pen = 1j * (sheet.box.bottom - 4), pens.THIN.but(width=0.55)
        for freedom, name in zip(self.facts["freedoms"], self._names, strict=True):
            at = _place(view, freedom) + level
            if freedom["is_rotation"]:
                arrows.moment(sheet, at - 7j - 8, True, name, RIGHT, 8, pen, sweep=2.3)
            else:
                arrows.coordinate(sheet, at, DOWN, "", 14)
                sheet.label(name, at - 9j, RIGHT, 3)

    def _draw_dimensions(self, sheet: Sheet, view: BarView, key: Key) -> None:
        """Between all the parts, or where their labels would not fit, between the joints."""

        def ends(span: Part) -> tuple[complex, complex]:
            return view.at(span["from"]) + level, view.at(span["to"]) + level

        def room(span: Part) -> float:
            return abs(np.diff(ends(span))[0])

        level, spans = 1j * (sheet.box.bottom - 8), self.facts["distances"]
        if sum(width_of(datum(span, self.language)) > room(span) for span in spans) > 2:
            spans = self.facts["lengths"]
        for span in spans:
            arrows.dimension(
                sheet, *ends(span), key.shorten(datum(span, self.language), "l", max(room(span), 30))
            )


def _place(view: BarView, freedom: Part) -> complex:
    """Of a coordinate: its point, or the middle of the bar that it turns."""
    bar = freedom["bar"]
    return view.joints[bar : bar + 2].mean() if freedom["is_rotation"] else view.at(freedom["x"])


def structure(results: Results, language: "Language") -> RigidBars:
    return RigidBars(results.model.facts, results.model["deflection"].values, language)
