"""Bringing a folder of handouts up to date. It holds what was last asked for, and nothing stale."""

import os
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.case.tree import child
from eigenbook.case.yaml_reader import parse_yaml
from eigenbook.errors import Place, Problems
from eigenbook.handout.course import Course
from eigenbook.handout.ledger import claim, withdraw
from eigenbook.handout.plan import FAILS, LOGS, STAGES, WORK, Handout
from eigenbook.handout.record import Record, variety_warnings
from eigenbook.handout.roster import Student
from eigenbook.handout.store import read_stored
from eigenbook.regression.outcome import BAD_INPUT, FAILED, PASSED, Outcome, exit_status
from eigenbook.verification.data import Verification
from eigenbook.workflow.build import prepare
from eigenbook.workflow.discovery import near
from eigenbook.workflow.outcomes import read_log, read_problems
from eigenbook.workflow.plan import Plan
from eigenbook.workflow.runner import Snakemake
from eigenbook.workflow.session import open_session
from eigenbook.workflow.stages import preload_for
from eigenbook.workflow.style import Style


class _CasePlan(Plan):
    """A handout's cases get no reports of their own."""

    @property
    def stages(self) -> list[str]:
        return STAGES


@dataclass(frozen=True)
class HandedOut:
    """How a handout came out."""

    outcomes: list[Outcome] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    """Relative to the output folder."""

    @property
    def status(self) -> int:
        own = (FAILED if problem.startswith(FAILS) else BAD_INPUT for problem in self.problems)
        return max(exit_status(self.outcomes), *own, PASSED)


def build_handout(
    course: Course,
    students: list[Student],
    seed: int,
    out: Path,
    style: Style,
    snakemake: Snakemake,
    pdf: bool,
) -> HandedOut:
    work, assigned = out.resolve() / WORK, _assigned(course) if students else []
    with open_session(work) as session:
        plan = _CasePlan.make(dict.fromkeys([*course.examples, *course.assignment.cases]), work, style, pdf)
        folders = {case: name for name, case in plan.cases.items()}
        handout = Handout(course, folders, assigned, {each.stem: each for each in students}, seed, style, pdf)
        handout.write(work)
        if not snakemake.only_looks:
            prepare(plan)
            claim(handout, work)
            shutil.rmtree(work / LOGS, ignore_errors=True)
        preload = [*preload_for([*STAGES, "html", *["pdf"] * pdf]), "eigenbook.handout.stages"]
        succeeded = snakemake.run(session, plan.to_config() | {"handout": True}, "handout", preload)
        if snakemake.only_looks:
            return HandedOut(problems=[] if succeeded else [snakemake.why_stopped(session)])
        if not succeeded:
            return _after_failure(handout, plan, snakemake.why_stopped(session))
        outcomes = _outcomes(plan)
        return HandedOut(outcomes, [], _warnings(handout, work, outcomes), _present(handout, work))


def _assigned(course: Course) -> list[Path]:
    if cases := course.assignment.cases or list(filter(_varies, course.examples)):
        return cases
    raise Place(str(near(course.path))).error(
        "the course has no `assignment`, and none of its cases has parameters that vary",
        "Add `assignment: {cases: [...]}`, and give those cases an `exercise` with `vary`",
    )


def _varies(case: Path) -> bool:
    shown = near(case)
    tree = parse_yaml(decode(read_bytes(shown, limits.FILE_BYTES), str(shown)), str(shown), Problems())
    return child(child(tree, "exercise"), "vary") is not None


def _outcomes(plan: Plan) -> list[Outcome]:
    outcomes = []
    for name, case in plan.cases.items():
        folder = plan.folder(name)
        verification = Verification.read(folder.path) if folder.has("compare") else None
        outcomes.append(
            Outcome(name, near(case), verification, read_problems(folder, STAGES, case, near(case)))
        )
    return outcomes


def _warnings(handout: Handout, work: Path, outcomes: list[Outcome]) -> list[str]:
    unverified = [outcome.name for outcome in outcomes if outcome.status == "unverified"]
    records = [read_stored(Record, work / record) for record in handout.records]
    lines = [f"warning: {name} has no references, so it is handed out unverified" for name in unverified]
    return lines + variety_warnings(records)


def _after_failure(handout: Handout, plan: Plan, otherwise: str) -> HandedOut:
    """Nothing is left to be handed out, unless only the PDFs failed: then the rest is good."""
    logs = {log: lines for log in sorted((plan.out / LOGS).rglob("*.log")) if (lines := read_log(log))}
    here, outcomes = f"{Path.cwd()}{os.sep}", _outcomes(plan)
    problems = list(dict.fromkeys(line.removeprefix(here) for lines in logs.values() for line in lines))
    pdfs = [target for target in handout.targets if target.endswith(".pdf")]
    others_made = all((plan.out / file).is_file() for file in {*handout.targets, *handout.records} - {*pdfs})
    if logs and others_made and all(log.name.endswith(".pdf.log") for log in logs):
        withdraw(pdfs, plan.out)
        return HandedOut(
            outcomes, problems, _warnings(handout, plan.out, outcomes), _present(handout, plan.out)
        )
    withdraw(handout.targets, plan.out)
    explained = problems or exit_status(outcomes) != PASSED
    return HandedOut(outcomes, problems) if explained else HandedOut(problems=[otherwise])


def _present(handout: Handout, work: Path) -> list[Path]:
    return [Path(target).relative_to("..") for target in handout.targets if (work / target).is_file()]
