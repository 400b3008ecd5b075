"""The energies of the bars, each a sum of terms ½ w r², and the work of the loads, a sum of terms w r."""

from dataclasses import dataclass
from typing import NamedTuple

import sympy

from eigenbook.models.rigid_bars.beam import Attached, Beam, Stretch
from eigenbook.models.rigid_bars.keys import LoadSpec, MassSpec
from eigenbook.models.rigid_bars.layout import Layout, Measure, Station


class Term(NamedTuple):
    weight: sympy.Expr
    measure: Measure


@dataclass(frozen=True)
class Body:
    """A point mass, or the part of a spread mass that lies on one bar."""

    centre: Station
    mass: sympy.Expr
    inertia: sympy.Expr
    """About its centre."""


@dataclass(frozen=True)
class Energies:
    bodies: list[Body]
    terms: dict[str, list[Term]]
    """Of `stiffness`, and of those of `mass`, `damping` and `geometric` that the model has."""
    loads: list[Term]

    @classmethod
    def of(cls, beam: Beam) -> "Energies":
        layout = beam.layout
        bodies = [body for stretch, mass in beam.masses for body in _bodies(stretch, mass)]
        terms = {
            "mass": [Term(body.mass, layout.deflection(body.centre)) for body in bodies]
            + [Term(body.inertia, layout.rotation(body.centre.bar)) for body in bodies if body.inertia != 0],
            "damping": _resisting(layout, beam.rotational_dashpots, beam.dashpots),
            "stiffness": _resisting(layout, beam.rotational_springs, beam.springs),
            "geometric": _geometric(beam),
        }
        loads = [term for stretch, load in beam.loads for term in _work(layout, stretch, load)]
        return cls(
            bodies, {name: found for name, found in terms.items() if found or name == "stiffness"}, loads
        )


def _middle(start: Station, end: Station) -> Station:
    return Station((start.x + end.x) / 2, start.bar, None, start.name)


def _bodies(stretch: Stretch, given: MassSpec) -> list[Body]:
    """A length l of mass μ per length moves as a mass μl at its middle, of inertia μl³/12."""
    mass, inertia = (value.expr if value else sympy.S.Zero for value in (given.mass, given.inertia))
    if not stretch.pieces:
        return [Body(stretch.start, mass, inertia)]
    density = given.per_length.expr if given.per_length else mass / stretch.length
    return [
        Body(_middle(start, end), density * (end.x - start.x), density * (end.x - start.x) ** 3 / 12)
        for start, end in stretch.pieces
    ]


def _resisting(layout: Layout, rotational: list[Attached], transverse: list[Attached]) -> list[Term]:
    return [Term(part.value.expr, layout.hinge_rotation(part.station)) for part in rotational] + [
        Term(part.value.expr, layout.deflection(part.station)) for part in transverse
    ]


def shortening(beam: Beam, force: Attached) -> list[Term]:
    """How far a force's point draws towards the pin: w = ½ Σ l φ², over the lengths between the two."""
    pieces = beam.layout.pieces(force.station, beam.pins[0])
    return [Term(end.x - start.x, beam.layout.rotation(start.bar)) for start, end in pieces]


def _geometric(beam: Beam) -> list[Term]:
    """The work Σ F w of the axial forces, gathered by bar."""
    if not beam.axial_forces:
        return []
    works: list[list[sympy.Expr]] = [[] for _ in beam.layout.bar_names]
    for force in beam.axial_forces:
        for start, end in beam.layout.pieces(force.station, beam.pins[0]):
            works[start.bar].append(force.value.expr * (end.x - start.x))
    return [Term(sympy.Add(*work), beam.layout.rotation(bar)) for bar, work in enumerate(works)]


def _work(layout: Layout, stretch: Stretch, load: LoadSpec) -> list[Term]:
    """On each bar, a load from q₁ to q₂ over l does the work of l(2q₁ + q₂)/6 and l(q₁ + 2q₂)/6 at its ends."""
    if load.force:
        return [Term(load.force.expr, layout.deflection(stretch.start))]
    if load.couple:
        return [Term(load.couple.expr, layout.rotation(stretch.start.bar))]
    assert load.per_length is not None
    first, last = load.per_length[0].expr, load.per_length[-1].expr
    slope, terms = (last - first) / (stretch.end.x - stretch.start.x), []
    for start, end in stretch.pieces:
        for near, far in ((start, end), (end, start)):
            intensity = first + slope * ((2 * near.x + far.x) / 3 - stretch.start.x)
            terms.append(Term(intensity * (end.x - start.x) / 2, layout.deflection(near)))
    return terms
