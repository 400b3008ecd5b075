"""Line weights, dashes and inks. Every distinction made by colour is also made in black and white."""

from dataclasses import dataclass, replace

BLACK, WHITE, GREY, PALE = "#000000", "#ffffff", "#808080", "#e4e4e4"
BLUE, RED, GREEN, OCHRE, VIOLET = "#1c4e8a", "#b0301c", "#1f7047", "#9a6700", "#6a3d9a"


@dataclass(frozen=True)
class Pen:
    """Widths and dashes are in points. Higher layers cover lower ones."""

    width: float = 0.7
    colour: str = BLACK
    fill: str | None = None
    dashes: tuple[float, ...] = ()
    layer: int = 2

    def but(self, **changes: object) -> "Pen":
        return replace(self, **changes)  # type: ignore[arg-type]

    @property
    def solid(self) -> "Pen":
        """For arrowheads and dots in this pen's colour."""
        return Pen(0, self.colour, self.colour, layer=self.layer + 1)


SHADE = Pen(0, fill="#f0f0f0", layer=-1)
GRID = Pen(0.3, "#d9d9d9", layer=0)
GHOST = Pen(0.5, GREY, dashes=(2.5, 1.8), layer=1)
"""The undeformed structure, and lines that mark a value in a plot."""
THIN = Pen(0.4)
LINE = Pen(0.7)
MEMBER = Pen(1.3, layer=3)
BAR = Pen(2.2, layer=3)
BODY = Pen(0.8, fill=PALE, layer=4)
HOLLOW = Pen(0.7, fill=WHITE, layer=6)
LOAD = Pen(1.1, RED, layer=5)
ENVELOPE = Pen(0.6, "#555555", dashes=(3.5, 2))

_INKS = (BLUE, RED, GREEN, OCHRE, VIOLET, BLACK)
_DASHES = ((), (5, 2), (1.2, 1.6), (6, 1.8, 1.2, 1.8), (2.6, 2.6), (8, 1.8, 1.2, 1.8, 1.2, 1.8))
CURVES = tuple(Pen(1.0, ink, dashes=dashes, layer=3) for ink, dashes in zip(_INKS, _DASHES, strict=True))
"""As many curves as one panel can tell apart."""
