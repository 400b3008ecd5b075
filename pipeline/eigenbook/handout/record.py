"""What the lecturer keeps of one student's sheet: all that the answer key and the Moodle quiz need."""

from collections.abc import Sequence
from dataclasses import dataclass

from eigenbook.handout.roster import Student

_ENOUGH_VARIETY = 0.9
"""The share of a class that should have answers of their own. Independent draws always repeat a few."""


@dataclass(frozen=True)
class Number:
    """A datum or an answer. `name` and `unit` are plain text."""

    name: str
    value: float
    unit: str


@dataclass(frozen=True)
class Marked:
    """One number that a student is to find."""

    label: str
    """Of its question, such as `2b`."""
    number: Number
    tolerance: float
    in_symbols: bool
    """Its unit includes a symbolic factor, so a student is told it and does not type it."""
    prompt: str
    """HTML for Moodle."""


@dataclass(frozen=True)
class Task:
    """A student's variant of one exercise."""

    case: str
    title: str
    possible: int
    """How many variants the exercise has."""
    data: list[Number]
    answers: list[Marked]
    statement: str
    """HTML for Moodle."""
    pictures: dict[str, str]
    """In base 64, by the file names that the statement uses."""


@dataclass(frozen=True)
class Record:
    student: Student
    title: str
    """Of the assignment."""
    tasks: list[Task]


def variety_warnings(records: Sequence[Record]) -> list[str]:
    """A line for each exercise in which too many students have the same answers."""
    warnings = []
    for tasks in zip(*(record.tasks for record in records), strict=True):
        numbers = ([marked.number for marked in task.answers] or task.data for task in tasks)
        distinct, first = len({tuple(f"{n.value:.8g}" for n in each) for each in numbers}), tasks[0]
        if distinct < _ENOUGH_VARIETY * len(tasks) or first.possible < len(tasks):
            warnings.append(
                f"warning: {first.case} has too few distinct variants: {distinct} among {len(tasks)} students, "
                f"of {first.possible} possible. Give its `exercise` wider ranges, finer steps or more to `vary`"
            )
    return warnings
