"""The base of everything that a case's keys are checked against, and its errors in plain words."""

from types import UnionType
from typing import Any, Literal, Self, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationError, model_validator
from pydantic_core import ErrorDetails

from eigenbook.case.tree import Entries, Items, Text, Tree, keyword
from eigenbook.errors import CaseError, Place, Problem, Problems, quote, suggest


class Located(ValueError):
    """A CaseError in the form that pydantic collects, so that it goes on to the other keys."""

    def __init__(self, error: CaseError) -> None:
        self.problems = error.problems


class Spec(BaseModel):
    """A mapping in a case. Keys and choices may be in any capitals; an empty value counts as absent.

    Validators may raise CaseError. A field's docstring is its help in editors.
    """

    model_config = ConfigDict(
        extra="forbid", arbitrary_types_allowed=True, use_attribute_docstrings=False, defer_build=True
    )
    _places: dict[str, Place] = PrivateAttr(default_factory=dict)

    @property
    def place(self) -> Place:
        return self._places.get("", Place("<default>"))

    def place_of(self, key: str) -> Place:
        """The line of a key, or of the whole mapping if it is absent."""
        return self._places.get(key, self.place)

    def one_of(self, *keys: str, required: bool = True) -> str | None:
        """Which of these keys is given. It is an error to give two, or if `required`, none."""
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) > 1:
            raise self.place_of(given[1]).error(
                f"`{given[0]}` and `{given[1]}` exclude each other", "Keep one"
            )
        if required and not given:
            raise self.place.error("one of these keys is missing: " + ", ".join(f"`{key}`" for key in keys))
        return given[0] if given else None

    def check(self) -> None:
        """Override to raise CaseError for keys that are each valid but do not go together."""

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        """Override to accept a bare value or a list in place of the mapping."""
        keys = ", ".join(list(cls.model_fields)[:8])
        raise tree.place.error(f"`key: value` pairs are needed here, not {_describe(tree)}", f"Keys: {keys}")

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        has_shorthand = any("from_shorthand" in vars(base) for base in cls.__mro__ if base is not Spec)
        mapping = handler(schema)
        return {"anyOf": [mapping, {"type": ["array", "string", "number"]}]} if has_shorthand else mapping

    @model_validator(mode="wrap")
    @classmethod
    def _from_tree(cls, data: Any, handler: Any) -> Self:
        if not isinstance(data, Tree):
            return handler(data)
        problems, places, spec = Problems(), {"": data.place}, None
        with problems.gather():
            entries = data if isinstance(data, Entries) else cls.from_shorthand(data)
            known, misspelt = cls._known_entries(entries, places, problems)
            try:
                spec = handler(known)
            except ValidationError as error:
                errors = [e for e in error.errors() if e["type"] != "missing" or e["loc"][0] not in misspelt]
                raise CaseError(problem for e in errors for problem in _problems(e, places)) from None
            spec._places = places
            if not problems.found:
                spec.check()
        if problems.found or spec is None:
            raise Located(CaseError(problems.found))
        return spec

    @classmethod
    def _known_entries(
        cls, entries: Entries, places: dict[str, Place], problems: Problems
    ) -> tuple[Entries, set[str]]:
        """The entries under their standard keys, and the keys that were probably meant by unknown ones."""
        fields = {field.alias or name: field for name, field in cls.model_fields.items()}
        spellings = {keyword(name): name for name in fields}
        known, misspelt = Entries({}, entries.place), set()
        for key, value in entries.items():
            place = getattr(key, "place", entries.place)
            name = str(key) if key in fields else spellings.get(keyword(key))
            if name is None:
                mend = suggest(key, fields)
                misspelt |= {field for field in fields if f"'{field}'" in mend}
                if value == "" and (" " in key or mend.startswith("Known")):
                    mend = "Inside {...}, put text that contains a comma in quotes. " + mend
                problems.add(place, f"unknown key {quote(key)}", mend)
            elif name in places:
                problems.add(place, f"the key {quote(key)} is repeated (first on line {places[name].line})")
            else:
                places[name] = place
                if isinstance(value, Text) and _is_choice(fields[name].annotation):
                    value = Text(keyword(value), value.place)
                if not isinstance(value, str) or value:
                    known[name] = value
        return known, misspelt


S = TypeVar("S", bound=Spec)


def read_spec(spec: type[S], tree: Tree, context: Any = None) -> S:
    """Check a tree against a spec. `context` is the case's Scope, which reads its values."""
    try:
        return spec.model_validate(tree, context=context)
    except ValidationError as error:
        raise CaseError(p for e in error.errors() for p in _problems(e, {"": tree.place})) from None


def _is_choice(annotation: Any) -> bool:
    if get_origin(annotation) in (Union, UnionType):
        return all(_is_choice(option) or option is type(None) for option in get_args(annotation))
    return get_origin(annotation) is Literal


def _describe(given: Any) -> str:
    return "a list" if isinstance(given, list) else "a mapping" if isinstance(given, dict) else quote(given)


def _problems(error: ErrorDetails, places: dict[str, Place]) -> list[Problem]:
    given, details, kind = error["input"], error.get("ctx", {}), error["type"]
    if isinstance(details.get("error"), Located):
        return list(details["error"].problems)
    key = str(error["loc"][0]) if error["loc"] else ""
    place = getattr(given, "place", None) or places.get(key, places[""])
    if kind == "missing" and len(error["loc"]) == 1:
        return [Problem(places.get(key, place), f"`{key}` is " + ("empty" if key in places else "missing"))]
    if kind == "literal_error":
        choices = [choice.strip("'") for choice in details["expected"].replace(" or ", ", ").split(", ")]
        return [Problem(place, f"`{key}` cannot be {_describe(given)}", suggest(str(given), choices))]
    needs = {
        "int": "a whole number",
        "float": "a number",
        "bool": "true or false",
        "list": "a list",
        "tuple": "a list",
        "dict": "`key: value` pairs",
        "string": "text",
        "greater_than": f"a number above {details.get('gt')}",
        "greater_than_equal": f"a number of at least {details.get('ge')}",
        "less_than_equal": f"a number within the limit of {details.get('le')}",
        "too_short": f"at least {details.get('min_length')} entries",
        "too_long": f"at most {details.get('max_length')} entries",
        "missing": "more entries",
    }
    need = needs.get(kind) or needs.get(kind.partition("_")[0])
    if need is None:
        return [Problem(place, f"`{key}`: {error['msg'].removeprefix('Value error, ')}")]
    found = f"{len(given)}" if kind in ("too_short", "too_long") else _describe(given)
    return [Problem(place, f"`{key}` needs {need}, not {found}")]
