"""Warm workers: `python -m eigenbook.workflow.workers SOCKET_FD COUNT MODULE...`.

Importing the libraries takes longer than most jobs do. This process imports them once, while Snakemake
starts, and then keeps `COUNT` copies of itself answering the jobs' clients.
"""

import gc
import os
import socket
import sys
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from eigenbook.workflow import client, jobs

JOBS_IN_A_LIFE = 200
"""A worker then gives way to a fresh copy, so that its caches do not grow with the number of cases."""


def preload(modules: list[str]) -> None:
    """Import each module and call its `warm_up`, if it has one. A failure is left for the job to meet."""
    gc.disable()
    for name in modules:
        try:
            getattr(import_module(name), "warm_up", lambda: None)()
        except Exception:
            traceback.print_exc()
    gc.freeze()
    gc.enable()


def _work(listener: socket.socket) -> NoReturn:
    try:
        for _ in range(JOBS_IN_A_LIFE):
            connection, _ = listener.accept()
            with connection, suppress(ConnectionError):
                arguments = client.receive(connection).split(b"\0")
                status, message = jobs.run([os.fsdecode(argument) for argument in arguments])
                connection.sendall(bytes([status]) + message)
    finally:
        os._exit(0)


def _keep_working(listener: socket.socket, count: int) -> NoReturn:
    alive = 0
    while True:
        for _ in range(count - alive):
            if os.fork() == 0:
                _work(listener)
        os.wait()
        alive = count - 1


if __name__ == "__main__":
    descriptor, count, *modules = sys.argv[1:]
    jobs.use_cache(Path.cwd())
    preload(modules)
    _keep_working(socket.socket(fileno=int(descriptor)), int(count))
