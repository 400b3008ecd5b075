"""A case's report as one self-contained HTML file."""

from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path

from eigenbook.figures.data import Figure
from eigenbook.report.environment import environment, render_document
from eigenbook.report.fonts import font_faces
from eigenbook.report.options import Options
from eigenbook.report.page import CasePage
from eigenbook.results.data import Results
from eigenbook.verification.data import Verification

_LIBRARIES = ("numpy", "scipy", "sympy", "pint", "pandas", "matplotlib", "ziamath", "weasyprint")


def render_report(
    results: Results, verification: Verification, figures: Sequence[Figure], options: Options, case_path: Path
) -> str:
    """Raises CaseError for a formula, a note or an image of the author's that cannot be set."""
    page = CasePage(results, verification, figures, options, case_path, data_links=True)
    html = render_document("report.html.j2", options, page=page, libraries=_versions())
    page.check_notes()
    return html


def warm_up() -> None:
    """Do ahead of time what the first report would wait for."""
    font_faces("")
    jinja = environment(None)
    for name in jinja.list_templates(extensions=["j2"]):
        if not name.startswith(("models/", "analyses/", "handout")):
            jinja.get_template(name)


@cache
def _versions() -> dict[str, str]:
    return {name: version(name) for name in _LIBRARIES}
