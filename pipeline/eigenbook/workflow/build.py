"""Bringing a folder of reports up to date."""

from collections.abc import Iterable
from pathlib import Path

from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.folders import STATE
from eigenbook.workflow.outcomes import Built, read_built
from eigenbook.workflow.plan import INDEX, INDEX_LOG, Plan
from eigenbook.workflow.runner import Snakemake
from eigenbook.workflow.session import Session, open_session
from eigenbook.workflow.settled import Settled
from eigenbook.workflow.stages import preload_for
from eigenbook.workflow.style import Style


def build_reports(
    files: Iterable[Path], out: Path, style: Style, snakemake: Snakemake, pdf: bool = True
) -> Built:
    """Build the reports of these case files, and the index."""
    _refuse_foreign_index(out)
    with open_session(out.resolve()) as session:
        plan = Plan.make(files, out, style, pdf)
        if snakemake.only_looks:
            return Built([], [] if _run(plan, snakemake, session) else [snakemake.why_stopped(session)])
        prepare(plan)
        settled = Settled(plan)
        if remainder := plan if snakemake.arguments else settled.remainder():
            (plan.out / INDEX_LOG).unlink(missing_ok=True)
            succeeded = _run(remainder, snakemake, session)
            if not succeeded and not (plan.out / INDEX_LOG).exists():
                return Built([], [snakemake.why_stopped(session)])
            if succeeded and not snakemake.arguments:
                settled.record()
        return read_built(plan)


def prepare(plan: Plan) -> None:
    """Remove whatever Snakemake would wrongly take for up to date."""
    plan.tidy()
    remembers = (plan.out / ".snakemake" / "metadata").is_dir()
    for folder in map(plan.folder, plan.cases):
        if remembers:
            folder.withdraw_damaged()
        else:
            folder.withdraw("solve")


def _run(plan: Plan, snakemake: Snakemake, session: Session) -> bool:
    return snakemake.run(session, plan.to_config(), "all", preload_for(plan.stages))


def _refuse_foreign_index(out: Path) -> None:
    page = out / INDEX
    if page.is_file() and not (out / STATE).is_dir() and b"eigenbook" not in page.read_bytes():
        raise BuildError(f"{page} was not written by eigenbook, and would be replaced. Choose another --out")
