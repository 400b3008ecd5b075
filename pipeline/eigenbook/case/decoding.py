"""Bytes to text, however an editor or an office saved them."""

import codecs
from pathlib import Path

from eigenbook.errors import Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int, named_at: Place | None = None) -> bytes:
    """The content of a regular file of at most `limit` bytes. `named_at` is the line that asked for it."""
    place = named_at or Place(str(path))
    subject = f"the file '{path}'" if named_at else "the file"
    try:
        if not path.is_file():
            raise place.error(
                f"{subject} " + ("is not a regular file" if path.exists() else "does not exist")
            )
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        raise place.error(f"{subject} cannot be read: {getattr(error, 'strerror', error)}") from None
    if len(data) > limit:
        raise place.error(f"{subject} is larger than the limit of {limit / 1e6:g} MB")
    return data


def decode(data: bytes, file: str) -> str:
    """Text with `\\n` line ends, from UTF-8, UTF-16 (marked or not), UTF-32 or Windows-1252."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Place(file, line).error("this is not text in a known encoding", "Save it as UTF-8") from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Accented letters in valid UTF-8 beside a stray byte mean a damaged file, not another encoding.
        text = data.decode("utf-8", errors="replace")
        accented, stray = len(text) - len(text.encode("ascii", errors="ignore")), text.count("\ufffd")
        return "utf-8" if data.startswith(codecs.BOM_UTF8) or accented >= 2 * stray else "cp1252"
    return "utf-8"
