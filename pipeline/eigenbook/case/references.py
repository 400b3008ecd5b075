"""A reference: a quantity, and what a book prints for it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from eigenbook.case.fields import OneOrMore, Raw, Time, Words, located, scalar
from eigenbook.case.numerals import Numeral, split_numeral
from eigenbook.case.spec import Spec
from eigenbook.case.syntax import Node, parse
from eigenbook.case.tree import Entries, Text
from eigenbook.case.units import Unit, read_unit
from eigenbook.errors import Place, Problems, quote

DEFAULT_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Expression:
    """Algebra on results and parameters, parsed but not yet evaluated."""

    text: Text
    tree: Node

    @classmethod
    def read(cls, text: Text) -> "Expression":
        return cls(text, parse(text, text.place))


@dataclass(frozen=True)
class Grid:
    """One scalar, a list or a matrix of them, flattened by rows."""

    shape: tuple[int, ...]
    texts: list[Text]
    place: Place

    @classmethod
    def read(cls, tree: Any, _: Any = None) -> "Grid":
        if isinstance(tree, Entries) or not tree:
            raise tree.place.error("a number, a list or a list of rows is needed here")
        if isinstance(tree, Text):
            return cls((), [tree], tree.place)
        parts = [cls.read(item) for item in tree]
        for part in parts:
            if part.shape != parts[0].shape:
                raise part.place.error("the rows differ in length")
        return cls((len(parts), *parts[0].shape), [text for part in parts for text in part.texts], tree.place)


@dataclass(frozen=True)
class Tolerance:
    amount: float
    absolute: bool
    unit: Unit | None = None

    @classmethod
    def read(cls, text: Text) -> "Tolerance":
        split = split_numeral(text, text.place)
        if split is None or split[0].value < 0:
            raise text.place.error(
                f"{quote(text)} is not a tolerance", "Write 0.3%, or an amount such as 0.01"
            )
        amount, rest = float(split[0].unambiguous(text.place)), split[1].strip()
        if rest == "%":
            return cls(amount / 100, False)
        return cls(amount, True, read_unit(rest, text.place) if rest else None)


ExpressionField = Annotated[Expression, *scalar(lambda text, _: Expression.read(text))]
GridField = Annotated[
    Grid, PlainValidator(located(Grid.read)), WithJsonSchema({"type": ["string", "number", "array"]})
]


class ErratumSpec(Spec):
    """A misprint: what should have been printed, and why."""

    corrected: GridField
    reason: Words


class ReferenceSpec(Spec):
    """A quantity, and what the book prints for it."""

    quantity: ExpressionField
    printed: GridField | None = None
    formula: GridField | None = None
    unit: Raw | None = None
    times: ExpressionField | None = None
    at: OneOrMore[Time] | None = None
    where: Words = {}
    label: Words = {}
    tolerance: Annotated[Tolerance, *scalar(lambda text, _: Tolerance.read(text))] | None = None
    reason: Words = {}
    erratum: ErratumSpec | None = None

    def check(self) -> None:
        self.one_of("printed", "formula")
        problems = Problems()
        for part in ("claims", "corrections", "parsed_unit"):
            with problems.gather():
                getattr(self, part)
        if self.erratum and self.erratum.corrected.shape != self.grid.shape:
            problems.add(self.erratum.corrected.place, "`corrected` must have the shape of what it corrects")
        if self.tolerance and not self.tolerance.absolute and self.tolerance.amount > DEFAULT_TOLERANCE:
            with problems.gather():
                self.require_reason()
        problems.raise_any()

    def require_reason(self) -> None:
        if not any(self.reason.values()):
            raise self.place_of("tolerance").error(
                "a tolerance wider than 0.1% needs a `reason`", "Say why the book's value is that far off"
            )

    @property
    def grid(self) -> Grid:
        return self.printed or self.formula or Grid((), [], self.place)

    @cached_property
    def parsed_unit(self) -> Unit | None:
        return read_unit(self.unit, self.unit.place) if self.unit else None

    @cached_property
    def claims(self) -> list[Numeral | Expression]:
        return self._read(self.grid)

    @cached_property
    def corrections(self) -> list[Numeral | Expression]:
        return self._read(self.erratum.corrected) if self.erratum else []

    @property
    def expressions(self) -> list[Expression]:
        formulas = [claim for claim in self.claims + self.corrections if isinstance(claim, Expression)]
        return [self.quantity, *([self.times] if self.times else []), *formulas]

    def _read(self, grid: Grid) -> list[Numeral | Expression]:
        return [Expression.read(text) if self.formula else _printed(text) for text in grid.texts]


def _printed(text: Text) -> Numeral:
    split = split_numeral(text, text.place)
    if split is None or split[1].strip():
        raise text.place.error(
            f"{quote(text)} is not a number",
            "Put its unit under `unit` and its symbolic factor under `times`; a closed form goes under `formula`",
        )
    return split[0]
