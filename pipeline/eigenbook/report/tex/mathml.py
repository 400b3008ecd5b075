"""TeX to a MathML tree. The converter accepts nearly anything, so what TeX would refuse is refused here."""

import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from eigenbook.errors import quote
from eigenbook.report.tex.polish import polish, space_width

LENGTH = 20_000
DEPTH = 24
WORK = 60_000
"""Elements laid out. ziamath lays out each row twice, so the count doubles with each level of nesting."""

_WIDEST_SPACE = 20
_ARGUMENTS = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "mover", "munder"), 2) | dict.fromkeys(
    ("msubsup", "munderover"), 3
)
_ROWS = {"mrow", "mtd", "msqrt", "mstyle", "mpadded", "mphantom", "menclose"}
_TAGS = {"mi", "mn", "mo", "mtext", "mspace", "mtable", "mtr", *_ROWS, *_ARGUMENTS}
_ATTRIBUTES = {
    *("accent", "columnalign", "displaystyle", "fence", "form", "linebreak", "linethickness", "mathvariant"),
    *("maxsize", "minsize", "notation", "scriptlevel", "stretchy", "width"),
}
_ENVIRONMENTS = re.compile(r"(small|[pbBvV])?matrix|cases|array|align\*")
_STRUCTURE = re.compile(r"\\(begin|end)\s*\{([^{}]*)\}|\\(left|right)(?![a-zA-Z])|\\.|([{}])", re.DOTALL)
_FENCED = re.compile(r"\\(begin|end)\{[pbBvV]matrix\}")
"""Such a matrix is put in braces, to be one thing with its brackets."""
_DEFINITION = re.compile(r"\\(def|let|(re)?new(command|environment)|DeclareMathOperator)(?![a-zA-Z])")
_ENTITY = re.compile(r"&#x([0-9A-Fa-f]{1,5});")


class TexError(ValueError):
    """A formula that cannot be typeset. The message says why."""


class TooLarge(TexError):
    """A formula that is sound, but past a limit on its size."""


def parse(tex: str, decimal_mark: str = ".") -> Element:
    """The formula as one `mrow`, with its numbers in the reader's decimal mark."""
    if len(tex) > LENGTH:
        raise TooLarge(f"it is longer than {LENGTH} characters")
    if found := _DEFINITION.search(tex):
        raise TexError(f"{found[0]} is not supported")
    tex = re.sub(r"\\(begin|end)\{(aligned|align|split|gathered)\}", r"\\\1{align*}", tex)
    if decimal_mark == ",":
        tex = re.sub(r"(?<=\d)(\{,\}|,(?![\d,]*\}))(?=\d)", ".", tex)
    _check_pairs(tex)
    tex = re.sub(r"(\\math[a-z]{2,3})\s+([A-Za-z]|\\[A-Za-z]+)", r"\1{\2}", tex).replace(
        r"\mathrm{", r"\mathrm {"
    )
    tex = _FENCED.sub(lambda found: "{" + found[0] if found[1] == "begin" else found[0] + "}", tex)
    try:
        row = convert_to_element(tex, display="block")[0]
    except Exception as error:  # The converter's own errors share no base, and some are assertions.
        raise TexError(_in_words(error)) from None
    _check_element(row, 0)
    polish(row, decimal_mark)
    if _work(row) > WORK:
        raise TooLarge("it is too large, or nested too deeply")
    return row


def _check_pairs(tex: str) -> None:
    """Braces, `\\left` and `\\begin` must each be closed in turn."""
    awaited: list[str] = []
    for found in _STRUCTURE.finditer(tex):
        side, environment, fence, brace = found.groups()
        if side == "begin" and not _ENVIRONMENTS.fullmatch(environment):
            raise TexError(f"the environment {quote(environment)} is unknown")
        if side == "begin" or fence == "left" or brace == "{":
            awaited.append("}" if brace else r"\right" if fence else rf"\end{{{environment}}}")
            if len(awaited) > DEPTH:
                raise TooLarge("it is nested too deeply")
        elif (side or fence or brace) and (not awaited or awaited.pop() != found[0].replace(" ", "")):
            raise TexError(f"{quote(found[0])} closes nothing")
    if awaited:
        raise TexError(f"{quote(awaited[-1])} is missing")


def _check_element(element: Element, depth: int) -> None:
    """Refuse what was not understood, decode the characters, and drop links, colours and sizes."""
    text = element.text or ""
    if element.tag != "mtext" and re.match(r"\\[a-zA-Z]", text):
        raise TexError(f"the command {text[:40]} is unknown")
    if element.tag == "mi" and text == "&":
        raise TexError("'&' stands outside a matrix")
    if element.tag not in _TAGS or element.get("notation", "box") != "box":
        raise TexError("it uses a construction that is not supported")
    if len(element) != _ARGUMENTS.get(element.tag, len(element)):
        raise TexError("an argument is missing")
    if space_width(element) > _WIDEST_SPACE:
        raise TexError("a space in it is too large")
    if depth > 2 * DEPTH:
        raise TooLarge("it is nested too deeply")
    text = re.sub(r"\\([&%$#_{}])", r"\1", text)
    element.text = _ENTITY.sub(lambda found: chr(int(found[1], 16)), text) or None
    element.attrib = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    if element.tag == "mstyle" and not element.attrib:
        element.tag = "mrow"
    for child in element:
        _check_element(child, depth + 1)


def _work(element: Element) -> int:
    return 1 + sum(map(_work, element)) * (2 if element.tag in _ROWS else 1)


def _in_words(error: Exception) -> str:
    """`DoubleSubscriptsError` is `double subscripts`."""
    if not type(error).__module__.startswith("latex2mathml") or "Token" in type(error).__name__:
        return "an argument is missing"
    return " ".join(re.findall("[A-Z][a-z]+", type(error).__name__)[:-1]).lower()
