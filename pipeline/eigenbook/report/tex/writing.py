"""Putting TeX together: sums, products, matrices and units, with the signs and brackets that each needs."""

import re
from collections.abc import Sequence
from typing import Any

_POWER = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", "^()")
_SPECIAL = re.compile(r"[\\{}$&#%_^~]")
_STRUCTURE = re.compile(r"\\(begin|end)\{\w+\}|\\(frac|sqrt|left|right|times|cdot)\b")
_ARGUMENT = r"\{((?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*)\}"
_FRACTION = re.compile(rf"\\frac{_ARGUMENT}{_ARGUMENT}")
_ONE_FACTOR = re.compile(
    r"[\d.]+|\{?(\\[a-zA-Z]+(\{[^{}]*\})?|[a-zA-Z])(_\w|_\{[^{}]*\})?\}?(\^\d|\^\{[^{}]*\})?"
)
_ONE_THING = re.compile(r"[\d.]+(\\,\d{3})*|(\\[a-zA-Z]+|[a-zA-Z])(_\{[^{}]*\})?|\\left\([^()]*\\right\)")


def statement_tex(*sides: str) -> str:
    """`a = b = c`, without a side that is empty or repeats an earlier one. Empty if only one is left."""
    distinct: dict[str, str] = {}
    for side in " = ".join(sides).split(" = "):
        if side.strip():
            distinct.setdefault(re.sub(r"\\,|[\s{}]", "", side), side)
    return " = ".join(distinct.values()) if len(distinct) > 1 else ""


def sum_tex(terms: Sequence[str]) -> str:
    """Terms joined by their signs, without those that are empty or zero."""
    kept = [term.strip() for term in terms if term.strip() not in ("", "0")]
    return " ".join(term if i == 0 or term[0] == "-" else f"+ {term}" for i, term in enumerate(kept)) or "0"


def product_tex(coefficient: str, factor: str) -> str:
    """`3\\,x`; but `x` for a coefficient of 1, and `0` for one of 0."""
    if not factor or coefficient == "0":
        return coefficient
    return {"1": factor, "-1": f"-{factor}"}.get(coefficient, rf"{factor_tex(coefficient)}\,{factor}")


def factor_tex(tex: str) -> str:
    """Fit to be multiplied: a sum is put in parentheses."""
    outermost = tex
    while (shorter := re.sub(r"\{[^{}]*\}|\([^()]*\)", "", outermost)) != outermost:
        outermost = shorter
    return rf"\left({tex}\right)" if re.search(r"\S\s*[+-]", outermost) else tex


def base_tex(tex: str) -> str:
    """Fit to be raised to a power: all but one number or one symbol is put in parentheses."""
    return f"{{{tex}}}" if _ONE_THING.fullmatch(tex.strip()) else rf"\left({tex}\right)"


def matrix_tex(rows: Sequence[Any], brackets: str = "b") -> str:
    """A matrix from rows of TeX, or a column from a list of it. `brackets` is `b`, `p`, `v` or `B`."""
    body = r" \\ ".join(row if isinstance(row, str) else " & ".join(map(str, row)) for row in rows)
    return rf"\begin{{{brackets}matrix}} {body} \end{{{brackets}matrix}}"


def unit_tex(unit: str) -> str:
    """A unit such as `kg·m²` in upright letters, after a space. Empty if there is none."""
    if not unit:
        return ""
    if alone := re.fullmatch(r"1/(√?)([A-Za-z]+)([²³]?)", unit):
        unit = alone[2] + ("^(-1/2)" if alone[1] else f"⁻{alone[3] or '¹'}")
    parts = re.split(r"([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|\^\([-\d/]+\))", re.sub(r"√([A-Za-z]+)", r"\1^(1/2)", unit))
    texts = (f"^{{{part.translate(_POWER)}}}" if i % 2 else text_tex(part) for i, part in enumerate(parts))
    return r"\ " + "".join(texts)


def text_tex(text: str) -> str:
    """Any text, such as a joint's name, as upright words within a formula."""
    return rf"\text{{{_SPECIAL.sub(' ', str(text))}}}" if text else ""


def has_symbols(tex: str) -> bool:
    """Whether a formula holds anything but numbers."""
    return any(map(str.isalpha, _STRUCTURE.sub("", tex)))


def slashed(tex: str) -> str:
    """A factor on one line, for a sentence or a cell: `\\sqrt{k/m}` and `F_0/(k a)` for stacked fractions."""

    def on_one_line(found: re.Match[str]) -> str:
        above, below = slashed(found[1].strip()), slashed(found[2].strip())
        if re.search(r"[+/-]|\\frac", re.sub(r"\{[^{}]*\}", "", above.removeprefix("-") + below)):
            return found[0]
        fraction = f"{above}/{below}" if _ONE_FACTOR.fullmatch(below) else f"{above}/({below})"
        is_followed = re.match(
            r"\s*(\\,)?\s*(\\(?!right| |,|quad|qquad|text)|[A-Za-z{(^\d])", tex[found.end() :]
        )
        is_signed = above.startswith("-") and tex[: found.start()].strip()
        return f"({fraction})" if is_followed or is_signed else fraction

    return _FRACTION.sub(on_one_line, tex)
