"""Formulas painted straight into a PDF.

WeasyPrint parses each glyph of an SVG anew wherever it is used, which would be most of a report's time.
It looks an image up in its cache before it loads one, so the cache answers for formulas with an image that
converts each glyph once.
"""

import re
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

from eigenbook.report.tex.outline import SVG_START, URL_START

_VIEW = re.compile(r"viewBox='([-\d ]+)'")
_PATH = re.compile(r"<path id='(\w+)' d='([^']*)'")
_USE = re.compile(r"<use href='#(\w+)' transform='matrix\(([-\d. ]+)\)'")
_SEGMENT = re.compile(r"([MLQC])([^A-Z]*)")


class FormulaImages(dict[str, Any]):
    """WeasyPrint's image cache, by URL."""

    def __contains__(self, url: object) -> bool:
        if not super().__contains__(url) and isinstance(url, str) and url.startswith(URL_START):
            svg = unquote(url.removeprefix(URL_START))
            if svg.startswith(SVG_START) and (view := _VIEW.search(svg)):
                self[url] = _FormulaImage(svg, *map(int, view[1].split()))
        return super().__contains__(url)


class _FormulaImage:
    def __init__(self, svg: str, left: int, top: int, width: int, height: int) -> None:
        self.origin, self.size = (left, top), (width, height)
        glyphs = {name: _operators(path) for name, path in _PATH.findall(svg)}
        self.content = "\n".join(f"q {matrix} cm {glyphs[name]} f Q" for name, matrix in _USE.findall(svg))

    def get_intrinsic_size(self, *_: object) -> tuple[None, None, float]:
        return None, None, self.size[0] / self.size[1]

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        scale = min(width / self.size[0], height / self.size[1])
        x, y = (-scale * start for start in self.origin)
        stream.stream.append(
            f"q 0 g {scale:.7f} 0 0 {scale:.7f} {x:.3f} {y:.3f} cm\n{self.content}\nQ".encode()
        )


@lru_cache(maxsize=2048)
def _operators(path: str) -> str:
    """An SVG path in PDF's operators. A quadratic with control point Q is the cubic (P₀+2Q)/3, (P₁+2Q)/3."""
    operators, here = [], [0, 0]
    for command, text in _SEGMENT.findall(path):
        points = [int(number) for number in re.findall(r"-?\d+", text)]
        if command == "Q":
            control, end = points[:2], points[2:]
            points = [round((p + 2 * q) / 3) for p, q in zip(here + end, control * 2, strict=True)] + end
        operators.append(" ".join(map(str, points)) + {"M": " m", "L": " l"}.get(command, " c"))
        here = points[-2:]
    return " ".join(operators)
