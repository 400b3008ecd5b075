"""Short symbols in place of labels that do not fit, with a key below the drawing."""

from collections.abc import Sequence
from string import ascii_lowercase

from eigenbook.figures.geometry import RIGHT, TEXT_WIDTH
from eigenbook.figures.lettering import SIZE, letter, width_of
from eigenbook.figures.sheet import Sheet, flowed


class Key:
    def __init__(self) -> None:
        self._symbols: dict[str, dict[str, str]] = {}
        self._notes: dict[str, str] = {}

    def shorten(self, label: str, name: str, room: float) -> str:
        """`label` if it fits in `room` points, or else the TeX `name` with a letter: k_a, k_b, …"""
        if width_of(label) <= room:
            return label
        symbols = self._symbols.setdefault(name, {})
        turn, index = divmod(len(symbols), len(ascii_lowercase))
        return symbols.setdefault(label, rf"${name}_{{\mathrm{{{ascii_lowercase[index]}}}{turn or ''}}}$")

    def shorten_all(self, labels: Sequence[str], name: str, room: float) -> list[str]:
        """All the labels of one kind, or none, so that they read alike."""
        fit = all(width_of(label) <= room for label in labels)
        return [label if fit else self.shorten(label, name, 0) for label in labels]

    def refer(self, note: str) -> str:
        """A number in brackets that stands for a longer note."""
        return self._notes.setdefault(note, f"({len(self._notes) + 1})")

    def write_below(self, sheet: Sheet) -> None:
        lines = [f"{symbol} = {label}" for group in self._symbols.values() for label, symbol in group.items()]
        entries = []
        for line in lines + [f"{number} {note}" for note, number in self._notes.items()]:
            entries.append(Sheet())
            entries[-1].write(letter(line, SIZE, TEXT_WIDTH - 40), 0j, RIGHT, 0)
        if entries:
            sheet.append_below(flowed(entries), sheet.box.point().real, 6)
