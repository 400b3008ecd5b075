import pytest
from numpy.testing import assert_allclose

from support.bars import THREE_BARS, bars
from support.cases import errors_of, solve_text

ON_A_SPRING = """
    joints: {A: 0, B: 3}
    supports: {A: pin}
    springs: {B: 10}
    masses: [{along: [A, B], mass: 6}]
    coordinates: [{deflection: B}]
"""


def shaking(at, more=""):
    return f"{{shaken: {{kind: harmonic, omega: 2, support: {{displacement: 0.1, at: {at}}}{more}}}}}"


@pytest.mark.parametrize(("at", "at_a", "at_foot"), [("A", 0.1, 0), ("B", 0, 0.1), ("", 0.1, 0.1)])
def test_a_uniform_bar_on_a_pin_and_a_spring(at, at_a, at_foot):
    """With v the absolute deflection of B, m v̈/3 + m v̈_A/6 + k (v − v_foot) = 0."""
    results = solve_text(bars(ON_A_SPRING, shaking(at)))
    tip = (10 * at_foot + 2**2 * 6 / 6 * at_a) / (10 - 2**2 * 6 / 3)
    assert_allclose(results["shaken.absolute_real"], [[(at_a + tip) / 2]])
    assert_allclose(results["shaken.spring_force_amplitude"], [[10 * abs(tip - at_foot)]])


def test_the_supports_one_at_a_time_add_up_to_all_together():
    left, right, both = (
        solve_text(bars(THREE_BARS, shaking(at)))["shaken.absolute_real"] for at in ("A", "D", "")
    )
    assert_allclose(left + right, both)


@pytest.mark.parametrize(
    ("more", "analysis", "words"),
    [
        ("springs: {B: 1}", shaking("A"), "statically indeterminate"),
        ("dashpots: {B: 1}", shaking("A"), "works a dashpot"),
        ("axial_forces: {B: 1}", shaking("A", ", load_factor: 1"), "tilts the axial forces"),
        ("", shaking("B"), "no support or spring at 'B'"),
    ],
)
def test_a_motion_that_the_equations_would_get_wrong_is_refused(more, analysis, words):
    [error] = errors_of(bars(THREE_BARS + more, analysis))
    assert words in error


@pytest.mark.parametrize(
    ("more", "analysis"),
    [
        ("axial_forces: {A: 1}", shaking("A", ", load_factor: 0.5")),
        ("axial_forces: {B: 1}\nrotational_dashpots: {B: 1}", shaking("A")),
    ],
)
def test_forces_and_dashpots_that_a_rigid_turn_leaves_alone_are_no_obstacle(more, analysis):
    assert_allclose(
        solve_text(bars(THREE_BARS + more, analysis))["shaken.rigid_motion"], [0.5 / 6, 0.3 / 6, 0.1 / 6]
    )
