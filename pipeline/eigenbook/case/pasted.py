"""Undoes what word processors and PDF viewers do to text."""

import re

_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u200a\u202f\u2002\u2003", " "))
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\u00ad\ufeff]")
_CURLY = re.compile(r"(?:[“„]([^“”]{0,2000})[”“]|‘([^‘]{0,2000}?)’)(?=\s*(?:$|[,\]}:#]))")
_BLOCK_HEADER = re.compile(r"(?:^|\s)[|>][+\-\d]{0,2}\s*(?:#.*)?$")
_STRAIGHT = re.compile(r"""(?<![^\s\[{,])(?:"[^"]*"|'[^']*')""")

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×·⋅∙∗•", "*")
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
    | {"÷": "/", "⁄": "/", "∕": "/", "µ": "μ", "Ω": "Ω", "’": "'", "′": "'", "ᵀ": "'", "\t": " ", "\n": " "}
    | {"½": "1/2", "¼": "1/4", "¾": "3/4"}
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def tidy_file(text: str) -> str:
    """Plain spaces for typographic ones, and straight quotes where curly ones enclose a whole value."""
    lines = _INVISIBLE.sub("", text.translate(_SPACES)).split("\n")
    block_indent = None
    for number, line in enumerate(lines):
        indent = len(line) - len(line.lstrip(" -"))
        if block_indent is not None and (indent > block_indent or not line.strip()):
            continue
        block_indent = indent if _BLOCK_HEADER.search(line[-200:]) else None
        if len(line) < 5000:
            lines[number] = _CURLY.sub(_straighten, line)
    return "\n".join(lines)


def _straighten(match: re.Match[str]) -> str:
    before = _STRAIGHT.sub("_", match.string[: match.start()]).strip()
    in_brackets = before.count("[") + before.count("{") > before.count("]") + before.count("}")
    starts_value = before in ("", "-") or before[-1] == ":" or (in_brackets and before[-1] in "[{,")
    if not starts_value or re.search(r"""(?<![^\s\[{,])["']""", before):
        return match[0]
    return "'" + (match[1] or match[2] or "").replace("'", "''") + "'"


def plain_signs(text: str) -> str:
    """A value or formula with keyboard signs: `−1·m²` is `-1*m^2`."""
    text = re.sub("(?<=[0-9])(?=[½¼¾])", " ", text).translate(_SPACES).translate(_SIGNS)
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: "^" + raised[0].translate(_RAISED), text).strip()
