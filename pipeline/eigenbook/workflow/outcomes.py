"""Reading from an output folder how its cases came out."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from eigenbook.regression.outcome import Outcome
from eigenbook.verification.data import Verification
from eigenbook.workflow.discovery import near
from eigenbook.workflow.folders import UP_TO_HTML, CaseFolder
from eigenbook.workflow.plan import INDEX, INDEX_LOG, Plan


@dataclass(frozen=True)
class Built:
    """How a build came out."""

    outcomes: list[Outcome]
    """Empty if Snakemake was only asked a question, or stopped before it ran anything."""
    problems: list[str]
    """Those that leave the verdicts and the HTML standing, such as a PDF that could not be made."""
    page: str = ""
    """The one to open, within the output folder."""


def read_built(plan: Plan) -> Built:
    """Of the cases that were asked for, with paths as the user would type them."""
    outcomes, others = [], []
    for name, case in plan.cases.items():
        folder, shown = plan.folder(name), near(case)
        verification = Verification.read(folder.path) if folder.has("compare") else None
        problems = read_problems(folder, UP_TO_HTML, case, shown)
        outcomes.append(Outcome(name, shown, verification, problems))
        if not problems:
            others += read_problems(folder, plan.stages, case, shown)
    others += [f"{INDEX}: {line}" for line in read_log(plan.out / INDEX_LOG)]
    return Built(outcomes, others, INDEX if (plan.out / INDEX).is_file() else "")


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
