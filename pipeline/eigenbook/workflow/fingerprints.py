"""Digests of the code, libraries and templates that each stage uses.

Snakemake sees only a rule's text, so the rules carry these in their `params`.
"""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from eigenbook.resources import PACKAGE, TEMPLATES

MISSING = "missing"


@dataclass(frozen=True)
class Uses:
    """What a stage's output depends on, beside its input files."""

    code: tuple[str, ...]
    """Files and folders of the package."""
    libraries: tuple[str, ...] = ()
    templates: tuple[str, ...] = ()
    """Files and folders among the shipped templates, and likewise among the user's."""


_WORDING = ("language.py", "numerals.py")
_AFTER_SOLVING = (*_WORDING, "verification", "figures", "report", "handout")
_AROUND_THE_STAGES = ("cli.py", "__main__.py", "json_schema.py", "commands", "regression", "workflow", "data")
_MECHANICS = tuple(
    sorted(
        path.name
        for path in PACKAGE.glob("[!.]*")
        if path.name not in (*_AFTER_SOLVING, *_AROUND_THE_STAGES, "__pycache__")
    )
)
"""Whatever is not known to lie elsewhere, so that new code reruns too much and never too little."""

USES = {
    "solve": Uses((*_MECHANICS, "workflow/stages.py"), ("numpy", "scipy", "sympy", "pint")),
    "compare": Uses(("verification", *_WORDING), ("pandas",), ("languages",)),
    "figures": Uses(("figures", *_WORDING), ("matplotlib",), ("languages",)),
    "html": Uses(("report", *_WORDING), ("jinja2", "ziamath", "markdown-it-py", "babel"), (".",)),
    "pdf": Uses(("report",), ("weasyprint",)),
    "index": Uses(("report", *_WORDING), ("jinja2",), (".",)),
}
"""A stage also reruns after any stage that it reads from, so each lists only what it adds."""


def fingerprint(uses: Uses, templates: Path | None = None) -> str:
    """A digest that changes with the content of anything in `uses`. `templates` is the user's folder."""
    roots = [TEMPLATES] if templates is None else [TEMPLATES, templates]
    return digest(
        _contents(PACKAGE, uses.code),
        [_contents(root, uses.templates) for root in roots],
        [version(library) for library in uses.libraries],
    )


def digest(*parts: object) -> str:
    """Of anything that JSON can hold, and of paths."""
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:16]


def file_digest(path: Path) -> str:
    """Of a regular file's bytes. Anything else, such as a pipe, is never opened."""
    try:
        if not path.is_file():
            return MISSING
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()[:16]
    except OSError:
        return MISSING


def files_under(path: Path) -> Iterator[Path]:
    """Leaves out hidden files, bytecode, and any folder of built reports."""
    if path.is_file():
        yield path
    for folder, folders, files in os.walk(path):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith((".", "__pycache__")) and not Path(folder, name, ".eigenbook").exists()
        )
        yield from (Path(folder, name) for name in sorted(files) if not name.startswith("."))


def _contents(root: Path, parts: Iterable[str]) -> list[tuple[Path, str]]:
    return [
        (file.relative_to(root), file_digest(file)) for part in parts for file in files_under(root / part)
    ]
