"""A decaying oscillation, with its peaks and its envelope."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from eigenbook.figures.axis import Axis
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.panel import Panel
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    """Against the time since the first peak, or against cycles if no period is known."""
    time = section["_time"]
    name = "$t - t_1$" if "damped_period" in section else language.say("figures.decrement.cycles")
    panel = Panel(Axis.of(name, time), Axis("$y/y_1$"), 120)
    if "_curve" in section:
        panel.curve(time.shown, section["_curve"].values)
    panel.envelope(time.shown, section["_envelope"].values, language.say("figures.motion.envelope"))
    panel.points(
        section["_peak_times"].shown, section["_peaks"].values, language.say("figures.decrement.peaks")
    )
    key = "decrement.measured" if section.facts["measured"] else "decrement.model"
    yield Drawing.worded("decay", stacked([panel], language), language, key)
