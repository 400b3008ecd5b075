"""The text of labels: TeX from the solve stage, put on one line and into the dialect of mathtext."""

import re
from typing import TYPE_CHECKING, Any

from eigenbook.numerals import Numeral
from eigenbook.results.data import Result

if TYPE_CHECKING:
    from eigenbook.language import Language

_FRACTION = re.compile(r"\\[dt]?frac(?=\{)")
_RESPELT = (
    (r"\\(left|right|displaystyle|textstyle)(?![a-zA-Z])\.?", ""),
    (r"\\(operatorname|textrm)(?![a-zA-Z])", r"\\mathrm"),
    (r"\\le(?![a-zA-Z])", r"\\leq"),
    (r"\\ge(?![a-zA-Z])", r"\\geq"),
)


def plain(name: str) -> str:
    """An author's text as a label, in which a dollar sign starts no formula."""
    return name.replace("\\", "∖").replace("$", r"\$")


def formula(tex: str, language: "Language") -> str:
    """Stored TeX, which has decimal points, as a label with the language's decimal mark."""
    mark = "." if language.decimal_mark == "." else f"{{{language.decimal_mark}}}"
    grouped = re.sub(r"(?<![\d.])[1-9]\d{4,15}(?!\d)", lambda digits: Numeral(digits[0]).tex(), tex)
    local = re.sub(r"(?<=\d)\.(?=\d)", lambda _: mark, grouped)
    return f"${local.replace('$', '')}$" if tex.strip() else ""


def datum(
    value: dict[str, Any] | None, language: "Language", times: str = "", as_factor: bool = False
) -> str:
    """A given value, stored as its `tex` and `unit`, as a label. It may be a factor of the TeX `times`."""
    if value is None:
        return ""
    label = f"{formula(value['tex'], language)} {value['unit']}".strip()
    if (times or as_factor) and (value["unit"] or is_sum(value["tex"])):
        label = _bracketed(label)
    return f"{label} {formula(times, language)}".strip()


def signed(value: dict[str, Any]) -> tuple[int, dict[str, Any]]:
    """A given value without its minus sign, which an arrow shows by pointing the other way."""
    tex = value["tex"].strip()
    return (-1, value | {"tex": tex[1:]}) if tex.startswith("-") and not is_sum(tex[1:]) else (1, value)


def quantity(result: Result, index: int, language: "Language", symbol: str = "", digits: int = 4) -> str:
    """One entry of a result, counted as in `shown.flat`, as a label: `ω₁ = 0.3243 √(k/m)`."""
    number = Numeral.significant(float(result.shown.flat[index]), digits)
    factor = "" if number.value == 0 else result.factors[index] if result.factors else result.factor
    tex = factor if factor and number.value == 1 else number.tex() + (rf"\,{factor}" if factor else "")
    label = formula(f"{symbol} = {tex}" if symbol else tex, language)
    return f"{label} {result.unit}" if result.unit and not factor else label


def one_line(tex: str) -> str:
    r"""`\frac{a + b}{2 c}` as `(a + b)/(2 c)`: stacked fractions are too small to read in a label."""
    for pattern, spelling in _RESPELT:
        tex = re.sub(pattern, spelling, tex)
    while found := _FRACTION.search(tex):
        above, rest = _group(tex[found.end() :])
        below, rest = _group(rest)
        above, below = one_line(above), one_line(below)
        ratio = f"{_bracketed(above) if is_sum(above) else above}/{enclosed(below)}"
        multiplies = re.match(r"(\s|\\[,;! ])*(?!\\[,;! ])[\w\\(^{]", rest)
        tex = f"{tex[: found.start()]} {_bracketed(ratio) if multiplies else ratio}{rest}"
    return tex.strip()


def enclosed(tex: str) -> str:
    """One-line TeX, in brackets unless it is a single factor, to follow a solidus."""
    outline = re.sub(r"[_^](\{\}|\w)", "", _outline(tex).replace("{,}", "."))
    single = re.fullmatch(r"\s*([\d.]+|\\?[^\W\d]+(\{\})?|\{\}|\(\))\s*", outline)
    return tex if single else _bracketed(tex)


def is_sum(tex: str) -> bool:
    return bool(re.search(r"\S\s*[-+]", _outline(tex)))


def _bracketed(tex: str) -> str:
    return f"[{tex}]" if tex.lstrip().startswith("(") else f"({tex})"


def _outline(tex: str) -> str:
    """`tex` with the contents of its braces and brackets left out."""
    depth, kept = 0, []
    for char in tex.replace("{,}", "."):
        depth -= char in ")}]"
        if depth <= 0:
            kept.append(char)
        depth += char in "({["
    return "".join(kept)


def _group(tex: str) -> tuple[str, str]:
    """The contents of the braces with which `tex` starts, and what follows them."""
    depth = 0
    for end, char in enumerate(tex):
        depth += (char == "{") - (char == "}")
        if depth <= 0:
            return (tex[1:end] if end else char), tex[end + 1 :]
    return tex[1:], ""
