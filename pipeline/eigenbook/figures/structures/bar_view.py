"""A line of rigid bars with its supports, springs and masses, straight or deflected."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from eigenbook.figures import parts, pens
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, UP
from eigenbook.figures.sheet import Sheet

SPRING_LENGTH = 32.0
Part = dict[str, Any]
"""An entry of the model's facts, which has an `x`, and a `joint` if it is at one."""


@dataclass(frozen=True)
class BarView:
    """The bars run from x = 0 to `width`."""

    facts: dict[str, Any]
    width: float
    rises: np.ndarray | float = 0.0
    """How far each joint is drawn above the axis."""

    @cached_property
    def joints(self) -> np.ndarray:
        xs = np.array([joint["x"] for joint in self.facts["joints"]])
        return self.width * (xs - xs[0]) / np.ptp(xs) + 1j * self.rises

    @property
    def size(self) -> float:
        """Of the conventional signs, from 1 down, as the bars get short."""
        return float(np.clip(self.width / (len(self.joints) - 1) / 34, 0.3, 1))

    def at(self, x: float) -> complex:
        return complex(np.interp(x, [joint["x"] for joint in self.facts["joints"]], self.joints))

    def outwards(self, part: Part) -> complex:
        """Along the axis from an end of the line, and zero elsewhere."""
        return {0: LEFT, len(self.joints) - 1: RIGHT}.get(part["joint"], 0j)

    def has(self, name: str, part: Part) -> bool:
        """Whether one of the parts called `name` is at the same place as this one."""
        return any(abs(self.at(other["x"]) - self.at(part["x"])) < 1 for other in self.facts[name])

    def draw_bars(self, sheet: Sheet) -> None:
        """The bars with their hinges and masses, free of the ground."""
        for spread in self.facts["spread_masses"]:
            start, end = self.at(spread["from"]), self.at(spread["to"])
            rest = [
                joint["x"] for joint in self.facts["joints"] if spread["from"] < joint["x"] < spread["to"]
            ]
            sheet.line(
                [start, *map(self.at, rest), end], pens.Pen(round(7 * self.size, 1), "#c4c4c4", layer=1)
            )
        sheet.line(self.joints, pens.BAR.but(width=round(0.6 + 1.3 * self.size, 2)))
        for joint in self.joints[1:-1]:
            parts.hinge(sheet, joint, parts.HINGE_RADIUS * max(self.size, 0.6))
        for mass in self.facts["masses"]:
            parts.point_mass(sheet, self.at(mass["x"]), 4.2 * self.size)

    def draw(self, sheet: Sheet) -> None:
        self.draw_bars(sheet)
        for support in self.facts["supports"]:
            at = self.at(support["x"])
            if support["kind"] == "clamp":
                parts.clamp(sheet, at, self.outwards(support) or DOWN, 1.4 * self.size)
            else:
                (parts.pin if support["kind"] == "pin" else parts.roller)(sheet, at, DOWN, 1.15 * self.size)
        for spring in self.facts["rotational_springs"]:
            if towards := self.coil_anchor(spring):
                parts.grounded_coil(sheet, self.at(spring["x"]), towards, self.size)
            else:
                parts.elastic_hinge(sheet, self.at(spring["x"]), -self.outwards(spring) or RIGHT, self.size)
        for damper in self.facts["rotational_dashpots"]:
            self._draw_rotational_dashpot(sheet, damper)
        for name in ("springs", "dashpots"):
            for link in self.facts[name]:
                self._draw_link(sheet, name, link)

    def coil_anchor(self, spring: Part) -> complex:
        """The side on which a spiral spring at an end meets the ground. Zero if it needs no wall of its own."""
        clamped = any(s["kind"] == "clamp" and s["joint"] == spring["joint"] for s in self.facts["supports"])
        if clamped or not self.outwards(spring):
            return 0j
        return UP if self.has("axial_forces", spring) else self.outwards(spring)

    def link_top(self, name: str, link: Part) -> complex:
        """A dashpot stands aside for a spring at the same place."""
        return self.at(link["x"]) + (
            13 * self.size if name == "dashpots" and self.has("springs", link) else 0
        )

    def _draw_link(self, sheet: Sheet, name: str, link: Part) -> None:
        at, top, length = self.at(link["x"]), self.link_top(name, link), SPRING_LENGTH * self.size
        ground = top.real + 1j * (-length - np.abs(self.rises).max() / 2)
        if name == "springs":
            parts.grounded_spring(sheet, top, ground, -ground.imag, self.size)
        else:
            sheet.line([at, at - 4j, top - 4j])
            parts.dashpot(sheet, ground, top - 4j, 8 * self.size)
            parts.clamp(sheet, ground, DOWN, 0.8 * self.size)

    def _draw_rotational_dashpot(self, sheet: Sheet, damper: Part) -> None:
        """A dashpot that bridges the hinge, or at an end runs to a wall."""
        at, away, reach = self.at(damper["x"]), self.outwards(damper), 12 * self.size
        feet = [at + side * reach for side in (LEFT, RIGHT)]
        parts.dashpot(sheet, feet[0] + 15j * self.size, feet[1] + 15j * self.size, 7 * self.size)
        for side, foot in zip((LEFT, RIGHT), feet, strict=True):
            if side == away:
                parts.clamp(sheet, foot + 15j * self.size, side, 0.6 * self.size)
            else:
                sheet.line([foot, foot + 15j * self.size])
