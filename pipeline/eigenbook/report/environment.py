"""Jinja, sandboxed, with the user's template folder ahead of the shipped one."""

import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from eigenbook import __version__
from eigenbook.errors import CaseError, Place
from eigenbook.report import amounts, tables, verdicts
from eigenbook.report.cache import compiled_templates
from eigenbook.report.fonts import font_faces
from eigenbook.report.options import Options
from eigenbook.report.pictures import link, picture_url, svg_url, width_in_ems
from eigenbook.report.prose import FormulaError, Writer, raise_scripts
from eigenbook.report.tex import formula, writing
from eigenbook.report.tex.mathml import TooLarge
from eigenbook.resources import TEMPLATES
from eigenbook.verification.data import VERDICTS

_FONTS = '<style id="fonts"></style>'
_LOGOS = ("logo.svg", "logo.png", "logo.jpg", "logo.jpeg")
_ESCAPES = {"&lt;": "<", "&gt;": ">", "&#39;": "'", "&#34;": '"', "&amp;": "&"}


def _as_tex(text: str) -> str:
    """TeX that a template wrote, in which Jinja has escaped the inserted values as if they were HTML."""
    if not isinstance(text, Markup):
        return text
    return re.sub("|".join(_ESCAPES), lambda found: _ESCAPES[found[0]], str(text))


_FILTERS: dict[str, Any] = {
    "as_tex": _as_tex,
    "base": writing.base_tex,
    "ems": formula.natural_width,
    "factor": writing.factor_tex,
    "in_dollars": lambda tex: f"${_as_tex(tex).strip()}$",
    "letter": lambda symbol: symbol.partition("_")[0],
    "link": link,
    "scripts": raise_scripts,
    "slashed": writing.slashed,
    "svg_url": svg_url,
    "width_in_ems": width_in_ems,
}
_GLOBALS: dict[str, Any] = {
    "align_decimals": tables.align_decimals,
    "amount": amounts.Amount.of,
    "blocks": tables.blocks,
    "has_symbols": writing.has_symbols,
    "indices": lambda count: range(1, (count if isinstance(count, int) else len(count.shown)) + 1),
    "matrix": writing.matrix_tex,
    "operand": amounts.operand_tex,
    "polynomial": amounts.polynomial_tex,
    "product": writing.product_tex,
    "quantity_name": verdicts.quantity_name,
    "statement": writing.statement_tex,
    "terms": writing.sum_tex,
    "tex": amounts.amount_tex,
    "unit": writing.unit_tex,
    "upright": writing.text_tex,
    "verdicts": VERDICTS,
    "version": __version__,
    "worked": amounts.worked_tex,
    "zip": lambda *lists: list(zip(*lists, strict=False)),
}


@lru_cache(maxsize=4)
def environment(templates: Path | None) -> ImmutableSandboxedEnvironment:
    folders = [TEMPLATES] if templates is None else [templates, TEMPLATES]
    jinja = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(folders, encoding="utf-8-sig"),
        bytecode_cache=compiled_templates(),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=["jinja2.ext.loopcontrols"],
    )
    jinja.filters |= _FILTERS
    jinja.globals |= _GLOBALS
    return jinja


def vocabulary(options: Options) -> dict[str, Any]:
    """What every template may use that depends on the language or on the user's folder."""
    writer = Writer(options.language)
    return {
        "options": options,
        "language": options.language,
        "say": writer.say,
        "has": options.language.has,
        "text": writer.text,
        "markdown": writer.markdown,
        "math": lambda tex: writer.math(_as_tex(tex)),
        "display": partial(_display, writer),
        "number": lambda x, digits=4: raise_scripts(options.language.number(x, digits)),
        "column": partial(tables.column, writer),
        "columns": partial(tables.columns, writer),
        "scale": partial(tables.scale, writer),
        "verdict_rows": partial(verdicts.rows, language=options.language),
        "error_text": partial(verdicts.error_text, language=options.language),
        "asset": partial(_asset, options.templates),
        "logo": partial(_logo, options.templates),
    }


def render_document(template: str, options: Options, **context: Any) -> str:
    """A whole page, from a template that extends `base.html.j2`, with the fonts that its text needs."""
    with located_template_errors(options):
        html = environment(options.templates).get_template(template).render(vocabulary(options) | context)
    text = re.sub(r'(?<!data-plain)="[^"]*"', "", html)
    return html.replace(_FONTS, f'<style id="fonts">{font_faces(text)}</style>', 1)


@contextmanager
def located_template_errors(options: Options) -> Iterator[None]:
    """A fault in one of the user's own templates is bad input. One in a shipped template is a bug."""
    try:
        yield
    except CaseError:
        raise
    except Exception as error:
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError):
            frames.append((error.filename or "", error.lineno))
        own = options.templates and options.templates.resolve()
        for file, line in reversed(frames):
            if own and file.endswith(".j2") and Path(file).resolve().is_relative_to(own):
                raise Place(file, line or 1).error(f"this template fails: {error}") from None
        raise


def _display(writer: Writer, tex: str) -> Markup:
    """A step of the working that is too large to set is left out, and says so."""
    try:
        return writer.math(_as_tex(tex), display=True)
    except FormulaError as error:
        if isinstance(error.__cause__, TooLarge):
            return writer.say("report.too_large")
        raise


def _asset(templates: Path | None, name: str) -> Markup:
    """A style sheet or script as it is, without its comments, or nothing if no folder has it."""
    for folder in filter(None, (templates, TEMPLATES)):
        if (folder / name).is_file() and ".." not in Path(name).parts and not Path(name).is_absolute():
            text = (folder / name).read_text(encoding="utf-8-sig", errors="replace")
            return Markup(re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL).replace("</", r"<\/"))
    return Markup()


def _logo(templates: Path | None) -> str:
    for path in [templates / name for name in _LOGOS] if templates else []:
        if path.is_file():
            return picture_url(path.resolve().parent, path.resolve().name, Place(str(path)))
    return ""
