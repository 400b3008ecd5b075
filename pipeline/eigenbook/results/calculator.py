"""Evaluates an expression in results and parameters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from eigenbook import limits
from eigenbook.case.functions import find_function
from eigenbook.case.syntax import Node
from eigenbook.case.tree import Text
from eigenbook.dimensions import ANY, NUMBER
from eigenbook.errors import quote, suggest
from eigenbook.results import algebra
from eigenbook.results.algebra import AlgebraError
from eigenbook.results.quantity import AT, Quantity


@dataclass
class Calculator:
    names: Mapping[str, Quantity]
    sections: Mapping[str, Mapping[str, Quantity]]
    checked: bool
    """Whether dimensions are followed. If not, everything has any dimension."""
    instants: Mapping[str, slice] = field(default_factory=dict)
    """For a reference with `at`: where its times lie among those that each analysis was asked for."""
    text: Text = field(init=False)
    work: int = field(init=False)

    def __call__(self, tree: Node, text: Text) -> Quantity:
        self.text, self.work = text, 0
        try:
            with np.errstate(all="ignore"):
                return self.evaluate(tree)
        except AlgebraError as error:
            raise text.place.error(f"in {quote(text)}, {error}") from None

    def evaluate(self, node: Node) -> Quantity:
        quantity: Quantity = getattr(self, f"_{node.kind}")(node)
        self.work += quantity.values.size * (node.kind != "member")
        if self.work > limits.RESULT_VALUES:
            raise AlgebraError(f"the numbers computed pass the limit of {limits.RESULT_VALUES}")
        return quantity if self.checked else replace(quantity, dim=ANY)

    def _number(self, node: Node) -> Quantity:
        return Quantity(float(node.value), NUMBER if node.value else ANY)

    def _name(self, node: Node) -> Quantity:
        if node.text in self.names:
            return self.names[node.text]
        if node.text == "pi":
            return Quantity(math.pi)
        if node.text in self.sections:
            known = ", ".join(self._public(node.text))
            raise self.text.place.error(
                f"{quote(node.text)} needs the name of a result after it", f"It has: {known}"
            )
        mend = (
            "Give the times with `at`"
            if node.text == "t"
            else suggest(node.text, [*self.names, *self.sections])
        )
        raise self.text.place.error(f"unknown name {quote(node.text)}", mend)

    def _public(self, section: str) -> list[str]:
        return [name for name in self.sections[section] if not name.startswith("_")]

    def _member(self, node: Node) -> Quantity:
        section = node.parts[0].text
        if node.parts[0].kind != "name" or section not in self.sections:
            raise self.text.place.error(f"unknown analysis {quote(section)}", suggest(section, self.sections))
        results = self.sections[section]
        if node.text not in results:
            cause = f"{quote(section)} has no result {quote(node.text)}"
            raise self.text.place.error(cause, suggest(node.text, self._public(section)))
        if section in self.instants and AT + node.text in results:
            read = results[AT + node.text]
            return replace(read, values=read.values[..., self.instants[section]])
        return results[node.text]

    def _negative(self, node: Node) -> Quantity:
        operand = self.evaluate(node.parts[0])
        return Quantity(-operand.values, operand.dim, operand.cycle)

    def _sum(self, node: Node) -> Quantity:
        return algebra.add([self.evaluate(part) for part in node.parts])

    def _product(self, node: Node) -> Quantity:
        factors = [self.evaluate(part) for part in node.parts]
        result, is_row = factors[0], False
        for sign, factor, before in zip(node.text[1:], factors[1:], node.parts, strict=False):
            # A list has no direction of its own, but once transposed it is a row: u' * M * u is a number.
            is_row = result.values.ndim > 0 and (is_row or _is_transposed(before))
            if sign == "/":
                result = algebra.entrywise(result, Quantity(1 / factor.values, factor.dim**-1))
            elif sign == "@" or is_row:
                result = algebra.matrix_product(result, factor)
            else:
                result = algebra.multiply(result, factor)
        # A multiple of a frequency counts what the frequency counts, unless pi has converted it.
        counted = [(sign, f.cycle) for sign, f in zip(node.text, factors, strict=True) if f.cycle]
        keeps = len(counted) == 1 and counted[0][0] != "/" and "pi" not in node.names
        return replace(result, cycle=counted[0][1] if keeps else None)

    def _power(self, node: Node) -> Quantity:
        base, exponent = node.parts
        if exponent.kind == "name" and exponent.text == "T" and "T" not in self.names:
            return algebra.transpose(self.evaluate(base))
        return algebra.power(self.evaluate(base), self.evaluate(exponent))

    def _transpose(self, node: Node) -> Quantity:
        return algebra.transpose(self.evaluate(node.parts[0]))

    def _list(self, node: Node) -> Quantity:
        return algebra.stack([self.evaluate(part) for part in node.parts])

    def _call(self, node: Node) -> Quantity:
        arguments = [self.evaluate(part) for part in node.parts]
        if operation := algebra.OPERATIONS.get((node.text.lower(), len(arguments))):
            return operation(*arguments)
        others = [name for name, _ in algebra.OPERATIONS]
        function = find_function(node.text, len(arguments), self.text.place, others)
        algebra.require_same_shape(*arguments)
        dim = function.dimension([argument.dim for argument in arguments])
        if dim is None:
            raise AlgebraError(f"{node.text}() is given {' and '.join(a.dim.describe() for a in arguments)}")
        cycle = arguments[0].cycle if function.rule in ("same", "root") else None
        return Quantity(function.numeric(*(argument.values for argument in arguments)), dim, cycle)

    def _slice(self, node: Node) -> Quantity:
        raise AlgebraError("a colon stands outside an index")

    def _index(self, node: Node) -> Quantity:
        operand = self.evaluate(node.parts[0])
        values, indices = operand.values, node.parts[1:]
        if values.ndim == 0 and len(indices) == 1:
            values = values[None]
        if len(indices) > values.ndim:
            raise AlgebraError("there are more indices than the quantity has")
        labels = [*operand.labels, *[None] * values.ndim][: values.ndim]
        where = tuple(map(self._position, indices, values.shape, labels))
        kept = [
            names and names[at] for at, names in zip(where, labels, strict=False) if isinstance(at, slice)
        ]
        dim = operand.dim.spread(values.shape)
        return Quantity(values[where], dim[where], operand.cycle, labels=kept + labels[len(where) :])

    def _position(self, node: Node, size: int, labels: list[str] | None) -> int | slice:
        """Indices start at 1, and a range includes both of its ends."""
        if labels and node.kind == "name" and (node.text in labels or node.text not in self.names):
            if node.text not in labels:
                raise self.text.place.error(
                    f"nothing here is named {quote(node.text)}", suggest(node.text, labels)
                )
            return labels.index(node.text)
        numbers = [self.evaluate(part).values for part in (node.parts if node.kind == "slice" else [node])]
        for number in numbers:
            if number.size != 1 or number.item() not in range(1, size + 1):
                shown = f"{number.item():g}" if number.size == 1 else "a list"
                raise AlgebraError(f"the index {shown} is out of range: it runs from 1 to {size}")
        ends = [int(number.item()) for number in numbers]
        if node.kind != "slice":
            return ends[0] - 1
        first, last = ends[0] if "a" in node.text else 1, ends[-1] if "b" in node.text else size
        if first > last:
            raise AlgebraError(f"the range {first}:{last} is empty")
        return slice(first - 1, last)


def _is_transposed(node: Node) -> bool:
    return (
        node.kind == "transpose"
        or (node.kind == "call" and node.text == "transpose")
        or (node.kind == "power" and node.parts[1].text == "T")
    )
