"""Time stepping against closed forms, and against schemes written out as the textbooks give them."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.linalg import eigh, null_space

from eigenbook.solvers.energy import Matrices, energy_balance, equilibrium_error, rule_error
from eigenbook.solvers.first_order import first_order
from eigenbook.solvers.history import integrate
from eigenbook.solvers.loading import Loading
from eigenbook.solvers.recurrence import march
from eigenbook.solvers.schemes import CENTRAL_DIFFERENCE, Exact, Newmark

SCHEMES = [Exact(), Newmark(), Newmark(1 / 6), Newmark(0.3025, 0.6), CENTRAL_DIFFERENCE]
SPRINGS = np.array([[5.0, -2, 0], [-2, 3, -1], [0, -1, 1]])
MASSES = np.diag([2.0, 1.5, 1.0])
DASHPOT = np.diag([0.0, 0.0, 0.8])
WOBBLE = Loading.through([0, 0.37, 1.0, 1.0, 2.2], [0.5, 2, -1, 1, 0.3])


def solve(mass, damping, stiffness, pattern, load, times, scheme=SCHEMES[0], u0=None, v0=None):
    mass, damping, stiffness = (np.atleast_2d(np.array(m, dtype=float)) for m in (mass, damping, stiffness))
    matrices = Matrices(mass, damping, stiffness, np.array(pattern, dtype=float).reshape(-1, 1))
    massless = null_space(mass)
    kept = null_space(massless.T @ stiffness) if massless.size else np.eye(len(mass))
    squares, vectors = eigh(kept.T @ stiffness @ kept, kept.T @ mass @ kept)
    equations = first_order(squares, kept @ vectors, massless, damping, stiffness, matrices.patterns)
    start = [np.zeros(len(mass)) if part is None else np.array(part, dtype=float) for part in (u0, v0)]
    loading = Loading.stack([load], times)
    if scheme != Exact():
        loading = loading.on(times)
    return matrices, integrate(equations, scheme, loading, equations.state(mass, stiffness, *start))


def constant(duration):
    return Loading.through([0, duration], [1, 1])


@pytest.mark.parametrize("steps", [1, 64, 65, 2100])
def test_blocked_recurrence_is_the_plain_one(steps):
    random = np.random.default_rng(steps)
    transition = np.linalg.qr(random.normal(size=(2, 3, 3)))[0]
    forcing, state = random.normal(size=(2, 3, steps)), random.normal(size=(2, 3))
    states = march(transition, forcing, state)
    for k in range(steps):
        state = np.einsum("bij,bj->bi", transition, state) + forcing[..., k]
        assert np.abs(states[..., k] - state).max() < 1e-10


@pytest.mark.parametrize(
    ("damping", "stiffness", "step_response"),
    [
        (0, 4, lambda t: (1 - np.cos(2 * t)) / 4),
        (2, 5, lambda t: (1 - np.exp(-t) * (np.cos(2 * t) + np.sin(2 * t) / 2)) / 5),
        (4, 4, lambda t: (1 - np.exp(-2 * t) * (1 + 2 * t)) / 4),
        (3, 2, lambda t: 0.5 - np.exp(-t) + np.exp(-2 * t) / 2),
        (0, 0, lambda t: t**2 / 2),
        (1, 0, lambda t: t - 1 + np.exp(-t)),
        (0, -1, lambda t: np.cosh(t) - 1),
    ],
    ids=["undamped", "under", "critical", "over", "rigid", "rigid damped", "unstable"],
)
def test_a_rectangular_pulse_is_exact_between_steps_in_every_regime(damping, stiffness, step_response):
    pulse = Loading.through([0.13, 1.77], [1, 1])
    matrices, motion = solve(1, damping, stiffness, [1], pulse, np.linspace(0, 4, 9))
    times = np.array([0.05, 0.13, 0.9, 1.77, 2.0, 3.21, 4.0])
    expected = step_response(np.maximum(times - 0.13, 0)) - step_response(np.maximum(times - 1.77, 0))
    assert_allclose(motion.at(times).displacement[0], expected, atol=1e-12)
    assert energy_balance(matrices, motion).error < 1e-11


@pytest.mark.parametrize("mass", [1e-9, 1e9])
@pytest.mark.parametrize("omega", [1e-4, 1.0, 1e6])
def test_accuracy_does_not_depend_on_scale_or_stiffness(mass, omega):
    times = np.linspace(0, 1, 201)
    matrices, motion = solve(mass, 0, mass * omega**2, [mass], constant(1), times)
    expected = 2 * (np.sin(omega * times / 2) / omega) ** 2
    assert_allclose(motion.at(times).displacement[0], expected, atol=1e-7 * expected.max())
    assert energy_balance(matrices, motion).error < 1e-7


def test_non_proportional_damping_agrees_with_an_adaptive_integrator():
    pattern, u0, v0 = np.array([0, 1.0, -2]), [0.1, 0, 0.2], [0, 0.3, 0]
    _, motion = solve(MASSES, DASHPOT, SPRINGS, pattern, WOBBLE, np.linspace(0, 5, 11), u0=u0, v0=v0)

    def rates(t, z):
        force = pattern * WOBBLE.on(np.array([t])).after[0, 0] - DASHPOT @ z[3:] - SPRINGS @ z[:3]
        return [*z[3:], *(force / np.diag(MASSES))]

    times = np.array([0.2, 1.3, 4.85])
    expected = solve_ivp(rates, (0, 5), [*u0, *v0], t_eval=times, rtol=1e-10, atol=1e-10).y
    assert motion.equations.coupled
    assert_allclose(np.vstack(motion.at(times)[:2]), expected, atol=1e-6)


def test_a_loaded_massless_coordinate_follows_its_load_at_once():
    times = np.linspace(0, 3, 7)
    series = [[3 + 6, -6], [-6, 6]]
    _, motion = solve(np.diag([0, 2]), np.zeros((2, 2)), series, [1, 0], constant(3), times)
    carried = (1 - np.cos(times)) / 3
    assert_allclose(motion.at(times).displacement, [(1 + 6 * carried) / 9, carried], atol=1e-13)


def test_a_massless_coordinate_creeps_against_its_dashpot():
    times = np.linspace(0, 3, 7)
    _, motion = solve(np.diag([1, 0]), np.diag([0, 2]), np.diag([1, 4]), [0, 1], constant(3), times)
    state = motion.at(times)
    decay = np.exp(-2 * times)
    assert_allclose([part[1] for part in state[:3]], [(1 - decay) / 4, decay / 2, -decay], atol=1e-13)


@pytest.mark.parametrize("scheme", SCHEMES[1:])
def test_newmark_is_the_textbook_recurrence(scheme):
    h, pattern, times = 0.1, np.array([0, 1.0, -2]), np.linspace(0, 8, 81)
    load = Loading.through(times, np.cos(3 * times))
    u, v = np.array([0.1, 0, 0.2]), np.array([0, 0.3, 0])
    state = solve(MASSES, DASHPOT, SPRINGS, pattern, load, times, scheme, u, v)[1].at(times)
    a = np.linalg.solve(MASSES, pattern - DASHPOT @ v - SPRINGS @ u)
    effective = MASSES + scheme.gamma * h * DASHPOT + scheme.beta * h**2 * SPRINGS
    for t in times[1:]:
        u, v = u + h * v + h**2 * (0.5 - scheme.beta) * a, v + h * (1 - scheme.gamma) * a
        a = np.linalg.solve(effective, pattern * np.cos(3 * t) - DASHPOT @ v - SPRINGS @ u)
        u, v = u + scheme.beta * h**2 * a, v + scheme.gamma * h * a
    assert_allclose([part[:, -1] for part in state[:3]], [u, v, a], atol=1e-12)


def test_a_dissipative_scheme_stays_bounded_on_a_grossly_overdamped_mode():
    times = np.linspace(0, 500, 1001)
    _, motion = solve(1, 1e7, 3e8, [3e8], constant(500), times, Newmark(0.31, 0.6))
    assert motion.at(times).displacement[0, -1] == pytest.approx(1, rel=1e-3)


def test_central_difference_keeps_the_three_point_formulas():
    times = np.linspace(0, 0.9, 10)
    u, v, a, *_ = solve(MASSES, DASHPOT, SPRINGS, [1, 0, 0], WOBBLE, times, CENTRAL_DIFFERENCE)[1].at(times)
    assert_allclose((u[:, 2:] - u[:, :-2]) / 0.2, v[:, 1:-1], atol=1e-12)
    assert_allclose(np.diff(u, 2) / 0.01, a[:, 1:-1], atol=1e-12)


@pytest.mark.parametrize(("scheme", "share"), [(CENTRAL_DIFFERENCE, 1 / np.pi), (Newmark(1 / 6), 0.551329)])
def test_the_stated_limit_is_where_stability_ends(scheme, share):
    limit = scheme.longest_step(2 * np.pi)
    assert limit == pytest.approx(share, rel=1e-6)
    for factor, bounded in ((0.99, True), (1.01, False)):
        times = np.arange(100) * factor * limit
        _, motion = solve(1, 0, 4 * np.pi**2, [0], WOBBLE, times, scheme, u0=[1])
        assert (np.abs(motion.at(times).displacement).max() < 1.001) == bounded


SYSTEMS = {
    "Rayleigh": (MASSES, 0.1 * MASSES + 0.05 * SPRINGS),
    "dashpot": (MASSES, DASHPOT),
    "massless": (np.diag([2.0, 0, 1]), DASHPOT),
    "massless and damped": (np.diag([2.0, 0, 1]), 0.05 * SPRINGS),
    "Maxwell": (np.diag([2.0, 1, 0]), DASHPOT),
    "massless direction": (np.array([[1.0, 1, 0], [1, 1, 0], [0, 0, 2]]), DASHPOT),
}


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("system", SYSTEMS)
def test_equilibrium_and_energy_hold_through_jumps(system, scheme):
    times = np.linspace(0, 5, 51)
    matrices, motion = solve(*SYSTEMS[system], SPRINGS, [0, 1, -2], WOBBLE, times, scheme, [0.1, 0, 0.2])
    assert equilibrium_error(matrices, motion.at(times)) < 1e-12
    assert energy_balance(matrices, motion).error < 1e-11


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_checks_catch_a_wrong_step_and_dropped_coupling(scheme):
    times = np.linspace(0, 5, 51)
    matrices, motion = solve(MASSES, DASHPOT, SPRINGS, [0, 1, -2], WOBBLE, times, scheme)
    stretched = replace(motion, loading=replace(motion.loading, times=motion.loading.times * 1.001))
    if scheme == Exact():
        assert energy_balance(matrices, stretched).error > 1e-5
    else:
        assert rule_error(MASSES, motion, scheme) < 1e-13
        assert rule_error(MASSES, stretched, scheme) > 1e-5
    assert energy_balance(matrices, replace(motion, states=motion.states * 1.001)).error > 1e-5

    modes = motion.equations.shapes
    diagonalised = MASSES @ modes @ np.diag(np.diag(modes.T @ DASHPOT @ modes)) @ modes.T @ MASSES
    _, uncoupled = solve(MASSES, diagonalised, SPRINGS, [0, 1, -2], WOBBLE, times, scheme)
    assert not uncoupled.equations.coupled
    assert equilibrium_error(matrices, uncoupled.at(times)) > 1e-3
