"""Warm workers: `python -m eigenbook.workflow.workers SOCKET_FD COUNT PRELOAD...`.

Importing the libraries takes longer than most jobs do. This process imports them once, while Snakemake
starts, and then keeps `COUNT` copies of itself answering the jobs' clients.
"""

import gc
import os
import select
import socket
import sys
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from eigenbook.workflow import client, jobs

JOBS_IN_A_LIFE = 200
"""A worker then gives way to a fresh copy, so that its caches do not grow with the number of cases."""
LATE = "+"
"""Marks what only the last stage needs. One worker loads it while the others start on the first stages."""
_SECOND_PICK = 0.01
"""Seconds."""


def preload(names: list[str]) -> None:
    """Import each `module`, and call each `module:function`. A failure is left for a job to meet and report.

    Before the fork none may start a thread, which it would lose. Making a Pango font map does.
    """
    gc.disable()
    for name in names:
        module, _, function = name.partition(":")
        with suppress(Exception):
            loaded = import_module(module)
            if function:
                getattr(loaded, function)()
    gc.freeze()
    gc.enable()


def _next_job(listener: socket.socket, delay: float) -> socket.socket:
    while True:
        select.select([listener], [], [])
        time.sleep(delay)
        with suppress(BlockingIOError):
            connection, _ = listener.accept()
            connection.setblocking(True)
            return connection


def _work(listener: socket.socket, late: list[str]) -> NoReturn:
    """A worker that has loaded the `late` names has the first pick of the jobs."""
    try:
        preload(late)
        for _ in range(JOBS_IN_A_LIFE):
            with _next_job(listener, 0 if late else _SECOND_PICK) as connection, suppress(ConnectionError):
                arguments = client.receive(connection).split(b"\0")
                status, message = jobs.run([os.fsdecode(argument) for argument in arguments])
                connection.sendall(bytes([status]) + message)
    finally:
        os._exit(0)


def _keep_working(listener: socket.socket, count: int, late: list[str]) -> NoReturn:
    listener.setblocking(False)
    alive = 0
    while True:
        for _ in range(count - alive):
            if os.fork() == 0:
                _work(listener, late)
            late = []
        os.wait()
        alive = count - 1


if __name__ == "__main__":
    descriptor, count, *names = sys.argv[1:]
    jobs.use_cache(Path.cwd())
    preload([name for name in names if not name.startswith(LATE)])
    late = [name.removeprefix(LATE) for name in names if name.startswith(LATE)]
    _keep_working(socket.socket(fileno=int(descriptor)), int(count), late)
