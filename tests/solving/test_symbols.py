import pytest

import eigenbook
from support.cases import load_text, solve_text, verdicts, verify_text

OSCILLATOR = """
parameters: {m: {unit: kg}, k: {unit: N*m}, a: {unit: m}, b: {unit: m}, F: {unit: N}}
model: {kind: sdof, mass: m, stiffness: %s}
analyses: {modes: {kind: modal}}
"""


def test_a_result_comes_out_as_a_number_times_its_factor():
    modes = solve_text(OSCILLATOR % "4*k/a^2").analyses["modes"]
    assert (modes["omega"].shown, modes["omega"].factor) == (
        pytest.approx([2]),
        r"\frac{1}{a} \sqrt{\frac{k}{m}}",
    )
    assert modes["period"].factor == r"a \sqrt{\frac{m}{k}}"
    assert (modes["omega"].unit, modes["shape"].factor, modes["omega"].illustrative) == ("", "", False)


def test_a_result_that_is_no_product_of_powers_is_marked_and_has_its_closed_form():
    modes = solve_text(OSCILLATOR % "k/a^2 + F/a").analyses["modes"]
    assert modes["omega"].illustrative
    assert modes.formulas["roots"] == [r"\frac{F a + k}{m a^{2}}"]


@pytest.mark.parametrize(
    ("reference", "verdict"),
    [
        ("printed: 2, times: sqrt(k/m)/a", "match"),
        ("printed: 2, times: sqrt(k/m)/b", "fail"),
        ("printed: 2, times: sqrt(k/m)*b/a^2", "fail"),
        ("printed: 2, times: k/m/a", "fail"),
        ("printed: 2", "fail"),
        ("formula: sqrt(4*k/m)/a", "match"),
        ("formula: 2*sqrt(k/m)/a^2", "fail"),
    ],
)
def test_a_reference_must_hold_at_every_value_of_the_symbols(reference, verdict):
    assert verdicts(OSCILLATOR % "4*k/a^2" + f"references: [{{quantity: modes.omega, {reference}}}]") == [
        verdict
    ]


def test_a_wrong_exponent_fails_without_units_too():
    text = """
    parameters: {m: {}, k: {}}
    model: {kind: sdof, mass: m, stiffness: k}
    analyses: {modes: {kind: modal}}
    references: [{quantity: modes.omega, printed: 1.0, times: k/m}]
    """
    assert [(check.verdict, check.hint_name) for check in verify_text(text).checks] == [("fail", "symbols")]


def test_values_are_found_at_which_the_model_makes_sense():
    reference = "references: [{quantity: modes.omega, formula: sqrt((k/a^2 - 40*F/a)/m)}]"
    assert verdicts(OSCILLATOR % "k/a^2 - 40*F/a" + reference) == ["match"]


def test_a_case_takes_other_values_and_drops_the_book_s():
    case = load_text(OSCILLATOR % "4*k/a^2" + "references: [{quantity: modes.omega, printed: 2}]")
    variant = case.with_parameters({"m": "1 t", "k": "9 kN*m", "a": "2", "b": "1 m", "F": "0"})
    assert eigenbook.solve(variant)["modes.omega"] == pytest.approx([3])
    assert variant.references == []
