"""Laying panels out on a sheet: frames, ticks, curves, and one legend below them all."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.path import Path

from eigenbook.figures import pens
from eigenbook.figures.axis import Scale, fit
from eigenbook.figures.geometry import DOWN, LEFT, RIGHT, TEXT_WIDTH, UP, Box
from eigenbook.figures.lettering import SIZE, SMALL, letter, width_of
from eigenbook.figures.panel import Mark, Panel, Series
from eigenbook.figures.sheet import Sheet, Stroke, flowed

if TYPE_CHECKING:
    from eigenbook.language import Language

_TICK, _DOT, _KEY = 3.0, 2.0, 24.0
_FAR = 1e6
"""Points beyond the frame, where a value that is all but infinite is drawn to."""


def stacked(panels: Sequence[Panel], language: "Language", width: float = TEXT_WIDTH - 70) -> Sheet:
    """Panels one above another, which share the last one's x axis. `width` is that of their frames."""
    x = fit(panels[-1].x, np.concatenate([panel.values("x") for panel in panels]), width, 48, 0.0, language)
    ys = [fit(panel.y, panel.values("y"), panel.height, 22, _headroom(panel), language) for panel in panels]
    indent = max(_numbers_width(y) for y in ys)
    page, top = Sheet(), 0.0
    for panel, y in zip(panels, ys, strict=True):
        sheet = _framed(panel, x, y)
        if panel is panels[-1]:
            _letter_x(sheet, x)
        _letter_y(sheet, y, indent)
        box = sheet.box
        page.paste(sheet, 1j * (top - box.top))
        top -= box.height + 7
    _add_legend(page, panels, width)
    return page


def side_by_side(panels: Sequence[Panel], language: "Language", width: float = TEXT_WIDTH - 70) -> Sheet:
    """Panels in a row, which share the first one's y axis, such as the floors of a building."""
    gap = 18.0
    each = min(190.0, (width + gap) / len(panels) - gap)
    heights = np.concatenate([panel.values("y") for panel in panels])
    y = fit(panels[0].y, heights, panels[0].height, 22, 0.05, language)
    page, left = Sheet(), 0.0
    for panel in panels:
        x = fit(panel.x, panel.values("x"), each, 34, 0.07, language)
        sheet = _framed(panel, x, y)
        _letter_x(sheet, x)
        if panel is panels[0]:
            _letter_y(sheet, y, _numbers_width(y))
        else:
            left = max(left + each + gap, page.box.right + 4 - sheet.box.left)
        page.paste(sheet, left)
    _add_legend(page, panels, left + each)
    return page


def _headroom(panel: Panel) -> float:
    """As a share of the data's range: enough for a label above a peak, if there are any."""
    has_notes = any(np.isfinite([mark.x, mark.y]).all() for mark in panel.marks)
    return min(0.25, 16 / max(panel.height - 32, 1)) if has_notes else 0.07


def _framed(panel: Panel, x: Scale, y: Scale) -> Sheet:
    sheet, frame = Sheet(), Box(0, 0, x.length, y.length)
    across, up = x(list(x.ticks))[:, None], 1j * y(list(y.ticks))[:, None]
    sheet.line(across + np.array([0, 1j * y.length]), pens.GRID)
    sheet.line(up + np.array([0, x.length]), pens.GRID)
    sheet.line(np.vstack([across + np.array([0, _TICK * DOWN]), up + np.array([0, _TICK * LEFT])]), pens.THIN)
    if y.low < 0 < y.high:
        sheet.line(1j * y(0) + np.array([0, x.length]), pens.THIN)
    if x.low < 0 < x.high:
        sheet.line(x(0) + np.array([0, 1j * y.length]), pens.THIN)
    sheet.polygon(frame.corners, pens.LINE.but(width=0.6, layer=4))
    for series in panel.series:
        _draw_series(sheet, series, x(series.x).clip(-_FAR, _FAR), y(series.y).clip(-_FAR, _FAR), frame)
    for mark in panel.marks:
        _draw_mark(sheet, mark, float(x(mark.x)), float(y(mark.y)), frame)
    sheet.settle(within=frame)
    return sheet


def _draw_series(sheet: Sheet, series: Series, x: np.ndarray, y: np.ndarray, frame: Box) -> None:
    if series.form == "area":
        sheet.polygon(
            np.nan_to_num(x).clip(0, frame.right) + 1j * np.nan_to_num(y).clip(0, frame.top), series.pen
        )
    elif series.form == "points":
        shown = (np.abs(x - frame.right / 2) < frame.right / 2 + 0.1) & (
            np.abs(y - frame.top / 2) < frame.top / 2 + 0.1
        )
        for centre in x[shown] + 1j * y[shown]:
            sheet.circle(centre, _DOT if len(x) < 50 else _DOT / 2, series.pen)
    elif len(x) > 1:
        path = Path(np.column_stack([x, y]))
        path.simplify_threshold = 0.08
        # matplotlib clips one unit outside the box that it is given.
        path = path.cleaned(remove_nans=True, clip=frame.grown(-0.99), simplify=True)
        drawn = np.asarray(path.codes) != Path.STOP
        if drawn.sum() > 1:
            points = np.asarray(path.vertices)[drawn] @ [1, 1j]
            sheet.strokes.append(Stroke(points, np.asarray(path.codes)[drawn], series.pen))


def _draw_mark(sheet: Sheet, mark: Mark, x: float, y: float, frame: Box) -> None:
    within_x, within_y = -0.1 < x < frame.right + 0.1, -0.1 < y < frame.top + 0.1
    if within_x and within_y:
        sheet.label(mark.label, complex(x, y), mark.side, gap=_DOT + 1.5, size=SMALL)
    elif within_x and np.isnan(mark.y):
        sheet.line([x, complex(x, frame.top)], pens.GHOST)
        for raised in (1.5, 12.5):
            if sheet.write_if_free(mark.label, complex(x, frame.top), UP, raised, SIZE):
                break
    elif within_y and np.isnan(mark.x):
        sheet.line([1j * y, complex(frame.right, y)], pens.GHOST)
        sheet.label(mark.label, complex(frame.right - 4 - width_of(mark.label, SMALL) / 2, y), size=SMALL)


def _letter_x(sheet: Sheet, x: Scale) -> None:
    for tick, label in x.ticks.items():
        sheet.write_if_free(label, complex(x(tick)), DOWN, _TICK + 2, SMALL)
    sheet.write(letter(x.title, SIZE, x.length + 30), complex(x.length / 2, sheet.box.bottom), DOWN, 1.5)


def _letter_y(sheet: Sheet, y: Scale, indent: float) -> None:
    for tick, label in y.ticks.items():
        sheet.write_if_free(label, 1j * float(y(tick)), LEFT, _TICK + 2, SMALL)
    title = letter(y.title, SIZE, y.length + 40).turned()
    sheet.write(title, 0.5j * y.length, LEFT, max(indent + _TICK + 6, 2 - sheet.box.left))


def _numbers_width(scale: Scale) -> float:
    return max((width_of(label, SMALL) for label in scale.ticks.values()), default=0.0)


def _add_legend(page: Sheet, panels: Sequence[Panel], width: float) -> None:
    """Centred rows of keys, under the frames and so clear of the data."""
    entries = {series.label: series for panel in panels for series in panel.series if series.label}
    page.append_below(flowed([_key(series) for series in entries.values()]), width / 2, 3)


def _key(series: Series) -> Sheet:
    key = Sheet()
    if series.form == "curve":
        key.line([0, _KEY], series.pen)
    elif series.form == "points":
        key.circle(_KEY - 4, _DOT, series.pen)
    else:
        key.polygon(Box(_KEY - 14, -3.5, _KEY, 3.5).corners, series.pen.but(width=0.4))
    key.write(series.label, _KEY, RIGHT, 4, SMALL)
    return key
