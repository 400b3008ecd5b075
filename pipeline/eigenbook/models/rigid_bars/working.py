"""The kinematics and the energies, as TeX."""

from typing import Any

import sympy

from eigenbook.case.sums import factored_combination, quadratic_form
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.energies import Energies, shortening
from eigenbook.models.rigid_bars.exact import Exact
from eigenbook.models.rigid_bars.layout import Layout, Measure, Station, subscript

_TURN, _TURNING = r"\Delta\varphi", r"\Delta\dot{\varphi}"


def working(beam: Beam, energies: Energies, exact: Exact, symbols: list[str]) -> dict[str, Any]:
    """`joints`, `bars`, `hinges`, `centres` and `shortenings` are lists of pairs: a symbol, and what it equals.

    `energies` has, for each matrix, its energy as a sum over the parts and then in the coordinates.
    """
    layout, tex = beam.layout, beam.layout.scope.tex

    def linear(coefficients: sympy.Matrix) -> str:
        return factored_combination(zip(coefficients, symbols, strict=True), tex)

    def equated(measures: dict[str, Measure]) -> list[list[str]]:
        pairs = [[name, linear(exact.row(measure))] for name, measure in measures.items()]
        return [[name, value] for name, value in pairs if name != value]

    points = layout.joints + [part.station for part in beam.springs + beam.dashpots]
    centres = {f"y_{{{i}}}": layout.deflection(body.centre) for i, body in enumerate(energies.bodies, 1)}
    formulas: dict[str, Any] = {
        "joints": equated({_at("v", point, layout): layout.deflection(point) for point in points}),
        "bars": equated(
            {_of_bar(r"\theta", bar, layout): layout.rotation(bar) for bar in range(len(layout.bar_names))}
        ),
        "hinges": equated({_at(_TURN, hinge, layout): layout.hinge_rotation(hinge) for hinge in beam.hinges}),
        "centres": equated(centres),
        "shortenings": [
            [
                _at("w", force.station, layout),
                quadratic_form(exact.matrix(shortening(beam, force)), symbols, tex),
            ]
            for force in beam.axial_forces
        ],
        "energies": {
            name: [
                _by_parts(name, beam, energies),
                quadratic_form(
                    exact.matrices[name], _rates(symbols) if name in ("mass", "damping") else symbols, tex
                ),
            ]
            for name in energies.terms
        },
    }
    if centres:
        formulas["conversion"] = tex.matrix(sympy.Matrix.vstack(*map(exact.row, centres.values())))
        formulas["masses"] = tex.matrix(sympy.diag(*(body.mass for body in energies.bodies)))
    if energies.loads:
        formulas["loads"] = tex.matrix(exact.matrices["loads"])
        formulas["load_work"] = linear(exact.matrices["loads"])
    return formulas


def _by_parts(name: str, beam: Beam, energies: Energies) -> str:
    """The energy of a matrix, in the motion of each mass, spring, dashpot or axial force."""
    layout, bodies = beam.layout, energies.bodies
    if name == "geometric":
        works = [(force.value.expr, _at("w", force.station, layout)) for force in beam.axial_forces]
        return factored_combination(works, layout.scope.tex)
    if name == "mass":
        motions = [rf"\dot{{y}}_{{{number}}}" for number in range(1, len(bodies) + 1)]
        motions += [_of_bar(r"\dot{\theta}", body.centre.bar, layout) for body in bodies if body.inertia != 0]
    else:
        letters = {
            "stiffness": {_TURN: beam.rotational_springs, "v": beam.springs},
            "damping": {_TURNING: beam.rotational_dashpots, r"\dot{v}": beam.dashpots},
        }[name]
        motions = [_at(letter, part.station, layout) for letter, parts in letters.items() for part in parts]
    terms = zip(energies.terms[name], motions, strict=True)
    return factored_combination(
        [(term.weight / 2, f"{motion}^2") for term, motion in terms], layout.scope.tex
    )


def _at(letter: str, station: Station, layout: Layout) -> str:
    """v_B at a joint, and v(a/2) elsewhere."""
    if station.joint is None:
        return rf"{letter}\left({layout.scope.tex(station.x)}\right)"
    return f"{letter}_{{{subscript(station.name)}}}"


def _of_bar(letter: str, bar: int, layout: Layout) -> str:
    return f"{letter}_{{{subscript(layout.bar_names[bar])}}}"


def _rates(symbols: list[str]) -> list[str]:
    parted = (symbol.partition("_") for symbol in symbols)
    return [rf"\dot{{{letter}}}{mark}{index}" for letter, mark, index in parted]
