"""A sheet as SVG, through matplotlib's renderer: small, the same bytes each time, and safe to inline."""

import hashlib
import io
import re
from collections import defaultdict
from xml.etree import ElementTree

import numpy as np
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgb
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from eigenbook.figures.geometry import Box
from eigenbook.figures.lettering import Glyph
from eigenbook.figures.pens import Pen
from eigenbook.figures.sheet import Sheet, Stroke, Text

_MARGIN = 1.5
_NAMESPACE = "http://www.w3.org/2000/svg"
_HREF = "{http://www.w3.org/1999/xlink}href"
_HALF_COSINE = "0.364 0 0.636 1"
"""The Bézier easing nearest to (1 − cos πt)/2."""


def render(sheet: Sheet) -> str:
    box = sheet.box.grown(_MARGIN)
    return _document(box, _paths(_merged(sheet.strokes), box), sheet.texts)


def render_animated(sheet: Sheet) -> str | None:
    """The sheet with its strokes swinging to and fro, if any do."""
    if not any(stroke.period for stroke in sheet.strokes):
        return None
    box = sheet.box.grown(_MARGIN)
    strokes = _merged(sheet.strokes)
    opposites = [Stroke(stroke.points + stroke.swing, stroke.codes, stroke.pen) for stroke in strokes]
    paths = _paths(strokes, box)
    for stroke, path, opposite in zip(strokes, paths, _paths(opposites, box), strict=True):
        if stroke.period:
            motion = {
                "attributeName": "d",
                "values": ";".join(pose.attrib["d"] for pose in (path, opposite, path)),
                "dur": f"{stroke.period:.3g}s",
                "repeatCount": "indefinite",
                "calcMode": "spline",
                "keyTimes": "0;0.5;1",
                "keySplines": f"{_HALF_COSINE};{_HALF_COSINE}",
            }
            ElementTree.SubElement(path, "animate", motion)
    return _document(box, paths, [text for text in sheet.texts if not text.still_only])


def _merged(strokes: list[Stroke]) -> list[Stroke]:
    """One stroke for each pen and period, lowest layer first: WeasyPrint's time goes by the element."""
    groups: dict[tuple[Pen, float], list[Stroke]] = defaultdict(list)
    for stroke in sorted(strokes, key=lambda stroke: stroke.pen.layer):
        groups[stroke.pen, stroke.period].append(stroke)
    return [
        Stroke(
            np.concatenate([stroke.points for stroke in group]),
            np.concatenate([stroke.codes for stroke in group]),
            pen,
            np.concatenate([np.zeros_like(stroke.points) + stroke.swing for stroke in group]),
            period,
        )
        for (pen, period), group in groups.items()
    ]


def _paths(strokes: list[Stroke], box: Box) -> list[ElementTree.Element]:
    with _Canvas(box) as canvas:
        for stroke in strokes:
            canvas.draw_stroke(stroke)
    return [_compact(path, "d", "style") for path in canvas.found("path")]


def _glyphs(texts: list[Text], box: Box) -> list[ElementTree.Element]:
    """Each outline once, and a `use` of it wherever it stands."""
    places: dict[tuple[str, complex], list[tuple[Glyph, complex]]] = defaultdict(list)
    for text in texts:
        origin = text.box.point() - text.lettering.box.point()
        for glyph in text.lettering.glyphs:
            places[glyph.name, glyph.scale].append((glyph, origin + glyph.at))
    with _Canvas(box) as canvas:
        for alike in places.values():
            canvas.draw_glyph(alike[0][0], np.array([at for _, at in alike]))
    outlines, names = ElementTree.Element("defs"), {}
    for path in canvas.found("path"):
        outline = _compact(path, "d")
        outline.set("id", "g" + hashlib.sha256(outline.attrib["d"].encode()).hexdigest()[:7])
        names[f"#{path.get('id')}"] = f"#{outline.get('id')}"
        outlines.append(outline)
    uses = [_compact(use, "x", "y", href=names[use.attrib[_HREF]]) for use in canvas.found("use")]
    return [outlines, *uses]


def _document(box: Box, paths: list[ElementTree.Element], texts: list[Text]) -> str:
    width, height = f"{box.width:.2f}", f"{box.height:.2f}"
    size = {"width": f"{width}pt", "height": f"{height}pt", "viewBox": f"0 0 {width} {height}"}
    root = ElementTree.Element("svg", {"xmlns": _NAMESPACE, **size, "stroke-linejoin": "round"})
    root.extend([*paths, *_glyphs(texts, box)])
    return ElementTree.tostring(root, encoding="unicode").replace(" />", "/>")


def _compact(element: ElementTree.Element, *kept: str, **added: str) -> ElementTree.Element:
    """A copy without its namespace and needless spaces, whose style is written as attributes."""
    attributes = {name: element.attrib[name] for name in kept if name in element.attrib}
    attributes |= dict(re.findall(r"([\w-]+): ([^;]+)", attributes.pop("style", "")))
    if "d" in attributes:
        attributes["d"] = re.sub(r" *([A-Za-z]) *", r"\1", attributes["d"])
    return ElementTree.Element(element.tag.partition("}")[2], attributes | added)


class _Canvas:
    """matplotlib's SVG renderer over a box of the sheet, whatever the user's matplotlibrc says."""

    def __init__(self, box: Box) -> None:
        self._file = io.StringIO()
        self._origin = complex(box.left, box.bottom)
        self._renderer = RendererSVG(round(box.width, 2), round(box.height, 2), self._file)

    def __enter__(self) -> "_Canvas":
        return self

    def __exit__(self, *_: object) -> None:
        self._renderer.finalize()

    def draw_stroke(self, stroke: Stroke) -> None:
        pen, context = stroke.pen, self._renderer.new_gc()
        context.set_foreground(pen.colour)
        context.set_linewidth(pen.width)
        context.set_dashes(0, list(pen.dashes) or None)
        path = _path(stroke.points - self._origin, stroke.codes)
        self._renderer.draw_path(context, path, Affine2D(), to_rgb(pen.fill) if pen.fill else None)

    def draw_glyph(self, glyph: Glyph, places: np.ndarray) -> None:
        outline = _path(glyph.scale * (np.asarray(glyph.outline.vertices) @ [1, 1j]), glyph.outline.codes)
        centres = _path(places - self._origin, None)
        self._renderer.draw_markers(
            self._renderer.new_gc(), outline, Affine2D(), centres, Affine2D(), (0, 0, 0)
        )

    def found(self, tag: str) -> list[ElementTree.Element]:
        return list(ElementTree.fromstring(self._file.getvalue()).iter(f"{{{_NAMESPACE}}}{tag}"))


def _path(points: np.ndarray, codes: ArrayLike | None) -> Path:
    path = Path(np.column_stack([points.real, points.imag]).round(2), codes)
    path.should_simplify = False
    return path
