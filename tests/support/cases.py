"""Cases written inline, for tests."""

import tempfile
from pathlib import Path
from textwrap import dedent

import pytest

import eigenbook


def load_text(text):
    """A title is added, on the last line, if the text has none."""
    if isinstance(text, str):
        text = dedent(text).strip("\n")
        text = (text + ("\n" if "title" in text.lower() else "\ntitle: Test\n")).encode()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case.yaml")
        path.write_bytes(text)
        return eigenbook.load(path)


def solve_text(text):
    return eigenbook.solve(load_text(text))


def verify_text(text):
    case = load_text(text)
    return eigenbook.verify(case, eigenbook.solve(case))


def verdicts(text):
    return [check.verdict for check in verify_text(text).checks]


def errors_of(text):
    """Each fault as `line: cause. mend`."""
    with pytest.raises(eigenbook.CaseError) as caught:
        verify_text(text)
    return [str(problem).partition("case.yaml:")[2] for problem in caught.value.problems]
