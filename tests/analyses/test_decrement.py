import numpy as np
import pytest

from eigenbook.analyses import decrement
from support.cases import errors_of, solve_text


def case(options="", ratio=0.1):
    return (
        f"model: {{kind: sdof, mass: 2, stiffness: 50, damping: {{ratio: {ratio}}}}}\n"
        f"analyses: {{d: {{kind: decrement, {options}}}}}\n"
    )


@pytest.mark.parametrize(
    ("numbers", "cycles"), [([0, 1], 1), ([0, 20], 20), ([0, 0.5, 1], 0.5), ([0, 1, 4], [1, 3])]
)
def test_exact_peaks_give_back_the_oscillator(numbers, cycles):
    times = 0.3 + np.array(numbers) * 2 * np.pi / (5 * np.sqrt(1 - 0.3**2))
    peaks = 7 * np.exp(-0.3 * 5 * times) * np.cos(2 * np.pi * np.array(numbers))
    results = solve_text(case(f"peaks: {peaks.tolist()}, times: {times.tolist()}, cycles: {cycles}"))
    found = [results[f"d.{name}"].item() for name in ("damping_ratio", "omega", "stiffness", "damping")]
    assert found == pytest.approx([0.3, 5, 50, 6], rel=1e-10)
    assert results["d.approximate_ratio"] == pytest.approx(0.3 / np.sqrt(1 - 0.3**2))
    assert results.analyses["d"].checks[0].passed


def test_scattered_peaks_are_fitted_and_without_times_the_model_gives_the_frequency():
    results = solve_text(case("peaks: [10, 8.2, 6.3, 5.2]"))
    assert results["d.decrement"] == pytest.approx(-np.polyfit(range(4), np.log([10, 8.2, 6.3, 5.2]), 1)[0])
    assert results["d.damping"] == pytest.approx(20 * results["d.damping_ratio"])
    assert results.analyses["d"].checks[0].passed


def test_the_decrement_of_the_model_is_that_of_its_free_motion():
    text = case().replace("analyses: {", "analyses: {u: {kind: free, initial: {displacement: 1}}, ")
    period = solve_text(text)["d.damped_period"].item()
    results = solve_text(text.replace("kind: free,", f"kind: free, duration: {period},"))
    assert results["d.decrement"] == pytest.approx(-np.log(results["u.displacement"][0, -1]))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "the model does not oscillate"),
        ("peaks: [1]", "at least two values"),
        ("peaks: [1, 2]", "these peaks grow"),
        ("peaks: [1, 0]", "has no logarithm"),
        ("peaks: [2, 1], times: [1]", "there are 1 times for 2 peaks"),
        ("peaks: [2, 1], times: [1, 1]", "the times must increase"),
        ("peaks: [2, 1], cycles: 0", "runs from 0.5"),
        ("peaks: [2, 1], cycles: [1, 2]", "from one peak to the next"),
        ("cycles: 3", "there are none"),
    ],
)
def test_bad_input_is_located(options, message):
    [error] = errors_of(case(options, ratio=1))
    assert error.startswith("2: ")
    assert message in error


@pytest.mark.parametrize(("options", "result"), [("", "decrement"), ("peaks: [2, 1]", "damping_ratio")])
def test_the_self_checks_tell_the_approximation_from_the_exact_relation(monkeypatch, options, result):
    exact = decrement._of_decrement

    def approximate(value):
        results = exact(value)
        return results | {result: results["approximate_" + result.removeprefix("damping_")]}

    monkeypatch.setattr(decrement, "_of_decrement", approximate)
    assert not solve_text(case(options)).analyses["d"].checks[0].passed
