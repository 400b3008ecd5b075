"""What the names and units in a case's values mean."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

import sympy

from eigenbook.case.conventions import Conventions
from eigenbook.case.evaluation import LENGTH_MARK, MASS_MARK
from eigenbook.case.expressions import Builder, Term
from eigenbook.case.numerals import Numeral, split_numeral
from eigenbook.case.syntax import Node, parse
from eigenbook.case.tex import Printer
from eigenbook.case.tree import Text
from eigenbook.case.units import STANDARD_GRAVITY, Unit, looks_like_unit, read_unit
from eigenbook.case.values import Value
from eigenbook.dimensions import ACCELERATION, ANY, NUMBER, RATE, TIME, Dim
from eigenbook.errors import CaseError, quote, suggest
from eigenbook.results.data import Cycle

TIME_SYMBOL = sympy.Symbol("t", real=True)

_LINKED_CYCLES: dict[str, Cycle] = {"omega": "rad", "damped_omega": "rad", "frequency": "cycle"}


@dataclass(eq=False)
class Scope:
    """Reads the values of one case."""

    folder: Path
    """Where the case lies: its files are relative to this."""
    conventions: Conventions
    declared: set[str] = field(default_factory=set)
    """The names of all parameters, read yet or not."""
    gravity: Fraction = STANDARD_GRAVITY
    parameters: dict[str, Value] = field(default_factory=dict)
    """What each name stands for in an expression."""
    numbers: dict[str, float] = field(default_factory=dict)
    """The SI number of each parameter that has a value or an example."""
    has_decimals: bool = False
    """Whether the author writes 1.5*m rather than 3*m/2, as the working then does."""
    symbols: dict[str, str] = field(default_factory=dict)
    """The TeX that authors chose for names."""
    earlier: list[str] = field(default_factory=list)
    """The analyses whose results a value may use: those before the one being read."""
    links: dict[str, tuple[Node, Text]] = field(default_factory=dict)
    """The results that values have used, by the name of the symbol that stands for each."""
    files: list[Path] = field(default_factory=list)
    """The other files that the case names."""

    @property
    def checked(self) -> bool:
        return self.conventions.checked

    @property
    def tex(self) -> Printer:
        """`scope.tex(expression)` and `scope.tex.matrix(matrix)`, in the case's own symbols and units."""
        dims = {name: value.dim for name, value in self.parameters.items()}
        return Printer(self.conventions.units, self.symbols, self.has_decimals or not dims, dims)

    def value(self, text: Text, variables: Mapping[str, Term] | None = None) -> Value:
        """Read a value. `variables` are further names, such as coordinates, each with a symbol and dimension."""
        literal = split_numeral(text, text.place)
        if literal and looks_like_unit(literal[1]):
            return self._with_unit(text, *literal)
        if literal and not literal[1].strip():
            number = literal[0].unambiguous(text.place)
            return Value(sympy.Rational(number), NUMBER if number and self.checked else ANY, text)
        return self._expression(text, variables or {})

    def load(self, text: Text) -> Value:
        """Read a value that may depend on the time `t`."""
        return self.value(text, {"t": (TIME_SYMBOL, TIME)})

    def size(self, unit: Unit) -> float:
        """What a number in this unit is multiplied by: its SI value, with the case's own g."""
        return float(unit.size_with(self.gravity))

    def file(self, text: Text) -> Path:
        """A file that the case names, which becomes an input of its build."""
        path = self.folder / text.replace("\\", "/")
        self.files.append(path)
        return path

    def _with_unit(self, text: Text, numeral: Numeral, rest: str) -> Value:
        number = numeral.unambiguous(text.place)
        product = f"{float(number):g}*{rest.strip()}"
        is_product = self._is_expression(Text(rest, text.place))
        if is_product and not rest.startswith(" "):
            raise text.place.error(
                f"{quote(text)} is ambiguous: {quote(rest)} is a parameter, not only a unit",
                f"For a product, write {product}; for a unit, put a space before it",
            )
        try:
            unit = read_unit(rest.strip(), text.place)
        except CaseError:
            if is_product:
                raise text.place.error(f"{quote(text)} has no operator", f"Write {product}") from None
            raise
        doubt = f"In {quote(text)}, {rest.strip()} is read as a unit: for a product, write {product}"
        if unit.dim.needs_unit and not self.checked and (is_product or not unit.dim.agrees(ACCELERATION)):
            mend = doubt if is_product else "Give the model's values units too, or none at all"
            raise text.place.error(f"{quote(text)} has a unit, in a case that otherwise has none", mend)
        expression = sympy.Rational(number * unit.size_with(self.gravity))
        if "deg" in unit.names:
            expression = sympy.Float(float(expression))
        if self.conventions.units.size(unit.dim) != 1:
            mass, length, _ = (sympy.Rational(Fraction(p).limit_denominator(12)) for p in unit.dim.powers)
            expression *= MASS_MARK**mass * LENGTH_MARK**length
        return Value(expression, unit.dim if self.checked else ANY, text, unit.cycle, doubt * is_product)

    def _is_expression(self, text: Text) -> bool:
        try:
            return parse(text, text.place).names <= self.declared | {"pi"}
        except CaseError:
            return False

    def _expression(self, text: Text, variables: Mapping[str, Term]) -> Value:
        tree = parse(text, text.place)
        factors = (part for node in tree.walk() if node.kind == "product" for part in node.parts)
        self.has_decimals |= not self.earlier and any(factor.value.denominator > 1 for factor in factors)

        def look_up(node: Node) -> Term:
            if node.kind != "name":
                return self._link(node, text), ANY
            if node.text in variables:
                return variables[node.text]
            if node.text in self.parameters:
                return self.parameters[node.text].expr, self.parameters[node.text].dim
            if node.text == "pi":
                return sympy.pi, NUMBER
            known = [*sorted(self.declared), *variables, "pi"]
            raise text.place.error(
                f"unknown name {quote(node.text)} in {quote(text)}",
                suggest(node.text, known) if self.declared else "Declare it under `parameters`",
            )

        timeless = "t" in tree.names and variables.get("t", (None,))[0] == TIME_SYMBOL
        expression, dim = Builder(text, look_up, self.checked, timeless).build(tree)
        used = [self.parameters[name] for name in sorted(tree.names & self.parameters.keys())]
        doubt = next((value.doubt for value in used if value.doubt), "")
        return Value(expression, dim, text, self._cycle(tree, used, dim), doubt, timeless)

    def _cycle(self, tree: Node, used: list[Value], dim: Dim) -> Cycle | None:
        """`0.5*f` still counts what f counts. With pi in it, the author has converted it."""
        cycles = {value.cycle for value in used} | {
            _LINKED_CYCLES.get(node.text) for node in tree.walk() if node.kind == "member"
        }
        cycles.discard(None)
        divided = any(
            node.kind == "product" and "/" in node.text and node.parts[-1].names for node in tree.walk()
        )
        if len(cycles) != 1 or "pi" in tree.names or not dim.agrees(RATE) or (divided and dim.is_any):
            return None
        return cycles.pop()

    def _link(self, node: Node, text: Text) -> sympy.Symbol:
        """A symbol for one number among the results of an earlier analysis, such as `modes.omega[1]`."""
        root, indices = node, list[Node]()
        while root.kind == "index":
            root, indices = root.parts[0], [*root.parts[1:], *indices]
        is_result = root.kind == "member" and root.parts[0].text in self.earlier
        if not is_result or any(index.kind != "number" for index in indices):
            raise text.place.error(
                f"{quote(text)} names something that is not available here",
                "An analysis may use one number from an analysis listed before it, such as modes.omega[1]",
            )
        name = f"{root.parts[0].text}.{root.text}" + "".join(f"[{index.value}]" for index in indices)
        self.links[name] = (node, text)
        return sympy.Symbol(name, real=True)
