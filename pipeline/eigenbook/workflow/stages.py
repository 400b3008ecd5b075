"""What each rule's job does. All arguments are text, as a shell passes them.

Imports are within the functions, so that a job run by itself loads only what it uses.
"""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import eigenbook
from eigenbook.files import write_atomically
from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.fingerprints import file_digest
from eigenbook.workflow.folders import OUTPUTS, UP_TO_HTML, CaseFolder, Source
from eigenbook.workflow.outcomes import read_problems
from eigenbook.workflow.style import Style

_PRELOAD = {
    "solve": (
        "eigenbook.loading",
        "eigenbook.solving.solve",
        "eigenbook.analyses.modal",
        "eigenbook.results.store",
    ),
    "compare": ("eigenbook.verification.verify",),
    "figures": ("eigenbook.figures.plots.modal",),
    "html": ("eigenbook.report.html:warm_up", "eigenbook.report.index"),
    "pdf": ("+eigenbook.report.pdf:warm_up",),
}
"""What warm workers import, or call, ahead of each stage. For the +, see `workers.LATE`.

pandas is left for `compare` to import: that runs beside `figures`, so nothing waits for it.
"""


def preload_for(stages: Iterable[str]) -> list[str]:
    return [name for stage in stages for name in _PRELOAD[stage]]


def solve(folder: str, case: str, revision: str) -> None:
    from eigenbook.results.store import write_results

    target = CaseFolder(Path(folder))
    with target.writing("solve") as scratch:
        source = Source(Path(case), {case: file_digest(Path(case))}, revision)
        target.write_source(source)
        loaded = eigenbook.load(case)
        named = {str(file): file_digest(file) for file in loaded.files}
        target.write_source(replace(source, digests=named | source.digests))
        write_results(eigenbook.solve(loaded), scratch)


def compare(folder: str, case: str) -> None:
    from eigenbook.results.store import read_results
    from eigenbook.verification.table import write_checks

    with CaseFolder(Path(folder)).writing("compare") as scratch:
        loaded, results = eigenbook.load(case), read_results(Path(folder))
        if loaded.checksum != results.about.checksum:
            raise BuildError("it was edited while it was being built. Build again")
        verification = eigenbook.verify(loaded, results)
        verification.write(scratch)
        write_checks(verification, scratch / OUTPUTS["compare"])


def figures(folder: str, lang: str, templates: str) -> None:
    from eigenbook.figures import draw
    from eigenbook.figures.data import write_figures
    from eigenbook.results.store import read_results

    with CaseFolder(Path(folder)).writing("figures") as scratch:
        language = Style(lang, templates=templates).options().language
        write_figures(draw(read_results(Path(folder)), language), scratch)


def html(folder: str, case: str, lang: str, paper: str, templates: str) -> None:
    from eigenbook.figures.data import read_figures
    from eigenbook.report.html import render_report
    from eigenbook.report.summary import write_summary
    from eigenbook.results.store import read_results
    from eigenbook.verification.data import Verification

    path = Path(folder)
    with CaseFolder(path).writing("html") as scratch:
        content = (read_results(path), Verification.read(path), read_figures(path))
        options = Style(lang, paper, templates).options()
        write_atomically(scratch / OUTPUTS["html"], render_report(*content, options, Path(case)))
        write_summary(*content, options, scratch)


def pdf(folder: str) -> None:
    from eigenbook.report.pdf import PdfError, render_pdf

    with CaseFolder(Path(folder)).writing("pdf") as scratch:
        try:
            document = render_pdf(Path(folder, OUTPUTS["html"]).read_text(encoding="utf-8"))
        except PdfError as error:
            raise BuildError(error) from None
        write_atomically(scratch / OUTPUTS["pdf"], document)


def index(out: str, lang: str, paper: str, templates: str) -> None:
    """Of every case in the ledger, whether or not it could be built."""
    from eigenbook.report.index import Entry, write_index

    entries = []
    for folder in CaseFolder.all_in(Path(out)):
        if source := folder.read_source():
            shown = Path(source.case.parent.name, source.case.name)
            problems = read_problems(folder, UP_TO_HTML, source.case, shown)
            entries.append(Entry(folder.name, str(shown), problems, folder.has("pdf")))
    write_index(entries, Path(out), Style(lang, paper, templates).options())
