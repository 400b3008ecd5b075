"""The parameters of a case: numbers, symbols, and expressions in one another."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

import sympy

from eigenbook import limits
from eigenbook.case.expressions import size
from eigenbook.case.fields import Raw, Words
from eigenbook.case.numerals import split_numeral
from eigenbook.case.pasted import plain_signs
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec, read_spec
from eigenbook.case.syntax import NAME, parse
from eigenbook.case.tree import Entries, Items, Text, Tree
from eigenbook.case.units import read_unit
from eigenbook.case.values import Value
from eigenbook.dimensions import ANY, NUMBER
from eigenbook.errors import CaseError, Problems, quote


class ParameterSpec(Spec):
    """A value, or a symbol if it has none."""

    value: Raw | None = None
    unit: Raw | None = None
    example: Raw | None = None
    symbol: Raw | None = None
    meaning: Words = {}
    illustrative: bool = False

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"value": tree}, tree.place)

    def check(self) -> None:
        self.one_of("value", "example", required=False)

    @property
    def text(self) -> Text | None:
        """Its value or its example, with `unit` put after a bare number."""
        text = self.value or self.example
        if text and self.unit and (split := split_numeral(text, text.place)) and not split[1]:
            return text if self.unit == "1" else Text(f"{text} {self.unit}", text.place)
        return text


@dataclass(frozen=True)
class Parameter:
    name: str
    spec: ParameterSpec
    value: Value | None
    """Its definition. For a symbol, the example of it, if there is one."""

    @property
    def is_symbol(self) -> bool:
        return self.spec.value is None


def read_parameters(tree: Tree | None, scope: Scope, problems: Problems) -> list[Parameter]:
    """Fill the scope, and give the parameters in an order in which each follows those that it uses.

    One that cannot be read still enters the scope, with any dimension, so that it causes no further errors.
    """
    specs = _specs(tree, scope, problems)
    parameters, numbers = [], dict[str, float]()
    for name in _in_order(specs, problems):
        with problems.gather():
            parameters.append(_read(name, specs[name], scope, numbers))
    if sum(parameter.is_symbol for parameter in parameters) > limits.SYMBOLS and tree is not None:
        problems.add(tree.place, f"the case passes the limit of {limits.SYMBOLS} symbols")
    return parameters


def _specs(tree: Tree | None, scope: Scope, problems: Problems) -> dict[str, ParameterSpec]:
    if tree is not None and not isinstance(tree, Entries):
        problems.add(tree.place, "`parameters` needs `name: value` pairs")
    specs = {}
    for key, value in tree.items() if isinstance(tree, Entries) else ():
        name = plain_signs(key)
        if not re.fullmatch(NAME, name) or name in ("pi", "π") or len(name) > 60:
            mend = "A name is a letter, then letters, digits or _; and pi is taken"
            problems.add(key.place, f"{quote(key)} cannot be the name of a parameter", mend)
            continue
        scope.declared.add(name)
        scope.parameters[name] = Value(sympy.Symbol(name), ANY, key)
        with problems.gather():
            if value == "":
                raise key.place.error(
                    f"{quote(key)} has no value", f"For a symbol, write {name}: {{unit: ...}}"
                )
            specs[name] = read_spec(ParameterSpec, value)
    return specs


def _in_order(specs: dict[str, ParameterSpec], problems: Problems) -> list[str]:
    uses: dict[str, list[str]] = {name: [] for name in specs}
    for name, spec in specs.items():
        with suppress(CaseError):
            uses[name] = sorted(parse(spec.text, spec.place).names & specs.keys()) if spec.text else []
    try:
        return list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        circle = error.args[1]
        problems.add(specs[circle[0]].place, "parameters are defined in a circle: " + " → ".join(circle[:20]))
        return []


def _read(name: str, spec: ParameterSpec, scope: Scope, numbers: dict[str, float]) -> Parameter:
    """`numbers` gathers the parameters whose value is known without any symbol's."""
    unit = read_unit(spec.unit, spec.unit.place) if spec.unit else None
    value = scope.value(spec.text) if spec.text else None
    if value and unit and scope.checked:
        value.of(unit.dim)
    if spec.symbol:
        scope.symbols[name] = spec.symbol.strip("$")
    meaning = value or Value(sympy.S.One, NUMBER if scope.checked else ANY, Text(name, spec.place))
    if unit:
        meaning = replace(meaning, dim=unit.dim if scope.checked else ANY, cycle=meaning.cycle or unit.cycle)

    known = value is not None and all(s.is_Dummy or s.name in numbers for s in value.expr.free_symbols)
    number = value.at(numbers) if value and known else None
    if value and all(s.is_Dummy or s.name in scope.numbers for s in value.expr.free_symbols):
        scope.numbers[name] = value.at(scope.numbers)
    positive = (
        number > 0 if number is not None else spec.value is None and (value is None or value.expr.is_positive)
    )
    symbol = sympy.Symbol(name, positive=True) if positive else sympy.Symbol(name, real=True)
    if spec.value and number is not None:
        numbers[name] = number
    # The working of `k2: 2*k` is in terms of k, so that k can be drawn out as a common factor.
    if spec.value and value and not known and size(value.expr) <= 20:
        symbol = value.expr
    scope.parameters[name] = replace(meaning, expr=symbol)
    return Parameter(name, spec, value)
