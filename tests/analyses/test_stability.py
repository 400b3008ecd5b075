import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.analyses import critical
from eigenbook.solvers.buckling import Buckling, buckling_modes
from support.cases import errors_of, solve_text, verify_text
from support.figures import assert_fit_for_the_page, drawn

STIFFNESS = "[[4, -2], [-2, 4]]"


def matrices(mass="{diagonal: [2, 2]}", geometric="{diagonal: [1, 1]}", stiffness=STIFFNESS, options=""):
    return (
        f"model: {{kind: matrices, mass: {mass}, stiffness: {stiffness}, geometric: {geometric}}}\n"
        f"analyses: {{s: {{kind: stability, {options}}}}}"
    )


def solved(**keys):
    results = solve_text(matrices(**keys))
    assert all(check.passed for check in results.analyses["s"].checks)
    assert_fit_for_the_page(drawn(results)["curves"].sheet)
    return results.analyses["s"]


def test_where_the_shapes_are_the_modes_the_curves_are_straight():
    found = solved(options="load_factor: [-1, 2, 3]")
    assert_allclose(found["_curves"].values, (np.array([[2], [6]]) - found["_sweep"].values) / 2)
    assert_allclose(found["critical_omega_squared"].values, [[0, 2], [-2, 0]])
    assert_allclose(found["omega"].values[:, 0], [1.5**0.5, 0, np.nan])
    assert found.facts["states"] == ["stable", "critical", "unstable"]


@pytest.mark.parametrize("geometric", [[[1, 0], [0, 0]], [[1, 0], [0, -3]], [[-1, 0], [0, -1]]])
def test_the_buckling_coordinates_are_complete_where_p_is_singular_or_indefinite(geometric):
    found = solved(mass="[[3, 1], [1, 2]]", geometric=geometric)
    basis = found["buckling_matrix"].values
    assert_allclose(basis.T @ [[4, -2], [-2, 4]] @ basis, np.eye(2), atol=1e-12)
    assert_allclose(basis.T @ geometric @ basis, np.diag(found["geometric"].values), atol=1e-12)
    assert_allclose(basis.T @ [[3, 1], [1, 2]] @ basis, found["mass"].values)


def test_the_curves_stop_where_a_massless_motion_buckles():
    found = solved(mass="{diagonal: [1, 0]}", stiffness="{diagonal: [8, 2]}", options="load_factor: [1, 3]")
    assert_allclose(found["omega_squared"].values, [[7], [np.nan]])
    assert found.facts["states"] == ["stable", "unstable"]
    assert [notice.name for notice in found.notices] == ["massless_buckling"]


def test_more_curves_than_modes_are_refused():
    assert "the model has 2" in errors_of(matrices(options="count: 3"))[0]


def test_each_self_check_can_fail(monkeypatch):
    def faulty(stiffness, geometric):
        found = buckling_modes(stiffness, geometric)
        return Buckling(1.2 * found.roots, found.vectors)

    monkeypatch.setattr(critical, "buckling_modes", faulty)
    failed = verify_text(matrices()).failed_self_checks
    assert failed == ["s.zero_at_critical", "s.unstable_count", "s.buckling_coordinates"]
