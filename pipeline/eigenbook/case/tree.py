"""A YAML file as text, lists and mappings that remember their lines."""

from collections.abc import Iterator
from typing import Any, Self

from eigenbook.errors import Place


class Text(str):
    """A scalar exactly as typed: `1.50` keeps its zero, and `no` is not false."""

    place: Place

    def __new__(cls, text: str, place: Place) -> Self:
        self = super().__new__(cls, text)
        self.place = place
        return self

    def __getnewargs__(self) -> tuple[str, Place]:  # type: ignore[override]
        return str(self), self.place


class Items(list[Any]):
    """A list."""

    def __init__(self, items: Any, place: Place) -> None:
        super().__init__(items)
        self.place = place


class Entries(dict[Any, Any]):
    """A mapping, whose keys are `Text`."""

    def __init__(self, entries: Any, place: Place) -> None:
        super().__init__(entries)
        self.place = place


Tree = Text | Items | Entries


def keyword(text: str) -> str:
    """A key or a choice in its standard spelling: `Shear Building` is `shear_building`."""
    return "_".join(text.lower().replace("-", " ").split())


def child(tree: Tree | None, key: str) -> Tree | None:
    """The value under a key, in whatever capitals it was typed. None if it is absent or empty."""
    if not isinstance(tree, Entries):
        return None
    return next((value for name, value in tree.items() if keyword(name) == key and value != ""), None)


def scalars(tree: Tree | None, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Text]]:
    """Every scalar value, with the keys that lead to it."""
    if isinstance(tree, Text):
        yield path, tree
    elif isinstance(tree, Items):
        for item in tree:
            yield from scalars(item, path)
    elif isinstance(tree, Entries):
        for key, value in tree.items():
            yield from scalars(value, (*path, keyword(key)))
