"""A formula written on one line: in plain Unicode as a text alternative, or in HTML where it is simple."""

import re
import unicodedata
from xml.etree.ElementTree import Element

from markupsafe import escape

from eigenbook.report.tex.polish import PRODUCTS, RELATIONS, SEPARATORS, SIGNS, THIN, is_operator, space_width

_LOWERED = dict(zip("0123456789+−ijnk", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₙₖ", strict=True))
_RAISED = dict(zip("0123456789+−nT′∗", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵀ′*", strict=True))
_BARS = ("¯", "―")
_IN_TEXT_FONTS = re.compile("[ -~\u00a0-\u00ff\u0391-\u03c9ϕϑϵ−⋅≈≠≤≥→∞′…∂]*")
_NBSP = "\u00a0"


def plain_text(element: Element) -> str:
    """Such as `ω₁ = 0.3243 √(k/m)`, or `[2, −1; −1, 1]` for a matrix."""
    return " ".join(_plain(element).split())


def simple_html(element: Element, in_script: bool = False) -> str | None:
    """The formula as HTML text, or None if it stacks anything or needs a glyph of the mathematical font."""
    if element.tag in ("mi", "mn", "mo", "mtext"):
        return _token_html(element, in_script)
    if element.tag == "mspace":
        return None if element.get("linebreak") else _NBSP * round(space_width(element) * 5.4)
    if element.tag not in ("mrow", "msub", "msup") or (in_script and element.tag != "mrow"):
        return None
    parts = [
        simple_html(child, in_script or (element.tag != "mrow" and i > 0)) for i, child in enumerate(element)
    ]
    if None in parts:
        return None
    if element.tag == "mrow":
        return "".join(map(str, parts)).replace("</i><i>", "")
    tag = element.tag[1:]
    return f"{parts[0]}′" if parts[1] == "′" else f"{parts[0]}<{tag}>{parts[1]}</{tag}>"


def _token_html(token: Element, in_script: bool) -> str | None:
    written = token.text or ""
    name = unicodedata.name(written, "") if len(written) == 1 else ""
    style = token.get("mathvariant") or (name.lower() if name.startswith("MATHEMATICAL") else "")
    text = _letters(written).replace(THIN, _NBSP).replace("∗", "*")
    if not _IN_TEXT_FONTS.fullmatch(text) or re.search("script|fraktur|struck", f"{style} {name.lower()}"):
        return None
    italic = "italic" in style or (token.tag == "mi" and not style and re.fullmatch("[A-Za-zα-ωϕϑϵ]", text))
    html = f"<i>{escape(text)}</i>" if italic else str(escape(text))
    if "bold" in style:
        html = f"<b>{html}</b>"
    return html if in_script else _spaced(token, html, _NBSP)


def _spaced(token: Element, text: str, space: str) -> str:
    """An operator, with the room that it takes."""
    if is_operator(token, RELATIONS | PRODUCTS | SIGNS) and token.get("form") != "prefix":
        return f"{space}{text}{space}"
    return text + space if is_operator(token, SEPARATORS) else text


def _letters(text: str) -> str:
    """Bold, italic and other mathematical letters as the ordinary ones."""
    return "".join(unicodedata.normalize("NFKC", char) if ord(char) > 0x1D3FF else char for char in text)


def _plain(element: Element) -> str:
    parts = [_plain(child) for child in element]
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _spaced(element, _letters(element.text or ""), " ")
        case "mspace":
            return " "
        case "mphantom":
            return ""
        case "mfrac":
            return f" {_grouped(parts[0])}/{_grouped(parts[1], 1)} "
        case "msqrt":
            return "√" + _grouped("".join(parts), 1)
        case "mroot":
            return f"{_grouped(parts[0], 1)}^(1/{parts[1]})"
        case "mover" if element.get("accent") or parts[1] in _BARS:
            return parts[0] + ("\u0304" if parts[1] in _BARS else parts[1])
        case "msub" | "munder":
            return parts[0].rstrip() + _script(parts[1], _LOWERED, "_")
        case "msup" | "mover":
            return parts[0].rstrip() + _script(parts[1], _RAISED, "^")
        case "msubsup" | "munderover":
            return parts[0].rstrip() + _script(parts[1], _LOWERED, "_") + _script(parts[2], _RAISED, "^")
        case "mtable":
            return "; ".join(parts)
        case "mtr":
            return ", ".join(part.strip() for part in parts)
    return "".join(parts)


def _grouped(text: str, factors: int = 9) -> str:
    """In brackets, unless it is one number or a product of at most that many letters."""
    text = text.strip()
    bare = re.fullmatch(rf"[\d.,]+|[^\s/]{{1,{factors}}}[₀-₉²³]*", text)
    return text if bare else f"({text})"


def _script(text: str, characters: dict[str, str], mark: str) -> str:
    text = text.replace(" ", "")
    if all(char in characters for char in text):
        return "".join(characters[char] for char in text)
    return f"{mark}{text} " if text.isalnum() else f"{mark}({text})"
