"""Finding case files, and giving each a name that no other has."""

import hashlib
import os
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from eigenbook.errors import Place, Problems, suggest

SUFFIXES = (".yaml", ".yml")


def find_cases(paths: Iterable[Path], problems: Problems) -> list[Path]:
    """The files named, and the cases under the folders named, each once. A path with none is a problem."""
    found: dict[str, Path] = {}
    for path in paths:
        with problems.gather():
            for case in _cases_at(path):
                found.setdefault(os.path.realpath(case), case)
    return list(found.values())


def _cases_at(path: Path) -> list[Path]:
    place = Place(str(path))
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, it never raises)
        if cases := sorted(_cases_under(path)):
            return cases
        raise place.error("this folder holds no .yaml case file", "'eigenbook init' writes some examples")
    if not os.path.lexists(path):
        beside = [entry.name for entry in _entries(path.parent)]
        guess = suggest(path.name, beside)
        mend = guess if guess.startswith("Did") else "'eigenbook init' writes some examples"
        raise place.error("there is no such file or folder", mend)
    if _is_course(path):
        raise place.error("this is a course, not a case", "Give it to 'eigenbook handout'")
    return [path]


def _cases_under(folder: Path) -> Iterator[Path]:
    """A folder that cannot be listed is given as a case, so that it is reported and not passed over."""
    try:
        entries = [entry for entry in os.scandir(folder) if not entry.name.startswith(".")]
    except OSError:
        yield folder
        return
    for entry in entries:
        path = folder / entry.name
        if entry.is_dir():
            if not _leads_back(path):
                yield from _cases_under(path)
        elif path.suffix.lower() in SUFFIXES and not _is_course(path):
            yield path


def _leads_back(folder: Path) -> bool:
    return folder.is_symlink() and any(
        above.resolve().is_relative_to(folder.resolve()) for above in folder.absolute().parents
    )


def _entries(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []


def _is_course(path: Path) -> bool:
    return path.name.lower().endswith(tuple(f".course{suffix}" for suffix in SUFFIXES))


def absolute(path: Path) -> Path:
    """The same file from any working folder. A link keeps its own name."""
    return path.parent.resolve() / path.name


def near(path: Path) -> Path:
    """Relative to the working folder, if it lies within that."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def name_cases(paths: Collection[Path], taken: Iterable[str] = ()) -> dict[str, Path]:
    """Each case under its file's stem. Where that is shared, its folder's name or a digest is added.

    Names that differ only in case or in the coding of accents count as shared, as they do on macOS.
    """
    used = {_folded(name) for name in taken}
    names: dict[Path, str] = {}
    for spelling in (_stem, _stem_in_folder, _stem_with_digest):
        wanted = {path: spelling(absolute(path)) for path in paths if path not in names}
        claims = Counter(map(_folded, wanted.values()))
        names |= {p: n for p, n in wanted.items() if claims[_folded(n)] == 1 and _folded(n) not in used}
        used |= claims.keys()
    return {names[path]: path for path in paths}


def _stem(path: Path) -> str:
    return _plain(path.stem)


def _stem_in_folder(path: Path) -> str:
    return _plain(f"{path.parent.name}-{path.stem}")


def _stem_with_digest(path: Path) -> str:
    return f"{_plain(path.stem)}-{hashlib.sha256(os.fsencode(path)).hexdigest()[:8]}"


def _plain(name: str) -> str:
    """A folder name that is neither hidden nor a page, and that Snakemake carries unharmed.

    It reads braces as wildcards, and quotes a cluster job's wildcards with `repr`, which is a sound
    shell word unless an apostrophe meets another character that the shell or Snakemake treats specially.
    """
    name = "".join(char if char.isprintable() and char != "\\" else "_" for char in name)
    name = name.encode()[:200].decode(errors="ignore").replace("{", "(").replace("}", ")").strip(". ") or "_"
    if any(char in name for char in '"$`,'):
        name = name.replace("'", "’")
    return f"{name}_" if name.lower().endswith(".html") else name


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
