"""The `initial` key of an analysis in time."""

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.case.fields import AnyValue, OneOrMore
from eigenbook.case.spec import Spec
from eigenbook.dimensions import TIME


class InitialSpec(Spec):
    """The state at t = 0, one value a coordinate. What is not given is zero."""

    displacement: OneOrMore[AnyValue] | None = None
    velocity: OneOrMore[AnyValue] | None = None

    def state(self, context: Context) -> np.ndarray:
        """The displacements and the velocities, in two rows."""
        coordinates, state = context.coordinates, np.zeros((2, len(context.coordinates)))
        for order, key in enumerate(("displacement", "velocity")):
            if values := getattr(self, key):
                state[order] = coordinates.vector(key, values, coordinates.dim / TIME**order, context.point)
        return state
