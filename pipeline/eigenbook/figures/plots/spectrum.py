"""The record, its spectra or the design spectrum with the modes on it, and the peaks up a building."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.axis import Axis, in_terms_of
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.panel import Panel
from eigenbook.figures.signals import acceleration_axis, mark_peak, time_panel
from eigenbook.figures.storeys import storey_profiles
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_NAMED_MODES = 3
_DOTTED_MODES = 12


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    source = section.facts["source"]
    if source == "ground":
        time = section["_ground_time"]
        axis, values = acceleration_axis(r"$\ddot{u}_g$", section["_ground"], section)
        panel = time_panel(time, axis, values, 85)
        mark_peak(panel, time.shown, values, language)
        yield Drawing.worded("ground", stacked([panel], language), language, "history.ground")
        parts = (("displacement", "$D$"), ("velocity", "$V$"), ("acceleration", "$A$"))
        panels = [_spectrum(section, part, name, 88, language) for part, name in parts]
        ratio = 100 * float(section["damping_ratio"].values[0])
        yield Drawing.worded(
            "spectrum", stacked(panels, language), language, "spectrum.record", percent=ratio
        )
    elif source == "table":
        sheet = stacked([_spectrum(section, "acceleration", "$A$", 150, language)], language)
        yield Drawing.worded("spectrum", sheet, language, "spectrum.design")
    rule = language.say(f"analyses.spectrum.rules.{section.facts['combine']}")
    if profiles := storey_profiles(results, section, language, "", rule):
        yield Drawing.worded("storeys", profiles, language, "spectrum.storeys")


def _spectrum(section: Section, part: str, name: str, height: float, language: "Language") -> Panel:
    """One of the three spectra, with a dot for each mode. The topmost panel names their periods."""
    periods, curve = section["_plot_period"], section[f"_plot_{part}"]
    is_acceleration = part == "acceleration"
    axis, values = (
        acceleration_axis(name, curve, section) if is_acceleration else (Axis.of(name, curve), curve.shown)
    )
    panel = Panel(Axis.of("$T$", periods), replace(axis, limits=(0, None)), height)
    panel.curve(periods.shown, values)
    own = in_terms_of(periods, section["period"].values[:_DOTTED_MODES])
    scale = np.abs(values).max() / (np.abs(curve.values).max() or 1.0)
    label = language.say("figures.spectrum.modes", count=len(own))
    panel.points(own, scale * section[f"spectral_{part}"].values[:_DOTTED_MODES], label)
    is_topmost = part == "displacement" or section.facts["source"] == "table"
    for mode, period in enumerate(own[:_NAMED_MODES], 1):
        panel.vertical(period, f"$T_{mode}$" if is_topmost else "")
    return panel
