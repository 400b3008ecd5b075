"""A plane frame."""

from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np

from eigenbook.figures import arrows, pens
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP, unit
from eigenbook.figures.key import Key
from eigenbook.figures.lettering import SMALL, width_of
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading
from eigenbook.figures.structures.frame_loads import draw_loading, draw_loads
from eigenbook.figures.structures.frame_view import FrameView
from eigenbook.figures.tex import datum, plain
from eigenbook.results.data import Results
from eigenbook.results.frame import FrameGeometry

if TYPE_CHECKING:
    from eigenbook.language import Language

_MOST_NAMED_NODES, _MOST_NAMED_MEMBERS = 24, 30
_MOST_REPEATED = 4
_PROPERTIES = {"bending": "$EI$", "axial": "$EA$", "mass": r"$\rho A$"}


@dataclass(frozen=True)
class Frame:
    geometry: FrameGeometry
    facts: dict[str, Any]
    language: "Language"
    is_spatial = True

    def sketch(self) -> Drawing:
        sheet, view, key = Sheet(), self._view(), Key()
        view.draw(sheet)
        self._label_springs(sheet, view, key)
        self._label_masses(sheet, view, key)
        draw_loads(sheet, view, self.facts, key, self.language)
        self._name_nodes(sheet, view)
        self._label_members(sheet, view, key)
        self._draw_dimensions(sheet, view)
        key.write_below(sheet)
        counts = {name: len(self.facts[name]) for name in ("nodes", "members")}
        return Drawing.worded(
            "sketch", sheet, self.language, "frame" if view.box.height else "beam", **counts
        )

    def loaded(self, loading: Loading) -> Sheet:
        sheet, view = Sheet(), self._view()
        view.draw(sheet)
        draw_loading(sheet, view, loading, UP if self.facts["shaking"] == "vertical" else RIGHT)
        self._name_nodes(sheet, view)
        return sheet

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        sheet, upright = (
            Sheet(),
            np.ptp(self.geometry.points[:, 1]) > 0.6 * np.ptp(self.geometry.points[:, 0]),
        )
        room = (280, 170) if alone else (100, 140) if upright else (175, 100)
        FrameView.fitted(self.geometry, *room).draw_deformed(sheet, shape, 20 if alone else 13)
        return sheet

    def _view(self) -> FrameView:
        levels = len(np.unique(self.geometry.points[:, 1]))
        return FrameView.fitted(self.geometry, 270, float(np.clip(42 * levels, 130, 300)))

    def _name_nodes(self, sheet: Sheet, view: FrameView) -> None:
        if len(view.nodes) <= _MOST_NAMED_NODES:
            for node, name in enumerate(self.facts["nodes"]):
                side = UP + LEFT if self.geometry.held[node].any() else view.outwards(node) or UP
                sheet.label(plain(name), view.nodes[node], side, 3.5, SMALL, optional=True)

    def _label_springs(self, sheet: Sheet, view: FrameView, key: Key) -> None:
        for spring in self.facts["springs"]:
            node, label = spring["nodes"][0], key.shorten(datum(spring["value"], self.language), "k", 70)
            anchor = view.spring_anchor(node, spring["component"])
            if spring["component"] == 2:
                sheet.label(label, anchor, anchor - view.nodes[node], gap=6)
            else:
                sheet.label(
                    label, (view.nodes[node] + anchor) / 2, RIGHT if spring["component"] else UP, gap=5
                )

    def _label_masses(self, sheet: Sheet, view: FrameView, key: Key) -> None:
        labelled = set()
        for mass in self.facts["masses"]:
            nodes, label = view.nodes[mass["nodes"]], datum(mass["value"], self.language)
            if (mass["nodes"][0], label) in labelled:
                continue
            labelled.add((mass["nodes"][0], label))
            if view.size > 0.3:
                label = key.shorten(label, "J" if mass["component"] == 2 else "m", 70)
            if view.on_heavy_floor[mass["nodes"]].all():
                floor = nodes[view.nodes[mass["nodes"]].real.argsort()[[0, -1]]] + np.array([-2, 2])
                sheet.line(floor, pens.Pen(round(6 * view.size, 1), "#c4c4c4", layer=1))
                sheet.label(label, floor[-1], RIGHT, gap=4, optional=view.size < 0.4)
            else:
                sheet.label(label, nodes[0], UP + RIGHT, gap=5, optional=len(self.facts["masses"]) > 24)

    def _label_members(self, sheet: Sheet, view: FrameView, key: Key) -> None:
        """With a section's properties where they are a few symbols, or else with its name and a key."""
        if len(view.members) > _MOST_NAMED_MEMBERS:
            return
        labels = {}
        for section in self.facts["sections"]:
            given = {
                name: datum(section[prop], self.language)
                for prop, name in _PROPERTIES.items()
                if section[prop]
            }
            short = ", ".join(given.values()) or r"$EI = \infty$"
            if width_of(short) < 55 and all(_is_symbolic(section[prop]) for prop in _PROPERTIES):
                labels[section["name"]] = short
            else:
                meaning = "; ".join(f"{name} = {value}" for name, value in given.items())
                labels[section["name"]] = key.refer(meaning)
        for (start, end), section in zip(view.members, self.facts["section_of"], strict=True):
            across = 1j * unit(end - start)
            side = -across if across.imag > 0.01 or (abs(across.imag) <= 0.01 and across.real < 0) else across
            sheet.label(labels.get(section, ""), (start + end) / 2, side, 3, SMALL, optional=True)

    def _draw_dimensions(self, sheet: Sheet, view: FrameView) -> None:
        """Below and on the left, outside all else."""
        box = sheet.box
        lines = ((RIGHT, 1j * (box.bottom - 8), DOWN), (UP, box.left - 8, LEFT))
        for dimensions, (along, offset, side) in zip(self.facts["dimensions"], lines, strict=True):
            for label, run in groupby(dimensions, lambda span: datum(span, self.language)):
                spans = [offset + along * view.scale * np.array([span["from"], span["to"]]) for span in run]
                if len(spans) > _MOST_REPEATED:
                    spans, label = [np.array([spans[0][0], spans[-1][1]])], f"{len(spans)} × {label}"
                for start, end in spans:
                    arrows.dimension(sheet, start, end, label, side, optional=len(dimensions) > 8)


def _is_symbolic(value: dict[str, str] | None) -> bool:
    return value is None or (not value["unit"] and any(map(str.isalpha, value["tex"].replace(r"\times", ""))))


def structure(results: Results, language: "Language") -> Frame:
    return Frame(FrameGeometry.of(results.model), results.model.facts, language)
