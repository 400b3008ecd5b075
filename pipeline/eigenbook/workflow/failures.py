"""What to tell the user when a stage, or a command, goes wrong."""

import errno
import os
import traceback

from eigenbook.errors import CaseError

DISK_FULL = "the disk is full. Free some space and run the command again"


class BuildError(Exception):
    """Something other than a case file stands in the way. Its text says what, and the mend."""


def explain(error: Exception) -> str:
    """One line for each fault. With EIGENBOOK_DEBUG set, the traceback is printed too."""
    if os.environ.get("EIGENBOOK_DEBUG"):
        traceback.print_exception(error)
    if isinstance(error, CaseError | BuildError):
        return str(error)
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        return DISK_FULL
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, MemoryError):
        return "there is not enough memory"
    detail = " ".join(str(error).split())[:300]
    return f"a fault in eigenbook, not in the input ({type(error).__name__}: {detail})"
