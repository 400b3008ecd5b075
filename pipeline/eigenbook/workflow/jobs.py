"""Running one job, so that whatever goes wrong comes out as a message for its log."""

import os
import sys
import traceback
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path

from eigenbook.errors import CaseError
from eigenbook.workflow.collector import collect_lazily
from eigenbook.workflow.failures import BuildError, explain
from eigenbook.workflow.folders import STATE

FAILED = 2


def run(arguments: list[str]) -> tuple[int, bytes]:
    """Call `FUNCTION KEY=VALUE...`, named from the package down, and give an exit status and a message."""
    name, *settings = arguments
    module, _, function = f"eigenbook.{name}".rpartition(".")
    try:
        with redirect_stdout(sys.stderr):
            getattr(import_module(module), function)(**dict(pair.split("=", 1) for pair in settings))
    except Exception as error:
        if not isinstance(error, CaseError | BuildError | OSError):
            traceback.print_exc()
        return FAILED, os.fsencode(f"{explain(error)}\n")
    return 0, b""


def use_cache(out: Path) -> None:
    """Have the stages keep what they can reuse, such as typeset formulas, beside the reports."""
    os.environ["EIGENBOOK_CACHE"] = str(out / STATE / "cache")


if __name__ == "__main__":
    collect_lazily()
    use_cache(Path.cwd())
    status, message = run(sys.argv[1:])
    sys.stdout.buffer.write(message)
    sys.exit(status)
