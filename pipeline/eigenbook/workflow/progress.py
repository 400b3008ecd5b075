"""Showing how far Snakemake has got."""

import re
import sys
import time
from collections.abc import Iterable, Iterator
from typing import IO

_STEPS = re.compile(r"^(\d+) of (\d+) steps \(")
_SECONDS_BETWEEN_LINES = 5


def follow(output: Iterable[str], log: IO[str]) -> None:
    """Copy Snakemake's output to `log`. A terminal is shown a bar, and anything else a line now and then."""
    (_show_bar if sys.stderr.isatty() else _show_lines)(_steps(output, log))


def _steps(output: Iterable[str], log: IO[str]) -> Iterator[tuple[int, int]]:
    for line in output:
        log.write(line)
        if found := _STEPS.match(line):
            yield int(found[1]), int(found[2])


def _show_bar(steps: Iterable[tuple[int, int]]) -> None:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = ("Building", BarColumn(), MofNCompleteColumn(), "jobs", TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("", total=None)
        for done, total in steps:
            bar.update(task, completed=done, total=total)


def _show_lines(steps: Iterable[tuple[int, int]]) -> None:
    due = 0.0
    for done, total in steps:
        if time.monotonic() >= due or done == total:
            print(f"Building: {done} of {total} jobs done", file=sys.stderr, flush=True)
            due = time.monotonic() + _SECONDS_BETWEEN_LINES
