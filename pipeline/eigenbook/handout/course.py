"""A course file: its chapters of cases, and its assignment."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.case.fields import OneOrMore, Raw, Words
from eigenbook.case.spec import Spec, read_spec
from eigenbook.case.tree import Text, child, keyword
from eigenbook.case.yaml_reader import parse_yaml
from eigenbook.errors import CaseError, Problems, quote, suggest
from eigenbook.language import available
from eigenbook.resources import TEMPLATES
from eigenbook.words import Prose
from eigenbook.workflow.discovery import absolute, find_cases

NO_THEORY = "none"


class ChapterSpec(Spec):
    title: Words
    theory: OneOrMore[Raw] | None = None
    notes: Words = {}
    cases: OneOrMore[Raw] | None = None


class AssignmentSpec(Spec):
    title: Words = {}
    notes: Words = {}
    seed: Annotated[int, Field(ge=0)] = 0
    cases: OneOrMore[Raw]


class CourseSpec(Spec):
    format: Literal["1"] = "1"
    title: Words
    course: Words = {}
    author: Words = {}
    language: Raw | None = None
    notes: Words = {}
    chapters: OneOrMore[ChapterSpec] | None = None
    assignment: AssignmentSpec | None = None

    def check(self) -> None:
        if not self.chapters and not self.assignment:
            raise self.place.error("a course needs `chapters`, an `assignment`, or both")


@dataclass(frozen=True)
class Passage:
    """An author's Markdown, with the line where it starts."""

    prose: Prose
    line: int

    @classmethod
    def of(cls, spec: Spec, key: str) -> "Passage":
        return cls(getattr(spec, key), spec.place_of(key).line)

    def __bool__(self) -> bool:
        return bool(self.prose)


@dataclass(frozen=True)
class Chapter:
    title: Passage
    notes: Passage
    theory: list[str] | None
    """The names of its theory pages. None leaves them to be chosen from its cases."""
    cases: list[Path]


@dataclass(frozen=True)
class Assignment:
    """Without cases of its own, it is of those in the chapters whose parameters vary."""

    title: Passage
    notes: Passage
    seed: int
    cases: list[Path]


@dataclass(frozen=True)
class Course:
    """Its paths are absolute."""

    path: Path
    title: Passage
    name: Passage
    author: Passage
    notes: Passage
    language: str
    chapters: list[Chapter]
    assignment: Assignment

    @property
    def examples(self) -> list[Path]:
        """The cases of its chapters, each once."""
        return list(dict.fromkeys(case for chapter in self.chapters for case in chapter.cases))


def read_course(path: Path, templates: Path | None = None) -> Course:
    """Raises CaseError, which lists every fault found. `templates` is the user's folder."""
    problems, spec = Problems(), None
    tree = parse_yaml(decode(read_bytes(path, limits.FILE_BYTES), str(path)), str(path), problems)
    if child(tree, "model") is not None:
        raise tree.place.error(
            "this is a case, not a course", "List it under a chapter of a *.course.yaml file"
        )
    with problems.gather():
        spec = read_spec(CourseSpec, tree)
    if spec is None:
        raise CaseError(problems.found)
    task = spec.assignment or AssignmentSpec.model_construct(cases=[])
    course = Course(
        absolute(path),
        title=Passage.of(spec, "title"),
        name=Passage.of(spec, "course"),
        author=Passage.of(spec, "author"),
        notes=Passage.of(spec, "notes"),
        language=_language(spec.language, templates, problems),
        chapters=[
            Chapter(
                Passage.of(chapter, "title"),
                Passage.of(chapter, "notes"),
                _theory(chapter.theory, templates, problems) if chapter.theory else None,
                _cases(chapter.cases or [], path.parent, problems),
            )
            for chapter in spec.chapters or []
        ],
        assignment=Assignment(
            Passage.of(task, "title"),
            Passage.of(task, "notes"),
            task.seed,
            _cases(task.cases, path.parent, problems),
        ),
    )
    problems.raise_any()
    return course


def theory_pages(templates: Path | None) -> list[str]:
    folders = [folder / "handout" / "theory" for folder in (TEMPLATES, templates) if folder]
    return sorted(
        {page.name.removesuffix(".html.j2") for folder in folders for page in folder.glob("*.html.j2")}
    )


def _theory(names: list[Text], templates: Path | None, problems: Problems) -> list[str]:
    known = [*theory_pages(templates), NO_THEORY]
    for name in names:
        if keyword(name) not in known:
            problems.add(name.place, f"there is no theory page {quote(name)}", suggest(name, known))
    return [page for page in dict.fromkeys(map(keyword, names)) if page != NO_THEORY]


def _language(code: Text | None, templates: Path | None, problems: Problems) -> str:
    known = available(templates)
    if code and code.lower() not in known:
        problems.add(code.place, f"there is no wording for the language {quote(code)}", suggest(code, known))
    return code.lower() if code else "en"


def _cases(names: list[Text], folder: Path, problems: Problems) -> list[Path]:
    """Each name is a file or a folder, relative to the course."""
    found: list[Path] = []
    for name in names:
        missing = Problems()
        found += find_cases([folder / name.replace("\\", "/")], missing)
        for problem in missing.found:
            mend = problem.mend if problem.mend.startswith("Did") else "A path is relative to the course file"
            problems.add(name.place, f"{quote(name)}: {problem.cause}", mend)
    return list(dict.fromkeys(map(absolute, found)))
