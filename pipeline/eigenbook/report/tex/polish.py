"""The typesetter's corrections to converted MathML: signs, decimal marks, fences and roomy matrices."""

import re
import unicodedata
from contextlib import suppress
from xml.etree.ElementTree import Element, SubElement

RELATIONS = frozenset("=≈≠≡≃≅∼∝<>≤≥≪≫→⇒⟹⇔⟺⟶∈")
SIGNS = frozenset("+−±∓")
PRODUCTS = frozenset("×·⋅")
OPENING = frozenset("([{⟨")
SEPARATORS = frozenset(",;")
_BARS = frozenset("/|‖∥⟨⟩↑↓")

THIN = "\u2009"
EM = 0.75
"""ziamath's `em` is a third too long, so this many of them make a true one."""

_DIGIT_WIDTH, _MARK_WIDTH = 0.495, 0.245
_ACCENTS = {"^": "\u0302", "~": "\u0303", "˙": "\u0307", "¨": "\u0308"}
"""As combining marks, which ziamath sets at full size and with any subscript at its usual height."""
_NUMBER = re.compile(rf"−?[\d,.{THIN}]*\d")
_LONG_NUMBER = re.compile(r"^[1-9]\d{4,20}(?!\d)")


def polish(element: Element, decimal_mark: str) -> None:
    """Correct a tree in place."""
    for child in element:
        polish(child, decimal_mark)
    element[:] = [_unwrapped(child) for child in element]
    if element.text in ("𝟎", "0") and "bold" in element.get("mathvariant", ""):
        element.tag, element.text, element.attrib = "mtext", "𝟎", {}
    elif element.tag in ("mn", "mtext") and element.text:
        grouped = _LONG_NUMBER.sub(lambda whole: f"{int(whole[0]):,}".replace(",", THIN), element.text)
        element.text = re.sub(r"(?<=\d)\.(?=\d)", decimal_mark, grouped)
    elif element.text == "ϵ" and not element.attrib:
        element.text = "𝜖"  # The one Greek letter that ziamath leaves upright.
    elif element.text == "*":
        element.tag, element.text = "mi", "∗"
    elif element.tag == "mi" and "bold" in element.get("mathvariant", ""):
        _embolden_upright(element)
    elif element.text == "∂":
        element.tag = "mtext"
    elif element.tag == "mover" and element[1].text in _ACCENTS:
        element[1].text = _ACCENTS[element[1].text]
        element[1].set("stretchy", "true" if element[0].tag == "mrow" else "false")
        element.set("accent", "true")
    elif element.tag == "mspace" and (width := space_width(element)):
        element.set("width", f"{width * EM:.3f}em")
    elif element.tag == "mtable":
        _space_table(element)
    elif element.tag in ("mrow", "mtd"):
        _fence_matrix(element)
        _mark_signs(element)
        _space_functions(element)
        if decimal_mark == ",":
            _separate_numbers(element)


def is_operator(element: Element, among: frozenset[str]) -> bool:
    return element.tag in ("mo", "mi") and element.text in among


def is_matrix(element: Element) -> bool:
    return element.tag == "mrow" and [child.tag for child in element] == ["mo", "mtable", "mo"]


def is_space(element: Element) -> bool:
    return element.tag == "mspace" or (element.tag == "mtext" and not (element.text or "").strip())


def space_width(element: Element) -> float:
    found = re.fullmatch(r"(\d+\.?\d*)em", element.get("width", ""))
    return float(found[1]) if found and element.tag == "mspace" else 0.0


def row_of(children: list[Element]) -> Element:
    row = Element("mrow")
    row.extend(children)
    return row


def _unwrapped(element: Element) -> Element:
    """A row of one thing is that thing, and half the work to lay out."""
    alone = element.tag == "mrow" and len(element) == 1 and element[0].tag != "mo" and not element.attrib
    return element[0] if alone else element


def _mark_signs(row: Element) -> None:
    """A sign with nothing to its left but a relation, an opening or a comma belongs to what follows."""
    inked = [child for child in row if not is_space(child)]
    for before, child in zip([None, *inked], inked, strict=False):
        if is_operator(child, SIGNS):
            unary = before is None or is_operator(before, RELATIONS | OPENING | SEPARATORS | PRODUCTS)
            child.set("form", "prefix" if unary else "infix")
        elif is_operator(child, RELATIONS):
            child.set("form", "infix")
        elif is_operator(child, _BARS) and child.get("fence") != "true" and not is_matrix(row):
            child.attrib |= {"lspace": "0", "rspace": "0", "stretchy": "false"}


def _space_functions(row: Element) -> None:
    """As in TeX, a name such as `sin` stands a thin space off its neighbours, but not off a bracket."""
    for i, child in reversed(list(enumerate(row))):
        name = child[0] if child.tag in ("msub", "msup", "munder") else child
        if name.tag in ("mi", "mo") and re.fullmatch("[a-z]{2,}", name.text or "") and len(row) > 1:
            name.tag, name.attrib = "mo", {"lspace": "0", "rspace": "0", "stretchy": "false"}
            if (
                i + 1 < len(row)
                and _is_operand(row[i + 1])
                and next(row[i + 1].itertext(), "") not in OPENING
            ):
                row.insert(i + 1, _thin_space())
            if i > 0 and (_is_operand(row[i - 1]) or row[i - 1].text in (")", "]")):
                row.insert(i, _thin_space())


def _is_operand(element: Element) -> bool:
    return not is_space(element) and (element.tag != "mo" or (element.text or "").isalpha())


def _thin_space() -> Element:
    return Element("mspace", width=f"{EM / 6:.3f}em")


def _embolden_upright(letter: Element) -> None:
    """Greek capitals are upright, in bold too."""
    name = unicodedata.name(letter.text, "") if letter.text and len(letter.text) == 1 else ""
    if re.fullmatch("GREEK CAPITAL LETTER [A-Z]+", name):
        with suppress(KeyError):
            letter.text, letter.attrib = (
                unicodedata.lookup(f"MATHEMATICAL BOLD CAPITAL {name.split()[-1]}"),
                {},
            )


def _separate_numbers(row: Element) -> None:
    """Where the comma is the decimal mark, a list of decimal numbers takes semicolons."""
    inked = [child for child in row if not is_space(child) and not is_operator(child, SIGNS)]
    commas = [
        (comma, "," in f"{left.text}{right.text}")
        for left, comma, right in zip(inked, inked[1:], inked[2:], strict=False)
        if comma.text == "," and left.tag == right.tag == "mn"
    ]
    if any(among_decimals for _, among_decimals in commas):
        for comma, _ in commas:
            comma.text = ";"


def _fence_matrix(row: Element) -> None:
    """Brackets stretch to their matrix, and stand a little off it."""
    if is_matrix(row):
        row[0].attrib = {"stretchy": "true", "form": "prefix", "rspace": "0.15em"}
        row[2].attrib = {"stretchy": "true", "form": "postfix", "lspace": "0.15em"}


def _space_table(table: Element) -> None:
    """Space the rows evenly, and align columns of numbers on the decimal mark."""
    table[:] = [row for row in table if any(len(cell) for cell in row)]
    cells = [cell for row in table for cell in row]
    is_alignment = [cell.get("columnalign") for cell in cells[:2]] == ["right", "left"]
    table.set("columnspacing", "0em" if is_alignment else f"{0.95 * EM}em")
    tall = any(node.tag == "mfrac" for node in table.iter())
    table.set("rowspacing", f"{(0.45 if tall else 0.3) * EM}em")
    columns = [[row[j] for row in table if j < len(row)] for j in range(max(map(len, table), default=0))]
    if all(map(_holds_numbers, columns)):
        table.set("columnalign", "right")
        for column in columns:
            _pad_decimals(column)
    for row in table:
        strut = SubElement(SubElement(row[-1], "mphantom"), "mpadded", width="0")
        SubElement(strut, "mtext").text = "("


def _holds_numbers(column: list[Element]) -> bool:
    flat = all(child.tag in ("mn", "mo", "mspace") for cell in column for child in cell)
    return flat and all(_NUMBER.fullmatch("".join(cell.itertext())) for cell in column)


def _pad_decimals(column: list[Element]) -> None:
    fractions = [re.search(r"[.,](\d+)$", "".join(cell.itertext())) for cell in column]
    tails = [_MARK_WIDTH + _DIGIT_WIDTH * len(found[1]) if found else 0.0 for found in fractions]
    for cell, tail in zip(column, tails, strict=True):
        if tail < max(tails):
            SubElement(cell, "mspace", width=f"{(max(tails) - tail) * EM:.3f}em")
