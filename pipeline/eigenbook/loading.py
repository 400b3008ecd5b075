"""A case file to a validated Case, with all of its faults reported at once."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from importlib import import_module
from pathlib import Path
from typing import Any

from eigenbook import analyses as analysis_kinds
from eigenbook import limits
from eigenbook import models as model_kinds
from eigenbook.analyses.base import AnalysisSpec
from eigenbook.case.conventions import survey
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.case.exercise import ExerciseSpec
from eigenbook.case.parameters import Parameter, read_parameters
from eigenbook.case.references import Expression, ReferenceSpec
from eigenbook.case.schema import CaseSpec
from eigenbook.case.scope import Scope
from eigenbook.case.spec import read_spec
from eigenbook.case.syntax import NAME
from eigenbook.case.tree import Entries, Items, Text, Tree, child, keyword
from eigenbook.case.yaml_reader import parse_yaml
from eigenbook.dimensions import ACCELERATION
from eigenbook.errors import CaseError, Problems, quote, suggest
from eigenbook.models.base import Model, ModelSpec


@dataclass(frozen=True)
class Case:
    """A valid case, with its model derived but nothing solved."""

    path: Path
    checksum: str
    tree: Entries
    spec: CaseSpec
    scope: Scope
    parameters: list[Parameter]
    model: Model
    analyses: dict[str, AnalysisSpec]
    definitions: dict[str, Expression]
    references: list[ReferenceSpec]
    exercise: ExerciseSpec | None

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def files(self) -> list[Path]:
        """The records, tables and image that it names."""
        return list(dict.fromkeys(self.scope.files))

    def definitions_in(self, expressions: list[Expression]) -> dict[str, Expression]:
        """The definitions that these expressions use, directly or not. Each may use those before it."""
        named = {name for expression in expressions for name in expression.tree.names}
        for name, definition in reversed(self.definitions.items()):
            named |= definition.tree.names if name in named else set()
        return {name: definition for name, definition in self.definitions.items() if name in named}

    def with_parameters(self, values: Mapping[str, str]) -> "Case":
        """The same problem with other values, such as `{"m": "150 t"}`. The book's references are dropped."""
        given = child(self.tree, "parameters")
        parameters = Entries(given if isinstance(given, Entries) else {}, self.tree.place)
        for name, value in values.items():
            if name not in parameters:
                raise self.tree.place.error(f"there is no parameter {quote(name)}", suggest(name, parameters))
            old = parameters[name]
            kept = {k: v for k, v in old.items() if keyword(k) in _KEPT} if isinstance(old, Entries) else {}
            parameters[name] = Entries({**kept, "value": Text(str(value), old.place)}, old.place)
        entries = {k: v for k, v in self.tree.items() if keyword(k) not in ("parameters", "references")}
        tree = Entries({**entries, Text("parameters", self.tree.place): parameters}, self.tree.place)
        return _read_case(self.path, self.checksum, tree, Problems())


_KEPT = ("symbol", "meaning", "unit")


def load(path: str | Path) -> Case:
    """Read a case file. Raises CaseError, which lists every fault found."""
    path, problems = Path(path), Problems()
    data = read_bytes(path, limits.FILE_BYTES)
    tree = parse_yaml(decode(data, str(path)), str(path), problems)
    return _read_case(path, hashlib.sha256(data).hexdigest(), tree, problems)


def spec_of(package: Any, kind: str) -> Any:
    """The spec class of a kind of model or analysis. Only that kind's module is imported."""
    return import_module(f"{package.__name__}.{kind}").SPEC


def _read_case(path: Path, checksum: str, tree: Entries, problems: Problems) -> Case:
    spec = model = exercise = None
    if isinstance(version := child(tree, "format"), Text) and version.isdecimal() and version != "1":
        raise version.place.error(f"this eigenbook reads format 1, not {quote(version)}", "Upgrade eigenbook")
    with problems.gather():
        spec = read_spec(CaseSpec, tree)
    scope = Scope(path.parent, survey(tree))
    with problems.gather():
        _read_gravity(child(tree, "gravity"), scope)
    before = len(problems.found)
    parameters = read_parameters(child(tree, "parameters"), scope, problems)
    sound = len(problems.found) == before
    with problems.gather():
        if (given := child(tree, "model")) is not None:
            model_spec: ModelSpec = _read_kind(model_kinds, "model", given, scope)
            model = model_spec.build(scope) if sound else None
    analyses = _read_analyses(child(tree, "analyses"), scope, problems)
    definitions = _read_definitions(child(tree, "definitions"), scope, problems)
    references = _read_references(child(tree, "references"), scope, problems)
    with problems.gather():
        if (given := child(tree, "exercise")) is not None:
            exercise = read_spec(ExerciseSpec, given, scope)

    if problems.found or spec is None or model is None:
        expressions = [*definitions.values(), *(e for reference in references for e in reference.expressions)]
        _find_typos(
            expressions, child(tree, "analyses"), {*scope.declared, *scope.earlier, *definitions}, problems
        )
        raise CaseError(problems.found)
    if spec.image:
        scope.file(spec.image.file)
    return Case(
        path, checksum, tree, spec, scope, parameters, model, analyses, definitions, references, exercise
    )


def _read_gravity(given: Tree | None, scope: Scope) -> None:
    if isinstance(given, Text):
        gravity = scope.value(given).of(ACCELERATION).positive({}, "gravity")
        scope.gravity = Fraction(repr(gravity))


def _read_kind(package: Any, what: str, tree: Tree, scope: Scope) -> Any:
    kind = child(tree, "kind")
    if not isinstance(kind, Text):
        raise tree.place.error(f"the {what} needs a `kind`", "Kinds: " + ", ".join(package.KINDS))
    if keyword(kind) not in package.KINDS:
        raise kind.place.error(f"unknown kind of {what}: {quote(kind)}", suggest(kind, package.KINDS))
    return read_spec(spec_of(package, keyword(kind)), tree, scope)


def _named(tree: Tree | None, what: str, taken: set[str], problems: Problems) -> list[tuple[Text, Tree]]:
    """The entries of a mapping whose keys become names in expressions."""
    if tree is not None and not isinstance(tree, Entries):
        problems.add(tree.place, f"`{what}` needs `name: ...` pairs", "Give each one a name, not a dash")
    entries = []
    for name, value in tree.items() if isinstance(tree, Entries) else ():
        if not re.fullmatch(NAME, name) or len(name) > 60:
            problems.add(
                name.place, f"{quote(name)} cannot be a name", "Use a letter, then letters, digits or _"
            )
        elif name in taken or name in ("model", "pi"):
            problems.add(name.place, f"the name {quote(name)} is already in use")
        else:
            entries.append((name, value))
    return entries


def _read_analyses(tree: Tree | None, scope: Scope, problems: Problems) -> dict[str, AnalysisSpec]:
    if isinstance(tree, Entries) and not tree:
        problems.add(tree.place, "`analyses` is empty", "Add one, such as modes: {kind: modal}")
    analyses = {}
    for name, given in _named(tree, "analyses", set(), problems):
        with problems.gather():
            analyses[str(name)] = _read_kind(analysis_kinds, "analysis", given, scope)
        scope.earlier.append(str(name))
    return analyses


def _read_definitions(tree: Tree | None, scope: Scope, problems: Problems) -> dict[str, Expression]:
    definitions = {}
    for name, given in _named(tree, "definitions", {*scope.declared, *scope.earlier}, problems):
        with problems.gather():
            if not isinstance(given, Text):
                raise given.place.error("a definition is one expression", "Put it in quotes")
            definitions[str(name)] = Expression.read(given)
    return definitions


def _read_references(tree: Tree | None, scope: Scope, problems: Problems) -> list[ReferenceSpec]:
    if tree is not None and not isinstance(tree, Items):
        problems.add(tree.place, "`references` needs a list", "Start each reference with a dash")
    references = []
    for given in tree if isinstance(tree, Items) else ():
        with problems.gather():
            references.append(read_spec(ReferenceSpec, given, scope))
    return references


def _find_typos(
    expressions: list[Expression], analyses: Tree | None, names: set[str], problems: Problems
) -> None:
    """Names are checked against the results once there are some. A case that cannot be solved gets this."""
    gives = {}
    for name, given in analyses.items() if isinstance(analyses, Entries) else ():
        if isinstance(kind := child(given, "kind"), Text) and keyword(kind) in analysis_kinds.KINDS:
            gives[name] = spec_of(analysis_kinds, keyword(kind)).gives
    for expression in expressions:
        place, nodes = expression.text.place, list(expression.tree.walk())
        indices = {part.text for node in nodes if node.kind == "index" for part in node.parts[1:]}
        for name in sorted(expression.tree.names - names - indices - {"model", "pi", "t", "T"}):
            problems.add(place, f"unknown name {quote(name)}", suggest(name, names))
        for node in (node for node in nodes if node.kind == "member"):
            known = gives.get(node.parts[0].text, ())
            # A model adds results of its own, so only a near miss of a known one is taken for a typo.
            if node.text not in known and get_close_matches(node.text, known, cutoff=0.79):
                problems.add(
                    place,
                    f"{quote(node.parts[0].text)} has no result {quote(node.text)}",
                    suggest(node.text, known),
                )
