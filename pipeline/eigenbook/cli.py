"""The `eigenbook` command. Each subcommand is a module of `commands`, and imports what it needs when run."""

import io
import sys
from typing import Annotated

import typer

import eigenbook
from eigenbook.commands import baseline, build, check, handout, init, new, schema, show, watch
from eigenbook.commands.options import SnakemakeCommand
from eigenbook.regression.outcome import BAD_INPUT
from eigenbook.workflow.collector import collect_lazily
from eigenbook.workflow.failures import explain

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.command()(init.init)
app.command()(new.new)
app.command()(show.show)
app.command()(check.check)
app.command(cls=SnakemakeCommand)(build.build)
app.command()(watch.watch)
app.command(cls=SnakemakeCommand)(handout.handout)
app.command()(baseline.baseline)
app.command()(schema.schema)


@app.callback(invoke_without_command=True)
def _before(version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False) -> None:
    """Solve textbook problems in structural dynamics, check the printed answers, and write reports."""
    if version:
        print(f"eigenbook {eigenbook.__version__}")
        raise typer.Exit


def main(arguments: list[str] | None = None) -> None:
    """Run a command and exit with its status."""
    collect_lazily()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(arguments, prog_name="eigenbook")
    except Exception as error:
        print(explain(error), file=sys.stderr)
        sys.exit(BAD_INPUT)
