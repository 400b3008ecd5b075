import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eigenbook.report.tex import outline
from eigenbook.report.tex.formula import MEASURE, display, inline, text_alternative
from eigenbook.report.tex.mathml import TexError, parse
from support.reports import Page


def widths(html):
    return [float(re.search(r"width:([\d.]+)em", image["style"])[1]) for image in Page(html).all("img")]


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\omega_1 = 0.3243\,\sqrt{\frac{k}{m}}", "ω₁ = 0.3243 √(k/m)"),
        (r"\frac{a+b}{2m}", "(a + b)/(2m)"),
        (r"\begin{bmatrix} 2 & -1 \\ -1 & 1 \end{bmatrix}^{-1}", "[2, −1; −1, 1]⁻¹"),
        (r"\ddot{\mathbf{u}} = e^{-\xi t}\sin\omega t", "u\u0308 = e^(−ξt) sin ωt"),
        (r"a &= 1 \\ b &= 120000", "a = 1; b = 120 000"),
    ],
)
def test_the_text_alternative_reads_as_mathematics(tex, text):
    assert text_alternative(tex) == text


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        ("1.5 m", "1,5m"),
        ("0,5", "0,5"),
        ("0{,}5", "0,5"),
        ("(0.5, -2, 3)", "(0,5; −2; 3)"),
        ("(1, 2)", "(1, 2)"),
    ],
)
def test_the_decimal_comma_is_never_taken_for_that_of_a_list(tex, text):
    assert text_alternative(tex, ",") == text


def test_indices_are_not_a_decimal_number():
    assert [number.text for number in parse("k_{1,2}", ",").iter("mn")] == ["1", "2"]


def test_a_simple_formula_is_text_and_a_stacked_one_a_picture():
    assert (
        inline(r"\omega_1 \le \mathbf{K}")
        == '<span class="math"><i>ω</i><sub>1</sub>\u00a0≤\u00a0<b>K</b></span>'
    )
    page = Page(inline(r"x = 2\sqrt{k}"))
    assert [image["alt"] for image in page.all("img")] == ["√k"]
    assert page.text == "x = 2 √k"


def test_a_picture_sits_on_the_baseline():
    assert outline.outline(parse("x")).depth < 0.06
    assert outline.outline(parse(r"\frac{x}{y}")).depth > 0.6


def test_the_columns_of_a_matrix_stand_apart():
    one, two = (
        outline.outline(parse(rf"\begin{{matrix}} {row} \end{{matrix}}")).width for row in ("11", "1 & 1")
    )
    assert two - one == pytest.approx(0.9, abs=0.1)


@pytest.mark.parametrize(
    "tex",
    [
        "x = " + " + ".join(rf"0.123\,k_{{{i}}}" for i in range(40)),
        r"x = 3\left(" + " - ".join(rf"\frac{{k_{{{i}}}}}{{m}}" for i in range(60)) + r"\right)",
        r"\begin{bmatrix}" + " & ".join(["-12.3456"] * 30) + r"\end{bmatrix}",
    ],
    ids=["sum", "bracketed sum", "matrix"],
)
def test_a_long_formula_comes_in_pieces_that_fit(tex):
    found = widths(display(tex))
    assert sum(found) > 2 * MEASURE
    assert max(found) <= 1.25 * MEASURE


def test_a_chain_of_equalities_too_long_for_a_line_is_stacked():
    side = " + ".join(["123.456"] * 5)
    assert display(f"x = {side}").count('class="row"') == 0
    assert display(f"x = {side} = {side} = {side}").count('class="row"') == 3


@pytest.mark.parametrize(
    ("tex", "cause"),
    [
        (r"\omgea", r"the command \omgea is unknown"),
        (r"\input{other}", r"the command \input is unknown"),
        (r"\frac{a}", "an argument is missing"),
        (r"x^", "missing"),
        (r"x_1_2", "double subscripts"),
        (r"\sqrt{a", "'}' is missing"),
        (r"a}", "closes nothing"),
        (r"\left( a", r"'\right' is missing"),
        (r"\begin{table} a \end{table}", "environment"),
        (r"a & b", "outside a matrix"),
        (r"\newcommand{\a}{\a\a}\a", "not supported"),
        (r"\hspace{9999em} x \sqrt{2}", "too large"),
        (r"\sqrt{漢}", "font has no"),
        (r"\sqrt{" * 200 + "x" + "}" * 200, "nested too deeply"),
        (r"\left( a" * 20 + "x" + r"\right)" * 20, "too large"),
        ("x+" * 20000, "longer than"),
    ],
    ids=lambda text: text[:24],
)
def test_what_cannot_be_typeset_says_why(tex, cause):
    with pytest.raises(TexError, match=re.escape(cause)):
        inline(tex)


def test_links_colours_and_markup_in_a_formula_do_nothing():
    html = display(r"\href{https://example.org}{\color{red} x} \text{<b>\&}")
    assert "example.org" not in html and "red" not in html
    assert {tag for tag, _ in Page(html).tags} == {"span", "img"}


_PIECES = [
    *"{}^_&x1.,-=()[]|' ",
    "\\\\",
    r"\frac",
    r"\sqrt",
    r"\left(",
    r"\right)",
    r"\text",
    r"\hat",
    r"\quad ",
]
_PIECES += [r"\begin{bmatrix}", r"\end{bmatrix}", r"\mathbf", r"\sum", r"\sin ", r"\boxed", r"\big", "\\"]


@settings(max_examples=400, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(_PIECES), max_size=8).map("".join))
def test_any_tex_is_set_or_refused(tex):
    for setter in (inline, display):
        try:
            html = setter(tex, ",")
        except TexError:
            continue
        assert {tag for tag, _ in Page(html).tags} <= {"span", "img", "i", "b", "sub", "sup", "wbr"}
