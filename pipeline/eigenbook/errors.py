"""Bad input: where it is, what is wrong with it, and the likely mend."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, order=True)
class Place:
    """A line of an input file, counted from 1."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, cause: str, mend: str = "") -> "CaseError":
        """The error to raise for a fault on this line."""
        return CaseError([Problem(self, cause, mend)])


@dataclass(frozen=True)
class Problem:
    """One fault in an input file."""

    place: Place
    cause: str
    mend: str = ""

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" + (f". {self.mend}" if self.mend else "")
        return printable(text)


class CaseError(Exception):
    """Bad input. Carries every fault that was found, in the order of the file."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.place)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, cause: str, mend: str = "") -> None:
        self.found.append(Problem(place, cause, mend))

    @contextmanager
    def gather(self) -> Iterator[None]:
        """Keep the faults that the block raises, and go on after it."""
        try:
            yield
        except CaseError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise CaseError(self.found)


def suggest(word: str, known: Iterable[str]) -> str:
    """A mend for an unknown name: the nearest known one, or else the list of them."""
    names = list(known)
    by_lower = {name.lower(): name for name in names}
    if near := get_close_matches(word.lower()[:80], by_lower, n=1):
        return f"Did you mean '{by_lower[near[0]]}'?"
    return f"Known: {', '.join(names[:30])}" if names else ""


def printable(text: str) -> str:
    """Text with its control characters spelt out, so that it cannot drive a terminal."""
    return "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)


def quote(text: object, length: int = 60) -> str:
    """Input text for a message: in quotes, and cut short if it is long."""
    text = str(text)
    return f"'{text}'" if len(text) <= length else f"'{text[:length]}…'"
