"""The keys of a frame."""

from typing import Annotated, Literal

from pydantic import Field

from eigenbook import limits
from eigenbook.case.fields import AnyValue, Force, Length, Mass, Moment, OneOrMore, Raw, Stiffness, of
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.dimensions import INERTIA
from eigenbook.models.base import Model, ModelSpec
from eigenbook.models.frame.sections import SectionSpec

MOST_DIVISIONS = 1000
"""Rounding grows as the fourth power of the number of elements, and past this it outweighs any gain."""

Divisions = Annotated[int, Field(ge=1, le=MOST_DIVISIONS)]
Repeat = Annotated[int, Field(ge=1, le=limits.SPARSE_UNKNOWNS)]
Intensity = Annotated[OneOrMore[Stiffness], Field(max_length=2)]
"""A force per length: uniform, or its values at the start and the end."""


class MemberSpec(SectionSpec):
    """A straight member, of a named section or with its own. One named AB runs from node A to node B."""

    nodes: Annotated[list[Raw], Field(min_length=2, max_length=2)] | None = None
    section: Raw | None = None
    hinges: OneOrMore[Raw] | None = None
    divisions: Divisions | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"section" if isinstance(tree, Text) else "nodes": tree}, tree.place)

    def check(self) -> None:
        super().check()
        for key in self.given:
            self.one_of("section", key)


class SpringSpec(Spec):
    """Springs from a node to the ground."""

    x: Stiffness | None = None
    y: Stiffness | None = None
    rotation: Moment | None = None


class MassSpec(Spec):
    """A node's inertia in each direction. A single value is a point mass, which moves in both x and y."""

    x: Mass | None = None
    y: Mass | None = None
    rotation: Annotated[AnyValue, of(INERTIA)] | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"x": tree, "y": tree}, tree.place)


class ForceSpec(Spec):
    """Loads on a node: to the right, upwards and anticlockwise."""

    x: Force | None = None
    y: Force | None = None
    moment: Moment | None = None


class LineLoadSpec(Spec):
    """Loads per length of a member, in the frame's axes or in its own."""

    x: Intensity | None = None
    y: Intensity | None = None
    along: Intensity | None = None
    across: Intensity | None = None


class BaySpec(Spec):
    """The space between two lines of columns."""

    width: Length
    repeat: Repeat = 1

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"width": tree}, tree.place)


class StoreySpec(Spec):
    """A floor and the columns below it. `mass` and `force` are horizontal; `line_load` is on every beam."""

    height: Length
    repeat: Repeat = 1
    columns: OneOrMore[Raw] | None = None
    beams: OneOrMore[Raw] | None = None
    mass: Mass | None = None
    force: Force | None = None
    line_load: LineLoadSpec | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"height": tree}, tree.place)


class GridSpec(Spec):
    """Bays from the left and storeys from the ground. Node B3 is on the second line of columns, at floor 3."""

    bays: OneOrMore[BaySpec]
    storeys: OneOrMore[StoreySpec]
    base: OneOrMore[Raw] | None = None

    def check(self) -> None:
        lines, storeys = (sum(part.repeat for part in parts) for parts in (self.bays, self.storeys))
        if 3 * (lines + 1) * storeys > limits.SPARSE_UNKNOWNS:
            raise self.place.error(f"the frame passes the limit of {limits.SPARSE_UNKNOWNS} unknowns")


class FrameSpec(ModelSpec):
    """Plane Euler-Bernoulli members. x runs to the right and y upwards; rotations are anticlockwise."""

    sections: dict[Raw, SectionSpec] = {}
    grid: GridSpec | None = None
    nodes: dict[Raw, Annotated[OneOrMore[Length], Field(max_length=2)]] = {}
    members: dict[Raw, MemberSpec] = {}
    supports: dict[Raw, OneOrMore[Raw]] = {}
    springs: dict[Raw, SpringSpec] = {}
    masses: dict[Raw, MassSpec] = {}
    forces: dict[Raw, ForceSpec] = {}
    line_loads: dict[Raw, LineLoadSpec] = {}
    divisions: Divisions | None = None
    mass_matrix: Literal["consistent", "lumped"] = "consistent"
    axially_rigid: bool = False
    rigid_floors: bool = False
    axial_forces: Literal["first_order", "second_order"] = "first_order"
    shaking: Literal["horizontal", "vertical"] | None = None

    def check(self) -> None:
        if not self.grid and not (self.nodes and self.members):
            raise self.place.error("a frame needs `nodes` and `members`, or a `grid`")

    def build(self, scope: Scope) -> Model:
        from eigenbook.models.frame.model import FrameModel

        return FrameModel.of(self, scope)
