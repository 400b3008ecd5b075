import base64
import re
from dataclasses import replace

import numpy as np
import pytest

import eigenbook
from eigenbook import figures
from eigenbook.handout.course import read_course, theory_pages
from eigenbook.handout.documents import Item, Solved
from eigenbook.handout.exercise import pose
from eigenbook.handout.roster import Student
from eigenbook.report.pdf import render_pdf
from eigenbook.resources import CASES
from support.cases import load_text
from support.handouts import SPRING, VARIED, load_exercise, press
from support.reports import LEFTOVERS, Page, overflowing_pages, pdf_texts, solved

STUDENT = Student("007", "Rossi", "Anna")


def sheet(printer, exercise, template="student_sheet", student=STUDENT):
    drawn = figures.draw(exercise.to_draw, printer.options.language)
    return printer.assignment(template, student, [Item("1", exercise, drawn, printer.lecturer.writer)])


def pack(printer):
    return printer.pack({case: Solved(*solved(case), []) for case in printer.course.examples})


def with_other_answers(exercise):
    def other(entry):
        return replace(entry, result=replace(entry.result, shown=np.array(4321.0)), tolerance=1)

    questions = [replace(q, rows=[list(map(other, row)) for row in q.rows]) for q in exercise.questions]
    return replace(exercise, questions=questions)


def test_a_sheet_is_the_same_bytes_whatever_the_answers_are(tmp_path):
    printer, exercise = press(tmp_path), pose(load_exercise(VARIED))
    case, other = printer.course.examples[0], with_other_answers(exercise)
    assert sheet(printer, exercise) == sheet(printer, other)
    assert printer.exercises("sheets", {case: (exercise, [])}) == printer.exercises(
        "sheets", {case: (other, [])}
    )
    assert "4321" in Page(sheet(printer, other, "student_solution")).text


def test_a_sheet_has_the_sketch_and_no_other_figure(tmp_path):
    printer, exercise = press(tmp_path), pose(load_text(SPRING))
    drawn = figures.draw(exercise.results, printer.options.language)
    html = printer.exercises("sheets", {printer.course.examples[0]: (exercise, drawn)})
    shown = [figure.name for figure in drawn if base64.b64encode(figure.svg.encode()).decode() in html]
    assert shown == ["sketch"] and len(drawn) > 1
    assert "21.2" not in Page(html).text


def test_a_case_with_no_statement_can_be_solved_from_its_sheet(tmp_path):
    case = load_text("""
        model: {kind: matrices, mass: {diagonal: [3, 5]}, flexibility: [[7, 2], [2, 9]], damping: {ratio: 0.04}}
        analyses: {steady: {kind: harmonic, force: [0, 11], omega: 13}}
    """)
    text = Page(sheet(press(tmp_path), pose(case))).text
    for given in ("(3, 5)", "[7, 2; 2, 9]", "ratio: 0.04", "Forces: (0, 11)", ": 13", "Find the amplitudes"):
        assert given in text


def test_a_name_stays_text(tmp_path):
    student = Student('1"><i>', "<script>alert(1)</script>", r"$\frac$ {{ 7*7 }} *x*")
    page = Page(sheet(press(tmp_path), pose(load_exercise(VARIED)), student=student))
    assert student.name in page.text and student.id in page.text
    assert not page.all("script")


def test_a_bad_formula_in_the_course_names_its_line(tmp_path):
    with pytest.raises(eigenbook.CaseError, match=r"a.course.yaml:2: the formula"):
        pack(press(tmp_path, "title: T\nnotes: $\\frac{$\nchapters: [{title: One}]"))


def test_a_chapter_gets_the_theory_that_its_cases_call_for_once(tmp_path):
    chapters = "title: T\nchapters: [{title: A, cases: spring.yaml}, {title: B, cases: spring.yaml}]"
    pages = re.findall(r'<h2 id="(c\d-\w+)"', pack(press(tmp_path, chapters)))
    assert pages == ["c1-degrees_of_freedom", "c1-oscillator", "c1-modes", "c1-superposition"]


@pytest.mark.parametrize("language", ["en", "it"])
def test_theory_pages_are_set_cleanly(tmp_path, language):
    course = f"title: T\nchapters: [{{title: All, theory: {theory_pages(None)}}}]"
    html = pack(press(tmp_path, course, language))
    assert not LEFTOVERS.search(Page(html).text)
    assert not overflowing_pages(render_pdf(html))


def test_the_contents_give_the_right_pages_and_the_appendix_the_errata(tmp_path):
    frame = CASES / "multi-degree" / "shear-frame.yaml"
    pages = pdf_texts(
        render_pdf(pack(press(tmp_path, f"title: T\nchapters: [{{title: Modes, cases: '{frame}'}}]")))
    )
    example, appendix = (
        int(re.search(rf"{name}\D*(\d+)", pages[1])[1]) for name in ("shear frame", "Appendix")
    )
    assert "Contents" not in pages[0]
    assert (
        "Example 1.1" in pages[example - 1]
        and "Example 1.1" not in pages[example - 2].partition("Contents")[0]
    )
    assert "Printed 2.59; should read 0.59" in pages[appendix - 1]


@pytest.mark.parametrize("language", ["en", "it"])
def test_the_shipped_sheets_are_set_cleanly(tmp_path, language):
    course = read_course(CASES / "dynamics.course.yaml")
    printer = replace(press(tmp_path, language=language), course=course)
    posed = {
        case: (pose(eigenbook.load(case), solved(case)[0]).require_answers(), []) for case in course.examples
    }
    text = Page(printer.exercises("sheets", posed)).text
    assert text.count("(a)") >= len(posed)
    assert not LEFTOVERS.search(text)
