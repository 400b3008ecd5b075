"""The matrices against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigenbook
from eigenbook.case.evaluation import evaluate_matrix
from eigenbook.models.rigid_bars import energies
from eigenbook.models.rigid_bars.layout import Layout
from eigenbook.resources import CASES
from support.bars import THREE_BARS, bars, column
from support.cases import load_text, solve_text

BUCKLING = "{critical: {kind: buckling}}"


def solved(model, *more):
    results = solve_text(bars(model, *more))
    assert all(check.passed for section in results.sections.values() for check in section.checks)
    return results


@pytest.mark.parametrize("support", ["{A: pin}", "{A: clamp}", "{B: pin}"])
def test_a_cantilever_with_spread_mass(support):
    spring = f"rotational_springs: {{{support[1]}: 7}}"
    results = solved(
        f"joints: {{A: 0, B: 3}}\nsupports: {support}\n{spring}\nmasses: [{{along: [B, A], mass: 2}}]"
    )
    assert_allclose(results["modes.omega_squared"], [7 / (2 * 3**2 / 3)])


def test_a_rigid_clamp_holds_its_bar():
    results = solved("""
        joints: {A: 0, B: 1, C: 3}
        supports: {A: clamp}
        rotational_springs: {B: 8}
        masses: [{at: C, mass: 1}, {at: B, mass: 50}]
    """)
    assert results.model.facts["coordinate_names"] == ["v_C"]
    assert_allclose(results["modes.omega_squared"], [8 / 2**2])


def test_a_bar_on_two_springs_in_the_coordinates_of_its_centre():
    results = solved("""
        joints: {A: 0, B: 5}
        springs: {A: 3, B: 4}
        masses: [{at: 2, mass: 6, inertia: 9}]
        coordinates: [{deflection: 2}, {rotation: [A, B]}]
    """)
    coupling = 3 * 2 - 4 * 3
    assert_allclose(results["model.mass"], [[6, 0], [0, 9]])
    assert_allclose(results["model.stiffness"], [[7, coupling], [coupling, 3 * 2**2 + 4 * 3**2]])


def test_a_pivot_a_spring_and_a_dashpot_inside_one_bar():
    results = solved("""
        joints: {A: 0, B: 4}
        supports: {1: pin}
        springs: {3: 5}
        dashpots: {A: 2}
        rotational_dashpots: {B: 0.5}
        masses: [{along: [A, B], per_length: 3}]
        axial_forces: {A: 2, B: 7}
        coordinates: {rotation: [A, B]}
    """)
    found = [results[f"model.{name}"].item() for name in ("mass", "damping", "stiffness", "geometric")]
    assert_allclose(found, [3 * (1 + 3**3) / 3, 2 + 0.5, 5 * 2**2, 2 * 1 + 7 * 3])


def test_a_hinge_without_a_spring_is_held_by_a_transverse_one():
    model = (
        "joints: {A: 0, B: 2, C: 5}\nsupports: {A: pin, C: roller}\nsprings: {B: 10}\naxial_forces: {C: 1}"
    )
    assert_allclose(solved(model, BUCKLING)["critical.factor"], [10 * 2 * 3 / 5])


def test_an_inner_pin_parts_the_axial_forces_of_two_overhangs():
    results = solved(
        """
        joints: {A: 0, B: 2, C: 3, D: 7}
        supports: {B: pin, C: roller}
        rotational_springs: {B: 6, C: 10}
        axial_forces: {A: 3, D: -1}
        """,
        BUCKLING,
    )
    assert_allclose(results["critical.factor"], [6 / (3 * 2)])
    assert_allclose(results["critical.reversed_factor"], [-10 / 4])


def test_loads_give_their_moments_about_the_pin():
    results = solved("""
        joints: {A: 0, B: 6}
        supports: {A: pin}
        rotational_springs: {A: 1}
        masses: [{at: B, mass: 1}]
        loads: [{at: 2, force: 5}, {at: B, couple: 7}, {along: [B, 3], per_length: [4, 0]}]
        coordinates: [{rotation: [A, B]}]
    """)
    assert_allclose(results["model.loads"], [-5 * 2 + 7 - (4 * 3 / 2) * 5])


def test_joints_may_be_listed_in_any_order_even_by_parameters():
    shuffled = THREE_BARS.replace("A: 0, B: 2, C: 4, D: 6", "C: c, A: 0, D: b + c, B: b")
    results = solved(shuffled, "{modes: {kind: modal}}", "{b: 2, c: 4}")
    assert results.model.facts["coordinate_names"] == ["v_B", "v_C"]
    assert_allclose(results["model.stiffness"], solved(THREE_BARS)["model.stiffness"])


def test_joints_may_be_numbered_and_a_mass_is_still_put_by_its_distance():
    model = "joints: {1: 0, 2: 4}\nsupports: {1: pin}\nsprings: {2: 1}\nmasses: [{at: 2, mass: 1}]"
    assert_allclose(solved(model + "\ncoordinates: [{deflection: 2}]")["model.mass"], [[0.25]])


def test_thirty_bars_in_symbols_are_henckys_chain():
    results = solved(column(30, "a"), BUCKLING, "{a: {example: 1}}")
    factor = results.analyses["critical"]["factor"]
    assert_allclose(factor.shown, 4 * np.sin(np.arange(1, 30) * np.pi / 60) ** 2)
    assert factor.factor == r"\frac{1}{a}"


UNEQUAL = """
    joints: {A: 0, B: a, C: L}
    supports: {A: pin}
    rotational_springs: {B: 3}
    springs: {C: 2}
    dashpots: {a/2: 1}
    masses: [{along: [a/3, C], mass: 5}]
    axial_forces: {B: 1, C: 4}
    loads: [{along: [A, C], per_length: 2}]
"""


@pytest.mark.parametrize("coordinates", ["", "coordinates: [{deflection: (a + L)/2}, {rotation: [B, C]}]"])
def test_the_exact_matrices_are_the_numerical_ones(coordinates):
    case = load_text(bars(UNEQUAL + coordinates, parameters="{a: {example: 2}, L: {example: 5}}"))
    point = {"a": 1.7, "L": 4.1}
    system = case.model.system(point)
    for name in ("mass", "damping", "stiffness", "geometric", "loads"):
        exact = evaluate_matrix(case.model.exact(name), point)
        assert_allclose(exact.squeeze(), getattr(system, name), atol=1e-12)


def test_symbols_without_examples_keep_the_joints_as_listed():
    symbols = "{" + ", ".join(f"x{i}: {{unit: '1'}}" for i in (3, 1, 4, 2)) + "}"
    model = "joints: {A: 0, B: x1, C: x2, D: x3}\nsupports: {A: pin, D: roller}\nsprings: {B: 1, C: 1}"
    results = solved(model + "\nmasses: [{at: x4, mass: 1}]", "{modes: {kind: modal}}", symbols)
    assert all(0 < point["x1"] < point["x2"] < point["x3"] > point["x4"] for point in results.points)


def test_the_working_is_as_a_book_writes_it():
    formulas = eigenbook.solve(eigenbook.load(shipped("three-bars"))).model.formulas
    assert formulas["hinges"][1] == [r"\Delta\varphi_{C}", r"\varphi_{1} + 2 \, \varphi_{2}"]
    assert formulas["energies"]["stiffness"][1] == (
        r"\frac{3 k}{2} \left(3 \, \varphi_{1}^2 + 2 \, \varphi_{2}^2 + 4 \, \varphi_{1} \varphi_{2}\right)"
    )


def test_algebra_that_would_be_long_falls_back_to_numbers_and_says_so():
    model = THREE_BARS.replace("D: 6", "D: 6 + (a + b)^40 + a^90")
    results = solved(model, "{modes: {kind: modal}}", "{a: {example: 0.5}, b: {example: 0.4}}")
    assert "too_long" in [notice.name for notice in results.model.notices]
    assert "energies" not in results.model.formulas


def shipped(name):
    return CASES / "rigid-bars" / f"{name}.yaml"


def test_geometry_and_lagranges_equations_give_the_same_exact_matrices():
    bars_model, lagrangian = (
        eigenbook.load(shipped(name)).model for name in ("three-bars", "three-bars-from-energies")
    )
    for name in ("mass", "stiffness"):
        assert (bars_model.exact(name) - lagrangian.exact(name)).expand().is_zero_matrix


@pytest.mark.parametrize(
    ("owner", "name", "fault"),
    [
        (Layout, "hinge_rotation", lambda true: lambda *a: {j: abs(c) for j, c in true(*a).items()}),
        (
            energies,
            "_bodies",
            lambda true: lambda *a: [energies.Body(b.centre, b.mass, 4 * b.inertia) for b in true(*a)],
        ),
        (energies, "_geometric", lambda true: lambda *a: true(*a)[1:]),
        (energies, "_work", lambda true: lambda *a: [energies.Term(-w, measure) for w, measure in true(*a)]),
    ],
)
def test_the_energy_check_finds_a_fault(monkeypatch, owner, name, fault):
    monkeypatch.setattr(owner, name, fault(getattr(owner, name)))
    [check] = solve_text(bars(UNEQUAL, parameters="{a: 2, L: 5}")).model.checks
    assert not check.passed
