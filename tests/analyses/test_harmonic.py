import numpy as np
import pytest

from eigenbook.analyses.harmonic import steady_state
from support.cases import errors_of, solve_text, verdicts, verify_text

RATIOS = np.array([0, 0.5, 1, 1.7, 4])


def solved(model, options):
    results = solve_text(f"model: {model}\nanalyses: {{run: {{kind: harmonic, {options}}}}}")
    assert all(check.passed for check in results.analyses["run"].checks)
    return results


def complex_response(results, prefix=""):
    return results[f"run.{prefix}real"] + 1j * results[f"run.{prefix}imag"]


def oscillator(options):
    model = "{kind: sdof, mass: 2, stiffness: 8, damping: {ratio: 0.1}}"
    return solved(model, f"{options}, omega: {(2 * RATIOS).tolist()}")


IMPEDANCE = 1 - RATIOS**2 + 0.2j * RATIOS


def test_a_damped_oscillator_under_a_force():
    results = oscillator("force: [4]")
    assert complex_response(results)[0] == pytest.approx(0.5 / IMPEDANCE)
    assert results["run.amplitude"][0] == pytest.approx(0.5 / np.abs(IMPEDANCE))
    assert results["run.phase"][0] == pytest.approx(np.angle(IMPEDANCE))
    assert results["run.transmissibility"] == pytest.approx(np.abs((1 + 0.2j * RATIOS) / IMPEDANCE))


def test_a_damped_oscillator_on_a_moving_support():
    results = oscillator("support: {displacement: 3}")
    assert complex_response(results)[0] == pytest.approx(3 * RATIOS**2 / IMPEDANCE)
    assert complex_response(results, "absolute_")[0] == pytest.approx(3 * (1 + 0.2j * RATIOS) / IMPEDANCE)
    assert results["run.transmissibility"][0] == pytest.approx(np.abs((1 + 0.2j * RATIOS) / IMPEDANCE))


def test_a_support_acceleration():
    assert complex_response(oscillator("support: {acceleration: 3}"))[0] == pytest.approx(-3 / 4 / IMPEDANCE)


PAIR = "{kind: matrices, mass: {diagonal: [1, 1]}, stiffness: [[2, -1], [-1, 2]]%s}"  # ω² = 1 and 3


def test_above_an_undamped_resonance_the_lag_is_half_a_turn():
    assert solved("{kind: sdof, mass: 1, stiffness: 1}", "force: 1, omega: [0.5, 2]")[
        "run.phase"
    ].tolist() == [[0, np.pi]]


def test_truncation_keeps_only_the_first_modes():
    whole, first = (
        solved(PAIR % "", f"force: [1, 0], omega: 0.5, {more}") for more in ("method: modal", "modes: 1")
    )
    assert first["run.real"].ravel() == pytest.approx([0.5 / 0.75] * 2)
    assert whole["run.real"].ravel() == pytest.approx([0.5 / 0.75 + 0.5 / 2.75, 0.5 / 0.75 - 0.5 / 2.75])


def test_a_tuned_absorber_stills_the_main_mass():
    assert solved(PAIR % "", "force: [1, 0], omega: sqrt(2)")["run.amplitude"].ravel() == pytest.approx(
        [0, 1]
    )


def test_an_undamped_resonance_is_infinite_and_said_so():
    results = solved(PAIR % "", "force: [1, 0], omega: [1, 2]")
    assert np.isinf(results["run.amplitude"]).tolist() == [[True, False]] * 2
    assert [notice.name for notice in results.analyses["run"].notices] == ["resonance"]


def test_a_load_that_does_no_work_on_a_mode_does_not_resonate_with_it():
    assert solved(PAIR % "", "force: [1, -1], omega: 1")["run.real"].ravel() == pytest.approx([0.5, -0.5])


@pytest.mark.parametrize("method", ["direct", "modal"])
def test_damping_that_couples_the_modes_is_kept_whole(method):
    results = solved(
        PAIR % ", damping: {matrix: {diagonal: [1, 0]}}", f"force: [1, 0], omega: 1, method: {method}"
    )
    assert complex_response(results).ravel() == pytest.approx([-1j, -1j])


@pytest.mark.parametrize("damping", ["", ", damping: {rayleigh: {stiffness: 0.1}}"])
def test_a_load_on_a_massless_coordinate_reaches_the_modal_response(damping):
    model = f"{{kind: matrices, mass: {{diagonal: [0, 2]}}, stiffness: [[9, -3], [-3, 3]]{damping}}}"
    direct, modal = (
        solved(model, f"force: [1, 0], omega: 0.7, method: {method}") for method in ("direct", "modal")
    )
    assert complex_response(modal) == pytest.approx(complex_response(direct))


def test_a_free_body_accelerates_with_the_force():
    model = "{kind: chain, masses: [2]}"
    assert solved(model, "force: [8], omega: 2")["run.real"].item() == pytest.approx(-1)


def test_the_frequency_may_be_a_symbol_or_an_earlier_result():
    text = """
    parameters: {m: {unit: kg}, k: {unit: N/m}, F: {unit: N}, W: {unit: rad/s}}
    model: {kind: sdof, mass: m, stiffness: k}
    analyses:
      modes: {kind: modal}
      any: {kind: harmonic, force: [F], omega: W}
      half: {kind: harmonic, force: [F], omega: "modes.omega[1]/2"}
    references:
      - {quantity: "any.real[1]", formula: F/(k - m*W^2)}
      - {quantity: "any.real[1]", formula: F/(k + m*W^2)}
      - {quantity: "half.amplitude[1]", printed: 4/3, times: F/k}
    """
    assert verdicts(text) == ["match", "fail", "match"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("omega: 1", "nothing excites the model"),
        ("force: [1], omega: 1", "`force` has 1 values, but needs 2"),
        ("force: [1, 0], omega: 1, frequency: 1", "exclude each other"),
        ("force: [1, 0], omega: -1", "cannot be negative"),
        ("force: [1, 0], modes: 3", "the model has 2"),
        ("support: {displacement: 1, at: A}", "no named supports"),
    ],
)
def test_faults_are_named(options, words):
    assert words in errors_of(f"model: {PAIR % ''}\nanalyses: {{run: {{kind: harmonic, {options}}}}}")[0]


@pytest.mark.parametrize(
    ("route", "caught_by"),
    [("modal_response", "direct_against_modal"), ("direct_response", "harmonic_residual")],
)
def test_a_faulty_route_fails_the_case(monkeypatch, route, caught_by):
    sound = getattr(steady_state, route)
    monkeypatch.setattr(steady_state, route, lambda *arguments: 1.001 * sound(*arguments))
    verification = verify_text(f"model: {PAIR % ''}\nanalyses: {{run: {{kind: harmonic, force: [1, 0]}}}}")
    assert f"run.{caught_by}" in verification.failed_self_checks
