"""A straight line of rigid bars, hinged at the joints.

Deflections and forces are positive downwards, rotations and couples anticlockwise, and x runs to the right.

`keys` are read into a `beam` of parts placed on a `layout`. Each part stores energy in one `Measure` of the
joints' deflections, so every matrix is a sum Σ w rᵀr over a list of terms. `numbers` adds those up at a point,
for any number of bars; `exact` adds them up in symbols, for as many as can be printed.
"""

from eigenbook.case.scope import Scope
from eigenbook.models.base import Model
from eigenbook.models.rigid_bars.beam import read_beam
from eigenbook.models.rigid_bars.coordinates import choose_coordinates
from eigenbook.models.rigid_bars.keys import BarKeys
from eigenbook.models.rigid_bars.model import RigidBars


class RigidBarsSpec(BarKeys):
    """A straight line of rigid bars, hinged at the joints."""

    def build(self, scope: Scope) -> Model:
        beam = read_beam(self, scope)
        return RigidBars(self, scope, *choose_coordinates(self, beam), beam)


SPEC = RigidBarsSpec
