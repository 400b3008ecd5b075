import pytest
from numpy.testing import assert_allclose

from support.bars import THREE_BARS, bars, column
from support.cases import errors_of, solve_text


def changed(old, new):
    assert old in THREE_BARS
    return THREE_BARS.replace(old, new)


@pytest.mark.parametrize(
    ("model", "line", "words"),
    [
        (changed("B: 10, C: 5", "B: 10"), 2, "a mechanism: B, C can move"),
        (changed("C: 5", "C: 0"), 2, "a mechanism"),
        (changed("A: roller, ", ""), 2, "a mechanism: A, B, C can move"),
        (changed("B: 10, C: 5", "B: 10") + "axial_forces: {A: 1}", 2, "a mechanism"),
        (
            THREE_BARS + "coordinates: [{rotation: [A, B]}, {deflection: B}]",
            7,
            "not independent: the deflection at 'B'",
        ),
        (THREE_BARS + "coordinates: [{deflection: A}, {deflection: B}]", 7, "not independent"),
        (THREE_BARS + "coordinates: [{deflection: B}]", 7, "too few coordinates: the bars have 2 degrees"),
        (THREE_BARS + "coordinates: [{deflection: B}, {deflection: C}, {deflection: 1}]", 7, "too many"),
        (THREE_BARS + "coordinates: [{rotation: [A, C]}, {deflection: B}]", 7, "no bar runs from A to C"),
        (changed("D: pin", "B: roller, C: roller, D: pin"), 4, "no way to move"),
        (changed("D: pin", "1: roller, B: pin"), 4, "the other supports already fix"),
        (changed("D: pin", "D: hinge"), 4, "'hinge' is no kind of support"),
        (changed("D: pin", "C: clamp"), 4, "a clamp must be at one end"),
        (changed("A: roller", "A: pin") + "axial_forces: {B: 1}", 4, "exactly one pin"),
        (changed("C: 4", "C: 2"), 3, "joints B and C are at the same place"),
        (changed("B: 10", "E: 10"), 5, "there is no joint 'E'"),
        (changed("B: 10", "B: -10"), 5, "a stiffness cannot be negative"),
        (changed("at: 5", "at: 7"), 6, "'7' lies outside the bars"),
        (changed("at: 5", "at: E"), 6, "neither a joint nor a parameter"),
        (changed("at: 5,", "at: 4, inertia: 1,"), 6, "two bars meet at C"),
        (changed("at: 5, mass", "along: [B, 2], mass"), 6, "two different points"),
        (changed("at: 5, mass", "at: 5, per_length"), 6, "exclude each other"),
        (THREE_BARS + "loads: [{at: B, per_length: 1}]", 7, "`per_length` goes with `along`"),
        ("joints: {A: 0}", 3, "from two joints"),
        ("joints: {A: 0, $x$: 1}", 3, "cannot be a joint's name"),
        (column(501), 3, "the limit of 500 bars"),
    ],
    ids=lambda given: given if isinstance(given, str) and "\n" not in given else "",
)
def test_bad_input_is_named_with_its_line(model, line, words):
    [error] = errors_of(bars(model))
    assert error.startswith(f"{line}:") and words in error


def test_all_the_faults_come_at_once():
    assert len(errors_of(bars(changed("at: 5", "at: 7").replace("B: 10", "E: 10")))) == 2


def test_a_stiffness_of_the_wrong_kind_is_refused():
    [error] = errors_of(bars("joints: {A: 0, B: 2 m}\nsupports: {A: pin}\nrotational_springs: {A: 5 kN/m}"))
    assert "a moment" in error


def test_a_mechanism_may_be_allowed_and_then_has_a_rigid_body_mode():
    results = solve_text(bars(changed("A: roller, ", "") + "allow_mechanism: true"))
    assert results["modes.omega"][0] == 0 < results["modes.omega"][1]


def test_a_mechanism_in_tension_is_a_taut_string():
    model = "joints: {A: 0, B: 2, C: 4}\nsupports: {A: pin, C: roller}\nmasses: [{at: B, mass: 3}]"
    results = solve_text(bars(model + "\naxial_forces: {C: -12}", "{modes: {kind: modal, load_factor: 1}}"))
    assert_allclose(results["modes.omega_squared"], [2 * 12 / (2 * 3)])


def test_a_force_at_the_pin_is_pointed_out():
    results = solve_text(bars(THREE_BARS + "axial_forces: {A: 1, D: 1}"))
    assert [notice.name for notice in results.model.notices] == ["force_at_pin"]
