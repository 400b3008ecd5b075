"""Dataclasses as JSON files, for one job to hand to the next."""

from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter

from eigenbook.files import write_atomically

T = TypeVar("T")


def store(data: Any, path: Path) -> None:
    write_atomically(path, _adapter(data.__class__).dump_json(data))


def read_stored(kind: type[T], path: Path) -> T:
    return _adapter(kind).validate_json(path.read_bytes())  # type: ignore[arg-type]


@cache
def _adapter(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)
