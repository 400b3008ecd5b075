"""The nodes and members of a regular grid of bays and storeys."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, count, islice, pairwise, product
from string import ascii_uppercase

from eigenbook.case.tree import Text
from eigenbook.case.values import Value
from eigenbook.models.frame.layout import Layout, Nodal
from eigenbook.models.frame.spec import GridSpec, StoreySpec


def lay_out_grid(layout: Layout, grid: GridSpec) -> None:
    """Fill an empty layout. Nodes run floor by floor from the left, and members upwards or to the right."""
    storeys = [storey for storey in grid.storeys for _ in range(storey.repeat)]
    xs = _running_totals([bay.width for bay in grid.bays for _ in range(bay.repeat)])
    ys = _running_totals([storey.height for storey in storeys])
    lines = len(xs)
    letters = _letters(lines)
    names = [f"{letter}{floor}" for floor in range(len(ys)) for letter in letters]
    layout.nodes = dict(zip(names, count()))
    layout.ordinates = xs + ys
    layout.positions = [(line, lines + floor) for floor in range(len(ys)) for line in range(lines)]
    layout.hold(range(lines), grid.base or [Text("fixed", grid.place)])

    for floor, storey in enumerate(storeys, start=1):
        nodes = range(floor * lines, (floor + 1) * lines)
        layout.ends += [(node - lines, node) for node in nodes]
        layout.ends += pairwise(nodes)
        layout.section_of += _sections(layout, storey, "columns", lines)
        layout.section_of += _sections(layout, storey, "beams", lines - 1)
        if storey.mass:
            layout.masses.append(Nodal(nodes, 0, storey.mass, of_storey=True))
        if storey.force:
            layout.forces.append(Nodal(nodes[:1], 0, storey.force, of_storey=True))
        if storey.line_load:
            layout.load(range(len(layout.ends) - lines + 1, len(layout.ends)), storey.line_load)
    layout.members = {names[start] + names[end]: member for member, (start, end) in enumerate(layout.ends)}


def _running_totals(steps: Sequence[Value]) -> list[Value]:
    totals = accumulate(step.expr for step in steps)
    zero = Value.constant(0, steps[0].place)
    return [zero, *(replace(step, expr=total) for step, total in zip(steps, totals, strict=True))]


def _letters(lines: int) -> list[str]:
    """A to Z, then AA, AB and so on."""
    words = (word for length in count(1) for word in product(ascii_uppercase, repeat=length))
    return ["".join(word) for word in islice(words, lines)]


def _sections(layout: Layout, storey: StoreySpec, key: str, wanted: int) -> list[str]:
    """The sections of a storey's columns or beams, from the left."""
    place = storey.place_of(key)
    names = [layout.section(name, place) for name in getattr(storey, key) or [None]]
    if len(names) not in (1, wanted):
        raise place.error(
            f"`{key}` names {len(names)} sections, but a storey has {wanted} {key}",
            "Name one for all, or one for each",
        )
    return names * (wanted // len(names))
