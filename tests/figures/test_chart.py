from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest

from eigenbook.figures import pens
from eigenbook.figures.axis import Axis
from eigenbook.figures.chart import side_by_side, stacked
from eigenbook.figures.panel import Panel
from eigenbook.figures.series import thinned
from eigenbook.figures.svg import render
from eigenbook.language import Language
from support.figures import overlapping, segments, words

ENGLISH = Language.load("en")


def panel_of(x, y, **options):
    panel = Panel(Axis("$t$", "s"), Axis("$u$", "m", **options))
    panel.curve(x, y, "response")
    return panel


def test_thinning_keeps_peaks_ends_and_gaps():
    x = np.arange(500_001.0)
    y = np.sin(x / 5)
    y[123_457], y[400_001], y[250_000] = 7, -9, np.nan
    thin_x, thin_y = thinned(x, y)
    assert len(thin_x) < 1300
    assert {0, 123_457, 400_001, 500_000} <= set(thin_x)
    assert list(thin_x[np.isnan(thin_y)]) == [250_000]


@pytest.mark.parametrize(("poles", "crossings"), [([], 1), ([1.0], 0)])
def test_a_curve_is_broken_at_its_pole(poles, crossings):
    x = np.linspace(0, 2, 40)
    panel = Panel(Axis("x"), Axis("y"))
    panel.curve(x, 1 / (1 - x**2), poles=poles)
    starts, ends = segments(stacked([panel], ENGLISH, width=200), pens.CURVES)
    assert np.count_nonzero((starts.real < 100) & (ends.real > 100)) == crossings


def test_a_curve_stays_within_the_frame():
    x = np.linspace(0, 10, 200)
    panel = Panel(Axis("x", limits=(2, 8)), Axis("y", limits=(-1, 1)), height=100)
    panel.curve(x, 1e300 * np.sin(x) ** 301)
    points = np.concatenate(segments(stacked([panel], ENGLISH, width=200), pens.CURVES))
    assert np.ptp(points.imag) == pytest.approx(100, abs=0.1)
    assert points.real.min() > -0.1 and points.real.max() < 200.1


def test_italian_axes_have_decimal_commas_and_a_true_minus():
    shown = words(stacked([panel_of([0, 1], [-0.3, 0.3])], Language.load("it")))
    assert {"0,2", "−0,2"} <= set(shown)
    assert not any("." in word or "-" in word for word in shown)


def test_a_power_of_ten_moves_from_the_ticks_to_the_title():
    shown = words(stacked([panel_of([0, 1], [0, 4e-6])], ENGLISH))
    assert {"4", "$u$ ($10^{-6}$ m)"} <= set(shown)


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(
    "y", [[0, 0], [5, 5], [np.nan, np.nan], [1, np.inf], [1e-300, 2e-300], [-1e150, 1e150], [1, 1 + 1e-8]]
)
def test_degenerate_data_give_a_sound_plot(y, log):
    panels = [panel_of([0, 1], y, log=log), panel_of([0, 1], y)]
    for sheet in (stacked(panels, ENGLISH), side_by_side(panels, ENGLISH)):
        assert 200 < sheet.box.width < 500
        assert not overlapping(sheet)


def test_crowded_marks_do_not_overlap():
    panel = panel_of([0, 1], [0, 1])
    for i in range(12):
        panel.vertical(0.5 + i / 300, rf"$\omega_{{{i}}}$")
        panel.note(0.5, 0.5, f"peak {i}")
    sheet = stacked([panel], ENGLISH)
    assert not overlapping(sheet)
    assert {f"peak {i}" for i in range(12)} <= set(words(sheet))


def test_curves_differ_in_their_dashes():
    assert len({pen.dashes for pen in pens.CURVES}) == len(pens.CURVES)


def test_the_svg_has_no_text_or_style_and_ignores_the_users_settings():
    def svg():
        return render(stacked([panel_of([0, 1, 2], [0, 1, 0])], ENGLISH))

    usual = svg()
    with matplotlib.rc_context({"svg.hashsalt": "x", "path.simplify": False, "lines.linewidth": 9}):
        assert svg() == usual
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(usual).iter()}
    assert tags == {"svg", "defs", "path", "use"}
