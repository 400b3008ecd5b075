"""The verdicts as a pandas table, and as checks.csv."""

import re
from pathlib import Path

import pandas as pd

from eigenbook.files import write_atomically
from eigenbook.verification.data import Verification
from eigenbook.words import pick

COLUMNS = [
    *("quantity", "where", "printed", "computed", "unit", "difference", "relative_difference"),
    *("verdict", "corrected", "tolerance", "reason", "hint", "line"),
]
_NUMBER = re.compile(r"[-+]?\d*[.,]?\d+(?:[eE][-+]?\d+)?")


def checks_table(verification: Verification) -> pd.DataFrame:
    """One row for each printed number."""
    rows = [
        {
            **vars(check),
            "where": pick(comparison.where),
            "unit": comparison.unit,
            "relative_difference": check.relative,
            "tolerance": f"{comparison.tolerance:g}"
            if comparison.absolute
            else f"{100 * comparison.tolerance:g}%",
            "reason": pick(comparison.erratum_reason if check.corrected else comparison.reason),
            "line": comparison.line,
        }
        for comparison in verification.comparisons
        for check in comparison.checks
    ]
    return pd.DataFrame(rows, columns=COLUMNS)


def inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front, which marks it as text."""
    runs = (
        isinstance(cell, str)
        and cell.lstrip().startswith(("=", "+", "-", "@"))
        and not _NUMBER.fullmatch(cell)
    )
    return f"'{cell}" if runs else cell


def write_checks(verification: Verification, path: Path) -> None:
    table = checks_table(verification).map(inert)
    write_atomically(path, table.to_csv(index=False, float_format="%.10g", lineterminator="\n"))
