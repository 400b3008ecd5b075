"""A formula as the outlines of its glyphs, laid out by ziamath and written as a small SVG."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, tostring

from eigenbook.report.cache import edition, remembered
from eigenbook.report.tex.mathml import TexError, TooLarge

UNITS = 1000
"""To the em, in the SVG as in the font."""
URL_START = "data:image/svg+xml,"
SVG_START = "<svg xmlns='http://www.w3.org/2000/svg' class='formula'"

_SCALE = 0.97
"""The mathematical font is a little larger on the body than the text's."""
_LARGEST = 400 * UNITS
_MARGIN = 25
_SQUARE = "M0 0L1 0L1 1L0 1Z"

Mark = tuple[str, float, float, float, float]
"""A path, its two scales, and the position of its origin."""


@dataclass(frozen=True)
class Outline:
    """An SVG with its measures in ems. `depth` is how far it reaches below the baseline."""

    svg: str
    width: float
    height: float
    depth: float


def outline(row: Element) -> Outline:
    return _outline(tostring(row, encoding="unicode"))


@lru_cache(maxsize=4096)
def _outline(mathml: str) -> Outline:
    svg = remembered("formulas", edition(__file__, "ziamath") + mathml, lambda: _draw(mathml))
    _, top, width, height = (int(n) * _SCALE / UNITS for n in svg.split("'")[5].split())
    return Outline(svg, width, height, top + height)


def _draw(mathml: str) -> str:
    from eigenbook.report.tex.layout import lay_out

    node = lay_out(mathml, UNITS)
    marks = list(_marks(node, 0, 0))
    box = node.bbox
    left = min([0, *(x + scale * _leftmost(path) for path, scale, _, x, _ in marks)])
    right = max(box.xmax, node.xadvance(), 1)
    top, bottom = (-box.ymax - _MARGIN, -box.ymin + _MARGIN) if marks else (-1, 0)
    if not (right - left < _LARGEST and 0 < bottom - top < _LARGEST):
        raise TooLarge("it is too large")
    ids = {path: f"g{i}" for i, path in enumerate(dict.fromkeys(mark[0] for mark in marks))}
    paths = "".join(f"<path id='{name}' d='{path}'/>" for path, name in ids.items())
    uses = "".join(
        f"<use href='#{ids[path]}' transform='matrix({sx:g} 0 0 {sy:g} {x:.0f} {y:.0f})'/>"
        for path, sx, sy, x, y in marks
    )
    view = f"{left:.0f} {top:.0f} {right - left + _MARGIN:.0f} {bottom - top:.0f}"
    return f"{SVG_START} viewBox='{view}'><defs>{paths}</defs>{uses}</svg>"


def _marks(node: Any, x: float, y: float) -> Iterator[Mark]:
    """The glyphs and rules under one of ziamath's nodes."""
    if getattr(node, "phantom", False):
        return
    match type(node).__name__:
        case "Glyph":
            if node.glyph.index == 0:
                raise TexError(f"the mathematical font has no '{node.char}'")
            if path := _path(node.glyph):
                yield path, round(node.size / UNITS, 3), round(node.size / UNITS, 3), x, y
        case "HLine":
            yield _SQUARE, round(node.length), round(node.lw), x, y
        case "Box":
            for rise in (0, node.height):
                yield _SQUARE, round(node.width + node.lw), round(node.lw), x, y - rise
            for run in (0, node.width):
                yield _SQUARE, round(node.lw), round(node.height), x + run, y - node.height
        case _:
            for (dx, dy), child in zip(node.nodexy, node.nodes, strict=False):
                yield from _marks(child, x + dx, y + dy)


@lru_cache(maxsize=1024)
def _path(glyph: Any) -> str:
    """A glyph's outline in whole font units. A tall bracket is several paths, which become one."""
    drawn = glyph.svgpath(scale_factor=UNITS / glyph.DFLT_SIZE_PT)
    data = "" if drawn is None else "".join(path.get("d") for path in drawn.iter("path"))
    data = re.sub(r"-?\d+\.\d+", lambda number: str(round(float(number[0]))), data)
    return re.sub(r" ?([A-Z-]) ?", r"\1", data.replace(",", " "))


@lru_cache(maxsize=1024)
def _leftmost(path: str) -> int:
    return min(map(int, re.findall(r"-?\d+", path)[::2]))
