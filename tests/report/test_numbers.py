import numpy as np
import pytest

from eigenbook.dimensions import NUMBER
from eigenbook.language import Language
from eigenbook.report.amounts import amount_tex, operand_tex, worked_tex
from eigenbook.report.prose import Writer
from eigenbook.report.rounding import round_alike
from eigenbook.report.tables import FIRST_ROWS, align_decimals, blocks, column, columns
from eigenbook.results.data import Result
from support.reports import Page

WRITER = Writer(Language.load("en"))


def result(values, **others):
    return Result([np.array(values)], NUMBER, np.array(values, dtype=float), **others)


@pytest.mark.parametrize(
    ("x", "english", "italian"),
    [
        (46.0995, "46.10", "46,10"),
        (0.5, "0.5", "0,5"),
        (-0.0, "0", "0"),
        (-1234.56, "−1235", "−1235"),
        (120000, "120 000", "120 000"),
        (9.99996, "10.00", "10,00"),
        (-1.23456e-7, "−1.235 × 10⁻⁷", "−1,235 × 10⁻⁷"),
        (float("inf"), "∞", "∞"),
    ],
)
def test_a_number_is_printed_as_in_a_book(x, english, italian):
    assert [Language.load(code).number(x).replace("\u00a0", " ") for code in ("en", "it")] == [
        english,
        italian,
    ]


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ([1, 0.648535, -1e-17], ["1.0000", "0.6485", "0"]),
        ([1, 1.5, 200], ["1", "1.5", "200"]),
        ([1000.123, -0.0000123456], ["1000", "−1.23\u00a0×\u00a010⁻⁵"]),
        ([3.51602, 22.0345, 1234.56], ["3.516", "22.03", "1235"]),
        ([np.nan, 1 / 3], ["—", "0.3333"]),
    ],
)
def test_numbers_read_together_are_rounded_alike(values, texts):
    assert [numeral.text() for numeral in round_alike(values)] == texts


def test_a_result_comes_with_its_factor_or_its_unit():
    assert amount_tex(result([0.32430, 1.0], factor="F"), 1) == r"0.3243\,F"
    assert amount_tex(result([0.32430, 1.0], factor="F"), 2) == "F"
    assert amount_tex(result([14.5217], unit="rad/s")) == r"14.52\ \text{rad/s}"
    assert operand_tex(result(-2.0, unit="m")) == r"\left(-2\right)"


def test_a_matrix_has_its_power_of_ten_drawn_out():
    tex = amount_tex(result([[2e9, -1e9], [-1e9, 1.5e9]]))
    assert tex == r"10^{9}\,\begin{bmatrix} 2 & -1 \\ -1 & 1.5 \end{bmatrix}"


def test_a_ratio_that_is_only_round_off_is_zero():
    assert amount_tex(result(4.4e-16)) == "0"


def test_a_small_entry_of_another_dimension_is_not_taken_for_noise():
    mixed = result([1e9, 1e-4], mixed=True)
    assert amount_tex(mixed, 2) == "0.0001"


def test_entries_keep_factors_that_differ():
    unlike = result([[1, 2], [0, 3]], factors=["m", "L", "", "L"])
    assert amount_tex(unlike, 1, row=True) == r"\begin{bmatrix} m & 2\,L \end{bmatrix}"
    assert amount_tex(unlike, None, 2) == r"L\,\begin{bmatrix} 2 \\ 3 \end{bmatrix}"


def test_the_exact_form_is_followed_by_numbers_only_where_they_add_something():
    assert worked_tex("2 k", result(80.0, unit="N")) == r"2 k = 80\ \text{N}"
    assert worked_tex("2 k", result(2.0, factor="k")) == "2 k"
    assert worked_tex(r"\frac{k}{3}", result(1 / 3, factor="k")) == r"\frac{k}{3} = 0.3333\,k"
    assert worked_tex("80", result(80.0, unit="N")) == r"80\ \text{N}"


def test_cells_are_padded_to_align_on_the_decimal_mark():
    cells = align_decimals(["1.25", "10", "−0.5"])
    assert [cell.count("\u00a0") for cell in cells] == [0, 5, 2]


def test_a_column_has_its_scale_in_the_head_and_is_cut_short():
    made = column(WRITER, "$k$", result(2e9 * np.ones(500), unit="N/m"))
    assert Page(made.unit).text == "(× 109 N/m)" and "<sup>9</sup>" in made.unit
    assert (set(made.cells), len(made.cells), made.length) == ({"2"}, FIRST_ROWS, 500)


def test_a_wide_table_is_set_in_blocks_that_repeat_the_first_column():
    made = columns(WRITER, "{number}", np.ones((2, 11)))
    assert [[part.head for part in block] for block in blocks(made)] == [
        list("123456"),
        [*"1789", "10", "11"],
    ]
