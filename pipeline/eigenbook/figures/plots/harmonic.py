"""The loads on the structure, and one coordinate's response against their frequency."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures import pens
from eigenbook.figures.axis import Axis, in_terms_of
from eigenbook.figures.chart import stacked
from eigenbook.figures.drawing import Drawing
from eigenbook.figures.kinds import structure_of
from eigenbook.figures.panel import Panel
from eigenbook.figures.structure import Loading
from eigenbook.results.data import Result, Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language

_WIDE_RANGE = 300
"""A damped response whose peak is this many times its lower values is plotted on a logarithmic scale."""
_MOST_POINTS = 40
_MOST_MARKS = 12
_TURNS = {-1: r"$-\pi$", -0.5: r"$-\pi/2$", 0: "0", 0.5: r"$\pi/2$", 1: r"$\pi$"}


def loaded_structure(results: Results, loading: Loading, language: "Language") -> Iterator[Drawing]:
    """The structure under its harmonic loads, if there are any to draw."""
    if (loading.forces or loading.support) and (sheet := structure_of(results, language).loaded(loading)):
        key = "harmonic.support" if loading.support else "harmonic.forces"
        yield Drawing.worded("loading", sheet, language, key)


def draw(results: Results, section: Section, language: "Language") -> Iterator[Drawing]:
    loading = Loading.harmonic(section, language)
    yield from loaded_structure(results, loading, language)
    curves = _Curves(
        section, language, "X" if results.model.facts["size"] == 1 else f"X_{{{section.facts['plot']}}}"
    )
    symbol = results.model.facts["coordinates"][section.facts["plot"] - 1]

    def plot(name: str, key: str, *panels: Panel) -> Drawing:
        return Drawing.worded(name, stacked(panels, language), language, f"harmonic.{key}", symbol=symbol)

    if curves.damped:
        yield plot("response", "damped", curves.response(), curves.phase())
    else:
        yield plot("response", "undamped", curves.response())
    if "_partial_real" in section:
        yield plot("truncation", "truncation", curves.truncation())
    if "_curve_transmissibility" in section and (curves.damped or loading.support):
        key = "motion_transmitted" if loading.support else "force_transmitted"
        yield plot("transmissibility", key, curves.transmissibility())


@dataclass(frozen=True)
class _Curves:
    section: Section
    language: "Language"
    symbol: str

    @property
    def damped(self) -> bool:
        return bool(self.section.facts["damped"])

    @property
    def sweep(self) -> np.ndarray:
        return self.section["_sweep"].shown

    @property
    def resonances(self) -> np.ndarray:
        return self.section["_resonances"].shown

    @property
    def poles(self) -> np.ndarray:
        """For each mode, its frequency if nothing damps it, and otherwise NaN."""
        omegas = self.resonances.copy()
        if self.damped:
            ratios = self.section["damping_ratio"].values if "damping_ratio" in self.section else np.empty(0)
            omegas[~np.isin(np.arange(len(omegas)), np.flatnonzero(np.abs(ratios) < 1e-12))] = np.nan
        return omegas

    def response(self) -> Panel:
        """Undamped, X with its sign; damped, its modulus."""
        part = "amplitude" if self.damped else "real"
        panel = self._panel(self._response_axis(), 165)
        self._add_curve(panel, self.section[f"_curve_{part}"].shown)
        self._add_asked(panel, part, f"_curve_{part}")
        return panel

    def phase(self) -> Panel:
        """The lag, from −π to π as in the tables. The line is broken where it passes from one to the other."""
        turns = self.section["_curve_phase"].shown / np.pi
        lowest = -1 if (turns < -0.01).any() else 0
        ticks = {turn: name for turn, name in _TURNS.items() if turn >= lowest}
        name = "$\\theta" + self.symbol.removeprefix("X") + "$"
        axis = Axis(name, "rad", limits=(1.15 * lowest - 0.08 * (not lowest), 1.12), ticks=ticks)
        panel = self._panel(axis, 80, named=False)
        wraps = np.flatnonzero(np.abs(np.diff(turns)) > 1.01)
        panel.curve(self.sweep, turns, poles=(self.sweep[wraps] + self.sweep[wraps + 1]) / 2)
        return panel

    def truncation(self) -> Panel:
        sums = self.section["_partial_amplitude" if self.damped else "_partial_real"].shown
        panel = self._panel(self._response_axis(), 190)
        whole = self.section["_curve_amplitude" if self.damped else "_curve_real"].shown
        for count, partial in enumerate(sums[: len(self.resonances) - 1], 1):
            label = self.language.say("figures.harmonic.modes", count=count)
            self._add_curve(panel, partial, label, pens.CURVES[count], count)
        self._add_curve(panel, whole, self.language.say("figures.harmonic.complete"))
        return panel

    def transmissibility(self) -> Panel:
        ratio = self.section["_curve_transmissibility"]
        points = len(self.section["rigid_motion"].values) if "rigid_motion" in self.section else 1
        name = f"TR$_{{{min(self.section.facts['plot'], points)}}}$" if points > 1 else "TR"
        panel = self._panel(self._axis(name, ratio, signed=False), 140)
        self._add_curve(panel, ratio.shown)
        if not (ratio.unit or ratio.factor):
            panel.horizontal(1)
        return panel

    def _panel(self, y: Axis, height: float, named: bool = True) -> Panel:
        panel = Panel(Axis.of(r"$\Omega$", self.section["_sweep"], limits=(0, self.sweep[-1])), y, height)
        for mode, omega in enumerate(self.resonances[:_MOST_MARKS], 1):
            if omega > 0:
                name = rf"$\omega_{{{mode}}}$" if len(self.resonances) > 1 else r"$\omega$"
                panel.vertical(omega, name if named else "")
        return panel

    def _response_axis(self) -> Axis:
        if self.damped:
            return self._axis(f"$|{self.symbol}|$", self.section["_curve_amplitude"], signed=False)
        return self._axis(f"${self.symbol}$", self.section["_curve_real"], signed=True)

    def _axis(self, name: str, curve: Result, signed: bool) -> Axis:
        """Without damping, the axis spans the response away from the poles, which leaves it near them."""
        sizes = np.abs(curve.shown)
        known = np.isfinite(sizes) & (sizes > 0)
        if not known.any():
            return Axis.of(name, curve)
        even = np.interp(np.linspace(0, self.sweep[-1], 200), self.sweep[known], sizes[known])
        if self.damped:
            if sizes[known].max() < _WIDE_RANGE * np.quantile(even, 0.3):
                return Axis.of(name, curve, limits=(0, None))
            return Axis.of(name, curve, log=True, limits=(max(even[1:].min(), 1e-6 * even.max()), None))
        static = even[0] if self.resonances[0] > 0 and even[0] < 2 * even[1] else 0
        reach = max(1.6 * np.quantile(even, 0.88), 3 * static)
        return Axis.of(name, curve, limits=(-reach * signed, reach))

    def _add_curve(
        self,
        panel: Panel,
        y: np.ndarray,
        label: str = "",
        pen: pens.Pen = pens.CURVES[0],
        modes: int | None = None,
    ) -> None:
        panel.curve(self.sweep, y, label, pen, poles=self.poles[:modes])

    def _add_asked(self, panel: Panel, name: str, curve: str) -> None:
        """The values at the case's own frequencies, where they are on the curve's scale."""
        if name not in self.section or len(self.section["omega"].shown) > _MOST_POINTS:
            return
        x = in_terms_of(self.section["_sweep"], self.section["omega"].values)
        y = in_terms_of(self.section[curve], self.section[name].values[self.section.facts["plot"] - 1])
        if np.isfinite(y).any():
            panel.points(x, y, self.language.say("figures.harmonic.asked", count=len(x)))
