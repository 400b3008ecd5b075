"""Writing files so that a reader finds the whole of the old one or the whole of the new."""

import json
import os
from pathlib import Path
from typing import Any

PARTIAL_SUFFIX = ".eigenbook-partial"


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write beside `path`, then rename over it. Text is written as UTF-8."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    try:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_json(path: Path, data: Any) -> None:
    """Write strict JSON: NaN and infinity are refused."""
    write_atomically(path, json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n")


def read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))
