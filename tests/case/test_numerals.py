from fractions import Fraction

import pytest

from eigenbook.case.numerals import read_numeral
from eigenbook.errors import CaseError, Place

HERE = Place("case.yaml", 3)


@pytest.mark.parametrize(
    ("text", "value", "quantum"),
    [
        ("0.0450", "0.045", "0.0001"),
        ("0,922", "0.922", "0.001"),
        ("−2,5", "-2.5", "0.1"),
        (".5", "0.5", "0.1"),
        ("120 000", "120000", "1"),
        ("120\u00a0000", "120000", "1"),
        ("1.234,5", "1234.5", "0.1"),
        ("1,234.5", "1234.5", "0.1"),
        ("1,234,567", "1234567", "1"),
        ("2.1e11", "2.1e11", "1e10"),
        ("1.2×10^5", "120000", "10000"),
        ("1,2 · 10⁻³", "0.0012", "0.0001"),
        ("100", "100", "1"),
        ("99", "99", None),
        ("-5/6", "-5/6", None),
    ],
)
def test_value_and_last_digit(text, value, quantum):
    numeral = read_numeral(text, HERE)
    assert numeral.value == Fraction(value)
    assert numeral.quantum == (quantum and Fraction(quantum))


def test_a_comma_before_three_digits_is_ambiguous_unless_a_zero_leads():
    assert read_numeral("0,125", HERE).unambiguous(HERE) == Fraction(1, 8)
    with pytest.raises(CaseError, match=r"case.yaml:3: .*120,000.*ambiguous.*Write 120000 or 120"):
        read_numeral("120,000", HERE).unambiguous(HERE)


@pytest.mark.parametrize("text", ["", "abc", "1/0", "1e999", "1.2.3", "9" * 100, "nan", "inf"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(CaseError):
        read_numeral(text, HERE)
