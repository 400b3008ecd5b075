from dataclasses import replace

import pytest
from numpy.testing import assert_allclose

from eigenbook.models import system
from support.bars import THREE_BARS, bars
from support.cases import errors_of, solve_text, verify_text


def forces(model, options=""):
    found = solve_text(bars(model, f"{{f: {{kind: mode_forces, {options}}}}}")).analyses["f"]
    assert all(check.passed for check in found.checks)
    return {name: result.values for name, result in found.results.items()}


def test_a_clamp_carries_the_inertia_force_and_its_moment():
    found = forces(
        "joints: {A: 0, B: 1, C: 3}\nsupports: {A: clamp}\nrotational_springs: {B: 8}\nmasses: [{at: C, mass: 5}]"
    )
    tip_force = 8 / 2**2
    assert_allclose(found["inertia_force"], [tip_force])
    assert_allclose(found["hinge_moment"], [-2 * tip_force])
    assert_allclose(found["reaction"], [-tip_force])
    assert_allclose(found["reaction_couple"], [3 * tip_force])


def test_a_uniform_bar_on_a_spring_loads_its_pin_by_half_as_much():
    found = forces(
        "joints: {A: 0, B: 3}\nsupports: {A: pin}\nsprings: {B: 10}\nmasses: [{along: [A, B], mass: 6}]"
    )
    assert_allclose(found["spring_reaction"], [-10])
    assert_allclose(found["reaction"], [-5])
    assert_allclose(found["inertia_couple"], [-10 * 3 / 4])


def test_an_axial_force_takes_its_share_of_the_moment():
    model = "joints: {A: 0, B: 2}\nsupports: {A: pin}\nrotational_springs: {A: 8}\nmasses: [{at: B, mass: 1}]"
    found = forces(model + "\naxial_forces: {B: 1}", "load_factor: 3")
    assert_allclose(found["moments"], [[0, -1, 0, -3, 4]])


def test_a_rigid_body_mode_has_no_forces():
    found = forces(THREE_BARS.replace("A: roller, ", "") + "allow_mechanism: true")
    assert not found["hinge_moment"].any() and not found["reaction"].any()


def test_the_equilibrium_check_finds_a_wrong_frequency(monkeypatch):
    true = system.natural_modes
    monkeypatch.setattr(
        system, "natural_modes", lambda *a: replace(true(*a), omega_squared=1.001 * true(*a).omega_squared)
    )
    assert verify_text(bars(THREE_BARS, "{f: {kind: mode_forces}}")).failed_self_checks == [
        "f.bar_equilibrium"
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (bars(THREE_BARS, "{f: {kind: mode_forces, mode: 3}}"), "there is no mode 3"),
        (
            "model: {kind: sdof, mass: 1, stiffness: 1}\nanalyses: {f: {kind: mode_forces}}",
            "needs a `rigid_bars` model",
        ),
    ],
)
def test_refusals(text, words):
    assert words in errors_of(text)[0]


def test_a_hinge_made_rigid_by_a_huge_spring_still_carries_the_right_moment():
    found = forces("""
        joints: {A: 0, B: 1.5, C: 4.5, D: 7.5}
        supports: {A: pin}
        rotational_springs: {A: 10, B: 1e8, C: 26}
        masses: [{at: D, mass: 1}]
    """)
    assert_allclose(found["hinge_moment"], -found["inertia_force"] * [7.5, 6, 3], rtol=1e-7)
