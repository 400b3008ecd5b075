"""What a handout asks of a case, and how its parameters vary."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any

from pydantic import AfterValidator, Field

from eigenbook.case.fields import OneOrMore, Raw, Time, Words, located, scalar
from eigenbook.case.numerals import split_numeral
from eigenbook.case.references import ExpressionField, Tolerance
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.case.units import looks_like_unit, read_unit
from eigenbook.errors import Problems, quote, suggest

_FEWEST_STEPS = 10
"""In a range that states no step."""


def _share(text: Text, _: Scope) -> float:
    share = Tolerance.read(text) if text.rstrip().endswith("%") else None
    if share is None or share.amount >= 1:
        raise text.place.error(f"{quote(text)} is not a percentage below 100", "Write it like 2%")
    return share.amount


Share = Annotated[float, *scalar(_share)]


class QuestionSpec(Spec):
    """A question. With a `quantity`, it has a numerical answer."""

    text: Words = {}
    quantity: ExpressionField | None = None
    symbol: Raw | None = None
    unit: Raw | None = None
    at: Time | None = None
    tolerance: Share | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"quantity": tree}, tree.place)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        return {"anyOf": [handler(schema), {"type": "string"}]}

    def check(self) -> None:
        if not self.quantity and (not self.text or self.unit or self.at or self.symbol):
            raise self.place.error("this question needs a `quantity`", "One with no answer has only a `text`")
        if self.unit:
            read_unit(self.unit, self.unit.place)


@dataclass(frozen=True)
class Steps:
    """Evenly spaced values, each as an author would type it."""

    first: Fraction
    step: Fraction
    count: int
    unit: str

    def __getitem__(self, index: int) -> str:
        number = Decimal(f"{float(self.first + index * self.step):.12g}")
        return f"{number:f} {self.unit}".strip()


class VariationSpec(Spec):
    """The values that a parameter may take: a range in round steps, or `choices`."""

    first: Raw | None = Field(None, alias="from")
    to: Raw | None = None
    step: Raw | None = None
    choices: OneOrMore[Raw] | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"choices": tree}, tree.place)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        return {"anyOf": [handler(schema), {"type": ["array", "string", "number"]}]}

    def check(self) -> None:
        if any((self.first, self.to, self.step)) if self.choices else not (self.first and self.to):
            raise self.place.error(
                "a parameter varies either `from` one value `to` another, or among `choices`"
            )

    def values(self, usual_unit: str) -> "Steps | list[str]":
        """A bare number is in the unit of the range's other numbers, or else in the parameter's own."""
        if self.choices:
            return list(dict.fromkeys(_with_unit(choice, usual_unit) for choice in self.choices))
        numbers, units = zip(
            *map(_number_and_unit, filter(None, (self.first, self.to, self.step))), strict=True
        )
        if len(named := {*units} - {""}) > 1:
            raise self.place.error("`from`, `to` and `step` are in different units", "Use one for all three")
        first, last, *stated = numbers
        if last <= first:
            raise self.place_of("to").error("`to` must be greater than `from`")
        step = stated[0] if stated else _round_step(last - first)
        if not 0 < step <= last - first:
            raise self.place_of("step").error("`step` must be positive, and no longer than the range")
        return Steps(first, step, (last - first) // step + 1, named.pop() if named else usual_unit)


def _number_and_unit(text: Text) -> tuple[Fraction, str]:
    split = split_numeral(text, text.place)
    if split is None or (split[1].strip() and not looks_like_unit(split[1])):
        raise text.place.error(f"{quote(text)} is not a number", "List expressions under `choices`")
    return split[0].unambiguous(text.place), split[1].strip()


def _with_unit(text: Text, unit: str) -> str:
    split = split_numeral(text, text.place)
    return f"{text} {unit}".strip() if split and not split[1].strip() else str(text)


def _round_step(span: Fraction) -> Fraction:
    """The longest of 1, 2 and 5 times a power of ten that gives enough steps."""
    power = Fraction(10) ** (math.floor(math.log10(span / _FEWEST_STEPS)) - 1)
    return max(size * power for size in (5, 10, 20, 50, 100) if size * power * _FEWEST_STEPS <= span)


def _check_names(vary: dict[Text, VariationSpec], scope: Scope) -> dict[Text, VariationSpec]:
    problems = Problems()
    for name, variation in vary.items():
        with problems.gather():
            if name not in scope.parameters:
                raise name.place.error(
                    f"there is no parameter {quote(name)}", suggest(name, scope.parameters)
                )
            values = variation.values("")
            for value in [values[0]] if isinstance(values, Steps) else values:
                split = split_numeral(value, variation.place)
                if split is None or split[1].strip():
                    scope.value(Text(value, variation.place)).of(scope.parameters[name].dim)
    problems.raise_any()
    return vary


class ExerciseSpec(Spec):
    """The case as an exercise."""

    problem: Words = {}
    self_contained: bool = False
    ask: Annotated[OneOrMore[QuestionSpec], Field(max_length=26)] | None = None
    vary: Annotated[dict[Raw, VariationSpec], AfterValidator(located(_check_names))] = {}
    tolerance: Share = 0.01
    resonance_margin: Share = 0.1
