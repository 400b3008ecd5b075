"""Reading from an output folder how its cases came out."""

import os
from collections.abc import Iterable
from pathlib import Path

from eigenbook.regression.outcome import Outcome
from eigenbook.verification.data import Verification
from eigenbook.workflow.discovery import near
from eigenbook.workflow.folders import CaseFolder
from eigenbook.workflow.plan import Plan


def read_outcomes(plan: Plan) -> list[Outcome]:
    """Of the cases that were asked for, with paths as the user would type them."""
    outcomes = []
    for name, case in plan.cases.items():
        folder, shown = plan.folder(name), near(case)
        verification = Verification.read(folder.path) if folder.has("compare") else None
        outcomes.append(Outcome(name, shown, verification, read_problems(folder, plan.stages, case, shown)))
    return outcomes


def read_problems(folder: CaseFolder, stages: Iterable[str], case: Path, shown: Path) -> list[str]:
    """Why the first of `stages` to have no output failed. In the lines, `case` is given as `shown`."""
    missing = next((stage for stage in stages if not folder.has(stage)), None)
    if missing is None:
        return []
    lines = read_log(folder.log(missing)) or [f"the {missing} stage did not finish"]
    here, there = f"{case.parent}{os.sep}", str(shown).removesuffix(shown.name)
    return [line.replace(here, there) if line.startswith(here) else f"{shown}: {line}" for line in lines]


def read_log(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return []
