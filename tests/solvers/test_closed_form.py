import numpy as np
import pytest
import scipy.linalg

from eigenbook.solvers.closed_form import coupled_motion, oscillator_motion
from eigenbook.solvers.complex_modes import oscillator_roots, roots_of
from eigenbook.solvers.exponentials import Exponentials
from eigenbook.solvers.extrema import first_crossing, peaks

TIMES = np.array([0, 0.3, 1.7, 6.0])


def by_matrix_exponential(dynamics, start, forces, omega):
    """The load e^{iΩt} is one more state."""
    whole = scipy.linalg.block_diag(dynamics, 1j * omega)
    whole[:-1, -1] = forces
    return np.transpose([(scipy.linalg.expm(whole * t) @ [*start, 1])[:-1].real for t in TIMES])


@pytest.mark.parametrize("omega", [0.7, 2.0, 2 * (1 + 1e-12), 2 * (1 + 1e-7)])
@pytest.mark.parametrize(
    ("square", "damping"),
    [
        (4, 0),
        (4, 0.3),
        (4, 4),
        (4, 4 - 1e-9),
        (4, 4 + 1e-9),
        (4, 9),
        (4, 1e5),
        (0, 0),
        (0, 2),
        (-1, 0),
        (-1, 1),
    ],
)
def test_an_oscillator_in_every_regime(square, damping, omega):
    start, force = np.array([0.4, -1.1]), 3 - 2j
    roots = oscillator_roots(np.array([square], float), np.array([damping], float))
    motion = oscillator_motion(roots, start[None], np.array([force]), omega)[0].whole
    expected = by_matrix_exponential([[0, 1], [-square, -damping]], start, [0, force], omega)
    assert np.vstack([motion(TIMES), motion.derivative()(TIMES)]) == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize(
    "roots",
    [
        [-1, -2, -0.1 + 3j, -0.1 - 3j],
        [-1, -1, -5, 0],
        [0, 0, -1 + 1j, -1 - 1j],
        [-0.2 + 1j, -0.2 - 1j] * 2,
        [-1.3] * 3 + [-4],
        [-1.3] * 4,
        [2j, -2j, -1, -3],
    ],
)
def test_coupled_motion_with_defective_roots_and_at_resonance(roots):
    dynamics = scipy.linalg.companion(np.poly(roots).real)
    start, forces = np.array([1, -2, 0.5, 3]), np.array([1j, 0, 2, 0])
    found = roots_of(dynamics)
    assert len(found) == len(set(roots))
    motion = coupled_motion(found, start, forces, 2.0).whole
    assert motion(TIMES) == pytest.approx(by_matrix_exponential(dynamics, start, forces, 2.0), abs=1e-7)


def test_the_first_of_equal_peaks_is_found_between_samples():
    motion, times = Exponentials.of(1, [(3 * np.exp(-0.777j), 2j, 0)]), np.linspace(0, 200, 2000)
    assert np.ravel(peaks(motion, times, motion(times))) == pytest.approx([3, 0.777 / 2], rel=1e-9)


def test_a_crossing_is_the_first_after_the_start():
    sine, times = Exponentials.of(1, [(-1j, 1j, 0)]), np.linspace(0, 10, 100)
    assert first_crossing(sine, 0.5, times) == pytest.approx(np.pi / 6, rel=1e-12)
    assert first_crossing(sine, 0, times) == pytest.approx(np.pi, rel=1e-12)
    assert first_crossing(sine, 1.5, times) is None
