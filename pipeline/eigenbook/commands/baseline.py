"""`eigenbook baseline`."""

from pathlib import Path
from typing import Annotated

import typer

from eigenbook.commands.options import CASES, Paths
from eigenbook.commands.terminal import complain, print_details
from eigenbook.errors import Problems
from eigenbook.regression.checking import check_case
from eigenbook.regression.outcome import BAD_INPUT, exit_status, tally
from eigenbook.workflow.discovery import absolute, find_cases, name_cases


def baseline(
    paths: Paths = None,
    out: Annotated[Path, typer.Option(help="The file to write.", metavar="FILE", dir_okay=False)] = Path(
        "baseline.json"
    ),
) -> None:
    """Record all computed results, for 'check --baseline' to notice any change."""
    from eigenbook.regression.baseline import Baseline
    from eigenbook.regression.snapshot import Snapshot

    problems = Problems()
    cases = name_cases(find_cases(paths or [CASES], problems))
    problems.raise_any()
    outcomes, snapshots = [], {}
    for name, path in cases.items():
        outcome, results = check_case(name, path)
        outcomes.append(outcome)
        print_details(outcome)
        if results and outcome.verification:
            snapshots[absolute(path)] = Snapshot.take(results, outcome.verification)
    if (status := exit_status(outcomes)) == BAD_INPUT:
        complain([f"{out} was not written, because it would lack the cases above"])
    else:
        Baseline(snapshots).write(out)
        print(f"Recorded in {out}: {tally(outcomes)}")
    raise typer.Exit(status)
