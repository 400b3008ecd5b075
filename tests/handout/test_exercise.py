import math

import pytest

from eigenbook import CaseError
from eigenbook.handout.exercise import pose
from support.cases import load_text
from support.handouts import SPRING, load_exercise

CHAIN = """
title: Two masses
parameters: {m: {unit: kg}, k: {unit: N/m}}
model: {kind: matrices, mass: {times: m, diagonal: [1, 1]}, stiffness: {times: k, rows: [[2, -1], [-1, 2]]}}
analyses: {modes: {kind: modal, normalize: first}}
"""


def answers(exercise):
    return {entry.symbol: entry.value for question in exercise.questions for entry in question.answer}


def test_answers_are_in_the_unit_asked():
    exercise = pose(
        load_exercise("""
        tolerance: 2%
        ask:
          - {quantity: modes.omega, unit: Hz, symbol: f}
          - {quantity: steady.amplitude, unit: mm, tolerance: 5%}
          - {text: Discuss.}
        """)
    )
    assert answers(exercise) == pytest.approx(
        {"f": math.sqrt(450) / (2 * math.pi), "|X|": 30_000 / (900 - 162)}
    )
    shares = [entry.tolerance / entry.value for question in exercise.questions for entry in question.answer]
    assert shares == pytest.approx([0.02, 0.05])
    assert [question.letter for question in exercise.questions] == ["a", "b", "c"]


def test_a_question_may_read_a_motion_at_a_time():
    case = SPRING.replace("harmonic, force: F, omega: Omega", "free, initial: {displacement: 1 m}")
    asked = """
    ask:
      - {quantity: steady.displacement, at: 0.1 s, symbol: u}
      - {quantity: steady.velocity, at: 0 s, symbol: v}
    """
    expected = {"u": math.cos(math.sqrt(450) * 0.1), "v": 0}
    assert answers(pose(load_exercise(asked, case))) == pytest.approx(expected)


def test_a_case_that_asks_nothing_gets_the_main_results_in_its_symbols():
    exercise = pose(load_text(CHAIN))
    periods = {"T_{1}": 2 * math.pi, "T_{2}": 2 * math.pi / math.sqrt(3)}
    frequencies = {r"\omega_{1}": 1, r"\omega_{2}": math.sqrt(3)}
    assert answers(exercise) == pytest.approx(frequencies | periods | {r"\phi_{1,1}": 1, r"\phi_{2,1}": 1})
    assert exercise.questions[0].answer[0].result.factor == r"\sqrt{\frac{k}{m}}"
    assert [datum.value for datum in exercise.data] == ["", ""]


def test_subscripts_count_within_the_whole_result():
    exercise = pose(load_exercise("ask: ['modes.omega[2:2]', 'modes.shape[2]']", CHAIN))
    assert answers(exercise) == pytest.approx(
        {r"\omega_{2}": math.sqrt(3), r"\phi_{1,2}": 1, r"\phi_{2,2}": -1}
    )


def test_symbols_get_their_examples_if_an_answer_needs_them():
    case = SPRING.replace("m: 2 kg", "m: {example: 2 kg}")
    exercise = pose(load_exercise("ask: [modes.omega, steady.amplitude]", case))
    assert answers(exercise) == pytest.approx({r"\omega": math.sqrt(450), "|X|": 30 / (900 - 162)})
    assert exercise.data[0].value == "2"


def test_the_data_hold_no_worked_value_and_no_unused_parameter():
    case = SPRING.replace("Omega: 9 rad/s", "Omega: w/2, w: sqrt(k/m), printed: 21.21 rad/s")
    data = {datum.name: datum.value for datum in pose(load_text(case)).data}
    assert data == {"m": "2", "k": "900", "F": "30", "Omega": "", "w": ""}


def test_the_data_hold_what_the_words_need_but_not_the_formula_asked_for():
    case = SPRING.replace("F: 30 N", "F: 30 N, gap: 2 m, h: 1 m, fall: F/k + gap")
    exercise = pose(load_exercise("problem: It is $h$ above the floor.\nask: [fall]", case))
    assert {datum.name for datum in exercise.data} == {"m", "k", "F", "Omega", "gap", "h"}


def test_the_working_has_only_the_analyses_asked_about_and_no_notes():
    case = SPRING + "notes: [{after: modes, text: The book has 21.2.}]\n"
    working = pose(load_exercise("ask: [modes.period]", case)).working
    assert (list(working.analyses), working.about.notes) == (["modes"], [])


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("vary: {mm: [1, 2]}", "there is no parameter 'mm'. Did you mean 'm'"),
        ("vary: {m: [1 kg, 2 N]}", "'2 N' is a force"),
        ("vary: {m: {from: 3, to: 2}}", "`to` must be greater"),
        ("vary: {m: {from: 1, to: 2, step: 0}}", "`step` must be positive"),
        ("vary: {m: {from: 1 kg, to: 2 t}}", "different units"),
        ("vary: {m: {from: 1}}", "either `from`"),
        ("vary: {m: {from: k, to: 2}}", "'k' is not a number"),
        ("tolerance: 0.01", "not a percentage"),
        ("ask: [{unit: mm}]", "needs a `quantity`"),
        ("ask: [modes.omga]", "Did you mean 'omega'"),
        ("ask: [{quantity: modes.omega, unit: mm}]", "but 'mm' is a length"),
        ("ask: [{quantity: modes.omega, at: 1 s}]", "does not vary in time"),
        ("ask: [identity(9)]", "81 values"),
        ("ask: [1/steady.phase]", "not a finite number"),
    ],
)
def test_faults_are_located(block, message):
    with pytest.raises(CaseError, match=f"case.yaml:10: .*{message}"):
        pose(load_exercise(block)).require_answers()
