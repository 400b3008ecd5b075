"""The grammar of expressions. A tree of these nodes is all that a case can make the program evaluate."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NoReturn

from eigenbook import limits
from eigenbook.case.numerals import NUMBER, POINT_NUMBER, read_numeral
from eigenbook.case.pasted import plain_signs
from eigenbook.errors import Place, quote

NAME = r"[^\W\d_]\w*"
Kind = Literal[
    "number",
    "name",
    "sum",
    "product",
    "negative",
    "power",
    "call",
    "member",
    "index",
    "slice",
    "transpose",
    "list",
]

_NAME = re.compile(NAME)
_NUMBER, _POINT_NUMBER = re.compile(NUMBER), re.compile(POINT_NUMBER)
_SIGN = re.compile(r"\*\*|[-+*/^@()\[\],:.'√]")
_SEVERAL_ARGUMENTS = ("min", "max", "atan2", "round", "entrywise", "solve")


@dataclass(frozen=True)
class Node:
    kind: Kind
    parts: tuple["Node", ...] = ()
    text: str = ""
    """A name, a function or a member; for a product, the sign before each part; for a slice, its form."""
    value: Fraction = Fraction(0)

    def walk(self) -> Iterator["Node"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def names(self) -> set[str]:
        return {node.text for node in self.walk() if node.kind == "name"}


def parse(text: str, place: Place) -> Node:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise place.error(f"the expression is longer than the limit of {limits.EXPRESSION_LENGTH} characters")
    return _Parser(text, place).whole()


class _Parser:
    """Recursive descent, from the loosest binding (sum) to the tightest (atom)."""

    def __init__(self, text: str, place: Place) -> None:
        self.text, self.place = text, place
        self.tokens = [*self.tokenize(plain_signs(text)), ""]
        self.position = self.depth = 0

    def tokenize(self, text: str) -> Iterator[str]:
        comma_separates, previous, position = [False], "", 0
        while position < len(text):
            if text[position] == " ":
                position += 1
                continue
            number = _POINT_NUMBER if comma_separates[-1] else _NUMBER
            match = number.match(text, position) or _NAME.match(text, position) or _SIGN.match(text, position)
            if not match:
                self.fail(f"{quote(text[position])} has no meaning in an expression")
            token, position = match[0], match.end()
            if token in "([":
                comma_separates.append(token == "[" or previous in _SEVERAL_ARGUMENTS)
            elif token in ")]" and len(comma_separates) > 1:
                comma_separates.pop()
            previous = {"**": "^", "π": "pi"}.get(token, token)
            yield previous

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise self.place.error(f"cannot read {quote(self.text)}: {cause}", mend)

    @property
    def next(self) -> str:
        return self.tokens[self.position]

    def take(self, *signs: str) -> str:
        token = self.next
        if token not in signs:
            return ""
        self.position += 1
        return token

    def close(self, sign: str) -> None:
        if not self.take(sign):
            self.unexpected(f"a '{sign}' is missing")

    def unexpected(self, at_end: str) -> NoReturn:
        if not self.next:
            self.fail(at_end)
        if self.position and (self.next[0].isalnum() or self.next in "(√"):
            self.fail(
                f"there is no operator before {quote(self.next)}",
                "Write * for a product. A unit cannot stand inside an expression: give it to a parameter",
            )
        self.fail(f"{quote(self.next)} is out of place")

    def deepen(self) -> None:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            self.fail(f"it is nested deeper than the limit of {limits.EXPRESSION_DEPTH}")

    def whole(self) -> Node:
        node = self.sum()
        if self.next:
            self.unexpected("")
        return node

    def sum(self) -> Node:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else Node("negative", (self.product(),)))
        return Node("sum", tuple(terms)) if len(terms) > 1 else terms[0]

    def product(self) -> Node:
        factors, signs = [self.signed()], "*"
        while sign := self.take("*", "/", "@"):
            factors.append(self.signed())
            signs += sign
        return Node("product", tuple(factors), signs) if len(factors) > 1 else factors[0]

    def signed(self) -> Node:
        depth = self.depth
        self.deepen()
        if sign := self.take("-", "+"):
            node = Node("negative", (self.signed(),)) if sign == "-" else self.signed()
        elif self.take("√"):
            node = Node("call", (self.signed(),), "sqrt")
        else:
            node = self.trailed()
            if self.take("^"):
                node = Node("power", (node, self.signed()))
        self.depth = depth
        return node

    def trailed(self) -> Node:
        node = self.atom()
        while sign := self.take("[", ".", "'"):
            self.deepen()
            if sign == "[":
                node = Node("index", (node, *self.arguments("]")))
            elif sign == "'" or self.take("T"):
                node = Node("transpose", (node,))
            elif _NAME.fullmatch(self.next):
                node = Node("member", (node,), self.take(self.next))
            else:
                self.unexpected("a name is missing after the point")
        return node

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            node = self.sum()
            self.close(")")
            return node
        if self.take("["):
            return Node("list", self.arguments("]"))
        if _NAME.fullmatch(token):
            self.take(token)
            return Node("call", self.arguments(")"), token) if self.take("(") else Node("name", text=token)
        if not _NUMBER.fullmatch(token):
            self.unexpected("it ends too soon")
        return Node("number", value=read_numeral(self.take(token), self.place).unambiguous(self.place))

    def arguments(self, closing: str) -> tuple[Node, ...]:
        parts = [self.argument()]
        while self.take(","):
            parts.append(self.argument())
        self.close(closing)
        return tuple(parts)

    def argument(self) -> Node:
        first = [] if self.next == ":" else [self.sum()]
        if not self.take(":"):
            return first[0]
        last = [] if self.next in (",", "]") else [self.sum()]
        return Node("slice", (*first, *last), "a" * len(first) + ":" + "b" * len(last))
