"""Where a formula may be broken: into rows, clauses and terms, and within a term if it must."""

import math
import re
from copy import deepcopy
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

from eigenbook.report.tex.polish import (
    EM,
    RELATIONS,
    SIGNS,
    is_matrix,
    is_operator,
    is_space,
    row_of,
    space_width,
)

_ALIGNED = re.compile(
    r"\\begin\{(aligned|align\*?|split|gathered)\}((?:(?!\\begin\{\1).)*)\\end\{\1\}", re.DOTALL
)
_MOST_SHRINKING = 1.25
"""A matrix this much too wide is scaled down. A wider one is set in blocks."""
_TOKEN = re.compile(r"\\begin\b|\\end\b|\\\\(?:\[[\d.]+[a-z]{2}\])?|\\.|[{}&]", re.DOTALL)


@dataclass(frozen=True)
class Term:
    """Neighbours in a row, the first of which is usually a relation or a sign."""

    elements: list[Element]

    @property
    def starts_with_relation(self) -> bool:
        return is_operator(self.elements[0], RELATIONS)

    def parts(self, lines: float) -> list["Term"]:
        """Smaller terms that read the same, or none. `lines` is its width over that of the page."""
        factors = [i for i, element in enumerate(self.elements) if i > 1 and _starts_factor(element)]
        if factors:
            cut = factors[len(factors) // 2]
            return [Term(self.elements[:cut]), Term(self.elements[cut:])]
        for i, element in enumerate(self.elements):
            before, after = self.elements[:i], self.elements[i + 1 :]
            if is_matrix(element) and lines > _MOST_SHRINKING:
                blocks = [[block] for block in _column_blocks(element, math.ceil(lines * 1.15))]
                if blocks[1:]:
                    return [Term(part) for part in (before + blocks[0], *blocks[1:-1], blocks[-1] + after)]
            if element.tag == "mrow" and not element.attrib and element.find(".//mtable") is None:
                opened = split_terms(row_of([*before, *map(_unstretched, element), *after]))
                if opened[1:] and (lines > 1 or element.find(".//mfrac") is None):
                    return opened
        return []


def split_rows(tex: str) -> list[list[str]]:
    """The rows of a display, each as its text before and after the first `&`, or as one text."""
    tex = whole[2] if (whole := _ALIGNED.fullmatch(tex.strip().rstrip(".,"))) else tex
    rows, depth, start = [[""]], 0, 0
    for token in _TOKEN.finditer(tex):
        depth += (token[0] in ("{", r"\begin")) - (token[0] in ("}", r"\end"))
        if depth == 0 and (token[0] == "&" or token[0].startswith("\\\\")):
            rows[-1][-1] += tex[start : token.start()]
            start = token.end()
            if token[0] != "&":
                rows.append([""])
            elif len(rows[-1]) == 1:
                rows[-1].append("{}")
            else:
                rows[-1][-1] += " " if re.match(r"\s*=", tex[start:]) else r"\qquad "
    rows[-1][-1] += tex[start:]
    return [[side.strip() or "{}" for side in sides] for sides in rows if "".join(sides).strip()]


def split_clauses(row: Element) -> list[Element]:
    """The statements that `\\quad` or `\\qquad` sets side by side."""
    clauses: list[list[Element]] = [[]]
    for element in row:
        if space_width(element) >= EM:
            clauses.append([])
        else:
            clauses[-1].append(element)
    return [row_of(clause) for clause in clauses if clause]


def split_terms(row: Element) -> list[Term]:
    """A new term starts at each relation, and at each sign between two terms."""
    terms: list[list[Element]] = [[]]
    for element in row:
        if is_operator(element, RELATIONS | SIGNS) and element.get("form") == "infix":
            terms.append([])
        if element.tag != "mrow" or len(element):
            terms[-1].append(element)
    return [Term(term) for term in terms if not all(map(is_space, term))]


def _starts_factor(element: Element) -> bool:
    return element.tag == "mrow" and element.find(".//mtable") is not None


def _unstretched(element: Element) -> Element:
    if element.tag == "mo" and element.get("fence"):
        element = deepcopy(element)
        element.set("stretchy", "false")
    return element


def _column_blocks(matrix: Element, count: int) -> list[Element]:
    """The matrix in blocks of columns, joined by dots. The first and the last have its brackets."""
    opening, table, closing = matrix
    columns = min(map(len, table), default=0)
    width = -(-columns // count) or 1
    blocks = []
    for start in range(0, columns, width):
        first, last = start == 0, start + width >= columns
        block = Element("mtable", table.attrib)
        for row in table:
            cells = row[start:] if last else [*row[start : start + width], _dots()]
            SubElement(block, "mtr").extend(cells if first else [_dots(), *cells])
        blocks.append(row_of([opening] * first + [block] + [closing] * last))
    return blocks


def _dots() -> Element:
    cell = Element("mtd")
    SubElement(cell, "mtext").text = "⋯"
    return cell
