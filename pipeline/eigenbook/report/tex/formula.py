"""Formulas as HTML. One that is long comes in pieces, between which a page or a phone may break the line."""

import math
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

from markupsafe import Markup

from eigenbook.report.tex.breaks import Term, split_clauses, split_rows, split_terms
from eigenbook.report.tex.linear import plain_text, simple_html
from eigenbook.report.tex.mathml import TexError, parse
from eigenbook.report.tex.outline import URL_START, outline
from eigenbook.report.tex.polish import row_of

MEASURE = 37.5
"""The room for a numbered equation on paper, in ems."""

_CLAUSE_GAP = 2.0
_UNBROKEN = 16.0


@dataclass(frozen=True)
class Piece:
    html: str
    width: float
    starts_with_relation: bool


@lru_cache(maxsize=4096)
def inline(tex: str, decimal_mark: str = ".") -> Markup:
    """A formula within a sentence or a cell: text as far as it is simple, and pictures for the rest."""
    row = parse(tex, decimal_mark)
    terms = [_inline_term(term.elements) for term in split_terms(row)]
    unbroken = terms if len(plain_text(row)) > 24 else ["".join(terms)]
    return Markup("<wbr>".join(f'<span class="math">{html}</span>' for html in unbroken))


@lru_cache(maxsize=1024)
def display(tex: str, decimal_mark: str = ".") -> Markup:
    """A formula on lines of its own. Rows end with `\\\\`, and are aligned on their `&`."""
    rows = [[parse(side, decimal_mark) for side in sides] for sides in split_rows(tex)]
    if any(len(sides) > 1 for sides in rows):
        return Markup(
            _aligned([(_pieces(sides[0]) if sides[1:] else [], _clauses(sides[-1])) for sides in rows])
        )
    return Markup("".join(_line(_clauses(sides[0])) for sides in rows))


def natural_width(tex: str) -> float:
    """Of a display on one line, in ems. Infinite if it cannot be set, which setting it will report."""
    try:
        return sum(map(_width, _clauses(parse(tex))))
    except TexError:
        return math.inf


def text_alternative(tex: str, decimal_mark: str = ".") -> str:
    return "; ".join(plain_text(parse(" ".join(sides), decimal_mark)) for sides in split_rows(tex))


def _line(clauses: list[list[Piece]]) -> str:
    """Centred if it fits. If not, its clauses take a line each, or its relations are stacked and aligned."""
    if all(_width(clause) <= MEASURE for clause in clauses):
        spans = "".join(f'<span class="clause">{_joined(clause)}</span>' for clause in clauses)
        return f'<span class="line">{spans if clauses[1:] else _joined(clauses[0] if clauses else [])}</span>'
    if len(clauses) > 1:
        return "".join(_line([clause]) for clause in clauses)
    sides: list[list[Piece]] = [[]]
    for piece in clauses[0]:
        if piece.starts_with_relation:
            sides.append([])
        sides[-1].append(piece)
    if len(sides) == 1 or _width(sides[0]) > MEASURE / 3:
        return f'<span class="line">{_joined(clauses[0])}</span>'
    lines = [sides[1]]
    for side in sides[2:]:
        if _width(sides[0] + lines[-1] + side) <= MEASURE:
            lines[-1] = lines[-1] + side
        else:
            lines.append(side)
    return _aligned([(sides[0] if i == 0 else [], [line]) for i, line in enumerate(lines)])


def _aligned(rows: list[tuple[list[Piece], list[list[Piece]]]]) -> str:
    """Left sides set flush right in a column of their own, and right sides that may wrap beside them."""
    column = max(_width(left) for left, _ in rows)
    right_width = max(sum(map(_width, right)) + _CLAUSE_GAP * (len(right) - 1) for _, right in rows)
    if column > MEASURE * 0.7 or (column > MEASURE / 2 and column + right_width > MEASURE):
        return "".join(_line([left + (right[0] if right else []), *right[1:]]) for left, right in rows)
    lines = "".join(
        f'<span class="row"><span class="left" style="width:{column + 0.05:.2f}em">{_joined(left)}</span>'
        + '<span class="gap"></span>'.join(map(_joined, right))
        + "</span>"
        for left, right in rows
    )
    style = f"width:{column + right_width + 0.3:.2f}em;--hang:{column + 1.3:.2f}em"
    return f'<span class="rows" style="{style}">{lines}</span>'


def _clauses(row: Element) -> list[list[Piece]]:
    return [_pieces(clause) for clause in split_clauses(row)]


def _pieces(row: Element) -> list[Piece]:
    return [piece for term in split_terms(row) for piece in _fitted(term)]


def _fitted(term: Term) -> list[Piece]:
    """The term in one piece, unless it is too wide for a phone and can be taken apart."""
    row = row_of(term.elements)
    width = outline(row).width
    if width > _UNBROKEN and (parts := term.parts(width / MEASURE)):
        return [piece for part in parts for piece in _fitted(part)]
    return [Piece(_image(row), width, term.starts_with_relation)]


def _inline_term(elements: list[Element]) -> str:
    texts = [simple_html(element) for element in elements]
    stacked = [i for i, text in enumerate(texts) if text is None]
    if not stacked:
        return _tidied("".join(map(str, texts)))
    first, last = stacked[0], stacked[-1] + 1
    picture = row_of(elements[first:last])
    picture.set("displaystyle", "false")
    return (
        _tidied("".join(map(str, texts[:first]))) + _image(picture) + _tidied("".join(map(str, texts[last:])))
    )


def _tidied(html: str) -> str:
    return html.replace("</i><i>", "").replace("</b><b>", "").replace(",\u00a0\u00a0", ",\u00a0")


def _image(row: Element) -> str:
    drawn = outline(row)
    source = URL_START + drawn.svg.replace("#", "%23").replace("<", "%3C").replace(">", "%3E")
    style = f"width:{drawn.width:.3f}em;vertical-align:{-drawn.depth:.3f}em"
    return f'<img src="{source}" alt="{Markup.escape(plain_text(row))}" style="{style}">'


def _joined(pieces: list[Piece]) -> str:
    return "".join(piece.html for piece in pieces)


def _width(pieces: list[Piece]) -> float:
    return sum(piece.width for piece in pieces)
