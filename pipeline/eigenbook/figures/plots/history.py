"""The loads, the response and the energies against time, and the peaks up a building."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.axis import Axis, in_terms_of
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.panel import Panel
from eigenbook.figures.signals import acceleration_axis, is_busy, mark_peak, time_panel
from eigenbook.figures.storeys import storey_profiles
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_DOTTED_STEPS = 40


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    def plot(name: str, panels: list[Panel], key: str = "") -> Drawing:
        return Drawing.worded(name, stacked(panels, language), language, f"history.{key or name}")

    if loads := list(_loads(results, section, language)):
        only_ground = all(source["key"] == "ground" for source in section.facts["sources"])
        yield plot("loads", loads, "ground" if only_ground else "loads")
    yield plot("response", list(_response(section, language)))
    if bases := list(_base_forces(section, language)):
        yield plot("base", bases)
    if sheet := storey_profiles(results, section, language, "peak_", language.say("figures.history.peak")):
        yield Drawing.worded("storeys", sheet, language, "history.storeys")
    yield plot("energy", [_energies(section, language)])


def _loads(results: Results, section: Section, language: "Language") -> Iterator[Panel]:
    time = section["_load_time"]
    for number, source in enumerate(section.facts["sources"], 1):
        if (load := section.results.get(f"_load_{number}")) is None:
            continue
        if source["key"] == "ground":
            axis, values = acceleration_axis(r"$\ddot{u}_g$", load, section)
        else:
            is_numbered = source["key"] == "force" and results.model.facts["size"] > 1
            name = f"f_{{{source['coordinate'] + 1}}}" if is_numbered else "f"
            axis, values = (
                Axis.of(f"${name}$" if source["key"] == "force" else r"$\lambda$", load),
                load.shown,
            )
        panel = time_panel(time, axis, values, 85)
        if source["form"] == "file":
            mark_peak(panel, time.shown, values, language)
        yield panel


def _response(section: Section, language: "Language") -> Iterator[Panel]:
    """The displacements, with their peaks at the steps; for one coordinate, its velocity and acceleration too."""
    time, shown, steps = (
        section["_curve_time"],
        section.facts["shown"],
        np.s_[:: section.facts["curve_parts"]],
    )
    curves = [(f"_curve_{number}", it["symbol"]) for number, it in enumerate(shown, 1)]
    if "_curve_velocity" in section:
        curves += [("_curve_velocity", rf"\dot{{{shown[0]['symbol']}}}")]
        curves += [("_curve_acceleration", rf"\ddot{{{shown[0]['symbol']}}}")]
    for number, (name, symbol) in enumerate(curves, 1):
        curve, is_displacement = section[name], number <= len(shown)
        height = 52 if not is_displacement else 105 if len(shown) == 1 else 85
        panel = time_panel(time, Axis.of(f"${symbol}$", curve), curve.shown, height)
        if section.facts["steps"] <= _DOTTED_STEPS:
            panel.points(time.shown[steps], curve.shown[steps], language.say("figures.history.steps"))
        if envelope := section.results.get(f"_envelope_{number}"):
            times = in_terms_of(time, section["_envelope_time"].values)
            panel.envelope(
                times, in_terms_of(curve, envelope.values), language.say("figures.history.envelope")
            )
        if is_displacement:
            mark_peak(panel, time.shown[steps], curve.shown[steps], language)
        yield panel


def _base_forces(section: Section, language: "Language") -> Iterator[Panel]:
    time, steps = section["_curve_time"], np.s_[:: section.facts["curve_parts"]]
    for name, symbol in (("base_shear", "$V_b$"), ("base_moment", "$M_b$")):
        if curve := section.results.get(f"_curve_{name}"):
            panel = time_panel(time, Axis.of(symbol, curve), curve.shown, 80)
            mark_peak(panel, time.shown[steps], curve.shown[steps], language)
            yield panel


def _energies(section: Section, language: "Language") -> Panel:
    """Strain and kinetic energy are drawn as one where they change places too often to be told apart."""
    time, scale = section["_curve_time"], section["_curve_input"]
    panel = Panel(Axis.of("$t$", time), Axis.of(language.say("figures.history.energy_axis"), scale), 115)
    curves = {name: section[f"_curve_{name}"].values for name in ("input", "dissipated", "strain", "kinetic")}
    if is_busy(curves["kinetic"], 40):
        curves["mechanical"] = curves.pop("strain") + curves.pop("kinetic")
    for name, values in curves.items():
        if name != "dissipated" or values.any():
            panel.curve(time.shown, in_terms_of(scale, values), language.say(f"figures.history.{name}"))
    return panel
