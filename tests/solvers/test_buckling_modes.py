import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.solvers.buckling import buckling_modes


def disguised(stiffness, geometric, seed):
    """Diagonal matrices in random coordinates of very different units."""
    rng, size = np.random.default_rng(seed), len(stiffness)
    change = (np.eye(size) + 0.3 * rng.standard_normal((size, size))) * 10.0 ** rng.integers(-4, 5, size)
    return [change.T @ np.diag(diagonal) @ change for diagonal in (stiffness, geometric)]


@pytest.mark.parametrize("seed", range(10))
def test_positive_negative_repeated_and_infinite_roots(seed):
    stiffness, geometric = disguised([6, 1, 4, 2, 5, 3, 9], [2, 0, -1, 1, 0, 1, -9], seed)
    found = buckling_modes(stiffness, geometric)
    assert_allclose(found.roots, [2, 3, 3, -1, -4, np.inf, np.inf])
    assert_allclose(found.vectors.T @ stiffness @ found.vectors, np.eye(7), atol=1e-9)
    assert_allclose(found.vectors.T @ geometric @ found.vectors, np.diag(1 / found.roots), atol=1e-9)


def test_roots_far_apart_keep_their_digits():
    assert_allclose(
        buckling_modes(np.diag([1e9, 1.0]), np.array([[2.0, 1], [1, 1]])).factors, [1, 1e9], rtol=1e-8
    )


def test_a_mechanism_that_tension_holds_can_still_buckle_elsewhere():
    found = buckling_modes(np.diag([0.0, 6, 2]), np.diag([-1.0, 2, -1]))
    assert_allclose(found.factors, [3])
    assert found.reversed_factors.size == 0


@pytest.mark.parametrize(("stiffness", "geometric"), [([0, 1], [1, 1]), ([0, 1], [0, 1]), ([-1, 1], [-5, 1])])
def test_a_structure_that_no_small_load_leaves_stable_is_refused(stiffness, geometric):
    with pytest.raises(np.linalg.LinAlgError):
        buckling_modes(np.diag(stiffness).astype(float), np.diag(geometric).astype(float))
