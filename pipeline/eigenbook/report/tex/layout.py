"""ziamath's layout of MathML. Imported only when a formula is not in the cache."""

from typing import Any
from xml.etree.ElementTree import Element, fromstring

from ziamath import Math
from ziamath.nodes import Mrow

from eigenbook.report.tex.mathml import TexError

_NEVER_STRETCH = frozenset("=≈<>≤≥+−±×·⋅,;.")


def lay_out(mathml: str, size: float) -> Any:
    """The root of ziamath's tree of placed glyphs and rules."""
    try:
        return Math(fromstring(f"<math display='block'>{mathml}</math>"), size=size).node
    except Exception:  # ziamath has no errors of its own.
        raise TexError("it cannot be laid out") from None


class _Row(Mrow, tag="mrow"):
    """ziamath lays out each row once to learn how far its brackets must stretch, and again to place it.

    The time doubles with each level of nesting, so a row with no such bracket skips the first pass.
    """

    def _get_height_nostretch(self, line: list[Element], **options: Any) -> tuple[float, float]:
        return super()._get_height_nostretch(line, **options) if any(map(_stretches, line)) else (0, 0)


def _stretches(element: Element) -> bool:
    if element.tag in ("mo", "mi"):
        text = element.text or ""
        return element.get("stretchy") != "false" and not text.isalpha() and text not in _NEVER_STRETCH
    return element.tag not in ("mrow", "mtable") and any(map(_stretches, element))
