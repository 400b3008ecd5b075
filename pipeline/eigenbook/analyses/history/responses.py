"""Every response of a time history: its series, its peak and the time of that, and each mode's peak."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.analyses.history.motion import Motion
from eigenbook.dimensions import TIME, Dim
from eigenbook.models.system import Matrix
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.history import Kinematics

_KEPT_VALUES = 4_000_000
"""Past this many in all, series are kept at every second, third, … step. Peaks still take in every step."""
_VALUES_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class Response:
    """Rows that are linear in one `part` of the kinematics, plus the loads `through` a second matrix."""

    name: str
    part: str
    matrix: Matrix | None
    """None for the part itself."""
    dim: Dim
    labels: list[str]
    through: np.ndarray | None = None

    def of(self, state: Kinematics, rows: slice = np.s_[:]) -> np.ndarray:
        part = getattr(state, self.part)
        values = part[rows] if self.matrix is None else self.matrix[rows] @ part
        return values if self.through is None else values + self.through[rows] @ state.loads

    def of_modes(self, motion: Motion) -> np.ndarray:
        """Its rows for a unit value of each modal coordinate, in columns."""
        shapes = motion.equations.first_order.shapes[:, : len(motion.equations.modes.omega)]
        return shapes if self.matrix is None else self.matrix @ shapes


def responses(motion: Motion, context: Context) -> Iterator[Response]:
    coordinates, equations = context.coordinates, motion.equations
    basis = equations.modes.vectors if equations.is_truncated else None

    def onto(matrix: Matrix) -> Matrix:
        return matrix if basis is None else matrix @ basis

    for order, part in enumerate(("displacement", "velocity", "acceleration")):
        yield Response(part, part, basis, coordinates.dim / TIME**order, coordinates.names)
    for name, output in context.system.outputs.items():
        yield Response(name, "displacement", onto(output.matrix), output.dim, output.labels)
    if motion.sources:
        patterns = np.transpose([source.pattern for source in motion.sources])
        yield Response("force", "loads", patterns, coordinates.force_dim, coordinates.names)
    if support := motion.support:
        points, ground = support.points, np.eye(len(motion.sources))[-1:]
        dim, labels = (points.dim, points.labels) if points else (coordinates.dim, coordinates.names)
        matrix, carried = onto(points.matrix) if points else basis, support.rigid[:, None] * ground
        yield Response("absolute_acceleration", "acceleration", matrix, dim / TIME**2, labels, carried)
        yield Response("ground_acceleration", "loads", ground, support.dim / TIME**2, [""])


def add_responses(motion: Motion, listed: list[Response], context: Context, outcome: Outcome) -> int:
    """Gives the number of steps between the kept values of each series."""
    grid, rows = motion.timeline.grid, sum(len(response.labels) for response in listed)
    if rows * len(context.instants) > limits.RESULT_VALUES:
        raise context.instant_places[0].error(
            f"the values read `at` times pass the limit of {limits.RESULT_VALUES}"
        )
    stride = -(-rows * len(grid) // _KEPT_VALUES)
    instants = motion.trajectory.at(np.minimum(context.instants, grid[-1]))
    outcome.add_series("time", Quantity(grid[::stride], TIME), context.instants)
    modal = np.abs(motion.at_steps.modal[: len(motion.equations.modes.omega)]).max(axis=1)
    for response in listed:
        name, labels = response.name, response.labels
        series, peaks, steps = _scan(response, motion.at_steps, stride)
        dim = response.dim.common() or response.dim[:, None]
        outcome.add_series(name, Quantity(series, dim, labels=[labels]), response.of(instants))
        outcome.results[f"peak_{name}"] = Quantity(peaks, response.dim, labels=[labels])
        outcome.results[f"peak_{name}_time"] = Quantity(grid[steps], TIME, labels=[labels])
        if response.part == "displacement":
            shares = np.abs(response.of_modes(motion)) * modal
            outcome.results[f"modal_peak_{name}"] = Quantity(shares.T, response.dim, labels=[None, labels])
    return stride


def _scan(response: Response, state: Kinematics, stride: int) -> tuple[np.ndarray, ...]:
    """The series, its absolute peaks, and the first step at which each is reached; some rows at a time."""
    at_once, parts = max(_VALUES_AT_ONCE // state.displacement.shape[1], 1), []
    for first in range(0, len(response.labels), at_once):
        values = response.of(state, np.s_[first : first + at_once])
        sizes = np.abs(values)
        peaks = sizes.max(axis=1)
        steps = (sizes >= peaks[:, None] * (1 - 1e-10)).argmax(axis=1)
        parts.append((np.ascontiguousarray(values[:, ::stride]), peaks, steps))
    return parts[0] if len(parts) == 1 else tuple(map(np.concatenate, zip(*parts, strict=True)))
