"""`eigenbook show`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from eigenbook.commands.terminal import complain
from eigenbook.errors import printable
from eigenbook.regression.checking import check_case
from eigenbook.regression.outcome import Outcome, describe, exit_status
from eigenbook.words import pick

if TYPE_CHECKING:
    from eigenbook.results.data import Results


def show(
    case: Annotated[Path, typer.Argument(help="A case file.", metavar="CASE", readable=False)],
    full: Annotated[bool, typer.Option("--full", help="Print every entry of large results.")] = False,
) -> None:
    """Print the results of a case, each under the name by which a reference asks for it."""
    outcome, results = check_case(case.stem, case)
    for line in _lines(outcome, results, full) if results else ():
        print(printable(line))
    complain(outcome.problems)
    raise typer.Exit(exit_status([outcome]))


def _lines(outcome: Outcome, results: "Results", full: bool) -> Iterator[str]:
    from eigenbook.commands.listing import parameter_lines, section_lines

    yield pick(results.about.title)
    yield from parameter_lines(results.parameters)
    for name, section in results.sections.items():
        yield from section_lines(name, section, full)
    yield ""
    yield "A reference's `quantity` is a name above, an entry of one (counted from 1), or algebra on them."
    yield ""
    yield f"References: {outcome.status}"
    for comparison in outcome.verification.comparisons if outcome.verification else ():
        yield from (f"  {check.verdict:9}{describe(comparison, check)}" for check in comparison.checks)
