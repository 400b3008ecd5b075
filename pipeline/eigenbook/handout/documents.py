"""The course pack, exercise sheets and solutions as HTML, from `templates/handout/`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from eigenbook.figures.data import Figure
from eigenbook.handout.course import Chapter, Course
from eigenbook.handout.exercise import Exercise
from eigenbook.handout.roster import Student
from eigenbook.report.author import Author
from eigenbook.report.environment import render_document
from eigenbook.report.options import Options
from eigenbook.report.page import CasePage
from eigenbook.report.prose import Writer
from eigenbook.results.data import About, Results
from eigenbook.verification.data import Verification

_THEORY = {
    "sdof": ("degrees_of_freedom", "oscillator"),
    "decrement": ("oscillator",),
    "lagrangian": ("lagrange",),
    "rigid_bars": ("lagrange",),
    "modal": ("modes",),
    "harmonic": ("superposition",),
    "forced": ("superposition",),
    "spectrum": ("support_motion",),
    "buckling": ("stability",),
    "stability": ("stability",),
}
"""The pages that a kind of model or analysis calls for, in a chapter that names none."""


@dataclass(frozen=True)
class Solved:
    """A case as a build's stages leave it."""

    results: Results
    verification: Verification
    figures: list[Figure]


@dataclass(frozen=True)
class Item:
    """An exercise in its place in a document."""

    number: str
    exercise: Exercise
    figures: Sequence[Figure]
    writer: Writer

    @cached_property
    def author(self) -> Author:
        return Author(self.exercise.results.about, self.exercise.path, self.writer)

    @property
    def sketch(self) -> Figure | None:
        return next((each for each in self.figures if (each.section, each.name) == ("model", "sketch")), None)

    def working(self, options: Options) -> CasePage:
        figures = [figure for figure in self.figures if figure is not self.sketch]
        label = f"{self.number}." if self.number.isdecimal() else ""
        results, path = self.exercise.working, self.exercise.path
        return CasePage(
            results, None, figures, options, path, prefix=f"e{self.number}-", label=label, level=3
        )


@dataclass(frozen=True)
class PackChapter:
    number: int
    chapter: Chapter
    theory: list[str]
    examples: dict[str, CasePage]
    """By their numbers."""


@dataclass(frozen=True)
class Press:
    """Sets the documents of one course."""

    course: Course
    options: Options

    @cached_property
    def lecturer(self) -> Author:
        """Sets the course file's own texts."""
        path = self.course.path
        about = About(path.stem, path.name, "", self.course.title.prose, {}, {}, {}, [], None, {})
        return Author(about, path, Writer(self.options.language))

    @property
    def assignment_title(self) -> str:
        """As plain text."""
        title = self.course.assignment.title
        return self.lecturer.plain(title.prose, title.line) or self.options.language.say("handout.assignment")

    def pack(self, solved: Mapping[Path, Solved]) -> str:
        chapters, taught = [], set[str]()
        for number, chapter in enumerate(self.course.chapters, 1):
            theory = chapter.theory
            if theory is None:
                theory = [page for page in _called_for(chapter, solved) if page not in taught]
            taught.update(theory)
            examples = {n: self._example(n, case, solved[case]) for n, case in _numbered(number, chapter)}
            chapters.append(PackChapter(number, chapter, theory, examples))
        return self._render("pack", chapters=chapters)

    def exercises(self, template: str, posed: Mapping[Path, tuple[Exercise, list[Figure]]]) -> str:
        """`sheets` or `solutions`, of every chapter. An exercise has the number of its example in the pack."""
        writer = self.lecturer.writer
        groups = [
            (number, chapter, [Item(n, *posed[case], writer) for n, case in _numbered(number, chapter)])
            for number, chapter in enumerate(self.course.chapters, 1)
            if chapter.cases
        ]
        return self._render(template, groups=groups)

    def assignment(self, template: str, student: Student, items: Sequence[Item]) -> str:
        """`student_sheet` or `student_solution`."""
        return self._render(template, student=student, items=items, title=self.assignment_title)

    def _example(self, number: str, case: Path, solved: Solved) -> CasePage:
        content = (solved.results, solved.verification, solved.figures)
        return CasePage(*content, self.options, case, prefix=f"e{number}-", level=3)

    def _render(self, template: str, **context: Any) -> str:
        name = f"handout/{template}.html.j2"
        return render_document(name, self.options, course=self.course, lecturer=self.lecturer, **context)


def _numbered(number: int, chapter: Chapter) -> list[tuple[str, Path]]:
    return [(f"{number}.{position}", case) for position, case in enumerate(chapter.cases, 1)]


def _called_for(chapter: Chapter, solved: Mapping[Path, Solved]) -> list[str]:
    pages: list[str] = []
    for section in (each for case in chapter.cases for each in solved[case].results.sections.values()):
        pages += _THEORY.get(section.kind, ())
        pages += ["support_motion"] * bool(section.facts.get("support") or "ground_acceleration" in section)
    return list(dict.fromkeys(pages))
