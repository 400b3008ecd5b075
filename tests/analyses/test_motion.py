"""The analyses `free` and `forced`."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from eigenbook.analyses.motion import spec
from eigenbook.solvers.closed_form import Parts
from support.cases import errors_of, solve_text, verify_text

OSCILLATOR = "{kind: sdof, mass: 2, stiffness: 8}"
TWINS = "{kind: matrices, mass: [[1, 0], [0, 1]], stiffness: [[2, -1], [-1, 2]]%s}"


def case(model, analysis, parameters="{}"):
    return f"parameters: {parameters}\nmodel: {model}\nanalyses: {{u: {analysis}}}\n"


def solved(model, analysis):
    section = solve_text(case(model, analysis)).analyses["u"]
    assert all(check.passed for check in section.checks)
    return section


def holds(text, *references):
    listed = "".join(f"  - {{{reference}}}\n" for reference in references)
    return verify_text(f"{text}references:\n{listed}").status == "pass"


@pytest.mark.parametrize("seed", range(8))
def test_random_systems_agree_with_numerical_integration(seed):
    generator = np.random.default_rng(seed)
    mass, stiffness, damping = (a @ a.T for a in (generator.integers(-2, 3, (3, rank)) for rank in (3, 2, 1)))
    mass, damping = mass + np.eye(3, dtype=int), damping * (seed % 2)
    u0, v0, force = generator.integers(-3, 4, (3, 3))
    section = solved(
        f"{{kind: matrices, mass: {mass.tolist()}, stiffness: {stiffness.tolist()}, "
        f"damping: {{matrix: {damping.tolist()}}}}}",
        f"{{kind: forced, force: {force.tolist()}, omega: 1.3, duration: 8, "
        f"initial: {{displacement: {u0.tolist()}, velocity: {v0.tolist()}}}}}",
    )

    def rates(t, z):
        return [*z[3:], *np.linalg.solve(mass, force * np.sin(1.3 * t) - damping @ z[3:] - stiffness @ z[:3])]

    times = section["time"].values
    states = solve_ivp(rates, (0, 8), [*u0, *v0], "DOP853", times, rtol=1e-11, atol=1e-11).y
    assert section["displacement"].values == pytest.approx(states[:3], abs=1e-7)
    assert section["velocity"].values == pytest.approx(states[3:], abs=1e-7)
    assert section["peak_displacement"].values == pytest.approx(np.abs(states[:3]).max(axis=1), rel=1e-3)
    assert section.facts["coupled"] == bool(damping.any())


@pytest.mark.parametrize(
    ("ratio", "regime", "constants"),
    [
        (0, "undamped", [1, 1]),
        (0.6, "underdamped", [1, 2]),
        (1, "critical", [1, 4]),
        (1.25, "overdamped", [2, -1]),
    ],
)
def test_the_regimes_and_their_constants(ratio, regime, constants):
    model = f"{{kind: sdof, mass: 2, stiffness: 8, damping: {{ratio: {ratio}}}}}"
    section = solved(model, "{kind: free, initial: {displacement: 1, velocity: 2}}")
    assert section.facts["regimes"] == [regime]
    assert [section[name].values.item() for name in "AB"] == pytest.approx(constants)
    assert section["critical_damping"].values == pytest.approx([8])


SYMBOLS = "{m: {unit: kg}, k: {unit: N/m}, F: {unit: N}, W: {unit: rad/s}, d: {unit: m}}"
SYMBOLIC = "{kind: sdof, mass: m, stiffness: k}"


def test_the_natural_and_forced_parts_from_rest_in_symbols():
    text = case(SYMBOLIC, "{kind: forced, force: F, omega: W}", SYMBOLS)
    text += "definitions: {w: sqrt(k/m), X: F/(k - m*W^2)}\n"
    assert holds(
        text,
        "quantity: u.forced_sine, formula: X",
        "quantity: u.sine, formula: -X*W/w",
        "quantity: u.beat_period, formula: 2*pi/abs(W - w)",
        "quantity: u.displacement, at: [0, 1, 9], formula: X*(sin(W*t) - W/w*sin(w*t))",
        "quantity: u.acceleration, at: [1, 9], formula: X*W*(w*sin(w*t) - W*sin(W*t))",
    )
    assert not holds(text, "quantity: u.displacement, at: 1, formula: X*(sin(W*t) - sin(w*t))")


def test_exact_resonance_grows_with_time():
    text = case(SYMBOLIC, "{kind: forced, force: F, omega: sqrt(k/m), wave: cosine}", SYMBOLS)
    assert holds(
        text,
        "quantity: u.growth_sine, printed: 1/2, times: F/sqrt(k*m)",
        "quantity: u.displacement, at: [1, 1000], formula: F*t/(2*sqrt(k*m))*sin(sqrt(k/m)*t)",
    )


def test_a_mode_in_resonance_that_the_load_does_not_excite_stays_still():
    section = solved(TWINS % "", "{kind: forced, force: [1, -1], omega: 1}")
    assert not section.facts["resonant"]
    assert section["forced_sine"].values == pytest.approx([0.5, -0.5])


def test_the_damped_forced_part_has_no_round_off_at_resonance():
    section = solved(
        "{kind: sdof, mass: 2, stiffness: 800, damping: {ratio: 0.05}}",
        "{kind: forced, force: 8, omega: 20, wave: cos}",
    )
    assert section["magnification"].values == pytest.approx([10])
    assert section["forced_phase"].values == pytest.approx([np.pi / 2])
    assert section["A"].values == [0]


def test_support_motion_is_relative_and_absolute():
    text = case(SYMBOLIC, "{kind: forced, support: d, omega: W}", SYMBOLS)
    assert holds(
        text,
        "quantity: u.forced_sine, formula: d*m*W^2/(k - m*W^2)",
        "quantity: u.absolute_displacement - u.displacement, at: [1, 2], formula: d*sin(W*t)",
    )


def test_modal_coordinates_follow_the_normalisation():
    section = solved(TWINS % "", "{kind: free, initial: {displacement: [3, 1]}, normalize: mass}")
    assert section["modal_cosine"].values == pytest.approx(np.sqrt(2) * np.array([2, 1]))
    assert section["cosine"].values == pytest.approx(np.array([[2, 1], [2, -1]]))
    modal = section["modal_matrix"].values @ section["modal_displacement"].values
    assert modal == pytest.approx(section["displacement"].values)


def test_damping_chooses_the_basis_of_a_repeated_frequency():
    one, damping = "{diagonal: [1, 1]}", "{matrix: [[0.2, 0.1], [0.1, 0.2]]}"
    model = f"{{kind: matrices, mass: {one}, stiffness: {one}, damping: {damping}}}"
    section = solved(model, "{kind: free, initial: {displacement: [1, 0]}}")
    assert section["damping_ratio"].values == pytest.approx([0.05, 0.15])


@pytest.mark.parametrize(("factor", "formula"), [(1, "1 + 2*t"), (2, "cosh(t) + 2*sinh(t)")])
def test_at_and_past_the_critical_load(factor, formula):
    model = "{kind: matrices, mass: [[1]], stiffness: [[1]], geometric: [[1]]}"
    analysis = f"{{kind: free, load_factor: {factor}, initial: {{displacement: 1, velocity: 2}}}}"
    assert holds(case(model, analysis), f"quantity: u.displacement, at: [1, 5], formula: {formula}")


def test_a_massless_coordinate_follows_and_a_notice_says_so():
    model = "{kind: matrices, mass: [[1, 0], [0, 0]], stiffness: [[2, -1], [-1, 2]]}"
    section = solved(model, "{kind: free, initial: {displacement: [1, 0]}}")
    assert section["displacement"].values[:, 0] == pytest.approx([1, 0.5])
    assert "initial_adjusted" in [notice.name for notice in section.notices]


def test_a_peak_within_the_first_step_of_a_stiff_motion_is_found():
    """From a displacement, u̇ = −(e^{−t/10⁵} − e^{−10⁵t})/10⁵ but for terms of 10⁻¹⁰."""
    model = "{kind: sdof, mass: 1, stiffness: 1, damping: {coefficient: 100000}}"
    section = solved(model, "{kind: free, initial: {displacement: 1}}")
    assert section["peak_velocity"].values == pytest.approx([1e-5], rel=1e-6)


def test_a_motion_with_too_many_cycles_gives_no_peaks():
    section = solved(OSCILLATOR, "{kind: free, initial: {velocity: 1}, duration: 100000}")
    assert "peak_displacement" not in section
    assert [notice.name for notice in section.notices] == ["too_many_cycles"]


@pytest.mark.parametrize(
    ("analysis", "message"),
    [
        ("{kind: free}", "free motion needs initial conditions"),
        ("{kind: free, initial: {velocity: [1, 2]}}", "`velocity` has 2 values, but needs 1"),
        ("{kind: free, initial: {velocity: 1}, duration: 1e30}", "this time is too late"),
        ("{kind: free, initial: {velocity: 1}, plot: 2}", "there is no coordinate 2"),
        ("{kind: free, initial: {velocity: 1}, reach: {displacement: 3}}", "does not pass through '3'"),
        ("{kind: forced, force: 1}", "one of these keys is missing: `omega`, `frequency`"),
        ("{kind: forced, force: 1, omega: 0}", "the frequency of the load must be positive"),
        ("{kind: forced, omega: 1}", "nothing excites the model"),
    ],
)
def test_bad_input_is_located(analysis, message):
    [error] = errors_of(case(OSCILLATOR, analysis))
    assert error.startswith("3: ")
    assert message in error


@pytest.mark.parametrize(
    ("changed", "failed"), [("roots", "motion_residual"), ("coefficients", "initial_conditions")]
)
def test_the_self_checks_fail_on_a_wrong_motion(monkeypatch, changed, failed):
    solve = spec.solve_motion

    def faulty(*arguments):
        solution = solve(*arguments)
        natural, forced = solution.motion
        wrong = replace(natural, **{changed: 1.001 * getattr(natural, changed)})
        return replace(solution, motion=Parts(wrong, forced))

    monkeypatch.setattr(spec, "solve_motion", faulty)
    section = solve_text(case(OSCILLATOR, "{kind: free, initial: {displacement: 1}}")).analyses["u"]
    assert [check.name for check in section.checks if not check.passed] == [failed]
