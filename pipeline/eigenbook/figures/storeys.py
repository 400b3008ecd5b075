"""Responses up the height of a building, side by side."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.axis import Axis, in_terms_of
from eigenbook.figures.chart import side_by_side
from eigenbook.figures.panel import Panel
from eigenbook.figures.sheet import Sheet
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_MODES = 3
_NUMBERED = 12


def storey_profiles(
    results: Results, section: Section, language: "Language", prefix: str, label: str
) -> Sheet | None:
    """The results `<prefix>drift` and so on, named `label`, with the lowest modes' `modal_<prefix>drift`."""
    count = len(results.model.facts["outputs"].get("drift", ()))
    if count < 2:
        return None
    order = -1 if results.model.facts.get("number_from") == "top" else 1
    numbers = range(1, count + 1)[::order]
    ticks = {float(level): str(numbers[level - 1]) for level in range(count, 0, -(1 + count // _NUMBERED))}
    levels = Axis(language.say("figures.storeys.floor"), ticks=ticks, limits=(0, count * 1.03))
    floors = "floor_displacement" if f"{prefix}floor_displacement" in section else "displacement"

    def panels() -> Iterator[Panel]:
        for name, title in ((floors, "displacement"), ("drift", "drift"), ("shear", "shear")):
            if prefix + name not in section:
                continue
            total, modal = section[prefix + name], section[f"modal_{prefix}{name}"]
            panel = Panel(Axis.of(language.say(f"figures.storeys.{title}"), total), levels, 170)
            curves = [(label, total.values, pens.CURVES[0].but(width=1.4))]
            for mode, share in enumerate(modal.values[:_MODES] if len(modal.values) > 1 else [], 1):
                curves.append((language.say("figures.storeys.mode", mode=mode), share, pens.CURVES[mode]))
            for words, values, pen in curves:
                panel.curve(*_outline(in_terms_of(total, values[::order]), name == floors), words, pen)
            yield panel

    return side_by_side(list(panels()), language)


def _outline(values: np.ndarray, at_floors: bool) -> tuple[np.ndarray, np.ndarray]:
    """A line through the floors from the ground, or a staircase with one tread a storey."""
    levels = np.arange(len(values) + 1)
    if at_floors:
        return np.append(0, values), levels
    return np.concatenate([[0], np.repeat(values, 2), [0]]), np.repeat(levels, 2)
