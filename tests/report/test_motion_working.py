"""The working of motion in closed form, in the regimes that no shipped case has."""

import pytest

from support.reports import LEFTOVERS, Page, options, report, write_case

DAMPED = """
model: {kind: sdof, mass: 2 t, stiffness: 800 kN/m, damping: {ratio: 0.05}}
analyses:
  shaken: {kind: forced, support: 1 cm, omega: 20 rad/s, wave: cosine}
  test: {kind: decrement, peaks: [20 mm, 14.5 mm, 10.7 mm]}
"""
LOADED = """
model: {kind: lagrangian, coordinates: [q], kinetic: q_dot^2/2, potential: 2*q^2, load_potential: -q^2/2}
analyses:
  resonant: {kind: forced, force: 8, omega: 2}
  critical: {kind: forced, force: 8, omega: 2, load_factor: 4}
  unstable: {kind: free, initial: {displacement: 2}, load_factor: 13}
"""
TWO_MASSES = """
model: {kind: matrices, mass: {diagonal: [1, 1]}, stiffness: [[2.5, -1.5], [-1.5, 2.5]], damping: {matrix: %s}}
analyses:
  forced: {kind: forced, force: [1, 0], omega: 1, initial: {velocity: [1, 0]}}
  roots: {kind: complex_modes}
"""


@pytest.mark.parametrize(
    ("case", "language", "phrases"),
    [
        (DAMPED, "it", ["sottosmorzato", "massimo spostamento assoluto", "minimi quadrati"]),
        (LOADED, "en", ["in resonance", "the system drifts", "the motion grows"]),
        (
            TWO_MASSES % "[[3, -3], [-3, 3]]",
            "it",
            ["è in risonanza", "modo sovrasmorzato", "è proporzionale"],
        ),
        (TWO_MASSES % "[[9, 0], [0, 0]]", "en", ["sum over the complex modes", "does not oscillate"]),
    ],
    ids=["damped", "loaded", "proportional", "coupled"],
)
def test_each_regime_is_explained(tmp_path, case, language, phrases):
    text = Page(report(write_case(tmp_path, "", case), options(language), drawn=True)).text
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert not LEFTOVERS.search(text)
