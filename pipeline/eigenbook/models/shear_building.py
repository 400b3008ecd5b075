"""Rigid floors on flexible columns: one sway for each floor."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from eigenbook import limits
from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, Count, Length, Mass, OneOrMore, Stiffness, of
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.values import Value
from eigenbook.dimensions import DAMPING, FORCE, LENGTH, MOMENT, STIFFNESS, STRESS
from eigenbook.models.base import Model, ModelSpec
from eigenbook.models.links import GROUND, PATTERN, Link, LinkedModel, value_tex
from eigenbook.models.system import Output, System
from eigenbook.results.quantity import Outcome, Quantity

_SWAY_COEFFICIENTS = {"fixed": 12, "pinned": 3}


class ColumnsSpec(Spec):
    """Equal columns, held against rotation at the floor above, and `fixed` or `pinned` at their foot."""

    count: Count = 1
    E: Annotated[AnyValue, of(STRESS)] | None = None
    I: Annotated[AnyValue, of(LENGTH**4)] | None = None  # noqa: E741
    EI: Annotated[AnyValue, of(STRESS * LENGTH**4)] | None = None
    foot: Literal["fixed", "pinned"] = "fixed"

    def check(self) -> None:
        self.one_of("E", "EI")
        self.one_of("I", "EI")

    @property
    def factors(self) -> list[Value]:
        return [value for value in (self.E, self.I, self.EI) if value]

    def stiffness(self, height: Value) -> Any:
        """12EI/h³ for each column, or 3EI/h³ on a pinned foot."""
        stiffness = self.count * _SWAY_COEFFICIENTS[self.foot] / height.expr**3
        for factor in self.factors:
            stiffness *= factor.expr
        return stiffness


class StoreySpec(Spec):
    """A floor, and the columns below it."""

    mass: Mass
    stiffness: Stiffness | None = None
    columns: OneOrMore[ColumnsSpec] | None = None
    height: Length | None = None
    dashpot: Annotated[AnyValue, of(DAMPING)] | None = None
    repeat: Annotated[int, Field(ge=1, le=limits.DENSE_UNKNOWNS)] = 1

    def check(self) -> None:
        if self.one_of("stiffness", "columns") == "columns" and not self.height:
            raise self.place.error("a storey with `columns` needs its `height`")

    @cached_property
    def spring(self) -> Value:
        if self.stiffness:
            return self.stiffness
        assert self.height is not None and self.columns is not None
        total = sum(columns.stiffness(self.height) for columns in self.columns)
        return Value(total, self.height.dim * STIFFNESS / LENGTH, self.columns[0].factors[0].text)


class ShearBuildingSpec(ModelSpec):
    """Rigid floors on flexible columns, listed from the ground up."""

    storeys: OneOrMore[StoreySpec]
    number_from: Literal["ground", "top"] = "ground"

    def check(self) -> None:
        if sum(storey.repeat for storey in self.storeys) > limits.DENSE_UNKNOWNS:
            raise self.place_of("storeys").error(
                f"the building passes the limit of {limits.DENSE_UNKNOWNS} storeys"
            )

    @property
    def upwards(self) -> list[StoreySpec]:
        return [storey for storey in self.storeys for _ in range(storey.repeat)]

    def in_order(self, from_ground_up: Any) -> Any:
        """A list in the order of the coordinates, or the other way round."""
        return from_ground_up[::-1] if self.number_from == "top" else from_ground_up

    def build(self, scope: Scope) -> Model:
        floors = self.in_order(range(1, len(self.upwards) + 1))
        storeys = self.in_order(
            list(zip(self.upwards, zip([GROUND, *floors], floors, strict=False), strict=True))
        )
        springs = [Link(ends, storey.spring) for storey, ends in storeys]
        dashpots = [Link(ends, storey.dashpot) for storey, ends in storeys if storey.dashpot]
        return ShearBuilding.joining(
            self, scope, "u", [storey.mass for storey, _ in storeys], springs, dashpots
        )


@dataclass
class ShearBuilding(LinkedModel):
    """Storey i is the one below floor i, so both are counted from the same end."""

    def heights(self, point: Point) -> np.ndarray | None:
        """From the ground up, if every storey has one."""
        heights = [s.height.positive(point, "a height") for s in self.spec.upwards if s.height]
        return np.array(heights) if len(heights) == len(self.masses) else None

    def assemble(self, point: Point) -> System:
        heights = self.heights(point)
        for factor in (f for storey in self.spec.storeys for c in storey.columns or [] for f in c.factors):
            factor.positive(point, "a column's rigidity")
        system = super().assemble(point)
        size = system.size
        drift = np.eye(size) - np.eye(size, k=1 if self.spec.number_from == "top" else -1)
        shear = np.array([spring.value.at(point) for spring in self.springs])[:, None] * drift
        labels = [str(number) for number in range(1, size + 1)]
        outputs = {
            "drift": Output(drift, LENGTH, labels),
            "shear": Output(shear, FORCE, labels),
            "base_shear": Output(self.spec.in_order(shear)[:1], FORCE, [""]),
        }
        if heights is not None:
            outputs["base_moment"] = Output((self.spec.in_order(heights) @ shear)[None], MOMENT, [""])
        return replace(system, outputs=outputs)

    def describe(self, system: System, point: Point) -> Outcome:
        outcome = super().describe(system, point)
        stiffnesses = [spring.value.at(point) for spring in self.springs]
        outcome.results["storey_stiffness"] = Quantity(stiffnesses, STIFFNESS)
        outcome.results["storey_matrix"] = Quantity(np.multiply.outer(stiffnesses, PATTERN), STIFFNESS)
        heights = self.heights(point)
        floors = self.spec.in_order(range(system.size))
        outcome.facts["number_from"] = self.spec.number_from
        outcome.facts["levels"] = None if heights is None else np.cumsum(heights).tolist()
        outcome.facts["storeys"] = [
            {
                "floor": floor + 1,
                "mass": outcome.facts["masses"][floor],
                "stiffness": value_tex(storey.spring, self.scope),
                "height": value_tex(storey.height, self.scope) if storey.height else None,
                "dashpot": value_tex(storey.dashpot, self.scope) if storey.dashpot else None,
                "columns": [self._columns(columns) for columns in storey.columns or []],
            }
            for floor, storey in zip(floors, self.spec.upwards, strict=True)
        ]
        return outcome

    def _columns(self, columns: ColumnsSpec) -> dict[str, Any]:
        return {
            "count": columns.count,
            "foot": columns.foot,
            "coefficient": _SWAY_COEFFICIENTS[columns.foot],
            "rigidity": [value_tex(factor, self.scope) for factor in columns.factors],
        }


SPEC = ShearBuildingSpec
