"""The simple oscillator: a mass on a spring."""

from dataclasses import dataclass, replace

import numpy as np
import sympy

from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, Time
from eigenbook.case.scope import Scope
from eigenbook.case.values import Value
from eigenbook.dimensions import TIME
from eigenbook.models.base import Model, ModelSpec
from eigenbook.models.links import GROUND, Link, LinkedModel, value_tex
from eigenbook.models.system import Output, System
from eigenbook.results.quantity import Outcome, Quantity


class SdofSpec(ModelSpec):
    """One mass on one spring."""

    mass: AnyValue
    stiffness: AnyValue | None = None
    period: Time | None = None

    def check(self) -> None:
        self.one_of("stiffness", "period")

    def build(self, scope: Scope) -> Model:
        stiffness = self.stiffness
        if self.period:
            expression = self.mass.expr * (2 * sympy.pi / self.period.expr) ** 2
            stiffness = Value(expression, self.mass.dim / TIME**2, self.period.text, doubt=self.mass.doubt)
        assert stiffness is not None
        return Oscillator.joining(self, scope, "u", [self.mass], [Link((GROUND, 1), stiffness)], [])


@dataclass
class Oscillator(LinkedModel):
    def assemble(self, point: Point) -> System:
        self.masses[0].positive(point, "the mass")
        if self.spec.period:
            self.spec.period.positive(point, "the period")
        system = super().assemble(point)
        return replace(system, outputs={"shear": Output(system.stiffness, self.coordinates.force_dim, ["1"])})

    def describe(self, system: System, point: Point) -> Outcome:
        """c_cr = 2√(km), and ξ = c/c_cr."""
        outcome = super().describe(system, point)
        critical = 2 * np.sqrt(system.stiffness * system.mass).item()
        outcome.results["critical_damping"] = Quantity(critical, self.coordinates.matrix_dim("damping")[0, 0])
        if system.damping is not None:
            outcome.results["damping_ratio"] = Quantity(
                system.damping.item() / critical if critical else np.inf
            )
        outcome.facts["period"] = value_tex(self.spec.period, self.scope) if self.spec.period else None
        return outcome


SPEC = SdofSpec
