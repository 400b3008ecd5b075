"""Outcomes on the terminal: verdicts on standard output, bad input on standard error."""

import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from eigenbook.errors import printable
from eigenbook.regression.outcome import Outcome, tally
from eigenbook.verification.data import VERDICTS

if TYPE_CHECKING:
    from eigenbook.workflow.outcomes import Built

_COLOURS = {"pass": "green", "unverified": "yellow", "fail": "red", "error": "red"}
_MOST_FAILURES = 20
_UNLOCATED = re.compile(r"(?P<file>[^:]+): (?P<cause>.+)")


def complain(problems: Iterable[object]) -> None:
    for problem in problems:
        print(printable(str(problem)), file=sys.stderr, flush=True)


def print_details(outcome: Outcome) -> None:
    """What is wrong with a case, if anything is."""
    complain(outcome.problems)
    _print_failures(outcome)


def _print_failures(outcome: Outcome) -> None:
    for lines in (outcome.failures, [f"{outcome.path}: against the baseline, {d}" for d in outcome.drift]):
        for line in lines[:_MOST_FAILURES]:
            print(printable(line), flush=True)
        if len(lines) > _MOST_FAILURES:
            print(printable(f"{outcome.path}: and {len(lines) - _MOST_FAILURES} more"), flush=True)


def print_verdicts(outcomes: Sequence[Outcome]) -> None:
    """A row for each case with its counts of verdicts, and the totals."""
    width = max(len("Case"), *(len(outcome.name) for outcome in outcomes))

    def row(name: str, status: str, counts: Iterable[object]) -> None:
        shown = typer.style(f"{status:10}", fg=None if os.environ.get("NO_COLOR") else _COLOURS.get(status))
        typer.echo(f"{name:{width}}  {shown}" + "".join(f"{count:>9}" for count in counts))

    row("Case", "Status", map(str.capitalize, VERDICTS))
    for outcome in outcomes:
        row(outcome.name, outcome.status, outcome.counts.values() if outcome.verification else "-" * 4)
    if len(outcomes) > 1:
        row("Total", "", map(sum, zip(*(outcome.counts.values() for outcome in outcomes), strict=True)))
    print(tally(outcomes))


def print_built(built: "Built", out: Path) -> None:
    """What went wrong, the verdicts, and the page to open."""
    complain(_gathered([*(line for outcome in built.outcomes for line in outcome.problems), *built.problems]))
    for outcome in built.outcomes:
        _print_failures(outcome)
    if built.outcomes:
        print_verdicts(built.outcomes)
    if built.page:
        print(f"Open {out / built.page}", flush=True)


def _gathered(problems: list[str]) -> Iterator[str]:
    """A cause that lies on no line of a case, such as a full disk, is given once for all that it stopped."""
    files: dict[str, list[str]] = {}
    for problem in problems:
        if found := _UNLOCATED.fullmatch(problem):
            files.setdefault(found["cause"], []).append(found["file"])
        else:
            yield problem
    for cause, (first, *rest) in files.items():
        yield f"{first} and {len(rest)} more: {cause}" if rest else f"{first}: {cause}"
