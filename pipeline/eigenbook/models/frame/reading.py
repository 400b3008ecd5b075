"""From a frame's keys to its layout: every name looked up, and every fault located."""

import re
from collections.abc import Mapping

from eigenbook import limits
from eigenbook.case.syntax import NAME
from eigenbook.case.tree import Text, keyword
from eigenbook.case.values import Value
from eigenbook.errors import Problems, quote, suggest
from eigenbook.models.frame.grid import lay_out_grid
from eigenbook.models.frame.layout import Layout, Nodal
from eigenbook.models.frame.spec import FrameSpec, MemberSpec

_LONGEST_NAME = 40


def read_layout(spec: FrameSpec) -> Layout:
    layout, problems = Layout(spec), Problems()
    layout.sections = {str(name): section for name, section in spec.sections.items()}
    if spec.grid:
        lay_out_grid(layout, spec.grid)
    for name, position in spec.nodes.items():
        with problems.gather():
            _add_node(layout, name, position)
    problems.raise_any()
    for name, member in spec.members.items():
        with problems.gather():
            _add_member(layout, name, member)
    if not problems.found:
        _check_members(layout, problems)
        for name, loads in spec.line_loads.items():
            with problems.gather():
                layout.load([_find(name, layout.members, "member")], loads)
    _add_nodal_values(layout, problems)
    problems.raise_any()
    return layout


def _find(name: Text, known: Mapping[str, int], what: str) -> int:
    if name not in known:
        raise name.place.error(f"there is no {what} {quote(name)}", suggest(name, list(known)[:2000]))
    return known[name]


def _require_name(name: Text, number: int, what: str) -> None:
    """A reference must be able to index by it."""
    if name != str(number + 1) and (not re.fullmatch(NAME, name) or len(name) > _LONGEST_NAME):
        raise name.place.error(
            f"{quote(name)} cannot be the name of this {what}",
            f"Use a letter and then letters, digits or _, or number the {what}s 1, 2, 3 in order",
        )


def _add_node(layout: Layout, name: Text, position: list[Value]) -> None:
    if name in layout.nodes:
        raise name.place.error(f"the grid already has a node {quote(name)}")
    layout.nodes[str(name)] = len(layout.nodes)
    _require_name(name, layout.nodes[name], "node")
    layout.positions.append((len(layout.ordinates), len(layout.ordinates) + 1))
    layout.ordinates += [*position, Value.constant(0, name.place)][:2]


def _add_member(layout: Layout, name: Text, member: MemberSpec) -> None:
    """A member with the name of one in the grid takes its place, and by default its section."""
    number = layout.members.setdefault(str(name), len(layout.members))
    if is_new := number >= len(layout.ends):
        layout.ends.append((0, 0))
        layout.section_of.append("")
    _require_name(name, number, "member")
    nodes = member.nodes or _nodes_in(name, layout)
    layout.ends[number] = _find(nodes[0], layout.nodes, "node"), _find(nodes[1], layout.nodes, "node")
    if member.given:
        if name in layout.sections:
            raise name.place.error(f"a section is also named {quote(name)}", "Rename one of them")
        layout.sections[str(name)], layout.section_of[number] = member, str(name)
    elif is_new or member.section:
        layout.section_of[number] = layout.section(member.section, name.place)
    if member.divisions:
        layout.divisions[number] = member.divisions
    sides = {"start": [0], "end": [1], "both": [0, 1], str(nodes[0]): [0], str(nodes[1]): [1]}
    for hinge in member.hinges or []:
        if not (hinged := sides.get(hinge) or sides.get(keyword(hinge))):
            raise hinge.place.error(f"member {quote(name)} has no end {quote(hinge)}", suggest(hinge, sides))
        layout.hinges |= {(number, side) for side in hinged}


def _nodes_in(name: Text, layout: Layout) -> list[Text]:
    """The two nodes whose names make up a member's: AB, or foot_head."""
    pairs = [
        (name[:cut], name[resume:])
        for cut in range(1, len(name))
        for resume in ([cut, cut + 1] if name[cut] == "_" else [cut])
        if name[:cut] in layout.nodes and name[resume:] in layout.nodes
    ]
    if len(pairs) != 1:
        raise name.place.error(
            f"the name {quote(name)} does not tell which two nodes the member joins",
            "Name it after them, as AB, or give it `nodes: [A, B]`",
        )
    return [Text(node, name.place) for node in pairs[0]]


def _check_members(layout: Layout, problems: Problems) -> None:
    spec = layout.spec
    joined = {node for ends in layout.ends for node in ends} if spec.nodes else set()
    for name in spec.nodes:
        if layout.nodes[name] not in joined:
            problems.add(name.place, f"no member reaches node {quote(name)}", "Join it or remove it")
    for label, section in layout.sections.items():
        users = (member for member, used in enumerate(layout.section_of) if used == label)
        if not (section.I or section.EI) and any(not {(m, 0), (m, 1)} <= layout.hinges for m in users):
            problems.add(
                section.place,
                f"{quote(label)} has neither `I` nor `EI`, which only a bar with `hinges: both` can do without",
                "Give one of them, or write `EI: rigid`",
            )
    free_nodes = len(layout.nodes) - len(layout.supports) + int((layout.element_counts - 1).sum())
    if 3 * free_nodes > limits.SPARSE_UNKNOWNS:
        cause = f"the frame passes the limit of {limits.SPARSE_UNKNOWNS} unknowns"
        problems.add(spec.place_of("divisions"), cause, "Use fewer `divisions`")


def _add_nodal_values(layout: Layout, problems: Problems) -> None:
    for name, words in layout.spec.supports.items():
        with problems.gather():
            layout.hold([_find(name, layout.nodes, "node")], words)
    for key in ("springs", "masses", "forces"):
        for name, components in getattr(layout.spec, key).items():
            with problems.gather():
                nodes = [_find(name, layout.nodes, "node")]
                values = enumerate(value for _, value in components)
                getattr(layout, key).extend(Nodal(nodes, axis, value) for axis, value in values if value)
