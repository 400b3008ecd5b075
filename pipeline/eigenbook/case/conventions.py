"""Whether a case uses units, and which: settled from all its values before any one is read."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from eigenbook.case.numerals import split_numeral
from eigenbook.case.tree import Entries, Text, Tree, child, scalars
from eigenbook.case.units import Unit, looks_like_unit, named_unit, read_unit
from eigenbook.dimensions import FORCE, LENGTH, Dim
from eigenbook.errors import CaseError, quote
from eigenbook.results.units import UnitSystem

_NOT_VALUES = {"meaning", "symbol", "title", "label", "file"}
_IMPLIED = {
    "t": ["kN"],
    "psi": ["lbf", "in"],
    "ksi": ["kip", "in"],
    "ksf": ["kip", "ft"],
    "slug": ["lbf", "ft"],
}


@dataclass(frozen=True)
class Conventions:
    checked: bool
    """The parameters or the model have units, so every value's dimension is checked."""
    metric: bool
    """Numbers are held in SI. Also so for a model without units that is shaken by a record in g or m/s²."""
    units: UnitSystem


def survey(tree: Entries) -> Conventions:
    parameters = child(tree, "parameters")
    names = set(parameters) if isinstance(parameters, Entries) else set()
    used = [unit for key in ("parameters", "model") for unit in _units(child(tree, key), names)]
    if any("g" not in unit.names for unit in used):
        return Conventions(True, True, _system(used, child(tree, "units")))
    analyses, gravity = child(tree, "analyses"), child(tree, "gravity")
    recorded = any(path[-1:] == ("file",) and "force" not in path for path, _ in scalars(analyses))
    shaken = recorded or bool(used) or any(_units(analyses, names))
    return Conventions(False, shaken and (gravity is None or any(_units(gravity, set()))), UnitSystem())


def _units(tree: Tree | None, parameters: set[str]) -> Iterator[Unit]:
    """The units of mass, length or force in a part of the case, less any that may be a product: `2 m`."""
    for path, text in scalars(tree):
        with suppress(CaseError):
            if _NOT_VALUES.intersection(path[1:]):
                continue
            if path[-1:] == ("unit",):
                unit = read_unit(text, text.place)
            elif (split := split_numeral(text, text.place)) and looks_like_unit(split[1]):
                unit = read_unit(split[1], text.place)
                if unit.names.keys() <= parameters:
                    continue
            else:
                continue
            if unit.dim.needs_unit:
                yield unit


def _system(used: list[Unit], chosen: Tree | None) -> UnitSystem:
    """The commonest force, and the length that goes with it: `kN/cm` outweighs a height in `m`."""
    votes: Counter[str] = Counter()
    for unit in used:
        beside_force = any(_is(name, FORCE) for name in unit.names)
        for name in unit.names:
            votes[name] += 10**6 if beside_force else 1000 if unit.dim.agrees(LENGTH) else 2
            votes.update(_IMPLIED.get(name, []))

    def elect(key: str, dim: Dim, default: str) -> tuple[str, float]:
        name = next((name for name, _ in votes.most_common() if _is(name, dim)), default)
        if isinstance(text := child(chosen, key), Text):
            if not _is(text, dim):
                raise text.place.error(f"{quote(text)} is not the name of a unit of {key}")
            name = str(text)
        return name, float((named_unit(name) or (1,))[0])

    if (votes["t"] or votes["kg"]) and (votes["MN"] or votes["GN"]):
        votes["kN"] += votes.pop("MN", 0) + votes.pop("GN", 0)  # So that a mass is in tonnes, not in MN·s²/m.
    force, force_size = elect("force", FORCE, "N")
    length, length_size = elect("length", LENGTH, "m")
    return UnitSystem(force, length, force_size, length_size)


def _is(name: str, dim: Dim) -> bool:
    named = named_unit(name)
    return named is not None and named[1].agrees(dim)
