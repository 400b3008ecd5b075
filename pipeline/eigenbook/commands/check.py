"""`eigenbook check`."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from eigenbook.commands.options import CASES, Paths
from eigenbook.commands.terminal import complain, print_details, print_verdicts
from eigenbook.errors import Problems
from eigenbook.files import write_atomically
from eigenbook.regression.checking import check_case
from eigenbook.regression.outcome import Outcome, exit_status
from eigenbook.verification.data import Verification
from eigenbook.workflow.discovery import find_cases, name_cases, near


def check(
    paths: Paths = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the checks as JSON, and nothing else.")
    ] = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Also fail a case that has no references.")
    ] = False,
    baseline: Annotated[
        Path | None, typer.Option(help="Also fail on any change from this baseline.", metavar="FILE")
    ] = None,
    junit: Annotated[
        Path | None, typer.Option(help="Write JUnit XML.", metavar="FILE", dir_okay=False)
    ] = None,
    summary: Annotated[
        Path | None, typer.Option(help="Write a summary in Markdown.", metavar="FILE", dir_okay=False)
    ] = None,
) -> None:
    """Solve cases and compare them with their printed values. Writes no file unless asked."""
    outcomes = []
    for outcome in _outcomes(paths or [CASES], baseline):
        outcomes.append(outcome)
        if as_json:
            complain([*outcome.problems, *(f"{outcome.path}: {line}" for line in outcome.drift)])
        else:
            print_details(outcome)
    if as_json:
        print(json.dumps({"cases": [outcome.to_json() for outcome in outcomes]}, allow_nan=False))
    else:
        print_verdicts(outcomes)
    if strict:
        unverified = (outcome.path for outcome in outcomes if outcome.status == "unverified")
        complain(f"{path}: it has no references, which --strict does not allow" for path in unverified)
    if junit:
        from eigenbook.regression.junit import junit_xml

        _write(junit, junit_xml(outcomes, strict))
    if summary:
        from eigenbook.regression.summary import markdown_summary

        _write(summary, markdown_summary(outcomes, strict))
    raise typer.Exit(exit_status(outcomes, strict))


def _outcomes(paths: list[Path], baseline: Path | None) -> Iterator[Outcome]:
    problems = Problems()
    cases = name_cases(find_cases(paths, problems))
    for problem in problems.found:
        path = Path(problem.place.file)
        yield Outcome(path.stem or str(path), path, problems=[str(problem)])
    if baseline is None:
        yield from (check_case(name, path)[0] for name, path in cases.items())
    else:
        yield from _against(baseline, cases, paths)


def _against(file: Path, cases: dict[str, Path], asked: list[Path]) -> Iterator[Outcome]:
    from eigenbook.regression.baseline import Baseline
    from eigenbook.regression.drift import drift
    from eigenbook.regression.snapshot import Snapshot

    baseline = Baseline.read(file)
    matched = baseline.match(cases.values())
    for name, path in cases.items():
        outcome, results = check_case(name, path)
        if path not in matched:
            complain([f"{path}: note: it is not in the baseline. 'eigenbook baseline' records it"])
        elif results and outcome.verification:
            changes = drift(baseline.cases[matched[path]], Snapshot.take(results, outcome.verification))
            outcome = replace(outcome, drift=list(changes))
        yield outcome
    for path in baseline.vanished(matched, asked):
        yield Outcome(path.stem, near(path), Verification(path.stem, [], []), drift=["the case has vanished"])


def _write(path: Path, text: str) -> None:
    """A device or a link, such as /dev/stdout, is written through and not replaced."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        path.write_text(text, encoding="utf-8")
    else:
        write_atomically(path, text)
