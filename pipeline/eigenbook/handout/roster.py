"""The students of a class, from a list as an office exports it."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from eigenbook import limits
from eigenbook.errors import CaseError, Place, Problems, quote
from eigenbook.handout.spreadsheets import Row, readings

_HEADS = {
    "id": (
        *(
            "matricola",
            "numero matricola",
            "numero di matricola",
            "n matricola",
            "num matricola",
            "matr",
            "n matr",
        ),
        *("student id", "student number", "student no", "id number", "matriculation number"),
        *(
            "registration number",
            "codice identificativo",
            "codice studente",
            "id studente",
            "codice persona",
            "id",
        ),
    ),
    "surname": ("cognome", "surname", "last name", "family name"),
    "given": ("nome", "first name", "given name", "given names", "forename", "forenames", "name"),
    "whole": (
        *("cognome e nome", "nome e cognome", "cognome nome", "nome cognome", "nominativo", "nome completo"),
        *("studente", "full name", "student name", "student"),
    ),
}
"""The heads of each column, the likeliest first. Capitals, accents, spaces and punctuation do not count."""

_ROWS_ABOVE_HEAD = 50
_LONGEST = 200
_MOST_FAULTS = 50
_TOTAL = re.compile(r"(total[ei]?|tot\.)(\s|:|$)", re.IGNORECASE)
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_PLAIN_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,39}")


@dataclass(frozen=True)
class Student:
    id: str
    surname: str = ""
    given: str = ""
    """The whole name, if the list has it in one column."""
    enrolled: bool = True
    """False for a numbered variant, which is nobody's in particular."""

    @property
    def name(self) -> str:
        return f"{self.given} {self.surname}".strip()

    @property
    def stem(self) -> str:
        """Of their files: the id if it is plain, and otherwise its plain part and a digest."""
        if _PLAIN_ID.fullmatch(self.id):
            return self.id
        plain = "-".join(re.findall(r"[A-Za-z0-9]+", self.id))[:30] or "id"
        return f"{plain}.{hashlib.sha256(self.id.encode()).hexdigest()[:10]}"


def numbered(count: int) -> list[Student]:
    """Their ids do not depend on the count."""
    return [Student(f"{number:03}", enrolled=False) for number in range(1, count + 1)]


def read_class_list(path: Path) -> list[Student]:
    """In the order of the file. Raises CaseError, which lists every fault found."""
    headed = [(head, rows) for rows in readings(path) if (head := _find_head(rows))]
    if not headed:
        raise Place(str(path)).error(
            "no row of this class list names a column of ids",
            "Head the columns Matricola, Cognome and Nome, or Student ID, Surname and First name",
        )
    head, rows = max(headed, key=lambda found: len(_columns(found[0][1])))
    students = _students(head, rows, str(path))
    if not students:
        raise Place(str(path), head[0]).error("the class list has no student below its header")
    return students


def _find_head(rows: Iterator[Row]) -> Row | None:
    """Leaves `rows` at the first below it."""
    filled = (row for row in rows if any(map(str.strip, row[1])))
    with suppress(CaseError):  # Split at the wrong separator, a sound file's quotes may not pair up.
        return next((row for row in islice(filled, _ROWS_ABOVE_HEAD) if "id" in _columns(row[1])), None)
    return None


def _columns(cells: list[str]) -> dict[str, int]:
    heads, columns = list(map(_letters, cells)), {}
    for column, spellings in _HEADS.items():
        if known := [spelling for spelling in map(_letters, spellings) if spelling in heads]:
            columns[column] = heads.index(known[0])
    return columns


def _letters(head: str) -> str:
    return re.sub("[^a-z]", "", unicodedata.normalize("NFD", head[:_LONGEST]).lower())


def _students(head: Row, rows: Iterable[Row], file: str) -> list[Student]:
    problems, students, lines = Problems(), [], dict[str, int]()
    columns, heads = _columns(head[1]), list(map(_tidy, head[1]))
    for line, raw in rows:
        place, cells = Place(file, line), list(map(_tidy, raw))
        if not any(map(str.isalnum, "".join(cells))) or cells == heads or _is_total(cells):
            continue
        with problems.gather():
            if any(cells[len(heads) :]):
                raise place.error(
                    "this row has more cells than the header", "Put a name with a comma in quotes"
                )
            student = _student({key: "".join(cells[at : at + 1]) for key, at in columns.items()}, place)
            if (first := lines.setdefault(student.id.casefold(), line)) != line:
                raise place.error(
                    f"the id {quote(student.id)} is repeated (first on line {first})", "Keep one"
                )
            students.append(student)
        if len(students) > limits.STUDENTS:
            raise place.error(f"the class passes the limit of {limits.STUDENTS} students")
        if len(problems.found) >= _MOST_FAULTS:
            break
    problems.raise_any()
    return students


def _student(cells: dict[str, str], place: Place) -> Student:
    number = re.sub(r"""^="(.*)"$|^'(\d+)$|^(\d+)[.,]0$""", r"\1\2\3", cells["id"])
    surname, given = cells.get("surname", ""), cells.get("given", "")
    student = Student(number, surname, given if surname else cells.get("whole") or given)
    if not student.id:
        raise place.error("this row has no id", "Give the student one, or delete the row")
    if _ROUNDED.fullmatch(student.id):
        raise place.error(
            f"a spreadsheet has rounded the id {quote(student.id)}",
            "Format the column as text, and export it again",
        )
    if not student.name and cells.keys() - {"id"} and " " in student.id:
        raise place.error(f"{quote(student.id)} does not seem to be a student", "Delete the row")
    if max(len(student.id), len(student.name)) > _LONGEST:
        raise place.error(
            f"an id or a name passes the limit of {_LONGEST} characters", "Look for a stray quote"
        )
    return student


def _is_total(cells: list[str]) -> bool:
    """A closing row such as `Totale studenti: 25`."""
    first, *others = filter(None, cells)
    return bool(_TOTAL.match(first)) and all(map(str.isdecimal, others))


def _tidy(cell: str) -> str:
    """On one line, with nothing invisible, and with accents coded in one way."""
    words = unicodedata.normalize("NFC", cell).split()
    return " ".join(filter(None, ("".join(filter(str.isprintable, word)) for word in words)))
