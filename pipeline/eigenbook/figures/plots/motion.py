"""What the plots of a motion in closed form share: each coordinate against time."""

from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.axis import Axis
from eigenbook.figures.panel import Panel
from eigenbook.results.data import Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


class Histories:
    """Series of one coordinate, on the scale of its displacement."""

    def __init__(self, results: Results, section: Section, row: int) -> None:
        self.section, self.row = section, row
        time, displacement = section["time"], section["displacement"]
        shown, dim = displacement.shown[row], displacement.dim.spread(displacement.values.shape)[row, 0]
        name = f"${results.model.facts['coordinates'][row]}$"
        self.divisor = np.abs(displacement.values[row]).max() / np.abs(shown).max() if shown.any() else 1.0
        self.y = Axis.of(name, displacement, row * len(shown) + int(np.abs(shown).argmax()))
        if not self.y.factor:
            self.y = Axis(name, results.units.label(dim))
        if displacement.illustrative:
            self.times, self.x = time.values, Axis("$t$", results.units.label(time.dim))
        else:
            self.times, self.x = time.shown, Axis.of("$t$", time)

    def __getitem__(self, name: str) -> np.ndarray:
        return np.asarray(self.section[name].values[self.row] / self.divisor)

    def panel(self, height: float) -> Panel:
        return Panel(self.x, self.y, height)


def displacement_panels(results: Results, section: Section, language: "Language") -> list[Panel]:
    """A panel for each coordinate that is shown. One that oscillates alone has its envelope."""
    panels, facts = [], section.facts
    has_envelope = facts.get("regimes") in (["undamped"], ["underdamped"]) and (
        "force" not in section or facts["beats"] or facts["resonant"]
    )
    for number in facts["shown"]:
        histories = Histories(results, section, number - 1)
        panel = histories.panel(130 if len(facts["shown"]) == 1 else 85)
        panel.curve(
            histories.times, histories["displacement"], language.say("figures.motion.whole") * has_envelope
        )
        if has_envelope:
            panel.envelope(histories.times, histories["envelope"], language.say("figures.motion.envelope"))
        if facts.get("reach") == number:
            time = section["reach_time"].values * histories.times[-1] / section["duration"].values
            panel.points(time, section["_reach_displacement"].values / histories.divisor)
        panels.append(panel)
    return panels
