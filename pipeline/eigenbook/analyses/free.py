"""Free motion from initial conditions, in closed form."""

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.motion.solution import Load
from eigenbook.analyses.motion.spec import GIVES, MotionSpec
from eigenbook.results.quantity import Outcome


class FreeSpec(MotionSpec):
    """Free motion from initial displacements and velocities."""

    gives = GIVES

    def check(self) -> None:
        if not self.initial or not (self.initial.displacement or self.initial.velocity):
            raise self.place.error(
                "free motion needs initial conditions",
                "Give `initial: {displacement: [...], velocity: [...]}`",
            )

    def run(self, context: Context) -> Outcome:
        _, _, sampler = self.follow(context, Load(np.zeros(context.system.size)))
        return sampler.outcome


SPEC = FreeSpec
