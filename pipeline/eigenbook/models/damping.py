"""The `damping` key, which any model takes."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import numpy as np
import sympy

from eigenbook.case.evaluation import Point
from eigenbook.case.fields import AnyValue, Count, Number, OneOrMore, Time, of
from eigenbook.case.matrices import MatrixSpec
from eigenbook.case.scope import Scope
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text
from eigenbook.case.values import Value
from eigenbook.dimensions import RATE, TIME
from eigenbook.models.system import System
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.damping import modal_damping_matrix, rayleigh_coefficients
from eigenbook.solvers.modes import REPEATED

if TYPE_CHECKING:
    from eigenbook.models.base import Coordinates


def _ratios(values: list[Value], point: Point) -> np.ndarray:
    return np.array([value.positive(point, "a damping ratio", or_zero=True) for value in values])


class RayleighSpec(Spec):
    """C = a₀M + a₁K, from the ratios of two modes or from the two coefficients."""

    modes: list[Count] | None = None
    ratios: OneOrMore[Number] | None = None
    mass: Annotated[AnyValue, of(RATE)] | None = None
    stiffness: Time | None = None

    def check(self) -> None:
        by_modes = self.modes is not None or self.ratios is not None
        if by_modes == (self.mass is not None or self.stiffness is not None):
            raise self.place.error("`rayleigh` takes `modes` and `ratios`, or else `mass` and `stiffness`")
        if by_modes and (
            len(set(self.modes or [])) != 2
            or len(self.modes or []) != 2
            or len(self.ratios or []) not in (1, 2)
        ):
            raise self.place.error("`rayleigh` needs two different `modes`, and their `ratios`")

    def coefficients(self, system: System, point: Point) -> tuple[float, float]:
        if not self.modes or not self.ratios:
            a0, a1 = (
                v.positive(point, "a coefficient", or_zero=True) if v else 0.0
                for v in (self.mass, self.stiffness)
            )
            return a0, a1
        omega = system.modes(max(self.modes) if system.is_sparse else None).omega
        if max(self.modes) > len(omega):
            raise self.place_of("modes").error(
                f"there is no mode {max(self.modes)}: the model has {len(omega)}"
            )
        chosen = omega[np.array(self.modes) - 1]
        if not chosen.min() > 0 or np.ptp(chosen) <= REPEATED * chosen.max():
            raise self.place_of("modes").error(
                "Rayleigh damping needs two modes of different, positive frequencies"
            )
        a0, a1 = rayleigh_coefficients(chosen, np.broadcast_to(_ratios(self.ratios, point), 2))
        negative = np.flatnonzero(a0 + a1 * omega**2 < -1e-9 * abs(a0))
        if len(negative):
            cause = f"these ratios give mode {negative[0] + 1} negative damping"
            raise self.place_of("ratios").error(
                cause, "Choose modes further apart, or ratios closer together"
            )
        return a0, a1


class DampingSpec(Spec):
    """Viscous damping, added to that of any dashpots."""

    ratio: OneOrMore[Number] | None = None
    rayleigh: RayleighSpec | None = None
    matrix: MatrixSpec | None = None
    coefficient: MatrixSpec | None = None

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        raise tree.place.error(
            "`damping` must say of which kind it is", "Write {ratio: 0.05} or {coefficient: c}"
        )

    def check(self) -> None:
        self.one_of("ratio", "rayleigh", "matrix", "coefficient")

    def exact(self, coordinates: "Coordinates") -> sympy.MatrixBase | None:
        given = self.matrix or self.coefficient
        return given.exact("damping", coordinates.matrix_dim("damping")) if given else None

    def applied(self, system: System, coordinates: "Coordinates", point: Point) -> System:
        if given := self.matrix or self.coefficient:
            if system.is_sparse:
                raise given.place.error(
                    "a model this large takes no damping matrix", "Use `ratio` or `rayleigh`"
                )
            self.exact(coordinates)
            given.require_semidefinite("damping", point)
            added = given.symmetric("damping", point)
        elif self.rayleigh:
            a0, a1 = self.rayleigh.coefficients(system, point)
            added = a0 * system.require_mass() + a1 * system.stiffness
            system = replace(system, rayleigh=(a0, a1))
        else:
            ratios = _ratios(self.ratio or [], point)
            system = replace(system, ratios=ratios) if system.damping is None else system
            if system.is_sparse:
                return system
            modes = system.modes()
            if len(ratios) not in (1, len(modes.omega)):
                raise self.place.error(f"there are {len(ratios)} damping ratios for {len(modes.omega)} modes")
            added = modal_damping_matrix(system.require_mass(), modes, ratios)
        return replace(system, damping=added if system.damping is None else system.damping + added)

    def describe(self, system: System, scope: Scope, outcome: Outcome) -> None:
        given = self.ratio or (self.rayleigh and self.rayleigh.ratios) or []
        outcome.facts["damping"] = {
            "kind": "ratio" if self.ratio else "rayleigh" if self.rayleigh else "matrix",
            "ratios": [scope.tex(_decimal(value.expr)) for value in given],
            "modes": self.rayleigh.modes if self.rayleigh else None,
        }
        if system.rayleigh:
            outcome.results["rayleigh_mass"] = Quantity(system.rayleigh[0], RATE)
            outcome.results["rayleigh_stiffness"] = Quantity(system.rayleigh[1], TIME)


def _decimal(ratio: sympy.Expr) -> sympy.Expr:
    return sympy.Float(ratio) if ratio.is_Rational else ratio
