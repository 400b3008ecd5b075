"""The roots ω² against the load factor."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import chart, pens
from eigenbook.figures.axis import Axis
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.panel import Panel
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    sweep, curves, factors = section["_sweep"], section["_curves"], section["factor"]
    if not np.nan_to_num(curves.values).any():
        return
    # The roots may differ in their symbolic factor, and are all drawn as multiples of the largest one's.
    largest = int(np.nanargmax(np.abs(curves.values)))
    x = sweep.shown
    roots = curves.values[: len(pens.CURVES)] * curves.shown.flat[largest] / curves.values.flat[largest]
    # A root plunges without bound as a motion without mass nears buckling.
    floor = -1.5 * np.nanmax(np.abs(roots[:, np.abs(x).argmin()]), initial=0)
    limits = (floor if np.nanmin(roots) < floor < 0 else None, None)
    panel = Panel(
        Axis.of(r"$\alpha$", sweep), Axis.of(r"$\omega^2$", curves, largest, limits=limits), height=190
    )
    if np.nanmin(roots) < 0:
        panel.area(x[[0, -1, -1, 0]], [0, 0, -np.inf, -np.inf], language.say("figures.stability.unstable"))
    for mode, curve in enumerate(roots, 1):
        panel.curve(x, curve, rf"$\omega_{{{mode}}}^2$" if len(roots) > 1 else r"$\omega^2$")
    panel.horizontal(0)
    for number, factor in enumerate(factors.values[: len(roots)] * x[-1] / sweep.values[-1], 1):
        panel.vertical(factor, rf"$\alpha_{{{number}}}$")
    yield Drawing.worded("curves", chart.stacked([panel], language), language, "stability.curves")
