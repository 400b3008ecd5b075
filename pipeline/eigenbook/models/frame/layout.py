"""A frame with its names resolved: nodes, members and what acts on them, with values still exact."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.case.tree import Text, keyword
from eigenbook.case.values import Value
from eigenbook.errors import Place, Problems, quote, suggest
from eigenbook.models.frame.sections import SectionSpec
from eigenbook.models.frame.spec import FrameSpec, LineLoadSpec
from eigenbook.solvers.plane_frame import PlaneFrame

_HOLDS = {
    "fixed": (0, 1, 2),
    "pin": (0, 1),
    "pinned": (0, 1),
    "roller": (1,),
    "free": (),
    "x": (0,),
    "y": (1,),
    "rotation": (2,),
}
_SAME_PLACE = 1e-9


@dataclass(frozen=True)
class Nodal:
    """A spring, mass or force in one component, shared equally among some nodes."""

    nodes: Sequence[int]
    component: int
    value: Value
    of_storey: bool = False


@dataclass(frozen=True)
class LineLoad:
    members: Sequence[int]
    direction: str
    values: list[Value]
    """One if it is uniform, or else at the start and at the end."""


@dataclass
class Layout:
    spec: FrameSpec
    nodes: dict[str, int] = field(default_factory=dict)
    ordinates: list[Value] = field(default_factory=list)
    positions: list[tuple[int, int]] = field(default_factory=list)
    """Each node's x and y, as places in `ordinates`: the nodes of a grid share them."""
    members: dict[str, int] = field(default_factory=dict)
    ends: list[tuple[int, int]] = field(default_factory=list)
    sections: dict[str, SectionSpec] = field(default_factory=dict)
    section_of: list[str] = field(default_factory=list)
    hinges: set[tuple[int, int]] = field(default_factory=set)
    """As (member, 0 for its start or 1 for its end)."""
    divisions: dict[int, int] = field(default_factory=dict)
    """Of the members that have their own."""
    supports: dict[int, set[int]] = field(default_factory=dict)
    springs: list[Nodal] = field(default_factory=list)
    masses: list[Nodal] = field(default_factory=list)
    forces: list[Nodal] = field(default_factory=list)
    line_loads: list[LineLoad] = field(default_factory=list)

    def section(self, name: Text | None, place: Place) -> str:
        """A section's name, which may be left out if there is only one."""
        known = self.spec.sections
        if name is None and len(known) != 1:
            mend = suggest("", known) or "List the cross-sections under `sections`"
            raise place.error("this does not say which section its members have", mend)
        if name is not None and name not in known:
            raise name.place.error(f"there is no section {quote(name)}", suggest(name, known))
        return str(name or next(iter(known)))

    def hold(self, nodes: Sequence[int], words: Sequence[Text]) -> None:
        for word in words:
            if keyword(word) not in _HOLDS:
                raise word.place.error(f"a support cannot be {quote(word)}", suggest(word, _HOLDS))
        held = {component for word in words for component in _HOLDS[keyword(word)]}
        self.supports |= dict.fromkeys(nodes, held)

    def load(self, members: Sequence[int], loads: LineLoadSpec) -> None:
        self.line_loads += [LineLoad(members, direction, values) for direction, values in loads if values]

    @property
    def element_counts(self) -> np.ndarray:
        counts = np.full(len(self.ends), self.spec.divisions or 1)
        counts[list(self.divisions)] = list(self.divisions.values())
        return counts

    def at(self, point: Point) -> PlaneFrame:
        """The frame in numbers, undivided."""
        problems, properties = Problems(), {}
        for name, section in self.sections.items():
            with problems.gather():
                properties[name] = section.at(point)
        for what, value in self._sizes():
            with problems.gather():
                value.positive(point, what, or_zero=what in ("a mass", "a stiffness"))
        problems.raise_any()
        axial, bending, line_mass = np.array([properties[name] for name in self.section_of]).T
        held, hinged = np.zeros((len(self.nodes), 3), dtype=bool), np.zeros((len(self.ends), 2), dtype=bool)
        for node, components in self.supports.items():
            held[node, list(components)] = True
        for hinge in self.hinges:
            hinged[hinge] = True
        frame = PlaneFrame(
            points=np.array([value.at(point) for value in self.ordinates])[np.array(self.positions)],
            held=held,
            springs=self._by_node(self.springs, point),
            masses=self._by_node(self.masses, point),
            forces=self._by_node(self.forces, point),
            ends=np.array(self.ends),
            hinged=hinged,
            axial=np.full_like(axial, np.inf) if self.spec.axially_rigid else axial,
            bending=bending,
            line_mass=line_mass,
            line_loads=np.zeros((len(self.ends), 2, 2)),
        )
        self._require_lengths(frame)
        for load in self.line_loads:
            along_and_across = _resolved(load.direction, frame.directions[load.members])
            frame.line_loads[load.members] += along_and_across[:, :, None] * [
                v.at(point) for v in load.values
            ]
        return frame

    def _sizes(self) -> list[tuple[str, Value]]:
        """The values that cannot be negative."""
        sizes = [("a mass", m.value) for m in self.masses] + [("a stiffness", k.value) for k in self.springs]
        if grid := self.spec.grid:
            sizes += [("a width", bay.width) for bay in grid.bays]
            sizes += [("a height", storey.height) for storey in grid.storeys]
        return sizes

    def _by_node(self, entries: list[Nodal], point: Point) -> np.ndarray:
        values = np.zeros((len(self.nodes), 3))
        for entry in entries:
            values[entry.nodes, entry.component] += entry.value.at(point) / len(entry.nodes)
        return values

    def _require_lengths(self, frame: PlaneFrame) -> None:
        for member in np.flatnonzero(frame.lengths <= _SAME_PLACE * frame.lengths.max())[:1]:
            name = list(self.members)[member]
            given = next((spec for key, spec in self.spec.members.items() if key == name), self.spec)
            raise given.place.error(f"member {quote(name)} has no length: its two nodes are at one place")


def _resolved(direction: str, directions: np.ndarray) -> np.ndarray:
    """A unit load's parts along and across each member."""
    cos, sin = directions.T
    one, zero = np.ones_like(cos), np.zeros_like(cos)
    parts = {"x": (cos, -sin), "y": (sin, cos), "along": (one, zero), "across": (zero, one)}
    return np.stack(parts[direction], axis=1)
