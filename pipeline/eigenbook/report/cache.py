"""Text that is slow to make, kept in the folder that `EIGENBOOK_CACHE` names so that processes share it."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from eigenbook.files import write_atomically

VARIABLE = "EIGENBOOK_CACHE"


def remembered(kind: str, key: str, make: Callable[[], str]) -> str:
    """What `make` gave for this key before, or else what it gives now. A cache that fails is only slow."""
    folder = os.environ.get(VARIABLE)
    if not folder:
        return make()
    path = Path(folder, kind, _digest(key))
    with suppress(OSError, UnicodeError):
        digest, _, text = path.read_text(encoding="utf-8").partition("\n")
        if digest == _digest(text):
            return text
    text = make()
    with suppress(OSError):
        write_atomically(path, f"{_digest(text)}\n{text}")
    return text


@cache
def edition(source: str, *libraries: str) -> str:
    """Part of a key that changes with a module's source file, and with the versions of its libraries."""
    return _digest(Path(source).read_text(encoding="utf-8") + " ".join(map(version, libraries)))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]
