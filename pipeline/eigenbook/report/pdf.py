"""A report's HTML as a PDF. The same HTML gives the same bytes, and nothing is fetched."""

import atexit
import gc
import io
import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from functools import lru_cache
from typing import Any

from eigenbook.report.fonts import font_faces
from eigenbook.report.tex.painting import FormulaImages

_FONTS = re.compile(r'<style id="fonts">(.*?)</style>', re.DOTALL)
_SPACE_BEFORE_INLINE = re.compile(r"(?<=[^\s>])[ \n]+(?=<(?:span|b|i|em|strong|small|a|code)[ >])")
_SPACE_AT_END = re.compile(r"(?<=[^\s>])[ \n]+(?=</(?:p|td|th|li|figcaption)>)")
_SMALL_PAGE = (
    '<html lang="en"><style id="fonts">{fonts}</style>'
    '<p style="font-family: Eigenbook; hyphens: auto; width: 3em">vibration <b>mode</b> <i>shape</i></p></html>'
)
_HARMLESS = ("HarfBuzz", ".notdef glyph")
"""A slower way to cut down fonts, and a character in an author's text that no font has."""


class PdfError(Exception):
    """The PDF could not be made as it should be. The HTML is still good."""


class PangoMissing(PdfError):
    """WeasyPrint cannot load the system's Pango, so no PDF can be made on this machine."""


def render_pdf(html: str) -> bytes:
    """Lay out a page that `render_report` made, or any other that is self-contained."""
    weasyprint = load_weasyprint()
    fonts = _FONTS.search(html)
    with _warnings_as_errors(), _without_collector():
        font_config, font_sheet = _fonts(fonts[1] if fonts else "")
        body = _spaces_apart(html.replace(fonts[0], "") if fonts else html)
        page = weasyprint.HTML(string=body, url_fetcher=_fetcher())
        return page.write_pdf(font_config=font_config, stylesheets=[font_sheet], cache=FormulaImages())


def warm_up() -> None:
    """Set a small page, which loads the fonts, the hyphenation and all else that the first PDF would wait for."""
    with suppress(PdfError):
        render_pdf(_SMALL_PAGE.format(fonts=font_faces("")))


@atexit.register
def release() -> None:
    """Remove WeasyPrint's temporary folder of fonts. A process that ends by `os._exit` must call this itself."""
    if _fonts.cache_info().currsize:
        _fonts.cache_clear()
        gc.collect()


def load_weasyprint() -> Any:
    """Import WeasyPrint, or raise `PangoMissing`."""
    try:
        with redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            import weasyprint
    except OSError:
        raise PangoMissing(
            "PDF needs the Pango library, which is missing. Install it with "
            "'apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' (Debian, Ubuntu), "
            "'dnf install pango' (Fedora) or 'brew install pango' (macOS)"
        ) from None
    return weasyprint


def _spaces_apart(html: str) -> str:
    """If a run of text fits its line but for a last space, WeasyPrint breaks the line after the first word."""
    return _SPACE_BEFORE_INLINE.sub("<span> </span>", _SPACE_AT_END.sub("", html))


def _fetcher() -> Any:
    return load_weasyprint().URLFetcher(allowed_protocols={"data"})


@lru_cache(maxsize=2)
def _fonts(rules: str) -> tuple[Any, Any]:
    """Fonts are slow to parse and register, and are the same from one report to the next."""
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    font_config = FontConfiguration()
    return font_config, CSS(string=rules, font_config=font_config, url_fetcher=_fetcher())


@contextmanager
def _warnings_as_errors() -> Iterator[None]:
    """WeasyPrint logs a missing image or a bad rule and goes on, which would pass a faulty PDF."""
    complaints: list[str] = []

    def keep(record: logging.LogRecord) -> bool:
        message = record.getMessage()
        if record.levelno >= logging.WARNING and not any(harmless in message for harmless in _HARMLESS):
            complaints.append(message[:200])
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(keep)
    try:
        yield
    finally:
        logger.removeFilter(keep)
    if complaints:
        raise PdfError("the PDF would be faulty: " + "; ".join(list(dict.fromkeys(complaints))[:3]))


@contextmanager
def _without_collector() -> Iterator[None]:
    """A layout's boxes all live until it ends, so looking for garbage among them only takes time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
