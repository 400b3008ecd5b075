import numpy as np
import pytest
import scipy.linalg

from eigenbook.analyses.damped import DampedSystem
from support.cases import errors_of, solve_text

SPRINGS = [[2, -1, 0], [-1, 2, -1], [0, -1, 1]]
FREE = [[1, -1, 0], [-1, 2, -1], [0, -1, 1]]


def case(masses, stiffness, damping, options=""):
    return (
        f"model: {{kind: matrices, mass: {{diagonal: {masses}}}, stiffness: {stiffness}, damping: {damping}}}\n"
        f"analyses: {{s: {{kind: complex_modes{options}}}}}\n"
    )


@pytest.mark.parametrize(
    ("masses", "stiffness", "damping"),
    [
        ([1, 2, 3], SPRINGS, [[0.4, 0, 0], [0, 0, 0], [0, 0, 0]]),
        ([1, 2, 3], SPRINGS, [[40, 0, 0], [0, 0, 0], [0, 0, 0]]),
        ([0, 2, 3], SPRINGS, [[0.4, 0, 0], [0, 0, 0], [0, 0, 0]]),
        ([1, 0, 3], SPRINGS, [[0.4, 0, 0], [0, 0, 0], [0, 0, 0]]),
        ([1, 2, 3], FREE, [[0.4, 0, 0], [0, 0, 0], [0, 0, 0]]),
        ([1, 2, 3], FREE, [[0.4, -0.4, 0], [-0.4, 0.4, 0], [0, 0, 0]]),
    ],
    ids=["light", "over-damped", "creeping", "condensed", "coasting", "drifting"],
)
def test_the_roots_are_those_of_the_pencil(masses, stiffness, damping):
    section = solve_text(case(masses, stiffness, f"{{matrix: {damping}}}")).analyses["s"]
    mass, stiffness, damping, one = np.diag(masses), np.array(stiffness), np.array(damping), np.eye(3)
    expected = scipy.linalg.eigvals(
        np.block([[0 * one, one], [-stiffness, -damping]]), scipy.linalg.block_diag(one, mass)
    )
    roots = section["real"].values + 1j * section["imag"].values
    real = section["real_roots"].values if "real_roots" in section else []
    found = np.concatenate([roots, roots.conj(), real])
    assert np.poly(found) == pytest.approx(np.poly(expected[np.abs(expected) < 1e6]), abs=1e-9)
    shapes = section["shape_real"].values + 1j * section["shape_imag"].values
    for s, shape in zip(roots, shapes, strict=True):
        assert np.abs((s**2 * mass + s * damping + stiffness) @ shape).max() < 1e-10
        assert shape[np.abs(shape).argmax()] == pytest.approx(1)
    assert not section.facts["proportional"]
    assert all(check.passed for check in section.checks)


def test_proportional_damping_is_recognised_and_has_real_shapes():
    section = solve_text(case([1, 2, 3], SPRINGS, "{ratio: [0.1, 0.2, 1]}", ", normalize: first")).analyses[
        "s"
    ]
    assert section.facts["proportional"]
    assert section["damping_ratio"].values == pytest.approx([0.1, 0.2])
    assert section["real_roots"].values == pytest.approx([-section["undamped_omega"].values[2]] * 2)
    assert not section["shape_imag"].values.any()
    assert section["shape_real"].values[:, 0] == pytest.approx([1, 1])


@pytest.mark.parametrize(
    ("options", "message"),
    [(", count: 3", "3 modes are asked for, but 2 oscillate"), (", normalize: mass", "leaves the phase")],
)
def test_bad_options(options, message):
    assert message in errors_of(case([1, 2, 3], SPRINGS, "{ratio: [0.1, 0.2, 2]}", options))[0]


@pytest.mark.parametrize(
    ("fault", "failed"),
    [
        (lambda roots, vectors: (roots[:-2], vectors[:, :-2]), ["complex_determinant"]),
        (lambda roots, vectors: (roots, vectors.real + 0j), ["complex_residual"]),
    ],
)
def test_the_self_checks_fail_on_a_missing_root_or_a_wrong_shape(monkeypatch, fault, failed):
    solve = DampedSystem.complex_modes
    monkeypatch.setattr(DampedSystem, "complex_modes", lambda system: fault(*solve(system)))
    section = solve_text(case([1, 2, 3], SPRINGS, "{matrix: {diagonal: [1, 0, 0]}}")).analyses["s"]
    assert [check.name for check in section.checks if not check.passed] == failed
