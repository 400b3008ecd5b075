"""Measurements of a finished sheet."""

from itertools import combinations

import numpy as np
from matplotlib.path import Path

from eigenbook.figures import drawings
from eigenbook.figures.geometry import TEXT_WIDTH, Box
from eigenbook.language import Language

TEXT_HEIGHT = 620


def drawn(results, language="en"):
    return {drawing.name: drawing for _, drawing in drawings(results, Language.load(language))}


def assert_fit_for_the_page(sheet):
    """A drawing that is a little too wide is scaled down, and its lettering with it."""
    assert not overlapping(sheet)
    assert sheet.box.width <= 1.1 * TEXT_WIDTH, sheet.box
    assert sheet.box.height <= TEXT_HEIGHT, sheet.box


def words(sheet):
    sheet.settle()
    return [text.lettering.text for text in sheet.texts]


def inked_box(text):
    """Around the outlines themselves, not the box that the label placer worked with."""
    origin = text.box.point() - text.lettering.box.point()
    return Box.around(np.concatenate([glyph.points for glyph in text.lettering.glyphs]) + origin)


def overlapping(sheet):
    sheet.settle()
    boxes = [(text.lettering.text, inked_box(text)) for text in sheet.texts if text.lettering.glyphs]
    return [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)]


def segments(sheet, pens):
    """The starts and ends of all that is drawn with these pens."""
    strokes = [stroke for stroke in sheet.strokes if stroke.pen in pens]
    points = np.concatenate([stroke.points for stroke in strokes])
    drawn = np.concatenate([stroke.codes for stroke in strokes])[1:] != Path.MOVETO
    return points[:-1][drawn], points[1:][drawn]
