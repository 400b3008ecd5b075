from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eigenbook.models import system
from support.cases import errors_of, solve_text, verify_text


def matrices(mass, stiffness, options="", extra=""):
    mass, stiffness = np.asarray(mass), np.asarray(stiffness)
    mass = np.diag(mass) if mass.ndim == 1 else mass
    model = f"{{kind: matrices, mass: {mass.tolist()}, stiffness: {stiffness.tolist()}, {extra}}}"
    return f"model: {model}\nanalyses: {{modes: {{kind: modal, {options}}}}}"


def solved(*arguments):
    results = solve_text(matrices(*arguments))
    assert all(check.passed for check in results.analyses["modes"].checks)
    return results


def notices(results):
    return [notice.name for notice in results.analyses["modes"].notices]


FRAME = ([2, 1], [[3, -1], [-1, 1]])  # ω² = 1/2 and 2, with shapes (1, 2) and (1, −1)
RING = ([1, 1, 1], [[3, -1, -1], [-1, 3, -1], [-1, -1, 3]])  # ω² = 1, 4, 4


@pytest.mark.parametrize(
    ("rule", "divisors"),
    [
        ("first", [1, 1]),
        ("last", [2, -1]),
        ("2", [2, -1]),
        ("max", [2, 1]),
        ("length", np.sqrt([5, 2])),
        ("mass", np.sqrt([6, 3])),
        ("stiffness", np.sqrt([3, 6])),
    ],
)
def test_normalisations(rule, divisors):
    results, divisors = solved(*FRAME, f"normalize: {rule}"), np.array(divisors)
    assert results["modes.shape"] == pytest.approx(np.array([[1, 2], [1, -1]]) / divisors[:, None])
    assert results["modes.modal_mass"] == pytest.approx([6, 3] / divisors**2)
    assert results["modes.modal_stiffness"] == pytest.approx([3, 6] / divisors**2)
    assert results["modes.participation"] == pytest.approx([2 / 3, 1 / 3] * divisors)
    assert results["modes.effective_mass"] == pytest.approx([8 / 3, 1 / 3])


def test_a_rigid_body_mode_is_exactly_zero():
    results = solved([0.3, 0.7, 1.1], [[0.1, -0.1, 0], [-0.1, 0.8, -0.7], [0, -0.7, 0.7]])
    assert results["modes.omega"][0] == 0
    assert results["modes.period"][0] == np.inf
    assert results["modes.shape"][0] == pytest.approx([1, 1, 1])
    assert notices(results) == ["rigid_body"]


def test_masses_with_no_springs_at_all():
    assert solved([1, 2], [[0, 0], [0, 0]])["modes.omega"].tolist() == [0, 0]


def test_a_soft_spring_beside_a_stiff_one_is_not_taken_for_none():
    assert solved([1, 1], [[1e11 + 1, -1e11], [-1e11, 1e11]])["modes.omega_squared"][0] == pytest.approx(
        0.5, rel=1e-4
    )


def test_a_tiny_mass_does_not_spoil_the_low_modes():
    stiffness = [[2, -1, 0], [-1, 2, -1], [0, -1, 1]]
    tiny, none = (solved([1, mass, 1], stiffness)["modes.omega"] for mass in (1e-14, 0))
    assert tiny[:2] == pytest.approx(none, rel=1e-10)


@pytest.mark.parametrize("rule", ["first", "max", "mass"])
def test_a_repeated_frequency_has_an_orthogonal_basis(rule):
    results = solved(*RING, f"normalize: {rule}")
    products = results["modes.shape"] @ results["modes.shape"].T
    assert results["modes.omega_squared"] == pytest.approx([1, 4, 4])
    assert products == pytest.approx(np.diag(results["modes.modal_mass"]))
    assert notices(results) == ["repeated"]


def test_a_massless_coordinate_is_condensed_and_recovered():
    results = solved([0, 2], [[9, -3], [-3, 3]])  # Springs of 6 and 3 in series.
    assert results["modes.omega"] == pytest.approx([1])
    assert results["modes.shape"][0] == pytest.approx([1 / 3, 1])
    assert notices(results) == ["condensed"]


def test_a_singular_mass_matrix_with_no_zero_row():
    assert solved([[1, 1], [1, 1]], [[2, 0], [0, 2]])["modes.omega_squared"] == pytest.approx([1])


def test_a_coordinate_with_neither_mass_nor_stiffness_is_named():
    assert "coordinate 2 can move with neither" in errors_of(matrices([1, 0], [[1, 0], [0, 0]]))[0]


def test_normalising_on_a_node_says_so():
    text = matrices([1, 1, 1], [[2, -1, -1], [-1, 2, 0], [-1, 0, 2]], "normalize: first")
    assert errors_of(text)[0].startswith("2: mode 2 has a node at coordinate 1")


def test_a_rigid_body_mode_cannot_be_normalised_by_stiffness():
    assert (
        "no positive modal stiffness"
        in errors_of(matrices([1, 1], [[1, -1], [-1, 1]], "normalize: stiffness"))[0]
    )


def test_past_the_critical_load_a_mode_is_unstable_and_not_clipped():
    results = solved([2], [[6]], "load_factor: 5", "geometric: [[2]]")
    assert results["modes.omega_squared"] == pytest.approx([-2])
    assert np.isnan(results["modes.omega"][0])
    assert notices(results) == ["unstable"]


@pytest.mark.parametrize(
    ("spoil", "caught_by"),
    [
        (lambda m: replace(m, omega_squared=m.omega_squared * 1.001), "modes.residual"),
        (lambda m: replace(m, vectors=m.vectors + 0.01 * m.vectors[:, :1]), "modes.mass_orthogonality"),
        (lambda m: replace(m, vectors=m.vectors + 0.01 * m.vectors[:, :1]), "modes.stiffness_orthogonality"),
        (
            lambda m: replace(m, omega_squared=m.omega_squared[1:], vectors=m.vectors[:, 1:]),
            "modes.root_count",
        ),
    ],
)
def test_a_faulty_solver_fails_the_case_with_no_reference(monkeypatch, spoil, caught_by):
    sound = system.natural_modes
    monkeypatch.setattr(system, "natural_modes", lambda *arguments: spoil(sound(*arguments)))
    verification = verify_text(matrices(*FRAME))
    assert verification.status == "fail"
    assert caught_by in verification.failed_self_checks


def random_pair(seed, size):
    generator = np.random.default_rng(seed)
    return [root @ root.T + 0.1 * np.eye(size) for root in generator.normal(size=(2, size, size))]


@settings(derandomize=True, deadline=None, database=None, max_examples=20)
@given(st.integers(0, 10**6), st.integers(2, 7))
def test_modes_are_orthogonal_and_do_not_depend_on_the_coordinates(seed, size):
    mass, stiffness = random_pair(seed, size)
    results = solved(mass, stiffness, "normalize: mass")
    modes = results["modes.modal_matrix"]
    assert modes.T @ mass @ modes == pytest.approx(np.eye(size), abs=1e-9)
    assert modes.T @ stiffness @ modes == pytest.approx(np.diag(results["modes.omega_squared"]), abs=1e-8)
    assert results["modes.effective_mass"].sum() == pytest.approx(mass.sum())

    change = np.linalg.qr(mass + stiffness)[0] * np.logspace(-4, 4, size)
    changed = [(product := change.T @ matrix @ change) / 2 + product.T / 2 for matrix in (mass, stiffness)]
    assert solved(*changed)["modes.omega"] == pytest.approx(results["modes.omega"], rel=1e-8)


@settings(derandomize=True, deadline=None, database=None, max_examples=10)
@given(st.lists(st.tuples(st.integers(1, 900), st.integers(1, 900)), min_size=1, max_size=5))
def test_modes_do_not_depend_on_the_units(storeys):
    def building(mass_unit, mass_size, stiffness_unit, stiffness_size):
        listed = [
            f"{{mass: {m / mass_size} {mass_unit}, stiffness: {k / stiffness_size} {stiffness_unit}}}"
            for m, k in storeys
        ]
        return solve_text(
            f"model: {{kind: shear_building, storeys: [{', '.join(listed)}]}}\nanalyses: {{a: {{kind: modal}}}}"
        )

    metric, customary = building("t", 1e3, "kN/cm", 1e5), building("slug", 14.59390294, "lbf/in", 175.1268352)
    assert metric["a.omega"] == pytest.approx(customary["a.omega"], rel=1e-8)
    assert metric["a.effective_mass"] == pytest.approx(customary["a.effective_mass"], rel=1e-6, abs=1e-6)
