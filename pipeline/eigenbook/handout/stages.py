"""What each job of `rules/handout.smk` does. It runs in the work folder, and its arguments are text."""

import gc
from functools import lru_cache
from pathlib import Path

from eigenbook.errors import Problems
from eigenbook.figures import draw, read_figures
from eigenbook.files import write_atomically
from eigenbook.handout import plan
from eigenbook.handout.documents import Item, Press, Solved
from eigenbook.handout.exercise import Exercise, pose
from eigenbook.handout.marking import task_of
from eigenbook.handout.plan import Handout
from eigenbook.handout.quoted_values import refuse_quoted_values
from eigenbook.handout.record import Record
from eigenbook.handout.store import read_stored, store
from eigenbook.handout.variants import Family, SelfCheckError
from eigenbook.loading import load
from eigenbook.results.store import read_results
from eigenbook.verification.data import Verification
from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.fingerprints import file_digest


def verify() -> None:
    """Nothing is handed out unless every case passes, and every assigned one can be varied."""
    handout, problems = Handout.read(), Problems()
    failed = [name for name in handout.folders.values() if Verification.read(Path(name)).status == "fail"]
    if failed:
        raise BuildError(f"{plan.FAILS}: {', '.join(failed)}")
    for case in handout.assigned:
        with problems.gather():
            _require_variants(_family(case), Path(handout.folders[case]), handout.seed)
    problems.raise_any()


def pack() -> None:
    handout = Handout.read()
    solved = {case: _solved(Path(handout.folders[case])) for case in handout.course.examples}
    write_atomically(Path(f"{plan.PACK}.html"), _press(handout).pack(solved))


def exercises() -> None:
    handout, problems, posed = Handout.read(), Problems(), {}
    for case in handout.course.examples:
        with problems.gather():
            solved = _solved(Path(handout.folders[case]))
            posed[case] = pose(load(case), solved.results).require_answers(), solved.figures
    problems.raise_any()
    for name, template in ((plan.EXERCISES, "sheets"), (plan.SOLUTIONS, "solutions")):
        write_atomically(Path(f"{name}.html"), _press(handout).exercises(template, posed))


def student(stem: str) -> None:
    """What was made from their former sheet goes first, so that an interrupted run leaves no key that is wrong."""
    handout = Handout.read()
    for stale in (*handout.gathered, *[f"{name}.pdf" for name in plan.own_documents(stem) if handout.pdf]):
        Path(stale).unlink(missing_ok=True)
    press, who = _press(handout), handout.students[stem]
    items, tasks = [], []
    for number, family in enumerate(map(_family, handout.assigned), 1):
        exercise = _draw(family, handout.seed, who.id)
        figures = draw(exercise.to_draw, press.options.language)
        items.append(Item(str(number), exercise, figures, press.lecturer.writer))
        tasks.append(task_of(items[-1], family, press.options))
    for name, template in zip(plan.own_documents(stem), ("student_sheet", "student_solution"), strict=True):
        write_atomically(Path(f"{name}.html"), press.assignment(template, who, items))
    store(Record(who, press.assignment_title, tasks), Path(plan.RECORDS, f"{stem}.json"))


def course_pdfs() -> None:
    _write_pdfs(Handout.read().documents)


def student_pdfs(stem: str) -> None:
    _write_pdfs(plan.own_documents(stem))


def all_sheets() -> None:
    from eigenbook.handout.binding import bind

    handout = Handout.read()
    sheets = dict(zip(handout.students.values(), map(Path, handout.sheets), strict=True))
    write_atomically(Path(plan.ALL_SHEETS), bind(sheets))


def answers() -> None:
    from eigenbook.handout.answer_key import answer_key
    from eigenbook.handout.moodle import moodle_xml

    handout = Handout.read()
    records = [read_stored(Record, Path(record)) for record in handout.records]
    write_atomically(Path(plan.KEY), answer_key(records, handout.style.options().language))
    write_atomically(Path(plan.MOODLE), moodle_xml(records))


def _write_pdfs(documents: list[str]) -> None:
    from eigenbook.report.pdf import PdfError, render_pdf

    for document in documents:
        try:
            content = render_pdf(Path(f"{document}.html").read_text(encoding="utf-8"))
        except PdfError as error:
            raise BuildError(error) from None
        write_atomically(Path(f"{document}.pdf"), content)
        gc.collect()  # A layout's boxes refer to one another, and would otherwise outlast the next layout.


def _press(handout: Handout) -> Press:
    return Press(handout.course, handout.style.options())


def _solved(folder: Path) -> Solved:
    return Solved(read_results(folder), Verification.read(folder), read_figures(folder))


def _family(case: Path) -> Family:
    return _loaded(case, file_digest(case))


@lru_cache(maxsize=32)
def _loaded(case: Path, digest: str) -> Family:
    """A worker serves many students, and reads each case once."""
    return Family(load(case))


def _draw(family: Family, seed: int, student: str) -> Exercise:
    try:
        return family.draw(seed, student)
    except SelfCheckError as error:
        raise BuildError(f"{plan.FAILS}: {error}") from None


def _require_variants(family: Family, folder: Path, seed: int) -> None:
    """Faults that every student's job would meet are reported once, here."""
    refuse_quoted_values(pose(family.case, read_results(folder)), list(family.ranges))
    _draw(family, seed, "")
