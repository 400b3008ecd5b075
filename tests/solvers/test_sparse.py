import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from scipy.linalg import eigh

from eigenbook.solvers import sparse as solvers
from eigenbook.solvers.factorisation import BandCholesky, Factorisation, factorise_definite, free_motion
from eigenbook.solvers.sparse import lowest_factors, lowest_modes


def chain(size, grounded=True):
    diagonal = np.full(size, 2.0)
    diagonal[-1], diagonal[0] = 1, 1 + grounded
    return sparse.diags_array([-np.ones(size - 1), diagonal, -np.ones(size - 1)], offsets=[-1, 0, 1]).tocsr()


def chain_roots(size, count):
    return 4 * np.sin((2 * np.arange(1, count + 1) - 1) * np.pi / (4 * size + 2)) ** 2


def assert_modes(stiffness, mass, roots, vectors):
    assert_allclose(vectors.T @ (mass @ vectors), np.eye(len(roots)), atol=1e-9)
    assert_allclose(stiffness @ vectors, mass @ vectors * roots, atol=1e-9 * abs(vectors).max())


@pytest.mark.parametrize("size", [8, 400])
def test_modes_of_a_chain(size):
    stiffness, mass = chain(size), sparse.eye_array(size)
    roots, vectors = lowest_modes(stiffness, mass, 6)
    assert_allclose(roots, chain_roots(size, 6), rtol=1e-10)
    assert_modes(stiffness, mass, roots, vectors)
    assert_array_equal(lowest_modes(stiffness, mass, 6)[1], vectors)


@pytest.mark.parametrize("masses", [3, 200])
def test_massless_coordinates_add_no_modes(masses):
    stiffness, mass = chain(3 * masses), sparse.diags_array(np.tile([0, 0, 1.0], masses))
    roots, vectors = lowest_modes(stiffness, mass, 5)
    assert_allclose(roots, chain_roots(masses, min(masses, 5)) / 3, rtol=1e-10)
    assert_modes(stiffness, mass, roots, vectors)


@pytest.mark.parametrize("size", [20, 300])
def test_a_mass_matrix_of_rank_two_without_a_zero_row(size):
    shapes = np.stack([np.ones(size), np.linspace(-1, 1, size)], axis=1)
    stiffness, mass = chain(size), sparse.csr_array(shapes @ shapes.T / size)
    roots, vectors = lowest_modes(stiffness, mass, 4)
    assert_allclose(roots, 1 / eigh(mass.toarray(), stiffness.toarray())[0][:-3:-1], rtol=1e-9)
    assert_modes(stiffness, mass, roots, vectors)


@pytest.mark.parametrize("size", [10, 300])
@pytest.mark.parametrize("count", [2, 7])
def test_rigid_body_modes_are_exactly_zero(size, count):
    stiffness = sparse.block_diag([0.1 * chain(size, grounded=False)] * 3)
    mass = sparse.eye_array(3 * size)
    roots, vectors = lowest_modes(stiffness, mass, count)
    expected = np.repeat(0.4 * np.sin(np.arange(3) * np.pi / (2 * size)) ** 2, 3)
    assert_allclose(roots, expected[:count], rtol=1e-9, atol=0)
    assert_modes(stiffness, mass, roots, vectors)


@pytest.mark.parametrize("size", [30, 400])
def test_negative_roots_are_kept(size):
    mass = sparse.eye_array(size)
    roots, _ = lowest_modes(chain(size) - 0.05 * mass, mass, 5)
    assert_allclose(roots, chain_roots(size, 5) - 0.05, rtol=1e-9)


def test_a_root_repeated_twelve_times():
    stiffness, mass = sparse.block_diag([chain(40)] * 12), sparse.eye_array(480)
    roots, vectors = lowest_modes(stiffness, mass, 15)
    assert_allclose(roots, np.repeat(chain_roots(40, 2), [12, 3]), rtol=1e-10)
    assert_modes(stiffness, mass, roots, vectors)


def test_a_root_that_lanczos_cannot_see_is_found(monkeypatch):
    lanczos, calls = solvers.eigsh, []

    def blind_at_first(operator, count, **options):
        calls.append(count)
        if len(calls) == 1:
            options["v0"][:150] = 0
        return lanczos(operator, count, **options)

    monkeypatch.setattr(solvers, "eigsh", blind_at_first)
    roots, _ = lowest_modes(sparse.block_diag([chain(150)] * 2), sparse.eye_array(300), 4)
    assert_allclose(roots, np.repeat(chain_roots(150, 2), 2), rtol=1e-10)
    assert len(calls) > 1


def test_a_mechanism_without_mass_is_refused():
    stiffness = sparse.block_diag([chain(5), chain(5, grounded=False)])
    with pytest.raises(np.linalg.LinAlgError):
        lowest_modes(stiffness, sparse.diags_array([1.0] * 5 + [0.0] * 5), 2)


@pytest.mark.parametrize("size", [30, 400])
@pytest.mark.parametrize("compressed", [0, 2, 20])
def test_factors_with_most_members_in_tension(size, compressed):
    forces = np.where(np.arange(size) < compressed, 1.0, -50.0)
    forces[-5:] = 0
    stiffness, geometric = chain(size), sparse.diags_array(forces)
    factors, vectors = lowest_factors(stiffness, geometric, 4)
    inverse = eigh(geometric.toarray(), stiffness.toarray())[0][::-1]
    assert_allclose(factors, 1 / inverse[: min(compressed, 4)], rtol=1e-7)
    assert_allclose(stiffness @ vectors, geometric @ vectors * factors, atol=1e-8)


def test_a_free_motion_is_found_where_the_pivot_is_only_rounding():
    stiffness = sparse.block_diag([chain(4), 0.1 * chain(50, grounded=False)])
    assert factorise_definite(stiffness) is None
    assert_array_equal(abs(free_motion(stiffness)) > 1e-6, np.arange(54) >= 4)
    with pytest.raises(np.linalg.LinAlgError):
        lowest_factors(stiffness, sparse.eye_array(54), 1)


@pytest.mark.parametrize("size", [10, 300])
def test_a_coordinate_with_mass_but_no_stiffness_at_all(size):
    stiffness = sparse.block_diag([[[0.0]], chain(size)])
    mass = sparse.diags_array([0.2, 1, 0.2], offsets=[-1, 0, 1], shape=stiffness.shape)
    roots, _ = lowest_modes(stiffness, mass, 3)
    assert_allclose(roots, [0, *eigh(stiffness.toarray(), mass.toarray())[0][1:3]], rtol=1e-8, atol=0)


@pytest.mark.parametrize(("hub", "kind"), [(0.0, BandCholesky), (0.01, Factorisation)])
def test_a_definite_matrix_is_solved_whether_or_not_it_has_a_narrow_band(hub, kind):
    size, shuffle = 600, np.random.default_rng(0).permutation(600)
    matrix = 3 * np.eye(size) - np.eye(size, k=1) - np.eye(size, k=-1)
    matrix[0, 2:] = matrix[2:, 0] = hub
    matrix, solution = matrix[np.ix_(shuffle, shuffle)], np.sin(np.arange(size))
    factors = factorise_definite(matrix)
    assert isinstance(factors, kind)
    assert factors.solve(matrix @ solution) == pytest.approx(solution, abs=1e-12)
    assert factorise_definite(matrix - 2 * np.eye(size)) is None
