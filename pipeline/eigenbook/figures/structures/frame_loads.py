"""The loads on a frame."""

from typing import TYPE_CHECKING, Any

import numpy as np

from eigenbook.figures import arrows
from eigenbook.figures.geometry import DOWN, RIGHT, UP, unit
from eigenbook.figures.key import Key
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading
from eigenbook.figures.structures.frame_view import FrameView
from eigenbook.figures.tex import datum, signed

if TYPE_CHECKING:
    from eigenbook.language import Language

_MOST_FORCES, _MOST_LOADED_MEMBERS = 100, 60


def draw_loads(sheet: Sheet, view: FrameView, facts: dict[str, Any], key: Key, language: "Language") -> None:
    """The model's own."""
    for force in facts["forces"][:_MOST_FORCES]:
        sign, size = signed(force["value"])
        label = key.shorten(datum(size, language), "M" if force["component"] == 2 else "F", 50)
        node = force["nodes"][0]
        _draw_nodal(sheet, view, view.nodes[node], view.outwards(node), force["component"], sign, label)
    if sum(len(load["members"]) for load in facts["line_loads"]) <= _MOST_LOADED_MEMBERS:
        stacked = np.zeros(len(view.members))
        for load in facts["line_loads"]:
            _draw_line_load(sheet, view, load, stacked, language)


def draw_loading(sheet: Sheet, view: FrameView, loading: Loading, shaking: complex) -> None:
    """An analysis'. A coordinate is drawn at the first end of an element that it moves most."""
    rows, columns, values = view.geometry.motion
    ends = view.scale * (view.geometry.element_ends @ [1, 1j]).ravel()
    for coordinate, label in list(loading.forces.items())[:_MOST_FORCES]:
        moved = np.flatnonzero(columns == coordinate)
        end, component = divmod(int(rows[moved[np.abs(values[moved] - 1).argmin()]]), 3)
        _draw_nodal(sheet, view, ends[end], 0j, component, 1, label)
    if loading.support:
        below = complex(view.box.point().real, sheet.box.bottom - 8 - 10 * shaking.imag)
        arrows.shaking(sheet, below, shaking, loading.support, RIGHT if shaking == UP else DOWN)


def _draw_nodal(
    sheet: Sheet, view: FrameView, at: complex, away: complex, component: int, sign: int, label: str
) -> None:
    if component == 2:
        arrows.moment(sheet, at, sign > 0, label, away or UP)
        return
    towards = sign * (UP if component else RIGHT)
    pulls = (away / towards).real > 0.1 or (component == 1 and sign > 0 and not away.imag)
    clear = at + 2.5 * view.size * (towards if pulls else -towards)
    arrows.force(sheet, clear, towards, label, 12 + 13 * view.size, pulls, optional=view.size < 0.5)


def _draw_line_load(
    sheet: Sheet, view: FrameView, load: dict[str, Any], stacked: np.ndarray, language: "Language"
) -> None:
    """Labelled on the first of its members. Several loads on one member stand one behind another."""
    signs, sizes = zip(*map(signed, load["values"]), strict=True)
    label = " … ".join(datum(size, language) for size in sizes)
    for member in load["members"]:
        start, end = view.members[member]
        along = unit(end - start)
        towards = {"x": RIGHT, "y": UP, "along": along, "across": 1j * along}[load["direction"]]
        if len(sizes) == 1:
            shares = np.array([signs[0], signs[0]])
        else:
            intensity = (view.geometry.line_loads[member].T @ [1, 1j] * along / towards).real
            shares = intensity / (np.abs(intensity).max() or 1)
        depth = 5 + 7 * view.size
        if abs((towards / along).imag) < 0.05:
            offset = 1j * along * (4 + stacked[member])
            arrows.axial_load(
                sheet, start + offset, end + offset, towards * np.sign(shares.sum() or 1), label
            )
        else:
            offset = -towards * np.sign(shares.sum()) * (2 + stacked[member])
            at_start, at_end = depth * shares * towards
            arrows.distributed_load(sheet, start + offset, end + offset, at_start, at_end, label)
        stacked[member] += depth + 14
        label = ""
