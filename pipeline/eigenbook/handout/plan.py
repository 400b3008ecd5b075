"""What one handout is to make, as the rules and their jobs see it.

Snakemake works in a hidden folder within the output folder, so a document's path starts with `../`.
"""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Protocol

from eigenbook.handout.course import Course
from eigenbook.handout.roster import Student
from eigenbook.handout.store import read_stored, store
from eigenbook.workflow.fingerprints import USES, Uses, digest, fingerprint
from eigenbook.workflow.folders import OUTPUTS, STATE
from eigenbook.workflow.style import Style

WORK = ".handout"
LOGS = f"{STATE}/handout"
VERIFIED = f"{STATE}/verified"
RECORDS = f"{STATE}/students"

PACK, EXERCISES, SOLUTIONS = "../course-pack", "../exercises", "../solutions"
SHEETS, WORKED = "../assignment/sheets", "../assignment/solutions"
ALL_SHEETS, KEY, MOODLE = (
    f"../assignment/{name}" for name in ("all-sheets.pdf", "answer-key.csv", "moodle.xml")
)

STAGES = ["solve", "compare", "figures"]
"""Those of a build that a handout needs of each case."""

FAILS = "verification failed, so nothing is handed out"
"""How a job's log starts if a check has failed, and the input is not at fault."""

_FILE = f"{STATE}/handout.json"
_USES = Uses(("handout", *USES["html"].code), USES["html"].libraries, USES["html"].templates)


def own_documents(stem: str) -> list[str]:
    """A student's sheet and solution, without their suffixes."""
    return [f"{SHEETS}/{stem}", f"{WORKED}/{stem}"]


class Wildcards(Protocol):
    """A job's, as Snakemake passes them."""

    student: str


@dataclass(frozen=True)
class Handout:
    course: Course
    folders: dict[Path, str]
    """The folder in which each case is solved."""
    assigned: list[Path]
    students: dict[str, Student]
    """By the stem of their files, in the order of the class list."""
    seed: int
    style: Style
    pdf: bool

    @classmethod
    def read(cls, work: Path = Path()) -> "Handout":
        return read_stored(cls, work / _FILE)

    def write(self, work: Path) -> None:
        store(self, work / _FILE)

    @property
    def documents(self) -> list[str]:
        """Those for the whole class, without their suffixes."""
        return [PACK] * bool(self.course.chapters) + [EXERCISES, SOLUTIONS] * bool(self.course.examples)

    @property
    def gathered(self) -> list[str]:
        """The files that hold something of every student."""
        return [*[ALL_SHEETS] * self.pdf, KEY, MOODLE] if self.students else []

    @property
    def targets(self) -> list[str]:
        own = [name for stem in self.students for name in own_documents(stem)]
        suffixes = (".html", ".pdf") if self.pdf else (".html",)
        return [name + suffix for name in (*self.documents, *own) for suffix in suffixes] + self.gathered

    @property
    def sheets(self) -> list[str]:
        return [f"{SHEETS}/{stem}.pdf" for stem in self.students]

    @property
    def records(self) -> list[str]:
        return [f"{RECORDS}/{stem}.json" for stem in self.students]

    def outputs(self, cases: list[Path], stages: list[str] = STAGES) -> list[str]:
        return [f"{self.folders[case]}/{OUTPUTS[stage]}" for case in cases for stage in stages]

    @cached_property
    def fingerprint(self) -> str:
        """Of the code, templates and style that set any document."""
        return digest(fingerprint(_USES, self.style.template_folder), self.style)

    @property
    def of_course(self) -> str:
        """A digest of what the documents for the whole class say, beside their cases."""
        course = self.course
        return digest(
            self.fingerprint, course.title, course.name, course.author, course.notes, course.chapters
        )

    @property
    def of_class(self) -> str:
        return digest(self.fingerprint, list(self.students))

    def of_student(self, wildcards: Wildcards) -> str:
        """A digest of all that a student's sheet says, beside its cases. No other student is in it."""
        course, task = self.course, self.course.assignment
        texts = [
            passage.prose for passage in (course.title, course.name, course.author, task.title, task.notes)
        ]
        return digest(self.fingerprint, texts, self.assigned, self.seed, self.students[wildcards.student])
