"""The STIX text fonts that matplotlib ships, cut down and embedded, so that no machine's fonts matter."""

import base64
import io
import logging
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from eigenbook.report.cache import edition, remembered

_FACES = {
    "STIXGeneral": ("Eigenbook", "normal", 400),
    "STIXGeneralItalic": ("Eigenbook", "italic", 400),
    "STIXGeneralBol": ("Eigenbook", "normal", 700),
    "STIXGeneralBolIta": ("Eigenbook", "italic", 700),
}
_FALLBACK = {"DejaVuSans": ("Eigenbook Fallback", "normal", 400)}
_USUAL = frozenset(
    [chr(code) for span in ((0x20, 0x7F), (0xA0, 0x100), (0x391, 0x3CA)) for code in range(*span)]
    + list("ϕϑϵ–—†‘’“”•…′−⋅√∞≈≠≤≥→∂✓\n\t")
)


def font_faces(text: str) -> str:
    """`@font-face` rules that cover `text`. Texts of the usual characters share the same rules."""
    return _font_faces("" if text.isascii() else "".join(sorted(set(text) - _USUAL)))


@lru_cache(maxsize=8)
def _font_faces(unusual: str) -> str:
    def rules() -> str:
        characters = "".join(_USUAL) + unusual
        faces = [_rule(name, face, characters) for name, face in _FACES.items()]
        return "".join(faces + [_rule(name, face, unusual) for name, face in _FALLBACK.items() if unusual])

    return remembered("fonts", edition(__file__, "matplotlib", "fonttools") + unusual, rules)


def _rule(name: str, face: tuple[str, str, int], characters: str) -> str:
    family, style, weight = face
    source = f'url("data:font/ttf;base64,{base64.b64encode(_subset(name, characters)).decode()}")'
    return f'@font-face{{font-family:"{family}";font-style:{style};font-weight:{weight};src:{source}}}\n'


def _subset(name: str, characters: str) -> bytes:
    """As TrueType. WeasyPrint stamps the time into a WOFF as it unpacks it, and no two PDFs would be alike."""
    from fontTools.subset import Options, Subsetter
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").setLevel(logging.ERROR)
    font = TTFont(_folder() / f"{name}.ttf", recalcBBoxes=False, recalcTimestamp=False)
    options = Options(hinting=False, layout_features=["kern"], name_IDs=["*"], notdef_outline=True)
    options.drop_tables += ["FFTM", "GSUB", "MATH"]
    subsetter = Subsetter(options)
    subsetter.populate(text=characters + " ")
    subsetter.subset(font)
    font.save(stream := io.BytesIO())
    return stream.getvalue()


def _folder() -> Path:
    """Found without importing matplotlib, which is slow."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
