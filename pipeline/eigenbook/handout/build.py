"""Bringing a folder of handouts up to date. It holds what was last asked for, and nothing stale."""

import json
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.case.tree import child
from eigenbook.case.yaml_reader import parse_yaml
from eigenbook.errors import Place, Problems
from eigenbook.files import PARTIAL_SUFFIX, read_json, write_atomically
from eigenbook.handout.course import Course
from eigenbook.handout.plan import FAILS, LOGS, RECORDS, STAGES, WORK, Handout
from eigenbook.handout.record import Record, variety_warnings
from eigenbook.handout.roster import Student
from eigenbook.handout.store import read_stored
from eigenbook.regression.outcome import BAD_INPUT, FAILED, PASSED, Outcome, exit_status
from eigenbook.verification.data import Verification
from eigenbook.workflow.build import prepare
from eigenbook.workflow.discovery import near
from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.folders import STATE
from eigenbook.workflow.outcomes import read_log, read_problems
from eigenbook.workflow.plan import Plan
from eigenbook.workflow.runner import Snakemake
from eigenbook.workflow.session import open_session
from eigenbook.workflow.stages import preload_for
from eigenbook.workflow.style import Style

_LEDGER = f"{STATE}/handed-out.json"
"""Lists the files that were written outside the work folder. No others are ever removed or replaced."""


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
            _claim(handout, work)
        preload = [*preload_for([*STAGES, "html", *["pdf"] * pdf]), "eigenbook.handout.stages"]
        succeeded = snakemake.run(session, plan.to_config() | {"handout": True}, "handout", preload)
        stopped = (
            f"Snakemake stopped; it says why {'above' if snakemake.arguments else f'in {session.log.name}'}"
        )
        if snakemake.only_looks:
            return HandedOut(problems=[] if succeeded else [stopped])
        return _read_handed_out(handout, plan) if succeeded else _give_up(handout, plan, stopped)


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


def _claim(handout: Handout, work: Path) -> None:
    """Remove what is no longer asked for, such as the sheet of a student who has left, and list what is."""
    ours = set(read_json(work / _LEDGER)) if (work / _LEDGER).is_file() else set()
    for target in handout.targets:
        if target not in ours and os.path.lexists(work / target):
            shown = near(Path(os.path.normpath(work / target)))
            raise BuildError(
                f"{shown} was not written by this command, and would be replaced. Choose another --out"
            )
    if stale := ours - {*handout.targets}:
        _withdraw([*stale, *handout.gathered], work)
    if not (work / ".snakemake" / "metadata").is_dir():
        _withdraw(handout.targets, work)
    write_atomically(work / _LEDGER, json.dumps(handout.targets))
    shutil.rmtree(work / LOGS, ignore_errors=True)
    for record in {*(work / RECORDS).glob("*")} - {work / record for record in handout.records}:
        record.unlink()
    for folder in {(work / target).parent for target in handout.targets}:
        for partial in folder.glob(f".*{PARTIAL_SUFFIX}"):
            partial.unlink()


def _withdraw(files: Iterable[str], work: Path) -> None:
    paths = [
        path for file in files if (path := Path(os.path.normpath(work / file))).is_relative_to(work.parent)
    ]
    for path in paths:
        path.unlink(missing_ok=True)
    for folder in sorted({above for path in paths for above in path.parents if work.parent in above.parents})[
        ::-1
    ]:
        with suppress(OSError):
            folder.rmdir()


def _outcomes(plan: Plan) -> list[Outcome]:
    outcomes = []
    for name, case in plan.cases.items():
        folder = plan.folder(name)
        verification = Verification.read(folder.path) if folder.has("compare") else None
        outcomes.append(
            Outcome(name, near(case), verification, read_problems(folder, STAGES, case, near(case)))
        )
    return outcomes


def _read_handed_out(handout: Handout, plan: Plan) -> HandedOut:
    outcomes = _outcomes(plan)
    records = [read_stored(Record, plan.out / record) for record in handout.records]
    unverified = [
        f"warning: {outcome.name} has no references, so it is handed out unverified"
        for outcome in outcomes
        if outcome.status == "unverified"
    ]
    return HandedOut(outcomes, [], unverified + variety_warnings(records), _present(handout, plan.out))


def _give_up(handout: Handout, plan: Plan, otherwise: str) -> HandedOut:
    """Nothing is left to be handed out, unless only the PDFs failed: then the rest is good."""
    logs = {log: lines for log in sorted((plan.out / LOGS).rglob("*.log")) if (lines := read_log(log))}
    outcomes = _outcomes(plan)
    only_pdfs = bool(logs) and all(log.name.endswith(".pdf.log") for log in logs)
    _withdraw([file for file in handout.targets if file.endswith(".pdf") or not only_pdfs], plan.out)
    here = f"{Path.cwd()}{os.sep}"
    problems = list(dict.fromkeys(line.removeprefix(here) for lines in logs.values() for line in lines))
    if not problems and exit_status(outcomes) == PASSED:
        return HandedOut(problems=[otherwise])
    return HandedOut(outcomes, problems, files=_present(handout, plan.out))


def _present(handout: Handout, work: Path) -> list[Path]:
    return [Path(target).relative_to("..") for target in handout.targets if (work / target).is_file()]
