from xml.etree import ElementTree

import numpy as np
import pytest

from eigenbook.figures import draw, pens
from eigenbook.language import Language
from support.cases import solve_text
from support.figures import drawn, segments, words


def chain(count, analysis, damping=""):
    springs = ", ".join(f"{{between: [{i}, {i + 1}], stiffness: 100}}" for i in range(count))
    return solve_text(f"""
        model: {{kind: chain, masses: {[1] * count}, springs: [{springs}]{damping}}}
        analyses: {{it: {analysis}}}
    """)


def natural_frequencies(count):
    """Of equal masses and springs with one end free: 2√(k/m) sin((2j − 1)π / (4n + 2))."""
    return 20 * np.sin((2 * np.arange(1, count + 1) - 1) * np.pi / (4 * count + 2))


@pytest.mark.parametrize("count", [1, 3, 14])
def test_no_line_of_an_undamped_response_crosses_a_resonance(count):
    results = chain(count, f"{{kind: harmonic, force: {[1] + [0] * (count - 1)}, omega: 20.5}}")
    sheet = drawn(results)["response"].sheet
    width = np.concatenate(segments(sheet, [pens.GRID])).real.max()
    poles = width * natural_frequencies(count) / results["it._sweep"][-1]
    starts, ends = (points.real[:, None] for points in segments(sheet, pens.CURVES))
    assert not ((starts < poles) & (poles < ends)).any()
    marked = np.unique(segments(sheet, [pens.GHOST])[0].real)
    assert marked == pytest.approx(poles[: len(marked)])
    assert len(marked) >= min(count, 6)


def test_the_modes_are_added_one_by_one():
    figures = drawn(chain(3, "{kind: harmonic, force: [0, 1, 0]}"))
    assert list(figures) == ["sketch", "loading", "response", "truncation"]
    assert words(figures["truncation"].sheet)[-3:] == ["First mode", "First 2 modes", "All modes"]


def test_a_damped_response_has_its_phase_and_transmissibility():
    figures = drawn(chain(1, "{kind: harmonic, support: 1}", ", damping: {ratio: 0.1}"))
    assert r"$\theta$ (rad)" in words(figures["response"].sheet)
    assert "TR" in words(figures["transmissibility"].sheet)


@pytest.mark.parametrize(
    "analysis", ["force: [0, 0]", "force: [1, 0], omega: 0", "support: {acceleration: 1}"]
)
@pytest.mark.parametrize("damping", ["", ", damping: {ratio: 0}", ", damping: {ratio: [2, 0]}"])
def test_edge_cases_of_a_response_are_plotted(analysis, damping):
    figures = draw(chain(2, f"{{kind: harmonic, {analysis}}}", damping), Language.load("en"))
    assert "response" in [figure.name for figure in figures]
    assert not any("nan" in figure.svg for figure in figures)


def test_only_the_animated_shapes_move_and_they_are_the_same_size():
    sketch, shapes = draw(chain(3, "{kind: modal}"), Language.load("en"))
    assert sketch.animated is None
    assert "<animate" not in shapes.svg
    still, moving = ElementTree.fromstring(shapes.svg), ElementTree.fromstring(shapes.animated)
    assert still.attrib == moving.attrib
    motions = moving.findall(".//{*}animate")
    assert len({motion.get("dur") for motion in motions}) > 1
    for motion in motions:
        there, back, again = motion.get("values").split(";")
        assert there == again != back
        assert [c for c in there if c.isalpha()] == [c for c in back if c.isalpha()]


def test_the_free_body_of_a_mode_has_inertia_one_way_and_reactions_the_other():
    results = solve_text("""
        model:
          kind: rigid_bars
          joints: {A: 0, B: 1, C: 2}
          supports: {A: pin, C: roller}
          rotational_springs: {B: 3}
          masses: [{at: B, mass: 1}]
          coordinates: [{deflection: B}]
        analyses: {forces: {kind: mode_forces, mode: 1}}
    """)
    sheet = drawn(results)["free_body"].sheet
    assert {"$12$", "$6$"} <= set(words(sheet))
    shafts = [s for s in sheet.strokes if len(s.points) == 2 and s.pen.layer == pens.LOAD.layer]
    assert [np.sign(np.diff(shaft.points).imag.item()) for shaft in shafts] == [-1, 1, 1]
