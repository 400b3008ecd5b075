"""`eigenbook build`."""

from typing import Annotated

import typer

from eigenbook.commands import options
from eigenbook.commands.terminal import complain, print_built
from eigenbook.errors import Problems
from eigenbook.regression.outcome import BAD_INPUT, exit_status
from eigenbook.workflow.discovery import find_cases


def build(
    context: typer.Context,
    paths: options.Paths = None,
    out: options.Out = options.REPORTS,
    lang: options.Lang = "en",
    paper: options.Paper = "a4",
    templates: options.Templates = None,
    cores: options.Cores = None,
    pdf: Annotated[bool, typer.Option(help="Make a PDF of each report.")] = True,
) -> None:
    """Write a report for each case, in HTML and PDF, and an index. Only what has changed is redone."""
    from eigenbook.workflow.build import build_reports
    from eigenbook.workflow.folders import STATE

    style, problems = options.chosen_style(lang, paper, templates), Problems()
    files = find_cases(paths or [options.CASES], problems)
    complain(problems.found)
    if not files and not (out / STATE).is_dir():
        raise typer.Exit(BAD_INPUT)
    built = build_reports(files, out, style, options.chosen_snakemake(context, cores), pdf)
    print_built(built, out)
    raise typer.Exit(BAD_INPUT if problems.found or built.problems else exit_status(built.outcomes))
