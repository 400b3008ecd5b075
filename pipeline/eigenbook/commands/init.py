"""`eigenbook init`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from eigenbook import resources
from eigenbook.commands.new import STARTERS
from eigenbook.commands.options import CASES
from eigenbook.files import write_atomically


def init(
    folder: Annotated[Path, typer.Argument(help="Where to start.", metavar="DIR", file_okay=False)] = Path(),
    everything: Annotated[
        bool, typer.Option("--all", help="Copy the shipped textbook cases instead.")
    ] = False,
) -> None:
    """Start DIR/cases with a commented example of each kind of model. No file is overwritten."""
    examples = {starter.name: starter for starter in STARTERS.values()}
    if everything:
        shipped = (f for f in sorted(resources.CASES.rglob("*")) if f.is_file() and f.suffix != ".json")
        examples = {str(file.relative_to(resources.CASES)): file for file in shipped}
    fresh = {name: file for name, file in examples.items() if not (folder / CASES / name).exists()}
    for name, file in fresh.items():
        write_atomically(folder / CASES / name, file.read_bytes())
    kept = len(examples) - len(fresh)
    print(
        f"Wrote {len(fresh)} files in {folder / CASES}" + (f", and left {kept} as they were" if kept else "")
    )
    print("Next: " + ("" if folder == Path() else f"cd {shlex.quote(str(folder))} && ") + "eigenbook build")
