"""Masses on a line, with springs and dashpots between any two of them or to the ground."""

from dataclasses import dataclass, replace

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, OneOrMore, Raw
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.values import Value
from eigenbook.errors import Problems, quote
from eigenbook.models.base import Model, ModelSpec
from eigenbook.models.links import GROUND, Link, LinkedModel
from eigenbook.models.system import Output, System


class _Between(Spec):
    between: tuple[Raw, Raw]

    def link(self, value: Value, masses: int) -> Link:
        numbers = {"ground": GROUND, "wall": GROUND} | {str(number): number for number in range(masses + 1)}
        for end in self.between:
            if end.lower() not in numbers:
                raise end.place.error(f"{quote(end)} is neither `ground` nor a mass from 1 to {masses}")
        first, second = (numbers[end.lower()] for end in self.between)
        if first == second:
            raise self.place.error(f"both ends are at {quote(self.between[0])}")
        return Link((first, second), value)


class SpringSpec(_Between):
    stiffness: AnyValue


class DashpotSpec(_Between):
    coefficient: AnyValue


class ChainSpec(ModelSpec):
    """Masses on a line, joined by springs and dashpots."""

    masses: OneOrMore[AnyValue]
    springs: list[SpringSpec] = []
    dashpots: list[DashpotSpec] = []

    def build(self, scope: Scope) -> Model:
        problems, springs, dashpots = Problems(), [], []
        for spring in self.springs:
            with problems.gather():
                springs.append(spring.link(spring.stiffness, len(self.masses)))
        for dashpot in self.dashpots:
            with problems.gather():
                dashpots.append(dashpot.link(dashpot.coefficient, len(self.masses)))
        problems.raise_any()
        return Chain.joining(self, scope, "x", self.masses, springs, dashpots)


@dataclass
class Chain(LinkedModel):
    def assemble(self, point: Point) -> System:
        """Its outputs are the springs' forces k (xⱼ − xᵢ), for `between: [i, j]`."""
        system = super().assemble(point)
        if not self.springs:
            return system
        forces = np.zeros((len(self.springs), system.size + 1))
        for row, spring in zip(forces, self.springs, strict=True):
            row[list(spring.ends)] = np.array([-1, 1]) * spring.value.at(point)
        labels = [str(number) for number in range(1, len(forces) + 1)]
        return replace(
            system, outputs={"spring_force": Output(forces[:, 1:], self.coordinates.force_dim[0], labels)}
        )


SPEC = ChainSpec
