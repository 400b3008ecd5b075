"""Panels of a quantity against time, and accelerations in g."""

from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.axis import Axis
from eigenbook.figures.geometry import DOWN, UP
from eigenbook.figures.panel import Panel
from eigenbook.results.data import Result, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def is_busy(values: np.ndarray, turns: int) -> bool:
    """Whether a curve turns more often than that."""
    return bool(np.count_nonzero(np.diff(np.diff(values) > 0)) > turns)


def acceleration_axis(name: str, result: Result, section: Section) -> tuple[Axis, np.ndarray]:
    """The axis and the numbers on it: in g, unless the case has symbols or no known unit of length."""
    if "_gravity" in section and len(result.samples) == 1:
        return Axis(name, "$g$"), result.values / section["_gravity"].values
    return Axis.of(name, result), result.shown


def time_panel(time: Result, axis: Axis, values: np.ndarray, height: float) -> Panel:
    panel = Panel(Axis.of("$t$", time), axis, height)
    panel.curve(time.shown, values, pen=pens.CURVES[0].but(width=0.55) if is_busy(values, 120) else None)
    return panel


def mark_peak(panel: Panel, times: np.ndarray, values: np.ndarray, language: "Language") -> None:
    """A dot at the first of the largest values, and its size."""
    sizes = np.abs(values)
    at = int(np.argmax(sizes >= sizes.max() * (1 - 1e-9)))
    if sizes[at]:
        panel.note(times[at], values[at], language.number(sizes[at]), DOWN if values[at] > 0 else UP)
