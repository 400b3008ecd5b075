"""What every kind of analysis provides."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.fields import Raw, Words
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.values import Value
from eigenbook.errors import Place
from eigenbook.models.base import Coordinates, Model
from eigenbook.models.system import System
from eigenbook.results.quantity import Outcome


@dataclass(frozen=True)
class Context:
    """What an analysis works on: the model, at one set of values of the parameters."""

    model: Model
    system: System
    point: Point
    instants: np.ndarray
    """The times at which references read this analysis, in no order. See `Outcome.add_series`."""
    instant_places: list[Place]
    """The line that asks for each."""
    is_first: bool
    """Whether this is the point that the report shows. At the others, facts and notices are not kept."""

    @property
    def scope(self) -> Scope:
        return self.model.scope

    @property
    def coordinates(self) -> Coordinates:
        return self.model.coordinates

    def load_factor(self, given: Value | None) -> float:
        """The α of an analysis under axial load."""
        if given is None:
            return 0.0
        if given.expr != 0 and self.system.geometric is None:
            raise given.place.error("`load_factor` scales the axial forces, but the model has none")
        return given.at(self.point)


class AnalysisSpec(Spec):
    """The options of a kind of analysis."""

    gives: ClassVar[tuple[str, ...]] = ()
    """Its main results, for suggestions when a case has too many faults to be solved."""

    kind: Raw
    title: Words = {}

    def run(self, context: Context) -> Outcome:
        """Solve, and check the solution. Called once for each point, and must give the same results' shapes."""
        raise NotImplementedError

    def formulas(self, context: Context) -> dict[str, Any]:
        """The exact working, as TeX. Called once, after `run` at the first point."""
        return {}


def relative_error(found: Any, expected: Any, scale: Any = None) -> float:
    """The largest difference, over the largest expected value or `scale`. NaN, which fails, if either has one."""
    difference = np.abs(np.asarray(found) - expected).max(initial=0)
    size = np.abs(expected if scale is None else scale).max(initial=0)
    return float(difference / size) if size else float(difference)
