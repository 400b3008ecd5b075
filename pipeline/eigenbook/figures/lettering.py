"""Text and formulas as outlines in the STIX fonts, measured before anything is drawn."""

import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from matplotlib import get_data_path
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from eigenbook.figures.geometry import Box
from eigenbook.figures.tex import one_line

SIZE, SMALL = 9.5, 8.5
"""Of labels and of the numbers on an axis, in points."""

_FONT_FILES = [f"{get_data_path()}/fonts/ttf/{name}.ttf" for name in ("STIXGeneral", "DejaVuSerif")]
_FONT = FontProperties(fname=_FONT_FILES[0], math_fontfamily="stix")
_EM = text_to_path.FONT_SCALE
_ASCENT, _DESCENT, _SPACE = 0.82, 0.26, 0.25
_LONGEST_TEXT, _DEEPEST_FORMULA = 300, 5
"""Past these, mathtext's parser takes seconds."""
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−", strict=True))


@dataclass(frozen=True, eq=False)
class Glyph:
    """An outline, shared by all glyphs of the same `name`, at a place and size."""

    name: str
    outline: Path
    at: complex
    scale: complex
    """Turns the outline too, if it is not real."""

    @property
    def points(self) -> np.ndarray:
        drawn = np.asarray(self.outline.vertices)[np.asarray(self.outline.codes) != Path.CLOSEPOLY]
        return self.at + self.scale * (drawn @ [1, 1j])


@dataclass(frozen=True, eq=False)
class Lettering:
    """A line of text that starts at the origin. All boxes of plain lines are equally high."""

    text: str
    glyphs: tuple[Glyph, ...]
    box: Box

    def turned(self) -> "Lettering":
        """Reading upwards."""
        glyphs = tuple(replace(glyph, at=glyph.at * 1j, scale=glyph.scale * 1j) for glyph in self.glyphs)
        return Lettering(self.text, glyphs, Box.around(np.multiply(self.box.corners, 1j)))


@lru_cache(maxsize=4096)
def letter(text: str, size: float = SIZE, widest: float = 220.0) -> Lettering:
    """Set text with `$TeX$` in it, whatever it holds. A line wider than `widest` ends in an ellipsis."""
    glyphs: list[Glyph] = []
    end = 0.0
    for run, advance in _runs(text):
        glyphs += [replace(glyph, at=(glyph.at + end) * size, scale=glyph.scale * size) for glyph in run]
        end += advance
    width = end * size
    if width > widest:
        glyphs = [glyph for glyph in glyphs if glyph.points.real.max() <= widest - size]
        cut = max((glyph.points.real.max() for glyph in glyphs), default=0.0)
        glyphs += [replace(glyph, at=cut, scale=glyph.scale * size) for glyph in _words("…")[0]]
        width = cut + size
    line = [-1j * _DESCENT * size, width + 1j * _ASCENT * size]
    return Lettering(text, tuple(glyphs), Box.around(np.concatenate([line, *(g.points for g in glyphs)])))


def width_of(text: str, size: float = SIZE) -> float:
    return letter(text, size).box.width


Run = tuple[tuple[Glyph, ...], float]
"""Glyphs and their advance, in ems."""


def _runs(text: str) -> Iterator[Run]:
    printable = "".join(char if char.isprintable() else " " for char in text)
    for number, part in enumerate(re.split(r"(?<!\\)\$", printable)):
        if number % 2:
            yield _formula(part)
            continue
        for piece in re.findall(r"\s+|[⁰¹²³⁴-⁹⁻]+|[^\s⁰¹²³⁴-⁹⁻]+", part[:_LONGEST_TEXT].replace(r"\$", "$")):
            if piece.isspace():
                yield (), _SPACE
            elif piece[0] in _RAISED:
                glyphs, advance = _words("".join(_RAISED[char] for char in piece))
                yield (
                    tuple(replace(g, at=0.7 * g.at + 0.38j, scale=0.7 * g.scale) for g in glyphs),
                    0.7 * advance,
                )
            else:
                yield _words(piece)


@lru_cache(maxsize=4096)
def _words(text: str) -> Run:
    font = get_font(_FONT_FILES)
    font.set_size(_EM, text_to_path.DPI)
    with _missing_glyphs_unreported():
        return _run(*text_to_path.get_glyphs_with_font(font, text))


@lru_cache(maxsize=4096)
def _formula(tex: str) -> Run:
    """What mathtext cannot set is spelt out without its markup."""
    depth = np.cumsum([(char == "{") - (char == "}") for char in tex]).max(initial=0)
    if len(tex) <= _LONGEST_TEXT and depth <= _DEEPEST_FORMULA:
        with suppress(ValueError, RecursionError), _missing_glyphs_unreported():
            return _run(*text_to_path.get_glyphs_mathtext(_FONT, f"${one_line(tex)}$"))
    return _words(
        " ".join(re.sub(r"\\(math[a-z]+|text|left|right|\W)?|[{}]", " ", tex[:_LONGEST_TEXT]).split())
    )


def _run(placed: list, outlines: dict, rules: list) -> Run:
    glyphs = [
        Glyph(name, Path(*outlines[name]), complex(x, y) / _EM, scale / _EM)
        for name, x, y, scale in placed
        if len(outlines[name][0])
    ]
    glyphs += [Glyph(f"rule{corners}", Path(corners, codes), 0j, 1 / _EM) for corners, codes in rules]
    return tuple(glyphs), max((glyph.points.real.max() + 0.025 for glyph in glyphs), default=0.0)


@contextmanager
def _missing_glyphs_unreported() -> Iterator[None]:
    """A character that the fonts lack is drawn as a box, which says all that a warning would."""
    log = logging.getLogger("matplotlib.mathtext")
    was_disabled, log.disabled = log.disabled, True
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            yield
    finally:
        log.disabled = was_disabled
