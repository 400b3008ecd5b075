"""The coordinates of a Lagrangian model: their names, and whether each is an angle or a length."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import sympy

from eigenbook.case.evaluation import evaluate
from eigenbook.case.fields import Raw
from eigenbook.case.pasted import plain_signs
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.syntax import NAME
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.dimensions import ENERGY, LENGTH, NUMBER, Dim
from eigenbook.errors import Problems, quote

_ANGLE_NAMES = re.compile(r"((var)?(theta|phi)|psi|alpha|beta|gamma|[θϑφϕψαβγ])(_?\d+|_\w+)?")


class CoordinateSpec(Spec):
    """A coordinate: its bare name, or `{angle: name}` or `{length: name}`."""

    name: Raw | None = None
    angle: Raw | None = None
    length: Raw | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"name": tree}, tree.place)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        return {"anyOf": [handler(schema), {"type": "string"}]}

    def check(self) -> None:
        self.one_of("name", "angle", "length")

    @property
    def called(self) -> str:
        return plain_signs(self.name or self.angle or self.length or "")


def check_names(coordinates: Sequence[CoordinateSpec], scope: Scope) -> None:
    problems, seen = Problems(), set()
    for coordinate in coordinates:
        name, place = coordinate.called, coordinate.place
        if not re.fullmatch(NAME, name) or name in ("pi", "π") or name.endswith(("_dot", "_ddot")):
            mend = "A name is a letter, then letters, digits or _; and one that ends in _dot is a rate"
            problems.add(place, f"{quote(name)} cannot be the name of a coordinate", mend)
        elif name in seen:
            problems.add(place, f"the coordinate {quote(name)} is listed twice")
        elif taken := {name, f"{name}_dot"} & scope.declared:
            problems.add(place, f"{quote(min(taken))} is both a parameter and a coordinate or its rate")
        seen.add(name)
    problems.raise_any()


def coordinate_dims(
    coordinates: Sequence[CoordinateSpec], energies: Iterable[sympy.Expr], scope: Scope
) -> list[Dim]:
    """As stated; or else what makes the energies energies; or without units, as the name and use suggest."""
    names = [coordinate.called for coordinate in coordinates]
    if scope.checked:
        are_lengths = _LengthPowers(names, scope).solve(energies) > 0.5
    else:
        turns = (turn for energy in energies for turn in energy.atoms(sympy.sin, sympy.cos, sympy.tan))
        turned = {term.name for turn in turns for term in _bare_symbols(turn.args[0])}
        are_lengths = np.array([name not in turned and not _ANGLE_NAMES.fullmatch(name) for name in names])
    return [
        LENGTH if coordinate.length or (is_length and not coordinate.angle) else NUMBER
        for coordinate, is_length in zip(coordinates, are_lengths, strict=True)
    ]


def _bare_symbols(argument: sympy.Expr) -> list[sympy.Symbol]:
    factors = (term.as_coeff_Mul()[1] for term in sympy.Add.make_args(argument))
    return [factor for factor in factors if factor.is_Symbol]


@dataclass
class _LengthPowers:
    """The power of length in an expression is linear in those of the coordinates, x: it is a·(x, 1).

    Terms that are added have the same power, and the argument of a sine has none. These are equations in x.
    """

    names: list[str]
    scope: Scope
    equations: list[np.ndarray] = field(default_factory=list)

    def solve(self, energies: Iterable[sympy.Expr]) -> np.ndarray:
        for energy in energies:
            for term in sympy.Add.make_args(energy) if energy != 0 else ():
                self.equations.append(self.of(term) - self.known(ENERGY))
        equations = np.nan_to_num(np.array([*self.equations, self.known(NUMBER)]))
        return np.asarray(np.linalg.lstsq(equations[:, :-1], -equations[:, -1])[0])

    def known(self, dim: Dim) -> np.ndarray:
        return np.append(np.zeros(len(self.names)), dim.powers[1])

    def of(self, node: sympy.Expr) -> np.ndarray:
        if node.is_Symbol and node.name in self.scope.parameters:
            return self.known(self.scope.parameters[node.name].dim)
        if node.is_Atom:
            name = node.name.removesuffix("_dot") if node.is_Symbol else None
            return np.array([*(name == other for other in self.names), 0], dtype=float)
        parts = [self.of(part) for part in node.args if part != 0]
        if node.is_Mul:
            return np.asarray(np.sum(parts, axis=0))
        if node.is_Pow and node.exp.is_number and parts:
            return parts[0] * float(evaluate(node.exp, {}))
        if node.is_Add or node.func in (sympy.Abs, sympy.Min, sympy.Max, sympy.atan2):
            self.equations += [part - parts[0] for part in parts[1:]]
            return parts[0] if parts and node.func is not sympy.atan2 else self.known(NUMBER)
        if node.func not in (sympy.sign, sympy.Heaviside):
            self.equations += parts
        return self.known(NUMBER)
