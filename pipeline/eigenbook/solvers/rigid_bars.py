"""The linear algebra and the statics of a line of rigid bars. A row has a coefficient for each joint."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg

_DEPENDENT = 1e-10
_CANCELLED = 1e-12


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The matrix product, with an exact zero where its terms cancel."""
    result = left @ right
    return np.where(np.abs(result) <= _CANCELLED * (np.abs(left) @ np.abs(right)), 0.0, result)


def _unit_rows(rows: np.ndarray) -> np.ndarray:
    return rows / np.abs(rows).max(axis=1, keepdims=True)


def independent_rows(rows: np.ndarray) -> np.ndarray:
    """For each row, whether it is independent of those before it (Gram–Schmidt)."""
    basis = np.zeros(rows.shape)
    for index, row in enumerate(_unit_rows(rows)):
        for _ in range(2):
            row = row - (basis[:index] @ row) @ basis[:index]
        if (length := np.linalg.norm(row)) > _DEPENDENT:
            basis[index] = row / length
    return np.asarray(basis.any(axis=1))


def unit_motions(rows: np.ndarray) -> np.ndarray:
    """The inverse of a square set of rows: in column j, the deflections that make row j one and the rest zero."""
    motions = np.linalg.solve(_unit_rows(rows), np.diag(1 / np.abs(rows).max(axis=1)))
    return np.where(np.abs(motions) <= _CANCELLED * np.abs(motions).max(axis=0), 0.0, motions)


def free_motions(rows: np.ndarray) -> np.ndarray:
    """In orthonormal columns, the deflections that make every row zero."""
    return scipy.linalg.null_space(_unit_rows(rows), _DEPENDENT) if len(rows) else np.eye(rows.shape[1])


def compatible_motion(rows: np.ndarray, values: np.ndarray) -> np.ndarray | None:
    """Deflections that give each row its value, or None if there are none."""
    unit, wanted = _unit_rows(rows), values / np.abs(rows).max(axis=1)
    motion = np.linalg.lstsq(unit, wanted)[0]
    if np.abs(unit @ motion - wanted).max() > 1e-9 * np.abs(wanted).max():
        return None
    return np.where(np.abs(motion) <= _CANCELLED * np.abs(motion).max(), 0.0, motion)


def refined_modes(stiffness: np.ndarray, mass: np.ndarray, root: float, modes: np.ndarray) -> np.ndarray:
    """One Newton step on all the modes of one root.

    A very stiff hinge hardly turns, so its moment k Δφ needs more digits of the shape than an eigensolver gives.
    """
    dynamic, inertia, count = stiffness - root * mass, mass @ modes, modes.shape[1]
    bordered = np.block([[dynamic, inertia], [inertia.T, np.zeros((count, count))]])
    return modes - np.linalg.solve(bordered, np.vstack([dynamic @ modes, np.zeros((count, count))]))[:-count]


@dataclass(frozen=True)
class Forces:
    """Forces at the points (x, v) of the deflected bars, and couples on the bars that those points lie on."""

    x: np.ndarray
    bars: np.ndarray
    downwards: np.ndarray | float = 0.0
    anticlockwise: np.ndarray | float = 0.0
    rightwards: np.ndarray | float = 0.0

    def moments(self, joints: np.ndarray, deflections: np.ndarray) -> np.ndarray:
        """About each joint but the last (rows), the anticlockwise moment of each force right of it (columns)."""
        across = self.x - joints[:-1, None]
        below = np.interp(self.x, joints, deflections) - deflections[:-1, None]
        moments = self.anticlockwise - self.downwards * across + self.rightwards * below
        return np.where(self.bars >= np.arange(len(joints) - 1)[:, None], moments, 0.0)
