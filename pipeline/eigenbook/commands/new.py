"""`eigenbook new`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from eigenbook.commands.options import CASES
from eigenbook.errors import Place, quote, suggest
from eigenbook.files import write_atomically
from eigenbook.workflow.discovery import SUFFIXES

STARTERS = {path.stem: path for path in sorted(Path(__file__).with_name("starters").glob("*.yaml"))}
"""A commented case for each kind of model."""


def new(
    kind: Annotated[str, typer.Argument(help=f"One of: {', '.join(STARTERS)}.", metavar="KIND")],
    file: Annotated[
        Path | None,
        typer.Argument(
            help="Where to write it.", metavar="FILE", show_default="KIND.yaml, in cases if that exists"
        ),
    ] = None,
) -> None:
    """Write a commented case that runs, to edit into your own."""
    starter = STARTERS.get(kind.lower().replace("-", "_"))
    if starter is None:
        raise typer.BadParameter(
            f"{quote(kind)} is no kind of model. {suggest(kind, STARTERS)}", param_hint="KIND"
        )
    target = file or (CASES if CASES.is_dir() else Path())
    if target.is_dir():
        target /= starter.name
    elif target.suffix.lower() not in SUFFIXES:
        target = target.with_name(target.name + starter.suffix)
    if target.exists():
        raise Place(str(target)).error("this file exists already", f"Name another: eigenbook new {kind} FILE")
    write_atomically(target, starter.read_bytes())
    print(f"Wrote {target}\nNext: eigenbook check {shlex.quote(str(target))}")
