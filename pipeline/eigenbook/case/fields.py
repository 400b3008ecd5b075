"""The types of a spec's fields. Each reads its text through the case's Scope, and keeps its line."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, ValidationInfo, WithJsonSchema

from eigenbook import dimensions
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Located
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.case.values import Value
from eigenbook.dimensions import Dim
from eigenbook.errors import CaseError, Place, quote
from eigenbook.words import EVERY, Prose

T = TypeVar("T")
_SCALAR = {"type": ["string", "number"]}


def located(function: Callable[..., T]) -> Callable[..., T]:
    """A validator whose CaseError does not stop the checking of the other keys."""

    def validator(value: Any, info: ValidationInfo) -> T:
        try:
            return function(value, info.context)
        except CaseError as error:
            raise Located(error) from None

    return validator


def scalar(read: Callable[[Text, Scope], Any]) -> tuple[Any, Any]:
    """Annotations for a field that is one scalar: `Annotated[Unit, *scalar(read)]`."""

    def checked(tree: Any, scope: Scope) -> Any:
        if isinstance(tree, Entries | Items):
            found = "a list" if isinstance(tree, Items) else "`key: value` pairs"
            raise tree.place.error(f"a single value is needed here, not {found}")
        text = tree if isinstance(tree, Text) else Text(str(tree), Place("<default>"))
        if not text.strip():
            raise text.place.error("a value is missing here")
        return read(text, scope)

    return PlainValidator(located(checked)), WithJsonSchema(_SCALAR)


def of(*dims: Dim) -> AfterValidator:
    """The annotation of a value that must have one of these dimensions: `Annotated[AnyValue, of(MASS)]`."""
    return AfterValidator(located(lambda value, _: value.of(*dims)))


def _listed(tree: Any) -> Any:
    return Items([tree], tree.place) if isinstance(tree, Text | Entries) else tree


class _OneOrMore:
    """Annotates a list that may also be written as its one item, without brackets."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        listed = handler(schema)
        return {"anyOf": [listed, listed["items"]]}


OneOrMore = Annotated[list[T], Field(min_length=1), BeforeValidator(_listed), _OneOrMore()]


def _prose(tree: Any, _: Scope) -> Prose:
    if isinstance(tree, Text):
        return {EVERY: str(tree).strip()}
    if isinstance(tree, Items):
        raise tree.place.error("text is needed here, not a list", "Put text that starts with [ in quotes")
    for code, text in tree.items():
        if (
            not re.fullmatch(r"[A-Za-z]{2,3}([-_][A-Za-z]{2,4})?", code)
            or not isinstance(text, Text)
            or not text
        ):
            raise code.place.error(
                f"{quote(code)} is not a language code followed by text",
                "Write {en: ..., it: ...}, and put text that contains a comma or a colon in quotes",
            )
    return {code.lower(): str(text).strip() for code, text in tree.items()}


Words = Annotated[
    Prose,
    PlainValidator(located(_prose)),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "object", "additionalProperties": _SCALAR}]}),
]
"""Text, or text by language."""

Raw = Annotated[Text, *scalar(lambda text, _: text)]
"""Text as typed, such as a name, or an expression that its owner reads later."""
Subtree = Annotated[Any, WithJsonSchema({})]
"""A part of the tree that its owner reads later."""
File = Annotated[Path, *scalar(lambda text, scope: scope.file(text))]
Count = Annotated[int, Field(ge=1, le=10**7)]

AnyValue = Annotated[Value, *scalar(lambda text, scope: scope.value(text))]
"""A value whose dimension its owner checks later, with `value.of(dim)`."""
Load = Annotated[Value, *scalar(lambda text, scope: scope.load(text))]
"""The same, and it may depend on the time t."""

Number = Annotated[AnyValue, of(dimensions.NUMBER)]
Mass = Annotated[AnyValue, of(dimensions.MASS)]
Length = Annotated[AnyValue, of(dimensions.LENGTH)]
Time = Annotated[AnyValue, of(dimensions.TIME)]
Force = Annotated[AnyValue, of(dimensions.FORCE)]
Moment = Annotated[AnyValue, of(dimensions.MOMENT)]
Stiffness = Annotated[AnyValue, of(dimensions.STIFFNESS)]
Acceleration = Annotated[AnyValue, of(dimensions.ACCELERATION)]
Omega = Annotated[AnyValue, AfterValidator(located(lambda value, _: value.counting("rad")))]
"""A frequency, as rad/s whatever it was given in."""
Hertz = Annotated[AnyValue, AfterValidator(located(lambda value, _: value.counting("cycle")))]
