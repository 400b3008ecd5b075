"""One build's hold on an output folder: the lock, and processes that end when the build does."""

import fcntl
import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

from eigenbook.workflow import client
from eigenbook.workflow.folders import STATE

_GUARD = 'read _; rm -rf "$0"; kill -s KILL 0'
"""Leads the build's process group. Its input closes when the build ends, however it ends."""

_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
"""As Snakemake sets them for a job."""


@dataclass
class Session:
    """Get one from `open_session`."""

    out: Path
    log: IO[str]
    """Takes the output of Snakemake and of the workers, tracebacks included."""
    _group: int
    _private: Path
    environment: dict[str, str] = field(default_factory=dict)
    """What jobs need in their environment to find the workers."""
    _started: list[subprocess.Popen[Any]] = field(default_factory=list)

    def start(self, command: Sequence[str], env: dict[str, str], **options: Any) -> subprocess.Popen[Any]:
        """A process that, with all its children, will not outlive the session."""
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, env=os.environ | env, process_group=self._group, **options
        )
        self._started.append(process)
        return process

    def start_workers(self, count: int, preload: Sequence[str]) -> None:
        """Where no socket can be made there are no workers, and each job runs by itself."""
        address = str(self._private / "workers")
        with socket.socket(socket.AF_UNIX) as listener, suppress(OSError):
            listener.bind(address)
            listener.listen(count + 64)
            descriptor = listener.fileno()
            command = [sys.executable, "-P", "-m", "eigenbook.workflow.workers", str(descriptor), str(count)]
            self.start(
                [*command, *preload],
                _ONE_THREAD | {"TMPDIR": str(self._private)},
                cwd=self.out,
                pass_fds=[descriptor],
                stdout=self.log,
                stderr=self.log,
            )
            self.environment[client.ADDRESS] = address


@contextmanager
def open_session(out: Path) -> Iterator[Session]:
    """Wait until no other build uses `out`, and keep others out of it.

    The lock is the kernel's, so a killed build leaves none behind. The guard holds it too, which keeps
    the next build waiting until the last of this one's processes is gone.
    """
    (out / STATE).mkdir(parents=True, exist_ok=True)
    with (out / STATE / "lock").open("a") as lock:
        _acquire(lock, out)
        log_path = out / STATE / "build.log"
        log_path.unlink(missing_ok=True)
        with log_path.open("a", buffering=1, encoding="utf-8") as log:
            private = tempfile.mkdtemp(prefix="eigenbook-")
            guard = subprocess.Popen(
                ["sh", "-c", _GUARD, private],
                stdin=subprocess.PIPE,
                pass_fds=[lock.fileno()],
                process_group=0,
            )
            session = Session(out, log, guard.pid, Path(private))
            try:
                yield session
            finally:
                guard.communicate()
                for process in session._started:
                    process.wait()


def _acquire(lock: IO[str], out: Path) -> None:
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        print(f"Waiting for another build into {out} to finish", file=sys.stderr, flush=True)
        fcntl.flock(lock, fcntl.LOCK_EX)
