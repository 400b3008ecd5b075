"""Solving and verifying a case in memory."""

import time
from pathlib import Path
from typing import TYPE_CHECKING

import eigenbook
from eigenbook.errors import CaseError
from eigenbook.regression.outcome import Outcome
from eigenbook.workflow.failures import explain

if TYPE_CHECKING:
    from eigenbook.results.data import Results


def check_case(name: str, path: Path) -> "tuple[Outcome, Results | None]":
    """Whatever goes wrong is in the outcome, so that one case never stops the others.

    There are results whenever the case could be solved, even if its references are at fault.
    """
    start, results = time.perf_counter(), None
    try:
        case = eigenbook.load(path)
        results = eigenbook.solve(case)
        verification = eigenbook.verify(case, results)
    except CaseError as error:
        return Outcome(name, path, problems=str(error).splitlines()), results
    except Exception as error:
        return Outcome(name, path, problems=[f"{path}: {explain(error)}"]), results
    return Outcome(name, path, verification, seconds=time.perf_counter() - start), results
