"""What the Snakefile does before its first job and after a failed one."""

import atexit
import os
import subprocess
import sys
from contextlib import ExitStack
from itertools import chain

from eigenbook.workflow import client
from eigenbook.workflow.outcomes import read_built
from eigenbook.workflow.plan import INDEX_LOG, INDEXED, Plan
from eigenbook.workflow.session import open_session
from eigenbook.workflow.stages import preload_for


def begin(plan: Plan, workers: int) -> None:
    """Give plain `snakemake` the lock and the workers that `eigenbook build` would have brought."""
    stack = ExitStack()
    atexit.register(stack.close)
    session = stack.enter_context(open_session(plan.out))
    plan.tidy()
    if workers:
        session.start_workers(workers, preload_for(plan.stages))
        os.environ.update(session.environment)


def index_despite_failures(plan: Plan) -> None:
    """Snakemake never reaches the index once a job has failed, yet the index must show that case."""
    withdraw_unfinished(plan)
    command = [*client.COMMAND, "workflow.stages.index", f"out={plan.out}", *plan.style.arguments()]
    with (plan.out / INDEX_LOG).open("wb") as log:
        subprocess.run(command, stdout=log, check=False)
    built = read_built(plan)
    for problem in chain(*(outcome.problems for outcome in built.outcomes), built.problems):
        print(problem, file=sys.stderr)


def withdraw_unfinished(plan: Plan) -> None:
    """A job that was killed had no chance to remove the reports that it made stale."""
    (plan.out / INDEXED).unlink(missing_ok=True)
    for folder in map(plan.folder, plan.cases):
        for stage in plan.stages:
            if not folder.has(stage):
                folder.withdraw(stage)
