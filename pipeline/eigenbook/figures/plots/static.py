"""The deflected shape of any model, and the bending moments of a frame."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.geometry import unit
from eigenbook.figures.lettering import SMALL
from eigenbook.figures.shapes import on_structure
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structures.frame_view import FrameView
from eigenbook.figures.tex import formula, quantity
from eigenbook.results.data import Results, Section
from eigenbook.results.frame import FrameGeometry

if TYPE_CHECKING:
    from eigenbook.language import Language

_DIAGRAM = pens.Pen(0.6, pens.BLUE, fill="#dce6f2", layer=1)
_MOST_LABELLED, _MOST_DRAWN = 12, 500
"""Members. Past the first, only the largest moment is written, and past the second nothing could be read."""


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    displacement = section["displacement"].values
    if "_moments" not in section:
        if len(displacement) > 1 and displacement.any():
            sheet = on_structure(results, displacement, [""], language)
            yield Drawing.worded("deflection", sheet, language, "static.deflection")
        return
    geometry = _Sagging(**vars(FrameGeometry.of(results.model)), sag=section["_sag"].values)
    storeys = len(np.unique(geometry.points[:, 1]))
    view = FrameView.fitted(geometry, 290, float(np.clip(40 * storeys, 130, 280)))
    sheet = Sheet()
    view.draw_deformed(sheet, displacement, 20)
    yield Drawing.worded("deflection", sheet, language, "static.deflection")
    if section["largest_moment"].values.any() and len(geometry.ends) <= _MOST_DRAWN:
        scale = formula(section["largest_moment"].factor, language) or section["largest_moment"].unit
        key = "static.moments_in" if scale else "static.moments"
        yield Drawing.worded("moments", _moment_diagram(view, section, language), language, key, scale=scale)


@dataclass(frozen=True)
class _Sagging(FrameGeometry):
    """Elements that also deflect between their ends, under their own loads."""

    sag: np.ndarray

    def moves(self, coordinates: np.ndarray, samples: int) -> np.ndarray:
        known, wanted = np.linspace(0, 1, self.sag.shape[1]), np.linspace(0, 1, samples)
        weights = np.array([np.interp(wanted, known, column) for column in np.eye(len(known))])
        spans = np.diff(self.axes(2))
        return super().moves(coordinates, samples) + 1j * spans / abs(spans) * (self.sag @ weights)


def _moment_diagram(view: FrameView, section: Section, language: "Language") -> Sheet:
    sheet, geometry, moments = Sheet(), view.geometry, section["_moments"].values
    depth = min(30.0, 0.3 * float(np.median(abs(np.diff(view.members))))) / abs(moments).max()
    axes, largest = view.scale * geometry.axes(moments.shape[1]), abs(section["largest_moment"].values)
    view.draw(sheet)
    written: list[tuple[complex, str]] = []
    for member, (start, end) in enumerate(view.members):
        elements, right = geometry.member == member, -1j * unit(end - start)
        values = moments[elements].ravel()
        outline = axes[elements].ravel() + right * depth * values
        sheet.polygon([start, *outline, end], _DIAGRAM)
        stations = {
            name: int(abs(values - section[name].values[member]).argmin())
            for name in ("_span_moment", "largest_moment")
        }
        if len(largest) <= _MOST_LABELLED:
            stations |= {"start_moment": 0, "end_moment": -1}
        elif member != largest.argmax():
            continue
        for name, station in stations.items():
            result = section[name]
            sizes = replace(result, shown=abs(result.shown), factor="", unit="")
            label, at = quantity(sizes, member, language, digits=3), outline[station]
            # Where two members meet with one moment, it is written once.
            is_repeat = any(
                text == label and abs(at - other) < 1.5 * depth * abs(values[station]) + 1
                for other, text in written
            )
            if result.values[member] and not is_repeat:
                written.append((at, label))
                sheet.label(label, at, right * np.sign(values[station]), size=SMALL)
    return sheet
