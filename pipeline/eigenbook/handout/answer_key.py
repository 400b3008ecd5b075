"""The lecturer's table of each student's data and answers."""

from collections.abc import Iterable

import pandas as pd

from eigenbook.handout.record import Number, Record
from eigenbook.language import Language
from eigenbook.verification.table import inert


def answer_key(records: Iterable[Record], language: Language) -> str:
    """CSV with a row for each student, as a spreadsheet in that language opens it: decimal commas take `;`."""
    table = pd.DataFrame([_row(record, language) for record in records]).map(inert).rename(columns=inert)
    mark = language.decimal_mark
    separator = ";" if mark == "," else ","
    return "\ufeff" + table.to_csv(index=False, sep=separator, decimal=mark, float_format="%.10g")


def _row(record: Record, language: Language) -> dict[str, object]:
    student = record.student
    row = {language.say(f"handout.key.{key}"): getattr(student, key) for key in ("id", "surname", "given")}
    for position, task in enumerate(record.tasks, 1):
        row |= {_head(str(position), datum): datum.value for datum in task.data}
        row |= {_head(each.label, each.number): float(f"{each.number.value:.6g}") for each in task.answers}
    return row


def _head(label: str, number: Number) -> str:
    return f"{label}: {number.name}" + (f" [{number.unit}]" if number.unit else "")
