"""The roots in the complex plane, and the real and imaginary parts of the lowest shapes."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.axis import Axis
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.panel import Panel
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_MOST_SHAPES = 3
_MOST_LABELS = 10
_MOST_DOTS = 30


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    if "omega" not in section:
        return
    if section.facts["damped"]:
        yield Drawing.worded(
            "roots", stacked([_roots(results, section)], language), language, "complex_modes.roots"
        )
    if results.model.facts["size"] > 1:
        modes = range(min(len(section["omega"].values), _MOST_SHAPES))
        panels = [_shape(section, mode, language) for mode in modes]
        yield Drawing.worded("shapes", stacked(panels, language), language, "complex_modes.shapes")


def _roots(results: Results, section: Section) -> Panel:
    """With symbols, at their example values."""
    real, imag = section["real"].values, section["imag"].values
    on_axis = section["real_roots"].values if "real_roots" in section else np.zeros(0)
    unit, left = results.units.label(section["real"].dim), min(real.min(), on_axis.min(initial=0))
    right = max(on_axis.max(initial=0), 0) - 0.05 * left
    panel = Panel(
        Axis(r"$\mathrm{Re}\,s$", unit, limits=(1.1 * left, right) if left else (None, None)),
        Axis(r"$\mathrm{Im}\,s$", unit, limits=(-0.08 * imag.max(), 1.2 * imag.max())),
    )
    panel.points(np.append(real, on_axis), np.append(imag, 0 * on_axis))
    for mode in range(len(real) if len(real) <= _MOST_LABELS else 0):
        panel.note(real[mode], imag[mode], f"$s_{{{mode + 1}}}$")
    return panel


def _shape(section: Section, mode: int, language: "Language") -> Panel:
    numbers = np.arange(1, section["shape_real"].values.shape[1] + 1)
    ticks = {float(number): str(number) for number in numbers} if len(numbers) <= _MOST_LABELS else None
    x = Axis(language.say("model.coordinate"), whole=True, ticks=ticks, limits=(0.7, numbers[-1] + 0.3))
    panel = Panel(x, Axis(rf"$\psi_{{{mode + 1}}}$"), 70)
    for part in ("real", "imag"):
        values = section[f"shape_{part}"].values[mode]
        panel.curve(numbers, values, language.say(f"figures.complex_modes.{part}"))
        if len(numbers) <= _MOST_DOTS:
            panel.points(numbers, values)
    return panel
