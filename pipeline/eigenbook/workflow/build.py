"""Bringing a folder of reports up to date."""

from collections.abc import Iterable
from pathlib import Path

from eigenbook.files import write_atomically
from eigenbook.resources import SNAKEFILE
from eigenbook.workflow.discovery import near
from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.fingerprints import USES, digest, file_digest
from eigenbook.workflow.folders import STATE
from eigenbook.workflow.outcomes import Built, read_built, read_log
from eigenbook.workflow.plan import ERRATA, INDEX, INDEX_LOG, INDEXED, Plan
from eigenbook.workflow.runner import Snakemake
from eigenbook.workflow.session import Session, open_session
from eigenbook.workflow.stages import preload_for
from eigenbook.workflow.style import Style

_SETTLED = f"{STATE}/settled"


def build_reports(
    files: Iterable[Path], out: Path, style: Style, snakemake: Snakemake, pdf: bool = True
) -> Built:
    """Build the reports of these case files, and the index."""
    _refuse_foreign_index(out)
    with open_session(out.resolve()) as session:
        plan = Plan.make(files, out, style, pdf)
        if not snakemake.only_looks:
            prepare(plan)
            if not snakemake.arguments and read_log(plan.out / _SETTLED) == [_state(plan)]:
                return read_built(plan)
        return _run(plan, snakemake, session)


def prepare(plan: Plan) -> None:
    """Remove whatever Snakemake would wrongly take for up to date."""
    plan.tidy()
    remembers = (plan.out / ".snakemake" / "metadata").is_dir()
    for folder in map(plan.folder, plan.cases):
        if remembers:
            folder.withdraw_damaged()
        else:
            folder.withdraw("solve")


def _run(plan: Plan, snakemake: Snakemake, session: Session) -> Built:
    inputs = _inputs(plan)
    if not snakemake.only_looks:
        (plan.out / INDEX_LOG).unlink(missing_ok=True)
    succeeded = snakemake.run(session, plan.to_config(), "all", preload_for(plan.stages))
    if succeeded and snakemake.only_looks:
        return Built([], [])
    if succeeded:
        if not snakemake.arguments and _inputs(plan) == inputs and _all_current(plan):
            write_atomically(plan.out / _SETTLED, _state(plan))
        return read_built(plan)
    if snakemake.only_looks or not (plan.out / INDEX_LOG).exists():
        where = "above" if snakemake.arguments else f"in {near(Path(session.log.name))}"
        return Built([], [f"Snakemake stopped; it says why {where}"])
    return read_built(plan)


def _inputs(plan: Plan) -> str:
    return digest(plan.to_config(), file_digest(SNAKEFILE), [plan.fingerprint(stage) for stage in USES])


def _all_current(plan: Plan) -> bool:
    """False if a case was edited while it was being built."""
    return all((source := plan.folder(name).read_source()) and source.is_current for name in plan.cases)


def _state(plan: Plan) -> str:
    """A digest of all that Snakemake looks at. While it is as a successful run left it, there is no job."""
    outputs = [plan.out / name for name in (*plan.outputs, INDEX, ERRATA, INDEXED)]
    times = [output.exists() and output.stat().st_mtime_ns for output in outputs]
    return digest(_inputs(plan), [plan.revision(name) for name in plan.cases], times)


def _refuse_foreign_index(out: Path) -> None:
    page = out / INDEX
    if page.is_file() and not (out / STATE).is_dir() and b"eigenbook" not in page.read_bytes():
        raise BuildError(f"{page} was not written by eigenbook, and would be replaced. Choose another --out")
