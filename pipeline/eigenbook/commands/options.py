"""Arguments and options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, get_args

import typer
from typer.core import TyperCommand

if TYPE_CHECKING:
    from eigenbook.workflow.runner import Snakemake
    from eigenbook.workflow.style import Style

CASES = Path("cases")
REPORTS = Path("reports")

Paths = Annotated[
    list[Path] | None,
    typer.Argument(
        help="Case files, or folders of them.", metavar="PATH", show_default=str(CASES), readable=False
    ),
]
Out = Annotated[Path, typer.Option(help="The folder to write in.", metavar="DIR", file_okay=False)]
Lang = Annotated[str, typer.Option(help="The language: en, it, or one in --templates.", metavar="CODE")]
Paper = Annotated[str, typer.Option(help="The size of a PDF's pages.", metavar="a4|letter")]
Templates = Annotated[
    Path | None,
    typer.Option(
        help="A folder whose templates override the shipped ones.",
        metavar="DIR",
        exists=True,
        file_okay=False,
    ),
]
Cores = Annotated[int | None, typer.Option(help="How many to use.", metavar="N", min=1, show_default="all")]


class SnakemakeCommand(TyperCommand):
    """A command that keeps whatever follows `--` for Snakemake."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        cut = args.index("--") if "--" in args else len(args)
        ctx.meta["snakemake"] = args[cut + 1 :]
        return super().parse_args(ctx, args[:cut])

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "[-- SNAKEMAKE_ARGS]"]


def chosen_snakemake(context: typer.Context, cores: int | None) -> "Snakemake":
    from eigenbook.workflow.runner import Snakemake

    return Snakemake(cores, context.meta.get("snakemake", ()))


def chosen_style(lang: str, paper: str, templates: Path | None) -> "Style":
    """Refuses an unknown language or paper before any job can fail over it."""
    from eigenbook.errors import quote, suggest
    from eigenbook.language import available
    from eigenbook.report.options import Paper
    from eigenbook.workflow.style import Style

    for option, word, known in (
        ("--lang", lang, available(templates)),
        ("--paper", paper.lower(), get_args(Paper)),
    ):
        if word not in known:
            raise typer.BadParameter(f"{quote(word)} is unknown. {suggest(word, known)}", param_hint=option)
    return Style(lang, paper.lower(), str(templates.resolve()) if templates else "")
