from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.analyses.history import responses
from eigenbook.solvers.schemes import Exact, Newmark
from support.cases import errors_of, solve_text, verdicts

OSCILLATOR = "{kind: sdof, mass: 2, stiffness: 8}"
BUILDING = """{kind: shear_building, damping: {ratio: 0.05}, storeys:
  [{mass: 2 t, stiffness: 900 kN/m, height: 4 m}, {mass: 1 t, stiffness: 500 kN/m, height: 3 m}]}"""
PULSE = "ground: {value: 0.3*sin(2*pi*t), unit: g, until: 1}, duration: 3, step: 0.01"
FRAME = """{kind: frame, sections: {s: {EI: 50, EA: 40000}}, damping: DAMPING,
  grid: {bays: [4], storeys: [{height: 3, columns: s, beams: s, mass: 1, repeat: 2}]}}"""


def case(options, model=OSCILLATOR, rest=""):
    return f"model: {' '.join(model.split())}\nanalyses:\n  h: {{kind: history, {options}}}\n{rest}"


def history(options, model=OSCILLATOR):
    section = solve_text(case(options, model)).analyses["h"]
    assert all(check.passed for check in section.checks), section.checks
    return section


def notices(section):
    return {notice.name for notice in section.notices}


@pytest.mark.parametrize(
    "force",
    [
        "{value: 8, from: 0.25, until: 1.13}",
        "8*(step(t - 0.25) - step(t - 1.13))",
        "8*step(t - 0.25)*step(1.13 - t)",
        "4 + 4*sign((t - 0.25)*(1.13 - t))",
        "{table: [[0.25, 8], [1.13, 8]]}",
        "{table: [[0, 0], [0.25, 0], [0.25, 4], [1.13, 4], [1.13, 0], [9, 0]], scale: 2}",
    ],
)
def test_jumps_between_steps_are_exact_however_they_are_written(force):
    reference = """references:
  - quantity: h.displacement
    at: [0.7, 1.13, 2.345]
    formula: 1 - cos(2*(t - 0.25)) - step(t - 1.13)*(1 - cos(2*(t - 1.13)))"""
    assert (
        verdicts(
            case(
                f"force: ['{force}'], duration: 3, step: 0.5".replace("'{", "{").replace("}'", "}"),
                rest=reference,
            )
        )
        == ["match"] * 3
    )


def test_a_square_wave_keeps_its_jumps_on_the_steps():
    section = history("force: [8*sign(sin(2*t))], duration: 2*pi, step: pi/4")
    assert_allclose(section["displacement"].values[0, ::2], [0, 2, -4, 6, -8], atol=1e-10)


def test_with_symbols_the_peak_is_a_multiple_of_the_static_displacement():
    results = solve_text("""
        parameters: {m: {unit: kg}, k: {unit: N/m}, F: {unit: N}, T: 2*pi*sqrt(m/k)}
        model: {kind: sdof, mass: m, stiffness: k}
        analyses: {h: {kind: history, force: [{value: F, until: T/4}], duration: 2*T}}
    """)
    peak, time = (results.analyses["h"][name] for name in ("peak_displacement", "peak_displacement_time"))
    assert (peak.shown.item(), peak.factor) == (pytest.approx(np.sqrt(2)), r"\frac{F}{k}")
    assert time.shown.item() == pytest.approx(0.75 * np.pi)


def test_storey_forces_balance_the_inertia_of_the_floors_above():
    section = history(PULSE, BUILDING.replace("0.05", "0"))
    inertia = -np.array([[2e3], [1e3]]) * section["absolute_acceleration"].values
    assert_allclose(section["shear"].values, [inertia.sum(axis=0), inertia[1]], atol=1e-8)
    assert_allclose(section["base_moment"].values[0], [4, 7] @ inertia, atol=1e-7)
    assert section["peak_ground_acceleration"].values == pytest.approx(0.3 * 9.80665)
    at = round(section["peak_shear_time"].values[1] / 0.01)
    assert section["peak_shear"].values[1] == pytest.approx(np.abs(inertia[1]).max()) == abs(inertia[1, at])


def test_one_mode_alone_gives_its_share_and_says_so():
    whole, first = history(PULSE, BUILDING), history(f"{PULSE}, modes: 1", BUILDING)
    assert_allclose(first["peak_shear"].values, whole["modal_peak_shear"].values[0])
    assert "truncated_history" in notices(first) - notices(whole)


@pytest.mark.parametrize(
    ("method", "order"), [("newmark", 2), ("central_difference", 2), ("newmark, gamma: 0.6, beta: 0.31", 1)]
)
def test_stepping_converges_to_the_exact_motion(method, order):
    model = """{kind: chain, masses: [1, 2], dashpots: [{between: [1, 2], coefficient: 0.7}],
      springs: [{between: [ground, 1], stiffness: 9}, {between: [1, 2], stiffness: 4}]}"""
    options = "force: [0, {value: t, until: 1}], initial: {velocity: [1, 0]}, duration: 3"
    exact = history(f"{options}, step: 0.5", model)
    errors = [
        history(f"{options}, step: {step}, method: {method}", model)["displacement"].values[:, -1]
        - exact["displacement"].values[:, -1]
        for step in (0.004, 0.002)
    ]
    assert exact.facts["coupled"]
    assert np.log2(np.linalg.norm(errors[0]) / np.linalg.norm(errors[1])) == pytest.approx(order, abs=0.05)


@pytest.mark.parametrize("method", ["exact", "newmark", "central_difference"])
def test_the_printed_constants_reproduce_the_steps(method):
    model = "{kind: sdof, mass: 2, stiffness: 8, damping: {ratio: 0.1}}"
    section = history(
        f"method: {method}, force: [cos(t)], initial: {{velocity: 1}}, duration: 1, step: 0.25", model
    )
    u, v, a, p = (section[name].values[0] for name in ("displacement", "velocity", "acceleration", "force"))
    number = {
        name: result.values.item() for name, result in section.results.items() if result.values.size == 1
    }
    if method == "exact":
        assert_allclose(section["recurrence"].values @ [u[1], v[1], p[1], p[2]], [u[2], v[2]])
    elif method == "newmark":
        effective = p[2] + number["a1"] * u[1] + number["a2"] * v[1] + number["a3"] * a[1]
        assert section["_table_effective_force"].values[2] == pytest.approx(effective)
    else:
        effective = p[0] - number["a"] * number["displacement_before"] - number["b"] * u[0]
        assert section["_table_effective_force"].values[0] == pytest.approx(effective)


def test_the_envelope_touches_the_free_decay_and_bounds_it():
    model = "{kind: sdof, mass: 2, stiffness: 8, damping: {ratio: 0.1}}"
    section = history("force: [{value: 3, until: 1}], duration: 12, step: 0.01", model)
    times = section["time"].values[100:]
    envelope = np.interp(times, section["_envelope_time"].values, section["_envelope_1"].values)
    assert np.abs(section["displacement"].values[0, 100:] / envelope).max() == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("damping", ["{ratio: 0.05}", "{rayleigh: {modes: [1, 2], ratios: 0.05}}"])
def test_a_frame_with_massless_rotations_settles_to_its_static_sway(damping):
    model = FRAME.replace("DAMPING", damping).replace("grid:", "forces: {A2: {x: 2}, B1: {moment: 1}}, grid:")
    results = solve_text(case("loads: 1, duration: 400, step: 0.2", model, "  s: {kind: static}"))
    assert all(check.passed for check in results.analyses["h"].checks)
    stiffness, loads = results["model.stiffness"], results["model.loads"]
    assert_allclose(results["h.displacement"][:, -1], np.linalg.solve(stiffness, loads), atol=1e-9)


def test_rigid_bars_follow_the_ground_with_their_masses():
    model = """{kind: rigid_bars, joints: {A: 0, B: 2}, supports: {A: pin}, rotational_springs: {A: 12},
      masses: [{at: 2, mass: 3}], coordinates: [{deflection: B}]}"""
    section = history("ground: 5, duration: pi, step: pi/10", model)
    assert section["displacement"].values[0, -1] == pytest.approx(-10)
    assert section["peak_absolute_acceleration"].values.max() == pytest.approx(10)


def test_a_free_model_that_is_only_shifted_stays_there_and_passes_its_checks():
    model = "{kind: chain, masses: [0.3, 5.1], springs: [{between: [1, 2], stiffness: 10.6}]}"
    for options in ("method: newmark", "modes: 1"):
        section = history(f"initial: {{displacement: [1, 1]}}, duration: 2, {options}", model)
        assert_allclose(section["displacement"].values, 1)


def test_long_histories_are_thinned_but_their_peaks_are_not(monkeypatch):
    whole = history(PULSE, BUILDING)
    monkeypatch.setattr(responses, "_KEPT_VALUES", 1000)
    monkeypatch.setattr(responses, "_VALUES_AT_ONCE", 1)
    thinned = history(PULSE, BUILDING)
    every = round(thinned["time"].values[1] / 0.01)
    assert every > 1 and "thinned_series" in notices(thinned)
    assert_allclose(thinned["shear"].values, whole["shear"].values[:, ::every], atol=1e-9)
    assert_allclose(thinned["peak_shear"].values, whole["peak_shear"].values)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("force: [sin(t)], duration: 3, step: 0.01", set()),
        ("force: [sin(9*t)], duration: 3, step: 0.1", {"sampled_load"}),
        ("force: [{value: 1, until: 0.25}], duration: 3, step: 0.1, method: newmark", {"sampled_load"}),
        ("force: [1], duration: 3, step: 1", {"short_period"}),
    ],
)
def test_a_step_that_is_too_coarse_is_noticed(options, expected):
    assert notices(history(options)) == expected


@pytest.mark.parametrize(("scheme", "method"), [(Exact, "exact"), (Newmark, "newmark")])
def test_a_faulty_step_fails_the_self_checks(monkeypatch, scheme, method):
    right = scheme.step
    monkeypatch.setattr(
        scheme, "step", lambda self, equations, length: right(self, equations, 1.001 * length)
    )
    checks = solve_text(case(f"{PULSE}, method: {method}", BUILDING)).analyses["h"].checks
    assert not all(check.passed for check in checks)


def test_faulty_equations_fail_the_check_of_equilibrium(monkeypatch):
    from eigenbook.analyses.transient import equations

    right = equations.first_order
    monkeypatch.setattr(
        equations, "first_order", lambda *given: replace(it := right(*given), mixing=-it.mixing)
    )
    checks = solve_text(case(PULSE, BUILDING)).analyses["h"].checks
    assert "equilibrium_in_time" in [check.name for check in checks if not check.passed]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("force: [1], duration: 9, step: 1, method: central_difference", "the limit is T/π = 1 s"),
        ("force: [1], duration: 9, step: 1.8, method: newmark, beta: 1/6", "the limit is 0.551 T = 1.732 s"),
        ("force: [1], duration: 9, method: newmark, gamma: 0.4", "unstable"),
        ("force: [1], duration: 9, beta: 1/4", "belongs to Newmark"),
        ("duration: 1", "nothing sets the model in motion"),
        ("force: [1]", "`duration` is missing"),
        ("force: [1, 2], duration: 1", "needs 1"),
        ("force: [1], duration: 1, step: 2", "longer than the duration"),
        ("force: [1], duration: 1, step: 1e-9", "pass the limit"),
        ("force: [1/t], duration: 1", "infinite"),
        ("force: [{value: 1, from: 2, until: 1}], duration: 3", "must come after"),
        ("force: [{table: [[1, 0], [0, 1]]}], duration: 3", "must not go back"),
        ("force: [{table: [[0, 0], [1, 1]], until: 1}], duration: 3", "`until` goes with `value`"),
        ("ground: {value: 1, unit: m}, duration: 1", "measures a length"),
        ("ground: {value: 0.3 g, unit: g}, duration: 1", "has a unit"),
        ("loads: 1, duration: 1", "it has none"),
        ("force: [1], duration: 1, modes: 2", "the model has 1"),
        ("force: [1], duration: 1, plot: 2", "no coordinate 2"),
    ],
)
def test_bad_options_are_refused_on_their_line(options, message):
    (error,) = errors_of(case(options))
    assert error.startswith("3: ") and message in error


def test_a_time_past_the_end_is_refused_at_its_reference():
    (error,) = errors_of(
        case("force: [1], duration: 1", rest="references: [{quantity: h.velocity, at: 2, printed: 1}]")
    )
    assert error.startswith("4: the time 2 s is past the end")


def test_an_unstable_model_grows_until_it_is_refused():
    model = "{kind: matrices, mass: [[1]], stiffness: [[1]], geometric: [[1]]}"
    section = history("initial: {displacement: 1}, load_factor: 2, duration: 2", model)
    assert section["peak_displacement"].values == pytest.approx(np.cosh(2))
    assert "unstable" in notices(section)
    assert (
        "grows past"
        in errors_of(case("initial: {displacement: 1}, load_factor: 2, duration: 9000", model))[0]
    )
