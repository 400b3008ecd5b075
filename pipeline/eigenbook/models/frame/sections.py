"""The keys of a frame's cross-sections."""

import math
from typing import Annotated

import sympy

from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, of, scalar
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Text, keyword
from eigenbook.case.values import Value
from eigenbook.dimensions import ANY, FORCE, LENGTH, MASS, STRESS


def _value_or_rigid(text: Text, scope: Scope) -> Value:
    return Value(sympy.oo, ANY, text) if keyword(text) == "rigid" else scope.value(text)


OrRigid = Annotated[Value, *scalar(_value_or_rigid)]


class SectionSpec(Spec):
    """A cross-section. Any of A, I, EA and EI may be `rigid`, and without A or EA it does not stretch."""

    E: Annotated[AnyValue, of(STRESS)] | None = None
    A: Annotated[OrRigid, of(LENGTH**2)] | None = None
    I: Annotated[OrRigid, of(LENGTH**4)] | None = None  # noqa: E741
    EA: Annotated[OrRigid, of(FORCE)] | None = None
    EI: Annotated[OrRigid, of(FORCE * LENGTH**2)] | None = None
    mass: Annotated[AnyValue, of(MASS / LENGTH)] | None = None
    density: Annotated[AnyValue, of(MASS / LENGTH**3)] | None = None

    def check(self) -> None:
        for keys in (("A", "EA"), ("I", "EI"), ("mass", "density")):
            self.one_of(*keys, required=False)
        if not self.E and (_finite(self.I) or (_finite(self.A) and not self.density)):
            raise self.place.error("a section with `A` or `I` needs its modulus `E`", "Or give `EA` and `EI`")
        if self.density and not _finite(self.A):
            raise self.place_of("density").error("`density` needs the area `A`", "Or give `mass`, per length")

    @property
    def given(self) -> dict[str, Value]:
        return {key: value for key in SectionSpec.model_fields if (value := getattr(self, key))}

    @property
    def axial(self) -> Value | None:
        """EA, or None if it is rigid."""
        return _finite(self.EA) or (self.A * self.E if self.A and self.E and _finite(self.A) else None)

    @property
    def bending(self) -> Value | None:
        """EI, or None if it is rigid."""
        return _finite(self.EI) or (self.I * self.E if self.I and self.E and _finite(self.I) else None)

    @property
    def line_mass(self) -> Value | None:
        return self.density * self.A if self.density and self.A else self.mass

    def at(self, point: Point) -> tuple[float, float, float]:
        """EA, EI and the mass per length."""
        for key, value in self.given.items():
            if _finite(value):
                value.positive(point, f"`{key}`", or_zero=key in ("mass", "density"))
        axial, bending = (value.at(point) if value else math.inf for value in (self.axial, self.bending))
        return axial, bending, self.line_mass.at(point) if self.line_mass else 0.0


def _finite(value: Value | None) -> Value | None:
    return value if value and value.expr is not sympy.oo else None
