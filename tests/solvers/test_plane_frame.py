"""Elements, constraints, assembly and forces together, against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq
from scipy.special import jv

from eigenbook.solvers.factorisation import Factorisation, factorise_definite
from eigenbook.solvers.frame_assembly import Assembly
from eigenbook.solvers.frame_forces import (
    first_order_compression,
    geometric_stiffness,
    recover_forces,
    second_order_compression,
)
from eigenbook.solvers.sparse import lowest_factors, lowest_modes
from support.frames import FIXED, PIN, ROLLER, SIDE_ROLLER, beam, frame, portal

FREE = (0, 0, 0)
CANTILEVER = brentq(lambda x: np.cos(x) * np.cosh(x) + 1, 1, 2)
FREE_FREE = brentq(lambda x: np.cos(x) * np.cosh(x) - 1, 4, 5)


def roots(structure, count=1, lumped=False):
    assembly = Assembly(structure)
    return lowest_modes(assembly.reduce(assembly.stiffness), assembly.reduce(assembly.mass(lumped)), count)[0]


def critical(structure):
    assembly = Assembly(structure)
    stiffness = assembly.reduce(assembly.stiffness)
    compression = first_order_compression(assembly, Factorisation(stiffness))
    return lowest_factors(stiffness, geometric_stiffness(assembly, compression), 1)[0][0]


def statics(structure):
    assembly = Assembly(structure)
    transformation = assembly.elimination.transformation
    factors = factorise_definite(assembly.reduce(assembly.stiffness))
    displacements = transformation @ factors.solve(transformation.T @ assembly.loads)
    return displacements, recover_forces(assembly, displacements)


def order(compute, exact):
    """The order of convergence between 8 and 16 elements."""
    coarse, fine = (abs(compute(divisions) / exact - 1) for divisions in (8, 16))
    assert fine < 5e-3
    return np.log2(coarse / fine)


@pytest.mark.parametrize(
    ("start", "end", "lumped", "root", "expected"),
    [
        (FIXED, FREE, False, CANTILEVER, 4),
        (FIXED, FREE, True, CANTILEVER, 2),
        (PIN, PIN, False, np.pi, 4),
        (PIN, PIN, True, np.pi, 4),
        (FIXED, FIXED, False, FREE_FREE, 4),
    ],
)
def test_order_of_convergence_in_bending(start, end, lumped, root, expected):
    def compute(divisions):
        return roots(beam(start, end, angle=0.7, mass=1, divisions=divisions), lumped=lumped)[0]

    assert order(compute, root**4) == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize("lumped", [False, True])
def test_order_of_convergence_along_a_bar(lumped):
    def compute(divisions):
        return roots(beam(FIXED, FREE, axial=1, bending=np.inf, mass=1, divisions=divisions), lumped=lumped)[
            0
        ]

    assert order(compute, (np.pi / 2) ** 2) == pytest.approx(2, abs=0.05)


@pytest.mark.parametrize(
    ("foot", "head", "load"),
    [
        (PIN, SIDE_ROLLER, np.pi**2),
        (FIXED, FREE, np.pi**2 / 4),
        (FIXED, SIDE_ROLLER, brentq(lambda x: np.tan(x) - x, 4.4, 4.6) ** 2),
    ],
)
def test_order_of_convergence_to_eulers_loads(foot, head, load):
    def compute(divisions):
        return critical(beam(foot, head, angle=np.pi / 2, forces={1: (0, -1, 0)}, divisions=divisions))

    assert order(compute, load) == pytest.approx(4, abs=0.1)


def test_order_of_convergence_for_a_column_under_its_own_weight():
    def compute(divisions):
        return critical(beam(FIXED, FREE, line_loads={0: [[-1, -1], [0, 0]]}, divisions=divisions))

    assert order(compute, (1.5 * brentq(lambda x: jv(-1 / 3, x), 1, 2.5)) ** 2) == pytest.approx(4, abs=0.1)


@pytest.mark.parametrize("divisions", [20, 300])
def test_a_free_beam_has_three_exact_zeros(divisions):
    found = roots(beam(FREE, FREE, angle=0.3, mass=1, divisions=divisions), 4)
    assert_allclose(found, [0, 0, 0, FREE_FREE**4], rtol=2e-5, atol=0)


def test_a_slender_cantilever_is_not_taken_for_a_free_one():
    assert_allclose(roots(beam(FIXED, FREE, mass=1, divisions=1000)), CANTILEVER**4, rtol=1e-3)


def test_a_triangular_load_on_a_fixed_beam():
    _, forces = statics(beam(FIXED, FIXED, line_loads={0: [[0, 0], [0, -1]]}, divisions=3))
    assert_allclose(forces.reactions[:2], [[0, 3 / 20, 1 / 30], [0, 7 / 20, -1 / 20]], atol=1e-13)


def test_a_hinge_makes_a_propped_cantilever():
    _, forces = statics(beam(FIXED, FIXED, line_loads={0: [[0, 0], [-1, -1]]}, hinged={0: (0, 1)}))
    assert_allclose(forces.ends[0], [0, 5 / 8, 1 / 8, 0, 3 / 8, 0], atol=1e-13)


def test_a_spring_shares_the_load_and_gives_a_reaction():
    moved, forces = statics(beam(FIXED, FREE, springs={1: (0, 6, 0)}, forces={1: (0, -9, 0)}))
    assert_allclose([moved[4], *forces.reactions[:, 1]], [-1, 3, 6])


def test_a_truss_of_hinged_bars():
    points, bars = [(0, 0), (8, 0), (4, 3)], [(0, 1), (0, 2), (1, 2)]
    hinged = dict.fromkeys(range(3), (1, 1))
    truss = frame(
        points, bars, {0: PIN, 1: ROLLER}, axial=1, bending=np.inf, hinged=hinged, forces={2: (0, -6, 0)}
    )
    moved, forces = statics(truss)
    assert_allclose(forces.compression[:, 0], [-4, 5, 5])
    assert_allclose(moved[7], -(16 * 8 + 2 * 25 * 5) / 6)


def test_rigid_members_are_the_limit_of_stiff_ones():
    def gable(axial):
        points = [(0, 0), (0, 3), (3, 4.5), (7, 3), (7, 0)]
        loads = {"forces": {1: (2, 0, 0), 2: (0, -5, 1)}, "line_loads": {1: [[1, 2], [-3, -1]]}}
        return frame(
            points, [(0, 1), (1, 2), (2, 3), (3, 4)], {0: FIXED, 4: PIN}, axial=axial, divisions=3, **loads
        )

    (moved, forces), (nearly_moved, nearly) = statics(gable(np.inf)), statics(gable(1e7))
    assert_allclose(moved, nearly_moved, atol=1e-4)
    assert_allclose(forces.ends, nearly.ends, atol=1e-4)
    assert_allclose(forces.reactions, nearly.reactions, atol=1e-4)


def test_redundant_rigid_members_share_a_force_as_equal_sections_would():
    points = [(0, 0), (1, 0), (4, 0)]
    _, forces = statics(frame(points, [(0, 1), (1, 2)], {0: PIN, 2: PIN}, forces={1: (4, 0, 0)}))
    assert_allclose(forces.compression[:, 0], [-3, 1])


@pytest.mark.parametrize("floors", [(), [(1, 2)]])
def test_a_rigid_beam_makes_a_shear_frame(floors):
    moved, forces = statics(portal(bending=[1, np.inf, 1], forces={1: (8, 0, 0)}, floors=floors))
    assert_allclose(moved[[3, 6]], 8 * 27 / 24)
    assert_allclose(forces.ends[1], [4, -2.4, -6, -4, 2.4, -6])


def test_a_rigid_floor_carries_the_force_in_place_of_its_beam():
    moved, forces = statics(portal(axial=50, forces={1: (8, 0, 0)}, floors=[(1, 2)]))
    assert moved[3] == moved[6]
    assert_allclose([forces.ends[1, 0], *forces.reactions[[0, 3], 0]], [0, -4, -4])


def test_four_hinges_make_a_mechanism():
    assembly = Assembly(portal(axial=1e4, hinged={0: (1, 1), 2: (1, 1)}, divisions=4))
    assert factorise_definite(assembly.reduce(assembly.stiffness)) is None


def test_second_order_forces_hold_on_the_displaced_frame():
    assembly = Assembly(portal(forces={1: (0.2, -0.4, 0), 2: (0, -0.4, 0)}, divisions=2))
    stiffness, transformation = assembly.reduce(assembly.stiffness), assembly.elimination.transformation
    first = first_order_compression(assembly, Factorisation(stiffness))
    second = second_order_compression(assembly, first)
    softened = Factorisation(stiffness - geometric_stiffness(assembly, second))
    moved = transformation @ softened.solve(transformation.T @ assembly.loads)
    assert_allclose(recover_forces(assembly, moved, None, second).compression, second, atol=1e-9)
    assert abs(second - first).max() > 0.01
    assert second_order_compression(assembly, 10 * first) is None


@pytest.mark.parametrize("start", [FIXED, FREE])
def test_every_mode_of_a_fine_mesh_is_orthogonal(start):
    assembly = Assembly(beam(start, FREE, mass=1, divisions=150))
    stiffness, mass = assembly.reduce(assembly.stiffness), assembly.reduce(assembly.mass(lumped=False))
    _, modes = lowest_modes(stiffness, mass, 1000)
    assert_allclose(modes.T @ mass @ modes, np.eye(mass.shape[0]), atol=1e-8)
