"""Finding room for a label: near what it names, clear of other labels and, if it can be, of lines."""

from dataclasses import dataclass

import numpy as np

from eigenbook.figures.geometry import Box, unit
from eigenbook.figures.lettering import Lettering

NEAR = 9.0
"""A label further than this from what it names needs a leader."""

_TURNS = np.radians([0, 45, -45, 90, -90, 135, -135, 180])
_GAPS = np.array([0, 3, 6, NEAR, 16, 24, 34, 46])
_COST_OF_TURNING = 3.5
"""In points of distance for each radian away from the side that was asked for."""
_CLEARANCE = 1.0


@dataclass(frozen=True)
class Request:
    """A label that is to lie `gap` points from `at`, towards `side`, if there is room."""

    lettering: Lettering
    at: complex
    side: complex
    gap: float
    optional: bool


@dataclass(frozen=True)
class Room:
    box: Box
    distance: float
    """Beyond the gap that was asked for."""
    covers_ink: bool


def beside(box: Box, at: complex, side: complex, gap: float) -> Box:
    """`box`, moved to lie `gap` from `at` towards `side`, or centred on it if `side` is zero."""
    if not side:
        return box.moved(at - box.point())
    reach = max(abs(side.real), abs(side.imag))
    return box.moved(at + gap * unit(side) - box.point(-side / reach))


def find_room(request: Request, labels: list[Box], ink: np.ndarray, within: Box | None) -> Room | None:
    """The cheapest place clear of the `labels` and of the points of `ink`. None if it is better left out."""
    own = request.lettering.box
    neighbourhood = Box.around([request.at]).grown(request.gap + _GAPS[-1] + max(own.width, own.height) + 4)
    labels_near = [box for box in labels if box.overlaps(neighbourhood)]
    ink = ink[_inside(ink, neighbourhood)]
    best: tuple[float, Room] | None = None
    for distance, turn in _trials(request.optional):
        box = beside(own, request.at, request.side * np.exp(1j * turn), request.gap + distance)
        clear = box.grown(_CLEARANCE)
        if any(map(clear.overlaps, labels_near)) or (within and Box.union([box, within]) != within):
            continue
        covered = np.count_nonzero(_inside(ink, Box(clear.left, box.bottom, clear.right, box.top)))
        if not covered:
            return Room(box, distance, covers_ink=False)
        if best is None or covered + distance < best[0]:
            best = covered + distance, Room(box, distance, covers_ink=True)
    if request.optional:
        return None
    return best[1] if best else _past_all(request, labels)


def _trials(near_only: bool) -> list[tuple[float, float]]:
    trials = [(gap, turn) for gap in _GAPS for turn in _TURNS if gap <= NEAR or not near_only]
    return sorted(trials, key=lambda trial: trial[0] + _COST_OF_TURNING * abs(trial[1]))


def _past_all(request: Request, labels: list[Box]) -> Room:
    distance = 0.0
    while True:
        box = beside(request.lettering.box, request.at, request.side, request.gap + distance)
        if not any(map(box.grown(_CLEARANCE).overlaps, labels)):
            return Room(box, distance, covers_ink=True)
        distance += 6


def _inside(points: np.ndarray, box: Box) -> np.ndarray:
    x, y = points.real, points.imag
    return (box.left < x) & (x < box.right) & (box.bottom < y) & (y < box.top)
