import hashlib
import math
from dataclasses import replace

import pytest

import eigenbook
from eigenbook import CaseError
from eigenbook.analyses import modal
from eigenbook.handout.course import read_course
from eigenbook.handout.exercise import pose
from eigenbook.handout.quoted_values import refuse_quoted_values
from eigenbook.handout.variants import Family, SelfCheckError
from eigenbook.resources import CASES
from eigenbook.results.data import SelfCheck
from support.handouts import SPRING, VARIED, load_exercise

STRUT = """
title: A strut
parameters: {P: 1}
model: {kind: matrices, mass: [1], stiffness: [10], geometric: [P]}
analyses: {modes: {kind: modal, load_factor: 1}}
"""


def drawn(family, name, count=12):
    return [family.draw(1, str(student)).results.points[0][name] for student in range(count)]


def test_a_value_is_picked_by_the_documented_hash():
    hashed = int(hashlib.sha256(b'[7, "0042", "case", "k", 0]').hexdigest(), 16)
    assert Family(load_exercise(VARIED)).values(7, "0042", 0)["k"] == f"{700 + 10 * (hashed % 121)} N/m"


def test_the_seed_and_the_id_both_count():
    family = Family(load_exercise(VARIED))
    assert len({str(family.values(seed, id, 0)) for seed in (1, 2) for id in ("7", "07")}) == 4


@pytest.mark.parametrize(
    ("variation", "expected"),
    [
        ("{from: 0.1, to: 0.35, step: 0.1}", {"0.1 kg", "0.2 kg", "0.3 kg"}),
        ("{from: 1, to: 3 t, step: 1}", {"1 t", "2 t", "3 t"}),
        ("{from: 100, to: 330}", {f"{n} kg" for n in range(100, 330, 20)}),
        ("[3, 1 t, 3 kg]", {"3 kg", "1 t"}),
    ],
)
def test_values_are_round_and_cover_their_range(variation, expected):
    family = Family(load_exercise(f"vary: {{m: {variation}}}"))
    assert {family.values(0, str(student), 0)["m"] for student in range(200)} == expected
    assert family.size == len(expected)


def test_a_variant_is_solved_for_its_own_numbers_and_not_held_to_the_books():
    case = SPRING.replace("formula: sqrt(k/m)", "printed: 21.21, unit: rad/s")
    exercise = Family(load_exercise(VARIED, case)).draw(3, "a")
    point = exercise.results.points[0]
    assert exercise.questions[0].answer[0].value == pytest.approx(math.sqrt(point["k"] / point["m"]))
    assert exercise.questions[0].answer[0].value != pytest.approx(21.21, rel=0.01)


def test_an_unstable_variant_is_drawn_again():
    family = Family(load_exercise("vary: {P: [4, 8, 12, 16]}\nask: [modes.omega_squared]", STRUT))
    assert set(drawn(family, "P")) == {4, 8}


@pytest.mark.parametrize("kind", ["harmonic", "forced"])
def test_a_variant_near_resonance_is_drawn_again(kind):
    case = SPRING.replace("harmonic", kind)
    varied = "vary: {Omega: [10, 20, 22, 30]}\nask: [modes.omega]"
    assert set(drawn(Family(load_exercise(varied, case)), "Omega")) == {10, 30}
    assert set(drawn(Family(load_exercise(varied + "\nresonance_margin: 0%", case)), "Omega")) > {10, 30}


def test_values_that_the_model_refuses_are_drawn_again():
    assert set(drawn(Family(load_exercise("vary: {m: [-1, 3]}")), "m", 6)) == {3}


def test_ranges_with_no_fit_variant_are_an_error():
    with pytest.raises(CaseError, match=r"case.yaml:6: none of the 2 variants .* each is unstable"):
        Family(load_exercise("vary: {P: [12, 16]}", STRUT)).draw(0, "a")


def test_a_failed_self_check_is_not_hidden_by_drawing_again(monkeypatch):
    monkeypatch.setattr(modal, "_sturm_check", lambda *_: SelfCheck("root_count", 1.0, 0.0))
    with pytest.raises(SelfCheckError, match=r"modes.root_count of case, with m = "):
        Family(load_exercise(VARIED)).draw(0, "a")


@pytest.mark.parametrize(
    "words", ["It weighs 2 kg.", r"Take $m=2.0\,\text{kg}$.", "With $m = 2$,", "Da 2,0 kg"]
)
def test_a_statement_may_not_quote_a_value_that_varies(words):
    with pytest.raises(CaseError, match=r"case.yaml:10: this text says .* but m varies"):
        refuse_quoted_values(pose(load_exercise(f"problem: {words}")), ["m"])


def test_other_numbers_in_a_statement_are_let_be():
    exercise = pose(
        load_exercise("problem: The 2 masses $2m$, of 12 kg and 0.2 kg, with $m = 2.5$, and 900 N/m.")
    )
    refuse_quoted_values(exercise, ["m"])
    with pytest.raises(CaseError, match="'900 N/m'"):
        refuse_quoted_values(exercise, ["m", "k"])


@pytest.mark.parametrize(
    "path", read_course(CASES / "dynamics.course.yaml").assignment.cases, ids=lambda p: p.stem
)
def test_shipped_variants_agree_with_the_closed_forms(path):
    family = Family(eigenbook.load(path))
    assert family.size > 1000
    for student in "abc":
        results = family.draw(0, student).results
        values = {datum.name: f"{datum.value} {datum.unit}" for datum in results.parameters}
        case = replace(family.case.with_parameters(values), references=family.case.references)
        assert eigenbook.verify(case, results).status == "pass"
