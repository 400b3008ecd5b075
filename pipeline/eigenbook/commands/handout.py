"""`eigenbook handout`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from eigenbook import limits
from eigenbook.commands import options
from eigenbook.commands.terminal import complain, print_details, print_verdicts
from eigenbook.errors import Problems

HANDOUTS = Path("handouts")


def handout(
    context: typer.Context,
    course: Annotated[Path, typer.Argument(help="A *.course.yaml file.", readable=False)],
    out: options.Out = HANDOUTS,
    lang: Annotated[
        str | None, typer.Option(help="The language.", metavar="CODE", show_default="the course's")
    ] = None,
    students: Annotated[
        Path | None,
        typer.Option(
            help="A class list in CSV or xlsx: each student gets a variant.", metavar="FILE", readable=False
        ),
    ] = None,
    variants: Annotated[
        int | None,
        typer.Option(
            help="So many numbered variants, in place of a class list.",
            metavar="N",
            min=1,
            max=limits.STUDENTS,
        ),
    ] = None,
    seed: Annotated[
        int | None,
        typer.Option(help="Decides everybody's numbers.", metavar="N", show_default="the assignment's, or 0"),
    ] = None,
    paper: options.Paper = "a4",
    templates: options.Templates = None,
    cores: options.Cores = None,
    pdf: Annotated[bool, typer.Option(help="Make a PDF of each document.")] = True,
) -> None:
    """Write a course pack, exercise sheets and solutions, and for a class, a variant for each student."""
    from eigenbook.handout.build import build_handout
    from eigenbook.handout.course import read_course
    from eigenbook.handout.roster import numbered, read_class_list

    if students and variants:
        raise typer.BadParameter(
            "give a class list or a number of variants, not both", param_hint="--variants"
        )
    problems, roster = Problems(), numbered(variants or 0)
    with problems.gather():
        taught = read_course(course, templates)
    with problems.gather():
        roster = read_class_list(students) if students else roster
    problems.raise_any()
    if not roster and not taught.chapters:
        raise typer.BadParameter(
            "a course with no chapters needs this or --variants", param_hint="--students"
        )
    style = options.chosen_style(lang or taught.language, paper, templates)
    seed = taught.assignment.seed if seed is None else seed
    done = build_handout(taught, roster, seed, out, style, options.chosen_snakemake(context, cores), pdf)
    for outcome in done.outcomes:
        print_details(outcome)
    if done.outcomes:
        print_verdicts(done.outcomes)
    complain([*done.warnings, *done.problems])
    _print_files(done.files, out)
    raise typer.Exit(done.status)


def _print_files(files: list[Path], out: Path) -> None:
    """The students' own are counted, not listed."""
    for path, count in Counter(file.parent if len(file.parts) > 2 else file for file in files).items():
        print(f"Wrote {out / path}" + (f" ({count} files)" if path not in files else ""))
