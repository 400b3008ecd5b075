"""Text that is slow to make, kept in the folder that `EIGENBOOK_CACHE` names so that processes share it."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from pickle import UnpicklingError

from jinja2 import FileSystemBytecodeCache
from jinja2.bccache import Bucket
from platformdirs import user_cache_path

from eigenbook import __version__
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


class _CompiledTemplates(FileSystemBytecodeCache):
    """A cache that is damaged, or cannot be read or written, is only slow."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, ValueError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            Path(self.directory).mkdir(mode=0o700, parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


def compiled_templates() -> FileSystemBytecodeCache:
    """Compiled templates are code, so they stay in the user's own cache folder, not beside reports that travel."""
    return _CompiledTemplates(
        str(user_cache_path("eigenbook") / f"templates-{__version__}-{version('jinja2')}")
    )


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]
