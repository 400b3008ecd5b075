"""The kinematics and the energies, as TeX."""

from collections.abc import Sequence
from itertools import combinations_with_replacement
from typing import Any

import sympy

from eigenbook.case.tex import Printer, common_factor
from eigenbook.models.rigid_bars.beam import Beam
from eigenbook.models.rigid_bars.energies import Energies, shortening
from eigenbook.models.rigid_bars.exact import Exact
from eigenbook.models.rigid_bars.layout import Measure, Station, subscript


def working(beam: Beam, energies: Energies, exact: Exact, symbols: list[str]) -> dict[str, Any]:
    """`joints`, `bars`, `hinges`, `points`, `centres` and `shortenings` are pairs: a symbol, and what it equals.

    `energies` has, for each matrix, its energy as a sum over the parts and then in the coordinates.
    """
    layout, tex, bodies = beam.layout, beam.layout.scope.tex, energies.bodies

    def equated(names: Sequence[str], measures: Sequence[Measure]) -> list[list[str]]:
        sides = [
            [name, combination(list(exact.row(m)), symbols, tex)]
            for name, m in zip(names, measures, strict=True)
        ]
        return [pair for pair in sides if pair[0] != pair[1]]

    def at(letter: str, station: Station) -> str:
        if station.joint is None:
            return rf"{letter}\left({tex(station.x)}\right)"
        return f"{letter}_{{{subscript(station.name)}}}"

    def turn(hinge: Station) -> str:
        return at(r"\Delta\varphi", hinge)

    bars = [rf"\theta_{{{subscript(name)}}}" for name in layout.bar_names]
    centres = [rf"y_{{{number}}}" for number in range(1, len(bodies) + 1)]
    centre_measures = [layout.deflection(body.centre) for body in bodies]
    inside = list(dict.fromkeys(p.station for p in beam.springs + beam.dashpots if p.station.joint is None))
    formulas: dict[str, Any] = {
        "joints": equated(
            *zip(*((at("v", s), layout.deflection(s)) for s in layout.joints + inside), strict=True)
        ),
        "bars": equated(bars, [layout.rotation(bar) for bar in range(len(bars))]),
        "hinges": equated([turn(h) for h in beam.hinges], [layout.hinge_rotation(h) for h in beam.hinges]),
        "centres": equated(centres, centre_measures),
        "shortenings": [
            [at("w", force.station), quadratic(exact.matrix(shortening(beam, force)), symbols, tex)]
            for force in beam.axial_forces
        ],
    }
    measured = {
        "mass": [*map(_rate, centres), *(_rate(bars[b.centre.bar]) for b in bodies if b.inertia != 0)],
        "stiffness": [
            *(turn(k.station) for k in beam.rotational_springs),
            *(at("v", k.station) for k in beam.springs),
        ],
        "damping": [
            *(at(r"\Delta\dot{\varphi}", c.station) for c in beam.rotational_dashpots),
            *(at(r"\dot{v}", c.station) for c in beam.dashpots),
        ],
    }
    formulas["energies"] = {}
    for name, terms in energies.terms.items():
        if name == "geometric":
            forces = [force.value.expr for force in beam.axial_forces]
            parts = combination(forces, [symbol for symbol, _ in formulas["shortenings"]], tex)
        else:
            parts = combination([term.weight / 2 for term in terms], [f"{m}^2" for m in measured[name]], tex)
        variables = list(map(_rate, symbols)) if name in ("mass", "damping") else symbols
        formulas["energies"][name] = [parts, quadratic(exact.matrices[name], variables, tex)]
    if bodies:
        formulas["conversion"] = tex.matrix(sympy.Matrix.vstack(*map(exact.row, centre_measures)))
        formulas["masses"] = tex.matrix(sympy.diag(*(body.mass for body in bodies)))
    if energies.loads:
        formulas["loads"] = tex.matrix(exact.matrices["loads"])
        formulas["load_work"] = combination(list(exact.matrices["loads"]), symbols, tex)
    return formulas


def _rate(symbol: str) -> str:
    letter, mark, subscript = symbol.partition("_")
    return rf"\dot{{{letter}}}{mark}{subscript}"


def quadratic(matrix: sympy.Matrix, symbols: list[str], tex: Printer) -> str:
    """½ qᵀAq, written out with the squares first."""
    pairs = sorted(combinations_with_replacement(range(len(symbols)), 2), key=lambda pair: pair[0] != pair[1])
    products = [f"{symbols[i]}^2" if i == j else f"{symbols[i]} {symbols[j]}" for i, j in pairs]
    return combination([matrix[i, j] / (2 if i == j else 1) for i, j in pairs], products, tex)


def combination(coefficients: list[sympy.Expr], symbols: list[str], tex: Printer) -> str:
    """Σ cᵢ sᵢ, with what the coefficients have in common drawn out."""
    terms = [(tex.in_units(c), symbol) for c, symbol in zip(coefficients, symbols, strict=True) if c != 0]
    factor = common_factor([coefficient for coefficient, _ in terms]) if len(terms) > 1 else 1
    text = ""
    for coefficient, symbol in terms:
        parts = [part / factor for part in sympy.Add.make_args(coefficient)]
        negative = all(part.could_extract_minus_sign() for part in parts)
        size = sympy.Add(*(-part if negative else part for part in parts))
        shown = "" if size == 1 else rf"\left({tex(size)}\right) " if size.is_Add else rf"{tex(size)} \, "
        text += (" - " if negative else " + ") + shown + symbol
    text = text.removeprefix(" + ").strip() or "0"
    return text if factor == 1 else rf"{tex(factor)} \left({text}\right)"
