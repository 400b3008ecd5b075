"""The little that the index needs of a case, stored beside its report."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from eigenbook.figures.data import Figure
from eigenbook.files import read_json, write_atomically, write_json
from eigenbook.report.options import Options
from eigenbook.results.data import Results
from eigenbook.verification.data import Status, Verification

FORMAT = 1
SUMMARY, THUMBNAIL = FILES = ("summary.json", "thumbnail.svg")

_NO_PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'


@dataclass(frozen=True)
class Summary:
    """`title`, `source` and `errata` are HTML, and the rest is plain text."""

    title: str
    status: Status
    source: str = ""
    topic: str = ""
    words: str = ""
    """What the index's filter searches."""
    counts: dict[str, int] = field(default_factory=dict)
    failed_self_checks: int = 0
    thumbnail_alt: str = ""
    """Empty if the case has no figure."""
    errata: str = ""


def write_summary(
    results: Results, verification: Verification, figures: Sequence[Figure], options: Options, folder: Path
) -> None:
    """Call this after `render_report`, which reports any fault in the author's text with its line."""
    from eigenbook.report.page import CasePage

    about = results.about
    page = CasePage(results, verification, figures, options, Path(about.file))
    author, language = page.author, options.language
    keys = [f"analyses.{analysis.kind}.title" for analysis in results.analyses.values()]
    kinds = [language.say(key) for key in (f"models.{results.model.kind}.title", *keys) if language.has(key)]
    picture = _thumbnail(figures, results)
    summary = Summary(
        title=author.line(about.title, "title"),
        status=verification.status,
        source=author.line(about.source, "source"),
        topic=language.pick(about.topic),
        words=" ".join([author.plain(about.title, "title"), author.plain(about.source, "source"), *kinds]),
        counts={str(verdict): count for verdict, count in verification.counts.items()},
        failed_self_checks=len(verification.failed_self_checks),
        thumbnail_alt=picture.alt if picture else "",
        errata=page.part("errata").strip(),
    )
    write_atomically(folder / THUMBNAIL, picture.svg if picture else _NO_PICTURE)
    write_json(folder / SUMMARY, {"format": FORMAT, **asdict(summary)})


def read_summary(folder: Path) -> Summary:
    data = read_json(folder / SUMMARY)
    del data["format"]
    return Summary(**data)


def _thumbnail(figures: Sequence[Figure], results: Results) -> Figure | None:
    """The first figure, which is the sketch. Simple oscillators all look alike, so theirs is a plot."""
    plots = [figure for figure in figures if figure.section != "model" and figure.name != "loading"]
    return next(iter(plots if plots and results.model.kind == "sdof" else figures), None)
