import pytest

from eigenbook.figures import pens
from support.cases import solve_text
from support.figures import assert_fit_for_the_page, drawn, words

FIXED_BEAM = """
model:
  kind: frame
  nodes: {A: 0, B: 6 m}
  members: {AB: {EI: 900 kN*m^2, hinges: B}}
  supports: {A: fixed, B: fixed}
  line_loads: {AB: {y: -8 kN/m}}
analyses: {bent: {kind: static}}
"""


def test_moments_are_drawn_on_the_side_in_tension_with_their_peaks():
    drawing = drawn(solve_text(FIXED_BEAM), "it")["moments"]
    (outline,) = [stroke.points for stroke in drawing.sheet.strokes if stroke.pen.colour == pens.BLUE]
    assert outline.imag.min() / outline[1].imag == pytest.approx(-9 / 16, rel=0.01)
    assert outline[1].imag > 0
    assert [word[:3] for word in sorted(words(drawing.sheet))] == ["$20", "$36"]
    assert "kN·m" in drawing.caption
    assert_fit_for_the_page(drawing.sheet)


def test_the_deflection_includes_the_sag_between_the_nodes():
    sheet = drawn(solve_text(FIXED_BEAM))["deflection"].sheet
    (curve,) = [stroke.points for stroke in sheet.strokes if stroke.pen == pens.MEMBER]
    s = curve.real / curve.real.max()
    exact = -(s**2) * (3 - 5 * s + 2 * s**2)
    assert curve.imag / curve.imag.min() == pytest.approx(exact / exact.min(), abs=0.01)


def test_another_model_gets_its_deflected_shape_alone():
    results = solve_text("""
        model: {kind: shear_building, storeys: {mass: 1, stiffness: 5, repeat: 3}}
        analyses: {push: {kind: static, force: [1, 2, 3]}}
    """)
    assert set(drawn(results)) - {"sketch"} == {"deflection"}
