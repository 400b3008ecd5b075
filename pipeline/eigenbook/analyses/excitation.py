"""A harmonic excitation: forces on the coordinates, the model's own loads, or a motion of the supports."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from eigenbook.analyses.base import AnalysisSpec, Context
from eigenbook.case.fields import AnyValue, OneOrMore, Raw
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.dimensions import TIME
from eigenbook.models.links import value_tex
from eigenbook.models.system import Support
from eigenbook.results.quantity import Quantity


class SupportMotionSpec(Spec):
    """The amplitude of a harmonic motion of all the supports, or of the one named by `at`."""

    displacement: AnyValue | None = None
    acceleration: AnyValue | None = None
    at: Raw | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"displacement": tree}, tree.place)

    def check(self) -> None:
        self.one_of("displacement", "acceleration")


@dataclass(frozen=True)
class Excitation:
    """The load is `vector`, times Ω² where a displacement of the supports causes it."""

    vector: Quantity
    support: Support | None = None
    amplitude: float = 0.0
    """Of the supports' displacement or acceleration."""
    by_displacement: bool = False

    def loads(self, omegas: np.ndarray) -> np.ndarray:
        """In columns, one for each frequency."""
        return np.outer(self.vector.values, omegas**2 if self.by_displacement else np.ones(len(omegas)))

    def support_displacement(self, omegas: np.ndarray) -> np.ndarray:
        with np.errstate(divide="ignore", invalid="ignore"):
            return (
                np.full(len(omegas), self.amplitude) if self.by_displacement else -self.amplitude / omegas**2
            )


class ExcitedSpec(AnalysisSpec):
    """The keys that say what excites the model. Without either, it is the model's own loads."""

    force: OneOrMore[AnyValue] | None = None
    support: SupportMotionSpec | None = None

    def check(self) -> None:
        self.one_of("force", "support", required=False)

    def excitation(self, context: Context, load_factor: float = 0.0) -> Excitation:
        """A support that moves by Δ sin Ωt loads the coordinates, measured from it, by Ω² b Δ sin Ωt."""
        dim, point = context.coordinates.force_dim, context.point
        if self.force:
            return Excitation(Quantity(context.coordinates.vector("force", self.force, dim, point), dim))
        if not self.support:
            if context.system.loads is None:
                raise self.place.error(
                    "nothing excites the model", "Give `force: [...]`, or a `support` motion"
                )
            return Excitation(Quantity(context.system.loads, dim))
        support = context.model.support(context.system, point, self.support.at, load_factor)
        if self.support.displacement:
            amplitude = self.support.displacement.of(support.dim).at(point)
            return Excitation(Quantity(amplitude * support.load, dim * TIME**2), support, amplitude, True)
        assert self.support.acceleration is not None
        amplitude = self.support.acceleration.of(support.dim / TIME**2).at(point)
        return Excitation(Quantity(-amplitude * support.load, dim), support, amplitude)

    def excitation_facts(self, context: Context) -> dict[str, Any]:
        """For the sketch and the working."""
        facts: dict[str, Any] = {
            "excitation": "force" if self.force else "loads",
            "force": None,
            "support": None,
        }
        if self.force:
            facts["force"] = [
                value_tex(value, context.scope) if value.expr != 0 else None for value in self.force
            ]
        if self.support and (value := self.support.displacement or self.support.acceleration):
            facts["excitation"] = "displacement" if self.support.displacement else "acceleration"
            facts["support"] = {"at": self.support.at, **value_tex(value, context.scope)}
        return facts
