"""Finished figures as plain data: all that a report reads of them."""

import re
from dataclasses import dataclass
from pathlib import Path

from eigenbook.files import read_json, write_atomically, write_json

FORMAT = 1
LISTING = "figures.json"


@dataclass(frozen=True)
class Figure:
    """A drawing or plot, sized in points: shown at its own size, its lettering suits the page."""

    section: str
    """`model`, or the name of the analysis."""
    name: str
    """Such as `sketch` or `shapes`. Unique within its section."""
    svg: str
    """A bare `<svg>` element, with its text as paths."""
    caption: str
    """Text that may hold `$TeX$`."""
    alt: str
    """Plain text, for a reader who cannot see it."""
    animated: str | None = None
    """An SVG of the same size that moves, to be put in the place of `svg` on request."""


def write_figures(figures: list[Figure], folder: Path) -> None:
    """Write `folder/figures/*.svg`, then their listing, and remove what only the former listing named."""
    former = _listed_files(folder)
    entries = []
    for number, figure in enumerate(figures, 1):
        stem = f"{number:02}-" + re.sub(r"[^A-Za-z0-9_]+", "-", f"{figure.section}-{figure.name}")[:80]
        files = {"svg": f"{stem}.svg", "animated": figure.animated and f"{stem}-animated.svg"}
        for key, file in files.items():
            if file:
                write_atomically(folder / "figures" / file, getattr(figure, key))
        entries.append(vars(figure) | files)
    write_json(folder / LISTING, {"format": FORMAT, "figures": entries})
    for file in former - _listed_files(folder):
        (folder / "figures" / file).unlink(missing_ok=True)


def read_figures(folder: Path) -> list[Figure]:
    def read(file: str | None) -> str | None:
        return (folder / "figures" / file).read_text(encoding="utf-8") if file else None

    return [
        Figure(**entry | {"svg": read(entry["svg"]), "animated": read(entry["animated"])})
        for entry in read_json(folder / LISTING)["figures"]
    ]


def _listed_files(folder: Path) -> set[str]:
    try:
        entries = read_json(folder / LISTING)["figures"]
        return {Path(entry[key]).name for entry in entries for key in ("svg", "animated") if entry[key]}
    except (OSError, ValueError, KeyError, TypeError):
        return set()
