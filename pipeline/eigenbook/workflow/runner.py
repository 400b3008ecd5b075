"""Running the Snakefile as a subprocess, with warm workers and a show of progress."""

import json
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from eigenbook.files import write_atomically
from eigenbook.resources import SNAKEFILE
from eigenbook.workflow.discovery import near
from eigenbook.workflow.failures import DISK_FULL
from eigenbook.workflow.folders import STATE
from eigenbook.workflow.progress import follow
from eigenbook.workflow.session import Session

PROFILE = SNAKEFILE.parent / "profiles" / "default"

_ELSEWHERE = ("--executor", "-e", "--profile")
_LOOKING = ("-n", "--dry", "--lint", "--list", "--summary", "--detailed-summary", "--help", "--version")
_GRAPHS = ("--dag", "--rulegraph", "--filegraph", "--d3dag")
_SHELL_COMMANDS = ("-submit-cmd", "-status-cmd")
_GO_BACK = 'cd "$EIGENBOOK_FROM" && '
_SECONDS_TO_CANCEL = 60
_BYTES_FOR_A_REPORT = 1_000_000


@dataclass(frozen=True)
class Snakemake:
    """How to run it: on how many cores, and with which arguments of the user's."""

    cores: int | None = None
    arguments: Sequence[str] = ()

    @property
    def only_looks(self) -> bool:
        """Whether the arguments ask a question, such as `--dry-run`, and build nothing."""
        return any(argument.startswith(_LOOKING + _GRAPHS) for argument in self.arguments)

    @property
    def is_local(self) -> bool:
        elsewhere = any(argument.startswith(_ELSEWHERE) for argument in self.arguments)
        return not elsewhere and "SNAKEMAKE_PROFILE" not in os.environ

    @property
    def shows_output(self) -> bool:
        """Whoever speaks to Snakemake is shown its own output, in place of the progress."""
        return bool(self.arguments) or not self.is_local

    def run(self, session: Session, config: Mapping[str, Any], target: str, preload: Sequence[str]) -> bool:
        """Make the rule `target`, and say whether every job succeeded. Workers import `preload` ahead."""
        config_file = session.out / STATE / "config.json"
        write_atomically(config_file, json.dumps(config, indent=1))
        shutil.rmtree(session.out / ".snakemake" / "log", ignore_errors=True)
        cores = self.cores or available_cores()
        if self.is_local and not self.only_looks:
            session.start_workers(cores, preload)
        program = "eigenbook.workflow.local_snakemake" if self.is_local else "snakemake"
        command = [sys.executable, "-P", "-m", program, target, "--configfile", str(config_file)]
        command += ["--snakefile", str(SNAKEFILE), "--workflow-profile", str(PROFILE)]
        command += ["--directory", str(session.out)]
        command += ["--cores" if self.is_local else "--local-cores", str(cores)]
        if self.shows_output:
            environment = session.environment | {"EIGENBOOK_FROM": str(Path.cwd())}
            return _wait(session.start([*command, *_anchored(self.arguments)], environment))
        capture = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "errors": "replace"}
        process = session.start(command, session.environment, **capture)
        assert process.stdout is not None
        with process.stdout:
            follow(process.stdout, session.log)
        return process.wait() == 0

    def why_stopped(self, session: Session) -> str:
        """The message for a run that failed and left none in any job's log."""
        if shutil.disk_usage(session.out).free < _BYTES_FOR_A_REPORT:
            return DISK_FULL
        where = "above" if self.shows_output else f"in {near(Path(session.log.name))}"
        return f"Snakemake stopped; it says why {where}"


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _anchored(arguments: Sequence[str]) -> Iterator[str]:
    """Snakemake works in the output folder, but a submit command should run where the user typed it."""
    for before, argument in pairwise(["", *arguments]):
        option, equals, value = argument.partition("=")
        if before.endswith(_SHELL_COMMANDS):
            yield _GO_BACK + argument
        else:
            yield f"{option}={_GO_BACK}{value}" if equals and option.endswith(_SHELL_COMMANDS) else argument


def _wait(process: subprocess.Popen[Any]) -> bool:
    """On Ctrl-C, give Snakemake time to cancel the jobs that it has sent to a cluster."""
    try:
        return process.wait() == 0
    except KeyboardInterrupt:
        process.send_signal(signal.SIGINT)
        with suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_CANCEL)
        raise
