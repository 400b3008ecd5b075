"""A rule's shell command: `python client.py FUNCTION KEY=VALUE...`.

It hands the job to a warm worker if there is one, and otherwise becomes a process that runs the job
itself. It starts once for each job, so it is run without `site` and imports next to nothing.
"""

import os
import socket
import sys

ADDRESS = "EIGENBOOK_WORKERS"
"""The environment variable that holds the path of the workers' socket."""

COMMAND = [sys.executable, "-I", "-S", __file__]


def receive(connection: socket.socket) -> bytes:
    """All that the other end sends."""
    return b"".join(iter(lambda: connection.recv(65536), b""))


def _ask_worker(arguments: list[str]) -> bytes:
    """The exit status as one byte, then the message. Empty if no worker saw the job through."""
    try:
        with socket.socket(socket.AF_UNIX) as connection:
            connection.connect(os.environ[ADDRESS])
            connection.sendall(b"\0".join(map(os.fsencode, arguments)))
            connection.shutdown(socket.SHUT_WR)
            return receive(connection)
    except (KeyError, OSError):
        return b""


if __name__ == "__main__":
    if reply := _ask_worker(sys.argv[1:]):
        sys.stdout.buffer.write(reply[1:])
        sys.exit(reply[0])
    os.execv(sys.executable, [sys.executable, "-P", "-m", "eigenbook.workflow.jobs", *sys.argv[1:]])
