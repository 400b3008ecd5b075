import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eigenbook.figures.lettering import letter
from eigenbook.figures.tex import enclosed, formula, one_line, plain
from eigenbook.language import Language


@pytest.mark.parametrize(
    ("stacked", "inline"),
    [
        (r"\sqrt{\frac{k}{m}}", r"\sqrt{k/m}"),
        (r"\frac{12 E I}{h^{3}}", "12EI/h^{3}"),
        (r"\frac{a + b}{2 c}", "(a+b)/(2c)"),
        (r"\frac{1}{2} k", "(1/2)k"),
        (r"\frac{k}{2} + m", "k/2+m"),
        (r"\frac{\frac{a}{b}}{\sqrt{c}}", r"a/b/\sqrt{c}"),
        (r"\frac{F}{\omega_{0}^{2}}", r"F/\omega_{0}^{2}"),
        (r"\left(\frac{a}{b}\right)^{2}", "(a/b)^{2}"),
    ],
)
def test_a_fraction_on_one_line_keeps_its_meaning(stacked, inline):
    assert one_line(stacked).replace(" ", "") == inline


def test_a_divisor_is_bracketed_unless_it_is_one_factor():
    assert [enclosed(tex) for tex in ("F_0/k", "k a", r"\sqrt{k/m}")] == ["(F_0/k)", "(k a)", r"\sqrt{k/m}"]


def test_stored_tex_takes_the_decimal_comma():
    assert formula(r"1.5\,m", Language.load("it")) == r"$1{,}5\,m$"


def test_dollars_in_a_name_start_no_formula():
    assert len(letter(plain("$a_1$")).glyphs) == 5
    assert len(letter("$a_1$").glyphs) == 2


@pytest.mark.parametrize(
    "text", [r"$\nosuch{x}$", "$x_1_2$", "$" + "{" * 400 + "x$", r"$\frac{a$", "漢字", "a\0b\n", "$𝒙漢$"]
)
def test_what_mathtext_cannot_set_is_still_shown(text):
    assert np.isfinite(letter(text).box).all()
    assert letter(text).glyphs or "{{" in text


@settings(derandomize=True, deadline=None, max_examples=120)
@given(
    st.lists(st.sampled_from([*"${}_^\\%#&~' a1.é", r"\frac", r"\sqrt", r"\left(", r"\text"]), max_size=14)
)
def test_no_text_breaks_the_lettering(pieces):
    assert 0 <= letter("$" + "".join(pieces)).box.width < 230


def test_a_long_label_is_cut_short():
    assert letter("name " * 200, widest=100).box.width <= 101
