from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import sparse

from eigenbook.analyses import critical
from eigenbook.analyses.base import Context
from eigenbook.solvers.buckling import Buckling, buckling_modes
from support.bars import bars, column
from support.cases import errors_of, load_text, solve_text, verify_text


def matrices(geometric, stiffness="{diagonal: [2, 6, 12]}", options=""):
    return (
        f"model: {{kind: matrices, stiffness: {stiffness}, geometric: {geometric}}}\n"
        f"analyses: {{b: {{kind: buckling, {options}}}}}\n"
    )


def section(*arguments, **options):
    found = solve_text(matrices(*arguments, **options)).analyses["b"]
    assert all(check.passed for check in found.checks)
    return found


def test_only_positive_finite_roots_are_factors_and_no_mass_is_needed():
    found = section("{diagonal: [0, -3, 4]}")
    assert_allclose(found["factor"].values, [3])
    assert_allclose(found["shape"].values, [[0, 0, 1]])
    assert_allclose(found["reversed_factor"].values, [-2])
    assert_allclose(found["polynomial"].values, [1, -1, -6])
    assert [(notice.name, notice.details) for notice in found.notices] == [("idle_shapes", {"count": 1})]


@pytest.mark.parametrize("geometric", ["{diagonal: [-1, -1, 0]}", "{diagonal: [0, 0, 0]}"])
def test_no_buckling_is_said_plainly(geometric):
    found = section(geometric, options="count: 1")
    assert found["factor"].values.size == 0
    assert [notice.name for notice in found.notices] == ["no_buckling"]


def test_the_shapes_of_a_repeated_factor_are_compared_as_a_subspace():
    reference = "references: [{quantity: 'b.shape[1]', printed: [1, -0.5, 0]}]"
    assert verify_text(matrices("{diagonal: [1, 3, 1]}") + reference).status == "pass"


def test_count_and_normalize():
    found = section("{diagonal: [1, 1, 1]}", options="count: 2, normalize: stiffness")
    assert_allclose(found["shape"].values, [[2**-0.5, 0, 0], [0, 6**-0.5, 0]])
    assert_allclose(found["modal_geometric"].values, [1 / 2, 1 / 6])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (matrices("{diagonal: [1, 1, 1]}", "{diagonal: [1, 0, 1]}"), "a mechanism: "),
        (matrices("{diagonal: [1, 0, -1]}", options="count: 2"), "the model has 1"),
        (matrices("{diagonal: [1, 1, 1]}", options="normalize: mass"), "no positive modal mass"),
        ("model: {kind: sdof, mass: 1, stiffness: 1}\nanalyses: {b: {kind: buckling}}", "no axial forces"),
        (
            "model: {kind: lagrangian, coordinates: [q], kinetic: q_dot^2, potential: cos(q), load_potential: -q^2}\n"
            "analyses: {b: {kind: buckling}}",
            "unstable before any load",
        ),
    ],
)
def test_refusals(text, words):
    [error] = errors_of(text)
    assert words in error


@pytest.mark.parametrize("kind", ["buckling", "stability"])
def test_sparse_matrices_give_the_closed_form_too(kind):
    case = load_text(bars(column(12), f"{{b: {{kind: {kind}, count: 3}}}}"))
    system = case.model.system({})
    system = replace(
        system,
        **{name: sparse.csr_array(getattr(system, name)) for name in ("mass", "stiffness", "geometric")},
    )
    outcome = case.analyses["b"].run(Context(case.model, system, {}, np.zeros(0), [], True))
    assert_allclose(outcome.results["factor"].values, 4 * np.sin(np.arange(1, 4) * np.pi / 24) ** 2)
    assert all(check.passed for check in outcome.checks)


@pytest.mark.parametrize(
    ("fault", "name"),
    [
        (lambda roots, vectors: (roots[1:], vectors[:, 1:]), "factor_count"),
        (lambda roots, vectors: (roots[:-1], vectors[:, :-1]), "factor_count"),
        (lambda roots, vectors: (roots[:0], vectors[:, :0]), "factor_count"),
        (lambda roots, vectors: (1.00001 * roots, vectors), "buckling_residual"),
        (lambda roots, vectors: (roots, vectors + 0.01 * vectors[:, :1]), "buckling_orthogonality"),
    ],
)
def test_each_self_check_can_fail(monkeypatch, fault, name):
    def faulty(stiffness, geometric):
        found = buckling_modes(stiffness, geometric)
        return Buckling(*fault(found.roots, found.vectors))

    monkeypatch.setattr(critical, "buckling_modes", faulty)
    assert f"b.{name}" in verify_text(matrices("{diagonal: [1, 1, 1]}")).failed_self_checks
