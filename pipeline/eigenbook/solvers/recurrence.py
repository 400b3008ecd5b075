"""Linear recurrences with a constant matrix, solved in blocks so that BLAS does the work."""

import numpy as np

_BLOCK = 32
_TAME = 10.0
"""A stable T with larger diagonal entries lives on their cancelling, which its powers would lose."""


def march(transition: np.ndarray, forcing: np.ndarray, start: np.ndarray) -> np.ndarray:
    """z₁ … z_N of z_{k+1} = T z_k + g_k, for a batch of independent systems.

    `transition` is (systems, d, d), `start` (systems, d), and `forcing` and the result (systems, d, N).
    Blocks of L steps advance side by side: first from rest, which leaves a recurrence in T^L for their
    true starts, then again from those. The cost is linear in N.
    """
    systems, size, steps = forcing.shape
    if steps <= max(2 * _BLOCK, size) or np.abs(np.diagonal(transition, axis1=1, axis2=2)).max() > _TAME:
        by_step = np.moveaxis(forcing, 2, 0)[..., None].copy()
        return np.moveaxis(_step_through(transition, by_step, start[..., None])[..., 0], 0, 2)

    blocks = -(-steps // _BLOCK)
    padded = np.zeros((systems, size, blocks * _BLOCK))
    padded[..., :steps] = forcing
    by_step = np.moveaxis(padded.reshape(systems, size, blocks, _BLOCK), 3, 0).copy()
    from_rest = by_step[0]
    for increment in by_step[1:]:
        from_rest = transition @ from_rest + increment
    ends = march(np.linalg.matrix_power(transition, _BLOCK), from_rest[..., :-1], start)
    states = _step_through(transition, by_step, np.concatenate([start[..., None], ends], axis=2))
    return np.moveaxis(states, 0, 3).reshape(padded.shape)[..., :steps]


def _step_through(transition: np.ndarray, by_step: np.ndarray, state: np.ndarray) -> np.ndarray:
    """Overwrite each g_k with z_{k+1}."""
    for following in by_step:
        following += transition @ state
        state = following
    return by_step
