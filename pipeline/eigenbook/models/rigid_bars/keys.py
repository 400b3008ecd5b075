"""The keys of a model of rigid bars. A position is a joint's name, or a distance along the axis."""

from typing import Annotated

from eigenbook.case.fields import AnyValue, Force, Length, Mass, Moment, OneOrMore, Raw, Stiffness, of
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Text
from eigenbook.dimensions import DAMPING, FORCE, INERTIA, LENGTH, MASS, MOMENT, TIME
from eigenbook.models.base import ModelSpec


class MassSpec(Spec):
    """A mass `at` a point, or spread evenly `along` the stretch between two."""

    at: Raw | None = None
    along: tuple[Raw, Raw] | None = None
    mass: Mass | None = None
    per_length: Annotated[AnyValue, of(MASS / LENGTH)] | None = None
    inertia: Annotated[AnyValue, of(INERTIA)] | None = None

    def check(self) -> None:
        self.one_of("at", "along")
        self.one_of("at", "per_length", required=False)
        self.one_of("along", "inertia", required=False)
        self.one_of("mass", "per_length", required=self.inertia is None)


class LoadSpec(Spec):
    """A `force` or a `couple` at a point, or a load `per_length`: one value, or one for each end."""

    at: Raw | None = None
    along: tuple[Raw, Raw] | None = None
    force: Force | None = None
    couple: Moment | None = None
    per_length: OneOrMore[Annotated[AnyValue, of(FORCE / LENGTH)]] | None = None

    def check(self) -> None:
        given = self.one_of("force", "couple", "per_length")
        needed = "along" if self.per_length else "at"
        if self.one_of("at", "along") != needed:
            raise self.place.error(f"`{given}` goes with `{needed}`")
        if len(self.per_length or []) > 2:
            raise self.place_of("per_length").error("`per_length` is one value, or two: one for each end")


class CoordinateSpec(Spec):
    """The `deflection` of a point, or the `rotation` of the bar between two joints."""

    deflection: Raw | None = None
    rotation: tuple[Raw, Raw] | None = None

    def check(self) -> None:
        self.one_of("deflection", "rotation")


class BarKeys(ModelSpec):
    joints: dict[Raw, Length]
    supports: dict[Raw, Raw] = {}
    rotational_springs: dict[Raw, Moment] = {}
    springs: dict[Raw, Stiffness] = {}
    rotational_dashpots: dict[Raw, Annotated[AnyValue, of(MOMENT * TIME)]] = {}
    dashpots: dict[Raw, Annotated[AnyValue, of(DAMPING)]] = {}
    masses: list[MassSpec] = []
    axial_forces: dict[Raw, Force] = {}
    loads: list[LoadSpec] = []
    coordinates: OneOrMore[CoordinateSpec] | None = None
    allow_mechanism: bool = False

    @property
    def positions(self) -> list[Text]:
        """Every place at which something is put."""
        placed: list[MassSpec | LoadSpec] = [*self.masses, *self.loads]
        return [
            *self.supports,
            *self.springs,
            *self.dashpots,
            *self.axial_forces,
            *(text for part in placed for text in part.along or [part.at] if text),
            *(coordinate.deflection for coordinate in self.coordinates or [] if coordinate.deflection),
        ]
