import pytest

from eigenbook.report.tex.writing import base_tex, product_tex, slashed, statement_tex, sum_tex, unit_tex


def test_a_sum_drops_zeros_and_keeps_signs():
    terms = [product_tex(c, x) for c, x in [("-1", "x"), ("0", "y"), ("1", "z"), ("-2", "w"), ("a + b", "v")]]
    assert sum_tex(terms) == r"-x + z -2\,w + \left(a + b\right)\,v"
    assert sum_tex(["0", ""]) == "0"


def test_a_statement_says_nothing_twice():
    assert statement_tex("m", "m = 2") == "m = 2"
    assert statement_tex("m", "{m}", "") == ""


@pytest.mark.parametrize(
    ("tex", "bracketed"), [("0.5", False), ("h_{1}", False), ("-2", True), ("2 h", True)]
)
def test_a_base_is_bracketed_unless_it_is_one_thing(tex, bracketed):
    assert base_tex(tex).startswith(r"\left(") == bracketed


@pytest.mark.parametrize(
    ("tex", "line"),
    [
        (r"\sqrt{\frac{k}{m}}", r"\sqrt{k/m}"),
        (r"\frac{k}{m {a}^{2}}", r"k/(m {a}^{2})"),
        (r"\frac{1}{a} \sqrt{\frac{k}{m}}", r"(1/a) \sqrt{k/m}"),
        (r"\frac{\sqrt{\frac{k}{m}}}{a}", r"\sqrt{k/m}/a"),
        (r"\frac{a}{\frac{b}{c}}", r"\frac{a}{\frac{b}{c}}"),
        (r"\frac{a + b}{c}", r"\frac{a + b}{c}"),
        (r"\frac{k}{2\,m}", r"k/(2\,m)"),
        (r"\frac{1}{2\pi}", r"1/(2\pi)"),
    ],
)
def test_a_fraction_on_one_line_keeps_its_meaning(tex, line):
    assert slashed(tex) == line


@pytest.mark.parametrize(
    ("unit", "tex"),
    [("kg·m²", r"\ \text{kg·m}^{2}"), ("1/s", r"\ \text{s}^{-1}"), ("1/√t", r"\ \text{t}^{-1/2}"), ("", "")],
)
def test_units_are_upright_with_their_powers_raised(unit, tex):
    assert unit_tex(unit) == tex
