import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.analyses.spectrum import analysis, ordinates
from support.cases import errors_of, solve_text

# Its modes are (1/2, 1) and (−1, 1), at 10 and 20 rad/s, with Γ = 4/3 and −1/3.
BUILDING = """{kind: shear_building, damping: {ratio: 0.05}, storeys:
  [{mass: 2, stiffness: 400, height: 3}, {mass: 1, stiffness: 200, height: 3}]}"""
PULSE = "ground: {value: sin(2*pi*t), until: 1}, duration: 3, step: 0.01"
TUNED = """{kind: chain, masses: [100, 1], damping: {ratio: 0.05},
  springs: [{between: [ground, 1], stiffness: 100}, {between: [1, 2], stiffness: 1}]}"""


def case(options, model=BUILDING, rest=""):
    return f"model: {' '.join(model.split())}\nanalyses:\n  s: {{kind: spectrum, {options}}}\n{rest}"


def spectrum(options, model=BUILDING):
    section = solve_text(case(options, model)).analyses["s"]
    assert all(check.passed for check in section.checks), section.checks
    return section


def test_each_response_is_combined_from_its_own_modal_values():
    section = spectrum("accelerations: [3, 6], normalize: last")
    assert_allclose(section["participation"].values, [4 / 3, -1 / 3])
    assert_allclose(section["effective_mass"].values, [8 / 3, 1 / 3])
    assert_allclose(section["modal_displacement"].values, [[0.02, 0.04], [0.005, -0.005]])
    assert_allclose(section["modal_force"].values, [[4, 4], [4, -2]])
    assert_allclose(section["shear"].values, np.hypot([8, 4], [2, 2]))
    assert_allclose(section["base_moment"].values, [36])
    assert_allclose(spectrum("accelerations: [3, 6], combine: abs")["shear"].values, [10, 6])


def test_cqc_adds_modes_of_one_sign_and_subtracts_the_others():
    rho = 8 * 0.05**2 * 1.5 * 0.5**1.5 / (0.75**2 + 4 * 0.05**2 * 0.5 * 1.5**2)
    expected = np.sqrt([68 + 32 * rho, 20 - 16 * rho])
    assert_allclose(spectrum("accelerations: [3, 6], combine: cqc")["shear"].values, expected)


@pytest.mark.parametrize(("axes", "expected"), [("linear", 5 - np.pi), ("log", 0.8 / (np.pi / 5))])
def test_a_design_spectrum_is_read_at_the_periods(axes, expected):
    table = "[[0, 4], [0.2, 4], [0.8, 1]]"
    section = spectrum(f"table: {table}, unit: g, interpolation: {axes}, periods: [0.1, 0.8]")
    assert section["spectral_acceleration"].values[0] == pytest.approx(9.80665 * expected)
    assert_allclose(section["curve_acceleration"].values / 9.80665, [4, 1])


def test_the_modal_peaks_of_a_record_are_those_of_its_history():
    results = solve_text(case(f"{PULSE}, periods: [0]", rest=f"  h: {{kind: history, {PULSE}}}"))
    assert_allclose(np.abs(results["s.modal_shear"]), results["h.modal_peak_shear"])
    assert_allclose(results["s.spectral_displacement"], results["h.spectral_displacement"])
    assert results["s.curve_acceleration"] == pytest.approx(1)


def test_with_symbols_the_shear_is_a_multiple_of_mass_times_acceleration():
    results = solve_text("""
        parameters: {m: {unit: kg}, k: {unit: N/m}, A: {unit: m/s^2}}
        model: {kind: shear_building, storeys: [{mass: 2*m, stiffness: 2*k}, {mass: m, stiffness: k}]}
        analyses: {s: {kind: spectrum, accelerations: [A, A]}}
    """)
    shear = results.analyses["s"]["base_shear"]
    assert (shear.shown.item(), shear.factor) == (pytest.approx(np.sqrt(65) / 3), "m A")


@pytest.mark.parametrize(
    ("options", "model", "expected"),
    [
        ("accelerations: [3, 6]", BUILDING, {}),
        ("accelerations: [3]", BUILDING, {"little_mass": {"percent": 88, "count": 1}}),
        ("accelerations: [1, 1]", TUNED, {"close_modes": {"modes": [1, 2]}}),
        ("accelerations: [1, 1], combine: cqc", TUNED, {}),
        (PULSE, BUILDING.replace("0.05", "0"), {"undamped_spectrum": {}}),
    ],
)
def test_doubtful_estimates_are_noticed(options, model, expected):
    assert {notice.name: notice.details for notice in spectrum(options, model).notices} == expected


@pytest.mark.parametrize(
    ("module", "function", "check"),
    [(ordinates, "spectral_displacements", "duhamel"), (analysis, "correlation", "white_noise")],
)
def test_a_faulty_solver_fails_its_self_check(monkeypatch, module, function, check):
    right = getattr(module, function)
    monkeypatch.setattr(module, function, lambda *given: right(*given) * 1.001)
    checks = solve_text(case(f"{PULSE}, combine: cqc")).analyses["s"].checks
    assert [it.name for it in checks if not it.passed] == [check]


def test_faulty_modes_fail_the_static_checks(monkeypatch):
    right = analysis.kept_modes

    def skewed(*given):
        modes = right(*given)
        return type(modes)(modes.omega_squared, modes.vectors * [[1.01], [1]], modes.massless)

    monkeypatch.setattr(analysis, "kept_modes", skewed)
    checks = solve_text(case("accelerations: [3, 6]")).analyses["s"].checks
    assert [it.name for it in checks if not it.passed] == ["equivalent_forces", "modal_expansion"]


@pytest.mark.parametrize(
    ("options", "model", "message"),
    [
        ("combine: cqc", BUILDING, "one of these keys is missing"),
        ("accelerations: [1, 2, 3]", BUILDING, "the model has 2"),
        ("accelerations: [1], modes: 2", BUILDING, "1 accelerations for 2 modes"),
        ("accelerations: [1, -2]", BUILDING, "cannot be negative"),
        ("accelerations: [1, 2], periods: [1, 2]", BUILDING, "table: [[period"),
        ("table: [[0, 1], [0.5, 1]]", BUILDING, "mode 1 is at 0.6283 s"),
        ("table: [[0, 1], [2, 1], [1, 1]]", BUILDING, "must rise"),
        (f"{PULSE}, unit: g", BUILDING, "`unit` goes with"),
        ("accelerations: [1]", "{kind: chain, masses: [1]}", "rigid-body"),
        (
            PULSE,
            BUILDING.replace("height: 3}]", "height: 3, dashpot: 4}]").replace("400", "300"),
            "not proportional",
        ),
    ],
)
def test_bad_options_are_refused_on_their_line(options, model, message):
    (error,) = errors_of(case(options, model))
    assert error.startswith("3: ") and message in error
