"""The constants of each method and its table of steps, in the form in which books print them."""

import numpy as np

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.analyses.history.curves import Shown
from eigenbook.analyses.history.motion import Motion
from eigenbook.dimensions import TIME, Dim
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.history import Kinematics
from eigenbook.solvers.schemes import CENTRAL_DIFFERENCE, Newmark

_WHOLE_TABLE, _SAMPLED_TABLE = 30, 15


def add_constants(motion: Motion, context: Context, outcome: Outcome) -> None:
    scheme, size = motion.trajectory.scheme, context.system.size
    if (
        motion.equations.is_truncated
        or motion.equations.modes.massless.size
        or size > limits.SYMBOLIC_UNKNOWNS
    ):
        return
    if scheme == CENTRAL_DIFFERENCE:
        outcome.results |= _central_difference(motion, context)
    elif isinstance(scheme, Newmark) and scheme.beta:
        outcome.results |= _newmark(motion, context, scheme)
    elif size == 1 and not isinstance(scheme, Newmark):
        outcome.results["recurrence"] = _recurrence(motion, context)


def _recurrence(motion: Motion, context: Context) -> Quantity:
    """The rows A B C D and A′ B′ C′ D′, which give u and u̇ from u_i, u̇_i, p_i and p_{i+1}."""
    equations, coordinates = motion.equations, context.coordinates
    step = motion.trajectory.scheme.step(equations.first_order, motion.timeline.step)
    loads = np.hstack([step.from_start[0], step.from_end[0]]) / equations.matrices.mass
    state, force = [coordinates.dim[0], coordinates.dim[0] / TIME], coordinates.force_dim[0]
    dim = Dim.stack(state).outer(Dim.stack([*state, force, force]) ** -1)
    return Quantity(np.hstack([step.transition[0], loads]), dim)


def _newmark(motion: Motion, context: Context, scheme: Newmark) -> dict[str, Quantity]:
    """k̂ u_{i+1} = p_{i+1} + a₁ u_i + a₂ u̇_i + a₃ ü_i, where k̂ = k + a₁."""
    (mass, damping, stiffness, _), h = motion.equations.matrices, motion.timeline.step
    beta, ratio, dim = scheme.beta, scheme.gamma / scheme.beta, context.coordinates.matrix_dim("stiffness")
    a1 = mass / (beta * h**2) + ratio / h * damping
    return {
        "effective_stiffness": Quantity(stiffness + a1, dim),
        "a1": Quantity(a1, dim),
        "a2": Quantity(mass / (beta * h) + (ratio - 1) * damping, dim * TIME),
        "a3": Quantity((1 / (2 * beta) - 1) * mass + h * (ratio / 2 - 1) * damping, dim * TIME**2),
    }


def _central_difference(motion: Motion, context: Context) -> dict[str, Quantity]:
    """k̂ u_{i+1} = p_i − a u_{i−1} − b u_i, started from u₋₁ = u₀ − h u̇₀ + h² ü₀/2."""
    (mass, damping, stiffness, _), h = motion.equations.matrices, motion.timeline.step
    dim = context.coordinates.matrix_dim("stiffness")
    u, v, a = (part[:, 0] for part in motion.at_steps[:3])
    return {
        "effective_stiffness": Quantity(mass / h**2 + damping / (2 * h), dim),
        "a": Quantity(mass / h**2 - damping / (2 * h), dim),
        "b": Quantity(stiffness - 2 * mass / h**2, dim),
        "displacement_before": Quantity(u - h * v + h**2 * a / 2, context.coordinates.dim),
    }


def _table_rows(motion: Motion) -> np.ndarray:
    """Every step of a short history. Of a long one, evenly spaced steps, up to twice the length of its loads."""
    steps, loading = len(motion.timeline.grid) - 1, motion.loading
    if steps <= _WHOLE_TABLE:
        return np.arange(steps + 1)
    if loading.last_loaded:
        steps = min(
            steps, max(round(2 * loading.times[loading.last_loaded] / motion.timeline.step), _SAMPLED_TABLE)
        )
    rounds = (digit * 10**power for power in range(7) for digit in (1, 2, 5))
    return np.arange(0, steps + 1, next(every for every in rounds if steps <= every * _SAMPLED_TABLE))


def _without_noise(part: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The columns of those steps, with zero for what is only round-off beside the whole history."""
    return part[:, rows] * (np.abs(part[:, rows]) > 1e-11 * np.abs(part).max(axis=1, keepdims=True))


def add_table(motion: Motion, context: Context, shown: list[Shown], outcome: Outcome) -> None:
    coordinates, h, rows = context.coordinates, motion.timeline.step, _table_rows(motion)
    u, v, a, loads, _ = state = Kinematics(*(_without_noise(part, rows) for part in motion.at_steps))
    columns = {"time": Quantity(motion.timeline.grid[rows], TIME)}
    columns |= {f"displacement_{number}": it.of(state) for number, it in enumerate(shown, 1)}
    if motion.support:
        columns["ground"] = Quantity(loads[-1], motion.sources[-1].dim)
    if context.system.size == 1:
        columns["velocity"] = Quantity(v[0], coordinates.dim[0] / TIME)
        columns["acceleration"] = Quantity(a[0], coordinates.dim[0] / TIME**2)
        if any(source.key != "ground" for source in motion.sources):
            columns["force"] = Quantity(
                (motion.equations.matrices.patterns @ loads)[0], coordinates.force_dim[0]
            )
        if "effective_stiffness" in outcome.results and rows[1] == 1:
            is_central = motion.trajectory.scheme == CENTRAL_DIFFERENCE
            solved = u + h * v + h**2 * a / 2 if is_central else np.where(rows > 0, u, np.nan)
            effective = outcome.results["effective_stiffness"].values * solved
            columns["effective_force"] = Quantity(effective[0], coordinates.force_dim[0])
    outcome.results |= {f"_table_{name}": column for name, column in columns.items()}
    outcome.facts["table"] = rows.tolist()
