"""A system given by its energies, and linearised about zero through Lagrange's equations."""

from typing import Annotated

import sympy
from pydantic import Field

from eigenbook import limits
from eigenbook.case.fields import AnyValue, OneOrMore, Raw
from eigenbook.case.scope import Scope
from eigenbook.case.syntax import parse
from eigenbook.case.tree import Text
from eigenbook.case.values import Value
from eigenbook.dimensions import ANY, ENERGY, LENGTH, NUMBER, TIME, Dim
from eigenbook.errors import Problems, quote
from eigenbook.models.base import Coordinates, Model, ModelSpec
from eigenbook.models.lagrangian.coordinates import CoordinateSpec, check_names, coordinate_dims
from eigenbook.models.lagrangian.model import Lagrangian

_IN_RATES = {"kinetic": True, "potential": False, "load_potential": False, "dissipation": True}


class LagrangianSpec(ModelSpec):
    """Energies in the coordinates and their rates, such as `q1` and `q1_dot`."""

    coordinates: Annotated[OneOrMore[CoordinateSpec], Field(max_length=limits.LAGRANGIAN_COORDINATES)]
    kinetic: Raw | None = None
    potential: Raw | None = None
    load_potential: Raw | None = None
    dissipation: Raw | None = None
    influence: OneOrMore[AnyValue] | None = None

    def check(self) -> None:
        if not self.kinetic and not self.potential:
            raise self.place.error("the model needs a `kinetic` or a `potential` energy")

    def build(self, scope: Scope) -> Model:
        check_names(self.coordinates, scope)
        names = [coordinate.called for coordinate in self.coordinates]
        variables = [sympy.Symbol(name + dot, real=True) for dot in ("", "_dot") for name in names]
        unchecked = self._energies(scope, variables, [ANY] * len(names))
        self._check_use(unchecked, variables)
        dims = coordinate_dims(self.coordinates, [energy.expr for energy in unchecked.values()], scope)
        energies = self._energies(scope, variables, dims) if scope.checked else unchecked
        coordinates = Coordinates(names, [scope.tex.name(name) for name in names], Dim.stack(dims))
        influence = self._influence(coordinates)
        return Lagrangian(self, scope, coordinates, {}, energies, variables, influence=influence)

    def _energies(self, scope: Scope, variables: list[sympy.Symbol], dims: list[Dim]) -> dict[str, Value]:
        dims = [*dims, *(dim / TIME for dim in dims)]
        terms = {symbol.name: (symbol, dim) for symbol, dim in zip(variables, dims, strict=True)}
        energies, problems = {}, Problems()
        for key in _IN_RATES:
            text: Text | None = getattr(self, key)
            if text is None:
                continue
            with problems.gather():
                if "t" in parse(text, text.place).names - terms.keys() - scope.declared:
                    raise text.place.error(
                        f"`{key}` depends on the time t", "Give a load as the `force` of an analysis"
                    )
                energies[key] = scope.value(text, terms).of(ENERGY / TIME if key == "dissipation" else ENERGY)
        problems.raise_any()
        return energies

    def _check_use(self, energies: dict[str, Value], variables: list[sympy.Symbol]) -> None:
        problems, count = Problems(), len(self.coordinates)
        used = {key: energy.expr.free_symbols for key, energy in energies.items()}
        for key, energy in energies.items():
            rates = [rate.name for rate in variables[count:] if rate in used[key]]
            if rates and not _IN_RATES[key]:
                cause = f"`{key}` holds the rate {quote(rates[0])}, but a potential depends on position alone"
                problems.add(energy.place, cause, "Move that term to `kinetic` or `dissipation`")
            elif not rates and _IN_RATES[key] and energy.expr != 0:
                mend = f"The rate of {variables[0].name} is {variables[count].name}"
                problems.add(energy.place, f"`{key}` holds no rate", mend)
        for i, coordinate in enumerate(self.coordinates):
            if not any({variables[i], variables[count + i]} & symbols for symbols in used.values()):
                problems.add(coordinate.place, f"the coordinate {quote(coordinate.called)} is in no energy")
        problems.raise_any()

    def _influence(self, coordinates: Coordinates) -> sympy.Matrix | None:
        """Unless it is given, a motion of the ground carries the lengths with it and turns no angle."""
        if self.influence:
            coordinates.check_vector("influence", self.influence, coordinates.dim / LENGTH)
            return sympy.Matrix([value.expr for value in self.influence])
        if coordinates.dim.common():
            return None
        return sympy.Matrix([int(not coordinates.dim[i].agrees(NUMBER)) for i in range(len(coordinates))])


SPEC = LagrangianSpec
